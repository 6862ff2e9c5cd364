import pytest

from cataloging.records import content, store
from cataloging.review import decisions, waivers
from profiles import rules
from profiles.notation import parse_field
from profiles.text import UserError
from tests.review.support import edit, fresh


def blocking(row):
    marc = content.load(row)
    return [each for each in waivers.judge(row, marc, rules.validate(marc)) if each.blocks]


def rewrite(row, user, change):
    return store.save(store.Change(change(content.load(row)), row), user)


@pytest.fixture
def waived(faulty, supervisor):
    name = blocking(faulty)[0].name
    for _ in range(2):
        waivers.waive(faulty, supervisor, name, "Tako je otisnuto.")
    return faulty


def test_a_waived_error_does_not_block(waived, supervisor):
    assert decisions.approve(waived, supervisor).state == "approved"
    assert [str(each) for each in waived.waivers.all()] == ["020$a isbn-check-digit"]


def test_a_waiver_lasts_until_its_own_field_changes(waived, cataloguer):
    moved = rewrite(waived, cataloguer, lambda marc: marc.add(parse_field("015 ## $a1")))
    assert blocking(moved) == []
    assert len(blocking(edit(waived, cataloguer, "020 ## $a9789536683804"))) == 1


def test_it_does_not_cover_the_same_error_in_another_field(waived, cataloguer):
    row = rewrite(waived, cataloguer, lambda marc: marc.add(parse_field("020 ## $a9789536683805")))
    [left] = blocking(row)
    assert content.load(row).fields[left.finding.place.field].get("a") == "9789536683805"


def test_a_missing_field_can_be_waived(submitted, cataloguer, supervisor):
    row = rewrite(submitted, cataloguer, lambda marc: marc.without(lambda f: f.tag == "260"))
    waivers.waive(row, supervisor, blocking(row)[0].name, "Jedinica nije pri ruci.")
    assert blocking(row) == []


def test_waiving_needs_a_supervisor_a_reason_and_the_error(faulty, cataloguer, supervisor):
    name = blocking(faulty)[0].name
    for given, message in (
        ((cataloguer, name, "Zato"), "Only a supervisor"),
        ((supervisor, name, " "), "Give the reason"),
        ((supervisor, "other", "Zato"), "no longer has that error"),
        ((supervisor, name, "Zato", 2), "has changed since"),
    ):
        with pytest.raises(UserError, match=message):
            waivers.waive(faulty, *given)


def test_a_withdrawn_waiver_blocks_again(waived):
    waivers.withdraw(waived.waivers.get())
    assert len(blocking(waived)) == 1


def test_the_waiver_that_an_approval_rests_on_stays(waived, supervisor):
    decisions.approve(waived, supervisor)
    with pytest.raises(UserError, match="was approved with this waiver"):
        waivers.withdraw(waived.waivers.get())


def test_the_record_page_shows_the_waiver_in_place_of_the_error(waived, cataloguer, client_of):
    page = client_of(cataloguer).get(waived.get_absolute_url()).text

    assert "Tako je otisnuto." in page
    assert "isbn-check-digit" not in page


def test_lists_count_only_the_errors_that_are_not_waived(waived, cataloguer):
    assert fresh(waived).errors == 0
    moved = rewrite(waived, cataloguer, lambda marc: marc.add(parse_field("015 ## $a1")))
    assert (moved.errors, fresh(moved).errors) == (0, 0)
    waivers.withdraw(fresh(waived).waivers.get())
    assert fresh(waived).errors == 1


def test_lists_count_the_error_again_once_its_field_has_changed(waived, cataloguer):
    assert fresh(edit(waived, cataloguer, "020 ## $a9789536683804")).errors == 1
