"""The page on the programme as a whole, and its CSV file."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from ptsite.document.addresses import RoundAddresses
from ptsite.document.blocks import (
    Block,
    Callout,
    Cell,
    Column,
    Document,
    Figure,
    Paragraph,
    Row,
    Section,
    Table,
    Tallies,
    Tally,
)
from ptsite.document.charts import Axis, Chart, Mark, Rule, Series
from ptsite.exports.scores import without_formula
from ptsite.model.evaluation import VERDICTS
from ptsite.web.blocks import DocumentRenderer
from ptsite.web.index import ArchiveEntry, quantity_names
from ptsite.web.inlines import InlineRenderer
from ptsite.web.links import LinkTargets
from ptsite.web.pages import Page, PageRenderer
from ptsite.web.programme_counts import Counts, count_programme, reported

_CSV_COUNTS = ("rounds", "participations", "results", *VERDICTS)
_TABLE_COUNTS = ("rounds", "participations", "results")


def programme_files(
    pages: PageRenderer, documents: DocumentRenderer, rounds: Sequence[ArchiveEntry]
) -> Iterator[tuple[str, bytes]]:
    title, address = pages.say("programme.name"), pages.programme
    page = Page(address, title, pages.say("programme.about"), pages.trail)
    rendered = download = None
    if counted := reported(rounds):
        summary = _Summary(pages, counted)
        download = f"{address}programme.csv"
        yield download, summary.csv().encode("utf-8")
        document = Document("report", pages.language, "", "", title, "", "", summary.blocks())
        nowhere = LinkTargets(RoundAddresses("", pages.language), address, None, (), (), ())
        rendered = documents.render(document, InlineRenderer(address, {}, nowhere), {})
    yield pages.file("programme.html", page, here=title, rendered=rendered, download=download)


class _Summary:
    """The programme's figures in one language."""

    def __init__(self, pages: PageRenderer, rounds: Sequence[ArchiveEntry]) -> None:
        self._wording, self._say = pages.wording, pages.say
        self._listings = [entry.listing for entry in rounds]
        main = pages.site.languages[0]
        self._programme = programme = count_programme(rounds, main)
        self._names = quantity_names(self._listings, main, pages.language)
        if "" in programme.by_quantity:
            self._names[""] = self._say("programme.no-quantity")
        dated = [year for year in programme.by_year if year]
        # A year with no round keeps its place on the axis.
        self._years = range(min(dated), max(dated) + 1) if dated else range(0)
        newest_first = sorted(programme.by_year, key=lambda year: year or 0, reverse=True)
        self._by_year = [(year, programme.by_year[year]) for year in newest_first]
        self._by_both = [
            (year, key, programme.by_both[year, key])
            for year in newest_first
            for key in self._names
            if (year, key) in programme.by_both
        ]

    def csv(self) -> str:
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(("year", "quantity", *_CSV_COUNTS, "percent_satisfactory"))
        for year, key, counts in self._by_both:
            figures = (getattr(counts, name) for name in _CSV_COUNTS)
            writer.writerow(
                (year, key and without_formula(self._names[key]), *figures, counts.share)
            )
        return text.getvalue()

    def blocks(self) -> tuple[Block, ...]:
        by_quantity = self._programme.by_quantity
        years = [((self._year(year),), counts) for year, counts in self._by_year]
        quantities = [((name,), by_quantity[key]) for key, name in self._names.items()]
        both = [((self._year(year), self._names[key]), each) for year, key, each in self._by_both]
        return (
            self._tallies(),
            *self._caveats(),
            self._section(
                "years",
                *self._count_by_year("rounds"),
                *self._count_by_year("participations"),
                self._table("years", ("year",), years),
            ),
            self._section(
                "quantities",
                *self._share_by_quantity(),
                self._table("quantities", ("quantity",), quantities),
            ),
            self._section(
                "both", *self._share_by_year(), self._table("both", ("year", "quantity"), both)
            ),
            self._section(
                "method",
                Paragraph(self._wording.line("programme.method.counted")),
                Paragraph(self._wording.line("programme.method.limits")),
            ),
        )

    def _section(self, name: str, *blocks: Block) -> Section:
        return Section(name, (self._say(f"programme.{name}.title"),), blocks, numbered=False)

    def _tallies(self) -> Tallies:
        total = self._programme.total
        tallies = [
            Tally(self._number(count), self._say(f"programme.tally.{name}", count=count))
            for name in _TABLE_COUNTS
            if (count := getattr(total, name))
        ]
        if total.results:
            label = self._say("programme.tally.share")
            tallies.append(Tally(self._share(total), label, "satisfactory"))
        return Tallies(tuple(tallies))

    def _caveats(self) -> Iterator[Callout]:
        """Says how many of the rounds are not the institute's own final word."""
        kinds = [kind for each in self._listings for kind in (each.status, each.origin)]
        sentences = [
            self._say(f"programme.includes.{kind}", count=kinds.count(kind))
            for kind in ("preliminary", "re-evaluation", "invented")
            if kind in kinds
        ]
        if sentences:
            yield Callout((Paragraph((" ".join(sentences),)),))

    def _count_by_year(self, name: str) -> Iterator[Figure]:
        title = self._say(f"programme.column.{name}")
        marks = tuple(
            Mark(self._years.index(year), count, (str(year), f"{title}: {self._number(count)}"))
            for year, counts in self._programme.by_year.items()
            if year and (count := getattr(counts, name))
        )
        if marks:
            series = Series("", marks, "histogram", "reference")
            yield self._figure(name, self._year_axis(), Axis(title), (series,))

    def _share_by_quantity(self) -> Iterator[Figure]:
        by_quantity = self._programme.by_quantity
        judged = {key: name for key, name in self._names.items() if by_quantity[key].results}
        marks = tuple(
            self._share_mark(x, name, by_quantity[key])
            for x, (key, name) in enumerate(judged.items())
        )
        if marks:
            axis = Axis(self._say("programme.column.quantity"), tuple(judged.values()))
            yield self._share_figure(
                "share-by-quantity", axis, Series("", marks, "bars", "reference")
            )

    def _share_by_year(self) -> Iterator[Figure]:
        def series(name: str, years: Iterable[tuple[int | None, Counts]]) -> tuple[Mark, ...]:
            return tuple(
                self._share_mark(self._years.index(year), f"{name} · {year}", counts)
                for year, counts in years
                if year and counts.results
            )

        whole = self._say("programme.all-quantities")
        overall = Series(whole, series(whole, self._programme.by_year.items()), "line", "reference")
        apart = [
            Series(name, marks, role="distinct")
            for key, name in self._names.items()
            if (marks := series(name, ((y, c) for y, of, c in self._by_both if of == key)))
        ]
        if overall.marks:
            shown = apart if len(apart) > 1 else []
            yield self._share_figure("share-by-year", self._year_axis(), overall, *shown)

    def _share_mark(self, x: int, name: str, counts: Counts) -> Mark:
        part, whole = self._number(counts.satisfactory), self._number(counts.results)
        words = self._say("programme.hover", share=self._share(counts), part=part, whole=whole)
        return Mark(x, float(counts.share or 0), (name, words))

    def _share_figure(self, name: str, x: Axis, *series: Series) -> Figure:
        ticks = tuple((at, str(at)) for at in range(0, 101, 25))
        y = Axis(self._say("programme.share-axis"), ticks=ticks)
        # The rule holds the scale at 0 to 100 %, so that a small difference looks small.
        return self._figure(name, x, y, series, (Rule("", (0, 100), "reference"),))

    def _figure(
        self, name: str, x: Axis, y: Axis, series: tuple[Series, ...], rules: tuple[Rule, ...] = ()
    ) -> Figure:
        caption = self._say(f"programme.figure.{name}")
        summary = self._say("programme.figure.summary", caption=caption)
        chart = Chart(summary, x, y, series, rules=rules, spread=len(series) > 1)
        return Figure(f"figure-{name}", (caption,), chart)

    def _year_axis(self) -> Axis:
        return Axis(self._say("programme.column.year"), tuple(map(str, self._years)))

    def _table(
        self, name: str, keys: tuple[str, ...], rows: Iterable[tuple[tuple[str, ...], Counts]]
    ) -> Table:
        """The share comes straight after the row's name, where a phone shows it."""
        columns = tuple(
            Column((self._say(f"programme.column.{each}"),), "text" if each in keys else "number")
            for each in (*keys, "share", *_TABLE_COUNTS)
        )
        body = tuple(Row(tuple(self._cells(names, counts))) for names, counts in rows)
        caption = (self._say(f"programme.{name}.table"),)
        return Table(f"table-{name}", caption, columns, body, sortable=True)

    def _cells(self, names: tuple[str, ...], counts: Counts) -> Iterator[Cell]:
        yield from (Cell((name,)) for name in names)
        yield Cell((self._share(counts),), None if counts.share is None else float(counts.share))
        for name in _TABLE_COUNTS:
            count = getattr(counts, name)
            yield Cell((self._number(count),), count)

    def _year(self, year: int | None) -> str:
        return str(year) if year else self._say("site.archive.undated")

    def _number(self, count: int) -> str:
        return self._wording.number(Decimal(count))

    def _share(self, counts: Counts) -> str:
        return "—" if counts.share is None else self._wording.quantity(counts.share, "%")
