"""The year of an item that has no imprint. It is typed as an imprint's is, and gives 008/06-14."""

from collections.abc import Collection, Iterator

from profiles.description import years
from profiles.description.dates import UNKNOWN, Dates
from profiles.description.guess import Certainty
from profiles.record import Record
from profiles.specs import Layout
from profiles.text import UserError, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.derivations import with_position
from profiles.wizard.fixed import FIRST_YEAR, FixedForm, Positions
from profiles.wizard.questions import Question, Row

_NO_DATES = Dates("n", UNKNOWN, UNKNOWN)
# With these types of date the second year is another fact, which the first does not replace.
_SECOND_IS_APART = "cdeprtu"


class CodedYear(Positions):
    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.box_help = entry.optional_text("box_help")

    def make_form(self, layout: Layout, folded: Collection[str]) -> FixedForm:
        return _YearForm(layout, folded)

    def questions(self, record: Record, row: Row) -> list[Question]:
        asked = super().questions(record, row)
        asked = [each._replace(help=self.box_help or each.help) for each in asked]
        # An article has its year from the issue, or from the book that it is in.
        if record.value("LDR/07") == "a":
            return [each._replace(rare=True, default=row.get(each.key)) for each in asked]
        return asked

    def write(self, record: Record, base: Record, rows: list[Row]) -> Record:
        text = rows[0].get(FIRST_YEAR, "")
        dates = _coded(text) if text else _NO_DATES
        if record.value("008/06") in _SECOND_IS_APART and dates.kind == "s":
            return with_position(record, "008/07-10", dates.first)
        if dates.kind == "m" and record.value("LDR/07") == "c":
            dates = dates._replace(kind="i")
        return with_position(record, "008/06-14", "".join(dates))


class _YearForm(FixedForm):
    def answers(self, data: str) -> Row:
        dates = Dates(data[6:7], data[7:11], data[11:15])
        return super().answers(data) | {FIRST_YEAR: years.in_words(dates)}

    def questions(self, record: Record, row: Row) -> list[Question]:
        return [
            each._replace(tidy=_in_words, choices={}) if each.key == FIRST_YEAR else each
            for each in super().questions(record, row)
        ]


def _coded(text: str) -> Dates:
    if len(text) == 4 and text.startswith("0") and set(text) <= set("0123456789u"):
        return Dates("s", text)
    year = years.read_year(text)
    if not (year.dates and year.understood):
        raise UserError(texts(years.__file__, "years")["one_year"](text=text))
    return year.dates


def _in_words(text: str) -> str:
    is_unknown = text == UNKNOWN or years.read_year(text).text == years.NO_YEAR
    return "" if is_unknown else years.in_words(_coded(text))


def undated_manuscript(record: Record) -> Iterator[Assumption]:
    if record.value("LDR/06") in ("d", "f", "t") and record.value("008/07-14") == UNKNOWN * 2:
        message = texts(years.__file__, "years")["undated"]
        yield Assumption("008/07-10", UNKNOWN, message, Certainty.ASSUMED)
