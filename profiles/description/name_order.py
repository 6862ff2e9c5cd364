"""Which words of a name that has no comma are its surname."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from profiles.description import name_words as known
from profiles.description.guess import Certainty
from profiles.description.name_lists import FORENAME, listed_as
from profiles.description.name_words import is_a, is_among, is_forename, is_initial, is_surname, key
from profiles.tables import derived

# What may be in doubt. Each is the key of a question in names.yaml.
ORDER, SURNAME, CUSTOM = "which_order", "which_surname", "own_order"
_PATRONYMIC = re.compile(r"(?:[oe]vich|[oe]vitch|[oe]witsch|[oe]vna|ichna|ilich|ilyich|iljic)$")
_RUSSIAN_SURNAME = re.compile(r"(?:[oe]va?|in|ski|skij|oj|olj|ak|ok|am|ovic)$")
_PORTUGUESE = re.compile(r"(?:es|eira|silva|santos|costa|sou[sz]a|lho|eida)$")
_ARTICLES = ("le", "du", "des", "della", "degli", "dei", "delle")


class Order(NamedTuple):
    """The heading, and where it is in doubt, the others that the words could give."""

    heading: str
    doubt: str = ""
    others: tuple[str, ...] = ()
    certainty: Certainty = Certainty.DOUBTFUL


def direct_order(heading: str) -> str:
    """`Beethoven, Ludwig van` becomes `Ludwig van Beethoven`."""
    surname, _, forenames = (each.strip() for each in heading.partition(","))
    joint = "" if re.search(r"(?:^| )(?:\w{1,4}['’]|[ae]l-)$", forenames[-7:]) else " "
    return f"{forenames}{joint}{surname}".strip()


@derived
def _known() -> dict[str, str]:
    return {key(direct_order(each)): each for each in known.phrases("known", ";")}


def known_heading(text: str) -> str:
    return _known().get(key(text), "")


def split_at(words: Sequence[str], at: int) -> str:
    """The heading in which the surname starts at this word."""
    return f"{' '.join(words[at:])}, {' '.join(words[:at])}"


def surname_first(words: Sequence[str], count: int) -> str:
    return f"{' '.join(words[:count])}, {' '.join(words[count:])}"


def find_order(words: Sequence[str]) -> Order:
    """The words are in their proper case."""
    text = " ".join(words)
    if heading := known_heading(text):
        return Order(heading)
    if len(words) == 1 or all(map(is_initial, words)):
        return Order(text)
    if is_initial(words[-1]):
        count = next((at for at, word in enumerate(words) if at and _given(word)), 1)
        is_sure = not _given(words[0]) and (count == 1 or known.is_local_surname(words[1]))
        return Order(surname_first(words, count), "" if is_sure else ORDER)
    if custom := _own_order(words):
        return custom
    if count := _leading_surnames(words):
        return _from_inverted(words, count)
    return _from_direct(words)


def _from_inverted(words: Sequence[str], count: int) -> Order:
    inverted, direct = surname_first(words, count), split_at(words, len(words) - 1)
    has_forename = known.is_only_forename(words[count])
    is_sure = has_forename and (is_surname(words[0]) or known.is_seldom_surname(words[count]))
    is_sure = is_sure and all(map(is_surname, words[1:count]))
    if known.is_local_surname(words[0]) and _given(words[count]):
        return Order(inverted)
    if FORENAME in listed_as(words[0]) and not is_surname(words[0]):
        # `Idris Muhammad`: either word may be the forename.
        if is_sure or not _is_likelier_direct(words):
            return Order(inverted if is_sure else direct, ORDER, (direct if is_sure else inverted,))
        return Order(direct, ORDER, (inverted,), Certainty.ASSUMED)
    if is_sure:
        return Order(inverted)
    if has_forename or is_surname(words[0]) or len(words) > 2:
        return Order(inverted, ORDER, (direct,))
    return Order(direct, ORDER, (inverted,))


def _is_likelier_direct(words: Sequence[str]) -> bool:
    """Whether nothing but the lack of evidence speaks against the order of a title page."""
    first, last = words[0], words[-1]
    if len(words) > 2:
        is_middle = is_forename(words[-2]) and FORENAME not in listed_as(last) and not _given(last)
        return (is_initial(words[-2]) or is_middle) and not is_surname(first)
    if is_surname(first) or known.is_local_forename(last) or is_a("particles", last):
        return False
    is_forename_first = is_forename(first) or FORENAME in listed_as(first)
    if known.is_only_forename(last) or listed_as(last) == FORENAME:
        return is_forename(first) or (is_forename_first and listed_as(last) != FORENAME)
    return is_forename_first or not (is_forename(last) or listed_as(first))


def _given(word: str) -> bool:
    return is_initial(word) or is_forename(word)


def _own_order(words: Sequence[str]) -> Order | None:
    """Icelandic and East Asian names, and bynames such as `od Križa`, stay as they are."""
    text, first, last = " ".join(words), words[0], words[-1]
    if is_among("icelandic", first) or key(last).endswith("dottir") or re.search("[ðþÞ]", text):
        return Order(text, CUSTOM, (split_at(words, len(words) - 1),))
    if is_among("east_asian", first) and not any(map(_given, words[1:])) and not is_surname(last):
        return Order(text, CUSTOM, (surname_first(words, 1), split_at(words, len(words) - 1)))
    if any(key(word) in ("od", "iz", "of", "the") for word in words):
        return Order(text, CUSTOM)
    return None


def _leading_surnames(words: Sequence[str]) -> int:
    """How many words stand before the forenames, in a name that was typed surname first."""
    count = next((at for at, word in enumerate(words) if _given(word)), 0)
    if count and all(_given(word) or is_a("particles", word) for word in words[count:]):
        return count
    if not _given(words[0]) and _is_patronymic(words[-1], words[0]) and len(words) == 3:
        return 1
    is_plain = known.is_local_surname(words[0]) and not is_surname(words[-1])
    return 1 if is_plain and len(words) == 2 else 0


def _is_patronymic(word: str, surname: str) -> bool:
    if _PATRONYMIC.search(key(word)) or word.endswith(("ovič", "evič")):
        return True
    stem = re.sub("[oe]vic$", "", key(word))
    is_russian = bool(_RUSSIAN_SURNAME.search(key(surname))) and not surname.endswith("ić")
    return stem != key(word) and is_among("patronymics", stem) and is_russian


def _from_direct(words: Sequence[str]) -> Order:
    start = len(words) - 1
    # `Van de Bunt`: the capital of the first particle shows where the surname opens.
    if start > 2 and words[start - 2] == "Van" and words[start - 1] in ("de", "den", "der"):
        start -= 2
    while start > 1 and _opens_surname(words[start - 1]):
        start -= 1
    if start > 2 and words[start - 1] in ("y", "i", "e"):
        doubt = "" if all(map(_given, words[: start - 2])) else SURNAME
        return Order(split_at(words, start - 2), doubt, (split_at(words, 1),) if doubt else ())
    if start == 1 and _opens_surname(words[0]) and not is_forename(words[0]):
        return Order(" ".join(words), CUSTOM)
    if elided := re.fullmatch(r"(d['’])(\w.*)", words[start]):
        return Order(split_at([*words[:start], *elided.groups(), *words[start + 1 :]], start + 1))
    middle = [at for at in range(1, start) if not _is_given_name(words, at)]
    if middle:
        return _with_middle(words, middle[0], start)
    return _under_last(words, start)


def _under_last(words: Sequence[str], start: int) -> Order:
    """Only forenames and particles seem to stand before the surname."""
    heading = split_at(words, start)
    # `Martín` is as often the first of two Spanish surnames as a second forename.
    before = words[start - 1]
    if start > 1 and is_among("either", before) and re.search("[áéíó]", before):
        return Order(heading, SURNAME, (split_at(words, start - 1),), Certainty.ASSUMED)
    if not _given(words[0]) and len(words) > 2:
        has_particle = is_a("particles", words[1]) and not is_a("particles", words[0])
        if has_particle and not _given(words[-1]):
            return Order(heading)
    elif _given(words[0]):
        if not _may_be_turned(words):
            return Order(heading)
    elif is_surname(words[-1]) and not is_surname(words[0]):
        return Order(heading)
    certainty = Certainty.ASSUMED if _is_likelier_direct(words) else Certainty.DOUBTFUL
    return Order(heading, ORDER, (surname_first(words, 1),), certainty)


def _may_be_turned(words: Sequence[str]) -> bool:
    """`Martin Frank`: the last word is as good a forename as the first."""
    if is_a("particles", words[-1]) and words[-1].islower():
        return True
    if is_initial(words[0]) or not is_forename(words[-1]):
        return False
    return known.is_only_forename(words[-1]) or not known.is_only_forename(words[0])


def _opens_surname(word: str) -> bool:
    if word.islower():
        return word in _ARTICLES or is_a("prefixes", word)
    return (is_a("particles", word) or is_a("prefixes", word)) and not _given(word)


def _is_given_name(words: Sequence[str], at: int) -> bool:
    word = words[at]
    is_particle = word.islower() and is_a("particles", word)
    return _given(word) or is_particle or word[0] in '"„“' or _is_patronymic(word, words[-1])


def _with_middle(words: Sequence[str], middle: int, last: int) -> Order:
    """A word between the forename and the last is a further forename, or the first surname."""
    double, single, word = split_at(words, middle), split_at(words, last), words[middle]
    is_iberian = is_among("iberian", word) or key(word).endswith("ez")
    is_local = known.is_local_surname(word)
    # Without its diacritic, the ending of `Frideric` is that of `Katic`.
    is_local = is_local and (not word.endswith("ic") or known.is_local_forename(words[0]))
    if _given(words[0]) and (is_iberian or is_local) and last - middle == 1:
        # A Portuguese name files under its last word.
        if _PORTUGUESE.search(key(word)):
            return Order(double, SURNAME, (single,), Certainty.ASSUMED)
        return Order(double)
    if is_surname(words[0]):
        count = next((at for at, each in enumerate(words) if _given(each)), len(words) - 1)
        return Order(surname_first(words, count), ORDER, (double, single))
    if is_local or is_iberian or known.is_local_surname(words[-1]):
        is_plain = known.is_local_forename(words[0]) and FORENAME not in listed_as(word)
        certainty = Certainty.ASSUMED if is_plain and last - middle == 1 else Certainty.DOUBTFUL
        return Order(double, SURNAME, (single,), certainty)
    # `Geyr von Schweppenburg`
    if last - middle == 2 and words[last - 1].islower() and FORENAME not in listed_as(word):
        return Order(double, SURNAME, (single,))
    is_given = (
        FORENAME in listed_as(word)
        and _given(words[0])
        and not is_among("iberian", words[-1])
        and last - middle == 1
    )
    return Order(single, SURNAME, (double,), Certainty.ASSUMED if is_given else Certainty.DOUBTFUL)
