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
    codes,
    contents,
    dates,
    languages,
    titles,
    subjects,
    notes,
    electronic,
    serials,
    serial_titles,
    serial_numbering,
    serial_periods,
    music,
    scores,
    works,
    headings,
    origin,
    statements,
    extent,
    carriers,
    links,
    link_agreement,
    series_links,
    order,
    punctuation,
    slips,
    brackets,
    set_forms,
    sizes,
    relations,
)

# isort: on
from profiles.rules.catalogue import Rule, rules_by_id
from profiles.rules.engine import fix_all, keeps, validate
from profiles.rules.ledger import ledger, wordings
from profiles.rules.relation_table import relations as _read_relations

__all__ = ["Rule", "all_rules", "fix_all", "keeps", "ledger", "validate", "wordings"]


def all_rules() -> list[Rule]:
    """Every rule, those switched off too. Raises `TableError` if the overlay has a mistake."""
    _read_relations()
    return list(rules_by_id().values())
