"""Defaults of a template that the item's own description speaks against."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from profiles.description.genres import level_of, speaks_of
from profiles.description.guess import Certainty
from profiles.material import Material, material_of
from profiles.record import Record
from profiles.tables import table
from profiles.text import Text, fold, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.derivations import follow_position

_LONGEST = 400


def _text(key: str) -> Text:
    return texts(__file__, "implied")[key]


def _implied(selector: str, record: Record) -> tuple[str, str]:
    """The code, and the text that gave it if it is not the usual one."""
    entry = _entries(record)[selector]
    titles = [" ".join(record.select("245$abp")), *record.select("655$a")]
    notes = [text for tag in entry.get("notes", ()) for text in record.select(f"{tag}$ab")]
    said = [*titles, *notes]
    # A novel may be called a biography.
    if (
        selector == "008/34"
        and record.value("LDR/06") in "at"
        and record.value("008/33") in ("f", "j", "p", "d")
    ):
        said = []
    for code, words in entry["words"].items():
        for text in said:
            if re.search(rf"\b(?:{words})", fold(text[:_LONGEST])):
                return code, text.strip(" /:;.")
    return entry["usual"], ""


def _code(selector: str, record: Record) -> str:
    return _implied(selector, record)[0]


def _entries(record: Record) -> dict[str, Any]:
    return dict(table("genres")["codes"].get(material_of(record).name, {}))


def _selectors(record: Record) -> list[str]:
    is_print = record.value("007/00") == "t"
    return [each for each in _entries(record) if is_print or each[:3] != "007"]


def codes(before: Record, after: Record) -> Record:
    """The audience, a special print, a biography, an animated film and the like."""
    for selector in _selectors(after):
        after = follow_position(before, after, selector, partial(_code, selector))
    return after


def doubts(record: Record) -> Iterator[Assumption]:
    for selector in _selectors(record):
        code, words = _implied(selector, record)
        if words and record.value(selector) == code:
            yield Assumption(selector, code, _text("words")(words=words), Certainty.ASSUMED)
    if material_of(record) in (Material.BOOK, Material.CONTINUING):
        yield from _official(record)
    if material_of(record) is Material.BOOK:
        yield from _thesis(record)
        yield from _croatica(record)
        yield from _address(record)
        yield from _noted(record)
        yield from _volumes(record)
        yield from _accompanying_disc(record)


def _official(record: Record) -> Iterator[Assumption]:
    bodies = (" ".join(field.values("ab")) for field in record.all("110", "710"))
    for name in (*bodies, *record.select("260$b")) if record.value("008/28") == " " else ():
        if level := level_of(name):
            reason = _text("official")(name=name.strip(" ,:;"))
            yield Assumption("008/28", "", reason, Certainty.ASSUMED, options=(level,))
            return


def _thesis(record: Record) -> Iterator[Assumption]:
    if record.first("502") or "m" in record.value("008/24-27") or record.value("LDR/07") != "m":
        return
    for selector in ("245$b", "500$a"):
        for text in record.select(selector):
            if speaks_of("thesis", text[:_LONGEST]):
                yield Assumption(selector, text, _text("thesis"), Certainty.ASSUMED)
                return


def _croatica(record: Record) -> Iterator[Assumption]:
    about = " ".join(x for each in ("245$ab", "650$az", "651$a") for x in record.select(each))
    if not record.first("042") and speaks_of("about_croatia", about[:_LONGEST]):
        yield Assumption("042$a", "", _text("croatica"), Certainty.ASSUMED)


def _address(record: Record) -> Iterator[Assumption]:
    for field in record.all("856"):
        address = field.get("u")
        is_part = field.has("3") or speaks_of("partial_address", address[:_LONGEST])
        if address and is_part and field.indicators == "41":
            yield Assumption("856$u", address, _text("address"), Certainty.ASSUMED)


def _noted(record: Record) -> Iterator[Assumption]:
    """General notes that state what the record has another place for."""
    missing = {
        "reprint": record.value("008/06") != "r" and not record.first("534", "775"),
        "illustrated": not record.value("300$b"),
    }
    for note in record.select("500$a"):
        for name in (each for each in missing if missing[each]):
            if speaks_of(name, note[:_LONGEST]):
                yield Assumption("500$a", note, _text(name), Certainty.ASSUMED)


def _volumes(record: Record) -> Iterator[Assumption]:
    count = re.match(r"(?:[2-9]|\d{2,3}) sv\.", record.value("300$a"))
    if record.value("LDR/07") != "m" or record.value("LDR/19") != " ":
        return
    if count:
        yield Assumption("LDR/19", "", _text("volumes")(text=count[0]), options=("a",))
    elif record.value("LDR/06") in ("a", "t") and (part := record.value("245$n")):
        reason = _text("numbered_part")(text=part.rstrip(" ,.:/="))
        yield Assumption("LDR/19", "", reason, options=("a",))


def _accompanying_disc(record: Record) -> Iterator[Assumption]:
    """`1 CD` does not say what is on the disc, though its 006 does."""
    text = record.value("300$e")
    disc = re.search(r"\b(CD|DVD)\b(?!-ROM)", text)
    if disc and not re.search(r"(?i)audio|video|glazb|ROM", text):
        form = "j" if disc[1] == "CD" else "g"
        if form in record.select("006/00"):
            typed = text.removesuffix(".")
            option = typed.replace(disc[1], f"{disc[1]}-ROM")
            reason = _text(f"disc_{form}")
            yield Assumption("300$e", typed, reason, Certainty.ASSUMED, options=(option,))
