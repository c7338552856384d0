# Translated by a language model.
strings:
  home: Documentazione
  skip: Vai al testo
  menu: Menu
  close: Chiudi
  navigation: Navigazione
  pages: Pagine
  sections: Sezioni
  contents: In questa pagina
  breadcrumbs: Sei qui
  pager: Pagina precedente e successiva
  previous: Precedente
  next: Successiva
  pause: Pausa
  all_pages: Tutte le <count> pagine
  more: Altro
  color_mode: Passa dal tema chiaro a quello scuro
  credit: Realizzato con Composer
  edit: Modifica questa pagina
  last_updated: Ultimo aggiornamento
  enlarge: Mostra l’immagine intera
  draft: Bozza
  not_found: Pagina non trovata
  not_found_text: Non c’è nessuna pagina a questo indirizzo. Potrebbe essere stata spostata, oppure il link è errato.
  to_home: Vai alla pagina iniziale
  details: Dettagli
  dates: Data
  book_contents: Indice
  download: Scarica come <format>
  terms: Indice analitico
  see: vedi
  page_number: Pagina <number>
  language: Lingua
  untranslated: Questa pagina non è ancora stata tradotta.
  version: Versione
  other_version: Stai leggendo la documentazione della versione <version>.
  to_version: Vai alla versione <version>
  search: Cerca
  search_results: Risultati della ricerca
  search_busy: Ricerca in corso…
  search_none: Nessun risultato per «<query>»
  search_one: 1 pagina per «<query>»
  search_many: "<count> pagine per «<query>»"
  search_all: Vedi tutti i risultati
  search_more: Altri risultati
  search_failed: Impossibile caricare l’indice di ricerca. Controlla la connessione e riprova.
  search_hint: Scrivi nella casella di ricerca in cima alla pagina.
  search_needs_script: La ricerca richiede JavaScript. Attivalo, oppure usa la navigazione per trovare una pagina.
  note: Nota
  tip: Suggerimento
  important: Importante
  warning: Avvertenza
  caution: Attenzione
  danger: Pericolo
  task_done: Fatto
  task_open: Da fare
  copy: Copia il codice
  copied: Copiato
  notes: Note
  note_back: Torna al riferimento <number>
  speaker_view: Vista relatore
  parameters: Parametri
  type_parameters: Parametri di tipo
  returns: Restituisce
  yields: Produce
  receives: Riceve
  raises: Eccezioni
  warns: Avvisi
  examples: Esempi
  see_also: Vedi anche
  default: Predefinito
  required: obbligatorio
  deprecated: Deprecato
  read_only: sola lettura
  write_only: sola scrittura
  bases: Classi base
  inherited: Ereditato da
  source: Codice sorgente
  used_in: Usato in
  modules: Moduli
  classes: Classi
  functions: Funzioni
  methods: Metodi
  attributes: Attributi
  types: Tipi
  operations: Operazioni
  schemas: Schemi
  servers: Server
  authentication: Autenticazione
  request: Richiesta
  request_body: Corpo della richiesta
  responses: Risposte
  headers: Intestazioni
  allowed_values: Valori ammessi
  one_of: Uno tra
  send: Invia
  output: Output
  notebook: Scarica il notebook
  categories: Categorie
  archive: Archivio
  authors: Autori
  read_more: Continua a leggere
  minutes: <count> min di lettura
  feed: Feed
  newer: Più recente
  older: Meno recente
  page_elsewhere: Questa versione non ha la pagina che stavi leggendo.
  references: Bibliografia

readtime:
  display: "*Tempo di lettura: <word> parole, <time> min*"
redirect:
  title: Spostata in <link>
  display: "**Questa pagina è stata spostata definitivamente in: <link>**"
metainfo:
  "null": "*(non indicato)*"
metalist:
  author:
    title: Autore
    display: "*Autori: <|>, <|>*"
  tags:
    title: Etichetta
    display: "*Etichette: <|>, <|>*"
library:
  digest:
    title: Novità
    permalink: "*(vai alla pagina completa)*"
  sitemap:
    title: Mappa del sito
