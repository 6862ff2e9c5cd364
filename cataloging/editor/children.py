"""Starting a volume, article or item from its whole, and linking a draft that is not saved yet."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request
from cataloging.accounts.models import Library
from cataloging.editor import drafts, edits
from cataloging.editor.models import Draft
from cataloging.records import content, store
from cataloging.records.links import services
from cataloging.records.links.desk import Desk, as_stored
from cataloging.records.models import Record
from cataloging.web.language import say
from profiles import record as marc
from profiles.linking.ends import is_link
from profiles.linking.parents import parent_relation, renewed
from profiles.linking.titles import link_title
from profiles.text import UserError
from profiles.wizard.assumptions import to_json
from profiles.wizard.inheriting import child_kinds, inherit, own_number_wanted, relation_for


@require_POST
def add_child(request: Request, pk: int) -> HttpResponse:
    """The link is in the draft alone, so the catalogue gets nothing until that is saved."""
    row = get_object_or_404(Record, pk=pk, deleted=False)
    parent = content.load(row)
    kind = next((x for x in child_kinds(parent) if x.key == request.POST.get("kind")), None)
    if not kind:
        messages.error(request, _("This record cannot have such a part. Reload its page."))
        return redirect(row)
    record = kind.new_record(Library.current().identity, timezone.localdate())
    try:
        plan = services.plan_link(store.Change(record), relation_for(kind), as_stored(row))
    except UserError as error:
        messages.error(request, say(error))
        return redirect(row)
    record, assumed = inherit(kind, plan.record, parent, kind.assumptions(record))
    return redirect(drafts.start(request.user, record, kind.key, assumed))


def take_from_parent(draft: Draft, before: marc.Record) -> None:
    """Changes a locked draft that has just been linked to its set, host or collection."""
    relation, desk = parent_relation(draft.marc), Desk()
    for tie in desk.shelf.ties(desk.take(store.Change(draft.marc, key=draft.key))):
        is_new = tie.link and tie.link.field not in before.fields
        if is_new and tie.other and tie.relation and tie.relation.key == relation:
            kind = drafts.kind(draft)
            record, assumed = inherit(kind, draft.marc, tie.other.record, draft.assumptions)
            edits.remember(draft, record)
            draft.assumed = to_json(assumed)


def renew_links(draft: Draft) -> None:
    """A part may be linked before it has the title for its LKR, or its whole has its numbers."""
    origin = draft.origin_marc
    was_untitled = not link_title(origin) and any(map(is_link, origin.fields))
    if not (was_untitled or (parent_relation(draft.marc) and not draft.row_id)):
        return
    with drafts.locked(draft):
        desk = Desk()
        draft.put(renewed(desk.shelf, desk.take(store.Change(draft.marc, key=draft.key))))


def before_saving(draft: Draft) -> None:
    renew_links(draft)
    # A volume that was confirmed to have no number of its own needs no 028.
    if own_number_wanted().key in draft.confirmed:
        with drafts.locked(draft):
            record = draft.marc.without(lambda field: field.tag == "028" and not field.has("a"))
            edits.remember(draft, record)
