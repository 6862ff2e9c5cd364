"""Findings for the headings that the authority file lacks, or gives in another form."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from cataloging.records.search import headings
from cataloging.records.search.authority.forms import PARTS, thesaurus_of
from cataloging.records.search.models import AuthorityForm, AuthorityLoad
from profiles import rules
from profiles.findings import Finding, Place
from profiles.punctuation import punctuate
from profiles.record import Record

RULES = _VARIANT, _UNKNOWN = "heading-variant", "heading-unknown"
# 490 and 260 are transcribed from the item, so no authority governs them.
_CONTROLLED = {
    *(block + end for block in "1678" for end in headings.NAME_PARTS),
    *("650", "651", "655", "830"),
}


class _Wording(NamedTuple):
    """A heading, and the indexes of the subfields that it stands in."""

    line: str
    span: list[int]


class _Use(NamedTuple):
    """A controlled field. A subdivided heading is sought whole, and then by its first part."""

    at: int
    kind: str
    thesaurus: str
    wordings: list[_Wording]

    def accepts(self, kind: str, thesaurus: str) -> bool:
        return kind == self.kind and (not thesaurus or self.thesaurus in ("", thesaurus))


def holdings() -> list[tuple[str, str, int]]:
    """How many authorised headings the library has of each kind and thesaurus."""
    ended = AuthorityLoad.objects.filter(holdings__isnull=False)
    return ended.values_list("holdings", flat=True).first() or []


def heading_findings(record: Record) -> list[Finding]:
    """Only those kinds of heading are checked that the authority file holds."""
    held = holdings()
    uses = [use for use in _uses(record) if any(use.accepts(*each[:2]) for each in held)]
    if not uses:
        return []
    wanted = {headings.key(wording.line) for use in uses for wording in use.wordings}
    forms = list(AuthorityForm.objects.filter(kind__in={use.kind for use in uses}, key__in=wanted))
    enabled = {rule.id: rule for rule in rules.all_rules() if rule.enabled}
    return [found for use in uses for found in _check(record, use, forms, enabled)]


def _uses(record: Record) -> Iterator[_Use]:
    for index, field in enumerate(record.fields):
        if field.tag not in _CONTROLLED:
            continue
        kind, codes = PARTS[field.tag[1:]]
        whole = headings.name_span(field, codes)
        is_term = field.tag.startswith("65")
        wordings = [
            _Wording(headings.packed(field.subfields[at] for at in span), span)
            for span in ([whole, whole[:1]] if is_term else [whole])
        ]
        if wordings[-1].line:
            yield _Use(index, kind, thesaurus_of(field) if is_term else "", wordings)


def _letters(line: str) -> str:
    return "".join(filter(str.isalnum, "".join(value for _, value in headings.unpacked(line))))


def _check(
    record: Record, use: _Use, forms: list[AuthorityForm], enabled: dict[str, rules.Rule]
) -> Iterator[Finding]:
    field = record.fields[use.at]
    for wording in use.wordings:
        key = headings.key(wording.line)
        known = [f for f in forms if f.key == key and use.accepts(f.kind, f.thesaurus)]
        if any(not f.variant and _letters(f.subfields) == _letters(wording.line) for f in known):
            return
        if known:
            break
    if not (rule := enabled.get(_VARIANT if known else _UNKNOWN)):
        return
    choices = {(form.tag, form.subfields): form for form in known}
    fix = None
    # A variant of two headings, or of one that belongs in another field, needs a person.
    if len(choices) == 1 and known[0].tag[1:] == field.tag[1:]:
        fix = partial(_authorise, use.at, wording.span, known[0])
    message = rule.message(
        heading=headings.label(wording.line),
        authorised=" / ".join(
            headings.label(line)
            + ("" if tag[1:] == field.tag[1:] else f" ({field.tag[0]}{tag[1:]})")
            for tag, line in sorted(choices)
        ),
    )
    first = wording.span[0]
    place = Place(field.tag, use.at, first, field.subfields[first].code)
    yield Finding(rule.id, rule.severity, place, message, rule.source, fix)


def _authorise(index: int, span: list[int], form: AuthorityForm, record: Record) -> Record:
    field = record.fields[index]
    rest = [each for at, each in enumerate(field.subfields) if at > span[0] and at not in span]
    field = field.with_subfields(
        [*field.subfields[: span[0]], *headings.unpacked(form.subfields), *rest]
    )
    if field.tag[1:] in headings.NAME_PARTS and form.indicator.isdigit():
        field = field._replace(indicators=form.indicator + field.indicators[1:])
    return record.replace(index, punctuate(field, record))
