"""A serial's title as it is typed, in its wizard or on any other page, and what follows from it."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from profiles.description.capitals import with_capital
from profiles.description.guess import Certainty, Guess
from profiles.description.vocabulary import key_of, terms, words
from profiles.identity import Library
from profiles.record import Field, Record
from profiles.serials.practice import TEXTS
from profiles.serials.titles import title_proper
from profiles.text import Message, Text
from profiles.wizard import kinds
from profiles.wizard.assumptions import Assumption
from profiles.wizard.questions import FORM, SOURCE, Reading, Row
from profiles.wizard.readers import titles

_YEAR = re.compile(
    r"(?i)(?<![\w-])(?:1[89]|20)\d\d\.?(?:[/-](?:\d\d){1,2}\.?)?(?![\w-])(?: godin[aeiu]\b| god\.)?"
)
_ORDINAL = re.compile(r"(?:\d{1,3}\.|[IVX]{2,6}\.|\d{1,3}(?:st|nd|rd|th)) (?=[^\W\d])")
_ISSUE = re.compile(r"(?: ?[;,.:]| [-–])? ([^\W\d]+)\.? ?(?:\d+(?:[/-]\d+)?|[IVXL]+)\.?$")
_SECTION = "serial_title"


def title(text: str, row: Row, record: Record) -> Reading:
    """The year or number of one issue is no part of the title, though a name may have one."""
    reading = titles.title(text, row, record)
    general = _without_issue(text)
    if general == text:
        return reading
    asked = TEXTS["issue_in_title"](text=text)
    if reading.doubt and reading.certainty is Certainty.DOUBTFUL and " ; " not in text:
        asked = TEXTS["both"](first=asked, second=reading.doubt)
    return reading._replace(doubt=asked, options=(general,), certainty=Certainty.DOUBTFUL)


def _without_issue(text: str) -> str:
    """An omission is marked with three stops, except at the start."""
    bare = text
    while (issue := _ISSUE.search(bare)) and key_of(issue[1]) in terms("numbering", "designations"):
        bare = bare[: issue.start()]
    if opening := _ORDINAL.match(bare):
        bare = bare[opening.end() :]
    proper, *rest = re.split(r"(?= / )", bare, maxsplit=1)
    proper = _YEAR.sub("...", proper)
    proper = proper.lstrip(". ") if proper != bare[: len(proper)] else proper
    bare = "".join((proper, *rest))
    return with_capital(bare) if bare and bare != text else text


class TitleFields(NamedTuple):
    fields: list[Field]
    doubts: list[Message | Text]


def title_fields(text: str, language: str = "", medium: str = "") -> TitleFields:
    """The 245 and any 246 that the wizard makes of a typed title, and what it would ask."""
    kind = kinds()["journal"]
    record = kind.new_record(Library(), date.today())
    record = record.with_position("008/35-37", language) if len(language) == 3 else record
    step, section = next((s, e) for s in kind.steps for e in s.sections if e.key == _SECTION)
    row = {FORM: section.blank(record)[FORM], SOURCE: "", "title": text, "medium": medium}
    record, _, _, assumed, _ = step.answer(record, {_SECTION: [row]}, [])
    doubts = [each.message for each in assumed if each.is_open and each.selector[:3] == "245"]
    return TitleFields(list(record.all("245", "246")), doubts)


def derived_key_title(record: Record) -> Iterator[Assumption]:
    """Only the ISSN Register says what the key title is."""
    key_title = record.value("222$a")
    if key_title and key_title == title_proper(record) and not record.value("222$b"):
        yield Assumption("222$a", key_title, TEXTS["key_title_assumed"], Certainty.ASSUMED)


def nature_evidence(record: Record) -> Guess | None:
    """A blank says only that the kind of content is not known, so nobody is asked about it."""
    found = re.findall(r"\w+", key_of(" ".join(record.select("245$abp"))))
    is_yearly = record.value("008/18") in ("a", "g", "h") or {"godisnje", "annual"} & set(found)
    if is_yearly and not words("numbering", "reports").keys().isdisjoint(found):
        return Guess("y", Certainty.ASSUMED, TEXTS["report_in_title"])
    return Guess(" ", Certainty.EVIDENT, TEXTS["report_in_title"])
