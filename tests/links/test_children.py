"""Starting a part from its whole, and choosing the whole from the part's wizard."""

import pytest
from lxml import html

from cataloging.editor import drafts
from cataloging.editor.models import Draft
from cataloging.records.findings import catalogue_findings
from cataloging.records.links.models import Link
from cataloging.records.models import Record
from profiles.linking.ends import is_link, is_lkr
from profiles.wizard.inheriting import own_number_wanted
from tests.editor.page import HTMX, Page, text_of
from tests.profiles.wizard.support import Entry, book, lines, new

KEY = "0123456789abcdef"


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


def whole(linker, kind, title, number=None):
    section = "serial_title" if kind == "publishers_series" else "title"
    record = Entry(kind).type(**{section: {"title": title}}).record
    record = record.with_control("001", f"{number:09}") if number else record
    return linker.imported(record, f"{number + 500:09}" if number else "")


def start(client, parent, kind):
    response = client.post(f"/edit/record/{parent.pk}/add", {"kind": kind})
    return Page(client, response["Location"])


def indexed(row):
    return list(
        Link.objects.filter(record=row).values_list("tag", "relation", "code", "number", "part")
    )


@pytest.mark.parametrize("number", [7, None])
@pytest.mark.parametrize(
    ("parent", "child", "relation", "section", "answers", "part"),
    [
        ("book_set", "book_volume", "set", "set_link", {"part": "2"}, "Sv. 2"),
        ("book+proceedings", "article", "host", "host_link", {"pages": "5-9"}, "Str. 5-9"),
        ("publishers_series", "book", "series", "series", {"numbering": "knj. 3"}, ""),
    ],
)
def test_saving_leaves_the_links_that_the_dialog_would(
    client, linker, number, parent, child, relation, section, answers, part
):
    row = whole(linker, parent, "Djela", number)
    assert f'value="{child}"' in client.get(row.get_absolute_url()).content.decode()
    page = start(client, row, child)
    page.type("title", title="Pjesme")
    page.type(section, **answers)
    assert Record.objects.count() == 1

    page.press("save")
    saved = Draft.objects.get().row
    twin = linker.imported(linker.marc(saved).without(lambda x: is_link(x) or is_lkr(x)))
    linker.link(twin, relation, row, part)
    assert linker.lines(saved) == linker.lines(twin)
    assert indexed(saved) == indexed(twin)
    assert len(indexed(saved)) == (2 if number else 1)


def test_a_part_that_the_record_cannot_have_is_refused(client, linker):
    row = whole(linker, "book", "Roman")
    response = client.post(f"/edit/record/{row.pk}/add", {"kind": "article"}, follow=True)
    assert "cannot have such a part" in text_of(response)
    assert not Draft.objects.exists()


def test_an_article_chooses_its_host_without_being_saved(client, linker, cataloguer):
    journal = linker.serial("Šumarski glasnik", 7)
    whole(linker, "publishers_series", "Šumarski priručnici")
    whole(linker, "article", "Šumarski zapisi")
    draft = drafts.start(cataloguer, new("article"))
    page = Page(client, draft.get_absolute_url())
    page.type("host_link", volume="17 (2006)")

    url = f"{draft.get_absolute_url()}parent"
    found = html.fromstring(client.get(url, {"do": "search", "q": "šumarski"}, headers=HTMX).text)
    assert found.xpath("//input/@value") == [f"{journal.pk}:1"]
    page.press("parent", relation="host", source="catalogue", key=KEY, target=f"{journal.pk}:1")

    draft.refresh_from_db()
    assert (draft.row, draft.marc.value("008/07-10")) == (None, "2006")
    assert lines(draft.marc, "773") == ["773 0# $tŠumarski glasnik$g17(2006)$w(HR-ZaNSK)000000007"]
    assert "Šumarski glasnik" in Page(client, draft.get_absolute_url()).form.text_content()


def test_another_set_replaces_the_first_and_keeps_the_number(client, linker):
    wrong, right = whole(linker, "book_set", "Djela", 7), whole(linker, "book_set", "Spisi", 8)
    page = start(client, wrong, "book_volume")
    page.type("set_link", part="3")
    page.press("parent", relation="set", source="catalogue", key=KEY, target=f"{right.pk}:1")
    record = Draft.objects.get().marc
    assert lines(record, "774") == ["774 0# $tSpisi$gSv. 3$w(HR-ZaNSK)000000008"]
    assert record.select("LKR$b") == ["000000508"]


def test_a_disc_with_no_number_of_its_own_keeps_no_publishers_number(client, catalogue):
    page = start(client, catalogue["000628393"], "recording_volume")
    Draft.objects.update(confirmed=[own_number_wanted().key])
    page.press("save")
    draft = Draft.objects.get()
    assert (bool(draft.row), lines(draft.marc, "028")) == (True, [])


def test_the_dialogs_location_dates_an_article(linker):
    row = linker.link(
        whole(linker, "article", "Hrast"), "host", linker.serial("Glasnik"), "17(2006)"
    )
    assert linker.marc(row).value("008/06-14") == "s2006    "


def test_a_series_in_the_catalogue_prompts_its_link(client, linker, cataloguer):
    series = whole(linker, "publishers_series", "Biblioteka Hit", 7)
    linker.serial("Glasnik")
    assert catalogue_findings(book("490 0# $aGlasnik", "490 0# $aBiblioteka")) == []
    record = book("245 00 $aRoman.", "490 0# $aBiblioteka HIT / Znanje ;$vknj. 24")
    assert [each.rule for each in catalogue_findings(record)] == ["series-unlinked"]

    draft = drafts.start(cataloguer, record)
    url = f"{draft.get_absolute_url()}links"
    form = html.fromstring(client.get(url, headers=HTMX).text).get_element_by_id("link-form")
    assert dict(form.form_values())["target"] == f"{series.pk}:1"
    client.post(url, dict(form.form_values()), headers=HTMX)
    draft.refresh_from_db()
    assert lines(draft.marc, "760") == ["760 18 $tBiblioteka Hit$gknj. 24$w(HR-ZaNSK)000000007"]
    assert catalogue_findings(draft.marc) == []


@pytest.mark.parametrize(
    ("present", "sent", "expected"),
    [
        ("thesis", {"kind": "ebook"}, "thesis+online"),
        ("thesis", {"kind": "ebook", "ticked_for": "ebook"}, "ebook"),
        ("thesis", {"kind": "thesis", "ticked_for": "thesis", "with": "online"}, "thesis+online"),
        ("thesis+online", {"kind": "thesis", "ticked_for": "thesis"}, "thesis"),
        ("thesis+online", {"kind": "book"}, "book"),
        ("thesis+online", {"kind": "nothing"}, "thesis+online"),
        ("book", {"kind": "book+old", "ticked_for": "book+old", "with": "online"}, "book+old"),
    ],
)
def test_features_are_kept_ticked_and_unticked(client, cataloguer, present, sent, expected):
    draft = drafts.start(cataloguer, new(present), present)
    client.post(f"{draft.get_absolute_url()}kind", sent, headers=HTMX)
    assert Draft.objects.get().kind_key == expected
