"""The one-time link that makes the first supervisor, so that no default password ever exists."""

import secrets
from pathlib import Path

from django import forms
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from cataloging import formats
from cataloging.accounts.forms import NewPersonForm
from cataloging.accounts.models import Library, Role, User
from cataloging.records import store
from cataloging.records.models import Reason, Record

SAMPLE = Path(__file__).with_name("sample.seq")


class FirstSupervisorForm(NewPersonForm):
    class Meta(NewPersonForm.Meta):
        fields = ("username", "full_name")


class FirstSettingsForm(forms.ModelForm):
    sample = forms.BooleanField(
        label=_("Add a sample catalogue"),
        help_text=_(
            "Ten records from NSK's guidelines, for trying things out. They carry NSK's system"
            " numbers, so never load them into your Aleph."
        ),
        required=False,
    )

    class Meta:
        model = Library
        fields = ["code", "base"]


def _is_first_start() -> bool:
    return not User.objects.filter(role=Role.SUPERVISOR).exists()


def link_path() -> str | None:
    """The path of the one-time link, as long as the library has no supervisor."""
    if not _is_first_start():
        return None
    library, _created = Library.objects.get_or_create(pk=1)
    if not library.setup_token:
        library.setup_token = secrets.token_urlsafe(24)
        library.save()
    return reverse("operations:first_start", args=[library.setup_token])


@login_not_required
@transaction.atomic
def first_start(request: HttpRequest, token: str) -> HttpResponse:
    library = Library.objects.select_for_update().first()
    if not (library and _is_first_start() and secrets.compare_digest(token, library.setup_token)):
        raise Http404
    person = FirstSupervisorForm(request.POST or None, instance=User(role=Role.SUPERVISOR))
    settings = FirstSettingsForm(request.POST or None, instance=library)
    is_empty = not Record.objects.exists()
    if not is_empty:
        del settings.fields["sample"]
    if not (person.is_valid() and settings.is_valid()):
        return render(request, "operations/first_start.html", {"form": person, "library": settings})
    library.setup_token = ""
    settings.save()
    supervisor = person.save()
    if settings.cleaned_data.get("sample"):
        add_sample_catalogue(supervisor)
    login(request, supervisor, "django.contrib.auth.backends.ModelBackend")
    return redirect("home")


def add_sample_catalogue(user: User | None) -> None:
    with SAMPLE.open("rb") as stream:
        changes = [
            store.Change(entry.record, system_number=entry.system_number)
            for entry in formats.read(stream)
            if entry.record
        ]
    store.save_all(changes, user, Reason.IMPORT)
