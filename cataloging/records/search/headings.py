"""The headings in a record, without the punctuation and roles that differ from one to the next."""

from collections.abc import Iterable
from functools import lru_cache

from cataloging.records.search.models import HeadingKind as Kind
from cataloging.records.search.words import key_of
from profiles.punctuation import split_mark, without_stop
from profiles.record import Field, Record, Subfield

LONGEST = 300
_MARK = "\x1f"
_NAMES, _BODIES, _SUBJECTS = Kind.NAMES.value, Kind.BODIES.value, Kind.SUBJECTS.value

# The subfields that together make a name, by the last two digits of the tag.
NAME_PARTS = {"00": (_NAMES, "abcdq"), "10": (_BODIES, "abcdn"), "11": (_BODIES, "acden")}
_NAME_TAGS = {f"{block}{end}": parts for block in "1678" for end, parts in NAME_PARTS.items()}
# The subfields that are each a heading alone.
_TERMS: dict[str, dict[str, str]] = {
    **{tag: dict.fromkeys("vxyz", _SUBJECTS) for tag in ("600", "610", "611", "630")},
    **{tag: dict.fromkeys("avxyz", _SUBJECTS) for tag in ("648", "650", "651", "653")},
    "655": {"a": Kind.GENRES.value},
    **{tag: {"a": Kind.SERIES.value} for tag in ("440", "490", "830")},
    **{
        tag: dict.fromkeys("ae", Kind.PLACES.value) | dict.fromkeys("bf", Kind.PUBLISHERS.value)
        for tag in ("260", "264")
    },
}
_UNKNOWN = {"s l", "s n", "b m", "b i", "etc", "itd"}


@lru_cache(20_000)
def bare(value: str) -> str:
    return without_stop(split_mark(" ".join(value.split()))[0])


@lru_cache(5_000)
def _imprint(value: str) -> str:
    """Brackets there say where the name was found, and often span several subfields."""
    text = bare(value.replace("[", "").replace("]", ""))
    if text.startswith("("):
        text = text[1:]
    if text.count(")") > text.count("("):
        text = bare(text.removesuffix(")"))
    return "" if key_of(text) in _UNKNOWN else text


def name_span(field: Field, codes: str) -> list[int]:
    """The indexes of the subfields that make the name. Those after a title belong to the title."""
    found = []
    for index, (code, _) in enumerate(field.subfields):
        if code in ("t", "k"):
            break
        if code in codes:
            found.append(index)
    return found


def packed(subfields: Iterable[tuple[str, str]]) -> str:
    """Subfields as one line of text, in which they are stored and compared."""
    return _MARK.join([code + text for code, value in subfields if (text := bare(value))])


def unpacked(line: str) -> list[Subfield]:
    return [Subfield(part[0], part[1:]) for part in line.split(_MARK)]


def label(line: str) -> str:
    """A packed heading as people read it."""
    text = ""
    for code, value in unpacked(line):
        is_dated = code in "cd" and not value.startswith("(") and text.count("(") == text.count(")")
        joint = ", " if is_dated else " -- " if code in "vxyz" else " "
        is_unit = code in "be" and not value.rstrip(".").isupper() and not text.endswith(".")
        text += (". " if is_unit else joint) + value if text else value
    return text


def key(line: str) -> str:
    return key_of(" ".join([part[1:] for part in line.split(_MARK)]))


def headings_of(record: Record) -> set[tuple[str, str]]:
    """Each heading once, as its kind and its packed subfields."""
    found = set()
    for field in record.fields:
        tag, _, subfields, _ = field
        if tag in _NAME_TAGS:
            kind, codes = _NAME_TAGS[tag]
            found.add((kind, packed([subfields[index] for index in name_span(field, codes)])))
        if tag in _TERMS:
            kinds, tidy = _TERMS[tag], _imprint if tag < "300" else bare
            for code, value in subfields:
                if code in kinds:
                    found.add((kinds[code], f"a{tidy(value)}"))
    return {each for each in found if each[1][:1] == "a" and 1 < len(each[1]) <= LONGEST}
