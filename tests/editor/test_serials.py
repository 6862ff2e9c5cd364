import pytest
from lxml import html

from cataloging.editor import drafts
from tests.editor.page import HTMX, text_of
from tests.profiles.wizard.support import example, lines

GLASNIK, BOOK = "000005290", "000667424"


class Desk:
    def __init__(self, client, draft):
        self.client, self.draft = client, draft
        self.address = draft.get_absolute_url()

    def open(self, name):
        return self.client.get(f"{self.address}serial/{name}", headers=HTMX)

    def send(self, name, **values):
        return self.client.post(f"{self.address}serial/{name}", values, headers=HTMX)

    def apply(self, preview):
        (address,) = html.fromstring(preview.content).xpath("//button/@hx-post")
        self.client.post(address, headers=HTMX)
        return self.record

    @property
    def record(self):
        return type(self.draft).objects.get(pk=self.draft.pk).marc

    def menu(self):
        page = html.fromstring(self.client.get(self.address).content)
        found = page.xpath("//*[contains(@hx-get, '/serial/')]/@hx-get")
        return [each.rpartition("/")[2] for each in found]


@pytest.fixture
def desk(client_of, cataloguer):
    def begun(record):
        client = client_of(cataloguer)
        client.cookies["django_language"] = "en"
        return Desk(client, drafts.start(cataloguer, record))

    return begun


def test_the_menu_offers_what_suits_the_record(desk):
    assert desk(example(GLASNIK)).menu() == ["title", "frequency", "publisher", "ceased"]
    assert desk(example(BOOK)).menu() == []
    assert desk(example(BOOK).with_position("LDR/17", "8")).menu() == ["completed"]


@pytest.mark.parametrize(
    ("name", "values", "line"),
    [
        ("frequency", {"code": " ", "since": "1926", "until": "2019."}, "310 ## $aNeredovito"),
        (
            "publisher",
            {"names": "Logos,\r\n\r\nForum", "places": "Split", "since": "2010-"},
            "260 3# $32010- $aSplit :$bLogos :$bForum",
        ),
        ("ceased", {"year": "2020", "count": "50"}, "300 ## $a50 sv. ;$c24 cm."),
        (
            "title",
            {"new_title": "Glasnik šumskih pokusa", "since": "2001", "preview": ""},
            "246 1# $iGl. stv. nasl.:$aGlasnik šumskih pokusa$f2001- .",
        ),
    ],
)
def test_an_event_is_previewed_applied_and_undone(desk, name, values, line):
    at = desk(example(GLASNIK))
    assert at.open(name).status_code == 200
    preview = at.send(name, **values)
    assert at.record == example(GLASNIK)
    assert line in lines(at.apply(preview))
    at.client.post(f"{at.address}undo", headers=HTMX)
    assert at.record == example(GLASNIK)


def test_a_prepublication_record_is_completed(desk):
    serial, book = (desk(example(each).with_position("LDR/17", "8")) for each in (GLASNIK, BOOK))
    assert serial.apply(serial.open("completed")) == example(GLASNIK)
    completed = book.apply(book.send("completed", status="p"))
    assert completed == example(BOOK).with_position("LDR/05", "p")


@pytest.mark.parametrize(
    ("name", "values", "message"),
    [
        ("ceased", {"year": "1900"}, "1900 would follow 1926"),
        ("ceased", {"year": "soon"}, "“soon” names no year"),
        ("publisher", {"names": "X", "places": "Y", "since": "soon"}, "all four digits"),
        ("publisher", {"names": " ", "places": "Y", "since": "2010"}, "is required"),
        ("frequency", {"code": "a", "until": "2000"}, "already “Godišnje”"),
        ("title", {"new_title": "a " * 51}, "up to 50 words"),
        ("completed", {}, "does not apply"),
        ("title", {"new_title": "?"}, "A major change"),
    ],
)
def test_a_refusal_says_why(desk, name, values, message):
    assert message in text_of(desk(example(GLASNIK)).send(name, **values))


def test_a_major_change_is_never_written_as_a_minor_one(desk):
    said = text_of(desk(example(GLASNIK)).send("title", new_title="<b>Šume</b>", preview=""))
    assert "A major change" in said
    assert "Save this record first" in said
    assert "Apply" not in said


def test_an_answer_holds_only_for_the_title_that_it_was_given_for(desk):
    at, title = desk(example(GLASNIK)), "Glasnik za šumske pokuse u Hrvatskoj"
    answered = {"new_title": title, "answer-meaning": "no"}
    assert "A minor change" in text_of(at.send("title", compared=title, **answered))
    assert "Only you can judge" in text_of(at.send("title", compared="Glasnik", **answered))


def test_a_preview_asks_about_an_issue_that_was_not_understood(desk):
    preview = desk(example(GLASNIK)).send("ceased", year="2020", last_issue="br. 4, cijena 20 kn")
    assert "“cijena”" in preview.text
