from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from cataloging.accounts.access import Request
from cataloging.accounts.models import Library
from cataloging.records import content
from cataloging.records.models import Record
from profiles import rules


def detail(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record.objects.select_related("cataloguer"), pk=pk)
    marc = content.load(row)
    findings = rules.validate(marc, Library.current().identity)
    context = {"row": row, "marc": marc, "findings": findings, "formats": {}}
    return render(request, "records/detail.html", context)


def card(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    context = {"row": row, "marc": content.load(row), "as_card": "card" in request.GET}
    return render(request, "records/card.html", context)
