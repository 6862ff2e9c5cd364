"""Reads what was typed into a section's rows, before the answers are accepted and written."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from profiles.description.cleaning import clean_lines
from profiles.description.guess import Certainty
from profiles.record import Field, Record
from profiles.text import Message, Text, UserError
from profiles.wizard.assumptions import Assumption, selector_for
from profiles.wizard.forms import Form
from profiles.wizard.questions import (
    CLOSED,
    FORM,
    KEPT,
    LISTS,
    REVISED,
    SOURCE,
    TEXTS,
    TYPED,
    Question,
    Reading,
    Row,
    Widget,
    keys_under,
)
from profiles.wizard.sections import Problems, Section, source_index

# No description has an element this long, and readers need not be quick on one that is.
LONGEST_READ = 5000

# How a typed text was read: each piece with the label of the question that it went to.
Pieces = list[tuple[Text | None, list[str | Text]]]


class Read(NamedTuple):
    """A section's rows as read. `origins` has, for each of them, the number of the typed row.

    `shown` and `problems` are by that number and the question's key. `answered` are the earlier
    assumptions that a person has now answered, and `doubts` those that the readers raise.
    """

    rows: list[Any]
    origins: list[int]
    shown: dict[tuple[int, str], Pieces]
    problems: Problems
    answered: list[Assumption]
    doubts: list[Assumption]


def read_rows(
    section: Section, record: Record, typed: Sequence[Any], assumed: Sequence[Assumption]
) -> Read:
    """Only a text that differs from the record's is read, so nothing stored is reread unasked."""
    stored = {row[SOURCE]: row for row in section.read(record)}
    result = Read([], [], {}, {}, [], [])
    rows = [
        _TypedRow(section, record, given, stored.get(str(given.get(SOURCE))), assumed)
        if isinstance(given, dict)
        else None
        for given in typed
    ]
    present = [each.start | each.given for each in rows if each]
    for number, row in enumerate(rows):
        if row is None:
            continue
        for question in row.to_read():
            try:
                row.read(question, result, number)
            except UserError as error:
                result.problems[number, question.key] = error.message
                del row.answers[question.key]
        # A page that is drawn again has both the further rows and the text that gave them.
        further = [each for each in row.further if not any(_has(other, each) for other in present)]
        result.rows.extend([row.answers, *further])
        result.origins.extend([number] * (1 + len(further)))
        result.answered.extend(row.answered())
    return result


def _has(row: Row, answers: Row) -> bool:
    return all(row.get(key) == answer for key, answer in answers.items())


class _TypedRow:
    def __init__(
        self,
        section: Section,
        record: Record,
        given: Row,
        stored: Row | None,
        assumed: Sequence[Assumption],
    ) -> None:
        self.section, self.record, self.given, self.assumed = section, record, given, assumed
        self.form: Form = section.form_of({**(stored or {}), **given})
        same = stored and stored[FORM] == self.form.key
        self.start: Row = stored if stored and same else self.form.blank(record)
        index = source_index(stored or {})
        self.source: Field | None = None if index is None else record.fields[index]
        changed = {key for key, answer in given.items() if answer != self.start.get(key)}
        self.changed = changed - {FORM, SOURCE, KEPT, TYPED, REVISED}
        self.touched = self.changed | keys_under(given, TYPED)
        self.answers: Row = dict(given)
        self.further: list[Row] = []

    def to_read(self) -> list[Question]:
        keys = self.changed - keys_under(self.given, KEPT)
        return [each for each in self.form.asked.values() if each.key in keys and each.is_read]

    def answered(self) -> Iterator[Assumption]:
        if self.touched and self.assumed:
            for question in self.section.questions(self.record, self.start):
                if question.key in self.touched:
                    yield from self._assumed_at(question)

    def _assumed_at(self, question: Question) -> list[Assumption]:
        return [each for each in self.assumed if each.is_answered_at(question.feeds, self.source)]

    def read(self, question: Question, result: Read, number: int) -> None:
        key, typed = question.key, self.given[question.key]
        earlier = self.start.get(key, question.initial)
        items = typed if question.widget in LISTS and isinstance(typed, list) else [typed]
        own: list[Any] = []
        pieces: Pieces = []
        for item in items:
            reading = self._reading(question, item, earlier)
            values = _listed(reading.answers.get(key, ""))
            own += values
            doubt = self._spread(question, reading, pieces) or reading.doubt
            if doubt and question.feeds:
                value = "".join(_listed(question.accept(values[0], "")) if values else ())
                selector = selector_for(question.feeds)
                certainty = reading.certainty if doubt is reading.doubt else Certainty.DOUBTFUL
                # What is recorded already is confirmed, not offered, unless more came with it.
                has_more = any(given for name, given in reading.answers.items() if name != key)
                options = tuple(each for each in reading.options if has_more or each != value)
                result.doubts.append(Assumption(selector, value, doubt, certainty, options=options))
        # What a neighbour's reading has put here already comes first.
        brought = [each for each in _listed(self.answers[key]) if each not in items]
        self.answers[key] = brought + own if question.widget in LISTS else own[0] if own else ""
        final = _listed(
            question.accept(own if question.widget in LISTS else self.answers[key], earlier)
        )
        is_changed = _words(final) != _words(items)
        if pieces or is_changed:
            # A list that is only laid out in rows need not be shown once more.
            is_repeated = not is_changed and len(final) > 1
            result.shown[number, key] = [(None, [] if is_repeated else final), *pieces]

    def _reading(self, question: Question, typed: Any, earlier: Any) -> Reading:
        as_typed = Reading({question.key: [typed]})
        if not (question.reads and isinstance(typed, str)) or question.is_as_it_was(typed, earlier):
            return as_typed
        if len(typed) > LONGEST_READ:
            return as_typed._replace(doubt=TEXTS["too_long_to_read"])
        text = ("\n" if question.widget is Widget.LONG_TEXT else " ").join(clean_lines(typed))
        if not text:
            return as_typed
        reading = question.reads(text, self.start | self.answers, self.record)
        said = {key for key, answer in reading.answers.items() if answer} - {question.key}
        addable = self.section.addable(self.record) if reading.rows else {}
        if said <= self.form.asked.keys() and all(row[FORM] in addable for row in reading.rows):
            return reading
        return as_typed._replace(doubt=TEXTS["more_than_asked"](value=text))

    def _spread(self, own: Question, reading: Reading, pieces: Pieces) -> Message | None:
        """Gives the row's other questions their pieces. A person's own answer there prevails."""
        doubt = None
        for key, answer in reading.answers.items():
            if key == own.key or not answer or key in keys_under(self.given, REVISED):
                continue
            question = self.form.asked[key]
            present = self.answers.get(key, self.start.get(key))
            is_own = key in self.changed and bool(self.given[key])
            if question.widget in LISTS:
                answer = self._joined(question, _listed(answer), _listed(present), is_own)
            elif is_own and present != answer:
                if not _is_within(answer, present):
                    doubt = TEXTS["answered_twice"](question=question.label, value=answer)
                continue
            self.answers[key] = answer
            self.touched.add(key)
            pieces.append(
                (question.label, _in_words(self.form, self.record, {key: reading.answers[key]}))
            )
        for row in reading.rows:
            self.further.append({SOURCE: "", **row})
            form = self.section.form_of(row)
            pieces.append((form.label, _in_words(form, self.record, row)))
        return doubt

    def _joined(self, question: Question, read: list[Any], present: list[Any], is_own: bool) -> Any:
        """A default or an assumed value gives way. Any other stays, after what was read."""
        if question.key in self.touched - self.changed and question.key in self.answers:
            return [*present, *(each for each in read if each not in present)]
        gives_way = not is_own and (present == question.initial or self._assumed_at(question))
        return read if gives_way else [*read, *(each for each in present if each not in read)]


def _in_words(form: Form, record: Record, answers: Row) -> list[str | Text]:
    found: list[str | Text] = []
    for question in form.questions(record, answers):
        answer = answers.get(question.key)
        if question.widget is Widget.YES_NO:
            found += [question.label] if answer else []
        else:
            labels = question.choices if question.widget in CLOSED else {}
            found += [labels.get(each, each) for each in _listed(answer)]
    return found


def _listed(answer: Any) -> list[Any]:
    return list(answer) if isinstance(answer, (list, tuple)) else [answer] if answer else []


def _words(texts: Sequence[Any]) -> list[list[str]]:
    return [str(each).split() for each in texts if str(each).strip()]


def _is_within(answer: Any, typed: Any) -> bool:
    """`24` and `24 cm` say the same."""
    first, second = (str(each).strip(" .").casefold() for each in (answer, typed))
    return first in second or second in first
