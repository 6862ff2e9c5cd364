"""The 580 note that spells out a merger or a split, kept in step with the linking fields."""

from collections.abc import Sequence

from profiles import tables
from profiles.linking.titles import is_named_in
from profiles.links import Relation, relation_of
from profiles.record import Field, Record, data_field


def renote(
    before: Record, after: Record, relation: Relation, has_result: bool | None = None
) -> Record:
    """`after`, with the note that was written for `before` rewritten. A person's own note stays.

    In a merger, `has_result` says whether the last 785 is now the new serial; None means as before.
    """
    if relation.key not in tables.table("linking")["notes"]:
        return after
    earlier, present = _fields(before, relation), _fields(after, relation)
    for had_result in (True, False):
        if (old := _note(relation, earlier, had_result)) and old in after.fields:
            new = _note(relation, present, had_result if has_result is None else has_result)
            return after.replace(after.fields.index(old), *filter(None, [new]))
    if len(present) <= len(earlier) or _has_own_note(after, present):
        return after
    new = _note(relation, present, bool(earlier) if has_result is None else has_result)
    return after.add(new) if new else after


def _fields(record: Record, relation: Relation) -> list[Field]:
    return [field for field in record.all(relation.tag) if relation_of(field) == relation]


def _note(relation: Relation, fields: Sequence[Field], has_result: bool) -> Field | None:
    if not fields:
        return None
    wordings = tables.table("linking")["notes"][relation.key]
    titles = [" = ISSN ".join(filter(None, (each.get("t"), each.get("x")))) for each in fields]
    text = wordings["several" if len(titles) > 1 else "one"]
    if not has_result:
        text = wordings.get("partners", text)
    if titles[-1].endswith((".", "?", "!")):
        text = text.removesuffix(".")
    text = text.format(all=", ".join(titles), earlier=", ".join(titles[:-1]), last=titles[-1])
    return data_field("580", "  ", [("a", text)])


def _has_own_note(record: Record, fields: Sequence[Field]) -> bool:
    """Whether a 580 that a person wrote already speaks of one of these serials."""
    written = _written_notes(record)
    notes = [note for note in record.all("580") if note.get("a") not in written]
    return any(is_named_in(field, notes) for field in fields)


def _written_notes(record: Record) -> set[str]:
    present = filter(None, map(relation_of, record.all("780", "785")))
    return {
        note.get("a")
        for relation in present
        if relation.key in tables.table("linking")["notes"]
        for has_result in (True, False)
        if (note := _note(relation, _fields(record, relation), has_result))
    }
