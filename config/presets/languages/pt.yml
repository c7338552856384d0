# Translated by a language model.
strings:
  home: Documentação
  skip: Ir para o texto
  menu: Menu
  close: Fechar
  navigation: Navegação
  pages: Páginas
  sections: Seções
  contents: Nesta página
  breadcrumbs: Você está aqui
  pager: Página anterior e próxima
  previous: Anterior
  next: Próxima
  pause: Pausar
  all_pages: Todas as <count> páginas
  more: Mais
  color_mode: Alternar entre claro e escuro
  credit: Feito com Composer
  edit: Editar esta página
  last_updated: Última atualização
  enlarge: Mostrar a imagem inteira
  draft: Rascunho
  not_found: Página não encontrada
  not_found_text: Não há nenhuma página neste endereço. Ela pode ter sido movida, ou o link pode estar errado.
  to_home: Ir para a página inicial
  details: Detalhes
  dates: Data
  book_contents: Sumário
  download: Baixar como <format>
  terms: Índice remissivo
  see: ver
  page_number: Página <number>
  language: Idioma
  untranslated: Esta página ainda não foi traduzida.
  version: Versão
  other_version: Você está lendo sobre a versão <version>.
  to_version: Ir para a versão <version>
  search: Pesquisar
  search_results: Resultados da pesquisa
  search_busy: Pesquisando…
  search_none: Nenhum resultado para “<query>”
  search_one: 1 página para “<query>”
  search_many: "<count> páginas para “<query>”"
  search_all: Ver todos os resultados
  search_more: Mais resultados
  search_failed: Não foi possível carregar o índice de pesquisa. Verifique a conexão e tente novamente.
  search_hint: Digite na caixa de pesquisa no topo da página.
  search_needs_script: A pesquisa precisa de JavaScript. Ative-o ou use a navegação para encontrar uma página.
  note: Nota
  tip: Dica
  important: Importante
  warning: Aviso
  caution: Cuidado
  danger: Perigo
  task_done: Feito
  task_open: Pendente
  copy: Copiar o código
  copied: Copiado
  notes: Notas
  note_back: Voltar à referência <number>
  speaker_view: Modo do apresentador
  parameters: Parâmetros
  type_parameters: Parâmetros de tipo
  returns: Retorna
  yields: Produz
  receives: Recebe
  raises: Exceções
  warns: Avisos
  examples: Exemplos
  see_also: Veja também
  default: Padrão
  required: obrigatório
  deprecated: Obsoleto
  read_only: somente leitura
  write_only: somente escrita
  bases: Classes base
  inherited: Herdado de
  source: Código-fonte
  used_in: Usado em
  modules: Módulos
  classes: Classes
  functions: Funções
  methods: Métodos
  attributes: Atributos
  types: Tipos
  operations: Operações
  schemas: Esquemas
  servers: Servidores
  authentication: Autenticação
  request: Requisição
  request_body: Corpo da requisição
  responses: Respostas
  headers: Cabeçalhos
  allowed_values: Valores permitidos
  one_of: Um de
  send: Enviar
  output: Saída
  notebook: Baixar o notebook
  categories: Categorias
  archive: Arquivo
  authors: Autores
  read_more: Continuar lendo
  minutes: <count> min de leitura
  feed: Feed
  newer: Mais recente
  older: Mais antigo
  page_elsewhere: Esta versão não tem a página que você estava lendo.
  references: Referências

readtime:
  display: "*Tempo de leitura: <word> palavras, <time> min*"
redirect:
  title: Movida para <link>
  display: "**Esta página foi movida permanentemente para: <link>**"
metainfo:
  "null": "*(não informado)*"
metalist:
  author:
    title: Autor
    display: "*Autores: <|>, <|>*"
  tags:
    title: Etiqueta
    display: "*Etiquetas: <|>, <|>*"
library:
  digest:
    title: Novidades
    permalink: "*(ver a página completa)*"
  sitemap:
    title: Mapa do site
