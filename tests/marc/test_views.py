import pytest
from lxml import html

from cataloging.editor import drafts
from cataloging.editor.models import Draft
from tests.editor.page import HTMX
from tests.marc.support import MarcPage


@pytest.mark.parametrize(
    ("row", "cell"),
    [
        (["50", "  ", [["a", "x"]], ""], "tag"),
        (["LDR", "", [], "x"], "tag"),
        (["500", " !", [["a", "x"]], ""], "ind2"),
        (["500", "  ", [["a", "x"], ["", "y"]], ""], "1"),
    ],
)
def test_a_row_that_no_file_could_hold_is_refused_at_its_cell(marc_page, new_book, row, cell):
    page = marc_page(new_book)
    page.typed.insert(2, row)
    reply = page.send()
    assert [(each["at"], each["cell"]) for each in reply["live"]["problems"]] == [(2, cell)]
    assert (reply["refused"], reply["form"], page.marc) == (True, None, new_book)


def test_refused_text_comes_back_after_its_tab_closed_and_can_be_mended(marc_page, new_book):
    page = marc_page(new_book, "text")
    page.typed += "\n590 bez potpolja"
    page.send()
    assert page.send("&restore")["form"]["typed"].endswith("\n590 bez potpolja")
    page.sequence, page.typed = 0, page.typed.replace("590 bez", "590 ## $aS")
    page.send()
    assert page.lines("590") == ["590 ## $aS potpolja"]


def test_giving_up_refused_typing_draws_the_draft_again(marc_page, new_book):
    page = marc_page(new_book, "text")
    drawn = page.typed
    page.typed += "\n24"
    assert (page.send(givesUp=True)["refused"], page.typed) == (False, drawn)


@pytest.mark.parametrize("view", ["grid", "text"])
@pytest.mark.parametrize("typed", [None, 5, [], [[]], [["a", "b", [["c"]], ""]], {"a": 1}])
def test_what_the_page_never_sends_is_a_bad_request(marc_page, new_book, view, typed):
    assert marc_page(new_book, view).post(typed=typed).status_code == 400


def test_a_finding_is_marked_at_its_place_with_its_fix(marc_page, new_book):
    page = marc_page(new_book)
    page.row("245")[1] = "14"
    (mark,) = page.send()["live"]["marks"]
    assert (page.typed[mark["field"] + 1][0], mark["position"]) == ("245", "ind2")
    preview = html.fromstring(page.press("fix", finding=mark["fix"]).content.decode())
    page.client.post(preview.xpath("//@hx-post")[0], headers=HTMX)
    assert (page.send()["live"]["marks"], page.row("245")[1]) == ([], "10")


def test_what_a_save_adds_is_drawn(marc_page, new_book):
    page = marc_page(new_book)
    page.press("save")
    page.send()
    assert page.row("998")[2][0][1].startswith("kata")


def test_two_views_keep_each_others_work(marc_page, new_book, client):
    first = marc_page(new_book)
    second = MarcPage(client, first.draft, "text")
    first.row("245")[2][0][1] = "Na putu /"
    first.send()
    second.typed += "\n990 ## $aX"
    second.send()
    assert (second.marc.value("245$a"), second.lines("990")) == ("Na putu /", ["990 ## $aX"])
    assert "$aNa putu /" in second.typed


def test_the_wizard_follows_a_change_of_material(marc_page, new_book):
    page = marc_page(new_book)
    page.typed[0][3] = new_book.with_position("LDR/06", "e").leader
    page.send()
    assert Draft.objects.get().kind_key == "map"


def test_switching_keeps_the_place_and_is_remembered(marc_page, catalogue, new_book, client):
    page, row = marc_page(new_book), catalogue["000667424"]
    base = f"/edit/draft/{page.draft.key}/"
    opened = [f"/edit/record/{row.pk}", f"/edit/record/{row.pk}/other"]
    there = page.press("switch", to="marc", at="245$c", field="9")["HX-Redirect"]
    assert there == f"{base}marc?at=245%24c&field=9"
    assert [client.get(each).url.endswith("/marc") for each in opened] == [True, False]
    assert page.press("switch", to="wizard")["HX-Redirect"] == base
    assert [client.get(each).url.endswith("/marc") for each in opened] == [False, True]


@pytest.mark.parametrize("action", ["marc", "switch", "template"])
def test_anothers_draft_is_out_of_reach(client, colleague, new_book, action):
    draft = drafts.start(colleague, new_book)
    assert client.post(f"/edit/draft/{draft.key}/{action}").url == "/"


def test_a_new_field_starts_as_it_usually_is(marc_page, new_book):
    outline = marc_page(new_book).start["outline"]
    assert outline["655"]["usual"] == ["655", " 7", [["a", ""], ["2", "nskzs"]], ""]
    assert (outline["336"]["used"], outline["245"]["used"]) == (False, True)
    assert (outline["700"]["headings"], outline["700"]["lists"]) == (
        {"a": "names"},
        {"4": "relators"},
    )
    assert len(outline["008"]["usual"][3]) == 40


@pytest.mark.parametrize(
    ("query", "starts"),
    [("tag=008&type=am", 33), ("tag=008&type=cm", 18), ("tag=007&first=s", 3), ("tag=007", 0)],
)
def test_the_panel_follows_the_material(client, query, starts):
    guide = html.fromstring(client.get(f"/edit/guide?{query}").content.decode())
    offered = guide.xpath(f"//select[@data-start={starts}]//option/@value")
    assert {33: "f", 18: "sy", 3: "f", 0: "s"}[starts] in offered


def test_every_tag_has_a_guide(client, marc_page, new_book):
    for tag in [*marc_page(new_book).start["outline"], "", "9%00", "<b>"][::7]:
        assert client.get(f"/edit/guide?tag={tag}&type=%00").status_code == 200


def test_a_pause_in_typing_takes_a_fixed_number_of_queries(
    marc_page, new_book, django_assert_max_num_queries
):
    page = marc_page(new_book)
    page.typed += [["700", "1 ", [["a", f"Kos, Eva {number}"]], ""] for number in range(300)]
    with django_assert_max_num_queries(20):
        page.send()
