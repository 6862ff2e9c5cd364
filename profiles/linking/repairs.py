"""The repairs of link faults that need the other record."""

from profiles.linking.composition import lkr_to, right_issn, with_subfield
from profiles.linking.ends import End
from profiles.linking.notes import renote
from profiles.linking.shelf import Half, Shelf, Tie
from profiles.linking.titles import full_title, link_title
from profiles.linking.waiting import completed
from profiles.links import Relation
from profiles.record import Field, Record


def set_w(shelf: Shelf, key: str, link: Half, other: End) -> None:
    _replace(shelf, key, link, with_subfield(link.field, "w", other.w(shelf.library)))


def set_lkr(shelf: Shelf, key: str, lkr: Half, relation: Relation, other: End) -> None:
    right = lkr_to(relation, shelf[key].record, other, shelf.library)
    field = with_subfield(lkr.field, "b", right.get("b"), "lmnr")
    _replace(shelf, key, lkr, with_subfield(field, "n", right.get("n"), "r"))


def drop(shelf: Shelf, key: str, half: Half) -> None:
    shelf.put(key, shelf[key].record.replace(half.at))


def complete(shelf: Shelf, key: str) -> None:
    shelf.put(key, completed(shelf, key))


def refresh_title(shelf: Shelf, key: str, tie: Tie, other: End) -> None:
    """Rewrites $t and $x, the LKR's titles in whichever record has it, and the 580."""
    before, link, back = shelf[key].record, tie.first, shelf.answer_to(key, tie)
    field = with_subfield(link.field, "t", link_title(other.record, link.field.tag), "bdxzgw")
    _replace(shelf, key, link, _with_issn(field, before, other))
    title = full_title(other.record)
    if tie.lkr:
        _replace(shelf, key, tie.lkr, with_subfield(tie.lkr.field, "n", title, "r"))
    if back and back.lkr:
        _replace(shelf, other.key, back.lkr, with_subfield(back.lkr.field, "m", title, "nr"))
    if tie.relation:
        shelf.put(key, renote(before, shelf[key].record, tie.relation))


def refresh_issn(shelf: Shelf, key: str, tie: Tie, other: End) -> None:
    before = shelf[key].record
    after = before.replace(tie.first.at, _with_issn(tie.first.field, before, other))
    shelf.put(key, renote(before, after, tie.relation) if tie.relation else after)


def _with_issn(link: Field, own: Record, other: End) -> Field:
    if issn := right_issn(link, own, other.record):
        return with_subfield(link, "x", issn, "gzw" if link.tag == "772" else "gw")
    return link.with_subfields(each for each in link.subfields if each.code != "x")


def _replace(shelf: Shelf, key: str, half: Half, field: Field) -> None:
    shelf.put(key, shelf[key].record.replace(half.at, field))
