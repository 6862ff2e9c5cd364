"""A record's findings as pages show them: the rulebook's, and those that need the catalogue."""

from collections.abc import Callable

from cataloging.accounts.models import Library
from cataloging.records.store import Change
from profiles import identity, rules
from profiles.findings import Finding
from profiles.record import Record

# Other apps add their checks when they start. The store does not count these, because they change
# without the record changing.
CATALOGUE_CHECKS: list[Callable[[Record], list[Finding]]] = []
# These need to know which record of the catalogue it is, and may add to the findings or amend them.
LINK_CHECKS: list[Callable[[list[Finding], Change, identity.Library], list[Finding]]] = []


def catalogue_findings(record: Record) -> list[Finding]:
    return [finding for check in CATALOGUE_CHECKS for finding in check(record)]


def all_findings(record: Record, library: identity.Library | None = None) -> list[Finding]:
    found = rules.validate(record, library or Library.current().identity)
    return found + catalogue_findings(record)


def findings_in_place(own: Change, library: identity.Library | None = None) -> list[Finding]:
    """All findings of a stored record or a draft, with the faults between it and other records."""
    library = library or Library.current().identity
    found = all_findings(own.marc, library)
    for check in LINK_CHECKS:
        found = check(found, own, library)
    return found
