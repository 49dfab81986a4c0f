"""A name planted anywhere in a round is caught, and traced to where it was written."""

import io
import zipfile

import openpyxl
import pytest
import typst
from PIL import Image

from helpers.issued_rounds import IDENTITIES, Desk, worded
from ptsite.anonymity.guard import Guard

SPELLINGS = ["Metrología Ñandú Ficticia", "METROLOGIA NANDU FICTICIA"]
NAME = SPELLINGS[0]
LISTED = f"participant_names:\n  - {NAME} S.R.L.\n  - Taller Imaginario del Sur"


@pytest.fixture
def desk(project):
    desk = Desk(project)
    desk.name_participants()
    return desk


def picture(**options):
    saved = io.BytesIO()
    Image.new("RGB", (8, 8)).save(saved, "JPEG", **options)
    return saved.getvalue()


def photograph(desk, file="item.jpg", caption="The item", content=None):
    desk.write(file, content or picture())
    desk.add(f"items:\n  - id: A\n    name: A\n    photographs:\n      - file: {file}")
    desk.add(f"        caption: {caption}")


def attach(desk, name, content):
    desk.write(name, content)
    desk.add(f"documents:\n  - {{file: {name}, title: Annex}}")


def line_of(desk, words):
    lines = desk.project.read("rounds/ea-01/round.yml").splitlines()
    return f"round.yml, line {max(n for n, each in enumerate(lines, 1) if words in each)}:"


@pytest.mark.slow
def test_a_clean_round_passes_and_says_that_it_was_searched(desk):
    assert desk.guard() == {}
    assert "country, paid" in desk.told("note")["guard-columns-passed-over"][0]
    assert desk.project.run("check").code == 0


def test_without_a_list_the_guard_says_that_it_did_not_run(project):
    evaluation, site, _, problems = Desk(project).open()
    assert not Guard.of_round(evaluation.round, site, problems).ran


@pytest.mark.parametrize("content", [b"\x00\x01\xff", b"", b"who,what\n1,2\n"])
def test_an_unreadable_list_is_an_error(desk, content):
    desk.write("private/participants.csv", content)
    assert "participants.csv" in str(desk.guard().values())


@pytest.mark.parametrize("name", SPELLINGS)
@pytest.mark.parametrize("where", ["note", "exclusion", "caption"])
def test_a_planted_name_is_caught_at_its_line(desk, where, name):
    if where == "note":
        desk.add(f"commentary: Thanks to {name}.")
    elif where == "exclusion":
        desk.edit("[5EE8,", f"[{{code: 5EE8, excluded: {name} was late}},")
    else:
        photograph(desk, caption=f"At {name}")
    (error,) = desk.guard()["identity-published"]
    assert line_of(desk, name) in error
    assert "participants.csv, row 2" in error


@pytest.mark.parametrize("name", SPELLINGS)
def test_a_name_in_a_file_name_is_caught(desk, name):
    photograph(desk, file=f"{name.replace(' ', '_')}.jpg")
    assert ".jpg:" in desk.guard()["identity-in-file-name"][0]


@pytest.mark.parametrize("short", ["Ñandú Ficticia", "QUIMERICA", "Fulana Pérez"])
def test_a_short_name_is_a_warning_at_its_line(desk, short):
    desk.write("private/participants.csv", IDENTITIES.replace("Inexistente", "Inexistente Pérez"))
    desk.add(f"commentary: The bath of {short} failed.")
    assert desk.guard() == {}
    (warning,) = desk.told("warning")["identity-in-part"]
    assert line_of(desk, short) in warning and "participants.csv, row" in warning


@pytest.mark.parametrize("text", ["una idea quimérica", "Calibraciones y Metrología", NAME])
def test_common_words_and_whole_names_are_no_short_names(desk, text):
    desk.add(f"{LISTED}\ncommentary: {text}")
    desk.guard()
    assert "identity-in-part" not in desk.told("warning")


def test_a_list_that_leaves_participants_out_is_a_warning(desk):
    desk.guard()
    assert "guard-list-short" not in desk.told("warning")
    desk.write("private/participants.csv", "code,name\n")
    desk.guard()
    assert "fewer laboratories (0)" in desk.told("warning")["guard-list-short"][0]


def test_a_name_split_by_emphasis_and_lines_is_traced_to_its_file(desk):
    desk.write("texts/conclusions.md", "First.\n\nAs Metrología Ñan*dú*\nFicticia and C**Q**X did.")
    desk.write("private/participants.csv", IDENTITIES.replace("Quimérica", "Quimérica Xenón"))
    errors = desk.guard()["identity-published"]
    assert sorted(each.split("conclusions.md, ")[1][:6] for each in errors) == ["line 3", "line 4"]


def test_a_photographs_metadata_is_not_published(desk):
    photograph(desk, content=picture(comment=NAME))
    assert desk.guard() == {}


@pytest.mark.slow
def test_published_names_stand_in_their_list_on_the_page_and_in_the_pdf(desk):
    desk.add(LISTED)
    ran = desk.project.run("build")
    assert ran.code == 0, ran.err
    assert "names-reveal-codes" in ran.err
    assert NAME in desk.project.read("site/es/rounds/ea-01/index.html")


def test_a_listed_name_is_still_caught_in_a_note_and_the_list_is_not_blamed(desk):
    desk.add(f"{LISTED}\ncommentary: {NAME} failed.")
    (error,) = desk.guard()["identity-published"]
    assert line_of(desk, "commentary") in error


def test_the_list_excuses_no_contact(desk):
    desk.add(f"{LISTED} (uno@example.org)")
    assert "uno@example.org" in str(desk.guard())


def test_one_name_with_one_code_is_an_error(desk):
    desk.edit("[5EE8, 1E10, 0042]", "[5EE8]")
    desk.write("results.csv", "participant,point,value,U\n5EE8,0,0.02,0.10\n")
    assert desk.guard() == {}
    desk.add(f"participant_names:\n  - {NAME}")
    assert list(desk.guard()) == ["name-reveals-code"]
    desk.add("  - Taller Imaginario del Sur")
    assert desk.guard() == {}
    assert "so few participants (1)" in desk.told("warning")["names-reveal-codes"][0]


def test_a_larger_round_may_publish_its_names(desk):
    desk.edit("0042]", "0042, Z9]")
    desk.add(LISTED)
    assert desk.guard() == {}
    assert "names-reveal-codes" not in desk.told("warning")


def test_the_institute_may_take_part_in_its_own_round(desk):
    desk.write("private/participants.csv", "code,name\n5EE8,TRIAL INSTITUTE\n")
    desk.project.build()


def test_drawn_files_are_searched_too(desk):
    evaluation, site, _, problems = desk.open()
    page = f'<div id="participant-names"><div>{NAME}</div></div><p>Taller Imaginario del Sur</p>'
    files = {"a/index.html": page, "a/scores.csv": "dos@example.org", "a/fulana-inexistente": ""}
    guard = Guard.of_round(evaluation.round, site, problems)
    guard.search_files((address, text.encode()) for address, text in files.items())
    errors = worded(problems)["identity-of-unknown-origin"]
    assert [address in error for address, error in zip(files, errors, strict=True)] == [True] * 3
    assert NAME not in str(errors)


def test_a_pdf_may_hold_a_listed_name_only_once(desk):
    desk.add(LISTED)
    publication = desk.publication()
    for count, caught in ((1, False), (2, True)):
        evaluation, site, _, problems = desk.open()
        pdfs = {("report", "es"): typst.compile(f"{NAME}. ".encode() * count)}
        Guard.of_round(evaluation.round, site, problems).search_publication(publication, pdfs)
        assert bool(problems.count("error")) == caught


def zipped(**members):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(f"{name}.xml", text)
    return saved.getvalue()


def workbook(cell="", creator=""):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.properties.creator = cell, creator
    book.save(saved)
    return saved.getvalue()


ATTACHMENTS = {
    "text.pdf": lambda: typst.compile(NAME.encode()),
    "author.pdf": lambda: typst.compile(f'#set document(author: "{NAME}")\nAnnex'.encode()),
    "link.pdf": lambda: typst.compile(b'#link("mailto:uno@example.org")[Annex]'),
    "cell.xlsx": lambda: workbook(cell=NAME),
    "creator.xlsx": lambda: workbook(creator="Fulana Inexistente"),
    "comment.docx": lambda: zipped(comments='<w:comment w:author="Fulana Inexistente"/>'),
    "text.odt": lambda: zipped(content="<text:p>Taller<text:s/>Imaginario del Sur</text:p>"),
    "wide.txt": lambda: NAME.encode("utf-16"),
    "ansi.csv": lambda: NAME.encode("cp1252"),
    "old.doc": lambda: b"\xd0\xcf\x11\xe0\x00" + NAME.encode("utf-16-le"),
}


@pytest.mark.parametrize("name", ATTACHMENTS)
def test_attachments_are_read(desk, name):
    attach(desk, name, ATTACHMENTS[name]())
    (error,) = desk.guard()["identity-published"]
    assert name in error


def scan():
    saved = io.BytesIO()
    Image.new("RGB", (8, 8)).save(saved, "PDF")
    return saved.getvalue()


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.pdf", b"%PDF-1.7 cut"), ("a.docx", b"PK\3\4\0"), ("b.pdf", scan()), ("a.jpg", picture())],
    ids=["damaged", "damaged-zip", "scan", "picture"],
)
def test_an_attachment_that_cannot_be_read_gets_a_warning(desk, name, content):
    attach(desk, name, content)
    assert desk.guard() == {}
    assert name in desk.told("warning")["guard-cannot-read"][0]


def test_a_clean_workbook_passes_without_a_warning(desk):
    attach(desk, "annex.xlsx", workbook("0.5550142"))
    assert desk.guard() == {}
    assert "guard-cannot-read" not in desk.told("warning")


def test_a_copy_of_a_private_file_is_refused_even_without_a_list(project):
    desk = Desk(project)
    desk.write("private/returned/a.txt", "order of circulation")
    attach(desk, "annex.txt", "order of circulation")
    assert list(desk.guard()) == ["attachment-is-private"]


def test_a_results_form_is_refused_wherever_it_lies(desk):
    assert desk.project.run("forms", desk.folder).code == 0
    form = next((desk.folder / "private").rglob("*.xlsx"))
    content = form.read_bytes()
    form.unlink()
    attach(desk, "annex.xlsx", content)
    assert "attachment-is-form" in desk.guard()


def test_the_institutes_own_files_are_searched_for_every_rounds_names(desk):
    desk.edit("status: final", "status: draft")
    desk.project.write("site_src/pages/en/about.md", f"# About\n\nThanks, {NAME}.\n")
    desk.project.edit("mkdocs.yml", "pt@example.org", "dos@example.org")
    desk.project.write("templates/site/assets/thanks.txt", NAME)
    ran = desk.project.run("build", "--no-pdf")
    assert "thanks.txt, line 1" in ran.err
    assert ran.code == 1
    assert "about.md, line 3" in ran.err and "mkdocs.yml, line 6" in ran.err
    assert not desk.project.site.exists()


def test_an_asset_in_a_linked_folder_is_searched(desk):
    root = desk.project.root
    desk.project.write("shared/thanks.txt", NAME)
    (root / "templates/site/assets").mkdir(parents=True)
    (root / "templates/site/assets/more").symlink_to(root / "shared", target_is_directory=True)
    desk.edit("status: final", "status: draft")
    ran = desk.project.run("build", "--no-pdf")
    assert ran.code == 1 and "thanks.txt, line 1" in ran.err


@pytest.mark.parametrize("section", ["introduction", "recommendations"])
def test_no_other_list_passes_for_the_list_of_names(desk, section):
    desk.add(LISTED)
    desk.write(f"texts/{section}.md", f"- {NAME}")
    assert f"{section}.md, line 1" in desk.guard()["identity-published"][0]


def test_a_name_over_three_lines_is_traced_to_the_first(desk):
    desk.write("texts/conclusions.md", "First.\n\n" + NAME.replace(" ", "\n"))
    (error,) = desk.guard()["identity-published"]
    assert "conclusions.md, line 3" in error


def test_three_names_with_three_codes_are_a_warning(desk):
    desk.add(f"{LISTED}\n  - Calibraciones Quimérica")
    assert desk.guard() == {}
    assert "names-reveal-codes" in desk.told("warning")


@pytest.mark.parametrize(
    ("name", "warning"),
    [("Resultados S.A.", "guard-only-in-capitals"), ("PDF S.A.", "guard-too-common")],
)
def test_a_name_that_cannot_be_sought_freely_is_a_warning(desk, name, warning):
    desk.write("private/participants.csv", IDENTITIES.replace("Taller Imaginario del Sur", name))
    assert desk.guard() == {}
    assert "row 4" in desk.told("warning")[warning][0]


@pytest.mark.parametrize(("content", "warned"), [(b"Annex", False), (b"\0\1", True)])
def test_an_institutes_file_that_cannot_be_read_gets_a_warning(desk, content, warned):
    desk.write("annex.doc", content)
    _, site, _, problems = desk.open()
    Guard.of_site(site, [desk.folder], problems).search_source(desk.folder / "annex.doc")
    assert ("guard-cannot-read" in desk.told("warning")) == warned
