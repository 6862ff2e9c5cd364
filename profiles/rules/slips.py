"""Slips of typing in any subfield: stray spaces, typed subfield codes, and stray marks."""

import re
from collections.abc import Iterator
from functools import partial

from profiles.fields import field_specs
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import (
    Fault,
    FieldCheck,
    Located,
    Shape,
    fault,
    planner,
    record_check,
)
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_value

_SPACES = " \u00a0"
# Blanks are data in the Library of Congress's numbers, and in fields that hold another field.
_KEEP_BLANKS = ("010", "016", "880", "886")
_TEXT_TAGS = re.compile(r"[1-6]..|7[0-5].")

# `$5` and `US$a` may be money, `A$AP` is a name, and `$x$` is mathematics.
_TYPED_CODE = re.compile(r"[‡ǂ] ?[a-z0-9]|[$|](?:[a-z](?=[ (\[\dA-ZČĆĐŠŽ])|[24](?= ?[a-z]{3}))")
_TYPED_AFTER_MARK = re.compile(r"(?:^|(?<=[:;/=,.+])) ?[$|][a-z]")

# Each opens with its mark, which makes the search quick.
_DOUBLED = re.compile(
    r"[,;:/=.](?:"
    r"(?<=[,;]) ?[,;:]|(?<=:) ?[,;]|(?<=:) :|(?<=\W:):|(?<=:):(?!\w)"
    r"|(?<=[,;:]) [/=](?= |$)|(?<= [/=]) [,;:/=](?= |$)"
    r"|(?:(?<=[,;:])|(?<= [/=])) ?\.(?= ?$)"
    r"|(?<=[^.\s?!]\.) ?\.(?= [^.]|$)"
    r")"
)
# An open date and an ellipsis keep a space after them.
_NEEDLESS_SPACE = re.compile(
    r" (?:(?<=[^\s.…<\[(,;:/=–-] )(?:(?=,(?: |$))|(?=\.$)|(?=[)\]]))"
    r"|(?<=[(\[] )(?=[^\s.…)\]–-]))"
)
_TIGHT_COMMA = re.compile(r",(?<=[^\W\d_]{2},)(?=[^\W\d_]{2})")
# Where a semicolon or a slash can only be ISBD's.
_ISBD_SUBFIELDS = {"245": "c", "250": "b", "505": "a", "511": "a"}
_TIGHT_MARK = re.compile(r"(?<=\S)(;) (?=\S)|(?<=\S) ([;/])(?=[^\W\d_]|\[)")
_ANY_SLIP = re.compile(
    r"[,;:/=.$|‡ǂ ](?:(?<=[$|‡ǂ])|(?<=,)[^ \n]|(?<=[(\[] )|(?<= )[,.)\]]"
    r"|(?<=[,;:/=]) ?[,;:/=.]|(?<=\.)\.)"
)
_OPENING_MARK = re.compile(r"[,;:/=+] |[,;:](?=[^\W\d_])|\. (?!\.)")
_CLOSING_MARKS = (",", ";", ":", " /", " =", " +")
_ADDRESS = re.compile(r"://|www\.|@")
_NEAR = 12


def holds_text(tag: str) -> bool:
    """Not so a local field, or one that the format does not have."""
    spec = field_specs().get(tag)
    return spec is not None and not spec.local and tag not in _KEEP_BLANKS


@record_check()
def spaces_at_the_ends(facts: Facts) -> Iterator[Located]:
    text = "\n".join(["", *facts.values, ""])
    if " \n" not in text and "\n " not in text and "\u00a0" not in text:
        return
    for index, field in enumerate(facts.record.fields):
        for number, (code, value) in enumerate(field.subfields):
            bare = _trimmed(field.tag, code, value)
            if bare != value and value.strip() and holds_text(field.tag):
                repair = None if bare.endswith("$") else set_value(number, bare)
                yield field.tag, index, fault("text-edge-space", number, repair=repair)


def _trimmed(tag: str, code: str, value: str) -> str:
    """Room is left for a count of volumes yet to come, and at the open end of a date."""
    start = value.lstrip(_SPACES)
    if start.startswith("-") or (tag == "300" and code in "ae" and start[:1].isalpha()):
        start = value
    bare = start.rstrip(_SPACES)
    return start if bare.endswith(("-", "–")) or (tag, code) == ("260", "3") else bare


@planner()
def stray_marks(shape: Shape) -> FieldCheck | None:
    if not holds_text(shape.tag):
        return None
    indexes = [i for i, code in enumerate(shape.codes) if code.isalpha() and code not in "uw"]
    if not indexes or not _TEXT_TAGS.fullmatch(shape.tag):
        return _typed_codes
    return partial(_check_marks, indexes)


def _typed_codes(field: Field, facts: Facts) -> list[Fault]:
    return [
        found
        for index, (_, value) in enumerate(field.subfields)
        if ("$" in value or "|" in value or not value.isascii())
        and (found := _typed_code(index, value))
    ]


def _typed_code(index: int, value: str) -> Fault | None:
    found = _TYPED_CODE.search(value) or _TYPED_AFTER_MARK.search(value)
    if not found or "$$" in value or _is_in_address(value, found.start()):
        return None
    sign = found[0].strip()[0]
    is_formula = sign in "$|" and re.search(rf"[\w}})]{re.escape(sign)}(?!\w)", value)
    return None if is_formula else fault("subfield-code-typed", index, value=found[0].strip())


def _is_in_address(value: str, position: int) -> bool:
    before = value[max(0, position - 300) : position + 3]
    return bool(_ADDRESS.search(before[before.rfind(" ", 0, len(before) - 3) + 1 :]))


def _check_marks(indexes: list[int], field: Field, facts: Facts) -> Iterator[Fault]:
    for index in indexes:
        code, value = field.subfields[index]
        is_isbd = _ISBD_SUBFIELDS.get(field.tag) == code
        if (is_isbd or _ANY_SLIP.search(value)) and (found := _slip(index, value, is_isbd)):
            yield found
        elif value[:1] in ",;:/=+." and _OPENING_MARK.match(value):
            yield fault("mark-opens-subfield", index, value=value[0])
        elif index == indexes[-1] and _ends_in_mark(field, index):
            yield fault("mark-ends-field", index, value=value[-1])


def _ends_in_mark(field: Field, index: int) -> bool:
    """A note may lead on to its address."""
    return field.subfields[index].value.endswith(_CLOSING_MARKS) and not field.has("u")


def _slip(index: int, value: str, is_isbd: bool) -> Fault | None:
    if typed := _typed_code(index, value):
        return typed
    doubled = _DOUBLED.search(value)
    if doubled and not _is_in_address(value, doubled.start()):
        return fault("mark-doubled", index, value=doubled[0])
    if _ADDRESS.search(value):
        return None
    right = _TIGHT_COMMA.sub(", ", _NEEDLESS_SPACE.sub("", value))
    # In Greek the semicolon ends a question, and in `&amp;` it is no mark at all.
    if is_isbd and not re.search("[\u0370-\u03ff]|&#?\\w{2,8};", value):
        right = _TIGHT_MARK.sub(lambda found: f" {found[1] or found[2]} ", right)
    if right == value:
        return None
    start = next(
        (i for i, pair in enumerate(zip(value, right, strict=False)) if pair[0] != pair[1]), 0
    )
    near = right[max(0, start - _NEAR) : start + _NEAR]
    return fault("mark-spacing", index, repair=set_value(index, right), right=quoted(near))
