"""The parts of 008 that no table of codes can give: dates, place, language and musical form."""

import re
from datetime import date

from cataloging.unimarc import values
from cataloging.unimarc.source import UNCODED, Piece, Source
from profiles.material import Material
from profiles.record import Record, overwrite, span

_ENTERED, _DATE_1, _DATE_2 = span("00-07"), span("09-12"), span("13-16")
# The record is Unicode now, whatever these positions declare.
_CHARACTER_SETS = span("26-33")
_UNKNOWN_YEAR = "uuuu"


def common(source: Source, made: Record, data: str) -> str:
    """Fills in the positions that all materials share."""
    general = source.only("100", "a") or Piece("", "", "")
    general.take_span(_CHARACTER_SETS)
    first, second = _year(general, _DATE_1) or _UNKNOWN_YEAR, _second_date(general, data[6])
    kind = "s" if data[6] == "n" and first != _UNKNOWN_YEAR and second == _UNKNOWN_YEAR else data[6]
    dates = kind + first + ("    " if kind == "s" else second)
    data = overwrite(data, span("00-14"), _entered(general, made) + dates)
    data = overwrite(data, span("15-17"), made.value("044$a") or "xx")
    return overwrite(data, span("35-37"), made.value("041$a") or "und")


def of_material(source: Source, material: Material, data: str) -> str:
    if material is Material.CONTINUING:
        # A record that lists former titles describes the latest one.
        return overwrite(data, span("34"), "1" if source.all("520") else "0")
    if material is Material.MUSIC:
        for piece in (piece for field in source.all("128") for piece in field.all("a")):
            if form := values.composition_form(piece.text):
                piece.take()
                return overwrite(data, span("18-19"), form)
    return data


def is_date(text: str) -> bool:
    """Whether it is a real day, written as YYYYMMDD."""
    try:
        return bool(re.fullmatch("[0-9]{8}", text) and date.fromisoformat(text))
    except ValueError:
        return False


def _entered(general: Piece, made: Record) -> str:
    """008 must have a date of entry. Failing its own, the last transaction's or today's serves."""
    if is_date(general.raw[_ENTERED]):
        return general.take_span(_ENTERED)[2:]
    general.refuse_span(_ENTERED, "bad_date")
    return made.control("005")[2:8] or f"{date.today():%y%m%d}"


def _year(general: Piece, where: slice) -> str:
    """The year with `u` for each unknown digit, or an empty string."""
    text = general.raw[where].ljust(4)
    if not re.fullmatch(r"[0-9][0-9 ?.xXu#^-]{3}|uuuu", text):
        general.refuse_span(where, "bad_date")
        return ""
    general.take_span(where)
    return re.sub("[^0-9]", "u", text)


def _second_date(general: Piece, kind: str) -> str:
    if kind == "s":
        general.refuse_span(_DATE_2, "single_date")
        return "    "
    year = _year(general, _DATE_2)
    if kind == "e" and year and not general.raw[_DATE_2][2:].strip(UNCODED):
        return f"{year[:2]}  "
    return year or ("9999" if kind == "c" else _UNKNOWN_YEAR)
