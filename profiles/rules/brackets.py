"""Brackets and quotation marks that lack their other half. A pair may span subfields."""

import re
from collections.abc import Iterator

from profiles.record import Field
from profiles.rules.checks import Located, fault, record_check
from profiles.rules.facts import Facts
from profiles.rules.slips import holds_text

_OPENING = {")": "(", "]": "[", "}": "{"}
_SIGNS = re.compile(r'[][(){}<„"]')
_BRACKETS = re.compile(r"[][(){}]")
# A half-open interval, and a smiley.
_NO_BRACKETS = re.compile(r"\[-?\w{1,2}, ?[\w∞]{1,2}\)|\(-?[\w∞]{1,2}, ?\w{1,2}\]|[:;]-?[)(](?!\w)")
_FIRST_ITEM = re.compile(r"(?<![^\s:])[aA1Ii]\.?\) ?\S")
_ITEM = re.compile(r"(?<![^\s:])(?:\w{1,2}|[IVXivx]{3,4})\.?$")
# Each of these has other uses, so only one that opens a word and is never closed counts.
_UNCLOSED = re.compile(
    r'„(?=[^„“”"]*$)|(?<!\S)"(?=\w[^„“”"]*$)|(?<!\S)<(?=(?:[^\W\d]{2}|\d{4})[^<>]*$)'
)


@record_check()
def unpaired(facts: Facts) -> Iterator[Located]:
    signs = "".join(_SIGNS.findall("".join(facts.values)))
    if not signs.replace("()", "").replace("[]", "").replace("()", ""):
        return
    for index, field in enumerate(facts.record.fields):
        # A UDC number has a grammar of its own.
        if field.tag != "080" and holds_text(field.tag) and (found := _first_unpaired(field)):
            yield field.tag, index, fault("bracket-unpaired", found[0], value=found[1])


def _first_unpaired(field: Field) -> tuple[int, str] | None:
    texts = {
        index: value
        for index, (code, value) in enumerate(field.subfields)
        if code not in "u01" and _SIGNS.search(value)
    }
    opened: list[tuple[int, str]] = []
    for index, value in texts.items():
        text = _NO_BRACKETS.sub(" ", value)
        has_list = _FIRST_ITEM.search(text)
        for found in _BRACKETS.finditer(text):
            sign, start = found[0], found.start()
            if sign not in _OPENING:
                opened.append((index, sign))
            elif opened and opened[-1][1] == _OPENING[sign]:
                opened.pop()
            elif not (sign == ")" and has_list and _ITEM.search(text, max(0, start - 6), start)):
                return opened[-1] if opened else (index, sign)
    if opened or not texts:
        return opened[0] if opened else None
    whole = " ".join(value for code, value in field.subfields if code not in "u01")
    if unclosed := _UNCLOSED.search(whole):
        return max(i for i, value in texts.items() if unclosed[0] in value), unclosed[0]
    return None
