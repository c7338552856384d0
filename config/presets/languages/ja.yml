# Translated by a language model.
strings:
  home: ドキュメント
  skip: 本文へスキップ
  menu: メニュー
  close: 閉じる
  navigation: ナビゲーション
  pages: ページ
  sections: セクション
  contents: このページの内容
  breadcrumbs: 現在の位置
  pager: 前後のページ
  previous: 前へ
  next: 次へ
  pause: 一時停止
  all_pages: 全<count>ページ
  more: その他
  color_mode: ライトとダークを切り替える
  credit: Composer で作成
  edit: このページを編集
  last_updated: 最終更新
  enlarge: 画像全体を表示
  draft: 下書き
  not_found: ページが見つかりません
  not_found_text: このアドレスにページはありません。移動したか、リンクが間違っている可能性があります。
  to_home: トップページへ
  details: 詳細
  dates: 日付
  book_contents: 目次
  download: "<format> でダウンロード"
  terms: 索引
  see: "参照:"
  page_number: "<number>ページ"
  language: 言語
  untranslated: このページはまだ翻訳されていません。
  version: バージョン
  other_version: バージョン <version> のドキュメントを表示しています。
  to_version: バージョン <version> へ
  search: 検索
  search_results: 検索結果
  search_busy: 検索中…
  search_none: 「<query>」に一致するページはありません
  search_one: "「<query>」に一致するページ: 1件"
  search_many: "「<query>」に一致するページ: <count>件"
  search_all: すべての結果を表示
  search_more: さらに表示
  search_failed: 検索インデックスを読み込めませんでした。接続を確認して、もう一度お試しください。
  search_hint: ページ上部の検索ボックスに入力してください。
  search_needs_script: 検索には JavaScript が必要です。有効にするか、ナビゲーションからページを探してください。
  note: 注記
  tip: ヒント
  important: 重要
  warning: 警告
  caution: 注意
  danger: 危険
  task_done: 完了
  task_open: 未完了
  copy: コードをコピー
  copied: コピーしました
  notes: 注
  note_back: 参照元 <number> に戻る
  speaker_view: 発表者ビュー
  parameters: 引数
  type_parameters: 型引数
  returns: 戻り値
  yields: 生成する値
  receives: 受け取る値
  raises: 例外
  warns: 警告
  examples: 例
  see_also: 関連項目
  default: 既定値
  required: 必須
  deprecated: 非推奨
  read_only: 読み取り専用
  write_only: 書き込み専用
  bases: 基底クラス
  inherited: 継承元
  source: ソースコード
  used_in: 使用箇所
  modules: モジュール
  classes: クラス
  functions: 関数
  methods: メソッド
  attributes: 属性
  types: 型
  operations: 操作
  schemas: スキーマ
  servers: サーバー
  authentication: 認証
  request: リクエスト
  request_body: リクエスト本文
  responses: レスポンス
  headers: ヘッダー
  allowed_values: 使用できる値
  one_of: いずれか
  send: 送信
  output: 出力
  notebook: ノートブックをダウンロード
  categories: カテゴリー
  archive: アーカイブ
  authors: 著者
  read_more: 続きを読む
  minutes: <count> 分で読めます
  feed: フィード
  newer: 新しい記事
  older: 古い記事
  page_elsewhere: 読んでいたページはこのバージョンにはありません。
  references: 参考文献

readtime:
  display: "*読了時間: <word>語、<time>分*"
redirect:
  title: "移動先: <link>"
  display: "**このページは次の場所に移動しました: <link>**"
metainfo:
  "null": "*(なし)*"
metalist:
  author:
    title: 著者
    display: "*著者: <|>、<|>*"
  tags:
    title: タグ
    display: "*タグ: <|>、<|>*"
library:
  digest:
    title: 最新の更新
    permalink: "*(全文を読む)*"
  sitemap:
    title: サイトマップ
