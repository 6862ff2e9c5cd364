"""Reads what is typed as the name of a person, a body or a meeting."""

import re
from collections.abc import Sequence

from profiles import codes
from profiles.description import name_words as known
from profiles.description.bodies import at_stops, has_word, is_body, read_body, recased
from profiles.description.credits import is_respelling, name_keys, stands_for
from profiles.description.guess import Certainty
from profiles.description.life_dates import are_unlikely, tidy_dates
from profiles.description.meetings import read_meeting, read_ordinal
from profiles.description.name_lists import FORENAME, listed_as
from profiles.description.name_order import ORDER, known_heading
from profiles.description.name_words import ROMAN
from profiles.description.names import Person, person_of, question, read_person, trimmed
from profiles.description.people import read_people
from profiles.record import Field, Record
from profiles.text import Message, texts
from profiles.wizard.places import is_jurisdiction
from profiles.wizard.questions import FORM, Reading, Row
from profiles.wizard.sections import source_index

PERSONS = ("100", "600", "700")
BODY, MEETING = "body", "meeting"
_OF_A_PERSON = ("dates", "additions", "numeration", "work")


def _ask(name: str, /, **values: object) -> Message:
    return texts(__file__, "names")[name](**values)


def _source(row: Row, record: Record) -> Field | None:
    index = source_index(row)
    return record.fields[index] if index is not None and index < len(record.fields) else None


def person(text: str, row: Row, record: Record) -> Reading:
    if (_is_meeting(text) or is_body(text)) and not _is_person(text.partition(",")[0]):
        return _in_another_form(text, row, record)
    if _is_under_forename(text, row):
        return Reading({"name": text})
    source = _source(row, record)
    stored = person_of(source) if source else None
    others = [
        each
        for each in map(person_of, record.all(*PERSONS))
        if each.name and not (stored and each.name == stored.name)
    ]
    is_reference = "roles" not in row or bool(row.get("work"))
    people = [
        _known(each, text, others, is_reference) for each in read_people(text, "roles" in row)
    ]
    first, *further = people
    rows = [
        {FORM: row[FORM], **_answers(each._replace(roles=each.roles or _roles(row)))}
        for each in further
    ]
    doubt = _doubt(first, stored, row)
    for at, each in sorted(enumerate(people), key=lambda it: it[1].certainty is Certainty.ASSUMED):
        if each.doubt and not (doubt and each.certainty is Certainty.ASSUMED):
            options = (
                "; ".join(
                    map(_as_text, (*people[:at], each._replace(name=name), *people[at + 1 :]))
                )
                for name in each.options
            )
            return Reading(_answers(first), rows, each.doubt, tuple(options), each.certainty)
    if not doubt and _is_bare(first, row) and not _is_forename(first.name):
        doubt = _ask("surname_alone", value=first.name)
        return Reading(_answers(first), rows, doubt, certainty=Certainty.ASSUMED)
    if not doubt and row.get("additions") and "," in first.name and "," not in text:
        doubt = question(ORDER, value=first.name)
        return Reading(_answers(first), rows, doubt, certainty=Certainty.ASSUMED)
    return Reading(_answers(first), rows, doubt)


def _is_under_forename(text: str, row: Row) -> bool:
    """A ruler or a saint of old, whose numeral or title stands in its own box."""
    is_saint = any(known.is_a("saints", str(each)) for each in row.get("additions") or ())
    is_plain = text.istitle() and text.replace(" ", "").isalpha()
    is_early = bool(re.match(r"\D*\d{3}\b", str(row.get("dates", ""))))
    return is_plain and bool(row.get("numeration") or (is_saint and is_early))


def _is_forename(name: str) -> bool:
    return known.is_forename(name) or bool(known_heading(name)) or listed_as(name) == FORENAME


def _is_bare(found: Person, row: Row) -> bool:
    return " " not in found.name and not (
        found.numeration or found.additions or row.get("additions")
    )


def _roles(row: Row) -> tuple[str, ...]:
    given = row.get("roles")
    return tuple(each for each in given if isinstance(each, str)) if isinstance(given, list) else ()


def _answers(found: Person) -> Row:
    parts = {
        "numeration": found.numeration,
        "additions": list(found.additions),
        "dates": found.dates,
        "roles": list(found.roles),
    }
    return {"name": found.name, **{key: answer for key, answer in parts.items() if answer}}


def _as_text(found: Person) -> str:
    name = f"{found.name} {found.numeration}".strip()
    roles = "".join(f" ({codes.code_list('relators')[code].label.hr})" for code in found.roles)
    return ", ".join(filter(None, (name, *found.additions, found.dates))) + roles


def _known(found: Person, text: str, others: Sequence[Person], is_reference: bool) -> Person:
    """The record's own heading, where the text can stand for just one.

    A subject or an analytic entry may refer to it by the surname alone.
    """

    def fits(other: Person) -> bool:
        clashes = (a and a != b for a, b in zip(found[1:4], other[1:4], strict=True))
        # A name that is typed with its diacritics is not respelt by one that lacks them.
        is_poorer = other.name.isascii() and not found.name.isascii()
        if any(clashes) or is_poorer:
            return False
        if found.name in text and not found.under_forename and not found.doubt:
            return is_reference and found.name == other.name
        if sorted(name_keys(found.name)) == sorted(name_keys(other.name)):
            return True
        has_surname = set(name_keys(other.name.partition(",")[0])) & set(name_keys(found.name))
        return is_reference and bool(has_surname) and stands_for(found.name, other.name)

    fitting = {other[:4] for other in others if fits(other)}
    return Person(*fitting.pop(), roles=found.roles) if len(fitting) == 1 else found


def _doubt(found: Person, stored: Person | None, row: Row) -> Message | None:
    is_surname = known.is_local_surname(found.name) or known.is_among("surnames", found.name)
    if _is_bare(found, row) and is_surname:
        return _ask("surname_alone", value=found.name)
    if stored and not is_respelling(stored.name, found.name):
        left = [stored.dates] if row.get("dates") == stored.dates and not found.dates else []
        left += stored.additions if row.get("additions") == list(stored.additions) else ()
        if any(left):
            return _ask("left_over", value=", ".join(filter(None, left)), name=found.name)
    return None


def _is_meeting(text: str) -> bool:
    if not has_word("meetings", text) or len(text.split()) < 3:
        return False
    return bool(read_ordinal(text.split()[0])) or not (is_body(text) or _is_person(text))


def _is_person(text: str) -> bool:
    found = read_person(text)
    surname, _, forenames = found.name.partition(", ")
    is_given = bool(forenames) and all(map(known.is_forename, forenames.split()))
    return is_given and len(surname.split()) < 3 and not found.doubt and not is_body(text)


def _in_another_form(text: str, row: Row, record: Record) -> Reading:
    """A body or a meeting moves to a row of its own kind, unless that would lose an answer."""
    form, read = (MEETING, meeting) if _is_meeting(text) else (BODY, body)
    if any(
        row.get(key) for key in (*_OF_A_PERSON, "units", "topics", "places", "periods", "forms")
    ):
        return Reading({"name": text}, doubt=_ask(f"is_{form}", value=text))
    reading = read(text, {FORM: form, **({"roles": []} if "roles" in row else {})}, record)
    if reading.doubt:
        return Reading({"name": text}, doubt=_ask(f"is_{form}", value=text))
    kept = {key: row[key] for key in ("roles", "entry") if row.get(key)}
    answers = {key: answer for key, answer in reading.answers.items() if answer}
    return Reading({"name": ""}, [{FORM: form, **kept, **answers}])


def body(text: str, row: Row, record: Record) -> Reading:
    if (
        row.get(FORM) == BODY
        and _is_meeting(text)
        and any(read_meeting(text, is_jurisdiction)[1:3])
    ):
        return _in_another_form(text, row, record)
    if len(at_stops(text)) == 1 and not is_jurisdiction(text) and _is_person(text):
        return Reading({"name": text}, doubt=_ask("is_person", value=text))
    found = read_body(text, is_jurisdiction, "roles" in row)
    answers = {"name": found.name, "units": list(found.units), "roles": list(found.roles)}
    return Reading(answers, doubt=found.doubt, options=found.options)


def units(text: str, row: Row, record: Record) -> Reading:
    """An addition such as `rock grupa` keeps its small letter."""
    levels = at_stops(trimmed(text) or text)
    cased = [recased(each, is_jurisdiction) if each.isupper() else (each, True) for each in levels]
    found = [each for each, _ in cased]
    found = [each[:1].upper() + each[1:] if has_word("units", each) else each for each in found]
    is_sure = all(sure for _, sure in cased)
    doubt = None if is_sure else question("which_capitals", value=". ".join(found))
    return Reading({"units": found}, doubt=doubt)


def meeting(text: str, row: Row, record: Record) -> Reading:
    """Among the subjects, `places` are the geographic subdivisions."""
    found = read_meeting(text, is_jurisdiction)
    held = "places" if "roles" in row else "held_in"
    answers = {"name": found.name, "number": found.number, "date": found.year}
    return Reading({**answers, held: list(found.places)}, doubt=found.doubt)


def meeting_number(text: str, row: Row, record: Record) -> Reading:
    number = read_ordinal(text.strip("() ;:"))
    return Reading(
        {"number": number or text}, doubt=None if number else _ask("no_number", value=text)
    )


def dates(text: str, row: Row, record: Record) -> Reading:
    found = tidy_dates(text.strip(" ,;")) or text
    is_odd = are_unlikely(found) or not any(map(str.isdigit, found))
    return Reading(
        {"dates": found}, doubt=question("unlikely_dates", value=found) if is_odd else None
    )


def numeration(text: str, row: Row, record: Record) -> Reading:
    if ROMAN.fullmatch(numeral := text.strip(" ,").upper()):
        return Reading({"numeration": numeral})
    is_roman = ROMAN.fullmatch(text.split()[0])
    return Reading({"numeration": text}, doubt=None if is_roman else _ask("no_numeral", value=text))
