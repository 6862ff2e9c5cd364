"""The figures behind the quality charts. Output is counted in approvals."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from typing import Any, NamedTuple

from django.db.models import Case, Count, Q, QuerySet, When
from django.utils import timezone

from cataloging.accounts.models import User
from cataloging.records.models import MATERIAL_LABELS, BrokenRule, Record
from cataloging.review.models import Action, Decision
from profiles import rules

VERDICTS = (Action.APPROVED, Action.RETURNED)

_COUNTS = {each.value: Count("pk", filter=Q(action=each)) for each in VERDICTS}


class Period(NamedTuple):
    """Whole months in the library's time zone, numbered from the start of year 0."""

    first: int
    stop: int

    @classmethod
    def of(cls, year: int, month: int) -> "Period":
        return cls(year * 12 + month - 1, year * 12 + month)

    @classmethod
    def last(cls, months: int) -> "Period":
        today = timezone.localdate()
        stop = cls.of(today.year, today.month).stop
        return cls(stop - months, stop)

    @property
    def start(self) -> datetime:
        return timezone.make_aware(datetime(self.first // 12, self.first % 12 + 1, 1))

    def months(self) -> Iterator["Period"]:
        return (Period(number, number + 1) for number in range(self.first, self.stop))

    def condition(self) -> Q:
        end = Period(self.stop, self.stop).start
        return Q(created_at__gte=self.start, created_at__lt=end)


class Tally(NamedTuple):
    """`key` is the filter's value that leads to these decisions."""

    key: str
    label: Any
    approved: int
    returned: int

    @property
    def return_rate(self) -> int:
        """Returns as a percentage of decisions."""
        return round(100 * self.returned / (self.approved + self.returned or 1))


def decided_in(period: Period) -> QuerySet[Decision]:
    return Decision.objects.filter(period.condition(), action__in=VERDICTS)


def by_person(decisions: QuerySet[Decision]) -> list[Tally]:
    counted = list(decisions.values_list("cataloguer").annotate(**_COUNTS))
    people = User.objects.in_bulk([pk for pk, *_ in counted if pk])
    return _largest_first(
        [Tally(str(pk), people[pk], *counts) for pk, *counts in counted if pk in people]
    )


def by_material(decisions: QuerySet[Decision]) -> list[Tally]:
    counted = decisions.values_list("material").annotate(**_COUNTS)
    return _largest_first([Tally(key, MATERIAL_LABELS[key], *counts) for key, *counts in counted])


def by_month(decisions: QuerySet[Decision], period: Period) -> list[Tally]:
    """Every month of the period, the empty ones too."""
    # Truncating the dates instead would call into Python for every row on SQLite.
    month_of = Case(*(When(month.condition(), then=month.first) for month in period.months()))
    grouped = decisions.annotate(month=month_of).values_list("month").annotate(**_COUNTS)
    counted = {number: counts for number, *counts in grouped}
    return [
        Tally(f"{month.start:%Y-%m}", month.start, *counted.get(month.first, (0, 0)))
        for month in period.months()
    ]


def commonest_findings() -> list[tuple[rules.Rule, int]]:
    """How many live records broke each rule at their last save."""
    # Taking away the few deleted ones is far quicker than joining every finding to its record.
    everything = BrokenRule.objects.all()
    deleted = everything.filter(record__in=Record.objects.filter(deleted=True))
    counted = _by_rule(everything) - _by_rule(deleted)
    known = {rule.id: rule for rule in rules.all_rules() if rule.enabled}
    return [(known[rule], count) for rule, count in counted.most_common() if rule in known]


def _by_rule(broken: QuerySet[BrokenRule]) -> Counter[str]:
    return Counter(dict(broken.values_list("rule").annotate(Count("record")).order_by("rule")))


def _largest_first(tallies: list[Tally]) -> list[Tally]:
    return sorted(tallies, key=lambda tally: (-tally.approved, str(tally.label)))
