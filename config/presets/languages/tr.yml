# Translated by a language model.
strings:
  home: Belgeler
  skip: Metne geç
  menu: Menü
  close: Kapat
  navigation: Gezinti
  pages: Sayfalar
  sections: Bölümler
  contents: Bu sayfada
  breadcrumbs: Buradasınız
  pager: Önceki ve sonraki sayfa
  previous: Önceki
  next: Sonraki
  pause: Duraklat
  all_pages: "<count> sayfanın tümü"
  more: Daha fazla
  color_mode: Açık ve koyu tema arasında geçiş yap
  credit: Composer ile hazırlandı
  edit: Bu sayfayı düzenle
  last_updated: Son güncelleme
  enlarge: Görseli tam boyutta göster
  draft: Taslak
  not_found: Sayfa bulunamadı
  not_found_text: Bu adreste bir sayfa yok. Sayfa taşınmış ya da bağlantı hatalı olabilir.
  to_home: Ana sayfaya git
  details: Ayrıntılar
  dates: Tarih
  book_contents: İçindekiler
  download: "<format> olarak indir"
  terms: Dizin
  see: bkz.
  page_number: Sayfa <number>
  language: Dil
  untranslated: Bu sayfa henüz çevrilmedi.
  version: Sürüm
  other_version: "<version> sürümünün belgelerini okuyorsunuz."
  to_version: "<version> sürümüne git"
  search: Ara
  search_results: Arama sonuçları
  search_busy: Aranıyor…
  search_none: “<query>” için sonuç yok
  search_one: “<query>” için 1 sayfa
  search_many: “<query>” için <count> sayfa
  search_all: Tüm sonuçları gör
  search_more: Daha fazla sonuç
  search_failed: Arama dizini yüklenemedi. Bağlantınızı denetleyip yeniden deneyin.
  search_hint: Sayfanın üstündeki arama kutusuna yazın.
  search_needs_script: Arama için JavaScript gerekir. Onu açın ya da sayfayı gezinti menüsünden bulun.
  note: Not
  tip: İpucu
  important: Önemli
  warning: Uyarı
  caution: Dikkat
  danger: Tehlike
  task_done: Yapıldı
  task_open: Yapılmadı
  copy: Kodu kopyala
  copied: Kopyalandı
  notes: Notlar
  note_back: "<number> numaralı göndermeye dön"
  speaker_view: Konuşmacı görünümü
  parameters: Parametreler
  type_parameters: Tür parametreleri
  returns: Döndürür
  yields: Üretir
  receives: Alır
  raises: Özel durumlar
  warns: Uyarılar
  examples: Örnekler
  see_also: Ayrıca bakınız
  default: Varsayılan
  required: zorunlu
  deprecated: Kullanımdan kalktı
  read_only: salt okunur
  write_only: salt yazılır
  bases: Temel sınıflar
  inherited: Devralındığı sınıf
  source: Kaynak kodu
  used_in: Kullanıldığı yerler
  modules: Modüller
  classes: Sınıflar
  functions: İşlevler
  methods: Yöntemler
  attributes: Öznitelikler
  types: Türler
  operations: İşlemler
  schemas: Şemalar
  servers: Sunucular
  authentication: Kimlik doğrulama
  request: İstek
  request_body: İstek gövdesi
  responses: Yanıtlar
  headers: Başlıklar
  allowed_values: İzin verilen değerler
  one_of: Şunlardan biri
  send: Gönder
  output: Çıktı
  notebook: Not defterini indir
  categories: Kategoriler
  archive: Arşiv
  authors: Yazarlar
  read_more: Okumaya devam et
  minutes: <count> dk okuma
  feed: Akış
  newer: Daha yeni
  older: Daha eski
  page_elsewhere: Okuduğunuz sayfa bu sürümde yok.
  references: Kaynakça

readtime:
  display: "*Okuma süresi: <word> sözcük, <time> dakika*"
redirect:
  title: "Yeni adres: <link>"
  display: "**Bu sayfa kalıcı olarak şuraya taşındı: <link>**"
metainfo:
  "null": "*(yok)*"
metalist:
  author:
    title: Yazar
    display: "*Yazarlar: <|>, <|>*"
  tags:
    title: Etiket
    display: "*Etiketler: <|>, <|>*"
library:
  digest:
    title: Son güncellemeler
    permalink: "*(sayfanın tamamı)*"
  sitemap:
    title: Site haritası
