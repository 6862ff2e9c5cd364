"""The field tables against two other transcriptions of MARC 21.

A difference reads `245$a+` (current only here), `245$a-` (current only there), `245$a~`
(repeatability differs), and likewise for a field, `245`, or an indicator value, `245/1=0`.
"""

from fnmatch import fnmatchcase

import pytest

from profiles.fields import field_specs
from tests.profiles.schemas import schema

IN_BOTH = {
    "Local to NSK or to Aleph": "035$9+ 94[56]+ 98[01]+ 99[678]+ LKR+ FMT+ OWN+ CAT+ STA+ DEL+",
    "MARC 21 leaves these tags to local use": "[056]9?+",
    "Embedded from the holdings format": "84[2-5]+ 85[345]+ 86[34578]+ 87[678]+",
    "NSK does not repeat them": "043~ 250~ 310~",
    "Obsolete, but kept there as a field": "4[014]0- 411-",
    "Repeatable in MARC 21 and in NSK's table": "046~",
    "Undefined in MARC 21; the copies repeat the indicators of 363": "365/[12]=[01]-",
    "880 takes the indicators of the field it stands for": "880/[12]=[0-9]+",
    "Later additions to MARC 21": "506$[01]+ 540$[01]+ 856$[ghlnt]+",
    "Updates 41 and 42": "0[67]0$6+ 245$z+ 341$[h7]+ 381$[i4]+",
}
IN_QA_CATALOGUE = {
    "NSK still records ISSN-L here": "022$[lm]+",
    "The code had an earlier meaning, and the copy marks both obsolete": (
        "0[56]0/2=0+ 082/2=#+ 082$b+ 086/1=[01]+ 222/2=[0-3]+ 650$b+"
    ),
    "886 takes every subfield": "886$[cd]+",
}


def expand(code):
    return [chr(each) for each in range(ord(code[0]), ord(code[-1]) + 1)]


def current(entries):
    return {code: each for code, each in (entries or {}).items() if not each.get("deprecated")}


def their_facts(name):
    facts = {}
    for tag, field in schema(name)["fields"].items():
        facts[tag] = field["repeatable"]
        for code, subfield in current(field.get("subfields")).items():
            facts[f"{tag}${code}"] = subfield["repeatable"]
        for number in (1, 2) if field.get("subfields") else ():
            codes = current((field.get(f"indicator{number}") or {}).get("codes")) or [" "]
            for value in (value for code in codes for value in expand(code)):
                facts[f"{tag}/{number}={value.replace(' ', '#')}"] = None
    return facts


def our_facts():
    facts = {}
    for tag, spec in field_specs().items():
        parts = {tag: spec} | {f"{tag}${code}": each for code, each in spec.subfields.items()}
        for number, indicator in enumerate(spec.indicators, 1):
            for value, code in indicator.codes.items():
                parts[f"{tag}/{number}={value.replace(' ', '#')}"] = code
        for name, each in parts.items():
            if not (spec.obsolete or each.obsolete):
                facts[name] = getattr(each, "repeatable", None)
    return facts


def differences(ours, theirs):
    """A field that only one side has counts once, without its parts."""
    return {
        name + ("-" if name not in ours else "+" if name not in theirs else "~")
        for name in ours.keys() | theirs.keys()
        if ours.get(name, "absent") != theirs.get(name, "absent")
        and (len(name) == 3 or (name[:3] in ours and name[:3] in theirs))
    }


def assert_intended(found, *reasons):
    patterns = [word for each in reasons for words in each.values() for word in words.split()]
    assert sorted(name for name in found if not any(fnmatchcase(name, p) for p in patterns)) == []
    assert [p for p in patterns if not any(fnmatchcase(name, p) for name in found)] == []


@pytest.fixture
def qa_catalogue():
    return their_facts("qa-catalogue")


def test_the_tables_agree_with_qa_catalogue(qa_catalogue):
    assert_intended(differences(our_facts(), qa_catalogue), IN_BOTH, IN_QA_CATALOGUE)


def test_the_tables_agree_with_marc_schema(qa_catalogue):
    """This copy is the older, so it may differ wherever the newer one sides with the tables."""
    ours = our_facts()
    found = differences(ours, their_facts("libmarc-schema-perl"))
    assert_intended(found & differences(ours, qa_catalogue), IN_BOTH)
