"""The layouts of the leader, 006, 007 and 008, from the `positions` table.

The table names a layout `LDR`, `007 s` or `008 BK`, and a position `LDR/05`, `007 s/03` or
`008 BK/18-21`. Positions named `008/06` belong to every 008, and `008 SE/06` adjusts one of them
for a material. A position has

    label                   English | hrvatski
    codes, obsolete, used   as in a code list (see `profiles.codes`); ^ is a blank
    like                    a `shared/…` entry, or `undefined`, to start from
    code_list               the list that supplies its codes
    multiple                yes if it holds several one-character codes
    pattern                 a regular expression for a date or number
    fill                    no if the fill character is forbidden, as it is throughout the leader
    asked                   no if no person decides it
    default, help           what a new record starts with; {en: …, hr: …}
"""

import re
from collections.abc import Mapping
from typing import Any

from profiles.codes import (
    CODE_LISTS,
    CODE_SECTIONS,
    check_keys,
    code_list,
    read_codes,
    read_label,
    with_blanks,
)
from profiles.material import Material, material_of
from profiles.record import LEADER_LENGTH, LEADER_TAG, Record, span
from profiles.specs import Code, Layout, Position
from profiles.tables import TableError, derived, table
from profiles.text import Text, text_from

FILL = "|"

_NOT_CODED = Text("No attempt to code", "Ne kodira se")
_UNDEFINED = Text("Undefined", "Nije određeno")
_SETTINGS = ("label", "like", "code_list", "pattern", "default", "multiple", "fill", "asked")
_NAME = re.compile(
    rf"(?P<layout>LDR|006(?=/00$)|007 [a-z]|008|008 (?:{'|'.join(Material)}))"
    r"(?:/(?P<key>\d\d(?:-\d\d)?))?|shared/\w+"
)
_008_LENGTH = 40
# 006/01-17 hold what 008/18-34 would.
_008_BY_MATERIAL = range(18, 35)
_006_SHIFT = 17


@derived
def leader_layout() -> Layout:
    return _layout(LEADER_TAG, "", LEADER_LENGTH, _positions(LEADER_TAG))


@derived
def layout_008(material: Material) -> Layout:
    by_key = {each.key: each for each in _positions("008") + _positions(f"008 {material}")}
    return _layout("008", material, _008_LENGTH, list(by_key.values()))


def layout_006(first_char: str) -> Layout | None:
    """The layout of a 006 that opens with this form of material."""
    return _layout_006(first_char) if first_char in _forms_of_material().codes else None


def layout_007(category: str) -> Layout | None:
    """The layout at its full length, though an electronic 007 may stop after position 05."""
    return _layout_007(category) if category in _categories() else None


def layout_of(record: Record, tag: str, data: str) -> Layout | None:
    """The layout that governs the record's leader or one of its control fields."""
    if tag == LEADER_TAG:
        return leader_layout()
    if tag == "006":
        return layout_006(data[:1])
    if tag == "007":
        return layout_007(data[:1])
    return layout_008(material_of(record)) if tag == "008" else None


def layouts() -> tuple[Layout, ...]:
    """Every layout, in the order of tags. Asking for them validates the whole table."""
    return (
        leader_layout(),
        *map(_layout_006, _forms_of_material().codes),
        *map(_layout_007, _categories()),
        *map(layout_008, Material),
    )


def default_data(layout: Layout) -> str:
    """What a new record starts with. The caller supplies 008/00-05, the date of entry."""
    return "".join(position.default for position in layout.positions)


@derived
def _layout_006(form: str) -> Layout:
    first = _forms_of_material()
    # Form `s` stands for what the leader says with type `a` and level `s`.
    material = material_of(Record(" " * 6 + ("as" if form == "s" else f"{form}m")))
    rest = [
        _moved(position, position.start - _006_SHIFT)
        for position in layout_008(material).positions
        if position.start in _008_BY_MATERIAL
    ]
    code = first.codes[form]
    first = first._replace(codes={form: code}, default=form)
    return Layout("006", form, code.label, len(_008_BY_MATERIAL) + 1, (first, *rest))


@derived
def _layout_007(category: str) -> Layout:
    name = f"007 {category}"
    first = _position(name, "00", {"like": "category", "codes": {category: _head(name)}})
    positions = [first._replace(default=category), *_positions(name)]
    return _layout("007", category, max(position.stop for position in positions), positions)


@derived
def _forms_of_material() -> Position:
    return _positions("006")[0]


@derived
def _categories() -> tuple[str, ...]:
    return tuple(sorted({name[4] for name in table("positions") if name.startswith("007 ")}))


def _moved(position: Position, start: int) -> Position:
    stop = start + position.stop - position.start
    key = f"{start:02}" if stop == start + 1 else f"{start:02}-{stop - 1:02}"
    return position._replace(key=key, start=start, stop=stop)


def _layout(tag: str, kind: str, length: int, positions: list[Position]) -> Layout:
    name = f"{tag} {kind}".strip()
    ordered = sorted(positions, key=lambda position: position.start)
    stops = (0, *(position.stop for position in ordered))
    starts = (*(position.start for position in ordered), length)
    for stop, start in zip(stops, starts, strict=True):
        if stop != start:
            raise TableError(
                f"positions: {name}: there is a gap or an overlap at {min(stop, start):02}. "
                f"Define each of the positions 00-{length - 1:02} exactly once."
            )
    label = read_label(_head(name), f"positions: {name}")
    return Layout(tag, str(kind), label, length, tuple(ordered))


def _head(name: str) -> str:
    """A layout's label as the table writes it."""
    label = table("positions").get(name)
    read_label(label, f"positions: {name}")
    return str(label)


@derived
def _entries() -> dict[str, dict[str, Any]]:
    """The table's positions, by layout and key."""
    found: dict[str, dict[str, Any]] = {}
    for name, entry in table("positions").items():
        parts = _NAME.fullmatch(name)
        if not parts:
            raise TableError(
                f"positions: `{name}` is not a position. "
                "Name it like LDR/05, 007 s/03, 008/35-37 or 008 BK/18-21; 006 follows 008."
            )
        if "/" in name:
            check_keys(entry, (*_SETTINGS, *CODE_SECTIONS, "help"), f"positions: {name}")
            for setting in _SETTINGS:
                if not isinstance(entry.get(setting, ""), str):
                    raise TableError(f"positions: {name}: {setting}: write it as plain text.")
        if parts["key"]:
            found.setdefault(parts["layout"], {})[parts["key"]] = entry
    return found


@derived
def _positions(layout: str) -> list[Position]:
    return [_position(layout, key, entry) for key, entry in _entries().get(layout, {}).items()]


def _position(layout: str, key: str, own: Mapping[str, Any]) -> Position:
    where, place = f"positions: {layout}/{key}", span(key)
    width = place.stop - place.start
    if width < 1:
        raise TableError(f"{where}: write the lower position first.")
    if own == {"like": "undefined"}:
        return _undefined(key, place)
    shared = _shared(layout, key, own.get("like", ""))
    entry = {**shared, **own}
    multiple = _flag(entry, "multiple", False, where)
    fillable = _flag(entry, "fill", layout != LEADER_TAG, where)
    position = Position(
        key=key,
        start=place.start,
        stop=place.stop,
        label=read_label(entry.get("label"), f"{where}: label"),
        codes=_codes(own, shared, 1 if multiple else width, fillable, where),
        default=with_blanks(entry.get("default", FILL * width if fillable else "")).ljust(width),
        multiple=multiple,
        pattern=_pattern(entry.get("pattern", ""), where),
        code_list=entry.get("code_list", ""),
        asked=_flag(entry, "asked", True, where),
        help=text_from(entry["help"], f"{where}: help") if "help" in entry else None,
    )
    if "default" in entry and not _accepts(position, position.default):
        raise TableError(f"{where}: default: `{entry['default']}` must be one of its codes.")
    return position


def _undefined(key: str, place: slice) -> Position:
    width = place.stop - place.start
    blank, fill = " " * width, FILL * width
    codes = {blank: Code(blank, _UNDEFINED), fill: Code(fill, _NOT_CODED)}
    pattern = f"[ |]{{{width}}}"
    return Position(
        key, place.start, place.stop, _UNDEFINED, codes, blank, pattern=pattern, asked=False
    )


def _shared(layout: str, key: str, like: str) -> dict[str, Any]:
    """The entry that a position starts from."""
    if like in ("", "undefined"):
        return dict(_entries()["008"].get(key, {})) if layout.startswith("008 ") else {}
    if f"shared/{like}" not in table("positions"):
        raise TableError(
            f"positions: {layout}/{key}: like: add `shared/{like}`, or name an entry that exists."
        )
    return dict(table("positions")[f"shared/{like}"])


def _codes(
    own: Mapping[str, Any], shared: Mapping[str, Any], width: int, fillable: bool, where: str
) -> dict[str, Code]:
    listed = own.get("code_list") or shared.get("code_list")
    if listed and listed not in CODE_LISTS:
        raise TableError(f"{where}: code_list: name one of {', '.join(CODE_LISTS)}.")
    codes = _padded(code_list(listed), width) if listed else {}
    origin = f"positions: shared/{own['like']}" if own.get("like") else where
    codes = read_codes(shared, origin, codes)
    codes = read_codes(own, where, codes)
    for code in codes:
        if len(code) != width:
            raise TableError(
                f"{where}: codes: `{code}` must be {width} long. Write ^ for each blank."
            )
    if fillable:
        codes[FILL * width] = Code(FILL * width, _NOT_CODED)
    return codes


def _padded(codes: Mapping[str, Code], width: int) -> dict[str, Code]:
    """Two-letter country codes are followed by a blank in 008."""
    return {
        key.ljust(width): code
        if len(key) == width and not code.successor
        else code._replace(
            code=key.ljust(width), successor=code.successor and code.successor.ljust(width)
        )
        for key, code in codes.items()
    }


def _accepts(position: Position, value: str) -> bool:
    if len(value) != position.stop - position.start:
        return False
    if position.multiple:
        return all(character in position.codes for character in value)
    return value in position.codes or bool(re.fullmatch(position.pattern, value))


def _flag(entry: Mapping[str, Any], name: str, otherwise: bool, where: str) -> bool:
    if entry.get(name, "yes") not in ("yes", "no"):
        raise TableError(f"{where}: {name}: write yes or no.")
    return bool(entry[name] == "yes") if name in entry else otherwise


def _pattern(pattern: str, where: str) -> str:
    try:
        re.compile(pattern)
    except re.error as error:
        raise TableError(f"{where}: pattern: correct the regular expression ({error}).") from error
    return pattern
