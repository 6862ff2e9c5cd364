"""The title of a musical work: its key, and its form and medium against their codes."""

import re
from collections.abc import Iterator

from profiles.codes import code_list
from profiles.description.keys import read_key
from profiles.description.works import form_of
from profiles.material import Material
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, fault, field_check
from profiles.rules.facts import Facts
from profiles.tables import derived, table

_LONGEST_KEY = 40
# Formats in 008/20 that leave out or reduce some of the work's performers.
_REDUCED = "cdehijkp"


@field_check("240", "700", having="r")
def key(field: Field, facts: Facts) -> Iterator[Fault]:
    """A mode, or anything else that is no major or minor key, is left alone."""
    for index, (code, value) in enumerate(field.subfields):
        if code == "r" and "music" in facts.kind.scopes and len(value) < _LONGEST_KEY:
            text = value.strip(" ,.;:")
            right, is_certain = read_key(text)
            if is_certain and right != text:
                yield fault("key-form", index, value=quoted(text), right=right)


@field_check("240", having="a")
def form(field: Field, facts: Facts) -> Iterator[Fault]:
    """A part or a selection may have another form than the whole work."""
    if facts.kind.material is not Material.MUSIC or field.values("pk"):
        return
    title, coded = field.get("a").rstrip(" ,.;"), facts.fixed[18:20]
    distinct = table("works")["distinct_forms"]
    if coded in distinct and (right := form_of(title)) in distinct and right != coded:
        index = [code for code, _ in field.subfields].index("a")
        yield fault("work-form-differs", index, title=quoted(title), coded=coded, right=right)


@derived
def _performer_codes() -> dict[str, str]:
    """For each medium, the start of the codes in 048 that agree with it."""
    named = {each.label.hr: code for code, each in code_list("instruments").items()}
    return {**named, **table("works")["performer_codes"]}


@field_check("240", having="m")
def medium(field: Field, facts: Facts) -> Iterator[Fault]:
    """048 codes the item in hand, so an arrangement or a reduction may well differ."""
    scored = [
        (code, value[:2])
        for each in facts.all("048")
        for code, value in each.subfields
        if code in ("a", "b") and each.indicators[1:] != "7"
    ]
    is_altered = field.values("opk") or facts.fixed[33] in "bc" or facts.fixed[20] in _REDUCED
    known = code_list("instruments")
    if not scored or is_altered or any(value not in known for _, value in scored):
        return
    # An orchestra with no soloist beside it may hold any instrument.
    if any(value[0] in "oz" for _, value in scored) and all(code == "a" for code, _ in scored):
        return
    for index, (code, text) in enumerate(field.subfields):
        for name in re.split(r"[,(]", text) if code == "m" else ():
            right = _performer_codes().get(name.strip(" .;"))
            if right and not any(_agrees(value, right) for _, value in scored):
                yield fault("work-medium-differs", index, name=name.strip(" .;"))
                return


def _agrees(coded: str, right: str) -> bool:
    is_unspecified = coded[0] == right[0] and coded[1] in "nuyz"
    return coded.startswith(right) or is_unspecified
