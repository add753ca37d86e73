// Renders the blocks of `blocks.py`. Every text arrives as a string, and is never evaluated.
#let report = json(bytes(sys.inputs.report))
#let words = report.words

#let grey = luma(85)
#let rule = 0.4pt + luma(190)
#let alert = rgb("#b02a37")
#let pale-alert = rgb("#f8dfe1")

#let clipped(line, most) = {
  let letters = line.replace("\n", " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() }
}

#set document(title: report.title + ": " + report.subject)
#set text(font: "Libertinus Serif", size: 10pt, lang: report.language, number-width: "tabular")
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 15mm, top: 25mm, bottom: 20mm),
  header: {
    set text(size: 8pt, fill: grey)
    grid(
      columns: (1fr, auto),
      inset: (x, y) => (bottom: 4pt, left: x * 1em),
      align: bottom,
      stroke: (bottom: rule),
      clipped(report.subject, 75), report.state,
    )
  },
  footer: context {
    set text(size: 8pt, fill: grey)
    grid(
      columns: (1fr, auto),
      column-gutter: 1em,
      [traglast · #report.title · #report.basis],
      [#words.page #counter(page).display() #words.of#counter(page).final().first()],
    )
  },
)
#set heading(numbering: "1.1")
#show heading: set block(above: 1.4em, below: 0.7em)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 3): set text(size: 9.5pt)
#set table(stroke: (x, y) => (bottom: rule), inset: (x: 4pt, y: 3pt))
#set table.cell(breakable: false)
#show table: set text(size: 9pt, hyphenate: true)
#set list(spacing: 0.75em)
// A number stays with its unit.
#show regex("−?[\d,.]+ (kNm/m|kN/m[²³]?|N/mm²|(kNm|kN|mm|m)\b)"): box
// A name without spaces must not run off the page.
#show regex("[^\s]{40,}"): word => word.text.clusters().map(box).join()

#let typeset(formula) = for span in formula.spans {
  if span.level == "sub" { sub(typographic: false, size: 0.75em, span.text) } else if span.level == "super" {
    super(typographic: false, size: 0.75em, span.text)
  } else { span.text }
}

#let head(..cells) = table.header(..cells.pos().map(cell => table.cell(stroke: (bottom: 0.7pt), strong(cell))))

#let facts(rows) = table(
  columns: (2fr, 3fr),
  ..rows.map(((title, value)) => (text(fill: grey, title), table.cell(breakable: value.len() > 500, value))).flatten(),
)

#let paragraph(it) = if it.style == "verdict" {
  block(width: 100%, inset: 9pt, stroke: 1pt, sticky: true, text(size: 15pt, strong(it.text)))
} else if it.style == "alert" {
  block(width: 100%, inset: 6pt, spacing: 6pt, fill: pale-alert, stroke: (left: 2pt + alert), strong(it.text))
} else if it.style == "note" { par(text(size: 8.5pt, fill: grey, it.text)) } else { par(it.text) }

#let plain-table(it) = {
  show table: set text(size: 8.5pt)
  show table: body => block(breakable: it.rows.len() > 15 or it.rows.flatten().join().len() > 1500, body)
  table(
    columns: it.columns.map(column => if column.width == 0 { auto } else { column.width * 1fr }),
    align: it.columns.map(column => if column.numeric { right } else { left }),
    head(..it.columns.map(column => column.title)),
    ..it.rows.flatten(),
  )
}

#let factors(matrix) = {
  let cell(it) = table.cell(
    fill: if it.fails { pale-alert },
    if it.governs { underline(offset: 1.5pt, strong(it.text)) } else { it.text },
  )
  let row(it) = (it.title, ..it.cells.map(cell))
  let count = matrix.load_models.len()
  let rows = matrix.methods.map(method => 1 + method.rows.len()).sum(default: 0)
  show table: set text(size: 8pt)
  show table: it => block(breakable: rows > 40, sticky: true, it)
  table(
    columns: (1fr, ..(9.2mm,) * count),
    align: (left, ..(right + horizon,) * count),
    inset: (x: 2.5pt, y: 2.6pt),
    head(words.check, ..matrix.load_models),
    ..matrix.results.map(it => (strong(it.title), ..it.cells.map(each => cell((..each, text: strong(each.text)))))).flatten(),
    ..matrix.methods
      .map(method => (
        table.header(level: 2, repeat: false, table.cell(colspan: count + 1, fill: luma(240), emph(method.title))),
        ..method.rows.map(row),
      ))
      .flatten(),
  )
  paragraph((style: "note", text: matrix.note))
}

#let level(step) = if step.formula.spans == () { top } else { bottom }

#let step-row(step) = (
  typeset(step.symbol),
  if step.formula.spans != () {
    set par(hanging-indent: 0.9em, spacing: 0.65em)
    par[\= #typeset(step.formula)]
    par[\= #typeset(step.numbers)]
  },
  table.cell(align: right + level(step), [\= #strong(step.value)]),
  table.cell(align: level(step), inset: (left: 0pt), step.unit),
  {
    set text(size: 7.5pt)
    set par(leading: 0.45em)
    step.meaning
    if step.meaning != "" and step.source != "" { linebreak() }
    text(fill: grey, step.source)
  },
)

#let calculation(check) = block(breakable: check.steps.len() > 8, {
  block(sticky: true, {
    set text(size: 9pt)
    let rows = (
      (words.place, check.place),
      (words.position, check.position),
      (words.forces, check.forces),
      ("", check.details),
      (words.utilisation, check.utilisation),
      (words.factor, strong(check.factor + if check.fails { " < 1" })),
    )
    grid(
      columns: (auto, 1fr),
      gutter: 0.65em,
      ..rows.filter(row => row.last() != "").map(((title, value)) => (text(fill: grey, title), value)).flatten(),
    )
  })
  table(columns: (auto, 1fr, auto, 13mm, 52mm), table.hline(stroke: 0.7pt), ..check.steps.map(step-row).flatten())
  set text(size: 8pt)
  set par(spacing: 0.8em)
  if check.legend != () {
    par(check.legend.map(it => [#strong(typeset(it.symbol))~#it.meaning#if it.unit != "" [~\[#it.unit\]]]).join("; "))
  }
  for note in check.notes { par(emph(note)) }
})

#let signatures(labels) = block(breakable: false, grid(
  columns: (1fr,) * labels.len(),
  column-gutter: 12mm,
  ..labels.map(label => stack(spacing: 4pt, v(18mm), line(length: 100%, stroke: 0.5pt), text(size: 8pt, label))),
))

#let holds(section, kind) = section.blocks.any(it => it.kind == kind)

#let render(blocks) = for (index, it) in blocks.enumerate() {
  if it.kind == "heading" {
    heading(level: it.level, outlined: false, numbering: if it.level == 2 { "1.1" }, it.text)
  } else if it.kind == "paragraph" {
    block(sticky: index + 1 < blocks.len(), spacing: 0.9em, paragraph(it))
  } else if it.kind == "items" {
    list(..it.items)
  } else if it.kind == "facts" {
    facts(it.rows)
  } else if it.kind == "table" {
    plain-table(it)
  } else if it.kind == "factors" {
    factors(it.matrix)
  } else if it.kind == "figure" {
    block(breakable: false, {
      image(bytes(it.svg), format: "svg", width: 100%, alt: it.caption)
      paragraph((style: "note", text: it.caption))
    })
  } else if it.kind == "calculation" {
    calculation(it.check)
  } else if it.kind == "signatures" {
    signatures(it.labels)
  } else {
    panic("Unknown kind of block: " + it.kind)
  }
}

#block(below: 0.8em, text(size: 20pt, strong(report.title)))
#block(below: 1.2em, text(size: 13pt, report.subject))
#render(report.opening)

// Only a report that holds a calculation is long enough to need them.
#if report.sections.any(section => holds(section, "calculation")) {
  block(breakable: false, outline(title: words.contents, depth: 1))
  pagebreak()
}

#for section in report.sections {
  if holds(section, "calculation") { pagebreak(weak: true) }
  show: body => if holds(section, "signatures") { block(breakable: false, above: 1.8em, body) } else { body }
  heading(level: 1, section.title)
  render(section.blocks)
}
