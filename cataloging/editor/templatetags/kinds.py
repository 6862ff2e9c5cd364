from itertools import groupby
from typing import Any

from django import template

from cataloging.editor.models import Draft
from cataloging.records import store
from cataloging.records.links.relatives import Relative, Relatives
from profiles.linking.parents import parent_relation
from profiles.notation import format_field
from profiles.record import Record
from profiles.wizard import kinds
from profiles.wizard.combining import Name
from profiles.wizard.inheriting import child_kinds
from profiles.wizard.parents import Parent

register = template.Library()
register.filter("child_kinds", child_kinds)
register.filter("parent_relation", parent_relation)


@register.simple_tag
def kinds_by_group() -> list[tuple[Any, list[tuple[Name, str]]]]:
    """Every kind and combination, with the words that find it."""
    combinations = kinds().combinations
    return [
        (group, [(name, combinations.words_of(name)) for name in names])
        for group, names in groupby(combinations.names, lambda name: name.group)
    ]


@register.simple_tag
def parent_of(draft: Draft, section: Parent, record: Record) -> Relative | None:
    if not (link := section.link_in(record)):
        return None
    outgoing = Relatives(store.Change(record, draft.row, key=draft.key)).outgoing
    return next((each for each in outgoing if each.field == format_field(link)), None)
