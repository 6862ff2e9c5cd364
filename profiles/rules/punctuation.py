"""The marks, brackets and final full stops that the punctuation table prescribes."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from profiles import punctuation
from profiles.punctuation import Scheme, owns_stop, split_mark, with_ending, with_mark, without_stop
from profiles.record import Field
from profiles.rules.advice import TEXTS, in_quotes
from profiles.rules.checks import Fault, FieldCheck, Shape, fault, field_check, planner
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_value, set_values

_QUOTES = "\"'”“’»«"
_CLOSERS = {
    "stop": (".", "…"),
    "area": (".", "…", ")", "]", "-", "–"),
    "note": (".", "…", ")", "]", "-", "–", "?", "!", ":", ";", ">"),
}
# Standard numbers and codes, after which a full stop is never an ordinal's.
_CODED = frozenset("wxz0123456789")
_ONLY_MARKS = " .,:;/=+"


class _Gap(NamedTuple):
    """`usual` holds the endings that pass at a glance; `doubt` means a person picks the mark."""

    left: int
    right: int
    marks: tuple[str, ...]
    usual: tuple[str, ...]
    doubt: bool


@planner()
def marks_between(shape: Shape) -> FieldCheck | None:
    scheme = punctuation.scheme_of(shape.tag, shape.kind.scopes)
    if scheme is None:
        return None
    gaps = [
        _Gap(
            left, right, marks, tuple(m for m in marks if m not in ("", ".")), code in scheme.doubt
        )
        for left, right, marks in scheme.gaps(shape.codes)
        if (code := shape.codes[right]) in scheme.checked or scheme.checked == "all"
    ]
    return partial(_check_gaps, gaps) if gaps else None


def _check_gaps(gaps: list[_Gap], field: Field, facts: Facts) -> Iterator[Fault]:
    for gap in gaps:
        code, value = field.subfields[gap.left]
        if value.endswith(gap.usual):
            continue
        following, next_value = field.subfields[gap.right]
        if not value.strip(_ONLY_MARKS) or not next_value.strip():
            continue
        if gap.marks == ("",):
            bare = _without_marks(code, value)
            if bare != value.rstrip():
                repair = set_value(gap.left, bare)
                yield fault("mark-needless", gap.left, repair=repair, following=following)
        elif not _has_mark(value, next_value, gap.marks):
            yield _strayed_mark(gap, field) or _missing_mark(gap, value, following)


def _without_marks(code: str, value: str) -> str:
    text = split_mark(value)[0]
    return text.rstrip(" .") if code in _CODED else without_stop(text)


def _has_mark(value: str, next_value: str, marks: tuple[str, ...]) -> bool:
    text, found = split_mark(value, marks)
    if found:
        return value.rstrip().endswith(tuple(filter(None, marks)))
    if "." in marks and text.endswith((".", "?", "!", "…")):
        # Before a word in lower case, that is an abbreviation's stop and the mark is missing.
        return marks[0] == "." or (text.endswith(".") and not next_value.lstrip("[")[:1].islower())
    return "" in marks


def _strayed_mark(gap: _Gap, field: Field) -> Fault | None:
    """A mark typed after the subfield code, as in `$b= Title`, moves before it."""
    following, next_value = field.subfields[gap.right]
    sign, _, rest = next_value.strip().partition(" ")
    mark = next((mark for mark in gap.marks if mark.strip() == sign), None)
    if not mark or not rest:
        return None
    values = [value for _, value in field.subfields[gap.left : gap.right + 1]]
    values[0], values[-1] = with_mark(values[0], (mark,)), rest.lstrip()
    repair = set_values(gap.left, values)
    return fault("mark-missing", gap.left, repair=repair, following=following, mark=in_quotes(mark))


def _missing_mark(gap: _Gap, value: str, following: str) -> Fault:
    text, found = split_mark(value, gap.marks)
    only_spacing = found.strip() in [mark.strip() for mark in gap.marks if mark]
    if gap.doubt and not only_spacing:
        choice = in_quotes(*gap.marks)
        return fault(
            "mark-missing", gap.left, following=following, mark=TEXTS["one_of"](marks=choice)
        )
    right = with_mark(value if found or gap.marks[0] == "." else without_stop(text), gap.marks)
    mark = next((mark for mark in gap.marks if right.endswith(mark)), gap.marks[0])
    repair = set_value(gap.left, right)
    return fault("mark-missing", gap.left, repair=repair, following=following, mark=in_quotes(mark))


@planner()
def brackets(shape: Shape) -> FieldCheck | None:
    scheme = punctuation.scheme_of(shape.tag, shape.kind.scopes)
    runs = list(scheme.enclosures(shape.codes)) if scheme and scheme.checked == "all" else []
    return partial(_check_brackets, runs) if runs else None


def _check_brackets(
    runs: list[tuple[int, int, str]], field: Field, facts: Facts
) -> Iterator[Fault]:
    for first, last, pair in runs:
        values = [value for _, value in field.subfields[first : last + 1]]
        if not all(value.strip(_ONLY_MARKS) for value in values):
            continue
        # `[Videosnimka] (DVD)`, or a bracket opened a subfield early, is no missing bracket.
        earlier = "".join(value for _, value in field.subfields[:first])
        opens = values[0].lstrip().startswith(pair[0]) or earlier.count(pair[0]) > earlier.count(
            pair[1]
        )
        if not (opens and pair[1] in values[-1]):
            repair = set_values(first, punctuation.enclose(values, pair))
            yield fault("brackets-missing", first, repair=repair, brackets=f"{pair[0]} {pair[1]}")


@planner()
def ending(shape: Shape) -> FieldCheck | None:
    scheme = punctuation.scheme_of(shape.tag, shape.kind.scopes)
    last = scheme.last(shape.codes) if scheme else None
    if scheme is None or last is None:
        return None
    if scheme.end in ("none", "code"):
        # A name's last subfield is followed by its relator codes.
        words = [index for index, code in enumerate(shape.codes) if not code.isdigit()]
        indexes = {last, *words[-1:]} if shape.tag.startswith("1") else {last}
        return partial(_check_no_stop, scheme, sorted(indexes))
    is_checked = shape.kind.serial if scheme.end == "note" else scheme.checked == "all"
    return partial(_check_stop, scheme.end, last) if is_checked else None


def _check_stop(end: str, last: int, field: Field, facts: Facts) -> Iterator[Fault]:
    value = field.subfields[last].value
    if value.rstrip().rstrip(_QUOTES).endswith(_CLOSERS[end]) or not value.strip(_ONLY_MARKS):
        return
    right = with_ending(value, end)
    if right != value.rstrip():
        yield fault("final-stop-missing", last, repair=set_value(last, right))


def _check_no_stop(
    scheme: Scheme, indexes: list[int], field: Field, facts: Facts
) -> Iterator[Fault]:
    for index in indexes:
        code, value = field.subfields[index]
        text = value.rstrip()
        if not text.endswith(".") or text.endswith("...") or not text.strip(_ONLY_MARKS):
            continue
        is_coded = code in _CODED or (
            scheme.end == "code" and not _has_words(field.tag, code, text)
        )
        if is_coded or not (owns_stop(text) or _is_abbreviated_title(field.tag, text, facts)):
            yield fault("final-stop-needless", index, repair=set_value(index, text[:-1].rstrip()))


def _has_words(tag: str, code: str, text: str) -> bool:
    """A qualifier, a price or a name within a UDC number may end in an abbreviation."""
    return (code == "q" or (tag, code) in (("020", "c"), ("080", "a"))) and text[-2:-1].isalpha()


def _is_abbreviated_title(tag: str, text: str, facts: Facts) -> bool:
    """Any word of 210 may be an abbreviation, unless the key title has it in full."""
    if tag != "210" or not text[-2:-1].isalpha():
        return False
    word = re.findall(r"\w+", text.lower())[-1:]
    return not word or word[0] not in re.findall(
        r"\w+\b(?!\.)", facts.first("222").get("a").lower()
    )


@field_check("490", having="a")
def series_in_brackets(field: Field, facts: Facts) -> Iterator[Fault]:
    if field.subfields[0].value.startswith("("):
        values = [value for _, value in field.subfields]
        if values[-1].endswith(")") and punctuation.is_enclosed(values, "()"):
            values[0] = values[0][1:]
            values[-1] = values[-1][:-1]
            yield fault("series-brackets", 0, repair=set_values(0, values))


@field_check("260", having="3")
def mark_after_period(field: Field, facts: Facts) -> Iterator[Fault]:
    for index, ((code, value), (following, _)) in enumerate(pairwise(field.subfields)):
        text, mark = split_mark(value)
        if code == "3" and text and mark:
            bare = f"{text} " if punctuation.is_open_date(text) else text
            yield fault("mark-needless", index, repair=set_value(index, bare), following=following)


@field_check("260")
def brackets_across_subfields(field: Field, facts: Facts) -> Iterator[Fault]:
    values = [value for _, value in field.subfields]
    for first, value in enumerate(values):
        if "[" in value and value.count("[") == value.count("]") + 1:
            closing = (i for i in range(first + 1, len(values)) if "]" in values[i])
            last = next(closing, None)
            if last is not None and values[last].count("]") == values[last].count("[") + 1:
                run = _bracketed_one_by_one(values[first : last + 1])
                simple = all(
                    code in ("a", "b", "c") for code, _ in field.subfields[first : last + 1]
                )
                repair = set_values(first, run) if simple else None
                yield fault("imprint-brackets", first, repair=repair)
            return


def _bracketed_one_by_one(values: list[str]) -> list[str]:
    closed = ["]".join(split_mark(value)) for value in values[:-1]]
    return [closed[0], *(f"[{value.lstrip()}" for value in (*closed[1:], values[-1]))]
