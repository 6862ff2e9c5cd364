"""Titles, statements and notes that are not taken apart as prescribed."""

import re
from collections.abc import Iterator

from profiles.description import marks
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Located, fault, field_check, record_check
from profiles.rules.facts import Facts
from profiles.rules.mojibake import repaired_encoding
from profiles.rules.repairs import set_value

_SPACED_MARK = re.compile(r" [:=/] ")
# Joiners and marks of direction are left alone, as some scripts need them.
_INVISIBLE = re.compile("[\u00ad\u200b\u2060]")
# Spaces after a hyphen or within angle brackets keep room for what is yet to come.
_DOUBLE_SPACE = re.compile(r"(?<=[^\s<\[-]) {2,}(?=[^\s>\]-])")
_TEXT_TAGS = re.compile(r"1..|24.|25.|260|490|5[0-8].|6[0-5].|7[0-4].")


@field_check("245", having="ab")
def undivided_title(field: Field, facts: Facts) -> Iterator[Fault]:
    """Only a mark with a space on both sides, so `Naslov: riječ` can stand as one title."""
    for index, (code, value) in enumerate(field.subfields):
        if code == "c":
            return
        if code not in "ab" or not _SPACED_MARK.search(value):
            continue
        # After a full stop, $b opens another author's work, and may hold its own statement.
        if code == "b" and field.subfields[index - 1].value.endswith("."):
            continue
        signs = (":=" if code == "a" else "") + ("" if field.has("c") else "/")
        for mark, text in marks.elements(value, signs)[1:]:
            if f"{mark} {text}" in value:
                wanted = "c" if mark == " /" else "b"
                words = quoted(text.rstrip(" :=/."))
                yield fault("title-undivided", index, words=words, wanted=wanted)
                return


@field_check("245", having="b")
def parallel_title(field: Field, facts: Facts) -> Iterator[Fault]:
    """Only after the title proper is a parallel element surely a title."""
    index = [code for code, _ in field.subfields].index("b")
    if not index or not field.subfields[index - 1].value.rstrip().endswith("="):
        return
    titles = [each.strip(" .") for each in re.split(" [:;/]", field.get("b"))[0].split(" =")]
    entries = facts.all("246")
    # An entry may be worded otherwise than its title, so enough of them will do.
    if sum(entry.indicators[1:] == "1" for entry in entries) >= len(list(filter(None, titles))):
        return
    for title in titles:
        if title and not any(_is_entry_for(title, entry) for entry in entries):
            yield fault("parallel-title-entry", index, title=quoted(title))
            return


def _is_entry_for(title: str, entry: Field) -> bool:
    """Second indicator 0 is for a portion of a title, not for a whole parallel one."""
    named = entry.get("a").strip(" .").casefold()
    is_miscoded = entry.indicators[1:] == "0" and named == title.casefold()
    return bool(named) and title.casefold().endswith(named) and not is_miscoded


@record_check()
def stray_characters(facts: Facts) -> Iterator[Located]:
    text = "|".join(facts.values)
    if "  " not in text and (text.isascii() or not _INVISIBLE.search(text)):
        return
    for index, field in enumerate(facts.record.fields):
        for number, (code, value) in enumerate(
            field.subfields if _TEXT_TAGS.fullmatch(field.tag) else ()
        ):
            if code.isalpha() and code != "u" and (found := _stray(number, value)):
                yield field.tag, index, found


def _stray(number: int, value: str) -> Fault | None:
    """Text in the wrong encoding may hold a soft hyphen as half of a letter: `í` is `Ã` and one."""
    if "  " not in value and not _INVISIBLE.search(value):
        return None
    visible = value if repaired_encoding(value) else _INVISIBLE.sub("", value)
    right = _DOUBLE_SPACE.sub(" ", visible)
    if right == value or not right.strip():
        return None
    rule = "text-double-space" if visible == value else "text-invisible"
    return fault(rule, number, repair=set_value(number, right))
