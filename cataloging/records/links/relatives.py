"""What a record's page shows of its relatives. Every list is bounded."""

from functools import cached_property
from typing import Any, NamedTuple

from django.db.models import Max, QuerySet
from django.db.models.functions import Length

from cataloging.records import store
from cataloging.records.links import audit, index
from cataloging.records.links.desk import Desk
from cataloging.records.links.models import Link
from cataloging.records.models import Record
from profiles.identity import Library
from profiles.linking.history import History, Title, title_history
from profiles.linking.shelf import Tie
from profiles.linking.succession import can_be_succeeded
from profiles.linking.titles import is_title_of
from profiles.links import relations
from profiles.notation import format_field
from profiles.text import Text

SHOWN = 12
DEEPEST = 5


class Relative(NamedTuple):
    """One end of a link. `row` is None where the catalogue does not hold the record."""

    label: Text | None
    title: str
    part: str
    row: Record | None
    tag: str = ""
    field: str = ""
    is_waiting: bool = False
    is_confirmed: bool = False
    is_stale: bool = False


class Node(NamedTuple):
    row: Record
    part: str
    children: list["Node"]
    more: int = 0


def upward() -> list[str]:
    return [key for key, each in relations().items() if each.lkr in ("UP", "ANA")]


def linking_to(row: Record, library: Library, only: list[str] | None = None) -> QuerySet[Link, Any]:
    """(record id, relation, $g) for each link to the row, with `2` before `10`."""
    links = index.links_to([row], library)
    links = links.filter(relation__in=only) if only else links
    grouped = links.values("record_id", "relation").annotate(numbering=Max("part"))
    ordered = grouped.order_by("relation", Length("numbering"), "numbering", "record_id")
    return ordered.values_list("record_id", "relation", "numbering")


def as_relatives(links: list[tuple[int, str, str]]) -> list[Relative]:
    rows = Record.objects.in_bulk([pk for pk, _, _ in links])
    labels = {key: each.label for key, each in relations().items()}
    return [
        Relative(labels.get(key), str(rows[pk]), part, rows[pk])
        for pk, key, part in links
        if pk in rows
    ]


class Relatives:
    def __init__(self, own: store.Change) -> None:
        self.row, self.desk = own.row, Desk()
        self.key = self.desk.take(own)
        self.ties = self.desk.shelf.ties(self.key)
        self.can_be_succeeded = can_be_succeeded(own.marc)

    @cached_property
    def outgoing(self) -> list[Relative]:
        library = self.desk.library
        names = [tie.unheld(library) for tie in self.ties]
        confirmed = audit.confirmed_among(set(filter(None, names)))
        return [
            self._relative(tie, name in confirmed)
            for tie, name in zip(self.ties, names, strict=True)
        ]

    def _relative(self, tie: Tie, is_confirmed: bool) -> Relative:
        field, row = tie.first.field, self.desk.row(tie.other)
        title = tie.title or str(row or "") or field.get("w") or field.get("b")
        label = tie.relation.label if tie.relation else None
        is_stale = bool(tie.link and tie.other and not is_title_of(tie.title, tie.other.record))
        marks = (tie.is_waiting, is_confirmed, is_stale)
        return Relative(label, title, field.get("g"), row, field.tag, format_field(field), *marks)

    @cached_property
    def incoming(self) -> list[Relative]:
        """Links from other records that this one does not answer, and that the tree leaves out."""
        if not self.row:
            return []
        answered = [each.row.pk for each in self.outgoing if each.row]
        links = linking_to(self.row, self.desk.library).exclude(relation__in=upward())
        return as_relatives(list(links.exclude(record__in=answered)[:SHOWN]))

    @cached_property
    def history(self) -> History:
        return title_history(self.desk.shelf, self.key)

    @property
    def generations(self) -> list[list[tuple[Title, Record | None]]]:
        return [
            [(each, self.desk.row(each.end)) for each in titles]
            for titles in self.history.generations
        ]

    @cached_property
    def tree(self) -> Node | None:
        """The record among its set's volumes, with its own parts below it."""
        if not self.row:
            return None
        node, key, seen = self._node(self.row), self.key, {self.key}
        while len(seen) <= DEEPEST:
            sets = (tie for tie in self.desk.shelf.ties(key) if tie.first.field.tag == "774")
            tie = next((each for each in sets if each.other and each.other.key not in seen), None)
            if not (tie and (parent := self.desk.row(tie.other))):
                break
            node, key = self._node(parent, node._replace(part=tie.first.field.get("g"))), parent.key
            seen.add(key)
        return node if node.children else None

    def _node(self, row: Record, opened: Node | None = None) -> Node:
        links = linking_to(row, self.desk.library, upward())
        shown = as_relatives(list(links[:SHOWN]))
        children = [Node(each.row, each.part, []) for each in shown if each.row]
        total = links.count() if len(children) == SHOWN else len(children)
        if opened and all(each.row != opened.row for each in children):
            children.append(opened)
        children = [opened if opened and each.row == opened.row else each for each in children]
        return Node(row, "", children, max(0, total - len(children)))
