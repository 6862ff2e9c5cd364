"""What the tables say of each tag: in brief for every tag at once, and in full for one."""

from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from cataloging.records.labels import short
from cataloging.records.search.headings import headings_of
from cataloging.web.language import say
from profiles import positions
from profiles.codes import code_list
from profiles.fields import field_specs
from profiles.material import scopes
from profiles.notation import parse_field
from profiles.record import LEADER_TAG, Field, Record, control_field, data_field
from profiles.specs import Code, FieldSpec, Layout, Position, SubfieldSpec
from profiles.tables import derived

# The source of a term is the same from one field to the next, so it is filled in.
_PRESET_CODE = "2"


class Option(NamedTuple):
    code: str
    label: str
    is_used: bool

    @property
    def in_fixed_field(self) -> str:
        return self.code.replace(" ", "^")


class Slot(NamedTuple):
    """A position in the panel. It has several `starts` if it holds several codes."""

    position: Position
    options: list[Option]
    starts: range
    width: int


def outline(record: Record, today: date) -> dict[str, dict[str, Any]]:
    """For each tag, what the grid must know without waiting for the server."""
    where = scopes(record)
    return {
        tag: {
            "label": say(spec.label),
            "short": say(short(spec.label)),
            "codes": "" if spec.local else "".join(spec.subfields),
            "used": bool(spec.usage & where),
            "usual": _usual(spec, record, today),
            "headings": _heading_kinds().get(tag, {}),
            "lists": {
                code: each.code_list for code, each in spec.subfields.items() if each.code_list
            },
        }
        for tag, spec in field_specs().items()
    }


def _usual(spec: FieldSpec, record: Record, today: date) -> Field:
    """What a new field starts with: the shape of the table's example."""
    example = parse_field(spec.example) if spec.example else None
    if not spec.indicators:
        layout = positions.layout_of(record, spec.tag, example.data if example else "")
        data = positions.default_data(layout) if layout else ""
        return control_field(spec.tag, f"{today:%y%m%d}{data[6:]}" if spec.tag == "008" else data)
    if example:
        pairs = example.subfields
        return example.with_subfields((code, text * (code == _PRESET_CODE)) for code, text in pairs)
    indicators = "".join(_first_used(each.codes) for each in spec.indicators)
    return data_field(spec.tag, indicators, [(_first_used(spec.subfields) or "a", "")])


def _first_used(parts: Mapping[str, Code] | Mapping[str, SubfieldSpec]) -> str:
    return min(parts, key=lambda code: not parts[code].usage, default="")


@derived
def _heading_kinds() -> dict[str, dict[str, str]]:
    """Asks the index which subfields it keeps as headings, so that the two always agree."""
    kinds: dict[str, dict[str, str]] = {}
    for tag, spec in field_specs().items():
        for code in spec.subfields:
            for kind, _ in headings_of(Record("", (data_field(tag, "  ", [(code, "Term")]),))):
                kinds.setdefault(tag, {})[code] = kind
    return kinds


def details(record: Record, tag: str, first: str) -> dict[str, Any]:
    """`first` is the field's first character, on which the layout of 006 and 007 depends."""
    spec, where = field_specs().get(tag), scopes(record)
    if not spec:
        return {"tag": tag}
    layout = positions.layout_of(record, tag, first)
    lists = {each.code_list for each in spec.subfields.values() if each.code_list}
    subfields = [(each, bool(each.usage & where)) for each in spec.subfields.values()]
    return {
        "tag": tag,
        "spec": spec,
        "is_used": bool(spec.usage & where),
        "indicators": [(each.label, _options(each.codes, where)) for each in spec.indicators],
        "subfields": sorted(subfields, key=lambda each: not each[1]),
        "lists": {name: _options(code_list(name), where) for name in sorted(lists)},
        "layout": layout,
        "slots": [_slot(each, where) for each in layout.positions] if layout else [],
        "layouts": _other_layouts(tag),
    }


def _options(codes: Mapping[str, Code], where: frozenset[str]) -> list[Option]:
    options = (
        Option(code, say(each.label), bool(each.usage & where) and not each.obsolete)
        for code, each in codes.items()
    )
    return sorted(options, key=lambda each: not each.is_used)


def _slot(position: Position, where: frozenset[str]) -> Slot:
    width = 1 if position.multiple else position.stop - position.start
    starts = range(position.start, position.stop, width)
    return Slot(position, _options(position.codes, where), starts, width)


def _other_layouts(tag: str) -> list[tuple[Layout, str]]:
    """The kinds of 006 or 007, each with the data that it starts with."""
    if tag in (LEADER_TAG, "008"):
        return []
    return [(each, positions.default_data(each)) for each in positions.layouts() if each.tag == tag]
