"""What belongs to the catalogue that a record came from: its number, its codes, its own fields."""

import re

from profiles.adapt.work import Work, setting
from profiles.fields import field_specs
from profiles.identity import Library
from profiles.material import is_series, is_upper_level
from profiles.record import Field, Record, control_field, data_field

_HOLDINGS = re.compile(r"84[1-5]|85[0-5]|86[3-8]|87[6-8]")
_OCLC_NUMBER = re.compile(r"oc[mn]\d+|on\d{10}")
_PHYSICAL_CODES = {"a": "ta", "t": "ta", "c": "qu", "d": "qu"}


def is_own(record: Record, library: Library) -> bool:
    """Whether the record was made in the library or has been taken over already."""
    if numbered_by := record.control("003").strip():
        return numbered_by == library.code
    # A number is its first agency's; a record without one is the last agency's.
    return record.select("040$a" if record.control("001") else "040$ad")[-1:] == [library.code]


def take_over(work: Work) -> None:
    _name_the_library(work)
    _move_control_number(work)
    work.remove(_is_local, "removed_local")
    work.set_position("008/39", "d", "copied")
    if level := setting("encoding_levels").get(work.record.value("LDR/17")):
        work.set_position("LDR/17", level.replace("^", " "), "recoded")
    work.set_position("LDR/18", "i", "recoded")
    _add_physical_code(work)


def remove_unused_fields(work: Work) -> None:
    tags = {tag for tag, removed in setting("remove").items() if removed == "yes"}
    work.remove(lambda field: field.tag in tags, "removed_unused")


def _is_local(field: Field) -> bool:
    spec = field_specs().get(field.tag)
    if spec is None or field.tag == "005" or _HOLDINGS.fullmatch(field.tag):
        return True
    if field.tag == "042":
        return "croatica" not in field.values("a")
    return spec.local and not spec.obsolete


def _name_the_library(work: Work) -> None:
    code, old = work.library.code, work.data_fields("040")[:1]
    source = old[0] if old else Field("040")
    original = source.get("a").strip() or work.record.control("003").strip() or code
    modifiers = [*source.values("a")[1:], *source.values("d")]
    subfields = [
        ("a", original),
        ("b", "hrv"),
        ("c", source.get("c").strip() or code),
        *(("d", each) for each in modifiers),
        *([] if modifiers[-1:] == [code] else [("d", code)]),
        ("e", "ppiak"),
        *(each for each in source.subfields if each.code not in tuple("abcde")),
    ]
    if old:
        work.replace(old, data_field("040", "  ", subfields), "agency")
    else:
        work.add(data_field("040", "  ", subfields))


def _move_control_number(work: Work) -> None:
    code = work.record.control("003").strip()
    for field in work.record.all("001"):
        number = field.data.strip()
        agency = code or ("OCoLC" if _OCLC_NUMBER.fullmatch(number) else "")
        value = f"({agency}){number}" if agency and not number.startswith("(") else number
        if number and value not in work.record.select("035$a"):
            work.replace([field], data_field("035", "  ", [("a", value)]), "number_moved")
    work.remove(lambda field: field.tag in ("001", "003"), "removed_local")


def _add_physical_code(work: Work) -> None:
    record = work.record
    data = _PHYSICAL_CODES.get(record.leader[6:7])
    ordinary_print = record.value("008/23") == " " and not record.first("007")
    if data and ordinary_print and not (is_series(record) or is_upper_level(record)):
        work.add(control_field("007", data))
