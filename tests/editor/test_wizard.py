import json

import pytest

from cataloging import formats
from cataloging.editor.models import Draft
from profiles.notation import format_field, parse_field
from profiles.wizard import kinds
from tests.editor.page import Page
from tests.support import corpus


def lines(tag):
    return [format_field(field) for field in Draft.objects.get().marc.all(tag)]


def test_every_step_of_every_kind_is_drawn_and_changes_nothing(client_of, cataloguer):
    client, seen = client_of(cataloguer), set()
    for kind in kinds().values():
        address = client.post("/edit/new", {"kind": kind.key}).url
        for step in kind.steps:
            sections = tuple(section.key for section in step.sections)
            if not seen.issuperset(sections):
                seen.update(sections)
                page = Page(client, f"{address}?step={step.key}")
                ids = page.form.xpath(".//@id[not(ancestor::template)]")
                assert len(ids) == len(set(ids))
                assert (tuple(page.sections), page.catch_up()["form"]) == (sections, "")
    assert not any(draft.is_changed for draft in Draft.objects.all())


def test_other_libraries_records_open_and_stay_as_they_are(begin):
    with corpus("alephseq/ghent-100.seq").open("rb") as stream:
        records = [entry.record for entry in formats.read(stream)][::25]
    for record in records:
        for query in ("", "step=other"):
            page, draft = begin(record, query)
            page.catch_up()
            draft.refresh_from_db()
            assert draft.marc == record


def test_a_derived_answer_is_shown_and_goes_on_following(edit, row):
    page = edit(row)
    title = page.sections["title"][0]["id"]
    names, page.sections["names"] = page.sections["names"], []
    assert page.catch_up()["live"]["rows"][title]["answers"]["ind1"] in ("", "0")
    assert lines("245")[0][:6] == "245 00"
    page.sections["names"] = names
    page.catch_up()
    assert lines("245")[0][:6] == "245 10"


def test_rows_are_reordered_and_each_knows_its_field(begin, new_book):
    page, draft = begin(new_book.add(parse_field("700 1# $aMarić, Ana$4edt")))
    names = page.sections["names"]
    names[1], names[2] = names[2], names[1]
    readings = page.catch_up()["live"]["rows"]
    draft.refresh_from_db()
    shown = [draft.marc.fields[readings[each["id"]]["field"]].get("a") for each in names]
    assert shown == ["Kerouac, Jack", "Marić, Ana", "Furlan Zaborac, Lada"]
    assert draft.marc.select("700$a") == shown[1:]


@pytest.mark.parametrize(
    ("typed", "stored"),
    [("Cijena $a 5", "Cijena $a 5"), ("Na\r\ncesti", "Na cesti"), ("C\u030cudo\x00", "Čudo")],
)
def test_typed_text_is_stored_as_one_composed_line_of_one_subfield(edit, row, typed, stored):
    edit(row).type("title", title=typed)
    assert Draft.objects.get().marc.select("245$a") == [f"{stored} /"]


def test_a_refused_answer_is_named_and_stays_on_a_redrawn_page(edit, row):
    page, other = edit(row, query="step=coded"), edit(row)
    other.type("title", title="Na putu")
    reply = page.type("book_fixed_data", **{"07-10": "20x"})
    assert (reply["refused"], reply["live"]["problems"][0]["question"]) == (True, "07-10")
    page.catch_up()
    assert page.value("book_fixed_data", "07-10") == "20x"
    assert Draft.objects.get().marc.value("008/07-10") == "2008"


def test_choosing_a_tag_draws_its_indicators_and_the_row_stays_put(edit, row):
    page = edit(row, query="step=other")
    added = {"id": "n1", "form": "plain", "source": "", "typed": {"tag": "505"}}
    page.sections["other_fields"].append(added)
    page.catch_up(redraw=["n1"])
    assert page.value("other_fields", "ind1", -1) == "8"
    reply = page.type("other_fields", -1, tag="505", ind1="8", subfields=[["a", "Uvod."]])
    assert (lines("505"), reply["form"]) == (["505 8# $aUvod."], "")


@pytest.mark.parametrize("body", ["", "[]", "{}", '{"sheet": 1}', "\xff"])
def test_what_is_not_the_pages_message_is_refused(edit, row, body):
    assert edit(row).post(body).status_code == 400


@pytest.mark.parametrize("odd", [None, 5, "x", [[]], [{}], {"a": 1}, [["a", "b", "c"]]])
def test_answers_of_the_wrong_shape_break_nothing(edit, row, odd):
    page = edit(row)
    for rows in page.sections.values():
        rows[0]["typed"] = dict.fromkeys(("title", "subtitles", "roles", "medium", "what"), odd)
    sent = json.loads(page.body(redraw=[page.sections["title"][0]["id"]]))
    sent["state"]["sections"]["edition"] = odd
    assert page.post(json.dumps(sent)).status_code == 200


def test_a_pause_in_typing_takes_a_fixed_number_of_queries(
    edit, row, django_assert_max_num_queries
):
    page = edit(row)
    page.type("title", title="Na p")
    with django_assert_max_num_queries(22):
        page.type("title", title="Na putu")


def test_a_row_that_is_complete_as_it_is_added_is_written(edit, row):
    page = edit(row, query="step=coded")
    page.sections["carrier"].append({"id": "n1", "form": "007c", "source": "", "typed": {}})
    page.catch_up()
    assert [line[:5] for line in lines("007")] == ["007 t", "007 c"]


def test_half_filled_rows_outlive_a_redraw(edit, row):
    page, other = edit(row), edit(row)
    other.type("imprint", publisher="Algoritam")
    page.sections["title"].append({"id": "n1", "form": "parallel", "source": "", "typed": {}})
    dates = {"dates": "1922-1969"}
    page.sections["names"].append({"id": "n2", "form": "person", "source": "", "typed": dates})
    page.catch_up()
    assert (page.value("title", "title", 1), page.value("names", "dates", 2)) == (None, "1922-1969")


def test_a_question_may_share_its_name_with_what_describes_a_row(begin, new_book):
    page, _ = begin(new_book.add(parse_field("655 #7 $aRomani$2nskzs")), "step=subjects")
    assert page.sections["genres"][0]["source"].isdecimal()
    assert page.value("genres", "source") == "nskzs"
