import json
from argparse import ArgumentParser
from collections import Counter
from typing import Any

from cataloging.command import CatalogueCommand
from cataloging.formats.marcjson import one_line
from cataloging.records.links import audit
from cataloging.records.models import Record
from profiles.findings import Severity
from profiles.linking.faults import Fault, kinds


class Command(CatalogueCommand):
    help = "Lists the faults in the links between the catalogue's records."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--json", action="store_true", help="a line of JSON for each finding")

    def handle(self, *args: Any, **options: Any) -> None:
        counts: Counter[str] = Counter()
        errors = 0
        for row, fault in audit.findings():
            self.stdout.write(
                _as_json(row, fault) if options["json"] else _as_text(row, fault), ending=""
            )
            counts[fault.rule] += 1
            errors += fault.severity is Severity.ERROR
        for rule, label in kinds().items():
            if counts[rule]:
                self.stderr.write(f"{counts[rule]:7}  {label.en} ({rule})")
        self.stderr.write(f"Link faults: {counts.total()}, of which errors: {errors}.")
        if errors:
            raise SystemExit(1)


def _as_json(row: Record, fault: Fault) -> str:
    line = {
        "id": row.control_number or None,
        "key": row.key,
        "rule": fault.rule,
        "severity": fault.severity,
        "tag": fault.tag,
        "message": fault.message.render("en"),
        "fixable": fault.repair is not None,
    }
    return one_line(json.dumps(line, ensure_ascii=False))


def _as_text(row: Record, fault: Fault) -> str:
    place = f"{row.control_number or row.key} {fault.tag}"
    line = f"{place} {fault.severity}: {fault.message.render('en')} [{fault.rule}]"
    return "".join(each if each.isprintable() else " " for each in line) + "\n"
