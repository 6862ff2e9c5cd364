"""The languages and countries of 040, 041 and 044 against 008."""

from collections.abc import Iterator

from profiles.codes import code_list
from profiles.record import Field
from profiles.rules.advice import quoted, shown
from profiles.rules.checks import Fault, fault, field_check
from profiles.rules.facts import Facts

CATALOGUING_LANGUAGE = "hrv"


def _current(list_name: str, value: str) -> str:
    """A code as it stands once it is tidied and brought up to date, which other rules see to."""
    code = value.strip(" .").lower()[:3]
    known = code_list(list_name).get(code)
    return known.successor or code if known else code


@field_check("040", having="b")
def language_of_cataloguing(field: Field, facts: Facts) -> Iterator[Fault]:
    for index, (code, value) in enumerate(field.subfields):
        if code == "b" and _current("languages", value) not in (CATALOGUING_LANGUAGE, ""):
            yield fault("cataloguing-language", index, value=quoted(value))


@field_check("041")
def languages(field: Field, facts: Facts) -> Iterator[Fault]:
    if field.indicators[1] == "7":
        return
    codes = [code for code, _ in field.subfields]
    firsts = [codes.index(code) for code in "ad" if code in codes]
    coded = _current("languages", facts.language)
    if firsts and field is facts.first("041") and coded not in ("|||", "mul"):
        values = [field.subfields[index].value for index in firsts]
        if coded not in [_current("languages", value) for value in values]:
            value = quoted(values[0])
            yield fault("language-first", firsts[0], value=value, coded=shown(facts.language))
    if field.indicators[0] == "0" and "h" in codes:
        yield fault("language-original", position="ind1")
    of_text = set(field.values("ad")) or {facts.language}
    for index, (code, value) in enumerate(field.subfields):
        if code in ("a", "d") and value == "mul":
            yield fault("language-multiple", index)
        elif code == "b" and of_text == {value}:
            yield fault("language-summary", index, value=quoted(value))


@field_check("044", having="a")
def first_country(field: Field, facts: Facts) -> Iterator[Fault]:
    index = [code for code, _ in field.subfields].index("a")
    value, coded = field.subfields[index].value, facts.fixed[15:18]
    if coded not in ("|||", "vp ") and _current("countries", value) != _current("countries", coded):
        coded = shown(coded.rstrip() or coded)
        yield fault("country-first", index, value=quoted(value), coded=coded)
