"""What links say of a record, and how that follows the record's changes."""

import pytest
from django.urls import reverse
from django.utils import timezone

from cataloging.accounts.models import Library
from cataloging.editor.models import Draft
from cataloging.records.links import audit, repairing, updates
from cataloging.records.links.models import RepairRun
from cataloging.records.models import freeze
from profiles.linking.titles import link_title
from profiles.notation import parse_field
from profiles.record import Record
from tests.editor.page import HTMX
from tests.links.records import retitled

ISSN = parse_field("022 ## $a1330-9781")
OFFER = "without its present title or ISSN"


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


def update(client, row):
    sent = {"previewed_at": timezone.now().isoformat()}
    return client.post(reverse("links:update", args=[row.pk]), sent, follow=True).text


def offered(linker, row):
    offer = updates.offer(linker.fresh(row), linker.marc(row), Library.current().identity)
    return offer.ids if offer else []


@pytest.mark.parametrize(
    ("title", "linked"),
    [
        (
            "$aStatistička izvješća.$pTurizam =$bStatistical reports.$pTourism.",
            "Statistička izvješća. Turizam",
        ),
        ("$aIzvješća =$bReports.$pTurizam =$pTourism.", "Izvješća. Turizam"),
        ("$aIzvješća.$nNiz 2,$pTurizam = Tourism.", "Izvješća. Niz 2, Turizam"),
        ("$aIzvješća.$pTurizam :$bgodišnjak = Reports.$pTourism.", "Izvješća. Turizam"),
        ("$aBeiträge :$bJahrbuch.$pBeiheft /$cUrednik.", "Beiträge. Beiheft"),
        ("$aE = mc2 /$cAutor.", "E = mc2"),
    ],
)
def test_a_link_gives_the_title_proper_alone(title, linked):
    assert link_title(Record("", (parse_field(f"245 00 {title}"),))) == linked


def test_two_editions_of_a_newspaper_are_told_apart(linker, client):
    first = linker.serial("Večernji list", 1, "250 ## $aZagrebačko izd.")
    second = linker.serial("Večernji list", 2, "250 ## $aDalmatinsko izd.")
    asked = {"do": "search", "q": "večernji"}
    picker = client.get(reverse("links:dialog", args=[first.pk]), asked, headers=HTMX)
    assert "Večernji list · Dalmatinsko izd." in picker.text
    linker.link(first, "other-edition", second)
    assert [linker.lines(row)[0] for row in (first, second)] == [
        "775 0# $tVečernji list$bDalmatinsko izd.$w(HR-ZaNSK)000000002",
        "775 0# $tVečernji list$bZagrebačko izd.$w(HR-ZaNSK)000000001",
    ]


def test_editions_with_no_statement_are_told_apart_by_their_imprints(linker):
    first, second = linker.serial("Glas", 1), linker.serial("Glas", 2)
    imprint = parse_field("260 ## $aSplit :$bNaklada,$c1990- .")
    linker.edit(second, lambda record: record.without(lambda x: x.tag == "260").add(imprint))
    linker.link(first, "other-edition", second)
    assert linker.lines(first)[0] == "775 0# $tGlas$dSplit : Naklada, 1990-$w(HR-ZaNSK)000000002"


@pytest.mark.parametrize("number", [2, None])
def test_an_issn_given_later_reaches_every_link(linker, client, number):
    new = linker.serial("Novi", number)
    old, parent = linker.serial("Stari", 1), linker.serial("Matični", 3)
    linker.link(old, "continued-in-part-by", new)
    linker.link(parent, "supplement", new)
    assert OFFER not in client.get(new.get_absolute_url()).text
    linker.edit(new, lambda record: record.add(ISSN))
    assert [fault.rule for _, fault in audit.findings()] == ["link-issn-stale"] * 2
    assert "2 records link to this one" in client.get(new.get_absolute_url()).text
    assert "1330-9781" in client.get(reverse("links:update", args=[new.pk])).text
    page = update(client, new)
    assert "2 records were updated." in page
    assert OFFER not in page
    assert all("$tNovi$x1330-9781$w" in linker.lines(row)[0] for row in (old, parent))
    assert list(audit.findings()) == []


def test_a_cancelled_issn_is_taken_out(linker, client):
    other = linker.serial("Drugi", 2, "022 ## $a1330-9781")
    row = linker.link(linker.serial("Prvi", 1), "other-form", other)
    cancelled = parse_field("022 ## $z1330-9781")
    linker.edit(other, lambda record: record.without(lambda x: x.tag == "022").add(cancelled))
    update(client, other)
    assert linker.lines(row)[0] == "776 0# $tDrugi$w(HR-ZaNSK)000000002"


def test_only_a_link_that_is_sure_to_mean_the_record_is_retitled(linker, client):
    series = linker.serial("Niz", 2)
    meant = linker.serial("Prvi", 1, "760 18 $tNiz$w(HR-ZaNSK)000000002")
    mistyped = linker.serial("Treći", 3, "760 18 $tPosve drugo$w(HR-ZaNSK)000000002")
    linker.edit(series, lambda record: retitled(record, "Novi niz"))
    assert offered(linker, series) == [meant.pk]
    update(client, series)
    assert linker.lines(meant) == ["760 18 $tNovi niz$w(HR-ZaNSK)000000002"]
    assert [linker.fresh(row).state for row in (meant, mistyped)] == ["submitted", "imported"]


def test_nothing_is_updated_from_an_outdated_preview(linker, client):
    series = linker.serial("Niz", 2)
    row = linker.link(linker.serial("Prvi", 1), "series", series)
    sent = {"previewed_at": timezone.now().isoformat()}
    linker.edit(series, lambda record: retitled(record, "Novi niz"))
    page = client.post(reverse("links:update", args=[series.pk]), sent, follow=True)
    assert "has changed since the preview" in page.text
    assert offered(linker, series) == [row.pk]


def test_many_records_are_updated_in_the_background(linker, client, monkeypatch):
    monkeypatch.setattr(repairing, "STEP", 2)
    monkeypatch.setattr(updates, "_TRIED", 2)
    series = linker.serial("Niz", 9)
    for number in range(1, 6):
        linker.link(linker.serial(f"Svezak {number}", number), "series", series)
    linker.edit(series, lambda record: record.add(parse_field("222 #0 $aNiz$b(Zagreb)")))
    assert len(offered(linker, series)) == 5
    update(client, series)
    repairing.work.call(RepairRun.objects.get().pk)
    assert (RepairRun.objects.get().changed, offered(linker, series)) == (5, [])


def test_saving_in_the_editor_offers_the_update(linker, client):
    series = linker.serial("Niz", 2)
    row = linker.link(linker.serial("Prvi", 1), "series", series)
    client.get(reverse("editor:open", args=[series.pk]), follow=True)
    draft = Draft.objects.get()
    Draft.objects.update(content=freeze(retitled(draft.marc, "Novi niz")))
    save = reverse("editor:save", args=[draft.key])
    assert OFFER in client.post(save, headers=HTMX).text
    assert OFFER not in client.post(save, headers=HTMX).text
    sent = {"previewed_at": timezone.now().isoformat()}
    done = client.post(reverse("editor:update_links", args=[draft.key]), sent, headers=HTMX)
    assert "1 record was updated." in done.text
    assert linker.lines(row)[1] == "760 18 $tNovi niz$w(HR-ZaNSK)000000002"


def test_the_draft_follows_the_update_of_its_own_lkr(linker, client):
    row = linker.link(linker.serial("Prvi", 1), "other-form", linker.serial("Drugi", 2))
    linker.edit(row, lambda record: retitled(record, "Novi"))
    client.get(reverse("editor:open", args=[row.pk]), follow=True)
    address = reverse("editor:update_links", args=[Draft.objects.get().key])
    client.post(address, {"previewed_at": timezone.now().isoformat()}, headers=HTMX)
    draft = Draft.objects.get()
    assert (draft.marc.value("LKR$m"), draft.base_version) == ("Novi", linker.fresh(row).version)


def restore(linker, client, row, version, **sent):
    sent |= {"version": linker.fresh(row).version, "about": version}
    client.post(f"/review/{row.pk}/restore", sent)


def test_restoring_takes_the_answer_away_and_brings_it_back(linker, client):
    row, other = linker.serial("Prvi", 1), linker.serial("Drugi", 2)
    linker.link(row, "other-form", other)
    answer = linker.lines(other)
    preview = client.get(f"/review/{row.pk}/history/1").text
    assert "The link to “Drugi” (776) is removed." in preview
    assert "Change the other records to match" in preview
    restore(linker, client, row, 1, relatives="on")
    assert (linker.lines(row), linker.lines(other)) == ([], [])
    assert "(776) comes back." in client.get(f"/review/{row.pk}/history/2").text
    restore(linker, client, row, 2, relatives="on")
    assert linker.lines(other) == answer
    assert list(audit.findings()) == []


def test_restoring_can_leave_the_other_record_alone(linker, client):
    row, other = linker.serial("Prvi", 1), linker.serial("Drugi", 2)
    linker.link(row, "other-form", other)
    restore(linker, client, row, 1)
    assert (linker.lines(row), len(linker.lines(other))) == ([], 1)


def test_a_series_does_not_change_when_its_link_is_dropped(linker, client):
    row = linker.link(linker.serial("Prvi", 1), "series", linker.serial("Niz", 2))
    assert "No other record changes." in client.get(f"/review/{row.pk}/history/1").text
