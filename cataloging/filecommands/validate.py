"""`kartoteka validate`."""

import json
import sys
from argparse import Namespace
from collections import Counter
from functools import partial
from typing import NamedTuple

from cataloging import formats
from cataloging.filecommands import intake
from cataloging.filecommands.console import FAULTY, FINE, Console, heading, say
from cataloging.filecommands.files import open_input
from cataloging.filecommands.summary import Tally, keys_of, report_by_rule
from cataloging.filecommands.workers import map_pieces
from cataloging.formats import Entry, Kind, Piece
from cataloging.formats.marcjson import one_line
from profiles import rules
from profiles.findings import Finding, Place, Severity
from profiles.record import LEADER_TAG
from profiles.text import Message, UserError

_ENCODER = json.JSONEncoder(ensure_ascii=False, check_circular=False)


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
        report_by_rule(say("found_by_rule"), totals.by_rule, console)
        console.report(say("validated", records=totals.records, faulty=totals.with_errors))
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
        return only("unreadable", Severity.ERROR, say("at", where=entry.where, fault=entry.fault))
    kind = formats.kind_of(entry.record)
    if kind is Kind.BIBLIOGRAPHIC:
        return rules.validate(entry.record)
    if intake.is_unimarc(entry.record):
        return only("unimarc", Severity.ERROR, say("record_is_unimarc"))
    return only("not-bibliographic", Severity.WARNING, say("not_validated", kind=kind.label))


def _json(entry: Entry, findings: list[Finding], console: Console) -> str:
    line = {
        "record": entry.number,
        "id": (entry.record.control("001") or None) if entry.record else None,
        "findings": [
            {
                "rule": finding.rule,
                "severity": finding.severity,
                "tag": finding.place.tag,
                "message": finding.message.render(console.language),
                "fixable": finding.fix is not None,
            }
            for finding in findings
        ],
    }
    return one_line(_ENCODER.encode(line))


def _listing(name: str, entry: Entry, findings: list[Finding], console: Console) -> str:
    if not findings:
        return ""
    lines = [heading(name, entry)] + [
        say(
            "finding_fixable" if finding.fix else "finding",
            severity=console.render(say(finding.severity)),
            place=finding.place.selector,
            message=finding.message,
            rule=finding.rule,
        )
        for finding in findings
    ]
    return "".join(f"{console.render(line)}\n" for line in lines)
