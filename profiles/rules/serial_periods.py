"""The periods in a continuing resource's record, against its run and against each other."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from profiles.description.dates import earliest, latest, read_date, years_in
from profiles.description.vocabulary import key_of
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Located, fault, record_check
from profiles.rules.facts import Facts

# A hyphen that stands for a digit, as in `[199-]`, does not leave a range open.
_OPEN = re.compile(r"(?<!\b\d{3})(?<!\b[12]\d-)[-–][\s.>]*$|(?:no|br|sv|v|vol)\. ?\d+[-–][\s.]*$")
# The 1850 of `br. 1850` and of `1850(1997)` is no year.
_ISSUE_NUMBER = re.compile(r"(?i)\b(?:br|no|nr|n|sv|knj)\.\]? ?\d+|\b\d{4} ?(?=\(\D{0,20}\d)")
_LONGEST = 400
_FIRST_SERIALS, _LAST_YEAR = "1600", "2099"
# An issue may be dated before or after the year in which it came out, a report long before.
_MOST_AHEAD, _MOST_BEHIND = 5, 10
_PERIODS = {"246": "f", "247": "f", "260": "3", "321": "b", "515": "a", "588": "a"}


class Years(NamedTuple):
    """The earliest that a period can have begun, and the latest that it can have ended."""

    first: int
    last: int


def is_open(text: str) -> bool:
    return bool(_OPEN.search(text.rstrip()[-40:]))


def years_of(text: str) -> list[Years]:
    """Each year that the text names, in turn. Those of other calendars are left out."""
    found = years_in(_ISSUE_NUMBER.sub("", text)) if len(text) <= _LONGEST else []
    return [
        Years(int(earliest(each)), int(latest(each)))
        for each in found
        if _FIRST_SERIALS <= each[:4].replace("u", "0") <= _LAST_YEAR
    ]


def _run(facts: Facts) -> Years | None:
    """The years of publication, if 008 and 260 agree on them: else other rules have spoken."""
    status, first, last = facts.fixed[6], facts.fixed[7:11], facts.fixed[11:15]
    if status not in "cdu" or not re.fullmatch("[0-9u]{8}", first + last):
        return None
    run = Years(int(earliest(first)), int(latest(last)) if status == "d" else 9999)
    stated = years_of(facts.first("260").get("c"))
    is_sound = all(run.first - 1 <= each.last and each.first <= run.last + 1 for each in stated)
    agrees = not stated or "u" in first or abs(stated[0].first - run.first) <= 1
    return run if is_sound and agrees and run.first <= run.last else None


def _is_reproduction(facts: Facts) -> bool:
    """Its numbering is the original's, and its imprint its own."""
    notes = " ".join(facts.record.select("250$a") + facts.record.select("500$a")).lower()
    is_copy = facts.has("533", "534") or facts.form not in " |df" or facts.fixed[22] not in " |e"
    return is_copy or any(word in notes for word in ("pretis", "reprint", "faksimil"))


@record_check(lambda kind: "continuing" in kind.scopes)
def periods(facts: Facts) -> Iterator[Located]:
    run = _run(facts)
    numbering = facts.first("362").get("a")
    has_ceased = facts.fixed[6] == "d" and not any(
        map(is_open, (numbering, facts.first("260").get("c")))
    )
    for tag, wanted in _PERIODS.items():
        for index, field in facts.numbered(tag):
            for subfield, (code, text) in enumerate(field.subfields):
                if code != wanted or (tag == "515" and not text.startswith("Ne izlazi")):
                    continue
                if tag < "500" and is_open(text) and (_is_former(field) or has_ceased):
                    yield tag, index, fault("period-open", subfield, value=quoted(text.strip()))
                elif found := _wrong_years(field, subfield, run, facts):
                    yield tag, index, found
    if run and (found := _far_from_imprint(numbering, run, facts)):
        yield "362", facts.index("362"), found


def _is_former(field: Field) -> bool:
    return field.tag == "321" or (field.tag == "260" and field.indicators[:1] == "2")


def _wrong_years(field: Field, subfield: int, run: Years | None, facts: Facts) -> Fault | None:
    text = field.subfields[subfield].value
    years, value = years_of(text), quoted(text.strip())
    if runs_backwards(years):
        return fault("period-backwards", subfield, value=value)
    if not (run and years) or _is_reproduction(facts):
        return None
    # Issues are dated as in 362, and publishers as in 260 $c.
    numbered = [] if field.tag == "260" else years_of(facts.first("362").get("a"))
    slack = 1 if numbered or field.tag == "260" else _MOST_AHEAD
    first = min([run.first, *(each.first for each in numbered)]) - slack
    last = max([run.last, *(each.last for each in numbered)]) + slack
    if years[0].last < first or years[-1].first > last:
        return fault("period-outside", subfield, value=value)
    return None


def runs_backwards(years: list[Years]) -> bool:
    return len(years) > 1 and years[-1].last < years[0].first


def _far_from_imprint(numbering: str, run: Years, facts: Facts) -> Fault | None:
    years = years_of(numbering)
    if not years or runs_backwards(years) or _is_reproduction(facts):
        return None
    ends = []
    if years_of(re.split("[-–]", numbering)[0]) and facts.fixed[7:11].isdecimal():
        ends.append((years[0], run.first))
    if facts.fixed[6] == "d" and facts.fixed[11:15].isdecimal() and run.last < 9999:
        ends += [(years[-1], run.last)] if len(years) > 1 and not is_open(numbering) else []
    for dated, published in ends:
        if dated.first - published > _MOST_AHEAD or published - dated.last > _MOST_BEHIND:
            return fault("numbering-years", code="a", year=dated.first, published=published)
    return None


@record_check(lambda kind: kind.level == "s")
def end_of_publication(facts: Facts) -> Iterator[Located]:
    status, text = facts.fixed[6], facts.first("260").get("c")
    dates = read_date(text, True) if status == "u" else None
    if dates and dates.kind == "d" and dates.first != dates.second:
        yield "260", facts.index("260"), fault("status-unknown", code="c")


@record_check(lambda kind: kind.level == "s")
def order_of_publishers(facts: Facts) -> Iterator[Located]:
    imprints = facts.numbered("260")
    sequence = "".join(field.indicators[:1] for _, field in imprints)
    # Other rules report an invalid indicator, and a second # or 3.
    if len(sequence) != len(imprints) or not set(sequence) <= set(" 23") or not sequence:
        return
    if sequence.count(" ") > 1 or sequence.count("3") > 1:
        return
    if not re.fullmatch(" (?:2*3)?", sequence):
        right = " " + "2" * (len(sequence) - 2) + "3"
        at = next(at for at, each in enumerate(sequence) if each != right[at])
        yield "260", imprints[at][0], fault("imprint-order", position="ind1")
        return
    for (_, before), (index, after) in pairwise(imprints):
        if _names(before) == _names(after) and before.has("b"):
            yield "260", index, fault("imprint-unchanged")
        elif _ends_later(before.get("3"), after.get("3")):
            yield "260", index, fault("periods-order", code="3")
    index, last = imprints[-1]
    period = last.get("3").strip()
    is_current = facts.fixed[6] == "c" and is_open(imprints[0][1].get("c"))
    if len(imprints) == 1:
        if period:
            yield "260", index, fault("imprint-period-needless", code="3")
    elif is_current and len(years_of(period)) > 1 and not is_open(period):
        yield "260", index, fault("status-current", code="3")


def _names(imprint: Field) -> list[str]:
    return [key_of(each).strip(" :;,") for each in imprint.values("ab")]


def _ends_later(one: str, other: str) -> bool:
    first, second = years_of(one), years_of(other)
    is_sound = first and second and not runs_backwards(first)
    return bool(is_sound) and first[-1].first > second[0].last


@record_check(lambda kind: "continuing" in kind.scopes)
def order_of_frequencies(facts: Facts) -> Iterator[Located]:
    former = facts.numbered("321")
    for (_, before), (index, after) in pairwise(former):
        if _ends_later(before.get("b"), after.get("b")):
            yield "321", index, fault("periods-order", code="b")
            return
    for (index, before), (_, after) in pairwise(former + facts.numbered("310")[:1]):
        wording = key_of(before.get("a")).strip(" ,")
        if wording and wording == key_of(after.get("a")).strip(" ,"):
            yield "321", index, fault("frequency-unchanged", code="a")
