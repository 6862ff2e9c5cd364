"""The language of a record, as its title, its place and its ISBN show it."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from profiles.codes import iso_country
from profiles.description.cyrillic import is_noted_as_cyrillic, is_written_in_cyrillic
from profiles.description.guess import Certainty, Guess
from profiles.description.language_signs import (
    CROATIAN,
    by_forms,
    by_script,
    has_foreign_letters,
    has_signs,
    related_languages,
    signs_code,
    weigh,
    words_of,
)
from profiles.description.origins import (
    guess_country,
    isbn_countries,
    label,
    languages_of,
    phrase,
    places_of,
)
from profiles.record import Record

SERBIAN, LATIN, NO_LANGUAGE = "srp", "lat", "zxx"

# The tied letters of American libraries' romanisation, whose words look like any Slavic ones.
_LIGATURE = re.compile("[\u0361\ufe20]")
# The macrons, dots and ayns with which Asian scripts are romanised.
_ROMANISATION = re.compile("[āīūōḍḥḳṃṅṇṛṣṭẓŏŭʻʼ]")

# In known words: what shows a language, and what puts one ahead of another.
_SOME, _ENOUGH, _PLENTY, _AHEAD = 0.45, 0.75, 3.0, 0.7
# What the statements count for beside the title, and what speaks for a country's first language.
_STATEMENTS, _FIRST = 0.6, 0.55
_LAST_YEAR_OF_LATIN = "1850"
# The cataloguer's own `i` and `et al.`, and parts of surnames.
_NO_EVIDENCE = frozenset(("i", "et", "al.", "de", "da", "di", "del", "la", "le", "van", "von"))
# Many languages abbreviate it so, and without its stop it is Italian for `and`.
_EDITION = frozenset(("ed.", "éd."))
_MUSIC, _FILM, _PICTURES_AND_OBJECTS = ("c", "d", "j"), ("g",), ("k", "r")


class Titles(NamedTuple):
    """The title with its subtitle, and the parallel titles."""

    own: str
    parallel: list[str]


def titles_of(record: Record) -> Titles:
    field = record.first("245")
    own, *parallel = " ".join(field.values("abp") if field else ()).split(" =")
    return Titles(own, parallel)


def statements_of(record: Record) -> str:
    """The words of the responsibility and the edition, less the names and what we supplied."""
    text = " ".join((*record.select("245$c"), *record.select("250$a")))[:400]
    stated = re.sub(r"\[[^\[\]]*\]", " ", text).split()
    return " ".join(
        each for each in stated if each.islower() and each not in _NO_EVIDENCE | _EDITION
    )


def languages_of_text(text: str) -> list[str]:
    """The languages that a text by itself may well be in, the likeliest first."""
    if written := by_script(text):
        return written[:3]
    likely = _leading(weigh(text), _SOME)
    return [by_forms(text)[0] if code == CROATIAN else code for code in likely]


def _leading(weights: Counter[str], least: float) -> list[str]:
    ranked = sorted(weights, key=lambda code: (-round(weights[code], 2), code != "eng", code))
    best = weights[ranked[0]] if ranked else 0
    return [code for code in ranked[:3] if weights[code] >= max(least, best - _AHEAD / 2)]


def guess_language(record: Record) -> Guess | None:
    """008/35-37. A picture has no language, and a collection's title is the cataloguer's own."""
    if record.leader[6:7] in _PICTURES_AND_OBJECTS or record.leader[7:8] == "c":
        return None
    titles, originals = titles_of(record), record.select("041$h")
    local = _local_languages(record)
    # If nothing but the original's language is left, the wizard asks about 041 $h.
    usual = [code for code in local if code not in originals] or local or [CROATIAN]
    code, was_cyrillic = record.value("008/35-37"), is_noted_as_cyrillic(record)
    if written := by_script(titles.own):
        # The statements and the publisher may have the letters that the title lacks.
        others = " ".join(x for each in ("245$c", "100$a", "260$ab") for x in record.select(each))
        written = [each for each in written if each in by_script(others)] or written
        guess = _by_script([each for each in written if each not in originals] or written, local)
    elif was_cyrillic and is_written_in_cyrillic(code):
        # Its letters showed more than their transliteration does.
        certainty = Certainty.EVIDENT if code in local else Certainty.ASSUMED
        guess = Guess(code, certainty, phrase("language_by_script"))
    elif _LIGATURE.search(titles.own) and is_written_in_cyrillic(usual[0]):
        guess = _by_place(usual, local)
    elif _is_romanised(titles.own) and (unknown := [c for c in local if not has_signs(c)]):
        guess = _by_place(list(dict.fromkeys((*unknown, *usual))), local)
    elif by_words := _by_words(record, titles.own, usual, bool(local)):
        guess = by_words
    elif local or places_of(record):
        guess = _by_place(usual, local)
    else:
        return None
    if was_cyrillic and guess.value == CROATIAN:
        return Guess(CROATIAN, Certainty.DOUBTFUL, phrase("language_related"), (SERBIAN, CROATIAN))
    if guess.certainty is Certainty.EVIDENT:
        return _with_reservations(guess, record, titles)
    return guess


def _is_romanised(title: str) -> bool:
    """Such a title may have a short word or two of any language, but no more."""
    if len(_ROMANISATION.findall(title.lower())) < 2:
        return False
    return max(weigh(title, known_words_only=True).values(), default=0) < 2 * _ENOUGH


def _local_languages(record: Record) -> list[str]:
    """Those of the country, unless that is only the usual one, and of the ISBN's group."""
    coded, guess = record.value("008/15-17").strip(), guess_country(record)
    is_shown = bool(guess and guess.value) or coded != "ci"
    # The code may not have followed its place yet.
    is_behind = guess and guess.value and coded not in guess.options and places_of(record)
    country = guess.value if guess and is_behind else coded
    found = languages_of(iso_country(country)) if is_shown else []
    group = [languages_of(iso) for iso in isbn_countries(record)]
    by_isbn = group[0][:1] if group and (len(group) == 1 or not found) else []
    return list(dict.fromkeys((*found, *by_isbn)))


def _by_script(written: list[str], local: list[str]) -> Guess:
    # Bosnian and Montenegrin have Serbian's letters, so only the place can speak for them.
    likely = [code for code in local if code in written and code != "bos"]
    likely = likely or [code for code in written if code not in ("bos", "cnr")] or written
    if len(likely) == 1:
        return Guess(likely[0], Certainty.EVIDENT, phrase("language_by_script"))
    return Guess(likely[0], Certainty.DOUBTFUL, phrase("language_of_script"), tuple(likely[:4]))


def _by_place(usual: list[str], local: list[str]) -> Guess:
    if not local:
        return Guess(usual[0], Certainty.ASSUMED, phrase("language_usual"))
    return Guess(usual[0], Certainty.ASSUMED, phrase("language_by_place"), tuple(usual[1:]))


def _by_words(record: Record, title: str, usual: list[str], has_place: bool) -> Guess | None:
    """None if the words show nothing."""
    statements = statements_of(record)
    # A romanised title has the endings and letters of many languages.
    is_romanised = not has_signs(usual[0]) and "rus" not in usual
    of_title, of_statements = weigh(title, is_romanised), weigh(statements, known_words_only=True)
    weights = of_title.copy()
    weights.update({code: _STATEMENTS * weight for code, weight in of_statements.items()})
    # A translation is not in its original's language, though it may keep the original's title.
    for code in set(record.select("041$h")) - {*related_languages(), *usual}:
        del weights[code], of_title[code]
    if is_romanised and is_written_in_cyrillic(usual[0]):
        del weights[CROATIAN], weights["slv"], weights["rus"]
    elif usual[0] == "rus" and not by_script(title):
        del weights[CROATIAN], weights["slv"]
    home = max(usual, key=lambda c: weights[signs_code(c)] + _FIRST * (c == usual[0]))
    own = signs_code(home)
    leading = _leading(weights, 2 * _AHEAD if is_romanised else _SOME)
    lead = weights[leading[0]] - weights[own] if leading else 0
    common = [word for word in words_of(title) if word.islower()]
    # The statements are in the language of the item even when its title is not.
    stated = _leading(of_statements, 1)
    is_stated = own in stated and (own in leading or set(leading).isdisjoint(stated))
    # Less is needed against a language that the title shows next to nothing of.
    known = weigh(title, known_words_only=True)
    is_unlike = not has_place or (not weights[own] and len(common) > 1)
    is_unlike |= not known[own] and any(known[code] >= 1 for code in leading)
    if lead >= (_SOME if is_unlike else _AHEAD) and not is_stated:
        likely = [by_forms(title)[0] if code == CROATIAN else code for code in leading]
        is_clear = _is_clear(record, likely[0], lead, usual if has_place else [], of_statements)
        return _foreign(likely, usual, is_clear, record)
    is_odd = has_signs(home) and has_foreign_letters(common, own)
    if weights[own] < _SOME:
        return Guess(home, Certainty.DOUBTFUL, phrase("language_unknown")) if is_odd else None
    is_rivalled = is_odd or max(of_title.values(), default=0) - of_title[own] > _SOME
    sure = has_place and not is_rivalled and (weights[own] >= _ENOUGH or bool(common))
    # An English statement is found in books of any language.
    sure &= own != "eng" or of_title[own] >= _SOME
    if own == CROATIAN:
        return _among_related(f"{title} {statements}", usual, sure, record)
    certainty = Certainty.EVIDENT if sure else Certainty.ASSUMED
    return Guess(home, certainty, phrase("language_by_words"))


def _foreign(likely: list[str], usual: list[str], is_clear: bool, record: Record) -> Guess:
    if is_clear and len(likely) == 1:
        return Guess(likely[0], Certainty.ASSUMED, phrase("language_by_title"), tuple(usual[:1]))
    options = [*likely, *usual[:2], *[NO_LANGUAGE] * (record.leader[6:7] in _MUSIC)]
    reason = phrase("language_looks_foreign", language=label("languages", likely[0]))
    return Guess(likely[0], Certainty.DOUBTFUL, reason, tuple(dict.fromkeys(options)))


def _is_clear(
    record: Record, code: str, lead: float, usual: Sequence[str], of_statements: Counter[str]
) -> bool:
    """Whether a language that is not the country's needs no question."""
    if code in related_languages():
        return False
    year = re.search(r"\d{4}", record.value("260$c"))
    if code == LATIN and year and year[0] <= _LAST_YEAR_OF_LATIN:
        return True
    if _leading(of_statements, 1) == [code] and lead >= 2:
        return True
    if not usual or usual[0] in record.select("041$h"):
        return lead >= 2 * _AHEAD
    return lead >= _PLENTY and CROATIAN not in usual and code != LATIN


def _among_related(text: str, usual: list[str], sure: bool, record: Record) -> Guess:
    """Croatian, Bosnian, Serbian or Montenegrin, by the place and by forms such as ije and e."""
    related, originals = related_languages(), record.select("041$h")
    allowed = [code for code in by_forms(text) if code not in originals or code in usual] or related
    local = [code for code in usual if code in related]
    both = [code for code in local if code in allowed]
    if len(both) == 1:
        certainty = Certainty.EVIDENT if sure else Certainty.ASSUMED
        return Guess(both[0], certainty, phrase("language_by_words"))
    options = tuple(dict.fromkeys(both or (*allowed, *local)))
    return Guess(options[0], Certainty.DOUBTFUL, phrase("language_related"), options)


def _with_reservations(guess: Guess, record: Record, titles: Titles) -> Guess:
    """What the title shows may not be the whole of it."""
    for title in titles.parallel:
        other = next(iter(languages_of_text(title)), guess.value)
        if other != guess.value and other not in record.select("041$abdh"):
            reason = phrase("language_parallel", language=label("languages", other))
            return guess._replace(certainty=Certainty.ASSUMED, reason=reason)
    # A foreign recording's title says little of what is sung on it.
    is_recording = record.leader[6:7] == "j" and guess.value != CROATIAN
    is_unsure = titles.own.startswith("[") or _is_romanised(titles.own)
    if record.leader[6:7] in _FILM or is_recording or is_unsure:
        return guess._replace(certainty=Certainty.ASSUMED, reason=phrase("language_by_title"))
    return guess
