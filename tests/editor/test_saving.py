import pytest
from lxml import html

from cataloging.editor.models import Draft
from cataloging.records import content, stamps, store
from cataloging.records.models import Reason, Record
from tests.editor.page import text_of


def stored(row):
    row.refresh_from_db()
    return content.load(row)


def test_an_untouched_record_is_saved_unchanged_from_every_step(edit, catalogue, examples):
    for number, row in list(catalogue.items())[::3]:
        page = edit(row)
        for link in page.document.xpath("//*[@id='wizard-steps']//@href"):
            page = edit(row, query=link[1:])
            assert page.catch_up()["form"] == ""
        assert text_of(page.press("save")) == "There are no changes to save."
        assert (stored(row), row.version, row.state) == (examples[number], 1, "imported")


def test_a_save_changes_only_what_was_typed_and_moves_no_field(edit, examples, cataloguer):
    book = examples["000667424"]
    odd = book._replace(fields=book.fields[::-1]).with_position("008/00-05", "    04")
    at = odd.fields.index(odd.first("490"))
    odd = odd.replace(at, odd.fields[at].with_subfields([*odd.fields[at].subfields, ("8", " 1 ")]))
    row = store.save(store.Change(odd, system_number="000667424"), None, Reason.IMPORT)
    page = edit(row)
    page.type("isbn", price="US$ 12")
    page.press("save")
    at = odd.fields.index(odd.first("020"))
    expected = odd.replace(at, odd.fields[at].with_value(1, "USD 12"))
    assert stored(row).without(stamps.is_stamp) == expected.without(stamps.is_stamp)


def test_a_repeated_save_and_submit_make_one_record(begin, new_book):
    page, draft = begin(new_book)
    page.press("save")
    page.press("save")
    answers = [page.press("save", then="submit") for _ in range(2)]
    row = Record.objects.get()
    assert [each["HX-Redirect"] for each in answers] == [row.get_absolute_url()] * 2
    assert (row.key, row.version, row.state, row.decisions.count()) == (
        draft.key,
        1,
        "submitted",
        1,
    )


def test_typing_after_a_save_keeps_what_the_save_added(begin, new_book):
    page, _ = begin(new_book)
    page.press("save")
    row = Record.objects.get()
    added = stored(row).all("035", "998")
    assert page.type("title", title="Na putu")["form"] == ""
    page.press("save")
    assert (stored(row).all("035", "998"), row.title) == (added, "Na putu")


def test_a_record_with_errors_stays_a_draft_unless_submitted_on_purpose(begin, new_book):
    page, _ = begin(new_book.without(lambda field: field.tag == "260"))
    assert text_of(page.press("save", then="submit")).startswith("Saved, but not submitted")
    assert Record.objects.get().state == "draft"
    page.press("save", then="submit-anyway")
    assert Record.objects.get().state == "submitted"


@pytest.mark.parametrize(("declines", "status"), [(False, "c"), (True, "n")])
def test_a_new_record_that_aleph_holds_is_offered_the_status_corrected(
    edit, new_book, declines, status
):
    row = store.save(store.Change(new_book, system_number="000000007"), None, Reason.IMPORT)
    page = edit(row)
    assert page.document.xpath("//input[@name='corrected']")[0].checked
    page.press("save")
    assert stored(row) == new_book
    if declines:
        page.press("corrected")
    page.type("title", title="Na putu")
    page.press("save")
    assert stored(row).leader[5] == status


def test_a_record_that_aleph_does_not_hold_stays_new(edit, new_book, cataloguer):
    row = store.save(store.Change(new_book), cataloguer)
    page = edit(row)
    assert page.document.xpath("//input[@name='corrected']") == []
    page.type("title", title="Na putu")
    page.press("save")
    assert stored(row).leader[5] == "n"


def test_a_stale_save_merges_with_a_colleagues(edit, row, colleague):
    mine, theirs = edit(row), edit(row, colleague)
    assert "Also open: kolega" in mine.type("title", title="Na putu")["regions"]["editor-status"]
    theirs.type("imprint", publisher="Algoritam")
    theirs.press("save")
    theirs.press("leave")
    assert "together with the changes" in text_of(mine.press("save"))
    record = stored(row)
    assert (record.value("245$a"), record.value("260$b")) == ("Na putu /", "Algoritam,")
    assert [each[:4] for each in record.select("998$m")] == ["arep", "kole", "kata"]
    assert "Also open" not in mine.catch_up()["regions"]["editor-status"]
    assert mine.value("imprint", "publisher") == "Algoritam"


@pytest.fixture
def clashing(edit, row, colleague):
    mine, theirs = edit(row), edit(row, colleague)
    mine.type("title", title="Na putu")
    mine.type("isbn", price="EUR 20")
    theirs.type("title", title="Na drumu")
    theirs.press("save")
    state = html.fromstring(mine.press("save").content).xpath("//*[@name='state']/@value")[0]
    return mine, theirs, state


@pytest.mark.parametrize(("side", "title"), [("mine", "Na putu"), ("theirs", "Na drumu")])
def test_a_clash_saves_nothing_until_a_side_is_chosen(clashing, row, side, title):
    mine, _, state = clashing
    assert (stored(row).value("020$c"), row.title) == ("HRK 129,00", "Na drumu")
    mine.press("save", state=state, **{"clash-0": side})
    assert (stored(row).value("020$c"), row.title) == ("EUR 20", title)


def test_typing_that_was_given_up_in_a_clash_is_one_undo_away(clashing, cataloguer):
    mine, _, state = clashing
    mine.press("save", state=state, **{"clash-0": "theirs"})
    mine.press("undo")
    assert str(Draft.objects.get(user=cataloguer)) == "Na putu"


def test_a_choice_does_not_overwrite_a_version_that_was_not_shown(clashing, row):
    mine, theirs, state = clashing
    theirs.type("title", title="Na autocesti")
    theirs.press("save")
    assert "Na autocesti" in text_of(mine.press("save", state=state, **{"clash-0": "mine"}))
    assert stored(row).value("245$a") == "Na autocesti /"


def test_a_draft_of_a_record_that_has_been_erased_is_saved_as_new(edit, row):
    page = edit(row)
    page.type("title", title="Na putu")
    store.erase([row.pk])
    page.press("save")
    assert Record.objects.filter(title="Na putu").count() == 1
