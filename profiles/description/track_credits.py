"""The names in a line of a track list, and how surely they are names."""

import re
from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

from profiles.description import name_words, works
from profiles.description.name_order import known_heading
from profiles.description.track_lines import words
from profiles.description.vocabulary import any_of, entries
from profiles.tables import derived, table
from profiles.text import fold

LYRICIST, ARRANGER, PERFORMER = "lyr", "arr", "prf"
# The role of whoever wrote the work, which depends on the kind of record.
WRITER = "cmp"
_LONGEST_NAME = 5
_DATES = re.compile(
    r"(?:,? ?[(\[]|,? )(?:[*†]|(?:r|b|c|ca|oko|rođ)\.? )? ?\d{4}\??\.?"
    r"(?: ?[-–—] ?(?:†? ?\d{4}\.?)?)?[)\]]?\.?$"
)
_GENERATION = re.compile(
    r"(?i),? \(?(?:ml|st|jr|sr|jun|sen|mlađi|stariji|sin|otac|sohn|vater|II?)\.?\)?$"
)
_BETWEEN_PEOPLE = re.compile(r" ?[/&+;] ?|,? (?:i|and|und|et) ")
_BETWEEN_ROLES = re.compile(r" [-–—] ?| ?[–—] ?|- |(?<=\w\w)-(?=\w{1,2}\.)")


class Evidence(IntEnum):
    NONE = 0
    # Words with capitals, as many titles are too.
    SHAPE = 1
    # A forename and a surname, or initials: a person, though perhaps one whom a song is named for.
    PERSON = 2
    # A composer by the record or by repute, or a name with its dates.
    WRITER = 3


class Credit(NamedTuple):
    name: str
    role: str = WRITER


class Names(NamedTuple):
    """`is_ambiguous` says that the marks between the names do not settle who did what."""

    credits: tuple[Credit, ...] = ()
    evidence: Evidence = Evidence.NONE
    is_ambiguous: bool = False


# What the record says a text is: WRITER, PERFORMER, another role, or WORK for the item's own title.
Known = Callable[[str], str]
WORK = "work"


@derived
def _composers() -> frozenset[str]:
    return frozenset(entries("tracks", "composers"))


@derived
def _labels() -> dict[str, re.Pattern[str]]:
    return {role: any_of(each) for role, each in table("tracks")["credits"].items()}


def is_anonymous(name: str) -> bool:
    return fold(name).strip(". ") in table("music")["anonymous"]


def is_work(text: str, known: Known) -> bool:
    return known(text) == WORK or bool(words("works").fullmatch(fold(text)))


def looks_like_name(text: str) -> bool:
    found = [word for word in text.split() if word not in table("music")["particles"]]
    capitalised = all(word[0].isupper() for word in found)
    return 0 < len(found) <= _LONGEST_NAME and capitalised and not re.search(r"[\d(&]", text)


def without_dates(name: str) -> str:
    return _DATES.sub("", name)


def _evidence(text: str, known: Known) -> Evidence:
    dated = without_dates(text)
    name = _GENERATION.sub("", dated)
    role = known(dated)
    if is_anonymous(name) or role == WRITER:
        return Evidence.WRITER
    if role and role != WORK:
        return Evidence.PERSON
    parts = [each for each in re.split(r"[ ,]+|(?<=\.)", name) if each]
    own = [each for each in parts if not name_words.is_a("particles", each)]
    is_shaped = name.islower() or all(each[0].isupper() or each[:2] in ("d'", "d’") for each in own)
    if not (0 < len(own) <= _LONGEST_NAME and is_shaped) or re.search(r"[^\w .,'’-]|\d", name):
        return Evidence.NONE
    full = [each for each in own if not name_words.is_initial(each)]
    if not full or is_work(name, known) or name.count(",") > 1 or any(map(_is_title_word, full)):
        return Evidence.NONE
    ends = (own[0],) if "," in name else (own[-1], own[0]) if len(own) == 2 else (own[-1],)
    others = [each for each in full if fold(each).rstrip(".") not in _composers()]
    has_forename = len(own) > 1 and any(map(name_words.is_forename, (own[0], own[-1])))
    is_famous = any(fold(each).rstrip(".") in _composers() for each in ends)
    if is_famous and (not others or has_forename or len(own) > 2 or own[-1] not in others):
        return Evidence.WRITER
    if len(own) > 1 and re.search(r"[-–—*†]|\b[rb]\. ", text[len(dated) :]):
        return Evidence.WRITER
    has_initials = len(full) < len(own) and "." in name
    has_surname = any(map(name_words.is_local_surname, full)) and not name.islower()
    if has_forename or has_initials or has_surname or known_heading(name) or name != dated:
        is_sure = not name.islower() or any(map(name_words.is_surname, full))
        return Evidence.PERSON if is_sure else Evidence.NONE
    return Evidence.NONE if name.islower() else Evidence.SHAPE


def _is_title_word(word: str) -> bool:
    folded = fold(word).rstrip(".")
    listed = any(words(name).fullmatch(folded) for name in ("not_names", "tempi", "cycles"))
    is_title = listed or works.generic_title(word) or folded in ("uvertira", "arija", "aria")
    return bool(is_title) and not name_words.is_forename(word)


def _people(text: str, known: Known) -> tuple[list[str], Evidence]:
    """A comma parts two people unless it stands between a surname and its forenames."""
    if known(text) not in ("", WORK):
        return [text], _evidence(text, known)
    names: list[str] = []
    for piece in _BETWEEN_PEOPLE.split(text):
        first, comma, second = _GENERATION.sub("", without_dates(piece)).partition(", ")
        given = second.split(" ")
        is_inverted = name_words.is_forename(given[0]) or name_words.is_initial(given[0])
        is_inverted = is_inverted or given[-1].endswith(".") or fold(first) in _composers()
        is_two = " " in first.strip() and " " in second and not name_words.is_initial(given[-1])
        is_one = not comma or (is_inverted and not is_two and "," not in second)
        names += [piece] if is_one else piece.split(", ")
    names = [re.sub(r"\*$| \(\d{1,2}\)$", "", each.strip(" ,")) for each in names]
    found = [_evidence(each, known) if each else Evidence.NONE for each in names]
    if min(found) is Evidence.NONE:
        return names, Evidence.NONE
    # `Lennon/McCartney`: titles are seldom joined without spaces.
    is_pair = len(names) > 1 and re.search(r"\w/\w", text)
    return names, max(*found, Evidence.PERSON if is_pair else Evidence.NONE)


def _labelled(text: str) -> tuple[list[str], str]:
    """The roles that open a text, and the rest: `glazba i tekst: Arsen Dedić`."""
    roles, at, folded = [], 0, fold(text)
    if len(folded) != len(text):
        return [], text
    while found := [(m.end(), r) for r, p in _labels().items() if (m := p.match(folded, at))]:
        at, role = max(found)
        roles.append(role)
        joint = re.compile(r"(?: \[[^\]]{0,60}\])?(?:,| i| and| &|/| ?-)? ?").match(folded, at)
        if joint and any(each.match(folded, joint.end()) for each in _labels().values()):
            at = joint.end()
        else:
            break
    rest = re.sub(r"^(?: \[[^\]]{0,60}\])?(?: by)? ?[:–—-]? ?", "", text[at:])
    # `M. Ravel` and `T. Zuppa` open with initials.
    is_initial = at == 2 and text[0].isupper() and text[2:3] != ":"
    return ([], text) if is_initial or not rest else (roles, rest)


def is_labelled(text: str) -> bool:
    """Whether a line is a credit with its mark, as `Written-By – …` is and `Music Box` is not."""
    roles, rest = _labelled(text)
    return bool(roles) and bool(re.search(r"(?i)(?:[:–—.-]|\bby) ?$", text.removesuffix(rest)))


def read_names(text: str, known: Known) -> Names:
    """`Z. Runjić – T. Zuppa – S. Kalogjera` are the composer, the lyricist and the arranger."""
    text = text.strip(" ,")
    if not text or len(text) > 200:
        return Names()
    groups = _groups(text)
    # Nobody is named twice in one role.
    slashed = [each.strip() for each in text.split("/")]
    groups = slashed if len(set(slashed)) < len(slashed) else groups
    credits: list[Credit] = []
    found = []
    for at, group in enumerate(groups):
        roles, rest = _labelled(group)
        names, evidence = _people(rest, known)
        if roles and not evidence and _people(group, known)[1]:
            roles, (names, evidence) = [], _people(group, known)
        if roles and (is_labelled(group) or evidence > Evidence.SHAPE):
            names, evidence = names if evidence else [rest], Evidence.WRITER
        if not roles and at > 2:
            return Names()
        usual = (WRITER, LYRICIST, ARRANGER)[min(at, 2)]
        credits += [Credit(name, role) for name in names for role in roles or [usual]]
        found.append(evidence)
    if min(found) is Evidence.NONE:
        return Names()
    is_ambiguous = len(groups) == 1 and "/" in text and not _labelled(text)[0]
    return Names(tuple(credits), max(found), is_ambiguous)


def _groups(text: str) -> list[str]:
    """The names for each role. A dash within dates or after a role's own name parts nothing."""
    guarded = re.sub(r"(?<=\d{4})(\.?) ?[-–—] ?(?=[\d)†]|$)", r"\1-", text)
    pieces: list[str] = []
    for piece in re.split(r"(?<=[,;/]) ?", guarded):
        if pieces and not _labelled(piece)[0]:
            pieces[-1] += piece if pieces[-1].endswith("/") else f" {piece}"
        else:
            pieces.append(piece)
    bare = [each.rstrip(" ,;/") for each in pieces]
    return [
        g for each in bare for g in ([each] if _labelled(each)[0] else _BETWEEN_ROLES.split(each))
    ]


def is_performer(text: str, known: Known) -> bool:
    """`Vladimir Krpan, klavir`, `Piano – Vladimir Krpan`, or an orchestra's name."""
    if known(text) == PERFORMER:
        return True
    if found := re.fullmatch(r"(.+?)(?:, | [-–—] |: | \()([^()]+)\)?", text):
        for name, medium in (found.groups(), found.groups()[::-1]):
            if is_medium(medium) and _people(name, known)[1] >= Evidence.PERSON:
                return True
    folded = fold(text)
    is_title = re.search(r" (?:za|for|fur|iz|from) ", folded) or any(
        map(works.generic_title, text.split())
    )
    return bool(words("ensembles").search(folded)) and not is_title and " " in text


def is_medium(text: str) -> bool:
    """Whether it names what a performer plays or sings."""
    pieces = re.split(r", | i | and ", fold(text))
    return all(words("performing").fullmatch(each) or works.read_media(each) for each in pieces)
