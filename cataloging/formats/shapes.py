"""What all formats agree on about a field's shape, in reading and in writing."""

import re
import string
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from itertools import chain, starmap
from operator import itemgetter

from cataloging.formats.errors import BadRecord, Unwritable, phrase
from profiles.record import LEADER_TAG, Field, Record, Subfield
from profiles.text import Message

# These skip the named tuples' Python constructors, which would take half the time of reading.
new_subfield: Callable[[tuple[str, str]], Subfield] = partial(tuple.__new__, Subfield)
new_field: Callable[[tuple[str, str, tuple[Subfield, ...], str]], Field] = partial(
    tuple.__new__, Field
)

TAG = re.compile("[0-9A-Za-z]{3}")
_USUAL_CODES = frozenset(string.ascii_letters + string.digits)


def needs_subfields(tag: str) -> bool:
    """Tags 010 to 999. Under 00X and local tags such as FMT, plain text is a control field."""
    return tag.isdigit() and tag >= "010"


def loose_field(
    tag: str, indicators: str, text: str, pairs: Iterable[tuple[str, str]], notes: list[Message]
) -> Field:
    """A data field that may lack indicators, or have text before its first subfield."""
    if len(indicators) != 2:
        notes.append(phrase("indicators_padded", tag=tag))
    if text.strip():
        notes.append(phrase("text_without_code", tag=tag))
        pairs = [("a", text), *pairs]
    return Field(tag, indicators.ljust(2), tuple(map(new_subfield, pairs)))


def labelled_field(
    tag: str, first: str, second: str, pairs: list[tuple[str, str]], notes: list[Message]
) -> Field:
    """A data field from XML or JSON, where a part can have any length."""
    if len(first) > 1 or len(second) > 1:
        raise BadRecord(phrase("bad_indicators", tag=tag))
    for index, (code, value) in enumerate(pairs):
        if len(code) != 1:
            notes.append(
                phrase("long_code" if code else "text_without_code", tag=tag, code=code[:20])
            )
            pairs[index] = (code[:1] or "a", code[1:] + value)
    return Field(tag, (first or " ") + (second or " "), tuple(map(new_subfield, pairs)))


def assemble(fields: list[Field]) -> Record:
    """The record of fields among which the leader stands as LDR."""
    leaders = [field for field in fields if field.tag == LEADER_TAG]
    if len(leaders) != 1 or not leaders[0].data:
        raise BadRecord(phrase("several_leaders" if leaders[1:] else "no_leader"))
    for field in fields:
        if not TAG.fullmatch(field.tag):
            raise BadRecord(phrase("bad_tag", tag=field.tag[:20]))
    others = tuple(field for field in fields if field.tag != LEADER_TAG)
    return Record(_untrimmed(leaders[0].data), others)


def _untrimmed(leader: str) -> str:
    """Other tools trim a blank record length, and the blank that ends UNIMARC's leader."""
    if len(leader) in (18, 19) and leader[:2].isalpha() and leader[5:7] == "22":
        leader = " " * 5 + leader
    return leader + " " * (len(leader) == 23 and leader.endswith("450"))


@lru_cache(maxsize=4096)
def _is_sound(tag: str, indicators: str) -> bool:
    return bool(TAG.fullmatch(tag)) and tag != LEADER_TAG and len(indicators) in (0, 2)


def check_shape(record: Record) -> None:
    """Refuses what no format can hold."""
    if not record.leader:
        raise Unwritable(phrase("no_leader"), LEADER_TAG)
    fields = record.fields
    codes = map(itemgetter(0), chain.from_iterable(map(itemgetter(2), fields)))
    if _USUAL_CODES.issuperset(codes) and all(starmap(_is_sound, map(itemgetter(0, 1), fields))):
        return
    for tag, indicators, subfields, _ in fields:
        if not _is_sound(tag, indicators):
            key = "bad_tag" if len(indicators) in (0, 2) else "bad_indicators"
            raise Unwritable(phrase(key, tag=tag), tag)
        if any(len(code) != 1 for code, _ in subfields):
            raise Unwritable(phrase("bad_code", tag=tag), tag)


def check_bare(tag: str, indicators: str, format_label: str) -> None:
    """For a field without subfields, in a format that tells the two sorts apart by tag."""
    if bool(indicators) != needs_subfields(tag):
        key = "no_subfields" if indicators else "control_under_data_tag"
        raise Unwritable(phrase(key, tag=tag, format=format_label), tag)


def _texts(record: Record) -> Iterator[tuple[str, str]]:
    yield LEADER_TAG, record.leader
    for field in record.fields:
        yield field.tag, field.indicators + field.data + "".join(map("".join, field.subfields))


def check_characters(record: Record, forbidden: re.Pattern[str], format_label: str) -> None:
    for tag, text in _texts(record):
        if match := forbidden.search(text):
            character = f"U+{ord(match[0]):04X}"
            raise Unwritable(
                phrase("bad_character", tag=tag, character=character, format=format_label), tag
            )
