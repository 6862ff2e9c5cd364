"""A person's name, however it is typed, as the parts of a heading."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from profiles.description import name_words as known
from profiles.description.guess import Certainty
from profiles.description.life_dates import take_dates
from profiles.description.name_order import (
    CUSTOM,
    SURNAME,
    Order,
    direct_order,
    find_order,
    known_heading,
)
from profiles.description.name_spelling import ROMANISED, with_spelling_listed
from profiles.description.name_titles import Titles, take_titles
from profiles.description.name_words import ROMAN, is_a, is_forename, is_initial, key
from profiles.description.roles import Credit, read_credit
from profiles.punctuation import without_stop
from profiles.record import Field
from profiles.text import Message, Text, texts

FAMILY = "obitelj"
_MOST_WORDS, _LONGEST = 14, 250
_BRACKETED = re.compile(r"\(([^()]*)\)")
_NICKNAME = re.compile(r' ["„“][^\W\d]+(?: [^\W\d]+)?,?["“”]')
# The Arabic and Hebrew articles, and the words for a son or daughter.
_SMALL_WITHIN = re.compile(r"(?:[AE]l|Ha)-\w|(?:Ibn|Bint)$")
_DUTCH = ("van", "van der", "den", "ten", "ter")
_NOT_IN_NAMES = re.compile(r"[\d$|@#=<>{}\[\]()/\\;:?*_\"„“”]")


class Person(NamedTuple):
    """`name`, `numeration`, `additions` and `dates` are $a, $b, $c and $d, without their marks.

    `left_out` are the titles that a heading does not take. `options` are other values of `name`.
    """

    name: str
    numeration: str = ""
    additions: tuple[str, ...] = ()
    dates: str = ""
    roles: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    doubt: Message | Text | None = None
    options: tuple[str, ...] = ()
    certainty: Certainty = Certainty.DOUBTFUL

    @property
    def is_family(self) -> bool:
        _, comma, last = self.name.rpartition(",")
        return bool(comma) and is_a("families", last)

    @property
    def under_forename(self) -> bool:
        return "," not in self.name

    @property
    def indicator(self) -> str:
        return "3" if self.is_family else "0" if self.under_forename else "1"

    @property
    def direct(self) -> str:
        """As a title page has it: `Johann Strauss ml.`, `Ivan Pavao II.`, `sv. Augustin`."""
        saint = [each for each in self.additions if is_a("saints", each) and self.under_forename]
        after = [
            each
            for each in self.additions
            if (is_a("generations", each) or ROMAN.fullmatch(each)) and each not in saint
        ]
        return " ".join(filter(None, (*saint, direct_order(self.name), self.numeration, *after)))


def person_of(field: Field) -> Person:
    """The name in a 100, 600 or 700, as it stands."""
    parts: dict[str, list[str]] = {code: [] for code in "abcd"}
    for code, value in field.subfields:
        if code == "t":
            break
        if code in parts:
            parts[code].append(without_stop(value.strip(" ,")))
    name, numeration, dates = ("".join(parts[code][:1]) for code in "abd")
    return Person(name, numeration, tuple(parts["c"]), re.sub(r"(?<=\d{4})\.$", "", dates))


def question(name: str, /, **values: object) -> Message:
    return texts(__file__, "names")[name](**values)


def read_person(text: str, with_roles: bool = True) -> Person:
    """One person. Without `with_roles`, a word such as `skladatelj` is an addition to the name."""
    text = trimmed(text)
    if heading := known_heading(text):
        return Person(heading)
    if key(text).replace(".", "") in map(key, known.phrases("no_names")):
        return Person(text, doubt=question("no_name", value=text))
    if len(text) > _LONGEST or not any(map(str.isalpha, text)):
        return Person(text, doubt=question("not_a_name", value=text[:80]))
    rest, roles = read_credit(text) if with_roles else Credit(text)
    rest, dates, is_unlikely = take_dates(rest)
    if with_roles and dates:
        rest, more = read_credit(rest)
        roles += more
    remarks = [each.strip() for each in _BRACKETED.findall(rest) if each.strip()]
    person = _read_name(trimmed(_BRACKETED.sub(" ", rest)))
    if not person.name:
        return Person(text, doubt=question("not_a_name", value=text))
    # Any other doubt comes before one that would only be listed.
    doubt = person.doubt if person.certainty is Certainty.DOUBTFUL else None
    if (
        _NOT_IN_NAMES.search(_NICKNAME.sub("", person.name))
        or len(person.name.split()) > _MOST_WORDS
    ):
        person = Person(rest, doubt=question("not_a_name", value=rest))
        return person._replace(dates=dates, roles=roles)
    if is_unlikely:
        doubt = doubt or question("unlikely_dates", value=dates)
    for remark in remarks:
        if is_a("families", remark) and person.under_forename:
            person = person._replace(name=f"{person.name}, {FAMILY}")
            continue
        person = person._replace(additions=(*person.additions, remark))
        if not (remark.islower() or is_a("generations", remark)):
            doubt = doubt or question("is_addition", value=remark)
    if doubt and doubt != person.doubt:
        person = person._replace(doubt=doubt, certainty=Certainty.DOUBTFUL)
    return person._replace(dates=dates, roles=roles)


def trimmed(text: str) -> str:
    """Without the marks that were pasted along with a name, and with single spaces."""
    text = " ".join(text.split()).lstrip(" ,.;:/=-–—•").rstrip(" ,;:/=")
    for pair in ("[]", "()", '""', "„“", "“”", "»«"):
        inner = text.rstrip(".")[1:-1]
        if text.startswith(pair[0]) and text.rstrip(".").endswith(pair[1]) and pair[0] not in inner:
            text = inner.strip()
    return re.sub(r" (?=[.,])|(?<!\.)\.(?=\.$)", "", text)


def without_nickname_comma(text: str) -> str:
    """English print puts the comma inside the quotes: `Nat "King," Cole`."""
    return _NICKNAME.sub(lambda found: found[0].replace(",", ""), text)


def _words(segment: str) -> list[str]:
    spaced = re.sub(r"(?<=\w\.)(?=[^\W\d])", " ", re.sub(r"(?<=\w) ?[-–] ?(?=\w)", "-", segment))
    return spaced.split()


def _read_name(text: str) -> Person:
    text = without_nickname_comma(text)
    segments = [words for each in text.split(",") if (words := _words(each))]
    if not segments:
        return Person("")
    if family := _family(segments):
        return Person(family)
    segments, titles = take_titles(segments, known.is_caseless(text))
    if not segments:
        return Person("")
    segments = [[_without_inner_stop(word) for word in words] for words in segments]
    segments[-1][-1] = _without_stray_stop(segments[-1][-1])
    additions, doubt = list(titles.additions), None
    if len(segments) == 1 or titles.numeration or _is_complete(segments):
        order, further = _order(segments[0], titles, text), segments[1:]
    else:
        order, further = _inverted(segments[0], segments[1], text), segments[2:]
    for words in further:
        additions.append(" ".join(words))
        if not (words[0].islower() or titles.numeration) or text.islower():
            doubt = question("is_addition", value=additions[-1])
    if titles.may_be_initial:
        doubt = question("numeral_or_initial", value=titles.numeration)
    order, certainty = with_spelling_listed(order, text), Certainty.DOUBTFUL
    if order.doubt and not (doubt and order.certainty is Certainty.ASSUMED):
        doubt, certainty = question(order.doubt, value=order.heading), order.certainty
    return Person(
        order.heading,
        titles.numeration,
        tuple(additions),
        left_out=titles.left_out,
        doubt=doubt,
        options=order.others,
        certainty=certainty,
    )


def _is_complete(segments: Sequence[Sequence[str]]) -> bool:
    """In `Ivo Car, Sveučilište u Zagrebu`, no forename follows the comma."""
    first, second = segments[:2]
    has_forename = is_initial(second[0]) or any(map(is_forename, second))
    is_direct = known.is_only_forename(first[0]) and known.is_surname(first[-1])
    return is_direct and not has_forename


def _without_inner_stop(word: str) -> str:
    bare = word.rstrip(".")
    return bare if len(bare) > 3 and known.is_local_surname(bare) else word


def _family(segments: Sequence[Sequence[str]]) -> str:
    words = [word for each in segments for word in each]
    rest = [word for word in words if not is_a("families", word)]
    is_marked = is_a("families", words[0]) or is_a("families", words[-1])
    if not (rest and is_marked) or "Rod" in words:
        return ""
    return f"{' '.join(_cased(rest, ' '.join(rest)))}, {FAMILY}"


def _without_stray_stop(word: str) -> str:
    bare = word.rstrip(".")
    is_whole = len(bare) > 2 and (is_forename(bare) or known.is_surname(bare) or len(bare) > 4)
    return bare if is_whole and not is_a("particles", word) else without_stop(word)


def _cased(words: Sequence[str], text: str) -> list[str]:
    """Only a word in capitals or with none is changed, so `McEwan` and `DeLillo` stay."""
    result: list[str] = []
    for at, word in enumerate(words):
        is_small = is_a("particles", word) or (0 < at < len(words) - 1 and _is_joint(word, text))
        # `VAN MORRISON` has a forename, and `VAN DYKE PARKS` may have.
        is_small &= not (text.isupper() and not at and key(word) == "van" and "," not in text)
        if is_small and len(words) > 1:
            is_inner = at > 0 and words[at - 1].isupper() and not is_initial(words[at - 1])
            is_lowered = text.isupper() or (is_inner and word.isupper())
            result.append(word.lower() if is_lowered else _particle(word, result))
        elif is_initial(word) or is_initial(word.title()):
            result.append(word.title() + ("" if word.endswith(".") else "."))
        elif _are_initials(word, text):
            result += [f"{letter}." for letter in word]
        elif _lacks_case(word, text):
            cased = known.capitalised(word)
            result.append(
                cased[0].lower() + cased[1:] if at and _SMALL_WITHIN.match(cased) else cased
            )
        else:
            result.append(word)
    return result


def _particle(word: str, before: Sequence[str]) -> str:
    """In capitals it opens the surname: `Cor VAN DER BURG`."""
    if not word.isupper() or len(word) == 1:
        return word
    return word.lower() if before and is_a("particles", before[-1]) else word.capitalize()


def _lacks_case(word: str, text: str) -> bool:
    if word.islower():
        return text.islower() or not re.match(
            r"\w{1,4}['’]|[ae]l-|ha-|(?:bin|bint|ibn|ben|bat|wuld|ould)$", word
        )
    return word.isupper() and not ROMAN.fullmatch(word)


def _is_joint(word: str, text: str) -> bool:
    return word in ("y", "e", "i") or (
        word.lower() in ("y", "od", "iz", "of", "the") and word != word.title()
    )


def _are_initials(word: str, text: str) -> bool:
    """`JRR Tolkien`. A name in capitals has a vowel."""
    is_short = word.isupper() and word.isalpha() and len(word) <= 3 and " " in text
    return is_short and not re.search("[aeiouy]", key(word)) and not known.is_surname(word)


def _order(typed: Sequence[str], titles: Titles, text: str) -> Order:
    words = _cased(typed, text)
    whole = " ".join(words)
    if titles.numeration or (titles.by_forename and all(map(is_forename, words))):
        return Order(whole)
    if titles.by_forename and len(words) > 1 and not known_heading(whole):
        # A saint of recent times has a surname, an earlier one a byname.
        inverted = find_order(words).heading
        if not known.is_local_surname(words[-1]) or key(whole).endswith(("ski", "ska")):
            return Order(whole, CUSTOM, (inverted,) if inverted != whole else ())
        return Order(inverted)
    is_named = any(is_forename(word) or is_initial(word) for word in words)
    is_phrase = typed[-1].islower() and not text.islower()
    is_acronym = len(typed) == 1 and text.isupper() and len(text) < 5
    if (is_phrase or is_acronym) and not (is_named or known.is_among("surnames", words[-1])):
        return Order(" ".join(typed), "not_a_name", (find_order(words).heading,))
    # `ANDRIĆ Ivo` and `Ivo ANDRIĆ` mark the surname.
    marked = [
        word.isupper() and (word == "ST." or (word[1:] and "." not in word)) for word in typed
    ]
    has_others = any(word.istitle() and not is_initial(word) for word in typed)
    if any(marked) and has_others and len(words) == len(typed):
        surname = [word for word, is_marked in zip(words, marked, strict=True) if is_marked]
        rest = [word for word, is_marked in zip(words, marked, strict=True) if not is_marked]
        if not all(map(known.is_only_forename, surname)):
            return Order(f"{' '.join(surname)}, {' '.join(rest)}")
    order = find_order(words)
    heading = order.heading
    # Without capitals, `de Sica` cannot be told from `de Balzac`.
    unsure = (
        re.fullmatch(r"(.+), (.+) (d[aei]|del|l[ae]|van|van der|den|te[nr])", heading)
        if known.is_caseless(text)
        else None
    )
    if unsure and not order.doubt and not known_heading(" ".join(words)):
        other = f"{unsure[3].title()} {unsure[1]}, {unsure[2]}"
        certainty = Certainty.ASSUMED if unsure[3] in _DUTCH else Certainty.DOUBTFUL
        return Order(heading, SURNAME, (other,), certainty)
    return order


def _inverted(first: Sequence[str], second: Sequence[str], text: str) -> Order:
    surname, forenames = _cased(first, text), _cased(second, text)
    if known.is_caseless(text):
        surname[0] = known.capitalised(surname[0])
        forenames[0] = known.capitalised(forenames[0])
    heading = f"{' '.join(surname)}, {' '.join(forenames)}"
    is_turned = all(map(known.is_only_forename, surname)) and known.is_surname(forenames[-1])
    if is_turned and not any(map(is_forename, forenames)):
        return Order(heading, "which_order", (f"{' '.join(forenames)}, {' '.join(surname)}",))
    full = [[w for w in each if not is_a("particles", w)] for each in (surname, forenames)]
    opens_given = [is_forename(each[0]) or is_initial(each[0]) for each in (surname, forenames)]
    is_pair = min(map(len, full)) > 1 and not ROMANISED.search(heading)
    is_pair &= not (is_initial(surname[-1]) and opens_given[1])
    if is_pair and (opens_given[0] or not opens_given[1]):
        return Order(heading, "two_people")
    # In `Josquin, des Prez` a byname follows the comma, and no forename.
    has_byname = is_a("particles", second[0]) and not second[0].istitle() and bool(full[1])
    if has_byname and not is_initial(second[0]):
        direct = " ".join([*surname, second[0].lower(), *forenames[1:]])
        return Order(heading, "which_order", (direct,))
    if second[0].islower() and not text.islower() and not is_forename(second[0]):
        is_particle = is_a("particles", second[0]) or is_initial(second[0])
        return Order(heading, "" if is_particle else "which_order")
    # `Apollonius, Rhodius` is a name and its byname.
    if re.fullmatch(r"\w+[ue]s, \w+us", heading) and not is_forename(forenames[0]):
        return Order(heading, CUSTOM, (heading.replace(",", ""),), Certainty.ASSUMED)
    if is_a("left_out", forenames[0]) and len(surname) > 1 and is_forename(surname[0]):
        return Order(heading, "which_order", (find_order(surname).heading,))
    return Order(heading)
