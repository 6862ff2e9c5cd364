"""The rules as the `rules` table describes them: severity, source and wording."""

from collections.abc import Mapping
from string import Formatter
from typing import Any, NamedTuple

from profiles import tables
from profiles.findings import Severity
from profiles.text import Text, text_from

_OFF = "off"
_KEYS = {"severity", "source", "fix", "title", "message"}


class Rule(NamedTuple):
    """`fixable`: a finding may carry a fix. A rule switched off is not `enabled`."""

    id: str
    severity: Severity
    source: str
    title: Text
    message: Text
    fixable: bool
    enabled: bool

    def wording(self, language: str) -> str:
        """The message with an ellipsis for each value, as a reference shows it."""
        pieces = Formatter().parse(self.message.render(language))
        return "".join(text + ("…" if name else "") for text, name, _, _ in pieces)


def _read_rule(rule_id: str, entry: Any) -> Rule:
    where = f"rules: {rule_id}"
    if not isinstance(entry, dict) or not entry.keys() <= _KEYS:
        raise tables.TableError(f"{where}: write `{rule_id}: {{severity: off}}`.")
    if not entry.keys() >= _KEYS - {"fix"}:
        raise tables.TableError(f"{where}: there is no such rule. The reference lists their ids.")
    severity = entry["severity"]
    if severity not in (*Severity, _OFF):
        raise tables.TableError(f"{where}: severity must be error, warning or off.")
    return Rule(
        rule_id,
        Severity.WARNING if severity == _OFF else Severity(severity),
        entry["source"],
        text_from(entry["title"], f"{where}: title"),
        text_from(entry["message"], f"{where}: message"),
        fixable=entry.get("fix") == "yes",
        enabled=severity != _OFF,
    )


@tables.derived
def rules_by_id() -> Mapping[str, Rule]:
    return {key: _read_rule(key, entry) for key, entry in tables.table("rules").items()}
