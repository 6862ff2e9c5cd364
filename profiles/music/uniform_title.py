"""The uniform title of a musical work, built from its medium, numbers and key."""

import re
from collections.abc import Iterable

from profiles.codes import code_list
from profiles.description import works
from profiles.description.guess import Certainty, Guess
from profiles.description.keys import read_key
from profiles.description.numerals import roman_value
from profiles.description.score_formats import format_words
from profiles.description.track_credits import Evidence, read_names
from profiles.music.practice import practice
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, data_field
from profiles.text import Text, fold, texts
from profiles.wizard import tidying
from profiles.wizard.assumptions import Assumption
from profiles.wizard.indicators import MAIN_ENTRIES
from profiles.wizard.questions import Question, Reading, Row
from profiles.wizard.readers import titles
from profiles.wizard.titles import UniformTitleForm

TEXTS = texts(__file__)
_SERIAL_NUMBER = re.compile(r"(br\. [^,]+)(?:, (.+))?")


class WorkTitleForm(UniformTitleForm):
    """All the `media` share one $m, and the serial `number` shares $n with the `opus`."""

    def questions(self, record: Record, row: Row) -> list[Question]:
        title = record.first("245")
        proper = strip(title, record).values("a") if title else []
        suggestions = {
            "title": _suggestions([*proper, *practice().generic_titles]),
            "media": _suggestions(_media(record)),
            "key": _suggestions(practice().keys),
        }
        return [
            each._replace(choices=suggestions.get(each.key, each.choices))
            for each in super().questions(record, row)
        ]

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        numbers = ", ".join(filter(None, (row["number"], row["opus"])))
        joined = {"media": [", ".join(row["media"])], "opus": numbers}
        composed = super().compose(row | joined, field._replace(tag="240"), record)
        return composed if field.tag == "240" else _as_added_entry(composed, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row is None:
            return None
        row["media"] = [each for text in row["media"] for each in text.split(", ")]
        if found := _SERIAL_NUMBER.fullmatch(row["opus"]):
            row["number"], row["opus"] = found.groups("")
        if bare.tag == "730":
            parted = row | _answers(works.read_work(row["title"]))
            if self.compose(parted, bare, record) == self.compose(row, bare, record):
                return parted
        return row


def _as_added_entry(field: Field, record: Record) -> Field:
    """NSK's 730 has no subfields for music, so their words follow the title in $a."""
    own = punctuate(
        field.with_subfields(p for p in strip(field, record).subfields if p[0] != "k"), record
    )
    pairs = [("a", " ".join(value for _, value in own.subfields))] if own.subfields else []
    pairs += [("k", each) for each in field.values("k")]
    return data_field("730", field.indicators, [(code, text.rstrip(" ;")) for code, text in pairs])


def follow_composer(before: Record, after: Record) -> Record:
    """The title's elements get their subfields with a main entry, and lose them with it."""
    had, has = (bool(each.first(*MAIN_ENTRIES)) for each in (before, after))
    found = after.all("240", "730")
    if had == has or len(found) != 1 or found[0].tag != ("240" if had else "730"):
        return after
    [field] = found
    if had:
        if not field.values("mnoprs") or not {code for code, _ in field.subfields} <= set(
            "akmnoprs"
        ):
            return after
        moved = _as_added_entry(field, after)._replace(indicators=field.indicators[1:] + " ")
    else:
        work = works.read_work(field.get("a"))
        numbers = ", ".join(filter(None, (work.number, work.opus)))
        pairs = [
            *[("a", work.title), ("m", ", ".join(work.media)), ("n", numbers)],
            *(("p", each) for each in work.parts),
            *[("r", work.key), ("k", strip(field, after).get("k")), ("o", work.arrangement)],
        ]
        moved = data_field("240", "1" + field.indicators[:1], [each for each in pairs if each[1]])
        moved = punctuate(moved, after)
        if _as_added_entry(moved, after).subfields != field.subfields:
            return after
    return after.without(lambda each: each is field).add(moved)


def without_composer(record: Record) -> list[Assumption]:
    """A generic title, or one with an opus, tells works apart only under their composer."""
    title = "" if record.first(*MAIN_ENTRIES) else record.value("730$a")
    if title and (works.generic_title(title.partition(",")[0]) or works.is_numbered(title)):
        return [Assumption("730$a", title, TEXTS["work_without_composer"](value=title))]
    return []


def form_evidence(record: Record) -> Guess | None:
    field = record.first("240", "730")
    form = works.form_of(field.get("a").partition(",")[0]) if field else ""
    return Guess(form, Certainty.EVIDENT, TEXTS["form_in_title"]) if form else None


def title(text: str, row: Row, record: Record) -> Reading:
    work = works.read_work(tidying.marks(text))
    if any(row.get(key) for key in ("media", "number", "opus", "key")):
        work = work._replace(title=works.generic_title(work.title) or work.title)
    own = titles.original_title(work.title, row, record)
    doubt = TEXTS["work_unread"](value=work.unread) if work.unread else own.doubt
    if not doubt and (extra := _beside_title(work.title)):
        doubt = TEXTS["left_over"](text=text, rest=extra)
    options = own.options if work == works.Work(text) else ()
    return Reading(_answers(work) | own.answers, doubt=doubt, options=options)


def _beside_title(title: str) -> str:
    """A composer before the title, or the score's format after it."""
    pieces = re.split(r": |, | [-–] | \(", title)
    first, last = pieces[0], pieces[-1]
    if first == title:
        return ""
    if any(each.fullmatch(fold(last).rstrip(").")) for each in format_words().values()):
        return last.rstrip(")")
    return first if read_names(first, lambda _: "").evidence is Evidence.WRITER else ""


def _answers(work: works.Work) -> Row:
    return {
        name: list(answer) if isinstance(answer, tuple) else answer
        for name, answer in work._asdict().items()
        if answer and name != "unread"
    }


def medium(text: str, row: Row, record: Record) -> Reading:
    return Reading({"media": works.read_media(text) or text})


def number(text: str, row: Row, record: Record) -> Reading:
    return _numbers("number", text)


def opus(text: str, row: Row, record: Record) -> Reading:
    return _numbers("opus", text)


def _numbers(box: str, text: str) -> Reading:
    """Either box may be given the other's number, both, or the key as well."""
    if box == "number" and (value := roman_value(text.rstrip("."))):
        return Reading({box: str(value)})
    work = works.read_work(f"- {opus_number(text) if box == 'opus' else serial_number(text)}")
    answers = _answers(work._replace(title=""))
    return Reading(answers if work.title.strip("- ,.") == "" and answers else {box: text})


def key(text: str, row: Row, record: Record) -> Reading:
    name, is_certain = read_key(text)
    return Reading({"key": name}, doubt=None if is_certain else TEXTS["key_unread"](value=name))


def serial_number(text: str) -> str:
    found = re.fullmatch(r"(?i)(?:(?:br|no|nr)\.? ?)?(\d[\w-]*)\.?", tidying.marks(text))
    return f"br. {found[1]}" if found else tidying.marks(text)


def opus_number(text: str) -> str:
    return re.sub(r"(?i)^(?:op(?:us|\.)? ?)?(?=\d)", "op. ", tidying.marks(text))


def _media(record: Record) -> list[str]:
    """The named instruments and voices, those of the record's own scoring first."""
    listed = code_list("instruments")
    scored = [value[:2] for value in record.select("048$ab") if value[:2] in listed]
    names = (listed[code].label.hr for code in (*scored, *listed))
    return [name for name in names if not re.search("[,(]", name)]


def _suggestions(texts: Iterable[str]) -> dict[str, Text]:
    return {text: Text(text, text) for text in texts}
