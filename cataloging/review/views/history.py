"""A record's history, and the confirmations of restoring and deleting."""

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from cataloging.accounts.access import Request
from cataloging.records import content
from cataloging.records.links import restoring
from cataloging.records.models import Record
from cataloging.review import history
from cataloging.web.language import say
from cataloging.web.spreadsheet import csv_response
from profiles.text import UserError


def page(request: Request, pk: int) -> HttpResponseBase:
    """Compares the revisions `from` and `to`: by default the latest and the one before it."""
    row = get_object_or_404(Record, pk=pk)
    timeline = history.timeline(row)
    if "csv" in request.GET:
        headings = [_("Revision"), _("When"), _("Who"), _("What"), _("Note")]
        cells = (
            [each.entry.version, each.entry.created_at, each.entry.author, each.what, each.note]
            for each in timeline
        )
        return csv_response(_("history") + f"-{pk}", headings, cells)
    try:
        later = history.revision(row, request.GET.get("to") or row.version)
        earlier = history.revision(row, request.GET.get("from") or max(later.version - 1, 1))
    except UserError as refused:
        messages.error(request, say(refused))
        return redirect("review:history", pk)
    context = {
        "row": row,
        "timeline": timeline,
        "versions": range(row.version, 0, -1),
        "earlier": earlier,
        "later": later,
        # A first revision has nothing to differ from, so it is shown whole.
        "only_changed": "whole" not in request.GET and earlier != later,
        "side_by_side": "sides" in request.GET,
    }
    return render(request, "review/history.html", context)


def confirm_restoring(request: Request, pk: int, version: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    earlier = get_object_or_404(row.revisions, version=version)
    restored = history.restored(row, earlier.marc)
    context = {
        "row": row,
        "earlier": earlier,
        "marc": content.load(row),
        "restored": restored,
        "links": restoring.consequences(row, restored),
    }
    return render(request, "review/restore.html", context)


def confirm_deleting(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    if row.deleted:
        return redirect(row)
    return render(request, "review/delete.html", {"row": row, "marc": content.load(row)})
