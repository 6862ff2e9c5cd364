"""Merges two people's changes to one record: by field, and by position in the fixed fields."""

from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from profiles.difference import pair_fields
from profiles.fields import field_specs
from profiles.positions import layout_of
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.specs import Position

TIME_TAG, SIGNATURES_TAG = "005", "998"
_MAIN_ENTRIES = ("100", "110", "111", "130")
# The leader's two lengths are worked out by whichever program writes the record.
_COMPUTED_STARTS = (0, 12)
_MATERIAL_PART = slice(18, 35)

# What a field is known by in all three records: its index in the base, or how it came to be added.
_Key = int | tuple[object, ...]
_Keyed = dict[_Key, Field]


class Clash(NamedTuple):
    """Both changed the same thing differently. None stands for a field that is not there.

    Where only some `positions` of a fixed field clash, the fields hold just those characters.
    """

    tag: str
    base: Field | None
    mine: Field | None
    theirs: Field | None
    positions: tuple[Position, ...] = ()


class Merged(NamedTuple):
    record: Record
    clashes: list[Clash]


def merge(base: Record, mine: Record, theirs: Record, yielded: Collection[int] = ()) -> Merged:
    """Both sides' changes to `base`. Mine wins each clash but those numbered in `yielded`."""
    if theirs in (base, mine):
        return Merged(mine, [])
    if mine == base:
        return Merged(theirs, [])
    merger = _Merger((base, mine, theirs), yielded)
    leader = merger.field(*(control_field(LEADER_TAG, each.leader) for each in merger.records))
    old = dict[_Key, Field](enumerate(base.fields))
    ours, others = _keyed(base, mine), _keyed(base, theirs)
    fields = [
        merger.field(old.get(key), ours.get(key), others.get(key)) for key in _order(ours, others)
    ]
    record = Record(leader.data if leader else "", tuple(filter(None, fields)))
    return Merged(record, merger.clashes)


class _Merger:
    def __init__(self, records: tuple[Record, Record, Record], yielded: Collection[int]) -> None:
        self.records, self.yielded = records, yielded
        self.clashes: list[Clash] = []

    def field(self, base: Field | None, mine: Field | None, theirs: Field | None) -> Field | None:
        if theirs in (base, mine):
            return mine
        if mine == base:
            return theirs
        tag = next(filter(None, (mine, theirs))).tag
        if tag in (TIME_TAG, SIGNATURES_TAG) and not (mine and theirs):
            return mine or theirs
        if mine and theirs and tag == TIME_TAG:
            return max(mine, theirs)
        if mine and theirs and tag == SIGNATURES_TAG:
            return _all_signatures(base, mine, theirs)
        if base and mine and theirs and (units := self._units(base, mine, theirs)):
            parts = (self._part(unit, base, mine, theirs) for unit in units)
            return control_field(tag, "".join(parts))
        return self._settle(Clash(tag, base, mine, theirs))

    def _settle(self, clash: Clash) -> Field | None:
        self.clashes.append(clash)
        return clash.theirs if len(self.clashes) - 1 in self.yielded else clash.mine

    def _units(self, *fields: Field) -> list[tuple[Position, ...]]:
        """The runs of positions that merge one by one; none if the field only merges whole."""
        layouts = [
            layout_of(record, field.tag, field.data) if field.is_control else None
            for record, field in zip(self.records, fields, strict=True)
        ]
        layout, lengths = layouts[1], {len(field.data) for field in fields}
        if layout is None or len(lengths) > 1 or lengths.pop() > layout.length:
            return []
        if all(each and each.kind == layout.kind for each in layouts):
            return [(position,) for position in layout.positions]
        if layout.tag != "008":
            return []
        # These positions mean other things for another material, so they must not be mixed.
        start, stop = _MATERIAL_PART.start, _MATERIAL_PART.stop
        return [
            *((each,) for each in layout.positions if each.start < start),
            tuple(each for each in layout.positions if start <= each.start < stop),
            *((each,) for each in layout.positions if each.start >= stop),
        ]

    def _part(self, unit: tuple[Position, ...], *fields: Field) -> str:
        tag, where = fields[0].tag, slice(unit[0].start, unit[-1].stop)
        base, mine, theirs = (control_field(tag, field.data[where]) for field in fields)
        if mine == base:
            return theirs.data
        if theirs in (base, mine) or (tag == LEADER_TAG and where.start in _COMPUTED_STARTS):
            return mine.data
        return (self._settle(Clash(tag, base, mine, theirs, unit)) or mine).data


def _all_signatures(base: Field | None, mine: Field, theirs: Field) -> Field:
    old = base.subfields if base else ()
    kept = [each for each in theirs.subfields if each in mine.subfields or each not in old]
    added = [each for each in mine.subfields if each not in old and each not in kept]
    return theirs.with_subfields([*kept, *added]) if kept or added else theirs


def _keyed(base: Record, side: Record) -> _Keyed:
    """One side's fields, in its order. Fields that both sides add get one key if one must go."""
    origins = {new: old for old, new in pair_fields(base, side).items()}
    seen: Counter[object] = Counter()
    keyed: _Keyed = {}
    for index, field in enumerate(side.fields):
        if index in origins:
            keyed[origins[index]] = field
            continue
        spec = field_specs().get(field.tag)
        single = field.tag == SIGNATURES_TAG or (spec and not spec.repeatable)
        name = ("1XX" if field.tag in _MAIN_ENTRIES else field.tag) if single else field
        seen[name] += 1
        keyed[name, seen[name]] = field
    return keyed


def _order(mine: _Keyed, theirs: _Keyed) -> list[_Key]:
    """The order of the side that moved fields, with the other's fields beside their neighbours."""
    kept = [key for key in mine if isinstance(key, int)]
    leading, other = (theirs, mine) if kept == sorted(kept) else (mine, theirs)
    order, at = list(leading), 0
    for key, field in other.items():
        if key in leading:
            at = order.index(key) + 1
            continue
        while at < len(order) and _goes_before(order[at], leading, other, field):
            at += 1
        order.insert(at, key)
        at += 1
    return order


def _goes_before(key: _Key, leading: _Keyed, other: _Keyed, field: Field) -> bool:
    """Between the same two neighbours, the two sides' fields stand in the order of their tags."""
    return key not in other and leading[key].tag <= field.tag
