import re

import pytest
from django.utils import timezone

from cataloging.accounts.models import Department
from cataloging.records import content, store
from cataloging.records.models import Reason, Record, Revision, State
from cataloging.records.store import Change, StaleVersion, save
from profiles.identity import local_key
from profiles.notation import parse_field, parse_record
from profiles.text import UserError

ODD = parse_record(
    r"""
    LDR ^^^^^nam^^22^^^^^^a^4500
    008 ^^^^^^s1999||||
    999 #9 $z  padded  $z$a{dollar}5 \N	tab
    245 00 $aZ
    FMT RP
    XYZ ## $aUnknown
    100 1# $aA
    """
)


def note(text):
    return parse_field(f"500 ## $a{text}")


def test_an_import_is_stored_exactly_as_it_came(db):
    row = save(Change(ODD), None, Reason.IMPORT)

    assert content.load(Record.objects.get()) == ODD
    assert (row.state, row.version, row.cataloguer) == (State.IMPORTED, 1, None)


def test_rows_keep_order_blanks_and_unknown_fields(db):
    row = save(Change(ODD.add(note("First."))), None, Reason.IMPORT)
    row = save(Change(ODD, row), None, Reason.IMPORT)

    assert row.leader == ODD.leader
    assert list(row.fields.order_by("position").values_list("tag", "indicators", "data")) == [
        (field.tag, field.indicators, field.data) for field in ODD.fields
    ]
    subfields = row.subfields.order_by("field_position", "position")
    assert list(subfields.values_list("field_position", "code", "value")) == [
        (at, *subfield) for at, field in enumerate(ODD.fields) for subfield in field.subfields
    ]


def test_a_new_record_gets_time_key_and_signature(cataloguer, new_book):
    cataloguer.department = Department.objects.create(name="Muzička zbirka", subfield="t")

    row = save(Change(new_book), cataloguer)

    stored = content.load(row)
    assert re.fullmatch(r"20\d{12}\.0", stored.control("005"))
    assert local_key(stored) == row.key
    assert stored.select("998$t") == [f"kata{timezone.localtime():%y%m}"]
    assert stored.without(lambda field: field.tag in ("005", "035", "998")) == new_book
    assert (row.title, row.author, row.year, row.errors) == ("Na cesti", "Kerouac, Jack", "2008", 0)


def test_each_person_signs_once_a_month(cataloguer, colleague, new_book):
    row = save(Change(new_book), cataloguer)
    for user in (colleague, cataloguer):
        row = save(Change(content.load(row).add(note(f"{user}.")), row), user)

    month = f"{timezone.localtime():%y%m}"
    assert content.load(row).select("998$m") == [f"kata{month}", f"kole{month}"]


def test_a_signature_typed_by_the_cataloguer_stands(cataloguer, new_book):
    row = save(Change(new_book.add(parse_field("998 ## $lgtao0806"))), cataloguer)

    assert content.load(row).all("998") == [parse_field("998 ## $lgtao0806")]


def test_a_record_that_aleph_holds_gets_no_local_key(cataloguer, catalogue):
    row = catalogue["000667424"]

    row = save(Change(content.load(row).add(note("Bilješka.")), row), cataloguer)

    assert local_key(content.load(row)) == ""
    assert (row.state, row.cataloguer, row.version) == (State.DRAFT, cataloguer, 2)


def test_an_untouched_save_changes_nothing(cataloguer, catalogue):
    row = catalogue["000667424"]

    row = save(Change(content.load(row), row), cataloguer)

    assert (row.version, row.state, row.revisions.count()) == (1, State.IMPORTED, 1)


def test_a_repeated_first_save_makes_one_record(cataloguer, new_book):
    rows = [save(Change(new_book, key="abc"), cataloguer) for _ in range(3)]

    assert [row.pk for row in rows] == [Record.objects.get().pk] * 3
    assert Revision.objects.count() == 1


def test_a_stale_save_is_refused(cataloguer, colleague, new_book):
    opened = save(Change(new_book), cataloguer)
    original = content.load(opened)
    save(Change(original.add(note("Prva.")), opened), colleague)

    with pytest.raises(StaleVersion) as refusal:
        save(Change(original.add(note("Druga.")), opened), cataloguer)

    assert content.load(refusal.value.row).select("500$a")[-1] == "Prva."
    assert content.load(opened) == original


def test_one_stale_change_undoes_the_whole_save(cataloguer, catalogue, new_book):
    row = catalogue["000667424"]
    stale = Change(content.load(row).add(note("Kasno.")), row, version=7)

    with pytest.raises(StaleVersion):
        store.save_all([Change(new_book), stale], cataloguer, Reason.EDIT)

    assert Record.objects.count() == len(catalogue)


def test_editing_an_approved_record_reopens_it(cataloguer, colleague, new_book):
    row = save(Change(new_book, state=State.APPROVED), cataloguer)

    row = save(Change(content.load(row).add(note("Dodano.")), row), colleague)

    assert (row.state, row.approved_version, row.cataloguer) == (State.DRAFT, 1, colleague)


def test_findings_are_counted_afresh_on_every_save(cataloguer, new_book):
    row = save(Change(new_book.without(lambda field: field.tag == "040")), cataloguer)
    assert (row.errors, row.broken_rules.count()) == (1, 1)

    row = save(Change(new_book, row), cataloguer)
    assert (row.errors, row.broken_rules.count()) == (0, 0)


@pytest.mark.parametrize(("character", "name"), [("\x00", "U+0000"), ("\ud800", "U+D800")])
def test_text_that_no_database_holds_is_refused_by_field(cataloguer, new_book, character, name):
    with pytest.raises(UserError, match=f"Field 500 holds the character {re.escape(name)}"):
        save(Change(new_book.add(note(character))), cataloguer)


def test_a_revision_cannot_be_changed(catalogue):
    with pytest.raises(TypeError):
        Revision.objects.first().save()


def test_saving_over_an_erased_record_says_so(cataloguer, catalogue, new_book):
    row = catalogue["000667424"]
    store.erase([row.pk])

    with pytest.raises(UserError, match="no longer in the catalogue"):
        save(Change(new_book, row), cataloguer)


def test_walk_gives_every_record_across_pages(catalogue, examples, monkeypatch):
    monkeypatch.setattr(content, "PAGE", 3)

    walked = {row.system_number: marc for row, marc in content.walk(Record.objects.all())}

    assert walked == examples
