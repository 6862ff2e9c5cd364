"""The quality charts, and the lists of decisions that they lead to."""

from collections.abc import Sequence

from django.http import HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from cataloging.accounts.access import Request, supervisor_required
from cataloging.review import quality
from cataloging.review.forms import DecisionFilters, ReportFilters
from cataloging.review.models import FixRun
from cataloging.review.quality import Tally
from cataloging.review.views.lists import Listed, record_cells, record_headings
from cataloging.web.language import say
from cataloging.web.spreadsheet import csv_response

_FINDINGS_SHOWN = 12
_RUNS_SHOWN = 10


@supervisor_required
def page(request: Request) -> HttpResponseBase:
    download = request.GET.get("csv")
    if download == "findings":
        return _findings_file()
    filters = ReportFilters(request.GET)
    decisions = filters.decisions()
    people, materials = quality.by_person(decisions), quality.by_material(decisions)
    months = quality.by_month(decisions, filters.period())
    files = {
        "cataloguer": (_("Cataloguer"), people),
        "material": (_("Material"), materials),
        "month": (_("Month"), [each._replace(label=each.key) for each in months]),
    }
    if download in files:
        return _tallies_file(*files[download])
    findings = quality.commonest_findings()
    context = {
        "filters": filters,
        "total": Tally("", "", sum(m.approved for m in months), sum(m.returned for m in months)),
        "people": people,
        "materials": materials,
        "months": months,
        "busiest_month": max(each.approved for each in months),
        "findings": findings if "findings" in request.GET else findings[:_FINDINGS_SHOWN],
        "rules_broken": len(findings),
        "runs": FixRun.objects.select_related("author").order_by("-pk")[:_RUNS_SHOWN],
    }
    return render(request, "review/quality.html", context)


def _tallies_file(heading: str, tallies: Sequence[Tally]) -> StreamingHttpResponse:
    return csv_response(
        _("output") + f"-{heading.lower()}",
        [heading, _("Approvals"), _("Returns"), _("Return rate") + " (%)"],
        ([each.label, each.approved, each.returned, each.return_rate] for each in tallies),
    )


def _findings_file() -> StreamingHttpResponse:
    cells = [[rule.id, say(rule.title), count] for rule, count in quality.commonest_findings()]
    return csv_response(_("findings"), [_("Rule"), _("Finding"), _("Records")], cells)


@supervisor_required
def decided(request: Request) -> HttpResponseBase:
    filters = DecisionFilters(request.GET)
    rows = filters.decisions().select_related("record", "cataloguer", "author")
    rows = rows.order_by("-created_at", "-pk")
    if "csv" in request.GET:
        headings = [*record_headings(), _("Cataloguer"), _("Decision"), _("Supervisor"), _("When")]
        cells = (
            [
                *record_cells(each.record),
                *(each.cataloguer, each.get_action_display(), each.author, each.created_at),
            ]
            for each in rows.iterator()
        )
        return csv_response(_("decisions"), headings, cells)
    context = {
        "filters": filters,
        "month": filters.period().start if "month" in filters.chosen() else None,
        "page": Listed(rows, 50).get_page(request.GET.get("page")),
    }
    return render(request, "review/decided.html", context)
