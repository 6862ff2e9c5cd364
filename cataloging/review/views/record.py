"""The page on which one record is reviewed."""

from collections.abc import Sequence
from typing import NamedTuple

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from cataloging.accounts.access import Request
from cataloging.records import content, store
from cataloging.records.findings import findings_in_place
from cataloging.records.models import Record, State
from cataloging.records.search.matches import find_matches
from cataloging.records.templatetags.records import anchor
from cataloging.review import comments, decisions, history, queue, waivers
from cataloging.review.comments import OpenComment
from cataloging.review.forms import QueueFilters
from cataloging.review.views.actions import TYPED
from profiles import record as marc
from profiles.difference import FieldDifference, compare
from profiles.fields import field_specs
from profiles.findings import Severity
from profiles.text import Text
from profiles.wizard import kind_of
from profiles.wizard.assumptions import from_json
from profiles.wizard.labelling import Labelled, labelled


class Line(NamedTuple):
    """A row of the record under review. `about` names it to a comment; a removed field has none."""

    difference: FieldDifference
    about: str
    anchor: str
    label: Text | None
    severity: str
    comments: list[OpenComment]


def page(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record.objects.select_related("cataloguer"), pk=pk)
    record = content.load(row)
    judged = waivers.judge(row, record, findings_in_place(store.Change(record, row)))
    baselines = history.baselines(row)
    since = request.GET.get("since") or next(iter(baselines), "")
    earlier = history.revision(row, baselines[since]).marc if since in baselines else record
    said = comments.open_comments(row, record)
    filters = QueueFilters(request.GET)
    context = {
        "row": row,
        "marc": record,
        "lines": _lines(earlier, record, judged, said),
        "judged": sorted(judged, key=lambda each: (not each.blocks, not each.waiver)),
        "unconfirmed": _unconfirmed(row, record),
        "comments": said,
        "duplicates": [
            match
            for match in find_matches([record])[0]
            if match.row != row and not match.row.deleted
        ],
        "baselines": baselines,
        "since": since if since in baselines else "none",
        "query": filters.query(),
        "typed": request.session.pop(TYPED, {}).get(str(pk), {}),
    }
    if request.user.is_supervisor:
        context["next"] = queue.after(filters.rows(), row)
        context["previous"] = queue.before(filters.rows(), row)
        if row.state != State.APPROVED:
            context["obstacle"] = decisions.obstacle(row, request.user, judged)
    return render(request, "review/record.html", context)


def _unconfirmed(row: Record, record: marc.Record) -> list[Labelled]:
    assumed = [each for each in from_json(row.assumed) if each.is_open]
    return list(labelled(kind_of(record), record, assumed)) if assumed else []


def _lines(
    earlier: marc.Record,
    record: marc.Record,
    judged: Sequence[waivers.Judged],
    said: Sequence[OpenComment],
) -> list[Line]:
    if record.first("005"):
        # It changes at every save, and would only draw the eye from what matters.
        earlier = earlier.with_control("005", record.control("005"))
    worst = {
        anchor(each.finding): Severity.ERROR if each.blocks else Severity.WARNING
        for each in sorted(judged, key=lambda each: each.blocks)
    }
    specs, lines = field_specs(), []
    for found in compare(earlier, record):
        if not found.after:
            lines.append(Line(found, "", "", None, "", []))
            continue
        tag, is_leader = found.after.tag, found.at is None
        about, name = (tag, "leader") if is_leader else (str(found.at), f"field-{found.at}")
        own = [each for each in said if each.place and each.place[:2] == (tag, found.at)]
        label = specs[tag].label if tag in specs else None
        lines.append(Line(found, about, name, label, worst.get(name, ""), own))
    return lines
