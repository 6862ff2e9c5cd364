"""Checks a record against the `relations` table.

Few relations are tried on any one record: its kind, its tags and its codes rule out the rest.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from profiles import tables
from profiles.record import LEADER_TAG, Field
from profiles.rules.advice import quoted, shown, with_meaning
from profiles.rules.catalogue import rules_by_id
from profiles.rules.checks import Fault, FieldCheck, Located, Shape, fault, planner, record_check
from profiles.rules.conditions import FORM, INDICATORS, Condition, Selector
from profiles.rules.facts import Facts
from profiles.rules.record_kinds import words_for
from profiles.rules.relation_table import Relation, Sign, relations
from profiles.rules.repairs import set_indicator, set_position

# The mark that leads on to the next subfield is no part of what a message quotes.
_MARK = re.compile(r"(?<=\S) [:;/=+]$")
_FIXED_FIELDS = (LEADER_TAG, "006", "007", "008")
_KINDS_KEPT = 64
_VERDICTS_KEPT = 256

_Necessary = tuple[int, Condition, bool]
Signs = Sequence[Sequence[Sign]]
# A search, and the index of the subfield that it is for.
_Sought = tuple[Callable[[str], object], int]


def _is_by_shape(relation: Relation) -> bool:
    """Whether it looks at single data fields, and reports in them."""
    places = [relation.at] if relation.at else [each.selector for each, _ in relation.demands]
    return bool(relation.each) and min(relation.each) >= "010" and not any(p.tags for p in places)


def _enabled() -> Iterator[Relation]:
    return (each for each in relations() if rules_by_id()[each.rule].enabled)


class _Selection:
    """The relations across records of one kind. A set of them is a number, with a bit for each."""

    def __init__(self, words: frozenset[str]) -> None:
        self.relations = [r for r in _enabled() if r.applies_to(words) and not _is_by_shape(r)]
        self.always = 0
        self.by_tag: dict[str, int] = {}
        # A slice cannot be hashed, so a selector goes by its other parts.
        by_selector: dict[tuple[object, ...], list[_Necessary]] = {}
        for number, relation in enumerate(self.relations):
            bit, tags = 1 << number, _needed_tags(relation)
            self.always |= 0 if tags else bit
            for tag in tags:
                self.by_tag[tag] = self.by_tag.get(tag, 0) | bit
            for (condition, sought), *others in relation.signs:
                if not others and condition.selector.tags:
                    signs = by_selector.setdefault(condition.selector[:4], [])
                    signs.append((bit, condition, sought))
        sieves = sorted(map(_Sieve, by_selector.values()), key=lambda each: each.cost)
        self.sieves = [(each.concerned, each.ruled_out) for each in sieves]

    def possible(self, facts: Facts) -> Iterator[Relation]:
        left = self.always
        for tag in self.by_tag.keys() & facts.indexes:
            left |= self.by_tag[tag]
        for concerned, ruled_out in self.sieves:
            if left & concerned:
                left &= ~ruled_out(facts, left)
        while left:
            bit = left & -left
            left ^= bit
            yield self.relations[bit.bit_length() - 1]


class _Sieve:
    """The conditions on one selector that a fault needs, so that it is read once a record."""

    def __init__(self, signs: list[_Necessary]) -> None:
        self.signs = signs
        self.selector = selector = signs[0][1].selector
        self.concerned = sum({bit for bit, _, _ in signs})
        self.tags = frozenset(() if selector.tags in (("008",), (LEADER_TAG,)) else selector.tags)
        # Codes recur from record to record, so their verdicts are remembered.
        self.coded = bool(selector.part) or selector.tags in (("006",), ("007",), ("040",))
        self.remembered = lru_cache(_VERDICTS_KEPT)(self._judged)
        self.if_absent = self._judged(())
        self.cost = (not self.coded, len(self.tags), -len(signs))

    def ruled_out(self, facts: Facts, left: int) -> int:
        if self.tags and facts.indexes.keys().isdisjoint(self.tags):
            return self.if_absent
        values = self.selector.values(facts)
        if not values:
            return self.if_absent
        return self.remembered(tuple(values)) if self.coded else self._judged(values, left)

    def _judged(self, values: Sequence[str], among: int = -1) -> int:
        found = 0
        for bit, condition, sought in self.signs:
            if among & bit and condition.judge(values) is not sought:
                found |= bit
        return found


def _needed_tags(relation: Relation) -> Sequence[str]:
    """Tags of which a record must have one to break the relation, if there are such."""
    for group in () if relation.each else relation.signs:
        if all(condition.judge(()) is not sought for condition, sought in group):
            tags = [tag for condition, _ in group for tag in condition.selector.tags]
            if LEADER_TAG not in tags and "008" not in tags:
                return tags
    return relation.each


@tables.derived
def _selections() -> Callable[[frozenset[str]], _Selection]:
    return lru_cache(_KINDS_KEPT)(_Selection)


@record_check()
def across_the_record(facts: Facts) -> Iterator[Located]:
    said = set()
    for relation in _selections()(words_for(facts)).possible(facts):
        fields: Iterable[tuple[int | None, Field | None]] = [(None, None)]
        if relation.each:
            fields = [each for tag in relation.each for each in facts.numbered(tag)]
        for index, own in fields:
            if _is_broken(relation.signs, facts, own):
                tag, place, found = _report(relation, facts, own, index)
                key = (found.rule, tag, place, found.code, found.position, *found.values.values())
                if key not in said:
                    said.add(key)
                    yield tag, place, found


@tables.derived
def _by_tag() -> dict[str, list[Relation]]:
    found: dict[str, list[Relation]] = {}
    for relation in filter(_is_by_shape, _enabled()):
        for tag in relation.each:
            found.setdefault(tag, []).append(relation)
    return found


@planner()
def within_a_field(shape: Shape) -> FieldCheck | None:
    if shape.tag not in _by_tag():
        return None
    empty = Field(shape.tag, shape.indicators).with_subfields((code, "") for code in shape.codes)
    planned = [
        (relation, signs, _sought_text(signs, shape))
        for relation in _by_tag()[shape.tag]
        if (signs := _left_open(relation, empty)) is not None
    ]
    by_kind: dict[frozenset[str], list[tuple[Relation, Signs, _Sought | None]]] = {}

    def check(field: Field, facts: Facts) -> list[Fault]:
        words = words_for(facts)
        if words not in by_kind:
            by_kind[words] = [each for each in planned if each[0].applies_to(words)]
        return [
            _report(relation, facts, field, None)[2]
            for relation, signs, sought in by_kind[words]
            if (not sought or sought[0](field.subfields[sought[1]][1]))
            and _is_broken(signs, facts, field)
        ]

    return check if planned else None


def _sought_text(signs: Signs, shape: Shape) -> _Sought | None:
    """A search of one subfield that must succeed for there to be a fault. It seldom does."""
    for (condition, sought), *others in signs:
        selector = condition.selector
        if sought and not (others or selector.tags or condition.negated) and selector.codes:
            indexes = [index for index, code in enumerate(shape.codes) if selector.takes(code)]
            if len(indexes) == 1:
                return condition.expression.search, indexes[0]
    return None


def _left_open(relation: Relation, empty: Field) -> Signs | None:
    """The signs that a field's shape does not settle, or None if it rules out a fault."""
    groups = []
    for group in relation.signs:
        unsettled = []
        for condition, sought in group:
            selector = condition.selector
            values = [] if selector.tags else selector.values_in(empty)
            if selector.tags or (values and condition.pattern and not selector.part):
                unsettled.append((condition, sought))
            elif condition.judge(values) is sought:
                break
        else:
            if not unsettled:
                return None
            groups.append(unsettled)
    return groups


def _is_broken(signs: Signs, facts: Facts, own: Field | None) -> bool:
    for group in signs:
        for condition, sought in group:
            if condition.holds(facts, own) is sought:
                break
        else:
            return False
    return True


def _report(relation: Relation, facts: Facts, own: Field | None, index: int | None) -> Located:
    """The fault at `at`, or else at the first demand that is not met."""
    unmet = [each for each, sought in relation.demands if each.holds(facts, own) is sought]
    at = relation.at or unmet[0].selector
    # Of several fields or subfields, the one meant is the one that a condition picks out.
    picking = [c for c in (*unmet, *relation.conditions()) if c.selector == at and c.pattern]
    places = _places(at, facts, own, index)
    tag, index, subfield, value = next(
        (place for place in places if picking and picking[0].matches(place[3])), places[0]
    )
    position = facts.form_position if at.part == FORM else at.part
    repair = None
    if relation.right and value:
        repair = (
            set_indicator(INDICATORS.index(position) + 1, relation.right)
            if position in INDICATORS
            else set_position(position, relation.right)
        )
    found = fault(
        relation.rule,
        subfield,
        code=at.codes[:1].strip("*"),
        position="" if position == "codes" else position,
        repair=repair,
    )
    values = {"value": shown(value) if at.part else quoted(_MARK.sub("", value)), **relation.values}
    if at.part and tag in _FIXED_FIELDS:
        data = facts.record.fields[index].data if index is not None else ""
        for name in ("value", "right"):
            if isinstance(code := value if name == "value" else values.get(name), str):
                values[name] = with_meaning(code, facts.record, tag, data, position)
    return tag, index, found._replace(values=values, relation=relation)


def _places(
    at: Selector, facts: Facts, own: Field | None, index: int | None
) -> list[tuple[str, int | None, int | None, str]]:
    """The tag, field, subfield and value of all that is selected, or of where it would stand."""
    fields: list[tuple[int | None, Field]]
    if at.tags == (LEADER_TAG,):
        fields = [(None, Field(LEADER_TAG, data=facts.record.leader))]
    elif own and not at.tags:
        fields = [(index, own)]
    else:
        numbered = sorted(each for tag in at.tags for each in facts.numbered(tag))
        fields = [each for each in numbered if each[1].data.startswith(at.category)]
    if not fields:
        return [(at.tags[0], None, None, "")]
    if at.part == FORM:
        return [("008", fields[0][0], None, facts.form)]
    if not at.codes:
        return [(field.tag, number, None, at.values_in(field)[0]) for number, field in fields]
    return [
        (field.tag, number, subfield, value)
        for number, field in fields
        for subfield, (code, value) in enumerate(field.subfields)
        if at.takes(code)
    ] or [(fields[0][1].tag, fields[0][0], None, "")]
