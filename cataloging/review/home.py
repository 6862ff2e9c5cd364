"""The home page: a person's own work, and for a supervisor what waits."""

from django.http import HttpResponse
from django.shortcuts import render

from cataloging.accounts.access import Request
from cataloging.records.models import Record, State
from cataloging.review import queue
from cataloging.review.models import Comment
from cataloging.review.views.lists import Listed

_RECENT = 10
_UNFINISHED = 50
_WAITING = 8


def home(request: Request) -> HttpResponse:
    own = Record.objects.filter(cataloguer=request.user).order_by("-updated_at", "-pk")
    # A query for each state reads the index in order, however much a person has catalogued.
    finished = [
        row
        for state in (State.SUBMITTED, State.APPROVED)
        for row in own.filter(state=state)[:_RECENT]
    ]
    returned = list(own.filter(state=State.RETURNED)[:_UNFINISHED])
    said = Comment.objects.filter(record__in=returned, settled=False).select_related("author")
    comments = list(said.order_by("tag", "pk"))
    context = {
        "returns": [
            (row, [each for each in comments if each.record_id == row.pk]) for row in returned
        ],
        "unsubmitted": own.filter(state=State.DRAFT)[:_UNFINISHED],
        "recent": sorted(finished, key=lambda row: row.updated_at, reverse=True)[:_RECENT],
        "catalogue_is_empty": not Record.objects.exists(),
    }
    if request.user.is_supervisor:
        context["waiting"] = Listed(queue.waiting().select_related("cataloguer"), _WAITING).page(1)
    return render(request, "review/home.html", context)
