// The look of everything that is printed. The other templates, and instructors' own, only say what goes where.
//
// A grid sets each cell twice, and a grid in a grid four times, so what a paper has many of uses one grid or none.

#import "fitting.typ": is-measured, text-column, together, wide-table

#let label-width = 12mm
#let marks-width = 11mm
#let hairline = 0.45pt

// Without the last two, their scripts would fall back to the maths font, which cannot join their letters.
#let fonts = ("Libertinus Serif", "Noto Serif Devanagari", "Noto Naskh Arabic")

// A name or an id, set in its own direction and apart from its neighbours, whose order it would otherwise change.
#let isolate(body) = {
  let typed = body.at("text", default: "")
  if typed.len() == typed.codepoints().len() { return body }
  // The script's own font comes first, so that it also sets the joiners between its letters.
  let font = if typed.contains(regex("\p{Arabic}")) { fonts.at(2) } else if typed.contains(regex("\p{Devanagari}")) { fonts.at(1) } else { fonts.at(0) }
  let is-rtl = typed.contains(regex("^\P{L}*[\p{Arabic}\p{Hebrew}\p{Syriac}\p{Thaana}]"))
  box(text(font: (font, ..fonts), top-edge: 0.66em, dir: if is-rtl { rtl } else { ltr }, body))
}

#let student(id, name) = [#isolate(id)#h(1em)#isolate(name)]

#let sheet(title: "", paper: "a4", owner: [], paging: true, body) = {
  set document(title: title, date: none)
  set text(font: fonts, size: 11pt, lang: "en", region: "gb")
  set par(leading: 0.6em, spacing: 0.85em)
  set page(
    paper: paper,
    margin: (left: 18mm, right: 14mm, top: 16mm, bottom: 20mm),
    footer: [#block(text(size: 9pt, grid(
      columns: (1fr, auto),
      inset: (top: 5pt),
      stroke: (top: hairline),
      context query(<flyball-owner>).first().value,
      if paging { context [Page #counter(page).display() of #counter(page).final().first()] },
    )))<flyball-footer>],
  )
  show math.equation: set text(size: 0.96em)
  // A unit such as J/mm² would otherwise break at its slash.
  show regex("[^ ]+\u{a0}[^ /]+/[^ ]+"): box
  show table: wide-table
  show heading: set text(size: 12pt)
  // Typst reuses what it has set only under the same styles. So the footer, which is a style, must not hold the owner.
  [#metadata(owner)<flyball-owner>]
  body
}

#let drawing(figure) = image(bytes(figure.svg), format: "svg", alt: figure.alt, width: figure.width)

#let masthead(logo: none, institution: none, title: [], subtitle: none, facts: ()) = {
  align(center, {
    if logo != none { block(below: 0.9em, drawing(logo)) }
    if institution != none { block(below: 0.8em, smallcaps(text(size: 12pt, institution))) }
    block(below: 0.7em, text(size: 16pt, weight: "bold", title))
    if subtitle != none { block(text(size: 12pt, subtitle)) }
  })
  block(above: 1.1em, below: 0pt, width: 100%, inset: (y: 6pt), stroke: (top: 0.9pt, bottom: hairline), facts.join(h(1fr)))
}

#let blank(width) = box(width: width, stroke: (bottom: hairline))

#let candidate(body) = block(above: 0pt, width: 100%, inset: (top: 8pt, bottom: 7pt), stroke: (bottom: 0.9pt), body)

#let notice(body) = block(text(size: 10pt, body))

#let section(title: none, rule: none) = block(sticky: true, above: 1.4em, below: 0.9em, width: 100%, align(center, {
  if title != none { heading(title) }
  if rule != none { block(above: 0.6em, emph(rule)) }
}))

#let either = block(sticky: true, above: 1.1em, below: 0pt, width: 100%, align(center, strong[OR]))

#let in-margin(marks) = if marks != none { text(size: 10pt)[[#marks]] }

// A label, its text, and marks in the margin.
#let row(label, marks, body, align: top) = grid(
  columns: (label-width, 1fr, marks-width),
  align: (left + align, left + align, right + align),
  label, text-column(body), in-margin(marks),
)

// The statement of a question. It never parts from its figure, nor from what is first asked.
#let statement(label, figure: none, body) = together(sticky: true, above: 0pt, below: 0.7em, if figure == none {
  row(strong(label), none, body)
} else {
  block(width: 100%, inset: (left: label-width, right: marks-width), {
    place(dx: -label-width, strong(label))
    if figure.width > 80mm {
      text-column(body + align(center, drawing(figure)))
    } else if is-measured {
      grid(columns: (1fr, figure.width), column-gutter: 5mm, text-column(body), drawing(figure))
    } else {
      stack(dir: ltr, spacing: 5mm, text-column(width: 100% - 5mm - figure.width, body), drawing(figure))
    }
  })
})

#let question(whole: true, body) = (if whole { together } else { block })(above: 1.6em, width: 100%, body)

#let answer-box(width, unit) = grid(
  columns: (width, 15mm),
  align: left + horizon,
  rect(width: 100%, height: 7.5mm, stroke: hairline), pad(left: 1.5mm, text(size: 10pt, unit)),
)

#let part(label, marks, body, ..place) = together(above: 0.45em, below: 0.45em, row(label, marks, body, ..place))

// With no `room`, a part is answered in a booklet, and has no box or ruled lines.
#let number-part(label, marks, unit, ask, room: true) = if room {
  together(above: 0.45em, below: 0.45em, grid(
    columns: (label-width, 1fr, 32mm, 15mm, marks-width),
    align: (left + horizon,) * 4 + (right + horizon,),
    label,
    text-column(inset: (y: 0.25em, right: 4mm), ask),
    rect(width: 100%, height: 7.5mm, stroke: hairline),
    grid.cell(inset: (left: 1.5mm), text(size: 10pt, unit)),
    in-margin(marks),
  ))
} else {
  pad(y: 0.15em, part(label, marks, [#ask #if unit.at("text", default: "") != "" { box(text(size: 10pt)[(in #unit)]) }]))
}

// Short options share a line, and long ones have a line each.
#let option-list(options) = context {
  let items = options.map(((letter, body)) => box(width: 7mm)[(#letter)] + body)
  if options.map(((_, body)) => measure(body).width + 13mm).sum() < 116mm {
    items.join(h(6mm))
  } else {
    for item in items { block(spacing: 0.6em, inset: (left: 7mm), h(-7mm) + item) }
  }
}

#let choice-part(label, marks, several, ask, room: true, ..options) = {
  let beside = if room { 33mm } else { 4mm }
  let margin = {
    if room { place(top + right, dx: beside, answer-box(14mm, emph(if several [letters] else [letter]))) }
    place(top + right, dx: beside + marks-width, in-margin(marks))
  }
  together(width: 100%, inset: (y: 0.2em, left: label-width, right: beside + marks-width), {
    place(dx: -label-width, label)
    // It is read last, but would then stand on the last page of a part that has to be broken.
    if is-measured { margin }
    text-column({
      ask
      if several { emph[ Choose all that apply.] }
      block(above: 0.7em, option-list(options.pos()))
    })
    if not is-measured { margin }
  })
}

#let written-part(label, marks, lines, ask, room: true) = pad(y: 0.3em, part(label, marks, {
  ask
  if room {
    block(above: 0pt, grid(columns: 1fr, rows: (7.5mm,) * lines, stroke: (bottom: (thickness: hairline, dash: "dotted"))))
  }
}))

// It needs no room, so it never starts a page: under a full one it stands in the gap above the footer.
#let closing = {
  place(center, dy: 2.8mm, text(size: 10pt, emph[End of paper]))
  v(8mm)
}

#let answers(..keys) = {
  block(sticky: true, above: 2em, width: 100%, inset: (top: 8pt), stroke: (top: 0.9pt), align(center, heading[Answers]))
  text(size: 10pt, grid(
    columns: (label-width, 1fr) * 4,
    row-gutter: 0.8em,
    ..keys.pos().map(((label, key)) => (strong(label), key)).flatten(),
  ))
}

// Solutions

#let indented(body, breakable: true, ..place) = (if breakable { block } else { together })(
  inset: (left: label-width), width: 100%, ..place, text(size: 10pt, body),
)

// The words of a working write a symbol as ω_n. A pattern takes megabytes, so it is made here and not at each use.
#let lowered-symbol = regex("\\b\\p{L}_[\\p{L}\\d]+")
#let with-symbols(body) = {
  show lowered-symbol: it => {
    let (base, lowered) = it.text.split("_")
    $attach(italic(#base), b: #lowered)$
  }
  body
}

#let subheading(body) = indented(strong(with-symbols(body)), sticky: true, above: 1.1em, below: 0.6em)

#let remark(body) = indented(emph(with-symbols(body)), sticky: true, above: 0.8em, below: 0.6em)

#let given(..values) = indented(breakable: false, grid(
  columns: (auto, 1fr) * 2,
  column-gutter: 3mm,
  row-gutter: 0.65em,
  ..values.pos().map(((label, value, wide)) => (label, grid.cell(colspan: if wide { 3 } else { 1 }, text-column(value)))).flatten(),
))

// What a step is, beside its chain of equals signs. A chain too long for the line breaks before an equals sign.
#let step(about, ..links) = indented(breakable: false, above: 0.75em, below: 0.75em, grid(
  columns: (50mm, 1fr),
  column-gutter: 4mm,
  align: horizon,
  par(leading: 0.45em, text(size: 9.5pt, with-symbols(about))),
  text-column({
    set text(top-edge: "bounds", bottom-edge: "bounds")
    set par(leading: 0.7em, hanging-indent: 6mm)
    let (first, ..rest) = links.pos()
    (box($display(first)$), ..rest.map(link => box($display(= link)$))).join[ ]
  }),
))

#let numbers(heads, ..cells) = indented(breakable: false, align(center, table(
  columns: heads.len(),
  align: right,
  inset: (x: 6pt, y: 3pt),
  stroke: none,
  table.hline(stroke: hairline),
  table.header(..heads.map(((symbol, unit)) => [#symbol \ #text(size: 9pt, unit)])),
  table.hline(stroke: hairline),
  ..cells,
  table.hline(stroke: hairline),
)))

// As many side by side as fit.
#let diagrams(..figures) = if figures.pos() != () {
  indented(above: 1.2em, align(center, par(leading: 4mm, figures.pos().map(figure => box(drawing(figure))).join(h(8mm, weak: true) + sym.zws))))
}

#let solved-part(label, marks, ask, answer, accepted: none) = pad(y: 0.15em, part(label, marks, grid(
  columns: (1fr, 48mm),
  column-gutter: 4mm,
  text-column(ask), text-column[#answer #if accepted != none { text(size: 9pt, accepted) }],
)))

#let explanation(body) = pad(right: marks-width, indented(text-column(body), above: 0.6em, below: 0.8em))

#let rubric(most: none, ..points) = explanation({
  if most != none { emph[Any of these points, up to #most marks:] }
  list(..points.pos().map(((point, marks)) => [#point #h(1fr) (#marks)]))
})

// Each part's label, verdict and marks, read down three columns.
#let at-a-glance(..parts) = if parts.pos() != () {
  let column(parts) = grid(columns: (9mm, 1fr, auto), row-gutter: 0.55em, align: (left, left, right), ..parts.flatten())
  let columns = parts.pos().chunks(calc.ceil(parts.pos().len() / 3)).map(column)
  block(above: 0pt, inset: (y: 8pt), stroke: (bottom: 0.9pt), text(size: 9pt, grid(columns: (1fr,) * 3, column-gutter: 9mm, ..columns)))
}

// What one student answered, and what became of it.
#let marked(typed: none, read-as: none, slip: none, marks: none, counted: true, verdict, reason) = indented(above: 0.6em, below: 1em, (
  if typed != none and typed.at("text", default: "").len() > 200 { block } else { together }
)(
  width: 100%,
  inset: 6pt,
  fill: luma(242),
  {
    set par(spacing: 0.6em)
    grid(
      columns: (1fr, auto),
      [*#verdict*#if slip != none [ (slip: #slip)]],
      [#if not counted { emph[not counted in the total#h(1em)] }*#marks*],
    )
    if typed != none { par[You answered: #typed #if read-as != none [#h(1em)_read as_ #read-as]] }
    par(reason)
  },
))

// The marking scheme and the slips

// One paper's keys, each of which is one or three ninths of the line wide.
#let keys(owner, ..cells) = block(breakable: cells.pos().len() > 90, width: 100%, above: 0pt, below: 0pt, inset: (y: 5pt), stroke: (top: hairline), {
  set text(size: 9pt)
  block(sticky: true, below: 0.7em, strong(owner))
  let (placed, column) = ((), 0)
  for (label, key, range, width) in cells.pos() {
    // A wide one starts at a third of the line, so that numbers stand in columns.
    let gap = calc.rem(9 - column, width)
    let answer = if range != none [#strong(key) #box[(#range)]] else if width == 1 { strong(key) } else { key }
    placed += ([],) * gap + (grid.cell(colspan: width, inset: (left: 8mm), h(-8mm) + box(width: 8mm, label) + answer),)
    column = calc.rem(column + gap + width, 9)
  }
  grid(columns: (1fr,) * 9, row-gutter: 0.6em, ..placed)
})

#let slips(title, called, ..students) = grid(
  columns: (1fr, 1fr),
  inset: (x: 6mm),
  stroke: (thickness: hairline, dash: "dashed"),
  ..students.pos().map(((id, name, code)) => grid.cell(breakable: false, grid(
    columns: (0pt, 1fr),
    align: horizon,
    block(height: 42mm),
    pad(y: 3mm, {
      block(text(size: 9pt, title))
      block(strong(isolate(name)))
      grid(
        columns: (24mm, 1fr),
        row-gutter: 0.8em,
        called, strong(isolate(id)),
        [Access code], text(font: "DejaVu Sans Mono", size: 13pt, code),
      )
      block(text(size: 9pt)[Keep this code to yourself.])
    }),
  ))),
)
