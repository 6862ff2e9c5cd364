import io

import pytest
from django.urls import reverse

from cataloging import formats
from cataloging.records.models import Reason
from cataloging.records.store import Change, save
from profiles.fields import field_specs
from profiles.notation import parse_field
from profiles.rules import all_rules


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


def imported(record, *lines):
    return save(Change(record.add(*map(parse_field, lines))), None, Reason.IMPORT)


def test_a_records_text_stays_text(client, new_book):
    row = imported(new_book, "500 ## $a<script>alert(1)</script>")

    page = client.get(row.get_absolute_url()).text

    assert "&lt;script&gt;alert(1)" in page
    assert "<script>alert" not in page


@pytest.mark.parametrize(
    ("address", "is_link"),
    [
        ("https://example.org/a", True),
        ("HTTP://example.org/a", True),
        ("javascript:alert(1)", False),
        (" javascript://http://x", False),
        ("ftp://example.org/a", False),
        ("http://[broken", False),
    ],
)
def test_856_is_a_link_only_to_the_web(client, new_book, address, is_link):
    row = imported(new_book, f"856 41 $u{address}")

    assert (f'href="{address}"' in client.get(row.get_absolute_url()).text) is is_link


@pytest.mark.parametrize("name", formats.FORMATS)
def test_a_download_reads_back_the_same(client, catalogue, examples, name):
    response = client.get(reverse("records:download", args=[catalogue["000005291"].pk, name]))

    (entry,) = formats.read(io.BytesIO(response.content))
    assert entry.record.fields == examples["000005291"].fields
    assert f'"000005291{formats.FORMATS[name].extension}"' in response["Content-Disposition"]


def test_a_record_that_the_format_cannot_hold_is_explained(client, new_book):
    row = imported(new_book, "500 ## $aCijena {dollar}{dollar} 5.")

    response = client.get(reverse("records:download", args=[row.pk, "aleph"]), follow=True)

    assert response.redirect_chain == [(row.get_absolute_url(), 302)]
    assert "500" in str(next(iter(response.context["messages"])))


def test_the_reference_finds_by_either_language_without_diacritics(client):
    context = client.get(reverse("records:reference"), {"q": "nakladnicka cjelina"}).context

    assert {"490", "760"} <= {spec.tag for spec in context["fields"]}
    assert "245" not in {spec.tag for spec in context["fields"]}


def test_a_source_lists_what_is_checked_and_what_is_left_to_a_person(client):
    page = client.get(reverse("records:source", args=["table"]))
    [section] = [each for each in page.context["sections"] if each.name.en == "042"]

    assert "authentication-code" in [rule.id for rule in section.checked]
    assert [line.en for line in section.left_to_a_person] == ["Whether the item is Croatica."]
    assert client.get(reverse("records:source", args=["nothing"])).status_code == 404


def test_the_reference_finds_codes(client):
    context = client.get(reverse("records:reference"), {"q": "prevoditelj"}).context

    assert "trl" in [code.code for code in context["codes"]]


def test_every_field_and_rule_has_its_page(client):
    pages = [
        *(reverse("records:field", args=[tag]) for tag in field_specs()),
        *(reverse("records:rule", args=[rule.id]) for rule in all_rules()),
    ]

    assert {client.get(page).status_code for page in pages} == {200}
