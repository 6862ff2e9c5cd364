from typing import Any

from django import forms
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from cataloging.exchange.imports.models import OnMatch
from cataloging.exchange.imports.uploads import LIMIT_MB
from cataloging.formats import ENCODINGS

_LIMIT = LIMIT_MB * 1024 * 1024
_TOO_LARGE = format_lazy(
    _("The file is larger than {limit} MB. Split it, or use the command “kartoteka import”."),
    limit=LIMIT_MB,
)
# Well under what Django takes for a form's text.
_PASTED_CHARACTERS = 1_000_000


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("File"),
        required=False,
        help_text=format_lazy(
            _(
                "Aleph sequential, ISO 2709, MARCXML, MarcEdit mrk or MARC-in-JSON, "
                "in MARC 21 or UNIMARC, up to {limit} MB."
            ),
            limit=LIMIT_MB,
        ),
        widget=forms.FileInput(
            {"data-limit": _LIMIT, "data-too-large": _TOO_LARGE, "autofocus": True}
        ),
    )
    text = forms.CharField(
        label=_("Or paste records"),
        required=False,
        strip=False,
        max_length=_PASTED_CHARACTERS,
        help_text=_("Any of these formats, or lines as the guidelines print them: 245 10 $aTitle"),
        widget=forms.Textarea({"rows": 7, "class": "font-monospace", "spellcheck": "false"}),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # A browser would cut a longer paste short without a word.
        del self.fields["text"].widget.attrs["maxlength"]

    def clean_file(self) -> Any:
        file = self.cleaned_data["file"]
        if file and file.size > _LIMIT:
            raise forms.ValidationError(str(_TOO_LARGE))
        return file

    def clean(self) -> None:
        given = self.cleaned_data
        if not self.errors and bool(given["file"]) == bool(given["text"].strip()):
            raise forms.ValidationError(_("Choose a file or paste records, one or the other."))


class EncodingForm(forms.Form):
    def __init__(self, data: Any, offered: list[str]) -> None:
        super().__init__(data)
        self.fields["encoding"] = forms.ChoiceField(
            choices=[(name, name) for name in (*offered, *ENCODINGS)]
        )


class StartForm(forms.Form):
    on_match = forms.TypedChoiceField(choices=OnMatch.choices, coerce=OnMatch)
