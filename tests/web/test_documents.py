import re
from dataclasses import replace

import pytest

from helpers import sample_documents
from helpers.sample_sites import LANGUAGES, URL, documents, edition, publication, site_of
from helpers.site_pages import Markup, link_faults
from ptsite.document import blocks as b
from ptsite.document import inlines as i
from ptsite.model.round import Provider
from ptsite.model.values import Text

REPORT = "es/rounds/ea-01/index.html"


def report_of(*blocks, codes=(), **more):
    return site_of(publication(codes=codes, reports=documents(*blocks, **more)))[REPORT].decode()


def column_of(*cells, **more):
    columns = (b.Column(("Código",)), b.Column(("Valor",), "number"))
    rows = tuple(b.Row((b.Cell(("A",)), cell)) for cell in cells)
    return b.Table("values", ("Valores",), columns, rows, **more)


def with_everything(words):
    text = Text.of(words)
    shared = {"title": words, "kind_name": words, "identifier": words, "mark": words, "end": words}
    reports = {
        each: sample_documents.everything(words, language=each, **shared) for each in LANGUAGES
    }
    amended = edition(2, "amendment", documents=reports)
    amended = replace(amended, info=replace(amended.info, identifier=words, reason=text))
    whole = publication(
        f"EA {words}",
        ("5EE8", words),
        {"title": text, "quantity": text, "provider": text},
        reports=reports,
        protocols=documents(kind="protocol"),
        files={"item.jpg": sample_documents.photograph()},
        editions=(edition(1, withdrawn=text), amended),
        report_edition=2,
    )
    return site_of(whole, url=URL, title=text, institute=Provider(text, text, text, text))


def test_every_link_of_a_site_with_every_kind_of_block_leads_somewhere():
    assert link_faults(with_everything("Texto"), URL) == []


def test_the_link_check_sees_each_kind_of_fault():
    page = (
        b'<a href="b/"></a><a href="#c"></a><a href="/a.html"></a><img src="https://example.org/">'
    )
    assert len(link_faults({"a.html": page + b'<p id="d"><p id="d">'})) == 5


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        "</script></title><script>alert(1)</script>",
        "\"'><img src=x onerror=alert(1)>",
        '" onfocus="alert(1)',
        "{{ 7*7 }} {% raw %} {0} %s &amp; <!--",
    ],
)
def test_hostile_text_stays_text(words):
    def outlines(files):
        pages = (
            Markup(content) for name, content in files.items() if name.endswith((".html", ".xml"))
        )
        return [[(tag, sorted(attributes)) for tag, attributes in page.elements] for page in pages]

    # The same length, since a chart lays its labels out by their length.
    hostile, harmless = with_everything(words), with_everything("x" * len(words))
    without_charts = [
        {name: re.sub(rb"(?s)<svg.*?</figure>", b"", content) for name, content in files.items()}
        for files in (hostile, harmless)
    ]
    assert outlines(without_charts[0]) == outlines(without_charts[1])
    report = Markup(next(iter(hostile.values())))
    assert report.text.count(words) > 20
    assert not [name for _, each in report.elements for name in each if name.startswith("on")]
    assert link_faults(hostile, URL) == []


@pytest.mark.slow
@pytest.mark.parametrize("address", ["javascript:alert(1)", "data:text/html,x", "//example.org"])
def test_only_web_and_mail_addresses_become_links(address):
    assert "<p>aquí</p>" in report_of(b.Paragraph((i.Link(address, ("aquí",)),)))


def test_a_link_to_what_is_not_published_is_plain_words():
    targets = (i.Target("protocol"), i.Target("data", "scores.csv"), i.Target("file", "a.pdf"))
    assert "<p>aaa</p>" in report_of(b.Paragraph(tuple(i.Link(each, ("a",)) for each in targets)))


def test_a_code_leads_to_its_page_if_it_has_one():
    page = Markup(report_of(b.Paragraph((i.Code("5EE8"), i.Code("0042"))), codes=["5EE8"]))
    assert [each["href"] for each in page.find("a", **{"class": "code"})] == ["participants/5ee8/"]
    assert page.find("span", **{"data-code": "0042"})


def test_numbers_leave_room_for_the_places_that_they_lack():
    table = column_of(*(b.Cell((each,)) for each in ("1,5", "−20,125", "12\u202f345", "—", "<0,1")))
    classes = [cell["class"] for cell in Markup(report_of(table)).find("td")]
    assert classes == ["n d2", "n", "n w3", "n", "n d2"]


def test_a_score_tells_its_outcome_in_words_and_the_table_explains_its_shapes():
    html = report_of(column_of(b.Cell(("1,25",), 1.25, "unsatisfactory"), sortable=True))
    assert 'data-sort="1.25">1,25<span class="unseen"> Insatisfactorio</span>' in html
    assert '<span class="verdict unsatisfactory">Insatisfactorio</span>' in html


def test_an_outcome_that_is_written_out_is_not_said_twice():
    cell = b.Cell((i.Verdict("satisfactory", "Satisfactorio"),), outcome="satisfactory")
    assert report_of(column_of(cell)).count("Satisfactorio") == 1


def test_the_contents_follow_the_summary_and_leave_out_what_is_marked_so():
    sections = (b.Section("a", ("A",), (b.Section("b", ("B",), (), in_contents=False),)),)
    html = report_of(*sections, summary=(b.Section("s", ("S",), ()),), labels={"a": "1"})
    assert html.index('id="s"') < html.index('id="page-contents"') < html.index('id="a"')
    assert 'href="#a"' in html
    assert 'href="#b"' not in html


def test_a_picture_states_its_size():
    report = Markup(with_everything("Texto")["es/rounds/ea-texto/index.html"])
    assert report.find("img", width="400", height="240", alt="Texto")


def test_a_page_without_charts_loads_no_chart_script():
    assert "charts.js" not in report_of(b.Paragraph(("Texto",)))


def test_a_draft_is_marked_and_kept_from_search_engines():
    files = site_of(publication(codes=["A1"], listed={"status": "draft"}), url=URL)
    pages = [Markup(content) for name, content in files.items() if name.startswith("en/rounds/")]
    assert len(pages) == 3
    assert all(page.find("meta", content="noindex") and "Draft" in page.text for page in pages)
    assert b"ea-01" not in files["sitemap.xml"] + files["en/feed.xml"]


def test_a_round_without_a_report_has_a_page_that_leads_to_its_protocol():
    announced = publication(listed={"status": "announced"}, reports={}, protocols=documents())
    assert Markup(site_of(announced)[REPORT]).find("a", href="protocol/")


def test_each_pdf_is_published_and_linked_from_its_page():
    pdfs = {("report", "es"): b"%PDF report", ("protocol", "es"): b"%PDF protocol"}
    files = site_of(publication(protocols=documents()), pdfs=pdfs)
    assert files["es/rounds/ea-01/ea-01-report-es.pdf"] == b"%PDF report"
    assert files["es/rounds/ea-01/protocol/ea-01-protocol-es.pdf"] == b"%PDF protocol"
    assert Markup(files[REPORT]).find("a", href="ea-01-report-es.pdf")
    assert b".pdf" not in files["en/rounds/ea-01/index.html"]


@pytest.mark.slow
def test_bytes_grow_in_step_with_the_participants():
    def size(count):
        table = sample_documents.matrix(count, 10)
        codes = [f"L{row:03}" for row in range(count)]
        files = site_of(publication(codes=codes, reports=documents(table)))
        return sum(len(content) for name, content in files.items() if "/rounds/" in name)

    assert size(500) < 10 * size(50)


def test_a_block_that_documents_share_links_and_counts_from_each_page():
    shared = (b.Paragraph((i.Code("A1"),)), b.Paragraph((i.CrossReference("values"),)))
    table = column_of(b.Cell(("1",), link=i.Target("report", anchor="values")))
    own = documents(*shared, table, kind="participant", participant="A1", labels={"values": "T1"})
    whole = publication(
        codes=["A1"],
        reports=documents(*shared, table, labels={"values": "T7"}),
        participants={each: (own[each],) for each in LANGUAGES},
    )
    files = site_of(whole)
    participant = Markup(files["es/rounds/ea-01/participants/a1/index.html"])
    assert participant.find("a", href="../../#values")
    assert "T1" in participant.text
    assert "T7" not in participant.text
    assert link_faults(files) == []


def own_page_after(in_report, on_own_page):
    pages = documents(on_own_page, kind="participant", participant="5EE8")
    own = {language: (page,) for language, page in pages.items()}
    files = site_of(publication(codes=("5EE8",), reports=documents(in_report), participants=own))
    return files["es/rounds/ea-01/participants/5ee8/index.html"].decode()


def test_a_table_does_not_take_the_cells_of_another_with_its_anchor():
    page = own_page_after(column_of(b.Cell(("1,0",), 1.0)), column_of(b.Cell(("1,00",), 1.0)))
    assert ">1,00</td>" in page


TO_VALUES = i.Target("report", anchor="values")
LINK = (i.Link(TO_VALUES, ("1",)),)


@pytest.mark.parametrize(
    "table",
    [
        column_of(b.Cell(("1",), link=TO_VALUES)),
        column_of(b.Cell(LINK)),
        b.Table("values", (), (b.Column(LINK),), (b.Row((b.Cell(("A",)),)),)),
    ],
)
def test_a_table_on_two_pages_links_from_each(table):
    assert '<a href="../../#values">1</a>' in own_page_after(table, table)
