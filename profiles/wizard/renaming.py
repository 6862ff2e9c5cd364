"""Carries the correction of a heading to whatever else in the record has that name."""

import re
from collections.abc import Iterator

from profiles.description.credits import is_respelling, name_keys
from profiles.description.guess import Certainty
from profiles.description.names import Person, person_of
from profiles.punctuation import punctuate, split_mark, without_stop
from profiles.record import Field, Record, Subfield
from profiles.text import texts
from profiles.wizard.assumptions import Assumption

# The subfields that make a name, by the last two digits of the tag.
_NAME_CODES = {"00": "abcd", "10": "ab", "11": "aendc"}
_TRANSCRIBED = {"245": "c", "505": "ar"}


def name_part(field: Field) -> tuple[Subfield, ...]:
    """The subfields of the name, without their marks."""
    return tuple(Subfield(code, _bare(value)) for code, value in field.subfields[_span(field)])


def _bare(value: str) -> str:
    return without_stop(split_mark(value)[0])


def _span(field: Field) -> slice:
    codes = [code for code, _ in field.subfields]
    start = end = codes.index("a") if "a" in codes else 0
    while end < len(codes) and codes[end] in _NAME_CODES.get(field.tag[1:], ""):
        end += 1
    return slice(start, end)


def _direct(field: Field) -> str:
    if field.tag.endswith("00"):
        return person_of(field).direct
    return re.sub(r" \([^()]*\)$", "", _bare(field.get("a")))


def follow_name(record: Record, old: Field, new: Field) -> tuple[Record, list[Assumption]]:
    """Another person takes over the analytic entries, with a question, and nothing else."""
    was, now = _bare(old.get("a")), _bare(new.get("a"))
    is_same, found = is_respelling(was, now), []
    words = texts(__file__, "names")
    for index, field in enumerate(record.fields):
        is_subject = field.tag[0] == "6"
        refers = field.tag[1:] == old.tag[1:] and (
            is_subject or (field.tag[0] == "7" and field.has("t"))
        )
        renamed = _renamed(field, old, new, record) if refers else field
        if renamed == field:
            continue
        if is_subject and not is_same:
            found.append(Assumption(f"{field.tag}$a", was, words["still_named"](old=was, new=now)))
            continue
        record = record.replace(index, renamed)
        if not is_same:
            found.append(Assumption(f"{field.tag}$a", now, words["works_moved"](old=was, new=now)))
    was, now = _direct(old), _direct(new)
    for index, at, pattern in list(_transcriptions(record, was, now)):
        field = record.fields[index]
        code, text = field.subfields[at]
        selector = f"{field.tag}${code}"
        if not is_same:
            found.append(Assumption(selector, was, words["still_named"](old=was, new=now)))
        elif field.tag != "245" or _is_as_full(was, now):
            text = pattern.sub(lambda _: now, text).replace(f"{now}.", f"{now.rstrip('.')}.")
            record = record.replace(index, field.with_value(at, text))
            message = words["respelt"](old=was, new=now)
            found += [Assumption(selector, now, message, Certainty.ASSUMED)] * (field.tag == "245")
    return record, found


def _is_as_full(was: str, now: str) -> bool:
    """A title page that has only an initial keeps it when the heading gets the whole forename."""
    first, second = ([len(word) > 1 for word in name_keys(each)] for each in (was, now))
    return sorted(first) == sorted(second)


def _transcriptions(
    record: Record, was: str, now: str
) -> Iterator[tuple[int, int, re.Pattern[str]]]:
    pattern = re.compile(rf"(?<![\w-]){re.escape(was)}(?![\w-])")
    for index, field in enumerate(record.fields if was and now and was != now else ()):
        for at, (code, text) in enumerate(field.subfields):
            is_done = was in now and now in text
            if code in _TRANSCRIBED.get(field.tag, "") and pattern.search(text) and not is_done:
                yield index, at, pattern


def _renamed(field: Field, old: Field, new: Field, record: Record) -> Field:
    own, before = name_part(field), name_part(old)
    if field.tag.endswith("00"):
        subfields = _merged(person_of(field), person_of(old), person_of(new))
    elif own[: len(before)] != before:
        return field
    elif field.tag.endswith("10"):
        subfields = [*name_part(new), *own[len(before) :]]
    else:
        subfields = list(new.subfields[_span(new)])
    if not subfields or tuple(subfields) == own:
        return field
    span = _span(field)
    name = list(punctuate(field.with_subfields(subfields), record).subfields)
    last = field.subfields[span.stop - 1].value
    if not name[-1].value.endswith(closing := last[len(_bare(last)) :]):
        name[-1] = Subfield(name[-1].code, name[-1].value + closing)
    whole = (*field.subfields[: span.start], *name, *field.subfields[span.stop :])
    return field.with_subfields(whole)._replace(indicators=new.indicators[0] + field.indicators[1:])


def _merged(own: Person, old: Person, new: Person) -> list[Subfield]:
    """A part that the other field has to itself stays. One that tells a namesake stops it all."""
    is_namesake = (
        (own.numeration and own.numeration != old.numeration)
        or (own.additions and own.additions != old.additions)
        or (own.dates and old.dates and own.dates != old.dates)
    )
    if own.name != old.name or is_namesake:
        return []
    numeration = new.numeration if new.numeration != old.numeration else own.numeration
    additions = new.additions if new.additions != old.additions else own.additions
    dates = new.dates if new.dates != old.dates else own.dates
    pairs = [("a", new.name), ("b", numeration), *(("c", each) for each in additions), ("d", dates)]
    return [Subfield(code, value) for code, value in pairs if value]
