"""What a reviser would ask about a music record's composer."""

import re
from collections.abc import Iterator

from profiles.description.guess import Certainty
from profiles.record import Record
from profiles.tables import table
from profiles.text import fold, texts
from profiles.wizard.assumptions import Assumption

TEXTS = texts(__file__)


def initials(record: Record) -> Iterator[Assumption]:
    """Sleeves and scores shorten the forenames that a heading gives in full."""
    name = record.value("100$a").rstrip(" ,")
    if re.search(r", [^\W\d]{1,2}\.", name) and "cmp" in record.select("100$4"):
        is_known = fold(name.partition(",")[0]) in table("tracks")["composers"].split()
        certainty = Certainty.DOUBTFUL if is_known else Certainty.ASSUMED
        yield Assumption("100$a", name, TEXTS["initials"](name=name), certainty)


def noble_title(record: Record) -> Iterator[Assumption]:
    name = record.value("100$a").rstrip(" ,")
    if name.endswith(" pl."):
        options = (name.removesuffix(" pl."),)
        yield Assumption("100$a", name, TEXTS["noble_title"](name=name), options=options)


def national_composer(record: Record) -> Iterator[Assumption]:
    """Without a country or Croatian words, only the composer makes an item Croatica."""
    has_no_country = record.value("008/15-17").strip() == "xx"
    if has_no_country and record.first("100") and not record.first("042"):
        yield Assumption("042$a", "", TEXTS["not_croatica"], Certainty.ASSUMED)
