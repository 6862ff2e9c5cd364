"""Transliterates Cyrillic, which NSK does not record, as it does not use 880."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

from profiles.material import Material, material_of
from profiles.record import Field, Record, data_field
from profiles.tables import TableError, derived, table
from profiles.text import fold

CYRILLIC = re.compile("[\u0400-\u0481\u048a-\u052f]")
TRANSLITERATED = "o"

_WORD = re.compile(r"[^\W\d_]+")
_ROMAN_NUMERAL = re.compile("(?=.*[ХІIVX])[ХІСМIVXLCDM]{2,}")
_ORIGINALS = ("240", "730", "765")


@derived
def _letters(language: str) -> Mapping[str, str]:
    entry = table("cyrillic")
    letters = entry["letters"] | entry["languages"].get(language, {})
    for letter, latin in letters.items():
        if len(letter) != 1 or not isinstance(latin, str):
            raise TableError(f"cyrillic: `{letter}` must be one small letter with its Latin form.")
    return letters


def languages_that_spell(text: str) -> list[str]:
    """The languages whose alphabets have all the Cyrillic letters of a text, likeliest first."""
    entry = table("cyrillic")
    used = set(CYRILLIC.findall(text.lower())) - set(entry["shared"])
    return [language for language, own in entry["alphabets"].items() if used <= set(own)]


def is_written_in_cyrillic(language: str) -> bool:
    return language in table("cyrillic")["alphabets"]


def transliterate(text: str, language: str = "") -> str:
    """A letter that the table lacks stays as it is."""
    if not CYRILLIC.search(text):
        return text
    text = unicodedata.normalize("NFC", text)
    letters, in_capitals = _letters(language), text.isupper()

    def word(match: re.Match[str]) -> str:
        is_initial = text[match.end() : match.end() + 1] == "."
        capitals = match[0].isupper() and (len(match[0]) > 1 or (in_capitals and not is_initial))
        return _word(match[0], letters, capitals)

    return unicodedata.normalize("NFC", _WORD.sub(word, text))


def _word(word: str, letters: Mapping[str, str], in_capitals: bool) -> str:
    found, alike = CYRILLIC.findall(word), table("cyrillic")["look_alikes"]
    is_latin = len(found) * 2 < len(word) or _ROMAN_NUMERAL.fullmatch(word)
    if is_latin and all(each in alike for each in found):
        return "".join(alike.get(each, each) for each in word)
    # The hard sign that ended words in the old spellings is not transliterated.
    if len(word) > 1 and word[-1] in "ъЪ":
        word = word[:-1]
    result = []
    for letter in word:
        latin = letters.get(letter.lower(), letter)
        if letter.isupper():
            latin = latin.upper() if in_capitals else latin.capitalize()
        result.append(latin)
    return "".join(result)


def cyrillic_subfields(field: Field) -> list[int]:
    """An 880 is there to hold the original script, and an address must stay as it is."""
    if field.tag == "880":
        return []
    return [
        index
        for index, (code, value) in enumerate(field.subfields)
        if CYRILLIC.search(value) and not (code in "u01" and "://" in value)
    ]


def has_cyrillic(record: Record) -> bool:
    return any(map(cyrillic_subfields, record.fields))


def is_noted_as_cyrillic(record: Record) -> bool:
    stem = fold(table("cyrillic")["note"]).rstrip(".")
    return any(stem in fold(note) for note in record.select("546$ab"))


def transliterated(record: Record) -> Record:
    """The record in Latin letters, with 008/38, and the script note if the title was Cyrillic."""
    result = record._replace(fields=tuple(_field(field, record) for field in record.fields))
    if result == record:
        return record
    is_coded = len(record.control("008")) > 38
    if is_coded:
        result = result.with_position("008/38", TRANSLITERATED)
    if not _is_mostly_cyrillic(record.value("245$a")):
        return result
    is_serial = is_coded and material_of(record) is Material.CONTINUING
    if is_serial and _is_mostly_cyrillic(record.value("222$a") or record.value("245$a")):
        result = result.with_position("008/33", "c")
    if is_noted_as_cyrillic(result):
        return result
    return result.add(data_field("546", "  ", [("b", table("cyrillic")["note"])]))


def _is_mostly_cyrillic(text: str) -> bool:
    return len(CYRILLIC.findall(text)) * 3 > sum(map(str.isalpha, text))


def _field(field: Field, record: Record) -> Field:
    indexes = cyrillic_subfields(field)
    if not indexes:
        return field
    own, originals = [record.value("008/35-37"), *record.select("041$ad")], record.select("041$h")
    # The note that names the original must spell it as the uniform title does.
    titles = [each.get("a").rstrip(" .") for each in record.all(*_ORIGINALS)]
    is_original = field.tag in _ORIGINALS or (
        field.tag == "500" and any(title and title in field.get("a") for title in titles)
    )
    for index in indexes:
        text = field.subfields[index].value
        language = _language(text, [*originals, *own] if is_original else [*own, *originals])
        field = field.with_value(index, transliterate(text, language))
    return field


def _language(text: str, stated: Iterable[str]) -> str:
    possible = languages_that_spell(text)
    known = [each for each in stated if each in possible or not possible]
    return next(iter(known or possible), "")
