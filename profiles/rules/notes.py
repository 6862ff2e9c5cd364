"""Notes, and the fields that they go with or exclude."""

from collections.abc import Iterator

from profiles.material import Material
from profiles.rules.checks import Fault, Located, Shape, fault, record_check, shape_check
from profiles.rules.facts import Facts


@record_check()
def companions(facts: Facts) -> Iterator[Located]:
    present = facts.indexes
    if ("034" in present) != ("255" in present):
        tag, other = ("034", "255") if "034" in present else ("255", "034")
        yield tag, facts.index(tag), fault("scale-pair", other=other)
    if "530" in present and "776" in present:
        yield "530", facts.index("530"), fault("other-form-note")
    # In a continuing resource 008/06 holds the publication status instead.
    if "534" in present and facts.fixed[6] not in "r|" and "continuing" not in facts.kind.scopes:
        yield "534", facts.index("534"), fault("original-note-date-type")


@shape_check("534")
def original_note(shape: Shape) -> Iterator[Fault]:
    if "p" not in shape.codes:
        yield fault("original-note-opening", code="p")


@shape_check("541")
def acquisition_note(shape: Shape) -> Iterator[Fault]:
    if shape.kind.level in ("m", "s") and shape.kind.material is not Material.MUSIC:
        yield fault("acquisition-note")


@shape_check("563")
def binding_note(shape: Shape) -> Iterator[Fault]:
    if shape.kind.serial:
        yield fault("binding-note")
