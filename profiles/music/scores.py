"""A score's extent as it is typed, and what it says of the format and the parts."""

import re

from profiles.description.extent import read_accompanying, read_pages, read_size
from profiles.description.guess import Certainty, Guess
from profiles.description.physical_description import split_statement
from profiles.description.score_formats import format_words, names_parts, part_words
from profiles.description.works import read_work
from profiles.music.extent import described
from profiles.music.practice import Unit, practice
from profiles.record import Record
from profiles.tables import table
from profiles.text import fold, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.derivations import follow_position
from profiles.wizard.questions import Reading, Row

TEXTS = texts(__file__)
WITH_PARTS = ("d", "e", "f")
_USUAL, _OTHER = "a", "z"
# More scores than this in one item are likelier its pages.
_MOST_SCORES = 9
_UNITS = re.compile(
    r"(?:(\d{1,3}) ?)?([^\W\d][^\d(),:;+]*?)\.?(?:[,:]? ?\((.*)\)\.?|[,:]? ([\d\[IVXL].*))?"
)
_VOICE = re.compile(r"glas\b|zbor|sopran|\balt\b|tenor|bariton|\bbas\b")
_AND_PARTS = re.compile(r"(.+?)(?: ?\+ ?| i | and |, )((?:\d{1,3} )?[^\d()+]+?)\.?")


def other_unit(name: str) -> Unit:
    return Unit(*table("carrier_words")[name])


def unit_of(record: Record) -> Unit | None:
    """That of the format, or of the parts where they come without a score."""
    parts = other_unit("part_unit") if record.value("008/21") in WITH_PARTS else None
    return practice().formats.get(record.value("008/20"), parts)


def _format_in(text: str) -> str:
    found = (code for code, words in format_words().items() if words.search(fold(text)))
    return next(found, _OTHER if part_words().search(fold(text)) else "")


def format_evidence(record: Record) -> Guess | None:
    """The item's own words for its format, or else a unit that is not the usual one."""
    if record.value("008/20") == "|":
        return Guess("", Certainty.EVIDENT, TEXTS["format_in_words"])
    statement = record.value("254$a")
    code = _format_in(statement) if statement[:1] != "[" else ""
    unit = _format_in(described(record, "a"))
    code = code or (unit if unit != _USUAL else "")
    if code:
        return Guess(code, Certainty.EVIDENT, TEXTS["format_in_words"])
    number = described(record, "a").partition(" ")[0]
    has_uncounted_parts = record.value("008/21") in WITH_PARTS and not described(record, "e")
    if has_uncounted_parts and number.isdecimal() and number != "1":
        return Guess("", Certainty.DOUBTFUL, TEXTS["scores_or_parts"](number=number))
    return None


def uncoded_parts(record: Record) -> list[Assumption]:
    """Only a person can tell instrumental parts from vocal ones."""
    text = fold(" ".join((*record.select("254$a"), *record.select("300$ae"))))
    named = names_parts(text)
    if named and not record.value("008/21").strip():
        return [Assumption("008/21", "", TEXTS["which_parts"])]
    return []


def instrumental_parts(before: Record, after: Record) -> Record:
    """The parts of a work that has no voice are instrumental."""

    def code(record: Record) -> str:
        if not names_parts(fold(" ".join((*record.select("254$a"), *record.select("300$ae"))))):
            return " "
        scored = record.select("048$ab")
        stated = record.value("240$m") or ", ".join(read_work(_title(record)).media)
        has_voice = any(each[:1] in "cv" for each in scored) or _VOICE.search(stated)
        return "e" if (scored or stated) and not has_voice else " "

    return follow_position(before, after, "008/21", code)


def _title(record: Record) -> str:
    return record.value("245$a").rstrip(" :/=.")


def extent(text: str, row: Row, record: Record) -> Reading:
    number = text.rstrip(". ")
    counts_parts = unit_of(record) == other_unit("part_unit")
    if not number.isdecimal() or len(number) > 4:
        return _statement(text, "extent", row, record)
    if int(number) <= _MOST_SCORES or row.get("pages") or counts_parts:
        return Reading({"extent": number})
    unit = unit_of(record) or other_unit("volume_unit")
    counted = (each.counted(int(number)) for each in (unit, other_unit("part_unit")))
    options = (f"{number} str.", *counted)
    asked = TEXTS["pages_as_units"](number=number)
    return _statement(text, "extent", row, record)._replace(doubt=asked, options=options)


def pages(text: str, row: Row, record: Record) -> Reading:
    is_enclosed = text[0] == "(" and text.rstrip(".")[-1:] == ")"
    return _statement(text.rstrip(".")[1:-1] if is_enclosed else text, "pages", row, record)


def size(text: str, row: Row, record: Record) -> Reading:
    return _statement(text, "size", row, record)


def _statement(text: str, box: str, row: Row, record: Record) -> Reading:
    found = split_statement(text, "size" if box == "size" else "extent")
    units, accompanying = found.extent, found.accompanying
    joined = _AND_PARTS.fullmatch(units)
    if joined and part_words().search(fold(joined[2])) and not accompanying:
        units, accompanying = joined.groups()
    units, pagination = _units_and_pages(units, box)
    paged = read_pages(pagination) if pagination else None
    sized = read_size(found.size) if found.size else None
    answers = {
        "extent": units,
        "pages": paged.text if paged else "",
        "details": found.details,
        "size": sized.text if sized else "",
        "accompanying": read_accompanying(accompanying),
    }
    if box == "extent" and not units:
        answers["extent"] = described(record, "a").partition(" (")[0] or "1"
    doubtful = next((each for each in (paged, sized) if each and each.doubt), None)
    if doubtful is None:
        unread = _unread(units) if found.extent or box != "extent" else found.details
        return Reading(
            answers, doubt=TEXTS["left_over"](text=text, rest=unread) if unread else None
        )
    is_alone = sum(map(bool, answers.values())) == 1
    return Reading(answers, doubt=doubtful.doubt, options=doubtful.options if is_alone else ())


def _unread(units: str) -> str:
    """The words after the unit. Those before it are a part of its name."""
    folded = fold(units)
    patterns = (*format_words().values(), part_words(), re.compile(r"\bsv\b\.?|\bsves\w+|\)"))
    ends = [found.end() for each in patterns for found in each.finditer(folded)]
    rest = units[max(ends) :].strip(" .,") if ends else ""
    return "" if re.fullmatch(r"u \w+|u \d+|za .*", rest) else rest


def _units_and_pages(text: str, box: str) -> tuple[str, str]:
    """`1 partitura (13 str.)`, `partitura, 13 str.`, or either half alone."""
    found = _UNITS.fullmatch(text)
    if found and _format_in(found[2]):
        return _counted(int(found[1] or 1), found[2]), found[3] or found[4] or ""
    if bare := re.fullmatch(r"(\d{1,2}(?: sv\.)?) \((.*)\)\.?", text):
        return bare[1], bare[2]
    paged = read_pages(text)
    is_pages = box != "extent" or (paged.understood and not paged.text.endswith("sv."))
    return ("", text) if is_pages else (paged.text if paged.understood else text, "")


def _counted(number: int, name: str) -> str:
    """A Croatian name is kept as it is, unless it is the unit in another case or number."""
    code = _format_in(name)
    unit = practice().formats.get(code) or other_unit("part_unit")
    words = format_words().get(code) or part_words()
    is_own = "partitur" in name.lower() and " " in name and fold(name)[:6] != fold(unit.one)[:6]
    return (
        unit.counted(number) if words.fullmatch(fold(name)) and not is_own else f"{number} {name}"
    )
