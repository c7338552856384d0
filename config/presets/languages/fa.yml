# Translated by a language model.
strings:
  home: مستندات
  skip: پرش به متن
  menu: منو
  close: بستن
  navigation: ناوبری
  pages: صفحه‌ها
  sections: بخش‌ها
  contents: در این صفحه
  breadcrumbs: شما اینجا هستید
  pager: صفحهٔ قبلی و بعدی
  previous: قبلی
  next: بعدی
  pause: مکث
  all_pages: همهٔ <count> صفحه
  more: بیشتر
  color_mode: تغییر بین حالت روشن و تیره
  credit: ساخته‌شده با Composer
  edit: ویرایش این صفحه
  last_updated: آخرین به‌روزرسانی
  enlarge: نمایش کامل تصویر
  draft: پیش‌نویس
  not_found: صفحه پیدا نشد
  not_found_text: در این نشانی صفحه‌ای نیست. شاید جابه‌جا شده یا پیوند نادرست است.
  to_home: رفتن به صفحهٔ اصلی
  details: جزئیات
  dates: تاریخ
  book_contents: فهرست مطالب
  download: دریافت با قالب <format>
  terms: نمایه
  see: نگاه کنید به
  page_number: صفحهٔ <number>
  language: زبان
  untranslated: این صفحه هنوز ترجمه نشده است.
  version: نسخه
  other_version: شما مستندات نسخهٔ <version> را می‌خوانید.
  to_version: رفتن به نسخهٔ <version>
  search: جستجو
  search_results: نتایج جستجو
  search_busy: در حال جستجو…
  search_none: نتیجه‌ای برای «<query>» پیدا نشد
  search_one: 1 صفحه برای «<query>»
  search_many: "<count> صفحه برای «<query>»"
  search_all: دیدن همهٔ نتایج
  search_more: نتایج بیشتر
  search_failed: نمایهٔ جستجو بارگیری نشد. اتصال خود را بررسی کنید و دوباره تلاش کنید.
  search_hint: در کادر جستجوی بالای صفحه بنویسید.
  search_needs_script: جستجو به JavaScript نیاز دارد. آن را روشن کنید یا از ناوبری استفاده کنید.
  note: یادداشت
  tip: نکته
  important: مهم
  warning: هشدار
  caution: احتیاط
  danger: خطر
  task_done: انجام‌شده
  task_open: انجام‌نشده
  copy: کپی کد
  copied: کپی شد
  notes: یادداشت‌ها
  note_back: بازگشت به ارجاع <number>
  speaker_view: نمای سخنران
  parameters: پارامترها
  type_parameters: پارامترهای نوع
  returns: مقدار بازگشتی
  yields: مقدار تولیدی
  receives: مقدار دریافتی
  raises: استثناها
  warns: هشدارها
  examples: نمونه‌ها
  see_also: همچنین ببینید
  default: پیش‌فرض
  required: الزامی
  deprecated: منسوخ
  read_only: فقط خواندنی
  write_only: فقط نوشتنی
  bases: کلاس‌های پایه
  inherited: به ارث رسیده از
  source: کد منبع
  used_in: به‌کاررفته در
  modules: ماژول‌ها
  classes: کلاس‌ها
  functions: تابع‌ها
  methods: متدها
  attributes: ویژگی‌ها
  types: نوع‌ها
  operations: عملیات
  schemas: طرح‌واره‌ها
  servers: سرورها
  authentication: احراز هویت
  request: درخواست
  request_body: بدنهٔ درخواست
  responses: پاسخ‌ها
  headers: سرآیندها
  allowed_values: مقدارهای مجاز
  one_of: یکی از
  send: ارسال
  output: خروجی
  notebook: دریافت دفترچه
  categories: دسته‌ها
  archive: بایگانی
  authors: نویسندگان
  read_more: ادامهٔ مطلب
  minutes: <count> دقیقه مطالعه
  feed: خوراک
  newer: تازه‌تر
  older: قدیمی‌تر
  page_elsewhere: صفحه‌ای که می‌خواندید در این نسخه نیست.
  references: منابع

readtime:
  display: "*زمان مطالعه: <word> واژه، <time> دقیقه*"
redirect:
  title: انتقال به <link>
  display: "**این صفحه برای همیشه به اینجا منتقل شده است: <link>**"
metainfo:
  "null": "*(ندارد)*"
metalist:
  author:
    title: نویسنده
    display: "*نویسندگان: <|>، <|>*"
  tags:
    title: برچسب
    display: "*برچسب‌ها: <|>، <|>*"
library:
  digest:
    title: تازه‌ترین مطالب
    permalink: "*(صفحهٔ کامل)*"
  sitemap:
    title: نقشهٔ سایت
