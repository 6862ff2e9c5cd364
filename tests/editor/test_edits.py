import pytest
from lxml import html

from cataloging.editor import edits
from cataloging.editor.models import Draft
from profiles.notation import parse_field
from tests.editor.page import HTMX, text_of


def now(selector):
    return Draft.objects.get().marc.value(selector)


def test_a_late_request_takes_nothing_back(edit, row):
    page = edit(row)
    page.sections["title"][0]["typed"]["title"] = "Na p"
    late = page.body()
    page.type("title", title="Na putu")
    page.post(late)
    assert now("245$a") == "Na putu /"


def test_two_tabs_keep_each_others_work(edit, row):
    one, other = edit(row), edit(row)
    one.type("title", title="Na putu")
    other.type("imprint", publisher="Algoritam")
    one.catch_up()
    assert (now("245$a"), now("260$b")) == ("Na putu /", "Algoritam,")
    assert one.value("imprint", "publisher") == "Algoritam"


def test_typing_over_another_tabs_field_says_so_and_can_be_undone(edit, row):
    one, other = edit(row), edit(row)
    one.type("title", title="Na putu")
    assert "another tab wrote in 245" in other.type("title", title="Na drumu")["warning"]
    other.press("undo")
    assert now("245$a") == "Na putu /"


def test_typing_in_one_input_is_undone_and_redone_as_one_change(edit, row):
    page = edit(row)
    page.type("imprint", publisher="Algoritam")
    page.type("title", title="Na p")
    page.type("title", title="Na putu")
    page.press("undo")
    page.catch_up()
    assert (page.value("title", "title"), now("260$b")) == ("Na cesti", "Algoritam,")
    page.press("undo")
    assert not Draft.objects.get().is_changed
    assert text_of(page.press("undo")) == "There is nothing to undo."
    page.press("redo")
    page.press("redo")
    assert (now("245$a"), now("260$b")) == ("Na putu /", "Algoritam,")


def test_a_new_change_ends_what_could_be_redone(edit, row):
    page = edit(row)
    page.type("title", title="Na putu")
    page.press("undo")
    page.catch_up()
    page.type("imprint", publisher="Algoritam")
    assert text_of(page.press("redo")) == "There is nothing to redo."


def test_undo_after_a_save_keeps_the_signature(edit, row):
    page = edit(row)
    page.type("title", title="Na putu")
    page.press("save")
    signed = Draft.objects.get().marc.first("998")
    page.press("undo")
    assert (now("245$a"), Draft.objects.get().marc.first("998")) == ("Na cesti /", signed)


def test_only_the_latest_changes_are_kept(edit, row, monkeypatch):
    monkeypatch.setattr(edits, "EDITS_KEPT", 1)
    page = edit(row)
    page.type("title", title="Na putu")
    page.type("imprint", publisher="Algoritam")
    assert Draft.objects.get().edits.count() == 1


@pytest.fixture
def faulty(new_book):
    record = new_book.without(lambda field: field.tag == "020")
    return record.add(parse_field("020 ## $a978-953-6683-80-2"), parse_field("250 ## $a2. izdanje"))


@pytest.mark.parametrize(("every", "edition"), [(False, "2. izdanje"), (True, "2. izdanje.")])
def test_a_fix_is_previewed_applied_once_and_undone(begin, faulty, every, edition):
    page, _ = begin(faulty)
    named = {} if every else {"finding": page.document.xpath("//*[@name='finding']/@value")[0]}
    preview = html.fromstring(page.press("fix", **named).content)
    assert Draft.objects.get().marc == faulty
    for _ in range(2):
        page.client.post(preview.xpath("//@hx-post")[0], headers=HTMX)
    assert (now("020$a"), now("250$a")) == ("9789536683802", edition)
    page.press("undo")
    assert Draft.objects.get().marc == faulty


def test_the_fix_of_a_finding_that_has_gone_is_refused(begin, faulty):
    page, _ = begin(faulty)
    assert text_of(page.press("fix", finding="gone")) == "There is nothing to fix."
