"""What changed between two records: field by field, subfield by subfield, word by word."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from enum import StrEnum
from itertools import groupby
from typing import NamedTuple

from profiles.positions import layout_of
from profiles.record import LEADER_TAG, Field, Record, Subfield, control_field
from profiles.specs import Position
from profiles.text import Text

_TOKEN = re.compile(r"\w+|.", re.DOTALL)
_WORD = re.compile(r"\w+")
# Two repeated fields that share less of their words than this are not one field edited.
_ALIKE = 0.3
# Matching takes seconds beyond this, so a longer rewritten stretch is shown as replaced whole.
_MOST_TOKENS = 1500


class Kind(StrEnum):
    SAME = "same"
    ADDED = "added"
    REMOVED = "removed"
    CHANGED = "changed"
    MOVED = "moved"


class Piece(NamedTuple):
    """A run of text that is the same, added or removed."""

    kind: Kind
    text: str


class SubfieldDifference(NamedTuple):
    kind: Kind
    code: str
    pieces: tuple[Piece, ...]


class Coded(NamedTuple):
    """What a position holds, and the label of each code in it that the tables know."""

    data: str
    meanings: tuple[Text, ...]


class PositionChange(NamedTuple):
    key: str
    label: Text
    before: Coded
    after: Coded


class FieldDifference(NamedTuple):
    """`at` is the field's place in the later record; the leader and a removed field have none.

    A data field has `subfields`; a control field has `data`, and `positions` if it is coded.
    """

    kind: Kind
    before: Field | None
    after: Field | None
    at: int | None
    subfields: tuple[SubfieldDifference, ...] = ()
    data: tuple[Piece, ...] = ()
    positions: tuple[PositionChange, ...] = ()


def compare(before: Record, after: Record) -> list[FieldDifference]:
    """The leader, then every field in the later record's order, removed ones where they stood."""
    pairs = pair_fields(before, after)
    origins = {new: old for old, new in pairs.items()}
    unmoved = _unmoved(pairs)
    removed_after: defaultdict[int, list[FieldDifference]] = defaultdict(list)
    last = -1
    for old, field in enumerate(before.fields):
        if old in unmoved:
            last = pairs[old]
        elif old not in pairs:
            removed_after[last].append(_whole(Kind.REMOVED, field, None))

    leaders = [control_field(LEADER_TAG, record.leader) for record in (before, after)]
    result = [_paired(before, after, leaders[0], leaders[1], None), *removed_after[-1]]
    for index, field in enumerate(after.fields):
        if index in origins:
            found = _paired(before, after, before.fields[origins[index]], field, index)
            is_moved = found.kind is Kind.SAME and origins[index] not in unmoved
            result.append(found._replace(kind=Kind.MOVED) if is_moved else found)
        else:
            result.append(_whole(Kind.ADDED, field, index))
        result += removed_after[index]
    return result


def pair_fields(before: Record, after: Record) -> dict[int, int]:
    """For each field that survives, edited or not, its index in `after` by that in `before`."""
    pairs = _common(before.fields, after.fields)
    old = {at: field for at, field in enumerate(before.fields) if at not in pairs}
    taken = set(pairs.values())
    new = {at: field for at, field in enumerate(after.fields) if at not in taken}

    def settle(found: Iterator[tuple[int, int]]) -> None:
        for old_index, new_index in list(found):
            if old_index in old and new_index in new:
                pairs[old_index] = new_index
                del old[old_index], new[new_index]

    settle(_sharing(old, new, lambda field: field))
    settle(_most_alike(old, new))
    # A heading that went from 100 to 700, or a note from 500 to 504.
    settle(_sharing(old, new, lambda field: field.subfields or field))
    settle(_sharing(old, new, _family, only_one=True))
    return dict(sorted(pairs.items()))


def _family(field: Field) -> tuple[str, bool]:
    return field.tag, field.is_control


def _common(old: Sequence[Hashable], new: Sequence[Hashable]) -> dict[int, int]:
    blocks = SequenceMatcher(None, old, new).get_matching_blocks()
    return {a + step: b + step for a, b, size in blocks for step in range(size)}


def _unmoved(pairs: dict[int, int]) -> set[int]:
    """The earlier indexes of the fields that kept their order among themselves."""
    in_old_order = list(pairs)
    in_new_order = sorted(pairs, key=pairs.__getitem__)
    return {in_old_order[at] for at in _common(in_old_order, in_new_order)}


def _grouped(fields: dict[int, Field], key: Callable[[Field], Hashable]) -> dict[object, list[int]]:
    groups: dict[object, list[int]] = {}
    for index, field in fields.items():
        groups.setdefault(key(field), []).append(index)
    return groups


def _sharing(
    old: dict[int, Field],
    new: dict[int, Field],
    key: Callable[[Field], Hashable],
    only_one: bool = False,
) -> Iterator[tuple[int, int]]:
    later = _grouped(new, key)
    for shared, earlier in _grouped(old, key).items():
        candidates = later.get(shared, [])
        if not only_one or len(earlier) == len(candidates) == 1:
            yield from zip(earlier, candidates, strict=False)


def _words(field: Field) -> set[Hashable]:
    if field.is_control:
        return set(enumerate(field.data))
    return {word for _, value in field.subfields for word in _WORD.findall(value.casefold())}


def _most_alike(old: dict[int, Field], new: dict[int, Field]) -> Iterator[tuple[int, int]]:
    later = _grouped(new, _family)
    words = {index: _words(field) for index, field in new.items()}
    scored = []
    for old_index, field in old.items():
        own = _words(field)
        for new_index in later.get(_family(field), ()):
            likeness = 2 * len(own & words[new_index]) / (len(own) + len(words[new_index]) or 1)
            if likeness >= _ALIKE:
                scored.append((-likeness, old_index, new_index))
    return ((old_index, new_index) for _, old_index, new_index in sorted(scored))


def _whole(kind: Kind, field: Field, index: int | None) -> FieldDifference:
    return FieldDifference(
        kind,
        None if kind is Kind.ADDED else field,
        None if kind is Kind.REMOVED else field,
        index,
        tuple(_whole_subfield(kind, subfield) for subfield in field.subfields),
        (Piece(kind, field.data),) if field.is_control else (),
    )


def _whole_subfield(kind: Kind, subfield: Subfield) -> SubfieldDifference:
    return SubfieldDifference(kind, subfield.code, (Piece(kind, subfield.value),))


def _paired(
    before: Record, after: Record, old: Field, new: Field, index: int | None
) -> FieldDifference:
    if old == new:
        return _whole(Kind.SAME, new, index)
    changed = FieldDifference(Kind.CHANGED, old, new, index)
    if not new.is_control:
        return changed._replace(subfields=tuple(_subfields(old.subfields, new.subfields)))
    layout = layout_of(after, new.tag, new.data)
    if not layout:
        return changed._replace(data=_pieces(old.data, new.data))
    earlier = layout_of(before, old.tag, old.data)
    spans = [slice(each.start, each.stop) for each in layout.positions]
    # Two categories of 007 share no position but the first, which names them.
    is_other_category = new.tag == "007" and old.data[:1] != new.data[:1]
    return changed._replace(
        data=_by_position(old.data, new.data, [*spans, slice(layout.length, None)]),
        positions=tuple(
            _position_change(position, earlier.positions if earlier else (), old.data, new.data)
            for position, span in zip(layout.positions, spans, strict=True)
            if old.data[span] != new.data[span] and not (is_other_category and span.start)
        ),
    )


def _subfields(old: Sequence[Subfield], new: Sequence[Subfield]) -> Iterator[SubfieldDifference]:
    for _, *bounds in SequenceMatcher(None, old, new).get_opcodes():
        gone, come = old[bounds[0] : bounds[1]], new[bounds[2] : bounds[3]]
        by_code = SequenceMatcher(None, [each.code for each in gone], [each.code for each in come])
        for step, a, b, c, d in by_code.get_opcodes():
            if step == "equal":
                yield from map(_edited_subfield, gone[a:b], come[c:d])
            else:
                yield from (_whole_subfield(Kind.REMOVED, each) for each in gone[a:b])
                yield from (_whole_subfield(Kind.ADDED, each) for each in come[c:d])


def _edited_subfield(old: Subfield, new: Subfield) -> SubfieldDifference:
    if old == new:
        return _whole_subfield(Kind.SAME, new)
    return SubfieldDifference(Kind.CHANGED, new.code, _pieces(old.value, new.value))


def _pieces(old: str, new: str) -> tuple[Piece, ...]:
    gone, come = _TOKEN.findall(old), _TOKEN.findall(new)
    start = _shared_length(gone, come)
    end = _shared_length(gone[start:][::-1], come[start:][::-1])
    head, tail = "".join(gone[:start]), "".join(gone[len(gone) - end :])
    gone, come = gone[start : len(gone) - end], come[start : len(come) - end]
    if min(len(gone), len(come)) > _MOST_TOKENS:
        middle = [("".join(gone), "".join(come))]
    else:
        # Spaces are junk, or two unrelated phrases would be matched up by the gaps between words.
        steps = SequenceMatcher(str.isspace, gone, come).get_opcodes()
        middle = [("".join(gone[a:b]), "".join(come[c:d])) for _, a, b, c, d in steps]
    return _joined([(head, head), *middle, (tail, tail)])


def _shared_length(old: Sequence[str], new: Sequence[str]) -> int:
    differing = (at for at, (one, other) in enumerate(zip(old, new, strict=False)) if one != other)
    return next(differing, min(len(old), len(new)))


def _by_position(old: str, new: str, spans: Sequence[slice]) -> tuple[Piece, ...]:
    return _joined([(old[span], new[span]) for span in spans])


def _joined(parts: Sequence[tuple[str, str]]) -> tuple[Piece, ...]:
    """Pieces from the old and new text of each part, with neighbours of one kind run together."""
    pieces = []
    for is_same, run in groupby(parts, key=lambda part: part[0] == part[1]):
        old, new = map("".join, zip(*run, strict=True))
        if is_same:
            pieces.append(Piece(Kind.SAME, new))
        else:
            pieces += [Piece(Kind.REMOVED, old), Piece(Kind.ADDED, new)]
    return tuple(piece for piece in pieces if piece.text)


def _position_change(
    position: Position, earlier: Sequence[Position], old: str, new: str
) -> PositionChange:
    # Where the material changed too, the old code is read by the old material's table.
    was = next((each for each in earlier if each.key == position.key), None)
    span = slice(position.start, position.stop)
    return PositionChange(
        position.key, position.label, _coded(was, old[span]), _coded(position, new[span])
    )


def _coded(position: Position | None, data: str) -> Coded:
    if not position:
        return Coded(data, ())
    codes = dict.fromkeys(data.replace(" ", "") or data[:1]) if position.multiple else [data]
    return Coded(
        data, tuple(position.codes[code].label for code in codes if code in position.codes)
    )
