import pytest

from cataloging.records import content
from cataloging.review import comments
from profiles.findings import Place
from profiles.notation import parse_field
from profiles.text import UserError
from tests.review.support import edit, index_of


@pytest.fixture
def second_note(submitted, supervisor):
    """The record, and the index of its second 500, which has a comment."""
    marc = content.load(submitted)
    index = index_of(marc, "500") + 1
    comments.add(submitted, supervisor, "Nije na omotu.", str(index))
    return marc, index


def places(row, marc=None):
    return [each[1:] for each in comments.open_comments(row, marc)]


def test_a_comment_follows_its_field_when_others_come_and_go(submitted, second_note):
    marc, index = second_note
    assert places(submitted) == [(Place("500", index), False)]
    assert places(submitted, marc.replace(index - 1)) == [(Place("500", index - 1), False)]
    grown = marc.add(parse_field("250 ## $a2. izd."))
    assert places(submitted, grown) == [(Place("500", index + 1), False)]


def test_it_follows_a_field_both_moved_and_edited(submitted, second_note):
    marc, index = second_note
    moved = marc.replace(index).replace(
        index - 1, parse_field("500 ## $aAutorova slika na ovitku."), marc.fields[index - 1]
    )
    assert places(submitted, moved) == [(Place("500", index - 1), True)]


def test_it_outlives_its_field(submitted, second_note):
    marc, index = second_note
    assert places(submitted, marc.replace(index)) == [(Place("500"), True)]


def test_comments_on_the_leader_and_on_the_whole(submitted, supervisor):
    comments.add(submitted, supervisor, "Razina?", "LDR")
    comments.add(submitted, supervisor, "Duplikat?")
    changed = content.load(submitted).with_position("LDR/17", "4")
    assert places(submitted, changed) == [(Place("LDR"), True), (None, False)]


def test_a_comment_written_while_someone_saved_is_kept(submitted, cataloguer, supervisor):
    index = index_of(content.load(submitted), "300")
    now = edit(submitted, cataloguer, "300 ## $a302 str. ;$c24 cm.")
    comments.add(now, supervisor, "Opseg?", str(index), version=1)
    assert places(now) == [(Place("300", index), True)]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ((" ",), "Write the comment"),
        (("x", "99"), "no such field"),
        (("x", "", 9), "no revision 9"),
    ],
)
def test_bad_comments_are_refused(submitted, supervisor, given, message):
    with pytest.raises(UserError, match=message):
        comments.add(submitted, supervisor, *given)


def test_its_author_or_a_supervisor_settles_it(submitted, cataloguer, colleague, supervisor):
    comments.add(submitted, cataloguer, "Prvi")
    comments.add(submitted, cataloguer, "Drugi")
    first, second = submitted.comments.all()
    with pytest.raises(UserError, match="Only its author"):
        comments.settle(first, colleague)
    comments.settle(first, cataloguer)
    comments.settle(second, supervisor)
    assert places(submitted) == []
