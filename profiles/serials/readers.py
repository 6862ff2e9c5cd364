"""What the boxes of a serial's ISSN, numbering, periods and frequency take."""

import re
from collections.abc import Iterator

from profiles.description.dates import OPEN_END, UNKNOWN
from profiles.description.frequency import read_frequency
from profiles.description.guess import Certainty
from profiles.description.issns import read_issns
from profiles.description.numbering import (
    Issue,
    capitalised,
    names_a_day,
    read_issue,
    read_run,
    unread_in,
    year_of,
)
from profiles.description.years import read_year, what_is_wrong
from profiles.record import Record
from profiles.serials.frequency import OTHER, Frequency
from profiles.serials.frequency import UNKNOWN as UNKNOWN_FREQUENCY
from profiles.serials.numbering import SEQUENCE, sequences
from profiles.serials.periods import read_years
from profiles.serials.practice import TEXTS
from profiles.text import Message
from profiles.wizard.assumptions import Assumption
from profiles.wizard.questions import FORM, Reading, Row


def first_issue(text: str, row: Row, record: Record) -> Reading:
    """It may hold the issue's date, the whole run, and further sequences."""
    typed = re.split(r" ?; ", text) if re.match(r"[^;]*[-–][^;]+; \S", text) else [text]
    runs = [read_run(each) for each in typed]
    answers = _opening(_run(*runs[0]), row)
    rows = [{FORM: SEQUENCE, **_run(*each)} for each in runs[1:]]
    if not answers["first"] and row.get("first_date") not in (None, "", runs[0][0].date):
        # With a date of its own beside it, a year is the number of the volume.
        return Reading({"first": text})
    doubt = _doubt(*runs[0])
    is_dated = answers["first_date"] or row.get("first_date")
    if not (doubt or is_dated or answers["last"]) and re.search(r"\d-\d+$", answers["first"]):
        double = "/".join(answers["first"].rsplit("-", 1))
        return Reading({"first": double}, doubt=TEXTS["double"])
    return Reading(answers, rows, doubt)


def last_issue(text: str, row: Row, record: Record) -> Reading:
    issue = read_issue(text.lstrip("-– "))
    return Reading({"last": issue.designation, "last_date": issue.date}, doubt=_doubt(issue))


def first_date(text: str, row: Row, record: Record) -> Reading:
    first, last = read_run(text)
    if not first.date or (first.designation and row.get("first")):
        return _undated("first_date", text)
    answers = _opening(_run(_beside(first, row.get("first")), last), row, row.get("first"))
    years = [year_of(each) for each in (first, last)]
    if (
        all(map(str.isdecimal, years))
        and int(years[1]) - int(years[0]) == 1
        and not last.designation
    ):
        return Reading(answers, doubt=TEXTS["split_year"](year=years[1]), options=["/".join(years)])
    return Reading(answers, doubt=_doubt(first, last))


def last_date(text: str, row: Row, record: Record) -> Reading:
    issue = read_issue(text.lstrip("-– "))
    if not issue.date or (issue.designation and row.get("last")):
        return _undated("last_date", text)
    issue = _beside(issue, row.get("last"))
    return Reading({"last": issue.designation, "last_date": issue.date}, doubt=_doubt(issue))


def _run(first: Issue, last: Issue) -> Row:
    return dict(zip(("first", "first_date", "last", "last_date"), (*first, *last), strict=True))


def _opening(answers: Row, row: Row, designation: str | None = None) -> Row:
    if row.get(FORM) == SEQUENCE or designation:
        return answers
    key = "first" if answers["first"] else "first_date"
    return answers | {key: capitalised(answers[key])}


def _beside(issue: Issue, designation: str | None) -> Issue:
    """In brackets after a number, a date has no closing stop."""
    return issue._replace(date=re.sub(r"(?<=\d{4})\.$", "", issue.date)) if designation else issue


def _undated(key: str, text: str) -> Reading:
    year = read_year(text)
    return Reading({key: year.text}, doubt=year.doubt, options=year.options)


def _doubt(*issues: Issue) -> Message | None:
    wrong = (what_is_wrong(each.date) for each in issues if each.date)
    return next(filter(None, (*wrong, *map(unread_issue, issues))), None)


def unread_issue(issue: Issue) -> Message | None:
    word = unread_in(issue)
    return TEXTS["issue_unread"](text=str(issue), word=word) if word else None


def since_year(text: str, row: Row, record: Record) -> Reading:
    year = read_year(text)
    written = _with_month(text, year.text)
    first, last = read_years(written) if year.understood else (written, "")
    return Reading({"since": first, "until": last}, doubt=year.doubt, options=year.options)


def until_year(text: str, row: Row, record: Record) -> Reading:
    year = read_year(text.lstrip("-– "))
    doubt = year.doubt or (row.get("since") and what_is_wrong(f"{row['since']}-{year.text}"))
    return Reading(
        {"until": _with_month(text.lstrip("-– "), year.text)},
        doubt=doubt or None,
        options=year.options,
    )


def _with_month(typed: str, year: str) -> str:
    """A publisher may change within a year, so 260 $3 keeps the month."""
    return typed.removesuffix(".") if names_a_day(typed) else year


def since_issue(text: str, row: Row, record: Record) -> Reading:
    first, last = read_run(text)
    return Reading({"since": str(first), "until": str(last)}, doubt=_doubt(first, last))


def frequency(text: str, row: Row, record: Record) -> Reading:
    code, wording = read_frequency(text)
    usual = Frequency(code).completed().wording if code else ""
    if code and row.get("frequency") not in (None, "", code, record.value("008/18")):
        return Reading({"wording": wording or usual}, doubt=TEXTS["other_frequency"](text=text))
    is_chosen = row.get("frequency") not in (None, "", UNKNOWN_FREQUENCY, OTHER)
    doubt = None if code or is_chosen else TEXTS["frequency_unread"](text=text)
    return Reading({"frequency": code, "wording": "" if wording == usual else wording}, doubt=doubt)


def frequency_wording(text: str) -> str:
    return Frequency(*read_frequency(text)).completed().wording


def issn(text: str, row: Row, record: Record) -> Reading:
    """A masthead gives the ISSNs of both editions, and a record has only its own."""
    found, is_online = read_issns(text), record.value("008/23") in ("o", "q", "s")
    if not found:
        return Reading({"issn": text})
    fitting = [each for each in found if each.is_online == is_online]
    fitting = fitting or [each for each in found if each.is_online is None]
    own = (fitting or found)[0].number
    others = [each.number for each in found if each.number != own]
    if not fitting:
        return Reading({"issn": own}, doubt=TEXTS["other_edition_issn"](issn=own))
    if not others:
        return Reading({"issn": own})
    is_sure = len(fitting) == 1
    said = TEXTS["issn_left_out"](issn=own, others=", ".join(others))
    certainty = Certainty.ASSUMED if is_sure else Certainty.DOUBTFUL
    return Reading({"issn": own}, (), said, () if is_sure else others, certainty)


def missing_years(record: Record) -> Iterator[Assumption]:
    if record.value("008/07-10") == UNKNOWN and not record.value("260$c"):
        yield Assumption("260$c", "", TEXTS["first_year_needed"])
    last = sequences(record.value("362$a").removesuffix("."))[-1].last
    if last and record.value("008/11-14") == OPEN_END and not year_of(read_issue(last)):
        yield Assumption("008/11-14", OPEN_END, TEXTS["last_date_needed"](issue=last))
