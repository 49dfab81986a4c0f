#import "style.typ": *

// Typst hashes all that a function names, so these two keep the whole document out of it.
#let (outcomes, words, ..) = doc

// An outcome's shape is a character, so that it is copied and searched along with its score.
#let sign(outcome) = {
  let look = outcomes.at(outcome)
  let glyph = (circle: "●○", diamond: "◆◇", x: "✖✖", square: "■□", line-ew: "––")
  text(
    font: "DejaVu Sans",
    size: 0.78em,
    style: "normal",
    fill: outcome-colour(outcome),
    baseline: -0.04em,
    glyph.at(look.shape).clusters().at(int(look.hollow)),
  )
}

#let anchored(name) = if name != "" [#metadata(none)#label("at:" + name)]
#let linked(to, body) = link(if "url" in to { to.url } else { label("at:" + to.anchor) }, body)
#let breakable(word) = word.clusters().map(box).join()

// The equations' font is a little larger than the text's.
#let formula(it) = box(
  baseline: it.depth * 0.93em,
  image(bytes(it.svg), format: "svg", width: it.width * 0.93em, alt: it.alt),
)

#let inlines(parts) = [#for it in parts {
  if type(it) == str {
    it
  } else if it.kind == "variable" {
    text(style: "italic", it.text)
  } else if it.kind == "sub" {
    // Typst could not reuse a table's heading that held its own `sub`, since each has a location.
    text(size: 0.72em, baseline: 0.236em, inlines(it.content))
  } else if it.kind == "super" {
    super(typographic: false, size: 0.72em, baseline: -0.36em, inlines(it.content))
  } else if it.kind == "strong" {
    strong(inlines(it.content))
  } else if it.kind == "emphasis" {
    emph(inlines(it.content))
  } else if it.kind == "verbatim" {
    text(font: ("DejaVu Sans Mono", ..fonts), size: 0.8em, hyphenate: false, inlines(it.content))
  } else if it.kind == "long" {
    breakable(it.text)
  } else if it.kind == "formula" {
    formula(it)
  } else if it.kind == "link" {
    linked(it.to, text(fill: accent, inlines(it.content)))
  } else if it.kind == "code" {
    box(inlines(it.content))
  } else if it.kind == "verdict" {
    sign(it.outcome)
    "\u{a0}"
    text(fill: outcome-colour(it.outcome), hyphenate: false, it.text)
  } else if it.kind == "foreign" {
    text(lang: it.language, style: "italic", inlines(it.content))
  }
}]

#let caption(it, continued: false) = {
  set text(size: small + 0.5pt)
  set par(justify: false)
  if it.label != "" { text(weight: "semibold", fill: accent, it.label + ". ") }
  inlines(it.caption)
  if continued { text(style: "italic", " (" + words.continued + ")") }
}
