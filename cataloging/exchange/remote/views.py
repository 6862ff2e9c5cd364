from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request, supervisor_required
from cataloging.accounts.models import Library
from cataloging.editor import drafts
from cataloging.exchange.remote import copying, z3950
from cataloging.exchange.remote.forms import SearchForm, SourceForm
from cataloging.exchange.remote.models import Source
from cataloging.exchange.remote.replies import PAGE
from cataloging.records.findings import all_findings
from cataloging.records.search.matches import find_matches
from cataloging.web.language import say
from profiles.text import UserError

_LAST_SOURCE = "remote_source"


def search(request: Request) -> HttpResponse:
    is_asked = "source" in request.GET
    initial = {"source": request.session.get(_LAST_SOURCE), **request.GET.dict()}
    form = SearchForm(request.GET if is_asked else None, initial=initial)
    context: dict[str, Any] = {"form": form, "has_sources": Source.objects.exists()}
    if form.is_valid():
        source, start = form.cleaned_data["source"], form.cleaned_data["start"] or 1
        if request.session.get(_LAST_SOURCE) != source.pk:
            request.session[_LAST_SOURCE] = source.pk
        try:
            results = copying.search(source, form.clauses, start, Library.current().identity)
            context.update(results=results, **_paging(start, results))
        except UserError as error:
            context["failure"] = error
        context["source"] = source
    if not context.get("results") or not context["results"].found:
        form.fields["isbn"].widget.attrs["autofocus"] = True
    return render(request, "remote/search.html", context)


def _paging(start: int, results: copying.Results) -> dict[str, int | None]:
    following = start + results.served
    return {
        "first": start,
        "last": following - 1,
        "previous": max(1, start - PAGE) if start > 1 else None,
        "next": following if results.served and following <= results.total else None,
    }


def adapt(request: Request) -> HttpResponse:
    """Shows the changes, or with `open` hands the adapted record to the wizard."""
    if request.method != "POST":
        return redirect("remote:search")
    library = Library.current().identity
    try:
        found = copying.from_token(request.POST.get("record", ""), library)
    except UserError as error:
        messages.error(request, say(error))
        return redirect("remote:search")
    record, changes = copying.adapted(found, library, timezone.localdate())
    [matches] = find_matches([found.marc])
    if row := copying.own_record(record, matches):
        messages.info(request, _("That is your library's own record, and here it is."))
        return redirect(row)
    if "open" in request.POST:
        return redirect(drafts.start(request.user, record, assumed=()))
    context = {
        "found": found,
        "adapted": record,
        "changes": changes,
        "findings": all_findings(record),
        "matches": matches,
        "back": f"{reverse('remote:search')}?{request.GET.urlencode()}",
    }
    return render(request, "remote/adapt.html", context)


@supervisor_required
def sources(request: Request) -> HttpResponse:
    context = {"sources": Source.objects.all(), "has_yaz": z3950.tool()}
    return render(request, "remote/sources.html", context)


@supervisor_required
def source(request: Request, pk: int | None = None) -> HttpResponse:
    found = None if pk is None else get_object_or_404(Source, pk=pk)
    heading = str(found or _("New source"))
    form = SourceForm(request.POST or None, instance=found)
    if form.is_valid():
        form.save()
        messages.success(request, _("The change is saved."))
        return redirect("remote:sources")
    context = {"form": form, "heading": heading, "has_yaz": z3950.tool()}
    return render(request, "remote/source.html", context)


@supervisor_required
@require_POST
def remove_source(request: Request, pk: int) -> HttpResponse:
    Source.objects.filter(pk=pk).delete()
    return redirect("remote:sources")
