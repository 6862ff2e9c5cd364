from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from cataloging.accounts.models import Library
from cataloging.records import store
from cataloging.records.models import Record
from cataloging.review import comments, decisions, deletion
from profiles.text import UserError
from tests.review.support import edit, fresh


def actions(row):
    return list(row.decisions.order_by("pk").values_list("action", "version", "author__username"))


def test_submit_return_mend_approve(draft, cataloguer, supervisor):
    assert decisions.submit(draft, cataloguer).state == "submitted"
    assert decisions.send_back(draft, supervisor, "Opseg?").state == "returned"
    mended = edit(draft, cataloguer, "300 ## $a302 str. ;$c24 cm.")
    decisions.submit(mended, cataloguer)
    row = decisions.approve(mended, supervisor)
    assert (row.state, row.approved_version, row.cataloguer) == ("approved", 2, cataloguer)
    assert comments.open_comments(row) == []
    assert actions(row) == [
        ("submitted", 1, "katalogizator"),
        ("returned", 1, "redaktor"),
        ("submitted", 2, "katalogizator"),
        ("approved", 2, "redaktor"),
    ]


def test_repeated_clicks_are_harmless(draft, cataloguer, supervisor):
    for act in (
        lambda: decisions.submit(draft, cataloguer),
        lambda: decisions.send_back(draft, supervisor, "Opseg?"),
        lambda: decisions.submit(draft, cataloguer),
        lambda: decisions.approve(draft, supervisor),
    ):
        act()
        act()
    assert decisions.submit(draft, cataloguer).state == "approved"
    assert [each[0] for each in actions(draft)] == [
        "submitted",
        "returned",
        "submitted",
        "approved",
    ]
    assert draft.comments.count() == 1


def test_two_supervisors_at_once_approve_once(transactional_db, submitted, supervisor):
    def approve(_):
        try:
            return decisions.approve(submitted, supervisor).state
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(approve, range(4))) == ["approved"] * 4
    assert submitted.decisions.filter(action="approved").count() == 1


@pytest.mark.parametrize("decide", [decisions.submit, decisions.approve, decisions.send_back])
def test_a_record_changed_since_it_was_seen_is_refused(decide, submitted, cataloguer, supervisor):
    now = edit(submitted, cataloguer, "300 ## $a302 str. ;$c24 cm.")
    for row, seen in ((submitted, {}), (now, {"version": 1})):
        with pytest.raises(UserError, match="has changed since you opened it"):
            decide(row, supervisor, **seen)
    assert fresh(submitted).state == "submitted"


def test_an_erased_record_is_refused(submitted, supervisor):
    store.erase([submitted.pk])
    with pytest.raises(UserError, match="no longer in the catalogue"):
        decisions.approve(submitted, supervisor)


@pytest.mark.parametrize("decide", [decisions.approve, decisions.send_back])
def test_only_a_supervisor_decides(decide, submitted, cataloguer, colleague):
    for user in (cataloguer, colleague):
        with pytest.raises(UserError, match="Only a supervisor"):
            decide(submitted, user)


def test_errors_are_judged_afresh_and_not_by_the_stored_count(faulty, submitted, supervisor):
    Record.objects.filter(pk=faulty.pk).update(errors=0)
    Record.objects.filter(pk=submitted.pk).update(errors=3)
    with pytest.raises(UserError, match=r"has errors in 020\$a\."):
        decisions.approve(faulty, supervisor)
    assert decisions.approve(submitted, supervisor).state == "approved"


def test_errors_do_not_block_a_deletion(faulty, cataloguer, supervisor):
    assert decisions.approve(deletion.delete(faulty, cataloguer, 1), supervisor).state == "approved"


def test_approving_ones_own_work_is_a_setting(submit_new, supervisor, make_user):
    first, second = submit_new(user=supervisor), submit_new(user=supervisor)
    assert decisions.approve(first, supervisor).state == "approved"
    Library(pk=1, self_approval=False).save()
    with pytest.raises(UserError, match="your own work"):
        decisions.approve(second, supervisor)
    assert decisions.approve(second, make_user("drugi", "supervisor")).state == "approved"


def test_one_decision_does_not_overturn_another(submit_new, supervisor):
    returned = decisions.send_back(submit_new(), supervisor, "Opseg?")
    with pytest.raises(UserError, match="has been returned"):
        decisions.approve(returned, supervisor)
    with pytest.raises(UserError, match="not waiting for review"):
        decisions.send_back(decisions.approve(submit_new(), supervisor), supervisor, "Opseg?")


def test_a_return_needs_a_note_or_a_comment(submitted, supervisor):
    with pytest.raises(UserError, match="Say what needs mending"):
        decisions.send_back(submitted, supervisor, " ")
    comments.add(submitted, supervisor, "Status?", "LDR")
    assert decisions.send_back(submitted, supervisor).state == "returned"


def test_a_second_return_replaces_the_first_note(submitted, cataloguer, supervisor):
    decisions.send_back(submitted, supervisor, "Prvo")
    row = decisions.submit(edit(submitted, cataloguer, "300 ## $a3 str."), cataloguer)
    decisions.send_back(row, supervisor, "Drugo")
    assert [each.comment.text for each in comments.open_comments(row)] == ["Drugo"]


def test_an_imported_record_becomes_the_work_of_whoever_submits_it(catalogue, colleague):
    assert decisions.submit(catalogue["000667424"], colleague).cataloguer == colleague


def test_a_colleague_submitting_does_not_take_the_work_over(draft, cataloguer, colleague):
    assert decisions.submit(draft, colleague).cataloguer == cataloguer
