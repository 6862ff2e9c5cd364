import pytest
from django.utils import timezone
from lxml import html

from cataloging.editor import drafts
from cataloging.editor.models import Draft
from cataloging.editor.starters import services
from cataloging.editor.starters.models import Template
from cataloging.records.models import freeze
from tests.editor.page import HTMX


@pytest.fixture
def book(examples):
    return examples["000667424"]


@pytest.fixture
def keep(client_of, book):
    def kept(user, record=book, **form):
        address = f"/edit/draft/{drafts.start(user, record).key}/template"
        return client_of(user).post(address, form, headers=HTMX)

    return kept


def assert_starts_afresh(response):
    record = Draft.objects.get(key=response.url.split("/")[3]).marc
    assert record.value("245$a") == "Na cesti /"
    assert record.value("008/00-14") == f"{timezone.localdate():%y%m%d}s        "
    assert (record.value("LDR/05"), record.select("260$c")) == ("n", [])
    assert record.all("001", "005", "020", "035", "760", "998", "LKR") == []


def test_a_copy_has_no_numbers_dates_or_links(client_of, cataloguer, catalogue):
    row = catalogue["000667424"]
    assert_starts_afresh(client_of(cataloguer).post(f"/edit/record/{row.pk}/copy"))
    assert Draft.objects.get().row is None


def test_a_new_record_never_inherits_the_templates_date_numbers_or_signature(
    client_of, cataloguer, book
):
    old = Template.objects.create(name="Roman", content=freeze(book), kind_key="withdrawn")
    assert_starts_afresh(client_of(cataloguer).post(f"/edit/templates/{old.pk}/use"))


def test_own_and_shared_templates_are_offered(keep, client_of, cataloguer, colleague, supervisor):
    keep(cataloguer, name="Zbirka <b>", shared="on")
    keep(cataloguer, name="Čitanka")
    keep(colleague, name="Tuđi")
    keep(supervisor, name="Atlas", shared="on")
    page = html.fromstring(client_of(cataloguer).get("/edit/new").content.decode())
    assert page.xpath("//button[@formaction]/b/text()") == ["Čitanka", "Zbirka <b>", "Atlas"]
    assert [each.name for each in services.offered(colleague)] == ["Tuđi", "Atlas"]


def test_a_template_is_replaced_only_on_purpose(keep, cataloguer, book):
    other = book.without(lambda field: field.tag == "500")
    keep(cataloguer, name="Roman")
    asked = html.fromstring(keep(cataloguer, other, name="Roman").content.decode())
    assert asked.xpath("//input[@name='replaces']/@type") == ["checkbox"]
    assert len(Template.objects.get().marc.all("500")) == 2
    keep(cataloguer, other, name="Roman", replaces="on")
    assert Template.objects.get().marc.all("500") == []


@pytest.mark.parametrize("name", ["", "  ", "x" * 101, "a\x00", "\x01"])
def test_a_template_needs_a_name(keep, cataloguer, name):
    assert b"is-invalid" in keep(cataloguer, name=name).content
    assert Template.objects.count() == 0


@pytest.mark.parametrize(
    ("shared", "person", "status"),
    [
        (False, "cataloguer", 302),
        (False, "colleague", 404),
        (False, "supervisor", 404),
        (True, "cataloguer", 403),
        (True, "supervisor", 302),
    ],
)
def test_only_its_keeper_renames_or_deletes_a_template(
    request, client_of, cataloguer, book, shared, person, status
):
    owner = None if shared else cataloguer
    template = Template.objects.create(name="Roman", owner=owner, content=freeze(book))
    client, address = client_of(request.getfixturevalue(person)), f"/edit/templates/{template.pk}"
    assert client.post(address, {"name": "Pjesme"}).status_code == status
    assert Template.objects.get().name == ("Pjesme" if status == 302 else "Roman")
    assert client.post(f"{address}/delete").status_code == status
    assert Template.objects.exists() == (status != 302)


def test_a_name_that_is_taken_is_refused(keep, client_of, cataloguer):
    keep(cataloguer, name="Roman")
    keep(cataloguer, name="Pjesme")
    address = f"/edit/templates/{Template.objects.get(name='Pjesme').pk}"
    assert b"is-invalid" in client_of(cataloguer).post(address, {"name": "Roman"}).content


def test_a_template_that_is_gone_or_anothers_starts_nothing(keep, client_of, cataloguer, colleague):
    keep(colleague, name="Tuđi")
    response = client_of(cataloguer).post(f"/edit/templates/{Template.objects.get().pk}/use")
    assert (response.url, cataloguer.drafts.count()) == ("/edit/new", 0)
