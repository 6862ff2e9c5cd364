"""The leader, 006, 007 and 008, from the record label and the coded fields."""

import re
from collections.abc import Iterator

from cataloging.unimarc import general_data
from cataloging.unimarc.position_maps import NO_EQUIVALENT, Element, Group, position_maps
from cataloging.unimarc.source import UNCODED, Piece, Source, SourceField
from profiles.material import Material, is_serial, material_of
from profiles.positions import layout_007, layout_008
from profiles.record import LEADER_TAG, Field, Record, control_field, data_field, overwrite, span
from profiles.specs import Layout, Position
from profiles.tables import derived

FILL = "|"

# A coded field that describes a second aspect of the item gives a 006 of this form.
_ASPECTS = {"110": (Material.CONTINUING, "s"), "135": (Material.COMPUTER_FILE, "m")}
_OF_MATERIAL = span("18-34")
# Lengths, addresses and counts, which the writer works out anew.
_STRUCTURAL = (span("00-04"), span("10-16"), span("20-23"))
_HIERARCHY = span("08")
_REGULAR_PRINT = "ta"
# The codes of 007/01 for a disc, tape or card.
_CARRIERS = frozenset("abcdefhjkmo")


class Sheet:
    """One fixed field as it is filled in."""

    def __init__(self, data: str) -> None:
        self.data = data
        self._codes: dict[str, list[str]] = {}

    def put(self, position: Position, code: str) -> bool:
        """Whether there was room. A blank gives way to any code, and a fill character to both."""
        if not code.strip(FILL):
            return True
        codes = self._codes.setdefault(position.key, [])
        if code.strip() and code not in codes:
            if len(codes) == (position.stop - position.start if position.multiple else 1):
                return False
            codes.append(code)
        self.data = overwrite(self.data, span(position.key), "".join(codes))
        return True


def fixed_fields(source: Source, made: Record) -> Record:
    """The leader and the fixed fields. `made` holds the data fields, which 008 must agree with."""
    leader = _leader(source)
    own = material_of(Record(leader))
    sheets = {str(own): Sheet(_uncoded_008(own))}
    for tag, (material, form) in _ASPECTS.items():
        if source.all(tag) and (form != "s" or leader[7] in "is"):
            sheets.setdefault(material, Sheet(_uncoded_008(material)))
    physical: dict[tuple[str, int], Sheet] = {}
    for group, field, turn in _coded_fields(source):
        if group.start:
            sheet = physical.setdefault((group.start[0], turn), Sheet(_uncoded_007(group.start)))
            _apply(group, field, "007", {"": sheet})
        _apply(group, field, "008", sheets)
    if not physical and is_serial(Record(leader)):
        physical["t", 0] = Sheet(_REGULAR_PRINT)
    for name, sheet in sheets.items():
        sheet.data = general_data.of_material(source, Material(name), sheet.data)
    _code_electronic_form(source, sheets, [sheet.data for sheet in physical.values()])
    forms = dict(_ASPECTS.values())
    fields = [control_field("008", general_data.common(source, made, sheets.pop(own).data))]
    for name, sheet in sheets.items():
        fields.append(control_field("006", forms[Material(name)] + sheet.data[_OF_MATERIAL]))
    fields += (control_field("007", sheet.data) for sheet in physical.values())
    return Record(leader, (*fields, *_hierarchy(source.leader)))


def _code_electronic_form(source: Source, sheets: dict[str, Sheet], physical: list[str]) -> None:
    """106 cannot say online or on a carrier, but 135 does. Beside print, 135 is of a companion."""
    carriers = {data[1] for data in physical if data[0] == "c"}
    form = "o" if carriers == {"r"} else "q" if carriers and carriers <= _CARRIERS else ""
    is_electronic = source.record.leader[6:7] == "l" or source.record.value("106$a") == "s"
    is_unstated = source.record.value("106$a") in ("", "z") and not source.all("215")
    if not form or not (is_electronic or (form == "o" and is_unstated)):
        return
    for name, sheet in sheets.items():
        where = span("29" if name in (Material.MAP, Material.VISUAL) else "23")
        if sheet.data[where] in " s|":
            sheet.data = overwrite(sheet.data, where, form)


def _leader(source: Source) -> str:
    label, *_ = position_maps().groups
    sheet = Sheet(position_maps().leader)
    # The type of continuing resource overrules the label's level, so it is read first.
    for group, field, _ in _coded_fields(source):
        _apply(group, field, LEADER_TAG, {"": sheet})
    for element in label.elements:
        _convert(source.leader, element, {"": sheet})
    if sheet.data[7] == "i":
        source.leader.take_span(span("07"))
    for where in _STRUCTURAL:
        source.leader.take_span(where)
    return sheet.data


def _hierarchy(label: Piece) -> list[Field]:
    """MARC 21 has no place for the hierarchical level, so 886 keeps the whole label."""
    if label.raw[_HIERARCHY] not in ("0", "1", "2"):
        return []
    label.take_span(_HIERARCHY)
    return [data_field("886", "0 ", [("2", "unimarc"), ("b", label.raw)])]


def _coded_fields(source: Source) -> Iterator[tuple[Group, SourceField, int]]:
    """Each group with each field that it applies to, and which occurrence that field is."""
    for group in position_maps().groups[1:]:
        for turn, field in enumerate(source.all(group.tag)):
            if group.condition:
                element, value = group.condition
                piece = field.first(element.code)
                if not piece or piece.raw[element.where] != value:
                    continue
                piece.take_span(element.where)
            if any(piece.text for piece in field.pieces):
                yield group, field, turn


def _apply(group: Group, field: SourceField, tag: str, sheets: dict[str, Sheet]) -> None:
    for element in group.elements:
        if element.tag in (tag, "") and (piece := field.first(element.code)):
            _convert(piece, element, sheets)


def _convert(piece: Piece, element: Element, sheets: dict[str, Sheet]) -> None:
    if not element.tag:
        piece.refuse_span(element.where, "excluded")
        return
    targets = [(sheets[name], each) for name, each in element.targets.items() if name in sheets]
    if not targets:
        piece.partly.setdefault((element.where.start, element.where.stop), "other_material")
        return
    for start in range(element.where.start, element.where.stop, element.width):
        where = slice(start, start + element.width)
        code = _code(piece.raw[where], element, targets[0][1])
        if code == NO_EQUIVALENT:
            piece.refuse_span(where, "unknown_code")
        elif all([sheet.put(position, code) for sheet, position in targets]):  # noqa: C419
            piece.take_span(where)
        else:
            piece.refuse_span(where, "no_room")


def _code(value: str, element: Element, position: Position) -> str:
    if element.pattern and re.fullmatch(element.pattern, value):
        return re.sub("[u ]", element.unknown_digit, value) if element.unknown_digit else value
    if value.strip(UNCODED):
        return element.codes.get(value.lower(), NO_EQUIVALENT)
    if not value or FILL in value:
        return FILL
    blank = " " * len(value)
    return element.codes.get(blank, blank if blank in position.codes else FILL)


def _uncoded(layout: Layout) -> str:
    """Fill characters, but blanks where MARC 21 defines nothing."""
    return "".join(
        (" " if _is_undefined(each) else FILL) * (each.stop - each.start)
        for each in layout.positions
    )


def _is_undefined(position: Position) -> bool:
    current = [code.code for code in position.codes.values() if not code.obsolete]
    return any(map(str.isspace, current)) and not "".join(current).strip(" |")


@derived
def _uncoded_008(material: Material) -> str:
    data = _uncoded(layout_008(material))
    for targets, value in position_maps().defaults:
        if material in targets:
            data = overwrite(data, span(targets[material].key), value)
    return data


@derived
def _uncoded_007(start: str) -> str:
    layout = layout_007(start[0])
    return start + (_uncoded(layout)[len(start) :] if layout else "")
