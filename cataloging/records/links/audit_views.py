"""The audit's page, its download, confirmations and the bulk repair."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any, NamedTuple

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from cataloging.accounts.access import Request, supervisor_required
from cataloging.records.links import repairing, results, services
from cataloging.records.links.models import Audit, AuditFault, RepairRun
from cataloging.records.models import Record
from cataloging.web.language import active_language, say
from cataloging.web.spreadsheet import csv_response
from profiles.findings import Severity
from profiles.linking.faults import kinds, severity_of
from profiles.links import Target
from profiles.text import Text

PAGE = 50
PREVIEWED = 20


class Kind(NamedTuple):
    rule: str
    label: Text
    severity: Severity
    total: int
    repairable: int


def audit(request: Request) -> HttpResponse:
    result, is_fresh = results.current()
    counts = result.counts if result else {}
    found = [
        Kind(rule, label, severity_of(rule), *counts[rule])
        for rule, label in kinds().items()
        if rule in counts
    ]
    chosen = next(
        (each for each in found if each.rule == request.GET.get("rule")),
        found[0] if found else None,
    )
    context: dict[str, Any] = {
        "result": result,
        "is_fresh": is_fresh,
        "is_busy": _is_busy(),
        "kinds": found,
        "clear": [label for rule, label in kinds().items() if rule not in counts],
        "chosen": chosen,
    }
    if result and chosen:
        faults = result.faults.filter(rule=chosen.rule).select_related("record").order_by("pk")
        page = Paginator(faults, PAGE).get_page(request.GET.get("page"))
        context |= {
            "page": page,
            "faults": [(each, each.message[active_language()]) for each in page],
        }
        context["can_confirm"] = any(each.number for each in page)
    return render(request, "links/audit.html", context)


def _is_busy() -> bool:
    recent = RepairRun.objects.filter(previewed_at__gt=timezone.now() - results.PATIENCE)
    return results.under_way().exists() or recent.filter(finished_at=None).exists()


def progress(request: Request) -> HttpResponse:
    return HttpResponse(status=204) if _is_busy() else HttpResponseClientRefresh()


@require_POST
def refresh(request: Request) -> HttpResponse:
    results.refresh()
    return redirect("links:audit")


def download(request: Request) -> HttpResponseBase:
    result, _is_fresh = results.current()
    headings = (
        _("Kind of fault"),
        _("Severity"),
        _("Control number"),
        _("System number"),
        _("Title"),
        _("Field"),
        _("Finding"),
        _("Can be repaired"),
    )
    return csv_response("link-audit", headings, _lines(result) if result else ())


def _lines(result: Audit) -> Iterator[tuple[object, ...]]:
    severities = {Severity.ERROR: _("Error"), Severity.WARNING: _("Warning")}
    for rule in (each for each in kinds() if each in result.counts):
        faults = result.faults.filter(rule=rule).select_related("record").order_by("pk")
        last = 0
        while page := list(faults.filter(pk__gt=last)[:1000]):
            last = page[-1].pk
            for each in page:
                row, message = each.record, each.message[active_language()]
                yield (
                    say(kinds()[rule]),
                    severities[severity_of(rule)],
                    row.control_number,
                    row.system_number,
                    row.title,
                    each.tag,
                    message,
                    _("Yes") if each.repairable else "",
                )


@require_POST
def confirm(request: Request) -> HttpResponse:
    """Takes a person's word for the ticked targets, which must be ones that the audit misses."""
    result = results.latest()
    ticked = {
        tuple(each.split(" ", 1))
        for each in request.POST.getlist("target")[:PAGE]
        if each.isprintable()
    }
    listed = AuditFault.objects.filter(audit=result, number__in=[each[-1] for each in ticked])
    missing = listed.exclude(number="").values_list("code", "number").distinct()
    if result and (names := {Target(*each) for each in missing if each in ticked}):
        services.confirm(names, request.user)
        results.forget(result, names)
        text = ngettext(
            "%(n)s record is confirmed to be in Aleph.",
            "%(n)s records are confirmed to be in Aleph.",
            len(names),
        )
        messages.success(request, text % {"n": len(names)})
    else:
        messages.warning(request, _("First tick the records that you have found in Aleph."))
    return _back_to(request.POST.get("rule", ""))


@supervisor_required
def repair(request: Request, rule: str) -> HttpResponse:
    if rule not in kinds():
        raise Http404
    now = timezone.now()
    result, _is_fresh = results.current()
    ids = repairing.repairable(result, rule) if result else []
    if not (result and ids):
        messages.info(request, _("No fault of this kind is left to repair."))
        return _back_to(rule)
    if request.method == "POST" and (
        previewed_at := read_moment(request.POST.get("previewed_at", ""))
    ):
        _report(request, repairing.start(result, rule, request.user, min(previewed_at, now)))
        return _back_to(rule)
    rows = list(Record.objects.filter(pk__in=ids[:PREVIEWED], deleted=False).order_by("pk"))
    context = {
        "rule": rule,
        "label": kinds()[rule],
        "count": len(ids),
        "is_sample": len(ids) > PREVIEWED,
        "differences": repairing.repaired(rule, rows).differences(),
        "previewed_at": now.isoformat(),
    }
    return render(request, "links/repair.html", context)


def read_moment(text: str) -> datetime | None:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        return None
    return moment if moment.tzinfo and moment.year > 2000 else None


def _report(request: Request, run: RepairRun) -> None:
    if not run.finished_at:
        messages.info(request, _("The repair has started. The changed records will go to review."))
        return
    text = ngettext("%(n)s record was repaired.", "%(n)s records were repaired.", run.changed)
    messages.success(request, text % {"n": run.changed})
    if run.skipped:
        messages.warning(
            request,
            _("Records changed since the preview were left alone: %(n)s.") % {"n": run.skipped},
        )


def _back_to(rule: str) -> HttpResponse:
    return redirect(reverse("links:audit", query={"rule": rule} if rule in kinds() else None))
