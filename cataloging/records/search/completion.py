"""Completes a heading from the catalogue's own and from the authority file."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from django.db.models import Q

from cataloging.records.search import headings
from cataloging.records.search.authority.forms import PARTS
from cataloging.records.search.counts import BANDS
from cataloging.records.search.models import AuthorityForm, Heading, HeadingKind
from cataloging.records.search.words import LAST, croatian_order, key_of

MOST = 10
_FROM_EACH_BAND = 100
# With fewer letters, too much of the index would be read in search of the forename.
_SHORTEST_SURNAME = 3
# A subject may be a place, while an imprint's place is copied from the item as it stands.
_AUTHORITY_KINDS = {
    HeadingKind.SUBJECTS: (HeadingKind.SUBJECTS, HeadingKind.PLACES),
    HeadingKind.PLACES: (),
    HeadingKind.PUBLISHERS: (),
}


class Completion(NamedTuple):
    """`value` is $a. `variant` is the form that was typed, where it leads to another."""

    value: str
    label: str
    subfields: list[tuple[str, str]]
    count: int  # type: ignore[assignment]
    authorised: bool
    variant: str


def complete(kind: HeadingKind, text: str) -> list[Completion]:
    """The headings that start with the text: an exact one first, then the most used.

    A person is also found forename first, after those whom the text finds as it stands.
    """
    start = key_of(text)
    if not start:
        return []
    found = _matching(kind, _starting(start), start)
    if kind == HeadingKind.NAMES and "," not in text:
        for surname, forenames in _turned(start.split()):
            if len(found) < MOST:
                has_forenames = _starting(surname) & Q(key__contains=f" {forenames}")
                more = _matching(kind, has_forenames, f"{surname} {forenames}")
                found += [each for each in more if each not in found]
    return found[:MOST]


def _starting(start: str) -> Q:
    return Q(key__gte=start, key__lt=start + LAST)


def _turned(words: list[str]) -> Iterator[tuple[str, str]]:
    """The last word or two as the surname, and the forename that was typed first."""
    for at in range(len(words) - 1, max(len(words) - 3, 0), -1):
        if len(surname := " ".join(words[at:])) >= _SHORTEST_SURNAME:
            yield surname, words[0]


def _matching(kind: HeadingKind, starts_so: Q, start: str) -> list[Completion]:
    used = _most_used(kind, starts_so)
    authority_kinds = _AUTHORITY_KINDS.get(kind, (kind,))
    forms = [
        form
        for each in authority_kinds
        for form in AuthorityForm.objects.filter(starts_so, kind=each).order_by("key")[:MOST]
    ]
    forms += AuthorityForm.objects.filter(kind__in=authority_kinds, key__in=used.values())
    variants = _variants([form for form in forms if _kind_of(form) in authority_kinds])
    # A variant that records still carry is not offered, lest it spread.
    replaced = {form.variant for form in forms if form.subfields in variants} - variants.keys()
    lines = {*used, *variants} - replaced
    counts = _counts(kind, lines)
    ranked = sorted(
        (line for line in lines if counts[line] > 0 or line in variants),
        key=lambda line: (
            headings.key(variants.get(line) or line) != start,
            -counts[line],
            line not in variants,
            croatian_order(headings.label(line)),
            line,
        ),
    )
    return [_completion(line, counts[line], variants.get(line)) for line in ranked[:MOST]]


def _most_used(kind: HeadingKind, starts_so: Q) -> dict[str, str]:
    """Packed headings and their keys. Past ten, a lower band can add only an exact match."""
    found: dict[str, str] = {}
    for band in reversed(range(len(BANDS))):
        rows = Heading.objects.filter(starts_so, kind=kind, band=band).order_by("key")
        limit = _FROM_EACH_BAND if len(found) < MOST else 1
        found.update(rows.values_list("subfields", "key")[:limit])
    return found


def _kind_of(form: AuthorityForm) -> str:
    return PARTS[form.tag[1:]][0]


def _variants(forms: list[AuthorityForm]) -> dict[str, str]:
    """Each authorised heading, with the variant that led to it unless it was reached directly."""
    direct_last = sorted(forms, key=lambda form: (not form.variant, -len(form.key)))
    return {form.subfields: form.variant for form in direct_last}


def _counts(kind: HeadingKind, lines: set[str]) -> Counter[str]:
    counts: Counter[str] = Counter()
    rows = Heading.objects.filter(key__in={headings.key(line) for line in lines})
    for its_kind, line, count in rows.values_list("kind", "subfields", "count"):
        if its_kind == kind:
            counts[line] += count
    return counts


def _completion(line: str, count: int, variant: str | None) -> Completion:
    subfields = headings.unpacked(line)
    return Completion(
        subfields[0].value,
        headings.label(line),
        list(subfields),
        count,
        authorised=variant is not None,
        variant=headings.label(variant) if variant else "",
    )
