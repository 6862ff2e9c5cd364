import re
from dataclasses import dataclass
from pathlib import Path

import pytest

from profiles.linking.faults import NEED_THE_CATALOGUE
from profiles.notation import format_record
from profiles.rules import all_rules, validate
from profiles.text import LANGUAGES
from tests.profiles.rules.support import example


@dataclass
class Case:
    rule: str
    line: int
    base: str
    edits: str
    overlay: str
    place: str | None
    fixed: str | None = None


def read_cases():
    cases, rule, overlay = [], "", ""
    files = sorted(Path(__file__).with_name("cases").glob("*.txt"))
    lines = [line for path in files for line in path.read_text(encoding="utf-8").split("\n")]
    for number, line in enumerate(lines, 1):
        if line.startswith("["):
            rule, overlay = line.strip("[]"), ""
        elif line.startswith("overlay:"):
            overlay = line.removeprefix("overlay:")
        elif line.startswith("fixed:"):
            cases[-1].fixed = line.removeprefix("fixed:").strip()
        elif line and not line.startswith("#"):
            base, place, edits = re.fullmatch(r"\w+ (\w+)(?: at (\S+))?: (.*)", line).groups()
            cases.append(Case(rule, number, base, edits, overlay, place))
    return cases


# These need the authority file or other records, so the catalogue raises them and tests them.
ELSEWHERE = {*NEED_THE_CATALOGUE, "series-unlinked"}
RULES = [
    rule for rule in all_rules() if not rule.id.startswith("heading-") and rule.id not in ELSEWHERE
]
CASES = read_cases()
FIRING = [case for case in CASES if case.place]
NEAR_MISSES = [case for case in CASES if not case.place]


@pytest.fixture
def case(request):
    # Using the overlay reloads every table, so only the cases that have one ask for it.
    if request.param.overlay:
        request.getfixturevalue("overlay")(request.param.overlay)
    return request.param


def each_of(cases):
    ids = [f"{each.rule}:{each.line}" for each in cases]
    return pytest.mark.parametrize("case", cases, ids=ids, indirect=True)


@each_of(FIRING)
def test_the_rule_fires_and_its_fix_gives_the_right_record(case):
    record = example(case.base, case.edits)

    [finding] = [each for each in validate(record) if each.rule == case.rule]

    assert finding.place.selector == case.place
    assert len({finding.message.render(language) for language in LANGUAGES}) == 2
    fixed = finding.fix and format_record(finding.fix(record))
    assert fixed == (None if case.fixed is None else format_record(example(case.base, case.fixed)))


@each_of(NEAR_MISSES)
def test_a_near_miss_raises_nothing(case):
    assert [each.message.render("en") for each in validate(example(case.base, case.edits))] == []


def test_every_rule_has_a_case_that_fires_and_a_near_miss():
    ids = {rule.id for rule in RULES}
    assert {case.rule for case in FIRING} == ids
    assert {case.rule for case in NEAR_MISSES} == ids


def test_the_rules_said_to_have_a_fix_are_those_that_show_one():
    shown = {case.rule for case in FIRING if case.fixed is not None}
    assert {rule.id for rule in RULES if rule.fixable} == shown
