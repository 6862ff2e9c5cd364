from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Exists, OuterRef
from django.http import HttpResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request, supervisor_required
from cataloging.accounts.models import Library
from cataloging.exchange.batches import files, making, readiness
from cataloging.exchange.batches.forms import BringBackForm
from cataloging.exchange.batches.models import Batch, Mode, ReadBack, Stage
from cataloging.records.models import Record
from cataloging.review.views.lists import Listed
from cataloging.web.language import say
from profiles.text import UserError

_PER_PAGE = 25


@supervisor_required
def overview(request: Request) -> HttpResponse:
    library = Library.current().identity
    plan = readiness.plan(readiness.free(library), library)
    held = Listed(readiness.held(library).order_by("pk"), _PER_PAGE)
    held_page = held.get_page(request.GET.get("held"))
    conflicts = Record.objects.filter(standing__in_conflict=True).order_by("pk")
    staying = [(row, readiness.reason_of(row)) for row in held_page]
    if held_page.number == 1:
        staying[:0] = [(each.row, each.obstacle) for each in plan.staying]
    batches = Batch.objects.select_related("author").order_by("-pk")
    context = {
        "plan": plan,
        "page": Paginator(plan.going, _PER_PAGE).get_page(request.GET.get("page")),
        "new": sum(each.mode is Mode.NEW for each in plan.going),
        "old": sum(each.mode is Mode.OLD for each in plan.going),
        "staying": staying,
        "staying_count": held.count + len(plan.staying),
        "held": held_page,
        "conflicts": Listed(conflicts, 10).get_page(request.GET.get("conflicts")),
        "batches": Paginator(batches, 8).get_page(request.GET.get("batches")),
        "read_backs": Paginator(
            ReadBack.objects.exclude(stage=Stage.DISCARDED).order_by("-pk"), 5
        ).get_page(request.GET.get("files")),
        "form": BringBackForm(),
    }
    return render(request, "batches/list.html", context)


@require_POST
@supervisor_required
def make(request: Request, read_back: int | None = None) -> HttpResponse:
    """With `read_back`, the follow-up: only the records whose links it completed."""
    among = get_object_or_404(ReadBack, pk=read_back).linked.all() if read_back else None
    try:
        return redirect(making.make(request.user, among))
    except UserError as error:
        messages.error(request, say(error))
        return redirect("batches:list")


@supervisor_required
def batch_page(request: Request, pk: int) -> HttpResponse:
    batch = _batch(pk)
    sendings = batch.sendings.defer("content").order_by("mode", "position")
    can_withdraw = Exists(making.withdrawable(batch.sendings.all()).filter(pk=OuterRef("pk")))
    listed = sendings.annotate(can_withdraw=can_withdraw).select_related("record")
    stored = list(batch.files.order_by("pk"))
    context = {
        "batch": batch,
        "files": [each for each in stored if each.format == "aleph"],
        "alternatives": [each for each in stored if each.format != "aleph"],
        "page": Paginator(listed, 50).get_page(request.GET.get("page")),
        "form": BringBackForm(),
    }
    return render(request, "batches/batch.html", context)


@supervisor_required
def sheet(request: Request, pk: int) -> HttpResponse:
    batch = _batch(pk)
    context = {
        "batch": batch,
        "files": {each.mode: each for each in batch.files.filter(format="aleph")},
        "sendings": batch.sendings.defer("content").order_by("mode", "position"),
        "languages": ("hr", "en"),
    }
    return render(request, "batches/sheet.html", context)


@supervisor_required
def download(request: Request, pk: int, file: int) -> StreamingHttpResponse:
    stored = get_object_or_404((batch := _batch(pk)).files, pk=file)
    prefix = "CANCELLED-" if batch.cancelled_at else ""
    headers = {**_attachment(f"{prefix}{stored}"), "Content-Length": str(stored.size)}
    return StreamingHttpResponse(
        files.blocks_of(stored), content_type=stored.kind.media_type, headers=headers
    )


@supervisor_required
def numbers(request: Request, pk: int) -> HttpResponse:
    """The OLD file's records, listed as Aleph's export takes them."""
    batch = _batch(pk)
    old = batch.sendings.filter(mode=Mode.OLD).order_by("position")
    lines = (f"{each}{batch.base}\n" for each in old.values_list("system_number", flat=True))
    headers = _attachment(f"kartoteka-{batch.pk}-old.sys")
    return HttpResponse("".join(lines), content_type="text/plain; charset=utf-8", headers=headers)


@require_POST
@supervisor_required
def cancel(request: Request, pk: int) -> HttpResponse:
    batch = _batch(pk)
    try:
        making.cancel(batch, request.user)
        messages.success(request, _("The batch is cancelled, and its records are free again."))
    except UserError as error:
        messages.error(request, say(error))
    return redirect(batch)


@supervisor_required
def withdraw(request: Request, pk: int, sending: int) -> HttpResponse:
    found = get_object_or_404(_batch(pk).sendings, pk=sending)
    if request.method != "POST":
        return render(request, "batches/withdraw.html", {"sending": found})
    try:
        making.withdraw(found)
        messages.success(request, _("The record is withdrawn, and can go in another batch."))
    except UserError as error:
        messages.error(request, say(error))
    return redirect(found.batch)


def _batch(pk: int) -> Batch:
    return get_object_or_404(Batch.objects.select_related("author", "cancelled_by"), pk=pk)


def _attachment(name: str) -> dict[str, str]:
    return {"Content-Disposition": content_disposition_header(True, name) or ""}
