"""What a track list gives: analytic entries or a note, entries for contributors, and questions."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from profiles.description.bodies import is_body
from profiles.description.capitals import sentence_case, with_capital
from profiles.description.name_words import is_forename
from profiles.description.names import Person, read_person
from profiles.description.people import read_people
from profiles.description.track import Doubt, Track
from profiles.description.track_capitals import in_small_letters
from profiles.description.track_credits import (
    LYRICIST,
    PERFORMER,
    WORK,
    WRITER,
    is_anonymous,
    looks_like_name,
)
from profiles.description.track_names import read_listed_names
from profiles.description.track_performers import is_group, is_person
from profiles.description.tracks import read_tracks
from profiles.music.analytics import (
    ANONYMOUS,
    BODY,
    NOTE,
    PERSON,
    Analytics,
    entry_title,
    with_title,
)
from profiles.music.headings import BODIES, PERSONS, direct_name, is_same_person, known_heading
from profiles.music.list_questions import Questions
from profiles.music.practice import practice
from profiles.punctuation import strip, without_stop
from profiles.record import Record
from profiles.text import Message, fold, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.questions import FORM, Row

TEXTS = texts(__file__)
# What a list can be recorded as besides entries and a note, and the layout of one kept as typed.
TITLE_ENTRIES, TIMED_NOTE, AS_TYPED = "titles", "timed_note", "as_typed"
NEXT_TITLE, RESPONSIBILITY = " ; ", " / "

_LONGEST_ACRONYM = 6
_TITLE_OF = {PERSON: "700$t", BODY: "710$t", ANONYMOUS: "740$a"}
# A note gives the names as the list has them, so only what changes its words is asked.
_ABOUT_ENTRIES = (
    "composer_or_performer",
    "performer",
    "are_performers",
    "which_roles",
    "name_in_title",
    "work_or_name",
)


class Listing:
    """`rows` are to be written, and `contributors` are rows with a role and no title."""

    def __init__(self, row: Row, analytics: Analytics) -> None:
        self.row, self.analytics, self.record = row, analytics, analytics.record
        self.rows: list[Row] = []
        self.contributors: list[Row] = []
        self._questions = Questions()
        self._titles: list[str] = []
        self._writers = [
            each
            for each in self.record.all(*PERSONS, *BODIES)
            if analytics.role in each.values("4") and not each.has("t")
        ]
        self.tracks = self._read()
        names = dict.fromkeys(each.name for track in self.tracks for each in track.credits)
        self._people = read_listed_names(names)
        if row["record_as"] in (NOTE, TIMED_NOTE):
            self._write_note()
        else:
            self._write_entries()

    @property
    def doubts(self) -> list[Assumption]:
        return self._questions.assumptions()

    def _read(self) -> list[Track]:
        lines, layout = self.row["lines"], self.row["layout"]
        if layout == AS_TYPED:
            return [Track(each.strip(), line=each) for each in lines]
        titles = [strip(each, self.record).get("a") for each in self.record.all("245", "240")]
        self._titles = [fold(each).rstrip(".") for each in titles]
        has_writer = bool(self.row["composer"] or self.analytics.main)
        own = without_stop(titles[-1]) if titles else ""
        tracks = read_tracks(
            lines,
            layout,
            self._known,
            has_writer=has_writer,
            own_title=own,
            is_music=self.analytics.role == WRITER,
            is_popular=_is_popular(self.record),
        )
        return in_small_letters(tracks)

    def _known(self, text: str) -> str:
        if fold(text) == fold(self.row["composer"]):
            return WRITER
        if heading := known_heading(text, self.record):
            roles = heading.values("4") or [self.analytics.role]
            if self.analytics.role in roles:
                return WRITER
            return PERFORMER if set(roles) & practice().performers.keys() else roles[0]
        return WORK if fold(text) in self._titles else ""

    def _write_note(self) -> None:
        named = [
            ", ".join(map(self._direct, track.writers or filter(None, [self.row["composer"]])))
            or ", ".join(c.name for c in track.credits if track.has_performer)
            for track in self.tracks
        ]
        shared = len(set(named)) == 1
        titles = []
        for (title, name), run in groupby(
            zip(self.tracks, named, strict=True), key=lambda each: (each[0].title, each[1])
        ):
            tracks = [track for track, _ in run]
            if all(track.part for track in tracks):
                texts_ = [f"{title}. " + " – ".join(self._timed(t.part, t) for t in tracks)]
            else:
                texts_ = [self._timed(track.whole_title, track) for track in tracks]
            titles += [
                each + (RESPONSIBILITY + name if name and not shared else "") for each in texts_
            ]
            for doubt in (d for t in tracks for d in t.doubts if d.kind not in _ABOUT_ENTRIES):
                self._ask(Assumption("505$a", title, doubt.message), doubt)
        if titles:
            note = {"titles": titles, "author": named[0] if shared else ""}
            self.rows.append(self.analytics.blank(NOTE) | note)

    def _timed(self, text: str, track: Track) -> str:
        is_timed = track.duration and self.row["record_as"] == TIMED_NOTE
        return f"{text} ({track.duration})" if is_timed else text

    def _direct(self, name: str) -> str:
        if is_anonymous(name) or (name == self.row["composer"] and self.row["is_group"]):
            return name
        heading = known_heading(name, self.record)
        is_collective = heading.tag in BODIES if heading else is_group(name)
        return name if is_collective else read_person(name, with_roles=False).direct

    def _write_entries(self) -> None:
        is_typed = self.row["layout"] == AS_TYPED
        above: Track | None = None
        for track in self.tracks:
            title = track.title if is_typed else entry_title(track.title, self.record)
            titled = {"work": title, "parts": [track.part] if track.part else []}
            for entry, doubts in self._entries(track, above):
                entry = with_title(entry, titled)
                if entry not in self.rows:
                    self.rows.append(entry)
                for doubt in (*track.doubts, *doubts):
                    self._ask(self._place(entry, doubt), doubt)
            self._add_contributors(track, self.rows[-1])
            above = track if track.writers else above

    def _entries(self, track: Track, above: Track | None) -> Iterator[tuple[Row, list[Doubt]]]:
        if self.row["record_as"] == TITLE_ENTRIES:
            yield self.analytics.blank(ANONYMOUS), []
        elif track.writers:
            yield from ((self._writer(name, track), []) for name in dict.fromkeys(track.writers))
        elif self.row["composer"]:
            yield from ((entry, []) for entry in self._given(track))
        elif performers := self._performers_only(track):
            yield self._performer(performers[0], track), []
        elif above and self.tracks[0].writers and _opens_line(above):
            name = above.writers[0]
            doubts = [Doubt("unnamed", track.naming_line, name)]
            yield from ((self._writer(each, above), doubts) for each in above.writers)
        else:
            entry = self.analytics.under_main()
            is_given = self.row["list_roles"] and entry[FORM] != ANONYMOUS
            yield (
                entry | ({"roles": self.row["list_roles"]} if is_given else {}),
                self._unnamed(track),
            )

    def _performers_only(self, track: Track) -> list[str]:
        is_asked = any(each.kind == "performer" for each in track.doubts)
        has_no_writer = not (track.writers or self._writers or self.row["composer"])
        is_entered = is_asked or (track.has_performer and has_no_writer)
        return [each.name for each in track.credits if each.role == PERFORMER and is_entered]

    def _performer(self, name: str, track: Track) -> Row:
        """Two plain words are likelier a person's name, and anything else a group's."""
        if known_heading(name, self.record) or is_group(name) or is_person(name, self._known):
            return self._named(name, track) | {"roles": [PERFORMER]}
        if looks_like_name(name) and name.count(" ") == 1 and not name.lower().endswith("s"):
            entry = self._named(name, track)
            self._ask_about(entry["name"], "person", TEXTS["taken_for_person"](name=name))
            return entry | {"roles": [PERFORMER]}
        entry = self._group(name)
        self._ask_of_group(entry["name"], "group", TEXTS["taken_for_group"](name=name))
        return entry | {"roles": [PERFORMER]}

    def _group(self, name: str) -> Row:
        name = with_capital(name)
        if name.isupper() and len(name) > _LONGEST_ACRONYM:
            name = name.title() if name.startswith("THE ") else sentence_case(name)
            self._ask_of_group(name, "group_capitals", TEXTS["group_capitals"](name=name))
        return self.analytics.blank(BODY) | {"name": name, "roles": [self.analytics.role]}

    def _ask_of_group(self, name: str, kind: str, message: Message) -> None:
        self._questions.ask(kind, name, Assumption("710$a", name, message, heading=name))

    def _unnamed(self, track: Track) -> list[Doubt]:
        main = self.analytics.main
        headings = (known_heading(name, self.record) for t in self.tracks for name in t.writers)
        others_are_named = any(each is None or each != main for each in headings)
        if main is None:
            is_doubtful = others_are_named or self._writers
            return [Doubt("unnamed_anonymous", track.line)] if is_doubtful else []
        name = direct_name(main, self.record)
        if others_are_named:
            return [Doubt("unnamed", track.naming_line, name)]
        if self.row["list_roles"]:
            return []
        if main.has("4") and main not in self._writers:
            return [Doubt("main_not_writer", track.line, name)]
        return [Doubt("several_writers", track.line, name)] if self._writers[1:] else []

    def _given(self, track: Track) -> list[Row]:
        """The entries under the composer of all, who may be a group or several people."""
        name = self.row["composer"]
        if is_anonymous(name):
            return [self.analytics.blank(ANONYMOUS)]
        people = read_people(name, with_roles=False)
        if known_heading(name, self.record):
            entries = [self._named(name, track)]
        elif self.row["is_group"] or is_body(name) or is_group(name):
            entries = [self.analytics.blank(BODY) | {"name": name}]
        elif people[1:]:
            entries = [self._named(each.direct, track) for each in people]
        elif looks_like_name(name) or name.islower() or any(each in name for each in ",.("):
            entries = [self._named(name, track)]
        else:
            entries = [self.analytics.of(Person(name))]
        is_new = entries[0][FORM] == PERSON and not (people[1:] or known_heading(name, self.record))
        if is_new and not re.search("[,.]", name) and not any(map(is_forename, name.split())):
            self._ask_about(entries[0]["name"], "is_group", TEXTS["is_group"](name=name))
        return [each | {"roles": self.row["list_roles"] or each["roles"]} for each in entries]

    def _writer(self, name: str, track: Track) -> Row:
        if is_anonymous(name):
            return self.analytics.blank(ANONYMOUS)
        entry = self._named(name, track)
        own = [each.role for each in track.credits if each.name == name and each.role != WRITER]
        has_lyricist = any(each.role == LYRICIST for each in track.credits)
        roles = [each for each in entry["roles"] if not (has_lyricist and each == LYRICIST)]
        return entry | {"roles": list(dict.fromkeys((*roles, *own)))}

    def _named(self, name: str, track: Track) -> Row:
        """The record's heading for a name, or else its fullest form in the list."""
        if heading := known_heading(name, self.record):
            return self.analytics.under(heading)
        if is_group(name):
            return self._group(name)
        person = self._people.get(name) or read_person(name, with_roles=False)
        fuller = {
            each
            for each in self._people.values()
            if is_same_person(person, each)
            and not _is_short(each)
            and (_is_short(person) or each.dates)
            if each.additions == person.additions or _is_short(person)
        }
        person = fuller.pop() if len(fuller) == 1 else person
        line = track.line if name in track.line else name
        if _is_short(person):
            self._ask_about(person.name, "short", Doubt("short_name", line, name).message)
        elif person.doubt:
            asked = TEXTS["in_line"](line=line, question=person.doubt)
            self._ask_about(person.name, "name", asked, person.options)
        return self.analytics.of(person)

    def _add_contributors(self, track: Track, entry: Row) -> None:
        performers = self._performers_only(track) if track.has_performer else []
        self.contributors += [self._performer(name, track) for name in performers[1:]]
        for name, role in track.credits:
            if name in performers:
                continue
            if role == WRITER or name in track.writers or is_anonymous(name):
                continue
            if role != PERFORMER:
                self.contributors.append(self._named(name, track) | {"roles": [role]})
            elif self._known(name.partition(", ")[0]) == "" and self._known(name) == "":
                doubt = Doubt("performer_left_out", track.line, name)
                self._ask(self._place(entry, doubt), doubt)

    def _place(self, entry: Row, doubt: Doubt) -> Assumption:
        heading = entry["name"] if entry[FORM] != ANONYMOUS else ""
        return Assumption(_TITLE_OF[entry[FORM]], entry["work"], doubt.message, heading=heading)

    def _ask(self, place: Assumption, doubt: Doubt) -> None:
        is_mixed = doubt.kind.startswith("unnamed") and any(each.writers for each in self.tracks)
        is_shared = doubt.kind == "unnamed_anonymous" and not is_mixed
        subject = "" if is_shared else place.value if is_mixed else doubt.about or doubt.line
        self._questions.ask(doubt.kind, subject, place)

    def _ask_about(
        self, name: str, kind: str, message: Message, options: Sequence[str] = ()
    ) -> None:
        place = Assumption("700$a", name, message, heading=name, options=tuple(options))
        self._questions.ask(kind, name, place)


def _is_popular(record: Record) -> bool:
    forms = {record.value("008/18-19"), *record.select("047$a")}
    genres = fold(" ".join(record.select("655$a")))
    return bool(forms & {"pp", "rc", "cy", "bl"} or re.search("popularn|zabavn|rock", genres))


def _is_short(person: Person) -> bool:
    """A surname alone, or with initials."""
    given = person.name.partition(",")[2].split()
    return " " not in person.name or (bool(given) and given[0].endswith("."))


def _opens_line(track: Track) -> bool:
    """A name before a title may head the lines below it too; one after a title never does."""
    line = fold(track.line)
    return 0 <= line.find(fold(track.writers[0])) < line.find(fold(track.title[:8]))
