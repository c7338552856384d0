# Publishes the site on GitHub Pages. It needs two things:
#   - Composer in package.json: npm install --save-dev <its tarball, kept in the repository>
#   - "GitHub Actions" as the source, in the repository's settings under Pages
name: Pages

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          # The whole history, for the settings versions and last_updated.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - run: node_modules/.bin/composer check --format github

  publish:
    if: github.event_name != 'pull_request'
    needs: check
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - id: pages
        uses: actions/configure-pages@v6
      - run: node_modules/.bin/composer build --output _site --url "$SITE_URL"
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
          # Or .well-known would be dropped.
          include-hidden-files: true
      - id: deploy
        uses: actions/deploy-pages@v5
