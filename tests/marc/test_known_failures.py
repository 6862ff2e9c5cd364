"""Faults that other editors have shipped. Those of the keyboard are in tests/browser."""

import pytest

from cataloging.editor import drafts
from cataloging.records import content
from cataloging.records.models import Record
from profiles.notation import parse_field
from tests.editor.page import Page


def saved(page):
    page.send()
    page.press("save")
    return content.load(Record.objects.get())


def test_a_narrower_form_keeps_the_subfields_it_does_not_ask_about(client, cataloguer, new_book):
    name = parse_field("700 1# $6880-01$aKos, Eva$4trl$0(VIAF)1$9local")
    draft = drafts.start(cataloguer, new_book.add(name))
    page = Page(client, f"{draft.get_absolute_url()}?at=100$a")
    page.type("names", name="Kerouac, Jean")
    draft.refresh_from_db()
    assert (draft.marc.value("100$a"), draft.marc.all("700")[-1]) == ("Kerouac, Jean", name)


@pytest.mark.parametrize("view", ["grid", "text"])
def test_blanks_around_an_edited_008_are_not_trimmed(marc_page, new_book, view):
    page = marc_page(new_book, view)
    old = new_book.control("008")
    new = " " * 6 + old[6:]
    if view == "grid":
        page.row("008")[3] = new
    else:
        page.typed = page.typed.replace(f"008 {old[:6]}", "008 ^^^^^^")
    assert saved(page).control("008") == new


def test_a_retried_save_makes_one_record(marc_page, new_book):
    page = marc_page(new_book)
    assert saved(page) == saved(page)
    assert Record.objects.get().version == 1


@pytest.mark.parametrize(
    ("typed", "stored"),
    [("5 $a kom", "5 $a kom"), ("Prvi\r\ndrugi", "Prvi drugi"), ("C\u030cakovec", "Čakovec")],
)
def test_a_value_stays_one_composed_line_of_one_subfield(marc_page, new_book, typed, stored):
    page = marc_page(new_book)
    page.row("500")[2][0][1] = typed
    assert saved(page).first("500").subfields == (("a", stored),)


def test_a_save_leaves_the_fields_in_the_order_given(marc_page, new_book):
    page = marc_page(new_book)
    page.typed[1:] = reversed(page.typed[1:])
    kept = saved(page).without(lambda field: field.tag in ("005", "035", "998"))
    assert kept.fields == new_book.fields[::-1]
