# Translated by a language model.
strings:
  home: Documentatie
  skip: Naar de tekst
  menu: Menu
  close: Sluiten
  navigation: Navigatie
  pages: Pagina’s
  sections: Onderdelen
  contents: Op deze pagina
  breadcrumbs: Je bent hier
  pager: Vorige en volgende pagina
  previous: Vorige
  next: Volgende
  pause: Pauzeren
  all_pages: Alle <count> pagina’s
  more: Meer
  color_mode: Wisselen tussen licht en donker
  credit: Gemaakt met Composer
  edit: Deze pagina bewerken
  last_updated: Laatst bijgewerkt
  enlarge: De hele afbeelding tonen
  draft: Concept
  not_found: Pagina niet gevonden
  not_found_text: Op dit adres staat geen pagina. Misschien is ze verplaatst, of klopt de link niet.
  to_home: Naar de startpagina
  details: Details
  dates: Datum
  book_contents: Inhoud
  download: Downloaden als <format>
  terms: Register
  see: zie
  page_number: Pagina <number>
  language: Taal
  untranslated: Deze pagina is nog niet vertaald.
  version: Versie
  other_version: Je leest over versie <version>.
  to_version: Naar versie <version>
  search: Zoeken
  search_results: Zoekresultaten
  search_busy: Bezig met zoeken…
  search_none: Geen resultaten voor ‘<query>’
  search_one: 1 pagina voor ‘<query>’
  search_many: "<count> pagina’s voor ‘<query>’"
  search_all: Alle resultaten bekijken
  search_more: Meer resultaten
  search_failed: De zoekindex kon niet worden geladen. Controleer je verbinding en probeer het opnieuw.
  search_hint: Typ in het zoekveld boven aan de pagina.
  search_needs_script: Zoeken vereist JavaScript. Schakel het in, of gebruik de navigatie om een pagina te vinden.
  note: Opmerking
  tip: Tip
  important: Belangrijk
  warning: Waarschuwing
  caution: Let op
  danger: Gevaar
  task_done: Gedaan
  task_open: Niet gedaan
  copy: Code kopiëren
  copied: Gekopieerd
  notes: Noten
  note_back: Terug naar verwijzing <number>
  speaker_view: Sprekersweergave
  parameters: Parameters
  type_parameters: Typeparameters
  returns: Geeft terug
  yields: Levert
  receives: Ontvangt
  raises: Uitzonderingen
  warns: Waarschuwingen
  examples: Voorbeelden
  see_also: Zie ook
  default: Standaard
  required: verplicht
  deprecated: Verouderd
  read_only: alleen lezen
  write_only: alleen schrijven
  bases: Basisklassen
  inherited: Geërfd van
  source: Broncode
  used_in: Gebruikt in
  modules: Modules
  classes: Klassen
  functions: Functies
  methods: Methoden
  attributes: Attributen
  types: Typen
  operations: Bewerkingen
  schemas: Schema’s
  servers: Servers
  authentication: Authenticatie
  request: Verzoek
  request_body: Inhoud van het verzoek
  responses: Antwoorden
  headers: Headers
  allowed_values: Toegestane waarden
  one_of: Een van
  send: Verzenden
  output: Uitvoer
  notebook: Notebook downloaden
  categories: Categorieën
  archive: Archief
  authors: Auteurs
  read_more: Lees verder
  minutes: <count> min. leestijd
  feed: Feed
  newer: Nieuwer
  older: Ouder
  page_elsewhere: De pagina die u las, bestaat niet in deze versie.
  references: Literatuur

readtime:
  display: "*Leestijd: <word> woorden, <time> min.*"
redirect:
  title: Verplaatst naar <link>
  display: "**Deze pagina is definitief verplaatst naar: <link>**"
metainfo:
  "null": "*(geen)*"
metalist:
  author:
    title: Auteur
    display: "*Auteurs: <|>, <|>*"
  tags:
    title: Trefwoord
    display: "*Trefwoorden: <|>, <|>*"
library:
  digest:
    title: Laatste berichten
    permalink: "*(naar de hele pagina)*"
  sitemap:
    title: Sitemap
