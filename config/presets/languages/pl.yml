# Translated by a language model.
strings:
  home: Dokumentacja
  skip: Przejdź do treści
  menu: Menu
  close: Zamknij
  navigation: Nawigacja
  pages: Strony
  sections: Działy
  contents: Na tej stronie
  breadcrumbs: Jesteś tutaj
  pager: Poprzednia i następna strona
  previous: Poprzednia
  next: Następna
  pause: Wstrzymaj
  all_pages: "few: Wszystkie <count> strony <|> Wszystkie <count> stron"
  more: Więcej
  color_mode: Przełącz tryb jasny lub ciemny
  credit: Utworzono w programie Composer
  edit: Edytuj tę stronę
  last_updated: Ostatnia aktualizacja
  enlarge: Pokaż cały obraz
  draft: Wersja robocza
  not_found: Nie znaleziono strony
  not_found_text: Pod tym adresem nie ma żadnej strony. Mogła zostać przeniesiona albo link jest błędny.
  to_home: Przejdź do strony głównej
  details: Szczegóły
  dates: Data
  book_contents: Spis treści
  download: Pobierz jako <format>
  terms: Skorowidz
  see: zob.
  page_number: Strona <number>
  language: Język
  untranslated: Ta strona nie została jeszcze przetłumaczona.
  version: Wersja
  other_version: Czytasz dokumentację wersji <version>.
  to_version: Przejdź do wersji <version>
  search: Szukaj
  search_results: Wyniki wyszukiwania
  search_busy: Wyszukiwanie…
  search_none: Brak wyników dla „<query>”
  search_one: 1 strona dla „<query>”
  search_many: "few: <count> strony dla „<query>” <|> <count> stron dla „<query>”"
  search_all: Zobacz wszystkie wyniki
  search_more: Więcej wyników
  search_failed: Nie udało się wczytać indeksu wyszukiwania. Sprawdź połączenie i spróbuj ponownie.
  search_hint: Wpisz tekst w polu wyszukiwania u góry strony.
  search_needs_script: Wyszukiwanie wymaga JavaScriptu. Włącz go albo skorzystaj z nawigacji.
  note: Uwaga
  tip: Wskazówka
  important: Ważne
  warning: Ostrzeżenie
  caution: Przestroga
  danger: Niebezpieczeństwo
  task_done: Zrobione
  task_open: Niezrobione
  copy: Kopiuj kod
  copied: Skopiowano
  notes: Przypisy
  note_back: Wróć do odsyłacza <number>
  speaker_view: Widok prezentera
  parameters: Parametry
  type_parameters: Parametry typu
  returns: Zwraca
  yields: Generuje
  receives: Otrzymuje
  raises: Wyjątki
  warns: Ostrzeżenia
  examples: Przykłady
  see_also: Zobacz też
  default: Domyślnie
  required: wymagany
  deprecated: Przestarzałe
  read_only: tylko do odczytu
  write_only: tylko do zapisu
  bases: Klasy bazowe
  inherited: Dziedziczone z
  source: Kod źródłowy
  used_in: Używane w
  modules: Moduły
  classes: Klasy
  functions: Funkcje
  methods: Metody
  attributes: Atrybuty
  types: Typy
  operations: Operacje
  schemas: Schematy
  servers: Serwery
  authentication: Uwierzytelnianie
  request: Żądanie
  request_body: Treść żądania
  responses: Odpowiedzi
  headers: Nagłówki
  allowed_values: Dozwolone wartości
  one_of: Jedno z
  send: Wyślij
  output: Wynik
  notebook: Pobierz notatnik
  categories: Kategorie
  archive: Archiwum
  authors: Autorzy
  read_more: Czytaj dalej
  minutes: <count> min czytania
  feed: Kanał
  newer: Nowsze
  older: Starsze
  page_elsewhere: W tej wersji nie ma czytanej strony.
  references: Bibliografia

readtime:
  display: "*Czas czytania: <time> min, liczba słów: <word>*"
redirect:
  title: Przeniesiono do <link>
  display: "**Ta strona została trwale przeniesiona do: <link>**"
metainfo:
  "null": "*(brak)*"
metalist:
  author:
    title: Autor
    display: "*Autorzy: <|>, <|>*"
  tags:
    title: Tag
    display: "*Tagi: <|>, <|>*"
library:
  digest:
    title: Najnowsze wpisy
    permalink: "*(zobacz całą stronę)*"
  sitemap:
    title: Mapa witryny
