"""The words by which a relation names the records that it applies to."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from profiles.material import Material
from profiles.rules.facts import Facts, Kind
from profiles.tables import TableError


class Traits(NamedTuple):
    """A record's kind, with its Leader/19 and its carrier."""

    kind: Kind
    part: str
    form: str
    electronic: bool
    online: bool


_WORDS: dict[str, Callable[[Traits], bool]] = {
    "book": lambda it: it.kind.material is Material.BOOK,
    "continuing": lambda it: it.kind.material is Material.CONTINUING,
    "music": lambda it: it.kind.material is Material.MUSIC,
    "map": lambda it: it.kind.material is Material.MAP,
    "visual": lambda it: it.kind.material is Material.VISUAL,
    "computer-file": lambda it: it.kind.material is Material.COMPUTER_FILE,
    "mixed": lambda it: it.kind.material is Material.MIXED,
    "text": lambda it: it.kind.type in ("a", "t"),
    "score": lambda it: it.kind.type in ("c", "d"),
    "recording": lambda it: it.kind.type in ("i", "j"),
    "manuscript": lambda it: it.kind.type in ("d", "f", "t"),
    "music-guide": lambda it: "music" in it.kind.scopes,
    "monograph": lambda it: it.kind.level == "m",
    "serial": lambda it: it.kind.serial,
    "integrating": lambda it: it.kind.level == "i",
    "ongoing": lambda it: "continuing" in it.kind.scopes,
    "series": lambda it: it.kind.series,
    "collection": lambda it: it.kind.level == "c",
    "subunit": lambda it: it.kind.level == "d",
    "component": lambda it: it.kind.level in ("a", "b"),
    "upper-level": lambda it: it.kind.upper_level,
    "lower-level": lambda it: it.part in ("b", "c"),
    "electronic": lambda it: it.electronic,
    "online": lambda it: it.online,
    "microform": lambda it: it.form in "abc",
    "paper": lambda it: it.form in " dfr" and it.kind.type in "acdefkt" and not it.electronic,
}


def words_for(facts: Facts) -> frozenset[str]:
    part = facts.record.leader[19:20]
    return _words(facts.kind, part, facts.form, facts.electronic, facts.online)


@lru_cache(256)
def _words(kind: Kind, part: str, form: str, electronic: bool, online: bool) -> frozenset[str]:
    traits = Traits(kind, part, form, electronic, online)
    return frozenset(word for word, fits in _WORDS.items() if fits(traits))


def read_kinds(written: Any, where: str) -> tuple[frozenset[str], ...]:
    """`[book, serial online]`: a book, or a serial that is online."""
    items = written if isinstance(written, list) else [written]
    for item in items:
        if not isinstance(item, str) or not item.split() or set(item.split()) - _WORDS.keys():
            raise TableError(f"{where}: `{item}` is no kind of record. Use {', '.join(_WORDS)}.")
    return tuple(frozenset(item.split()) for item in items)
