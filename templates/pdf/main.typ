// Where Typst starts. A file of the same name in the project's templates/pdf/ replaces any of these.

#import "style.typ": *
#import "certificate.typ": certificate
#import "page.typ": footer, header, mark
#import "report.typ": report, sheet

#set page(paper: paper, margin: margin, header: header, footer: footer, background: mark)
#set page(header-ascent: 7mm)
#set text(font: fonts, size: body-size, fill: ink, lang: doc.language, number-type: "lining")
#set text(costs: (hyphenation: 400%))
#set par(justify: true, leading: 0.62em, spacing: 1.1em)
#set list(indent: 0.6em, body-indent: 0.6em, marker: text(fill: accent, "•"))
#set enum(indent: 0.3em, body-indent: 0.6em)
#set strong(delta: 200)

#show title: it => it.body
#show title: set text(size: 1em / 1.7, weight: "semibold")
#show heading: it => block(if it.numbering == none { it.body } else {
  let number = text(fill: muted, weight: "regular", counter(heading).display(it.numbering))
  grid(columns: 2, column-gutter: 0.7em, number, it.body)
})
#show heading: set text(fill: accent, weight: "semibold", size: body-size, hyphenate: false)
#show heading: set par(justify: false)
#show heading: set block(above: 17pt, below: 9pt)
#show heading.where(level: 1): set text(size: 16pt)
#show heading.where(level: 1): set block(above: 26pt, below: 12pt)
#show heading.where(level: 2): set text(size: 13pt)
#show heading.where(level: 2): set block(above: 21pt, below: 10pt)

#if doc.kind == "certificate" {
  certificate()
} else if doc.kind in ("report", "protocol") {
  report()
} else {
  sheet()
}

// Typst reuses what it laid out for earlier documents only under the same styles, so this is last.
#let (year, month, day) = doc.date
#set document(
  title: doc.kind-name + " " + doc.identifier + ": " + doc.title,
  author: doc.issuer,
  // `ptsite verify` reads these two, in this order.
  keywords: (doc.round, doc.identifier),
  date: datetime(year: year, month: month, day: day),
)
