"""Languages and countries: the first goes into 008, and a field is added only if there is more."""

from collections.abc import Iterator

from profiles.description.languages import languages_of_text
from profiles.description.origins import label, phrase
from profiles.description.places import CROATIA
from profiles.description.translations import translations_in
from profiles.record import Field, Record
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.derivations import with_position
from profiles.wizard.fixed import FIXED
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import SOURCE, Row
from profiles.wizard.sections import FieldSection


class CodeSection(FieldSection):
    """The first code of the first question under `leading` that has any goes to `position`."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.position = entry.string("position", None)
        self.leading = entry.strings("leading")
        if not self.leading or not set(self.leading) <= self.form_of({}).asked.keys():
            raise entry.error("`leading` must list the questions whose first code goes into 008.")

    def read(self, record: Record) -> list[Row]:
        code = record.value(self.position).strip(" |")
        implied = {SOURCE: FIXED, self.leading[0]: [code]}
        return super().read(record) or ([self.blank(record) | implied] if code else [])

    def write(self, record: Record, base: Record, rows: list[Row]) -> Record:
        return super().write(record, base, [row for row in rows if self._needs_field(row, base)])

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        old, new = self.position_code(self.read(base)), self.position_code(rows)
        if new and new != old and record.value(self.position) == base.value(self.position):
            return with_position(record, self.position, new)
        return record

    def with_code(self, record: Record, selector: str, code: str) -> Record:
        """The field repeats the position in its first code."""
        old = record.value(selector).strip()
        for index in self.owned(record) if old != code else ():
            field = record.fields[index]
            if field.subfields and field.subfields[0].value == old and field.tag != "044":
                record = record.replace(index, field.with_value(0, code))
        return super().with_code(record, selector, code)

    def position_code(self, rows: list[Row]) -> str:
        return next((code for row in rows for key in self.leading for code in row.get(key, ())), "")

    def _needs_field(self, row: Row, record: Record) -> bool:
        field = self.form_of(row).write(row, record, None)
        alone = field and [value for _, value in field.subfields] == [self.position_code([row])]
        return not alone or row.get("ind1") == "1"


class LanguageForm(MappedForm):
    derived_indicators = ("ind1",)

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        return "1 " if field.values("hkmn") else "0 "


class CountryForm(MappedForm):
    def compose(self, row: Row, field: Field, record: Record) -> Field:
        """The national bibliography's `hr` goes only with Croatia."""
        return super().compose(
            row if CROATIA in row["countries"] else {**row, "iso": False}, field, record
        )


def original_language(record: Record) -> Iterator[Assumption]:
    """A translation names the language of its original, which is not that of its text."""
    of_text = set(record.select("041$ad")) or {record.value("008/35-37")}
    originals = record.select("041$h")
    if originals:
        if set(originals) == of_text and len(of_text) == 1:
            question = phrase("original_is_the_same", language=label("languages", originals[0]))
            yield Assumption("041$h", originals[0], question)
        return
    # The uniform title of music or of a serial says nothing of a translation.
    is_text = record.leader[6:7] in ("a", "t") and record.leader[7:8] not in ("s", "i")
    title = is_text and (record.value("240$a") or record.value("730$a"))
    if title:
        options = tuple(code for code in languages_of_text(title) if code not in of_text)
        yield Assumption("041$h", "", phrase("original_of_title"), options=options)
    elif any("trl" in field.values("4") for field in record.all("100", "700", "710")):
        yield Assumption("041$h", "", phrase("original_of_translator"))
    elif is_text and (stated := translations_in(record)):
        yield Assumption("041$h", "", phrase("original_of_words", text=stated[0].text))
