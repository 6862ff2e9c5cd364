"""Each rule's severity, source and wording, and the library's changes to the severities."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any, NamedTuple

from profiles import tables
from profiles.findings import Severity
from profiles.text import Text, text_from


class Rule(NamedTuple):
    """`fixable`: a finding may carry a fix. A rule switched off is not `enabled`."""

    id: str
    severity: Severity
    source: str
    title: Text
    message: Text
    fixable: bool
    enabled: bool = True

    def wording(self, language: str) -> str:
        """The message with an ellipsis for each value, as a reference shows it."""
        pieces = Formatter().parse(self.message.render(language))
        return "".join(text + ("…" if name else "") for text, name, _, _ in pieces)


def _read_rule(rule_id: str, entry: dict[str, Any]) -> Rule:
    return Rule(
        rule_id,
        Severity(entry["severity"]),
        entry["source"],
        text_from(entry["title"], f"{rule_id}: title"),
        text_from(entry["message"], f"{rule_id}: message"),
        fixable=entry.get("fix") == "yes",
    )


@cache
def _as_shipped() -> dict[str, Rule]:
    files = sorted(Path(__file__).with_name("wording").glob("*.yaml"))
    entries = (entry for path in files for entry in tables.read_yaml(path).items())
    return {rule_id: _read_rule(rule_id, entry) for rule_id, entry in entries}


@tables.derived
def rules_by_id() -> Mapping[str, Rule]:
    rules = dict(_as_shipped())
    for rule_id, entry in tables.table("rules").items():
        where = f"rules: {rule_id}"
        if rule_id not in rules:
            raise tables.TableError(f"{where}: there is no such rule. The reference lists the ids.")
        if not isinstance(entry, dict) or entry.keys() != {"severity"}:
            raise tables.TableError(
                f"{where}: only the severity can change; write `{rule_id}: {{severity: off}}`."
            )
        if entry["severity"] == "off":
            rules[rule_id] = rules[rule_id]._replace(enabled=False)
        elif entry["severity"] in tuple(Severity):
            rules[rule_id] = rules[rule_id]._replace(severity=Severity(entry["severity"]))
        else:
            raise tables.TableError(f"{where}: severity must be error, warning or off.")
    return rules
