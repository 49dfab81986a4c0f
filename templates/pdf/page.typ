// What every page carries: the institute, its form number, any mark, and "page n of N".

#import "style.typ": *

// Typst hashes all that a function names, and a page needs none of the document's body.
#let (blocks: _, ..doc) = doc

// The header and footer are styles. If a function in them held `doc`, no two documents would have
// the same styles, and Typst could reuse nothing that it laid out for an earlier one.
#let logo(height, file: doc.logo) = if file != none {
  context {
    let natural = measure(image(file))
    let width = calc.min(height * (natural.width / natural.height), 4 * height)
    pdf.artifact(image(file, width: width))
  }
}

#let mark = if doc.mark != "" {
  let colour = outcome-colour("questionable")
  place(top + center, dy: 7mm, block(
    width: 100% - 2 * margin.x,
    inset: (y: 4.5pt),
    fill: tints.questionable,
    stroke: 0.6pt + colour,
    text(size: 11pt, weight: "bold", fill: colour.darken(20%), upper(doc.mark)),
  ))
}

#let form = text(size: 8.5pt, fill: muted, doc.form.map(line => [#line]).join(linebreak()))

#let letterhead(height: 8mm, size: 10pt) = {
  set par(justify: false, leading: 0.4em)
  grid(
    columns: (auto, 1fr, auto),
    column-gutter: (if doc.logo == none { 0pt } else { height * 0.35 }, 5mm),
    align: (horizon, horizon, right + horizon),
    logo(height), text(size: size, weight: "semibold", fill: accent, hyphenate: false, doc.issuer), form,
  )
}

#let header = block(inset: (bottom: 5pt), stroke: (bottom: 0.6pt + accent), letterhead())

#let footer = context {
  import "style.typ": doc
  set text(size: 8.5pt, fill: muted)
  set par(justify: false)
  let page-of = doc
    .words
    .page
    .replace("{page}", str(counter(page).get().first()))
    .replace("{pages}", str(counter(page).final().first()))
  let participant = if not doc.identifier.ends-with("/" + doc.participant) { doc.participant }
  grid(
    columns: (1fr, auto),
    column-gutter: 5mm,
    inset: (top: 6pt),
    grid.hline(stroke: hairline),
    (doc.kind-name, doc.identifier, participant).filter(it => it != none).join(" · "), page-of,
  )
}
