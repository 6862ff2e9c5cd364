"""When two wordings of an element count as the same. `judge` gives the reasons."""

import re

from tests.typist.text import ARTICLE, numbers, spelling, words
from tests.typist.wordings import ABBREVIATIONS

ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"]


def is_entered_as(found, wanted):
    return any(
        _capitalised(found) == _capitalised(each) for each in (wanted, ARTICLE.sub("", wanted))
    )


def _capitalised(text):
    return spelling(text[:1].upper() + text[1:])


def is_short_for(found, wanted):
    def figures(text):
        text = re.sub(r"(?<=\d)(st|nd|rd|th|d|e)\b", "", text)
        text = re.sub(r"(\d+)\. (Jahrg|Bd)", r"\2 \1", text.replace("é", "e").replace("°", "o "))
        return [str(ORDINALS.index(w) + 1) if w in ORDINALS else w for w in words(text)]

    short, long = figures(found), figures(wanted)
    return (
        len(short) == len(long)
        and all(
            one == other
            or (not one.isdigit() and other.startswith(one))
            or (one, other) == ("no", "number")
            for one, other in zip(short, long, strict=True)
        )
        and not any(word in found and word not in wanted for word in ABBREVIATIONS.values())
    )


def heading(name):
    return [spelling(part) for part in name.split(",") if spelling(part)]


def levels(texts):
    return [spelling(each) for text in texts for each in re.split(r"(?<=\w{4})\. ", text)]


def is_same_but_for_capital(found, wanted, common_words):
    return len(found) == len(wanted) and all(
        one == other
        or (one == [other[0].lower(), *other[1:]] and (one[0] in common_words or "isch" in one[0]))
        for one, other in zip(found, wanted, strict=True)
    )


def elements(texts):
    pieces = (piece for text in texts for piece in re.split(r"[:;=]\s|\s/\s|\s:", text + " "))
    return [spelling(piece) for piece in pieces if spelling(piece)]


def years(text):
    return {each[-2:] for each in numbers(re.sub(r"[A-Z][a-z]+\.? \d\d?,", "", text))}
