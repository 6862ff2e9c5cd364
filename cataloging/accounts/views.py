from typing import Any

from axes.utils import reset as unlock
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts import forms
from cataloging.accounts.access import Request, supervisor_required
from cataloging.accounts.models import Department, Library, User
from profiles.fields import field_specs


@supervisor_required
def people(request: Request) -> HttpResponse:
    context = {
        "people": User.objects.select_related("department"),
        "departments": Department.objects.all(),
    }
    return render(request, "accounts/people.html", context)


@supervisor_required
def person(request: Request, pk: int | None = None) -> HttpResponse:
    if pk is None:
        return _edit(request, forms.NewPersonForm(request.POST or None), _("New person"))
    user = get_object_or_404(User, pk=pk)
    return _edit(request, forms.PersonForm(request.POST or None, instance=user), str(user))


@supervisor_required
def reset_password(request: Request, pk: int) -> HttpResponse:
    user = request.user if pk == request.user.pk else get_object_or_404(User, pk=pk)
    form = SetPasswordForm(user, request.POST or None)
    response = _edit(request, form, _("New password for %(name)s") % {"name": user})
    if form.is_valid():
        unlock(username=user.username)
        update_session_auth_hash(request, user)
    return response


def change_password(request: Request) -> HttpResponse:
    form = PasswordChangeForm(request.user, request.POST or None)
    response = _edit(request, form, _("Change password"), back="home")
    if form.is_valid():
        update_session_auth_hash(request, request.user)
    return response


@supervisor_required
def department(request: Request, pk: int | None = None) -> HttpResponse:
    found = None if pk is None else get_object_or_404(Department, pk=pk)
    form = forms.DepartmentForm(request.POST or None, instance=found)
    letters = [each for each in field_specs()["998"].subfields.values() if each.code.isalpha()]
    heading = str(found or _("New department"))
    return _edit(request, form, heading, template="accounts/department.html", letters=letters)


@supervisor_required
@require_POST
def remove_department(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Department, pk=pk)
    if found.user_set.exists():
        messages.error(request, _("People belong to this department. Move them to another first."))
    else:
        found.delete()
    return redirect("accounts:people")


@supervisor_required
def library(request: Request) -> HttpResponse:
    form = forms.LibraryForm(request.POST or None, instance=Library.current())
    return _edit(request, form, _("Library settings"), back="home")


def _edit(
    request: Request,
    form: Any,
    heading: str,
    back: str = "accounts:people",
    template: str = "form_page.html",
    **context: object,
) -> HttpResponse:
    if form.is_valid():
        form.save()
        messages.success(request, _("The change is saved."))
        return redirect(back)
    first = next((each for each in form if each.errors), next(iter(form)))
    for each in form:
        each.field.widget.attrs["autofocus"] = each is first
    context.update(form=form, heading=heading, back=reverse(back))
    return render(request, template, context)
