# yaml-language-server: $schema=./dist/schema.json
# The settings of the manual in site/. Everything not set here comes from the "docs" preset.
brand: Composer
logo: /logo.svg
icon: /logo.svg
accent: "#4f6bed" # The blue of the logo.
copyright: Composer is free software under the MIT licence.
downloads: [pdf]
book:
  subtitle: The manual

css: /manual.css
plugins: [./site/live-examples.mjs]
exclude:
  - examples/plugins # A project of its own, which the page on plugins quotes.
  - pictures/manual.png # For the README.

# What the guides show live.
blog: examples/blog
reference:
  examples/python: { python: site/examples/plugins/src/pumps }
  examples/http: { openapi: site/examples/plugins/openapi.yaml }
components:
  MenuPath: "**<path>**"
  Question: fold-begin 0 0 0 <text>

navigation:
  sections: true
tree:
  - index.md
  - Start:
      - getting-started.md
      - tutorial.md
      - mkdocs.md
      - other-tools.md
      - composer-cms.md
      - upgrading.md
  - Write:
      - pages.md
      - markdown.md
      - notes.md
      - citations.md
      - directives.md
      - components.md
      - slides.md
  - Generate:
      - api-reference.md
      - notebooks.md
      - man-pages.md
  - Shape the site:
      - design-panel.md
      - layout.md
      - tree.md
      - blog.md
      - search.md
      - library.md
      - languages.md
      - versions.md
      - examples/
  - Publish:
      - publishing.md
      - hosting.md
      - books.md
  - Reference:
      - commands.md
      - settings.md
      - troubleshooting.md
      - limits.md
      - performance.md
  - Extend:
      - plugins.md
      - architecture.md
      - contributing.md

nav-top:
  MENU:
    - Get started: /getting-started.md
    - Settings: /settings.md
    - Commands: /commands.md
    - Examples: /examples/
