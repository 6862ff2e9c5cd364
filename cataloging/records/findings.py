"""A record's findings as pages show them: the rulebook's, and those that need the catalogue."""

from collections.abc import Callable

from cataloging.accounts.models import Library
from profiles import identity, rules
from profiles.findings import Finding
from profiles.record import Record

# Other apps add their checks when they start. The store does not count these, because they change
# without the record changing.
CATALOGUE_CHECKS: list[Callable[[Record], list[Finding]]] = []


def catalogue_findings(record: Record) -> list[Finding]:
    return [finding for check in CATALOGUE_CHECKS for finding in check(record)]


def all_findings(record: Record, library: identity.Library | None = None) -> list[Finding]:
    found = rules.validate(record, library or Library.current().identity)
    return found + catalogue_findings(record)
