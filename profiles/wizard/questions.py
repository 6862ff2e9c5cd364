"""A question, and how what was typed becomes its answer."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from profiles.description.cleaning import clean
from profiles.description.guess import Certainty
from profiles.record import Record
from profiles.specs import Code
from profiles.text import Message, Text, UserError, fold, texts

TEXTS = texts(__file__)

# A row holds an answer under each question's key, and two strings that a page sends back unread:
# the key of its form, and where in the record it came from (empty in a new row).
Row = dict[str, Any]
FORM, SOURCE = "_form", "_source"
# A row that is sent may also list the keys of some questions: those whose text is to be KEPT as
# typed; those that a person has TYPED, even if the answer is the one that was there; and those that
# a reading had filled and a person has REVISED, which it is not to fill again.
KEPT, TYPED, REVISED = "_kept", "_typed", "_revised"

_BREAKS = re.compile(r"[ \t]*[\t\n\v\f\r\x85\u2028\u2029]\s*")
_UNSTORABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")


class Widget(StrEnum):
    """How a question is asked, and so what its answer is."""

    TEXT = "text"  # str; `choices`, if any, are only suggestions
    LONG_TEXT = "long_text"  # str
    CHOICE = "choice"  # str, a key of `choices` (a blank code is " ") or "" for none
    SEARCH = "search"  # the same, from a list too long to scroll
    MULTIPLE = "multiple"  # list of keys of `choices`, in no order
    TEXTS = "texts"  # ordered list of str
    CODES = "codes"  # ordered list of keys of `choices`, searchable
    YES_NO = "yes_no"  # bool
    SUBFIELDS = "subfields"  # ordered list of [code, value]; `choices` suggests the codes


LISTS = frozenset({Widget.MULTIPLE, Widget.TEXTS, Widget.CODES, Widget.SUBFIELDS})
CLOSED = frozenset({Widget.CHOICE, Widget.SEARCH, Widget.MULTIPLE, Widget.CODES})


class Reading(NamedTuple):
    """What a typed text says: the `answers` to its own question and to others of the row, and
    further `rows` of the section, each with its `FORM`.

    `doubt` asks the cataloguer whether that is right; `options` are texts they may have meant.
    With the `certainty` ASSUMED, it is only listed on submitting.
    """

    answers: Row
    rows: Sequence[Row] = ()
    doubt: Message | Text | None = None
    options: Sequence[str] = ()
    certainty: Certainty = Certainty.DOUBTFUL


# Takes the cleaned text, its row and the record. A list's items are read one by one, and only a
# long text keeps its line breaks. It may raise `UserError`.
Reader = Callable[[str, Row, Record], Reading]
# Gives, for some of a question's codes, further words that stand for them.
Synonyms = Callable[[], Mapping[str, Sequence[str]]]


class Question(NamedTuple):
    """One input.

    `feeds` are the selectors it writes: `245$a`, `008/35-37`, `100/ind1`. `complete` names what
    to suggest while typing: names, bodies, subjects, genres, series, publishers or places.
    `redraw` says that the answer changes which questions are asked. `limit` caps a list's length.
    `tidy` turns a typed text into the stored one, or raises `UserError`; `reads` comes before it,
    and may spread the text over the row. `as_typed` switches both off. `synonyms` are further
    words by which a choice is found.
    """

    key: str
    label: Text
    widget: Widget = Widget.TEXT
    help: Text | None = None
    example: str = ""
    choices: Mapping[str, Text] = {}
    rare: bool = False
    required: bool = False
    default: Any = None
    complete: str = ""
    feeds: tuple[str, ...] = ()
    redraw: bool = False
    limit: int = 0
    tidy: Callable[[str], str] | None = None
    reads: Reader | None = None
    as_typed: bool = False
    synonyms: Synonyms | None = None

    @property
    def is_read(self) -> bool:
        """Whether it takes free text, which is read unless the cataloguer keeps it as typed."""
        return self.widget in (Widget.TEXT, Widget.LONG_TEXT, Widget.TEXTS)

    def is_as_it_was(self, text: str, previous: Any) -> bool:
        return _untouched(text, _as_list(previous)) is not None

    @property
    def initial(self) -> Any:
        """The answer in a new row."""
        if self.widget in LISTS:
            return list(self.default or ())
        return bool(self.default) if self.widget is Widget.YES_NO else self.default or ""

    def is_folded(self, answer: Any) -> bool:
        """Whether to keep the question one step away: it is rare, and says nothing yet."""
        return self.rare and (not answer or answer == self.initial)

    def offering(self, answer: Any, labels: Mapping[str, Code] | None = None) -> "Question":
        """The question with the answer among its choices, even if NSK does not use that code."""
        if self.widget not in CLOSED:
            return self
        missing = {
            code: labels[code].label if labels and code in labels else unknown(code)
            for code in (answer if isinstance(answer, list) else [answer])
            if code and isinstance(code, str) and code not in self.choices
        }
        return self._replace(choices={**self.choices, **missing}) if missing else self

    def accept(self, typed: Any, previous: Any) -> Any:
        """The answer to store. Whatever was not retyped stays exactly as it was."""
        if typed == previous:
            return previous
        if self.widget is Widget.YES_NO:
            return bool(typed)
        if self.widget is Widget.SUBFIELDS:
            return _subfields(_as_list(typed), previous)
        if self.widget not in LISTS:
            return self._one(typed, [previous])
        answer = [each for item in _as_list(typed) if (each := self._one(item, previous))]
        if self.widget is Widget.MULTIPLE:
            if set(answer) == set(previous):
                return previous
            answer = [code for code in self.choices if code in answer]
        if self.limit and len(answer) > self.limit:
            raise UserError(TEXTS["too_many"](limit=self.limit))
        return answer

    def _one(self, typed: Any, previous: list[str]) -> str:
        text = _as_text(typed)
        if self.widget in CLOSED:
            if text and text not in self.choices:
                return self._named(text)
            return text
        if (untouched := _untouched(text, previous)) is not None:
            return untouched
        if self.as_typed:
            return one_line(text).strip()
        text = clean(text)
        return self.tidy(text) if self.tidy and text else text

    def _named(self, text: str) -> str:
        """The one choice that has the text as its label or among its synonyms."""
        synonyms, wanted = self.synonyms() if self.synonyms else {}, fold(clean(text)).rstrip(".")
        by_label = [code for code, label in self.choices.items() if wanted in map(fold, label)]
        found = by_label or [
            code
            for code, words in synonyms.items()
            if code in self.choices and any(fold(word).rstrip(".") == wanted for word in words)
        ]
        if len(found) != 1:
            raise UserError(TEXTS["not_a_choice"](value=one_line(text)))
        return found[0]


def keys_under(row: Row, name: str) -> set[str]:
    """The keys that a row lists under `KEPT`, `TYPED` or `REVISED`."""
    listed = row.get(name)
    return {key for key in listed if isinstance(key, str)} if isinstance(listed, list) else set()


def one_line(text: str) -> str:
    """Composed characters on one line, with nothing that an exchange format cannot carry."""
    return unicodedata.normalize("NFC", _UNSTORABLE.sub("", _BREAKS.sub(" ", text)))


def unknown(code: str) -> Text:
    message = TEXTS["unknown_code"](code=code.replace(" ", "#"))
    return Text(message.render("en"), message.render("hr"))


def used_codes(codes: Iterable[Code], scopes: frozenset[str]) -> dict[str, Text]:
    """The codes that NSK uses in a record with these scopes, as choices."""
    return {each.code: each.label for each in codes if each.usage & scopes and not each.obsolete}


def _as_text(typed: Any) -> str:
    if isinstance(typed, (list, tuple, dict)):
        raise UserError(TEXTS["one_value"])
    return "" if typed is None else str(typed)


def _as_list(typed: Any) -> list[Any]:
    if isinstance(typed, (list, tuple)):
        return list(typed)
    return [typed] if typed else []


def _untouched(text: str, previous: Iterable[str]) -> str | None:
    """The earlier value that a browser would send back as `text`: inputs rewrite line breaks."""
    for value in previous:
        shown = value.replace("\0", "\ufffd")
        if text in (value, re.sub("[\r\n]", "", shown), re.sub("\r\n?|\n", "\r\n", shown)):
            return value
    return None


def _subfields(typed: list[Any], previous: list[list[str]]) -> list[list[str]]:
    """Spaces count here, as in the record itself. A new subfield is left out until it has text."""
    answer = []
    for pair in typed:
        if not isinstance(pair, (list, tuple)) or len(pair) != 2:
            raise UserError(TEXTS["subfield_code"])
        code, text = map(_as_text, pair)
        untouched = _untouched(text, (value for found, value in previous if found == code))
        if untouched is not None:
            answer.append([code, untouched])
        elif one_line(text).strip():
            code = code.strip().removeprefix("$")
            if not re.fullmatch("[a-z0-9]", code):
                raise UserError(TEXTS["subfield_code"])
            answer.append([code, one_line(text)])
    return answer
