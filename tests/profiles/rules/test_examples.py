import pytest

from profiles.rules import fix_all, validate
from tests.profiles.rules.support import records_in
from tests.support import CLEAN, PRINTED, corpus

NO_BLANK_24 = "code-invalid:008/24"
NO_CONVENTION = "code-invalid:008/34"
OLD_LKR = "lkr-number:LKR$b lkr-key:LKR$r"
# By 001: what the fixes repair, and what is left for a person.
PRINTED_FAULTS = {
    "000001313": (
        f"code-invalid:008/15-17 {NO_BLANK_24} {NO_CONVENTION} final-stop-missing:500$a {OLD_LKR}",
        "link-number-required:785$w",
    ),
    "000475836": (
        f"code-invalid:008/15-17 {OLD_LKR} {OLD_LKR}",
        "link-number-required:775$w link-number-required:776$w",
    ),
    "000005290": (f"{NO_BLANK_24} {NO_CONVENTION}", ""),
    "000256591": (
        f"{NO_BLANK_24} {NO_CONVENTION} mark-missing:245$p {OLD_LKR}",
        "languages-not-coded:041 subfield-repeated:362$a link-number-required:772$w",
    ),
    "000500401": (
        f"code-invalid:LDR/23 {NO_BLANK_24} {NO_CONVENTION} final-stop-missing:500$a",
        "",
    ),
    "000233093": ("", "series-extent:300"),
    "000266243": (
        f"{NO_BLANK_24} {NO_CONVENTION} final-stop-missing:500$a link-indicators:760/ind1 "
        f"{OLD_LKR}",
        "link-number-required:760$w link-number-required:780$w",
    ),
    "000604392": (
        "code-obsolete:008/35-37 udc-indicator:080/ind1 udc-edition:080$2 "
        "link-number-form:760$w lkr-number:LKR$b lkr-base:LKR$l",
        "007-required:007 relator-required:100$4",
    ),
    "001007023": ("", ""),
    "000980724": ("007-unused:007 code-invalid:008/15-17", ""),
    "001012137": (
        "forms-without-multiple:047 subject-source:655$2 subject-source:655$2",
        "bracket-unpaired:245$c",
    ),
    "000301278": ("", "extent-unit:300$c"),
    "000558647": ("code-obsolete:LDR/19", ""),
    "001028412": ("final-stop-missing:300$e", ""),
    "000678471": ("code-obsolete:LDR/19 007-unused:007", ""),
    "001016869": ("forms-without-multiple:047", "recording-language:041$a set-link-required:774"),
    "000628393": ("007-unused:007", ""),
    "000628451": ("", "recording-language:041$a"),
}


def summary(record):
    return sorted(f"{each.rule}:{each.place.selector}" for each in validate(record))


def test_the_clean_examples_raise_nothing():
    assert [summary(record) for record in records_in(CLEAN)] == [[]] * 10


@pytest.mark.parametrize("number", PRINTED_FAULTS)
def test_a_printed_example_shows_its_faults_and_keeps_only_those_that_need_a_person(number):
    [record] = [each for each in records_in(PRINTED) if each.control("001") == number]
    mechanical, left = PRINTED_FAULTS[number]

    assert summary(record) == sorted(f"{mechanical} {left}".split())
    assert summary(fix_all(record)) == sorted(left.split())


@pytest.mark.parametrize("name", ["marc21/jazz-1000.mrc", "marc21/uva-2000.mrc"])
def test_real_records_are_left_with_nothing_to_fix(name):
    for record in records_in(corpus(name))[::5]:
        assert [each.rule for each in validate(fix_all(record)) if each.fix] == []
