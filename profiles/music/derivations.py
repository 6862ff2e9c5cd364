"""What follows from the answers about a score, a recording or a bequest."""

from collections.abc import Callable

from profiles.music.extent import described, recounted, redescribed, unit_in
from profiles.music.practice import practice
from profiles.music.scores import WITH_PARTS, other_unit, unit_of
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, data_field
from profiles.wizard.derivations import follow_field, follow_position

_DISTRIBUTOR = "6"


def publisher_numbers(before: Record, after: Record) -> Record:
    """A publisher's number names the publisher of the imprint, unless it was given another."""
    old, new = publisher_of(before), publisher_of(after)
    earlier = {field.get("a") for field in before.all("028")}
    for index, field in enumerate(after.fields):
        if field.tag != "028" or not field.has("a") or field.indicators[:1] == _DISTRIBUTOR:
            continue
        is_new = field.get("a") not in earlier and not field.has("b")
        if is_new or (old != new and field.get("b") == old):
            pairs = [(code, text) for code, text in field.subfields if code != "b"]
            if new:
                pairs.insert([code for code, _ in pairs].index("a") + 1, ("b", new))
            after = after.replace(index, field.with_subfields(pairs))
    return after


def publisher_of(record: Record) -> str:
    imprint = record.first("260")
    name = strip(imprint, record).get("b") if imprint else ""
    return "" if name.strip("[]").casefold() == "s. n." else name.strip("[]")


def format_statement(before: Record, after: Record) -> Record:
    """The format and the parts give 254, in square brackets until the item's words are typed."""

    def statement(record: Record) -> Field | None:
        unit = practice().formats.get(record.value("008/20"))
        parts = f" {practice().with_parts}" if record.value("008/21") in WITH_PARTS else ""
        if not unit:
            return None
        return data_field("254", "  ", [("a", f"[{unit.one.capitalize()}{parts}]")])

    return _follow_only_field(before, after, "254", statement)


def score_unit(before: Record, after: Record) -> Record:
    """The format gives the unit in 300, in the form that its number calls for."""
    old, new = unit_of(before), unit_of(after)
    extent, earlier = described(after, "a"), described(before, "a")
    if new == old and extent == earlier:
        return after
    # A unit that was typed in the same step is the cataloguer's own.
    follows = new and new != old and unit_in(extent) == unit_in(earlier)
    units = [*practice().formats.values(), other_unit("part_unit")] if follows else []
    return redescribed(after, {"a": recounted(extent, units, new or other_unit("volume_unit"))})


def arrangement(before: Record, after: Record) -> Record:
    """An arrangement in the uniform title of a score gives 008/33."""
    return follow_position(before, after, "008/33", lambda each: "b" if each.value("240$o") else "")


def collection_years(before: Record, after: Record) -> Record:
    """The years after a devised title are also the collection's dates."""

    def imprint(record: Record) -> Field | None:
        title = record.first("245")
        years = strip(title, record).get("f").rstrip(". ") if title else ""
        return punctuate(data_field("260", "  ", [("c", years)]), record) if years else None

    return _follow_only_field(before, after, "260", imprint)


def _follow_only_field(
    before: Record, after: Record, tag: str, derive: Callable[[Record], Field | None]
) -> Record:
    """The field is not repeatable, so nothing is derived beside one that was typed."""
    typed = after.first(tag) not in (None, derive(before))
    return after if typed else follow_field(before, after, derive)
