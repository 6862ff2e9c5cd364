from typing import Any, ClassVar

from django import forms
from django.contrib.auth.forms import UserCreationForm, UsernameField
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from cataloging.accounts.models import Department, Library, Role, User


class DepartmentField(forms.ModelChoiceField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, empty_label=gettext_lazy("No department"))


class NewPersonForm(UserCreationForm):
    class Meta(UserCreationForm.Meta):
        model = User
        fields: ClassVar[tuple[str, ...]] = ("username", "full_name", "role", "code", "department")
        field_classes = {"username": UsernameField, "department": DepartmentField}


class PersonForm(forms.ModelForm):
    class Meta:
        model = User
        fields = ["username", "full_name", "role", "code", "department", "is_active"]
        field_classes = {"username": UsernameField, "department": DepartmentField}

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
