"""The link to a series (760), against the statement of it (490)."""

import re
from collections.abc import Iterator

from profiles import tables
from profiles.linking.titles import bare, words
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Located, fault, record_check
from profiles.rules.facts import Facts

_NUMBER = re.compile(r"[0-9]+")
_ISSN = re.compile(r"\d{4}-?\d{3}[\dX]")
# Enough of a word to know it in another case or abbreviated.
_STEM = 3


@record_check(lambda kind: not kind.series)
def series_link(facts: Facts) -> Iterator[Located]:
    if not facts.has("760") or facts.has("440"):
        return
    linking, statements = facts.numbered("760"), facts.all("490")
    if not statements:
        yield "490", None, fault("series-statement-required")
        return
    for index, link in linking:
        if not link.get("t").strip():
            continue
        fitting = _statements_of(link, statements)
        if not fitting:
            yield "760", index, fault("series-title-differs", title=quoted(link.get("t")))
        # Where a statement serves two links, which number is whose cannot be told.
        elif len(fitting) == 1 and len(linking) <= len(statements):
            yield from (("760", index, each) for each in _against(link, fitting[0]))


def _statements_of(link: Field, statements: list[Field]) -> list[Field]:
    """Those that have most in common with the link, if any has anything."""
    title, issn = _stems(link.get("t")), _issns(link)
    general = _stems(tables.table("linking")["titles"]["general_words"])
    telling = title - general or title

    def likeness(statement: Field) -> tuple[int, int]:
        stated = _stems(" ".join(statement.values("a")))
        return len(telling & stated), len(issn & _issns(statement))

    best = max(map(likeness, statements))
    return [each for each in statements if likeness(each) == best] if any(best) else []


def _stems(title: str) -> set[str]:
    found = words(title)
    return {word[:_STEM] for word in found if len(word) >= _STEM} or set(found)


def _issns(field: Field) -> set[str]:
    return {each.replace("-", "") for each in _ISSN.findall(" ".join(field.values("x")).upper())}


def _numbers(field: Field, code: str) -> set[str]:
    return {each.lstrip("0") for each in _NUMBER.findall(" ".join(field.values(code)))}


def _against(link: Field, statement: Field) -> Iterator[Fault]:
    codes = [code for code, _ in link.subfields]
    # With a subseries or a parallel title, a number may be the other title's.
    is_simple = len(statement.values("a")) == 1
    stated, given = _numbers(statement, "v"), _numbers(link, "g")
    numbering = quoted(bare(statement.get("v")))
    if "g" not in codes:
        if numbering and is_simple and "v" not in codes and not _numbers(link, "t") & stated:
            yield fault("series-numbering-missing", code="g", value=numbering)
    elif not statement.has("v"):
        # Without $v, the number has been left in $a, which has its own rule.
        if not given or not given <= _numbers(statement, "a"):
            yield fault("series-numbering-unstated", codes.index("g"), value=quoted(link.get("g")))
    elif stated and given and not (given <= stated or stated <= given):
        yield fault("series-numbering-differs", codes.index("g"), value=numbering)
    ours, theirs = _issns(link), _issns(statement)
    # An ISSN out of its place in 490 has its own rule.
    is_in_place = "vx" not in "".join(code for code, _ in statement.subfields)
    if is_simple and is_in_place and theirs and not ours & theirs and (ours or "x" not in codes):
        at = codes.index("x") if ours else None
        yield fault("series-issn-differs", at, code="x", value=quoted(bare(statement.get("x"))))
