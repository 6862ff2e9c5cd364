"""The note on performers (511), which can be made from the names, with what each plays or sings."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import partial
from typing import NamedTuple

from profiles.description.guess import Certainty
from profiles.description.names import read_person
from profiles.description.track_credits import is_medium
from profiles.music.headings import BODIES, PERSONS, direct_name
from profiles.music.practice import practice
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, data_field
from profiles.text import fold, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.mapped import MappedForm
from profiles.wizard.names import Names
from profiles.wizard.questions import SOURCE, Reader, Reading, Row

TEXTS = texts(__file__)
INSTRUMENT = "instrument"
_MARK = " ; "
_PERFORMER = "prf"


class Performer(NamedTuple):
    """`words` follow the name because of a role, as `dirigent` does."""

    name: str
    words: tuple[str, ...] = ()

    def is_in(self, line: str) -> bool:
        return line == self.name or line.startswith(f"{self.name}, ")

    def instrument_in(self, lines: Sequence[str]) -> str:
        line = next(filter(self.is_in, lines), self.name)
        after = line.removeprefix(self.name).split(", ")
        return ", ".join(each for each in after if each and each not in self.words)

    def line(self, instrument: str) -> str:
        own = [instrument] if instrument not in ("", *self.words) else []
        return ", ".join([self.name, *own, *self.words])


class PerformersForm(MappedForm):
    """With `from_names`, the note opens with everyone who has a performer's role."""

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        named = _performers(record) if row["from_names"] else []
        known = [*row["performers"], *_lines(record)]
        others = [line for line in row["performers"] if not any(p.is_in(line) for p in named)]
        lines = [*(each.line(each.instrument_in(known)) for each in named), *others]
        return super().compose({**row, "performers": [_MARK.join(lines)]}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row is None:
            return None
        lines, named = bare.get("a").split(_MARK), _performers(record)
        if _opens_with(lines, named) and not any(
            p.is_in(x) for p in named for x in lines[len(named) :]
        ):
            return row | {"from_names": True, "performers": lines[len(named) :]}
        return row | {"performers": list(filter(None, lines))}


class RecordingNames(Names):
    """A person's `instrument` has no subfield in the heading: it stands in the note."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        for form in self.forms.values():
            if INSTRUMENT in form.asked:
                name = form.asked["name"]
                form.asked["name"] = name._replace(reads=partial(_name, name.reads))

    def to_rows(self, rows: list[Row], record: Record) -> list[Row]:
        lines, shown = _lines(record), []
        for row in super().to_rows(rows, record):
            if INSTRUMENT in row:
                performer = _performer(record.fields[int(row[SOURCE])], record)
                row = row | {INSTRUMENT: performer.instrument_in(lines) if performer else ""}
            shown.append(row)
        return shown

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        return super().to_fields(self._as_headings(rows, record), record)

    def assume(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        return super().assume(record, base, self._as_headings(rows, base), assumed)

    def _as_headings(self, rows: list[Row], record: Record) -> list[Row]:
        """A role that is taken away is not brought back by the instrument that was there."""
        before = {row[SOURCE]: row.get(INSTRUMENT) for row in self.read(record)}
        return [
            row | {INSTRUMENT: ""}
            if row.get(INSTRUMENT, "") == before.get(row[SOURCE])
            else _as_heading(row)
            for row in rows
        ]

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        record = follow_names(base, super().finish(record, base, rows))
        before = {row[SOURCE]: row.get(INSTRUMENT, "") for row in self.read(base)}
        for row in rows:
            if row.get(INSTRUMENT, "") != before.get(row[SOURCE], ""):
                field = self.form_of(row).write(_as_heading(row), base, None)
                if performer := field and _performer(field, record):
                    record = _with_instrument(record, performer, row.get(INSTRUMENT, ""))
        return record


def _as_heading(row: Row) -> Row:
    """Whoever has an instrument or a voice performs."""
    if not row.get(INSTRUMENT):
        return row
    words = practice().performers
    role = next((code for code, word in words.items() if word == row[INSTRUMENT]), _PERFORMER)
    performs = role in row["roles"] or (role == _PERFORMER and words.keys() & row["roles"])
    return row | {INSTRUMENT: "", "roles": row["roles"] if performs else [*row["roles"], role]}


def _with_instrument(record: Record, performer: Performer, instrument: str) -> Record:
    notes = [each for each in record.all("511") if _is_plain(each)]
    own = (each for each in notes if any(map(performer.is_in, _lines_of(each, record))))
    note = next(own, notes[0] if notes else None)
    lines = _lines_of(note, record) if note else [each.line("") for each in _performers(record)]
    if not any(map(performer.is_in, lines)):
        lines.append(performer.name)
    lines = [performer.line(instrument) if performer.is_in(each) else each for each in lines]
    if note:
        return _with_lines(record, note, lines)
    return record.add(punctuate(data_field("511", "0 ", [("a", _MARK.join(lines))]), record))


def follow_names(before: Record, after: Record) -> Record:
    """A corrected name is corrected in the note. One that opens with all performers goes on so."""
    old, new = _performers(before), _performers(after)
    if not old or old == new:
        return after
    renamed = dict(_renamed(old, new))
    for note in filter(_is_plain, after.all("511")):
        lines = _lines_of(note, after)
        follows = _opens_with(lines, old)
        for was, now in renamed.items():
            lines = [now.line(was.instrument_in([x])) if was.is_in(x) else x for x in lines]
        if follows:
            others = [x for x in lines[len(old) :] if not any(each.is_in(x) for each in new)]
            lines = [*(each.line(each.instrument_in(lines)) for each in new), *others]
        if lines != _lines_of(note, after):
            after = _with_lines(after, note, lines)
    return after


def _renamed(old: list[Performer], new: list[Performer]) -> Iterator[tuple[Performer, Performer]]:
    """Each performer that is gone, with the likeliest of those that have come."""
    gone, come = (
        [each for each in old if each not in new],
        [each for each in new if each not in old],
    )
    for at, was in enumerate(gone):
        likeness = [SequenceMatcher(None, was.name, each.name).ratio() for each in come]
        if len(gone) == len(come):
            yield was, come[at]
        elif come and max(likeness) > 0.6:
            yield was, come[likeness.index(max(likeness))]


def unnamed_performers(record: Record) -> list[Assumption]:
    """The note is optional, but an added entry rests on something in the description."""
    if record.first("511"):
        return []
    text = fold(" ".join(v for f in record.all("245", "500", "505", "508") for _, v in f.subfields))
    added = (_performer(each, record) for each in record.all("700", "710"))
    for performer in filter(None, added):
        if not any(word in text for word in fold(performer.name).split() if len(word) > 2):
            message = TEXTS["performers_unnamed"](name=performer.name)
            return [Assumption("511$a", "", message, Certainty.ASSUMED)]
    return []


def performer_lines(text: str, row: Row, record: Record) -> Reading:
    """`klavir: Krpan, Vladimir` becomes `Vladimir Krpan, klavir`."""
    lines = []
    for piece in filter(None, map(str.strip, text.split(";"))):
        name, instrument = _parted(piece)
        person = read_person(name, with_roles=False)
        is_inverted = instrument and "," in name and person.name == name and not person.doubt
        lines.append(", ".join(filter(None, (person.direct if is_inverted else name, instrument))))
    return Reading({"performers": lines})


def instrument(text: str, row: Row, record: Record) -> Reading:
    bare = text.strip(" (),.")
    answers: Row = {INSTRUMENT: bare.lower() if is_medium(bare) else text}
    # As a reading, the role takes the place of one that was only assumed.
    if row.get(SOURCE) and not practice().performers.keys() & row["roles"]:
        answers["roles"] = _as_heading(answers | {"roles": []})["roles"]
    return Reading(answers)


def _name(reads: Reader | None, text: str, row: Row, record: Record) -> Reading:
    name, played = _parted(text)
    if reads and played in practice().performers.values():
        name, played = text, ""
    reading = reads(name, row, record) if reads else Reading({"name": name})
    if reads and played and (reading.rows or not reading.answers["name"]):
        return reads(text, row, record)
    return reading._replace(answers=reading.answers | {INSTRUMENT: played})


def _parted(text: str) -> tuple[str, str]:
    """The name, and the instrument or voice beside it. `Bas, Ivan` is a name alone."""
    for mark in list(re.finditer(r", | [-–—] | ?: | ?\(", text))[:6]:
        left, right = text[: mark.start()], text[mark.end() :].rstrip(".").removesuffix(")")
        if left and is_medium(right) and (" " in left or right.islower()):
            return left, right.lower()
        if right and is_medium(left) and (mark[0] != ", " or left.islower()) and "(" not in mark[0]:
            return right, left.lower()
    return text, ""


def _performer(field: Field, record: Record) -> Performer | None:
    words = practice().performers
    roles = [words[role] for role in field.values("4") if role in words]
    if roles and field.get("a") and not field.has("t"):
        return Performer(direct_name(field, record), tuple(filter(None, roles)))
    return None


def _performers(record: Record) -> list[Performer]:
    return [p for each in record.all(*PERSONS, *BODIES) if (p := _performer(each, record))]


def _opens_with(lines: Sequence[str], named: Sequence[Performer]) -> bool:
    expected = [each.line(each.instrument_in(lines)) for each in named]
    return bool(named) and list(lines[: len(named)]) == expected


def _is_plain(note: Field) -> bool:
    return [code for code, _ in note.subfields] == ["a"]


def _lines_of(note: Field, record: Record) -> list[str]:
    return strip(note, record).get("a").split(_MARK)


def _lines(record: Record) -> list[str]:
    return [line for note in record.all("511") for line in _lines_of(note, record)]


def _with_lines(record: Record, note: Field, lines: Sequence[str]) -> Record:
    renewed = [punctuate(note.with_value(0, _MARK.join(lines)), record)] if lines else []
    return record.replace(record.fields.index(note), *renewed)
