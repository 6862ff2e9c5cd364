"""One condition of a relation: a selector, and what its values must be.

A condition holds, fails or, where a position is not coded, decides nothing (None).
"""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

from profiles.positions import FILL
from profiles.record import LEADER_LENGTH, LEADER_TAG, Field, span
from profiles.rules.facts import FIXED_LENGTH, Facts
from profiles.tables import TableError

FORM = "form"
INDICATORS = ("ind1", "ind2")

_MANY_TAGS = 9
_LENGTHS = {LEADER_TAG: LEADER_LENGTH, "006": 18, "007": 23, "008": FIXED_LENGTH}
_TAGS = re.compile(r"(?:\d[\dX]{2}|[A-Z]{3})(?: (?:\d[\dX]{2}|[A-Z]{3}))*")
_SELECTOR = re.compile(
    rf"(?P<tags>{_TAGS.pattern})?(?:(?<=^00[67])(?P<category>[a-z]))?"
    r"(?:\$(?P<codes>[a-z0-9]+|\*)|/(?P<part>\d\d(?:-\d\d)?|ind[12]|form|codes))?"
)
# How a field's own parts are named under `each`.
_OWN = {"ind1": "/ind1", "ind2": "/ind2", "codes": "/codes", "field": ""}


class Selector(NamedTuple):
    """Without `tags`, it reads the field in hand. `category` is the first code of 006 or 007."""

    tags: tuple[str, ...]
    category: str
    codes: str
    part: str
    where: slice | None

    @property
    def is_position(self) -> bool:
        return self.where is not None or self.part == FORM

    def takes(self, code: str) -> bool:
        return self.codes == "*" or (len(code) == 1 and code in self.codes)

    def values(self, facts: Facts, own: Field | None = None) -> Sequence[str]:
        tags, category, _, part, where = self
        if not tags:
            return self.values_in(own) if own else ()
        if part == FORM:
            return (facts.form,)
        if where and tags[0] == "008":
            return (facts.fixed[where],)
        if where and tags[0] == LEADER_TAG:
            leader = facts.record.leader
            return (leader[where] if len(leader) == LEADER_LENGTH else FILL,)
        fields, indexes, found = facts.record.fields, facts.indexes, list[str]()
        for tag in tags if len(tags) < _MANY_TAGS else indexes.keys() & tags:
            for index in indexes.get(tag, ()):
                if not category or fields[index].data[:1] == category:
                    found += self.values_in(fields[index])
        return found

    def values_in(self, field: Field) -> list[str]:
        _, _, codes, part, where = self
        if codes:
            return [value for code, value in field.subfields if code in codes or codes == "*"]
        if where:
            shifted = field.tag == "006" and where.start and len(field.data) != _LENGTHS["006"]
            return [FILL if shifted or len(field.data) < where.stop else field.data[where]]
        if part in INDICATORS:
            return [field.indicators[INDICATORS.index(part) :][:1] or FILL]
        if part:
            return ["".join(code for code, _ in field.subfields)]
        if field.data:
            return [field.data]
        return ["".join(f"${code}{value}" for code, value in field.subfields)]


class Condition:
    """Some value matches `pattern` or, if `negated`, some value does not.

    Without a pattern: there is a value or, if `negated`, there is none.
    """

    def __init__(self, selector: Selector, pattern: str, negated: bool, where: str) -> None:
        self.selector = selector
        self.pattern = pattern
        self.negated = negated
        self.where = where
        self.coded = selector.is_position or selector.part in INDICATORS

    @cached_property
    def expression(self) -> re.Pattern[str]:
        """Compiled at first use, as most records need few of them."""
        try:
            return re.compile(self.pattern)
        except (re.error, OverflowError, RecursionError) as error:
            raise TableError(f"{self.where}: correct the regular expression ({error}).") from error

    def holds(self, facts: Facts, own: Field | None = None) -> bool | None:
        return self.judge(self.selector.values(facts, own))

    def judge(self, values: Sequence[str]) -> bool | None:
        if not self.pattern:
            return bool(values) != self.negated
        if not self.coded:
            for value in values:  # noqa: SIM110  (a generator would cost more than the search)
                if (self.expression.search(value) is None) == self.negated:
                    return True
            return False
        verdict: bool | None = False
        for value in values:
            if FILL in value:
                verdict = None
            elif self.matches(value):
                return True
        return verdict

    def matches(self, value: str) -> bool:
        found = self.expression.search(value.replace(" ", "#") if self.coded else value)
        return (found is None) == self.negated


def read_tags(written: Any, where: str) -> tuple[str, ...]:
    """`700 710`, or `5XX` for a range."""
    if not isinstance(written, str) or not _TAGS.fullmatch(written):
        raise TableError(f"{where}: name tags like `856`, `700 710` or `5XX`.")
    tags = written.split()
    while ranges := [tag for tag in tags if tag[0].isdigit() and "X" in tag]:
        tags = [tag for tag in tags if tag not in ranges]
        tags += [tag.replace("X", digit, 1) for tag in ranges for digit in "0123456789"]
    return tuple(dict.fromkeys(tags))


def read_selector(written: Any, each: tuple[str, ...], where: str) -> Selector:
    match = isinstance(written, str) and written and _SELECTOR.fullmatch(_OWN.get(written, written))
    if not match:
        raise TableError(
            f"{where}: `{written}` is not a selector. "
            "Write it like 502, 245$h, 856/ind2, 008/23 or 007c/01; under `each`, like $a or ind1."
        )
    tags = read_tags(match["tags"], where) if match["tags"] else ()
    if not tags and not each:
        raise TableError(f"{where}: `{written}` needs its tag, or the relation needs `each`.")
    part = match["part"] or ""
    positions = span(part) if part[:1].isdigit() else None
    read = tags or each
    if positions:
        fits = len(read) == 1 and positions.start < positions.stop <= _LENGTHS.get(read[0], 0)
    elif part == FORM:
        fits = tags == ("008",)
    elif part or match["codes"]:
        fits = not any(tag == LEADER_TAG or tag < "010" for tag in read)
    else:
        fits = LEADER_TAG not in read
    if not fits:
        raise TableError(f"{where}: `{written}` names a part that the field does not have.")
    return Selector(tags, match["category"] or "", match["codes"] or "", part, positions)


def read_conditions(written: Any, each: tuple[str, ...], where: str) -> tuple[Condition, ...]:
    if not isinstance(written, dict):
        raise TableError(f"{where}: write `selector: regular expression` pairs.")
    return tuple(
        _read_condition(read_selector(name, each, where), test, f"{where}: {name}")
        for name, test in written.items()
    )


def _read_condition(selector: Selector, test: Any, where: str) -> Condition:
    if test in ("present", "absent"):
        if selector.is_position or selector.part:
            raise TableError(f"{where}: only a field or subfield is {test}. Write # for a blank.")
        return Condition(selector, "", test == "absent", where)
    negated = isinstance(test, dict) and test.keys() == {"not"}
    pattern = test["not"] if negated else test
    if not isinstance(pattern, str) or not pattern:
        raise TableError(
            f"{where}: write present, absent, a regular expression in quotes, or {{not: …}}."
        )
    return Condition(selector, pattern, negated, where)
