"""Turning a record into another kind of thing, without losing what was entered."""

from collections.abc import Iterator

from profiles import positions
from profiles.material import Material, material_of
from profiles.punctuation import punctuate, split_mark, strip, without_stop
from profiles.record import Field, Record, Subfield, overwrite
from profiles.specs import Position
from profiles.text import texts
from profiles.wizard import tidying
from profiles.wizard.assumptions import Assumption
from profiles.wizard.derivations import with_position
from profiles.wizard.steps import Kind
from profiles.wizard.wording import wording

_OWN_POSITIONS = slice(18, 35)
_TYPE_AND_LEVEL = ("LDR/06", "LDR/07", "LDR/19")
# These follow the item's country and title rather than its kind.
_NOT_OF_THE_KIND = ("008", "042", "044", "245")
# A code stays, whatever the kind, while the record has a field that bears it out.
_BORNE_OUT = {("008/24-27", "m"): ("502",), ("008/29", "1"): ("111", "711")}
# What belongs to one form of a publication, and seldom to both the printed and the online one.
_OF_ONE_FORM = ("020$a", "022$a", "260$f", "300$e", "852$j")


def material_codes(before: Record, after: Record) -> Record:
    """008/18-34 mean something else in each material, so a new type of record starts them anew.

    A code stays where the new material has the same position, as most have the form of item.
    """
    old, new = (positions.layout_008(material_of(each)) for each in (before, after))
    data = after.control("008")
    if old.kind == new.kind or len(data) != old.length:
        return after
    known = {each.label: data[each.start : each.stop] for each in old.positions if each.asked}
    fresh = positions.default_data(new)
    for position in new.positions:
        if (code := known.get(position.label, "")) in position.codes:
            fresh = overwrite(fresh, slice(position.start, position.stop), code)
    return with_position(after, "008/18-34", fresh[_OWN_POSITIONS])


def as_kind(record: Record, old: Kind, new: Kind) -> Record:
    """Swaps what the old kind began with for what the new one does. What was typed stays."""
    if old is new:
        return record
    result = record
    for selector in _TYPE_AND_LEVEL:
        result = with_position(result, selector, new.template.value(selector))
    if record.value("LDR/17") == old.template.value("LDR/17"):
        result = with_position(result, "LDR/17", new.template.value("LDR/17"))
    result = _with_codes(material_codes(record, result), record, old.template, new.template)
    result = _with_fields(result, old.template, new.template)
    if _is_online(old) != _is_online(new):
        result = _put_online(result) if _is_online(new) else _taken_offline(result)
    return _with_medium(result, old.template.value("245$h"), new.template.value("245$h"))


def left_to_check(record: Record, old: Kind, new: Kind) -> Iterator[Assumption]:
    """What `as_kind` kept in the record, though it may be true only of the earlier form."""
    for selector in _OF_ONE_FORM if _is_online(old) != _is_online(new) else ():
        for value in record.select(selector):
            text = split_mark(value)[0].strip("()")
            yield Assumption(selector, text, texts(__file__, "kinds")["of_other_form"](value=text))


def _is_online(kind: Kind) -> bool:
    return kind.template.value("008/23") == "o" or "cr" in kind.template.select("007/00-01")


def _put_online(record: Record) -> Record:
    """The size and the carrier go, and the pages are those of an online resource."""
    record = record.without(lambda x: x.tag == "007" and x.data[:1] in "tvc" and x.data[:2] != "cr")
    extent = strip(record.first("300") or Field("300"), record).get("a")
    if extent and not extent.startswith(wording().online_extent):
        is_counted = extent[0].isdecimal() or material_of(record) is Material.BOOK
        extent = f"{wording().online_extent} ({unbracketed(extent)})" if is_counted else extent
    record = with_extent(record, {"a": extent, "c": ""})
    addresses = [each for each in record.all("856") if each.indicators == "41"]
    return _with_relation(record, "41", "40") if len(addresses) == 1 else record


def unbracketed(extent: str) -> str:
    """`1 partitura (13 str.)` goes in brackets itself, and a disc leaves only its running time."""
    opening, _, rest = extent.partition(" (")
    inner = rest.removesuffix(")").split(") (")
    if "disk" in opening or "kaset" in opening:
        return ", ".join(each for each in inner if each[:1].isdecimal())
    return ", ".join(filter(None, [opening, *inner]))


def _taken_offline(record: Record) -> Record:
    """The address stays, as that of the online version. Its DOI is not this item's."""
    own = [tidying.doi(each.get("u")) for each in record.all("856") if each.indicators == "40"]

    def is_of_online(field: Field) -> bool:
        return (
            (field.tag, field.data[:2]) == ("007", "cr")
            or (field.tag, field.data[:1], field.data[6:7]) == ("006", "m", "o")
            or (field.tag == "538" and field.get("a").startswith("Pristup"))
            or (field.tag == "024" and field.get("a") in own)
        )

    record = _with_relation(record.without(is_of_online), "40", "41")
    extent = strip(record.first("300") or Field("300"), record).get("a")
    if not extent.startswith(wording().online_extent):
        return record
    pages = extent.removeprefix(wording().online_extent).strip()
    return with_extent(record, {"a": tidying.unenclosed(pages, "()")})


def _with_relation(record: Record, old: str, new: str) -> Record:
    fields = (
        each._replace(indicators=new) if (each.tag, each.indicators) == ("856", old) else each
        for each in record.fields
    )
    return record._replace(fields=tuple(fields))


def with_extent(record: Record, values: dict[str, str]) -> Record:
    """Sets or removes subfields that the first 300 has."""
    if not (field := record.first("300")) or field.is_control:
        return record
    bare = strip(field, record)
    pairs = [(code, values.get(code, x).removesuffix(" ()")) for code, x in bare.subfields]
    changed = bare.with_subfields(pair for pair in pairs if pair[1])
    if changed == bare:
        return record
    fields = [punctuate(changed, record)] if changed.subfields else []
    return record.replace(record.fields.index(field), *fields)


def _with_codes(record: Record, before: Record, old: Record, new: Record) -> Record:
    same_material = material_of(before) is material_of(old) is material_of(new)
    for position in positions.layout_008(material_of(new)).positions:
        selector = f"008/{position.key}"
        if not _OWN_POSITIONS.start <= position.start < _OWN_POSITIONS.stop:
            continue
        present, was, wanted = (each.value(selector) for each in (record, old, new))
        if not same_material:
            if not _was_chosen(position, present, old):
                record = with_position(record, selector, wanted)
        elif was != wanted:
            kept = {x for x in present if record.first(*_BORNE_OUT.get((selector, x), ()))}
            if position.multiple:
                codes = (set(present) - set(was) | set(wanted) | kept) - set(" |")
                room = sorted(codes, key=lambda code: code not in wanted)[: len(present)]
                wanted = "".join(sorted(room)) or wanted
            elif kept or (selector == "008/28" and was == " " != present):
                wanted = present
            record = with_position(record, selector, wanted)
    return record


def _was_chosen(position: Position, code: str, template: Record) -> bool:
    """Whether a code that came over from another material is the cataloguer's own."""
    former = positions.layout_008(material_of(template)).positions
    given = (template.value(f"008/{each.key}") for each in former if each.label == position.label)
    return code not in (position.default, *given)


def _with_fields(record: Record, old: Record, new: Record) -> Record:
    def own(template: Record, other: Record) -> list[Field]:
        fields = (each for each in template.fields if each.tag not in _NOT_OF_THE_KIND)
        return [each for each in fields if each not in other.fields]

    going = own(old, new)
    record = record.without(lambda field: field in going)
    return record.add(*(each for each in own(new, old) if not _is_said(each, record)))


def _is_said(field: Field, record: Record) -> bool:
    if field.is_control:
        return any(data[:1] == field.data[:1] for data in record.select(field.tag))
    return field in record.fields if field.tag == "500" else bool(record.first(field.tag))


def _with_medium(record: Record, old: str, new: str) -> Record:
    """The general material designation follows the title proper and takes over its mark."""
    title = record.first("245")
    if old == new or (title and title.is_control):
        return record
    subfields = list(title.subfields) if title else []
    if (at := next((n for n, each in enumerate(subfields) if each.code == "h"), None)) is None:
        at = next((n for n, each in enumerate(subfields) if each.code in "bc"), len(subfields))
        ending = split_mark(subfields[at - 1].value)[1] if at else ""
    else:
        ending = subfields.pop(at).value.partition("]")[2].removesuffix(".")
    if at:
        code, value = subfields[at - 1]
        text = without_stop(split_mark(value)[0])
        subfields[at - 1] = Subfield(code, text if new else text + ending)
    if new:
        subfields.insert(at, Subfield("h", new.removesuffix(".") + ending))
    field = punctuate((title or Field("245", "00")).with_subfields(subfields), record)
    fields = [field] if subfields else []
    return record.replace(record.fields.index(title), *fields) if title else record.add(*fields)
