#import "inlines.typ": *

#let svg(source, ..settings) = image(bytes(source), format: "svg", ..settings)

#let chart(it) = {
  set text(size: 9pt)
  set par(justify: false)
  set block(spacing: 3pt)
  block(text(weight: "semibold", it.y))
  svg(it.svg, width: 100%, alt: it.summary)
  set align(center)
  block(above: 1pt, text(weight: "semibold", it.x))
  block(above: 7pt, it
    .legend
    .map(((name, swatch)) => box({
      box(baseline: 2.5pt, pdf.artifact(svg(swatch, height: 10.5pt)))
      h(3pt)
      name
    }))
    .join(h(1.1em, weak: true) + " "))
}

// The stops run along each row and turn back at its end, so that every arrow joins two neighbours.
#let route(it) = {
  set text(size: small, hyphenate: false)
  set par(justify: false, leading: 0.45em)
  let across = calc.clamp(it.stops.len(), 1, if it.stops.len() == 5 { 5 } else { 4 })
  let arrow(x, y, glyph) = grid.cell(x: x, y: y, inset: 3pt, text(fill: accent, size: 12pt, glyph))
  let cells = for (index, (name, detail, pilot)) in it.stops.enumerate() {
    let (row, step) = (calc.quo(index, across), calc.rem(index, across))
    let back = calc.odd(row)
    let (x, y) = (2 * if back { across - 1 - step } else { step }, 2 * row)
    if step > 0 {
      (if back { arrow(x + 1, y, "←") } else { arrow(x - 1, y, "→") },)
    } else if row > 0 {
      (arrow(x, y - 1, "↓"),)
    }
    let edge = if pilot { 1.1pt + accent } else { 0.5pt + muted }
    let stop = grid.cell(x: x, y: y, inset: (x: 3pt, y: 7pt), stroke: edge, fill: if pilot { wash }, {
      text(weight: "semibold", fill: if pilot { accent } else { ink }, inlines(name))
      if detail != () { linebreak() + text(size: 8.5pt, inlines(detail)) }
    })
    (stop,)
  }
  grid(columns: ((1fr,) * across).intersperse(auto), align: center + horizon, ..cells)
}

#let picture(it) = layout(room => {
  let natural = measure(image(it.file))
  let factor = calc.min(1, room.width / natural.width, 68mm / natural.height)
  align(center, image(it.file, width: natural.width * factor, alt: it.summary))
})

#let draw-figure(it) = {
  let long = it.drawing.kind == "route" and it.drawing.stops.len() > 36
  block(breakable: long, width: 100%, above: 1.5em, below: 1.7em, {
    anchored(it.anchor)
    block(width: 100%, sticky: true, (chart: chart, route: route, picture: picture).at(
      it.drawing.kind,
    )(it.drawing))
    set align(center) if it.drawing.kind == "picture"
    block(above: 0.9em, caption(it))
  })
}
