"""Each rule's severity, source and wording, and the library's changes to the severities."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any, NamedTuple

from profiles import tables
from profiles.findings import Severity
from profiles.sources import citations
from profiles.text import Text, text_from

WORDING_KEYS = ("severity", "source", "section", "also", "title", "message")

_ID = re.compile("[a-z0-9-]{1,60}")


class Rule(NamedTuple):
    """`fixable`: a finding may carry a fix. A rule switched off is not `enabled`.

    `also` holds the other sources that prescribe the same, each with its section.
    """

    id: str
    severity: Severity
    source: str
    title: Text
    message: Text
    fixable: bool
    enabled: bool = True
    section: Text = Text("", "")
    also: tuple[tuple[str, Text], ...] = ()

    @property
    def citations(self) -> tuple[tuple[str, Text], ...]:
        return ((self.source, self.section), *self.also)

    def wording(self, language: str, known: Mapping[str, str] | None = None) -> str:
        """The message with an ellipsis for each unknown value, as a reference shows it."""
        pieces = Formatter().parse(self.message.render(language))
        values = known or {}
        return "".join(
            text + (values.get(name, "…") if name else "") for text, name, _, _ in pieces
        )


def read_section(written: Any, where: str) -> Text:
    """A tag or a number serves both languages; a heading in words is given in each."""
    return Text(written, written) if isinstance(written, str) else text_from(written, where)


def _read_rule(rule_id: str, entry: Any, where: str) -> Rule:
    if not isinstance(entry, dict):
        raise tables.TableError(f"{where}: write `name: value` pairs under it.")
    severity, also = entry.get("severity", "warning"), entry.get("also", {})
    if severity not in tuple(Severity):
        raise tables.TableError(
            f"{where}: severity must be error or warning. A rule is switched off under `rules`."
        )
    if not isinstance(also, dict):
        raise tables.TableError(f"{where}: also: write `source: section` pairs.")
    for source in (entry.get("source"), *also):
        if not isinstance(source, str) or source not in citations():
            raise tables.TableError(
                f"{where}: source: name one of {', '.join(citations())}, "
                "or add your own under `sources`."
            )
    variants = entry["variants"] if isinstance(entry.get("variants"), list) else []
    sets = any(isinstance(each, dict) and "set" in each for each in (entry, *variants))
    return Rule(
        rule_id,
        Severity(severity),
        entry["source"],
        text_from(entry.get("title"), f"{where}: title"),
        text_from(entry.get("message"), f"{where}: message"),
        fixable=sets or entry.get("fix") == "yes",
        section=read_section(entry.get("section", ""), f"{where}: section"),
        also=tuple((key, read_section(also[key], f"{where}: also: {key}")) for key in also),
    )


@cache
def _wording() -> dict[str, Any]:
    files = sorted(Path(__file__).with_name("wording").glob("*.yaml"))
    return {key: entry for path in files for key, entry in tables.read_yaml(path).items()}


@tables.derived
def rules_by_id() -> Mapping[str, Rule]:
    rules = {key: _read_rule(key, entry, key) for key, entry in _wording().items()}
    for rule_id, entry in tables.table("relations").items():
        where = f"relations: {rule_id}"
        if rule_id in rules or not _ID.fullmatch(rule_id):
            raise tables.TableError(
                f"{where}: choose an id of up to 60 small letters, digits and hyphens "
                "that no other rule has."
            )
        rules[rule_id] = _read_rule(rule_id, entry, where)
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
