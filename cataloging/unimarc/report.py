"""What a conversion left out, for one record and for a whole file."""

from collections.abc import Iterable
from typing import NamedTuple

from profiles.text import Text, texts


class Omission(NamedTuple):
    """The selector names a place in the UNIMARC record.

    Its forms are `955`, `200$z`, `200/ind2`, `100$a/25`, `LDR/09` and, embedded, `410$1200$z`.
    """

    selector: str
    value: str
    reason: Text


class Total(NamedTuple):
    selector: str
    reason: Text
    occurrences: int
    records: int
    example: str


class Totals:
    """Counts omissions by place and reason, in memory that does not grow with the file."""

    def __init__(self) -> None:
        self.records = 0
        self._totals: dict[tuple[str, Text], Total] = {}

    def add(self, omissions: Iterable[Omission]) -> None:
        """Takes the omissions of one record."""
        self.records += 1
        seen = set()
        for selector, value, why in omissions:
            key = (selector, why)
            total = self._totals.get(key) or Total(selector, why, 0, 0, value)
            self._totals[key] = total._replace(
                occurrences=total.occurrences + 1, records=total.records + (key not in seen)
            )
            seen.add(key)

    def rows(self) -> list[Total]:
        """In the order of the record: the leader, then by tag."""
        return sorted(
            self._totals.values(), key=lambda row: (not row.selector.startswith("LDR"), row)
        )


def reason(key: str) -> Text:
    return texts(__file__)[key]
