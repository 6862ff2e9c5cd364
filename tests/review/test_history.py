import pytest

from cataloging.records import content, store
from cataloging.records.models import Reason, State
from cataloging.review import comments, decisions, deletion, history
from profiles.notation import parse_field
from profiles.text import UserError
from tests.review.support import csv_lines, edit, fresh, notices

LONGER = "300 ## $a302 str. ;$c24 cm."


def test_the_timeline_says_who_did_what(submitted, cataloguer, supervisor):
    comments.add(submitted, supervisor, "Razina?", "LDR")
    decisions.send_back(submitted, supervisor)
    edit(submitted, cataloguer, LONGER)
    found = history.timeline(submitted)
    assert [(h.entry.version, str(h.entry.author), h.what, h.note) for h in found] == [
        (2, "katalogizator", "Edited", ""),
        (1, "redaktor", "Returned for mending", ""),
        (1, "redaktor", "Comment LDR", "Razina?"),
        (1, "katalogizator", "Submitted for review", ""),
        (1, "katalogizator", "Created", ""),
    ]


def test_review_starts_from_the_approval_or_else_the_import(catalogue, cataloguer, supervisor):
    row = catalogue["000667424"]
    assert history.baselines(row) == {}
    row = edit(row, cataloguer, LONGER)
    assert history.baselines(row) == {"imported": 1}
    decisions.approve(row, supervisor)
    row = decisions.submit(edit(row, cataloguer, "300 ## $a3 str."), cataloguer)
    decisions.send_back(row, supervisor, "Opseg?")
    assert history.baselines(edit(row, cataloguer, LONGER)) == {"approved": 2, "returned": 3}


def test_restoring_appends_a_revision_and_reopens(draft, cataloguer, supervisor):
    row = decisions.approve(edit(draft, cataloguer, LONGER), supervisor)
    for _ in range(2):
        history.restore(fresh(row), cataloguer, 1, 2)
    row = fresh(row)
    assert (row.version, row.state, content.load(row).value("300$a")) == (3, "draft", "301 str. ;")


def test_restoring_keeps_the_numbers_from_aleph(draft, cataloguer):
    numbered = content.load(edit(draft, cataloguer, LONGER)).with_control("001", "000900001")
    numbered = numbered.add(
        parse_field("035 ## $a(HR-ZaNSK)000900001"), parse_field("035 ## $a(X)1")
    )
    change = store.Change(numbered, fresh(draft), state=State.APPROVED, system_number="000900002")
    row = history.restore(store.save(change, None, Reason.ALEPH), cataloguer, 1, 3)
    marc = content.load(row)
    assert (row.system_number, marc.control("001")) == ("000900002", "000900001")
    assert marc.select("035$a9") == [f"(KARTOTEKA){row.key}", "(HR-ZaNSK)000900001"]
    assert marc.value("300$a") == "301 str. ;"


def test_a_restored_link_does_not_go_back_to_waiting(catalogue, new_book, cataloguer):
    link = parse_field(f"760 18 $tBiblioteka Hey Joe$w(KARTOTEKA){catalogue['000230041'].key}")
    row = store.save(store.Change(new_book.add(link)), cataloguer)
    marc = content.load(history.restore(edit(row, cataloguer, LONGER), cataloguer, 1, 2))
    assert (marc.value("760$w"), marc.value("LKR$b")) == ("(HR-ZaNSK)000230041", "000230041")


def test_restoring_never_overwrites_a_newer_save(draft, cataloguer, colleague):
    edit(draft, cataloguer, LONGER)
    with pytest.raises(store.StaleVersion):
        history.restore(edit(draft, colleague, "300 ## $a3 str."), cataloguer, 1, 2)


def test_restoring_across_a_deletion_goes_to_review(draft, cataloguer, supervisor):
    row = decisions.approve(deletion.delete(draft, cataloguer, 1), supervisor)
    row = history.restore(row, cataloguer, 1, 2)
    assert (row.deleted, row.state) == (False, "submitted")


@pytest.mark.parametrize("version", [0, 2, "x", "²", "9" * 30, "\x00"])
def test_a_revision_that_does_not_exist_is_refused(draft, version):
    with pytest.raises(UserError, match="has no revision"):
        history.revision(draft, version)


def test_the_page_compares_any_two(draft, cataloguer, colleague, client_of):
    edit(draft, cataloguer, LONGER)
    edit(draft, cataloguer, "300 ## $a303 str. ;$c24 cm.")
    client, path = client_of(colleague), f"/review/{draft.pk}/history"
    assert "<del>302</del><ins>303</ins>" in client.get(path).text
    assert "<del>303</del><ins>301</ins>" in client.get(path, {"from": 3, "to": 1}).text
    assert notices(client.get(path, {"to": 7})) == [
        "The record has no revision 7. Choose one from its history."
    ]
    lines = csv_lines(client.get(path, {"csv": 1}))
    assert [line.split(";")[3] for line in lines] == ["What", "Edited", "Edited", "Created"]


def test_restoring_is_previewed_and_then_posted(draft, cataloguer, client_of):
    edit(draft, cataloguer, LONGER)
    client = client_of(cataloguer)
    assert "<del>302</del><ins>301</ins>" in client.get(f"/review/{draft.pk}/history/1").text
    response = client.post(f"/review/{draft.pk}/restore", {"version": 2, "about": 1})
    assert (notices(response), fresh(draft).version) == (["Revision 1 is restored."], 3)
