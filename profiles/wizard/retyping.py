"""Turning a record into another kind of thing, without losing what was entered."""

from profiles import positions
from profiles.material import material_of
from profiles.punctuation import punctuate, split_mark, without_stop
from profiles.record import Field, Record, Subfield, overwrite
from profiles.specs import Position
from profiles.wizard.derivations import with_position
from profiles.wizard.steps import Kind

_OWN_POSITIONS = slice(18, 35)
_TYPE_AND_LEVEL = ("LDR/06", "LDR/07", "LDR/19")
# These follow the item's country and title rather than its kind.
_NOT_OF_THE_KIND = ("008", "042", "044", "245")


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
    return _with_medium(result, old.template.value("245$h"), new.template.value("245$h"))


def _with_codes(record: Record, before: Record, old: Record, new: Record) -> Record:
    same_material = material_of(before) is material_of(old) is material_of(new)
    for position in positions.layout_008(material_of(new)).positions:
        selector = f"008/{position.key}"
        if not _OWN_POSITIONS.start <= position.start < _OWN_POSITIONS.stop:
            continue
        if same_material:
            follows = old.value(selector) != new.value(selector)
        else:
            follows = not _was_chosen(position, record.value(selector), old)
        if follows:
            record = with_position(record, selector, new.value(selector))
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
