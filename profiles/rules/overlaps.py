"""One fault gives one finding, though a general and a particular rule may both see it."""

from profiles.findings import Finding, Place, Severity
from profiles.record import LEADER_TAG
from profiles.rules.conditions import FORM
from profiles.rules.relation_table import Relation

_CHECK_DIGITS = ("isbn-check-digit", "issn-check-digit", "ismn-check-digit")
# Each particular rule, and the general ones that have nothing to add at the same place.
_GENERAL = {
    "title-added-entry": ("indicator-invalid",),
    "title-nonfiling": ("indicator-invalid",),
    "entry-convention": ("code-invalid",),
    "udc-edition": ("final-stop-needless",),
    "cataloguing-language": ("listed-code-unknown",),
    "ismn-misplaced": _CHECK_DIGITS,
    "identifier-misplaced": _CHECK_DIGITS,
}

_MARKS = ("mark-missing", "mark-needless", "final-stop-missing")
_ORDER = ("subfields-misplaced", "subfield-order")
_BRACKETS = ("brackets-missing", "imprint-brackets", "series-brackets")
# Each rule, and those that explain it if they find fault with the same field.
_EXPLAINED_BY = {
    **dict.fromkeys(_MARKS, ("subfields-misplaced", "subfield-code-typed", "later-title-opening")),
    "bracket-unpaired": (*_BRACKETS, "isbn-qualifier", "link-number-form", "text-double-encoded"),
    "mark-opens-subfield": _MARKS,
    "mark-ends-field": (*_MARKS, *_ORDER, "subfield-empty", "subfield-needed"),
    "imprint-incomplete": ("element-in-wrong-subfield", "subfield-code-typed"),
    "analytical-title": ("element-in-wrong-subfield", "subfield-code-typed"),
    "title-undivided": ("subfield-code-typed",),
    **dict.fromkeys(("isbn-form", "ismn-form"), ("ismn-misplaced", "identifier-misplaced")),
    "scale-pair": ("field-outside-material",),
}
# These speak only of a subfield with which no other rule finds fault.
_SLIPS = {"text-edge-space", "mark-spacing", "mark-doubled"}

# What these rules find at fault is no evidence for a relation.
_UNSOUND = {
    *("fixed-length", "code-invalid", "code-obsolete", "code-unused"),
    *("field-form", "field-empty", "field-required", "indicator-invalid", "subfield-empty"),
    *("listed-code-unknown", "listed-code-form", "listed-code-obsolete", "languages-run-together"),
}


def not_giving_way(related: list[tuple[Relation, Finding]], others: list[Finding]) -> list[Finding]:
    """Of two relations that give way to each other, the earlier one stays."""
    kept = list(related)
    for pair in reversed(related):
        relation, finding = pair
        weighty = _UNSOUND.union(rule for rule, _ in relation.gives_way_to)
        rivals = (*others, *(each[1] for each in kept if each is not pair))
        if any(_gives_way(relation, finding, each) for each in rivals if each.rule in weighty):
            kept = [each for each in kept if each is not pair]
    return [finding for _, finding in kept]


def _gives_way(relation: Relation, finding: Finding, rival: Finding) -> bool:
    own, place = finding.place, rival.place
    if own.tag in relation.each and place.tag in relation.each and own.field != place.field:
        return False
    if rival.rule in _UNSOUND and _reads(relation, place):
        return True
    return any(
        rival.rule == rule and place.selector.startswith(start)
        for rule, start in relation.gives_way_to
    )


def _reads(relation: Relation, place: Place) -> bool:
    if place.selector in (LEADER_TAG, "LDR/06", "LDR/07") and (relation.kinds or relation.excepted):
        return True
    for selector in (each.selector for each in relation.conditions()):
        if place.tag not in (selector.tags or relation.each):
            continue
        if place.code:
            meets = selector.takes(place.code)
        elif selector.where and place.position[:1].isdigit():
            first, last = int(place.position[:2]), int(place.position[-2:])
            meets = first < selector.where.stop and selector.where.start <= last
        elif selector.part == FORM:
            meets = place.position in ("", "23", "29")
        else:
            meets = place.position in ("", selector.part)
        if meets:
            return True
    return False


def without_overlaps(findings: list[Finding]) -> list[Finding]:
    """The particular advice and fix are kept. An error stays one, under the general rule."""
    if len(findings) < 2:
        return findings
    findings = _unexplained(findings)
    for particular in [each for each in findings if each.rule in _GENERAL]:
        wanted = [(rule, particular.place) for rule in _GENERAL[particular.rule]]
        general = next((each for each in findings if (each.rule, each.place) in wanted), None)
        if general is None:
            continue
        kept = particular
        if general.severity is Severity.ERROR and particular.severity is not Severity.ERROR:
            kept = particular._replace(rule=general.rule, severity=general.severity)
        findings = [
            kept if each is particular else each for each in findings if each is not general
        ]
    return findings


def _unexplained(findings: list[Finding]) -> list[Finding]:
    """An error is never left out."""
    doubtful = [
        each
        for each in findings
        if (each.rule in _EXPLAINED_BY or each.rule in _SLIPS) and each.severity is Severity.WARNING
    ]
    if not doubtful:
        return findings
    in_field = {(each.rule, each.place.field) for each in findings}
    in_subfield = {each.place[:3] for each in findings if each.rule not in _SLIPS}
    explained = {
        id(each)
        for each in doubtful
        if (each.rule in _SLIPS and each.place[:3] in in_subfield)
        or any((rule, each.place.field) in in_field for rule in _EXPLAINED_BY.get(each.rule, ()))
    }
    return [each for each in findings if id(each) not in explained]
