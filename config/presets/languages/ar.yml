# Translated by a language model.
strings:
  home: التوثيق
  skip: انتقل إلى النص
  menu: القائمة
  close: إغلاق
  navigation: التنقل
  pages: الصفحات
  sections: الأقسام
  contents: في هذه الصفحة
  breadcrumbs: أنت هنا
  pager: الصفحة السابقة والتالية
  previous: السابق
  next: التالي
  pause: إيقاف مؤقت
  all_pages: كل الصفحات (<count>)
  more: المزيد
  color_mode: التبديل بين الوضع الفاتح والداكن
  credit: أُنشئ باستخدام Composer
  edit: تعديل هذه الصفحة
  last_updated: آخر تحديث
  enlarge: عرض الصورة كاملة
  draft: مسودة
  not_found: الصفحة غير موجودة
  not_found_text: لا توجد صفحة في هذا العنوان. ربما نُقلت، أو أن الرابط غير صحيح.
  to_home: الانتقال إلى الصفحة الرئيسية
  details: التفاصيل
  dates: التاريخ
  book_contents: المحتويات
  download: تنزيل بصيغة <format>
  terms: الفهرس
  see: انظر
  page_number: الصفحة <number>
  language: اللغة
  untranslated: لم تُترجم هذه الصفحة بعد.
  version: الإصدار
  other_version: أنت تقرأ توثيق الإصدار <version>.
  to_version: الانتقال إلى الإصدار <version>
  search: بحث
  search_results: نتائج البحث
  search_busy: جارٍ البحث…
  search_none: لا توجد نتائج عن «<query>»
  search_one: صفحة واحدة عن «<query>»
  search_many: "two: صفحتان عن «<query>» <|> few: <count> صفحات عن «<query>» <|> <count> صفحة عن «<query>»"
  search_all: عرض كل النتائج
  search_more: المزيد من النتائج
  search_failed: تعذّر تحميل فهرس البحث. تحقق من الاتصال وحاول مرة أخرى.
  search_hint: اكتب في مربع البحث أعلى الصفحة.
  search_needs_script: يحتاج البحث إلى JavaScript. فعّله، أو استخدم قائمة التنقل للعثور على صفحة.
  note: ملاحظة
  tip: نصيحة
  important: مهم
  warning: تحذير
  caution: تنبيه
  danger: خطر
  task_done: منجز
  task_open: غير منجز
  copy: نسخ الشيفرة
  copied: تم النسخ
  notes: الحواشي
  note_back: العودة إلى الإحالة <number>
  speaker_view: عرض المتحدث
  parameters: المعاملات
  type_parameters: معاملات النوع
  returns: يعيد
  yields: ينتج
  receives: يستقبل
  raises: الاستثناءات
  warns: التحذيرات
  examples: أمثلة
  see_also: انظر أيضًا
  default: القيمة الافتراضية
  required: مطلوب
  deprecated: مهمل
  read_only: للقراءة فقط
  write_only: للكتابة فقط
  bases: الأصناف الأساسية
  inherited: موروث من
  source: الشيفرة المصدرية
  used_in: مستخدم في
  modules: الوحدات
  classes: الأصناف
  functions: الدوال
  methods: التوابع
  attributes: السمات
  types: الأنواع
  operations: العمليات
  schemas: المخططات
  servers: الخوادم
  authentication: المصادقة
  request: الطلب
  request_body: متن الطلب
  responses: الاستجابات
  headers: الترويسات
  allowed_values: القيم المسموح بها
  one_of: واحد من
  send: إرسال
  output: المخرجات
  notebook: تنزيل الدفتر
  categories: التصنيفات
  archive: الأرشيف
  authors: المؤلفون
  read_more: متابعة القراءة
  minutes: مدة القراءة <count> د
  feed: الخلاصة
  newer: أحدث
  older: أقدم
  page_elsewhere: الصفحة التي كنت تقرؤها غير موجودة في هذا الإصدار.
  references: المراجع

readtime:
  display: "*مدة القراءة بالدقائق: <time>، عدد الكلمات: <word>*"
redirect:
  title: نُقلت إلى <link>
  display: "**نُقلت هذه الصفحة نهائيًا إلى: <link>**"
metainfo:
  "null": "*(لا يوجد)*"
metalist:
  author:
    title: المؤلف
    display: "*المؤلفون: <|>، <|>*"
  tags:
    title: الوسم
    display: "*الوسوم: <|>، <|>*"
library:
  digest:
    title: آخر التحديثات
    permalink: "*(الصفحة كاملة)*"
  sitemap:
    title: خريطة الموقع
