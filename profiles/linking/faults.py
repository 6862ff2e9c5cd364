"""What is wrong with a record's links, seen against the records they lead to."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from profiles import rules, tables
from profiles.findings import Finding, Severity
from profiles.linking import changes, repairs
from profiles.linking.composition import base_for, right_issn
from profiles.linking.ends import SYSTEM, End
from profiles.linking.parents import unfitness
from profiles.linking.shelf import Half, Shelf, Tie
from profiles.linking.titles import is_title_of, link_title
from profiles.linking.waiting import holds_lkr, is_due
from profiles.links import Relation, Target, format_w, relations
from profiles.rules.catalogue import rules_by_id
from profiles.text import Message, Text, texts

Repair = Callable[[], None]

# Found by the checks of a single record, which also word and fix them.
_OF_ONE_RECORD = (
    "link-number-required",
    "link-number-form",
    "lkr-number",
    "lkr-key",
    "lkr-kind",
    "lkr-base",
)
# In the order in which they are best repaired.
_AUDITED = (
    *("link-number-form", "lkr-number", "lkr-key", "lkr-kind", "lkr-base", "link-number-required"),
    *("link-numbers-differ", "link-waiting", "lkr-without-link", "lkr-required"),
    *("link-reciprocal-missing", "lkr-in-neither", "lkr-in-both"),
    *("link-title-stale", "link-issn-stale", "link-repeated", "link-to-itself", "link-cycle"),
    *("link-target-kind", "link-target-deleted", "link-target-missing", "link-target-elsewhere"),
)
# No record shows these by itself.
NEED_THE_CATALOGUE = frozenset(_AUDITED).difference(
    _OF_ONE_RECORD, ("lkr-without-link", "lkr-required", "link-repeated", "link-to-itself")
)
CYCLE = "link-cycle"


class Fault(NamedTuple):
    """`repair` changes the shelf, and holds only until something else does.

    `unheld` is the missing target, if someone's word that Aleph has it would settle the fault.
    `partial_view`: the fault may only show that this catalogue knows less than Aleph does.
    """

    rule: str
    severity: Severity
    tag: str
    position: int
    message: Message
    repair: Repair | None = None
    unheld: Target | None = None
    partial_view: bool = False


def kinds() -> dict[str, Text]:
    """The name of each kind of fault, in the order in which they are best repaired."""
    return {rule: rules_by_id()[rule].title for rule in _AUDITED}


def severity_of(rule: str) -> Severity:
    return rules_by_id()[rule].severity


def inspect(shelf: Shelf, key: str) -> list[Fault]:
    """Every fault but a cycle, which only a walk of the catalogue can find."""
    return [*_of_one_record(shelf, key), *between_records(shelf, key)]


def between_records(shelf: Shelf, key: str) -> list[Fault]:
    found: list[Fault] = []
    seen = set()
    for tie in shelf.ties(key):
        found += _of_tie(shelf, key, tie)
        if tie.link and tie.other:
            same = (tie.relation, tie.other.key, tie.link.field.get("g"))
            if same in seen:
                found.append(fault("link-repeated", tie.link))
            seen.add(same)
    return [each for each in found if rules_by_id()[each.rule].enabled]


def repair_all(shelf: Shelf, key: str, rule: str) -> None:
    """Repairs the record's faults of one kind, looking afresh after each."""
    for _ in shelf[key].record.fields:
        fitting = (each.repair for each in inspect(shelf, key) if each.rule == rule and each.repair)
        if not (repair := next(fitting, None)):
            return
        repair()


def fault(
    rule: str, half: Half, repair: Repair | None = None, *, wording: str = "", **values: object
) -> Fault:
    """`wording` names a message that says more than the rule's own."""
    field = half.field
    given = {"tag": field.tag, "title": field.get("n" if field.tag == "LKR" else "t"), **values}
    text = texts(__file__).get(wording or rule) or rules_by_id()[rule].message
    return Fault(rule, severity_of(rule), field.tag, half.at, text(**given), repair)


def _of_one_record(shelf: Shelf, key: str) -> Iterator[Fault]:
    own = shelf[key]
    is_foreign = not base_for(own.code(shelf.library), shelf.library)
    for finding in rules.validate(own.record, shelf.library):
        rule, place = finding.rule, finding.place
        if (
            rule in _OF_ONE_RECORD
            and place.field is not None
            and not (is_foreign and rule == "lkr-base")
        ):
            yield Fault(
                rule,
                finding.severity,
                place.tag,
                place.field,
                finding.message,
                _repair_of(shelf, key, finding),
            )


def _repair_of(shelf: Shelf, key: str, finding: Finding) -> Repair | None:
    if fix := finding.fix:
        return lambda: shelf.put(key, fix(shelf[key].record))
    for tie in shelf.ties(key):
        link, lkr, other = tie.link, tie.lkr, tie.other
        if link and other and other.is_numbered and _is_sure(tie, other):
            if link.at == finding.place.field and not link.field.has("w"):
                return partial(repairs.set_w, shelf, key, link, other)
            if (
                lkr
                and lkr.at == finding.place.field
                and finding.rule == "lkr-number"
                and link.relation
            ):
                return partial(repairs.set_lkr, shelf, key, lkr, link.relation, other)
    return None


def _is_sure(tie: Tie, other: End) -> bool:
    """One number may be mistyped; a number and a title that agree are not."""
    return not other.deleted and is_title_of(tie.title, other.record)


def _of_tie(shelf: Shelf, key: str, tie: Tie) -> Iterator[Fault]:
    other = tie.other
    if any(half.end and half.end.key == key for half in tie.halves):
        yield fault("link-to-itself", tie.first)
        return
    if tie.link and tie.lkr and _disagree(tie.link, tie.lkr):
        yield _mismatch(shelf, key, tie, tie.link, tie.lkr)
        return
    yield from _missing_half(shelf, key, tie)
    if not other:
        yield from _unheld(shelf, tie)
    elif other.deleted:
        yield fault("link-target-deleted", tie.first)
    elif tie.relation and (reason := unfitness(tie.relation, shelf[key].record, other.record)):
        yield fault("link-target-kind", tie.first, reason=reason)
    elif tie.link:
        yield from _against_target(shelf, key, tie, other)


def has_two_targets(tie: Tie) -> bool:
    return bool(tie.link and tie.lkr and _disagree(tie.link, tie.lkr))


def _disagree(link: Half, lkr: Half) -> bool:
    if not (link.name and lkr.name):
        return False
    if link.end and link.end.system_number:
        return link.end.system_number != lkr.name.number
    return bool(lkr.end and (link.end or lkr.end.number))


def _mismatch(shelf: Shelf, key: str, tie: Tie, link: Half, lkr: Half) -> Fault:
    """Repaired where the title bears out exactly one of the two numbers."""
    borne_out = [half for half in (link, lkr) if half.end and _is_sure(tie, half.end)]
    repair: Repair | None = None
    if len(borne_out) == 1 and (right := borne_out[0].end) and right.is_numbered and link.relation:
        if borne_out[0] is link:
            repair = partial(repairs.set_lkr, shelf, key, lkr, link.relation, right)
        else:
            repair = partial(repairs.set_w, shelf, key, link, right)
    return fault("link-numbers-differ", link, repair, w=link.field.get("w"), b=lkr.field.get("b"))


def _missing_half(shelf: Shelf, key: str, tie: Tie) -> Iterator[Fault]:
    relation, other, name = tie.relation, tie.other, tie.first.name
    is_sure = other and other.is_numbered and _is_sure(tie, other)
    add = changes.add_lkr if tie.link else changes.add_field
    repair = (
        partial(add, shelf, key, relation, other.key) if relation and other and is_sure else None
    )
    if not tie.link:
        is_extra = other and any(each.link and each.leads_to(other.key) for each in shelf.ties(key))
        is_plain = relation and not relation.complex and not is_extra
        yield fault(
            "lkr-without-link", tie.first, repair if is_plain else None, b=tie.first.field.get("b")
        )
    elif not tie.lkr and tie.is_upward and name and base_for(name.code, shelf.library):
        yield fault("lkr-required", tie.link, repair)


def _unheld(shelf: Shelf, tie: Tie) -> Iterator[Fault]:
    half = next((each for each in tie.halves if each.name), None)
    if not (half and (name := tie.unheld(shelf.library))):
        return
    if name.is_waiting:
        yield fault("link-target-missing", half, wording="link_lost")
        return
    library, is_lkr = shelf.library, name.code.startswith(SYSTEM)
    number = name.number if is_lkr else format_w(*name)
    expected = tables.table("linking")["audit"]["expected_codes"].split()
    is_expected = is_lkr or name.code in expected or base_for(name.code, library)
    found = fault(
        "link-target-missing" if is_expected else "link-target-elsewhere", half, number=number
    )._replace(partial_view=True)
    yield found if name.code in expected else found._replace(unheld=name)


def _against_target(shelf: Shelf, key: str, tie: Tie, other: End) -> Iterator[Fault]:
    back = shelf.answer_to(key, tie)
    if found := staleness(shelf, key, tie, other):
        yield found
    if is_due(tie):
        yield fault("link-waiting", tie.first, partial(repairs.complete, shelf, key))
    if tie.relation and tie.relation.reciprocals:
        if not (back and back.link):
            yield _unanswered(shelf, key, tie, tie.relation, other)
        yield from _parallel_lkr(shelf, key, tie, back, other)


def staleness(shelf: Shelf, key: str, tie: Tie, other: End) -> Fault | None:
    """What a linking field says of the other record that is no longer so."""
    link = tie.first
    if not is_title_of(tie.title, other.record) and link_title(other.record):
        # With nothing to confirm the number, the title may be right and the number wrong.
        has_both_numbers = all(tie) and all(half.name for half in tie.halves)
        is_confirmed = tie.is_waiting or has_both_numbers or shelf.answer_to(key, tie)
        repair = partial(repairs.refresh_title, shelf, key, tie, other) if is_confirmed else None
        return fault("link-title-stale", link, repair, now=link_title(other.record, link.field.tag))
    issn = right_issn(link.field, shelf[key].record, other.record)
    if issn == link.field.get("x"):
        return None
    repair = partial(repairs.refresh_issn, shelf, key, tie, other)
    return fault(
        "link-issn-stale", link, repair, wording="" if issn else "issn_withdrawn", now=issn
    )


def _unanswered(shelf: Shelf, key: str, tie: Tie, relation: Relation, other: End) -> Fault:
    answer = changes.usual_answer(shelf, relation, other.key) or relation
    # A link back of another kind is a disagreement, and a merger's answer is a choice.
    is_disputed = relation.key == changes.MERGED or any(
        each.link and each.leads_to(key) for each in shelf.ties(other.key)
    )
    repair = None
    if _is_sure(tie, other) and not is_disputed and link_title(shelf[key].record):
        repair = partial(
            changes.add_field, shelf, other.key, answer, key, "", relation.key == changes.MERGER
        )
    tag = relations()[relation.reciprocals[0]].tag
    return fault("link-reciprocal-missing", tie.first, repair, answer=tag)


def _parallel_lkr(
    shelf: Shelf, key: str, tie: Tie, back: Tie | None, other: End
) -> Iterator[Fault]:
    own = shelf[key]
    if back and back.lkr and tie.lkr:
        extra = (other.key, back.lkr) if holds_lkr(own, other) else (key, tie.lkr)
        are_sound = not (back.link and _disagree(back.link, back.lkr))
        yield fault(
            "lkr-in-both", tie.first, partial(repairs.drop, shelf, *extra) if are_sound else None
        )
    elif tie.relation and not (tie.lkr or (back and back.lkr) or tie.is_waiting):
        if (back and is_due(back)) or not base_for(other.code(shelf.library), shelf.library):
            return
        repair = None
        if back and back.relation and own.is_numbered and holds_lkr(other, own):
            repair = partial(changes.add_lkr, shelf, other.key, back.relation, key)
        elif other.is_numbered and (back or _is_sure(tie, other)):
            repair = partial(changes.add_lkr, shelf, key, tie.relation, other.key)
        yield fault("lkr-in-neither", tie.first, repair)._replace(
            partial_view=not other.is_numbered
        )
