"""The events in a serial's life, each of which makes all its changes to the record at once."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from profiles.description.dates import earliest, latest, years_in
from profiles.description.years import read_year
from profiles.material import scopes
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, data_field
from profiles.serials.ceasing import cease, described_year, is_counted
from profiles.serials.forms import publisher_period
from profiles.serials.frequency import Frequency
from profiles.serials.periods import Period, read_period
from profiles.serials.practice import TEXTS, phrase
from profiles.text import Message, Text, UserError

MOST_FORMER_FREQUENCIES = 3
MOST_PUBLISHERS = 4
PREPUBLICATION = "8"


class Changed(NamedTuple):
    """The new record, and what the cataloguer should know before accepting it."""

    record: Record
    notes: Sequence[Text | Message] = ()


class Publisher(NamedTuple):
    places: Sequence[str]
    names: Sequence[str]


def has_ceased(record: Record) -> bool:
    return record.value("008/06") == "d"


def first_year(record: Record) -> str:
    """Empty unless it is known to the year."""
    return year if (year := record.value("008/07-10")).isdecimal() else ""


def change_frequency(record: Record, new: Frequency, ended: Period) -> Changed:
    """`ended` is the time for which the old frequency held."""
    wording, old = new.completed().wording, record.first("310")
    if old and strip(old, record).get("a").casefold() == wording.casefold():
        raise UserError(TEXTS["same_frequency"](wording=wording))
    _check_order(*ended)
    record = new.coded_in(record)
    current = data_field("310", "  ", [("a", wording)])
    if old is None:
        return Changed(record.add(current))
    record = record.replace(record.fields.index(old), current)
    varies = phrase("frequency_varies")
    if any(varies in text for text in (*record.select("321$a"), *record.select("500$a"))):
        return Changed(record, [TEXTS["frequency_varies_already"]])
    if len(record.all("321")) >= MOST_FORMER_FREQUENCIES:
        record = record.without(lambda field: field.tag == "321")
        general = data_field("321", "  ", [("a", varies)])
        return Changed(record.add(general), [TEXTS["frequency_varies"]])
    dates = [("b", str(ended))] if any(ended) else []
    former = data_field("321", "  ", [("a", strip(old, record).get("a")), *dates])
    return Changed(record.add(punctuate(former, record)))


def change_publisher(record: Record, new: Publisher, since: str, until: str = "") -> Changed:
    """`until` is the last year of the publisher before; without it, the year before `since`."""
    imprints = record.all("260")
    if not imprints:
        raise UserError(TEXTS["no_imprint"])
    previous = current_imprint(record)
    if _publisher_in(previous, record) == Publisher(list(new.places), list(new.names)):
        raise UserError(TEXTS["same_publisher"])
    began = _began(previous, record)
    end = record.value("008/11-14") if has_ceased(record) else ""
    _check_order(began, until, since, end)
    pairs = [*(("a", each) for each in new.places), *(("b", each) for each in new.names)]
    period = publisher_period(Period(since, described_year(end)))
    current = punctuate(data_field("260", "3 ", [("3", period), *pairs]), record)
    if len(imprints) >= MOST_PUBLISHERS or _list_of_publishers(record):
        return Changed(_with_listed_publishers(record, current), [TEXTS["publishers_listed"]])
    if previous.indicators[:1] == "3":
        closed = _superseded(previous, Period(began, until or _year_before(since, began)), end)
        record = record.replace(record.fields.index(previous), closed)
    return Changed(record.add(current))


def current_imprint(record: Record) -> Field:
    imprints = record.all("260")
    return next((each for each in imprints if each.indicators[:1] == "3"), imprints[-1])


def _publisher_in(imprint: Field, record: Record) -> Publisher:
    bare = strip(imprint, record)
    return Publisher(bare.values("a"), bare.values("b"))


def _began(imprint: Field, record: Record) -> str:
    return read_period(imprint.get("3") or strip(imprint, record).get("c")).first


def _year_before(since: str, began: str) -> str:
    """A publisher that came and went within a year ends in that year."""
    year, start = (next(iter(years_in(each)), "") for each in (since, began))
    return str(int(year) - 1) if year.isdecimal() and year != start else since


def _superseded(imprint: Field, period: Period, end_of_serial: str) -> Field:
    """A period that the cataloguer has closed already stays as it is."""
    imprint = imprint._replace(indicators="2" + imprint.indicators[1:])
    if read_period(imprint.get("3")).last not in ("", described_year(end_of_serial)):
        return imprint
    others = (each for each in imprint.subfields if each.code != "3")
    return imprint.with_subfields([("3", publisher_period(period)), *others])


def _list_of_publishers(record: Record) -> Field | None:
    notes = record.all("500")
    return next((each for each in notes if each.get("a").startswith(phrase("publishers"))), None)


def _with_listed_publishers(record: Record, current: Field) -> Record:
    """Only the first and the last keep a 260, and a note names them all."""
    imprints, note = record.all("260"), _list_of_publishers(record)
    text = note.get("a") if note else phrase("publishers")
    for imprint in (*imprints, current):
        places, names = _publisher_in(imprint, record)
        began = _began(imprint, record)
        start = f"{phrase('since')} {began}{'.' * began.isdecimal()} " if began else ""
        entry = f"{start}{', '.join(names)} ({', '.join(places)})"
        if entry not in text:
            text = f"{text} {entry}" if text.endswith(":") else f"{text.rstrip('.')}; {entry}"
    listed = punctuate(data_field("500", "  ", [("a", text)]), record)
    record = record.replace(record.fields.index(note), listed) if note else record.add(listed)
    # An integrating resource may keep its dates with a later publisher, which must then stay.
    dropped = [each for each in imprints[1:] if not each.has("c")]
    record = record.without(lambda field: any(field is each for each in dropped))
    for index, field in enumerate(record.fields):
        if field.tag == "260" and field.indicators[:1] == "3":
            record = record.replace(index, field._replace(indicators="2 "))
    return record.add(current)


def end_publication(record: Record, year: str, last_issue: str = "", count: int = 0) -> Changed:
    """`year` may be estimated, as `198u` or `[1985?]`. `count` is that of volumes or issues."""
    year = single_year(year)
    starts = [_began(each, record) for each in record.all("260")]
    for start in (first_year(record), *starts):
        _check_order(start, year)
    notes = [TEXTS["extent_left_open"]] if is_counted(record) and not count else []
    return Changed(cease(record, year, last_issue, count), notes)


def single_year(text: str) -> str:
    """One year as the imprint gives it. A dialog cannot ask, so whatever is in doubt is refused."""
    year = read_year(text)
    if not (year.understood and year.dates and year.dates.kind == "s"):
        raise UserError(TEXTS["year"](year=text))
    if year.doubt:
        raise UserError(year.doubt)
    return year.text


def with_subfield(field: Field, code: str, value: str) -> Field:
    return field.with_value([each.code for each in field.subfields].index(code), value)


def is_prepublication(record: Record) -> bool:
    return record.value("LDR/17") == PREPUBLICATION


def complete_prepublication(record: Record, stays_new: bool = False) -> Changed:
    """A continuing resource becomes corrected; anything else becomes `p`, unless it `stays_new`."""
    if not is_prepublication(record):
        raise UserError(TEXTS["not_prepublication"])
    status = "c" if "continuing" in scopes(record) else "n" if stays_new else "p"
    record = record.with_position("LDR/17", " ").with_position("LDR/05", status)
    return Changed(record.without(lambda field: field.tag == "263"), [TEXTS["compare_with_item"]])


def _check_order(*moments: str) -> None:
    """Refuses years that run backwards. A moment that names no year says nothing."""
    years = [found[-1] for found in map(years_in, moments) if found]
    for before, after in pairwise(years):
        if latest(after) < earliest(before):
            raise UserError(TEXTS["years_backwards"](before=before, after=after))
