"""Several people in one text, as a statement of responsibility names them."""

import re

from profiles.description import name_words as known
from profiles.description.life_dates import take_dates
from profiles.description.name_order import known_heading
from profiles.description.name_words import is_a, is_forename, is_initial
from profiles.description.names import (
    Person,
    question,
    read_person,
    trimmed,
    without_nickname_comma,
)
from profiles.description.roles import read_credit, read_roles

_AND_OTHERS = re.compile(
    r"(?:(?:\.\.\.|…) ?)?\[?"
    r"\b(?:et al|i dr|i sur|i suradnici|i ostali|and others|u\. ?a)\b\.?\]?\.?$",
    re.IGNORECASE,
)
_LONGEST = 1000


def read_people(text: str, with_roles: bool = True) -> list[Person]:
    """At least one. A role that opens or closes a list of names belongs to all of them."""
    text = without_nickname_comma(" ".join(text.split()))
    named = _AND_OTHERS.sub("", text).strip() or text
    has_others = named != text
    if len(named) > _LONGEST:
        return [read_person(text, with_roles)]
    surname, _, forename = (each.strip() for each in named.partition(";"))
    if " " not in surname and known.is_only_forename(forename):
        named = f"{surname}, {forename}"
    people: list[Person] = []
    for statement in filter(None, map(trimmed, named.split(";"))):
        if with_roles and people and (roles := read_roles(statement)):
            people[-1] = people[-1]._replace(roles=people[-1].roles + roles)
        else:
            people += _statement(statement, with_roles)
    people = people or [read_person(text, with_roles)]
    if has_others and not people[0].doubt:
        people[0] = people[0]._replace(doubt=question("and_others"))
    return people


def _statement(text: str, with_roles: bool) -> list[Person]:
    names = [name for part in _at_conjunctions(text) for name in _at_commas(part)]
    people = [read_person(name, with_roles) for name in names]
    for at, person in enumerate(people[:-1]):
        # `Ivan i Ana Horvat` share the surname.
        following = people[at + 1].name
        if known.is_only_forename(person.name) and "," in following:
            name = f"{following.partition(',')[0]}, {person.name}"
            people[at] = person._replace(name=name, doubt=question("which_surname", value=name))
    shared: tuple[str, ...] = ()
    for at, (name, person) in enumerate(zip(names, people, strict=True)):
        if person.roles and not name.startswith(read_credit(name).name[:8]):
            shared = person.roles
        people[at] = person._replace(roles=person.roles or shared)
    is_collective = not any(each.roles for each in people[:-1]) and re.search(
        r"(?i)\b(?:ur|eds|hrsg|editors|\w+(?:ici|ice|ili|ile|eli|ele|lji|ači))\W*$", text[-30:]
    )
    return [each._replace(roles=people[-1].roles) for each in people] if is_collective else people


def _at_conjunctions(text: str) -> list[str]:
    if known_heading(text):
        return [text]
    pieces = re.split(r"( ?[/&] ?| \+ (?!\d)| (?i:i|te|and|und|et|e) )", text)
    parts = [pieces[0]]
    for joint, piece in zip(pieces[1::2], pieces[2::2], strict=True):
        before = parts[-1]
        is_inside = before.count("(") > before.count(")") or not piece[:1].isalpha()
        # `John E Smith` has an initial, and `uredio i preveo Ivan Horvat` one person.
        is_letter = len(joint.strip()) == 1 and joint.strip().isalpha()
        is_lone = " " not in before and " " not in piece
        # `Miquel i Vergés, J. M.` has a double surname.
        is_lone |= " " not in before and not is_forename(before) and bool(re.match(r"\S+,", piece))
        is_initial_ = is_letter and (is_lone or (joint.isupper() and not text.isupper()))
        if is_inside or is_initial_ or not before or read_roles(before) or read_roles(piece):
            parts[-1] += joint + piece
        else:
            parts.append(piece)
    return [trimmed(each) or each for each in parts]


def _at_commas(text: str) -> list[str]:
    """`Ivo Andrić, Miroslav Krleža` and `Andrić, Ivo, Krleža, Miroslav` are two people each."""
    groups: list[list[str]] = []
    for segment in text.split(","):
        if groups and (not _is_name(segment, text) or "(" in groups[-1][-1].rpartition(")")[2]):
            groups[-1].append(segment)
        else:
            groups.append([segment])
    whole = [_is_whole_name(each[0]) for each in groups]
    if len(groups) > 1 and all(_is_cited(each[0]) for each in groups):
        return [",".join(each) for each in groups]
    if len(groups) > 1 and (all(whole) or (len(groups) > 2 and all(map(_has_two_words, groups)))):
        return [",".join(each) for each in groups]
    if len(groups) == 2 and any(whole) and all(map(_has_two_words, groups)):
        last = groups[1][0].split()[-1]
        if (whole[0] and not _is_given(last)) or (
            known.is_local_surname(last) and _opens(groups[0])
        ):
            return [",".join(each) for each in groups]
    if len(groups) > 2 and len(groups) % 2 == 0 and all(map(_opens, groups[1::2])):
        return [",".join(a + b) for a, b in zip(groups[::2], groups[1::2], strict=True)]
    return [text]


def _bare(segment: str) -> list[str]:
    name = re.sub(r"\([^()]*\)", "", take_dates(read_credit(segment).name).rest)
    words = re.sub(r"\.(?=\w)", ". ", name).split()
    return [
        each for each in words if is_initial(each) or _is_given(each) or not is_a("left_out", each)
    ]


def _is_name(segment: str, text: str) -> bool:
    words = _bare(segment)
    if is_a("left_out", segment.replace(" ", "")) and not _is_given(segment.strip()):
        return False
    if not words or read_roles(segment) or (" ".join(words).islower() and not text.islower()):
        return False
    if len(words) > 2 and is_a("bodies", words[0]):
        return False
    # `King of Great Britain`
    if words[1:2] in (["of"], ["von"], ["de"]) and is_a("rulers", words[0]):
        return False
    groups = ("saints", "rulers", "additions", "generations")
    is_name = is_forename(words[0]) or (words[0].istitle() and known.is_among("surnames", words[0]))
    return is_name or not any(is_a(group, words[0]) for group in groups)


def _is_given(word: str) -> bool:
    return is_initial(word) or is_forename(word)


def _opens(group: list[str]) -> bool:
    return any(map(_is_given, _bare(group[0])[:1]))


def _has_two_words(group: list[str]) -> bool:
    return len(_bare(group[0])) > 1


def _is_cited(segment: str) -> bool:
    """`Horvat I.`"""
    words = _bare(segment)
    return len(words) > 1 and is_initial(words[-1]) and not _is_given(words[0])


def _is_whole_name(segment: str) -> bool:
    words = _bare(segment)
    if len(words) < 2 or is_a("particles", words[-1]):
        return False
    first, last = words[0], words[-1]
    if known.is_local_surname(first) and _is_given(last):
        return True
    return (is_initial(first) or known.is_only_forename(first)) and not _is_given(last)
