import pytest

from profiles import rules
from profiles.notation import parse_field
from tests.profiles.wizard.support import example


def said(record):
    return [
        (each.rule, each.severity.value, each.place.selector, bool(each.fix))
        for each in rules.validate(record)
    ]


@pytest.mark.parametrize(
    ("line", "finding"),
    [
        ("080 1# $a630$2MRF 2011.", ("udc-edition", "warning", "080$2", True)),
        ("245 #0 $aNa cesti.", ("title-added-entry", "error", "245/ind1", True)),
        ("245 1# $aNa cesti.", ("indicator-invalid", "error", "245/ind2", True)),
    ],
)
def test_one_fault_gives_one_finding_with_the_fix(line, finding):
    book, field = example("000667424"), parse_field(line)
    faulty = book.replace(book.fields.index(book.first(field.tag)), field)

    assert said(faulty) == [finding]
    assert said(rules.fix_all(faulty)) == []


@pytest.mark.parametrize(
    ("selector", "value", "ending"),
    [("008/15-17", "hr", "cannot be hr. Change it to ci."), ("LDR/19", "r", "Leave it blank.")],
)
def test_a_message_shows_no_padding(selector, value, ending):
    record = example("000667424").with_position(selector, value)
    [finding] = [each for each in rules.validate(record) if each.place.selector == selector]
    assert finding.message.render("en").endswith(ending)
