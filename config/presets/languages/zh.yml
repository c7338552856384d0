# Translated by a language model.
strings:
  home: 文档
  skip: 跳到正文
  menu: 菜单
  close: 关闭
  navigation: 导航
  pages: 页面
  sections: 栏目
  contents: 本页内容
  breadcrumbs: 当前位置
  pager: 上一页和下一页
  previous: 上一页
  next: 下一页
  pause: 暂停
  all_pages: 全部 <count> 个页面
  more: 更多
  color_mode: 切换浅色和深色模式
  credit: 使用 Composer 制作
  edit: 编辑此页
  last_updated: 最后更新
  enlarge: 查看完整图片
  draft: 草稿
  not_found: 找不到页面
  not_found_text: 此地址没有页面。页面可能已移动，或者链接有误。
  to_home: 前往首页
  details: 详情
  dates: 日期
  book_contents: 目录
  download: 下载 <format>
  terms: 索引
  see: 参见
  page_number: 第 <number> 页
  language: 语言
  untranslated: 此页面尚未翻译。
  version: 版本
  other_version: 你正在阅读 <version> 版的文档。
  to_version: 前往 <version> 版
  search: 搜索
  search_results: 搜索结果
  search_busy: 正在搜索…
  search_none: 没有找到与“<query>”相关的结果
  search_one: 找到 1 个与“<query>”相关的页面
  search_many: 找到 <count> 个与“<query>”相关的页面
  search_all: 查看全部结果
  search_more: 更多结果
  search_failed: 无法加载搜索索引。请检查网络连接后重试。
  search_hint: 请在页面顶部的搜索框中输入。
  search_needs_script: 搜索需要 JavaScript。请启用它，或通过导航查找页面。
  note: 备注
  tip: 提示
  important: 重要
  warning: 警告
  caution: 注意
  danger: 危险
  task_done: 已完成
  task_open: 未完成
  copy: 复制代码
  copied: 已复制
  notes: 注释
  note_back: 返回引用处 <number>
  speaker_view: 演讲者视图
  parameters: 参数
  type_parameters: 类型参数
  returns: 返回
  yields: 生成
  receives: 接收
  raises: 异常
  warns: 警告
  examples: 示例
  see_also: 另请参阅
  default: 默认值
  required: 必填
  deprecated: 已弃用
  read_only: 只读
  write_only: 只写
  bases: 基类
  inherited: 继承自
  source: 源代码
  used_in: 用于
  modules: 模块
  classes: 类
  functions: 函数
  methods: 方法
  attributes: 属性
  types: 类型
  operations: 操作
  schemas: 模式
  servers: 服务器
  authentication: 身份验证
  request: 请求
  request_body: 请求体
  responses: 响应
  headers: 标头
  allowed_values: 允许的值
  one_of: 其中之一
  send: 发送
  output: 输出
  notebook: 下载笔记本
  categories: 分类
  archive: 归档
  authors: 作者
  read_more: 继续阅读
  minutes: 阅读需 <count> 分钟
  feed: 订阅源
  newer: 较新
  older: 较旧
  page_elsewhere: 此版本没有您正在阅读的页面。
  references: 参考文献

readtime:
  display: "*阅读时间：<word> 字，<time> 分钟*"
redirect:
  title: 已移至 <link>
  display: "**此页面已永久移至：<link>**"
metainfo:
  "null": "*(无)*"
metalist:
  author:
    title: 作者
    display: "*作者: <|>、<|>*"
  tags:
    title: 标签
    display: "*标签: <|>、<|>*"
library:
  digest:
    title: 最近更新
    permalink: "*(阅读全文)*"
  sitemap:
    title: 网站地图
