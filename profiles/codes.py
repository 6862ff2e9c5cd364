"""The MARC code lists, and how any table writes a set of codes.

    codes:
      hrv: Croatian | hrvatski     # the label in English and in Croatian; ^ in a code is a blank
      scr: Croatian | hrvatski
    obsolete:
      scr: hrv                     # the successor, or nothing if there is no single one
    used:
      mul: none                    # none, all, music or continuing; a code not named here is used

Each list is a table of its own, so it is read only when it is asked for.
"""

import re
from collections.abc import Collection, Mapping
from typing import Any

from profiles.specs import NOWHERE, Code, Usage
from profiles.tables import TableError, derived, table
from profiles.text import Text

# For each list: the form of its codes, and how to say it.
_FORMS = {
    "languages": ("[a-z]{3}", "three small letters"),
    "countries": ("[a-z]{2,3}", "two or three small letters"),
    "areas": ("[a-z][a-z-]{6}", "seven small letters and hyphens, such as e-ci---"),
    "relators": ("[a-z]{3}", "three small letters"),
    "composition_forms": ("[a-z]{2}", "two small letters"),
    "instruments": ("[a-z]{2}", "two small letters"),
}
CODE_LISTS = tuple(_FORMS)
CODE_SECTIONS = ("codes", "obsolete", "used")

_ISO_SECTIONS = ("iso", "from_iso")
_SCOPES = ("all", "music", "continuing")


@derived
def code_list(name: str) -> Mapping[str, Code]:
    """The codes of one of `CODE_LISTS`, the obsolete ones included."""
    if name not in _FORMS:
        raise TableError(f"There is no code list `{name}`. Name one of {', '.join(CODE_LISTS)}.")
    entry = table(name)
    check_keys(entry, CODE_SECTIONS + (_ISO_SECTIONS if name == "countries" else ()), name)
    codes = read_codes(entry, name)
    pattern, in_words = _FORMS[name]
    fits = re.compile(pattern).fullmatch
    for code in codes:
        if not fits(code):
            raise TableError(f"{name}: codes: {code}: write the code as {in_words}.")
    return codes


def marc_country(iso: str) -> str:
    """The MARC code for a two-letter ISO 3166 code in either case, or an empty string.

    The code is obsolete only for a country that no longer exists.
    """
    return _country_correspondence()[1].get(iso.strip().upper(), "")


def iso_country(marc: str) -> str:
    """The ISO 3166 code, in capitals, of the country a MARC code lies in, or an empty string."""
    return _country_correspondence()[0].get(marc.strip(), "")


@derived
def _country_correspondence() -> tuple[dict[str, str], dict[str, str]]:
    countries = code_list("countries")
    to_iso, exceptions = (_section(table("countries"), key, "countries") for key in _ISO_SECTIONS)
    for marc, iso in (*to_iso.items(), *((marc, iso) for iso, marc in exceptions.items())):
        if marc not in countries or not re.fullmatch("[A-Z]{2}", iso):
            raise TableError(
                f"countries: `{marc}` and `{iso}` cannot correspond. Under `iso` and `from_iso`, "
                "pair a code listed under `codes` with an ISO code of two capitals."
            )
    # Current codes come last, and so win over obsolete ones of the same country.
    pairs = sorted(to_iso.items(), key=lambda pair: not countries[pair[0]].obsolete)
    return to_iso, {iso: marc for marc, iso in pairs} | exceptions


def read_codes(
    entry: Mapping[str, Any], where: str, inherited: Mapping[str, Code] | None = None
) -> dict[str, Code]:
    """The inherited codes and an entry's own, with the status that the entry gives them."""
    codes = dict(inherited or {})
    for key, label in _section(entry, "codes", where).items():
        code, text = with_blanks(key), read_label(label, f"{where}: codes: {key}")
        codes[code] = codes[code]._replace(label=text) if code in codes else Code(code, text)

    def listed(key: str, section: str) -> Code:
        if with_blanks(key) not in codes:
            raise TableError(f"{where}: {section}: `{key}` is unknown. Add it under `codes` first.")
        return codes[with_blanks(key)]

    for key, successor in _section(entry, "obsolete", where).items():
        old = listed(key, "obsolete")
        new = listed(successor, "obsolete").code if successor else ""
        if new == old.code:
            raise TableError(f"{where}: obsolete: {key}: name another code as the successor.")
        codes[old.code] = old._replace(obsolete=True, successor=new)
    for key, usage in _section(entry, "used", where).items():
        found = listed(key, "used")
        codes[found.code] = found._replace(usage=read_usage(usage, f"{where}: used: {key}"))
    return codes


def read_usage(value: str, where: str) -> Usage:
    words = value.replace(",", " ").split()
    if words == ["none"]:
        return NOWHERE
    if not words or not set(words) <= set(_SCOPES):
        raise TableError(f"{where}: write none, or any of {', '.join(_SCOPES)}.")
    return frozenset(words)


def read_label(label: Any, where: str) -> Text:
    english, _, croatian = label.partition(" | ") if isinstance(label, str) else ("", "", "")
    if not (english and croatian):
        raise TableError(f"{where}: write the label in both languages, as `English | hrvatski`.")
    return Text(english.strip(), croatian.strip())


def with_blanks(value: str) -> str:
    return value.replace("^", " ")


def check_keys(entry: Any, allowed: Collection[str], where: str) -> None:
    if not isinstance(entry, dict):
        raise TableError(f"{where}: give `name: value` pairs, from {', '.join(allowed)}.")
    for key in entry:
        if key not in allowed:
            raise TableError(f"{where}: `{key}` is unknown. Use one of {', '.join(allowed)}.")


def _section(entry: Mapping[str, Any], name: str, where: str) -> dict[str, str]:
    section = entry.get(name, {})
    if not isinstance(section, dict):
        raise TableError(f"{where}: {name}: give one `code: value` pair on each line.")
    for key, value in section.items():
        if not isinstance(value, str):
            form = "`English | hrvatski`" if name == "codes" else "plain text"
            raise TableError(f"{where}: {name}: {key}: write the value as {form}.")
    return section
