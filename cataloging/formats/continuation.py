"""Aleph's way of spreading a long field over several lines.

`$$9^` opens a line that starts a new subfield, `$$9^^` one that continues the last subfield.
The space at such a cut is written as a trailing `^`.
"""

from cataloging.formats.errors import Unwritable, phrase
from profiles.record import Field, Subfield
from profiles.text import Message

_NEW, _SAME = MARKS = (Subfield("9", "^"), Subfield("9", "^^"))
_PIECE = 1_000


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
    """The data of each line. Readers rejoin with a space, so a value is cut only at one."""
    lines = [b""]
    for code, value in field.subfields:
        opening, rest = f"$${code}".encode(), value.encode()
        if lines[-1] and len(lines[-1]) + len(opening) + len(rest) > _PIECE:
            lines.append(b"$$9^")
        while len(lines[-1]) + len(opening) + len(rest) > _PIECE:
            room = _PIECE - len(lines[-1]) - len(opening)
            space = rest.rfind(b" ", 1, room)
            space = space if space > 0 else rest.find(b" ", 1)
            if space < 0:
                break
            lines[-1] += opening + rest[:space] + b"^"
            lines.append(b"$$9^^")
            rest = rest[space + 1 :]
        lines[-1] += opening + rest
        if len(lines[-1]) > limit:
            break
    if any(len(line) > limit for line in lines):
        raise Unwritable(phrase("nowhere_to_cut", tag=field.tag, limit=limit), field.tag)
    return [line.decode() for line in lines]
