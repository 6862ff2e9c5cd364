from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from cataloging.exchange.batches.conflicts import Choice
from cataloging.exchange.imports.uploads import LIMIT_MB
from cataloging.formats import ENCODINGS


class BringBackForm(forms.Form):
    file = forms.FileField(label=_("File from Aleph"))
    encoding = forms.ChoiceField(
        label=_("Encoding"), required=False, choices=[("", _("Detect")), *ENCODINGS.items()]
    )

    def clean_file(self) -> Any:
        file = self.cleaned_data["file"]
        if file.size > LIMIT_MB * 1024 * 1024:
            message = _("The file is larger than %(limit)s MB. Have it exported in parts.")
            raise forms.ValidationError(message, params={"limit": LIMIT_MB})
        return file


class SettleForm(forms.Form):
    """A merge needs a side for each of its clashes."""

    choice = forms.TypedChoiceField(choices=[(each, each) for each in Choice], coerce=Choice)
    token = forms.CharField()

    def __init__(self, data: Any, clashes: int) -> None:
        super().__init__(data)
        self._clashes = range(clashes if data.get("choice") == Choice.MERGE else 0)
        sides = [(each, each) for each in (Choice.OURS, Choice.THEIRS)]
        for number in self._clashes:
            self.fields[f"clash-{number}"] = forms.ChoiceField(choices=sides)

    @property
    def yielded(self) -> list[int]:
        return [at for at in self._clashes if self.cleaned_data[f"clash-{at}"] == Choice.THEIRS]
