"""Puts what is typed as a title, an edition or a series into the answers that it holds."""

import re
from collections.abc import Iterator

from profiles.description import capitals, marks
from profiles.description.edition import numbered_edition, read_edition
from profiles.description.entry_titles import entry_title
from profiles.description.guess import Certainty
from profiles.description.notes import ORIGINAL_OPENING
from profiles.description.series import read_numbering, read_series, without_issn
from profiles.description.title_area import OPENING_MARKS
from profiles.description.titles import RESPONSIBILITY, SUBTITLE, TITLE, read_title
from profiles.description.words import has_any, listed, message
from profiles.record import Record
from profiles.text import fold
from profiles.wizard.assumptions import Assumption
from profiles.wizard.questions import FORM, Reading, Row
from profiles.wizard.title_statement import rows_for, with_supplied
from profiles.wizard.titles import languages_of
from profiles.wizard.wording import wording

_CLOSING_BRACKETS = re.compile(r" [(\[]([^()\[\]]{2,40})[)\]]$")


def _said(row: Row) -> Row:
    return {key: answer for key, answer in row.items() if answer}


def _statement(text: str, row: Row, record: Record, opening: str, own: str) -> Reading:
    context = " . ".join([row.get("title", "") if opening else "", *record.select("100$a")])
    found = read_title(text, opening, context, record.value("008/35-37"))
    first, *others = rows_for(found.titles)
    if opening != RESPONSIBILITY and row[FORM] not in OPENING_MARKS:
        first = with_supplied(first)
    if not any(first.values()) and not others:
        return Reading({own: text})
    answers = {own: first[own], **_said(first)}
    rows = [_said(each) for each in others]
    return Reading(answers, rows, found.doubt, found.options, found.certainty)


def title(text: str, row: Row, record: Record) -> Reading:
    return _statement(text, row, record, TITLE, "title")


def subtitle(text: str, row: Row, record: Record) -> Reading:
    """A text that opens with a mark is the element that the mark announces."""
    if text.startswith(("= ", "/ ")) and row.get("title") and text[2:]:
        whole = _statement(f"{row['title']} {text}", row, record, TITLE, "subtitles")
        return whole._replace(answers=whole.answers | {"title": ""}, options=())
    return _statement(text, row, record, SUBTITLE, "subtitles")


def responsibility(text: str, row: Row, record: Record) -> Reading:
    """The whole statement may have been pasted here, title and all."""
    (_, first), *others = marks.elements(text)
    is_whole = not row.get("title") or fold(first) == fold(row["title"])
    opening = TITLE if is_whole and any(mark == " /" for mark, _ in others) else RESPONSIBILITY
    return _statement(text, row, record, opening, "responsibility")


def supplied(text: str, row: Row, record: Record) -> Reading:
    found = read_title(text, RESPONSIBILITY)
    statements = [text] if found.titles[1:] else found.titles[0].responsibility
    return Reading({"supplied": statements}, (), found.doubt, found.options)


def part_number(text: str, row: Row, record: Record) -> Reading:
    [found, *_] = read_title(f"Title. {text}").titles
    if found.title != "Title" or found.subtitles or found.responsibility or " = " in text:
        return Reading({"part_numbers": text})
    return Reading({"part_numbers": found.part_numbers, "part_names": found.part_names})


def _lone_title(text: str) -> Reading:
    """For a field that takes a title alone."""
    text = marks.unquoted(marks.trimmed(text)) or text
    (_, first), *others = marks.elements(text, "=/")
    if capitals.is_in_capitals(text):
        cased = capitals.sentence_case(text)
        return Reading({"title": cased}, (), message("capitals")(text=text), (cased,))
    doubt = message("title_and_more")(text=text) if others else None
    return Reading({"title": capitals.with_capital(text)}, (), doubt, (first,) if others else ())


def contained_title(text: str, row: Row, record: Record) -> Reading:
    found = _lone_title(text)
    languages = [record.value("008/35-37"), *languages_of(record)]
    return found._replace(answers={"title": entry_title(found.answers["title"], languages)})


def variant_title(text: str, row: Row, record: Record) -> Reading:
    """A variant may well be an acronym spelt out in capitals, or a part of the title."""
    (_, first), *others = marks.elements(marks.unquoted(marks.trimmed(text)) or text, ":")
    found = contained_title(first, row, record)
    if " " not in first and first.isupper():
        found = Reading({"title": first})
    rest = " : ".join(each for _, each in others)
    options = [f"{each} : {rest}" if rest else each for each in found.options]
    return found._replace(answers=found.answers | {"subtitle": rest}, options=options)


def original_title(text: str, row: Row, record: Record) -> Reading:
    """The article stays, as the field counts nonfiling characters."""
    opening = ORIGINAL_OPENING.match(text)
    found = _lone_title(text[opening.end() :] or text if opening else text)
    first, mark, _ = found.answers["title"].partition(" : ")
    if mark and not found.doubt:
        return found._replace(doubt=message("title_and_more")(text=text), options=(first,))
    return found


def key_title(text: str, row: Row, record: Record) -> Reading:
    """It is as the ISSN Register has it, so only its qualifier is taken off."""
    text = marks.unquoted(marks.trimmed(text)) or text
    name, bracket, qualifier = text.partition(" (")
    if bracket and qualifier.endswith(")") and "(" not in qualifier:
        return Reading({"title": name, "qualifier": qualifier[:-1]})
    return Reading({"title": text})


def edition(text: str, row: Row, record: Record) -> Reading:
    found = read_edition(text, record.value("008/35-37"))
    answers = {"responsibility": found.responsibility, "parallel": found.parallel}
    return Reading({"edition": found.statement or text, **answers}, (), found.doubt, found.options)


def parallel_edition(text: str, row: Row, record: Record) -> Reading:
    found = read_edition(text)
    is_lone = found.statement and not (found.responsibility or found.parallel)
    return Reading({"parallel": found.statement if is_lone else text})


def title_doubts(record: Record) -> Iterator[Assumption]:
    """What shows only once the names and the language are known."""
    subtitle = re.split(" [:=/]", record.value("245$b"))[0].removesuffix(".")
    word = subtitle.partition(" ")[0]
    if (
        record.value("008/35-37") == "ger"
        and word.islower()
        and fold(word) in listed("german_nouns")
    ):
        options = (capitals.with_capital(subtitle),)
        yield Assumption("245$b", subtitle, message("german_noun")(text=word), options=options)
    name = " ".join(reversed(record.value("100$a").rstrip(" ,").split(", ")))
    proper = record.value("245$a").rstrip(" :=/.")
    if " " in name and subtitle == name:
        yield Assumption("245$b", name, message("statement_in_subtitle")(text=name))
    elif " " in name and (proper.endswith(f", {name}") or proper.startswith(f"{name}, ")):
        yield Assumption("245$a", proper, message("author_in_title")(text=proper))


def extras(record: Record) -> Iterator[Assumption]:
    """A year, a format or a binding that was pasted with the title."""
    for selector in ("245$a", "245$b"):
        text = record.value(selector).rstrip(" :=/.").rpartition(" : ")[2]
        if found := _CLOSING_BRACKETS.search(text, max(0, len(text) - 45)):
            is_year = selector == "245$a" and re.fullmatch(r"(?:19|20)\d\d\.?", found[1])
            if is_year or has_any(found[1], "title_extras"):
                reason = message("title_extra")(text=found[0].strip())
                yield Assumption(selector, text, reason, options=(text[: found.start()],))


def edition_doubts(record: Record) -> Iterator[Assumption]:
    """A number typed alone may have got its word before the item's language was known."""
    found = re.fullmatch(r"(\d{1,3})\. izd\.", record.value("250$a"))
    own = found and numbered_edition(int(found[1]), record.value("008/35-37"))
    if found and own and own != found[0] and record.value("008/15-17") != "ci ":
        yield Assumption(
            "250$a", found[0], message("edition_language")(text=found[0]), options=(own,)
        )


def series(text: str, row: Row, record: Record) -> Reading:
    languages = [record.value("008/35-37"), *languages_of(record)]
    found = read_series(
        text, languages, divide=not (row.get("responsibility") or row.get("subtitle"))
    )
    first, *others = (_said(each._asdict()) for each in found.series)
    return Reading(
        first, [{FORM: row[FORM], **each} for each in others], found.doubt, found.options
    )


def series_numbering(text: str, row: Row, record: Record) -> Reading:
    if not row.get("title") and re.match(r"[^\d;]{8,}[;,] ", text):
        return series(text, row, record)
    rest, issn = without_issn(text)
    return Reading({"numbering": read_numbering(rest), "issn": issn})


def translation_doubts(record: Record) -> Iterator[Assumption]:
    """A uniform title may also gather the editions of a work that was never translated."""
    opening = wording().translation_of
    note = next((each for each in record.select("500$a") if each.startswith(opening)), "")
    if note and record.first("240", "730") and not record.value("041$h"):
        # For a text, the question about the original's language is raised at once.
        is_text = record.value("LDR/06") in ("a", "t")
        reason = message("not_translated")(text=note.removesuffix("."))
        yield Assumption(
            "500$a", note, reason, Certainty.ASSUMED if is_text else Certainty.DOUBTFUL
        )
