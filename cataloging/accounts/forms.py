from typing import Any

from django import forms
from django.contrib.auth.forms import UserCreationForm
from django.utils.translation import gettext as _

from cataloging.accounts.models import Department, Library, Role, User


class NewPersonForm(UserCreationForm):
    class Meta(UserCreationForm.Meta):
        model = User
        fields: tuple[str, ...] = ("username", "full_name", "role", "code", "department")


class PersonForm(forms.ModelForm):
    class Meta:
        model = User
        fields = ["username", "full_name", "role", "code", "department", "is_active"]

    def clean(self) -> dict[str, Any] | None:
        supervises = self.cleaned_data.get("role") == Role.SUPERVISOR
        others = User.objects.filter(role=Role.SUPERVISOR, is_active=True)
        if not (
            (supervises and self.cleaned_data.get("is_active"))
            or others.exclude(pk=self.instance.pk).exists()
        ):
            raise forms.ValidationError(
                _("This is the only supervisor. Make someone else a supervisor first.")
            )
        return super().clean()


class DepartmentForm(forms.ModelForm):
    class Meta:
        model = Department
        fields = ["name", "subfield"]


class LibraryForm(forms.ModelForm):
    class Meta:
        model = Library
        fields = ["code", "base", "self_approval"]
