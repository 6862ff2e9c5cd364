"""Making and removing links among the records on a shelf."""

from profiles.linking.composition import (
    linking_field,
    lkr_to,
    series_statement,
    subfield_codes,
    with_subfield,
)
from profiles.linking.notes import renote
from profiles.linking.parents import unfitness, with_year_of_part
from profiles.linking.shelf import Shelf, Tie
from profiles.linking.titles import bare, is_statement_of, is_title_of, link_title
from profiles.links import Relation, relations
from profiles.record import Field, Record
from profiles.text import UserError, texts

MERGER, MERGED, SERIES = "merger-of", "merged-with", "series"


def link(
    shelf: Shelf,
    key: str,
    relation: Relation,
    other: str,
    part: str = "",
    answer: Relation | None = None,
) -> Field | None:
    """Links two records in both directions. Returns the 490, if one had to be supplied.

    `answer` is the other record's relation, where the usual one is not meant.
    """
    _check(shelf, key, relation, other, part)
    answer = answer or usual_answer(shelf, relation, other)
    statement, before = None, shelf[key].record
    if relation.key == SERIES:
        part, statement = _state_series(shelf, key, other, part)
    add_field(shelf, key, relation, other, part, is_result=bool(answer and answer.key == MERGER))
    if relation.tag == "773":
        shelf.put(key, with_year_of_part(before, shelf[key].record))
    if answer and not _has(shelf, other, answer, key):
        add_field(shelf, other, answer, key, is_result=relation.key == MERGER)
    _place_lkr(shelf, key, relation, other, answer)
    if relation.key == MERGER:
        _join_partners(shelf, other, key)
    elif answer and answer.key == MERGER:
        _join_partners(shelf, key, other)
    return statement


def unlink(shelf: Shelf, key: str, tie: Tie) -> None:
    """Removes a link with its LKR, its answer and what the 580 says of it."""
    back, other = shelf.answer_to(key, tie), tie.other
    is_merger = tie.relation is not None and tie.relation.key == MERGER
    is_result = bool(back and back.relation and back.relation.key == MERGER)
    _remove(shelf, key, tie, is_result)
    if back and other and other.key != key and not other.deleted:
        _remove(shelf, other.key, back, is_merger)
        if is_merger:
            _leave_partners(shelf, other.key, key)
        elif is_result:
            _leave_partners(shelf, key, other.key)


def usual_answer(shelf: Shelf, relation: Relation, other: str) -> Relation | None:
    """The first reciprocal, unless the other record is already being split."""
    stated = {tie.relation.key for tie in shelf.ties(other) if tie.relation}
    if "split-into" in stated.intersection(relation.reciprocals):
        return relations()["split-into"]
    return relations()[relation.reciprocals[0]] if relation.reciprocals else None


def add_field(
    shelf: Shelf, key: str, relation: Relation, other: str, part: str = "", is_result: bool = False
) -> None:
    """Adds the 76X-78X, or completes one that names the other record by title alone."""
    before = shelf[key].record
    field = linking_field(relation, before, shelf[other], shelf.library, part)
    same = [tie for tie in shelf.ties(key) if tie.link and tie.relation == relation]
    if typed := next(
        (tie.first for tie in same if _names_by_title(tie, shelf[other].record)), None
    ):
        numbered = with_subfield(typed.field, "w", field.get("w"))
        after = before.replace(
            typed.at, with_subfield(numbered, "g", part, "w") if part else numbered
        )
    elif placed := next((tie.first for tie in same if _has_only_part(tie.first.field)), None):
        part = part or placed.field.get("g")
        after = before.replace(placed.at, with_subfield(field, "g", part, "w"))
    elif relation.key == MERGED and same and not is_result:
        # The serial that a merger forms stands last.
        after = before.replace(same[-1].first.at, field, same[-1].first.field)
    else:
        after = before.add(field)
    shelf.put(key, renote(before, after, relation, is_result or None))


def add_lkr(shelf: Shelf, key: str, relation: Relation, other: str) -> None:
    record = shelf[key].record
    shelf.put(key, record.add(lkr_to(relation, record, shelf[other], shelf.library)))


def leads_up_to(shelf: Shelf, start: str, goal: str) -> bool:
    seen, waiting = {start}, [start]
    while waiting:
        for tie in shelf.ties(waiting.pop()):
            if tie.is_upward and tie.other and tie.other.key not in seen:
                seen.add(tie.other.key)
                waiting.append(tie.other.key)
    return goal in seen


def _check(shelf: Shelf, key: str, relation: Relation, other: str, part: str) -> None:
    own, target = shelf[key], shelf[other]
    reason = unfitness(relation, own.record, target.record)
    refusals = {
        "self": key == other,
        "deleted": own.deleted or target.deleted,
        "untitled": not link_title(target.record)
        or (relation.reciprocals and not link_title(own.record)),
        "already": any(_has(shelf, key, each, other) for each in _rivals(relation)),
        "cycle": relation.lkr in ("UP", "ANA") and leads_up_to(shelf, other, key),
        "wrong_kind": reason,
        "no_part": part and "g" not in subfield_codes(relation, own.record, target.record),
    }
    for name, applies in refusals.items():
        if applies:
            raise UserError(
                texts(__file__)[name](
                    title=link_title(target.record), tag=relation.tag, reason=reason
                )
            )


def _rivals(relation: Relation) -> list[Relation]:
    """One serial follows another in one way only. With two, their answers could not be paired."""
    if relation.tag not in ("780", "785"):
        return [relation]
    return [each for each in relations().values() if each.tag == relation.tag]


def _ties_to(shelf: Shelf, key: str, relation: Relation | None, other: str) -> list[Tie]:
    return [tie for tie in shelf.ties(key) if tie.relation == relation and tie.leads_to(other)]


def _has(shelf: Shelf, key: str, relation: Relation, other: str) -> bool:
    return any(tie.link and tie.link.name for tie in _ties_to(shelf, key, relation, other))


def _names_by_title(tie: Tie, other: Record) -> bool:
    field = tie.first.field
    issn = other.value("022$a")
    return not field.has("w") and (is_title_of(tie.title, other) or issn == field.get("x") != "")


def _has_only_part(field: Field) -> bool:
    """A wizard takes the place within the whole before the whole is chosen."""
    return [code for code, _ in field.subfields] == ["g"]


def _state_series(shelf: Shelf, key: str, series: str, part: str) -> tuple[str, Field | None]:
    record = shelf[key].record
    for typed in record.all("490"):
        if is_statement_of(typed, shelf[series].record):
            return part or bare(typed.get("v")), None
    statement = series_statement(record, shelf[series].record, part)
    shelf.put(key, record.add(statement))
    return part, statement


def _place_lkr(
    shelf: Shelf, key: str, relation: Relation, other: str, answer: Relation | None
) -> None:
    ties = _ties_to(shelf, key, relation, other)
    if answer:
        ties += _ties_to(shelf, other, answer, key)
    if any(tie.lkr for tie in ties):
        return
    if shelf[other].is_numbered:
        add_lkr(shelf, key, relation, other)
    elif answer and shelf[key].is_numbered:
        add_lkr(shelf, other, answer, key)


def _remove(shelf: Shelf, key: str, tie: Tie, was_result: bool) -> None:
    before = after = shelf[key].record
    for at in sorted((half.at for half in tie.halves), reverse=True):
        after = after.replace(at)
    if tie.relation:
        after = renote(before, after, tie.relation, False if was_result else None)
    shelf.put(key, after)


def _partners(shelf: Shelf, predecessor: str, result: str) -> list[str]:
    merged = [tie.other for tie in shelf.ties(result) if tie.relation == relations()[MERGER]]
    return [end.key for end in merged if end and not end.deleted and end.key != predecessor]


def _join_partners(shelf: Shelf, predecessor: str, result: str) -> None:
    merged = relations()[MERGED]
    for partner in _partners(shelf, predecessor, result):
        if not _has(shelf, predecessor, merged, partner):
            link(shelf, predecessor, merged, partner, answer=merged)


def _leave_partners(shelf: Shelf, predecessor: str, result: str) -> None:
    merged = relations()[MERGED]
    for partner in _partners(shelf, predecessor, result):
        for tie in _ties_to(shelf, predecessor, merged, partner)[:1]:
            if (back := shelf.answer_to(predecessor, tie)) and back.relation == merged:
                unlink(shelf, predecessor, tie)
