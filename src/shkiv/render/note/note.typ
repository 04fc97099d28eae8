// The look of a PDF note. pdf.py hands the document over as JSON.
#let doc = json(bytes(sys.inputs.data))
#let colour(tone) = rgb(doc.colours.at(tone))
#let hairline = 0.3pt + luma(200)

#let words(pieces) = for piece in pieces {
  if type(piece) == str { piece }
  else if "base" in piece {
    emph(piece.base)
    if piece.subscript != "" { sub(typographic: false, size: 0.75em, piece.subscript) }
  } else if piece.tone == "aside" { text(0.88em, colour("aside"), piece.text) }
  else { text(colour(piece.tone), weight: if piece.tone == "strong" { 700 } else { 600 }, piece.text) }
}

// GOST 2.104: form 2 on the first sheet, form 2a on the others. Lengths are in millimetres.
#let thick = 0.5mm
#let cell(x, y, w, h, body, size: 8pt, side: center, stroke: thick) = place(
  dx: x * 1mm, dy: y * 1mm,
  rect(width: w * 1mm, height: h * 1mm, stroke: stroke, inset: 0.6mm, context {
    let sized(size) = text(size, style: "italic", hyphenate: false, par(leading: 0.35em, body))
    let (wide, high) = ((w - 1.4) * 1mm, (h - 1.2) * 1mm)
    let fits(size) = (
      measure(sized(size), width: wide).height <= high
        and body.split(" ").all(word => measure(text(size, style: "italic", word)).width <= wide)
    )
    let fitting = size
    while fitting > 1pt and not fits(fitting) { fitting *= 0.92 }
    align(side + horizon, sized(fitting))
  }),
)

#let changes(y) = {
  let columns = ((0, 7, "change"), (7, 10, "sheet"), (17, 23, "document"), (40, 15, "signature"), (55, 10, "date"))
  for (x, w, name) in columns {
    cell(20 + x, y, w, 5, "", stroke: 0.2mm)
    cell(20 + x, y, w, 10, "")
    cell(20 + x, y + 10, w, 5, doc.words.at(name))
  }
}

#let first-title-block(sheets) = {
  changes(252)
  for (row, role) in (doc.words.drawn, doc.words.checked, "", doc.words.standards, doc.words.approved).enumerate() {
    cell(20, 267 + 5 * row, 65, 5, "", stroke: 0.2mm)
    cell(20, 267 + 5 * row, 17, 5, role, side: left, stroke: none)
  }
  cell(37, 267, 23, 5, doc.author, side: left, stroke: none)
  for (x, w) in ((20, 17), (37, 23), (60, 15), (75, 10)) { cell(x, 267, w, 25, "") }
  cell(85, 252, 120, 15, doc.number, size: 16pt)
  cell(85, 267, 70, 25, "")
  cell(85, 267, 70, 17, doc.name, size: 13pt, stroke: none)
  cell(85, 284, 70, 8, doc.kind, stroke: none)
  for (x, w, name, value) in ((155, 15, "letter", ""), (170, 15, "sheet", "1"), (185, 20, "sheets", str(sheets))) {
    cell(x, 267, w, 5, doc.words.at(name))
    cell(x, 272, w, 5, value)
  }
  cell(160, 272, 5, 5, "", stroke: 0.2mm)
  cell(155, 277, 50, 15, "")
}

#let next-title-block(sheet) = {
  changes(277)
  cell(85, 277, 110, 15, doc.number, size: 16pt)
  cell(195, 277, 10, 7, doc.words.sheet)
  cell(195, 284, 10, 8, str(sheet), size: 10pt)
}

#let filing-columns = place(dx: 8mm, dy: 292mm, rotate(-90deg, origin: top + left, {
  let x = 0
  for (w, name) in ((25, "original"), (35, "signed"), (25, "replaces"), (25, "duplicate"), (35, "signed")) {
    cell(x, 0, w, 5, doc.words.at(name))
    cell(x, 5, w, 7, "")
    x += w
  }
}))

#let frame = block(width: 100%, height: 100%, {
  set align(top + left)
  cell(20, 5, 185, 287, "")
  filing-columns
  context if here().page() == 1 { first-title-block(counter(page).final().first()) } else { next-title-block(here().page()) }
})

#let footer = context text(8.5pt, colour("aside"))[#doc.number #h(1fr) #counter(page).display("1 / 1", both: true)]

#set document(title: doc.name, author: if doc.author == "" { () } else { doc.author }, date: none)
#set text(font: ("Libertinus Serif", "STIX Two Math", "DejaVu Sans"), size: doc.points * 1pt, lang: doc.lang)
#set page(paper: "a4", ..if doc.framed {
  (margin: (left: 27.5mm, right: 12.5mm, top: 15mm, bottom: 28mm), background: frame)
} else {
  (margin: (left: 25mm, right: 15mm, top: 17mm, bottom: 20mm), footer: footer)
})
#set par(leading: 0.5em, spacing: 0.8em)
#set list(spacing: 0.65em, marker: [–])
#set enum(spacing: 0.65em)
#show math.equation: set text(font: ("STIX Two Math", "Libertinus Serif"))
#show heading.where(level: 1): set text(13pt)
#show heading.where(level: 2): set text(11pt)
#show heading: set block(above: 1.25em, below: 0.6em)

#let equations(rows) = table(
  columns: (doc.phrase * 1mm, 1fr),
  align: left + horizon,
  inset: (x, _) => (y: 3.6pt, left: x * 6pt, right: 0pt),
  stroke: (_, y) => if y > 0 { (top: hairline) },
  ..for row in rows {
    // A box keeps Typst from breaking lines that have been chosen already.
    let lines = row.lines.map(line => box(eval("display(" + line + ")", mode: "math")))
    let formula = {
      show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
      lines.join(linebreak())
      if lines != () and row.after != () { h(1em) }
      words(row.after)
    }
    if row.beside { (words(row.phrase), formula).map(table.cell.with(breakable: false)) }
    else { (table.cell(colspan: 2, breakable: false, { block(below: 5pt, words(row.phrase)); pad(left: 2em, formula) }),) }
  },
)

#let figures-table(it) = block(breakable: it.cells.len() > 20 * it.widths.len(), above: 1.1em, below: 1.1em, {
  if it.caption != "" { block(sticky: true, below: 0.55em, it.caption) }
  set text(0.95em)
  table(
    columns: it.widths.map(width => width * 1fr),
    align: it.align.map(side => horizon + if side == "l" { left } else { right }),
    inset: (x: 4pt, y: 3.6pt),
    stroke: 0.4pt + luma(150),
    fill: (_, y) => if y == 0 and it.head != () { luma(242) },
    ..if it.head != () { (table.header(..it.head.map(words)),) },
    ..it.cells.map(words),
  )
})

// The first sheet's title block is 25 mm taller than the others.
#if doc.framed { place(bottom, float: true, clearance: 0pt, block(height: 25mm)) }

#align(center, {
  block(below: 0.9em, text(17pt, weight: 700, doc.name))
  for line in doc.byline { block(text(11pt, line)) }
})

#for it in doc.blocks {
  if it.is == "heading" { heading(level: it.level, it.text) }
  else if it.is == "paragraph" { par(words(it.text)) }
  else if it.is == "items" { (if it.numbered { enum } else { list })(tight: false, ..it.items.map(words)) }
  else if it.is == "table" { figures-table(it) }
  else if it.is == "equations" { block(above: 0.4em, equations(it.rows)) }
  else {
    block(breakable: false, width: 100%, above: 1.1em, below: 1.1em, align(center, {
      image(bytes(it.svg), format: "svg", width: it.width * 1mm, alt: it.caption)
      block(above: 0.5em, it.caption)
    }))
  }
}
