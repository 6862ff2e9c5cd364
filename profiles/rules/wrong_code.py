"""One wrong code for the kind of record makes much of the rest look wrong. This finds that code.

A code is blamed only if another in its place clears several findings and raises none.
"""

from collections.abc import Callable, Iterator

from profiles.findings import Finding, Place, Severity
from profiles.record import LEADER_TAG, Record
from profiles.rules.advice import place_name, shown
from profiles.rules.catalogue import rules_by_id
from profiles.rules.facts import Facts

RULE = "code-against-record"

_FEWEST = 3
# Checking a record again is slow, so it is done only where one of these points to the code.
_OF_TYPE = {
    *("007-category", "leader-type-extent", "music-extent-against-type", "leader-mixed-material"),
    *("form-not-coded", "code-invalid"),
}
_OF_LEVEL = {"date-status-in-monograph", "date-status-required", "date-type-serial"}
_OF_CARRIER = {"form-against-007", "form-not-coded", "007-category"}
_SIGNS = _OF_TYPE | _OF_LEVEL | _OF_CARRIER
# The types of record and the forms of item that a 007 speaks for.
_TYPES = {"t": "at", "q": "cd", "s": "ji", "a": "ef", "d": "e", "v": "g", "k": "k", "c": "am"}
_FORMS = {"cr": "o", "co": "q", "cz": "q", "hd": "a", "he": "b", "tb": "d", "tc": "f"}
_PLAIN_007 = {"a": "ta", "t": "ta", "c": "qu", "d": "qu"}


def traced_to_one_code(
    facts: Facts, findings: list[Finding], check: Callable[[Facts], list[Finding]]
) -> list[Finding] | None:
    """The findings with one in the place of all that the code explains, if there is such a code."""
    signs = _SIGNS.intersection([each[0] for each in findings])
    if "code-invalid" in signs and sum(map(_is_in_material_codes, findings)) < 2:
        signs.remove("code-invalid")
    rule = rules_by_id()[RULE]
    if len(findings) < _FEWEST or not signs or not rule.enabled:
        return None
    before = {(each.rule, each.place) for each in findings}
    for place, value, right, changed in _alternatives(facts, signs):
        after = {(each.rule, each.place) for each in check(Facts(changed, facts.library))}
        cleared = [each for each in findings if (each.rule, each.place) not in after]
        if after <= before and len(cleared) >= _FEWEST:
            # What would have blocked approval still does.
            blocks = any(each.severity is Severity.ERROR for each in cleared)
            severity = Severity.ERROR if blocks else rule.severity
            message = rule.message(where=place_name(place), value=shown(value), right=shown(right))
            kept = [each for each in findings if (each.rule, each.place) in after]
            return [Finding(RULE, severity, place, message, rule.source), *kept]
    return None


def _is_in_material_codes(finding: Finding) -> bool:
    place = finding.place
    return finding.rule == "code-invalid" and place.tag == "008" and "18" <= place.position < "35"


def _alternatives(facts: Facts, signs: set[str]) -> Iterator[tuple[Place, str, str, Record]]:
    """Each place that may be wrong, its code, another code, and the record with that one."""
    record, kind, physical = facts.record, facts.kind, facts.first("007").data
    codes: list[tuple[Place, str, str]] = []
    if signs & _OF_CARRIER and facts.coded:
        place = Place("008", facts.index("008"), position=facts.form_position)
        codes.append((place, facts.form, _FORMS.get(physical[:2], " ")))
    if signs & _OF_TYPE:
        codes.append((Place(LEADER_TAG, position="06"), kind.type, _TYPES.get(physical[:1], "ajc")))
    if signs & _OF_LEVEL:
        codes.append((Place(LEADER_TAG, position="07"), kind.level, "msi"))
    for place, value, others in codes:
        for right in others.replace(value, ""):
            yield place, value, right, record.with_position(place.selector, right)
    plain = _PLAIN_007.get(kind.type)
    if signs & _OF_CARRIER and plain and len(facts.all("007")) == 1:
        yield Place("007", facts.index("007")), physical, plain, record.with_control("007", plain)
