"""Initial articles, and how many characters of a title are skipped in filing."""

import re
from typing import NamedTuple

from profiles import tables

MOST_NONFILING = 9

# Marks before an article and between it and the first filing word are skipped along with it.
_OPENING = re.compile(r"""["„“”«»‘(¿¡.… ]*('?[^\W\d_]+(?:['-]|(?= )))[\s"„“”«»‘'(\[¿¡.…]*(?=\S)""")
_QUOTES = '"„“«»‘'
_PHRASE_END = re.compile(r"""[,.:;!?)\]"“”«»]|['’]s\b""")
_ENGLISH = re.compile(r"[wy]|th|\b(?:and|for|of)\b")
_ENGLISH_SPELLING = re.compile(r"oa|ee|oo|sh|ck|gh|ph|tion|ing\b")
_SOUTH_SLAVIC_LETTERS = re.compile("[čćđšž]")
# Articles that are no word of another widely read language.
_FOREIGN_ARTICLE = re.compile(
    r"(?P<ger>Der |Das |Die (?!Hard|[a-z]+ (?:and|for|of|the))|Eine? )|(?P<fre>Les? |L['’])"
    r"|(?P<ita>Il |Gli |La (?!la ))|(?P<spa>El |L[oa]s )"
)
# `Les` is wood or a forest in these.
_WITH_LIKE_WORDS = ("slv", "cze", "slo")
_WORD = re.compile(r"[^\W\d_]+")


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


def is_surely_no_article(title: str, language: str) -> bool:
    """Whether the title shows itself to be in the language, and opens with no article of it."""
    first, *rest = _WORD.findall(title[:200].lower()) or [""]
    common = _words("common_words").get(language, frozenset())
    if first not in _any_article():
        return first in common
    if not is_plain_word(title, language):
        return False
    return not common.isdisjoint(rest) or bool(_SOUTH_SLAVIC_LETTERS.search(title.lower()))


def is_surely_article(title: str, article: Article, language: str) -> bool:
    """Whether, in a title of that language, the word can be nothing else.

    `La Jolla` files under its article, and `A` is a word in many languages.
    """
    word, rest = article.word.lower(), title[article.length :]
    if word in _always():
        return True
    if article.doubtful or not rest[1:2].isalpha():
        return False
    if language == "eng":
        spelled = _ENGLISH.search(rest.lower()) or _ENGLISH_SPELLING.search(rest.lower())
        return word != "a" or (rest.isascii() and bool(spelled))
    if language == "ger":
        # With no noun close behind, it is a pronoun: "Das ist wahr".
        return any(each[0].isupper() for each in _WORD.findall(rest[:200])[:2])
    if word == "i":
        # The English pronoun, unless an Italian plural follows: `I promessi sposi`.
        return rest[0].islower() and rest.partition(" ")[0].endswith("i")
    return rest[0].islower()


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
    if _PHRASE_END.sub(" ", f"{title[match.start(1) :][:40].lower()} ").startswith(_exceptions()):
        return None
    return Article(match[1], match.end(), word in _words("doubtful").get(language, ()))


def foreign_article(title: str, language: str) -> Article | None:
    """An unmistakable article, as a title is often in another language than the text."""
    if language not in _WITH_LIKE_WORDS and (found := _FOREIGN_ARTICLE.match(title)):
        other = str(found.lastgroup)
        article = initial_article(title, other)
        is_sure = article and is_surely_article(title, article, other)
        if is_sure and not is_plain_word(title, language):
            return article
    return None


def nonfiling(title: str, language: str) -> int:
    """The value of a nonfiling indicator. A title that opens with `[` has 0."""
    article = initial_article(title, language) or foreign_article(title, language)
    return article.length if article else 0
