"""Which kinds and features combine, and what each combination is called. No wizard is built here.

A combination's key is a kind's key and those of further features: `thesis+online`.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from profiles.record import Record
from profiles.tables import TableError, merge
from profiles.text import Text
from profiles.wizard.declarations import Declaration
from profiles.wizard.features import Feature
from profiles.wizard.steps import Group

JOIN = "+"
# What a kind says of itself, and so does not hand on to the kinds that extend it.
_NOT_INHERITED = ("with", "words")


class Parts(NamedTuple):
    """A kind that has no feature, and features in the order of their declaration."""

    base: str
    features: tuple[str, ...] = ()

    def is_within(self, other: "Parts") -> bool:
        return self.base == other.base and set(self.features) <= set(other.features)


class Name(NamedTuple):
    """How a kind is offered. One that is not `offered` is found by its `words`."""

    key: str
    parts: Parts
    label: Text
    help: Text | None
    group: Group
    words: str
    offered: bool


class Combinations:
    def __init__(self, data: dict[str, Any]) -> None:
        self._data = data
        self.features = {key: Feature(key, self.entry("features", key)) for key in data["features"]}
        self.declared = {key: self._parts(key) for key in data["kinds"]}
        names = [self._name(key, self.entry("kinds", key)) for key in self.declared]
        for key in data["combinations"]:
            entry = self.entry("combinations", key)
            names.append(self._name(key, entry))
            entry.check_all_read()
        self._named = {name.parts: name for name in names}

    def entry(self, part: str, key: str, path: tuple[str, ...] = ()) -> Declaration:
        """An entry, laid over the one that it `extends` and the features that it is `with`."""
        if key not in self._data[part] or key in path:
            known = ", ".join(sorted(self._data[part].keys() - set(path)))
            raise TableError(f"wizards: `{key}` must be one of these {part}: {known}.")
        entry = Declaration(self._data[part][key], f"wizards.{part}.{key}")
        if parent := entry.string("extends"):
            below = self.entry(part, parent, (*path, key))
            if part == "kinds" and entry.strings("with"):
                below = self._laid(below, self._parts(key).base, entry.strings("with"))
            inherited = {name: x for name, x in below.data.items() if name not in _NOT_INHERITED}
            entry = Declaration(merge(inherited, entry.data), entry.where)
            entry.string("extends")
        return entry

    def _parts(self, key: str) -> Parts:
        entry = Declaration(self._data["kinds"][key], f"wizards.kinds.{key}")
        if not (features := entry.strings("with")):
            return Parts(key)
        parent = entry.string("extends", None)
        self.entry("kinds", parent, (key,))
        below = self._parts(parent)
        if not (parts := self.combined(below.base, [*below.features, *features])):
            raise entry.error(f"`with` must name features that `{parent}` can have together.")
        return parts

    def _laid(self, kind: Declaration, base: str, features: Iterable[str]) -> Declaration:
        for key in features:
            kind = Declaration(self.features[key].over[base].over(kind), kind.where)
        return kind

    def combined(self, base: str, features: Iterable[str]) -> Parts | None:
        """None unless the kind can have all these features at once."""
        wanted = set(features)
        parts = self.extended(Parts(base), wanted)
        return parts if wanted == set(parts.features) else None

    def extended(self, parts: Parts, features: Iterable[str]) -> Parts:
        """With as many of the features as it can have."""
        wanted, present = set(features), [self.features[key] for key in parts.features]
        for key, feature in self.features.items():
            if (
                key in wanted
                and parts.base in feature.over
                and all(map(feature.goes_with, present))
            ):
                present.append(feature)
        return Parts(parts.base, tuple(key for key, x in self.features.items() if x in present))

    def in_record(self, key: str, record: Record) -> Parts:
        """A declared kind, with the further features that the record shows."""
        parts = self.declared[key]
        possible = (each for each in self.features.values() if parts.base in each.over)
        return self.extended(parts, (x.key for x in possible if x.is_in(record, parts.base)))

    def parts_of(self, key: str) -> Parts | None:
        start, *features = key.split(JOIN)
        parts = self.declared.get(start)
        return parts and self.combined(parts.base, [*parts.features, *features])

    def key_of(self, parts: Parts) -> str:
        nearest = self.nearest(parts, self.declared.values())
        start = next(key for key, each in self.declared.items() if each == nearest)
        return JOIN.join([start, *(key for key in parts.features if key not in nearest.features)])

    def nearest(self, parts: Parts, known: Iterable[Parts]) -> Parts:
        """The one that has most of the features, and of two such, the earlier features."""
        return min(
            (each for each in known if each.is_within(parts)),
            key=lambda each: (-len(each.features), [*map(parts.features.index, each.features)]),
        )

    def declaration(self, key: str) -> Declaration:
        start, *features = key.split(JOIN)
        return self._laid(self.entry("kinds", start), self.declared[start].base, features)

    def _name(self, key: str, entry: Declaration) -> Name:
        if not (parts := self.parts_of(key)):
            raise entry.error("name a kind and features that it can have, as `thesis+online`.")
        group = entry.string("group") or self.entry("kinds", parts.base).string("group", None)
        return Name(
            key if key in self.declared else self.key_of(parts),
            parts,
            entry.text("label"),
            entry.optional_text("help"),
            Group(group, self.entry("groups", group).text("label")),
            entry.string("words"),
            entry.flag("offered", True),
        )

    def name_of(self, parts: Parts) -> Name:
        """A combination with no name of its own takes the nearest, and adds the other features."""
        nearest = self._named[self.nearest(parts, self._named)]
        further = [
            self.features[x].label for x in parts.features if x not in nearest.parts.features
        ]
        if not further:
            return nearest
        label = Text(*(", ".join(each) for each in zip(nearest.label, *further, strict=True)))
        return nearest._replace(key=self.key_of(parts), parts=parts, label=label, offered=False)

    def words_of(self, name: Name) -> str:
        """All that it is found by, in both languages."""
        features = [self.features[key] for key in name.parts.features]
        words = [self._named[Parts(name.parts.base)].words, name.words, *name.label]
        return " ".join([*words, *(x for each in features for x in (*each.label, each.words))])

    def group_order(self, group: Group) -> int:
        return self.entry("groups", group.key).number("order")

    @cached_property
    def names(self) -> list[Name]:
        """Every kind that a record can be started as: group by group, the offered ones first."""
        bases = [x for x in self._named.values() if x.offered and not x.parts.features]
        possible = [parts for name in bases for parts in self._over(name.parts)]
        offered = [name.parts for name in self._named.values() if name.offered]
        found = map(self.name_of, dict.fromkeys([*offered, *possible]))
        return sorted(found, key=lambda name: self.group_order(name.group))

    def _over(self, base: Parts) -> Iterator[Parts]:
        found = [base]
        for key in self.features:
            found += [x for each in found if (x := self.extended(each, [key])) != each]
        yield from sorted(found, key=lambda parts: len(parts.features))
