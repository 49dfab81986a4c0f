"""The digests by which a round is seen to have changed since its issue."""

import io
from dataclasses import replace

from PIL import Image

from helpers.issued_rounds import refused
from ptsite.document.files import file_names
from ptsite.editions.digests import content_digests, source_digest


def test_the_digest_covers_each_file_that_the_documents_name_and_no_other(desk):
    picture = io.BytesIO()
    Image.new("RGB", (2, 2)).save(picture, "PNG")
    desk.write("item.png", picture.getvalue())
    desk.write("annex.txt", "An invented annex")
    desk.add("items: [{id: A, name: A, photographs: [{file: item.png, caption: The item}]}]")
    desk.add("documents: [{file: annex.txt, title: Annex}]")
    publication = desk.publication()

    def digest(**files):
        return content_digests(replace(publication, files=publication.files | files), "report")[
            "en"
        ]

    photograph, annex = file_names(publication.reports["en"])
    assert len({digest(), digest(**{photograph: b"other"}), digest(**{annex: b"other"})}) == 3
    assert digest(unnamed=b"other") == digest()


def test_a_changed_attachment_is_noticed_and_can_be_issued(desk):
    desk.write("annex.txt", "An invented annex")
    desk.add("documents: [{file: annex.txt, title: Annex}]")
    desk.issue()
    assert "issue-nothing-changed" in refused(desk.issue, "Again")
    desk.write("annex.txt", "A corrected annex")
    desk.publication()
    assert list(desk.told("warning")) == ["edition-texts-changed"]
    assert desk.issue("The annex").info.number == 2


def test_the_source_digest_ignores_line_ends_and_nothing_else(desk):
    def digest():
        return source_digest(desk.open()[0].round)

    before = digest()
    desk.edit("\n", "\r\n", "results.csv")
    assert digest() == before
    desk.edit("0.41", "0.410", "results.csv")
    assert digest() != before
