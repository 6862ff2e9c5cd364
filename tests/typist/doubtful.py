"""The facts about which a question is due however tidily they are typed.

The source has them otherwise than the guidelines want, or in words that read two ways.
"""

import re

from profiles.description.gazetteer import key_of, towns_named
from tests.typist.text import ARTICLE, INNER_MARK

YEAR = re.compile(r"\[?(c|p|cop\. |tiskano )?\d{4}\??\]?(-(\d{4})?)?")
SMALL_WORDS = {"a", "an", "the", "of", "and", "in", "on", "for", "from", "to", "at", "with"}


def doubtful(facts):
    yield from _in_title(facts)
    if not YEAR.fullmatch(facts.year):
        yield from ("year", "coded dates")
    publisher = facts.publisher
    if publisher.isupper() or publisher.islower() or towns_named(key_of(publisher)):
        yield "publisher"
    if any(not re.fullmatch(r"(\D*\d{3,4}\b\D*){1,2}|", each.dates) for each in facts.names):
        yield "person"
    if any(ARTICLE.match(title) for title, _ in facts.series):
        yield "series"
    if any("[" in date for date in facts.numbering[1::2]):
        yield "numbering"
    if any(text.startswith("Contents:") for _, text in facts.notes):
        yield "note"
    phrases = [each.title for each in facts.tracks if " " in each.title]
    has_credit = any(re.search(r"\([A-Z][^()]*\)$", each) for each in phrases)
    if has_credit or 2 * sum(map(_is_raised, phrases)) > len(phrases):
        yield "tracks"


def _in_title(facts):
    titles, statement = [text for _, text in facts.titles], " ".join(facts.responsibility)
    main = next((each.name for each in facts.names if each.tag == "100"), "")
    direct = " ".join(reversed(main.split(", ")))
    names_author = main and (titles[0].startswith(f"{direct},") or f" by {direct}" in titles[0])
    is_marked = " / " in statement or any(map(INNER_MARK.search, titles))
    if names_author or is_marked or any(map(_is_raised, titles)):
        yield from ("title", "subtitle", "responsibility")
    if main and (main in statement or main.split(",")[0] not in statement or statement.isupper()):
        yield "responsibility"


def _is_raised(title):
    """In capitals, or with a capital for every word but the small ones."""
    words = [each for each in title.split() if each not in SMALL_WORDS]
    return title.isupper() or (len(words) > 1 and not any(map(str.islower, words)))
