// A report or a protocol has a cover and contents. Other documents start under their title.

#import "blocks.typ": *
#import "page.typ": letterhead

// Typst hashes all that a function names, and the titles need none of the body.
#let (blocks: body, ..doc) = doc

#let titles(size) = {
  set par(justify: false, leading: 0.5em)
  set text(hyphenate: false)
  block(below: size * 0.7, text(size: size * 0.55, weight: "semibold", fill: accent, doc.kind-name))
  block(below: size * 0.75, text(size: size, weight: "semibold", title(doc.title)))
  block(text(size: size * 0.55, fill: muted, doc.identifier))
}

#let cover = page(header: none, margin: (..margin, top: 24mm), {
  letterhead(height: 17mm, size: 15pt)
  v(2fr)
  block(
    inset: (left: 7mm, y: 2mm),
    stroke: (left: 3pt + accent),
    titles(if doc.title.clusters().len() > 110 { 21pt } else { 26pt }),
  )
  v(2fr)
  set text(size: 10.5pt)
  if doc.cover != () { facts(doc.cover, rules: true) }
  v(6mm)
  blocks(doc.notices)
  v(0.3fr)
})

// Headings are counted in the data. A query finds none in Typst's first pass, and the whole body
// would be laid out again once the page break had appeared.
#let levels = doc.listed-levels
#let contents = if levels.len() > 1 {
  let long = levels.filter(level => level < 3).len() > 36
  // The room for a number. To work it out, Typst would go over the document a third time.
  let indents = (1.8em, 2.7em)
  show outline.entry.where(level: 1): set block(above: if long { 0.6em } else { 0.8em })
  show outline.entry.where(level: 1): set text(weight: "semibold")
  show outline.entry: it => {
    let number = it.prefix()
    if number != none {
      number = box(width: indents.at(it.level - 1), text(fill: muted, weight: "regular", number))
    }
    link(it.element.location(), it.indented(number, it.inner(), gap: 0pt))
  }
  set outline.entry(fill: text(weight: "regular", fill: muted, repeat(".", gap: 0.3em)))
  set par(justify: false, leading: if long { 0.42em } else { 0.52em })
  heading(outlined: false, bookmarked: true, doc.words.contents)
  text(size: if long { 9pt } else { 10pt }, outline(title: none, depth: 2, indent: indents.first()))
  pagebreak(weak: true)
}

#let ending = if doc.end != "" {
  let rule = line(length: 100%, stroke: 0.6pt + accent)
  block(above: 2em, grid(
    columns: (1fr, auto, 1fr),
    column-gutter: 1em,
    align: horizon,
    rule, text(size: small, weight: "semibold", fill: accent, doc.end), rule,
  ))
}

#let report() = {
  cover
  if doc.summary != () and doc.summary.first().kind != "section" {
    heading(outlined: false, bookmarked: true, doc.words.summary)
  }
  blocks(doc.summary)
  contents
  blocks(body)
  ending
}

#let sheet() = {
  block(below: 1.4em, titles(19pt))
  blocks(doc.notices)
  if doc.cover != () { text(size: 10pt, facts(doc.cover, rules: true)) }
  blocks(doc.summary)
  blocks(body)
  ending
}
