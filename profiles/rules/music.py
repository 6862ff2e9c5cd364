"""Scores and recordings."""

from collections.abc import Iterator

from profiles.material import Material
from profiles.record import Field, Record
from profiles.rules.advice import shown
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
# Operas, musicals, folk music and hymns.
_FORMS_WITHOUT_PERFORMERS = ("op", "mc", "fm", "hy")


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
    popular_recording = form == "pp" and facts.kind.type == "j"
    if facts.has("048") and (form in _FORMS_WITHOUT_PERFORMERS or popular_recording):
        yield "048", facts.index("048"), fault("performers-unused", form=form)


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
    if shape.kind.type in ("i", "j") and "a" in shape.codes and "d" not in shape.codes:
        yield fault("recording-language", shape.codes.index("a"))
