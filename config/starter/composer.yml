# yaml-language-server: $schema=./.composer.schema.json
#
# Every setting is optional. A .composer.yml in a sub-folder changes them for that folder,
# and `composer config` lists them all with the values in force.

# A tree on the left, contents on the right, search on top. `bare` starts from an empty page.
preset: docs

# The name in the top bar. Without it, the title of the index page.
# brand: Pump Handbook

# Where the site will be published. The XML sitemap, robots.txt and the feed need it.
# url: https://example.org/handbook/

# A Bootswatch theme such as flatly or litera, or a .css file of your own.
# theme: flatly

# The colour of links, buttons and bars. `composer serve --design` lets you pick it by eye.
# accent: teal

# A folder whose dated pages are the posts of a blog.
# blog: news

# Markdown for the bottom bar.
# copyright: © The Pump Makers

# Links in the top bar. A path that starts with / counts from the folder of pages.
# nav-top:
#   MENU:
#     - Home: /index.md
#     - More:
#         - Source: https://example.org/source

# An edit link on each page.
# edit_url: https://example.org/source/edit/main/<path>

# Where footnotes stand: document, section, block or margin.
# notes:
#   location: margin
