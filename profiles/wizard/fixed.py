"""The leader, 006, 007 and 008: a labelled question for each position that a person decides."""

import re
from collections.abc import Collection, Sequence
from functools import partial
from typing import Any

from profiles import positions
from profiles.description.dates import NO_DATE, UNKNOWN
from profiles.description.years import read_year
from profiles.material import Material, material_of, scopes
from profiles.record import LEADER_TAG, Field, Record, control_field, overwrite
from profiles.specs import Layout, Position
from profiles.text import UserError
from profiles.wizard.declarations import Declaration
from profiles.wizard.forms import Form
from profiles.wizard.questions import FORM, SOURCE, TEXTS, Question, Row, Widget, used_codes
from profiles.wizard.sections import FieldSection, Problems, Section

FILL = "|"
# The source of a row that stands for positions rather than for a field.
FIXED = "fixed"
FIRST_YEAR = "07-10"
LONGEST_PLAIN_LIST = 40
# An electronic 007 may stop before the positions that describe digitisation.
SHORT_007 = ("c", 6)
# The positions that are typed hold a number of three digits or a year.
_EXAMPLES = {3: "024", 4: "2008"}


class FixedForm(Form):
    """Only the positions whose answers changed are written, so nothing shifts or is lost."""

    def __init__(self, layout: Layout, folded: Collection[str] = ()) -> None:
        super().__init__(layout.tag + layout.kind, layout.label)
        self.layout, self.folded = layout, folded
        self.positions = {position.key: position for position in layout.positions}
        self.tags = (layout.tag,)
        self._questions: dict[tuple[str, frozenset[str]], Question] = {}

    def answers(self, data: str) -> Row:
        """A position that nobody decides is asked only while it is wrong, so it can be mended."""
        return {
            key: _answer(position, data[position.start : position.stop])
            for key, position in self.positions.items()
            if position.asked or not _is_valid(position, data[position.start : position.stop])
        }

    def with_answers(self, data: str, row: Row) -> str:
        for key, earlier in self.answers(data).items():
            position = self.positions[key]
            if row.get(key, earlier) != earlier:
                data += positions.default_data(self.layout)[len(data) :]
                data = overwrite(
                    data, slice(position.start, position.stop), _data(position, row[key])
                )
                if _is_first_year(position) and not row[key]:
                    data = overwrite(data, slice(7, 11), NO_DATE if data[6] == "b" else UNKNOWN)
        return data

    def questions(self, record: Record, row: Row) -> list[Question]:
        used, result = scopes(record), []
        for key, position in self.positions.items():
            if position.asked or key in row:
                if (key, used) not in self._questions:
                    self._questions[key, used] = _question(self.layout.tag, position, used)
                question = self._questions[key, used].offering(row.get(key), position.codes)
                if key in self.folded:
                    question = question._replace(rare=True, default=row.get(key))
                result.append(question)
        return result

    def blank(self, record: Record) -> Row:
        return {FORM: self.key, SOURCE: "", **self.answers(positions.default_data(self.layout))}

    def is_blank(self, row: Row) -> bool:
        return False

    def takes(self, field: Field) -> bool:
        return field.tag in self.tags and field.is_control and field.data[:1] == self.layout.kind

    def read(self, field: Field, record: Record) -> Row | None:
        short = field.tag == "007" and (self.layout.kind, len(field.data)) == SHORT_007
        return self.answers(field.data) if short or len(field.data) == self.layout.length else None

    def write(self, row: Row, record: Record, source: Field | None) -> Field | None:
        data = source.data if source and self.takes(source) else positions.default_data(self.layout)
        return control_field(self.layout.tag, self.with_answers(data, row))


class CodedFields(FieldSection):
    """Every 006 or every 007, with a form for each category."""

    def make_forms(self, entry: Declaration) -> dict[str, Form]:
        tag = entry.one_of("tag", ("006", "007"), "007")
        forms = (FixedForm(layout) for layout in positions.layouts() if layout.tag == tag)
        return {form.key: form for form in forms}


class Positions(Section):
    """The leader or 008: `only` the positions named, or all that no other section asks.

    Those under `folded` are derived from other answers, and stay one step away.
    `asked_as` labels a lone position in plainer words than the format's.
    """

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.tag = entry.one_of("tag", (LEADER_TAG, "008"), "008")
        self.only = entry.strings("only")
        self.asked_as = entry.optional_text("asked_as")
        self.taken: set[str] = set()
        leader = self.tag == LEADER_TAG
        layouts = [positions.leader_layout()] if leader else map(positions.layout_008, Material)
        forms = [self.make_form(layout, entry.strings("folded")) for layout in layouts]
        self._by_kind = {form.layout.kind: form for form in forms}
        self.forms = {form.key: form for form in forms}
        for unknown in set(self.only).difference(*(form.positions for form in forms)):
            raise entry.error(f"`{unknown}` is not a position of {self.tag}; write it as 35-37.")

    def make_form(self, layout: Layout, folded: Collection[str]) -> FixedForm:
        return FixedForm(layout, folded)

    def join(self, siblings: Sequence[Section]) -> None:
        rivals = (each for each in siblings if isinstance(each, Positions) and each is not self)
        self.taken = {key for each in rivals if each.tag == self.tag for key in each.only}

    def owned(self, record: Record) -> list[int]:
        """An 008 of the wrong length is also among the other fields, where it can be retyped."""
        found = [index for index, field in enumerate(record.fields) if field.tag == self.tag]
        length = self._form(record).layout.length
        whole = [index for index in found[:1] if len(record.fields[index].data) == length]
        return [] if self.only else whole

    def read(self, record: Record) -> list[Row]:
        form = self._form(record)
        answers = form.answers(record.control(self.tag))
        own = {key: answer for key, answer in answers.items() if self._asks(key)}
        return [{FORM: form.key, SOURCE: FIXED, **own}]

    def questions(self, record: Record, row: Row) -> list[Question]:
        own = (each for each in super().questions(record, row) if self._asks(each.key))
        return [each._replace(label=self.asked_as or each.label) for each in own]

    def accept(self, record: Record, typed: Sequence[Any]) -> tuple[list[Row], Problems]:
        """There is always exactly one row, on the form of the record's own material."""
        given = next((row for row in typed if isinstance(row, dict)), {})
        own = {key: answer for key, answer in given.items() if self._asks(key)}
        rows, problems = super().accept(
            record, [{**own, FORM: self._form(record).key, SOURCE: FIXED}]
        )
        return [
            {k: v for k, v in rows[0].items() if k in (FORM, SOURCE) or self._asks(k)}
        ], problems

    def write(self, record: Record, base: Record, rows: list[Row]) -> Record:
        before = self.read(base)[0]
        changed = {key: answer for key, answer in rows[0].items() if answer != before.get(key)}
        data = self._form(base).with_answers(record.control(self.tag), changed)
        if self.tag == LEADER_TAG:
            return record._replace(leader=data)
        return record.with_control(self.tag, data)

    def is_folded(self, rows: Sequence[Row]) -> bool:
        return self.rare

    def _asks(self, key: str) -> bool:
        return key in self.only if self.only else key not in self.taken

    def _form(self, record: Record) -> FixedForm:
        return self._by_kind["" if self.tag == LEADER_TAG else material_of(record)]


def _question(tag: str, position: Position, used: frozenset[str]) -> Question:
    selector = f"{tag}/{position.key}"
    choices = used_codes(position.codes.values(), used)
    help_ = position.help or TEXTS["system_position"]
    question = Question(position.key, position.label, help=help_, feeds=(selector,))
    if position.multiple:
        choices.pop(" ", None)
        limit = position.stop - position.start
        return question._replace(widget=Widget.MULTIPLE, choices=choices, limit=limit)
    if position.pattern:
        choices = {code: label for code, label in choices.items() if code.strip()}
        example = _EXAMPLES.get(position.stop - position.start, "") if position.asked else ""
        return question._replace(choices=choices, example=example, tidy=partial(_fitting, position))
    return question._replace(
        widget=Widget.SEARCH if len(choices) > LONGEST_PLAIN_LIST else Widget.CHOICE,
        choices=choices,
        required=True,
        redraw=selector in ("LDR/06", "LDR/07"),
    )


def _is_valid(position: Position, data: str) -> bool:
    return data in position.codes or bool(position.pattern and re.fullmatch(position.pattern, data))


def _fitting(position: Position, text: str) -> str:
    width = position.stop - position.start
    # A running time of 95 minutes is 095, but a year is never padded.
    for candidate in (text, text.zfill(width) if width == 3 else text):
        if len(candidate) <= width and _is_valid(position, candidate.ljust(width)):
            return candidate
    year = read_year(text)
    if width == 4 and year.understood and year.dates and year.dates.kind == "s":
        return year.dates.first
    raise UserError(TEXTS["position_pattern"](value=text, width=width))


def _is_first_year(position: Position) -> bool:
    return position.key == FIRST_YEAR and bool(position.pattern)


def _answer(position: Position, data: str) -> Any:
    if _is_first_year(position) and data == UNKNOWN:
        return ""
    if position.multiple:
        return list(dict.fromkeys(data.replace(" ", "")))
    return data.rstrip(" ") if position.pattern else data


def _data(position: Position, answer: Any) -> str:
    if not position.multiple:
        return str(answer or ("" if position.pattern else position.default))
    codes = "".join(code for code in answer if code != FILL)
    return codes or FILL * (position.stop - position.start) * len(answer)
