"""The filters of the queue and of the reports, and what an action on a record posts."""

from datetime import timedelta
from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from cataloging.accounts.models import Department, User
from cataloging.records.models import MATERIAL_LABELS, Record
from cataloging.review import quality, queue
from cataloging.review.models import Decision

ALL = pgettext_lazy("filter", "All")
LAST_VERSION = 2**31 - 1


class Filters(forms.Form):
    """Filters read from the address. One that makes no sense is reported and left out."""

    material = forms.ChoiceField(
        label=_("Material"), choices=[("", ALL), *MATERIAL_LABELS.items()], required=False
    )
    department = forms.ModelChoiceField(
        Department.objects.all(), label=_("Department"), empty_label=ALL, required=False
    )
    cataloguer = forms.ModelChoiceField(
        User.objects.all(), label=_("Cataloguer"), empty_label=ALL, required=False
    )

    def chosen(self) -> dict[str, Any]:
        self.is_valid()
        return {name: value for name, value in self.cleaned_data.items() if value}

    def query(self, **more: str) -> str:
        """The filters in force, to carry to another page."""
        return urlencode({name: self.data[name] for name in self.chosen()} | more)

    def matching(self, **lookups: str) -> Q:
        """The condition for these three filters, and for others named with their lookups."""
        lookups |= {
            "material": "material",
            "department": "cataloguer__department",
            "cataloguer": "cataloguer",
        }
        return Q(**{lookups[key]: value for key, value in self.chosen().items() if key in lookups})


class QueueFilters(Filters):
    age = forms.TypedChoiceField(
        label=pgettext_lazy("filter", "Waiting"),
        choices=[
            ("", ALL),
            (1, _("Over a day")),
            (3, _("Over three days")),
            (7, _("Over a week")),
            (30, _("Over a month")),
        ],
        coerce=lambda days: timezone.now() - timedelta(days=int(days)),
        required=False,
    )

    def rows(self) -> QuerySet[Record]:
        return queue.waiting().filter(self.matching(age="submitted_at__lt"))


class ReportFilters(Filters):
    months = forms.TypedChoiceField(
        label=_("Period"),
        choices=[
            ("", _("Last 12 months")),
            (1, _("This month")),
            (3, _("Last 3 months")),
            (24, _("Last 24 months")),
        ],
        coerce=int,
        required=False,
    )

    def period(self) -> quality.Period:
        return quality.Period.last(self.chosen().get("months", 12))

    def decisions(self) -> QuerySet[Decision]:
        return quality.decided_in(self.period()).filter(self.matching(action="action"))


class DecisionFilters(ReportFilters):
    action = forms.ChoiceField(
        label=_("Decision"),
        choices=[("", ALL), *((each.value, each.label) for each in quality.VERDICTS)],
        required=False,
    )
    month = forms.RegexField(r"\A2[0-9]{3}-(0[1-9]|1[0-2])\Z", required=False)

    def period(self) -> quality.Period:
        month = self.chosen().get("month")
        return quality.Period.of(*map(int, month.split("-"))) if month else super().period()


class Posted(forms.Form):
    """The version that the person saw, what they wrote, and which field, error or revision."""

    version = forms.IntegerField(min_value=1, max_value=LAST_VERSION)
    text = forms.CharField(required=False)
    about = forms.CharField(required=False)
