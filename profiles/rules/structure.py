"""Tags, indicators and subfield codes, against the field table."""

from collections.abc import Iterator

from profiles import tables
from profiles.fields import field_specs
from profiles.links import LINK_TAGS
from profiles.record import LEADER_TAG
from profiles.rules.advice import TEXTS, choose_from, phrase, shown
from profiles.rules.checks import Fault, Located, Shape, fault, record_check, shape_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_indicator
from profiles.specs import FieldSpec

MAIN_ENTRIES = ("100", "110", "111", "130")

# These hold another field, with that field's indicators or subfields.
_CONTAINERS = ("880", "886")
# A rule of their own says more about these indicators than "not used".
_EXPLAINED_ELSEWHERE = {
    *(("028", 2), ("080", 1), ("856", 2)),
    *((tag, number) for tag in LINK_TAGS for number in (1, 2)),
}


@shape_check()
def against_the_table(shape: Shape) -> Iterator[Fault]:
    spec = field_specs().get(shape.tag)
    if spec is None or shape.tag == LEADER_TAG:
        yield fault("tag-unknown")
        return
    if spec.local and spec.usage:
        return
    if len(shape.indicators) != len(spec.indicators):
        yield fault("field-form", form=TEXTS["data_field" if spec.indicators else "control_field"])
        return
    used = bool(spec.usage & shape.kind.scopes)
    if not used:
        advice = phrase("use_instead", tag=spec.instead) if spec.instead else TEXTS["remove_it"]
        yield fault("field-unused", label=spec.label, advice=advice)
    if not spec.local and shape.tag not in _CONTAINERS:
        yield from _indicators(shape, spec, used)
        yield from _subfields(shape, spec, used)


def _indicators(shape: Shape, spec: FieldSpec, field_is_used: bool) -> Iterator[Fault]:
    for number, (value, indicator) in enumerate(
        zip(shape.indicators, spec.indicators, strict=True), 1
    ):
        current = [code for code in indicator.codes.values() if not code.obsolete]
        used = [code.code for code in current if code.usage & shape.kind.scopes]
        if value not in indicator.codes:
            rule = "indicator-invalid"
        elif value in used or not field_is_used or (shape.tag, number) in _EXPLAINED_ELSEWHERE:
            continue
        else:
            rule = "indicator-unused"
        undefined = [code.code for code in current] == [" "]
        yield fault(
            rule,
            position=f"ind{number}",
            repair=set_indicator(number, " ") if undefined else None,
            indicator=TEXTS[f"ind{number}"],
            value=shown(value),
            advice=choose_from(used or [code.code for code in current]),
        )


def _subfields(shape: Shape, spec: FieldSpec, field_is_used: bool) -> Iterator[Fault]:
    seen = set()
    for index, code in enumerate(shape.codes):
        subfield = spec.subfields.get(code)
        if subfield is None:
            yield fault("subfield-invalid", index)
        elif code in seen:
            if not subfield.repeatable:
                yield fault("subfield-repeated", index, label=subfield.label)
        elif field_is_used and not subfield.usage & shape.kind.scopes:
            yield fault("subfield-unused", index, label=subfield.label)
        seen.add(code)


@tables.derived
def _unrepeatable(continuing: bool) -> frozenset[str]:
    specs = field_specs().values()
    tags = {spec.tag for spec in specs if not spec.repeatable and not spec.local} | {"250"}
    return frozenset(tags - set(MAIN_ENTRIES) if continuing else tags - set(MAIN_ENTRIES) | {"260"})


@record_check()
def repeated_fields(facts: Facts) -> Iterator[Located]:
    unrepeatable = _unrepeatable("continuing" in facts.kind.scopes)
    for tag, indexes in facts.indexes.items():
        if len(indexes) > 1 and tag in unrepeatable:
            for index in indexes[1:]:
                yield tag, index, fault("field-repeated")
    entries = [index for tag in MAIN_ENTRIES for index in facts.indexes.get(tag, ())]
    for index in sorted(entries)[1:]:
        yield facts.record.fields[index].tag, index, fault("main-entry-repeated")
