from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request, supervisor_required
from cataloging.accounts.models import Library
from cataloging.exchange.batches import conflicts, readbacks, readiness
from cataloging.exchange.batches.forms import BringBackForm, SettleForm
from cataloging.exchange.batches.models import Batch, Outcome, ReadBack, Stage
from cataloging.records.links.models import Link
from cataloging.records.models import Record, State
from cataloging.web.language import say
from profiles.linking.ends import WAITING
from profiles.text import UserError


@require_POST
@supervisor_required
def bring(request: Request, pk: int | None = None) -> HttpResponse:
    batch = get_object_or_404(Batch, pk=pk) if pk else None
    form = BringBackForm(request.POST, request.FILES)
    if form.is_valid():
        file, encoding = form.cleaned_data["file"], form.cleaned_data["encoding"]
        try:
            return redirect(readbacks.bring(request.user, file.name, file, batch, encoding))
        except UserError as error:
            form.add_error("file", say(error))
    return render(request, "batches/bring.html", {"form": form, "batch": batch})


@supervisor_required
def read_back_page(request: Request, pk: int) -> HttpResponse:
    read_back = _read_back(pk)
    if request.htmx and not read_back.is_running:
        return HttpResponse(headers={"HX-Refresh": "true"})
    if read_back.is_running:
        template = "batches/_progress.html" if request.htmx else "batches/read_back.html"
        return render(request, template, {"read_back": read_back})
    counts = dict(read_back.items.values_list("outcome").annotate(Count("pk")))
    present = [each for each in Outcome if each in counts]
    shown = next((each for each in present if each == request.GET.get("outcome")), None)
    shown = shown or next(iter(present), Outcome.KNOWN)
    items = read_back.items.filter(outcome=shown).defer("content").order_by("number")
    context = {
        "read_back": read_back,
        "figures": [(each, counts[each]) for each in present],
        "usable": any(each is not Outcome.REFUSED for each in present),
        "shown": shown,
        "page": Paginator(items, 50).get_page(request.GET.get("page")),
        **_links(read_back),
    }
    return render(request, "batches/read_back.html", context)


def _links(read_back: ReadBack) -> dict[str, int]:
    if read_back.stage == Stage.DONE:
        linked = read_back.linked.all()
        ready = readiness.free(Library.current().identity).filter(pk__in=linked.values("pk"))
        in_hand = linked.exclude(state=State.APPROVED)
        return {"linked": linked.count(), "follow_up": ready.count(), "in_hand": in_hand.count()}
    numbered = read_back.items.exclude(outcome=Outcome.REFUSED).exclude(control_number="")
    numbered = numbered.exclude(system_number="", record__system_number="")
    waiting = Link.objects.filter(code=WAITING, number__in=numbered.values("record__key"))
    return {"linked": waiting.values("record").distinct().count()}


@require_POST
@supervisor_required
def confirm(request: Request, pk: int) -> HttpResponse:
    readbacks.confirm(read_back := _read_back(pk), request.user)
    return redirect(read_back)


@require_POST
@supervisor_required
def discard(request: Request, pk: int) -> HttpResponse:
    readbacks.discard(read_back := _read_back(pk))
    return redirect(read_back)


@require_POST
@supervisor_required
def resume(request: Request, pk: int) -> HttpResponse:
    readbacks.resume(read_back := _read_back(pk))
    return redirect(read_back)


@supervisor_required
def conflict_page(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    if not (conflict := conflicts.conflict_of(row)):
        messages.info(request, _("This record has no conflict with Aleph."))
        return redirect(row)
    merged = conflict.merged()
    if request.method == "POST":
        return _settle(request, row, SettleForm(request.POST, len(merged.clashes)))
    clashes = [(each, [("ours", each.mine), ("theirs", each.theirs)]) for each in merged.clashes]
    context = {"row": row, "conflict": conflict, "clashes": clashes}
    return render(request, "batches/conflict.html", context)


def _settle(request: Request, row: Record, form: SettleForm) -> HttpResponse:
    if not form.is_valid():
        messages.error(request, _("Choose a version of each field that both sides changed."))
        return redirect("batches:conflict", row.pk)
    choice, token = form.cleaned_data["choice"], form.cleaned_data["token"]
    try:
        row = conflicts.settle(row, request.user, choice, token, form.yielded)
    except UserError as error:
        messages.error(request, say(error))
        return redirect("batches:conflict", row.pk)
    if row.state == State.SUBMITTED:
        messages.success(request, _("The conflict is settled. The record now awaits approval."))
        return redirect("review:record", row.pk)
    messages.success(request, _("The conflict is settled."))
    return redirect(row)


def _read_back(pk: int) -> ReadBack:
    return get_object_or_404(ReadBack.objects.select_related("author", "batch"), pk=pk)
