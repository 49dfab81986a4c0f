import io
import random
import shutil
import socket
import zipfile
from email import message_from_bytes, policy

import pytest

from helpers.issued_rounds import IDENTITIES, blank_pdf
from helpers.projects import files_of
from helpers.travelling_round import FIRST, RESULTS, ROUND, SECOND, TravellingRound, pdf_text

pytestmark = pytest.mark.slow
LIST = "rounds/ea-02/private/participants.csv"


@pytest.fixture
def round_(project):
    return TravellingRound(project)


def test_a_draft_is_unsent_addressed_and_in_the_laboratorys_language(round_, monkeypatch):
    for name in ("socket", "getfqdn", "getaddrinfo"):
        monkeypatch.setattr(socket, name, lambda *_, **__: pytest.fail("used the network"))
    assert round_.run("mail", "forms").code == 0
    spanish, english = round_.draft("F9TH", "forms"), round_.draft("C7KM", "forms")
    assert (spanish["X-Unsent"], spanish["To"]) == ("1", "uno@example.org, dos@example.org")
    assert not {"From", "Date", "Message-ID", "Cc", "Bcc"} & set(spanish)
    assert "Ficticio Ñandú" in spanish.get_body().get_content()
    assert (spanish["Subject"], english["Subject"]) == (
        "EA-02: formulario de resultados",
        "EA-02: results form",
    )
    (form,) = english.iter_attachments()
    assert form.get_content() == round_.blank("C7KM").read_bytes()
    assert "Results form" in words_in(form.get_filename(), form.get_content())
    raw = (round_.folder / "private/mail/forms/ea-02-c7km-forms.eml").read_bytes()
    assert raw.isascii() and raw.count(b"\n") == raw.count(b"\r\n")


def test_the_institute_rewords_a_message(round_):
    words = (
        'mail: {forms: {subject: "{{ institute }}\\n{{ name }}", text: "Su código: {{ code }}"}}'
    )
    round_.project.write("templates/wording/es.yml", words)
    assert round_.run("mail", "forms").code == 0
    draft = round_.draft("D4RW", "forms")
    assert draft["Subject"] == "Trial Institute Taller Quimérico"
    assert "Su código: D4RW" in draft.get_body().get_content()


def test_a_run_deletes_its_outdated_drafts_and_no_other_file(round_):
    round_.run("mail", "forms")
    round_.write("private/mail/forms/ea-02-f9th/notes.txt", "mine")
    round_.edit("- C7KM", "- {code: C7KM, withdrawn: true}")
    assert "[mail-foreign-file]" in round_.run("mail", "forms").err
    names = files_of(round_.folder / "private/mail/forms")
    assert "ea-02-f9th/notes.txt" in names and not any("c7km" in name for name in names)


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("cuatro@example.org", "", "[mail-no-address]"),
        ("cuatro@example.org", "UNO@example.org", "[mail-address-shared]"),
        ("cuatro@example.org", "año@example.org", "[mail-address-unusable]"),
        ("inglés", "francés", "[laboratory-language]"),
    ],
)
def test_what_is_wrong_in_the_list_is_told(round_, old, new, told):
    round_.project.edit(LIST, old, new)
    assert told in round_.run("mail", "forms").err


def test_nothing_is_attached_that_is_missing_or_anothers(round_):
    assert '"ptsite certificates" first' in round_.run("mail", "certificates").err
    round_.blank("C7KM").write_bytes(round_.blank("D4RW").read_bytes())
    assert "[mail-file-not-own]" in round_.run("mail", "forms").err
    round_.run("confirm")
    round_.write(
        "private/participants.csv",
        "code,name\nC7KM,Taller Quimérico\nD4RW,Imaginary Metrology\nF9TH,Ficticio Ñandú\n",
    )
    assert round_.run("mail", "confirmations").err.count("[mail-file-not-own]") == 2
    assert not (round_.folder / "private/mail").exists()


@pytest.mark.parametrize(("first", "second"), [("INXI", "LAQU"), ("Ficticio Norte", "Ficticio")])
def test_names_that_are_short_or_within_another_do_not_pass_for_each_other(round_, first, second):
    listed = "code,name\nC7KM,{}\nD4RW,{}\nF9TH,Taller Quimérico\n"
    round_.write("private/participants.csv", listed.format(first, second))
    assert round_.run("confirm").code == 0 and round_.run("mail", "confirmations").code == 0
    round_.write("private/participants.csv", listed.format(second, first))
    assert round_.run("mail", "confirmations").err.count("[mail-file-not-own]") == 2


@pytest.mark.parametrize("history", ["before the issue", "of version 1.0", "not replaced"])
def test_no_certificate_is_drafted_with_the_verdicts_of_another_report(
    project, monkeypatch, history
):
    def run(command, *words):
        return project.run(command, "rounds/ea-01", *words)

    monkeypatch.setattr("ptsite.editions.issuing.render_pdf", blank_pdf)
    project.edit("mkdocs.yml", "site_url: https://www.example.org/pt/\n", "")
    project.edit("mkdocs.yml", "colour:", "languages: [en]\n      colour:")
    project.write("rounds/ea-01/private/participants.csv", IDENTITIES)
    issued = history != "before the issue"
    assert not issued or run("issue").code == 0
    assert run("certificates").code == 0
    if history == "of version 1.0":
        (project.root / "rounds/ea-01/private/certificates-issued.json").unlink()
    assert run("mail", "certificates").code == 0
    project.edit("rounds/ea-01/results.csv", "0.41", "0.14")
    assert run("issue", *(["--reason", "A slip"] if issued else [])).code == 0
    if history == "not replaced":
        with monkeypatch.context() as patch:
            patch.setattr("ptsite.workflow.files.write_whole", in_use)
            assert "[file-in-use]" in run("certificates", "--force").err
    ran = run("mail", "certificates")
    assert ran.code == 1 and "[mail-certificates-outdated]" in ran.err
    assert run("certificates", "--force").code == 0 and run("mail", "certificates").code == 0


def in_use(*_):
    raise PermissionError


def test_no_confirmation_is_drafted_for_a_laboratory_whose_turn_has_not_come(round_):
    round_.send_back("F9TH", RESULTS)
    round_.log("F9TH,2026-03-16,2026-03-20", "C7KM,2026-03-30,2026-04-03", "D4RW,,")
    ran = round_.run("mail", "confirmations")
    assert ran.code == 0 and "for D4RW, whose turn has not come" in ran.err
    drafts = (round_.folder / "private/mail/confirmations").glob("*.eml")
    assert sorted(each.name[6:10] for each in drafts) == ["c7km", "f9th"]


def test_it_writes_the_forms_and_sheets_that_do_not_exist_yet(round_):
    blank = round_.blank("C7KM").read_bytes()
    shutil.rmtree(round_.folder / "private/forms")
    (round_.folder / "private/circulation.csv").unlink()
    assert "Started the logbook" in round_.run("mail", "forms").out
    assert next(round_.draft("C7KM", "forms").iter_attachments()).get_content() == blank
    round_.send_back("C7KM", RESULTS)
    assert round_.run("mail", "confirmations").code == 0
    (sheet,) = round_.draft("C7KM", "confirmations").iter_attachments()
    assert "0.13" in words_in(sheet.get_filename(), sheet.get_content())


def words_in(name, content):
    if name.endswith(".pdf"):
        return pdf_text(io.BytesIO(content))
    if name.endswith(".xlsx"):
        return zipfile.ZipFile(io.BytesIO(content)).read("xl/sharedStrings.xml").decode()
    if name.endswith(".txt"):
        return content.decode("utf-8-sig")
    draft = message_from_bytes(content, policy=policy.default)
    attached = [(each.get_filename(), each.get_content()) for each in draft.iter_attachments()]
    parts = [*map(str, draft.values()), draft.get_body().get_content()]
    return " ".join([*parts, *(f"{name} {words_in(name, file)}" for name, file in attached)])


@pytest.mark.parametrize("seed", [1, 2])
def test_no_draft_or_folder_holds_anothers_code_name_or_file(project, seed):
    lot = random.Random(seed)

    def word(letters, length):
        return "".join(lot.choices(letters, k=length))

    # Two codes differ in their last character alone, which a careless match would confuse.
    stem = word("CDHJKMPRWXY", 2) + word("2346789", 2)
    codes = [f"{stem}A", f"{stem}B", word("CDHJKMPRWXY", 3) + word("2346789", 2)]
    marks = {
        code: (code, word("bdgkmnpqz", 9).title(), f"{word('bdgkmnpqz', 7)}@example.org")
        for code in codes
    }
    values = {code: f"0.0{lot.randrange(100, 999)}{number}" for number, code in enumerate(codes)}
    rows = [",".join([*each, lot.choice(["es", "en"])]) for each in marks.values()]
    lot.shuffle(rows)
    definition = ROUND.replace("  - C7KM\n  - D4RW\n  - F9TH", f"  [{', '.join(codes)}]")
    round_ = TravellingRound(project, definition, "\n".join(["code,name,e-mail,language", *rows]))
    for code, name in zip(codes, lot.sample(codes, len(codes)), strict=True):
        # Each form comes back under a name that may be another's code.
        round_.send_back(code, RESULTS | {"0": [values[code], "0.04"]}, name=f"{name}.xlsx")
    round_.write("pilot.csv", FIRST + SECOND)
    steps = [("confirm",), *(("interim", code) for code in codes)]
    assert [round_.run(*step).code for step in steps] == [0] * len(steps)
    round_.edit("status: announced", "status: final")
    assert round_.run("certificates").code == 0

    owners = {}
    for kind in ("forms", "confirmations", "interim", "certificates"):
        ran = round_.run("mail", kind)
        assert ran.code == 0, ran.err
        files = files_of(round_.folder / "private/mail" / kind)
        del files[".written.json"]
        assert len(files) == len(codes) * (4 if kind == "certificates" else 3)
        for path, content in files.items():
            (own,) = (code for code in codes if code.lower() in path)
            assert all(part.startswith(f"ea-02-{own.lower()}") for part in path.split("/"))
            assert owners.setdefault(content, own) == own
            text = words_in(path, content).replace(",", ".").casefold()
            assert own.casefold() in text
            others = [m for code in codes if code != own for m in (*marks[code], values[code])]
            assert [mark for mark in others if mark.casefold() in text] == [], path
            if path.endswith(".eml"):
                draft = round_.draft(own, kind)
                assert draft["To"] == marks[own][2]
                for each in draft.iter_attachments():
                    name = f"ea-02-{own.lower()}/{each.get_filename()}"
                    assert each.get_content() == files[name]
