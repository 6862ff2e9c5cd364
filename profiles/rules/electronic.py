"""Electronic and integrating resources, and electronic addresses."""

import re
from collections.abc import Iterator

from profiles.record import Field
from profiles.rules.checks import (
    Fault,
    Located,
    Shape,
    fault,
    field_check,
    record_check,
    shape_check,
)
from profiles.rules.facts import Facts

_RECORDINGS = ("g", "i", "j")
_PERSISTENT = re.compile(r"doi\.org/|\bdoi:|urn:nbn:", re.IGNORECASE)


@record_check()
def electronic_resource(facts: Facts) -> Iterator[Located]:
    kind = facts.kind
    described_as_electronic = facts.electronic and kind.type not in _RECORDINGS
    # If 007 describes another carrier, the slip is as likely in 008, and advice would mislead.
    certain = described_as_electronic and (bool(facts.carriers) or not facts.has("007"))
    if (certain or kind.level == "i") and not facts.has("500"):
        yield "500", None, fault("title-source-note")
    if facts.online and not facts.has("856"):
        yield "856", None, fault("address-required")
    if not described_as_electronic:
        return
    takes_006 = kind.type in ("a", "t") and not (kind.series or kind.upper_level)
    if certain and takes_006 and not facts.has("006"):
        yield "006", None, fault("006-electronic-text")
    opening = "Pristup:" if facts.online else "Zahtjevi sustava:"
    if not facts.has("538"):
        yield "538", None, fault("system-note-required", opening=opening)
    elif (facts.online or facts.form == "q" or facts.carriers) and not any(
        field.get("a").startswith(opening) for field in facts.all("538")
    ):
        yield "538", facts.index("538"), fault("system-note-opening", code="a", opening=opening)


@shape_check("856")
def relationship(shape: Shape) -> Iterator[Fault]:
    if shape.indicators[1] == " ":
        yield fault("address-relationship", position="ind2")


@field_check("856", having="y")
def link_text(field: Field, facts: Facts) -> Iterator[Fault]:
    if _PERSISTENT.search(field.get("u")):
        yield fault("address-link-text", [code for code, _ in field.subfields].index("y"))
