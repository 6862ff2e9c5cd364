import re
from functools import lru_cache
from typing import Any

from django import forms
from django.utils.html import format_html, format_html_join
from django.utils.safestring import mark_safe
from django.utils.translation import get_language, gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from cataloging import formats
from cataloging.accounts.models import User
from cataloging.records.models import MATERIAL_LABELS, State
from cataloging.records.search.authority.checking import RULES
from cataloging.records.search.criteria import DELETED, Criteria
from cataloging.records.search.results import Order, Results
from cataloging.records.search.words import croatian_order
from cataloging.web.language import say
from profiles import codes, rules

LONGEST_QUERY = 500
LARGEST_UPLOAD = 1024**3
_YEARS = re.compile(r"([0-9]{4})(?:\s*[-–]\s*([0-9]{4}))?\.?")
_MOST_YEARS = 200
_ANY: tuple[str, Any] = ("", pgettext_lazy("filter", "All"))


def _people() -> list[tuple[Any, str]]:
    return [_ANY, *((user.pk, str(user)) for user in User.objects.all())]


class QueryField(forms.CharField):
    """Takes whatever was pasted, since only its words will be used."""

    def to_python(self, value: Any) -> str:
        return str(value or "").replace("\0", " ")[:LONGEST_QUERY]


class SearchForm(forms.Form):
    q = QueryField(required=False)
    material = forms.ChoiceField(
        label=_("Material"), required=False, choices=[_ANY, *MATERIAL_LABELS.items()]
    )
    state = forms.ChoiceField(
        label=_("State"), required=False, choices=[_ANY, *State.choices, (DELETED, _("Deleted"))]
    )
    year = forms.CharField(label=_("Year"), required=False)
    language = forms.CharField(label=_("Language"), required=False, max_length=3)
    cataloguer = forms.TypedChoiceField(
        label=_("Cataloguer"), required=False, choices=_people, coerce=int, empty_value=None
    )
    rule = forms.CharField(label=_("Finding"), required=False, max_length=100)
    sort = forms.ChoiceField(label=_("Order"), required=False, choices=Order.choices)
    after = forms.IntegerField(required=False, min_value=1, max_value=2**63 - 1)
    before = forms.IntegerField(required=False, min_value=1, max_value=2**63 - 1)

    def clean_year(self) -> range | None:
        if not (text := self.cleaned_data["year"]):
            return None
        if not (found := _YEARS.fullmatch(text)):
            raise forms.ValidationError(gettext("Enter a year or a span, such as 1990-1999."))
        first, last = sorted([int(found[1]), int(found[2] or found[1])])
        if last - first >= _MOST_YEARS:
            raise forms.ValidationError(gettext("Enter a span of at most 200 years."))
        return range(first, last + 1)

    def results(self) -> Results:
        """For a valid form."""
        data = self.cleaned_data
        criteria = Criteria(
            text=data["q"],
            years=data["year"],
            **{key: data[key] for key in ("material", "language", "state", "cataloguer", "rule")},
        )
        return Results(criteria, Order(data["sort"] or Order.RELEVANCE))

    def filters(self) -> list[tuple[forms.BoundField, str]]:
        """Each filter with its options as HTML. A widget would render a template for each one."""
        options = {
            "language": _listed(_languages(), self["language"].value()),
            "rule": _listed(_rules(), self["rule"].value()),
        }
        for name in ("material", "state", "cataloguer", "sort"):
            options[name] = self.fields[name].choices  # type: ignore[attr-defined]
        names = ("material", "state", "year", "language", "cataloguer", "rule", "sort")
        return [(self[name], _html(options.get(name, []), self[name].value())) for name in names]


def _html(options: list[tuple[str, str]], chosen: str | None) -> str:
    value = format_html('<option value="{}"', chosen or "")
    html = _unchosen(tuple((str(key), str(label)) for key, label in options))
    return mark_safe(html.replace(value, f"{value} selected", 1))


@lru_cache(32)
def _unchosen(options: tuple[tuple[str, str], ...]) -> str:
    return format_html_join("", '<option value="{}">{}</option>', options)


def _languages() -> dict[str, str]:
    known, language = codes.code_list("languages").items(), get_language() or "en"
    return {key: f"{code.label.render(language)} ({key})" for key, code in known}


def _rules() -> dict[str, str]:
    """Findings against the authority file are not stored, so nothing can be filtered by them."""
    return {rule.id: say(rule.title) for rule in rules.all_rules() if rule.id not in RULES}


def _listed(labels: dict[str, str], chosen: str | None) -> list[tuple[str, str]]:
    """Imported records may hold a code that no list does, so a link may ask for one."""
    if chosen:
        labels.setdefault(chosen, chosen)
    return [_ANY, *_in_order(tuple(labels.items()))]


@lru_cache(8)
def _in_order(options: tuple[tuple[str, str], ...]) -> list[tuple[str, str]]:
    return sorted(options, key=lambda option: croatian_order(option[1]))


def _encodings() -> list[tuple[str, str]]:
    named = [(name, say(label)) for name, label in formats.ENCODINGS.items()]
    return [("", gettext("Detect")), *named]


class AuthorityUploadForm(forms.Form):
    file = forms.FileField(
        label=_("File of authority records"),
        help_text=_("MARC 21 as ISO 2709, MARCXML, Aleph sequential, mrk or JSON, up to 1 GB."),
    )
    encoding = forms.ChoiceField(label=_("Encoding"), required=False, choices=_encodings)
    replaces = forms.BooleanField(
        label=_("This is the whole file: remove the headings that it lacks"), required=False
    )

    def clean_file(self) -> Any:
        upload = self.cleaned_data["file"]
        if upload.size > LARGEST_UPLOAD:
            raise forms.ValidationError(
                gettext("The file is over 1 GB. Load it with the command kartoteka authorities.")
            )
        return upload
