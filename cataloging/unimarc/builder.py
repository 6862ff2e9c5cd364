"""Puts one MARC 21 field together from UNIMARC subfields, with the punctuation between them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import groupby

from cataloging.unimarc.field_maps import PREVIOUS, Rule
from cataloging.unimarc.source import Piece
from cataloging.unimarc.values import READERS
from profiles import punctuation
from profiles.fields import field_specs
from profiles.links import LINK_TAGS

_PARALLEL = " ="
# Unlike an empty mark, this one also takes away a mark that was typed.
_NONE = "none"


@dataclass
class Part:
    """Text that opens a subfield or, if it `joins`, goes on with the one before it."""

    code: str
    text: str
    mark: str = ""
    joins: bool = False
    bracket: bool = False


class Builder:
    """Marks are written only at the end, so parts can be put in any place until then."""

    def __init__(self, tag: str, order: str = "") -> None:
        self.tag, self.parts, self.pieces = tag, list[Part](), list[Piece]()
        self._specs, self._order = field_specs()[tag].subfields, order
        self._previous = ""

    def has(self, code: str) -> bool:
        return any(part.code == code for part in self.parts)

    def add_all(self, pieces: Iterable[Piece], rules: Mapping[str, Rule]) -> None:
        for piece in pieces:
            if piece.code in rules:
                self.add(piece, rules[piece.code])

    def add(self, piece: Piece, rule: Rule) -> None:
        if not piece.text:
            return
        last = self.parts[-1].code if self.parts else "a"
        code = last if rule.to == PREVIOUS else rule.to
        text = READERS[rule.read](piece.text)
        if refusal := rule.refusal or self._refusal(code, rule) or ("" if text else "unknown_code"):
            piece.why = refusal
            return
        joins = self.has(code) and (
            rule.joins or (rule.run and code == last) or not self._specs[code].repeatable
        )
        text, mark = _with_own_mark(text, self._mark(rule, joins))
        if rule.wrap and not (text.startswith(rule.wrap[0]) and rule.wrap[1] in text):
            text = _enclosed([text], rule.wrap)[0]
        place = len(self.parts)
        while joins and self.parts[place - 1].code != code:
            place -= 1
        self.parts.insert(place, Part(code, text, mark, joins, rule.bracket))
        self.pieces.append(piece)
        self._previous = piece.code

    def _mark(self, rule: Rule, joins: bool) -> str:
        if not joins and self.tag in LINK_TAGS:
            return _NONE
        if not joins and rule.opening is not None:
            return rule.opening
        return rule.after.get(self._previous, rule.mark)

    def _refusal(self, code: str, rule: Rule) -> str:
        spec = self._specs.get(code)
        if spec is None or spec.obsolete:
            return "no_subfield"
        is_single = rule.once or not (spec.repeatable or rule.joins or rule.mark)
        return "repeated" if is_single and self.has(code) else ""

    def subfields(self) -> list[tuple[str, str]]:
        result: list[tuple[str, str]] = []
        for part in _bracketed(self._ordered()):
            if result and part.code.isalpha():
                result[-1] = (result[-1][0], _closed(result[-1][1], part.mark))
            if result and part.joins and result[-1][0] == part.code:
                result[-1] = (part.code, f"{result[-1][1]} {part.text}")
            else:
                result.append((part.code, part.text))
        return result

    def _ordered(self) -> list[Part]:
        """The codes in `order` trade places among themselves; control subfields come last."""
        ranked = [part for part in self.parts if part.code in self._order]
        in_turn = iter(sorted(ranked, key=lambda part: self._order.index(part.code)))
        parts = [next(in_turn) if part.code in self._order else part for part in self.parts]
        return sorted(parts, key=lambda part: part.code if part.code.isdigit() else "")


def _with_own_mark(text: str, mark: str) -> tuple[str, str]:
    """Takes off a mark that was typed at the start. The sign of parallel data outranks others."""
    if mark in ("", _NONE):
        return text, mark
    if text.startswith("=") and text[1:].strip():
        return text[1:].lstrip(), _PARALLEL
    if text.startswith(f"{mark.strip()} "):
        return text[1:].lstrip(), mark
    return text, mark


def _closed(text: str, mark: str) -> str:
    """The text with the mark after it, in place of any that was typed there."""
    if not mark:
        return text
    bare, typed = punctuation.split_mark(text, (mark,))
    if mark == _NONE:
        return bare or text
    if not bare:
        return text + mark
    if typed == _PARALLEL:
        return bare + typed
    return bare if mark == "." and bare.endswith(".") else bare + mark


def _bracketed(parts: list[Part]) -> list[Part]:
    """Puts each run of bracketed parts in round brackets, with no mark before the first."""
    result: list[Part] = []
    for is_bracketed, group in groupby(parts, lambda part: part.bracket):
        run = list(group)
        if is_bracketed:
            run[0].mark = ""
            for part, text in zip(run, _enclosed([part.text for part in run], "()"), strict=True):
                part.text = text
        result += run
    return result


def _enclosed(texts: list[str], pair: str) -> list[str]:
    whole = "".join(texts)
    if punctuation.is_enclosed(texts, pair) or whole.count(pair[0]) != whole.count(pair[1]):
        return punctuation.enclose(texts, pair)
    # A final full stop stays inside: in foreign data it most often ends an abbreviation.
    result = [pair[0] + texts[0], *texts[1:]]
    result[-1] = (punctuation.split_mark(result[-1])[0]) + pair[1]
    return result
