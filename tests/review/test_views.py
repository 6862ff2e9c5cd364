import pytest
from django.db import connection
from django.template import Context, Template
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from lxml import html

from cataloging.review import comments, decisions, fixes, urls
from profiles.notation import parse_record
from tests.review.support import edit, fresh, notices

ANYONE = {"record", "submit", "comment", "settle", "history", "revision", "restore", "delete"}
ANYONE |= {"confirm_delete", "undelete"}
PAGES = {"queue", "record", "history", "revision", "delete", "quality", "decided", "fix", "fix_run"}
MARKUP = "<script>alert(1)</script>"


@pytest.fixture
def addresses(submitted, supervisor):
    comments.add(submitted, supervisor, "Opseg?")
    waiver = submitted.waivers.create(version=1, author=supervisor, reason="Zato")
    run = fixes.start("title-nonfiling", supervisor)
    own = dict.fromkeys(("fix_run", "approve_fix", "undo_fix", "resume_fix"), run.pk)
    own |= {"settle": submitted.comments.get().pk, "withdraw": waiver.pk}

    def address(route):
        known = {"pk": own.get(route.name, submitted.pk), "version": 1, "rule_id": run.rule}
        return reverse(
            f"review:{route.name}", kwargs={k: known[k] for k in route.pattern.converters}
        )

    return {route.name: address(route) for route in urls.urlpatterns}


def test_who_may_open_what(addresses, client, client_of, cataloguer, colleague, supervisor):
    def statuses(client):
        return {
            name: (client.get if name in PAGES else client.post)(address).status_code
            for name, address in addresses.items()
        }

    allowed = {name: 200 if name in PAGES else 302 for name in addresses}
    limited = {name: status if name in ANYONE else 403 for name, status in allowed.items()}
    assert statuses(client_of(cataloguer)) == statuses(client_of(colleague)) == limited
    assert statuses(client_of(supervisor)) == allowed
    assert {client.post(each).url.split("?")[0] for each in addresses.values()} == {
        reverse("accounts:login")
    }


def test_every_change_is_a_post(addresses, client_of, supervisor):
    client = client_of(supervisor)
    assert {client.get(addresses[name]).status_code for name in addresses.keys() - PAGES} == {405}


@pytest.mark.parametrize("given", [{}, {"version": "9" * 30}, {"version": 1, "text": "\x00"}])
def test_an_unreadable_form_changes_nothing(submitted, client_of, supervisor, given):
    response = client_of(supervisor).post(f"/review/{submitted.pk}/approve", given)
    assert notices(response) == ["The form could not be read. Fill it in again."]
    assert fresh(submitted).state == "submitted"


def test_a_refused_note_is_offered_again(submitted, client_of, cataloguer, supervisor):
    edit(submitted, cataloguer, "300 ## $a3 str.")
    given = {"version": 1, "text": "Dugačka poruka"}
    page = client_of(supervisor).post(f"/review/{submitted.pk}/return", given, follow=True).text
    assert "has changed since you opened it" in page
    assert ">Dugačka poruka</textarea>" in page


def test_the_reviewer_sees_what_changed_since_approval(
    submitted, client_of, cataloguer, supervisor
):
    decisions.approve(submitted, supervisor)
    row = decisions.submit(edit(submitted, cataloguer, "300 ## $a302 str. ;$c24 cm."), cataloguer)
    client = client_of(supervisor)
    assert "<del>301</del><ins>302</ins>" in client.get(f"/review/{row.pk}").text
    assert "<del>" not in client.get(f"/review/{row.pk}?since=none").text


def test_the_reviewer_is_told_of_a_duplicate(submitted, submit_new, client_of, supervisor):
    client, address = client_of(supervisor), f"/review/{submitted.pk}"
    assert client.get(address).context["duplicates"] == []
    twin = submit_new()
    assert [match.row for match in client.get(address).context["duplicates"]] == [twin]


def test_more_comments_take_no_more_queries(submitted, client_of, supervisor):
    client, counts = client_of(supervisor), []
    for fields in ([0], range(1, 6)):
        for field in fields:
            comments.add(submitted, supervisor, "Zašto?", str(field))
        with CaptureQueriesContext(connection) as queries:
            client.get(f"/review/{submitted.pk}")
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_what_people_type_stays_text(submit_new, client_of, supervisor):
    row = submit_new(f"245 10 $a{MARKUP}", user=supervisor)
    comments.add(row, supervisor, MARKUP, "3")
    edit(row, supervisor, f"300 ## $a{MARKUP}")
    client = client_of(supervisor)
    own = [f"/review/{row.pk}{rest}" for rest in ("", "/history", "/history/1", "/delete")]
    for address in ("/", "/review/", row.get_absolute_url(), *own):
        page = client.get(address).text
        assert ("&lt;script&gt;" in page, MARKUP in page) == (True, False)


def test_the_difference_tag_has_three_forms():
    before = parse_record("LDR 00000nam\n100 1# $aAutor\n245 10 $aStaro")
    after = parse_record("LDR 00000nam\n100 1# $aAutor\n245 10 $aNovo\n500 ## $aDodano")

    def shown(options, later=after):
        template = Template(f"{{% load difference %}}{{% difference a b {options} %}}")
        page = template.render(Context({"a": before, "b": later}))
        return [
            page.count(each) for each in ("Autor", "<del>Staro", 'aria-label="Added"', "no diff")
        ]

    assert shown("") == [1, 1, 1, 0]
    assert shown("only_changed=True") == [0, 1, 1, 0]
    assert shown("side_by_side=True") == [2, 1, 1, 0]
    assert shown("only_changed=True", later=before) == [0, 0, 0, 1]


def test_approving_leads_to_the_files_in_three_formats(submitted, client_of, supervisor):
    desk = client_of(supervisor)
    page = desk.post(f"/review/{submitted.pk}/approve", {"version": 1}, follow=True)
    notice = html.fromstring(page.text).xpath("//*[@role='alert']/a")[0]
    assert notice.text == "Download approved records as Aleph sequential, ISO 2709 or MARCXML"

    make = html.fromstring(desk.get(notice.get("href")).text).xpath("//main//form/@action")[0]
    batch = html.fromstring(desk.post(make, follow=True).text)
    files = batch.xpath("//a[contains(@href, '/files/')][not(ancestor::details)]/text()")
    assert {name.rpartition(".")[2] for name in files} == {"seq", "mrc", "xml"}
