"""What a linking field says, against the record's own numbers, its notes and its other links."""

import re
from collections import Counter
from collections.abc import Iterator

from profiles import filing, links
from profiles.identity import LOCAL_KEY_PREFIX
from profiles.linking.ends import WAITING
from profiles.linking.titles import is_named_in, words
from profiles.links import LINK_TAGS, Target
from profiles.material import Material
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Located, fault, field_check, record_check
from profiles.rules.facts import Facts

# A part or a supplement may share its ISBN with the whole.
_OF_ANOTHER_EDITION = ("765", "767", "775", "776", "780", "785", "787")
_WITHOUT_NOTE = ("767", "772", "775")
_ISSN = re.compile(r"ISSN ?(\d{4}-\d{3}[\dX])")
_ENCLOSED = r"(?:\bpriložen[aio]?|^prilog) (?:je |su )?(?:uz )?(?:knji[gz]|časopis|publikacij)"
# The words in which a 500 says what the link displays.
_SAYS_THE_SAME = {
    "772": re.compile(_ENCLOSED, re.IGNORECASE),
    "780": re.compile("^(?:Nastavak(?: publikacije)?|Nastavlja|Nadomješta):"),
    "785": re.compile("^(?:Nastavlja se kao|Nadomješta je)"),
}
# No record is both of these to another.
_EXCLUSIVE = {"767": "765", "772": "770", "776": "775", "774": "760"}
# A record's system number and its 001 may be a little apart, so neighbours can look alike.
_NEIGHBOURS = 100
_NOT_OF_NUMBER = re.compile("[^0-9X]")
# A shorter title is too easily a note's ordinary words.
_SHORTEST_TITLE = 8


def _digits(number: str) -> str:
    return _NOT_OF_NUMBER.sub("", number.upper().partition("(")[0])


def _targets(field: Field, facts: Facts) -> list[Target]:
    own = facts.first("003").data.strip()
    found = filter(None, map(links.parse_w, field.values("w")))
    return [Target(each.code or own, links.padded(each.number)) for each in found]


@field_check(*LINK_TAGS, having="wxz")
def of_the_record_itself(field: Field, facts: Facts) -> Iterator[Fault]:
    own = Target(facts.first("003").data.strip(), links.padded(facts.first("001").data.strip()))
    keys = [value for each in facts.all("035") for value in each.values("a9")]
    keyed = (value for value in field.values("w") if value.startswith(LOCAL_KEY_PREFIX))
    if (own.code and own in _targets(field, facts)) or any(value in keys for value in keyed):
        yield fault("link-to-itself")
        return
    issns = {_digits(each.get("a")) for each in facts.all("022")}
    isbns = {_digits(each.get("a")) for each in facts.all("020")} - {""}
    has_own_issn = field.tag != "773" and "continuing" in facts.kind.scopes
    # Of several ISBNs, one may be the other edition's.
    has_own_isbn = field.tag in _OF_ANOTHER_EDITION and len(isbns) == 1
    numbers = {"x": issns - {""} if has_own_issn else (), "z": isbns if has_own_isbn else ()}
    for index, (code, value) in enumerate(field.subfields):
        if _digits(value) in numbers.get(code, ()):
            yield fault("link-own-number", index, value=quoted(value))
            return
    key_title = words(" ".join(facts.first("222").values("ab")))
    if field.has("x") and key_title and words(field.get("t")) == key_title:
        yield fault("link-own-title", [code for code, _ in field.subfields].index("t"))


@field_check("770", "772", having="t")
def initial_article(field: Field, facts: Facts) -> Iterator[Fault]:
    # Beside an ISSN stands the key title, which keeps its article.
    if field.has("x") and facts.kind.material is not Material.MUSIC:
        return
    title = field.get("t")
    for language in (facts.language, *facts.first("041").values("adgh")):
        article = filing.initial_article(title, language)
        if not article or article.doubtful:
            continue
        if language == facts.language or filing.is_surely_article(title, article, language):
            index = [code for code, _ in field.subfields].index("t")
            yield fault("link-initial-article", index, word=article.word)
            return


@record_check()
def links_together(facts: Facts) -> Iterator[Located]:
    tags = LINK_TAGS.intersection(facts.indexes)
    if not tags:
        return
    linking = sorted(each for tag in tags for each in facts.numbered(tag))
    yield from _repeated(linking, facts)
    yield from _contradicting(linking, facts)
    yield from _complex(linking, facts)
    yield from _against_lkr(linking, facts)
    yield from _turned_round(linking, facts)
    yield from _needless_notes(linking, facts)


def _repeated(linking: list[tuple[int, Field]], facts: Facts) -> Iterator[Located]:
    seen = set()
    for index, field in linking:
        same = (field.tag, links.relation_of(field), *_targets(field, facts), field.get("g"))
        if field.has("w") and same in seen:
            yield field.tag, index, fault("link-repeated", title=quoted(field.get("t")))
        seen.add(same)


def _contradicting(linking: list[tuple[int, Field]], facts: Facts) -> Iterator[Located]:
    stated = {(field.tag, each) for _, field in linking for each in _targets(field, facts)}
    whole: dict[str, list[Target]] = {}
    for index, field in linking:
        other, targets = _EXCLUSIVE.get(field.tag), _targets(field, facts)
        if any((other, each) in stated for each in targets):
            yield field.tag, index, fault("link-relations-conflict", other=other)
        # With $g, each of several may hold for its own years.
        is_whole = field.tag in ("780", "785") and field.indicators[1:] == "0"
        if is_whole and not field.has("g") and whole.setdefault(field.tag, targets) != targets:
            has_note = any(is_named_in(field, [note]) for note in facts.all("580"))
            if not has_note:
                yield field.tag, index, fault("link-continues-several")


def _complex(linking: list[tuple[int, Field]], facts: Facts) -> Iterator[Located]:
    """A merger or a split has at least two other serials, which its note names."""
    groups: dict[str, list[tuple[int, Field]]] = {}
    for index, field in linking:
        if (relation := links.relation_of(field)) and relation.complex:
            groups.setdefault(relation.key, []).append((index, field))
    for (index, field), *others in groups.values():
        if not others:
            yield field.tag, index, fault("complex-link-alone")
    explained = [field for _, field in linking if field.indicators[:1] == "1" and field.tag > "762"]
    if explained and all(field.has("x") for field in explained):
        known = {_digits(field.get("x")) for _, field in linking}
        known |= {_digits(value) for field in facts.all("022") for value in field.values("alyz")}
        for index, note in facts.numbered("580"):
            named = {_digits(each): each for each in _ISSN.findall(note.get("a"))}
            unnamed = [each for each in explained if _digits(each.get("x")) not in named]
            strange = [named[each] for each in named if each not in known]
            if strange and any(is_named_in(each, [note]) for each in unnamed):
                yield "580", index, fault("link-note-issn", value=strange[0])


def _against_lkr(linking: list[tuple[int, Field]], facts: Facts) -> Iterator[Located]:
    left = Counter(links.relation_of(field) for _, field in linking)
    stated = set()
    for index, lkr in facts.numbered("LKR"):
        relation = links.relation_of_lkr(lkr)
        if relation and relation in left:
            stated.add(relation)
            left[relation] -= 1
            if left[relation] < 0:
                yield "LKR", index, fault("lkr-surplus", link=relation.tag)
    own, bases = facts.first("003").data.strip(), links.bases()
    for index, field in linking:
        relation, codes = links.relation_of(field), {each.code for each in _targets(field, facts)}
        has_lkr = relation in stated and left[relation] <= 0
        if own not in bases or not codes or not codes.isdisjoint((own, WAITING)):
            continue
        if misspelt := [code for code in codes if _is_misspelt(code, own, bases[own])]:
            yield (
                field.tag,
                index,
                fault("link-code-misspelt", code="w", value=min(misspelt), own=own),
            )
        elif has_lkr and own.lower() not in map(str.lower, codes):
            other = quoted(min(codes))
            yield field.tag, index, fault("link-other-library", code="w", other=other, own=own)


def _is_misspelt(code: str, own: str, base: str) -> bool:
    """The library's initials, its Aleph base, or its code with the letters out of order."""
    if code.lower() == own.lower():
        return False
    return code == base or (len(code) > 2 and own.endswith(code)) or sorted(code) == sorted(own)


def _turned_round(linking: list[tuple[int, Field]], facts: Facts) -> Iterator[Located]:
    """An LKR that has this record where the other one belongs."""
    number, own = facts.first("001").data.strip(), words(facts.first("245").get("a"))
    for index, lkr in facts.numbered("LKR"):
        linked = [field for _, field in linking if field.tag == lkr.get("r")[:3]]
        titles = [words(field.get("t")) for field in linked]
        numbers = [each.number for field in linked for each in _targets(field, facts)]
        if (
            own
            and own not in titles
            and words(lkr.get("n")) == own
            and words(lkr.get("m")) in titles
        ):
            yield "LKR", index, fault("lkr-turned-round", code="n")
        elif lkr.get("b") == number and numbers and all(_is_far(x, number) for x in numbers):
            yield "LKR", index, fault("lkr-turned-round", code="b")


def _is_far(one: str, other: str) -> bool:
    are_numbers = all(
        len(each) == links.NUMBER_LENGTH and each.isdecimal() for each in (one, other)
    )
    return are_numbers and abs(int(one) - int(other)) > _NEIGHBOURS


def _needless_notes(linking: list[tuple[int, Field]], facts: Facts) -> Iterator[Located]:
    """These links are displayed as notes themselves."""
    own = " ".join(words(" ".join(facts.first("245").values("abnp"))))
    said = set()
    for _, field in linking:
        title = " ".join(words(field.get("t")))
        is_telling = (
            field.tag in _WITHOUT_NOTE and len(title) >= _SHORTEST_TITLE and title not in own
        )
        wording = _SAYS_THE_SAME.get(field.tag)
        for index, note in facts.numbered("500") if field.has("w") else ():
            text = note.get("a")
            # A note that goes on well beyond the title says something that the link does not.
            only_names = is_telling and len(text) < len(title) + 40 and is_named_in(field, [note])
            if (only_names or (wording and wording.search(text))) and index not in said:
                said.add(index)
                yield note.tag, index, fault("link-note-needless", link=field.tag)
