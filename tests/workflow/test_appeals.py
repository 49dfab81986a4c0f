import json
import shutil

import pytest

from helpers.issued_rounds import Desk, blank_pdf, refused
from helpers.projects import files_of
from helpers.travelling_round import RESULTS, TravellingRound
from ptsite.editions.verifying import verify
from ptsite.evaluation.public import public_view
from ptsite.exports.round_json import figures_of
from ptsite.messages import explain
from ptsite.model.problems import Refusal
from ptsite.workflow.certificates import write_certificates

SLIP = "point: 50, value: 0.14, date: 2026-05-04, reason: A copying slip"


@pytest.fixture
def drawn():
    return []


@pytest.fixture
def desk(project, monkeypatch, drawn):
    for module in ("editions.issuing", "workflow.certificates"):
        monkeypatch.setattr(
            f"ptsite.{module}.render_pdf", lambda it, *_: drawn.append(it) or blank_pdf(it)
        )
    desk = Desk(project)
    desk.name_participants()
    return desk


def correct(desk, *entries, code="5EE8"):
    desk.edit(code, f"{{code: {code}, corrections: [{{{'}, {'.join(entries)}}}]}}")


def result(desk, code="5EE8", point="50"):
    results = desk.open()[0].round.measurands[0].results
    return next(each for each in results if (each.participant, each.point) == (code, point))


def test_corrections_apply_by_date_and_keep_what_they_leave_out(desk):
    correct(desk, "point: 50, value: 0.150, date: 2026-06-01, reason: Again", SLIP)
    corrected = result(desk)
    assert (str(corrected.value.shown), str(corrected.expanded_uncertainty.shown)) == (
        "0.150",
        "0.12",
    )


def test_every_correction_passes_over_a_late_result_beside_the_accepted_one(desk):
    desk.write("lead.csv", "participant,value,U,rejected\n5EE8,0.9,0.1,\n5EE8,0.7,0.1,late\n")
    desk.write(
        "round.yml",
        """format: 1
code: EA-01
title: Lead
status: draft
participants:
  - code: 5EE8
    corrections:
      - {U: 0.2, date: 2026-05-04, reason: Slip}
      - {value: 0.3, date: 2026-05-05, reason: Slip}
measurands:
  - {id: lead, name: Lead, unit: mg/L, results: lead.csv, assigned_value: {method: none}}
""",
    )
    (lead,) = desk.open()[0].round.measurands
    for results, accepted in ((lead.results, "0.3"), (lead.uncorrected, "0.9")):
        read = [(str(each.value.shown), each.rejected) for each in results]
        assert read == [(accepted, None), ("0.7", "late")]


def test_a_correction_supplies_an_omitted_result(desk):
    correct(desk, f"{SLIP}, U: 0.1", code="0042")
    assert str(result(desk, "0042").value.shown) == "0.14"


@pytest.mark.parametrize(
    ("code", "entry", "told"),
    [
        ("5EE8", "point: 50, value: 0.14, date: 2026-05-04", "missing-key"),
        ("5EE8", "point: 50, value: 0.14, reason: Slip", "missing-key"),
        ("5EE8", "value: 0.14, date: 2026-05-04, reason: Slip", "missing-key"),
        ("5EE8", SLIP.replace("50", "55"), "unknown-point"),
        ("5EE8", SLIP.replace("value: 0.14, ", ""), "correction-empty"),
        ("0042", SLIP.replace("value", "U"), "correction-without-result"),
        ("0042", f"{SLIP}, k: 2", "correction-needs-uncertainty"),
    ],
)
def test_a_faulty_correction_is_refused(desk, code, entry, told):
    correct(desk, entry, code=code)
    assert list(refused(desk.open)) == [told]


def test_a_faulty_correction_does_not_call_an_unnamed_point_by_an_id(desk):
    desk.write("lead.csv", "participant,value,U\n5EE8,1.2,0.1\n")
    desk.write(
        "round.yml",
        """format: 1
code: EA-01
title: Lead
status: draft
participants: [5EE8, {code: '0042', corrections: [{U: 0.2, date: 2026-05-04, reason: Slip}]}]
measurands:
  - {id: lead, name: Lead, unit: mg/L, results: lead.csv, assigned_value: {method: none}}
""",
    )
    with pytest.raises(Refusal) as refusal:
        desk.open()
    told = [explain(each, "en") for each in refusal.value.problems]
    assert any('no result for "lead" at: its only point.' in each for each in told), told


def test_a_value_is_not_corrected_alone_where_its_u_was_a_share_of_it(desk):
    desk.write("results.csv", "participant,point,value,standard uncertainty (%)\n5EE8,50,0.41,10")
    desk.edit("results: results.csv", "results: {file: results.csv, relative_to: value}")
    correct(desk, SLIP)
    assert list(refused(desk.open)) == ["correction-needs-uncertainty"]


@pytest.mark.parametrize(
    "dates",
    [
        "circulation: [{holder: participant, start: 2026-05-11, end: 2026-05-22}]",
        "circulation: [{holder: participant, start: 2026-05-11}]",
        "ended: 2026-05",
        "ended: 2026",
    ],
)
def test_the_public_view_has_no_earlier_figure_and_no_date_within_the_circulation(desk, dates):
    correct(desk, SLIP)
    desk.add(dates)
    public = repr(public_view(desk.open()[0]))
    assert "A copying slip" in public and "0.41" not in public and "2026, 5, 4" not in public


def test_the_amendment_lists_the_correction_with_its_reason_and_date(desk, drawn):
    desk.issue()
    correct(desk, SLIP)
    issued = desk.issue("Appeal")
    assert ("value", "0.41", "0.14") in [(c.field, c.before, c.after) for c in issued.info.changes]
    report = next(each for each in drawn[::-1] if each.language == "en")
    amendment = next(each for each in report.blocks if each.anchor == "amendment")
    assert "A copying slip" in repr(amendment) and "4 May 2026" in repr(amendment)
    own = desk.publication().participants["en"]
    assert [each.participant for each in own if "copying slip" in repr(each)] == ["5EE8"]


@pytest.mark.slow
def test_a_form_stays_untouched_and_is_imported_as_it_came(project):
    round_ = TravellingRound(project)
    round_.send_back("F9TH", RESULTS)
    round_.edit("- F9TH", f"- {{code: F9TH, corrections: {{{SLIP}}}}}")
    before = files_of(round_.returned)
    assert round_.run("import").code == 0 and files_of(round_.returned) == before
    assert "F9TH,50,0.13,0.04" in project.read("rounds/ea-02/results-t.csv")
    round_.edit("results: private/returned", "results: results-t.csv")
    assert str(round_.measurand().results[-1].value.shown) == "0.14"
    assert "[form-not-read]" not in round_.run("status").err


def certificates(desk, drawn):
    """The identifiers of the certificates in English, by code."""
    write_certificates(*desk.open(), force=True)
    return {each.participant: each.identifier for each in drawn if each.kind == "certificate"}


@pytest.mark.slow
def test_only_a_certificate_that_changes_is_replaced_and_verify_knows_both(desk, drawn, tmp_path):
    desk.issue()
    first = certificates(desk, drawn)
    file, root = desk.folder / "private/certificates/5ee8-certificate-en.pdf", desk.project.root
    old = shutil.copy(file, tmp_path / "old.pdf")
    assert certificates(desk, drawn) == first
    desk.edit("Ñandú", "Ñandubay", "private/participants.csv")
    assert certificates(desk, drawn) == first | {"5EE8": f"{first['5EE8']}-R1"}
    cover = next(e.cover for e in drawn[::-1] if (e.kind, e.participant) == ("certificate", "5EE8"))
    assert cover.entries[-1] == (("Cancels and replaces",), (first["5EE8"],))
    assert verify(file, root).passed and "current one" in " ".join(verify(file, root).lines("en"))
    assert f"REPLACED. The latest is {first['5EE8']}-R1" in " ".join(verify(old, root).lines("en"))
    file.write_bytes(file.read_bytes() + b"\n")
    assert verify(file, root).altered and not verify(file, root).passed
    desk.withdraw(1)
    assert not verify(old, root).passed


def test_a_certificate_of_the_release_is_named_by_the_one_that_replaces_it(desk, drawn):
    desk.issue()
    desk.write("private/certificate-numbers.json", json.dumps({"5ee8": 7}))
    assert certificates(desk, drawn)["5EE8"] == "EA-01-C007-R1"


def test_a_certificate_gives_the_dates_of_the_round_and_a_place_to_sign(desk, drawn):
    desk.add("started: 2026-01-12\nended: 2026-02-20")
    certificates(desk, drawn)
    english = next(e for e in drawn[::-1] if (e.kind, e.language) == ("certificate", "en"))
    facts = {label: " ".join(words.split()) for (label,), (words, *_) in english.cover.entries[:3]}
    assert facts["Period of measurement"].replace(" – ", "–") == "12 Jan–20 Feb 2026"
    assert english.blocks[-1].entries == ((("Authorised signature",), ("Trial Institute",)),)


def test_the_open_data_list_a_correction(desk):
    correct(desk, SLIP)
    (measurand,) = figures_of(public_view(desk.open()[0]))["measurands"]
    assert measurand["corrections"] == [
        {"participant": "5EE8", "point": "50", "figures": ["value"], "date": "2026-05-04"}
    ]
