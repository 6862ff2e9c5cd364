"""The rows on a page, and which of the record's rows each of them stands for.

A page sends only the answers that the person touched. The rest follow the record, so a derived
value never turns into an override just by being shown.
"""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from profiles.record import Record
from profiles.text import Message, Text
from profiles.wizard import (
    FORM,
    KEPT,
    REVISED,
    SOURCE,
    TYPED,
    Answered,
    Assumption,
    Outcome,
    Row,
    Section,
    Step,
)
from profiles.wizard.questions import keys_under
from profiles.wizard.reading import Pieces

_ID = re.compile(r"[A-Za-z0-9_-]{1,80}")


class PageRow(NamedTuple):
    """`answers` is the whole row; `typed` are the keys that the page sends.

    Of those, the `kept` ones are not to be read, and the `revised` ones not filled by a reading.
    """

    id: str
    answers: Row
    typed: frozenset[str] = frozenset()
    problems: Mapping[str, Message | Text] = {}
    kept: frozenset[str] = frozenset()
    revised: frozenset[str] = frozenset()
    readings: Mapping[str, Pieces] = {}
    as_read: Sequence[Row] = ()

    @property
    def sent(self) -> Row:
        return {key: self.answers[key] for key in (FORM, SOURCE, *self.typed)}

    @property
    def split(self) -> set[str]:
        """The questions whose text was spread over other questions or rows."""
        return {key for key, pieces in self.readings.items() if pieces[1:]}


Page = dict[str, list[PageRow]]


@lru_cache(maxsize=256)
def found_in(section: Section, record: Record) -> Sequence[Row]:
    """The section's rows, not to be altered. A page's base is read again on every pause."""
    return section.shown(record)


def read(step: Step, record: Record, prefix: str) -> Page:
    return {
        section.key: [
            PageRow(f"{prefix}-{section.key}-{number}", row)
            for number, row in enumerate(found_in(section, record))
        ]
        for section in step.sections
    }


def received(step: Step, base: Record, sent: Mapping[str, Any]) -> Page:
    """The page's rows, filled out from the record that it was drawn from."""
    page = read(step, base, "row")
    for section in step.sections:
        if isinstance(sent.get(section.key), list):
            known = {(r.answers[FORM], r.answers[SOURCE]): r.answers for r in page[section.key]}
            rows = filter(_is_well_formed, sent[section.key])
            page[section.key] = [_filled(section, base, known, row) for row in rows]
    return page


def _is_well_formed(row: Any) -> bool:
    return (
        isinstance(row, dict)
        and all(isinstance(row.get(name), str) for name in ("id", "form", "source"))
        and bool(_ID.fullmatch(row["id"]))
        and isinstance(row.get("typed"), dict)
    )


def _filled(
    section: Section, base: Record, known: Mapping[tuple[str, str], Row], row: dict[str, Any]
) -> PageRow:
    start = known.get((row["form"], row["source"])) or section.blank(base, row["form"])
    typed = {key: answer for key, answer in row["typed"].items() if not key.startswith("_")}
    kept, revised = (frozenset(keys_under(row, name)) for name in ("kept", "revised"))
    return PageRow(row["id"], start | typed, frozenset(typed), kept=kept, revised=revised)


def write(step: Step, base: Record, page: Page) -> tuple[Outcome, Page]:
    """As `answer`, with nothing assumed."""
    answered, marked = answer(step, base, page)
    return Outcome(answered.record, answered.problems), marked


def answer(
    step: Step,
    base: Record,
    page: Page,
    assumed: Sequence[Assumption] = (),
    confirmed: Collection[str] = (),
) -> tuple[Answered, Page]:
    """The record with the page's answers in it, and the page with the refusals and readings."""
    answers = {
        each.key: [
            row.sent | {TYPED: list(row.typed), KEPT: list(row.kept), REVISED: list(row.revised)}
            for row in page[each.key]
        ]
        for each in step.sections
        if any(row.typed for row in page[each.key]) or not _is_untouched(each, base, page[each.key])
    }
    answered = step.answer(base, answers, assumed, confirmed)
    marked = {key: list(rows) for key, rows in page.items()}
    for (_, key, number, question), problem in answered.problems.items():
        row = marked[key][number]
        marked[key][number] = row._replace(problems={**row.problems, question: problem})
    for (_, key, number, question), pieces in answered.readings.items():
        row = marked[key][number]
        readings = {**row.readings, question: pieces}
        marked[key][number] = row._replace(readings=readings, as_read=answered.rows[key, number])
    return answered, marked


def _is_untouched(section: Section, base: Record, rows: Sequence[PageRow]) -> bool:
    def says_something(row: Row) -> bool:
        return bool(row[SOURCE]) or not section.form_of(row).is_blank(row)

    said = [row.answers for row in rows if row.typed or says_something(row.answers)]
    return said == list(filter(says_something, found_in(section, base)))


def is_blank(section: Section, row: PageRow) -> bool:
    untouched = row.answers[SOURCE] and not row.typed
    return not untouched and section.form_of(row.answers).is_blank(row.answers)


def pair(section: Section, rows: Sequence[PageRow], found: Sequence[Row]) -> dict[int, int]:
    """For each of the page's rows that is among the rows `found` in a record, its number there."""
    read: list[PageRow] = []
    numbers = {}
    for number, row in enumerate(rows):
        own, *further = row.as_read or [{}]
        numbers[len(read)] = number
        answers = {key: answer for key, answer in own.items() if key in row.answers}
        typed = row.typed | answers.keys() - {FORM, SOURCE}
        read.append(row._replace(answers=row.answers | answers, typed=typed))
        # A text may give rows that the page does not have, and that no row of it may claim.
        read += [PageRow("", each, frozenset(each)) for each in further]
    pairs = _pair(section, read, found)
    return {numbers[number]: at for number, at in pairs.items() if number in numbers}


def _pair(section: Section, rows: Sequence[PageRow], found: Sequence[Row]) -> dict[int, int]:
    filled = [number for number, row in enumerate(rows) if not is_blank(section, row)]
    if [rows[number].answers[FORM] for number in filled] == [row[FORM] for row in found]:
        in_order = dict(zip(filled, range(len(found)), strict=True))
        # The usual case needs no search, which would be slow in a section of hundreds of rows.
        if all(_is_kept(rows[number], found[at]) for number, at in in_order.items()):
            return in_order
    ranked = sorted(
        (number not in filled, -_likeness(row.answers, other), abs(number - at), number, at)
        for number, row in enumerate(rows)
        for at, other in enumerate(found)
        if number in filled or row.answers[FORM] == other[FORM]
    )
    pairs: dict[int, int] = {}
    taken = set()
    for *_, number, at in ranked:
        if number not in pairs and at not in taken:
            pairs[number] = at
            taken.add(at)
    return pairs


def _is_kept(row: PageRow, other: Row) -> bool:
    kept = (key for key in other if key != SOURCE and key not in row.typed)
    return all(row.answers.get(key) in (other[key], "", []) for key in kept) and (
        not row.typed or _likeness(row.answers, other) > 1
    )


def _likeness(row: Row, other: Row) -> int:
    """The number of characters with which their answers begin alike, and 1 for the same form."""
    shared = (row[FORM] == other[FORM]) + 0
    for key in other.keys() - {FORM, SOURCE}:
        if row.get(key) and other[key]:
            pairs = zip(str(row[key]).strip(), str(other[key]), strict=False)
            shared += next((at for at, (a, b) in enumerate(pairs) if a != b), len(str(other[key])))
    return shared


def has_grown(step: Step, base: Record, written: Record, page: Page) -> bool:
    """Whether answers in one section gave rows to, or took rows from, an untouched one."""

    def forms(section: Section, record: Record) -> list[str]:
        return [row[FORM] for row in found_in(section, record) if row[SOURCE]]

    return any(
        forms(each, base) != forms(each, written) and _is_untouched(each, base, page[each.key])
        for each in step.sections
    )


def reshaped(step: Step, base: Record, page: Page, ids: Collection[str]) -> Page:
    """The page, with the rows in `ids` answering the questions that their own answers call for."""

    def reshape(section: Section, row: PageRow) -> PageRow:
        if row.id not in ids or row.answers[SOURCE]:
            return row
        questions = section.questions(base, row.sent)
        answers = {each.key: row.sent.get(each.key, each.initial) for each in questions}
        return row._replace(answers=row.sent | answers, typed=row.typed | set(answers))

    return {each.key: [reshape(each, row) for row in page[each.key]] for each in step.sections}


def rebased(step: Step, base: Record, page: Page, now: Record, prefix: str) -> Page:
    """The rows of the record as it is `now`, with all on the page that no record holds."""
    written = write(step, base, page)[0].record

    def adds_nothing(section: Section, row: PageRow) -> bool:
        others = [each for each in page[section.key] if each is not row]
        return write(step, base, page | {section.key: others})[0].record == written

    return {
        each.key: _rebased(each, page[each.key], written, now, prefix, adds_nothing)
        for each in step.sections
    }


def _rebased(
    section: Section,
    rows: list[PageRow],
    written: Record,
    now: Record,
    prefix: str,
    adds_nothing: Callable[[Section, PageRow], bool],
) -> list[PageRow]:
    before, after = found_in(section, written), found_in(section, now)
    was, pairs = pair(section, rows, before), pair(section, rows, after)
    result = [PageRow(f"{prefix}-{section.key}-{at}", row) for at, row in enumerate(after)]
    ids, place = [row.id for row in result], 0
    for number, row in enumerate(rows):
        if number in pairs:
            old = before[was[number]] if number in was else {}
            place = [each.id for each in result].index(ids[pairs[number]]) + 1
            result[place - 1] = _carried_over(row, old, after[pairs[number]])
        elif section.is_movable(row.answers) and (
            row.problems or is_blank(section, row) or adds_nothing(section, row)
        ):
            typed = frozenset(row.answers.keys() - {FORM, SOURCE})
            result.insert(place, PageRow(row.id, row.answers | {SOURCE: ""}, typed, row.problems))
            place += 1
    return result


def _carried_over(row: PageRow, old: Row, new: Row) -> PageRow:
    """Text stays as typed, down to a last space, unless something else has changed it.

    One that was split gives way to its pieces, which now have their own inputs.
    """
    typed = {
        key: row.answers[key]
        for key in row.typed & new.keys()
        if key in row.problems or (old.get(key) == new[key] and _reads_as(row, new, key))
    }
    if row.split:
        typed = {key: answer for key, answer in typed.items() if key in row.problems}
    readings = {key: pieces for key, pieces in row.readings.items() if key in typed}
    kept = row.kept.intersection(typed)
    return PageRow(row.id, new | typed, frozenset(typed), row.problems, kept, readings=readings)


def _reads_as(row: PageRow, new: Row, key: str) -> bool:
    """An emptied input that the record has filled again must not go on emptying it."""
    return bool(row.answers[key]) or not new[key]
