plugins:
  - ./plugins/product-name.mjs
  - ./plugins/since.mjs
  - ./plugins/tsv.mjs
  - ./plugins/stock.mjs
  - ./plugins/outline.mjs
