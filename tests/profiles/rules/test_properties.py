import re
import unicodedata
from collections import Counter

from hypothesis import given, settings
from hypothesis import strategies as st
from stdnum import isbn, issn

from profiles.identity import Library
from profiles.rules import all_rules, fix_all, validate
from profiles.text import LANGUAGES
from tests.profiles.rules.support import damaged_records, example, many

libraries = st.sampled_from([None, Library(), Library("HR-ZaZAG", "ZAG01")])
# These fixes respell a code or a number, or recover text. All others keep every letter and digit.
RESPELLING = re.compile(
    r"listed-code|lkr-|is[bms]n-form|isbn-qualifier|identifier-as|udc-edition|subject-source$"
    r"|text-|link-number-form|forms-without|007-unused"
)


def letters(record):
    text = "".join(value for field in record.fields for _, value in field.subfields)
    return Counter(filter(str.isalnum, unicodedata.normalize("NFD", text.casefold())))


@many
@given(damaged_records(), libraries)
def test_any_record_gives_findings_that_point_into_it_and_can_be_read(record, library):
    fixable = {rule.id for rule in all_rules() if rule.fixable}
    for finding in validate(record, library):
        place = finding.place
        assert all(finding.message.render(language) for language in LANGUAGES)
        assert not finding.fix or finding.rule in fixable
        if place.field is not None:
            assert record.fields[place.field].tag == place.tag
        if place.subfield is not None:
            assert record.fields[place.field].subfields[place.subfield].code == place.code


@many
@given(damaged_records(), libraries)
def test_fixing_everything_leaves_nothing_to_fix(record, library):
    fixed = fix_all(record, library)
    assert [each.rule for each in validate(fixed, library) if each.fix] == []
    assert fix_all(fixed, library) == fixed


@many
@given(damaged_records())
def test_a_fix_removes_its_finding_changes_one_field_and_keeps_the_text(record):
    findings = validate(record)
    for finding in (each for each in findings if each.fix):
        fixed = finding.fix(record)
        before, after = (Counter((each.leader, *each.fields)) for each in (record, fixed))
        assert (before - after).total() == 1
        assert (after - before).total() <= 1
        assert not any(
            each.fix
            for each in validate(fix_all(record, only={finding.rule}))
            if each.rule == finding.rule
        )
        if not RESPELLING.match(finding.rule):
            assert letters(fixed) == letters(record)


@settings(max_examples=20)
@given(st.integers(0, 10**9 - 1), st.sampled_from(["", "978"]))
def test_check_digits_agree_with_stdnum(number, prefix):
    for digit in "0123456789X":
        book, serial = f"{prefix}{number:09}{digit}", issn.format(f"{number:09}"[2:] + digit)
        fired = [
            each.rule
            for each in validate(example("book", f"020 ## $a{book} && +022 ## $a{serial}"))
        ]
        assert ("isbn-check-digit" in fired) != isbn.is_valid(book)
        assert ("issn-check-digit" in fired) != issn.is_valid(serial)
