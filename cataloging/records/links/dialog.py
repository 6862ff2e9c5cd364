"""The link dialog. The record page and the editor each host it at an address of their own."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from cataloging.accounts.access import Request
from cataloging.records import content, search, store
from cataloging.records.links import services
from cataloging.records.links.forms import LinkForm
from cataloging.records.links.relatives import Relatives
from cataloging.records.links.series import unlinked_series
from cataloging.records.models import Record
from cataloging.records.search.criteria import Criteria
from cataloging.records.search.results import Results
from cataloging.web.language import say
from profiles import record as marc
from profiles.linking.parents import can_hold, parent_relation
from profiles.material import Material
from profiles.notation import format_field
from profiles.text import UserError

RESULTS = 7
# A search for a series would otherwise show only its volumes, which carry the same words.
_CANDIDATES = 40
_PARENT_CANDIDATES = 300
_LIKELY_LEADER = {"series": (7, "s"), "set": (19, "a")}

Planner = Callable[[store.Change], services.Plan]


class Host(NamedTuple):
    """`commit` carries out the plan made for the working record, and says what happens next.

    `only` is the relation to the record's set or host, if the dialog is to offer no other.
    """

    own: store.Change
    url: str
    title_id: str
    commit: Callable[[Planner, str], HttpResponse]
    saves_draft: bool = False
    only: str = ""


def respond(request: Request, host: Host) -> HttpResponse:
    action = (request.POST if request.method == "POST" else request.GET).get("do")
    if action == "search":
        return _results(request, host)
    if action == "unlink":
        return _unlink(request, host)
    if request.method == "POST":
        return _link(request, host, is_confirmed=action != "preview")
    form = LinkForm(host.own.marc, only=host.only)
    context = {"host": host, "form": form, "relatives": Relatives(host.own)}
    return render(request, "links/_dialog.html", context | _opening(request, host, form))


def _opening(request: Request, host: Host, form: LinkForm) -> dict[str, Any]:
    """A series that the record names is found already, unless the record still lacks its whole."""
    record = host.own.marc
    if host.only or (parent_relation(record) and not record.first("773", "774")):
        return {"query": request.GET.get("q", "")}
    if found := next(unlinked_series(record), None):
        return {"query": found.title, "series": [found.row]}
    return {"query": form["series_title"].value()}


def _results(request: Request, host: Host) -> HttpResponse:
    query = request.GET.get("q", "")
    rows = _parents(query, host.own.marc) if host.only else search.find(query, _CANDIDATES)
    rows = [row for row in rows if row != host.own.row]
    at, code = _LIKELY_LEADER.get(request.GET.get("relation", ""), (0, ""))

    def is_unlikely(row: Record) -> bool:
        return row.leader[at : at + 1] != code

    context = {"query": query, "rows": sorted(rows, key=is_unlikely)[:RESULTS], "host": host}
    return render(request, "links/_results.html", context)


def _parents(query: str, child: marc.Record) -> list[Record]:
    """Serials are searched apart, since their articles carry the same words."""
    criteria = Criteria(query, material=Material.CONTINUING.value)
    wants_serial = child.leader[7:8] in ("a", "b") and criteria.query.clauses
    serials = Results(criteria).page(RESULTS).rows if wants_serial else []
    found = dict.fromkeys([*serials, *search.find(query, _PARENT_CANDIDATES)])
    rows = [row for row in found if can_hold(marc.Record(row.leader), child)][:_CANDIDATES]
    held = content.load_many(rows)
    return [row for row in rows if can_hold(held[row.pk], child)]


def _link(request: Request, host: Host, is_confirmed: bool) -> HttpResponse:
    form = LinkForm(host.own.marc, request.POST, host.only)
    context: dict[str, Any] = {"is_refusal": is_confirmed}

    def planner(own: store.Change) -> services.Plan:
        given = form.cleaned_data
        return services.plan_link(
            own, given["relation"], form.other(), given["part"], bool(host.only)
        )

    try:
        if not form.is_valid():
            raise ValidationError(
                [f"{field.label}: {each}" for field in form for each in field.errors]
            )
        if is_confirmed:
            return host.commit(planner, _("The records are linked."))
        context |= {"plan": planner(host.own), "doubts": form.doubts()}
    except ValidationError as error:
        context["problems"] = error.messages
    except UserError as error:
        context |= {"problems": [say(error)], "is_refusal": True}
    return render(request, "links/_preview.html", context)


def _unlink(request: Request, host: Host) -> HttpResponse:
    # The field is named by its text, since a save moves fields and a colleague may change them.
    text = request.POST.get("field") or request.GET.get("field", "")

    def planner(own: store.Change) -> services.Plan:
        fields = [format_field(field) for field in own.marc.fields]
        return services.plan_unlink(own, fields.index(text) if text in fields else -1)

    context: dict[str, Any] = {"host": host, "field": text, "is_refusal": True}
    try:
        if request.method == "POST":
            return host.commit(planner, _("The link is removed."))
        context["plan"] = planner(host.own)
    except UserError as error:
        context["problems"] = [say(error)]
    return render(request, "links/_unlink.html", context)
