"""Loads and checks the mapping of fixed positions. docs/unimarc.md explains its notation."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from cataloging.unimarc.field_maps import read_pairs
from cataloging.unimarc.values import MAPPING
from profiles.codes import check_keys, with_blanks
from profiles.material import Material
from profiles.positions import layout_007, layout_008, leader_layout
from profiles.record import LEADER_TAG, span
from profiles.specs import Layout, Position
from profiles.tables import TableError, derived, read_yaml

NO_EQUIVALENT = "no"

_ELEMENT_KEYS = ("to", "for", "width", "same", "codes", "pattern", "unknown digit")
_PLACE = re.compile(r"(?:\$(\w)/)?(\d\d(?:-\d\d)?)(?: .+)?")


class Element(NamedTuple):
    """Positions of one UNIMARC subfield. `targets` is by material, or has the one key ""."""

    code: str
    where: slice
    tag: str = ""
    targets: Mapping[str, Position] = {}
    width: int = 0
    codes: Mapping[str, str] = {}
    pattern: str = ""
    unknown_digit: str = ""


class Group(NamedTuple):
    """The elements of one coded field. `start` opens the 007 that the field gives, if any."""

    tag: str
    condition: tuple[Element, str] | None
    start: str
    elements: tuple[Element, ...]


class PositionMaps(NamedTuple):
    groups: tuple[Group, ...]
    leader: str
    defaults: tuple[tuple[Mapping[str, Position], str], ...]


@derived
def position_maps() -> PositionMaps:
    entries = read_yaml(MAPPING / "positions.yaml")
    given = entries.pop("defaults")
    leader = given.pop(LEADER_TAG)
    defaults = []
    for key, entry in given.items():
        where = f"positions.yaml: defaults: {key}"
        check_keys(entry, ("for", "value"), where)
        defaults.append((_targets({**entry, "to": key}, "", where), with_blanks(entry["value"])))
    groups = (read_group(key, entry) for key, entry in entries.items())
    return PositionMaps(tuple(groups), leader, tuple(defaults))


def read_group(key: str, entry: Mapping[str, Any]) -> Group:
    where, start = f"positions.yaml: {key}", entry.get("007", "")
    conditions = [(_place(name, where), value) for name, value in entry.get("if", {}).items()]
    elements = (
        _element(name, each, start, f"{where}: {name}")
        for name, each in entry.items()
        if name not in ("if", "007")
    )
    return Group(key[:3], next(iter(conditions), None), start, tuple(elements))


def _place(name: str, where: str) -> Element:
    match = _PLACE.fullmatch(name)
    if not match:
        raise TableError(f"{where}: name the positions as `$a/08` or `$a/17-19`.")
    return Element(match[1] or "", span(match[2]))


def _element(name: str, entry: Any, start: str, where: str) -> Element:
    element = _place(name, where)
    if entry == "no":
        return element
    check_keys(entry, _ELEMENT_KEYS, where)
    element = element._replace(
        tag=entry.get("to", "")[:3],
        targets=_targets(entry, start, where),
        width=int(entry.get("width", element.where.stop - element.where.start)),
        codes=read_pairs(entry),
        pattern=entry.get("pattern", ""),
        unknown_digit=entry.get("unknown digit", ""),
    )
    for position in element.targets.values():
        for old, new in element.codes.items():
            code = position.codes.get(new)
            is_valid = new == NO_EQUIVALENT or not new.strip("|") or (code and not code.obsolete)
            if len(old) != element.width or not is_valid:
                raise TableError(
                    f"{where}: `{old}: {new}` must pair a code of {element.width} characters "
                    f"with one that is valid in MARC 21 {entry['to']}."
                )
    return element


def _targets(entry: Mapping[str, Any], start: str, where: str) -> dict[str, Position]:
    tag, _, key = entry.get("to", "").partition("/")
    layouts: dict[str, Layout | None] = {"": None}
    if tag == LEADER_TAG:
        layouts = {"": leader_layout()}
    elif tag == "007":
        layouts = {"": layout_007(start[:1])}
    elif tag == "008":
        names = entry.get("for", " ".join(Material)).split()
        layouts = {
            name: layout_008(Material(name)) if name in set(Material) else None for name in names
        }
    targets = {}
    for name, layout in layouts.items():
        found = [each for each in (layout.positions if layout else ()) if each.key == key]
        if not found:
            raise TableError(f"{where}: to: `{tag}/{key}` is no element of MARC 21 {name}.")
        targets[name] = found[0]
    return targets
