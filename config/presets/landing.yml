# A wide page by itself. These lines lie on top of `docs`. The layout has no side columns, whatever `cols` says.
nav-above:
  BREADCRUMBS: null
nav-below:
  PAGER: null
