"""ISBD punctuation: putting the prescribed marks into a field, and taking them out again."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from profiles import tables
from profiles.material import scopes
from profiles.record import Field, Record

ENDINGS = ("", "stop", "area", "note", "none", "code")

_MARKS = ",:;/=+"
_ELLIPSES = ("...", "…")
_OPEN_DATE = re.compile(r"[\d\])?>][-–]$")
_LAST_WORD = re.compile(r"[^\s(\[/,;:=\"„“«»-]*$")
_ROMAN = re.compile(r"M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})")
_NO_VOWEL = re.compile(r"[B-DF-HJ-NP-TV-XZČĆĐŠŽ]?[b-df-hj-np-qs-tv-xzčćđšž]+r?|[B-DF-Zb-df-z]r")
_NUMBERED = re.compile(r"[^\W\d]\. ?\d+\.$")
_ADDRESS = re.compile(r"(://|www\.)\S+$")


class Scheme(NamedTuple):
    """One field's entry in the punctuation table, which explains the keys."""

    before: Mapping[str, tuple[str, ...]]
    brackets: Mapping[str, str]
    end: str = ""
    end_with: str = ""
    cardinal: bool = False
    checked: str = ""
    doubt: str = ""
    scope: str = "all"

    def gaps(self, codes: Sequence[str]) -> Iterator[tuple[int, int, tuple[str, ...]]]:
        """The indexes of two neighbouring subfields, and the marks that may stand between them."""
        for left, right in pairwise(_text_indexes(codes)):
            for key in (codes[left] + codes[right], codes[right], "*"):
                if key in self.before:
                    yield left, right, self.before[key]
                    break

    def enclosures(self, codes: Sequence[str]) -> Iterator[tuple[int, int, str]]:
        """The first and last index of what stands in brackets, and the pair of brackets."""
        for enclosed, pair in self.brackets.items():
            found = [index for index in _text_indexes(codes) if codes[index] in enclosed]
            if len(enclosed) == 1:
                yield from ((index, index, pair) for index in found)
            elif found:
                yield found[0], found[-1], pair

    def last(self, codes: Sequence[str]) -> int | None:
        """The index of the subfield that carries the ending, if the field has one."""
        if not self.end or not codes or (self.end_with and self.end_with not in codes):
            return None
        if self.end in ("none", "code"):
            return len(codes) - 1
        indexes = _text_indexes(codes)
        return indexes[-1] if indexes and codes[indexes[-1]] != "u" else None


def _text_indexes(codes: Sequence[str]) -> list[int]:
    return [index for index, code in enumerate(codes) if len(code) == 1 and code.isalpha()]


def _read_scheme(tag: str, entry: Any) -> Scheme:
    try:
        scheme = Scheme(**{"before": {}, "brackets": {}, **entry})
        lists = all(isinstance(marks, list) and marks for marks in scheme.before.values())
        if lists and scheme.end in ENDINGS and all(len(p) == 2 for p in scheme.brackets.values()):
            before = {codes: tuple(map(str, marks)) for codes, marks in scheme.before.items()}
            return scheme._replace(before=before, cardinal=entry.get("cardinal") == "yes")
    except (TypeError, AttributeError):
        pass
    raise tables.TableError(
        f"punctuation: fields: {tag}: the keys are {', '.join(Scheme._fields)}; `before` gives "
        f"lists of marks, `brackets` pairs of characters, `end` one of {', '.join(ENDINGS[1:])}."
    )


@tables.derived
def _schemes() -> dict[str, Scheme]:
    entries = tables.table("punctuation")["fields"]
    schemes = {tag: _read_scheme(tag, entry) for tag, entry in entries.items()}
    for group, numbers in (("5XX", range(500, 590)), ("76X", range(760, 788))):
        schemes = dict.fromkeys(map(str, numbers), schemes.pop(group)) | schemes
    return schemes


def scheme_of(tag: str, record_scopes: Collection[str]) -> Scheme | None:
    scheme = _schemes().get(tag)
    if scheme and scheme.scope not in record_scopes:
        return scheme._replace(before={}, brackets={})
    return scheme


@tables.derived
def _words() -> tuple[frozenset[str], frozenset[str]]:
    table = tables.table("punctuation")
    abbreviations = " ".join(table["abbreviations"].values())
    return frozenset(abbreviations.split()), frozenset(table["symbols"].split())


def owns_stop(value: str) -> bool:
    """Whether the final full stop ends an abbreviation, initial, number, open date or ellipsis."""
    if not value.endswith("."):
        return False
    if value.endswith(("...", "- .", "– .")):
        return True
    word = _LAST_WORD.search(value[-40:-1])[0]  # type: ignore[index]
    if not word or not word[-1].isalnum():
        return False
    abbreviations, symbols = _words()
    return (
        len(word) == 1
        or word[-1].isdigit()
        or "." in word
        or word.lower() in abbreviations
        or (word not in symbols and bool(_NO_VOWEL.fullmatch(word)))
        or (word != "CD" and bool(_ROMAN.fullmatch(word)))
    )


def is_open_date(value: str) -> bool:
    return bool(_OPEN_DATE.search(value.rstrip(" .")[-2:]))


def split_mark(value: str, expected: Sequence[str] = ()) -> tuple[str, str]:
    """The text and the mark after it, as `("Naslov", " =")`. A full stop counts as text.

    The last sign of `C++` or of an address is text too, unless it is one of the marks expected.
    """
    text = value.rstrip()
    sign = text[-1:]
    if not sign or sign not in _MARKS:
        return text, ""
    if sign in "/=+" and text[-2:-1] != " " and f" {sign}" not in expected:
        return text, ""
    return text[:-1].rstrip(), sign if sign == "," else f" {sign}"


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text[-60:])) or is_open_date(text)


def _append(text: str, mark: str) -> str:
    if mark != ".":
        return text + mark
    if text.endswith((".", "?", "!", "…")):
        return text
    return text + (" ." if text.endswith(("-", "–")) and _has_digit(text) else ".")


def with_mark(value: str, marks: Sequence[str]) -> str:
    """The value closed by the allowed mark that it has, or else by the usual one."""
    text, found = split_mark(value, marks)
    if found:
        if value[len(text) :] in marks:
            return value
        for mark in marks:
            if mark.strip() == found.strip():
                return text + mark
    elif "." in marks and text.endswith(".") and not owns_stop(text):
        return text
    return _append(text, marks[0])


def with_ending(value: str, end: str) -> str:
    """The value closed as the table's `end` prescribes."""
    if end in ("none", "code"):
        return value
    if end == "note":
        text = value.rstrip()
        closed = text.rstrip("\"'”“»«").endswith((*_MARKS, ".", "?", "!", "…", "]"))
        return text if closed or _ADDRESS.search(text) else _append(text, ".")
    text = split_mark(value)[0]
    if end == "stop" and text.endswith(("?", "!")):
        return text + "."
    return text if end == "area" and text.endswith((")", "]")) else _append(text, ".")


def without_stop(value: str) -> str:
    """The value with no final full stop, unless the stop is its own."""
    return value[:-1].rstrip() if value.endswith(".") and not owns_stop(value) else value


def _split_closing(value: str) -> tuple[str, str]:
    """The text, and the punctuation that belongs outside its closing bracket."""
    text = split_mark(value)[0]
    if text.endswith((").", "].")):
        text = text[:-1]
    return text, value[len(text) :]


def is_enclosed(values: Sequence[str], pair: str) -> bool:
    """Whether one pair of brackets holds all of the values."""
    text = " ".join((*values[:-1], _split_closing(values[-1])[0])).lstrip()
    if not (text.startswith(pair[0]) and text.endswith(pair[1])):
        return False
    depth = 0
    for character in text[:-1]:
        depth += (character == pair[0]) - (character == pair[1])
        if not depth:
            return False
    return True


def enclose(
    values: Sequence[str], pair: str, unstopped: Callable[[str], str] = without_stop
) -> list[str]:
    """The values in one pair of brackets, supplying only the half that is missing.

    The final stop goes outside them if `unstopped` takes it off.
    """
    result = list(values)
    if is_enclosed(values, pair):
        return result
    text, closing = _split_closing(result[-1])
    whole = "".join((*values[:-1], text))
    surplus = whole.count(pair[0]) - whole.count(pair[1])
    if not (surplus < 0 and text.endswith(pair[1])):
        bare = unstopped(text)
        text, closing = bare + pair[1], text[len(bare) :] + closing
    result[-1] = text + closing
    if not (surplus > 0 and result[0].startswith(pair[0])):
        result[0] = pair[0] + result[0].lstrip()
    return result


def punctuate(field: Field, record: Record) -> Field:
    """Adds the prescribed marks, brackets and final stop. An allowed mark that is there stays."""
    scheme = scheme_of(field.tag, scopes(record))
    if scheme is None or not field.subfields:
        return field
    codes, values = _columns(field)
    for first, last, pair in scheme.enclosures(codes):
        values[first : last + 1] = enclose(values[first : last + 1], pair)
    for left, _, marks in scheme.gaps(codes):
        if values[left].strip():
            values[left] = with_mark(values[left], marks)
    final = scheme.last(codes)
    if final is not None and values[final].strip():
        values[final] = with_ending(values[final], scheme.end)
    return field.with_subfields(zip(codes, values, strict=True))


def strip(field: Field, record: Record) -> Field:
    """The bare values. Which of several allowed marks stood there is lost: see `split_mark`."""
    scheme = scheme_of(field.tag, scopes(record))
    if scheme is None or not field.subfields:
        return field
    codes, values = _columns(field)
    final = scheme.last(codes)
    if final is not None and scheme.end != "code":
        values[final] = _without_prescribed_stop(values[final], scheme)
    for left, _, marks in scheme.gaps(codes):
        values[left], found = split_mark(values[left], marks)
        if not found and "." in marks:
            values[left] = _without_prescribed_stop(values[left], scheme)
    for first, last, pair in scheme.enclosures(codes):
        if is_enclosed(values[first : last + 1], pair):
            values[last] = _split_closing(values[last])[0][:-1]
            values[first] = values[first].lstrip()[1:]
    return field.with_subfields(zip(codes, values, strict=True))


def _columns(field: Field) -> tuple[list[str], list[str]]:
    return [code for code, _ in field.subfields], [value for _, value in field.subfields]


def _without_prescribed_stop(value: str, scheme: Scheme) -> str:
    if not value.endswith(".") or value.endswith(_ELLIPSES):
        return value
    counted = value[-2:-1].isdigit() and (scheme.cardinal or _NUMBERED.search(value[-20:]))
    if scheme.end != "none" and (counted or is_open_date(value)):
        return value[:-1].rstrip()
    return without_stop(value)
