# Translated by a language model.
strings:
  home: Документація
  skip: Перейти до тексту
  menu: Меню
  close: Закрити
  navigation: Навігація
  pages: Сторінки
  sections: Розділи
  contents: На цій сторінці
  breadcrumbs: Ви тут
  pager: Попередня й наступна сторінки
  previous: Назад
  next: Далі
  pause: Пауза
  all_pages: "one: Уся <count> сторінка <|> few: Усі <count> сторінки <|> Усі <count> сторінок"
  more: Більше
  color_mode: Перемкнути світлу й темну тему
  credit: Створено в Composer
  edit: Редагувати сторінку
  last_updated: Оновлено
  enlarge: Показати зображення повністю
  draft: Чернетка
  not_found: Сторінку не знайдено
  not_found_text: За цією адресою немає сторінки. Можливо, її переміщено або посилання хибне.
  to_home: На головну сторінку
  details: Подробиці
  dates: Дата
  book_contents: Зміст
  download: Завантажити у форматі <format>
  terms: Покажчик
  see: див.
  page_number: Сторінка <number>
  language: Мова
  untranslated: Цю сторінку ще не перекладено.
  version: Версія
  other_version: Ви читаєте документацію версії <version>.
  to_version: Перейти до версії <version>
  search: Пошук
  search_results: Результати пошуку
  search_busy: Триває пошук…
  search_none: За запитом «<query>» нічого не знайдено
  search_one: 1 сторінка за запитом «<query>»
  search_many: "one: <count> сторінка за запитом «<query>» <|> few: <count> сторінки за запитом «<query>» <|> <count> сторінок за запитом «<query>»"
  search_all: Показати всі результати
  search_more: Більше результатів
  search_failed: Не вдалося завантажити пошуковий індекс. Перевірте з’єднання та спробуйте ще раз.
  search_hint: Введіть запит у поле пошуку вгорі сторінки.
  search_needs_script: Для пошуку потрібен JavaScript. Увімкніть його або скористайтеся навігацією.
  note: Примітка
  tip: Порада
  important: Важливо
  warning: Попередження
  caution: Обережно
  danger: Небезпека
  task_done: Виконано
  task_open: Не виконано
  copy: Скопіювати код
  copied: Скопійовано
  notes: Примітки
  note_back: Повернутися до посилання <number>
  speaker_view: Режим доповідача
  parameters: Параметри
  type_parameters: Параметри типу
  returns: Повертає
  yields: Видає
  receives: Отримує
  raises: Винятки
  warns: Попередження
  examples: Приклади
  see_also: Див. також
  default: Типово
  required: обов’язковий
  deprecated: Застаріло
  read_only: лише читання
  write_only: лише запис
  bases: Базові класи
  inherited: Успадковано від
  source: Вихідний код
  used_in: Використано в
  modules: Модулі
  classes: Класи
  functions: Функції
  methods: Методи
  attributes: Атрибути
  types: Типи
  operations: Операції
  schemas: Схеми
  servers: Сервери
  authentication: Автентифікація
  request: Запит
  request_body: Тіло запиту
  responses: Відповіді
  headers: Заголовки
  allowed_values: Дозволені значення
  one_of: Одне з
  send: Надіслати
  output: Вивід
  notebook: Завантажити записник
  categories: Категорії
  archive: Архів
  authors: Автори
  read_more: Читати далі
  minutes: <count> хв читання
  feed: Стрічка
  newer: Новіше
  older: Старіше
  page_elsewhere: У цій версії немає сторінки, яку ви читали.
  references: Список літератури

readtime:
  display: "*Час читання: <time> хв, слів: <word>*"
redirect:
  title: "Переміщено: <link>"
  display: "**Цю сторінку назавжди переміщено: <link>**"
metainfo:
  "null": "*(немає)*"
metalist:
  author:
    title: Автор
    display: "*Автори: <|>, <|>*"
  tags:
    title: Мітка
    display: "*Мітки: <|>, <|>*"
library:
  digest:
    title: Останні оновлення
    permalink: "*(читати повністю)*"
  sitemap:
    title: Мапа сайту
