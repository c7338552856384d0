# Translated by a language model.
strings:
  home: 說明文件
  skip: 跳至正文
  menu: 選單
  close: 關閉
  navigation: 導覽
  pages: 頁面
  sections: 單元
  contents: 本頁內容
  breadcrumbs: 目前位置
  pager: 上一頁與下一頁
  previous: 上一頁
  next: 下一頁
  pause: 暫停
  all_pages: 全部 <count> 個頁面
  more: 更多
  color_mode: 切換淺色與深色模式
  credit: 以 Composer 製作
  edit: 編輯此頁
  last_updated: 最後更新
  enlarge: 檢視完整圖片
  draft: 草稿
  not_found: 找不到頁面
  not_found_text: 這個網址沒有頁面。頁面可能已移動，或是連結有誤。
  to_home: 前往首頁
  details: 詳細資料
  dates: 日期
  book_contents: 目錄
  download: 下載 <format>
  terms: 索引
  see: 參見
  page_number: 第 <number> 頁
  language: 語言
  untranslated: 此頁面尚未翻譯。
  version: 版本
  other_version: 你正在閱讀 <version> 版的說明文件。
  to_version: 前往 <version> 版
  search: 搜尋
  search_results: 搜尋結果
  search_busy: 搜尋中…
  search_none: 找不到與「<query>」相關的結果
  search_one: 找到 1 個與「<query>」相關的頁面
  search_many: 找到 <count> 個與「<query>」相關的頁面
  search_all: 查看所有結果
  search_more: 更多結果
  search_failed: 無法載入搜尋索引。請檢查網路連線後再試一次。
  search_hint: 請在頁面頂端的搜尋框中輸入。
  search_needs_script: 搜尋需要 JavaScript。請啟用它，或透過導覽尋找頁面。
  note: 備註
  tip: 提示
  important: 重要
  warning: 警告
  caution: 注意
  danger: 危險
  task_done: 已完成
  task_open: 未完成
  copy: 複製程式碼
  copied: 已複製
  notes: 註釋
  note_back: 返回引用處 <number>
  speaker_view: 簡報者檢視
  parameters: 參數
  type_parameters: 型別參數
  returns: 回傳
  yields: 產生
  receives: 接收
  raises: 例外
  warns: 警告
  examples: 範例
  see_also: 另請參閱
  default: 預設值
  required: 必填
  deprecated: 已棄用
  read_only: 唯讀
  write_only: 唯寫
  bases: 基底類別
  inherited: 繼承自
  source: 原始碼
  used_in: 用於
  modules: 模組
  classes: 類別
  functions: 函式
  methods: 方法
  attributes: 屬性
  types: 型別
  operations: 操作
  schemas: 結構描述
  servers: 伺服器
  authentication: 身分驗證
  request: 請求
  request_body: 請求本文
  responses: 回應
  headers: 標頭
  allowed_values: 允許的值
  one_of: 其中之一
  send: 傳送
  output: 輸出
  notebook: 下載筆記本
  categories: 分類
  archive: 封存
  authors: 作者
  read_more: 繼續閱讀
  minutes: 閱讀需 <count> 分鐘
  feed: 訂閱來源
  newer: 較新
  older: 較舊
  page_elsewhere: 此版本沒有您正在閱讀的頁面。
  references: 參考文獻

readtime:
  display: "*閱讀時間：<word> 字，<time> 分鐘*"
redirect:
  title: 已移至 <link>
  display: "**此頁面已永久移至：<link>**"
metainfo:
  "null": "*(無)*"
metalist:
  author:
    title: 作者
    display: "*作者: <|>、<|>*"
  tags:
    title: 標籤
    display: "*標籤: <|>、<|>*"
library:
  digest:
    title: 最近更新
    permalink: "*(閱讀全文)*"
  sitemap:
    title: 網站地圖
