"""What a statement of responsibility says of a person."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

from profiles.description.name_words import is_a, key
from profiles.description.names import Person
from profiles.description.people import read_people

# Two spellings of a name share at least this much of their letters.
_ALIKE = 0.75
_MOST_STATEMENTS = 20


class Mention(NamedTuple):
    """`is_plain` says that the first statement has the name with no other word to it."""

    statement: str
    roles: tuple[str, ...] = ()
    is_plain: bool = False


def name_keys(name: str) -> list[str]:
    return [key(word) for word in re.findall(r"[^\W\d_]+", name)]


def statements_in(text: str) -> list[str]:
    found = re.split(r" ?; | [/=] ", re.sub(r"\[(?!et al|i dr)|(?<!al\.)(?<!dr\.)\]", "", text))
    return [each.strip() for each in found if each.strip()][:_MOST_STATEMENTS]


def stands_for(short: str, full: str) -> bool:
    """Whether each word of one name is a word or an initial of the other, in any order."""
    words, left = name_keys(short), name_keys(full)
    for word in sorted(words, key=len, reverse=True):
        found = next((each for each in left if word in (each, each[0])), None)
        if found is None:
            return False
        left.remove(found)
    return any(len(word) > 1 for word in words)


def is_respelling(old: str, new: str) -> bool:
    """Whether two headings differ as a correction does, rather than as two people's do."""
    if stands_for(old, new) or stands_for(new, old):
        return True
    first, second = name_keys(old), name_keys(new)
    if len(first) != len(second):
        return SequenceMatcher(None, "".join(first), "".join(second)).ratio() > _ALIKE
    ratios = [max(SequenceMatcher(None, a, b).ratio() for b in second) for a in first]
    return bool(ratios) and min(ratios) >= 0.5 and sum(ratios) / len(ratios) >= _ALIKE


def mention_of(person: Person, text: str) -> Mention | None:
    """None if no statement has the surname, in any of its cases."""
    surname = name_keys(person.name.partition(",")[0])
    stems = tuple(word[: max(3, len(word) - 1)] for word in surname if len(word) > 1)
    mentions = []
    for number, statement in enumerate(statements_in(text)):
        if not any(word.startswith(stems) for word in name_keys(statement)):
            continue
        named = [each for each in read_people(statement) if _is_same(each, person, statement)]
        roles = tuple(role for each in named for role in each.roles)
        mentions.append(Mention(statement, roles, bool(named) and not roles and not number))
    if not mentions:
        return None
    roles = tuple(dict.fromkeys(role for each in mentions for role in each.roles))
    return mentions[0]._replace(roles=roles)


def _is_same(named: Person, person: Person, statement: str) -> bool:
    """A statement may have more forenames than the heading, but a small word is none."""
    if stands_for(named.name, person.name):
        return True
    small = {
        key(word) for word in statement.split() if word.islower() and not is_a("particles", word)
    }
    further = set(name_keys(named.name)) - set(name_keys(person.name))
    return stands_for(person.name, named.name) and small.isdisjoint(further) and len(further) < 3
