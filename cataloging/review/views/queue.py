"""The queue, as a page and as a file, and approving several records from it."""

import re

from django.contrib import messages
from django.db.models import Exists, OuterRef
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request, supervisor_required
from cataloging.accounts.models import Library
from cataloging.records.models import Record
from cataloging.review import decisions
from cataloging.review.forms import QueueFilters
from cataloging.review.models import Comment
from cataloging.review.views.actions import in_queue
from cataloging.review.views.lists import Listed, record_cells, record_headings
from cataloging.web.language import say
from cataloging.web.spreadsheet import csv_response

_PAGE = 100
_REFUSALS_SHOWN = 5
_SEEN = re.compile(r"([0-9]{1,18}):([0-9]{1,9})")


@supervisor_required
def page(request: Request) -> HttpResponseBase:
    filters = QueueFilters(request.GET)
    rows = filters.rows().select_related("cataloguer")
    if "csv" in request.GET:
        headings = [*record_headings(), _("Cataloguer"), _("Submitted for review")]
        cells = ([*record_cells(row), row.cataloguer, row.submitted_at] for row in rows.iterator())
        return csv_response(_("review-queue"), headings, cells)
    said = Comment.objects.filter(record=OuterRef("pk"), settled=False)
    context = {
        "filters": filters,
        "query": filters.query(),
        "page": Listed(rows.annotate(commented=Exists(said)), _PAGE).get_page(
            request.GET.get("page")
        ),
        "self_approval": Library.current().self_approval,
    }
    return render(request, "review/queue.html", context)


@supervisor_required
@require_POST
def approve_chosen(request: Request) -> HttpResponse:
    matches = filter(None, map(_SEEN.fullmatch, request.POST.getlist("seen")[:_PAGE]))
    versions = {int(match[1]): int(match[2]) for match in matches}
    rows = Record.objects.filter(pk__in=versions).order_by("pk")
    approved, refusals = decisions.approve_each(
        ((row, versions[row.pk]) for row in rows), request.user
    )
    if approved:
        done = ngettext("%(n)s record is approved.", "%(n)s records are approved.", approved)
        messages.success(request, done % {"n": approved}, "approval")
    elif not refusals:
        messages.warning(request, _("Tick the records to approve first."))
    for refused in refusals[:_REFUSALS_SHOWN]:
        messages.error(request, say(refused))
    if more := len(refusals[_REFUSALS_SHOWN:]):
        messages.error(request, _more_waiting(more))
    return redirect(in_queue(request, None))


def _more_waiting(count: int) -> str:
    return ngettext(
        "%(n)s more record stays in the queue.", "%(n)s more records stay in the queue.", count
    ) % {"n": count}
