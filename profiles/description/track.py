"""One track of a list, and the questions that its line raises."""

from typing import NamedTuple

from profiles.description.track_credits import WRITER, Credit
from profiles.text import Message, fold, texts

_SHOWN = 80


class Doubt(NamedTuple):
    """A question about a line. Those of one `kind` about the same subject are asked once."""

    kind: str
    line: str
    about: str = ""

    @property
    def message(self) -> Message:
        line = self.line if len(self.line) <= _SHOWN else f"{self.line[:_SHOWN]}…"
        return texts(__file__, "tracks")[self.kind](line=line, name=self.about[:_SHOWN])


class Track(NamedTuple):
    """A work, or one `part` of it. The names in `credits` are as the list has them."""

    title: str
    part: str = ""
    credits: tuple[Credit, ...] = ()
    duration: str = ""
    line: str = ""
    doubts: tuple[Doubt, ...] = ()
    has_performer: bool = False

    @property
    def writers(self) -> list[str]:
        return [each.name for each in self.credits if each.role == WRITER]

    @property
    def whole_title(self) -> str:
        return f"{self.title}. {self.part}" if self.part else self.title

    @property
    def naming_line(self) -> str:
        """A movement's line does not name its work."""
        return self.line if fold(self.title) in fold(self.line) else self.title

    def doubting(self, kind: str, line: str, about: str = "") -> "Track":
        return self._replace(doubts=(*self.doubts, Doubt(kind, line, about)))
