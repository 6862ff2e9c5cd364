"""The works in an item: analytic entries, a contents note, and the list that gives either."""

from functools import partial

from profiles.music.headings import BODIES, inverted, known_heading, uninverted
from profiles.music.practice import practice
from profiles.music.track_list import Track, looks_like_name, read_tracks
from profiles.punctuation import strip
from profiles.record import Field, Record
from profiles.text import fold
from profiles.wizard.declarations import Declaration
from profiles.wizard.forms import DeclaredForm
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import FORM, SOURCE, Row
from profiles.wizard.sections import FieldSection
from profiles.wizard.titles import without_article

# The section's forms.
LIST, PERSON, BODY, ANONYMOUS, NOTE = "list", "person", "body", "anonymous", "note"
# What else a list can be recorded as.
TITLE_ENTRIES, TIMED_NOTE = "titles", "timed_note"

_NEXT_TITLE, _RESPONSIBILITY = " ; ", " / "


class ListForm(DeclaredForm):
    """A track list. It has no field: once written, it is read back as the rows that it gave."""

    def is_blank(self, row: Row) -> bool:
        return not row.get("lines")


class NoteForm(MappedForm):
    """`Sadrži: Mura Mura ; Raca plava / Emil Cossetto.`"""

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        text = _RESPONSIBILITY.join(filter(None, (_NEXT_TITLE.join(row["titles"]), row["author"])))
        opening = f"{row['introduction']}: " if row["introduction"] else ""
        return super().compose({**row, "titles": [text and opening + text]}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        text = bare.get("a")
        opening, _, rest = text.partition(": ")
        if opening not in self.asked["introduction"].choices:
            opening, rest = "", text
        titles, _, author = rest.partition(_RESPONSIBILITY)
        if _NEXT_TITLE in author:
            titles, author = rest, ""
        listed = list(filter(None, titles.split(_NEXT_TITLE)))
        return {"titles": listed, "author": author, "introduction": opening}


class Contents(FieldSection):
    """A new entry with no name is the main entry's work, and one with no role has `role`."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.role = entry.string("role", None)
        if not {LIST, PERSON, BODY, ANONYMOUS, NOTE} <= self.forms.keys():
            raise entry.error("this section needs the forms list, person, body, anonymous, note.")

    def shown(self, record: Record) -> list[Row]:
        return self.read(record) or [self.blank(record, LIST)]

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        result = []
        for row in rows:
            if row[FORM] == LIST:
                result += self._listed(row, record)
            elif row[FORM] in (PERSON, BODY) and not row[SOURCE]:
                result.append(self._completed(row, record))
            else:
                result.append(row)
        return result

    def _listed(self, row: Row, record: Record) -> list[Row]:
        recognises = partial(_is_composer, record=record, given=row["composer"])
        tracks = read_tracks(row["lines"], row["layout"], recognises)
        if row["record_as"] in (NOTE, TIMED_NOTE):
            return [self._note(tracks, row, record)] if tracks else []
        return [self._entry(track, row, record) for track in tracks]

    def _note(self, tracks: list[Track], row: Row, record: Record) -> Row:
        composers = [uninverted(track.composer or row["composer"]) for track in tracks]
        shared = len(set(composers)) == 1
        titles = [
            track.title
            + (f" ({track.duration})" if track.duration and row["record_as"] == TIMED_NOTE else "")
            + (_RESPONSIBILITY + composer if composer and not shared else "")
            for track, composer in zip(tracks, composers, strict=True)
        ]
        author = composers[0] if shared else ""
        return self.blank(record, NOTE) | {"titles": titles, "author": author}

    def _entry(self, track: Track, row: Row, record: Record) -> Row:
        languages = [record.value("008/35-37"), *record.select("041$ad")]
        title = without_article(track.title, languages)
        name = track.composer or row["composer"]
        if row["record_as"] == TITLE_ENTRIES or _is_anonymous(name):
            return self.blank(record, ANONYMOUS) | {"work": title}
        if name and (heading := known_heading(name, record)):
            entry = self._under(heading, record)
        elif row["is_group"] and not track.composer:
            entry = self.blank(record, BODY) | {"name": name}
        else:
            entry = self.blank(record, PERSON) | {
                "name": inverted(name) if looks_like_name(name) else name
            }
        roles = row["list_roles"] if row["list_roles"] and not track.composer else entry["roles"]
        return self._completed(entry | {"work": title, "roles": roles}, record)

    def _completed(self, row: Row, record: Record) -> Row:
        if row["name"]:
            return row | {"roles": row["roles"] or [self.role]}
        main = record.first("100", "110")
        entry = self._under(main, record) if main else self.blank(record, ANONYMOUS)
        if main and main.has("4"):
            # A main entry who only performs is not made the composer.
            entry["roles"] = main.values("4")
        blank = self.blank(record, row[FORM])
        entry |= {key: answer for key, answer in row.items() if answer != blank.get(key)}
        return entry if entry[FORM] == PERSON else entry | {"work": _whole_title(row)}

    def _under(self, heading: Field, record: Record) -> Row:
        """A row with the heading's name. Only one who wrote the works brings their roles along."""
        bare, roles = strip(heading, record), heading.values("4")
        name = {"name": bare.get("a"), "roles": roles if self.role in roles else [self.role]}
        if heading.tag in BODIES:
            further = {"units": bare.values("b"), "order": heading.indicators[:1]}
            return self.blank(record, BODY) | name | further
        further = {
            "numeration": bare.get("b"),
            "additions": bare.values("c"),
            "dates": bare.get("d"),
        }
        return self.blank(record, PERSON) | name | further | {"ind1": heading.indicators[:1]}


def _whole_title(row: Row) -> str:
    """Only a person's entry has subfields for the number, the part and the key."""
    numbered = ", ".join(filter(None, (row["work"], *row.get("numbers", ()))))
    parted = ". ".join(filter(None, (numbered, *row.get("parts", ()))))
    return ", ".join(filter(None, (parted, row.get("key"))))


def _is_anonymous(name: str) -> bool:
    return fold(name).rstrip(".") in practice().anonymous


def _is_composer(text: str, record: Record, given: str) -> bool:
    """Where the composer is known, one word or the item's title names a work: `Porin: Zorko`."""
    if _is_anonymous(text) or known_heading(text, record):
        return True
    titles = fold(" ".join((*record.select("240$a"), *record.select("245$ab"))))
    names_a_work = " " not in text or fold(text) in titles
    return looks_like_name(text) and not (names_a_work and (given or record.first("100", "110")))
