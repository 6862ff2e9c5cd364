"""`kartoteka convert`."""

from argparse import Namespace
from collections import Counter

from cataloging import formats
from cataloging.filecommands import intake
from cataloging.filecommands.console import Console, phrase
from cataloging.filecommands.files import Input, open_input
from cataloging.filecommands.rewriting import Rewriting
from cataloging.formats import Entry, Piece


def run(options: Namespace, console: Console) -> int:
    with open_input(options.file, options.encoding, rereadable=options.unimarc) as source:
        convert = _to_marc21 if options.unimarc else _format_only
        return convert(source, options, console).conclude()


def _format_only(source: Input, options: Namespace, console: Console) -> Rewriting:
    def change(piece: Piece) -> tuple[Entry, bool]:
        entry = formats.parse(piece)
        return entry, bool(entry.record and intake.is_unimarc(entry.record))

    unimarc: Counter[bool] = Counter()
    rewriting = Rewriting(source, options.output, options.to, console)
    rewriting.run(source.reader.pieces(), change, lambda found: unimarc.update([found]))
    if unimarc[True]:
        console.report(phrase("still_unimarc", file=source.name, count=unimarc[True]))
    return rewriting


def _to_marc21(source: Input, options: Namespace, console: Console) -> Rewriting:
    from cataloging.unimarc import LinkIndex, Omission, Totals

    def change(piece: Piece) -> tuple[Entry, tuple[Omission, ...]]:
        taken = records.take(piece)
        notes = (*taken.entry.notes, *intake.omission_messages(taken))
        return taken.entry._replace(notes=notes), taken.omissions

    records = intake.Intake(source, LinkIndex())
    totals = Totals()
    rewriting = Rewriting(records.source, options.output, options.to, console)
    rewriting.run(records.pieces, change, totals.add)
    intake.report_totals(totals, console)
    return rewriting
