"""What kind of thing a record describes, read from its leader and 008."""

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
        return record.leader[7:8] == "s"
    return material is Material.CONTINUING and record.control("008")[21:22] == "m"


def is_upper_level(record: Record) -> bool:
    return record.leader[19:20] == "a"


def is_lower_level(record: Record) -> bool:
    return record.leader[19:20] in ("b", "c")


def scopes(record: Record) -> frozenset[str]:
    """The scopes in which a table's `used:` applies to the record."""
    found = {"all"}
    # The music guide also covers bequests, which it codes as collections of mixed material.
    if material_of(record) is Material.MUSIC or record.leader[6:8] == "pc":
        found.add("music")
    if record.leader[7:8] in ("b", "i", "s"):
        found.add("continuing")
    return frozenset(found)
