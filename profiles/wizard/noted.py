"""The codes and entries that repeat what a note states."""

import re
from collections.abc import Iterator

from profiles.description.guess import Certainty, Guess
from profiles.description.languages import guess_language
from profiles.description.noted_languages import (
    read_source,
    read_subtitles,
    read_summaries,
    read_text_languages,
)
from profiles.description.notes import ORIGINAL_OPENING
from profiles.description.translations import translations_in
from profiles.punctuation import without_stop
from profiles.record import Field, Record, data_field
from profiles.text import Text, fold, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.derivations import follow_field, uniform_title_of
from profiles.wizard.indicators import MAIN_ENTRIES, filing_indicator

_LANGUAGE, _CROATIAN = "008/35-37", "hrv"
_ORDER = "adbefgjkhmn"


def _text(key: str) -> Text:
    return texts(__file__, "noted")[key]


def _applies(record: Record) -> bool:
    """Serials and music write these notes from their codes."""
    return (
        record.value("LDR/06") in ("a", "t", "e", "f", "g", "m")
        and record.value("LDR/07") not in "si"
    )


def _of_text(record: Record) -> tuple[list[str], str]:
    notes = map(read_text_languages, record.select("546$a") if _applies(record) else ())
    return next((each for each in notes if each[0]), ([], ""))


def language(record: Record) -> Guess | None:
    """008/35-37: the title's evidence, unless a note, the UDC number or the publisher says more."""
    guess, stated = guess_language(record), _of_text(record)[0]
    if stated:
        is_named = bool(guess and guess.value in stated)
        code = guess.value if guess and is_named else stated[0]
        # Which of several languages prevails, only the title can show.
        is_sure = is_named and guess and (guess.certainty is Certainty.EVIDENT or not stated[1:])
        certainty = Certainty.EVIDENT if is_sure else Certainty.ASSUMED
        return Guess(code, certainty, _text("language_by_note"))
    if guess and guess.certainty is Certainty.DOUBTFUL and _CROATIAN in guess.options:
        if any("=163.42" in each for each in record.select("080$a")):
            return Guess(_CROATIAN, Certainty.ASSUMED, _text("language_by_udc"), guess.options)
        if guess.value == "bos" and "hrvatsk" in fold(record.value("260$b")):
            return Guess(_CROATIAN, Certainty.ASSUMED, _text("language_by_firm"), guess.options)
    return guess


def _originals(record: Record) -> dict[str, str]:
    """The languages that a text is said to be translated from, each with the words that say so."""
    own, text = record.value(_LANGUAGE), _of_text(record)[0]
    found: dict[str, str] = {}
    for each in translations_in(record) if record.value("LDR/06") in ("a", "t") else ():
        # Of two parallel texts, the original is the one that was not translated into.
        others = [code for code in text if code not in each.targets]
        implied = others if len(text) == 2 and len(others) == 1 else []
        named = [code for code in each.sources if code != own or text[1:]]
        found = dict.fromkeys(named or implied, each.text) | found
    return found


def _stated(record: Record) -> list[tuple[str, str]]:
    """The subfields of 041 that the notes give, beyond the language of 008."""
    own, (text, original) = record.value(_LANGUAGE), _of_text(record)
    if own not in text:
        text, original = [own], ""
    summaries = (x for note in record.select("504$a") for x in read_summaries(note).languages)
    notes = [*record.select("500$a"), *record.select("546$a")]
    subtitles = (x for note in notes for x in read_subtitles(note) if record.value("LDR/06") == "g")
    return [
        *(("j", each) for each in subtitles),
        *(("h", each) for note in notes for each in read_source(note) if each != own),
        *(("h", each) for each in _originals(record)),
        *(("a", each) for each in text if each != own),
        *(("b", each) for each in dict.fromkeys(summaries) if each not in text),
        *([("h", original)] if original and text[1:] else []),
    ]


def languages(before: Record, after: Record) -> Record:
    """Notes on parallel texts, summaries, subtitles and the original's language give 041."""
    old, new = (_stated(before), _stated(after)) if _applies(after) else ([], [])
    if old == new:
        return after
    field = after.first("041") or data_field("041", "0 ", [("a", after.value(_LANGUAGE))])
    first, *rest = ((code, value) for code, value in field.subfields or [("a", "und")])
    kept = [each for each in rest if each in new or each not in old]
    come = (x for x in new if x not in old and (x[0] != "b" or ("a", x[1]) not in kept))
    # The original's language that a person chose prevails.
    if any(each[0] == "h" and each not in new for each in kept):
        come = (each for each in come if each[0] != "h")
    pairs = sorted(dict.fromkeys([first, *kept, *come]), key=lambda x: _ORDER.find(x[0]) % 99)
    renewed = field.with_subfields(pairs)
    if renewed.has("h") != field.has("h"):
        renewed = renewed._replace(indicators="1 " if renewed.has("h") else "0 ")
    wanted = [renewed] if pairs[1:] or renewed.indicators == "1 " else []
    if field in after.fields:
        return after.replace(after.fields.index(field), *wanted)
    return after.add(*wanted)


def doubts(record: Record) -> Iterator[Assumption]:
    for code, words in _originals(record).items() if _applies(record) else ():
        reason = _text("original_by_words")(text=words)
        yield Assumption("041$h", code, reason, Certainty.ASSUMED)
    for note in record.select("504$a") if _applies(record) else ():
        found = read_summaries(note)
        coded = [each for each in found.languages if each in record.select("041$b")]
        if re.search(r"sazec|sazet", fold(note)) and re.search(r"(vise|stran\w+) jezi", fold(note)):
            yield Assumption("041$b", "", _text("summaries_unnamed"), Certainty.ASSUMED)
        elif coded and not found.named:
            reason = _text("summary_by_word")(text=without_stop(note))
            yield Assumption("041$b", coded[0], reason, Certainty.ASSUMED)


def original_title(before: Record, after: Record) -> Record:
    """The note that names the original gives the uniform title, as that gives the note."""
    if after.value("LDR/06") not in ("a", "t") or not _uniform_title(after):
        return after
    if uniform_title_of(after):
        is_corrected = _uniform_title(before) in after.fields
        return follow_field(before, after, _uniform_title) if is_corrected else after
    # One that was deleted stays so.
    field = _uniform_title(after)
    return after.add(field) if field and _named(before) != _named(after) else after


def _named(record: Record) -> str:
    openings = (ORIGINAL_OPENING.match(each) for each in record.select("500$a"))
    title = next((each.string[each.end() :] for each in openings if each), "")
    return without_stop(re.split(" [/:;] ", title)[0].strip())


def _uniform_title(record: Record) -> Field | None:
    if not (title := _named(record)):
        return None
    has_author = record.first(*MAIN_ENTRIES)
    field = data_field("240" if has_author else "730", "  ", [("a", title)])
    skipped = filing_indicator(field, record)
    return field._replace(indicators=f"1{skipped}" if has_author else f"{skipped} ")
