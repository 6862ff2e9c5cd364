"""How much Aleph stores in a field and a record, for validation and for the sequential writer.

A field that is too long continues on further lines: `$$9^` opens a line that starts a new
subfield, `$$9^^` one that continues the last. The space at such a cut is written as `^`.
"""

from collections.abc import Iterable

from profiles.record import Field

FIELD_LIMIT = 2_000
SUBFIELD_LIMIT = 5_000
# Aleph counts 10 bytes a line besides the data, and adds a CAT field of 54 on loading.
RECORD_LIMIT = 45_000 - 54
LINE_COST = 10

_PIECE = 1_000


def pieces(field: Field) -> list[bytes]:
    """The data of each line. Readers rejoin with a space, so a value is cut only at one."""
    lines = [b""]
    for code, value in field.subfields:
        opening, rest = _encoded(f"$${code}"), _encoded(value)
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
    return lines


def lines_of(field: Field) -> list[bytes]:
    """The field's data as it is stored. A line over the limit could not be cut."""
    whole = _encoded("".join(f"$${code}{value}" for code, value in field.subfields) or field.data)
    return pieces(field) if len(whole) > FIELD_LIMIT and field.subfields else [whole]


def stored_size(lines: Iterable[bytes]) -> int:
    return sum(len(line) + LINE_COST for line in lines)


def _encoded(text: str) -> bytes:
    return text.encode(errors="surrogatepass")
