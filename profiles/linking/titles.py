"""The titles by which one record names another."""

import re
import unicodedata
from collections.abc import Iterable

from profiles import tables
from profiles.punctuation import without_stop
from profiles.record import Field, Record

_WORD = re.compile(r"\w+")
_ISBD_MARK = re.compile(r" [/:=;] |\. ")


def bare(value: str) -> str:
    """A subfield without the mark that leads to the next one, or closes the field."""
    return without_stop(value.strip().rstrip(" /:;=,+"))


def words(title: str) -> list[str]:
    """The form in which titles are compared: case and punctuation do not count, letters do."""
    return _WORD.findall(unicodedata.normalize("NFC", title).casefold())


def key_title(record: Record) -> str:
    field = record.first("222")
    return " ".join(field.values("ab")).strip() if field else ""


def title_proper(record: Record, tag: str = "") -> str:
    """245 with its part, as the field with the tag gives it."""
    field = record.first("245")
    if not field:
        return ""
    title, *parts = title_parts(field) or field.values("kb") or [""]
    for part in parts:
        title = title.rstrip(" /:;=")
        title = f"{title}{'' if title.endswith(('.', ',')) else '.'} {part}"
    drops_article = tag in tables.table("linking")["titles"]["no_article"].split()
    return bare(_without_article(title, field) if drops_article else title)


def title_parts(field: Field) -> list[str]:
    """245 $a $n $p, without those of a parallel title.

    In `$aA =$bB.$pC =$pD` the first part follows the parallel title, and is still the title's own.
    """
    parts: list[str] = []
    is_parallel = False
    for code, value in field.subfields:
        text, mark, _ = f"{value} ".partition(" = ")
        if code in ("a", "n", "p") and not is_parallel:
            # In $a itself the sign is the title's own: a parallel title would stand in $b.
            parts.append(value.rstrip(" =") if code == "a" else text.rstrip())
        is_parallel = is_parallel or (bool(mark) and len(parts) > 1)
    return parts


def _without_article(title: str, field: Field) -> str:
    skipped = field.indicators[1:]
    rest = title[int(skipped) :] if skipped in tuple("123456789") else ""
    return rest[0].upper() + rest[1:] if rest else title


def link_title(record: Record, tag: str = "") -> str:
    """$t of a link to the record."""
    return key_title(record) or title_proper(record, tag)


def full_title(record: Record) -> str:
    """LKR $m and $n, which also carry the other title information."""
    field = record.first("245")
    return key_title(record) or (bare(" ".join(field.values("abnp"))) if field else "")


def is_title_of(title: str, record: Record) -> bool:
    """Whether a $t still names the record. Only the key title will do where there is one."""
    right = (link_title(record), link_title(record, "770"), full_title(record))
    return words(title) in map(words, right)


def is_named_in(link: Field, notes: Iterable[Field]) -> bool:
    """Whether a note has the link's title, with or without a key title's qualifier."""
    title = " ".join(words(link.get("t").partition(" (")[0]))
    return bool(title) and any(f" {title} " in f" {' '.join(words(n.get('a')))} " for n in notes)


def is_statement_of(statement: Field, series: Record) -> bool:
    """Whether a 490, transcribed from an item, speaks of the series."""
    issn = series.value("022$a").strip()
    if issn and issn == bare(statement.get("x")):
        return True
    text = statement.get("a")
    openings = [text[: mark.start()] for mark in _ISBD_MARK.finditer(text)]
    titles = [key_title(series), title_proper(series), title_proper(series, "490")]
    known = [words(each) for each in (*titles, *series.select("246$a")) if each]
    return any(words(each) in known for each in (text, *openings))
