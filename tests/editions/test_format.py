"""Format 1 of editions opens in every release.

The sample is an invented round, issued with blank PDFs to keep it small. It is never made again: a
later format gets a sample of its own.
"""

import json
import math
from dataclasses import fields, is_dataclass

import pytest

from helpers import builders
from ptsite.document import blocks, charts, inlines
from ptsite.document.blocks import Cell, Paragraph
from ptsite.document.files import file_names
from ptsite.editions.changes import result_changes
from ptsite.editions.encoding import UnknownPart, decode, encode
from ptsite.editions.format_1 import MANIFEST, PARTS
from ptsite.editions.manifest import Manifest
from ptsite.editions.published import publication_of
from ptsite.editions.store import read_editions
from ptsite.editions.verifying import verify
from ptsite.evaluation.round import evaluate
from ptsite.exports.files import data_files
from ptsite.model.problems import Problems
from ptsite.pdf.content import DocumentData
from ptsite.reading.round_file.round import read_round

PROJECT = builders.CHECKOUT / "tests" / "samples" / "edition-1"
ROUND = PROJECT / "rounds" / "sample"


def test_every_part_of_a_document_has_a_name_in_the_format():
    parts = {
        each
        for module in (blocks, charts, inlines)
        for each in vars(module).values()
        if is_dataclass(each)
    }
    assert parts <= {part.kind for part in PARTS.values()}


@pytest.mark.parametrize("name", PARTS)
def test_every_field_of_a_part_has_a_name_in_the_format(name):
    part = PARTS[name]
    assert set(part.fields) == {each.name for each in fields(part.kind)}


def test_every_field_of_a_manifest_has_a_name_in_the_format():
    assert set(MANIFEST.values()) == {each.name for each in fields(Manifest)}


def test_the_encoding_is_plain_json():
    line = Paragraph(("a ", inlines.Math("x_#1", ("0,5",)), inlines.Math("y")))
    assert json.loads(encode(line)) == {
        "type": "paragraph",
        "content": [
            "a ",
            {"type": "math", "latex": "x_#1", "numbers": ["0,5"]},
            {"type": "math", "latex": "y"},
        ],
    }


@pytest.mark.parametrize(
    "value",
    [
        Cell((), 0.0),
        Cell(("\ud800 <b>\n",), -math.inf),
        blocks.Section("a", (), (), numbered=False),
        {"type": "Table 1", "other": "2"},
    ],
    ids=["zero", "awkward", "false", "mapping"],
)
def test_awkward_values_come_back_the_same(value):
    assert decode(encode(value)) == value


@pytest.mark.parametrize("text", [b'{"type":"hologram"}', b'{"type":"code","code":"A","new":1}'])
def test_a_part_from_a_later_release_is_never_dropped_in_silence(text):
    with pytest.raises(UnknownPart):
        decode(text)


@pytest.mark.slow
def test_the_sample_opens_whole():
    protocol, preliminary, final = read_editions(ROUND)
    assert [each.manifest.info.kind for each in (protocol, preliminary, final)] == [
        "protocol",
        "preliminary",
        "final",
    ]
    assert preliminary.manifest.withdrawn.words("es") == "Aviso de muestra."
    assert result_changes(preliminary, final.figures) == final.manifest.info.changes != ()
    stored = {
        "protocol.es.json": protocol.documents()["es"],
        "report.es.json": final.documents()["es"],
        "participants.es.json": final.participants({})["es"],
    }
    content = {**protocol.content, **final.content}
    for name, documents in stored.items():
        assert encode(documents) == content[name]
    assert final.manifest.listing.codes == ("A1", "B2")
    assert b"B2,0,0.41,0.12" in data_files(final.figures, builders.wordings())["scores.csv"]
    verification = verify(final.folder / "report.es.pdf", PROJECT)
    assert verification.passed and verification.signature.intact


def test_the_samples_documents_can_still_be_drawn():
    site, wording = builders.site(), builders.wordings()["es"]
    for edition in read_editions(ROUND):
        for document in edition.documents().values():
            assert file_names(document) == sorted(edition.files) != []
            assert DocumentData(document, site, wording, edition.files).to_json()


def test_the_sample_is_published_as_issued_whatever_this_release_would_write():
    problems, site = Problems(), builders.site(PROJECT, languages=("es",))
    evaluation = evaluate(read_round(ROUND, problems))
    publication = publication_of(evaluation, site, {"es": builders.wordings()["es"]}, problems)
    assert not problems.count("error")
    assert publication.reports == read_editions(ROUND)[-1].documents()
    assert (publication.protocol_edition, publication.report_edition) == (1, 3)
