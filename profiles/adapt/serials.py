"""A serial as NSK enters it: under its title, with one 260 for each publisher in turn."""

import re
from itertools import pairwise

from profiles.adapt.work import Work
from profiles.material import is_serial
from profiles.punctuation import punctuate, split_mark
from profiles.record import Field, Record

_YEAR = r"[0-9]{4}|\[[0-9]{4}\??\]"
_PERIOD = re.compile(rf"({_YEAR}) ?- ?({_YEAR})?")


def enter_under_title(work: Work) -> None:
    if not is_serial(work.record):
        return
    authors = work.data_fields("100", "110", "111")
    for field in authors:
        work.replace(
            [field], Field(f"7{field.tag[1:]}", field.indicators[0] + " ", field.subfields)
        )
    # A uniform title stands in 240 only under a name.
    for field in work.data_fields("240") if authors else ():
        work.replace([field], Field("730", field.indicators[1] + " ", field.subfields))


def arrange_publishers(work: Work) -> None:
    fields = work.data_fields("260")
    if work.record.leader[7:8] != "s" or len(fields) < 2:
        return
    if turns := _in_turn(fields):
        arranged = _arranged(turns, work.record)
        work.replace_each(fields, arranged)
    elif fields[0].indicators[0] == " " and fields[0].has("c"):
        for field in fields[1:]:
            if field.indicators[0] in "23" and _is_plain(field) and _period(field):
                work.replace([field], _dated(field, field.indicators[0], "", work.record))


def _is_plain(field: Field) -> bool:
    codes = [code for code, _ in field.subfields]
    return len(codes) > 1 and codes[-1] == "c" and set(codes[:-1]) <= {"a", "b"}


def _period(field: Field) -> tuple[str, str] | None:
    match = _PERIOD.fullmatch(field.get("c").strip(" ."))
    return (match[1], match[2] or "") if match else None


def _number(year: str) -> int:
    return int(year.strip("[]?"))


def _in_turn(fields: list[Field]) -> list[tuple[str, str, Field]]:
    """The publishers by their years; none unless each ended before the next began."""
    turns = [
        (*period, field) for field in fields if _is_plain(field) and (period := _period(field))
    ]
    turns.sort(key=lambda turn: _number(turn[0]))
    follow = all(
        end and _number(start) < _number(later) >= _number(end)
        for (start, end, _), (later, _, _) in pairwise(turns)
    )
    return turns if follow and len(turns) == len(fields) else []


def _arranged(turns: list[tuple[str, str, Field]], record: Record) -> list[Field]:
    first, *between, last = (field for _, _, field in turns)
    return [
        _dated(first, " ", f"{turns[0][0]}-{turns[-1][1]}", record),
        *(_dated(field, "2", "", record) for field in between),
        _dated(last, "3", "", record),
    ]


def _dated(field: Field, sequence: str, whole_run: str, record: Record) -> Field:
    """The publisher's own years go to $3. Only the first 260 has a $c, for the whole serial."""
    *names, (code, name), (_, years) = field.subfields
    years = years.strip(" .")
    subfields = [
        ("3", years + " " * years.endswith("-")),
        *names,
        (code, split_mark(name)[0]),
        *([("c", whole_run)] if whole_run else []),
    ]
    return punctuate(Field("260", f"{sequence} ").with_subfields(subfields), record)
