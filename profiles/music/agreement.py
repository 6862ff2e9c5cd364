"""Keeps a recording's 007 and 300 in agreement on carrier, speed, sound and size."""

from typing import NamedTuple

from profiles.description import carriers as words
from profiles.material import is_series, is_upper_level
from profiles.music.extent import described, recounted, redescribed, unit_in
from profiles.music.practice import Carrier, practice
from profiles.record import Record, control_field, overwrite
from profiles.text import fold
from profiles.wizard.derivations import with_position
from profiles.wizard.fixed import FILL

_SPEED, SOUND, _SIZE = slice(3, 4), slice(4, 5), slice(6, 7)


class Said(NamedTuple):
    """What 300 states, in the codes of 007."""

    medium: words.Medium | None = None
    speed: str = ""
    sound: str = ""
    size: str = ""


def agreed(record: Record, base: Record, carrier: str = "", sound: str | None = None) -> Record:
    """The record with the chosen `carrier` and `sound`, and with what was typed since `base`."""
    typed, old = _typed(base, record), codes_of(base)
    was, chosen = practice().carriers.get(carrier_key(old)), practice().carriers.get(carrier)
    new = _carrier_for(chosen.coded if chosen else old, typed, _said(record), bool(chosen))
    other = new if new != was else None
    coded = other.coded if other else old
    if sound is None and (other or typed.sound):
        sound = typed.sound or (other and other.sound) or old[SOUND].strip()
    if sound is not None:
        coded = overwrite(coded, SOUND, sound or FILL)
    if typed.speed and coded[1:2] == _kind_with(typed.speed) and coded[_SPEED] != "f":
        coded = overwrite(coded, _SPEED, typed.speed)
    size = _said(record).size
    outlasts = other and was and described(record, "c") != was.size
    if (typed.size or outlasts) and words.fits(coded, size):
        coded = overwrite(coded, _SIZE, size)
    return _with_unit(_worded(_with_007(record, old, coded), old, coded, typed), base, coded)


def follow_codes(before: Record, after: Record) -> Record:
    """The physical description follows an 007 that was changed among the coded data."""
    if index_of_007(before) is None or index_of_007(after) is None:
        return after
    old, new = codes_of(before), codes_of(after)
    if old == new or before.all("300") != after.all("300") or not after.first("300"):
        return after
    return _worded(after, old, new, Said())


def with_size(record: Record, size: str) -> Record:
    """Sets 300 $c, and its code if the carrier is made in that size."""
    old, code = codes_of(record), words.size_code(size)
    coded = overwrite(old, _SIZE, code) if words.fits(old, code) else old
    return redescribed(_with_007(record, old, coded), {"c": size})


def index_of_007(record: Record) -> int | None:
    found = (
        index
        for index, field in enumerate(record.fields)
        if field.tag == "007" and field.data.startswith("s")
    )
    return next(found, None)


def carrier_key(coded: str) -> str:
    return next((key for key, each in practice().carriers.items() if each.matches.match(coded)), "")


def codes_of(record: Record) -> str:
    """The record's 007, or the one that its 300 would give."""
    if (index := index_of_007(record)) is not None:
        return record.fields[index].data
    said, unit = _said(record), unit_in(described(record, "a"))
    by_unit = (each for each in practice().carriers.values() if unit in each.unit)
    carrier = _carrier_for("", said, said, False) or next(by_unit, None)
    coded = overwrite(carrier.coded if carrier else "s", SOUND, said.sound or FILL)
    return overwrite(coded, _SIZE, said.size) if words.fits(coded, said.size) else coded


def _said(record: Record) -> Said:
    extent, details, size = (described(record, code) for code in "abc")
    return Said(
        words.medium_in(extent),
        words.speed_code(details),
        words.sound_code(details),
        words.size_code(size),
    )


def _typed(base: Record, record: Record) -> Said:
    """What 300 states now and did not before."""
    was, now = _said(base), _said(record)
    unit, earlier = (fold(unit_in(described(each, "a"))) for each in (record, base))
    is_particular = now.medium and unit != earlier and now.medium.kept.search(unit)
    return Said(
        now.medium if now.medium != was.medium or is_particular else None,
        *(new if new != old else "" for old, new in zip(was[1:], now[1:], strict=True)),
    )


def _kind_with(speed: str) -> str:
    """007/01 of the carrier that runs at a speed."""
    return "d" if speed <= "e" else "t"


def _carrier_for(coded: str, typed: Said, said: Said, is_chosen: bool) -> Carrier | None:
    """The carrier of `coded`, unless the typed words name another. A chosen one keeps its sort."""
    carriers = practice().carriers
    carrier = present = carriers.get(carrier_key(coded))
    medium = typed.medium
    if medium and (not medium.coded.match(coded) or (medium.is_named and not is_chosen)):
        carrier = carriers.get(medium.carrier, carrier)
        is_small = said.size == "c" and not medium.is_named and medium.carrier == "lp"
        carrier = carriers.get("single", carrier) if is_small else carrier
    if typed.speed and not (
        carrier and carrier.coded[1] in "st" and _kind_with(typed.speed) == "t"
    ):
        alike = [each for each in carriers.values() if each.coded[1] == _kind_with(typed.speed)]
        alike = [each for each in alike if not medium or medium.coded.match(each.coded)]
        by_speed = (each for each in alike if each.coded[_SPEED] == typed.speed)
        carrier = next(by_speed, carrier if carrier in alike else next(iter(alike), carrier))
    return present if is_chosen and carrier and carrier.coded[1] != coded[1] else carrier


def _with_007(record: Record, old: str, coded: str) -> Record:
    was, now = (practice().carriers.get(carrier_key(each)) for each in (old, coded))
    if now and now != was and record.value("008/23").strip() == (was.form if was else ""):
        record = with_position(record, "008/23", now.form)
    if (index := index_of_007(record)) is not None:
        return record.replace(index, control_field("007", coded))
    has_none = is_upper_level(record) or is_series(record) or not now or coded == old
    return record if has_none else record.add(control_field("007", coded))


def _worded(record: Record, old: str, coded: str, typed: Said) -> Record:
    """300 with the words for each code that changed. What was just typed stays."""
    was, now = (practice().carriers.get(carrier_key(each)) for each in (old, coded))
    extent, details, size = (described(record, code) for code in "abc")
    said = _said(record)
    if now and now != was and not typed.medium:
        is_wrong = said.medium and not said.medium.coded.match(coded)
        earlier = [was.unit] if was else []
        if is_wrong and unit_in(extent):
            extent = extent.replace(f" {unit_in(extent)}", "", 1)
        extent = recounted(extent or "1", earlier, now.unit)
    # A description that was left without its details or size, as a part of a set is, stays so.
    if details or not any(_details(old)):
        speed, sound = (
            b if a != b else None for a, b in zip(*map(_details, (old, coded)), strict=True)
        )
        if (speed, sound) != (None, None):
            speed, sound = None if typed.speed else speed, None if typed.sound else sound
            details = words.with_details(details, speed, sound)
    follows = said.size or size == (was.size if was else "")
    if follows and not typed.size and (now != was or old[_SIZE] != coded[_SIZE]):
        usual = now.size if now and now.coded[_SIZE] == coded[_SIZE] else None
        if said.size != coded[_SIZE]:
            size = words.size_text(coded[_SIZE]) or size if usual is None else usual
    return redescribed(record, {"a": extent, "b": details, "c": size})


def _details(coded: str) -> tuple[str, str]:
    """The words for the speed and the sound. A carrier's only speed goes without saying."""
    carrier = practice().carriers.get(carrier_key(coded))
    is_usual = carrier and carrier.coded[_SPEED] == coded[_SPEED]
    speed = carrier.speed if carrier and is_usual else words.speed_text(coded[_SPEED])
    return speed, practice().sounds.get(coded[SOUND], "")


def _with_unit(record: Record, base: Record, coded: str) -> Record:
    """A typed number gets the carrier's unit, which also replaces `LP` or `disk`."""
    extent, carrier = described(record, "a"), practice().carriers.get(carrier_key(coded))
    medium, unit = words.medium_in(extent), unit_in(extent)
    if medium and medium.coded.match(coded) and not carrier:
        carrier = practice().carriers.get(medium.carrier)
    if not carrier or extent == described(base, "a"):
        return record
    if medium and unit and medium.coded.match(coded) and medium.words.fullmatch(fold(unit)):
        extent = extent.replace(f" {unit}", "", 1)
    return redescribed(record, {"a": recounted(extent, (), carrier.unit)})
