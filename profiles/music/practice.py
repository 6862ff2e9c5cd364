"""The carriers, formats and words of profiles/nsk/music.yaml, which explains the entries."""

import re
from typing import NamedTuple

from profiles.tables import derived, table
from profiles.text import Text
from profiles.wizard.declarations import Declaration

_LENGTH_OF_007 = 14


class Unit(NamedTuple):
    """A Croatian noun after 1, after 2 to 4, and after 5 or more."""

    one: str
    few: str
    many: str

    def counted(self, number: int) -> str:
        last = 0 if 11 <= number % 100 <= 14 else number % 10
        return f"{number} {self.one if last == 1 else self.few if 2 <= last <= 4 else self.many}"


class Carrier(NamedTuple):
    label: Text
    coded: str
    matches: re.Pattern[str]
    unit: Unit
    speed: str
    size: str
    sound: str
    form: str


class Practice(NamedTuple):
    carriers: dict[str, Carrier]
    sounds: dict[str, str]
    formats: dict[str, Unit]
    with_parts: str
    performers: dict[str, str]
    anonymous: list[str]
    particles: list[str]
    generic_titles: list[str]
    keys: list[str]


@derived
def practice() -> Practice:
    entry = Declaration(table("music"), "music")
    sounds, formats, performers = map(entry.mapping, ("sounds", "formats", "performers"))
    result = Practice(
        {key: _carrier(each) for key, each in entry.entries("carriers").items()},
        {code: sounds.string(code) for code in sounds.data},
        {code: _unit(formats, code) for code in formats.data},
        entry.string("with_parts"),
        {role: performers.string(role) for role in performers.data},
        entry.strings("anonymous"),
        entry.strings("particles"),
        entry.strings("generic_titles"),
        entry.strings("keys"),
    )
    entry.check_all_read()
    return result


def _carrier(entry: Declaration) -> Carrier:
    coded, matches = entry.string("coded", None).replace("^", " "), entry.pattern("matches")
    if len(coded) != _LENGTH_OF_007 or not matches.pattern or not matches.match(coded):
        raise entry.error("`coded` must be an 007 of 14 characters that `matches` recognises.")
    speed, size, sound, form = map(entry.string, ("speed", "size", "sound", "form"))
    return Carrier(
        entry.text("label"), coded, matches, _unit(entry, "unit"), speed, size, sound, form
    )


def _unit(entry: Declaration, key: str) -> Unit:
    forms = entry.strings(key)
    if len(forms) != len(Unit._fields):
        raise entry.error(f"give `{key}` in its three forms, as [ploča, ploče, ploča].")
    return Unit(*forms)
