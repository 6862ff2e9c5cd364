"""The physical description (300), whose unit follows the carrier or the format of the score."""

import re
from collections.abc import Iterable, Mapping
from itertools import chain

from profiles.music.practice import Unit
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, data_field
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import Row
from profiles.wizard.tidying import unenclosed

_COUNTED = re.compile(r"([0-9]{1,4})(?: ([^(]+))?( \(.*)?")
_PAGES = re.compile(r"(.+?) \(([^()]+)\)")


def described(record: Record, code: str) -> str:
    """A subfield of the first 300, without its marks."""
    field = record.first("300")
    return strip(field, record).get(code) if field else ""


def redescribed(record: Record, texts: Mapping[str, str]) -> Record:
    """Sets the first of each named subfield of the first 300; an empty text removes it."""
    changed = {code: text for code, text in texts.items() if text != described(record, code)}
    if not changed:
        return record
    field = record.first("300")
    pairs = [(code, text) for code, text in strip(field, record).subfields] if field else []
    for code, text in changed.items():
        codes = [each for each, _ in pairs]
        if code in codes:
            pairs[codes.index(code)] = (code, text)
        else:
            later = (index for index, each in enumerate(codes) if each > code)
            pairs.insert(next(later, len(pairs)), (code, text))
    kept = [pair for pair in pairs if pair[1]]
    renewed = punctuate(data_field("300", field.indicators if field else "  ", kept), record)
    fields = [renewed] if kept else []
    return record.replace(record.fields.index(field), *fields) if field else record.add(*fields)


def unit_in(extent: str) -> str:
    """`CD-a` in `2 CD-a (140 min)`."""
    found = _COUNTED.fullmatch(extent)
    return (found[2] or "") if found else ""


def recounted(extent: str, earlier: Iterable[Unit], new: Unit) -> str:
    """A bare number, or one with an earlier unit, gets the new unit. Other words stay."""
    found = _COUNTED.fullmatch(extent)
    if not found or (found[2] and found[2] not in chain(*earlier, new)):
        return extent
    return new.counted(int(found[1])) + (found[3] or "")


class ScoreExtentForm(MappedForm):
    """$a is the `extent`, and then the `pages` in round brackets."""

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        extent, pages = row["extent"], row["pages"]
        text = f"{extent} ({unenclosed(pages, '()')})" if extent and pages else extent or pages
        return super().compose({**row, "extent": text}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row and (found := _PAGES.fullmatch(row["extent"])):
            row["extent"], row["pages"] = found.groups()
        return row
