from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from cataloging.accounts.models import Library
from cataloging.records import content, store
from cataloging.records.models import Reason
from cataloging.review import decisions, deletion, fixes, waivers
from cataloging.review.models import FixRun
from profiles.rules import validate
from tests.review.support import BAD_ISBN, csv_lines, edit, fresh, notices, with_field

RULE = "title-nonfiling"
WRONG = "245 14 $aNa cesti /$cJack Kerouac."


@pytest.fixture
def rows(monkeypatch, new_book, cataloguer, supervisor):
    """An imported, an approved, a draft and a submitted record that break the rule."""
    monkeypatch.setattr(fixes, "STEP", 3)
    change = store.Change(with_field(new_book, WRONG))
    return [
        store.save(change, None, Reason.IMPORT),
        decisions.approve(store.save(change, cataloguer), supervisor),
        store.save(change, cataloguer),
        decisions.submit(store.save(change, cataloguer), cataloguer),
    ]


def indicators(rows):
    return [content.load(fresh(row)).first("245").indicators for row in rows]


def standing(rows):
    return [(row.state, row.cataloguer) for row in map(fresh, rows)]


def applied(user):
    run = fixes.start(RULE, user)
    fixes.work.call(run.pk)
    return run


def undo(run, user):
    fixes.undo(run, user)
    fixes.work.call(run.pk)
    return list(run.fixed.order_by("record").values_list("outcome", flat=True))


def test_the_preview_changes_nothing(rows, supervisor, client_of):
    page = client_of(supervisor).get(f"/review/quality/rules/{RULE}").text
    assert (page.count("<del>14</del><ins>10</ins>"), "Fix 4 records" in page) == (4, True)
    assert indicators(rows) == ["14"] * 4


def test_a_rule_with_no_fix_has_no_preview(supervisor, client_of):
    assert client_of(supervisor).post("/review/quality/rules/isbn-check-digit").status_code == 404


def test_asking_twice_queues_one_task(rows, supervisor, client_of):
    client = client_of(supervisor)
    assert len({client.post(f"/review/quality/rules/{RULE}").url for _ in range(2)}) == 1
    assert DBTaskResult.objects.count() == 1


def test_finished_records_go_to_review_and_the_rest_stay_put(rows, supervisor):
    applied(supervisor)
    assert indicators(rows) == ["10"] * 4
    assert [state for state, _ in standing(rows)] == [
        "submitted",
        "submitted",
        "draft",
        "submitted",
    ]


def test_other_findings_and_deleted_records_are_left(rows, cataloguer, supervisor):
    edit(rows[2], cataloguer, "020 ## $a978-953-6683-80-2")
    deletion.delete(rows[3], cataloguer, 1)
    applied(supervisor)
    assert indicators(rows) == ["10", "10", "10", "14"]
    assert content.load(fresh(rows[2])).value("020$a") == "978-953-6683-80-2"


def test_a_run_cut_off_in_a_step_resumes_and_fixes_each_once(rows, supervisor, monkeypatch):
    run = fixes.start(RULE, supervisor)
    fixes.step(run.pk)
    with monkeypatch.context() as patch:
        patch.setattr(FixRun, "save", lambda run: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            fixes.step(run.pk)
    assert indicators(rows) == ["10", "10", "10", "14"]
    for _ in range(2):
        fixes.work.call(run.pk)
    assert ([fresh(row).version for row in rows], run.fixed.count()) == ([2] * 4, 4)


def test_a_save_made_during_a_step_is_kept(rows, cataloguer, supervisor, monkeypatch):
    propose = fixes.propose

    def overtaken(*arguments):
        monkeypatch.setattr(fixes, "propose", propose)
        edit(rows[2], cataloguer, "300 ## $a3 str.")
        return propose(*arguments)

    monkeypatch.setattr(fixes, "propose", overtaken)
    applied(supervisor)
    assert (indicators(rows), content.load(fresh(rows[2])).value("300$a")) == (["10"] * 4, "3 str.")


def test_undoing_puts_back_content_state_and_cataloguer(rows, supervisor):
    before = standing(rows)
    assert undo(applied(supervisor), supervisor) == ["undone"] * 4
    assert (indicators(rows), standing(rows)) == (["14"] * 4, before)


def test_records_edited_since_are_left_alone_and_named(rows, cataloguer, supervisor, client_of):
    run = applied(supervisor)
    edit(rows[2], cataloguer, "245 10 $aNa putu /$cJack Kerouac.")
    assert undo(run, supervisor) == ["undone", "undone", "kept", "undone"]
    assert indicators(rows) == ["14", "14", "10", "14"]
    client = client_of(supervisor)
    assert [str(each.record) for each in client.get(run.get_absolute_url()).context["page"]] == [
        "Na putu"
    ]
    lines = csv_lines(client.get(run.get_absolute_url(), {"csv": 1}))
    assert lines[3] == ";Na putu;Kerouac, Jack;2008;Book;Edited since, so left alone"


def test_undoing_an_approved_fix_goes_to_review(rows, supervisor):
    run = applied(supervisor)
    decisions.approve(fresh(rows[0]), supervisor)
    undo(run, supervisor)
    assert (indicators(rows)[0], fresh(rows[0]).state) == ("14", "submitted")


def test_undoing_stops_a_run_half_way(rows, supervisor):
    run = fixes.start(RULE, supervisor)
    fixes.step(run.pk)
    assert undo(run, supervisor) == undo(run, supervisor) == ["undone"] * 3
    assert [fresh(row).version for row in rows] == [3, 3, 3, 1]


def test_a_stalled_run_can_be_set_going_again(rows, supervisor, client_of):
    run, client = fixes.start(RULE, supervisor), client_of(supervisor)
    FixRun.objects.update(updated_at=timezone.now() - timedelta(hours=1))
    assert client.get(run.get_absolute_url()).context["stalled"]
    response = client.post(f"{run.get_absolute_url()}/resume", follow=True)
    assert (response.context["stalled"], DBTaskResult.objects.count()) == (False, 2)


def test_fixes_laid_on_one_another_are_undone_in_turn(new_book, supervisor):
    marc = with_field(new_book, WRONG.removesuffix("."))
    row = store.save(store.Change(marc), None, Reason.IMPORT)
    first, second = applied(supervisor), fixes.start("final-stop-missing", supervisor)
    fixes.work.call(second.pk)
    assert undo(second, supervisor) == undo(first, supervisor) == ["undone"]
    assert content.load(fresh(row)).first("245") == marc.first("245")
    assert fresh(row).state == "imported"


def test_approving_takes_only_what_the_fix_alone_brought_to_review(
    rows, new_book, supervisor, client_of
):
    change = store.Change(with_field(with_field(new_book, WRONG), BAD_ISBN))
    rows.append(store.save(change, None, Reason.IMPORT))
    run = applied(supervisor)
    edit(rows[1], supervisor, "300 ## $a3 str.")
    client_of(supervisor).post(f"{run.get_absolute_url()}/approve")
    fixes.work.call(run.pk)
    states = [state for state, _ in standing(rows)]
    assert states == ["approved", "submitted", "draft", "submitted", "submitted"]
    assert FixRun.objects.get().stage == "applied"


def test_ones_own_fix_may_need_another_supervisor(rows, supervisor, client_of):
    Library(pk=1, self_approval=False).save()
    response = client_of(supervisor).post(f"{applied(supervisor).get_absolute_url()}/approve")
    assert notices(response)[0].startswith("You applied this fix, so another supervisor")
    assert FixRun.objects.get().stage == "applied"


ADDED_ENTRY = "245 04 $aNa cesti /$cJack Kerouac."


def waive_first_error(row, supervisor):
    marc = content.load(row)
    judged = waivers.judge(row, marc, validate(marc))
    waivers.waive(row, supervisor, next(each.name for each in judged if each.blocks), "Tako treba.")


@pytest.mark.parametrize("rule", ["title-added-entry", RULE])
def test_a_field_with_a_waived_error_is_left_alone(submit_new, supervisor, client_of, rule):
    waived, other = submit_new(ADDED_ENTRY), submit_new(ADDED_ENTRY)
    waive_first_error(waived, supervisor)

    preview = client_of(supervisor).get(reverse("review:fix", args=[rule]))
    fixes.work.call(fixes.start(rule, supervisor).pk)

    assert [each.waived for each in preview.context["proposals"]] == [True, False]
    assert preview.text.count("A field with a waived error is left as it is.") == 1
    assert indicators([waived, other]) == ["04", "00" if rule == RULE else "14"]
