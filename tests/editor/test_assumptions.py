"""What is assumed goes with the draft and the record until a person settles it."""

import json

import pytest

from cataloging.editor import drafts, edits
from cataloging.records.models import Record, State
from cataloging.review import decisions
from profiles.wizard import kinds
from tests.editor.page import Page, text_of
from tests.profiles.wizard.support import new

DOUBT = "Donji Qwxyz"


def open_selectors(draft):
    draft.refresh_from_db()
    return {each.selector for each in draft.assumptions if each.is_open}


@pytest.fixture
def typed(begin):
    """A book that lacks nothing, from a place that nobody knows."""
    page, draft = begin(new("book"))
    page.type("title", title="Povijest hrvatske književnosti")
    page.type("printed_extent", extent="120", size="21")
    page.type("imprint", places=[DOUBT], publisher="Alfa", date="2004")
    return page, draft


def test_an_unknown_place_is_asked_and_a_known_one_settles_both_codes(typed):
    page, draft = typed
    [mark] = [each for each in page.catch_up()["live"]["marks"] if each["level"] == "doubtful"]
    assert (mark["section"], mark["question"]) == ("countries", "countries")
    assert DOUBT in mark["text"]
    page.type("imprint", places=["U Zagrebu"])
    assert open_selectors(draft).isdisjoint({"008/15-17", "008/35-37"})


def test_submitting_waits_for_what_is_listed(typed):
    page, draft = typed
    assert DOUBT in text_of(page.press("save", then="confirm"))
    assert Record.objects.get().state == State.DRAFT

    draft.refresh_from_db()
    page.press("save", then="confirm", confirmed=[each.key for each in draft.assumptions])
    assert Record.objects.get().state == State.SUBMITTED


def test_what_came_up_after_the_list_was_shown_is_not_confirmed_with_it(typed):
    page, draft = typed
    draft.refresh_from_db()
    listed = [each.key for each in draft.assumptions]
    page.type("names", name="Frangeš, Ivo")
    assert "Frangeš" in text_of(page.press("save", then="confirm", confirmed=listed))
    assert Record.objects.get().state == State.DRAFT


def test_a_program_submits_at_once_and_the_reviewer_sees_the_doubt(typed, client_of, supervisor):
    typed[0].press("save", then="submit")
    row = Record.objects.get()
    assert row.state == State.SUBMITTED
    review = client_of(supervisor).get(f"/review/{row.pk}")
    assert "Country of publication: Croatia" in text_of(review)


def test_a_colleague_is_asked_too_until_the_record_is_approved(typed, colleague, supervisor):
    typed[0].press("save")
    assert "008/15-17" in open_selectors(drafts.open_record(colleague, Record.objects.get()))

    row = decisions.approve(Record.objects.get(), supervisor)
    assert open_selectors(drafts.open_record(colleague, row)) == set()
    assert open_selectors(drafts.open_record(supervisor, row)) == set()


def test_nothing_is_assumed_or_reread_in_a_record_from_the_catalogue(edit, row):
    page = edit(row)
    reply = page.type("title", title="The history of the sea and the road")
    draft = row.drafts.get()
    assert draft.marc.value("008/35-37") == "hrv"
    assert [
        each for each in reply["live"]["marks"] if each["level"] in ("assumed", "doubtful")
    ] == []


def test_undoing_an_answer_brings_its_question_back(typed, client_of, cataloguer):
    _, draft = typed
    page = Page(client_of(cataloguer), draft.get_absolute_url())
    page.type("countries", countries=["bn"])
    assert "008/15-17" not in open_selectors(draft)
    page.press("undo")
    assert "008/15-17" in open_selectors(draft)


def test_another_kind_assumes_its_own_codes(typed):
    _, draft = typed
    edits.change_kind(draft, kinds()["recording"])
    assert "008/15-17" in open_selectors(draft)
    assert "008/33" not in open_selectors(draft)


def test_a_page_that_is_drawn_again_puts_the_pieces_in_their_inputs(begin):
    page, draft = begin(new("book"))
    page.type("title", title="Rat i mir : roman = War and peace")
    page.catch_up(redraw=[page.sections["title"][0]["id"]])
    assert (page.value("title", "title"), page.value("title", "title", 1)) == (
        "Rat i mir",
        "War and peace",
    )
    page.type("title", 1, title="War & peace")
    draft.refresh_from_db()
    assert draft.marc.select("245$ab") == ["Rat i mir :", "roman = War & peace."]


@pytest.mark.parametrize("sent", [["\0", "\ud800", 7], "x", {"a": 1}])
def test_whatever_is_sent_as_confirmed_is_harmless(begin, sent):
    page, _ = begin(new("book"))
    body = page.body().replace('"redraw"', f'"confirmed": {json.dumps(sent)}, "redraw"')
    assert page.post(body).status_code == 200


def test_a_row_does_not_show_the_answers_of_one_that_another_text_gave(begin):
    page, _ = begin(new("book"))
    page.type("names", name="Ivo Andrić; prevela Ana Ban")
    page.sections["names"].append({"id": "next", "form": "person", "source": "", "typed": {}})
    reply = page.type("names", 1, name="Miroslav Krleža")
    assert reply["live"]["rows"]["next"]["answers"]["name"] == "Krleža, Miroslav"


@pytest.mark.parametrize("key", [key for key, kind in kinds().items() if kind.offered])
def test_no_untouched_form_has_a_finding_or_a_question(begin, key):
    page, _ = begin(new(key))
    assert {each["level"] for each in page.live["marks"]} <= {"needed", "assumed", "evident"}
