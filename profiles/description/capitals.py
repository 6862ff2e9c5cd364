"""Capital letters in transcribed text, which follow the language's spelling and not the print."""

import re

from profiles.codes import code_list
from profiles.description import gazetteer, genres
from profiles.description.name_lists import listed_as
from profiles.description.name_words import is_forename, is_only_forename, is_surname
from profiles.description.words import WORD, has_any, listed, spelt_number
from profiles.tables import derived
from profiles.text import fold

_SENTENCE = re.compile(r"(?:^|[?!] |(?<=[^\W\d]{5})\. )\W{0,3}\w")
_VOWEL = re.compile("[aeiouy]|[^a-z]|.r.")
_LONGEST_ACRONYM = 4
# Adjectives that keep the capital of their name: `Krležin`, `Marulićeva`, `Victorian`.
_POSSESSIVE = re.compile(r"(?:[oe]v|in)[aeio]?$|(?:an|ese|ish)$")
_JOINTS = ("i", "and", "et", "e", "und", "-", "–")
# By `Town.size`.
_TOWN = 40


def _is_word(word: str) -> bool:
    """As against an initial, a Roman numeral or an abbreviation such as BWV."""
    return len(word) > 1 and bool(_VOWEL.search(fold(word))) and not spelt_number(word, "")


def is_in_capitals(text: str) -> bool:
    """One short word is taken for an acronym."""
    words = [each for each in re.findall(r"(?<![\w/])[^\W\d_]+(?![\w/])", text) if _is_word(each)]
    return text.isupper() and sum(map(len, words)) > _LONGEST_ACRONYM


def small(text: str) -> str:
    """Initials, Roman numerals and abbreviations with no vowel keep their capitals."""

    def lowered(found: re.Match[str]) -> str:
        word, following = found[0], text[found.end() : found.end() + 1]
        is_short_word = len(word) == 1 and following in (" ", "") and word != "X"
        return word.lower() if _is_word(word) or is_short_word else word

    return WORD.sub(lowered, text)


def sentence_case(text: str) -> str:
    return _SENTENCE.sub(lambda found: found[0].upper(), small(text))


def with_capital(text: str) -> str:
    """`iPhone`, `e-učenje` and an address are spelt so, and after a number no capital is due."""
    found = re.match(r"""[\["„“«»'(¿¡]{0,2}([^\W\d_]\S*)""", text)
    if not found or not found[1].islower() or re.match(r".-|\w+[.@]\w", found[1]):
        return text
    at = found.start(1)
    return text[:at] + text[at].upper() + text[at + 1 :]


def with_small_initial(text: str) -> str:
    return text[:1].lower() + text[1:]


def as_names(text: str) -> str:
    """A statement of responsibility in which every word that is not known is a name."""
    known = listed("contributions") | listed("statement_words")

    def cased(found: re.Match[str]) -> str:
        word = found[0]
        is_initial = len(word) == 1 and text[found.end() : found.end() + 1] == "."
        if fold(word) in known and not is_initial:
            return word.lower()
        return word if spelt_number(word, "") else word.capitalize()

    return sentence_case(text) if has_any(text, "body_words") else WORD.sub(cased, text)


def has_every_word_capitalised(text: str) -> bool:
    """As English shops and citations print a title: `The History of the Sea`."""
    minor = listed("english") | {"a", "to", "at", "as", "or", "s", "i", "u", "na", "o", "za", "iz"}
    # The noun after an elided article is the first word: `L'Expansion`.
    words = WORD.findall(re.sub(r"^L['’]", "", text))[1:]
    major = [each for each in words if each.lower() not in minor and _is_word(each)]
    # People and bodies have a capital for every word of their names.
    is_named = has_any(text, "body_words") or all(
        map(is_only_forename, (each.split(" ")[0] for each in text.split(" and ")))
    )
    if not major or not all(each[0].isupper() for each in major):
        return False
    raised = any(each.istitle() and each[1:] and each.lower() in minor for each in words)
    is_phrase = len(major) > 1 and any(each.lower() in ("the", "and") for each in words)
    is_common = any(_is_common(each) for each in major if each != "New")
    is_styled = is_common or (is_phrase and "," not in text)
    return (raised and ". " not in text) or (is_styled and not is_named)


def may_end_in_name(text: str) -> bool:
    """The capitals of `Religion of the Central Luo` may all be those of one name."""
    before, the, name = text.rpartition(" the ")
    is_alone = not any(each[0].isupper() for each in before.split()[1:])
    return bool(the) and is_alone and all(each[0].isupper() for each in name.split())


def is_name(text: str) -> bool:
    """Whether it has the shape of a person's name, in either order."""
    words = text.split()
    shaped = all(
        (each.istitle() and not _is_common(each.rstrip(","))) or each[1:] == "." for each in words
    )
    return 1 < len(words) < 4 and shaped


def _is_common(word: str) -> bool:
    word = fold(word)
    by_ending = len(word) > 6 and word.endswith(tuple(listed("common_endings")))
    is_listed = word in listed("common_words") or word in listed("small_words")
    return by_ending or is_listed or bool(genres.forms_in_title(word))


def opens_with_name(subtitle: str, context: str, is_german: bool) -> bool | None:
    """Whether a subtitle's capital is due. None if only a person can tell.

    `context` is other text of the record, in which a name would stand with its capital too.
    """
    first, _, rest = subtitle.partition(" ")
    found = WORD.match(first)
    # The signs of a romanised word have no case, and do not end it.
    if not found or not re.sub("[ʻʼʹʺ]", "", found[0]).istitle():
        return True
    word, following = found[0], rest.partition(" ")[0]
    if elided := re.match(r"[LD]['’](\w)", first):
        return None if elided[1].isupper() else False
    if re.match(r"\w+['’][a-z]{3}", first):
        return None
    if first in ("Op.", "Opus", "Br.", "No.") and following[:1].isdigit():
        return False
    if first[len(word) :][:1] in (".", "&", "'", "’"):
        return None if fold(word) in listed("part_words") and word[1:] else True
    if len(word) == 1:
        return not rest or first != word or word not in "AKOUSV"
    if fold(word) in listed("small_words"):
        return None if following.istitle() and word in ("La", "Le", "Los", "El", "De") else False
    if is_german or fold(word) in listed("german_nouns") - listed("also_croatian"):
        # In `Analyse, Interpretation` the next noun is not the first word's own.
        return _is_german_noun(word, "" if first.endswith(",") else following)
    if _is_proper(word, following):
        return True
    if _is_common(word) or _is_adjective(word, following):
        return None if following.istitle() and first == word else False
    return bool(re.search(rf"[^\W\d],? {word}\b", f"{context} . {subtitle}")) or None


def may_open_with_name(subtitle: str) -> bool:
    """Where `opens_with_name` cannot tell: whether anything at all speaks for a name."""
    first, _, rest = subtitle.partition(" ")
    word, following = first.rstrip(","), rest.split(" ")[:2]
    if following[0][:1].isupper() or (following[0] in _JOINTS and following[-1][:1].isupper()):
        return True
    if not word[1:].islower() or _POSSESSIVE.search(word):
        return True
    is_town = any(each.size >= _TOWN for each in gazetteer.towns_named(gazetteer.key_of(word)))
    return is_town or is_surname(word) or is_forename(word) or bool(listed_as(word))


def _is_german_noun(word: str, following: str) -> bool | None:
    """Only an adjective stands directly before a noun."""
    if word.endswith(("e", "er", "es", "en")) and following[:1].isupper():
        return False if re.search("(?:isch|lich|ig)e[rsn]?$", word) else None
    return None if re.search("(?:isch|lich)e[rsn]?$", word) or word.endswith("-") else True


@derived
def _countries_and_languages() -> frozenset[str]:
    countries = [each.label for each in code_list("countries").values()]
    languages = [each.label.en for each in code_list("languages").values()]
    return frozenset([*(name for each in countries for name in each), *languages, "American"])


def _is_proper(word: str, following: str) -> bool:
    if word in _countries_and_languages() or f"{word} {following}" in _countries_and_languages():
        # `Hrvatska` before a noun is an adjective.
        is_adjective = word.endswith("ka") and following.isalpha() and following.islower()
        return not is_adjective or following in listed("small_words")
    return is_forename(word) and (
        following.istitle() or (not _is_common(word) and is_only_forename(word))
    )


def _is_adjective(word: str, following: str) -> bool:
    """One that is made from a name is written small: `hrvatske pjesme`."""
    is_noun = following.islower() and len(following) > 3 and _is_common(following)
    return is_noun and bool(re.search("[sščć]k[aeio]$", word))
