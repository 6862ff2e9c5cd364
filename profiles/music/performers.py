"""The note on performers (511), which can be made from the names."""

from profiles.music.headings import BODIES, PERSONS, direct_name
from profiles.music.practice import practice
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import Row

_MARK = " ; "


class PerformersForm(MappedForm):
    """With `from_names`, the note opens with everyone who has a performer's role."""

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        lines = [*(_named(record) if row["from_names"] else ()), *row["performers"]]
        return super().compose({**row, "performers": [_MARK.join(lines)]}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row is None:
            return None
        lines, named = bare.get("a").split(_MARK), _named(record)
        if named and lines[: len(named)] == named:
            return row | {"from_names": True, "performers": lines[len(named) :]}
        return row | {"performers": list(filter(None, lines))}


def follow_names(before: Record, after: Record) -> Record:
    """A note that opens with the performers among the names goes on doing so."""
    old, new, note = _named(before), _named(after), after.first("511")
    if not note or not old or old == new or [code for code, _ in note.subfields] != ["a"]:
        return after
    lines = strip(note, after).get("a").split(_MARK)
    if lines[: len(old)] != old:
        return after
    text = _MARK.join([*new, *(line for line in lines[len(old) :] if line not in new)])
    renewed = [punctuate(note.with_value(0, text), after)] if text else []
    return after.replace(after.fields.index(note), *renewed)


def _named(record: Record) -> list[str]:
    words, lines = practice().performers, []
    for field in record.all(*PERSONS, *BODIES):
        roles = [words[role] for role in field.values("4") if role in words]
        if roles and field.get("a") and not field.has("t"):
            lines.append(", ".join([direct_name(field, record), *filter(None, roles)]))
    return lines
