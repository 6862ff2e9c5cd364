"""A track list as a sleeve, a shop or a player prints it: works, parts and who wrote them."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from profiles.description import movements
from profiles.description.name_words import is_forename, is_initial, is_surname
from profiles.description.track import Doubt, Track
from profiles.description.track_credits import (
    PERFORMER,
    WRITER,
    Credit,
    Evidence,
    Known,
    Names,
    is_labelled,
    is_performer,
    is_work,
    read_names,
    without_dates,
)
from profiles.description.track_layout import TITLES_ONLY, Split, split_lines
from profiles.description.track_lines import LONGEST_LINE, Line, read_lines, words
from profiles.description.track_parts import Relation, as_part
from profiles.description.track_performers import split_performers
from profiles.description.works import is_numbered
from profiles.text import fold


def _unknown(text: str) -> str:
    return ""


def read_tracks(
    typed: Sequence[str],
    layout: str = "",
    known: Known = _unknown,
    *,
    has_writer: bool = False,
    own_title: str = "",
    is_music: bool = True,
    is_popular: bool = False,
) -> list[Track]:
    """`known` says what the record knows of a name, and `has_writer` that it names a composer.

    Movements that follow no work are those of the item's `own_title`.
    """
    lines = read_lines(typed)
    known = lru_cache(maxsize=None)(known)
    texts = [each.text for each in lines]
    splits = split_performers(texts, layout, known, is_popular) if is_music or layout else []
    splits = splits or split_lines(texts, layout, known, has_writer)
    return _List(lines, splits, known, layout != TITLES_ONLY, has_writer, own_title).read()


class _List:
    def __init__(
        self,
        lines: list[Line],
        splits: list[Split],
        known: Known,
        has_names: bool,
        has_writer: bool,
        own_title: str,
    ) -> None:
        self.lines, self.splits, self.known = lines, splits, known
        self.has_names, self.has_writer, self.own_title = has_names, has_writer, own_title
        openings = Counter(movements.opening(each.title) for each in splits)
        self.repeated = {text for text, count in openings.items() if text and count > 1}
        # Where tracks have numbers or durations, a line with neither is something else.
        self.is_marked = 2 * sum(each.is_marked for each in lines) >= len(lines)
        self.tracks: list[Track] = []
        # The composer who heads the lines, and the last work with the line that named it.
        self.heading: tuple[Credit, ...] = ()
        self.work: tuple[Track, Line] | None = None
        self.pending: list[Doubt] = []

    def read(self) -> list[Track]:
        for at, (line, split) in enumerate(zip(self.lines, self.splits, strict=True)):
            following = self.lines[at + 1] if at + 1 < len(self.lines) else None
            if len(line.text) > LONGEST_LINE:
                self._add(Track(line.text, line=line.typed).doubting("too_long", line.typed))
            elif not line.is_marked and _is_remark(line.text):
                self._ask("remark_left_out", line)
            elif split.has_performer:
                self._read_performed(line, split)
            elif not (self.has_names and self._read_names(line, following)):
                self._read_track(line, split, following)
        if self.tracks:
            self._add(self.tracks.pop())
        return _without_numerals(self.tracks)

    def _add(self, track: Track) -> None:
        self.tracks.append(track._replace(doubts=(*self.pending, *track.doubts)))
        self.pending = []

    def _ask(self, kind: str, line: Line, about: str = "") -> None:
        self.pending.append(Doubt(kind, line.typed, about))

    def _read_names(self, line: Line, following: Line | None) -> bool:
        """Takes a line that has names alone: a heading, a track's credits, or its performers."""
        text = line.text.rstrip(":")
        is_enclosed = text[:1] == "(" and text[-1:] == ")"
        names = read_names(text[1:-1] if is_enclosed else text, self.known)
        if line.is_numbered and (line.duration or not line.text.endswith(":")):
            if _is_one_writer(names, text):
                self._ask("name_as_title", line)
            return False
        if names.evidence and (is_labelled(text) or (is_enclosed and self.tracks)):
            self._credit(names.credits, line)
            return True
        stands_out = not line.duration and (self.is_marked or "," in text or " – " in text)
        if self.known(text) == PERFORMER or (stands_out and is_performer(text, self.known)):
            # Amid bare titles it may be a piece that is named for its player.
            if self.tracks and following and not (self.is_marked or stands_out):
                self._ask("performer_left_out", line, text)
            self._credit((Credit(text, PERFORMER),), line)
            return True
        is_movement = movements.without_numeral(text) and names.evidence < Evidence.WRITER
        if not names.evidence or is_movement or is_work(text, self.known):
            return False
        # `Ave Maria / Franz Schubert` has the shape of two names.
        if re.search(" [-–—/] ", without_dates(text)):
            has_initials = all("." in each.name for each in names.credits)
            is_credit = has_initials or (self.is_marked and not line.is_marked)
            return is_credit and self._read_credit(names, line)
        return self._read_credit(names, line) or self._read_heading(names, line, following)

    def _read_credit(self, names: Names, line: Line) -> bool:
        """A player puts the name under the title, and the duration under both."""
        if not self.work or self.tracks[-1].writers:
            return False
        is_person, above = names.evidence > Evidence.SHAPE, self.work[1]
        is_by_role = is_person and any(each.role != WRITER for each in names.credits)
        is_timed = line.duration and line.typed == line.text and not self.tracks[-1].duration
        if not (is_by_role or (is_timed and (is_person or above.is_numbered))):
            return False
        if not is_by_role and names.evidence < Evidence.WRITER:
            self._ask("composer_or_performer", above, names.credits[0].name)
        self._credit(names.credits, line)
        return True

    def _read_heading(self, names: Names, line: Line, following: Line | None) -> bool:
        is_person = names.evidence > Evidence.SHAPE
        if following is None or line.duration or any(c.role != WRITER for c in names.credits):
            if _is_one_writer(names, line.text):
                self._ask("name_as_title", line)
            return False
        stands_out = (
            (self.is_marked and following.is_marked)
            or following.depth > line.depth
            or line.text.endswith(":")
            or (line.text.isupper() and not following.text.isupper())
        )
        is_full = is_person and " " in line.text
        is_sure = names.evidence is Evidence.WRITER or (
            is_full and (movements.is_composition(following.text) or line.text.endswith(":"))
        )
        if not (is_sure or (is_person and stands_out)):
            first = line.text.split()[0]
            is_led = is_forename(first) or is_initial(first) or is_surname(first.rstrip(","))
            opens = is_full and is_led and not (self.tracks or self.has_writer)
            if opens or (self.heading and " " in line.text and not self.is_marked):
                self._ask("name_as_title", line)
            return False
        if not is_sure:
            self._ask("heads_lines", line, without_dates(line.text.rstrip(":")))
        self.heading, self.work = names.credits, None
        return True

    def _credit(self, credits: tuple[Credit, ...], line: Line) -> None:
        """Credits belong to the track above them, or before any track, to all."""
        if not self.work:
            self.heading += credits
            return
        last = self.tracks[-1]
        replaces = last.credits == self.heading and any(each.role == WRITER for each in credits)
        self.tracks[-1] = last._replace(
            credits=(*(() if replaces else last.credits), *credits),
            duration=last.duration or line.duration,
        )
        if not last.part:
            self.work = self.tracks[-1], self.work[1]

    def _read_performed(self, line: Line, split: Split) -> None:
        title, credits = _trimmed(split.title), split.names.credits
        track = Track(title, "", credits, line.duration, line.typed, has_performer=True)
        self.work = track, line
        self._add(track.doubting(split.doubt, line.typed, split.about) if split.doubt else track)

    def _read_track(self, line: Line, split: Split, following: Line | None) -> None:
        track = Track(_trimmed(split.title), "", split.names.credits, line.duration, line.typed)
        if self._has_numeral(line, split, following):
            track = Track(_trimmed(line.text), "", (), line.duration, line.typed)
        elif split.doubt:
            track = track.doubting(split.doubt, line.typed, split.about)
        is_plain = not (line.is_numbered or track.credits or movements.is_composition(track.title))
        if line.names_side and is_plain and following and not following.names_side:
            if following.is_numbered:
                return
            self._ask("side_title", line)
        if self._read_part(track, line):
            return
        if self.has_names:
            track = self._parted(track)
        if re.fullmatch(r"\d+(?:[:.']\d\d)+\"?", track.title):
            track = track.doubting("is_duration", line.typed)
        elif not line.is_marked and self.has_names and self._may_be_performer(track, following):
            track = track.doubting("performer_as_title", line.typed)
        elif self.is_marked and not line.is_marked:
            is_odd = self.lines[3:] and not track.writers
            track = track.doubting("is_heading", line.typed) if is_odd else track
        if not track.writers:
            is_same = self.work and track.part and self.work[0].title == track.title
            inherited = self.work[0].credits if self.work and is_same else self.heading
            track = track._replace(credits=(*inherited, *track.credits))
        self.work = track, line
        self._add(track)

    def _may_be_performer(self, track: Track, following: Line | None) -> bool:
        """Amid bare titles, `At the jazz band ball` is one more."""
        is_amid_titles = self.tracks and following and not self.is_marked
        return not is_amid_titles and is_performer(track.title, self.known)

    def _has_numeral(self, line: Line, split: Split, following: Line | None) -> bool:
        """`I. Jutro: Allegretto` has a numeral where `I. Zajc: U boj` has an initial."""
        names = split.names
        if names.evidence is Evidence.WRITER or not names.credits:
            return False
        if names.credits[0].name.startswith("I. "):
            return bool(following and following.text.startswith("II"))
        follows_fourth = bool(self.tracks) and self.tracks[-1].part.startswith("IV")
        return names.credits[0].name.startswith("V. ") and follows_fourth

    def _parted(self, track: Track) -> Track:
        """A group's name looks like a title, so a mark that nothing explains is asked about."""
        work, part = movements.split_work(track.title, self.known, self.repeated)
        found = re.match(r"([^(]+?)( ?:| [-–—/]) [^\W\d_a-z]", track.title)
        parted = track._replace(title=work, part=part)
        if not found or track.doubts or (":" in found[2] and (self.has_writer or track.writers)):
            return parted
        is_named = movements.is_composition(found[1]) or is_work(found[1], self.known)
        is_explained = is_named and (part or is_numbered(track.title[found.end() - 1 :]))
        if is_explained or movements.without_numeral(part):
            return parted
        return parted.doubting("work_or_name" if part else "name_in_title", track.line, found[1])

    def _read_part(self, track: Track, line: Line) -> bool:
        """Takes a line that is a movement or a number of the work above it."""
        if not self.work and self._opens_own_work(track):
            own = Track(self.own_title, "", self.heading)
            self.work = own, Line("", "")
            self._add(own.doubting("no_work", line.typed, self.own_title))
        if not self.work:
            return False
        work, head = self.work
        above = self.tracks[-1]
        found = as_part(track, line, work, head, above.part, self.known)
        if found is Relation.NONE:
            return False
        credits = track.credits if track.writers else (*work.credits, *track.credits)
        part = track._replace(title=work.title, part=track.title, credits=credits)
        if not above.part:
            doubts = [each for each in self.tracks.pop().doubts if each.kind != "is_heading"]
            part = part._replace(doubts=(*doubts, *part.doubts))
        is_sure = found is Relation.PART
        self._add(part if is_sure else part.doubting("is_part", line.typed, work.title))
        return True

    def _opens_own_work(self, track: Track) -> bool:
        bare = movements.without_numeral(track.title)
        is_whole = bool(bare) or movements.is_composition(self.own_title)
        is_tempo = movements.is_tempo(bare or track.title)
        return bool(self.own_title) and is_tempo and is_whole and not track.credits


def _is_remark(text: str) -> bool:
    return bool(re.match(r"[℗©]|\([PC]\) ?\d", text) or words("remarks").match(fold(text)))


def _is_one_writer(names: Names, text: str) -> bool:
    is_alone = [each.name for each in names.credits] == [text]
    return is_alone and " " in text and names.evidence is Evidence.WRITER


def _trimmed(title: str) -> str:
    """Without the mark that led to what follows, and without quotes round the whole."""
    title = title.strip(" ,;:/=") or title
    quoted = re.fullmatch(r"[\"„“»«]([^\"„“”»«]+)[\"“”«»]", title)
    return quoted[1] if quoted else title


def _without_numerals(tracks: list[Track]) -> list[Track]:
    """A movement keeps its numeral only where another of the work has the same name."""
    bare = [movements.without_numeral(each.part) or each.part for each in tracks]
    counts = Counter(
        (each.title, each.credits, part) for each, part in zip(tracks, bare, strict=True)
    )
    in_romans = [each for each in tracks if not each.part and re.match(r"[IVX]+\. ", each.title)]
    result = []
    for track, part in zip(tracks, bare, strict=True):
        if counts[track.title, track.credits, part] == 1:
            track = track._replace(part=part)
        if len(in_romans) == len(tracks) > 1:
            track = track._replace(title=movements.without_numeral(track.title) or track.title)
        result.append(track)
    return result
