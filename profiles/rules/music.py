"""Scores and recordings."""

import re
from collections import Counter
from collections.abc import Iterator

from profiles.material import Material
from profiles.record import Field, Record
from profiles.rules.advice import quoted, shown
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
from profiles.rules.repairs import remove_field

_MULTIPLE = "mu"
_NOT_FORMS = (_MULTIPLE, "nn", "uu", "zz")
# Operas, musicals, folk music, hymns and anthems; on a recording, popular music too.
_FORMS_WITHOUT_PERFORMERS = {"op", "mc", "fm", "hy", "an"}
_POPULAR = {"pp", "rc", "cy"}
_RANGE = re.compile(r"(\d{4})\.?-(\d{4})\.?(?: [/:])?")


@record_check(lambda kind: kind.material is Material.MUSIC)
def form_of_composition(facts: Facts) -> Iterator[Located]:
    form = facts.fixed[18:20]
    if form == _MULTIPLE and not facts.has("047"):
        yield "047", None, fault("forms-required")
    elif form != _MULTIPLE and facts.coded and facts.has("047"):
        listed = {value for field in facts.all("047") for value in field.values("a")}
        nothing_lost = len(listed) > 1 and (form in listed or form in ("uu", "zz", "||"))
        fix = _code_multiple_forms if nothing_lost else None
        repair = remove_field if listed == {form} else None
        found = fault("forms-without-multiple", repair=repair, fix=fix, form=shown(form))
        yield "047", facts.index("047"), found
    forms = facts.record.select("047$a") if form == _MULTIPLE else [form]
    if form == _MULTIPLE and len(forms) == 1 and forms[0] not in _NOT_FORMS:
        if facts.first("047").indicators[1:] != "7" and len(forms[0]) == len(_MULTIPLE):
            yield "047", facts.index("047"), fault("forms-only-one", form=forms[0])
    elif twice := next((each for each, count in Counter(forms).items() if count > 1), ""):
        yield "047", facts.index("047"), fault("form-repeated", form=quoted(twice))
    unscored = _FORMS_WITHOUT_PERFORMERS | (_POPULAR if facts.kind.type == "j" else set())
    if facts.has("048") and forms and unscored.issuperset(forms):
        yield "048", facts.index("048"), fault("performers-unused", form=", ".join(forms))


def _code_multiple_forms(record: Record) -> Record:
    return record.with_position("008/18-19", _MULTIPLE)


@field_check("047", having="a")
def listed_forms(field: Field, facts: Facts) -> Iterator[Fault]:
    for index, (code, value) in enumerate(field.subfields):
        if code == "a" and value in _NOT_FORMS:
            yield fault("form-not-listed", index, value=value)


@shape_check("254")
def musical_presentation(shape: Shape) -> Iterator[Fault]:
    if shape.kind.type not in ("c", "d"):
        yield fault("music-format-outside-scores")


@shape_check("511")
def performer_note(shape: Shape) -> Iterator[Fault]:
    if shape.kind.type not in ("g", "i", "j"):
        yield fault("performer-note-outside-recordings")


@shape_check("041")
def sung_language(shape: Shape) -> Iterator[Fault]:
    if shape.kind.type in ("i", "j") and "a" in shape.codes:
        yield fault("recording-language", shape.codes.index("a"))


@field_check("245", having="f")
def years_of_a_bequest(field: Field, facts: Facts) -> Iterator[Fault]:
    """Only a plain range is compared, as estimated years may be coded more widely."""
    index = [code for code, _ in field.subfields].index("f")
    stated, coded = _RANGE.fullmatch(field.get("f")), facts.fixed[7:15]
    is_inclusive = "music" in facts.kind.scopes and facts.fixed[6] == "i" and coded.isdecimal()
    if stated and is_inclusive and stated[1] + stated[2] != coded:
        yield fault("bequest-years-differ", index, coded=f"{coded[:4]}-{coded[4:]}")
