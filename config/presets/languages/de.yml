# Translated by a language model.
strings:
  home: Dokumentation
  skip: Zum Text springen
  menu: Menü
  close: Schließen
  navigation: Navigation
  pages: Seiten
  sections: Bereiche
  contents: Auf dieser Seite
  breadcrumbs: Sie sind hier
  pager: Vorherige und nächste Seite
  previous: Zurück
  next: Weiter
  pause: Anhalten
  all_pages: Alle <count> Seiten
  more: Mehr
  color_mode: Zwischen hell und dunkel wechseln
  credit: Erstellt mit Composer
  edit: Diese Seite bearbeiten
  last_updated: Zuletzt geändert
  enlarge: Bild in voller Größe zeigen
  draft: Entwurf
  not_found: Seite nicht gefunden
  not_found_text: Unter dieser Adresse gibt es keine Seite. Vielleicht wurde sie verschoben, oder der Link ist falsch.
  to_home: Zur Startseite
  details: Details
  dates: Datum
  book_contents: Inhalt
  download: Als <format> herunterladen
  terms: Register
  see: siehe
  page_number: Seite <number>
  language: Sprache
  untranslated: Diese Seite ist noch nicht übersetzt.
  version: Version
  other_version: Sie lesen die Dokumentation zu Version <version>.
  to_version: Zu Version <version>
  search: Suchen
  search_results: Suchergebnisse
  search_busy: Suche läuft…
  search_none: Keine Ergebnisse für „<query>“
  search_one: 1 Seite für „<query>“
  search_many: "<count> Seiten für „<query>“"
  search_all: Alle Ergebnisse anzeigen
  search_more: Weitere Ergebnisse
  search_failed: Der Suchindex konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.
  search_hint: Geben Sie einen Begriff in das Suchfeld oben auf der Seite ein.
  search_needs_script: Die Suche braucht JavaScript. Schalten Sie es ein oder nutzen Sie die Navigation.
  note: Hinweis
  tip: Tipp
  important: Wichtig
  warning: Warnung
  caution: Vorsicht
  danger: Gefahr
  task_done: Erledigt
  task_open: Nicht erledigt
  copy: Code kopieren
  copied: Kopiert
  notes: Anmerkungen
  note_back: Zurück zu Verweis <number>
  speaker_view: Referentenansicht
  parameters: Parameter
  type_parameters: Typparameter
  returns: Rückgabe
  yields: Liefert
  receives: Empfängt
  raises: Ausnahmen
  warns: Warnungen
  examples: Beispiele
  see_also: Siehe auch
  default: Vorgabe
  required: erforderlich
  deprecated: Veraltet
  read_only: nur lesbar
  write_only: nur schreibbar
  bases: Basisklassen
  inherited: Geerbt von
  source: Quelltext
  used_in: Verwendet in
  modules: Module
  classes: Klassen
  functions: Funktionen
  methods: Methoden
  attributes: Attribute
  types: Typen
  operations: Operationen
  schemas: Schemas
  servers: Server
  authentication: Authentifizierung
  request: Anfrage
  request_body: Inhalt der Anfrage
  responses: Antworten
  headers: Kopfzeilen
  allowed_values: Erlaubte Werte
  one_of: Eines von
  send: Senden
  output: Ausgabe
  notebook: Notebook herunterladen
  categories: Kategorien
  archive: Archiv
  authors: Autoren
  read_more: Weiterlesen
  minutes: <count> Min. Lesezeit
  feed: Feed
  newer: Neuer
  older: Älter
  page_elsewhere: Die Seite, die Sie gelesen haben, gibt es in dieser Version nicht.
  references: Literatur

readtime:
  display: "*Lesezeit: <word> Wörter, <time> Min.*"
redirect:
  title: Verschoben nach <link>
  display: "**Diese Seite ist dauerhaft umgezogen: <link>**"
metainfo:
  "null": "*(keine Angabe)*"
metalist:
  author:
    title: Autor
    display: "*Autoren: <|>, <|>*"
  tags:
    title: Schlagwort
    display: "*Schlagwörter: <|>, <|>*"
library:
  digest:
    title: Neueste Beiträge
    permalink: "*(zur ganzen Seite)*"
  sitemap:
    title: Seitenübersicht
