from datetime import date

import pytest
from pytest_django.asserts import assertContains, assertNotContains

from cataloging.editor.models import Draft
from cataloging.exchange.remote import copying
from cataloging.exchange.remote.models import Source
from cataloging.records.models import Record
from profiles.identity import Library, local_key
from tests.imports.support import book, imported, numbered, unimarc_serial
from tests.remote.servers import RDA, sru_reply


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


@pytest.fixture
def ask(client, scripted):
    source = Source.objects.create(name="Susjedi", address=scripted.address)

    def asked(*records, total=None, **query):
        scripted.answers = [(200, {}, sru_reply(*records, total=total))]
        return client.get("/remote/", {"source": source.pk, "title": "a", **query})

    return asked


def token_on(page):
    return page.context["results"].found[0][0].token


def test_no_source_is_preconfigured_and_only_a_supervisor_adds_one(client, client_of, supervisor):
    assertContains(client.get("/remote/"), "no catalogue to copy from yet")
    details = {"name": "A", "protocol": "z39.50", "address": "katalog.example:210/BAZA01"}
    assert client.post("/remote/sources/new", details).status_code == 403
    client_of(supervisor).post("/remote/sources/new", details)
    remove = f"/remote/sources/{Source.objects.get().pk}/remove"
    assert [client.get("/remote/sources/").status_code, client.post(remove).status_code] == [
        403
    ] * 2
    client_of(supervisor).post(remove)
    assert not Source.objects.exists()


@pytest.mark.parametrize(
    ("protocol", "name", "value"),
    [
        ("sru-1.2", "address", "file:///katalog.xml"),
        ("sru-1.2", "address", "ftp://katalog.example/"),
        ("sru-1.2", "address", "http://katalog.example:port/"),
        ("sru-1.2", "address", "http://ime:lozinka@katalog.example/"),
        ("z39.50", "address", "katalog.example:210/a\nquit"),
        ("z39.50", "address", "katalog.example:99999/a"),
        ("z39.50", "address", "http://katalog.example/"),
        ("z39.50", "title_index", "4 @or"),
        ("z39.50", "element_set", "F\nquit"),
    ],
)
def test_a_setting_cannot_be_anything_else(client_of, supervisor, protocol, name, value):
    details = {"name": "A", "protocol": protocol, "address": "katalog.example:210/a", name: value}
    reply = client_of(supervisor).post("/remote/sources/new", details)
    assert list(reply.context["form"].errors) == [name]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ({"title": " / "}, "Enter an ISBN"),
        ({"isbn": "123"}, "10 or 13 digits"),
        ({"title": "a\0"}, "Null characters"),
        ({"start": "x"}, "no such page"),
        ({"source": "9" * 30}, "Select a valid choice"),
    ],
)
def test_a_bad_search_is_not_sent(ask, scripted, query, message):
    assertContains(ask(**query), message)
    assert scripted.asked == []


def test_paging_goes_by_what_the_server_sent(ask):
    page = ask(book("<b>A"), book("B"), total=13, start=11)
    assert (page.context["previous"], page.context["next"]) == (1, 13)
    assertNotContains(page, "<b>A")
    assert ask(book("C"), total=13, start=13).context["next"] is None
    assertContains(ask(), "no such record")


def test_results_show_what_the_catalogue_holds(ask, cataloguer, django_assert_max_num_queries):
    imported(cataloguer, book("Svjetionici", "020 ## $a9781999999902"))
    ask()
    with django_assert_max_num_queries(11):
        page = ask(RDA, *(book(f"Knjiga {number}") for number in range(9)))
    assertContains(page, Record.objects.get().get_absolute_url())
    assertContains(page, "Same ISBN")


def test_changes_are_shown_before_there_is_a_draft(client, ask):
    token = token_on(ask(RDA))
    shown = client.post("/remote/adapt", {"record": token}).context["adapted"]
    assert not Draft.objects.exists()
    opened = client.post("/remote/adapt", {"record": token, "open": "1"})
    draft = Draft.objects.get()
    assert (opened.url, draft.marc, Record.objects.count()) == (draft.get_absolute_url(), shown, 0)
    assert (shown.all("001", "264", "336"), shown.value("035$a")) == ([], "(XX-Test)4471902")


def test_the_librarys_own_held_record_is_not_copied_again(client, ask, cataloguer):
    imported(cataloguer, numbered("Naša", 1))
    token = token_on(ask(numbered("Naša, ispravljena", 1)))
    reply = client.post("/remote/adapt", {"record": token, "open": "1"})
    assert (reply.url, Draft.objects.count()) == (Record.objects.get().get_absolute_url(), 0)


def test_a_damaged_token_asks_for_a_new_search(client):
    assertContains(
        client.post("/remote/adapt", {"record": "x"}, follow=True), "Search for it again"
    )


def test_unimarc_is_converted_without_being_told(client, ask):
    token = token_on(ask(unimarc_serial("Vijenac", 5, "955 ## $aPolica 7")))
    page = client.post("/remote/adapt", {"record": token})
    assertContains(page, "Not converted from UNIMARC")
    record = page.context["adapted"]
    assert (record.value("245$a"), local_key(record)) == ("Vijenac.", "")


@pytest.mark.parametrize(
    ("record", "expected"),
    [(RDA, ("n", "240506")), (numbered("Naša", 1).with_position("LDR/05", "c"), ("c", "200101"))],
)
def test_a_copy_is_new_unless_it_is_the_librarys_own(record, expected):
    copy = copying.adapted(copying.Found(record, record), Library(), date(2024, 5, 6)).record
    assert (copy.value("LDR/05"), copy.value("008/00-05")) == expected
