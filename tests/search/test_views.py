import io
import re
from zipfile import ZipFile

import pytest
from django.test import Client
from django.urls import reverse

from cataloging import formats
from cataloging.records.search import results
from tests.search.books import titled

LIST = reverse("search:list")
TOO_LONG = f"505 0# $a{'x ' * 6000}"


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


def export(client, format, **query):
    return client.get(reverse("search:export", args=[format]), query)


def titles_in(data):
    return [entry.record.value("245$a") for entry in formats.read(io.BytesIO(data))]


@pytest.mark.parametrize(
    ("query", "queries"),
    [({}, 5), ({"q": "zagreb"}, 6), ({"q": "z", "sort": "title", "state": "imported"}, 6)],
)
def test_the_list_takes_a_fixed_number_of_queries(
    client, catalogue, query, queries, django_assert_num_queries
):
    with django_assert_num_queries(queries):
        assert client.get(LIST, query).context["page"].rows


def test_typing_gets_the_results_and_a_tidy_address(client, catalogue):
    query = {"q": "šumske", "state": "", "sort": "relevance"}

    response = client.get(LIST, query, headers={"HX-Request": "true"})

    assert response["HX-Replace-Url"] == f"{LIST}?q=%C5%A1umske"
    assert "2 records" in response.text
    assert "<form" not in response.text


@pytest.mark.parametrize(
    ("query", "told"),
    [
        ({"year": "lani"}, "Enter a year or a span"),
        ({"year": "0001-9999"}, "at most 200 years"),
        ({"state": "x"}, "Select a valid choice"),
        ({"cataloguer": "9" * 30}, "Select a valid choice"),
        ({"after": "9" * 30}, "less than or equal"),
        ({"rule": "\0"}, "Null characters"),
        ({"language": "'\"&"}, "No record matches"),
        ({"q": "\0<script>" * 999}, "No record matches"),
        ({"q": "999$ " * 100, "year": "1801-2000", "sort": "year"}, "No record matches"),
    ],
)
def test_bad_input_is_explained(client, catalogue, query, told):
    page = client.get(LIST, query)

    assert told in page.text
    assert "<script>" not in page.text


def test_the_address_sets_the_filters(client, cataloguer):
    page = client.get(LIST, {"cataloguer": cataloguer.pk, "language": "<x>", "sort": "year"})

    chosen = re.findall(r'<option value="([^"]+)" selected>', page.text)
    assert chosen == ["&lt;x&gt;", str(cataloguer.pk), "year"]


def test_an_empty_catalogue_says_how_to_start(client):
    assert "The catalogue has no records yet." in client.get(LIST).text


@pytest.mark.parametrize("format", formats.FORMATS)
def test_results_export_in_their_order(client, catalogue, format):
    response = export(client, format, q="260$b šareni", sort="title")

    assert titles_in(response.content) == ["Biblioteka Hey Joe.", "Na cesti /"]


def test_results_export_as_a_spreadsheet(client, catalogue):
    lines = export(client, "csv", q="kerouac").getvalue().decode().splitlines()

    assert [line.split(";")[:10] for line in lines[1:]] == [
        [
            *("'000667424", "'000667424", "Na cesti", "Kerouac, Jack", "Šareni dućan", "2008"),
            *("'9789536683802", "hrv", "Book", "Imported"),
        ]
    ]


def test_a_record_that_the_format_cannot_hold_is_named_first(client, add):
    add(titled("Kratka"))
    long = add(titled("Duga"), TOO_LONG)

    assert [each.row for each in export(client, "iso2709").context["refusals"]] == [long]
    assert titles_in(export(client, "iso2709", leave_out=1).content) == ["Kratka"]


def test_a_long_result_streams_as_a_zip_that_lists_what_it_lacks(client, add, monkeypatch):
    monkeypatch.setattr(results, "RANKED", 1)
    add(titled("Kratka"))
    long = add(titled("Duga"), TOO_LONG)

    lacking, whole = (
        ZipFile(io.BytesIO(b"".join(export(client, format).streaming_content)))
        for format in ("iso2709", "marcxml")
    )

    assert titles_in(lacking.read("kartoteka.mrc")) == ["Kratka"]
    [line] = lacking.read("LEFT-OUT.txt").decode().splitlines()
    assert line.startswith(f"http://testserver{long.get_absolute_url()} Duga: ")
    assert [titles_in(whole.read(name)) for name in whole.namelist()] == [["Kratka", "Duga"]]


def test_an_export_of_a_faulty_search_leads_back_to_it(client):
    assert export(client, "aleph", year="x").url == f"{LIST}?year=x"
    assert export(client, "pdf").status_code == 404


def test_headings_come_as_json(client, catalogue, django_assert_num_queries):
    url = reverse("search:headings")

    with django_assert_num_queries(9):
        found = client.get(url, {"kind": "names", "q": "živ\0"}).json()

    assert found == [
        {
            "value": "Živanović, Ivan",
            "label": "Živanović, Ivan, muzikolog",
            "subfields": [["a", "Živanović, Ivan"], ["c", "muzikolog"]],
            "count": 1,
            "authorised": False,
            "variant": "",
        }
    ]
    assert client.get(url, {"kind": "x"}).status_code == 400


def test_strangers_must_sign_in(db):
    urls = [LIST, reverse("search:headings"), reverse("search:export", args=["csv"])]

    assert [Client().get(url).status_code for url in urls] == [302] * 3
