import pytest

from cataloging.records import content, store
from cataloging.records.models import Reason
from cataloging.review import deletion
from profiles.notation import parse_field
from tests.review.support import edit, fresh


def test_a_deletion_goes_to_review_with_its_reason(catalogue, cataloguer, client_of):
    row, client = catalogue["000667424"], client_of(cataloguer)
    assert "Delete “Na cesti”?" in client.get(f"/review/{row.pk}/delete").text
    assert not fresh(row).deleted
    client.post(f"/review/{row.pk}/delete/confirm", {"version": 1, "text": "Duplikat."})
    client.post(f"/review/{row.pk}/delete/confirm", {"version": 1, "text": "Duplikat."})
    row = fresh(row)
    assert (row.leader[5], row.state, row.version) == ("d", "submitted", 2)
    assert [each.text for each in row.comments.all()] == ["Duplikat."]


def test_undeleting_keeps_later_edits_and_goes_to_review(catalogue, cataloguer, client_of):
    row = edit(
        deletion.delete(catalogue["000667424"], cataloguer, 1), cataloguer, "300 ## $a3 str."
    )
    client_of(cataloguer).post(f"/review/{row.pk}/undelete", {"version": 3})
    row = fresh(row)
    assert (row.leader[5], row.deleted, row.state) == ("c", False, "submitted")
    assert content.load(row).value("300$a") == "3 str."


def test_an_undeleted_draft_is_a_draft_again(draft, cataloguer):
    row = deletion.undelete(deletion.delete(draft, cataloguer, 1), cataloguer, 2)
    assert (row.leader[5], row.state) == ("n", "draft")


def test_alephs_own_marks_are_taken_off(new_book, cataloguer):
    marks = ("DEL ## $aY", "STA ## $aDELETED", "STA ## $aSUPPRESSED")
    marc = new_book.with_position("LDR/05", "d").add(*map(parse_field, marks))
    row = deletion.undelete(store.save(store.Change(marc), None, Reason.IMPORT), cataloguer, 1)
    assert (row.leader[5], row.deleted) == ("c", False)
    assert content.load(row).select("STA$a") == ["SUPPRESSED"]


def test_a_record_changed_since_is_not_deleted(draft, cataloguer, colleague):
    with pytest.raises(store.StaleVersion):
        deletion.delete(edit(draft, colleague, "300 ## $a3 str."), cataloguer, 1)
