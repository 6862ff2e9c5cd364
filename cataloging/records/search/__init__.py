"""Finding records and headings."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from cataloging.records.models import Record


def find(text: str, limit: int) -> list["Record"]:
    """The best matches for what a person typed, without deleted records."""
    # Django imports this package before models can be.
    from cataloging.records.search.criteria import Criteria
    from cataloging.records.search.results import Results

    criteria = Criteria(text)
    return Results(criteria).page(limit).rows if criteria.query.clauses else []
