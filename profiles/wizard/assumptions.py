"""What a wizard put into a record, or left out of it, that no person has confirmed."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from profiles.description.guess import Certainty
from profiles.description.words import message
from profiles.findings import Place
from profiles.record import Field, Record, span
from profiles.text import LANGUAGES, Message, Text

_MARKS = " .,:;/=+"


class Assumption(NamedTuple):
    """It lapses as soon as `value` no longer stands at `selector`, whoever changed that.

    `selector` is a position, `008/35-37`, or a subfield, with X for any digit of the tag: `X00$4`.
    A subfield need only contain the value; an empty value says that the subfield is missing.
    `heading` tells repeated fields apart, by how their $a opens. `options` are other answers that
    the question at `selector` could be given.
    """

    selector: str
    value: str
    message: Message | Text
    certainty: Certainty = Certainty.DOUBTFUL
    heading: str = ""
    options: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        return f"{self.selector} {self.heading}: {self.value}"

    @property
    def is_open(self) -> bool:
        """Whether it waits for a person. An evident one is kept so that it goes on following."""
        return self.certainty is not Certainty.EVIDENT

    def stands_in(self, record: Record) -> bool:
        return self.place_in(record) is not None

    def place_in(self, record: Record) -> Place | None:
        """Where it stands, or None if it has lapsed."""
        tag, mark, rest = self.selector[:3], self.selector[3], self.selector[4:]
        fields = [(at, each) for at, each in enumerate(record.fields) if self._is_in(each)]
        if mark == "/":
            stands = record.value(self.selector).strip() == self.value.strip()
            return Place(tag, fields[0][0] if fields else None, position=rest) if stands else None
        if not (self.value or self.heading) and any(each.values(rest) for _, each in fields):
            return None
        for index, field in fields:
            values = field.values(rest)
            if self.value.rstrip(_MARKS) in " ".join(values) if self.value else not values:
                return Place(field.tag, index, code=rest[0])
        return None if self.value or self.heading else Place(tag, code=rest[0])

    def is_answered_at(self, feeds: Iterable[str], source: Field | None) -> bool:
        """Whether it is about a question with these `feeds`, in the row of the field `source`."""
        if not any(_overlap(self.selector, each) for each in feeds):
            return False
        if self.selector[3] == "/":
            return True
        return source is not None and self.stands_in(Record("", (source,)))

    def _is_in(self, field: Field) -> bool:
        opens = field.get("a").startswith(self.heading.rstrip(_MARKS))
        return opens and _is_tag(self.selector[:3], field.tag)


def _is_tag(pattern: str, tag: str) -> bool:
    # The X of a name's selector stands for a heading, and not for the 5 of a note.
    if pattern in ("X00", "X10", "X11") and tag[:1] not in "1678":
        return False
    return len(tag) == 3 and all(a in ("X", b) for a, b in zip(pattern, tag, strict=True))


def _overlap(selector: str, feed: str) -> bool:
    if not _is_tag(selector[:3], feed[:3]) or selector[3] != feed[3:4] or "ind" in feed:
        return False
    if selector[3] == "$":
        return not set(selector[4:]).isdisjoint(feed[4:])
    first, second = span(selector[4:]), span(feed[4:])
    return first.start < second.stop and second.start < first.stop


def selector_for(feeds: Sequence[str]) -> str:
    """One selector for a question that feeds the same subfield of several tags, as 100 and 700."""
    alike = [each[:3] for each in feeds if each[3:] == feeds[0][3:]]
    tag = "".join(each[0] if len(set(each)) == 1 else "X" for each in zip(*alike, strict=True))
    return tag + feeds[0][3:]


def standing(assumptions: Iterable[Assumption], record: Record) -> list[Assumption]:
    """Those that have not lapsed. Of two about the same thing, the later one counts."""
    return [each for each in {a.key: a for a in assumptions}.values() if each.stands_in(record)]


def without_suggestion(record: Record, assumed: Iterable[Assumption]) -> Record:
    """The record with only those statements of responsibility that a person gave."""
    offered = [
        line.rstrip(".")
        for each in assumed
        if is_suggested_statement(each)
        for line in each.value.split(" ; ")
    ]
    field = record.first("245")
    if not (offered and field and field.has("c")):
        return record
    lines = (each for each in field.get("c").split(" ; ") if each.rstrip(".") not in offered)
    at = [code for code, _ in field.subfields].index("c")
    return record.replace(record.fields.index(field), field.with_value(at, " ; ".join(lines)))


def is_suggested_statement(assumption: Assumption) -> bool:
    reasons = (message("suggested"), message("suggested_with_words"))
    return assumption.selector == "245$c" and assumption.message in reasons


def to_json(assumptions: Iterable[Assumption]) -> list[dict[str, Any]]:
    """The stored form. The message is kept in both languages, as its values are not JSON."""
    return [
        {**each._asdict(), "message": {name: each.message.render(name) for name in LANGUAGES}}
        for each in assumptions
    ]


def from_json(stored: Iterable[dict[str, Any]] | None) -> list[Assumption]:
    return [
        Assumption(
            each["selector"],
            each["value"],
            Text(**each["message"]),
            Certainty(each["certainty"]),
            each["heading"],
            tuple(each["options"]),
        )
        for each in stored or ()
    ]
