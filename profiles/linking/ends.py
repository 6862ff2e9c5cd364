"""A record as one end of a link, and the numbers by which links name it."""

from typing import NamedTuple

from profiles.identity import LOCAL_KEY_PREFIX, Library
from profiles.links import LINK_TAGS, Target, format_w, padded, parse_w
from profiles.record import Field, Record

WAITING = LOCAL_KEY_PREFIX.strip("()")
# Opens the code of a Target that is a system number; the Aleph base follows.
SYSTEM = "#"
# Aleph also uses LKR for items, holdings and administrative records, which are not held here.
_NOT_BIBLIOGRAPHIC = ("ITM", "HOL", "ADM")


class End(NamedTuple):
    """`key` is the record's permanent local key; `system_number` is empty until it is known."""

    record: Record
    key: str
    system_number: str = ""
    deleted: bool = False

    @property
    def number(self) -> str:
        return padded(self.record.control("001").strip())

    @property
    def is_numbered(self) -> bool:
        """Whether both numbers that a finished link to it needs are known."""
        return bool(self.number and self.system_number)

    def code(self, library: Library) -> str:
        return self.record.control("003").strip() or library.code

    def w(self, library: Library) -> str:
        if self.is_numbered:
            return format_w(self.code(library), self.number)
        return format_w(WAITING, self.key)

    def names(self, library: Library) -> list[Target]:
        return names(self.key, self.code(library), self.number, self.system_number, library)


def names(key: str, code: str, number: str, system_number: str, library: Library) -> list[Target]:
    """Every way in which a $w or an LKR may name a record with these numbers."""
    found = [Target(WAITING, key)]
    if number:
        found.append(Target(code or library.code, padded(number)))
        if code in ("", library.code):
            found.append(Target("", padded(number)))
    if system_number:
        found += [Target(SYSTEM + base, system_number) for base in (library.base, "")]
    return found


def is_link(field: Field) -> bool:
    return field.tag in LINK_TAGS and not field.is_control


def is_lkr(field: Field) -> bool:
    return field.tag == "LKR" and field.get("a").strip().upper() not in _NOT_BIBLIOGRAPHIC


def read_w(value: str) -> Target | None:
    target = parse_w(value)
    return (
        target._replace(number=padded(target.number))
        if target and not target.is_waiting
        else target
    )


def named_by(field: Field) -> list[Target]:
    """What a linking field's $w, or an LKR's $l and $b, says."""
    if field.tag != "LKR":
        return list(filter(None, map(read_w, field.values("w"))))
    number = padded(field.get("b").strip())
    return [Target(SYSTEM + field.get("l").strip().upper(), number)] if number else []
