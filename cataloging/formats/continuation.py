"""Aleph's way of spreading a long field over several lines.

`$$9^` opens a line that starts a new subfield, `$$9^^` one that continues the last subfield.
The space at such a cut is written as a trailing `^`.
"""

from cataloging.formats.errors import Unwritable, phrase
from profiles.aleph_size import pieces
from profiles.record import Field, Subfield
from profiles.text import Message

_NEW, _SAME = MARKS = (Subfield("9", "^"), Subfield("9", "^^"))


def join(lines: list[Field], notes: list[Message]) -> list[Field]:
    groups: list[list[Field]] = []
    for line in lines:
        marked = bool(line.subfields) and line.subfields[0] in MARKS
        if marked and groups and groups[-1][0][:2] == line[:2]:
            groups[-1].append(line)
            continue
        if marked:
            notes.append(phrase("orphan_continuation", tag=line.tag))
        groups.append([line])
    return [_joined(group) if group[1:] else group[0] for group in groups]


def _joined(lines: list[Field]) -> Field:
    subfields = [(code, [value]) for code, value in lines[0].subfields]
    for line in lines[1:]:
        mark, *rest = line.subfields
        if mark == _SAME and rest and subfields and rest[0].code == subfields[-1][0]:
            parts = subfields[-1][1]
            parts[-1] = parts[-1].rstrip(" ").removesuffix("^")
            parts.append(rest.pop(0).value)
        subfields += [(code, [value]) for code, value in rest]
    return lines[0].with_subfields((code, " ".join(parts)) for code, parts in subfields)


def cut(field: Field, limit: int) -> list[str]:
    """The data of each line."""
    lines = pieces(field)
    if any(len(line) > limit for line in lines):
        raise Unwritable(phrase("nowhere_to_cut", tag=field.tag, limit=limit), field.tag)
    return [line.decode() for line in lines]
