"""The records that linking starts: a missing series, a serial's successor, a record in Aleph."""

import re
import unicodedata
from datetime import date
from typing import NamedTuple

from profiles import tables
from profiles.copying import copy_of
from profiles.description.dates import years_in
from profiles.description.places import read_place
from profiles.filing import nonfiling
from profiles.identity import Library
from profiles.linking.ends import End
from profiles.links import padded
from profiles.material import Material, material_of
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, control_field, data_field
from profiles.serials.typed_titles import title_fields

# What a serial says of its own titles, issues and past, and its successor must not inherit.
_OWN_HISTORY = "245 246 247 250 260 321 500 515 525 530 547 550 730 740"


class SeriesDetails(NamedTuple):
    title: str
    place: str
    publisher: str
    year: str
    issn: str = ""


class Beginning(NamedTuple):
    title: str
    year: str
    first_issue: str = ""


def new_series(item: Record, details: SeriesDetails, library: Library, today: date) -> Record:
    """A series for the item, in its country and language; for music, a music series."""
    is_music = material_of(item) is Material.MUSIC
    kind = {"d": "c"}.get(item.leader[6], item.leader[6]) if is_music else "a"
    layout = {"a": "SE", "c": "score"}.get(kind, "MU")
    middle = tables.table("linking")["new_series"][layout].replace("^", " ")
    country = item.value("008/15-17").strip(" |") or "xx"
    if country == "xx":
        country = read_place(details.place).country or country
    language = item.value("008/35-37").strip(" |") or "und"
    fixed = control_field("008", f"{'':15}{country:3}{middle}{language:3}  ")
    record = copy_of(Record(f"00000n{kind}s a22000004i 4500", (fixed,)), library, today)
    if not is_music and "CYRILLIC" in unicodedata.name(details.title[0], ""):
        record = record.with_position("008/33", "c")
    if details.issn:
        record = record.add(data_field("022", "  ", [("a", details.issn)]))
    imprint = [("a", details.place or "[S. l.]"), ("b", details.publisher or "[s. n.]")]
    return _begun(record, Beginning(details.title, details.year), imprint)


def successor(old: Record, beginning: Beginning, library: Library, today: date) -> Record:
    """The old serial's description under a new title, with its latest publisher."""
    imprints = old.all("260")
    latest = next((each for each in imprints if each.indicators[:1] == "3"), None) or old.first(
        "260"
    )
    imprint = [each for each in strip(latest, old).subfields if each.code in "ab"] if latest else []
    record = copy_of(old, library, today).without(lambda field: field.tag in _OWN_HISTORY.split())
    medium = old.value("245$h").partition("]")[0].lstrip("[")
    return _begun(_uncounted(record), beginning, list(imprint), medium)


def _uncounted(record: Record) -> Record:
    """Only a serial that has ceased counts its volumes in 300."""
    extent = record.first("300")
    if not (extent and extent.subfields and extent.subfields[0].code == "a"):
        return record
    unit = re.sub(r"^\d+ (?=sv\.|br\.)", "", extent.get("a"))
    return record.replace(record.fields.index(extent), extent.with_value(0, unit))


def _begun(
    record: Record, beginning: Beginning, imprint: list[tuple[str, str]], medium: str = ""
) -> Record:
    title, year, first_issue = beginning
    language = record.value("008/35-37")
    record = record.with_position("008/06-14", f"c{next(iter(years_in(year)), year)}9999")
    has_heading = record.first("100", "110", "111") is not None
    as_typed = punctuate(data_field("245", "00", [("a", title)]), record)
    statement, *variants = title_fields(title, language, medium).fields or [as_typed]
    indicators = f"{has_heading:d}{nonfiling(statement.get('a'), language)}"
    record = record.add(statement._replace(indicators=indicators), *variants)
    fields: list[Field] = [data_field("260", "  ", [*imprint, ("c", f"{year}-")])]
    if first_issue:
        fields.append(data_field("362", "0 ", [("a", f"{first_issue.rstrip('- ')}-")]))
    return record.add(*(punctuate(field, record) for field in fields))


def in_aleph(title: str, number: str, system_number: str, issn: str, library: Library) -> End:
    """Stands for a record of which the cataloguer knows only the title and the numbers."""
    fields = [
        control_field("001", padded(number)),
        control_field("003", library.code),
        *([data_field("022", "  ", [("a", issn)])] if issn else []),
        data_field("245", "00", [("a", title)]),
    ]
    leader = f"00000na{'s' if issn else 'm'} a2200000 i 4500"
    return End(Record(leader, tuple(fields)), f"aleph {padded(number)}", padded(system_number))
