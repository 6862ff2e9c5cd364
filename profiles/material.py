"""What kind of thing a record describes, read from its leader and 008."""

import re
from enum import StrEnum

from profiles.record import Record


class Material(StrEnum):
    """The seven configurations of 008, named by Aleph's FMT codes."""

    BOOK = "BK"
    CONTINUING = "SE"
    MUSIC = "MU"
    MAP = "MP"
    VISUAL = "VM"
    COMPUTER_FILE = "CF"
    MIXED = "MX"


_VOLUMES = re.compile(r"(?:(?:[2-9]|\d{2,3}) )?sv\.(?! \(slobodn| u 1)")
_BY_TYPE = {
    **dict.fromkeys("cdij", Material.MUSIC),
    **dict.fromkeys("ef", Material.MAP),
    **dict.fromkeys("gkor", Material.VISUAL),
    "m": Material.COMPUTER_FILE,
    "p": Material.MIXED,
}


def material_of(record: Record) -> Material:
    kind, level = record.leader[6:7], record.leader[7:8]
    if kind in ("a", "t") and level in ("b", "i", "s"):
        return Material.CONTINUING
    return _BY_TYPE.get(kind, Material.BOOK)


def is_serial(record: Record) -> bool:
    return record.leader[6:8] == "as"


def is_series(record: Record) -> bool:
    material = material_of(record)
    if material is Material.MUSIC:
        return record.leader[7:8] == "s" and not _is_music_periodical(record)
    return material is Material.CONTINUING and record.control("008")[21:22] == "m"


def _is_music_periodical(record: Record) -> bool:
    """Music's 008 has no type of serial. NSK gives a series no 006, frequency or extent."""
    for data in record.select("006"):
        if data[:1] == "s" and data[4:5].isalpha():
            return data[4] != "m"
    return bool(record.first("310") or (record.first("300") and record.leader[17:18] != "4"))


def is_upper_level(record: Record) -> bool:
    return record.leader[19:20] == "a"


def is_lower_level(record: Record) -> bool:
    return record.leader[19:20] in ("b", "c")


def counts_volumes(record: Record) -> bool:
    """Whether the extent is of several volumes, or of a number that is still open."""
    return bool(_VOLUMES.match(record.value("300$a")))


def scopes(record: Record) -> frozenset[str]:
    """The scopes in which a table's `used:` applies to the record."""
    found = {"all"}
    # The music guide also covers bequests, which it codes as collections of mixed material.
    if material_of(record) is Material.MUSIC or record.leader[6:8] == "pc":
        found.add("music")
    if record.leader[7:8] in ("b", "i", "s"):
        found.add("continuing")
    return frozenset(found)
