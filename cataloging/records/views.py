from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header

from cataloging import formats
from cataloging.accounts.access import Request
from cataloging.records import content, store
from cataloging.records.findings import findings_in_place
from cataloging.records.models import Record
from cataloging.web.language import say


def detail(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record.objects.select_related("cataloguer"), pk=pk)
    marc = content.load(row)
    findings = findings_in_place(store.Change(marc, row))
    context = {"row": row, "marc": marc, "findings": findings, "formats": formats.FORMATS}
    return render(request, "records/detail.html", context)


def card(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    context = {"row": row, "marc": content.load(row), "as_card": "card" in request.GET}
    return render(request, "records/card.html", context)


def download(request: Request, pk: int, name: str) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    if name not in formats.FORMATS:
        raise Http404
    chosen = formats.FORMATS[name]
    file_name = f"{row.system_number or f'new-{row.pk}'}{chosen.extension}"
    response = HttpResponse(content_type=chosen.media_type)
    response["Content-Disposition"] = content_disposition_header(True, file_name) or ""
    try:
        with formats.Writer(response, name) as writer:  # type: ignore[arg-type]
            writer.write(content.load(row), row.system_number)
    except formats.Unwritable as error:
        messages.error(request, say(error))
        return redirect(row)
    return response
