"""The forms and sections in which a serial differs from a book."""

import re
from collections.abc import Mapping
from string import Formatter

from profiles.punctuation import punctuate
from profiles.record import Field, Record
from profiles.serials.periods import Period, read_period
from profiles.text import Text
from profiles.wizard.declarations import Declaration
from profiles.wizard.imprint import ImprintForm
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import Row
from profiles.wizard.sections import FieldSection
from profiles.wizard.tidying import unenclosed
from profiles.wizard.title_statement import PARALLEL
from profiles.wizard.titles import Titles

_DISTINCTIVE = "2"
# The kinds of variant title that say where the title is printed, and so make a note.
_NOTED = tuple("245678")


class SerialTitles(Titles):
    """Several works with no collective title are a matter of books."""

    def addable(self, record: Record) -> Mapping[str, Text]:
        return {key: label for key, label in super().addable(record).items() if key == PARALLEL}


class SerialExtent(FieldSection):
    """The extent that a new serial's form shows is written as soon as the serial has a title."""

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        if base.value("245$a") or not record.value("245$a") or record.first("300"):
            return record
        blank = self.blank(record)
        field = self.form_of(blank).write(blank, record, None)
        return record.add(field) if field else record


class AbbreviatedTitleForm(MappedForm):
    """Any word here may be abbreviated, so a full stop stays inside the qualifier's brackets."""

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        qualifier = unenclosed(row["qualifier"], "()")
        return super().compose({**row, "qualifier": qualifier and f"({qualifier})"}, field, record)


class OpenImprintForm(ImprintForm):
    """$c runs from `date` to `last_year`."""

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        years = Period(row["date"], row["last_year"])
        return super().compose({**row, "date": str(years)}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record) or {}
        row["date"], row["last_year"] = read_period(row["date"])
        return row


class PeriodForm(MappedForm):
    """The subfield of the question `since` runs on to the answer of `until`."""

    def written(self, period: Period, row: Row) -> str:
        return period.closing_a_field()

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        text = self.written(Period(row["since"], row["until"]), row)
        return super().compose({**row, "since": text}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row:
            row["since"], row["until"] = read_period(row["since"])
        return row


class VariantTitleForm(PeriodForm):
    derived_indicators = ("ind1",)

    def written(self, period: Period, row: Row) -> str:
        """A distinctive title belongs to one issue."""
        single = row.get("type") == _DISTINCTIVE and period.is_open
        return period.first if single else super().written(period, row)

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        noted = field.has("i") or field.has("f") or row.get("type") in _NOTED
        return "1 " if noted else "3 "


def publisher_period(period: Period) -> str:
    """260 $3. No mark follows it, so a space keeps an open one apart from the place."""
    return f"{period} " if period.is_open else str(period)


class LaterPublisherForm(PeriodForm):
    derived_indicators = ("ind1",)

    def written(self, period: Period, row: Row) -> str:
        return publisher_period(period)

    def read(self, field: Field, record: Record) -> Row | None:
        """Whether $3 ends in a space is no reason to show bare MARC."""
        evened = (
            (code, publisher_period(read_period(value)) if code == "3" else value)
            for code, value in field.subfields
        )
        return super().read(field.with_subfields(evened), record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        trimmed = ((code, text.strip() if code == "3" else text) for code, text in bare.subfields)
        return super().take_apart(bare.with_subfields(trimmed), marked, record)

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        return "3 " if row["until"] in ("", record.value("008/11-14")) else "2 "


class PhraseForm(MappedForm):
    """A note whose `phrase` has a `{place}` for each answer. It takes only notes so worded."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.codes = {"a"}
        self.phrase = entry.string("phrase", None)
        pieces = [(words, name) for words, name, _, _ in Formatter().parse(self.phrase)]
        if {name for _, name in pieces if name} != self.asked.keys():
            raise entry.error("`phrase` must have a {place} for each question, and no other.")
        self._pattern = re.compile(
            "".join(re.escape(words) + (f"(?P<{key}>.*?)" if key else "") for words, key in pieces)
            + r"\.?"
        )

    def takes(self, field: Field) -> bool:
        return super().takes(field) and bool(self._pattern.fullmatch(field.get("a")))

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        return punctuate(field.with_subfields([("a", self.phrase.format_map(row))]), record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        found = self._pattern.fullmatch(bare.get("a"))
        return found.groupdict() if found else None


class StandardNoteForm(MappedForm):
    """Each choice of `note` is a tag, a space and the sentence that goes into that field."""

    def _choice(self, field: Field) -> str:
        return f"{field.tag} {field.get('a').removesuffix('.')}"

    def takes(self, field: Field) -> bool:
        return self._choice(field) in self.asked["note"].choices

    def tag_of(self, row: Row, record: Record, source: Field | None) -> str:
        return str(row.get("note", "")[:3] or self.tags[0])

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        return super().compose({"note": row["note"][4:]}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        return {"note": self._choice(marked)}
