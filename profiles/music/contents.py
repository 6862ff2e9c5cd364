"""The works in an item: analytic entries, a contents note, and the list that gives either."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from profiles.description.cleaning import clean
from profiles.music.analytics import ANONYMOUS, BODY, LIST, NOTE, PERSON, Analytics
from profiles.music.headings import known_heading
from profiles.music.listing import AS_TYPED, NEXT_TITLE, RESPONSIBILITY, Listing
from profiles.record import Field, Record
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.forms import Accepted, DeclaredForm
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import FORM, KEPT, SOURCE, Reading, Row, keys_under
from profiles.wizard.sections import FieldSection, Problems

# Marks a row that only shows how a list is read. The list itself is what gets written.
_SHOWN_ONLY = "_shown_only"


class ListForm(DeclaredForm):
    """A track list. It has no field: once written, it is read back as the rows that it gave."""

    def is_blank(self, row: Row) -> bool:
        return not row.get("lines")

    def accept(self, record: Record, given: Row, previous: Row) -> Iterator[Accepted]:
        """Indentation and tabs tell movements and columns apart, so the lines keep them."""
        is_kept = "lines" in keys_under(given, KEPT)
        for key, answer, problem in super().accept(record, given, previous):
            typed = given.get(key)
            if key == "lines" and answer and isinstance(typed, list) and not (problem or is_kept):
                answer = [each for each in typed if isinstance(each, str) and clean(each)]
            yield key, AS_TYPED if key == "layout" and is_kept else answer, problem


class NoteForm(MappedForm):
    """`Sadrži: Mura Mura ; Raca plava / Emil Cossetto.`"""

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        text = RESPONSIBILITY.join(filter(None, (NEXT_TITLE.join(row["titles"]), row["author"])))
        opening = f"{row['introduction']}: " if row["introduction"] else ""
        return super().compose({**row, "titles": [text and opening + text]}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        text = bare.get("a")
        opening, _, rest = text.partition(": ")
        if opening not in self.asked["introduction"].choices:
            opening, rest = "", text
        titles, _, author = rest.partition(RESPONSIBILITY)
        if NEXT_TITLE in author:
            titles, author = rest, ""
        listed = list(filter(None, titles.split(NEXT_TITLE)))
        return {"titles": listed, "author": author, "introduction": opening}


class Contents(FieldSection):
    """A new entry with no name is the main entry's work, and one with no role has `role`."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.role = entry.string("role", None)
        self.is_table = entry.flag("table")
        if not {LIST, PERSON, BODY, ANONYMOUS, NOTE} <= self.forms.keys():
            raise entry.error("this section needs the forms list, person, body, anonymous, note.")
        asked = self.forms[LIST].asked
        asked["lines"] = asked["lines"]._replace(reads=self._show_list)
        self._last: tuple[Row, Record, Listing] | None = None

    def shown(self, record: Record) -> list[Row]:
        return self.read(record) or [self.blank(record, LIST)]

    def accept(self, record: Record, typed: Sequence[Any]) -> tuple[list[Row], Problems]:
        own = [None if isinstance(row, dict) and _SHOWN_ONLY in row else row for row in typed]
        return super().accept(record, own)

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        result = []
        for row in rows:
            if row[FORM] == LIST:
                result += self._listing(row, record).rows
            elif row[FORM] in (PERSON, BODY) and not row[SOURCE]:
                result.append(Analytics(record, self.role, self.blank).completed(row))
            else:
                result.append(row)
        return result

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        """Lyricists and arrangers get one entry each, with no title, before the analytic ones."""
        for listing in self._listings(rows, base):
            for row in listing.contributors:
                if field := self.form_of(row).write(row, base, None):
                    record = _with_contributor(record, field)
        return record

    def assume(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        return record, [*assumed, *(a for each in self._listings(rows, base) for a in each.doubts)]

    def _listings(self, rows: list[Row], record: Record) -> list[Listing]:
        return [self._listing(row, record) for row in rows if row[FORM] == LIST]

    def _listing(self, row: Row, record: Record) -> Listing:
        """One pause in typing shows a list, writes it and asks about it, but reads it once."""
        last = self._last
        if last is None or last[:2] != (row, record):
            listing = Listing(row, Analytics(record, self.role, self.blank))
            last = self._last = row, record, listing
        return last[2]

    def _show_list(self, text: str, row: Row, record: Record) -> Reading:
        """A line means little alone, so the whole list is shown with the first that is unique."""
        lines = row["lines"] if isinstance(row["lines"], list) else [row["lines"]]
        lines = [each for each in lines if isinstance(each, str)]
        counts = Counter(map(clean, lines))
        text_as_typed = next((each for each in lines if clean(each) == text), text)
        if text != next((each for each, count in counts.items() if each and count == 1), None):
            return Reading({"lines": text_as_typed})
        rows, _ = self.accept(record, [row | {FORM: LIST}])
        listing = self._listings(rows, record)
        shown = [entry for each in listing for entry in (*each.rows, *each.contributors)]
        return Reading({"lines": text_as_typed}, [entry | {_SHOWN_ONLY: True} for entry in shown])


def _with_contributor(record: Record, field: Field) -> Record:
    """Someone who has an entry already gains the role there."""
    entries = record.without(lambda each: each.has("t"))
    present = known_heading(field.get("a").rstrip(","), entries)
    if present is None:
        analytic = (
            n for n, each in enumerate(record.fields) if each.tag == field.tag and each.has("t")
        )
        index = next(analytic, None)
        return (
            record.add(field)
            if index is None
            else record.replace(index, field, record.fields[index])
        )
    roles = [("4", role) for role in field.values("4") if role not in present.values("4")]
    return record.replace(
        record.fields.index(present), present.with_subfields([*present.subfields, *roles])
    )
