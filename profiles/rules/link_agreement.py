"""What a linking field says, against the record's own numbers, its notes and its other links."""

import re
from collections import Counter
from collections.abc import Iterator

from profiles import filing, links
from profiles.identity import LOCAL_KEY_PREFIX
from profiles.linking.titles import is_named_in, words
from profiles.links import LINK_TAGS, Target
from profiles.material import Material
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Located, fault, field_check, record_check
from profiles.rules.facts import Facts

# A part or a supplement may share its ISBN with the whole.
_OF_ANOTHER_EDITION = ("765", "767", "775", "776", "780", "785", "787")
_NOTE_OF = {"767": "500", "770": "525", "772": "500", "775": "500"}
_ISSN = re.compile(r"ISSN ?(\d{4}-\d{3}[\dX])")
_ENCLOSED = re.compile(r"(?i)\bpriložen[aio]? (?:je |su )?(?:uz )?(?:knji[gz]|časopis|publikacij)")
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
    article = filing.initial_article(field.get("t"), facts.language)
    if article and not article.doubtful:
        index = [code for code, _ in field.subfields].index("t")
        yield fault("link-initial-article", index, word=article.word)


@record_check()
def links_together(facts: Facts) -> Iterator[Located]:
    tags = LINK_TAGS.intersection(facts.indexes)
    if not tags:
        return
    linking = sorted(each for tag in tags for each in facts.numbered(tag))
    yield from _repeated(linking, facts)
    yield from _complex(linking, facts)
    yield from _against_lkr(linking, facts)
    yield from _needless_notes(linking, facts)


def _repeated(linking: list[tuple[int, Field]], facts: Facts) -> Iterator[Located]:
    seen = set()
    for index, field in linking:
        same = (field.tag, links.relation_of(field), *_targets(field, facts), field.get("g"))
        if field.has("w") and same in seen:
            yield field.tag, index, fault("link-repeated", title=quoted(field.get("t")))
        seen.add(same)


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
        if has_lkr and own in bases and own not in codes and (other := codes & bases.keys()):
            yield field.tag, index, fault("link-other-library", code="w", other=min(other), own=own)


def _needless_notes(linking: list[tuple[int, Field]], facts: Facts) -> Iterator[Located]:
    """These links are displayed as notes themselves."""
    own = " ".join(words(" ".join(facts.first("245").values("abnp"))))
    said = set()
    for _, field in linking:
        title = " ".join(words(field.get("t")))
        is_telling = len(title) >= _SHORTEST_TITLE and title not in own
        for index, note in facts.numbered(_NOTE_OF.get(field.tag, "")) if field.has("w") else ():
            text = note.get("a")
            # A note that goes on well beyond the title says something that the link does not.
            only_names = is_telling and is_named_in(field, [note]) and len(text) < len(title) + 40
            is_enclosed = field.tag == "772" and _ENCLOSED.search(text)
            if (only_names or is_enclosed) and index not in said:
                said.add(index)
                yield note.tag, index, fault("link-note-needless", link=field.tag)
