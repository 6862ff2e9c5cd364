"""Fields and subfields that a record must have, and those that its level rules out."""

from collections.abc import Iterator

from profiles.fields import field_specs
from profiles.material import Material, counts_volumes, is_lower_level
from profiles.rules.checks import Fault, Located, Shape, fault, record_check, shape_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import remove_field

_ALWAYS = ("008", "040", "245")
_SUBFIELDS = {"040": "abce", "245": "a", "856": "u"}
_MANUSCRIPTS = ("d", "f", "t")
_PARTS = ("a", "b", "d")
# The categories of 007 that fit each Leader/06. Electronic resources and microforms fit all.
_CATEGORIES = {
    **dict.fromkeys("at", "t"),
    **dict.fromkeys("cd", "q"),
    **dict.fromkeys("ij", "s"),
    **dict.fromkeys("ef", "adr"),
    "g": "gmv",
    "k": "k",
    "m": "c",
}


@shape_check(*_SUBFIELDS)
def subfields(shape: Shape) -> Iterator[Fault]:
    for code in _SUBFIELDS[shape.tag]:
        if code not in shape.codes:
            label = field_specs()[shape.tag].subfields[code].label
            yield fault("subfield-required", code=code, label=label)


@shape_check("100")
def relator(shape: Shape) -> Iterator[Fault]:
    if "4" not in shape.codes:
        yield fault("relator-required", code="4")


@record_check()
def fields(facts: Facts) -> Iterator[Located]:
    kind, present = facts.kind, facts.indexes
    for tag in _ALWAYS:
        if tag not in present:
            yield tag, None, fault("field-required", label=field_specs()[tag].label)
    if kind.serial and not kind.series and "310" not in present:
        yield "310", None, fault("frequency-required")
    if "502" not in present and _is_thesis(facts):
        yield "502", None, fault("thesis-note-required")
    if "520" not in present and (kind.level == "c" or (kind.level == "i" and facts.online)):
        yield "520", None, fault("summary-required")
    if kind.level in ("a", "d") and "773" not in present:
        yield "773", None, fault("host-link-required")
    if is_lower_level(facts.record) and "774" not in present:
        yield "774", None, fault("set-link-required")


def _is_thesis(facts: Facts) -> bool:
    return facts.kind.material is Material.BOOK and "m" in facts.fixed[24:28]


@record_check(lambda kind: kind.type not in _MANUSCRIPTS and kind.level not in _PARTS)
def imprint(facts: Facts) -> Iterator[Located]:
    if is_lower_level(facts.record):
        return
    index = facts.index("260")
    if index is None:
        # A link up to a set shows that it is Leader/19 which is wrong, and that has its own rule.
        if facts.kind.upper_level or not any(link.has("w") for link in facts.all("774")):
            yield "260", None, fault("imprint-required")
        return
    codes = [code for field in facts.all("260") for code, _ in field.subfields]
    start_unknown = "continuing" in facts.kind.scopes and not facts.fixed[7:11].isdigit()
    if "c" not in codes and not start_unknown:
        yield "260", index, fault("imprint-date-required", code="c")
    unpublished = facts.kind.level == "c" or "502" in facts.indexes or _is_thesis(facts)
    for code, unknown in (("a", "[S. l.]"), ("b", "[s. n.]")):
        if code not in codes and not unpublished:
            yield "260", index, fault("imprint-incomplete", code=code, unknown=unknown)


@record_check()
def physical_codes(facts: Facts) -> Iterator[Located]:
    kind, found = facts.kind, facts.numbered("007")
    if kind.series or (kind.upper_level and _has_lower_levels(facts)):
        for index, _ in found:
            yield "007", index, fault("007-unused", repair=remove_field)
        for index in facts.indexes.get("006", ()):
            yield "006", index, fault("006-unused")
    elif not found:
        if not (kind.upper_level or _is_unmarked_set(facts)):
            yield "007", None, fault("007-required")
    elif (fitting := _CATEGORIES.get(kind.type)) and not any(
        field.data[:1] in fitting + "ch" for _, field in found
    ):
        wrong = fault("007-category", position="00", type=kind.type, fitting=", ".join(fitting))
        yield "007", found[0][0], wrong


def _is_unmarked_set(facts: Facts) -> bool:
    """A finite series, or an upper level whose blank Leader/19 has a rule of its own."""
    leader = facts.record.leader
    is_basic = facts.kind.level == "m" and leader[17:18] == "4" and leader[19:20] == " "
    return is_basic and (counts_volumes(facts.record) or facts.has("022"))


def _has_lower_levels(facts: Facts) -> bool:
    """Leader/19 `a` also marks a set in one record, which in music lists its parts itself."""
    if facts.record.leader[17:18] == "4":
        return True
    return facts.kind.material is Material.MUSIC and not facts.has("505", "774")
