"""Every type and field of format 1 is held by a frozen sample, and keeps its bytes.

tests/samples/edition-1-full was written by release 1.0.0. It has an invented round, issued with
blank PDFs; in unissued/, the documents that its digests were taken of; and in parts.jsonl, one
part on each line: every type with all fields filled, with all empty, and with each keyword.

To add a type, a field or a keyword, name it in editions/format_1.py, and start a new file
tests/samples/edition-1-SUBJECT/parts.jsonl with `encode(part)` of a part that uses it. A key of
the manifest goes in parts.manifest.json beside it. Never edit an existing sample.
"""

import json
from dataclasses import fields
from typing import Literal, get_args, get_origin

import pytest

from helpers import builders
from helpers.projects import files_of
from ptsite.document.publication import Publication
from ptsite.editions.digests import content_digests, source_digest
from ptsite.editions.encoding import decode, encode
from ptsite.editions.format_1 import MANIFEST, PARTS
from ptsite.editions.manifest import decode_manifest
from ptsite.editions.published import publication_of
from ptsite.editions.store import read_editions
from ptsite.evaluation.round import evaluate
from ptsite.model.problems import Problems
from ptsite.reading.round_file.round import read_round

SAMPLES = builders.CHECKOUT / "tests" / "samples"
PROJECT = SAMPLES / "edition-1-full"
ROUND = PROJECT / "rounds" / "full"
LINES = [
    line
    for path in sorted(SAMPLES.glob("edition-1*/parts.jsonl"))
    for line in path.read_bytes().splitlines(keepends=True)
]
MANIFESTS = [
    path
    for name in ("*manifest.json", "withdrawal.json")
    for path in sorted(SAMPLES.glob(f"edition-1*/**/{name}"))
]


def stored(name):
    """The sample parts of one type, as plain JSON."""
    return [part for part in map(json.loads, LINES) if part["type"] == name]


def keywords(annotation):
    if get_origin(annotation) is Literal:
        return set(get_args(annotation))
    return {word for each in get_args(annotation) for word in keywords(each)}


def test_each_part_is_written_back_byte_for_byte():
    assert [encode(decode(line)) for line in LINES] == LINES != []


def test_each_document_is_written_back_byte_for_byte():
    contents = [path.read_bytes() for path in PROJECT.rglob("*.es.json")]
    assert [encode(decode(each)) for each in contents] == contents != []


def test_each_manifest_and_withdrawal_is_written_back_byte_for_byte():
    contents = [path.read_bytes() for path in MANIFESTS]
    assert [decode_manifest(each).encoded() for each in contents] == contents != []


@pytest.mark.parametrize("name", PARTS)
def test_every_field_has_a_value_in_a_sample(name):
    filled = {key for part in stored(name) for key, value in part.items() if value}
    assert filled - {"type"} == set(PARTS[name].fields)


def test_every_key_of_the_manifest_has_a_value_in_a_sample():
    manifests = (json.loads(path.read_bytes()) for path in MANIFESTS)
    filled = {key for manifest in manifests for key, value in manifest.items() if value}
    assert filled - {"format"} == set(MANIFEST)


@pytest.mark.parametrize("name", PARTS)
def test_the_keywords_of_a_field_are_those_of_the_samples(name):
    """A keyword such as a callout's tone is stored as it is spelled in Python."""
    part = PARTS[name]
    allowed = {each.name: keywords(each.type) for each in fields(part.kind)}
    for key in part.fields:
        if words := allowed[key]:
            assert {each[key] for each in stored(name) if key in each} == words


def test_the_stored_digests_are_those_of_the_same_documents_and_files():
    protocol, _, amendment = read_editions(ROUND)
    unissued = PROJECT / "unissued"
    (planned,) = decode((unissued / "protocol.es.json").read_bytes())
    report, *pages = decode((unissued / "report.es.json").read_bytes())
    publication = Publication(
        amendment.manifest.listing,
        protocols={"es": planned},
        reports={"es": report},
        participants={"es": tuple(pages)},
        files=amendment.files | files_of(unissued),
    )
    assert content_digests(publication, "protocol") == protocol.manifest.contents
    assert content_digests(publication, "report") == amendment.manifest.contents


def test_an_untouched_round_of_the_release_is_seen_as_untouched():
    """A later release may word the report otherwise, which is only a note."""
    amendment = read_editions(ROUND)[-1]
    round_, problems = read_round(ROUND, Problems()), Problems()
    assert source_digest(round_) == amendment.manifest.sources
    site, wordings = builders.site(PROJECT, languages=("es",)), {"es": builders.wordings()["es"]}
    publication = publication_of(evaluate(round_), site, wordings, problems)
    assert not [each for each in problems if "edition" in each.name and each.severity != "note"]
    assert not problems.count("error")
    assert publication.reports == amendment.documents()
