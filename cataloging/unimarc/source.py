"""The UNIMARC record as a ledger: a step takes what it converts, and the rest is reported.

No step writes the report. So data that a step overlooks is listed all the same.
"""

import re
from collections.abc import Iterator

from cataloging.unimarc.report import Omission, reason
from profiles.notation import format_field
from profiles.record import LEADER_TAG, Field, Record

# What stands in a coded position that says nothing. Some systems write blanks as `#`, `^` or `-`.
UNCODED = " |#^-"

# After these characters a marker's code is part of doubly encoded UTF-8, which must stay whole.
_INTACT = r"(?<![Â-ÅÈÐÑ\x80])"
_NON_SORT = re.compile(rf"{_INTACT}[\x88\x98]([^\x88\x89\x98\x9c]*)[\x89\x9c]|<<([^<>]*)>>")
_LONE_MARKER = re.compile(rf"{_INTACT}[\x88\x89\x98\x9c]")
_PADDING = " \t\r\n\xa0\u200e"


class Piece:
    """A subfield, the leader or a control field's data. `text` has no non-sort markers."""

    __slots__ = ("code", "non_sort", "partly", "raw", "selector", "taken", "text", "used", "why")

    def __init__(self, selector: str, code: str, raw: str) -> None:
        self.selector, self.code, self.raw = selector, code, raw
        text = raw.strip(_PADDING)
        marked = _NON_SORT.match(text)
        self.non_sort = (marked[1] or marked[2] or "").lstrip() if marked else ""
        text = _LONE_MARKER.sub("", _NON_SORT.sub(r"\1\2", text))
        self.text = text.strip(_PADDING)
        self.taken = False
        self.why = "unmapped_subfield" if self.text else "empty"
        # For coded data: the positions converted, and why others were not.
        self.used: set[int] = set()
        self.partly: dict[tuple[int, int], str] = {}

    def take(self) -> str:
        self.taken = True
        return self.text

    def take_span(self, where: slice) -> str:
        self.used.update(range(where.start, where.stop))
        return self.raw[where]

    def refuse_span(self, where: slice, why: str) -> None:
        self.partly[where.start, where.stop] = why

    def omissions(self) -> Iterator[Omission]:
        if self.taken:
            return
        if not (self.used or self.partly):
            yield Omission(self.selector, self.raw, reason(self.why))
            return
        left = {place: why for place, why in self.partly.items() if place[0] not in self.used}
        rest = list(self.raw)
        for index in self.used.union(*(range(*place) for place in left)):
            rest[index : index + 1] = " "
        for run in re.finditer(f"[^{re.escape(UNCODED)}]+", "".join(rest)):
            left[run.span()] = "unmapped_position"
        for (start, stop), why in sorted(left.items()):
            if self.raw[start:stop].strip(UNCODED):
                positions = f"{start:02}" if stop == start + 1 else f"{start:02}-{stop - 1:02}"
                yield Omission(f"{self.selector}/{positions}", self.raw[start:stop], reason(why))


class SourceField:
    def __init__(self, field: Field) -> None:
        self.field, self.tag = field, field.tag
        self.pieces = [Piece(f"{field.tag}${code}", code, value) for code, value in field.subfields]
        if field.data or field.is_control:
            self.pieces.append(Piece(field.tag, "", field.data))
        self.why = "unmapped_field"
        # For each indicator that a step has looked at: whether its meaning carried over.
        self.indicators_taken: dict[int, bool] = {}
        # Parts of pieces that were otherwise converted.
        self.notes: list[Omission] = []

    def indicator(self, number: int) -> str:
        return self.field.indicators[number - 1 : number].replace("#", " ") or " "

    def all(self, code: str) -> list[Piece]:
        """The pieces with the code that hold any text."""
        return [piece for piece in self.pieces if piece.code == code and piece.text]

    def first(self, code: str) -> Piece | None:
        return next(iter(self.all(code)), None)

    def take_all(self) -> None:
        self.indicators_taken = {1: True, 2: True}
        for piece in self.pieces:
            piece.take()

    def omissions(self) -> Iterator[Omission]:
        if not any(piece.taken or piece.used or piece.partly for piece in self.pieces):
            why = self.why if any(piece.text for piece in self.pieces) else "empty"
            yield Omission(self.tag, format_field(self.field)[len(self.tag) + 1 :], reason(why))
            return
        for number in (1, 2):
            value = self.indicator(number)
            if not self.indicators_taken.get(number, value in " |"):
                value = value.replace(" ", "#")
                why = "indicator" if number in self.indicators_taken else "unmapped_indicator"
                yield Omission(f"{self.tag}/ind{number}", value, reason(why))
        for piece in self.pieces:
            yield from piece.omissions()
        yield from self.notes


class Source:
    def __init__(self, record: Record) -> None:
        self.record = record
        self.leader = Piece(LEADER_TAG, "", record.leader)
        self.fields = [SourceField(field) for field in record.fields]
        self._by_tag: dict[str, list[SourceField]] = {}
        for field in self.fields:
            self._by_tag.setdefault(field.tag, []).append(field)

    def all(self, tag: str) -> list[SourceField]:
        return self._by_tag.get(tag, [])

    def only(self, tag: str, code: str = "") -> Piece | None:
        """The first piece of a field that does not repeat. Any others are reported as repeats."""
        pieces = [(field, piece) for field in self.all(tag) for piece in field.all(code)]
        for field, piece in pieces[1:]:
            field.why = piece.why = "repeated"
        return pieces[0][1] if pieces else None

    def omissions(self) -> tuple[Omission, ...]:
        parts: list[Piece | SourceField] = [self.leader, *self.fields]
        return tuple(each for part in parts for each in part.omissions())
