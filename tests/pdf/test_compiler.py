"""What a reader, or a program, finds in the PDF."""

import io
import re
import shutil
from dataclasses import replace
from functools import cache
from importlib.resources import files

import pytest
from pypdf import PdfReader

from helpers import builders
from helpers.sample_charts import gallery, results_chart
from helpers.sample_documents import document, everything, matrix, photograph
from ptsite.document import blocks as b
from ptsite.document import inlines as i
from ptsite.messages import explain
from ptsite.model.problems import Refusal
from ptsite.pdf.compiler import render_pdf
from ptsite.pdf.typesetter import end_typesetters

pytestmark = pytest.mark.slow

WORDINGS = builders.wordings()
FILES = {"item.jpg": photograph()}
LOGO = builders.CHECKOUT / "site_src" / "logo.svg"


def drawn(described, **site):
    wording = WORDINGS[described.language]
    return PdfReader(io.BytesIO(render_pdf(described, builders.site(**site), wording, FILES)))


def sheet(*blocks, **more):
    return document(*blocks, kind="participant", **more)


def says(words):
    return b.Paragraph((words,))


def text_of(*pages):
    """Without spaces, which extraction only guesses at."""
    return re.sub(r"\s", "", "".join(page.extract_text() for page in pages))


def addresses(pdf):
    notes = (note.get_object() for page in pdf.pages for note in page.get("/Annots", ()))
    return {note["/A"]["/URI"] for note in notes if "/URI" in note.get("/A", {})}


@cache
def report():
    return drawn(everything(mark="Preliminar"), logo=LOGO, url="https://example.org/pt/")


def test_every_page_has_the_institute_the_form_the_mark_and_its_number():
    pages = report().pages
    assert len(pages) > 3
    for number, page in enumerate(pages, 1):
        expected = ("InstitutodeEjemplo", "EA-F07", "Versión01", "PRELIMINAR")
        assert all(words in text_of(page) for words in expected)
        assert f"Página{number}de{len(pages)}" in text_of(page)
    assert "Findelinforme" in text_of(pages[-1])


def test_contents_and_bookmarks_give_each_sections_page():
    pdf = report()
    marks = {each.title: each for each in pdf.outline if not isinstance(each, list)}
    assert list(marks) == ["Resumen", "Contenido", "1 Texto de ejemplo", "2 Gráficos"]
    page = pdf.get_destination_page_number(marks["2 Gráficos"])
    assert "2Gráficos" in text_of(pdf.pages[page])
    contents = pdf.pages[pdf.get_destination_page_number(marks["Contenido"])]
    assert re.search(rf"2Gráficos\.+{page + 1}", text_of(contents))


def test_it_declares_pdf_a_and_names_its_edition():
    pdf = report()
    assert b"<pdfaid:part>2</pdfaid:part>" in pdf.root_object["/Metadata"].get_data()
    assert pdf.metadata["/Keywords"] == "EA-01, EA-01/1"
    assert pdf.metadata.author == "Instituto de Ejemplo"
    assert pdf.metadata["/CreationDate"].startswith("D:20260302")
    assert pdf.root_object["/Lang"] == "es"


def test_charts_are_vectors_whose_codes_are_text():
    assert sum(len(page.images) for page in report().pages) == 1
    assert "00421E105EE8" in text_of(*report().pages)


def test_pages_are_linked_only_where_the_sites_address_is_known():
    protocol = "https://example.org/pt/es/rounds/ea-01/protocol/"
    assert addresses(report()) == {"https://example.org/a", protocol}
    assert addresses(drawn(everything())) == {"https://example.org/a"}


@pytest.mark.parametrize("date", ["", "2022", "2022-12"])
def test_the_same_document_gives_the_same_bytes(date):
    described = sheet(*everything().blocks, date=date)
    first, second = (
        render_pdf(described, builders.site(), WORDINGS["es"], FILES) for _ in range(2)
    )
    assert first == second
    assert PdfReader(io.BytesIO(first)).metadata.creation_date.year == int(date[:4] or 1970)


def test_a_document_owes_nothing_to_those_that_went_before_it():
    def pdf(described):
        return render_pdf(described, builders.site(logo=LOGO), WORDINGS["es"], FILES)

    first, second = (
        sheet(says("Texto"), matrix(3, 3), participant=code, identifier=f"EA-01/{code}")
        for code in ("A1", "B2")
    )
    end_typesetters()
    alone = pdf(second)
    end_typesetters()
    pdf(first)
    assert pdf(second) == alone
    text = text_of(*PdfReader(io.BytesIO(alone)).pages)
    assert "EA-01/B2Página1de1" in text and "A1" not in text


@pytest.mark.parametrize(("rows", "columns"), [(3, 10), (70, 4), (12, 30)])
def test_every_score_is_text_after_its_verdicts_shape(rows, columns):
    table = matrix(rows, columns)
    pdf = drawn(sheet(table))
    text = text_of(*pdf.pages)
    shapes = {"satisfactory": "●", "unsatisfactory": "✖"}
    for cell in (cell for row in table.rows for cell in row.cells[1:]):
        assert shapes[cell.outcome] + cell.content[0] in text
    assert "●Satisfactorio✖Insatisfactorio" in text
    assert all("Código" in text_of(page) for page in pdf.pages)


def test_a_cell_has_its_link_unless_its_heading_has_the_same():
    one, other = (i.Target("participant", code) for code in ("L1", "L2"))
    rows = tuple(b.Row((b.Cell(("x",), link=target),)) for target in (one, one, other))
    table = b.Table("", (), (b.Column((i.Link(one, ("a",)),)),), rows)
    (page,) = drawn(sheet(table), url="https://example.org/").pages
    assert [note.get_object()["/A"]["/URI"][-3:].lower() for note in page["/Annots"]] == [
        "l1/",
        "l2/",
    ]


@pytest.mark.parametrize(
    ("cells", "text"), [((), "ab"), (("x",), "abx"), (("x", "y", "z"), "abxy")]
)
def test_a_table_may_have_no_row_or_one_of_another_length(cells, text):
    rows = (b.Row(tuple(b.Cell((cell,)) for cell in cells)),) if cells else ()
    table = b.Table("", (), (b.Column(("a",)), b.Column(("b",))), rows)
    assert f"[{text}]" in text_of(*drawn(sheet(says("["), table, says("]"))).pages)


def test_a_wide_table_is_split_by_columns_and_each_part_has_the_codes():
    text = text_of(*drawn(sheet(matrix(2, 30))).pages)
    assert text.count("L001") == text.count("continuación") + 1 > 2


@pytest.mark.parametrize(("rows", "words"), [(10, 150), (1, 3000)])
def test_a_table_of_few_but_long_rows_goes_on_to_the_next_page(rows, words):
    row = b.Row((b.Cell(("palabra " * words,)), b.Cell(("x",))))
    table = b.Table("", (), (b.Column(("a",)), b.Column(("b",))), (row,) * rows)
    counts = [text_of(page).count("palabra") for page in drawn(sheet(table)).pages]
    assert sum(counts) == rows * words
    assert max(counts) < 1000


def test_a_cell_that_is_wider_than_the_longest_ones_wraps():
    texts = [*(f"{'ill ' * 9}{n}" for n in range(4)), "WWWWWW WWWWWW WWWWWW"]
    rows = tuple(b.Row((b.Cell((text,)),) * 3) for text in texts)
    table = b.Table("", (), (b.Column(("a",)),) * 3, rows)
    lines = drawn(sheet(table)).pages[0].extract_text().splitlines()
    assert max(line.count("W") for line in lines) == 12


def test_digits_line_up_at_the_decimal_mark():
    numbers = ("7,5", "−27,125", "7")
    rows = tuple(b.Row((b.Cell(("x",)), b.Cell((number,)))) for number in numbers)
    table = b.Table("", (), (b.Column(("a",)), b.Column(("b",), "number")), rows)
    starts = {}
    drawn(sheet(table)).pages[0].extract_text(
        visitor_text=lambda text, cm, tm, *_: starts.update({text.strip(): cm[4] + tm[4]})
    )
    assert starts["7"] == pytest.approx(starts["7,5"], abs=0.01)
    assert 5 < starts["7"] - starts["−27,125"] < 12


@pytest.mark.parametrize("lines", range(30, 36))
def test_a_heading_stays_with_what_follows(lines):
    section = b.Section("s", ("Encabezado",), (matrix(4, 3),))
    pdf = drawn(sheet(*[says("línea")] * lines, section))
    (page,) = (page for page in pdf.pages if "Encabezado" in text_of(page))
    assert "L003" in text_of(page)


@pytest.mark.parametrize(
    "words", ['#panic("x")', '#read("main.typ")', "*a* _b_ $c$ @d <e>", '= \\u0041 ]"{{7*7}}//x']
)
def test_code_and_markup_arrive_as_plain_text(words):
    plain = text_of(*drawn(everything("Zq", title="Zq", issuer="Zq")).pages)
    text = text_of(*drawn(everything(words, title=words, issuer=words)).pages)
    assert text.count(words.replace(" ", "")) >= plain.count("Zq") - 1 > 40


def test_latex_is_never_run_as_typst():
    formulas = (i.Math(r'\text{#panic("x")}'), i.Math(r'\nothing #panic("y")'))
    text = text_of(*drawn(sheet(b.Paragraph(formulas), *map(b.Equation, formulas))).pages)
    assert '#panic("x")' in text
    assert text.count(r'\nothing#panic("y")') == 2


def test_the_signs_of_metrology_are_text():
    signs = "−√σχτ′≤≥±×µΩ°⁻¹²ζ‰→"
    score = i.Math(r"|E_n| = #1 \le 1", ("12\u202f345,6",))
    text = text_of(*drawn(sheet(says(signs), b.Paragraph((score,)))).pages)
    assert signs in text
    assert "|En|=12345,6≤1" in text


def test_invisible_characters_are_left_out():
    text = text_of(*drawn(sheet(says("a\x00b\x1bc\ufeffd\u200be\x85f\ufe0f\\b\\\x08"))).pages)
    assert "abcdef\\b\\" in text


@pytest.mark.parametrize(
    "block",
    [
        says("en 中 todo"),
        b.Equation(i.Math(r"\frac{\text{中}}{2}")),
        b.Figure("f", (), results_chart([0.1], codes=["中"])),
    ],
)
def test_a_character_that_no_font_has_is_named(block):
    with pytest.raises(Refusal) as refused:
        drawn(sheet(block))
    (problem,) = refused.value.problems
    assert '"中" (U+4E2D' in explain(problem, "en")
    assert "templates/pdf/fonts/" in explain(problem, "es")


def test_a_font_of_the_projects_own_supplies_a_missing_character(tmp_path):
    described = sheet(says("⚝"))
    with pytest.raises(Refusal):
        drawn(described)
    shutil.copytree(files("ziamath") / "fonts", tmp_path / "templates/pdf/fonts")
    assert "⚝" in text_of(*drawn(described, root=tmp_path).pages)


def test_every_kind_of_chart_can_be_drawn():
    figures = (b.Figure(name, (f"[{name}]",), chart) for name, chart in gallery().items())
    text = text_of(*drawn(sheet(*figures)).pages)
    assert all(f"[{name}]" in text for name in gallery())


def test_a_participants_report_has_no_cover_or_contents():
    pdf = drawn(replace(sheet(b.Section("s", ("Results",), (says("Fine"),))), language="en"))
    assert len(pdf.pages) == 1
    assert "Page1of1" in text_of(*pdf.pages)
    assert "Contents" not in text_of(*pdf.pages)


@pytest.mark.parametrize("rows", [1, 80])
def test_a_certificate_is_one_page_however_long(rows):
    (page,) = drawn(document(says("Participó"), matrix(rows, 3), kind="certificate")).pages
    assert f"L{rows - 1:03}" in text_of(page)


def own_layout(root, name, source):
    (root / "templates" / "pdf").mkdir(parents=True)
    (root / "templates" / "pdf" / name).write_text(source, encoding="utf-8")


def test_a_projects_file_replaces_the_packaged_one(tmp_path):
    packaged = (builders.CHECKOUT / "templates/pdf/style.typ").read_text(encoding="utf-8")
    own_layout(tmp_path, "style.typ", packaged.replace('"a4"', '"us-letter"'))
    assert drawn(sheet(says("x")), root=tmp_path).pages[0].mediabox.height == 792


@pytest.mark.parametrize("source", ["templates", "tests/samples/release-1.0/templates"])
@pytest.mark.parametrize("name", ["tables.typ", "figures.typ", "style.typ", "page.typ"])
def test_a_projects_copy_of_a_layout_shows_every_cell_and_label(tmp_path, source, name):
    numbers = ("1,25", "−10,5", "3", "–")
    rows = tuple(b.Row((b.Cell((i.Code(f"L{n}"),)), b.Cell((x,)))) for n, x in enumerate(numbers))
    table = b.Table("", (), (b.Column(("a",)), b.Column(("b",), "number")), rows)
    described = sheet(table, b.Figure("f", ("x",), results_chart([0.1, 0.0], [0.1, 0.1])))
    own_layout(tmp_path, name, (builders.CHECKOUT / source / "pdf" / name).read_text("utf-8"))
    text = text_of(*drawn(described, root=tmp_path).pages)
    assert "L01,25L1−10,5L23L3–" in text
    assert sorted(text) == sorted(text_of(*drawn(described).pages))


def test_a_fault_in_a_projects_layout_names_its_line(tmp_path):
    own_layout(tmp_path, "page.typ", "\n#unheard-of")
    with pytest.raises(Refusal) as refused:
        drawn(sheet(says("x")), root=tmp_path)
    assert "page.typ, line 2" in explain(refused.value.problems[0], "en")


def test_a_damaged_logo_is_refused(tmp_path):
    (tmp_path / "logo.png").write_bytes(b"no picture")
    with pytest.raises(Refusal) as refused:
        drawn(sheet(says("x")), logo=tmp_path / "logo.png")
    assert refused.value.problems[0].name == "pdf-not-drawn"
