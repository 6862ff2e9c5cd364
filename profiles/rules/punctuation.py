"""The marks, brackets and final full stops that the punctuation table prescribes."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from profiles import punctuation
from profiles.punctuation import Scheme, split_mark, with_ending, with_mark
from profiles.record import Field
from profiles.rules.advice import TEXTS, in_quotes, subfield_list
from profiles.rules.checks import Fault, FieldCheck, Shape, fault, field_check, planner
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_value, set_values
from profiles.stops import Stop, final_stop, without_punctuating_stop

_QUOTES = "\"'”“’»«"
_CLOSERS = {
    "stop": (".", "…"),
    "area": (".", "…", ")", "]", "-", "–", ">"),
    "note": (".", "…", ")", "]", "-", "–", "?", "!", ":", ";", ">"),
}
# Standard numbers and codes, after which a full stop is never an ordinal's.
_CODED = frozenset("wxz012456789")
_ONLY_MARKS = " .,:;/=+"
# The marks of other scripts, and the signs of direction that may follow a mark and hide it.
_OTHER_MARKS = re.compile(
    "[\u037e\u0387\u0589\u05c3\u060c\u061b\u061f\u06d4\u0964\u0965\u0f0d\u1362\u200e\u200f"
    "\u202a-\u202e\u2066-\u2069\u3001\u3002\uff01\uff0c\uff0e\uff0f\uff1a\uff1b\uff1d\uff1f\uff61]"
)
# In a title, a last letter may be an initial or not: `Josef K.`, `Vitamin C.`, `Serija B.`
_TITLES = ("245", "246", "247", "490")
_LONE_LETTER = re.compile(r"(?:^|\w\w\.? )(?![IVX])[A-ZČĆĐŠŽ]\.$")
_LETTERED_PART = re.compile(
    r"(?i)\b(?:serija|ser\.|series|s[eé]rie|reihe|niz|razred|sekcija|section|dio|part|teil) \w\.$"
)
_GREEK = re.compile("[\u0370-\u03ff\u1f00-\u1fff]")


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
        value = field.subfields[gap.left].value
        if value.endswith(gap.usual):
            continue
        next_value = field.subfields[gap.right].value
        if not value.strip(_ONLY_MARKS) or not next_value.strip() or _has_other_mark(value, facts):
            continue
        if gap.marks == ("",):
            yield from _needless_mark(gap, field, facts)
        elif not _has_mark(value, next_value, gap.marks):
            yield _strayed_mark(gap, field) or _missing_mark(gap, field, facts)


def _has_other_mark(value: str, facts: Facts) -> bool:
    """Whether the value ends in another script's mark, as Greek ends a question in `;`."""
    text = value.rstrip()
    if text.endswith(";") and text[-2:-1].isalpha():
        return bool(_GREEK.match(text[-2])) or facts.language in ("gre", "grc")
    return bool(_OTHER_MARKS.match(text.rstrip(_QUOTES + "」』")[-1:]))


def _is_doubtful(text: str, facts: Facts) -> bool:
    return text.endswith(".") and final_stop(text, facts.record) is Stop.DOUBTFUL


def _needless_mark(gap: _Gap, field: Field, facts: Facts) -> Iterator[Fault]:
    code, value = field.subfields[gap.left]
    following, next_value = field.subfields[gap.right]
    text, found = split_mark(value)
    # The colon of an introductory phrase is part of it.
    if code == "i" and found == " :":
        return
    bare = text.rstrip(" .") if code in _CODED else without_punctuating_stop(text, facts.record)
    if bare != value.rstrip():
        # A mark typed before $h may be the only sign of what the subfield after $h is.
        is_early = following == "h" and found and gap.right < len(field.subfields) - 1
        lost = field.tag == "245" and is_early and found != " /" and not split_mark(next_value)[1]
        repair = None if lost else set_value(gap.left, bare)
        yield fault("mark-needless", gap.left, repair=repair, following=following)
    elif _is_doubtful(text, facts):
        yield fault("mark-needless", gap.left, following=following)


def _has_mark(value: str, next_value: str, marks: tuple[str, ...]) -> bool:
    text, found = split_mark(value, marks)
    # American usage puts a comma or a full stop inside the closing quotation mark.
    if not found and text.endswith(tuple(_QUOTES)) and text.rstrip(_QUOTES)[-1:] == marks[0] != "":
        return True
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


def _missing_mark(gap: _Gap, field: Field, facts: Facts) -> Fault:
    (code, value), following = field.subfields[gap.left], field.subfields[gap.right].code
    text, found = split_mark(value, gap.marks)
    only_spacing = found.strip() in [mark.strip() for mark in gap.marks if mark]
    if gap.doubt and not only_spacing:
        choice = in_quotes(*gap.marks)
        return fault(
            "mark-missing", gap.left, following=following, mark=TEXTS["one_of"](marks=choice)
        )
    # The sign of parallel data, or a mark inside brackets, says what the usual one would not.
    in_brackets = bool(found) and text.count("(") > text.count(")")
    certain = only_spacing or not (found == " =" or in_brackets)
    if not found and gap.marks[0] != ".":
        certain = not _is_doubtful(text, facts)
        value = without_punctuating_stop(text, facts.record)
        if field.tag in _TITLES and code != "c" and _LONE_LETTER.search(value[-40:]):
            is_designation = bool(_LETTERED_PART.search(value[-40:]))
            value, certain = value.removesuffix("." * is_designation), is_designation
    right = with_mark(value, gap.marks)
    mark = next((mark for mark in gap.marks if right.endswith(mark)), gap.marks[0])
    repair = set_value(gap.left, right) if certain else None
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
            unstopped = partial(without_punctuating_stop, record=facts.record)
            enclosed = punctuation.enclose(values, pair, unstopped)
            certain = _can_be_enclosed(values, enclosed, pair, facts)
            repair = set_values(first, enclosed) if certain else None
            codes = subfield_list(code for code, _ in field.subfields[first : last + 1])
            where, signs = f"{field.tag} {codes}", " ".join(pair)
            yield fault("brackets-missing", first, repair=repair, where=where, brackets=signs)


def _can_be_enclosed(values: list[str], enclosed: list[str], pair: str, facts: Facts) -> bool:
    """Not if brackets of another kind stand in their place, or some would be left unpaired."""
    text = "".join(enclosed)
    return not (
        _is_doubtful(split_mark(values[-1])[0], facts)
        or any(text.count(opening) != text.count(closing) for opening, closing in ("()", "[]"))
        or (pair == "[]" and punctuation.is_enclosed(values, "()"))
    )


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
    # The table prints 510 with nothing after its ISSN.
    if scheme.end == "note" and shape.codes[last] == "x":
        return None
    is_checked = shape.kind.serial if scheme.end == "note" else scheme.checked == "all"
    return partial(_check_stop, scheme.end, last) if is_checked else None


def _check_stop(end: str, last: int, field: Field, facts: Facts) -> Iterator[Fault]:
    value = field.subfields[last].value
    if value.rstrip().rstrip(_QUOTES).endswith(_CLOSERS[end]) or not value.strip(_ONLY_MARKS):
        return
    if _has_other_mark(value, facts) or (field.tag == "250" and value.rstrip().endswith(".]")):
        return
    right = with_ending(value, end)
    if right != value.rstrip():
        # A mark before a numeric code suggests a mistyped subfield, as in `1 disc :$33 1/3 rpm`.
        leads_on = split_mark(value)[1] and last < len(field.subfields) - 1
        yield fault("final-stop-missing", last, repair=None if leads_on else set_value(last, right))


def _check_no_stop(
    scheme: Scheme, indexes: list[int], field: Field, facts: Facts
) -> Iterator[Fault]:
    for index in indexes:
        code, value = field.subfields[index]
        text = value.rstrip()
        if not text.endswith(".") or text.endswith("...") or not text.strip(_ONLY_MARKS):
            continue
        if scheme.end == "code":
            is_coded = code == "2" or not _has_words(field.tag, code, text)
        else:
            is_coded = code in _CODED
        stop = Stop.PUNCTUATION if is_coded else final_stop(text, facts.record)
        if stop is Stop.ABBREVIATION or _is_abbreviated_title(field.tag, code, text, facts):
            continue
        repair = set_value(index, text[:-1].rstrip()) if stop is Stop.PUNCTUATION else None
        yield fault("final-stop-needless", index, repair=repair)


def _has_words(tag: str, code: str, text: str) -> bool:
    """A qualifier, a price or a name within a UDC number may end in an abbreviation."""
    in_words = " " in text or f"{tag}{code}" in ("020c", "024c", "024d", "080a", "080b")
    return code == "q" or (in_words and text[-2:-1].isalpha())


def _is_abbreviated_title(tag: str, code: str, text: str, facts: Facts) -> bool:
    """Any word of 210 may be an abbreviation, unless the key title has it in full."""
    if tag != "210" or code in _CODED or not text[-2:-1].isalpha():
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
                paired = all(each.count("[") == each.count("]") for each in run)
                nested = any(each.startswith("[[") for each in run)
                repair = set_values(first, run) if simple and paired and not nested else None
                yield fault("imprint-brackets", first, repair=repair)
            return


def _bracketed_one_by_one(values: list[str]) -> list[str]:
    closed = ["]".join(split_mark(value)) for value in values[:-1]]
    return [closed[0], *(f"[{value.lstrip()}" for value in (*closed[1:], values[-1]))]
