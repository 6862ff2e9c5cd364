"""A serial's earlier and later titles, generation by generation."""

from typing import NamedTuple

from profiles.linking.changes import MERGED, MERGER
from profiles.linking.ends import End
from profiles.linking.shelf import Shelf, Tie
from profiles.linking.titles import link_title
from profiles.text import Text

MOST_TITLES = 24


class Title(NamedTuple):
    """`end` is None for a serial that is not held. `origins` say how it came from earlier ones."""

    title: str
    issn: str
    years: str = ""
    end: End | None = None
    origins: tuple[tuple[Text, str], ...] = ()


class History(NamedTuple):
    generations: list[list[Title]]
    is_whole: bool


def title_history(shelf: Shelf, key: str) -> History:
    """Spreads outwards from the record, so that the nearest titles are the ones kept."""
    found: dict[str, tuple[int, Title]] = {key: (0, _held(shelf, shelf[key]))}
    waiting, is_whole = [key], True
    for current in waiting:
        for tie in _chronological(shelf, current):
            name = tie.other.key if tie.other else f"? {tie.title}"
            if name in found:
                continue
            if len(found) >= MOST_TITLES:
                is_whole = False
                break
            title = (
                _held(shelf, tie.other) if tie.other else Title(tie.title, tie.first.field.get("x"))
            )
            found[name] = (found[current][0] + _step(shelf, current, tie), title)
            if tie.other:
                waiting.append(name)
    levels = sorted({level for level, _ in found.values()})
    generations = [[title for at, title in found.values() if at == level] for level in levels]
    return History(generations if len(found) > 1 else [], is_whole)


def _chronological(shelf: Shelf, key: str) -> list[Tie]:
    return [tie for tie in shelf.ties(key) if tie.first.field.tag in ("780", "785")]


def _step(shelf: Shelf, key: str, tie: Tie) -> int:
    if tie.first.field.tag == "780":
        return -1
    if not tie.relation or tie.relation.key != MERGED:
        return 1
    if (back := shelf.answer_to(key, tie)) and back.relation:
        return int(back.relation.key == MERGER)
    merged = [each for each in shelf.ties(key) if each.link and each.relation == tie.relation]
    return int(tie.first.at == merged[-1].first.at)


def _held(shelf: Shelf, end: End) -> Title:
    record = end.record
    first, last = record.value("008/07-10").strip(), record.value("008/11-14").strip()
    years = f"{first}–{'' if last == '9999' else last}".replace("u", "?") if first else ""
    earlier: dict[Text, list[str]] = {}
    for tie in _chronological(shelf, end.key):
        if tie.relation and tie.relation.tag == "780":
            earlier.setdefault(tie.relation.label, []).append(tie.title)
    origins = tuple((label, " + ".join(titles)) for label, titles in earlier.items())
    return Title(link_title(record), record.value("022$a"), years, end, origins)
