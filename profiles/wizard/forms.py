"""A form: the questions of one sort of row, and the field that their answers stand for."""

from collections.abc import Iterator, Mapping
from typing import Any

from profiles import codes
from profiles.material import scopes
from profiles.record import Field, Record
from profiles.tables import derived
from profiles.text import Message, Text, UserError
from profiles.wizard.declarations import Declaration, question_from
from profiles.wizard.questions import (
    CLOSED,
    FORM,
    KEPT,
    SOURCE,
    Question,
    Row,
    keys_under,
    used_codes,
)

CODE_LISTS = ("languages", "countries", "areas", "relators", "composition_forms", "instruments")

# A question's key, its answer, and why the typed one was refused.
Accepted = tuple[str, Any, Message | Text | None]


class Form:
    """A form that only asks. Subclasses with `tags` also read and write a field."""

    tags: tuple[str, ...] = ()

    def __init__(self, key: str, label: Text, *questions: Question) -> None:
        self.key, self.label = key, label
        self.asked = {question.key: question for question in questions}

    def questions(self, record: Record, row: Row) -> list[Question]:
        """The questions to show for a row, with its present codes among their choices."""
        return [each.offering(row.get(each.key)) for each in self.asked.values()]

    def blank(self, record: Record) -> Row:
        row: Row = {FORM: self.key, SOURCE: ""}
        return row | {each.key: each.initial for each in self.questions(record, row)}

    def is_blank(self, row: Row) -> bool:
        """Whether the row says too little to be written."""
        return not any(row.get(key) for key in self.asked)

    def accept(self, record: Record, given: Row, previous: Row) -> Iterator[Accepted]:
        """Each answer to store. One that is refused or left out stays as it was."""
        # A position is not among `asked`: its text must fit, whatever is kept.
        kept = keys_under(given, KEPT) & self.asked.keys()
        for question in self.questions(record, self.shape(given, previous)):
            if question.key in kept:
                question = question._replace(as_typed=True)
            earlier = previous.get(question.key, question.initial)
            try:
                yield question.key, question.accept(given.get(question.key, earlier), earlier), None
            except UserError as error:
                yield question.key, earlier, error.message

    def shape(self, given: Row, previous: Row) -> Row:
        """The row that decides which questions and choices an edited row has."""
        return previous

    def takes(self, field: Field) -> bool:
        return field.tag in self.tags

    def read(self, field: Field, record: Record) -> Row | None:
        """The answers, or None if writing them would not give this field back."""
        return None

    def write(self, row: Row, record: Record, source: Field | None) -> Field | None:
        """The field for a row. `record` and `source` are as they were when the row was read."""
        return None


class DeclaredForm(Form):
    """A form whose questions are in the YAML. `codes:` gives a question a code list's choices."""

    def __init__(self, key: str, entry: Declaration) -> None:
        entries = entry.entries("questions")
        questions = [question_from(name, each) for name, each in entries.items()]
        super().__init__(key, entry.text("label"), *questions)
        self.code_lists = {name: each.one_of("codes", CODE_LISTS) for name, each in entries.items()}
        for question in questions:
            if question.widget in CLOSED and not (
                question.choices
                or self.code_lists[question.key]
                or "gives" in entries[question.key].data
            ):
                raise entries[question.key].error("give `choices` or `codes` to choose from.")

    def questions(self, record: Record, row: Row) -> list[Question]:
        result = []
        for key, question in self.asked.items():
            name = self.code_lists.get(key)
            if name:
                question = question._replace(choices=code_choices(name, scopes(record)))
            result.append(question.offering(row.get(key), codes.code_list(name) if name else None))
        return result


@derived
def code_choices(name: str, record_scopes: frozenset[str]) -> Mapping[str, Text]:
    return used_codes(codes.code_list(name).values(), record_scopes)
