"""A corporate body's name, and the units that are typed along with it."""

import re
from collections.abc import Callable
from typing import NamedTuple

from profiles import codes
from profiles.description import name_words as known
from profiles.description.name_words import ROMAN, is_a, is_forename, is_initial, key
from profiles.description.names import question, trimmed
from profiles.description.roles import Credit, read_credit
from profiles.punctuation import owns_stop, without_stop
from profiles.tables import derived, table
from profiles.text import Message, Text

# Says whether a name is that of a state, a county or a town.
IsPlace = Callable[[str], bool]

_ENCLOSED = re.compile(r"\([^()]*\)|\"[^\"]*\"|„[^„“”]*[“”]|»[^»«]*«")
_STOP = re.compile(r"\. ?(?=[^\W\d])")
_OTHER_MARK = re.compile(r", ?| [-–—/:>] | ?; ?")
_ADJECTIVE = re.compile(r"(?:sk|ck|[^aeiou]n|aln|arn|ovn)[aeio]$")
LONGEST = 400


class Body(NamedTuple):
    """`name` and `units` are $a and $b. `options` are other whole texts."""

    name: str
    units: tuple[str, ...] = ()
    roles: tuple[str, ...] = ()
    doubt: Message | Text | None = None
    options: tuple[str, ...] = ()


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\s,;:()\"„“”»«]+", text)


def has_word(group: str, text: str) -> bool:
    return any(is_a(group, word) for word in words_of(text))


def is_body(text: str) -> bool:
    """Whether it has a word such as `društvo`, other than as a surname: `Bank, Melissa`."""
    words = words_of(text)
    if len(words) < 2 or not has_word("bodies", text):
        return False
    given = [is_forename(word) or is_initial(word) for word in words]
    is_inverted = "," in text and any(given[1:3]) and len(words_of(text.partition(",")[0])) == 1
    return not (is_inverted or (len(words) == 2 and any(given)))


@derived
def _states() -> frozenset[str]:
    labels = (label for each in codes.code_list("countries").values() for label in each.label)
    return frozenset(map(key, (*labels, *table("names")["state_forms"])))


def is_state(name: str) -> bool:
    """Whether it is a state's or a county's name, which, unlike a town's, no other body shares."""
    return key(name) in _states() or key(name).endswith(" zupanija")


def read_body(text: str, is_place: IsPlace, with_roles: bool = True) -> Body:
    text = trimmed(text) or text
    if len(text) > LONGEST or not any(map(str.isalpha, text)):
        return Body(text)
    text, roles = without_roles(text) if with_roles else Credit(text)
    levels = [level for each in at_stops(text) for level in _at_other_marks(each, is_place)]
    cased = [recased(each, is_place) for each in levels]
    name, *units = _under_jurisdiction([each for each, _ in cased], is_place)
    body = Body(name, tuple(units), roles)
    whole = ". ".join((name, *units))
    if not units and (organ := _organ_alone(name)):
        home = table("names")["state_forms"]["RH"]
        return body._replace(
            doubt=question("whose_organ", value=name), options=(f"{home}. {organ}",)
        )
    if parted := _parted(name):
        option = ". ".join((parted, *units))
        return body._replace(doubt=question("has_unit", value=name), options=(option,))
    if _are_two(name):
        return body._replace(doubt=question("two_bodies", value=name))
    if not all(is_sure for _, is_sure in cased):
        return body._replace(doubt=question("which_capitals", value=whole))
    return body


def _parted(name: str) -> str:
    """`Sveučilište u Zagrebu Filozofski fakultet` with the full stop that it may lack."""
    words = _masked(name).split()
    for at in range(2, len(words)):
        opens = words[at].istitle() and not is_a("small_words", words[at - 1])
        is_adjective = bool(_ADJECTIVE.search(key(words[at])))
        unit = words[at + 1] if is_adjective and at + 1 < len(words) else words[at]
        if (
            opens
            and is_a("units", unit)
            and has_word("bodies", " ".join(words[:at]))
            and not _is_foreign(words)
        ):
            cut = len(" ".join(words[:at]))
            return f"{name[:cut]}.{name[cut:]}"
    return ""


def _is_foreign(words: list[str]) -> bool:
    foreign = (*known.sublist("small_words", "other"), *known.sublist("bodies", "other"))
    return any(key(word) in foreign for word in words)


def _are_two(name: str) -> bool:
    first, *others = re.split(r"; | i (?=[A-ZČĆĐŠŽ])", _masked(name))
    return bool(others) and (
        ";" in _masked(name) or all(has_word("bodies", each) for each in (first, *others))
    )


def without_roles(text: str) -> Credit:
    """A word with a capital belongs to the name: `Foto klub Split`, `Design Council`."""
    name, roles = read_credit(text)
    before, found, after = text.partition(name)
    opens = not before or ":" in before or (before[0].islower() and not text.islower())
    closes = not after or after.lstrip()[:1] in tuple("([,:-–")
    return Credit(name, roles) if found and opens and closes else Credit(text)


def _masked(text: str) -> str:
    return _ENCLOSED.sub(lambda each: "(" + "_" * (len(each[0]) - 2) + ")", text)


def at_stops(text: str) -> list[str]:
    """The levels that full stops part. That of an abbreviation or an initial parts nothing."""
    levels, start = [], 0
    for stop in _STOP.finditer(_masked(text)):
        before, after = text[start : stop.start() + 1], text[stop.end() :]
        last, following = (words_of(before[-40:]) or [""])[-1], (words_of(after[:40]) or [""])[0]
        is_short = owns_stop(before) or is_a("abbreviations", last) or is_a("prefixes", last)
        opens_unit = is_a("units", following) and following[0].isupper()
        # `HAZU. Razred` and `Zagreb d.d. Uprava`, but not `Inst. Ruđer Bošković`.
        if is_short and not (
            opens_unit and ((last.isupper() and len(last) > 2) or last.count(".") > 1)
        ):
            continue
        is_joined = not stop[0].endswith(" ") and not has_word("units", after[:40])
        if is_joined or not (after[0].isupper() or text.islower() or is_a("units", following)):
            continue
        levels.append(before if is_short and not last.isupper() else before[:-1])
        start = stop.end()
    last = text[start:]
    is_short = any(is_a("abbreviations", each) for each in words_of(last[-40:])[-1:])
    levels.append(last if is_short else without_stop(last))
    return [each.strip() for each in levels if each.strip()] or [text]


def _at_other_marks(text: str, is_place: IsPlace) -> list[str]:
    """A comma or a dash parts a unit from its body, and a seat from its body's name."""
    for mark in _OTHER_MARK.finditer(_masked(text)):
        before, after = text[: mark.start()], text[mark.end() :]
        is_new = after[:1].isupper() or text.islower()
        if not (before and is_new and (has_word("bodies", before) or is_place(before))):
            continue
        opening = " ".join(words_of(after)[:4])
        if has_word("units", before) and is_a("universities", (words_of(after) or [""])[0]):
            return [*_at_other_marks(after, is_place), before]
        if has_word("units", opening):
            return [before, *_at_other_marks(after, is_place)]
        if is_place(after) and "(" not in text and not is_place(before):
            return [f"{before} ({after})"]
    return [text]


def _under_jurisdiction(levels: list[str], is_place: IsPlace) -> list[str]:
    first, *units = levels
    for form, state in table("names")["state_forms"].items():
        if key(first) == key(form):
            return [state, *units]
        organ, rest = first[: -len(form) - 1], first[-len(form) - 1 :]
        if key(rest) == key(form) and rest[0] == " " and _is_organ(organ):
            return [state, organ, *units]
        if key(first[: len(form) + 1]) == key(form) and _is_organ(rest := first[len(form) + 1 :]):
            return [state, _sentence(rest), *units]
    words = first.split()
    for count in range(2, min(len(words), 4)):
        place, rest = " ".join(words[:count]), " ".join(words[count:])
        if is_a("jurisdiction_words", words[0]) and has_word("organs", rest) and is_place(place):
            return _under_jurisdiction([place, _sentence(rest), *units], is_place)
    return levels


def _is_organ(name: str) -> bool:
    return any(is_a("organs", word) for word in words_of(name)[:2])


def _organ_alone(name: str) -> str:
    """The unit's name, where an organ of state is given without its state."""
    words = name.split()
    if key(name) == "hrvatski sabor":
        return _sentence(words[1])
    return name if words and key(words[0]) in ("ministarstvo", "vlada", "sabor") else ""


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def recased(text: str, is_place: IsPlace) -> tuple[str, bool]:
    """A name in capitals or without any, as it is likely written, and whether that is sure."""
    words = text.split()
    is_acronym = len(words) == 1 and text.isupper() and not (is_place(text) or is_a("units", text))
    if not known.is_caseless(text) or is_acronym or not re.search(r"[^\W\d]{4}", text):
        return text, True
    if is_place(text) and len(words) < 3 and not is_a("bodies", words[-1]):
        return " ".join(map(known.capitalised, words)), True
    is_english = _is_foreign(words)
    result, is_sure = [], not is_english
    for at, word in enumerate(words):
        bare = word.strip('()"„“”,')
        is_common = any(
            is_a(group, bare) for group in ("bodies", "units", "meetings", "small_words")
        )
        is_common = is_common or bool(_ADJECTIVE.search(key(bare)))
        is_seat = word.startswith("(") or (at > 0 and key(words[at - 1]) == "u")
        is_state = key(bare) in ("hrvatske", "republike") and at >= len(words) - 2
        is_proper = is_seat or is_state or (not is_common and is_place(bare))
        if word.isupper() and len(bare) > 1 and ROMAN.fullmatch(word):
            result.append(word)
        elif (
            is_proper or (is_english and not is_a("small_words", bare)) or bare != word.rstrip(",")
        ):
            result.append(word.replace(bare, known.capitalised(bare)))
        else:
            result.append(word.lower())
        follows_for = at > 0 and key(words[at - 1]) in ("za", "i", "ministarstvo")
        is_sure = is_sure and (is_common or is_proper or follows_for)
    return _sentence(" ".join(result)), is_sure
