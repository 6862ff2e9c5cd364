"""The shape of personal, corporate and meeting names."""

import re
from collections.abc import Iterator

from profiles.description import name_words as known
from profiles.description.bodies import at_stops, has_word, is_state
from profiles.description.life_dates import take_dates
from profiles.description.name_order import find_order
from profiles.description.names import Person, read_person
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, fault, field_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_indicator, set_value

_PERSONS, _BODIES, _MEETINGS = (tuple(block + end for block in "167") for end in ("00", "10", "11"))
# `Surname, Forename I.`: nearly every heading, which needs no word list.
_WORD = r"[^\W\d_a-z][^\W\d_A-Z]+"
_USUAL = re.compile(rf"{_WORD}(?:[ -]{_WORD})?, (?:{_WORD}|\w\.)(?:[ -](?:{_WORD}|\w\.))*[.,]?")
_TIGHT_COMMA = re.compile(r",(?=[^\W\d_])")
_LONGEST = 200


def _name_in(field: Field) -> tuple[int, str]:
    found = ((at, value) for at, (code, value) in enumerate(field.subfields) if code == "a")
    index, name = next(found)
    return index, name if len(name) <= _LONGEST else ""


@field_check(*_PERSONS, having="a")
def personal_name(field: Field, facts: Facts) -> Iterator[Fault]:
    index, name = _name_in(field)
    is_usual = field.indicators[0] == "1" and _USUAL.fullmatch(name) and name.istitle()
    if is_usual or not name.strip():
        return
    if _TIGHT_COMMA.search(name):
        repair = set_value(index, _TIGHT_COMMA.sub(", ", name))
        yield fault("name-comma-space", index, repair=repair, value=quoted(name))
    if _is_in_capitals(name):
        yield fault("name-capitals", index, value=quoted(name))
    if dates := take_dates(name).dates:
        yield fault("name-dates-in-name", index, value=quoted(dates))
        return
    person = read_person(name, with_roles=False)
    titles = [*person.left_out, person.numeration, *person.additions]
    # Other catalogues keep `Jr.` or a fuller form in $a, and the guidelines do not forbid it.
    title = next((each for each in titles if _is_title(each, person)), "")
    if title and not person.doubt:
        yield fault("name-title-in-name", index, value=quoted(title))
    else:
        yield from _form_of_name(field, index, name.strip(" ,"))


def _is_in_capitals(name: str) -> bool:
    """A stage name may be so, but a surname that has a forename is not."""
    surname, comma, _ = name.strip(" ,").partition(",")
    return bool(comma) and surname.isupper() and bool(re.search(r"[^\W\d_]{3}", surname))


def _is_title(word: str, person: Person) -> bool:
    if word in person.left_out:
        return "." in word and len(word) > 2 and not person.under_forename
    is_rank = known.is_a("saints", word) or known.is_a("rulers", word)
    return bool(word) and person.under_forename and (word == person.numeration or is_rank)


def _form_of_name(field: Field, index: int, name: str) -> Iterator[Fault]:
    given, right = field.indicators[0], Person(name.rstrip(".")).indicator
    surname, _, forenames = (each.split() for each in name.rstrip(".").partition(","))
    if right == "0" and len(surname) > 1 and not field.values("bc") and given != "3":
        order = find_order(surname)
        is_evident = any(each.endswith("ić") for each in surname) and any(
            map(known.is_forename, surname)
        )
        # The indicator claims that the name opens with a surname.
        is_evident |= given == "1" and known.is_only_forename(surname[0])
        if is_evident and not order.doubt and "," in order.heading:
            yield fault("name-not-inverted", index, value=quoted(name), right=quoted(order.heading))
            return
    is_wrong = {
        "0": given == "1" and field.has("b"),
        "1": given == "0" and any(map(known.is_forename, forenames[:1])),
        "3": given in "01",
    }
    if is_wrong[right]:
        repair = set_indicator(1, right)
        yield fault(
            "name-indicator", position="ind1", repair=repair, value=quoted(name), right=right
        )


@field_check(*_BODIES, having="a")
def corporate_name(field: Field, facts: Facts) -> Iterator[Fault]:
    index, name = _name_in(field)
    first, *units = at_stops(name) if ". " in name else [name]
    if units and has_word("units", units[0]) and (is_state(first) or has_word("bodies", first)):
        yield fault("body-unit-in-name", index, value=quoted(units[0]))
    elif field.indicators[0] == "2" and field.has("b") and is_state(name):
        repair = set_indicator(1, "1")
        yield fault("body-indicator", position="ind1", repair=repair, value=quoted(name))


@field_check(*_BODIES, *_MEETINGS, having="a")
def corporate_capitals(field: Field, facts: Facts) -> Iterator[Fault]:
    """An acronym or a firm's own style is no fault, so only an ordinary word counts."""
    index, name = _name_in(field)
    is_long = name.isupper() and len(re.findall(r"[^\W\d_]{5,}", name)) > 1
    if is_long and (has_word("bodies", name) or has_word("meetings", name)):
        yield fault("name-capitals", index, value=quoted(name))
