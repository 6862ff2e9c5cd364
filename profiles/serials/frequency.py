"""A frequency: the wording of 310, and the codes of 008/18-19."""

from collections.abc import Mapping
from typing import NamedTuple

from profiles import positions, tables
from profiles.material import Material
from profiles.record import Field, Record
from profiles.serials.practice import terms
from profiles.specs import Code
from profiles.text import Text
from profiles.wizard.derivations import with_position
from profiles.wizard.mapped import MappedForm
from profiles.wizard.plain import PLAIN
from profiles.wizard.questions import FORM, TEXTS, Question, Row, Widget
from profiles.wizard.sections import FieldSection

IRREGULAR, UNKNOWN, OTHER = " ", "u", "z"
_REGULARITIES = {IRREGULAR: "x", UNKNOWN: "u"}


class Frequency(NamedTuple):
    """Whatever is left empty follows from the rest."""

    code: str = ""
    wording: str = ""
    regularity: str = ""

    def completed(self) -> "Frequency":
        code = self.code or (_code_of(self.wording) if self.wording else UNKNOWN)
        return Frequency(
            code,
            self.wording or terms("frequencies").get(code, ""),
            self.regularity or _REGULARITIES.get(code, "r"),
        )

    def coded_in(self, record: Record) -> Record:
        code, _, regularity = self.completed()
        return with_position(record, "008/18-19", code + regularity)


def _code_of(wording: str) -> str:
    return str(tables.table("frequencies").get(wording.lower(), OTHER)).replace("^", " ")


def _codes(position: str) -> Mapping[str, Code]:
    layout = positions.layout_008(Material.CONTINUING)
    return next(each.codes for each in layout.positions if each.key == position)


def frequency_choices() -> dict[str, Text]:
    """From the most frequent, and in Croatian exactly as 310 will have them."""
    codes = _codes("18")
    return {
        code: Text(codes[code].label.en if code in codes else wording, wording)
        for code, wording in terms("frequencies").items()
    }


def regularity_choices() -> dict[str, Text]:
    labels = {code: each.label for code, each in _codes("19").items() if code != "|"}
    return {"": TEXTS["derived"], **labels}


def _answered(row: Row) -> Frequency:
    return Frequency(row.get("frequency", ""), row.get("wording", ""), row.get("regularity", ""))


class FrequencyForm(MappedForm):
    def questions(self, record: Record, row: Row) -> list[Question]:
        lists = {
            "frequency": (frequency_choices(), _codes("18")),
            "regularity": (regularity_choices(), _codes("19")),
        }
        result = []
        for question in super().questions(record, row):
            if question.key in lists:
                choices, labels = lists[question.key]
                question = question._replace(widget=Widget.CHOICE, choices=choices)
                question = question.offering(row.get(question.key), labels)
            result.append(question)
        return result

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row is None:
            return None
        usual, regularity = Frequency(record.value("008/18")).completed(), record.value("008/19")
        return {
            "frequency": record.value("008/18"),
            "wording": "" if row["wording"] == usual.wording else row["wording"],
            "regularity": "" if regularity == usual.regularity else regularity,
        }

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        return super().compose({"wording": _answered(row).completed().wording}, field, record)


class CurrentFrequency(FieldSection):
    form_class = "profiles.serials.frequency.FrequencyForm"

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        before = self.read(base)
        if rows == before or any(row[FORM] == PLAIN for row in (*before, *rows)):
            return record
        return _answered(rows[0] if rows else {}).coded_in(record)
