"""How the answers about a title become a 245, and are read out of one."""

import re
from collections.abc import Iterator
from dataclasses import asdict
from itertools import zip_longest
from typing import NamedTuple

from profiles.description.entry_titles import is_entry_for as is_entry_for
from profiles.description.title_area import OPENING_MARKS, OTHER_AUTHOR, Title, TitleArea
from profiles.description.title_area import PARALLEL as PARALLEL
from profiles.description.title_area import SAME_AUTHOR as SAME_AUTHOR
from profiles.punctuation import split_mark
from profiles.record import Field, Record
from profiles.wizard import tidying
from profiles.wizard.declarations import Declaration
from profiles.wizard.indicators import title_entry_indicator
from profiles.wizard.mapped import MappedForm, punctuated
from profiles.wizard.parts import PARTS
from profiles.wizard.questions import FORM, Row

_OWN_SUBFIELDS = {"n": "part_numbers", "p": "part_names", "h": "medium", "f": "dates", "k": "form"}
_MARK = re.compile(r"( [:=;/]) ")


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
        variants = record.select("246$a")
        area = TitleArea(lambda text: any(is_entry_for(each, text) for each in variants))
        for index, (code, value) in enumerate(bare.subfields):
            last = index == len(bare.subfields) - 1
            value = _without_closing_stop(value) if last else value
            key = "title" if code == "a" else _OWN_SUBFIELDS.get(code, "")
            if code in "bc":
                before = split_mark(marked.subfields[index - 1].value)[1] if index else " :"
                pieces = [" /" if code == "c" else before or ".", *_MARK.split(value)]
                area.read(list(zip(pieces[::2], pieces[1::2], strict=True)))
            elif key not in row or value != value.strip():
                return None
            elif code in "np":
                getattr(area.current, key).append(value)
            elif code in "ah":
                setattr(area.current, key, value)
            else:
                row[key] = value
        first, *parts = rows_for(area.titles)
        first = with_supplied(first) if "supplied" in row else first
        return row | {key: first[key] for key in first.keys() & row.keys()} | {PARTS: parts}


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
            yield titles[0]._replace(mark=OPENING_MARKS[part[FORM]])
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
    # In `1918-1929` the first year shows that they are written without stops.
    is_own = re.search(r".\d{4}\.$", text) and not re.search(r"\d ?[-–/] ?\d{4}\.$", text)
    return text[:-1] if re.search(r"\d\.$", text) and not is_own else text


def rows_for(titles: list[Title]) -> list[Row]:
    """The answers of the first row, and the further rows. Only a parallel title has parts."""
    first, *others = (asdict(each) for each in titles)
    del first["relation"]
    for row in others:
        row[FORM] = row.pop("relation")
        for key in ("medium", *(() if row[FORM] == PARALLEL else ("part_numbers", "part_names"))):
            del row[key]
    return [first, *others]


def with_supplied(row: Row) -> Row:
    """The closing statements that stand in square brackets have a question of their own."""
    statements = row["responsibility"]
    for start in (index for index, each in enumerate(statements) if each.startswith("[")):
        text = " ; ".join(statements[start:])
        if (inner := tidying.unenclosed(text, "[]")) != text:
            return row | {"responsibility": statements[:start], "supplied": inner.split(" ; ")}
    return row
