"""The ways to read a subfield that a mapping can name with `read:`. No result: an unknown code."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from profiles.codes import check_keys, code_list, marc_country
from profiles.tables import TableError, derived, read_yaml

MAPPING = Path(__file__).with_name("mapping")

# Marks a record number of the old system, which would otherwise pass for one of Aleph's.
OLD_NUMBER_PREFIX = "(UNIMARC)"

_STANDARD_NUMBER = re.compile(r"(?:IS[BM]N[ :]*)?([M\d][\d -]{7,20}[\dX])", re.IGNORECASE)
_ISSN = re.compile(r"\(?(?:ISSN[ :]*)?(\d{4})[- ]?(\d{3}[\dX])[) .,;]*", re.IGNORECASE)
_INSTRUMENT = re.compile(r"([a-z]{2})(\d\d)?")


@derived
def code_tables() -> dict[str, Any]:
    data = read_yaml(MAPPING / "codes.yaml")
    check_keys(data, ("relators", "countries", "forms of 008 only"), "codes.yaml")
    for name in ("relators", "countries"):
        for unimarc, marc in data[name].items():
            if not _current(name, marc):
                raise TableError(f"codes.yaml: {name}: {unimarc}: give a current MARC 21 code.")
    return data


def _current(name: str, text: str) -> str:
    """The code, or its successor if it is obsolete."""
    code = code_list(name).get(text.lower())
    if code is None:
        return ""
    return code.successor if code.obsolete else code.code


language = partial(_current, "languages")
composition_form = partial(_current, "composition_forms")


def country(text: str) -> str:
    return code_tables()["countries"].get(text.upper()) or marc_country(text)


def _relator(text: str) -> str:
    return _current("relators", code_tables()["relators"].get(text, ""))


def _form_of_047(text: str) -> str:
    form = composition_form(text)
    return "" if form in code_tables()["forms of 008 only"].split() else form


def _instrument(text: str) -> str:
    match = _INSTRUMENT.fullmatch(text)
    return text if match and _current("instruments", match[1]) else ""


def _standard_number(text: str) -> str:
    match = _STANDARD_NUMBER.fullmatch(text)
    return re.sub("[ -]", "", match[1]).upper() if match else text


def issn(text: str) -> str:
    match = _ISSN.fullmatch(text)
    return f"{match[1]}-{match[2].upper()}" if match else text


def _qualifier(text: str) -> str:
    """Without the round brackets that a catalogue typed around it, or around it and a neighbour."""
    bare = text.rstrip(" ;:")
    inner = bare.removeprefix("(").removesuffix(")")
    if "(" not in inner and ")" not in inner:
        return inner.strip() or text
    return text


def _dates(text: str) -> str:
    """`(1790-1869)`, `<1963-    >` and `1937-....` as MARC 21 headings write them."""
    bare = _qualifier(text).strip("<> ")
    return re.sub(r"-\.{4}$", "-", bare) or text


def old_number(text: str) -> str:
    return text if text.startswith("(") else OLD_NUMBER_PREFIX + text


def _linked_title(text: str) -> str:
    return text.rstrip(", ") or text


READERS: dict[str, Callable[[str], str]] = {
    "": str,
    "composition form": _form_of_047,
    "coordinate": str.upper,
    "country": country,
    "dates": _dates,
    "instrument": _instrument,
    "issn": issn,
    "language": language,
    "linked title": _linked_title,
    "old number": old_number,
    "qualifier": _qualifier,
    "relator": _relator,
    "standard number": _standard_number,
}
