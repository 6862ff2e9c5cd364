"""A subject heading that is typed or pasted with its subdivisions."""

import re
from typing import NamedTuple

from profiles.description import name_words as known
from profiles.description.bodies import IsPlace
from profiles.description.name_words import key
from profiles.punctuation import without_stop

# A dash between two numbers is a span of years.
_DASH = re.compile(r" ?(?:-{2,3}|—|\$[vxyz]) ?|(?<![\d.]) [-–>] | [-–>] (?![\d)])")
_PERIOD = re.compile(r"(?:do |od |oko )?\d|.*\b(?:vijek|doba|stoljeće|century)$", re.IGNORECASE)


class Subject(NamedTuple):
    """The heading, and its $x, $z, $y and $v. `unsure` are topics that may be something else."""

    heading: str
    topics: tuple[str, ...] = ()
    places: tuple[str, ...] = ()
    periods: tuple[str, ...] = ()
    forms: tuple[str, ...] = ()
    unsure: tuple[str, ...] = ()


def read_subject(text: str, is_place: IsPlace) -> Subject:
    heading, *rest = [each.strip() for each in _DASH.split(text) if each.strip(" .")] or [text]
    found: dict[str, list[str]] = {name: [] for name in Subject._fields[1:]}
    for each in map(without_stop, rest):
        term = each[:1].upper() + (
            each[1:].lower() if each.isupper() and len(each) > 4 else each[1:]
        )
        if _PERIOD.match(each):
            found["periods"].append(each)
        elif _is_listed("form_subdivisions", each):
            found["forms"].append(term)
        elif _is_listed("topic_subdivisions", each):
            found["topics"].append(term)
        elif is_place(each) or _is_listed("regions", each):
            found["places"].append(term)
        else:
            found["topics"].append(term)
            found["unsure"].append(term)
    return Subject(heading, *map(tuple, found.values()))


def _is_listed(group: str, term: str) -> bool:
    return key(term) in map(key, known.phrases(group))
