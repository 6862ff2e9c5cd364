"""What the words of a title, a UDC number or a note say about the kind of work."""

import re
from typing import Any

from profiles.description.guess import Certainty
from profiles.description.vocabulary import folded
from profiles.tables import derived, table
from profiles.text import fold

NOT_LITERARY, LITERARY = "0", "1"

_WORD = re.compile(r"[^\W_]+")
_LITERATURE = re.compile(r"8[2-9]")
_CRITICISM = re.compile(r"\.0|\(091|\(03|\(075")
_AUXILIARY = re.compile(r"-(\d+)")


def _entry(name: str) -> Any:
    return table("genres")[name]


def _words(name: str) -> frozenset[str]:
    return folded("genres", name)


@derived
def _forms() -> dict[str, str]:
    return {word: code for code, words in _entry("forms").items() for word in fold(words).split()}


def is_also_scholarly(form: str) -> bool:
    return form in _entry("also_scholarly")


def forms_in_subtitle(text: str) -> list[str]:
    """The codes of 008/33 that a subtitle or genre term names: `pjesme i priče` has two."""
    words = _WORD.findall(fold(text))
    if _words("study").intersection(words):
        return []
    if at := next((at for at, word in enumerate(words[:3], 1) if word in _words("gatherings")), 0):
        words = words[at + (words[at : at + 1] in (["of"], ["iz"])) :]
    found = []
    for word, following in zip(words[:5], [*words[1:], ""], strict=False):
        if word in _forms() and (not following or following in _words("linking")):
            found.append(_forms()[word])
        elif word in _words("linking") and word not in _words("collective"):
            break
    return list(dict.fromkeys(found))


def forms_in_title(text: str) -> list[str]:
    """Only a title that says nothing else: `Roman o Londonu` may be about anything."""
    words = [each for each in _WORD.findall(fold(text)) if each not in _words("collective")]
    named = all(each in _forms() for each in words)
    return list(dict.fromkeys(_forms()[each] for each in words)) if named else []


def forms_gathered(title: str) -> list[str]:
    """What an anthology holds, wherever its title says so: `Antologija hrvatskoga pjesništva`."""
    words = _WORD.findall(fold(title))
    if _words("anthologies").isdisjoint(words):
        return []
    inflected = {word: code for code, text in _entry("gathered").items() for word in text.split()}
    known = _forms() | inflected
    found = list(dict.fromkeys(known[word] for word in words if word in known))
    return found or [LITERARY] * any(word.startswith(("antolog", "antholog")) for word in words)


def is_factual(subtitle: str) -> bool:
    return not _words("factual").isdisjoint(_WORD.findall(fold(subtitle)))


def form_in_udc(number: str) -> str:
    """The code of 008/33 for a UDC number, or nothing if the class leaves it open."""
    if not number[:1].isdigit() or number.startswith(tuple(_entry("udc_undecided"))):
        return ""
    if not _LITERATURE.match(number) or _CRITICISM.search(number):
        return NOT_LITERARY
    forms = _entry("udc_forms")
    for digits in _AUXILIARY.findall(number):
        if found := forms.get(digits[:2]) or forms.get(digits[0]):
            return str(found)
    return ""


def occasion(name: str, title: str) -> Certainty | None:
    """How surely a title is that of a `conference` or a `festschrift`."""
    text = fold(title[:1000])
    for key, certainty in (("evident", Certainty.EVIDENT), ("possible", Certainty.ASSUMED)):
        if any(re.search(rf"\b(?:{each})", text) for each in _entry(name)[key]):
            return certainty
    return None


def speaks_of(name: str, note: str) -> bool:
    """Whether a note mentions a `bibliography` or an `index`."""
    return bool(re.search(rf"\b(?:{_entry(name)})", fold(note)))


def level_of(body: str) -> str:
    """The code of 008/28 for a body whose name shows its level of government."""
    levels = table("materials")["official"].items()
    return next((code for code, pattern in levels if re.search(pattern, fold(body))), "")
