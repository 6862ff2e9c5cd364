"""What belongs to the catalogue that a record came from: its number, its codes, its own fields."""

import re

from profiles.adapt.work import TEXTS, Work, setting
from profiles.fields import field_specs
from profiles.identity import Library
from profiles.links import LINK_TAGS, parse_w
from profiles.material import is_series, is_upper_level
from profiles.record import Field, Record, control_field, data_field

_HOLDINGS = re.compile(r"84[1-5]|85[0-5]|86[3-8]|87[6-8]")
_OCLC_NUMBER = re.compile(r"oc[mn]\d+|on\d{10}")
_PHYSICAL_CODES = {"a": "ta", "t": "ta", "c": "qu", "d": "qu"}


def is_own(record: Record, library: Library) -> bool:
    """Whether the record was made in the library or has been taken over already."""
    if numbered_by := record.control("003").strip():
        return _present_code(numbered_by, library) == library.code
    last = _agencies(record, "a", "c", "d")[-1:]
    if last and _present_code(last[0], library) != last[0]:
        return True
    # A number is its first agency's; a record without one is the last agency's.
    named = _agencies(record, "a") if record.control("001") else _agencies(record, "a", "d")
    return [_present_code(each, library) for each in named[-1:]] == [library.code]


def _agencies(record: Record, *codes: str) -> list[str]:
    subfields = (each for field in record.all("040") for each in field.subfields)
    return [value.strip() for code, value in subfields if code in codes]


def _present_code(code: str, library: Library) -> str:
    """The library's code for one of its former ones. Any other stays as it is."""
    former = (old for old, new in setting("former_codes").items() if new == library.code)
    return library.code if code.strip().casefold() in map(str.casefold, former) else code


def bring_up_to_date(work: Work) -> None:
    """Gives an own record from before the library's present code what it now has to have."""
    library = work.library
    for old in work.data_fields("040")[:1]:
        new = old.with_subfields(
            (code, _present_code(value, library) if code in "acd" else value)
            for code, value in old.subfields
        )
        # A copy that has been taken over tells its history in the codes of the time.
        if new != old and library.code not in old.values("d"):
            usual = (("b", "hrv"), ("c", library.code), ("e", "ppiak"))
            subfields = [*new.subfields, *(each for each in usual if not new.has(each[0]))]
            work.replace([old], new.with_subfields(sorted(subfields, key=lambda each: each[0])))
            if new.get("a") == library.code:
                work.set_position("008/39", library.cataloguing_source, "recoded")
            _add_physical_code(work)


def take_over(work: Work) -> None:
    _name_the_library(work)
    _name_the_agency_in_links(work)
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
    # Without its mark, a deleted record would come back to life.
    if (field.tag, field.get("a")) in (("DEL", "Y"), ("STA", "DELETED")):
        return False
    spec = field_specs().get(field.tag)
    if spec is None or field.tag == "005" or _HOLDINGS.fullmatch(field.tag):
        return True
    if field.tag == "042":
        return "croatica" not in field.values("a")
    return spec.local and not spec.obsolete


def _name_the_library(work: Work) -> None:
    code, old = work.library.code, work.data_fields("040")[:1]
    source = old[0] if old else Field("040")
    original = source.get("a").strip()
    modifiers = [*source.values("a")[1:], *source.values("d")]
    subfields = [
        *([("a", original)] if original else []),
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
    if not original:
        work.changes.append(TEXTS["no_original_agency"]())


def _name_the_agency_in_links(work: Work) -> None:
    """Once 003 is gone, a bare number in $w would pass for one of the library's own."""
    agency = work.record.control("003").strip()
    for field in work.data_fields(*LINK_TAGS) if agency else ():
        subfields = (
            (code, f"({agency}){value.strip()}" if code == "w" and _is_bare(value) else value)
            for code, value in field.subfields
        )
        work.replace([field], field.with_subfields(subfields))


def _is_bare(number: str) -> bool:
    target = parse_w(number)
    return bool(target and not target.code and number.strip().isalnum())


def _move_control_number(work: Work) -> None:
    for field in work.record.all("001"):
        number = field.data.strip()
        agency = _agency_of(number, work.record)
        if agency or number.startswith("("):
            value = number if number.startswith("(") else f"({agency}){number}"
            if number and value not in work.record.select("035$a"):
                work.replace([field], data_field("035", "  ", [("a", value)]), "number_moved")
        elif number:
            # 035 $a needs an agency, and $9 is where NSK keeps an old number.
            kept = data_field("035", "  ", [("9", number)])
            work.record = work.record.without(kept.__eq__)
            work.replace([field], kept, "number_without_agency")
    work.remove(lambda field: field.tag in ("001", "003"), "removed_local")


def _agency_of(number: str, record: Record) -> str:
    """Whose number it is, if the record shows. 040 names who catalogued, not who numbered."""
    if code := record.control("003").strip():
        return code
    if _OCLC_NUMBER.fullmatch(number):
        return "OCoLC"
    if number in map(str.strip, record.select("010$a")):
        return "DLC"
    named = (each for each in map(parse_w, record.select("035$a")) if each and each.code)
    return next((each.code for each in named if each.number == number), "")


def _add_physical_code(work: Work) -> None:
    record = work.record
    data = _PHYSICAL_CODES.get(record.leader[6:7])
    ordinary_print = record.value("008/23") == " " and not record.first("007")
    # A blank in 008/23 is often only a default, which the description contradicts.
    other_form = record.select("245$h") or record.first("006", "533")
    if (
        data
        and ordinary_print
        and not other_form
        and not (is_series(record) or is_upper_level(record))
    ):
        work.add(control_field("007", data))
