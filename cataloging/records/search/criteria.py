"""What a search asks for, split into what the text index answers and what a record's row does."""

from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q

from cataloging.records.search import tokens
from cataloging.records.search.query import AnyOf, Clause, Query, Token, parse

DELETED = "deleted"


@dataclass(frozen=True)
class Criteria:
    """`state` is a State or DELETED."""

    text: str = ""
    material: str = ""
    years: range | None = None
    language: str = ""
    state: str = ""
    cataloguer: int | None = None
    rule: str = ""

    @cached_property
    def query(self) -> Query:
        return parse(self.text)

    @cached_property
    def clauses(self) -> list[Clause]:
        clauses = list(self.query.clauses)
        if self.material:
            clauses.append(Token(tokens.facet("m", self.material)))
        if self.language:
            clauses.append(Token(tokens.facet("l", self.language)))
        if self.years:
            years = (Token(tokens.facet("y", f"{year:04}")) for year in self.years)
            clauses.append(AnyOf(tuple(years)))
        if self.state == DELETED:
            clauses.append(Token(tokens.DELETED))
        # Alone, a rule is quicker through its own index. Beside a common word it must narrow the
        # matches here, or each of them would be looked up in that index.
        if self.rule and clauses:
            clauses.append(Token(tokens.facet("r", self.rule)))
        return clauses

    @property
    def derived(self) -> Q:
        """The filters among `clauses`, as tests of the row."""
        condition = Q(material=self.material) if self.material else Q()
        if self.language:
            condition &= Q(language__iexact=self.language)
        if self.years:
            condition &= Q(year__in=[f"{year:04}" for year in self.years])
        return condition

    @property
    def workflow(self) -> Q:
        """The filters that have an index of their own, and are always tested on the row."""
        condition = Q(state=self.state) if self.state not in ("", DELETED) else Q()
        if self.cataloguer:
            condition &= Q(cataloguer=self.cataloguer)
        if self.rule:
            condition &= Q(broken_rules__rule=self.rule)
        return condition

    @property
    def visible(self) -> Q:
        return Q(deleted=self.state == DELETED)
