"""Sorts the elements of ISBD's first area among the titles that they belong to."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

PARALLEL, SAME_AUTHOR, OTHER_AUTHOR = "parallel", "same_author", "other_author"
OPENING_MARKS = {PARALLEL: " =", SAME_AUTHOR: " ;", OTHER_AUTHOR: "."}

# The full stop between a name and the next work's title, as against that of an initial.
_NEXT_WORK = re.compile(r"(.*(?:\w{3}|[\])]))\. (\S.*)")


@dataclass
class Title:
    """A title with what belongs to it. `relation` says how a further one stands to the first."""

    relation: str = ""
    title: str = ""
    part_numbers: list[str] = field(default_factory=list)
    part_names: list[str] = field(default_factory=list)
    medium: str = ""
    subtitles: list[str] = field(default_factory=list)
    responsibility: list[str] = field(default_factory=list)


class TitleArea:
    """Whatever it cannot place stays in an element's text.

    After a subtitle, a lone parallel element may be either; `is_title` tells which.
    """

    def __init__(self, is_title: Callable[[str], bool]) -> None:
        self.current = self._named = Title()
        self.titles = [self.current]
        self._is_title = is_title
        self._in_statement = False

    def read(self, elements: Sequence[tuple[str, str]]) -> None:
        marks = [mark for mark, _ in elements]
        for index, (mark, text) in enumerate(elements):
            following = marks[index + 1 : index + 20]
            later = [each for each in following if each != " :"]
            self._read_element(mark, text, following, later[:1] == [" /"])

    def _read_element(self, mark: str, text: str, following: list[str], is_title: bool) -> None:
        if not mark:
            self.current.title = text
        elif mark == " /" or (mark == " ;" and self._in_statement):
            owner = self.current if self._named.responsibility else self._named
            self._add_statement(self.current if mark == " ;" else owner, text, is_title)
        elif mark == " :" and self._in_statement:
            self.current.responsibility[-1] += f" : {text}"
        elif mark == " :":
            self.current.subtitles.append(text)
        elif mark == " =" and self._in_statement and not is_title:
            self._add_statement(self._start(PARALLEL, ""), text, False)
        elif mark == " =" and self._is_subtitle(text, following):
            self._start(PARALLEL, "").subtitles.append(text)
        else:
            relations = {each: relation for relation, each in OPENING_MARKS.items()}
            self._start(relations.get(mark, OTHER_AUTHOR), text)

    def _is_subtitle(self, text: str, following: list[str]) -> bool:
        lone = bool(self.current.subtitles) and following[:1] != [" :"]
        return lone and not self._is_title(text)

    def _add_statement(self, owner: Title, text: str, is_title: bool) -> None:
        next_work = _NEXT_WORK.fullmatch(text) if is_title else None
        owner.responsibility.append(next_work[1] if next_work else text)
        self.current, self._in_statement = owner, True
        if next_work:
            self._start(OTHER_AUTHOR, next_work[2])

    def _start(self, relation: str, title: str) -> Title:
        self.current, self._in_statement = Title(relation, title), False
        self.titles.append(self.current)
        self._named = self.current if relation == OTHER_AUTHOR else self._named
        return self.current
