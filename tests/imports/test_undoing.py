import pytest

from cataloging.editor import drafts
from cataloging.exchange.imports import undoing
from cataloging.records import search, store
from cataloging.records.models import Record, State
from cataloging.review.models import Comment
from tests.imports.support import (
    book,
    imported,
    numbered,
    outcomes,
    remarks,
    stored,
    titles,
    undone,
)


@pytest.fixture(autouse=True, params=[1, 200])
def step(request, monkeypatch):
    monkeypatch.setattr(undoing, "STEP", request.param)


def link_to(number):
    return f"773 08 $tCjelina$w(HR-ZaNSK){number:09}"


def test_added_records_go_and_can_be_imported_again(cataloguer):
    records = [numbered("Cjelina", 1), numbered("Svezak", 2, link_to(1))]
    job = undone(imported(cataloguer, *records), cataloguer)
    assert (job.stage, job.tally["outcomes"], job.can_undo) == ("undone", {"undone": 2}, False)
    assert (stored(), search.find("Cjelina", 5)) == ([], [])
    assert outcomes(imported(cataloguer, *records)) == ["added", "added"]


def test_imports_are_undone_in_turn_and_exactly(supervisor):
    first = imported(supervisor, numbered("Stara", 1))
    second = imported(supervisor, (numbered("Nova", 1), 77), on_match="replace", format="aleph")
    undone(second, supervisor)
    row = Record.objects.get()
    assert (stored(), row.state, row.system_number) == ([numbered("Stara", 1)], "imported", "")
    assert (outcomes(undone(first, supervisor)), stored()) == (["undone"], [])


def test_a_record_that_the_file_changed_twice(supervisor):
    job = imported(supervisor, numbered("Prva", 1), numbered("Druga", 1), on_match="replace")
    assert outcomes(job) == ["added", "replaced"]
    assert (outcomes(undone(job, supervisor)), stored()) == (["undone", "undone"], [])


def test_an_approved_record_is_approved_again(supervisor):
    store.save(store.Change(numbered("Naša", 1), state=State.APPROVED), supervisor)
    before = stored()
    undone(imported(supervisor, numbered("Tuđa", 1), on_match="replace"), supervisor)
    assert (stored(), Record.objects.get().state) == (before, "approved")


def test_later_work_is_kept_and_named(cataloguer):
    names = ["Uređena", "U nacrtu", "Komentirana", "Samo otvorena"]
    job = imported(cataloguer, *map(book, names))
    edited, drafted, commented, opened = Record.objects.order_by("pk")
    store.save(store.Change(book("Uređena", "500 ## $aKazalo."), edited), cataloguer)
    draft = drafts.open_record(cataloguer, drafted)
    with drafts.locked(draft):
        draft.put(book("Drukčija"))
    Comment.objects.create(record=commented, version=1, author=cataloguer, text="Provjeriti")
    drafts.open_record(cataloguer, opened)
    assert outcomes(undone(job, cataloguer)) == ["kept", "kept", "kept", "undone"]
    assert titles() == names[:3]
    assert remarks(job) == ["It has been worked on since the import."] * 3


def test_what_later_work_links_to_is_kept_all_the_way_up(cataloguer):
    imported(cataloguer, book("Otprije", link_to(4)))
    job = imported(
        cataloguer,
        numbered("Svezak", 1, link_to(2)),
        numbered("Cjelina", 2, link_to(3)),
        numbered("Niz", 3, link_to(2)),
        numbered("Nepovezana", 4, link_to(3)),
    )
    store.save(store.Change(book("Prilog", link_to(1))), cataloguer)
    assert outcomes(undone(job, cataloguer)) == ["kept", "kept", "kept", "undone"]
    assert remarks(job)[0] == "“Prilog” links to it."
