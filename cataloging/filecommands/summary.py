"""Findings counted by rule."""

from collections import Counter
from collections.abc import Iterable

from cataloging.filecommands.console import Console, phrase
from profiles import rules
from profiles.findings import Finding
from profiles.text import Message

# Counts by rule and severity.
Tally = Counter[tuple[str, str]]


def keys_of(findings: Iterable[Finding]) -> tuple[tuple[str, str], ...]:
    return tuple((finding.rule, finding.severity.value) for finding in findings)


def report_by_rule(title: Message, tally: Tally, console: Console) -> None:
    if not tally:
        return
    titles = {rule.id: rule.title for rule in rules.all_rules()}
    width = max(len(rule) for rule, _ in tally)
    console.report(title)
    for (rule, severity), count in sorted(tally.items(), key=lambda row: (-row[1], row[0])):
        meaning = console.render(titles.get(rule) or phrase(f"rule_{rule}"))
        console.report(
            f"{count:>8}  {console.render(phrase(severity)):<10}  {rule:<{width}}  {meaning}"
        )
