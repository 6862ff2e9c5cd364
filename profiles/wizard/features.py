"""A feature, such as online or thesis, and how it is laid over a kind's declaration."""

import re
from typing import Any

from profiles.material import is_upper_level
from profiles.notation import format_field, parse_record
from profiles.record import LEADER_LENGTH, Field, Record
from profiles.tables import merge
from profiles.wizard.declarations import Declaration

_CARRIER_TAGS = ("006", "007")
_LISTS = ("first", "derivations", "assumed")


class Feature:
    """`over` names the kinds that can have it, each with the keys that differ for that kind."""

    def __init__(self, key: str, entry: Declaration) -> None:
        self.key = key
        self.label = entry.text("label")
        self.words = entry.string("words")
        self.excludes = frozenset(entry.strings("excludes"))
        self.shown_by = entry.strings("shown_by")
        own = {"label", "words", "excludes", "shown_by", "over"}
        usual = {name: value for name, value in entry.data.items() if name not in own}
        self.over = {
            base: Layer(Declaration(merge(usual, each.data), entry.where))
            for base, each in entry.entries("over").items()
        }

    def goes_with(self, other: "Feature") -> bool:
        return other.key not in self.excludes and self.key not in other.excludes

    def is_in(self, record: Record, base: str) -> bool:
        match = self.over[base].match
        return bool(record.first(*self.shown_by)) or bool(
            match and all(each.fullmatch(record.value(at)) for at, each in match.items())
        )


class Layer:
    """What a feature changes in one kind."""

    def __init__(self, entry: Declaration) -> None:
        codes, replace = entry.mapping("codes"), entry.mapping("replace")
        self.entry = entry
        self.match = read_match(entry.mapping("match"))
        self.codes = {at: code for at in codes.data if (code := codes.string(at)) != "none"}
        self.drops = entry.pattern("drops", "(?!)")
        self.fields = parse_record(entry.string("fields")).fields
        self.replace = {old: replace.strings(old) for old in replace.data}
        self.lists = {name: entry.strings(name) for name in _LISTS}
        entry.check_all_read()

    def over(self, kind: Declaration) -> dict[str, Any]:
        """The kind's keys, as if it had been written out with the feature."""
        earlier = kind.mapping("replace")
        replaced = {
            old: [new for each in earlier.strings(old) for new in self.replace.get(each, [each])]
            for old in earlier.data
        }
        template = self._template(read_template(kind))
        lines = [f"LDR {template.leader.replace(' ', '^')}", *map(format_field, template.fields)]
        lists = {name: kind.strings(name) for name in _LISTS}
        lists["assumed"] = [each for each in lists["assumed"] if not self.drops.match(each)]
        return {
            **kind.data,
            **{name: [*lists[name], *added] for name, added in self.lists.items()},
            "match": kind.mapping("match").data | {at: x.pattern for at, x in self.match.items()},
            "replace": self.replace | replaced,
            "template": "\n".join(lines),
        }

    def _template(self, record: Record) -> Record:
        for selector, code in self.codes.items():
            if not record.control(selector[:3]):
                continue
            try:
                record = record.with_position(selector, code.replace("^", " "))
            except ValueError as error:
                raise self.entry.error(f"`{code}` does not fit at `{selector}`.") from error
        record = record.without(lambda field: bool(self.drops.match(format_field(field))))
        return record.add(*(field for field in self.fields if _is_lacking(field, record)))


def _is_lacking(field: Field, record: Record) -> bool:
    if field.tag not in _CARRIER_TAGS:
        return not record.first(field.tag)
    repeats_leader = field.tag == "006" and field.data[:1] == record.value("LDR/06")
    return not (is_upper_level(record) or repeats_leader or field in record.fields)


def read_template(kind: Declaration) -> Record:
    record = parse_record(kind.string("template", None))
    if len(record.leader) != LEADER_LENGTH or len(record.control("008")) != 40:
        raise kind.error("`template` needs an LDR of 24 characters and an 008 of 40.")
    return record


def read_match(entry: Declaration) -> dict[str, re.Pattern[str]]:
    for selector in entry.data:
        if not re.fullmatch(r"\w{3}(\$\w+|/\d\d(-\d\d)?)?", selector):
            raise entry.error(f"`{selector}` must be a selector, such as LDR/06 or 245$h.")
    return {key: entry.pattern(key) for key in entry.data if entry.string(key) != "none"}
