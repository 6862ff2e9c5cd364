"""Titles that are entered for searching, without their initial articles."""

from collections.abc import Sequence

from profiles.description.vocabulary import entries
from profiles.filing import foreign_article, initial_article, is_plain_word
from profiles.punctuation import without_stop

_ENGLISH = frozenset(("the", "you", "my", "your", "for", "of", "and", "to", "it", "love", "got"))


def without_article(title: str, languages: Sequence[str]) -> str:
    """For a title in one of the languages. `A sada` opens with a Croatian word, and stays."""
    if any(is_plain_word(title, language) for language in languages):
        return title
    # The pronoun of an English title, on an item that is or seems to be Italian.
    if title.startswith("I ") and not _ENGLISH.isdisjoint(title.lower().split()):
        return title
    for language in languages:
        article = initial_article(title, language) or foreign_article(title, language)
        if article and not article.doubtful:
            return title[article.length].upper() + title[article.length + 1 :]
    return title


def entry_title(title: str, languages: Sequence[str]) -> str:
    """As `without_article`, for a title that may be in yet another language.

    Capitals then tell an article from a part of a name (`La Scala`) or a word (`Die hard`).
    """
    article = initial_article(title, None)
    if not article or not title[0].isalpha():
        return title
    bare = without_article(title, languages)
    word, rest = article.word.lower(), title[article.length :]
    german, other = (entries("statements", "articles", each) for each in ("german", "other"))
    is_german = word in german and not rest.islower()
    if bare == title and (is_german or (word in other and rest[0].islower())):
        return rest[0].upper() + rest[1:]
    return bare


def is_entry_for(entry: str, title: str) -> bool:
    """Whether a variant title is this title, with or without its article."""
    article = initial_article(title, None)
    forms = (title, title[article.length :] if article else title)
    return without_stop(entry).casefold() in (without_stop(each).casefold() for each in forms)
