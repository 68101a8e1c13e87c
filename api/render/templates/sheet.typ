// The page, type and small parts that every paper shares: `#import "sheet.typ": *`, `#show: sheet.with(..)`.

#let data = json(bytes(sys.inputs.data))

#let ink = rgb("#1b2430")
#let soft = rgb("#515c6b")
#let hairline = 0.4pt + rgb("#c3cad3")
#let pale = rgb("#f2f4f7")
#let tones = (
  fail: rgb("#b3261e"), fails: rgb("#b3261e"),
  missing: rgb("#8a5a00"), incomplete: rgb("#8a5a00"),
  pass: rgb("#1e6b3a"), complies: rgb("#1e6b3a"),
  review: rgb("#1d4f91"), not_applicable: soft,
)

// `head` runs at the top from the second page on; `foot` at the bottom of each, beside its number.
#let sheet(title: "", lang: "es", head: none, foot: none, body) = {
  set document(title: title, date: none)
  set text(font: "Libertinus Serif", size: 10.5pt, fill: ink, lang: lang, number-type: "lining")
  set par(leading: 0.55em, spacing: 0.75em)
  set page(
    paper: "a4",
    margin: (x: 22mm, top: 24mm, bottom: 24mm),
    header: context if counter(page).get().first() > 1 { text(8.5pt, soft, head) },
    footer: context {
      set text(8.5pt, soft)
      let numbers = (counter(page).get().first(), counter(page).final().first()).map(str)
      let label = if lang == "es" { "Página " + numbers.join(" de ") } else { "Page " + numbers.join(" of ") }
      block(width: 100%, stroke: (top: hairline), inset: (top: 5pt), grid(columns: (1fr, auto), gutter: 1em, foot, label))
    },
  )
  show heading.where(level: 1): it => block(
    width: 100%, above: 1.5em, below: 0.8em, sticky: true, stroke: (bottom: 0.8pt + ink), inset: (bottom: 4pt),
    text(13pt, it),
  )
  show heading.where(level: 2): set text(10.5pt)
  show raw: set text(font: "DejaVu Sans Mono", size: 7.5pt, fill: soft)
  set table(stroke: (_, _) => (bottom: hairline), inset: (left: 0pt, right: 8pt, y: 4.5pt))
  set table.cell(breakable: false)
  body
}

// What is kept on one page must fit on one: typst would cut the rest off. A line break in a text
// takes as much room as a full line, and each entry of a list a part of one.
#let is-long(part) = json.encode(part, pretty: false).replace("\\n", " " * 100).replace("\",\"", " " * 40).len() > 2500
#let row(part, ..cells) = cells.pos().map(cell => table.cell(breakable: is-long(part), cell))

#let aside(body) = text(9.5pt, soft, body)

// A status is a shape as well as a colour.
#let mark(status, size: 9pt) = {
  let sign = (fail: "✕", fails: "✕", missing: "!", incomplete: "!", pass: "✓", complies: "✓", review: "?", not_applicable: "–")
  box(baseline: 15%, circle(radius: size / 2, fill: tones.at(status), inset: 0pt, place(
    center + horizon, text(size * 0.8, white, font: "DejaVu Sans Mono", weight: "bold", sign.at(status)),
  )))
}

// Labels beside their texts, from (label, text) pairs.
#let particulars(pairs) = grid(
  columns: (auto, 1fr), column-gutter: 1.2em, row-gutter: 0.6em,
  ..pairs.map(((label, value)) => (text(soft, label), value)).flatten(),
)

#let listing(columns, heads, rows) = {
  set text(9.5pt)
  table(columns: columns, table.header(..heads.map(head => text(soft, head))), ..rows.flatten())
}

#let shorten(string, most) = {
  let letters = string.clusters()
  if letters.len() > most { letters.slice(0, most - 1).join() + "…" } else { string }
}
