"""Reads a subject heading that is typed with its subdivisions."""

from profiles.description.subdivisions import read_subject
from profiles.punctuation import without_stop
from profiles.record import Record
from profiles.text import texts
from profiles.wizard.places import is_jurisdiction
from profiles.wizard.questions import Reader, Reading, Row
from profiles.wizard.readers import names

_SUBDIVISIONS = ("topics", "places", "periods", "forms")


def _subdivided(read_heading: Reader) -> Reader:
    def read(text: str, row: Row, record: Record) -> Reading:
        subject = read_subject(text, is_jurisdiction)
        further = {key: list(found) for key in _SUBDIVISIONS if (found := getattr(subject, key))}
        reading = read_heading(subject.heading, row, record)
        doubt = reading.doubt
        if subject.unsure and not doubt:
            doubt = texts(__file__, "names")["which_subdivision"](value=subject.unsure[0])
        answers = dict(reading.answers)
        if any(answers.values()):
            answers |= {key: [*answers.get(key, ()), *found] for key, found in further.items()}
        tail = text.partition(subject.heading)[2]
        rows = [{**each, **further} for each in reading.rows]
        return Reading(answers, rows, doubt, [each + tail for each in reading.options])

    return read


def _term(key: str) -> Reader:
    def read(text: str, row: Row, record: Record) -> Reading:
        term = without_stop(text) or text
        if key in _SUBDIVISIONS:
            return Reading({key: [term]})
        is_place = key == "term" and is_jurisdiction(term)
        doubt = texts(__file__, "names")["is_place"](value=term) if is_place else None
        return Reading({key: term[:1].upper() + term[1:] if term.islower() else term}, doubt=doubt)

    return read


person, body, meeting = map(_subdivided, (names.person, names.body, names.meeting))
topic, work, place, topics, places = (
    _subdivided(_term(key)) for key in ("term", "title", "name", "topics", "places")
)
