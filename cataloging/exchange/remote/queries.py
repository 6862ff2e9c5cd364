"""A person's search as CQL and as PQF. What they typed is only ever a quoted term."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from cataloging.records.search import numbers
from profiles.record import Record, data_field

_MOST_WORDS = 8
# From a word's first letter or digit to its last, which leaves ISBD's marks out.
_WORD = re.compile(r"[^\W_](?:[^\s\x00-\x1f\x7f-\x9f]*[^\W_])?")


class Clause(NamedTuple):
    """The `kind` of index must hold one of the `terms`. A query needs all of its clauses."""

    kind: str
    terms: tuple[str, ...]


def words(kind: str, text: str) -> list[Clause]:
    """Word by word, since servers agree far less on what a phrase is."""
    found = dict.fromkeys(_WORD.findall(unicodedata.normalize("NFC", text)))
    kept = sorted(found, key=len, reverse=True)[:_MOST_WORDS]
    return [Clause(kind, (word,)) for word in found if word in kept]


def number(kind: str, text: str) -> list[Clause]:
    """An ISBN or ISSN in each form that a catalogue may have indexed; none if it is neither."""
    field = data_field("020" if kind == "isbn" else "022", "  ", [("a", text)])
    for standard in numbers.standard_numbers(Record("", (field,))):
        forms = [each.upper() for each in numbers.spellings(standard)]
        if kind == "issn":
            forms.insert(0, f"{forms[0][:4]}-{forms[0][4:]}")
        elif hyphenated := re.search("[0-9]+(?:-[0-9]+)+(?:-X)?", text.upper()):
            forms.append(hyphenated[0])
        return [Clause(kind, tuple(forms))]
    return []


def cql(clauses: list[Clause], index: Callable[[str], str]) -> str:
    def written(clause: Clause) -> str:
        terms = (_quoted(term, r"\"*?^") for term in clause.terms)
        text = " or ".join(f"{index(clause.kind)}={term}" for term in terms)
        return f"({text})" if len(clause.terms) > 1 else text

    return " and ".join(map(written, clauses))


def pqf(clauses: list[Clause], index: Callable[[str], str]) -> str:
    def written(clause: Clause) -> str:
        terms = (_quoted(term, r"\"") for term in clause.terms)
        return _prefixed("@or", [f"@attr 1={index(clause.kind)} {term}" for term in terms])

    return _prefixed("@and", list(map(written, clauses)))


def _prefixed(operator: str, operands: list[str]) -> str:
    return " ".join([operator] * (len(operands) - 1) + operands)


def _quoted(term: str, special: str) -> str:
    return '"' + "".join(f"\\{each}" if each in special else each for each in term) + '"'
