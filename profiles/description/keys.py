"""A key in any language, as Croatian writes it: `E flat major` is `Es-dur`."""

import re
from typing import NamedTuple

from profiles.tables import derived, table

_FLATS = {"a": "as", "e": "es", "h": "b", "b": "b"}


class Key(NamedTuple):
    """`start` and `end` include a preposition before it."""

    name: str
    start: int
    end: int


@derived
def _pattern() -> re.Pattern[str]:
    def either(*names: str) -> str:
        words = sorted((w for name in names for w in table("works")[name]), key=len, reverse=True)
        accented = {"e": "[eéè]", "z": "[zž]"}
        patterns = ("".join(accented.get(c, re.escape(c)) for c in word) for word in words if word)
        return "|".join(patterns) or "(?!)"

    return re.compile(
        rf"(?i)(?<![\w'])(?:(?:u|in|en) )?(?P<note>{either('notes')}|[a-h](?:is|es)?|as|es)"
        rf"(?:[ -]?(?:(?P<sharp>{either('sharp')})|(?P<flat>{either('flat')})))?"
        rf" ?[-–]? ?(?:(?P<major>{either('major')})|(?P<minor>{either('minor')}))(?!\w)\.?"
    )


def find_key(text: str) -> Key | None:
    """The last key that the text names with its mode."""
    found = list(_pattern().finditer(text))
    if not found:
        return None
    last = found[-1]
    mode, note = (last["major"] or last["minor"]).lower(), last["note"].lower()
    note = table("works")["notes"].get(note.replace("é", "e"), note)
    if note == "b" and (mode in table("works")["english"] or last["sharp"]):
        note = "h"
    if last["sharp"]:
        note += "is"
    elif last["flat"]:
        note = _FLATS.get(note, f"{note}es")
    name = f"{note.capitalize()}-dur" if last["major"] else f"{note}-mol"
    return Key(name, last.start(), last.end())


def read_key(text: str) -> tuple[str, bool]:
    """The key, and whether it is certain. A note alone is major if it has a capital."""
    text = text.strip(" ,;")
    found = find_key(text)
    if found and (found.start, found.end) == (0, len(text)):
        return found.name, True
    bare = re.sub(r"(?i)^(?:u|in) ", "", text.rstrip("."))
    if bare[-1:] == "m" and (found := find_key(f"{bare[:-1]} mol")) and not found.start:
        return found.name, bare != "Bm"
    found = find_key(f"{bare} {'dur' if bare[:1].isupper() else 'mol'}")
    return (found.name if found and not found.start else text), False
