import pytest

from cataloging import formats
from cataloging.exchange.batches import conflicts, making
from profiles.text import UserError
from tests.batches.office import fresh, lines, marc, outcomes, ready, remarks, staying
from tests.imports.support import file_of, records_in

NUMBER = "000667424"
OURS = "500 ## $aBilješka."


@pytest.fixture
def row(catalogue):
    return catalogue[NUMBER]


def retitle_in_aleph(office):
    office.aleph.edit(NUMBER, "$$aNa cesti /", "$$aNa putu /")


@pytest.fixture
def conflict(office, row):
    office.approve(office.note(row))
    retitle_in_aleph(office)
    assert outcomes(office.check(row)) == ["conflict"]


def test_what_aleph_writes_by_itself_is_no_edit(office, row):
    office.aleph.edit(NUMBER, "$$mNa cesti$$nBiblioteka Hey Joe", "")
    office.aleph.edit(NUMBER, "00000cam^a2200000", "01234cam^a2200321")
    office.aleph.records[NUMBER].append("OWN   L $$aKAT")
    assert outcomes(office.check(row)) == ["agrees"]
    assert (fresh(row).version, fresh(row).state) == (1, "imported")


def test_a_number_added_in_aleph_is_learnt_and_so_not_overwritten(office, row):
    office.aleph.records[NUMBER].append("035   L $$a(OCoLC)42")
    office.check(row)
    assert marc(row).select("035$a") == [f"(HR-ZaNSK){NUMBER}", "(OCoLC)42"]


def test_an_export_without_alephs_fields_does_not_seem_to_remove_them(office, row):
    plain = map(formats.without_aleph_fields, records_in(office.aleph.export(NUMBER)))
    assert outcomes(office.bring(file_of(*plain, format="iso2709"))) == ["agrees"]
    assert outcomes(office.check(row)) == ["agrees"]


def test_an_edit_holds_the_record_and_overwrites_nothing(office, row, conflict):
    assert (fresh(row).title, fresh(row).version, ready()) == ("Na cesti", 2, [])
    assert "edited in Aleph" in staying()["Na cesti"]


def test_taking_alephs_version_needs_no_batch(office, row, conflict):
    settled = office.settle(row, "theirs")
    assert (settled.title, settled.state, ready(), staying()) == ("Na putu", "approved", [], {})
    assert OURS not in lines(row, "500")
    assert outcomes(office.check(row)) == ["known"]


def test_keeping_ours_sends_it(office, row, conflict):
    office.settle(row, "ours")
    assert outcomes(office.check(row)) == ["known"]
    assert ready() == [("Na cesti", "OLD")]
    office.load(office.batch())
    assert outcomes(office.check(row)) == ["agrees"]


def test_keeping_an_imported_record_takes_it_to_review(office, row):
    retitle_in_aleph(office)
    office.check(row)
    assert office.settle(row, "ours").state == "submitted"


def test_a_merge_has_both_edits_and_goes_through_review(office, row, conflict):
    settled = office.settle(row, "merge")
    assert (settled.title, settled.state) == ("Na putu", "submitted")
    assert OURS in lines(row, "500")
    office.approve(row)
    assert ready() == [("Na putu", "OLD")]


@pytest.mark.parametrize(("yielded", "title"), [((), "Na stazi"), ((0,), "Na putu")])
def test_a_clash_goes_the_chosen_way_and_a_draft_stays_a_draft(office, row, yielded, title):
    at = marc(row).fields.index(marc(row).first("245"))
    office.edit(row, lambda r: r.replace(at, r.fields[at].with_value(0, "Na stazi /")))
    retitle_in_aleph(office)
    office.check(row)
    settled = office.settle(row, "merge", yielded)
    assert (settled.title, settled.state) == (title, "draft")


def test_a_decision_is_about_what_the_supervisor_saw(office, row, conflict):
    token = conflicts.conflict_of(fresh(row)).token
    office.aleph.edit(NUMBER, "Na putu", "Na putu kući")
    office.check(row)
    with pytest.raises(UserError, match="changed while you were looking"):
        conflicts.settle(row, office.supervisor, conflicts.Choice.OURS, token)
    assert office.settle(row, "theirs").title == "Na putu kući"


def test_an_older_export_neither_raises_nor_clears_a_conflict(office, row):
    older = office.aleph.export(NUMBER)
    retitle_in_aleph(office)
    office.check(row)
    assert outcomes(office.bring(older)) == ["known"]
    office.settle(row, "theirs")
    assert outcomes(office.bring(older.replace(b"20080630", b"20080701"))) == ["known"]
    assert conflicts.conflict_of(fresh(row)) is None


def test_a_check_before_the_load_leaves_the_batch_open(office, row):
    office.approve(office.note(row))
    batch = office.batch()
    assert outcomes(office.check(row)) == ["behind"]
    making.cancel(batch, office.supervisor)
    assert ready() == [("Na cesti", "OLD")]


def test_an_edit_found_before_the_load_marks_the_batch(office, row):
    office.approve(office.note(row))
    batch = office.batch()
    retitle_in_aleph(office)
    assert f"If batch {batch.pk} has not been loaded" in remarks(office.check(row))[0]
    assert [each.title for each in batch.outdated] == ["Na cesti"]
    office.settle(row, "merge")
    assert OURS in lines(row, "500")
    assert batch.outdated.count() == 1


def test_an_outdated_batch_that_is_loaded_all_the_same_is_noticed(office, row):
    office.approve(office.note(row))
    batch = office.batch()
    retitle_in_aleph(office)
    office.check(row)
    office.settle(row, "theirs")
    office.load(batch)
    assert outcomes(office.check(row)) == ["conflict"]


def test_undoing_our_change_in_aleph_is_an_edit(office):
    book = office.book("Prva")
    office.round_trip()
    office.approve(office.note(book))
    office.load(office.batch())
    held = office.aleph.records["001200001"]
    held.remove("500   L $$aBilješka.")
    assert outcomes(office.check(book)) == ["conflict"]


def test_a_deletion_in_aleph_is_a_conflict(office, row):
    office.aleph.delete(NUMBER)
    assert remarks(office.check(row)) == ["It was deleted in Aleph."]
    assert not fresh(row).deleted
    settled = office.settle(row, "theirs")
    assert (settled.deleted, settled.title, ready()) == (True, "Na cesti", [])
