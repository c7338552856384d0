# Translated by a language model.
strings:
  home: Documentación
  skip: Saltar al texto
  menu: Menú
  close: Cerrar
  navigation: Navegación
  pages: Páginas
  sections: Secciones
  contents: En esta página
  breadcrumbs: Estás aquí
  pager: Página anterior y siguiente
  previous: Anterior
  next: Siguiente
  pause: Pausar
  all_pages: Las <count> páginas
  more: Más
  color_mode: Cambiar entre claro y oscuro
  credit: Hecho con Composer
  edit: Editar esta página
  last_updated: Última actualización
  enlarge: Ver la imagen completa
  draft: Borrador
  not_found: Página no encontrada
  not_found_text: No hay ninguna página en esta dirección. Puede que se haya movido o que el enlace sea incorrecto.
  to_home: Ir a la página de inicio
  details: Detalles
  dates: Fecha
  book_contents: Contenido
  download: Descargar como <format>
  terms: Índice alfabético
  see: véase
  page_number: Página <number>
  language: Idioma
  untranslated: Esta página aún no está traducida.
  version: Versión
  other_version: Estás leyendo sobre la versión <version>.
  to_version: Ir a la versión <version>
  search: Buscar
  search_results: Resultados de la búsqueda
  search_busy: Buscando…
  search_none: No hay resultados para «<query>»
  search_one: 1 página para «<query>»
  search_many: "<count> páginas para «<query>»"
  search_all: Ver todos los resultados
  search_more: Más resultados
  search_failed: No se pudo cargar el índice de búsqueda. Comprueba la conexión e inténtalo de nuevo.
  search_hint: Escribe en el cuadro de búsqueda de la parte superior.
  search_needs_script: La búsqueda necesita JavaScript. Actívalo o usa la navegación para encontrar una página.
  note: Nota
  tip: Consejo
  important: Importante
  warning: Advertencia
  caution: Precaución
  danger: Peligro
  task_done: Hecho
  task_open: Pendiente
  copy: Copiar el código
  copied: Copiado
  notes: Notas
  note_back: Volver a la referencia <number>
  speaker_view: Vista del presentador
  parameters: Parámetros
  type_parameters: Parámetros de tipo
  returns: Devuelve
  yields: Produce
  receives: Recibe
  raises: Excepciones
  warns: Advertencias
  examples: Ejemplos
  see_also: Véase también
  default: Por defecto
  required: obligatorio
  deprecated: Obsoleto
  read_only: solo lectura
  write_only: solo escritura
  bases: Clases base
  inherited: Heredado de
  source: Código fuente
  used_in: Se usa en
  modules: Módulos
  classes: Clases
  functions: Funciones
  methods: Métodos
  attributes: Atributos
  types: Tipos
  operations: Operaciones
  schemas: Esquemas
  servers: Servidores
  authentication: Autenticación
  request: Solicitud
  request_body: Cuerpo de la solicitud
  responses: Respuestas
  headers: Cabeceras
  allowed_values: Valores permitidos
  one_of: Uno de
  send: Enviar
  output: Salida
  notebook: Descargar el cuaderno
  categories: Categorías
  archive: Archivo
  authors: Autores
  read_more: Seguir leyendo
  minutes: <count> min de lectura
  feed: Feed
  newer: Más reciente
  older: Más antiguo
  page_elsewhere: Esta versión no tiene la página que estaba leyendo.
  references: Referencias

readtime:
  display: "*Tiempo de lectura: <word> palabras, <time> min*"
redirect:
  title: Trasladada a <link>
  display: "**Esta página se ha trasladado de forma permanente a: <link>**"
metainfo:
  "null": "*(sin datos)*"
metalist:
  author:
    title: Autor
    display: "*Autores: <|>, <|>*"
  tags:
    title: Etiqueta
    display: "*Etiquetas: <|>, <|>*"
library:
  digest:
    title: Novedades
    permalink: "*(ver la página completa)*"
  sitemap:
    title: Mapa del sitio
