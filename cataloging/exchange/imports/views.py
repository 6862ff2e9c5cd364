import io
from collections.abc import Iterator
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import Http404, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging import formats
from cataloging.accounts.access import Request
from cataloging.exchange.imports import jobs, leftovers, tally
from cataloging.exchange.imports.forms import EncodingForm, StartForm, UploadForm
from cataloging.exchange.imports.models import LEFT_OUT, Item, Job, OnMatch, Outcome, Stage
from cataloging.exchange.imports.originals import original_of
from cataloging.records import content
from cataloging.records.models import Record, thaw
from cataloging.review.views.lists import Listed
from cataloging.web.language import say
from cataloging.web.spreadsheet import csv_response
from profiles import rules
from profiles.text import UserError

_GARBLED = "text-double-encoded"


def job_list(request: Request) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        try:
            return redirect(_upload(request, form))
        except formats.Unreadable as error:
            form.add_error("file" if form.cleaned_data["file"] else "text", say(error))
    past = Job.objects.select_related("author").order_by("-pk")
    page = Paginator(past, 15).get_page(request.GET.get("page"))
    return render(request, "imports/list.html", {"form": form, "page": page})


def _upload(request: Request, form: UploadForm) -> Job:
    if file := form.cleaned_data["file"]:
        return jobs.upload(request.user, file.name, file, file.size)
    text = form.cleaned_data["text"].encode()
    return jobs.upload(request.user, _("Pasted text"), io.BytesIO(text), len(text), "utf-8")


def job_page(request: Request, pk: int) -> HttpResponseBase:
    job = _job(pk)
    if "csv" in request.GET:
        headings = [_("Record"), _("Place in the file"), _("Title"), _("Outcome"), _("Remarks")]
        return csv_response(f"import-{pk}", headings, _report(job))
    context: dict[str, Any] = {"job": job, "may_act": job.is_managed_by(request.user)}
    if job.is_running or job.stage == Stage.ASKING:
        samples = [(name, formats.ENCODINGS.get(name, name), words) for name, words in job.samples]
        return render(request, "imports/job.html", {**context, "samples": samples})
    present = [each for each in Outcome if job.count(each)]
    shown = next((each for each in present if each == request.GET.get("outcome")), None)
    shown = shown or next(iter(present), Outcome.ADDED)
    context.update(
        figures=[(each, job.count(each)) for each in present],
        shown=shown,
        downloadable=shown in LEFT_OUT,
        page=Listed(_items(job).filter(outcome=shown), 25).get_page(request.GET.get("page")),
        format=formats.FORMATS[job.format].label if job.format in formats.FORMATS else "",
        encoding=formats.ENCODINGS.get(job.encoding, job.encoding),
        encodings=formats.ENCODINGS,
        choices=[each for each in OnMatch if request.user.is_supervisor or each != OnMatch.REPLACE],
        matched=job.count(Outcome.MATCHED),
        returning=job.count(Outcome.RETURNING),
        garbled=sum(n for (rule, _severity), n in tally.findings(job).items() if rule == _GARBLED),
        garbled_rule=_GARBLED,
        faulty=tally.faulty(job),
        findings=_findings(job),
        omissions=tally.omissions(job),
    )
    return render(request, "imports/job.html", context)


def progress(request: Request, pk: int) -> HttpResponse:
    job = _job(pk)
    if not job.is_running:
        return HttpResponse(headers={"HX-Refresh": "true"})
    context = {"job": job, "may_act": job.is_managed_by(request.user)}
    return render(request, "imports/_progress.html", context)


def comparison(request: Request, pk: int, number: int) -> HttpResponse:
    """A record that was left out, beside the catalogue's record that it matched."""
    job = _job(pk)
    item = get_object_or_404(job.items.exclude(content="").exclude(record=None), number=number)
    assert item.record
    context = {"job": job, "item": item, "held": content.load(item.record)}
    return render(request, "imports/comparison.html", {**context, "given": thaw(item.content)})


def original(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    if not (found := original_of(row)):
        raise Http404
    context = {"row": row, "marc": content.load(row), "original": found}
    return render(request, "imports/original.html", context)


def download(request: Request, pk: int) -> StreamingHttpResponse:
    job = _job(pk)
    outcomes = [each for each in LEFT_OUT if each == request.GET.get("outcome")] or LEFT_OUT
    disposition = content_disposition_header(True, leftovers.file_name(job)) or ""
    return StreamingHttpResponse(
        leftovers.content(job, outcomes),
        content_type="application/octet-stream",
        headers={"Content-Disposition": disposition},
    )


@require_POST
def choose_encoding(request: Request, pk: int) -> HttpResponse:
    job = _managed_job(request, pk)
    form = EncodingForm(request.POST, [name for name, _words in job.samples])
    if form.is_valid():
        jobs.choose_encoding(job, form.cleaned_data["encoding"])
    else:
        messages.error(request, _("Choose one of the encodings."))
    return redirect(job)


@require_POST
def start(request: Request, pk: int) -> HttpResponse:
    job = _managed_job(request, pk)
    form = StartForm(request.POST)
    try:
        if form.is_valid():
            jobs.start(job, request.user, form.cleaned_data["on_match"])
        else:
            messages.error(request, _("Choose what to do with records held in another version."))
    except UserError as error:
        messages.error(request, say(error))
    return redirect(job)


@require_POST
def cancel(request: Request, pk: int) -> HttpResponse:
    jobs.cancel(job := _managed_job(request, pk))
    return redirect(job)


@require_POST
def resume(request: Request, pk: int) -> HttpResponse:
    jobs.resume(job := _managed_job(request, pk))
    return redirect(job)


@require_POST
def undo(request: Request, pk: int) -> HttpResponse:
    jobs.undo(job := _managed_job(request, pk), request.user)
    return redirect(job)


def _job(pk: int) -> Job:
    return get_object_or_404(Job.objects.select_related("author"), pk=pk)


def _managed_job(request: Request, pk: int) -> Job:
    job = _job(pk)
    if not job.is_managed_by(request.user):
        raise PermissionDenied
    return job


def _items(job: Job) -> QuerySet[Item]:
    return job.items.defer("raw", "content", "original", "omissions").order_by("number")


def _report(job: Job) -> Iterator[list[object]]:
    for item in _items(job).iterator():
        remarks = " ".join(map(say, item.remarks))
        yield [item.number, say(item.where), item.title, item.get_outcome_display(), remarks]


def _findings(job: Job) -> list[tuple[rules.Rule, str, int]]:
    """Errors first, and the commonest of them first."""
    known = {rule.id: rule for rule in rules.all_rules()}
    counts = sorted(tally.findings(job).items(), key=lambda row: (row[0][1], -row[1], row[0]))
    return [(known[rule], severity, count) for (rule, severity), count in counts if rule in known]
