"""Initial articles, and how many characters of a title are skipped in filing."""

import re
from typing import NamedTuple

from profiles import tables

MOST_NONFILING = 9

# Marks before an article and between it and the first filing word are skipped along with it.
_OPENING = re.compile(r"""["„“”«»‘(¿¡.… ]*('?[^\W\d_]+(?:['-]|(?= )))[\s"„“”«»‘'(\[¿¡.…]*(?=\S)""")
_QUOTES = '"„“«»‘'
_ENGLISH = re.compile(r"[wy]|th|\b(?:and|for|of)\b")


class Article(NamedTuple):
    """`length` counts the nonfiling characters. A `doubtful` word may be a numeral or pronoun."""

    word: str
    length: int
    doubtful: bool


@tables.derived
def _words(kind: str) -> dict[str, frozenset[str]]:
    entries = tables.table("articles")[kind]
    if not isinstance(entries, dict) or not all(isinstance(e, str) for e in entries.values()):
        raise tables.TableError(f"articles: {kind}: give each language's words on one line.")
    return {language: frozenset(words.split()) for language, words in entries.items()}


@tables.derived
def _any_article() -> frozenset[str]:
    return frozenset().union(*_words("articles").values())


@tables.derived
def _exceptions() -> tuple[str, ...]:
    return tuple(f"{phrase} " for phrase in tables.table("articles")["exceptions"]["phrases"])


@tables.derived
def _always() -> frozenset[str]:
    return frozenset(tables.table("articles")["exceptions"]["always"])


def knows_articles(language: str) -> bool:
    """Whether the table lists the language's articles, or says that it has none."""
    return language in _words("articles")


def is_plain_word(title: str, language: str) -> bool:
    """Whether a title opens with an everyday word of the language, as `A sada` does in Croatian."""
    first, _, rest = title.lower().lstrip(_QUOTES).partition(" ")
    return first in _words("plain_words").get(language, ()) and not _ENGLISH.search(rest)


def initial_article(title: str, language: str | None) -> Article | None:
    """The article that opens a title in the language; with `None`, in any language."""
    match = _OPENING.match(title[:40].replace("’", "'"))
    if not match or match.end() > MOST_NONFILING:
        return None
    word = match[1].lower()
    if language is None:
        return Article(match[1], match.end(), True) if word in _any_article() else None
    if word not in _words("articles").get(language, ()) and word not in _always():
        return None
    # "A & B" and "A. Šenoa" open with a letter, not an article.
    if not title[match.end()].isalnum():
        return None
    if f"{title[match.start(1) :].lower()} ".replace(",", " ").startswith(_exceptions()):
        return None
    return Article(match[1], match.end(), word in _words("doubtful").get(language, ()))


def nonfiling(title: str, language: str) -> int:
    """The value of a nonfiling indicator. A title that opens with `[` has 0."""
    article = initial_article(title, language)
    return article.length if article else 0
