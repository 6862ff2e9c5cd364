from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from cataloging.accounts.models import User
from cataloging.editor.starters.models import Template
from profiles.wizard.questions import one_line


class NameForm(forms.Form):
    name = forms.CharField(
        label=_("Name of the template"),
        max_length=100,
        widget=forms.TextInput({"autofocus": True, "autocomplete": "off"}),
    )

    def clean_name(self) -> str:
        name = one_line(self.cleaned_data["name"]).strip()
        self.fields["name"].validate(name)
        return name


class RenameForm(NameForm):
    def __init__(self, data: Any, template: Template) -> None:
        super().__init__(data, initial={"name": template.name})
        self.template = template

    def clean_name(self) -> str:
        name = super().clean_name()
        others = Template.objects.filter(owner=self.template.owner).exclude(pk=self.template.pk)
        if others.filter(name=name).exists():
            raise forms.ValidationError(_("Another template has that name. Choose a new one."))
        return name


class KeepForm(NameForm):
    shared = forms.BooleanField(label=_("Share it with everyone in the library"), required=False)
    replaces = forms.BooleanField(
        label=_("Replace the template of that name"), required=False, widget=forms.HiddenInput
    )

    def __init__(self, data: Any, user: User) -> None:
        super().__init__(data)
        self.user = user
        if not user.is_supervisor:
            del self.fields["shared"]

    @property
    def owner(self) -> User | None:
        return None if self.cleaned_data.get("shared") else self.user

    def clean(self) -> None:
        name = self.cleaned_data.get("name")
        is_taken = Template.objects.filter(owner=self.owner, name=name).exists()
        if is_taken and not self.cleaned_data.get("replaces"):
            self.fields["replaces"].widget = forms.CheckboxInput()
            self.add_error("name", _("A template has that name. Choose another, or replace it."))
