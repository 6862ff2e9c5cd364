"""Any number of different records, made from a few thousand real ones.

Record number n is always the same, so a catalogue can be grown and its records looked for.
"""

import io
import random
import re
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial

from stdnum import ean, issn

from cataloging import formats
from profiles.record import data_field
from profiles.text import UserError
from tests.support import CLEAN

AGENCY = "HR-ZaNSK"
SERIES_EVERY = 100
_SERIES_MODEL = "000230041"
_AT_ONCE = 500
_WORD = re.compile(r"[^\W\d_]{4,}")
_YEAR = re.compile("[12][0-9]{3}")
# Numbers and links of the source's own catalogue.
_FOREIGN = re.compile("00[13]|01[056]|035|7[678].|LKR|CAT|FMT|SYS")


class Corpus:
    """The bibliographic MARC 21 records in a folder, and the words and names in them."""

    def __init__(self, folder):
        files = sorted(path for path in folder.rglob("*") if path.is_file())
        self.records = [
            record.without(lambda field: _FOREIGN.fullmatch(field.tag))
            for path in files
            for record in _sound_records(path)
        ]
        if not self.records:
            raise SystemExit(f"There are no MARC 21 records in {folder}.")
        # Repeats are kept, so that a word is drawn as often as it is used.
        self.words = _WORD.findall(" ".join(self._values("245$ab")).lower())
        names = [name.partition(", ") for name in self._values("100$a", "700$a")]
        self.surnames = [surname for surname, comma, _ in names if comma] or self.words

    def _values(self, *selectors):
        return [
            value for each in self.records for place in selectors for value in each.select(place)
        ]

    def record(self, number):
        if number % SERIES_EVERY == 1:
            return _numbered(self._series(number), number)
        chance = random.Random(number)
        record = chance.choice(self.records)
        year = str(2025 - min(int(chance.expovariate(1 / 25)), 200))
        fields = [self._varied(field, number, year, chance) for field in record.fields]
        record = record._replace(fields=tuple(fields)).with_position("008/07-10", year)
        if chance.random() < 0.1:
            record = record.add(*self._links(record, number, chance))
        return _numbered(record, number)

    def _varied(self, field, number, year, chance):
        value = field.get("a")
        if field.tag == "245":
            value = _lengthened(value, f"{chance.choice(self.words)} {_coined(self.words, chance)}")
        elif field.tag in ("100", "600", "700") and "," in value and chance.random() < 0.7:
            # Some people write much and most write little.
            person = random.Random(int(number ** chance.uniform(0.6, 1)))
            value = _coined(self.surnames, person) + value[value.index(",") :]
        elif field.tag in ("440", "490", "650") and chance.random() < 0.2:
            value = _lengthened(value, chance.choice(self.words))
        elif field.tag == "020":
            digits = f"9789{chance.randrange(10):1}{number:07}"
            value = digits + ean.calc_check_digit(digits)
        elif field.tag == "022":
            value = issn.format(f"{number:07}{issn.calc_check_digit(f'{number:07}')}")
        elif field.tag in ("260", "264"):
            return field.with_subfields(
                (code, _YEAR.sub(year, text) if code == "c" else text)
                for code, text in field.subfields
            )
        if value == field.get("a") or not field.has("a"):
            return field
        return field.with_value([code for code, _ in field.subfields].index("a"), value)

    def _series_title(self, number):
        return f"Biblioteka {_coined(self.words, random.Random(number)).title()}"

    def _series(self, number):
        title = data_field("245", "00", [("a", f"{self._series_title(number)}.")])
        model = examples()[_SERIES_MODEL]
        return model.without(lambda field: field.tag in ("001", "022", "035", "245")).add(title)

    def _links(self, record, number, chance):
        """To an earlier series. One in fifty leads nowhere, for the audit to find."""
        target = chance.randrange(1, number, SERIES_EVERY)
        title = self._series_title(target)
        named = f"{target if chance.random() > 0.02 else 800_000_000 + target:09}"
        own_title = record.value("245$a").rstrip(" /:;=.")
        lkr = zip("ablmnr", ("UP", named, "NSK01", own_title, title, "7600"), strict=True)
        return (
            data_field("760", "18", [("t", title), ("w", f"({AGENCY}){named}")]),
            data_field("LKR", "  ", lkr),
        )


@cache
def corpus_in(folder):
    return Corpus(folder)


@cache
def examples():
    with CLEAN.open("rb") as stream:
        return {entry.system_number: entry.record for entry in formats.read(stream)}


def write_file(path, folder, numbers, format):
    """Writes the records that have these numbers, on every core."""
    corpus_in(folder)
    pieces = [numbers[at : at + _AT_ONCE] for at in range(0, len(numbers), _AT_ONCE)]
    with ProcessPoolExecutor() as pool, path.open("wb") as stream:
        stream.writelines(pool.map(partial(_written, folder, format), pieces))
    return path


def _written(folder, format, numbers):
    stream = io.BytesIO()
    with formats.Writer(stream, format) as writer:
        for number in numbers:
            record = corpus_in(folder).record(number)
            if format != "aleph":
                # marcvalidate cannot read a tag that has letters.
                record = record.without(lambda field: not field.tag.isdecimal())
            writer.write(record, f"{number:09}")
    return stream.getvalue()


def _sound_records(path):
    try:
        with path.open("rb") as stream:
            found = [entry.record for entry in formats.read(stream) if entry.record]
    except UserError:
        return []
    return [record for record in found if _is_sound(record)]


def _is_sound(record):
    """Whether every tool in the comparison can read it, and both formats hold it."""
    if formats.kind_of(record) is not formats.Kind.BIBLIOGRAPHIC or formats.is_deleted(record):
        return False
    try:
        formats.serialise(record, "iso2709")
        formats.serialise(record, "aleph")
    except formats.Unwritable:
        return False
    return bool(record.value("245$a") and record.control("008"))


def _numbered(record, number):
    own = data_field("035", "  ", [("a", f"({AGENCY}){number:09}")])
    return record.with_control("001", f"{number:09}").with_control("003", AGENCY).add(own)


def _coined(words, chance):
    """Halves of two real words, so that the vocabulary grows with the catalogue."""
    first, second = chance.choice(words), chance.choice(words)
    return first[: len(first) // 2 + 1] + second[len(second) // 2 :]


def _lengthened(text, words):
    bare = text.rstrip(" /:;=,.")
    return f"{bare} {words}{text[len(bare) :]}"
