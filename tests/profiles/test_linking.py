from datetime import date

import pytest

from profiles import rules
from profiles.identity import Library
from profiles.linking import End, Shelf, complete
from profiles.linking.changes import link
from profiles.linking.choices import choices, likeliest
from profiles.linking.new_records import SeriesDetails, new_series
from profiles.linking.parents import unfitness
from profiles.linking.titles import is_statement_of, link_title
from profiles.material import is_series, material_of
from profiles.notation import parse_field
from tests.links.records import LEFT_TO_THE_CATALOGUER, serial

LIBRARY = Library()


def test_every_relation_between_any_two_examples_is_correct(examples):
    ends = [End(record, number, number) for number, record in examples.items()]
    unrelated = [ends[1], ends[2], ends[4], ends[8]]
    for own, other in ((a, b) for a in unrelated for b in unrelated if a != b):
        for key, (_, relation, answer) in choices().items():
            if unfitness(relation, own.record, other.record):
                continue
            shelf = Shelf(LIBRARY, [own, other])
            link(shelf, own.key, relation, other.key, answer=answer)
            found = [
                each.rule for end in (own, other) for each in rules.validate(shelf[end.key].record)
            ]
            assert set(found) <= LEFT_TO_THE_CATALOGUER, (own.key, key, other.key)


@pytest.mark.parametrize("item", ["000667424", "001007023", "000301278", "001016869"])
def test_a_series_made_for_an_item_is_correct(examples, item):
    details = SeriesDetails("Novi niz", "Zagreb", "", "2001", "0352-3861")
    series = new_series(examples[item], details, LIBRARY, date(2024, 3, 9))
    assert is_series(series)
    assert material_of(series) == ("SE" if item == "000667424" else "MU")
    assert rules.validate(series, LIBRARY) == []


@pytest.mark.parametrize("order", ["together", "ab", "ba"])
def test_two_waiting_records_end_with_one_lkr_in_any_order(order):
    shelf = Shelf(LIBRARY, [End(serial("Prvi"), "a"), End(serial("Drugi"), "b")])
    link(shelf, "a", choices()["continued-by"].relation, "b")
    ends = {
        key: End(shelf[key].record.with_control("001", f"00000000{n}"), key, f"00000050{n}")
        for n, key in enumerate("ab", 1)
    }
    start = list(ends.values())
    for key in ("ab" if order == "together" else order) * 2:
        known = start if order == "together" else ends.values()
        ends[key] = ends[key]._replace(record=complete(ends[key], known, LIBRARY))
    assert [end.record.select("LKR$b") for end in ends.values()] == [[], ["000000501"]]
    assert ends["a"].record.value("785$w") == "(HR-ZaNSK)000000002"


@pytest.mark.parametrize(
    ("typed", "is_it"),
    [
        ("$aBiblioteka Hey Joe ;$v3", True),
        ("$aHey Joe", True),
        ("$abiblioteka Hey Joe / Šareni dućan", True),
        ("$aBiblioteka Hey Joe junior", False),
    ],
)
def test_a_typed_statement_is_recognised(examples, typed, is_it):
    assert is_statement_of(parse_field(f"490 0# {typed}"), examples["000230041"]) is is_it


def test_the_title_in_a_link():
    title = parse_field("245 04 $aThe review :$bof books.$nB,$pNovels /$cX.")
    record = serial("").without(lambda field: field.tag == "245").add(title)
    assert link_title(record, "776") == "The review. B, Novels"
    assert link_title(record, "772") == "Review. B, Novels"


def test_the_likeliest_relation_follows_the_material(examples):
    firsts = [likeliest(examples[each])[0] for each in ("000667424", "000005291", "000628451")]
    assert firsts == ["series", "continues", "set"]
