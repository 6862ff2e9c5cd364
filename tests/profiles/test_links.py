import pytest

from profiles import links
from profiles.notation import format_field, parse_field


def test_every_reciprocal_answers_back():
    relations = links.relations()
    for relation in relations.values():
        assert bool(relation.reciprocals) == (relation.lkr == "PAR")
        for key in relation.reciprocals:
            assert relation.key in relations[key].reciprocals


def test_earlier_and_later_titles_pair_by_their_second_indicators():
    relations = links.relations()
    pairs = {
        relation.indicators[1] + relations[key].indicators[1]
        for relation in relations.values()
        if relation.tag == "780"
        for key in relation.reciprocals
    }
    assert pairs == {"00", "11", "22", "33", "54", "65", "47", "71", "16", "08"}


def test_the_keys_that_tab05_lacks():
    lacking = [each.lkr_key for each in links.relations().values() if not each.in_tab05]
    assert lacking == ["7740", "78004", "78506", "78507", "78508"]


@pytest.mark.parametrize(
    ("line", "key"), [("760 0# $tX", "series"), ("785 14 $tX", "absorbed-by"), ("762 18 $tX", None)]
)
def test_a_field_states_its_relation_even_with_wrong_display_indicators(line, key):
    assert links.relation_of(parse_field(line)) == links.relations().get(key)


@pytest.mark.parametrize(
    ("value", "target"),
    [
        ("(HR-ZaNSK)000230041", ("HR-ZaNSK", "000230041")),
        ("(HR-ZaNSK) 488507.", ("HR-ZaNSK", "488507")),
        ("000929849", ("", "000929849")),
        ("(HR-ZaNSK)", None),
    ],
)
def test_reading_w(value, target):
    assert links.parse_w(value) == target


def test_writing_w_pads_a_control_number_but_not_a_local_key():
    assert links.format_w("HR-ZaZAG", "590507") == "(HR-ZaZAG)000590507"
    assert links.format_w("KARTOTEKA", "12") == "(KARTOTEKA)12"


def test_an_lkr_leads_back_to_its_relation():
    relation = links.relations()["absorbed-by"]
    lkr = links.lkr_field(relation, "5291", links.base_of("HR-ZaNSK"), "Ovaj", "Onaj")
    assert format_field(lkr) == "LKR ## $aPAR$b000005291$lNSK01$mOvaj$nOnaj$r78504"
    assert links.relation_of_lkr(lkr) == relation
