from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from cataloging.exchange.remote import queries
from cataloging.exchange.remote.models import DEFAULT_INDEXES, Source
from cataloging.formats import ENCODINGS

_DEFAULTS = {
    "record_format": ("marcxml", "usmarc"),
    **{f"{kind}_index": defaults for kind, defaults in DEFAULT_INDEXES.items()},
}


class SourceForm(forms.ModelForm):
    encoding = forms.ChoiceField(
        label=_("Encoding"),
        required=False,
        choices=[("", _("Detect")), *ENCODINGS.items()],
    )

    class Meta:
        model = Source
        fields = [
            *("name", "protocol", "address", "isbn_index", "issn_index", "title_index"),
            *("author_index", "record_format", "element_set", "encoding"),
        ]
        help_texts = {
            "address": _(
                "SRU: https://catalogue.example/sru. Z39.50: catalogue.example:210/database."
            ),
            "element_set": _("Z39.50 only: F. With X, Aleph includes its alphabetic fields."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, (for_sru, for_z3950) in _DEFAULTS.items():
            self.fields[name].help_text = f"SRU: {for_sru}. Z39.50: {for_z3950}."


class SearchForm(forms.Form):
    source = forms.ModelChoiceField(Source.objects.all(), label=_("Source"), empty_label=None)
    isbn = forms.CharField(
        label="ISBN", required=False, max_length=40, widget=forms.TextInput({"size": 17})
    )
    issn = forms.CharField(
        label="ISSN", required=False, max_length=20, widget=forms.TextInput({"size": 9})
    )
    title = forms.CharField(
        label=_("Title"), required=False, max_length=200, widget=forms.TextInput({"size": 40})
    )
    author = forms.CharField(label=_("Author"), required=False, max_length=100)
    start = forms.IntegerField(required=False, min_value=1, max_value=1_000_000)

    def clean(self) -> None:
        given = self.cleaned_data
        self.clauses = []
        for kind, complaint in (
            ("isbn", _("An ISBN has 10 or 13 digits.")),
            ("issn", _("An ISSN has 8 digits.")),
        ):
            if given.get(kind):
                self.clauses += (found := queries.number(kind, given[kind]))
                if not found:
                    self.add_error(kind, complaint)
        for kind in ("title", "author"):
            self.clauses += queries.words(kind, given.get(kind, ""))
        if not self.clauses and not self.errors:
            raise forms.ValidationError(_("Enter an ISBN, an ISSN, or words of a title or name."))
