// The paper, fonts and colours: the file that an institute is most likely to replace.

// All that the document says, as data. Its strings are shown, and never evaluated.
#let doc = json("document.json")

#let paper = "a4"
#let margin = (x: 23mm, top: 33mm, bottom: 24mm)

// Fonts of your own go in templates/pdf/fonts/. Those installed on the computer are never used.
#let fonts = ("Libertinus Serif", "DejaVu Sans", "New Computer Modern Math")
#let body-size = 11pt
#let small = 9.5pt

#let accent = rgb(doc.colour)
#let wash = accent.lighten(93%)
#let ink = rgb("#1f2933")
#let muted = rgb("#52606d")
#let hairline = 0.4pt + rgb("#c5ccd3")
#let tints = (questionable: rgb("#fdf3d7"), unsatisfactory: rgb("#fbe6e1"))
#let outcomes = doc.outcomes
#let outcome-colour(outcome) = rgb(outcomes.at(outcome).colour)
