"""Reads what a person typed into the search box."""

import re
from string import ascii_lowercase, digits
from typing import NamedTuple

from cataloging.records.search import tokens
from cataloging.records.search.words import words

MOST_WORDS = 24

# A few codes before a space, or one that runs into its word as in `260$bAlgoritam`.
_SELECTOR = re.compile(r"(?<!\S)([0-9]{3}|[A-Za-z]{3})\$\$?([0-9a-z]{0,4}(?![^\s:=])|[0-9a-z])")
_LABEL = re.compile(r"\bIS[BSM]N(?:-1[03])?[: ]*(?=M?-?[0-9])", re.IGNORECASE)
_SHORT_NUMBER = re.compile(f"[0-9]{{1,{tokens.SHORT_NUMBER}}}")
_SPACED_NUMBER = re.compile(r"\s*M?[0-9 -]{8,}X?\s*", re.IGNORECASE)


class Token(NamedTuple):
    """`text` holds only letters, digits and `_`, so no engine can take it for syntax."""

    text: str
    is_prefix: bool = False


class AnyOf(NamedTuple):
    parts: tuple["Clause", ...]


class AllOf(NamedTuple):
    parts: tuple["Clause", ...]


Clause = Token | AnyOf | AllOf


class Query(NamedTuple):
    """A record must satisfy every clause. `words` are what it is ranked by."""

    clauses: tuple[Clause, ...]
    words: tuple[str, ...]


def parse(text: str) -> Query:
    """A selector such as `260$b`, `650$ax` or `245$` governs the words up to the next one."""
    free, *rest = _SELECTOR.split(_LABEL.sub("", text))
    chunks = _chunks(free)
    clauses = _clauses(chunks, [""], is_last=not rest)
    for at in range(0, len(rest), 3):
        tag, codes, governed = rest[at : at + 3]
        marks = marks_of(tag.lower(), codes or ascii_lowercase + digits)
        its_chunks = _chunks(governed)
        # A selector alone asks for the records that have the subfield.
        clauses += _clauses(its_chunks or [[""]], marks, is_last=at + 3 == len(rest))
        chunks += its_chunks
    typed = [word for chunk in chunks for word in chunk]
    return Query(tuple(clauses[:MOST_WORDS]), tuple(typed[:MOST_WORDS]))


def marks_of(tag: str, codes: str) -> list[str]:
    return [tokens.in_subfield(tag, code, "") for code in dict.fromkeys(codes)]


def within(query: Query, marks: list[str]) -> list[Clause]:
    """Clauses that ask for the query's words in certain subfields."""
    return _clauses([[word] for word in query.words], marks, is_last=True)


def _chunks(text: str) -> list[list[str]]:
    """The words of each stretch between spaces. A number written with spaces is one stretch."""
    stretches = [text] if _SPACED_NUMBER.fullmatch(text) else text.split()
    chunks, room = [], MOST_WORDS
    for stretch in stretches:
        if found := [word[: tokens.WORD_LENGTH] for word in words(stretch)[:room]]:
            chunks.append(found)
            room -= len(found)
    return chunks


def _clauses(chunks: list[list[str]], marks: list[str], is_last: bool) -> list[Clause]:
    return [_chunk(chunk, marks, is_prefix=is_last and chunk is chunks[-1]) for chunk in chunks]


def _chunk(chunk: list[str], marks: list[str], is_prefix: bool) -> Clause:
    last = _word(chunk[-1], marks, is_prefix or not chunk[-1])
    if len(chunk) == 1:
        return last
    apart = AllOf((*(_word(word, marks, False) for word in chunk[:-1]), last))
    joined = "".join(chunk)[: tokens.WORD_LENGTH]
    if joined.isalpha():
        return apart
    return AnyOf((_word(joined, marks, is_prefix), apart))


def _word(word: str, marks: list[str], is_prefix: bool) -> Clause:
    if marks == [""] and is_prefix and len(word) <= tokens.SHORT_PREFIX:
        return Token(tokens.starting(word))
    if marks == [""] and is_prefix and _SHORT_NUMBER.fullmatch(word):
        return AnyOf((Token(word), Token(tokens.starting(word))))
    return AnyOf(tuple(Token(mark + word, is_prefix) for mark in marks))
