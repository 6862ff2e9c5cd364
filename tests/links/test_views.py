import re

import pytest
from django.urls import reverse

from cataloging.editor import drafts
from cataloging.records import store
from cataloging.records.links.desk import as_stored
from cataloging.records.links.relatives import Relatives
from cataloging.records.models import Reason, Record
from profiles.linking.faults import kinds
from tests.links.records import retitled, serial

HTMX = {"HX-Request": "true", "Accept-Language": "en"}
KEY = "0123456789abcdef"


@pytest.fixture
def browse(client_of, cataloguer):
    client = client_of(cataloguer)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return client


def post_link(client, url, row=None, **given):
    data = {
        "relation": "series",
        "source": "catalogue",
        "key": KEY,
        "version": row.version if row else "",
        **given,
    }
    return client.post(url, data, headers=HTMX)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, "Find the other record and choose it."),
        ({"target": "999999:1"}, "no longer in the catalogue"),
        ({"target": "x"}, "Enter a valid value"),
        ({"relation": "cousin"}, "Select a valid choice"),
        ({"source": "aleph", "aleph_title": "A", "aleph_number": "12a"}, "up to nine digits"),
        ({"source": "aleph", "aleph_title": "A", "aleph_number": "0"}, "up to nine digits"),
        ({"source": "aleph", "aleph_title": "A", "aleph_number": "7"}, "System number: This field"),
        (
            {
                "source": "series",
                "series_title": "A",
                "series_year": "1999",
                "series_issn": "1234-5678",
            },
            "not a valid ISSN",
        ),
        (
            {"source": "series", "series_title": "A", "series_year": "1999", "relation": "set"},
            "needs the relation",
        ),
        ({"source": "series", "series_title": "A", "series_year": "1999", "version": "7"}, "Prvi"),
    ],
)
def test_the_dialog_says_what_is_wrong_and_saves_nothing(browse, linker, given, message):
    row = linker.serial("Prvi", 1)
    response = post_link(browse, reverse("links:dialog", args=[row.pk]), row, **given)
    assert message in response.context["problems"][0]
    assert list(Record.objects.values_list("version", flat=True)) == [1]


def test_a_preview_saves_nothing_and_shows_text_as_text(browse, linker):
    own, other = linker.serial("Prvi", 1), linker.serial("<b>Drugi</b>", 2)
    url = reverse("links:dialog", args=[own.pk])
    response = post_link(browse, url, own, relation="related", target=f"{other.pk}:1", do="preview")
    assert "&lt;b&gt;Drugi" in response.text
    assert "<b>" not in response.text
    assert "Goes to review" in response.text
    assert linker.lines(own) == []


def test_a_refused_link_leaves_a_new_draft_unsaved(browse, linker, new_book):
    draft, series = drafts.start(linker.user, new_book), linker.serial("Niz", 1)
    url = reverse("editor:links", args=[draft.key])
    assert post_link(browse, url, target=f"{series.pk}:9").context["problems"]
    assert Record.objects.count() == 1


def test_a_new_series_sent_twice_from_the_editor_is_made_once(browse, linker, new_book):
    url = reverse("editor:links", args=[drafts.start(linker.user, new_book).key])
    for _ in range(2):
        post_link(browse, url, source="series", series_title="Novi\nniz", series_year="1999")
    assert sorted(Record.objects.values_list("title", flat=True)) == ["Na cesti", "Novi niz"]
    assert len(linker.marc(Record.objects.get(title="Na cesti")).all("760")) == 1


def test_a_link_that_is_gone_is_not_removed(browse, catalogue):
    url = reverse("links:dialog", args=[catalogue["000667424"].pk])
    response = browse.post(
        url, {"do": "unlink", "field": "760 18 $tX", "version": "1"}, headers=HTMX
    )
    assert "no longer in the record" in response.text


def test_a_title_change_is_confirmed_only_as_previewed_and_only_once(browse, linker):
    row = linker.serial("Stari", 1)
    url = reverse("links:succession", args=[row.pk])
    data = {
        "kind": "supersedes",
        "titles": "Novi",
        "year": "2001",
        "key": KEY,
        f"year_{row.pk}": "2000",
        "do": "confirm",
    }
    assert browse.post(url, {**data, "seen": f"{row.pk}:5"}).context["problems"]
    assert browse.post(url, {**data, "seen": f"{row.pk}:1"}).status_code == 302
    again = browse.post(url, {**data, "seen": f"{row.pk}:2"})
    assert "already has a successor" in again.context["problems"][0]
    assert linker.lines(row) == [f"785 02 $tNovi$w(KARTOTEKA){KEY[:-1]}0"]


def test_a_title_change_reads_the_new_title_and_asks_in_its_preview(browse, linker):
    row = linker.serial("Stari", 1)
    url = reverse("links:succession", args=[row.pk])
    data = {"kind": "continues", "titles": "NOVI GLASNIK : časopis", "year": "2005", "key": KEY}
    data |= {f"year_{row.pk}": "2004", "first_issue": "god 52 br 1", "seen": f"{row.pk}:1"}
    assert "typed in capitals" in browse.post(url, data | {"do": "preview"}).text
    browse.post(url, data | {"do": "confirm"})
    assert linker.marc(row).value("785$t") == "Novi glasnik"
    new = linker.marc(Record.objects.exclude(pk=row.pk).get())
    assert (new.value("245$b"), new.value("362$a")) == ("časopis.", "God. 52, br. 1(2005)- .")


def test_a_new_series_has_its_title_and_imprint_read(browse, linker, new_book):
    url = reverse("editor:links", args=[drafts.start(linker.user, new_book).key])
    typed = {"series_title": "niz : eseji", "series_place": "U Zagrebu : Alfa d.o.o."}
    post_link(browse, url, source="series", series_year="1999", **typed)
    series = linker.marc(Record.objects.exclude(title="Na cesti").get())
    assert series.select("245$ab") == ["Niz :", "eseji."]
    assert series.value("260$b") == "Alfa,"


def test_a_title_change_reads_its_years_and_issues_and_counts_the_volumes(browse, linker):
    row = linker.serial("Stari", 1, "300 ## $asv.")
    url = reverse("links:succession", args=[row.pk])
    data = {"kind": "continues", "titles": "Novi", "year": "2005.", "key": KEY, "do": "preview"}
    data |= {f"year_{row.pk}": "2004. godine", f"issue_{row.pk}": "godište XII, broj 4, 2004."}
    assert f'name="count_{row.pk}"' in browse.post(url, data).text
    confirmed = {f"count_{row.pk}": "12", "do": "confirm", "seen": f"{row.pk}:1"}
    assert browse.post(url, data | confirmed).status_code == 302
    closed = linker.marc(row)
    assert [closed.value(each) for each in ("260$c", "300$a", "362$a")] == [
        "1990-2004.",
        "12 sv.",
        "God. 1(1990)-god. 12, br. 4(2004)",
    ]


@pytest.mark.parametrize(
    ("kind", "titles", "year", "message"),
    [
        ("merger", "A", "2000", "at least two serials"),
        ("split", "A", "2000", "at least two new titles"),
        ("continues", "A\nB", "2000", "exactly one"),
        ("continues", "A", "1980", "cannot end in 1980"),
    ],
)
def test_an_impossible_title_change_is_refused(browse, linker, kind, titles, year, message):
    row = linker.serial("Stari", 1)
    data = {
        "kind": kind,
        "titles": titles,
        "year": "2001",
        "key": KEY,
        f"year_{row.pk}": year,
        "do": "preview",
    }
    response = browse.post(reverse("links:succession", args=[row.pk]), data)
    assert message in response.context["problems"][0]


def test_a_large_series_is_shown_in_part_in_order_and_in_few_queries(
    browse, linker, django_assert_num_queries
):
    series = linker.serial("Niz", 1)
    volumes = [
        serial(f"Svezak {n}", None, f"760 18 $tNiz$gsv. {n}$w(HR-ZaNSK)000000001")
        for n in range(30, 0, -1)
    ]
    store.save_all([store.Change(each) for each in volumes], None, Reason.IMPORT)
    own = as_stored(series)
    with django_assert_num_queries(4):
        tree = Relatives(own).tree
    assert ([each.part for each in tree.children], tree.more) == (
        [f"sv. {n}" for n in range(1, 13)],
        18,
    )
    assert (
        "30 records depend on this one"
        in browse.get(reverse("review:delete", args=[series.pk])).text
    )
    listed = browse.get(reverse("links:dependants", args=[series.pk]), {"page": "x"})
    assert len(listed.context["relatives"]) == 30


def test_the_title_history_reads_the_same_from_any_title(linker):
    rows = [
        linker.serial(title, n)
        for n, title in enumerate(("Auto", "Moto", "Oba", "Lijevi", "Desni"), 1)
    ]
    for own, choice, other in (
        (2, "merger-of", 0),
        (2, "merger-of", 1),
        (2, "split-into", 3),
        (4, "continues-in-part", 2),
    ):
        linker.link(rows[own], choice, rows[other])
    for row in rows:
        generations = Relatives(as_stored(linker.fresh(row))).history.generations
        assert [{each.title for each in titles} for titles in generations] == [
            {"Auto", "Moto"},
            {"Oba"},
            {"Lijevi", "Desni"},
        ]


def test_a_link_that_is_not_answered_shows_from_the_other_side(linker):
    target, own = linker.serial("Cilj", 1), linker.serial("Izvor", 2, "787 1# $tCilj$w(HR-ZaNSK)1")
    assert [(each.row, each.label.en) for each in Relatives(as_stored(target)).incoming] == [
        (own, "Otherwise related to")
    ]


def test_only_a_supervisor_repairs_and_only_after_a_preview(
    browse, client_of, supervisor, linker, catalogue
):
    linker.edit(catalogue["000230041"], lambda record: retitled(record, "=Drukčije"))
    url, client = reverse("links:repair", args=["link-title-stale"]), client_of(supervisor)
    assert browse.get(url).status_code == browse.post(url).status_code == 403
    assert "Its title has changed" in browse.get(catalogue["000667424"].get_absolute_url()).text
    preview = client.post(url, {"previewed_at": "soon"})
    assert linker.marc(catalogue["000667424"]).value("760$t") == "Biblioteka Hey Joe"
    client.post(url, {"previewed_at": preview.context["previewed_at"]})
    assert linker.marc(catalogue["000667424"]).value("760$t") == "=Drukčije"
    assert client.get(url).status_code == 302
    assert client.get(reverse("links:repair", args=["other"])).status_code == 404


def test_the_audit_page_its_download_and_a_confirmation(browse, linker, django_assert_num_queries):
    for n in (1, 2):
        linker.serial("=Prvi", n, "776 0# $tDaleki$w(HR-ZaNSK)000000009")
    browse.get(reverse("links:audit"))
    with django_assert_num_queries(13):
        page = browse.get(reverse("links:audit"), {"rule": "\x00", "page": "-1"})
    assert [(each.rule, each.total) for each in page.context["kinds"]] == [
        ("link-target-missing", 2)
    ]
    table = b"".join(browse.get(reverse("links:download")).streaming_content).decode().splitlines()
    assert re.match(
        "Linked record not in this catalogue;Error;'000000001;'000000501;'=Prvi;776;", table[1]
    )
    browse.post(reverse("links:confirm"), {"target": ["HR-ZaNSK 000000008", "x"]})
    assert browse.get(reverse("links:audit")).context["kinds"]
    browse.post(reverse("links:confirm"), {"target": "HR-ZaNSK 000000009"})
    assert len(browse.get(reverse("links:audit")).context["clear"]) == len(kinds())


def test_serials_of_one_title_are_told_apart_by_key_title_and_issn(browse, linker):
    own = linker.serial("Vjesnik", 1)
    linker.serial("Glasnik", 2, "022 ## $a1334-0484", "222 #0 $aGlasnik$b(Online)")
    for name, query in [("links:dialog", {"do": "search"}), ("links:partners", {})]:
        url = reverse(name, args=[own.pk])
        page = browse.get(url, {"q": "glasnik", **query}, headers=HTMX).text
        assert "Glasnik (Online)" in page
        assert "ISSN 1334-0484" in page
