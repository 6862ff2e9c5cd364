"""How the answers about a title become a 245, and are read out of one."""

import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from profiles.filing import initial_article
from profiles.punctuation import split_mark, without_stop
from profiles.record import Field, Record
from profiles.wizard import tidying
from profiles.wizard.declarations import Declaration
from profiles.wizard.indicators import title_entry_indicator
from profiles.wizard.mapped import MappedForm, punctuated
from profiles.wizard.parts import PARTS
from profiles.wizard.questions import FORM, Row

PARALLEL, SAME_AUTHOR, OTHER_AUTHOR = "parallel", "same_author", "other_author"
_OPENING_MARKS = {PARALLEL: " =", SAME_AUTHOR: " ;", OTHER_AUTHOR: "."}
_OWN_SUBFIELDS = {"n": "part_numbers", "p": "part_names", "h": "medium", "f": "dates", "k": "form"}
_MARK = re.compile(r"( [:=;/]) ")
# The full stop between a name and the next work's title, as against that of an initial.
_NEXT_WORK = re.compile(r"(.*(?:\w{3}|[\])]))\. (\S.*)")


class Element(NamedTuple):
    """An element of ISBD area 1. It has a `code` only if MARC gives it a subfield of its own."""

    mark: str
    text: str
    code: str = ""


class TitleForm(MappedForm):
    derived_indicators = ("ind1",)

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.codes |= {"b", "c"}

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        return title_entry_indicator(record) + super().indicators_of(row, field, record)[1]

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        """The first element after the title opens $b and the first " /" opens $c, for good."""
        pairs: list[tuple[str, str]] = []
        marks = {}
        for mark, text, code in _elements(row):
            opened = {each for each, _ in pairs}
            code = code or ("c" if mark == " /" else "" if "b" in opened else "b")
            if code and "c" not in opened:
                if code == "b" and pairs:
                    marks[len(pairs) - 1] = mark
                pairs.append((code, text))
            else:
                last, before = pairs[-1]
                before = tidying.with_stop(before) if mark == "." else before + mark
                pairs[-1] = (last, f"{before} {text}")
        return punctuated(field.with_subfields(pairs), marks, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row: Row = {
            key: question._replace(default=None).initial for key, question in self.asked.items()
        }
        reader = _Reader(row, [each.get("a") for each in record.all("246")])
        for index, (code, value) in enumerate(bare.subfields):
            last = index == len(bare.subfields) - 1
            value = _without_closing_stop(value) if last else value
            if code in "bc":
                before = split_mark(marked.subfields[index - 1].value)[1] if index else " :"
                reader.read_text(" /" if code == "c" else before or ".", value)
            elif not reader.read_subfield(code, value):
                return None
        return reader.finished()


def _elements(row: Row) -> Iterator[Element]:
    """A statement of responsibility waits for the last title that shares it."""
    if row["title"]:
        yield Element("", row["title"], "a")
    yield from _title_elements(row)
    waiting = _statements(row)
    for part in row.get(PARTS, ()):
        own = _statements(part)
        if own or part[FORM] == OTHER_AUTHOR:
            yield from _responsibility(" /", waiting)
            waiting = []
        titles = [Element("", part["title"])] if part["title"] else []
        titles += _title_elements(part)
        if titles:
            yield titles[0]._replace(mark=_OPENING_MARKS[part[FORM]])
            yield from titles[1:]
        if part[FORM] == OTHER_AUTHOR:
            waiting = own
        else:
            yield from _responsibility(" /" if titles else " =", own)
    yield from _responsibility(" /", waiting)


def _title_elements(row: Row) -> Iterator[Element]:
    for number, name in zip_longest(row.get("part_numbers", ()), row.get("part_names", ())):
        if number:
            yield Element(".", number, "n")
        if name:
            yield Element("," if number else ".", name, "p")
    for code in "hkf":
        if text := row.get(_OWN_SUBFIELDS[code]):
            yield Element("", text, code)
    yield from (Element(" :", text) for text in row.get("subtitles", ()))


def _statements(row: Row) -> list[str]:
    supplied = " ; ".join(tidying.unenclosed(each, "[]") for each in row.get("supplied", ()))
    return [*row.get("responsibility", ()), *([f"[{supplied}]"] if supplied else [])]


def _responsibility(mark: str, statements: list[str]) -> Iterator[Element]:
    return (Element(" ;" if index else mark, text) for index, text in enumerate(statements))


def _without_closing_stop(text: str) -> str:
    """A number's stop is taken for the field's, unless it follows a year within a phrase."""
    return text[:-1] if re.search(r"\d\.$", text) and not re.search(r".\d{4}\.$", text) else text


class _Reader:
    """Sorts the elements of a 245 into rows. Whatever it cannot place stays in an answer's text."""

    def __init__(self, first: Row, variant_titles: list[str]) -> None:
        self.first = self.current = self.named = first
        self.parts: list[Row] = []
        self.variant_titles = variant_titles
        self.in_statement = False

    def read_subfield(self, code: str, value: str) -> bool:
        key = "title" if code == "a" else _OWN_SUBFIELDS.get(code, "")
        if key not in self.current or value != value.strip():
            return False
        earlier = self.current[key]
        self.current[key] = [*earlier, value] if isinstance(earlier, list) else value
        return True

    def read_text(self, mark: str, value: str) -> None:
        pieces = [mark, *_MARK.split(value)]
        marks, texts = pieces[::2], pieces[1::2]
        for index, (mark, text) in enumerate(zip(marks, texts, strict=True)):
            later = [each for each in marks[index + 1 :] if each != " :"]
            self._read_element(mark, text, marks[index + 1 :], later[:1] == [" /"])

    def _read_element(self, mark: str, text: str, following: list[str], is_title: bool) -> None:
        if mark == " /" or (mark == " ;" and self.in_statement):
            owner = self.current if self.named["responsibility"] else self.named
            self._add_statement(self.current if mark == " ;" else owner, mark, text, is_title)
        elif mark == " :" and self.in_statement:
            self.current["responsibility"][-1] += f" : {text}"
        elif mark == " :":
            self.current["subtitles"].append(text)
        elif mark == " =" and self.in_statement and not is_title:
            self._add_statement(self._start(PARALLEL, ""), mark, text, False)
        elif mark == " =" and self._is_subtitle(text, following):
            self._start(PARALLEL, "")["subtitles"].append(text)
        else:
            forms = {each: form for form, each in _OPENING_MARKS.items()}
            self._start(forms.get(mark, OTHER_AUTHOR), text)

    def _is_subtitle(self, text: str, following: list[str]) -> bool:
        """After a subtitle, a lone parallel element is a title only if a 246 says so."""
        lone = bool(self.current["subtitles"]) and following[:1] != [" :"]
        return lone and not any(is_entry_for(each, text) for each in self.variant_titles)

    def _add_statement(self, owner: Row, mark: str, text: str, is_title: bool) -> None:
        next_work = _NEXT_WORK.fullmatch(text) if is_title else None
        owner["responsibility"].append(next_work[1] if next_work else text)
        self.current, self.in_statement = owner, True
        if next_work:
            self._start(OTHER_AUTHOR, next_work[2])

    def _start(self, form: str, title: str) -> Row:
        part: Row = {FORM: form, "title": title, "subtitles": [], "responsibility": []}
        if form == PARALLEL:
            part |= {"part_numbers": [], "part_names": []}
        self.parts.append(part)
        self.current, self.in_statement = part, False
        self.named = part if form == OTHER_AUTHOR else self.named
        return part

    def finished(self) -> Row:
        statements = self.first.get("responsibility", [])
        for start in range(len(statements) if "supplied" in self.first else 0):
            text = " ; ".join(statements[start:])
            if (inner := tidying.unenclosed(text, "[]")) != text:
                self.first |= {"responsibility": statements[:start], "supplied": inner.split(" ; ")}
                break
        return {**self.first, PARTS: self.parts}


def is_entry_for(entry: str, title: str) -> bool:
    """Whether a variant title is this title, with or without its article."""
    article = initial_article(title, None)
    forms = (title, title[article.length :] if article else title)
    return without_stop(entry).casefold() in (without_stop(each).casefold() for each in forms)
