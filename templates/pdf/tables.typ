#import "inlines.typ": *

// A table is set in the first of these in which it fits, and else is split in the last.
#let settings = ((size: small, gap: 4.5pt), (size: 8.8pt, gap: 3.5pt), (size: 8.3pt, gap: 2.5pt))
#let sign-width = 1.05
#let band-rows = 10

#let stroked-word = regex("\\S+/\\S+")
#let header-text(body) = {
  // A unit such as (mg/L) is never broken at its stroke.
  show stroked-word: box
  text(weight: "semibold", fill: accent, body)
}

// What a column's widths go by. One measurement of all the lines costs much less than one of each.
#let samples(column) = {
  let headings(contents) = contents.map(it => header-text(inlines(it)))
  (
    column.words.map(inlines),
    column.longest.map(inlines),
    headings(column.heading-words),
    headings((column.heading,)),
    column.heads,
    ..column.tails.chunks(1),
  ).map(lines => lines.join(linebreak()))
}

#let sample-width(sample, size: none) = if sample == none { 0pt } else {
  measure(text(size: size, sample)).width
}

// The `least` width that a column can do with, `enough` for no cell to wrap, and the `most` it can use.
#let sized(column, sample-widths, size, gap) = {
  let (words, longest, heading-words, heading, head, ..tails) = sample-widths
  let sign = if column.marked { sign-width * size } else { 0pt }
  let tail = calc.max(0pt, ..tails)
  let padding = 2 * gap + 1pt
  let least = calc.max(calc.max(head + tail, words) + sign, heading-words)
  let enough = calc.max(least, longest + sign)
  let most = calc.max(enough, heading)
  (
    heading: column.heading,
    group: column.group,
    number: column.number,
    marked: column.marked,
    digits: head + tail + sign,
    rest: column.tails.zip(tails.map(width => tail - width)).to-dict(),
    least: least + padding,
    enough: enough + padding,
    most: most + padding,
  )
}

#let total(columns, key) = (0pt, ..for column in columns { (column.at(key),) }).sum()

// Neighbouring columns of one group, as runs of indices.
#let runs(columns, indices) = {
  let found = ()
  for index in indices {
    let group = columns.at(index).group
    if group != "" and found != () and columns.at(found.last().last()).group == group {
      found.last().push(index)
    } else {
      found.push((index,))
    }
  }
  found
}

// A table too wide for the page is split by columns, evenly, and each part repeats the first.
#let parts(columns, width) = {
  if total(columns, "least") <= width { return (range(columns.len()),) }
  let need(indices) = total(indices.map(index => columns.at(index)), "least")
  let room = width - columns.first().least
  let units = runs(columns, range(1, columns.len()))
    .map(run => if need(run) <= room { (run,) } else { run.chunks(1) })
    .join()
  if units == none { return ((0,),) }
  let pack(limit) = units.fold((), (found, unit) => {
    if found != () and need(found.last() + unit) <= limit {
      found.slice(0, -1) + (found.last() + unit,)
    } else {
      found + (unit,)
    }
  })
  let fewest = pack(room).len()
  let share = range(10, 21).find(share => pack(room * (share / 20)).len() == fewest)
  pack(room * (share / 20)).map(part => (0, ..part))
}

// Cells stop wrapping before headings do, and short ones before long ones. The rest is shared.
#let widths(columns, width) = {
  let spare = width - total(columns, "least")
  if spare <= 0pt { return columns.map(it => it.least * (width / total(columns, "least"))) }
  let given = columns.map(it => it.least)
  for aim in ("enough", "most") {
    let wants = columns.zip(given).map(((it, has)) => it.at(aim) - has)
    for (done, (index, want)) in wants.enumerate().sorted(key: it => it.last()).enumerate() {
      let more = calc.min(want, spare / (columns.len() - done))
      given.at(index) += more
      spare -= more
    }
  }
  given.map(it => it + spare / columns.len())
}

// A number is set against the right of its cell, inset by what its decimals leave over.
// Any other cell of a column of numbers is centred.
#let body-cell(cell, rest, side, gap) = {
  let body = inlines(cell.content)
  let outcome = cell.at("outcome", default: "")
  if cell.at("marked", default: false) {
    body = sign(outcome) + if rest == none { "\u{a0}" } else { h(1fr) } + body
  }
  if "to" in cell { body = linked(cell.to, body) }
  let placing = if rest != none { (inset: (right: side + rest)) } else if side != none {
    (align: center, inset: (x: gap))
  }
  table.cell(fill: tints.at(outcome, default: none), ..placing, body)
}

// Most cells are bare text that their column's settings place well, and are spared a call each.
#let body-cells(cells, column, side, gap) = for cell in cells {
  (if type(cell) == str { cell } else {
    body-cell(cell, if "tail" in cell { column.rest.at(cell.tail) }, side, gap)
  },)
} + ()

// Several rows of a column in one cell, a line for each. No line may break, or rows would part.
#let band-cell(cells, column) = {
  let lines = cells.map(cell => if type(cell) == str { cell } else {
    let body = if cell.content == () { "\u{a0}" } else if cell.content.all(it => type(it) == str) {
      cell.content.join()
    } else { inlines(cell.content) }
    let outcome = cell.at("outcome", default: "")
    if outcome in tints { body = highlight(fill: tints.at(outcome), extent: 1.5pt, body) }
    if cell.at("marked", default: false) {
      body = sign(outcome) + if column.number { h(1fr) } else { "\u{a0}" } + body
    }
    let rest = if "tail" in cell { column.rest.at(cell.tail) } else { 0pt }
    if rest > 0pt { body + h(rest) } else { body }
  })
  lines.join("\n")
}

#let header(columns, gap) = {
  let cell = table.cell.with(fill: wash, stroke: none)
  let heading(column, rows) = cell(
    rowspan: rows,
    align: bottom + if column.number { center } else { left },
    inset: (x: gap, y: 4pt),
    header-text(inlines(column.heading)),
  )
  if columns.all(it => it.group == "") { return columns.map(it => heading(it, 1)) }
  let above = runs(columns, range(columns.len())).map(run => {
    let first = columns.at(run.first())
    if first.group == "" { return heading(first, 2) }
    cell(colspan: run.len(), align: center + bottom, inset: (x: gap, top: 4pt, bottom: 0pt), block(
      width: 100%,
      inset: (bottom: 3.5pt),
      stroke: (bottom: 0.4pt + accent),
      header-text(first.group),
    ))
  })
  above + columns.filter(it => it.group != "").map(it => heading(it, 1))
}

// All that follows from the columns alone. Typst works it out once for the tables that share them.
#let arrange(columns, width, gap, leading, one-line, banded, formulas) = {
  let given = widths(columns, width)
  let scores = columns.map(it => it.marked and it.number)
  let unbroken = (one-line or banded) and total(columns, "enough") <= width
  let banded = banded and unbroken
  // The room on either side of a column's numbers.
  let sides = columns.zip(given).map(((column, room)) => if column.number {
    calc.max(0pt, (room - column.digits) / 2)
  })
  let inset(column, side) = if side == none {
    (left: gap, right: if unbroken { -100cm } else { gap })
  } else if banded {
    (left: calc.max(0pt, side - 1pt), right: side)
  } else {
    (left: if column.marked { side - 0.5pt } else { gap }, right: side)
  }
  let upright = if formulas { horizon } else { top }
  (
    unbroken: unbroken,
    banded: banded,
    sides: sides,
    depth: if columns.any(it => it.group != "") { 2 } else { 1 },
    headings: header(columns, gap),
    look: (
      columns: given,
      inset: columns.zip(sides).map(((column, side)) => (y: leading) + inset(column, side)),
      align: columns.map(column => upright + if column.number { right } else { left }),
      // A shape must never seem to belong to the score on its left.
      stroke: scores.enumerate().map(((x, score)) => (
        bottom: hairline,
        left: if x > 0 and (score or scores.at(x - 1)) { hairline },
      )),
    ),
  )
}

// A dense table may run over pages, so its caption and notes are rows that each page repeats.
#let draw-part(it, columns, by-column, width, size, gap, first, last) = {
  let leading = if it.dense { 2.4pt } else { 4pt }
  let (unbroken, banded, sides, depth, headings, look) = arrange(
    columns, width, gap, leading, it.one-line, it.banded, it.formulas,
  )
  let title = if it.caption != () or it.label != "" { caption(it, continued: not first) }
  let notes = for note in if last { it.notes } else { () } {
    block(above: 0.6em, below: 0pt, text(size: 8.5pt, fill: muted, inlines(note)))
  }
  let across(body, ..inset) = if it.dense and body != none {
    let bare = (align: left, fill: none, stroke: none, inset: (rest: 0pt, ..inset.named()))
    (table.cell(colspan: columns.len(), ..bare, body),)
  } else { () }
  let (above, below) = (across(title, bottom: 0.65em), across(notes, top: 0.6em))
  let cells = for (own, column, side) in by-column.zip(columns, sides) {
    (if banded { own.chunks(band-rows).map(band => band-cell(band, column)) } else {
      body-cells(own, column, side, gap)
    },)
  }
  // Typst lays a row out twice unless it is told the height.
  let heights = if unbroken and not banded {
    let row = measure(text(size: size)[0]).height + 2 * leading
    (auto,) * (above.len() + depth) + (row,) * by-column.first().len() + (auto,) * below.len()
  } else { auto }
  let rule = table.hline(stroke: 0.8pt + accent)
  set text(size: size)
  block(breakable: not it.short, spacing: 15pt, {
    if title != none and not it.dense {
      block(sticky: true, below: 0.65em, if first { anchored(it.anchor) } + title)
    } else if first { anchored(it.anchor) }
    set table.cell(breakable: it.wordy and not banded)
    // Every line of a band is as high as the next, whatever fonts it uses.
    set text(top-edge: 0.66 * size) if banded
    table(
      ..look,
      rows: heights,
      table.header(..above, rule, ..headings, table.hline(stroke: 0.5pt + accent)),
      ..array.zip(..cells).flatten(),
      if below == () { rule } else { table.footer(rule, ..below) },
    )
    if not it.dense { notes }
  })
}

#let draw-table(it) = {
  let (rows, columns: described, ..it) = it
  let by-column = if rows == () { ((),) * described.len() } else { array.zip(..rows) }
  set par(justify: false, leading: 0.5em)
  set text(hyphenate: false, number-width: "tabular")
  layout(room => for setting in settings.slice(if it.dense { 1 } else { 0 }) {
    let (size, gap) = (setting.size.to-absolute(), setting.gap)
    let columns = for column in described {
      (sized(column, samples(column).map(sample-width.with(size: size)), size, gap),)
    }
    if total(columns, "least") > room.width and setting != settings.last() { continue }
    let split = parts(columns, room.width)
    for (index, part) in split.enumerate() {
      let (chosen, cells) = array.zip(..for at in part { ((columns.at(at), by-column.at(at)),) })
      draw-part(it, chosen, cells, room.width, size, gap, index == 0, index + 1 == split.len())
    }
    break
  })
}
