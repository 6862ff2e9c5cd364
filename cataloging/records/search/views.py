from collections import Counter

from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import get_language, gettext
from django.views.decorators.http import require_POST
from django.views.decorators.vary import vary_on_headers

from cataloging import formats
from cataloging.accounts.access import Request, supervisor_required
from cataloging.records.search import export
from cataloging.records.search.authority import checking, loading
from cataloging.records.search.completion import complete
from cataloging.records.search.forms import LONGEST_QUERY, AuthorityUploadForm, SearchForm
from cataloging.records.search.models import AuthorityLoad, HeadingKind
from cataloging.records.search.results import Order

PAGE_SIZE = 25
_LOADS_SHOWN = 20


@vary_on_headers("HX-Request")
def record_list(request: Request) -> HttpResponse:
    form = SearchForm(request.GET)
    context: dict[str, object] = {"form": form, "formats": formats.FORMATS}
    if form.is_valid():
        results, data = form.results(), form.cleaned_data
        context |= {
            "results": results,
            "page": results.page(PAGE_SIZE, data["after"], data["before"]),
            "is_ranked": results.order is Order.RELEVANCE,
            "is_narrowed": bool(results.criteria.clauses or results.criteria.workflow),
        }
    asked = request.GET.copy()
    for name, value in request.GET.items():
        if not value or (name, value) == ("sort", Order.RELEVANCE):
            del asked[name]
    context["asked"] = asked
    if not request.htmx:
        return render(request, "search/list.html", context)
    response = render(request, "search/_update.html", context)
    response["HX-Replace-Url"] = f"{request.path}?{asked.urlencode()}".rstrip("?")
    return response


def download(request: Request, format: str) -> HttpResponseBase:
    if format != "csv" and format not in formats.FORMATS:
        raise Http404
    form = SearchForm(request.GET)
    if not form.is_valid():
        return redirect(f"{reverse('search:list')}?{request.GET.urlencode()}")
    results = form.results()
    if format == "csv":
        return export.spreadsheet_response(results)
    if results.has_more:
        return export.archive_response(results, format, request.build_absolute_uri("/")[:-1])
    response, refusals = export.file_response(results, format)
    if not refusals or "leave_out" in request.GET:
        return response
    context = {"refusals": refusals, "chosen": formats.FORMATS[format], "formats": formats.FORMATS}
    return render(request, "search/refusals.html", context)


def headings(request: Request) -> HttpResponse:
    kind = request.GET.get("kind")
    if kind not in HeadingKind.values:
        return JsonResponse({"error": f"kind is one of {', '.join(HeadingKind)}"}, status=400)
    found = complete(HeadingKind(kind), request.GET.get("q", "")[:LONGEST_QUERY])
    return JsonResponse([each._asdict() for each in found], safe=False)


@supervisor_required
def authorities(request: Request) -> HttpResponse:
    form = AuthorityUploadForm()
    if request.method == "POST":
        form = AuthorityUploadForm(request.POST, request.FILES)
        if form.is_valid():
            data = form.cleaned_data
            loading.load_later(data["file"], request.user, data["replaces"], data["encoding"])
            return redirect("search:authorities")
    totals: Counter[str] = Counter()
    for kind, _, count in checking.holdings():
        totals[str(HeadingKind(kind).label)] += count
    loads = list(AuthorityLoad.objects.select_related("user").order_by("-pk")[:_LOADS_SHOWN])
    language = get_language()
    context = {
        "form": form,
        "totals": list(totals.items()),
        "loads": [
            (load, loading.summary(load), [each.get(language, each["en"]) for each in load.faults])
            for load in loads
        ],
        "is_busy": any(load.status in loading.UNFINISHED for load in loads),
    }
    template = "search/_authority_state.html" if request.htmx else "search/authorities.html"
    return render(request, template, context)


@require_POST
@supervisor_required
def remove_authorities(request: Request) -> HttpResponse:
    loading.remove_all()
    messages.success(request, gettext("The authority file is removed. No record was changed."))
    return redirect("search:authorities")
