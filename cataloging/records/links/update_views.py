"""The update of the links to a record, which its page and the editor both offer."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from cataloging.accounts.access import Request
from cataloging.accounts.models import Library
from cataloging.records import content
from cataloging.records.links import repairing, updates
from cataloging.records.links.audit_views import read_moment
from cataloging.records.models import Record


def update(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    if request.method == "POST":
        is_done, outcome = carry_out(request, row)
        messages.add_message(request, messages.SUCCESS if is_done else messages.WARNING, outcome)
        return redirect(row)
    now = timezone.now().isoformat()
    if not (offer := _offer(row)):
        messages.info(request, _("No link to this record is left to update."))
        return redirect(row)
    return render(request, "links/update.html", {"row": row, "offer": offer, "previewed_at": now})


def carry_out(request: Request, row: Record) -> tuple[bool, str]:
    """Whether all went as the preview showed, and what to tell the person."""
    previewed_at = read_moment(request.POST.get("previewed_at", ""))
    if not (offer := _offer(row)):
        return True, _("No link to this record is left to update.")
    if not previewed_at or row.updated_at > previewed_at:
        return False, _("This record has changed since the preview. Look at the update again.")
    run = repairing.start_update(row, offer.ids, request.user, min(previewed_at, timezone.now()))
    if not run.finished_at:
        return True, _("The update has started. The changed records will go to review.")
    done = ngettext("%(n)s record was updated.", "%(n)s records were updated.", run.changed)
    said = [done % {"n": run.changed}]
    if run.skipped:
        left = _("Records changed since the preview were left alone: %(n)s.")
        said.append(left % {"n": run.skipped})
    return not run.skipped, " ".join(said)


def _offer(row: Record) -> updates.Offer | None:
    return updates.offer(row, content.load(row), Library.current().identity)
