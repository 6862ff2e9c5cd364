"""NSK's rulebook. Each module holds the checks of one concern, with their repairs."""

# Importing a module registers its checks. Of two fixes in one field, the earlier one goes first.
# isort: off
from profiles.rules import (  # noqa: F401
    characters,
    structure,
    fixed_fields,
    coded_subfields,
    required,
    identifiers,
    dates,
    languages,
    titles,
    subjects,
    notes,
    electronic,
    serials,
    music,
    headings,
    origin,
    statements,
    extent,
    carriers,
    links,
    order,
    punctuation,
)

# isort: on
from profiles.rules.catalogue import Rule, rules_by_id
from profiles.rules.engine import fix_all, keeps, validate

__all__ = ["Rule", "all_rules", "fix_all", "keeps", "validate"]


def all_rules() -> list[Rule]:
    """Every rule, those switched off too. Raises `TableError` if the overlay names a stranger."""
    return list(rules_by_id().values())
