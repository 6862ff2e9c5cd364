"""NSK's rulebook. Each module holds the checks of one concern, with their repairs."""

from profiles.rules import titles  # noqa: F401
from profiles.rules.catalogue import Rule, rules_by_id
from profiles.rules.engine import fix_all, validate

__all__ = ["Rule", "all_rules", "fix_all", "validate"]


def all_rules() -> list[Rule]:
    """Every rule, those switched off too. Raises `TableError` if the overlay names a stranger."""
    return list(rules_by_id().values())
