// The look of a PDF. `plugins/export/pdf/` writes a document that calls these functions, and `design.json`.
#let design = json("design.json")
#let colors = design.colors.pairs().map(((name, value)) => (name, rgb(value))).to-dict()
#let sheet = design.page
#let size = design.size * 1pt
#let hairline = 0.5pt + colors.rule

// Within a line

#let anchor(id) = [#metadata(none)#label(id)]
#let to(id, body) = link(label(id), text(fill: colors.accent, body))
#let out(url, body) = link(url, text(fill: colors.accent, body))
// Lets a long word break here. Unlike a zero-width space, it adds nothing to text that is copied.
#let gap = box()
#let mono(body, size: 0.82em) = text(font: design.fonts.code, size: size, dir: ltr, hyphenate: false, ligatures: false, body)
#let emoji(body) = text(font: ("Noto Color Emoji", "Apple Color Emoji", "Segoe UI Emoji"), body)
#let key(body) = box(stroke: hairline, radius: 2pt, inset: (x: 2.5pt), outset: (y: 2.2pt), mono(body))
#let marked(body) = highlight(fill: colors.highlight, body)
#let raised(body) = super(typographic: false, size: 0.7em, body)
#let lowered(body) = sub(typographic: false, size: 0.7em, body)
// In a `context`, a note stays out of the bookmark of a heading that cites it.
#let note(number, body) = context footnote(numbering: _ => number, body)
#let again(id, number) = link(label(id), super(number))
#let picture(name, alt, width, height) = box(
  baseline: if height < 14pt { 15% } else { 0% },
  image(name, alt: alt, width: width, height: height, fit: "stretch"),
)

// Blocks

#let head(level, id, number, body) = [#heading(level: level, if number == none { body } else [#number#h(0.3em)#body])#label(id)]
#let caption-of(body) = block(sticky: true, below: 0.75em, { set par(justify: false); strong(body) })
#let labelled(body) = caption-of(text(fill: colors.muted, body))
#let aligned(side, body) = align(side, { set par(justify: false); body })
#let reference(body) = par(hanging-indent: 1.5em, body)
#let rule = block(width: 100%, above: 1.5em, below: 1.5em, align(center, line(length: 25%, stroke: hairline)))
#let divider = line(length: 100%, stroke: hairline)

#let edged(stroke, inset, body, ..rest) = context {
  let side = if text.dir == rtl { "right" } else { "left" }
  block(width: 100%, stroke: ((side): stroke), inset: inset, ..rest, body)
}
#let quoted(body) = edged(1.5pt + colors.rule, (x: 12pt, y: 3pt), text(fill: luma(50), body))
#let indented(body, by: 18pt) = context pad(..((if text.dir == rtl { "right" } else { "left" }): by), body)
#let defined(terms, body) = {
  if terms != none { block(sticky: true, above: 1.2em, below: 0.7em, { set par(justify: false); strong(terms) }) }
  block(above: 0.7em, width: 100%, indented(body))
}

#let callout(kind, title, body) = {
  let (line, fill) = design.callouts.at(kind)
  let content = {
    if title != none { caption-of(text(fill: if kind == "box" { black } else { rgb(line) }, title)) }
    body
  }
  let shared = (fill: rgb(fill), above: 1.2em, below: 1.2em)
  if kind == "box" { block(width: 100%, stroke: hairline, radius: 2pt, inset: 10pt, ..shared, content) }
  else { edged(2pt + rgb(line), 10pt, ..shared, content) }
}

#let checkbox(done) = box(width: 0.65em, height: 0.65em, stroke: 0.5pt + colors.muted, radius: 1pt, if done {
  curve(stroke: 0.9pt + colors.accent, curve.move((18%, 52%)), curve.line((42%, 78%)), curve.line((84%, 22%)))
})

// `markers` is none for bullets.
#let items(markers, indent, tight, ..bodies) = {
  let spacing = if tight { 0.7em } else { 1em }
  let marker(body) = box(width: indent - 6pt, align(end, body))
  let shared = (tight: false, spacing: spacing, body-indent: 6pt)
  let spaced = bodies.pos().map(body => { set par(spacing: spacing); body })
  if markers == none { list(marker: ([•], [–], [·]).map(one => marker(text(fill: colors.accent, one))), ..shared, ..spaced) }
  else { enum(start: 0, numbering: at => marker(markers.at(at)), ..shared, ..spaced) }
}

#let tint(name, body) = text(fill: rgb(design.code.at(name)), body)
#let line-number(width, number) = box(width: width, baseline: 0.24em, pdf.artifact(align(right, text(fill: luma(140), number + h(1em)))))
// Shows that a line of code goes on. It is drawn, so that it is not copied with the code.
#let turn = box(width: 1.2em, height: 0.7em, curve(
  stroke: 0.5pt + luma(140),
  curve.move((20%, 0%)), curve.line((20%, 65%)), curve.line((75%, 65%)),
  curve.move((57%, 35%)), curve.line((75%, 65%)), curve.line((57%, 95%)),
))
#let code(title, size, whole, body) = block(width: 100%, fill: colors.shade, stroke: 0.3pt + colors.rule, radius: 2pt, inset: 8pt, breakable: not whole, {
  set text(dir: ltr, top-edge: 0.76em, bottom-edge: -0.24em, overhang: false)
  set par(justify: false, leading: size * 0.36, linebreaks: "simple")
  set align(left)
  if title != none {
    block(sticky: true, width: 100%, below: 6pt, inset: (bottom: 5pt), stroke: (bottom: hairline), text(fill: colors.muted, mono(size: size, title)))
  }
  mono(size: size, par(body))
})

#let cell = table.cell
#let grid-of(caption, size, columns, head, repeats, ..cells) = block(above: 1.3em, below: 1.3em, {
  if caption != none { caption-of(text(size: 0.92em, caption)) }
  set text(size: size, hyphenate: false)
  set par(justify: false, leading: 0.55em, spacing: 0.8em)
  block(stroke: (y: 0.8pt + luma(60)), table(
    columns: columns,
    inset: (x: 0.6em, y: 0.6em),
    stroke: (_, y) => if y > 0 { (top: hairline) },
    ..if head.len() > 0 { (table.header(repeat: repeats, ..head),) },
    ..cells,
  ))
})

#let sideways(body) = page(flipped: true, body)

#let shown(caption, whole, body) = block(width: 100%, above: 1.4em, below: 1.4em, breakable: not whole, {
  body
  if caption != none { block(above: 0.9em, width: 100%, aligned(center, text(size: 0.9em, fill: colors.muted, caption))) }
})

// A formula cannot be broken, so one that is too large is made smaller.
#let fitting(width, formula) = context {
  let own = measure(formula)
  let factor = calc.min(width / calc.max(own.width, 1pt), design.height * 0.9pt / calc.max(own.height, 1pt))
  if factor >= 1 { formula } else { align(center, scale(factor * 100%, reflow: true, box(width: own.width, formula))) }
}

// The parts of the book

#let section = state("section", none)
// The first section that starts on this page, or else the one that goes on.
#let section-here() = {
  let next = query(heading.where(level: 2).after(here())).at(0, default: none)
  if next != none and next.location().page() == here().page() { section.at(next.location()) } else { section.get() }
}
#let folio = context align(center, text(size: 0.85em, fill: colors.muted, counter(page).display()))

// From one heading of level 1 to the next. Its first page has no running head.
#let chapter(id, title, body) = {
  set page(header: context if here().page() != locate(label(id)).page() {
    set text(size: 0.8em, fill: colors.muted, hyphenate: false)
    set par(justify: false)
    block(width: 100%, inset: (bottom: 5pt), stroke: (bottom: hairline), [#smallcaps(title)#h(1fr)#emph(section-here())])
  })
  section.update(none)
  body
}

#let cover(name) = page(margin: 0pt, footer: none, image(name, alt: design.title, width: 100%, height: 100%, fit: "contain"))

#let title-page(title, subtitle, authors) = page(
  footer: none,
  background: place(top, rect(width: 100%, height: 14pt, fill: colors.accent)),
  {
    set par(justify: false, leading: 0.45em)
    set text(hyphenate: false)
    v(2fr)
    block(text(size: size * if design.title.len() > 60 { 2 } else { 3.1 }, fill: colors.accent, weight: "semibold", title))
    block(above: 2.2em, below: 2.2em, line(length: 18%, stroke: 1.5pt + colors.accent))
    if subtitle != none { block(text(size: size * 1.6, style: "italic", fill: luma(60), subtitle)) }
    v(4fr)
    for author in authors { block(spacing: 1em, text(size: size * 1.3, author)) }
    v(1fr)
  },
)

#let page-of(id) = counter(page).at(label(id)).first()
#let leader = box(width: 1fr, inset: (x: 4pt), text(fill: luma(110), repeat(gap: 3pt)[.]))
#let entry(level, id, strong, body) = block(
  width: 100%,
  above: if strong { 1.25em } else { 0.65em },
  below: 0.65em,
  indented(by: (level - 1) * 1.2em, link(label(id), {
    set par(justify: false, hanging-indent: 1.2em)
    set text(weight: if strong { "semibold" } else { "regular" }, hyphenate: false)
    par[#body#if strong { h(1fr) } else { leader }#context box(width: 2em, align(end, str(page-of(id))))]
  })),
)

#let letter(body) = block(sticky: true, above: 1.4em, below: 0.8em, text(size: 1.15em, weight: "semibold", fill: colors.accent, body))
#let term(depth, name, marks, see) = block(spacing: 0.6em, indented(by: depth * 1em, par(hanging-indent: 2em, {
  name
  context for id in marks.dedup(key: page-of) [, #link(label(id), str(page-of(id)))]
  see
})))
#let index(body) = { set par(justify: false); set text(size: 0.92em); columns(2, gutter: 2em, body) }

#let book(body) = {
  set document(title: design.title, author: design.authors, date: none)
  set page(
    width: sheet.width * 1pt,
    height: sheet.height * 1pt,
    margin: (x: sheet.side * 1pt, top: sheet.top * 1pt, bottom: sheet.bottom * 1pt),
    numbering: "1",
    footer: folio,
  )
  set text(font: design.fonts.text, size: size, costs: (hyphenation: 250%))
  set par(justify: true, leading: 0.66em, spacing: 1.15em, justification-limits: (tracking: (min: -0.01em, max: 0.02em)))
  set footnote.entry(separator: line(length: 25%, stroke: hairline), indent: 0pt, gap: 0.6em, clearance: 1.4em)
  show footnote.entry: set par(justify: false, spacing: 0.7em)
  show heading: it => {
    let opens = it.level == 1 and design.form == "book"
    set par(justify: false, leading: 0.5em)
    set text(
      size: size * if opens { 2.2 } else { (1.8, 1.45, 1.2, 1.05, 1, 1).at(it.level - 1) },
      weight: "semibold",
      style: if it.level > 4 { "italic" } else { "normal" },
      fill: if it.level <= 2 { colors.accent } else { luma(20) },
      hyphenate: false,
    )
    if opens { block(sticky: true, width: 100%, inset: (top: size * 4, bottom: size * 1.2), below: size * 2, stroke: (bottom: hairline), it.body) }
    else { block(sticky: true, above: size * if it.level <= 2 { 2.3 } else { 1.7 }, below: size * 0.95, it.body) }
  }
  body
}
