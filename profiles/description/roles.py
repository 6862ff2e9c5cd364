"""Roles, by the words that a title page or a cataloguer has for them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from profiles import codes
from profiles.description.name_words import is_caseless, is_forename, key
from profiles.tables import TableError, derived, table

AUTHOR = "aut"
_WORD = re.compile(r"\w+['’](?=\w{4})|[^\s,;:()\[\]/&]+")
_LONGEST_PHRASE = 4
# No statement has more words than this before its name.
_LONGEST_OPENING = 24


class Credit(NamedTuple):
    """A text without its role words, and the relator codes that those stood for."""

    name: str
    roles: tuple[str, ...] = ()


@derived
def synonyms() -> Mapping[str, Sequence[str]]:
    """The words for each relator code, other than its labels."""
    found = {}
    for code, text in table("roles")["words"].items():
        if code not in codes.code_list("relators") or not isinstance(text, str):
            raise TableError(f"roles: words: `{code}` must be a relator code with a line of words.")
        found[code] = [word for entry in text.split(",") for word in _inflected(entry.strip())]
    return found


def _inflected(entry: str) -> Iterator[str]:
    stem, *endings = entry.split("/")
    return (stem + ending for ending in endings or [""])


def _keys(text: str) -> tuple[str, ...]:
    return tuple(key(word) for word in _WORD.findall(text))


@derived
def _phrases() -> dict[tuple[str, ...], str]:
    relators = codes.code_list("relators").values()
    labels = {_keys(label): each.code for each in relators for label in each.label}
    return labels | {_keys(word): code for code, words in synonyms().items() for word in words}


@derived
def _listed(group: str) -> frozenset[str]:
    return frozenset(_keys(table("roles")[group]))


@derived
def _before_language() -> frozenset[tuple[str, ...]]:
    return frozenset(map(_keys, table("roles")["before_language"].split(",")))


def _opening(words: Sequence[str]) -> tuple[int, tuple[str, ...]]:
    """How many of the words introduce a name, and the roles that they give."""
    keys = tuple(map(key, words[:_LONGEST_OPENING]))
    at = end = 0
    roles: list[str] = []
    has_language = False
    while at < len(keys):
        ahead = [keys[at : at + size] for size in range(_LONGEST_PHRASE, 0, -1)]
        source = next((each for each in ahead if each in _before_language()), ())
        if phrase := next((each for each in ahead if each in _phrases()), ()):
            if roles and words[at].istitle() and _is_name_too(words[at]):
                break
            roles.append(_phrases()[phrase])
            at = end = at + len(phrase)
        elif source and _is_language(keys[at + len(source) :], roles):
            at, has_language = at + len(source) + 1, True
            end = at if roles else end
        elif keys[at] in _listed("fillers") and not _is_initial(words[at], bool(roles)):
            at += 1
            end = at if roles or (has_language and keys[at - 1] == "von") else end
        else:
            break
    if "cmp" in roles and not {"tekst", "text"}.isdisjoint(keys[:end]):
        roles.append("lyr")
    if not end and _is_byline(words[:at], words[at:]):
        return at, (AUTHOR,)
    # In `predgovor napisao`, the verb makes nobody the author of the work.
    if AUTHOR in roles and not {"aui", "aft", "cwt", "lyr", "lbt", "cmp", "pht"}.isdisjoint(roles):
        joined = roles[0] == AUTHOR and not {"i", "and", "und", "et"}.isdisjoint(keys[:end])
        roles = roles if joined else [each for each in roles if each != AUTHOR]
    return end, tuple(dict.fromkeys(roles or ["trl"] * bool(end)))


def _is_byline(opening: Sequence[str], rest: Sequence[str]) -> bool:
    """`by John Smith`, but not `von Karajan Herbert`."""
    return len(rest) > 1 and key(" ".join(opening)) in _listed("bylines") and is_forename(rest[0])


def _is_initial(word: str, follows_role: bool) -> bool:
    return len(key(word)) == 1 and (word.endswith(".") or (follows_role and word.istitle()))


def _is_language(keys: Sequence[str], roles: Sequence[str]) -> bool:
    endings = ("kog", "koga", "ki", "ischen")
    return bool(keys) and ("trl" in roles or keys[0].endswith(endings)) and not is_forename(keys[0])


def _is_name_too(word: str) -> bool:
    return key(word) in _listed("also_names") or (is_forename(word) and not word.endswith("."))


def read_roles(text: str) -> tuple[str, ...]:
    """The codes for a text that consists of role words alone: `uredila i prevela`."""
    words = _WORD.findall(text)
    if len(words) == 1 and words[0] in synonyms():
        return (words[0],)
    end, roles = _opening(words)
    return roles if end == len(words) else ()


def read_credit(text: str) -> Credit:
    """Takes the role words from before a name, from after it, and from brackets."""
    roles: list[str] = []

    def take(match: re.Match[str]) -> str:
        found = read_roles(match[1])
        roles.extend(found)
        return "" if found else match[0]

    text = " ".join(re.sub(r"[(\[]([^()\[\]]{2,80})[)\]]", take, text).split())
    text, before = _without_opening(text)
    text, after = _without_closing(text)
    return Credit(text, tuple(dict.fromkeys((*before, *roles, *after))))


def _without_opening(text: str) -> Credit:
    words = list(_WORD.finditer(text))
    end, roles = _opening([each[0] for each in words])
    if not 0 < end < len(words):
        return Credit(text)
    gap, first = text[words[end - 1].end() : words[end].start()], words[0][0]
    is_set_off = ":" in gap or (first.islower() and not text.islower())
    if end == 1 and not is_set_off and (_is_name_too(first) or "," in gap):
        return Credit(text)
    return Credit(text[words[end].start() :], roles)


def _without_closing(text: str) -> Credit:
    words = list(_WORD.finditer(text))
    for at in range(max(1, len(words) - 8), len(words)):
        first, name = words[at][0], text[: words[at].start()].rstrip()
        if not (roles := read_roles(text[words[at].start() :])) or len(key(first)) == 1:
            continue
        is_marked = name.endswith((",", ":", ";", "/", " -", "–", "—"))
        is_plain = first.islower() and not is_caseless(text)
        if is_plain or (at > 1 and (is_marked or is_caseless(text)) and not _is_name_too(first)):
            return Credit(name.rstrip(" ,:;/-–—"), roles)
    return Credit(text)
