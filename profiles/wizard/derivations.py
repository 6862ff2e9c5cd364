"""What follows from the answers, so that nothing is asked twice.

A derivation takes the record before and after a step's answers. It renews a value only where that
is still what the earlier answers gave, so the cataloguer can override any of them.
"""

import re
from collections.abc import Callable

from profiles.dates import NO_DATE, OPEN_END, UNKNOWN, Dates, read_date
from profiles.description import genres
from profiles.description.guess import Certainty
from profiles.description.notes import ORIGINAL_OPENING
from profiles.material import Material, material_of, scopes
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, data_field, span
from profiles.wizard.indicators import (
    FILING,
    MAIN_ENTRIES,
    filing_indicator,
    title_entry_indicator,
)
from profiles.wizard.wording import wording

_DATE_POSITIONS = ("008/06", "008/07-10", "008/11-14")


def with_position(record: Record, selector: str, value: str) -> Record:
    """Sets a position, if the record has a field that long and the value fits."""
    where = span(selector[4:])
    fits = len(record.control(selector[:3])) >= where.stop >= where.start + len(value)
    return record.with_position(selector, value) if fits else record


def follow_position(
    before: Record, after: Record, selector: str, derive: Callable[[Record], str]
) -> Record:
    """Keeps a position at what `derive` gives, unless it was set to something else."""
    old, new = derive(before), derive(after)
    if old != new and after.value(selector).rstrip() == old.rstrip():
        return with_position(after, selector, new)
    return after


def follow_field(before: Record, after: Record, derive: Callable[[Record], Field | None]) -> Record:
    """Adds, renews or removes the field that `derive` gives, unless it was edited or deleted."""
    old, new = derive(before), derive(after)
    wanted = [new] if new and new not in after.fields else []
    if old == new:
        return after
    if old in after.fields:
        return after.replace(after.fields.index(old), *wanted)
    if old or not wanted:
        return after
    # What is derived comes first among its kind, as the note on the original does.
    same = (index for index, field in enumerate(after.fields) if field.tag == wanted[0].tag)
    index = next(same, None)
    return (
        after.add(*wanted) if index is None else after.replace(index, *wanted, after.fields[index])
    )


def dates(before: Record, after: Record) -> Record:
    """The date of publication gives 008/06-14."""
    old, new = _dates(before), _dates(after)
    present = Dates(*map(after.value, _DATE_POSITIONS))
    if old == new:
        typed = not new and before.value("008/06-14") == "nuuuuuuuu" and present.first != UNKNOWN
        if typed and (present.kind, present.second) == ("n", UNKNOWN):
            return with_position(after, "008/06-14", "s" + present.first)
        return after
    unknown = (
        Dates("c", UNKNOWN, OPEN_END) if _is_continuing(after) else Dates("n", UNKNOWN, UNKNOWN)
    )
    if not old:
        vacant = present.first in (UNKNOWN, NO_DATE, "||||")
        if not vacant:
            return after
        old = present if present.kind in "ncs| " else present._replace(kind="")
    new = new or unknown
    if present.first == old.first:
        after = with_position(after, "008/07-10", new.first)
    if (present.kind, present.second) == (old.kind, old.second):
        after = with_position(with_position(after, "008/06", new.kind), "008/11-14", new.second)
    return after


def _is_continuing(record: Record) -> bool:
    return "continuing" in scopes(record)


def _dates(record: Record) -> Dates | None:
    found = read_date(record.value("260$c"), _is_continuing(record))
    inclusive = found and found.kind == "m" and record.value("LDR/07") == "c"
    return found._replace(kind="i") if found and inclusive else found


def uniform_title_of(record: Record) -> Field | None:
    return record.first("240") if record.first(*MAIN_ENTRIES) else record.first("240", "730")


def uniform_title(before: Record, after: Record) -> Record:
    """The original title is a 240 while there is a main entry, and a 730 while there is none."""
    had, has = (bool(each.first(*MAIN_ENTRIES)) for each in (before, after))
    found = after.all("240", "730")
    if had == has or len(found) != 1 or found[0].tag != ("240" if had else "730"):
        return after
    first, second = found[0].indicators[:1], found[0].indicators[1:]
    tag, pair = ("730", f"{second} ") if had else ("240", f"1{first}")
    moved = punctuate(strip(found[0], after)._replace(tag=tag, indicators=pair), after)
    return after.without(lambda field: field is found[0]).add(moved)


def indicators(before: Record, after: Record) -> Record:
    """A main entry gives the first indicator of 245, and the language the nonfiling characters."""
    for index, field in enumerate(after.fields):
        if field.tag not in FILING or len(field.indicators) != 2:
            continue
        pair = list(field.indicators)
        at = FILING[field.tag] == "ind2"
        if pair[at] == filing_indicator(field, before):
            pair[at] = filing_indicator(field, after)
        if field.tag == "245" and pair[0] == title_entry_indicator(before):
            pair[0] = title_entry_indicator(after)
        if pair != list(field.indicators):
            after = after.replace(index, field._replace(indicators="".join(pair)))
    return after


def translation_note(before: Record, after: Record) -> Record:
    """The original title gives the note that names it."""

    def note(record: Record) -> Field | None:
        field = uniform_title_of(record)
        title = strip(field, record).get("a") if field else ""
        text = f"{wording().translation_of} {title}"
        return punctuate(data_field("500", "  ", [("a", text)]), record) if title else None

    is_typed = any(map(ORIGINAL_OPENING.match, after.select("500$a")))
    return after if is_typed and not note(before) else follow_field(before, after, note)


def illustrations(before: Record, after: Record) -> Record:
    """The terms in 300 $b, and the plates that $a counts, give 008/18-21."""

    def codes(record: Record) -> str:
        text = record.value("300$b").casefold()
        terms = wording().illustrations
        found = {code for code, term in terms.items() if term in text}
        plates = {"f"} if re.search(r"\btabl(?:[aei]|ama|om)\b", record.value("300$a")) else set()
        return "".join(sorted(found | plates))[:4]

    book = material_of(after) is Material.BOOK
    return follow_position(before, after, "008/18-21", codes) if book else after


def index(before: Record, after: Record) -> Record:
    """A note of an index gives 008/31."""

    def code(record: Record) -> str:
        notes = " ".join(record.select("504$a")).casefold()
        general = " ".join(record.select("500$a")).casefold()
        is_named = re.search(rf"\b{wording().index_stem}(?:o|a|om|ima)\b", f"{notes} {general}")
        return "1" if is_named or genres.speaks_of("index", notes) else "0"

    applies = material_of(after) in (Material.BOOK, Material.MAP)
    return follow_position(before, after, "008/31", code) if applies else after


def has_bibliography(record: Record) -> bool:
    return genres.speaks_of("bibliography", " ".join(record.select("504$a")))


def bibliography(before: Record, after: Record) -> Record:
    """A note of a bibliography gives `b` among the codes of 008/24-27."""
    has = has_bibliography(after)
    if has == has_bibliography(before) or material_of(after) is not Material.BOOK:
        return after
    present = set(after.value("008/24-27")) - set(" |")
    # A survey of the literature, `n`, includes its bibliography.
    codes = present | {"b"} if has and "n" not in present else present - {"b"}
    return after if codes == present else with_position(after, "008/24-27", "".join(sorted(codes)))


def occasion_of(record: Record, name: str) -> Certainty | None:
    return genres.occasion(name, " ".join(record.select("245$abp")))


def festschrift(before: Record, after: Record) -> Record:
    """The title's words give 008/30."""

    def code(record: Record) -> str:
        return "1" if occasion_of(record, "festschrift") is Certainty.EVIDENT else "0"

    book = material_of(after) is Material.BOOK
    return follow_position(before, after, "008/30", code) if book else after


def conference(before: Record, after: Record) -> Record:
    """A meeting among the names, or the title's words, give 008/29."""

    def code(record: Record) -> str:
        named = occasion_of(record, "conference") is Certainty.EVIDENT
        return "1" if named or record.first("111", "711") else "0"

    applies = material_of(after) in (Material.BOOK, Material.CONTINUING)
    return follow_position(before, after, "008/29", code) if applies else after


def croatica(before: Record, after: Record) -> Record:
    """What is published in Croatia, or written in Croatian, belongs to the national collection."""

    def code(record: Record) -> Field | None:
        languages = (record.value("008/35-37"), *record.select("041$ah"))
        national = record.value("008/15-17") == "ci " or "hrv" in languages
        return data_field("042", "  ", [("a", "croatica")]) if national else None

    if before.all("042") != after.all("042") or (after.first("042") and not code(before)):
        return after
    return follow_field(before, after, code)
