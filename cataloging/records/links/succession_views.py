"""The guided title change, merger and split of a serial."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from cataloging.accounts.access import Request
from cataloging.records import content, search
from cataloging.records.links import services
from cataloging.records.links.forms import KEY, Line, seen_record, year_field
from cataloging.records.models import Record, new_key
from cataloging.web.language import say
from cataloging.web.parameters import whole_number
from profiles.description.numbering import capitalised, read_issue
from profiles.linking.new_records import Beginning
from profiles.linking.succession import Ending
from profiles.material import Material
from profiles.serials.ceasing import is_counted
from profiles.serials.periods import dated_issue
from profiles.serials.readers import unread_issue
from profiles.serials.typed_titles import title_fields
from profiles.text import UserError

MOST_SERIALS = 10
RESULTS = 7


class SuccessionForm(forms.Form):
    kind = forms.ChoiceField(
        label=_("What happened"),
        widget=forms.RadioSelect,
        initial="continues",
        choices=[
            ("continues", _("A major title change, and the numbering runs on")),
            ("supersedes", _("A major title change, and the numbering starts afresh")),
            ("merger", _("A merger with other serials into a new one")),
            ("split", _("A split into several new serials")),
        ],
    )
    titles = forms.CharField(
        label=_("New title"),
        max_length=5000,
        widget=forms.Textarea({"rows": 2}),
        help_text=_("The title proper. For a split, give each new title on its own line."),
    )
    year = year_field(_("First year"), required=True)
    first_issue = Line(_("First issue"), help_text=_("As in field 362: God. 1, br. 1(2021)"))
    key = forms.RegexField(KEY, widget=forms.HiddenInput, initial=new_key)

    def __init__(self, old: list[Record], data: QueryDict | None, initial: dict[str, Any]) -> None:
        super().__init__(data, initial=initial, use_required_attribute=False)
        self.old = old
        for row in old:
            self.fields[f"year_{row.pk}"] = year_field(_("Last year"), required=True)
            self.fields[f"issue_{row.pk}"] = Line(
                _("Last issue"), help_text=_("As in field 362: god. 12, br. 4(2020)")
            )
            if is_counted(content.load(row)):
                self.fields[f"count_{row.pk}"] = forms.IntegerField(
                    label=_("Volumes or issues published under the old title"),
                    required=False,
                    min_value=1,
                    max_value=999_999,
                )

    def endings(self) -> list[tuple[Record, Any, Any]]:
        return [(row, self[f"year_{row.pk}"], self[f"issue_{row.pk}"]) for row in self.old]

    def counts(self) -> dict[int, Any]:
        names = {row.pk: f"count_{row.pk}" for row in self.old}
        return {pk: self[name] for pk, name in names.items() if name in self.fields}

    def _titles(self) -> list[str]:
        return list(filter(None, map(Line("").clean, self.cleaned_data["titles"].splitlines())))

    def doubts(self) -> list[str]:
        """What the wizard would ask about the same titles and issues."""
        language = content.load(self.old[0]).value("008/35-37")
        names = ("first_issue", *(f"issue_{row.pk}" for row in self.old))
        found = [each for title in self._titles() for each in title_fields(title, language).doubts]
        unread = (unread_issue(read_issue(self.cleaned_data[name])) for name in names)
        return [say(each) for each in (*found, *unread) if each]

    def plan(self, versions: dict[int, str]) -> services.Plan:
        given = self.cleaned_data
        if len(self.old) > 1 and given["kind"] != "merger":
            raise forms.ValidationError(
                _("Only a merger closes several serials. Remove the others.")
            )
        old = [
            (
                seen_record(versions[row.pk]),
                Ending(
                    given[f"year_{row.pk}"],
                    dated_issue(given[f"issue_{row.pk}"], given[f"year_{row.pk}"]),
                    given.get(f"count_{row.pk}") or 0,
                ),
            )
            for row in self.old
        ]
        titles = self._titles()
        if len(titles) > MOST_SERIALS:
            raise forms.ValidationError(_("Give at most ten new titles."))
        first_issue = capitalised(dated_issue(given["first_issue"], given["year"]))
        # Keys made from the form's own mean that sending it twice cannot start a serial twice.
        new = {
            f"{given['key'][:-1]}{at}": Beginning(title, given["year"], first_issue)
            for at, title in enumerate(titles)
        }
        return services.plan_succession(given["kind"], old, new)


def succession(request: Request, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    posted, action = request.POST, request.POST.get("do")
    old = [row, *_partners(posted, row)]
    initial = {**posted.dict(), **({"kind": "merger"} if "add" in posted else {})}
    form = SuccessionForm(old, posted if action else None, initial)
    context: dict[str, Any] = {"row": row, "form": form}
    if form.is_valid():
        try:
            context["plan"] = plan = form.plan(
                _versions(old, posted if action == "confirm" else None)
            )
            if action == "confirm":
                started = plan.carry_out(request.user)
                messages.success(
                    request,
                    gettext("The records are saved and linked. Now complete the new one."),
                )
                return redirect(started)
            context["doubts"] = form.doubts()
        except forms.ValidationError as error:
            context |= {"plan": None, "problems": error.messages}
        except UserError as error:
            context |= {"plan": None, "problems": [say(error)]}
    return render(request, "links/succession.html", {**context, "is_refusal": True})


def partners(request: Request, pk: int) -> HttpResponse:
    query = request.GET.get("q", "")
    found = search.find(query, 5 * RESULTS)
    serials = [row for row in found if row.material == Material.CONTINUING and row.pk != pk]
    return render(request, "links/_partners.html", {"query": query, "rows": serials[:RESULTS]})


def _partners(posted: QueryDict, row: Record) -> list[Record]:
    listed = [
        each
        for each in (*posted.getlist("partner"), posted.get("add", ""))
        if each != posted.get("remove")
    ]
    ids = list(filter(None, map(whole_number, listed)))[:MOST_SERIALS]
    rows = Record.objects.exclude(pk=row.pk).in_bulk(ids)
    return [rows[each] for each in dict.fromkeys(ids) if each in rows]


def _versions(rows: list[Record], posted: QueryDict | None) -> dict[int, str]:
    """The versions that were previewed, or for a new preview the present ones."""
    present = {row.pk: f"{row.pk}:{row.version}" for row in rows}
    if posted is None:
        return present
    return {
        pk: seen if seen in posted.getlist("seen") else f"{pk}:0" for pk, seen in present.items()
    }
