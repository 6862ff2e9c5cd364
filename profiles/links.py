"""The relations between records, and how 76X-78X $w and Aleph's LKR spell them."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from profiles import tables
from profiles.identity import LOCAL_KEY_PREFIX
from profiles.record import Field, data_field
from profiles.text import Text, text_from

LINK_TAGS = frozenset(map(str, range(760, 788)))
NUMBER_LENGTH = 9

# In these fields the second indicator says which relation it is.
_CHRONOLOGICAL = ("780", "785")
_LKR_KINDS = ("UP", "DN", "PAR", "ANA")
_TARGET = re.compile(r"\s*(?:\(\s*([^()\s]+)\s*\))?\s*([^()\s][^()]*?)[\s.]*")


class Relation(NamedTuple):
    """A row of the `links` table, which explains the keys. `reciprocals` are relation keys."""

    key: str
    label: Text
    tag: str
    indicators: str
    lkr: str
    lkr_key: str
    reciprocals: tuple[str, ...] = ()
    complex: bool = False
    in_tab05: bool = True


class Target(NamedTuple):
    """What a $w names: an organisation's code (003), which may be missing, and its number (001)."""

    code: str
    number: str

    @property
    def is_waiting(self) -> bool:
        """Whether the number is the local key of a record that Aleph has not numbered yet."""
        return f"({self.code})" == LOCAL_KEY_PREFIX


def _read_relation(key: str, entry: Any, keys: Mapping[str, Any]) -> Relation:
    where = f"links: relations: {key}"
    try:
        relation = Relation(key, **entry)
        relation = relation._replace(
            label=text_from(entry["label"], f"{where}: label"),
            indicators=entry["indicators"].replace("#", " "),
            reciprocals=tuple(relation.reciprocals),
            complex=entry.get("complex") == "yes",
            in_tab05=entry.get("in_tab05") != "no",
        )
        if (
            relation.tag in LINK_TAGS
            and len(relation.indicators) == 2
            and relation.lkr in _LKR_KINDS
            and relation.lkr_key.strip()
            and all(each in keys for each in relation.reciprocals)
        ):
            return relation
    except (TypeError, AttributeError):
        pass
    raise tables.TableError(
        f"{where}: give a label, a tag from 760 to 787, two indicators, lkr "
        f"({', '.join(_LKR_KINDS)}), lkr_key, and as reciprocals only relations of this table."
    )


@tables.derived
def relations() -> Mapping[str, Relation]:
    entries = tables.table("links")["relations"]
    return {key: _read_relation(key, entry, entries) for key, entry in entries.items()}


def _kind(tag: str, indicators: str) -> str:
    return tag + indicators[1:] if tag in _CHRONOLOGICAL else tag


@tables.derived
def _by_kind() -> dict[str, Relation]:
    return {_kind(each.tag, each.indicators): each for each in relations().values()}


def relation_of(field: Field) -> Relation | None:
    """The relation that a 76X-78X states, even if its display indicators are wrong."""
    return _by_kind().get(_kind(field.tag, field.indicators))


def relation_of_lkr(lkr: Field) -> Relation | None:
    """The relation whose key is exactly the LKR's $r."""
    key = lkr.get("r")
    return next((each for each in relations().values() if each.lkr_key == key), None)


def bases() -> Mapping[str, str]:
    """The Aleph base of each organisation's code."""
    return dict(tables.table("links")["bases"])


def base_of(code: str) -> str:
    """The Aleph base of an organisation's code, or an empty string if the table lacks it."""
    return bases().get(code, "")


def parse_w(value: str) -> Target | None:
    """Reads a $w, forgiving spaces, a missing code and missing zeros."""
    match = _TARGET.fullmatch(value) if len(value) < 200 else None
    return Target(match[1] or "", match[2]) if match else None


def format_w(code: str, number: str) -> str:
    """`(HR-ZaNSK)000230041`. A waiting link's key is written as it is."""
    return f"({code}){number if Target(code, number).is_waiting else padded(number)}"


def padded(number: str) -> str:
    """A control or system number in nine digits; anything but digits is left alone."""
    return number.zfill(NUMBER_LENGTH) if number.isascii() and number.isdigit() else number


def lkr_field(relation: Relation, system_number: str, base: str, own: str, other: str) -> Field:
    """The LKR to the record with the system number; `own` and `other` are the two titles."""
    values = (relation.lkr, padded(system_number), base, own, other, relation.lkr_key)
    return data_field("LKR", "  ", (pair for pair in zip("ablmnr", values, strict=True) if pair[1]))
