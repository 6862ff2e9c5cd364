"""What the buttons on a record post to. Each answers with a notice and a redirect."""

from collections.abc import Callable
from functools import wraps
from typing import NamedTuple

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request, supervisor_required
from cataloging.accounts.models import Library
from cataloging.records.models import Record
from cataloging.review import comments, decisions, deletion, history, queue, waivers
from cataloging.review.forms import Posted, QueueFilters
from cataloging.review.models import Comment, Waiver
from cataloging.web.language import say
from profiles.text import UserError

# The session keeps a refused note for the page to offer again.
TYPED = "review_typed"


class Given(NamedTuple):
    version: int
    text: str
    about: str


def in_queue(request: Request, row: Record | None) -> str:
    """The address of a record's review page, or of the queue, with the queue's filters kept."""
    path = reverse("review:record", args=[row.pk]) if row else reverse("review:queue")
    return f"{path}?{QueueFilters(request.GET).query()}".removesuffix("?")


def _own_page(request: Request, row: Record) -> str:
    return row.get_absolute_url()


Act = Callable[[Request, Record, Given], str | None]


def _action(back: Callable[[Request, Record], str]) -> Callable[[Act], Callable[..., HttpResponse]]:
    """Makes a view that goes to the address the action returns, or else `back`."""

    def decorate(act: Act) -> Callable[..., HttpResponse]:
        @require_POST
        @wraps(act)
        def view(request: Request, pk: int) -> HttpResponse:
            row, form = get_object_or_404(Record, pk=pk), Posted(request.POST)
            if not form.is_valid():
                messages.error(request, _("The form could not be read. Fill it in again."))
                return redirect(back(request, row))
            given = Given(**form.cleaned_data)
            try:
                return redirect(act(request, row, given) or back(request, row))
            except UserError as refused:
                messages.error(request, say(refused))
                if given.text:
                    request.session[TYPED] = {str(pk): {act.__name__: given.text}}
                return redirect(back(request, row))

        return view

    return decorate


def _next_for(request: Request, row: Record) -> str:
    rows = QueueFilters(request.GET).rows()
    if not Library.current().self_approval:
        rows = rows.exclude(cataloguer=request.user)
    return in_queue(request, queue.after(rows, row))


@_action(_own_page)
def submit(request: Request, row: Record, given: Given) -> None:
    decisions.submit(row, request.user, given.version)
    messages.success(request, _("“%(title)s” is submitted for review.") % {"title": row})


@supervisor_required
@_action(in_queue)
def approve(request: Request, row: Record, given: Given) -> str:
    decisions.approve(row, request.user, given.version)
    messages.success(request, _("“%(title)s” is approved.") % {"title": row}, "approval")
    return _next_for(request, row)


@supervisor_required
@_action(in_queue)
def send_back(request: Request, row: Record, given: Given) -> str:
    decisions.send_back(row, request.user, given.text, given.version)
    messages.success(request, _("“%(title)s” is returned for mending.") % {"title": row})
    return _next_for(request, row)


@_action(in_queue)
def comment(request: Request, row: Record, given: Given) -> str:
    comments.add(row, request.user, given.text, given.about, given.version)
    is_still_there = given.about.isdigit() and given.version == row.version
    return in_queue(request, row) + (f"#field-{given.about}" if is_still_there else "")


@supervisor_required
@_action(in_queue)
def waive(request: Request, row: Record, given: Given) -> None:
    waivers.waive(row, request.user, given.about, given.text, given.version)


@_action(_own_page)
def restore(request: Request, row: Record, given: Given) -> None:
    history.restore(row, request.user, given.about, given.version, "relatives" in request.POST)
    messages.success(request, _("Revision %(version)s is restored.") % {"version": given.about})


@_action(_own_page)
def delete(request: Request, row: Record, given: Given) -> None:
    row = deletion.delete(row, request.user, given.version)
    if given.text:
        comments.add(row, request.user, given.text)
    messages.success(request, _("The record is marked as deleted and sent for review."))


@_action(_own_page)
def undelete(request: Request, row: Record, given: Given) -> None:
    deletion.undelete(row, request.user, given.version)
    messages.success(request, _("The record is no longer marked as deleted."))


@require_POST
def settle(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Comment, pk=pk)
    try:
        comments.settle(found, request.user)
    except UserError as refused:
        messages.error(request, say(refused))
    return redirect(in_queue(request, found.record))


@supervisor_required
@require_POST
def withdraw(request: Request, pk: int) -> HttpResponse:
    waiver = get_object_or_404(Waiver, pk=pk)
    try:
        waivers.withdraw(waiver)
    except UserError as refused:
        messages.error(request, say(refused))
    return redirect(in_queue(request, waiver.record))
