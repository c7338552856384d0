# Translated by a language model.
strings:
  home: Документация
  skip: Перейти к тексту
  menu: Меню
  close: Закрыть
  navigation: Навигация
  pages: Страницы
  sections: Разделы
  contents: На этой странице
  breadcrumbs: Вы здесь
  pager: Предыдущая и следующая страницы
  previous: Назад
  next: Далее
  pause: Пауза
  all_pages: "one: Вся <count> страница <|> few: Все <count> страницы <|> Все <count> страниц"
  more: Ещё
  color_mode: Переключить светлую и тёмную тему
  credit: Сделано в Composer
  edit: Редактировать страницу
  last_updated: Обновлено
  enlarge: Показать изображение целиком
  draft: Черновик
  not_found: Страница не найдена
  not_found_text: По этому адресу нет страницы. Возможно, она перемещена или ссылка неверна.
  to_home: На главную страницу
  details: Подробности
  dates: Дата
  book_contents: Содержание
  download: Скачать в формате <format>
  terms: Предметный указатель
  see: см.
  page_number: Страница <number>
  language: Язык
  untranslated: Эта страница ещё не переведена.
  version: Версия
  other_version: Вы читаете документацию версии <version>.
  to_version: Перейти к версии <version>
  search: Поиск
  search_results: Результаты поиска
  search_busy: Идёт поиск…
  search_none: По запросу «<query>» ничего не найдено
  search_one: 1 страница по запросу «<query>»
  search_many: "one: <count> страница по запросу «<query>» <|> few: <count> страницы по запросу «<query>» <|> <count> страниц по запросу «<query>»"
  search_all: Показать все результаты
  search_more: Ещё результаты
  search_failed: Не удалось загрузить поисковый индекс. Проверьте соединение и повторите попытку.
  search_hint: Введите запрос в поле поиска вверху страницы.
  search_needs_script: Для поиска нужен JavaScript. Включите его или воспользуйтесь навигацией.
  note: Примечание
  tip: Совет
  important: Важно
  warning: Предупреждение
  caution: Осторожно
  danger: Опасно
  task_done: Выполнено
  task_open: Не выполнено
  copy: Скопировать код
  copied: Скопировано
  notes: Примечания
  note_back: Вернуться к ссылке <number>
  speaker_view: Режим докладчика
  parameters: Параметры
  type_parameters: Параметры типа
  returns: Возвращает
  yields: Выдаёт
  receives: Получает
  raises: Исключения
  warns: Предупреждения
  examples: Примеры
  see_also: См. также
  default: По умолчанию
  required: обязательный
  deprecated: Устарело
  read_only: только чтение
  write_only: только запись
  bases: Базовые классы
  inherited: Унаследовано от
  source: Исходный код
  used_in: Используется в
  modules: Модули
  classes: Классы
  functions: Функции
  methods: Методы
  attributes: Атрибуты
  types: Типы
  operations: Операции
  schemas: Схемы
  servers: Серверы
  authentication: Аутентификация
  request: Запрос
  request_body: Тело запроса
  responses: Ответы
  headers: Заголовки
  allowed_values: Допустимые значения
  one_of: Одно из
  send: Отправить
  output: Вывод
  notebook: Скачать блокнот
  categories: Категории
  archive: Архив
  authors: Авторы
  read_more: Читать далее
  minutes: <count> мин чтения
  feed: Лента
  newer: Новее
  older: Старее
  page_elsewhere: В этой версии нет страницы, которую вы читали.
  references: Список литературы

readtime:
  display: "*Время чтения: <time> мин, слов: <word>*"
redirect:
  title: "Перемещено: <link>"
  display: "**Эта страница навсегда перемещена: <link>**"
metainfo:
  "null": "*(нет)*"
metalist:
  author:
    title: Автор
    display: "*Авторы: <|>, <|>*"
  tags:
    title: Метка
    display: "*Метки: <|>, <|>*"
library:
  digest:
    title: Последние обновления
    permalink: "*(читать полностью)*"
  sitemap:
    title: Карта сайта
