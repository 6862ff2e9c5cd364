from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request
from cataloging.editor import frame
from cataloging.editor.models import Draft
from cataloging.editor.starters import services
from cataloging.editor.starters.forms import KeepForm, RenameForm
from cataloging.editor.starters.models import Template
from cataloging.records import content
from cataloging.records.models import Record


@require_POST
def copy(request: Request, pk: int) -> HttpResponse:
    record = content.load(get_object_or_404(Record, pk=pk))
    return redirect(services.start_from_copy(request.user, record))


@require_POST
def use(request: Request, pk: int) -> HttpResponse:
    if template := services.usable(request.user).filter(pk=pk).first():
        return redirect(services.start_from_template(request.user, template))
    messages.warning(request, _("That template has been deleted. Choose another."))
    return redirect("editor:new")


@frame.draft_view
def keep(request: Request, draft: Draft) -> HttpResponse:
    form = KeepForm(request.POST if request.method == "POST" else None, request.user)
    if form.is_valid():
        services.keep(draft, form.cleaned_data["name"], form.owner)
        return frame.notice(_("The template is saved, and is offered under “New record”."))
    context = {"draft": draft, "form": form, "kept": services.fresh_copy(draft.marc)}
    return render(request, "starters/_keep.html", context)


def templates(request: Request) -> HttpResponse:
    listed = [
        (each, services.may_change(request.user, each)) for each in services.offered(request.user)
    ]
    return render(request, "starters/list.html", {"listed": listed})


def template(request: Request, pk: int) -> HttpResponse:
    """Shows a template; its keeper can rename it here."""
    found = _changeable(request, pk) if request.method == "POST" else _usable(request, pk)
    form = RenameForm(request.POST if request.method == "POST" else None, found)
    if form.is_valid():
        found.name = form.cleaned_data["name"]
        found.save(update_fields=["name"])
        messages.success(request, _("The template is renamed."))
        return redirect("editor:starters:list")
    context = {
        "template": found,
        "marc": services.fresh_copy(found.marc),
        "form": form if services.may_change(request.user, found) else None,
    }
    return render(request, "starters/template.html", context)


@require_POST
def delete(request: Request, pk: int) -> HttpResponse:
    _changeable(request, pk).delete()
    messages.success(request, _("The template is deleted."))
    return redirect("editor:starters:list")


def _usable(request: Request, pk: int) -> Template:
    return get_object_or_404(services.usable(request.user), pk=pk)


def _changeable(request: Request, pk: int) -> Template:
    found = _usable(request, pk)
    if not services.may_change(request.user, found):
        raise PermissionDenied
    return found
