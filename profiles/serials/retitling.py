"""Recording a change of title that needs no new record."""

from profiles.filing import initial_article, nonfiling
from profiles.punctuation import is_open_date, punctuate, strip
from profiles.record import Field, Record, data_field
from profiles.serials.adviser import described_title
from profiles.serials.changes import Changed, first_year, with_subfield
from profiles.serials.periods import Period, read_period
from profiles.serials.practice import TEXTS, phrase
from profiles.serials.titles import without_additions
from profiles.text import UserError


def open_later_title(record: Record) -> Field | None:
    """The 246 of an earlier minor change, if that title is still in use."""
    later = (each for each in record.all("246") if each.get("i").startswith(phrase("later_title")))
    return next((each for each in later if is_open_date(each.get("f"))), None)


def add_later_title(record: Record, title: str, since: str, until: str = "") -> Changed:
    """A serial keeps its 245. With no `since`, the title is that of some issues only.

    `until` is the last issue with the title of an earlier minor change.
    """
    title = _as_entry(without_additions(title), record)
    opening = phrase("later_title" if since else "occasional_title")
    dates = [("f", Period(since).closing_a_field())] if since else []
    entry = punctuate(data_field("246", "1 ", [("i", opening), ("a", title), *dates]), record)
    earlier = open_later_title(record) if since else None
    if entry in record.fields or (earlier and earlier.get("a") == title):
        raise UserError(TEXTS["title_recorded"](title=title))
    if earlier and until:
        period = Period(read_period(earlier.get("f")).first, until)
        closed = with_subfield(earlier, "f", str(period))
        record = record.replace(record.fields.index(earlier), closed)
    notes = [TEXTS["title_left_open"](title=earlier.get("a"))] if earlier and not until else []
    return Changed(record.add(entry), notes)


def replace_title(record: Record, title: str, until: str) -> Changed:
    """An integrating resource takes the new title, and keeps the one it had `until` in a 247."""
    field, old, title = record.first("245"), described_title(record), without_additions(title)
    if field is None or not old:
        raise UserError(TEXTS["no_title"])
    if title in ("", old):
        raise UserError(TEXTS["same_title"])
    ends = [read_period(text).last for text in record.select("247$f")]
    period = Period(ends[-1] if ends else first_year(record), until)
    dates = [("f", str(period))] if until else []
    former = data_field("247", "10", [("a", _as_entry(old, record)), *dates])
    mark = field.get("a").removeprefix(strip(field, record).get("a"))
    is_closed = mark.strip() == "." and title.endswith(".")
    renamed = with_subfield(field, "a", title if is_closed else title + mark)._replace(
        indicators=f"{field.indicators[:1]}{nonfiling(title, record.value('008/35-37'))}"
    )
    record = record.replace(record.fields.index(field), punctuate(renamed, record))
    return Changed(record.add(former), [TEXTS["key_title_stays"]] if record.first("222") else [])


def _as_entry(title: str, record: Record) -> str:
    article = initial_article(title, record.value("008/35-37"))
    if not article or article.doubtful:
        return title
    return title[article.length].upper() + title[article.length + 1 :]
