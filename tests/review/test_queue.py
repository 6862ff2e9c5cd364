from datetime import timedelta

import pytest
from django.utils import timezone

from cataloging.accounts.models import Department, Library
from cataloging.records.models import Record
from cataloging.review import decisions, queue
from cataloging.review.views import lists
from tests.review.support import csv_lines, edit, fresh, notices


@pytest.fixture
def client(client_of, supervisor):
    return client_of(supervisor)


def listed(client, **filters):
    return list(client.get("/review/", filters).context["page"])


def test_each_filter_narrows_the_queue(client, draft, submitted, catalogue, colleague):
    colleague.department = Department.objects.create(name="Muzikalije", subfield="g")
    colleague.save()
    score = decisions.submit(catalogue["001007023"], colleague)
    Record.objects.filter(pk=score.pk).update(submitted_at=timezone.now() - timedelta(days=4))
    assert listed(client) == [score, submitted]
    assert listed(client, material="BK") == [submitted]
    assert listed(client, department=colleague.department.pk) == [score]
    assert listed(client, cataloguer=submitted.cataloguer_id) == [submitted]
    assert (listed(client, age=3), listed(client, age=7)) == ([score], [])


@pytest.mark.parametrize("value", ["x", "\x00", "9" * 30, "-1"])
def test_a_senseless_filter_is_reported_and_left_out(client, submitted, value):
    names = ("material", "department", "cataloguer", "age")
    context = client.get("/review/", dict.fromkeys((*names, "page"), value)).context
    assert (list(context["page"]), tuple(context["filters"].errors)) == ([submitted], names)


def test_neighbours_are_found_among_records_submitted_together(submit_new):
    for _ in range(3):
        submit_new()
    Record.objects.update(submitted_at=timezone.now())
    first, second, third = rows = queue.waiting()
    assert [queue.after(rows, row) for row in rows] == [second, third, first]
    assert [queue.before(rows, row) for row in rows] == [None, first, second]


def test_approve_and_next_keeps_to_the_filters(client, submit_new, cataloguer, colleague):
    first, _, third = submit_new(), submit_new(user=colleague), submit_new()
    query = f"?cataloguer={cataloguer.pk}"
    went = [
        client.post(f"/review/{r.pk}/approve{query}", {"version": 1}).url for r in (first, third)
    ]
    assert went == [f"/review/{third.pk}{query}", f"/review/{query}"]


def test_next_passes_over_work_that_one_may_not_approve(client, submit_new, supervisor):
    Library(pk=1, self_approval=False).save()
    first, _, third = submit_new(), submit_new(user=supervisor), submit_new()
    assert client.post(f"/review/{first.pk}/approve", {"version": 1}).url == f"/review/{third.pk}"


def test_bulk_approval_names_what_it_refuses(client, submit_new, faulty, cataloguer):
    rows = [faulty, submit_new(), submit_new()]
    edit(rows[2], cataloguer, "245 10 $aNa putu /$cJack Kerouac.")
    response = client.post("/review/approve", {"seen": ["junk", *(f"{r.pk}:1" for r in rows)]})
    assert [fresh(row).state for row in rows] == ["submitted", "approved", "submitted"]
    assert notices(response) == [
        "1 record is approved.",
        "“Na cesti” has errors in 020$a. Mend them, waive them, or return the record.",
        "“Na putu” has changed since you opened it. Look at it again, then repeat the action.",
    ]


def test_a_long_queue_is_cut_on_the_page_but_not_in_the_file(client, submit_new, monkeypatch):
    monkeypatch.setattr(lists, "LISTED", 2)
    for _ in range(3):
        submit_new("245 10 $a=1+1")
    assert "Only the first 2 are listed." in client.get("/review/").text
    lines = csv_lines(client.get("/review/", {"csv": 1}))
    assert [line.split(";")[1] for line in lines] == ["Title", "'=1+1", "'=1+1", "'=1+1"]


def test_the_queue_is_read_from_its_index(client, submit_new, django_assert_num_queries):
    for _ in range(5):
        submit_new()
    with django_assert_num_queries(7):
        client.get("/review/")
    assert "record_queue" in queue.waiting().explain()
