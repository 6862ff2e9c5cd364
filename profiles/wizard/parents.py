"""A part's link to its set, host or collection. The link dialog makes it; its $g is asked here."""

import re
from collections.abc import Iterator

from profiles.dates import UNKNOWN
from profiles.description import genres
from profiles.description.guess import Certainty, Guess
from profiles.description.location import Location, parse_location
from profiles.description.words import listed, spelt_number, words_of
from profiles.linking.composition import with_subfield
from profiles.linking.parents import with_year_of_part
from profiles.linking.titles import bare
from profiles.material import Material, material_of
from profiles.record import Field, Record, data_field
from profiles.tables import table
from profiles.text import fold, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.forms import DeclaredForm
from profiles.wizard.questions import SOURCE, Row
from profiles.wizard.sections import FieldSection


class VolumeForm(DeclaredForm):
    """Only the first $g is written; the rest of the field stays as the link made it."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.tags = (entry.string("tag", None),)

    def is_blank(self, row: Row) -> bool:
        return not row.get(SOURCE) and super().is_blank(row)

    def read(self, field: Field, record: Record) -> Row | None:
        return None if field.is_control else self.take_apart(field.get("g"))

    def take_apart(self, text: str) -> Row:
        return {"part": text}

    def compose(self, row: Row) -> str:
        return str(row["part"])

    def write(self, row: Row, record: Record, source: Field | None) -> Field | None:
        field = source or data_field(self.tags[0], "0 ", ())
        field = with_subfield(field, "g", self.compose(row), "w")
        field = field.with_subfields(each for each in field.subfields if each != ("g", ""))
        return field if field.subfields else None


class ArticleForm(VolumeForm):
    def take_apart(self, text: str) -> Row:
        return parse_location(text)._asdict()

    def compose(self, row: Row) -> str:
        return str(Location(*(row.get(key, "") for key in Location._fields)))


class Parent(FieldSection):
    """The page draws the linked record above the questions."""

    template = "parent"

    def link_in(self, record: Record) -> Field | None:
        fields = (record.fields[index] for index in self.owned(record))
        return next((each for each in fields if each.has("t") or each.has("w")), None)


def year(before: Record, after: Record) -> Record:
    """The year in 773 $g gives 008/06-14."""
    return with_year_of_part(before, after)


def missing_year(record: Record) -> Iterator[Assumption]:
    """Articles and the volumes of music have no imprint, and are asked for the coded year."""
    is_begun = record.first("773", "774") and record.value("245$a")
    if is_begun and record.value("008/07-10") == UNKNOWN:
        message = texts(__file__, "kinds")["missing_year"]
        if record.value("LDR/07") == "a" or material_of(record) is Material.MUSIC:
            yield Assumption("008/07-10", UNKNOWN, message)
        elif not record.value("260$c"):
            yield Assumption("260$c", "", message)


def missing_title(record: Record) -> Iterator[Assumption]:
    """A volume that has no title of its own is recorded under its number."""
    part = record.value("774$g")
    if part and not record.value("245$a"):
        message = texts(__file__, "kinds")["volume_title"]
        yield Assumption("245$a", "", message, Certainty.ASSUMED, options=(part,))


def volume_level(record: Record) -> Guess | None:
    """Leader/19: whether the volume's title makes sense without that of the set."""
    title = bare(record.value("245$a"))
    if not title:
        return None
    reasons, found = texts(__file__, "kinds"), words_of(title)
    own = [x for x in found if x not in listed("part_words") and x[1:] and not _is_number(x)]
    if not own or found in (words_of(record.value(each)) for each in ("774$g", "774$t")):
        return Guess("c", Certainty.EVIDENT, reasons["title_dependent"](title=title))
    is_generic = all(x in listed("common_words") or genres.forms_in_title(x) for x in own)
    if is_generic or (len(own) < 3 and re.search(r"\d{4}|\w ?[-–] ?\w+$", title[-60:])):
        return Guess("c", Certainty.ASSUMED, reasons["title_dependent"](title=title), ("b",))
    return Guess("b", Certainty.EVIDENT, reasons["title_distinctive"](title=title))


def _is_number(word: str) -> bool:
    stems = fold(table("statements")["ordinals"]["hrv"]).split()
    return word.isdecimal() or bool(spelt_number(word)) or word[:-1] in stems


def series_number(before: Record, after: Record) -> Record:
    """A corrected number in 490 goes into the link that repeated it."""
    old, new = ([bare(each.get("v")) for each in x.all("490")] for x in (before, after))
    for was, now in zip(old, new, strict=True) if len(old) == len(new) else ():
        links = [each for each in after.all("760") if bare(each.get("g")) == was]
        if was != now and len(links) == old.count(was) == 1 and was not in new:
            link = with_subfield(links[0], "g", now, "w")
            link = link.with_subfields(each for each in link.subfields if each != ("g", ""))
            after = after.replace(after.fields.index(links[0]), link)
    return after
