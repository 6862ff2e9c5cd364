"""Starting a record from another or from a template, and keeping templates."""

from django.db.models import Q, QuerySet
from django.utils import timezone

from cataloging.accounts.models import Library, User
from cataloging.editor import drafts
from cataloging.editor.models import Draft
from cataloging.editor.starters.models import Template
from cataloging.records.models import freeze
from profiles.copying import copy_of
from profiles.record import Record
from profiles.text import fold
from profiles.wizard import Kind, kind_of, kinds


def fresh_copy(record: Record) -> Record:
    return copy_of(record, Library.current().identity, timezone.localdate())


def start_from_copy(user: User, record: Record) -> Draft:
    return drafts.start(user, fresh_copy(record), kind_of(record).key)


def start_from_template(user: User, template: Template) -> Draft:
    return drafts.start(user, fresh_copy(template.marc), kind(template).key)


def kind(template: Template) -> Kind:
    return kinds().get(template.kind_key) or kind_of(template.marc)


def usable(user: User) -> QuerySet[Template]:
    return Template.objects.filter(Q(owner=user) | Q(owner=None))


def offered(user: User) -> list[Template]:
    """The person's own templates, then the shared ones, each by name."""
    return sorted(usable(user), key=lambda each: (each.owner_id is None, fold(each.name)))


def may_change(user: User, template: Template) -> bool:
    return template.owner_id == user.pk or (template.owner_id is None and user.is_supervisor)


def keep(draft: Draft, name: str, owner: User | None) -> None:
    """Replaces the owner's template of that name, if there is one."""
    content = {"content": freeze(fresh_copy(draft.marc)), "kind_key": draft.kind_key}
    Template.objects.update_or_create(owner=owner, name=name, defaults=content)
