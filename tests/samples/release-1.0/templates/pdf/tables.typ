#import "inlines.typ": *

// A table is set in the first of these in which it fits, and else is split in the last.
#let settings = ((size: small, gap: 4.5pt), (size: 8.8pt, gap: 3.5pt), (size: 8.3pt, gap: 2.5pt))
#let sign-width = 1.05em

#let widest(contents) = calc.max(0pt, ..contents.map(it => measure(it).width))
#let header-text(body) = {
  // A unit such as (mg/L) is never broken at its stroke.
  show regex("\\S+/\\S+"): box
  text(weight: "semibold", fill: accent, body)
}

// The `least` width that a column can do with, `enough` for no cell to wrap, and the `most` it can use.
#let measured(column, gap) = {
  let sign = if column.marked { sign-width.to-absolute() } else { 0pt }
  let (head, tail) = (widest(column.heads), widest(column.tails))
  let cells(contents) = calc.max(head + tail, widest(contents.map(inlines))) + sign
  let headings(contents) = widest(contents.map(it => header-text(inlines(it))))
  let padding = 2 * gap + 1pt
  let least = calc.max(cells(column.words), headings(column.heading-words))
  let enough = calc.max(least, cells(column.longest))
  (
    ..column,
    digits: head + tail + sign,
    rest: column.tails.map(it => (it, tail - measure(it).width)).to-dict(),
    least: least + padding,
    enough: enough + padding,
    most: calc.max(enough, headings((column.heading,))) + padding,
  )
}

#let total(columns, key) = columns.map(it => it.at(key)).sum(default: 0pt)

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
#let body-cell(cell, column, width, gap) = {
  let body = inlines(cell.content)
  let outcome = cell.at("outcome", default: none)
  let mark = if cell.at("marked", default: false) { sign(outcome) }
  let placing = (:)
  if "head" in cell {
    let side = calc.max(0pt, (width - column.digits) / 2)
    let before = if mark == none { gap } else { side - 0.5pt }
    placing = (align: right, inset: (left: before, right: side + column.rest.at(cell.tail)))
    if mark != none { body = mark + h(1fr) + body }
  } else if mark != none {
    body = mark + "\u{a0}" + body
  }
  if "to" in cell { body = linked(cell.to, body) }
  table.cell(fill: if outcome != none { tints.at(outcome, default: none) }, ..placing, body)
}

#let header(columns) = {
  let heading(column, rows) = table.cell(rowspan: rows, header-text(inlines(column.heading)))
  if columns.all(it => it.group == "") { return columns.map(it => heading(it, 1)) }
  let above = runs(columns, range(columns.len())).map(run => {
    let first = columns.at(run.first())
    if first.group == "" { return heading(first, 2) }
    table.cell(colspan: run.len(), align: center + bottom, inset: (bottom: 0pt), block(
      width: 100%,
      inset: (bottom: 3.5pt),
      stroke: (bottom: 0.4pt + accent),
      header-text(first.group),
    ))
  })
  above + columns.filter(it => it.group != "").map(it => heading(it, 1))
}

#let draw-part(it, columns, indices, width, gap, first, last) = {
  let chosen = indices.map(index => columns.at(index))
  let depth = if chosen.any(it => it.group != "") { 2 } else { 1 }
  let given = widths(chosen, width)
  let scores = chosen.map(it => it.marked and it.number)
  let ruled = scores.enumerate().map(((x, it)) => it or scores.at(x - 1))
  let notes = if last { it.notes } else { () }
  block(breakable: not it.short, spacing: 15pt, {
    if it.caption != () or it.label != "" {
      block(sticky: true, below: 0.65em, {
        if first { anchored(it.anchor) }
        caption(it, continued: not first)
      })
    } else if first { anchored(it.anchor) }
    set table.cell(breakable: it.wordy)
    table(
      columns: given,
      inset: (x: gap, y: 4pt),
      align: (x, y) => {
        let upright = if y < depth { bottom } else if it.formulas { horizon } else { top }
        upright + if chosen.at(x).number { center } else { left }
      },
      fill: (_, y) => if y < depth { wash },
      stroke: (x, y) => (
        top: if y == 0 { 0.8pt + accent },
        bottom: if y >= depth { hairline },
        // A shape must never seem to belong to the score on its left.
        left: if y >= depth and x > 0 and ruled.at(x) { hairline },
      ),
      table.header(..header(chosen), table.hline(stroke: 0.5pt + accent)),
      ..for row in it.rows {
        indices.zip(chosen, given).map(((at, column, room)) => body-cell(row.at(at), column, room, gap))
      },
      table.hline(stroke: 0.8pt + accent),
    )
    for note in notes {
      block(above: 0.6em, below: 0pt, text(size: 8.5pt, fill: muted, inlines(note)))
    }
  })
}

#let draw-table(it) = layout(room => {
  set par(justify: false, leading: 0.5em)
  set text(hyphenate: false, number-width: "tabular")
  let attempt(step) = {
    let (size, gap) = settings.at(step)
    set text(size: size)
    context {
      let columns = it.columns.map(column => measured(column, gap))
      if total(columns, "least") > room.width and step + 1 < settings.len() {
        return attempt(step + 1)
      }
      let split = parts(columns, room.width)
      for (index, part) in split.enumerate() {
        draw-part(it, columns, part, room.width, gap, index == 0, index + 1 == split.len())
      }
    }
  }
  attempt(0)
})
