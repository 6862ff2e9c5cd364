from datetime import timedelta

import pytest
from django.utils import timezone
from lxml import html

from cataloging.editor import drafts
from cataloging.editor.models import Draft
from cataloging.records import content, store
from cataloging.review import comments, decisions
from tests.editor.page import HTMX, Page, text_of


def listed(client):
    home = html.fromstring(client.get("/").content.decode())
    return home.xpath("//*[@id='unsaved-drafts']//a/text()")


def test_only_unsaved_work_is_listed_at_home(edit, row, client_of, cataloguer):
    client = client_of(cataloguer)
    client.post("/edit/new", {"kind": "book"})
    page = edit(row)
    page.catch_up()
    assert listed(client) == []
    page.type("title", title="Na <b>putu")
    assert listed(client) == ["Na <b>putu"]
    page.press("save")
    assert listed(client) == []


def test_a_new_record_is_entered_today(client_of, cataloguer):
    client_of(cataloguer).post("/edit/new", {"kind": "book"})
    assert Draft.objects.get().marc.value("008/00-05") == f"{timezone.localdate():%y%m%d}"


def test_an_unknown_kind_shows_the_choice_again(client_of, cataloguer):
    response = client_of(cataloguer).post("/edit/new", {"kind": "scroll"})
    assert (response.status_code, Draft.objects.count()) == (200, 0)


def test_old_drafts_are_forgotten_only_if_they_hold_no_work(begin, new_book, cataloguer):
    begin(new_book)
    page, worked_on = begin(new_book)
    page.type("title", title="Na putu")
    long_ago = timezone.now() - timedelta(days=400)
    Draft.objects.update(updated_at=long_ago, seen_at=long_ago)
    latest = drafts.start(cataloguer, new_book)
    assert set(Draft.objects.all()) == {worked_on, latest}


def test_reopening_gives_unsaved_work_or_else_the_latest_version(edit, row, colleague):
    edit(row)
    theirs = edit(row, colleague)
    theirs.type("title", title="Na drumu")
    theirs.press("save")
    mine = edit(row)
    assert mine.value("title", "title") == "Na drumu"
    mine.type("title", title="Na putu")
    assert edit(row).value("title", "title") == "Na putu"


def test_discarding_shows_the_loss_and_leaves_the_record(edit, row, examples):
    page = edit(row)
    page.type("title", title="Na putu")
    address = Draft.objects.get().get_absolute_url() + "discard"
    assert "putu" in text_of(page.client.get(address, headers=HTMX))
    assert page.client.post(address).url == row.get_absolute_url()
    assert (Draft.objects.count(), content.load(row)) == (0, examples["000667424"])
    assert page.post(page.body()).status_code == 410


@pytest.mark.parametrize("action", ["", "save", "undo", "redo", "fix", "discard", "corrected"])
def test_a_draft_is_its_owners_alone(begin, new_book, client_of, supervisor, action):
    _, draft = begin(new_book)
    response = client_of(supervisor).post(draft.get_absolute_url() + action, headers=HTMX)
    assert (response.status_code, Draft.objects.get().row) == (403, None)


def test_a_returned_record_opens_at_the_comment(edit, new_book, cataloguer, supervisor):
    row = decisions.submit(store.save(store.Change(new_book), cataloguer), cataloguer)
    second_note = content.load(row).fields.index(new_book.all("500")[1])
    comments.add(row, supervisor, "Slika je na koricama.", str(second_note))
    decisions.send_back(row, supervisor, "Provjerite napomene.")
    page = edit(row)
    (mark,) = page.live["marks"]
    assert (mark["row"], mark["text"]) == (
        page.live["focus"]["row"],
        "redaktor: Slika je na koricama.",
    )
    assert mark["row"] == page.sections["notes"][-1]["id"]
    assert (
        "Provjerite napomene." in page.document.get_element_by_id("editor-findings").text_content()
    )


@pytest.mark.parametrize(
    ("query", "section", "question"),
    [
        ("at=260$b", "imprint", "publisher"),
        ("at=008/33", "literary_form", "33"),
        ("at=245$a&field=999&subfield=-1", "title", "title"),
        ("at=%00&step=%00&row=²", "", ""),
    ],
)
def test_a_record_opens_at_the_place_asked_for(edit, row, query, section, question):
    focus = edit(row, query=query).live["focus"]
    assert (focus["section"], focus["question"]) == (section, question)


def test_an_identifier_that_another_record_has_is_pointed_out(client_of, cataloguer, row, edit):
    client = client_of(cataloguer)
    page = Page(client, client.post("/edit/new", {"kind": "book"}).url)
    warning = page.type("isbn", isbn="978-953-6683-80-2")["regions"]["editor-matches"]
    assert "Same ISBN:</b> Na cesti / Kerouac, Jack (2008)" in warning
    comparison = client.get(html.fromstring(warning).xpath("//@hx-get")[0], headers=HTMX)
    assert "Šareni dućan" in text_of(comparison)
    assert edit(row).catch_up()["regions"]["editor-matches"].strip() == ""
