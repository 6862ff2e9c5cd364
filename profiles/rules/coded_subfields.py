"""Subfields that hold a code from one of the MARC lists."""

import re
from collections.abc import Iterator, Mapping
from functools import partial

from profiles.codes import code_list, marc_country
from profiles.fields import field_specs
from profiles.record import Field, Subfield
from profiles.rules.advice import TEXTS, change_to, quoted
from profiles.rules.checks import Fault, FieldCheck, Repair, Shape, fault, field_check, planner
from profiles.rules.facts import Facts
from profiles.rules.fixed_fields import MISTAKEN_COUNTRIES, certain_successor
from profiles.rules.repairs import set_value
from profiles.specs import Code

# With second indicator 7, these take their codes from another list, named in $2.
_OTHER_SOURCE = ("041", "047", "048")
_PERFORMER = re.compile(r"([a-z]{2})([0-9]{2})?")
_AREA_LENGTH = 7


@planner()
def coded_subfields(shape: Shape) -> FieldCheck | None:
    spec = field_specs().get(shape.tag)
    if spec is None or (shape.tag in _OTHER_SOURCE and shape.indicators[1:] == "7"):
        return None
    coded = [
        (index, name, code_list(name))
        for index, code in enumerate(shape.codes)
        if code in spec.subfields and (name := spec.subfields[code].code_list)
    ]
    return partial(_check, coded) if coded else None


def _check(
    coded: list[tuple[int, str, Mapping[str, Code]]], field: Field, facts: Facts
) -> Iterator[Fault]:
    for index, name, codes in coded:
        value = field.subfields[index].value
        known = codes.get(value)
        if known and not known.obsolete and known.usage & facts.kind.scopes:
            continue
        # A final full stop here is the punctuation rules' to report.
        if index == len(field.subfields) - 1 and field.tag < "130":
            value = value.removesuffix(".")
        if value.strip() and (found := _judge(index, name, codes, value, facts)):
            yield found


def _judge(
    index: int, name: str, codes: Mapping[str, Code], value: str, facts: Facts
) -> Fault | None:
    if name == "relators" and "://" in value:
        return None
    tidy = value.strip(" .,:;").lower()
    key = tidy = tidy.ljust(_AREA_LENGTH, "-")[:_AREA_LENGTH] if _is_area(name, tidy) else tidy
    if name == "instruments":
        if not (match := _PERFORMER.fullmatch(tidy)):
            return fault("performer-code-form", index, value=quoted(value))
        key = match[1]
    known = codes.get(key)
    if known is None:
        return _unknown(index, name, codes, value, tidy)
    if tidy != value:
        repair = set_value(index, tidy)
        return fault("listed-code-form", index, repair=repair, value=quoted(value), right=tidy)
    if known.obsolete:
        successor = certain_successor(name, known)
        right = successor and successor + tidy[len(key) :]
        return _replaceable("listed-code-obsolete", index, name, value, right)
    if not known.usage & facts.kind.scopes:
        return _replaceable("listed-code-unused", index, name, value, "")
    return None


def _is_area(name: str, code: str) -> bool:
    return name == "areas" and bool(code) and len(code.rstrip("-")) <= _AREA_LENGTH


def _unknown(index: int, name: str, codes: Mapping[str, Code], value: str, tidy: str) -> Fault:
    run = [tidy[start : start + 3] for start in range(0, len(tidy), 3)]
    if name == "languages" and len(run) > 1 and all(each in codes for each in run):
        return fault("languages-run-together", index, repair=_split(index, run), value=tidy)
    right = MISTAKEN_COUNTRIES.get(tidy, "") if name == "countries" else ""
    return _replaceable("listed-code-unknown", index, name, value, right)


def _replaceable(rule: str, index: int, name: str, value: str, right: str) -> Fault:
    return fault(
        rule,
        index,
        repair=set_value(index, right) if right else None,
        value=quoted(value),
        list=TEXTS[name],
        advice=change_to(right) if right else TEXTS["choose_from_list"],
    )


def _split(index: int, values: list[str]) -> Repair:
    def repair(field: Field) -> Field:
        pieces = [Subfield(field.subfields[index].code, value) for value in values]
        return field.with_subfields(
            (*field.subfields[:index], *pieces, *field.subfields[index + 1 :])
        )

    return repair


@field_check("044", having="c")
def iso_country(field: Field, facts: Facts) -> Iterator[Fault]:
    for index, (code, value) in enumerate(field.subfields):
        bare = value.strip().removesuffix(".")
        if code != "c" or bare in ("hr", "") or re.fullmatch("[A-Z]{3}", bare):
            continue
        is_iso = bool(marc_country(bare.partition("-")[0]))
        if not is_iso or not bare.islower():
            repair = set_value(index, bare.lower()) if is_iso and bare.isupper() else None
            yield fault("iso-country", index, repair=repair, value=quoted(value))
