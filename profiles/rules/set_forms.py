"""Values with one right form that a program can work out: medium, address, seat and titles."""

import re
from collections.abc import Iterator

from profiles import filing, tables
from profiles.description.places import CROATIA, listed_country
from profiles.description.words import words_of
from profiles.record import Field
from profiles.rules.advice import in_quotes, quoted
from profiles.rules.checks import Fault, fault, field_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_value
from profiles.text import fold

_TERM = re.compile(r"[^\W\d_](?:[^][()]*[^\W\d_])?")
_ADDRESS = re.compile(r"(?:https?|s?ftp|telnet|gopher|rtsp|mms)://[^\s/<>]+\S*|mailto:\S+", re.I)
_DOI = re.compile(r"(?:doi:? ?)?(10\.\d{4,9}/[\w./;:()-]*[\w)])", re.IGNORECASE)
_CROATIAN_URN = re.compile(r"urn:nbn:hr:[\d:]+\d")
# No article that the table lacks is this long.
_LONG_WORD = re.compile(r"[A-Za-zČĆĐŠŽčćđšž]{4}")
_SEAT = re.compile(r"(?:, | [-–] |\[)([^][,()]{3,30}?)\]?\.?$")


@tables.derived
def _media() -> dict[str, str]:
    """NSK's term for each designation, its own or another language's."""
    media = tables.table("statements")["media"]
    return {fold(word): term for term, words in media.items() for word in (term, *words)}


@field_check("245", having="h")
def medium(field: Field, facts: Facts) -> Iterator[Fault]:
    terms = dict.fromkeys(_media().values())
    for index, (code, value) in enumerate(field.subfields):
        found = _TERM.search(value[:200]) if code == "h" else None
        if found and found[0] not in terms:
            right = _media().get(fold(found[0]))
            # A fix may respell the term, but it translates nothing.
            is_respelt = right is not None and fold(right) == fold(found[0])
            mended = value.replace(found[0], right or "", 1)
            repair = set_value(index, mended) if is_respelt else None
            choice = in_quotes(*([right] if right else terms))
            yield fault("medium-term", index, repair=repair, value=quoted(found[0]), right=choice)


@field_check("856", having="u")
def address(field: Field, facts: Facts) -> Iterator[Fault]:
    for index, (code, value) in enumerate(field.subfields):
        text = value.strip()
        if code != "u" or not text or _ADDRESS.fullmatch(text):
            continue
        right = ""
        if doi := _DOI.fullmatch(text):
            right = f"https://doi.org/{doi[1]}"
        elif _CROATIAN_URN.fullmatch(text):
            right = f"https://urn.nsk.hr/{text}"
        repair = set_value(index, right) if right else None
        yield fault("address-form", index, repair=repair, value=quoted(text))


@field_check("110", "610", "710", having="a")
def seat(field: Field, facts: Facts) -> Iterator[Fault]:
    """Abroad a town may be part of the name, as in `University of California, Berkeley`."""
    for index, (code, value) in enumerate(field.subfields):
        found = _SEAT.search(value[-40:]) if code in "ab" else None
        if found and listed_country(found[1]) == CROATIA:
            yield fault("body-seat", index, value=found[1])


@field_check("242", "630", "730", "740", having="a")
def nonfiling_characters(field: Field, facts: Facts) -> Iterator[Fault]:
    """The title's language is seldom known, so only a count that fits no language is reported."""
    position = 2 if field.tag == "242" else 1
    title, given = field.get("a"), field.indicators[position - 1]
    if given not in "0123456789" or not title[:1].isalpha():
        return
    language = {"242": field.get("y"), "730": facts.first("041").get("h"), "740": facts.language}
    own = language.get(field.tag, "")
    article = filing.initial_article(title, own)
    if article and filing.is_surely_article(title, article, own):
        fits = int(given) == article.length
    elif foreign := filing.foreign_article(title, own):
        fits = int(given) == foreign.length
    elif given != "0" and _LONG_WORD.match(title) and not filing.initial_article(title, None):
        fits = False
    else:
        fits = given == "0" or title[: int(given)].endswith((" ", "'", "’", "-"))
        fits = fits or not title[: int(given)].isascii() or not title[: int(given)].isalpha()
        fits = fits and (given == "0" or not filing.is_surely_no_article(title, own))
    if not fits:
        yield fault("entry-nonfiling", position=f"ind{position}", title=quoted(title), value=given)


@field_check("242", having="a")
def translated_title(field: Field, facts: Facts) -> Iterator[Fault]:
    words = words_of(field.get("a"))
    parallel = (each.get("a") for each in facts.all("246") if each.indicators[1:] == "1")
    if words and any(words_of(each) in (words, words[1:]) for each in parallel):
        yield fault("translated-title-on-item", code="a")


@field_check("246", having="a")
def portion_of_title(field: Field, facts: Facts) -> Iterator[Fault]:
    """A continuing resource's title may have changed since, and a number may be spelt out."""
    if field.indicators[1] != "0" or "continuing" in facts.kind.scopes:
        return
    title = fold(" ".join(value for _, value in facts.first("245").subfields))
    words = words_of(field.get("a"))
    if title and words and not re.search(r"\d", title) and not any(w[:4] in title for w in words):
        yield fault("title-portion-absent", position="ind2", value=quoted(field.get("a")))
