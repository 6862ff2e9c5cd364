"""The form of a serial's numbering (362), and the wording of its frequency (310, 321)."""

import re
from collections.abc import Iterator

from profiles import tables
from profiles.description.frequency import read_frequency
from profiles.description.numbering import LONGEST_NUMBERING
from profiles.description.numerals import roman_value
from profiles.description.vocabulary import key_of, terms
from profiles.material import Material
from profiles.record import Field
from profiles.rules.advice import quoted, shown
from profiles.rules.checks import Fault, Located, fault, field_check, record_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_value
from profiles.rules.serial_periods import is_open, runs_backwards, years_of

_TERM_AND_NUMBER = re.compile(r"(?<![\w.])([^\W\d]+)(\.?)\]? ?(\d+|(?<=[ .])[IVXL]+\b)")
_NUMBER_AND_TERM = re.compile(r"(\w{1,6}\.?) ([^\W\d]{4,12})\b(?!\.)")
_ROMAN_ALONE = re.compile(r"^[IVXL]{1,8}(?= ?\()|(?<=\()M[MDCLXVI]{1,14}(?=\))")
_CORRECTION = re.compile(r"(?:\btj\.|(?<=\d )i\. ?e\.) ?(\d+)")
# A date outside brackets, a date between the volume and the issue, or no comma between those.
_MISARRANGED = re.compile(
    r"(?i)\b(?:br|no|nr|sv|vol|knj|god)\. ?\d{1,3},? (?:1[6-9]|20)\d\d\b(?! ?\()"
    r"|^(?:god|vol)\. ?\d+ ?\(\d{4}\), (?:br|no|sv)\. ?\d+[-–]"
    r"|\b(?:god|vol)\. ?\d+ (?:br|no|sv)\."
    r"|\b(?:br|no)\. ?\d{1,3} ?\[\d{4}\]"
)
_NOTE = re.compile(r"(?i)^od\b|izlaz|poč[ei]|began|nenumer| do ")
_COUNTED = re.compile(r"(?:(\w+) ?(?:do|-|ili) ?)?(\w+) (?:puta|broj\w*|sve\w+) (\w+)")
# The issues in a year, by the code of 008/18.
_A_YEAR = dict(
    zip("diwcjesmbqtfa", (365, 156, 52, 104, 36, 26, 24, 12, 6, 4, 3, 2, 1), strict=True)
)
# The nearest code stands for a count that has none of its own.
_NEAR = 1.5


@record_check(lambda kind: "continuing" in kind.scopes)
def numbering(facts: Facts) -> Iterator[Located]:
    formatted = [each for each in facts.numbered("362") if each[1].indicators[:1] == "0"]
    for index, _ in formatted[1:]:
        yield "362", index, fault("numbering-repeated")
    for index, field in formatted:
        for subfield, (code, text) in enumerate(field.subfields):
            is_plain = code == "a" and len(text) <= LONGEST_NUMBERING and not _NOTE.search(text)
            if is_plain and (found := _malformed(subfield, text, facts)):
                yield "362", index, found


@field_check("588", having="a")
def described_issue(field: Field, facts: Facts) -> Iterator[Fault]:
    text = field.get("a")[:LONGEST_NUMBERING]
    if "continuing" in facts.kind.scopes and (right := _standard_term(text)):
        yield fault("numbering-terms", code="a", right=right)


def _standard_term(text: str) -> str:
    """The right form of the first term that is not abbreviated, or has a Roman numeral."""
    for word, stop, number in _TERM_AND_NUMBER.findall(text):
        term = terms("numbering", "designations").get(key_of(word), "")
        # French writes `no 5`.
        is_short = (stop and len(word) < len(term) + 2) or word.lower() in ("n", "no")
        is_full = term.endswith(".") and not is_short
        if term and (is_full or roman_value(number)):
            return f"{term} {roman_value(number) or number}"
    if before := _NUMBER_AND_TERM.match(text):
        term = terms("numbering", "designations").get(key_of(before[2]), "")
        number = before[1].rstrip(".")
        number = terms("numbering", "ordinals").get(key_of(number), number)
        if term.endswith(".") and number.isdecimal():
            return f"{term} {number}"
    if correction := _CORRECTION.search(text):
        return f"[i. e. {correction[1]}]"
    alone = _ROMAN_ALONE.search(text)
    return str(roman_value(alone[0]) or "") if alone else ""


def _malformed(subfield: int, text: str, facts: Facts) -> Fault | None:
    if right := _standard_term(text):
        if text[:3].lower() == right[:3]:
            right = text[0] + right[1:]
        return fault("numbering-terms", subfield, right=right)
    if _MISARRANGED.search(text):
        return fault("numbering-date", subfield)
    if runs_backwards(years_of(text)):
        return fault("period-backwards", subfield, value=quoted(text))
    if not subfield and re.match(r"\[?[a-zčćđšž]{1,5}\.", text):
        return fault("serial-capital", subfield)
    if text.strip() and not re.search("[-–]", text):
        return fault("numbering-not-open", subfield) if _has_several_issues(facts) else None
    if text.endswith(")."):
        return fault("numbering-stop", subfield, repair=set_value(subfield, text[:-1]))
    if facts.fixed[6] == "d" and text[-1:].isdecimal():
        return fault("numbering-stop", subfield, repair=set_value(subfield, f"{text}."))
    return None


def _has_several_issues(facts: Facts) -> bool:
    status, first, last = facts.fixed[6], facts.fixed[7:11], facts.fixed[11:15]
    if status == "d":
        return (first + last).isdecimal() and first < last < "9999" and facts.kind.level == "s"
    return status == "c" and is_open(facts.first("260").get("c"))


@field_check("310", "321", having="a")
def frequency_wording(field: Field, facts: Facts) -> Iterator[Fault]:
    text = field.get("a").strip(" .,")
    if "continuing" not in facts.kind.scopes or not 0 < len(text) <= LONGEST_NUMBERING:
        return
    right = terms("numbering", "foreign_frequencies").get(key_of(text))
    if right and key_of(right) != key_of(text):
        yield fault("frequency-language", code="a", value=quoted(text), right=right)
        return
    if text[0].islower():
        yield fault("serial-capital", code="a")
    if field is not facts.first("310") or facts.kind.material is not Material.CONTINUING:
        return
    coded, is_standard = facts.fixed[18], text.lower() in tables.table("frequencies")
    if "|" in facts.fixed[18:20]:
        if facts.coded and is_standard and not facts.kind.series:
            yield fault("frequency-not-coded", code="a")
    elif not is_standard and (fitting := _fitting_codes(text)) and coded not in fitting:
        right = shown(fitting[0])
        yield fault("frequency-code", code="a", value=quoted(text), right=right, coded=shown(coded))


def _fitting_codes(text: str) -> str:
    """The codes of 008/18 that a wording of the cataloguer's own allows, the best first."""
    opening = re.split(r" ?[,(]| osim | izuzev ", text)[0]
    if counted := _COUNTED.fullmatch(key_of(opening).removeprefix("izlazi ")):
        return _codes_of_count(counted[1] or counted[2], counted[2], counted[3])
    said = read_frequency(opening)
    # `Neredovito, obično mjesečno` may be coded by either half.
    if not said.code or (opening != text and said.code in " u"):
        return ""
    return said.code if opening == text else said.code + "z"


def _codes_of_count(least: str, most: str, period: str) -> str:
    times = {"godisnje": 1, "mjesecno": 12, "tjedno": 52}.get(period, 0)
    low, high = (_count(each) * times for each in (least, most))
    if not 0 < low <= high:
        return ""
    near = [code for code, count in _A_YEAR.items() if low / _NEAR <= count <= high * _NEAR]
    exact = [code for code in near if low == _A_YEAR[code] == high]
    near.sort(key=lambda code: abs(_A_YEAR[code] - low))
    return "".join(exact or near) + ("z" if low == high else "z ")


def _count(word: str) -> int:
    if word.isdecimal():
        return int(word)
    numerals = tables.table("numbering")["counts"].get(terms("numbering", "counts").get(word), ())
    return next((int(each) for each in numerals if each.isdecimal()), 0)
