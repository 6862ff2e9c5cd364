"""Changing the kind of material that a draft describes."""

from django.http import HttpResponse, QueryDict
from django.shortcuts import render
from django_htmx.http import HttpResponseClientRedirect

from cataloging.accounts.access import Request
from cataloging.editor import drafts, edits
from cataloging.editor.frame import draft_view
from cataloging.editor.models import Draft
from profiles.wizard import as_kind, kinds
from profiles.wizard.assumptions import from_json, to_json
from profiles.wizard.combining import Name, Parts
from profiles.wizard.retyping import left_to_check


@draft_view
def change_kind(request: Request, draft: Draft) -> HttpResponse:
    """Previews the record as the chosen kind with the ticked features; a POST makes it so."""
    combinations, present = kinds().combinations, kinds()[drafts.kind(draft).key]
    asked = request.POST if request.method == "POST" else request.GET
    listed = [each for each in combinations.names if each.offered]
    current = _listed_as(present.parts, listed)
    picked = combinations.parts_of(asked.get("kind", "")) or current.parts
    chosen = kinds().of(_with_features(picked, present.parts, asked))
    after = as_kind(draft.marc, present, chosen)
    doubts = list(left_to_check(after, present, chosen))
    if request.method == "POST":
        edits.change_kind(draft, chosen)
        with drafts.locked(draft):
            draft.assumed = to_json([*from_json(draft.assumed), *doubts])
        return HttpResponseClientRedirect(draft.get_absolute_url())
    context = {
        "draft": draft,
        "kinds": listed if current in listed else [*listed, current],
        "picked": combinations.key_of(picked),
        "features": [
            (feature, key in chosen.parts.features, combinations.extended(chosen.parts, [key]))
            for key, feature in combinations.features.items()
            if combinations.extended(picked, [key]) != picked
        ],
        "chosen": chosen,
        "is_another": chosen is not present,
        "before": draft.marc,
        "after": after,
        "doubts": doubts,
    }
    return render(request, "editor/frame/_kind.html", context)


def _listed_as(parts: Parts, listed: list[Name]) -> Name:
    within = [each for each in listed if each.parts.is_within(parts)]
    combinations = kinds().combinations
    return combinations.name_of(
        combinations.nearest(parts, [Parts(parts.base), *(each.parts for each in within)])
    )


def _with_features(picked: Parts, present: Parts, asked: QueryDict) -> Parts:
    """A thesis that is made an e-book stays a thesis, until that is unticked.

    Picking the plain kind again takes all its features away.
    """
    combinations = kinds().combinations
    if asked.get("ticked_for") == combinations.key_of(picked):
        return combinations.extended(picked, asked.getlist("with"))
    is_plain = picked == Parts(present.base) and "kind" in asked
    return combinations.extended(picked, () if is_plain else present.features)
