"""The rows of analytic entries, under a heading of the record or a name of their own."""

from collections.abc import Callable

from profiles.description.movements import without_numeral
from profiles.description.names import Person
from profiles.description.track_capitals import in_small_letters
from profiles.description.track_layout import TITLES_ONLY
from profiles.description.track_lines import read_lines
from profiles.description.tracks import read_tracks
from profiles.music.headings import BODIES
from profiles.punctuation import strip
from profiles.record import Field, Record
from profiles.text import texts
from profiles.wizard.questions import FORM, Reading, Row
from profiles.wizard.readers import names
from profiles.wizard.titles import without_article

TEXTS = texts(__file__)
# The forms of the section for contents.
LIST, PERSON, BODY, ANONYMOUS, NOTE = "list", "person", "body", "anonymous", "note"


class Analytics:
    """`role` is that of whoever wrote a work, and `blank` gives a new row on a form."""

    def __init__(self, record: Record, role: str, blank: Callable[[Record, str], Row]) -> None:
        self.record, self.role, self._blank = record, role, blank
        self.main = record.first("100", "110")

    def blank(self, form: str) -> Row:
        return self._blank(self.record, form)

    def completed(self, row: Row) -> Row:
        """A row with no name is the main entry's work, and one with no role has `role`."""
        if row["name"]:
            return row | {"roles": row["roles"] or [self.role]}
        blank = self.blank(row[FORM])
        own = {key: answer for key, answer in row.items() if answer != blank.get(key)}
        return with_title(self.under_main() | own, row)

    def under_main(self) -> Row:
        if self.main is None:
            return self.blank(ANONYMOUS)
        # A main entry who only performs is not made the composer.
        return self.under(self.main) | {"roles": self.main.values("4") or [self.role]}

    def under(self, heading: Field) -> Row:
        """A row with the heading's name. Only one who wrote the works brings their roles along."""
        bare, roles = strip(heading, self.record), heading.values("4")
        roles = roles if self.role in roles else [self.role]
        if heading.tag in BODIES:
            further = {"units": bare.values("b"), "order": heading.indicators[:1]}
            return self.blank(BODY) | {"name": bare.get("a"), "roles": roles} | further
        person = Person(bare.get("a"), bare.get("b"), tuple(bare.values("c")), bare.get("d"))
        return self.of(person) | {"roles": roles, "ind1": heading.indicators[:1]}

    def of(self, person: Person) -> Row:
        return self.blank(PERSON) | {
            "name": person.name,
            "numeration": person.numeration,
            "additions": list(person.additions),
            "dates": person.dates,
            "roles": [self.role],
        }


def with_title(entry: Row, titled: Row) -> Row:
    """Only a person's entry has subfields for the number, the part and the key."""
    if entry[FORM] == PERSON:
        return entry | {key: titled[key] for key in ("work", "parts") if key in titled}
    numbered = ", ".join(filter(None, (titled["work"], *titled.get("numbers", ()))))
    parted = ". ".join(filter(None, (numbered, *titled.get("parts", ()))))
    return entry | {"work": ", ".join(filter(None, (parted, titled.get("key"))))}


def entry_title(title: str, record: Record) -> str:
    return without_article(title, [record.value("008/35-37"), *record.select("041$ad")])


def work(text: str, row: Row, record: Record) -> Reading:
    """A title box is given a line of the sleeve as readily as a title."""
    layout = "" if row[FORM] == PERSON else TITLES_ONLY
    found = in_small_letters(read_tracks([text], layout, has_writer=True))
    if len(found) != 1:
        return Reading({"work": text})
    [track] = found
    if len(track.credits) > 1 or len(track.credits) != len(track.writers):
        return Reading({"work": text}, doubt=TEXTS["names_in_title"](value=text))
    answers: Row = {"work": entry_title(track.title, record)}
    if track.part:
        answers["parts"] = [track.part]
    doubt = track.doubts[0].message if track.doubts else None
    if track.writers:
        named = writer(track.writers[0], row, record)
        if track.doubts or named.rows or named.doubt:
            return Reading({"work": text}, doubt=TEXTS["names_in_title"](value=text))
        answers |= named.answers
    is_about_lists = any(each.kind != "capitals" for each in track.doubts)
    return Reading(answers, doubt=None if is_about_lists else doubt)


def part(text: str, row: Row, record: Record) -> Reading:
    bare = [line.text for line in read_lines([text])] or [text]
    return Reading({"parts": [without_numeral(each) or each for each in bare]})


def writer(text: str, row: Row, record: Record) -> Reading:
    """Each of several composers gets an entry for the work."""
    reading = names.person(text, row, record)
    titled = {key: row[key] for key in ("work", "parts", "numbers", "key") if row.get(key)}
    return reading._replace(rows=[each | titled for each in reading.rows])


def note_titles(text: str, row: Row, record: Record) -> Reading:
    """A note keeps the durations that are typed into it."""
    lines = read_lines([text])
    titles = [f"{each.text} ({each.duration})" if each.duration else each.text for each in lines]
    return Reading({"titles": titles or text})
