"""How often a serial appears, said in ordinary words."""

import re
from typing import NamedTuple

from profiles import tables
from profiles.description.vocabulary import key_of, terms, words


class Said(NamedTuple):
    """`code` is 008/18, if the words give one. `wording` is empty where the usual one serves."""

    code: str
    wording: str


def read_frequency(text: str) -> Said:
    text = re.sub(r"(?i)^izlazi ", "", text).strip(" ,;:")
    key = key_of(text)
    if code := terms("numbering", "frequencies").get(key):
        return Said(code.replace("^", " "), "")
    if code := _by_weekdays(key):
        return Said(code, "")
    standard = {key_of(each): each for each in tables.table("frequencies")}
    wording = standard.get(key) or _counted(key) or (text.lower() if text.isupper() else text)
    code = tables.table("frequencies").get(wording) or terms("numbering", "counted").get(
        key_of(wording), ""
    )
    return Said(code.replace("^", " "), wording[:1].upper() + wording[1:])


def _by_weekdays(key: str) -> str:
    """`petkom` is weekly, and `utorkom i petkom` twice a week."""
    days, found = terms("numbering", "weekdays"), re.findall(r"\w+", key)
    named = {days[each] for each in found if each in days}
    rest = " ".join(
        each for each in found if each not in (*days, *words("numbering", "with_weekdays"))
    )
    if not rest:
        return {0: "", 1: "w", 2: "c", 3: "i"}.get(len(named), "d")
    if len(named) != 1:
        return ""
    if re.fullmatch(r"(?:prv|drug|trec|zadnj|posljednj)\w+ mjesecu", rest):
        return "m"
    return "e" if re.fullmatch(r"drug\w+|other", rest) else ""


def _counted(key: str) -> str:
    count, *rest = re.sub(r"^(\d+)(?=\D)", r"\1 ", key).split() or [""]
    if rest and rest[0] in words("numbering", "times"):
        del rest[0]
    number = terms("numbering", "counts").get(count)
    period = terms("numbering", "periods").get(" ".join(rest))
    if not (number and period):
        return ""
    return f"{number} {period}" if number == "jednom" else f"{number} puta {period}"
