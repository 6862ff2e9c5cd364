"""The link dialog on a record's page, and the full list of what links to a record."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django_htmx.http import HttpResponseClientRefresh

from cataloging.accounts.access import Request
from cataloging.accounts.models import Library
from cataloging.records.links import dialog, relatives
from cataloging.records.links.desk import as_stored
from cataloging.records.models import Record
from cataloging.web.parameters import whole_number

PAGE = 100


def link_dialog(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    if not request.htmx:
        return redirect(row)

    def commit(planner: dialog.Planner, done: str) -> HttpResponse:
        version = whole_number(request.POST.get("version", ""))
        planner(as_stored(row, version)).carry_out(request.user)
        messages.success(request, done)
        return HttpResponseClientRefresh()

    return dialog.respond(
        request, dialog.Host(as_stored(row), request.path, "link-dialog-title", commit)
    )


def dependants(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    links = relatives.linking_to(row, Library.current().identity)
    page = Paginator(links, PAGE).get_page(request.GET.get("page"))
    context = {"row": row, "page": page, "relatives": relatives.as_relatives(list(page))}
    return render(request, "links/dependants.html", context)
