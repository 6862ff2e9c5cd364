"""Previewing, applying and undoing one rule's fix across the catalogue."""

from datetime import timedelta

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request, supervisor_required
from cataloging.review import fixes
from cataloging.review.models import FixRun, Outcome, Stage
from cataloging.review.views.lists import Listed, record_cells, record_headings
from cataloging.web.language import say
from cataloging.web.spreadsheet import csv_response
from profiles import rules
from profiles.text import UserError

_STALLED_AFTER = timedelta(minutes=2)


@supervisor_required
def preview(request: Request, rule_id: str) -> HttpResponse:
    fixable = (rule for rule in rules.all_rules() if rule.fixable and rule.enabled)
    rule = next((each for each in fixable if each.id == rule_id), None)
    if not rule:
        raise Http404
    if request.method == "POST":
        return redirect(fixes.start(rule.id, request.user))
    page = Paginator(fixes.breaking(rule.id), 20).get_page(request.GET.get("page"))
    context = {"rule": rule, "page": page, "proposals": fixes.propose(rule.id, list(page))}
    return render(request, "review/fix.html", context)


@supervisor_required
def run_page(request: Request, pk: int) -> HttpResponseBase:
    run = get_object_or_404(FixRun.objects.select_related("author"), pk=pk)
    fixed = run.fixed.select_related("record").order_by("record_id")
    if "csv" in request.GET:
        cells = (
            [*record_cells(each.record), each.get_outcome_display()] for each in fixed.iterator()
        )
        return csv_response(f"{run.rule}-{pk}", [*record_headings(), _("Outcome")], cells)
    counts = dict(run.fixed.values_list("outcome").annotate(Count("pk")))
    # What an undoing left alone is what the supervisor has to look at.
    listed = fixed.filter(outcome=Outcome.KEPT) if Outcome.KEPT in counts else fixed
    context = {
        "run": run,
        "figures": [(each.label, counts[each]) for each in Outcome if each in counts]
        or [(Outcome.FIXED.label, 0)],
        "approvable": fixes.approvable(run).count() if run.stage == Stage.APPLIED else 0,
        "stalled": run.is_running and timezone.now() - run.updated_at > _STALLED_AFTER,
        "page": Listed(listed, 50).get_page(request.GET.get("page")),
    }
    return render(request, "review/fix_run.html", context)


@supervisor_required
@require_POST
def approve(request: Request, pk: int) -> HttpResponse:
    run = get_object_or_404(FixRun, pk=pk)
    try:
        fixes.approve(run, request.user)
    except UserError as refused:
        messages.error(request, say(refused))
    return redirect(run)


@supervisor_required
@require_POST
def undo(request: Request, pk: int) -> HttpResponse:
    run = get_object_or_404(FixRun, pk=pk)
    fixes.undo(run, request.user)
    return redirect(run)


@supervisor_required
@require_POST
def resume(request: Request, pk: int) -> HttpResponse:
    run = get_object_or_404(FixRun, pk=pk)
    fixes.resume(run)
    return redirect(run)
