"""E-books, and books that come with a disc."""

import pytest

from profiles import rules
from tests.profiles.wizard.support import Entry, example, fill, lines


@pytest.mark.parametrize("typed", ["120", "120 str.", "1 online jedinica građe (120 str.)"])
def test_an_e_books_pages_go_in_brackets(typed):
    record = fill("ebook", ebook_extent={"extent": typed})
    assert lines(record, "300") == ["300 ## $a1 online jedinica građe (120 str.)"]


@pytest.mark.parametrize(
    ("address", "identifiers"),
    [
        ("https://doi.org/10.2867/013963", ["024 7# $a10.2867/013963$2doi"]),
        ("https://urn.nsk.hr/urn:nbn:hr:204:6", ["024 7# $aurn:nbn:hr:204:6$2urn:nbn:hr"]),
        ("https://example.org/knjiga.pdf", []),
    ],
)
def test_a_persistent_address_gives_the_identifier(address, identifiers):
    assert lines(fill("ebook", own_address={"address": address}), "024") == identifiers


def test_the_doi_of_another_version_is_not_the_books():
    record = fill("book", online_access={"address": "https://doi.org/10.2867/013963"})
    assert lines(record, "024") == []


@pytest.mark.parametrize(
    ("accompanying", "forms"),
    [("1 optički disk (CD-ROM)", ["m"]), ("1 optički disk (DVD)", ["g"]), ("1 priručnik", [])],
)
def test_an_accompanying_disc_gives_006(accompanying, forms):
    record = fill("book", example("000667424"), printed_extent={"accompanying": accompanying})
    assert record.select("006/00") == forms
    assert rules.validate(record) == []


@pytest.mark.parametrize(
    ("typed", "inner"),
    [
        ("xii+120 stranica", "XII, 120 str."),
        ("1 online resource (120 pages)", "120 str."),
        ("1 partitura (24 str.)", "1 partitura, 24 str."),
        ("95 min", "95 min"),
    ],
)
def test_an_online_extent_is_read_like_any_other(typed, inner):
    entry = Entry("ebook").type(ebook_extent={"extent": typed})
    assert entry.lines("300") == [f"300 ## $a1 online jedinica građe ({inner})"]
    assert "300$a" not in entry.selectors()


def test_an_online_description_is_pasted_whole():
    whole = "1 online jedinica građe (120 str.) : ilustr. u bojama"
    assert Entry("ebook").type(ebook_extent={"extent": whole}).lines("300") == [
        "300 ## $a1 online jedinica građe (120 str.) :$bilustr. u bojama."
    ]
