"""One statement of responsibility, as it is typed."""

import re

from profiles.description import capitals
from profiles.description.words import WORD, has_any, listed, message, words_of
from profiles.text import Message, fold

_OTHERS = re.compile(r",? ?(?:\.\.\.|…)? ?(?<![^\W\d])[\[(]?et\.? al\b\.?[\])]?$", re.IGNORECASE)
_INITIAL = re.compile(r"\b([^\W\d_])\.(?=[^\W\d_]{3})")


def is_contribution(statement: str) -> bool:
    """Whether it opens by naming a share other than the author's: `s engleskoga prevela …`."""
    for word in words_of(statement)[:5]:
        if word in listed("contributions"):
            return True
        if word not in listed("statement_words") and word != "a":
            break
    return False


def contributions_apart(text: str) -> list[str]:
    """`Ana Ban, preveo Ivo Car` is two statements."""
    found: list[str] = []
    for piece in text.split(", ") if "[" not in text and "(" not in text else [text]:
        words = piece.split()
        follows_name = found and found[-1].rpartition(" ")[2].istitle()
        if not found or (
            follows_name and words[2:] and words[-1].istitle() and _opens_share(piece)
        ):
            found.append(piece)
        else:
            found[-1] += f", {piece}"
    return found


def _opens_share(text: str) -> bool:
    return text[0].islower() and is_contribution(text)


def names_somebody(statement: str) -> bool:
    """Whether the text after a slash reads as a statement, and not as more of the title."""
    words = WORD.findall(statement)
    is_name = any(each[0].isupper() for each in words[1:]) or len(words) == 1
    known = has_any(statement, "contributions") or has_any(statement, "body_words")
    known = known or "by" in words
    return known or (is_name and not statement.islower())


def read_responsibility(text: str) -> tuple[str, Message | None]:
    """The statement in its usual spelling, and a doubt where its capitals had to be guessed."""
    doubt, text = None, re.sub(r"(?<=\S); ", " ; ", text)
    if capitals.is_in_capitals(text) or (text.islower() and not _has_no_name(text)):
        text = capitals.as_names(text)
        doubt = message("capitals_guessed")(text=text)
    elif any(capitals.is_in_capitals(each) for each in text.split()) and _is_signed(text):
        doubt = message("name_in_capitals")(text=text)
    first, _, rest = text.partition(" ")
    word = fold(first.rstrip(":"))
    is_role = word in listed("contributions") or (
        word in listed("statement_words") and not _is_particle(word)
    )
    if rest and first.istitle() and is_role and not has_any(text, "body_words"):
        text = capitals.with_small_initial(text)
    text = _INITIAL.sub(lambda found: f"{found[0]} " if found[1].isupper() else found[0], text)
    others = _OTHERS.search(text, max(0, len(text) - 20))
    if others and others.start() and text.count("[") == others[0].count("["):
        text = f"{text[: others.start()]} ... [et al.]"
    return text, doubt


def _has_no_name(text: str) -> bool:
    return set(words_of(text)) <= listed("contributions") | listed("statement_words")


def _is_particle(word: str) -> bool:
    """It may open a name: `De Sica`, `The Beatles`."""
    return word in listed("particles")


def _is_signed(text: str) -> bool:
    """`Ivo ANDRIĆ`, as against a body's name with an acronym in it."""
    words = text.split()
    return len(words) <= 3 and words[0].istitle() and not has_any(text, "body_words")
