"""`kartoteka validate`."""

import json
import sys
from argparse import Namespace
from collections import Counter
from functools import lru_cache, partial
from json.encoder import encode_basestring as quoted
from typing import Any, NamedTuple

from cataloging import formats
from cataloging.filecommands import intake
from cataloging.filecommands.console import FAULTY, FINE, Console, heading, phrase
from cataloging.filecommands.files import open_input
from cataloging.filecommands.summary import Tally, keys_of, report_by_rule
from cataloging.filecommands.workers import map_pieces
from cataloging.formats import Entry, Kind, Piece
from cataloging.formats.marcjson import one_line
from profiles import rules
from profiles.findings import Finding, Place, Severity
from profiles.record import LEADER_TAG, Record
from profiles.text import Message, Text, UserError


class _Checked(NamedTuple):
    output: bytes
    notes: str
    has_errors: bool
    keys: tuple[tuple[str, str], ...]


class _Totals:
    def __init__(self) -> None:
        self.records = self.with_errors = 0
        self.by_rule: Tally = Counter()


def run(options: Namespace, console: Console) -> int:
    totals = _Totals()
    status = FINE
    for name in options.files:
        try:
            _validate_file(name, options, console, totals)
        except UserError as error:
            status = console.refuse(error.message)
    if not options.json and (totals.records or status == FINE):
        sys.stdout.buffer.flush()
        report_by_rule(phrase("found_by_rule"), totals.by_rule, console)
        console.report(phrase("validated", records=totals.records, faulty=totals.with_errors))
    return status or (FAULTY if totals.with_errors else FINE)


def _validate_file(name: str, options: Namespace, console: Console, totals: _Totals) -> None:
    check = partial(_check, name=name, as_json=options.json, console=console)
    output, on_terminal = sys.stdout.buffer, sys.stdout.isatty()
    with open_input(name, options.encoding) as source, console.progress(source.size) as progress:
        for checked in map_pieces(check, intake.checked_pieces(source, unimarc=False)):
            console.write(checked.notes)
            output.write(checked.output)
            if on_terminal and checked.output:
                console.clear_bar()
                output.flush()
            totals.records += 1
            totals.with_errors += checked.has_errors
            totals.by_rule.update(checked.keys)
            progress(source.reader.consumed)


def _check(piece: Piece, name: str, as_json: bool, console: Console) -> _Checked:
    entry = formats.parse(piece)
    findings = _findings(entry)
    text = _json(entry, findings, console) if as_json else _listing(name, entry, findings, console)
    return _Checked(
        text.encode(),
        console.about(name, entry, *entry.notes),
        any(finding.severity is Severity.ERROR for finding in findings),
        () if as_json else keys_of(findings),
    )


def _findings(entry: Entry) -> list[Finding]:
    def only(rule: str, severity: Severity, message: Message) -> list[Finding]:
        return [Finding(rule, severity, Place(LEADER_TAG), message, "marc21")]

    if entry.record is None:
        return only(
            "unreadable", Severity.ERROR, phrase("at", where=entry.where, fault=entry.fault)
        )
    kind = formats.kind_of(entry.record)
    if kind is Kind.BIBLIOGRAPHIC:
        return rules.validate(entry.record)
    if intake.is_unimarc(entry.record):
        return only("unimarc", Severity.ERROR, phrase("record_is_unimarc"))
    if _is_mistyped(entry.record):
        return rules.validate(entry.record)
    return only("not-bibliographic", Severity.WARNING, phrase("not_validated", kind=kind.label))


def _is_mistyped(record: Record) -> bool:
    """A title, and a bibliographic level that no other format has, outweigh Leader/06."""
    return record.leader[7:8] in tuple("abcdms") and record.first("245") is not None


def _json(entry: Entry, findings: list[Finding], console: Console) -> str:
    identifier = (entry.record.control("001") or None) if entry.record else None
    parts = []
    for rule, severity, place, (text, values), _, fix in findings:
        key = (rule, severity, place.tag, fix is not None, console.language, text)
        try:
            parts.append(_cached_finding_json(*key, *values.items()))
        except TypeError:  # A value is itself a message, which cannot be a key.
            parts.append(_finding_json(*key, *values.items()))
    head = f'"record": {entry.number}, "id": {json.dumps(identifier, ensure_ascii=False)}'
    return one_line(f'{{{head}, "findings": [{", ".join(parts)}]}}')


def _finding_json(
    rule: str, severity: str, tag: str, fixable: bool, language: str, text: Text, *values: Any
) -> str:
    message = Message(text, dict(values)).render(language)
    return (
        f'{{"rule": {quoted(rule)}, "severity": "{severity}", "tag": {quoted(tag)}, '
        f'"message": {quoted(message)}, "fixable": {"true" if fixable else "false"}}}'
    )


# A file repeats the same few findings, and wording them took a fifth of the time.
_cached_finding_json = lru_cache(maxsize=4096)(_finding_json)


def _listing(name: str, entry: Entry, findings: list[Finding], console: Console) -> str:
    if not findings:
        return ""
    lines = [heading(name, entry)] + [
        phrase(
            "finding_fixable" if finding.fix else "finding",
            severity=console.render(phrase(finding.severity)),
            place=finding.place.selector,
            message=finding.message,
            rule=finding.rule,
        )
        for finding in findings
    ]
    return "".join(f"{console.render(line)}\n" for line in lines)
