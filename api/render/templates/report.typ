// The technical report. It prints the view of api/render/view.py.
#import "sheet.typ": *

#let view = data.view
#let said = view.words

#show: sheet.with(
  title: said.report + ": " + view.title,
  lang: view.lang,
  head: [#shorten(view.title, 85) #h(1fr) #said.at(view.verdict)],
  foot: [Dictamen #view.version · #said.input_hash #raw(shorten(view.input_hash, 17)) · #said.rules_hash #raw(shorten(view.rules_hash, 17))],
)
#set heading(numbering: (..levels) => if levels.pos().len() == 1 { numbering("1.", ..levels) })

#let beside(note) = if note != "" { text(soft, weight: "regular", " (" + note + ")") }
#let named(entry) = entry.title + beside(entry.where)
#let labelled(word, body) = if body != "" { par[*#said.at(word).* #body] }
#let tag(word) = box(stroke: 0.5pt + tones.missing, radius: 2pt, inset: (x: 3pt), outset: (y: 2.5pt), text(8.5pt, tones.missing, weight: "bold", word))
#let assumes(entry) = if entry.assumes != () { aside(said.assumes + ": " + entry.assumed) }
#let steps(lines) = if lines != () {
  block(width: 100%, fill: pale, inset: 6pt, radius: 2pt, {
    set text(9.5pt)
    set par(hanging-indent: 1em, spacing: 0.55em)
    for line in lines { par(line) }
  })
}
#let figures(entry) = if entry.figures != () {
  par(entry.figures.map(((label, figure)) => [#text(soft, label + ":") *#figure*]).join(h(2em)))
}
#let requirement(entry) = [#named(entry) \ #text(8.5pt, soft, entry.citation)]

#text(soft, said.report)
#block(above: 0.8em, below: 1.2em, text(18pt, weight: "bold", view.title))

#let tone = tones.at(view.verdict)
#block(width: 100%, stroke: 0.8pt + tone, fill: tone.lighten(94%), radius: 3pt, inset: 11pt, grid(
  columns: (auto, 1fr), gutter: 11pt, align: horizon,
  mark(view.verdict, size: 28pt),
  [#text(17pt, tone, weight: "bold", said.at(view.verdict)) \ #view.meaning],
))
#if view.notice != "" { block(width: 100%, stroke: 0.6pt + ink, radius: 3pt, inset: 8pt, strong(view.notice)) }
#v(0.4em)
#particulars(view.particulars + ((said.findings, [
  #view.tally.map(((status, count)) => box[#mark(status) #said.at(status) *#count*]).join(h(1.1em))
]),))
#v(0.2em)
#aside[#said.tally. \ #said.who_decides]

#if view.failures != () [= #said.failures]
#for (number, entry) in view.failures.enumerate(start: 1) {
  block(width: 100%, breakable: is-long(entry), stroke: hairline, radius: 3pt, inset: 9pt, {
    par[#text(11pt, tones.fail, weight: "bold")[#number. #named(entry)] \ #text(9.5pt, weight: "bold", entry.citation)]
    par(entry.message)
    figures(entry)
    steps(entry.steps)
    if entry.answered != "" { par(emph(entry.answered)) }
    labelled("remedy", entry.remedy)
    if entry.reading != "" { par(aside(said.reading + ": " + entry.reading)) }
    assumes(entry)
  })
}

#if view.gaps != () {
  [= #said.gaps]
  listing((2fr, 3fr), (said.needed_for, said.lacks), view.gaps.map(gap => row(gap,
    gap.entries.map(entry => requirement(entry) + if entry.message != "" [ \ #entry.message]).join(parbreak()),
    list(..gap.fields.map(field => [#field.label #box(raw(field.path))])),
  )))
}

#let choice(word, ticked) = box[#box(width: 8pt, height: 8pt, baseline: 1pt, stroke: 0.5pt + ink, if ticked { place(center + horizon, text(8pt, font: "DejaVu Sans Mono", "✕")) }) #word]
#if view.checklist != () {
  [= #said.checklist]
  block(sticky: true, aside(said.checklist_intro))
}
#for group in view.checklist {
  block(width: 100%, fill: pale, inset: 5pt, above: 1.1em, below: 0.2em, sticky: true, heading(level: 2, numbering: none, group.document))
  table(columns: (1fr, auto), inset: (x: 5pt, y: 5pt), ..group.entries.map(entry => row(entry,
    {
      set text(10pt)
      set par(spacing: 0.55em)
      par[*#named(entry)* #if entry.blocking { tag(said.blocking) } #h(0.3em) #box(text(8.5pt, soft, entry.citation))]
      par(entry.message)
      if entry.contrasts { figures(entry) }
      if entry.answered != "" { par(emph(entry.answered)) }
    },
    text(9.5pt, choice(said.yes, entry.answer == true) + h(0.8em) + choice(said.no, entry.answer == false)),
  )).flatten())
}

#if view.near_misses != () {
  [= #said.near_misses]
  listing((3fr, 1fr, 1fr, auto), (said.requirement, said.provided, said.limit, said.margin),
    view.near_misses.map(near => (requirement(near), near.provided, near.required, near.margin)))
}

#if data.plots != () {
  [= #said.plots]
  grid(columns: (1fr, 1fr), gutter: 14pt, ..data.plots.map(plot => block(breakable: false, {
    text(10pt, weight: "bold", plot.title)
    let svg = plot.svg.replace("<svg ", "<svg font-family=\"Libertinus Serif\" ", count: 1)
    block(spacing: 4pt, image(bytes(svg), format: "svg", width: 100%, alt: plot.title))
    text(9pt, soft, plot.caption)
  })))
}

#if view.values != () {
  [= #said.values]
  listing((5fr, 4fr, 4fr), (said.quantity, said.value, said.citation), view.values.map(value => (
    value.title + beside(value.symbol),
    [#value.figure #if value.assumed { tag(said.assumed) }],
    text(8.5pt, soft, value.citation),
  )))
}

#if view.by_storey != () {
  [= #said.by_storey]
  let (names, ..columns) = view.by_storey
  let size = if columns.len() > 7 { 8pt } else { 9.5pt } // so that a figure and its unit fit on a line
  listing((auto,) + (1fr,) * columns.len(), view.by_storey.map(column => text(8.5pt, column.heading)),
    names.cells.map(name => shorten(name, 16)).zip(..columns.map(column => column.cells.map(text.with(size)))))
}

#if view.assumptions != () {
  [= #said.assumptions]
  enum(numbering: "1.", spacing: 0.7em, tight: false, ..view.assumptions)
}

#if view.passes != () {
  [= #said.passes]
  listing((5fr, 2fr, 3fr), (said.requirement, said.provided, said.reference), view.passes.map(entry => (
    [#requirement(entry) #if entry.assumes != () { text(8.5pt, soft)[· #said.assumptions #entry.assumed] }],
    entry.provided,
    entry.required,
  )))
}

#if view.inapplicable != () {
  [= #said.inapplicable]
  set text(8.5pt)
  par(view.inapplicable.map(entry => [#named(entry) #text(soft)[(#entry.citation)]]).join([; ]) + [.])
}

#if data.workings != () [= #said.workings]
#for node in data.workings {
  block(breakable: is-long(node), above: 1em, {
    set text(9.5pt)
    par[*#node.title#beside(node.symbol)#if node.figure != "" [: #node.figure]* #h(0.3em) #box(text(8.5pt, soft, node.citation))]
    pad(left: 1em, {
      set par(hanging-indent: 1em, spacing: 0.55em)
      for line in node.steps { par(line) }
      if node.reading != "" { par(text(soft, said.reading + ": " + node.reading)) }
    })
  })
}

#block(breakable: false, above: 1.5em)[
  = #said.scope
  *#said.who_decides* #said.unreviewed #said.not_checked
  #v(0.3em)
  #particulars((
    (said.version, "Dictamen " + view.version),
    (said.input_hash, raw(view.input_hash)),
    (said.rules_hash, raw(view.rules_hash)),
  ))
]
