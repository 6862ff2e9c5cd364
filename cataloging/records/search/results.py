"""Pages of results, for a bounded amount of work however many records match.

Few matches are fetched by id and then ordered. Where there are many, the index of the order is
read from where the page starts, and each record is tested until the page is full.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from django.db.models import Case, Q, QuerySet, TextChoices, When
from django.utils.translation import gettext_lazy as _

from cataloging.records.models import Record
from cataloging.records.search import engines, keys, query, ranking
from cataloging.records.search.criteria import Criteria
from cataloging.records.search.models import MatchKey
from cataloging.records.search.words import LAST

# How many matches are counted and ranked, and how many are few enough to fetch and then order.
RANKED = 1000
FEW = 3000
_BEST = 200
_EXPORT_PAGE = 500
_TITLE_AND_AUTHOR = [*query.marks_of("245", "abnp"), *query.marks_of("100", "a")]


class Order(TextChoices):
    RELEVANCE = "relevance", _("Best match")
    CHANGED = "changed", _("Last changed")
    YEAR = "year", _("Year, newest first")
    TITLE = "title", _("Title, A–Ž")
    AUTHOR = "author", _("Author, A–Ž")


_COLUMNS = {
    Order.CHANGED: ("-updated_at", "-pk"),
    Order.YEAR: ("-document__year_order",),
    Order.TITLE: ("document__title_order",),
    Order.AUTHOR: ("document__author_order",),
}


class Page(NamedTuple):
    rows: list[Record]
    has_previous: bool
    has_next: bool


def _unindexed(condition: Q) -> Case:
    """Keeps either planner from starting at the condition, when another index should lead."""
    return Case(When(condition, then=True), default=False)


class Results:
    def __init__(self, criteria: Criteria, order: Order = Order.RELEVANCE) -> None:
        self.criteria = criteria
        has_nothing_to_rank = order is Order.RELEVANCE and not criteria.query.clauses
        self.order = Order.CHANGED if has_nothing_to_rank else order
        is_unfiltered = not (criteria.clauses or criteria.workflow)
        self._bound = RANKED if self.order is Order.RELEVANCE or is_unfiltered else FEW

    @property
    def count(self) -> int:
        return min(len(self._ids), RANKED)

    @property
    def has_more(self) -> bool:
        """Whether more records match than are counted."""
        return len(self._ids) > RANKED

    def page(self, size: int, after: int | None = None, before: int | None = None) -> Page:
        """The page next to a record. If that record has gone, the first page."""
        if self.order is Order.RELEVANCE:
            return self._ranked_page(size, after, before)
        columns = _COLUMNS[self.order]
        names = [column.lstrip("-") for column in columns]
        neighbour = after or before
        edge = (
            Record.objects.filter(pk=neighbour).values_list(*names).first() if neighbour else None
        )
        if edge and not after:
            columns = tuple(c[1:] if c.startswith("-") else f"-{c}" for c in columns)
        # Naming the column makes its join an inner one, so that its index can lead.
        beyond = _beyond(columns, edge) if edge else Q(**{f"{names[0]}__isnull": False})
        rows = list(self._matching().filter(beyond).order_by(*columns)[: size + 1])
        goes_on = len(rows) > size
        if edge and not after:
            return Page(rows[:size][::-1], goes_on, True) if goes_on else self.page(size)
        return Page(rows[:size], bool(edge), goes_on)

    def everything(self) -> Iterator[list[Record]]:
        """All the matches, some at a time: in their order if few, or else as they were entered."""
        if len(self._ids) <= self._bound:
            rows = self.page(self._bound).rows
            yield from (rows[at : at + _EXPORT_PAGE] for at in range(0, len(rows), _EXPORT_PAGE))
            return
        # No edit changes this order, so a record saved meanwhile is neither lost nor repeated.
        last = 0
        while rows := list(self._matching().filter(pk__gt=last).order_by("pk")[:_EXPORT_PAGE]):
            yield rows
            last = rows[-1].pk

    @cached_property
    def _ids(self) -> list[int]:
        """All the matches, or one more than the bound."""
        criteria, limit = self.criteria, self._bound + 1
        rows = Record.objects.filter(criteria.workflow, criteria.visible)
        if not criteria.clauses:
            return list(rows.values_list("pk", flat=True)[:limit])
        if criteria.workflow:
            # Checking a common word's every match against a rare state would take far longer.
            narrowed = list(rows.values_list("pk", flat=True)[: FEW + 1])
            if len(narrowed) <= FEW:
                tested = Record.objects.filter(self._test(), pk__in=narrowed)
                return list(tested.values_list("pk", flat=True)[:limit])
        return engines.matching_ids(criteria.clauses, criteria.workflow & criteria.visible, limit)

    def _test(self) -> Case:
        criteria = self.criteria
        condition = criteria.visible & criteria.derived & criteria.workflow
        return _unindexed(condition & engines.as_condition(query.AllOf(criteria.query.clauses)))

    def _matching(self) -> QuerySet[Record]:
        if len(self._ids) <= self._bound:
            return Record.objects.filter(pk__in=self._ids)
        return Record.objects.filter(self._test())

    def _ranked_page(self, size: int, after: int | None, before: int | None) -> Page:
        candidates = {*self._ids, *(self._best() if self.has_more else ())}
        ranked = ranking.rank(candidates, self.criteria.query.words)[:RANKED]
        start = 0
        if after in ranked:
            start = ranked.index(after) + 1
        elif before in ranked:
            start = max(ranked.index(before) - size, 0)
        shown = ranked[start : start + size]
        rows = Record.objects.in_bulk(shown)
        return Page([rows[pk] for pk in shown if pk in rows], start > 0, start + size < len(ranked))

    def _best(self) -> list[int]:
        """Matches that would rank high, and may not be among the first that the index gave."""
        criteria = self.criteria
        if not criteria.query.words:
            return []
        start = keys.title_start(" ".join(criteria.query.words))
        titles = MatchKey.objects.filter(key__gte=start, key__lt=start + LAST).order_by("key")
        opening = list(titles.values_list("record", flat=True)[:_BEST])
        best = list(
            Record.objects.filter(self._test(), pk__in=opening).values_list("pk", flat=True)
        )
        if len(best) < _BEST:
            clauses = [*criteria.clauses, *query.within(criteria.query, _TITLE_AND_AUTHOR)]
            best += engines.matching_ids(clauses, criteria.workflow & criteria.visible, _BEST)
        return best


def _beyond(columns: tuple[str, ...], edge: tuple[object, ...]) -> Q:
    """The rows that come after the edge, in an order of one column or two."""
    first, last = columns[0].lstrip("-"), columns[-1].lstrip("-")
    way = "lt" if columns[0].startswith("-") else "gt"
    later = Q(**{f"{first}__{way}": edge[0]})
    if len(columns) == 1:
        return later
    return Q(**{f"{first}__{way}e": edge[0]}) & (later | Q(**{f"{last}__{way}": edge[-1]}))
