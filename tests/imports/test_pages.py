from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone
from django_tasks_db.models import DBTaskResult
from pytest_django.asserts import assertContains, assertNotContains

from cataloging import formats
from cataloging.exchange.imports import forms, jobs
from cataloging.exchange.imports.models import Job
from cataloging.records.models import Record
from tests.imports.support import (
    book,
    file_of,
    imported,
    numbered,
    previewed,
    records_in,
    titles,
    unimarc_serial,
    worked,
)


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


def test_pasted_text_is_previewed_and_imported(client):
    client.post("/imports/", {"text": "100 1# $aUjević, Tin\n245 10 $aKolajna /$cTin Ujević."})
    job = worked(Job.objects.get())
    assertContains(client.get(job.get_absolute_url()), "Printed text")
    client.post(f"/imports/{job.pk}/start", {"on_match": "skip"})
    assert (worked(job).stage, titles()) == ("done", ["Kolajna"])


@pytest.mark.parametrize(
    ("data", "text", "message"),
    [
        (None, " ", "Choose a file or paste records"),
        (b"245 10 $aA", "245 10 $aB", "Choose a file or paste records"),
        (b"", "", "empty"),
        (b"PK\x03\x04", "", "ZIP"),
        (b"x" * 101, "", "larger than 200 MB"),
    ],
)
def test_what_cannot_be_a_file_of_records_is_refused_at_once(
    client, monkeypatch, data, text, message
):
    monkeypatch.setattr(forms, "_LIMIT", 100)
    file = {} if data is None else {"file": SimpleUploadedFile("a.mrc", data)}
    assertContains(client.post("/imports/", {"text": text, **file}), message)
    assert not Job.objects.exists()


@pytest.mark.parametrize("action", ["start", "encoding", "cancel", "resume", "undo"])
def test_an_import_is_its_authors_and_the_supervisors(
    client_of, cataloguer, colleague, supervisor, action
):
    url = f"/imports/{previewed(cataloguer, file_of(book('A'))).pk}/{action}"
    people = (colleague, cataloguer, supervisor)
    assert [client_of(each).post(url).status_code for each in people] == [403, 302, 302]
    assert client_of(cataloguer).get(url).status_code == 405


def test_a_cataloguer_is_not_offered_replacing_and_cannot_ask_for_it(client, cataloguer):
    job = previewed(cataloguer, file_of(book("A")))
    assertNotContains(client.get(job.get_absolute_url()), 'value="replace"')
    reply = client.post(f"/imports/{job.pk}/start", {"on_match": "replace"}, follow=True)
    assertContains(reply, "Only a supervisor may replace")
    assert worked(job).stage == "ready"


@pytest.mark.parametrize("format", formats.FORMATS)
def test_records_left_out_download_as_a_file_of_their_own(client, cataloguer, format):
    holdings = [book(name).with_position("LDR/06", "x") for name in ("Čakovec", "Đakovo")]
    job = imported(cataloguer, holdings[0], book("Knjiga"), holdings[1], format=format)
    data = client.get(f"/imports/{job.pk}/left-out").getvalue()
    assert [each.fields for each in records_in(data)] == [each.fields for each in holdings]


def test_a_bad_record_is_listed_with_its_place_and_cause(client, cataloguer):
    bad = b"000000002 LDR   L 00000nam^a2200000^i^4500\n000000002 <b>\x00\n"
    job = previewed(cataloguer, file_of(book("Prva"), format="aleph") + bad)
    page = client.get(job.get_absolute_url())
    assertContains(page, "line 5")
    assertContains(page, "000000002 &lt;b&gt;")
    assert client.get(f"/imports/{job.pk}/left-out?outcome=refused").getvalue() == bad
    report = client.get(f"/imports/{job.pk}?csv=1").getvalue().decode().splitlines()
    assert [line.split(";")[:4] for line in report[1:]] == [
        ["1", "line 1", "Prva", "New"],
        ["2", "line 5", "", "Refused"],
    ]


def test_a_match_is_shown_beside_the_held_record(client, cataloguer):
    imported(cataloguer, numbered("Stara", 1))
    job = previewed(cataloguer, file_of(numbered("Nova", 1), book("Druga")))
    page = client.get(f"/imports/{job.pk}/records/1")
    assert (page.context["held"], page.context["given"]) == (
        numbered("Stara", 1),
        numbered("Nova", 1),
    )
    assert client.get(f"/imports/{job.pk}/records/2").status_code == 404


def test_a_converted_record_keeps_its_original(client, cataloguer):
    original = unimarc_serial("Vijenac", 5, "955 ## $aPolica 7")
    imported(cataloguer, original, book("Knjiga"))
    converted, plain = Record.objects.order_by("pk")
    assertContains(client.get(converted.get_absolute_url()), "Polica 7")
    assert client.get(f"/imports/originals/{converted.pk}").context["original"].marc == original
    assert client.get(f"/imports/originals/{plain.pk}").status_code == 404


def test_the_repair_of_double_encoded_text_is_offered(client_of, supervisor):
    job = imported(supervisor, book("Šumske priče".encode().decode("latin-1")), book("Đak"))
    page = client_of(supervisor).get(job.get_absolute_url())
    assert page.context["garbled"] == 1
    assertContains(page, reverse("review:fix", args=["text-double-encoded"]))


def test_a_stalled_import_can_be_set_going(client, cataloguer):
    job = previewed(cataloguer, file_of(book("A")))
    jobs.start(job, cataloguer, "skip")
    assertNotContains(client.get(f"/imports/{job.pk}/progress"), "/resume")
    Job.objects.update(updated_at=timezone.now() - timedelta(minutes=3))
    assertContains(client.get(f"/imports/{job.pk}/progress"), "/resume")
    client.post(f"/imports/{job.pk}/resume")
    assert DBTaskResult.objects.count() == 3
    assert client.get(f"/imports/{worked(job).pk}/progress")["HX-Refresh"] == "true"


def test_queries_do_not_grow_with_the_file(client, cataloguer, django_assert_num_queries):
    imported(cataloguer, book("A"))
    job = imported(cataloguer, *(book(f"Knjiga {number}") for number in range(30)))
    with django_assert_num_queries(4):
        client.get("/imports/")
    with django_assert_num_queries(5):
        assertContains(client.get(f"/imports/{job.pk}?outcome=%00&page=x"), "Knjiga 24")
