"""`kartoteka fix`."""

from argparse import Namespace
from collections import Counter
from functools import partial
from typing import NamedTuple

from cataloging import formats
from cataloging.filecommands import intake
from cataloging.filecommands.console import FAULTY, Console, phrase
from cataloging.filecommands.files import open_input
from cataloging.filecommands.rewriting import Rewriting
from cataloging.filecommands.summary import Tally, keys_of, report_by_rule
from cataloging.formats import Entry, Kind, Piece
from profiles import adapt as adaptation
from profiles import rules
from profiles.findings import Severity


class _Outcome(NamedTuple):
    changed: bool = False
    fixed: tuple[tuple[str, str], ...] = ()
    left: tuple[tuple[str, str], ...] = ()
    removed: tuple[str, ...] = ()
    number_lacks_agency: bool = False


def run(options: Namespace, console: Console) -> int:
    fixed: Tally = Counter()
    left: Tally = Counter()
    removed, records = Counter[str](), Counter[str]()
    changed = without_agency = 0

    def count(outcome: _Outcome) -> None:
        nonlocal changed, without_agency
        changed += outcome.changed
        fixed.update(outcome.fixed)
        left.update(outcome.left)
        removed.update(outcome.removed)
        records.update(set(outcome.removed))
        without_agency += outcome.number_lacks_agency

    with open_input(options.file, options.encoding) as source:
        if source.reader.format not in formats.FORMATS:
            raise formats.Unreadable(phrase("cannot_fix_text"))
        rewriting = Rewriting(source, options.output, source.reader.format, console)
        pieces = intake.checked_pieces(source, unimarc=False)
        rewriting.run(pieces, partial(_fix, adapt=options.adapt), count)
    _report_removed(removed, records, console)
    if without_agency:
        console.report(phrase("numbers_without_agency", count=without_agency))
    report_by_rule(phrase("fixed_by_rule"), fixed, console)
    report_by_rule(phrase("left_by_rule"), left, console)
    console.report(phrase("changed", count=changed))
    status = rewriting.conclude()
    return FAULTY if any(severity == Severity.ERROR for _, severity in left) else status


def _report_removed(removed: Counter[str], records: Counter[str], console: Console) -> None:
    if removed:
        console.report(phrase("removed_total"))
    for place in sorted(removed):
        what = console.render(phrase("removed_words" if "$" in place else "removed_field"))
        console.report(f"{removed[place]:>8} {records[place]:>8}  {place:<6}  {what}")


def _fix(piece: Piece, adapt: bool) -> tuple[Entry, _Outcome]:
    entry = formats.parse(piece)
    if entry.record is None:
        return entry, _Outcome()
    kind = formats.kind_of(entry.record)
    if kind is not Kind.BIBLIOGRAPHIC:
        return entry._replace(
            notes=(*entry.notes, phrase("not_fixed", kind=kind.label))
        ), _Outcome()
    before = rules.validate(entry.record)
    record, outcome = entry.record, _Outcome()
    if adapt:
        adapted = adaptation.adapt(record)
        record = adapted.record
        outcome = _Outcome(removed=adapted.removed, number_lacks_agency=adapted.number_lacks_agency)
    elif any(finding.fix for finding in before):
        record = rules.fix_all(record)
    after = before if record == entry.record else rules.validate(record)
    gone = Counter(keys_of(before)) - Counter(keys_of(after))
    outcome = outcome._replace(
        changed=record != entry.record, fixed=tuple(gone.elements()), left=keys_of(after)
    )
    return entry._replace(record=record), outcome
