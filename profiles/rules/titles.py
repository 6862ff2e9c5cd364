"""Titles: their indicators, their initial articles, and the fields that go together."""

import re
import unicodedata
from collections.abc import Iterator

from profiles import filing
from profiles.material import Material
from profiles.record import Field
from profiles.rules.advice import TEXTS, change_to, quoted
from profiles.rules.checks import (
    Fault,
    Located,
    Shape,
    fault,
    field_check,
    record_check,
    shape_check,
)
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_indicator

AUTHORS = ("100", "110", "111")

_LEADING_MARKS = re.compile(r"[^\w\[]*")
# Longer than any language's article.
_LONG_WORD = re.compile(r"[^\W_]{6}")
_LONGEST_GREEK_ARTICLE = 6
_WORD_ENDS = (" ", "'", "’", "-")


@record_check()
def main_entry(facts: Facts) -> Iterator[Located]:
    has_author = facts.has(*AUTHORS)
    right = "1" if has_author else "0"
    # With a 130 MARC 21 has 1 and NSK, which does not use the field, 0.
    # In a serial it is the main entry that is wrong.
    is_undecided = facts.kind.serial if has_author else facts.has("130")
    if not is_undecided:
        for index, field in facts.numbered("245"):
            if len(field.indicators) == 2 and field.indicators[0] != right:
                repair = set_indicator(1, right)
                yield (
                    "245",
                    index,
                    fault("title-added-entry", position="ind1", repair=repair, right=right),
                )
    if not has_author and facts.has("240"):
        yield "240", facts.index("240"), fault("uniform-title-without-author")
    if facts.has("730") and (has_author or facts.has("240")):
        yield "730", facts.index("730"), fault("uniform-title-with-author")


@field_check("222", "240", "245", having="a")
def nonfiling_characters(field: Field, facts: Facts) -> Iterator[Fault]:
    title, given = field.get("a"), field.indicators[1]
    language = facts.language
    if field.tag == "240":
        language = facts.first("041").get("h")
    own = filing.initial_article(title, language)
    article = own or filing.foreign_article(title, language)
    if field.tag == "240" and not (article or language):
        # With no original named, the work's title is probably in the language of the item.
        likely = filing.initial_article(title, facts.language)
        if likely and filing.is_surely_article(title, likely, facts.language):
            article = likely
    right = str(article.length if article else 0)
    if given == right or (given == "0" and article and article.doubtful) or not title.strip():
        return
    # Non-sort marks say it in the indicator's place.
    if title.startswith(("\x98", "<<")) and given.isdigit():
        return
    if given in "123456789" and _may_skip(title, int(given), language, facts):
        return
    if own:
        certain = given in "123456789" or _is_article(field, own, language, facts)
    elif article:
        certain = False
    else:
        certain = _has_no_article(title, given, language)
    yield fault(
        "title-nonfiling",
        position="ind2",
        repair=set_indicator(2, right) if certain else None,
        title=quoted(title),
        right=right,
        advice=change_to(right) if certain else TEXTS["check_article"],
    )


def _is_article(field: Field, article: filing.Article, language: str, facts: Facts) -> bool:
    """A title need not be in the language of the text, least of all beside a parallel title."""
    if not filing.is_surely_article(field.get("a"), article, language):
        return False
    if field.tag == "240" or len(article.word) > 2:
        return True
    has_parallel = any("=" in value for _, value in field.subfields)
    return not has_parallel and len(set(facts.first("041").values("ad"))) < 2


def _has_no_article(title: str, given: str, language: str) -> bool:
    """Whether 0 is certain. A count that ends with a word may be of an article not in the table."""
    if title.startswith("[") or filing.is_surely_no_article(title, language):
        return True
    if filing.initial_article(title, None):
        return False
    if given not in "123456789":
        return filing.knows_articles(language) or bool(_LONG_WORD.match(title))
    count = int(given)
    return bool(_LONG_WORD.match(title)) or not _may_end_a_word(title, count)


def _may_end_a_word(title: str, count: int) -> bool:
    """Allows for a count that leaves out the space, or counts a diacritic apart."""
    forms = (title, unicodedata.normalize("NFD", title))
    return any(end in each[count - 1 : count + 1] for each in forms for end in _WORD_ENDS)


def _may_skip(title: str, count: int, language: str, facts: Facts) -> bool:
    """Whether the cataloguer may be right, since a title need not be in the text's language."""
    if title.startswith("["):
        return False
    if count == len(_LEADING_MARKS.match(title)[0]):  # type: ignore[index]
        return True
    article = filing.initial_article(title, None)
    if article and count in (
        article.length,
        len(article.word) + 1 - article.word.endswith(("'", "-")),
    ):
        others = facts.first("041").values("ad")
        if not filing.is_plain_word(title, language):
            return True
        # Music often keeps its original title, whatever the language that it is sung in.
        if facts.kind.material is Material.MUSIC:
            return not filing.is_surely_no_article(title, language)
        return any(filing.initial_article(title, other) for other in others)
    # Greek declines its article, and MARC 21 counts a diacritic as a character of its own.
    if language in ("gre", "grc") and count <= _LONGEST_GREEK_ARTICLE:
        forms = (title, unicodedata.normalize("NFD", title))
        return any(each[count - 1 : count] in _WORD_ENDS for each in forms)
    at_word_start = title[count - 1 : count] in _WORD_ENDS
    return at_word_start and not article and not filing.knows_articles(language)


@field_check("246", "490", having="a")
@field_check("700", "710", having="t")
def initial_article(field: Field, facts: Facts) -> Iterator[Fault]:
    wanted = "t" if field.tag >= "700" else "a"
    for index, (code, value) in enumerate(field.subfields):
        if code == wanted:
            article = filing.initial_article(value, facts.language)
            article = article or filing.foreign_article(value, facts.language)
            if article and not article.doubtful:
                yield fault("title-initial-article", index, word=article.word)


@shape_check("246")
def variant_title(shape: Shape) -> Iterator[Fault]:
    if "i" in shape.codes and shape.indicators != "1 ":
        yield fault("variant-title-display-text", shape.codes.index("i"))
    if shape.kind.serial and shape.indicators[1] == "2" and "f" not in shape.codes:
        yield fault("variant-title-date", code="f")


@shape_check("700", "710")
def analytical_entry(shape: Shape) -> Iterator[Fault]:
    if "t" in shape.codes and shape.indicators[1] == " ":
        yield fault("analytical-indicator", position="ind2")
    elif "t" not in shape.codes and shape.indicators[1] == "2":
        yield fault("analytical-title", code="t")
