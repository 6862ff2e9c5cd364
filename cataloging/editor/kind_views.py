"""Changing the kind of material that a draft describes."""

from django.http import HttpResponse
from django.shortcuts import render
from django_htmx.http import HttpResponseClientRedirect

from cataloging.accounts.access import Request
from cataloging.editor import drafts, edits
from cataloging.editor.frame import draft_view
from cataloging.editor.models import Draft
from profiles.wizard import as_kind, kinds


@draft_view
def change_kind(request: Request, draft: Draft) -> HttpResponse:
    """Previews the record as the chosen kind; a POST makes it so."""
    present = drafts.kind(draft)
    asked = request.POST if request.method == "POST" else request.GET
    chosen = kinds().get(asked.get("kind", ""), present)
    if request.method == "POST":
        edits.change_kind(draft, chosen)
        return HttpResponseClientRedirect(draft.get_absolute_url())
    context = {
        "draft": draft,
        "kinds": [each for each in kinds().values() if each.offered or each is present],
        "chosen": chosen,
        "is_another": chosen is not present,
        "before": draft.marc,
        "after": as_kind(draft.marc, present, chosen),
    }
    return render(request, "editor/frame/_kind.html", context)
