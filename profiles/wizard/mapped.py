"""The usual form: each question stands for a subfield, an indicator or the tag."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from profiles import punctuation
from profiles.record import Field, Record, Subfield, data_field
from profiles.wizard import tidying
from profiles.wizard.declarations import Declaration, blanks
from profiles.wizard.forms import DeclaredForm
from profiles.wizard.indicators import FILING, filing_indicator
from profiles.wizard.plain import indicator_question, subfields_question
from profiles.wizard.questions import LISTS, SOURCE, TEXTS, Question, Row, Widget

# The subfields that no question stands for. They are asked as they are, so none is lost or hidden.
EXTRA = "extra_subfields"
INDICATORS = ("ind1", "ind2")

Pairs = list[tuple[str, str]]


class Slot(NamedTuple):
    """Where an answer goes. docs/wizards.md explains the keys."""

    question: Question
    code: str
    mark: str
    within: str
    pattern: re.Pattern[str]
    prefix: str
    value: str

    def texts(self, answer: Any) -> list[str]:
        if self.question.widget is Widget.YES_NO:
            return [self.value] if answer else []
        values = answer if self.question.widget in LISTS else [answer]
        return [self._with_prefix(each) for each in values if each]

    def _with_prefix(self, text: str) -> str:
        typed = text.casefold().startswith(self.prefix.strip().casefold())
        return text if typed else self.prefix + text


class MappedForm(DeclaredForm):
    """Subclasses override `take_apart` and `compose`, or `tag_of` and `indicators_of`."""

    derived_indicators: tuple[str, ...] = ()

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        entries = entry.entries("questions")
        self.gives = {
            target: name
            for name, each in entries.items()
            if (target := each.one_of("gives", ("tag", *INDICATORS)))
        }
        chosen = self.asked[self.gives["tag"]].choices if "tag" in self.gives else ()
        self.tags = tuple(entry.strings("tag") or chosen)
        if not self.tags or not all(re.fullmatch(r"(?!00)\w{3}", tag) for tag in self.tags):
            raise entry.error("give the `tag` of a data field, as `tag: 500`.")
        by_tag = entry.mapping("indicators_by_tag")
        usual = entry.string("indicators", "##")
        self.indicators = {
            tag: blanks(by_tag.string(tag, usual)) for tag in (*self.tags, *by_tag.data)
        }
        if any(len(pair) != 2 for pair in self.indicators.values()):
            raise entry.error('give two indicators, with # for a blank, as `indicators: "0#"`.')
        self.slots = [
            _slot(self.asked[name], each)
            for name, each in entries.items()
            if each.string("subfield")
        ]
        if order := entry.string("order"):
            self.slots.sort(key=lambda slot: order.find(slot.code))
        self.codes = {slot.code for slot in self.slots}
        self._substance = [name for name, each in entries.items() if self._counts(name, each)]
        targets = {slot.question.key: f"${slot.code}" for slot in self.slots}
        targets |= {name: "" if each == "tag" else f"/{each}" for each, name in self.gives.items()}
        for name, target in targets.items():
            feeds = (*(tag + target for tag in self.tags), *self.asked[name].feeds)
            self.asked[name] = self.asked[name]._replace(feeds=feeds)

    def _counts(self, name: str, entry: Declaration) -> bool:
        """A role, a kind or a default does not make a field by itself."""
        usual = not (self.asked[name].default or name in self.gives.values())
        return entry.flag("counts", usual)

    def is_blank(self, row: Row) -> bool:
        """A default says nothing in a new row, but it does in a field that the record has."""
        said = (
            row.get(key) and (row.get(SOURCE) or row[key] != self.asked[key].initial)
            for key in self._substance
        )
        return not (any(said) or row.get(EXTRA))

    def questions(self, record: Record, row: Row) -> list[Question]:
        tag = self.tag_of(row, record, None)
        result = {each.key: each for each in super().questions(record, row)}
        for number, key in enumerate(INDICATORS, 1):
            name = self.gives.get(key)
            if name and not self.asked[name].choices:
                choices = indicator_question(tag, number, record, row.get(name)).choices
                result[name] = result[name]._replace(choices=choices)
            elif not name and (
                row.get(key) or key in self.derived_indicators or FILING.get(tag) == key
            ):
                question = indicator_question(tag, number, record, row.get(key))
                choices = {"": TEXTS["derived"], **question.choices}
                result[key] = question._replace(choices=choices, default="", rare=True)
        if row.get(EXTRA):
            result[EXTRA] = subfields_question(EXTRA, tag, record)
        return list(result.values())

    def read(self, field: Field, record: Record) -> Row | None:
        if field.is_control:
            return None
        own = field.with_subfields(each for each in field.subfields if each.code in self.codes)
        extra = [list(each) for each in field.subfields if each.code not in self.codes]
        # Marks that the table does not prescribe may still be kept, as part of the answers.
        for bare in (punctuation.strip(own, record), own):
            row = self.take_apart(bare, own, record)
            if row is None or self.is_blank({**row, SOURCE: field.tag}):
                continue
            row |= {EXTRA: extra} if extra else {}
            row |= self._read_indicators(row, field, record)
            if _alike(self.write(row, record, field), field):
                return row
        return None

    def _read_indicators(self, row: Row, field: Field, record: Record) -> Row:
        """An indicator that no question gives is an answer only where it is not the derived one."""
        found = dict(zip(INDICATORS, field.indicators, strict=False))
        given = {"tag": field.tag, **found}
        answers = {name: given.get(target, "") for target, name in self.gives.items()}
        derived = self.indicators_of(row | answers, field, record)
        for key, usual in zip(INDICATORS, derived, strict=True):
            if key not in self.gives:
                offered = (
                    key in self.derived_indicators
                    or FILING.get(self.tag_of(row | answers, record, None)) == key
                )
                if found.get(key, usual) != usual:
                    answers[key] = found[key]
                elif offered:
                    answers[key] = ""
        return answers

    def write(self, row: Row, record: Record, source: Field | None) -> Field | None:
        field = data_field(self.tag_of(row, record, source), "  ", ())
        field = self.compose(row, field, record)
        indicators = "".join(
            row.get(self.gives.get(key, key)) or usual
            for key, usual in zip(INDICATORS, self.indicators_of(row, field, record), strict=True)
        )
        subfields = _with_extra(field, row.get(EXTRA, []), source, self.codes)
        return data_field(field.tag, indicators, subfields) if subfields else None

    def tag_of(self, row: Row, record: Record, source: Field | None) -> str:
        chosen = row.get(self.gives.get("tag", ""))
        return (
            chosen
            if chosen in self.tags
            else source.tag
            if source and source.tag in self.tags
            else self.tags[0]
        )

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        """The two indicators that a field gets unless the cataloguer chooses others."""
        usual = self.indicators[field.tag]
        if field.tag not in FILING:
            return usual
        skipped = filing_indicator(field, record)
        return skipped + usual[1] if FILING[field.tag] == "ind1" else usual[0] + skipped

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        """The answers in a field, given without and with its marks. `read` verifies them."""
        row = {key: _empty(question) for key, question in self.asked.items()}
        for index, (code, value) in enumerate(bare.subfields):
            before = marked.subfields[index - 1].value if index else ""
            slot = self._slot_for(code, before, row)
            if slot is None or value != value.strip() or not value.startswith(slot.prefix):
                return None
            value = self._peel(slot, value.removeprefix(slot.prefix), row)
            key, widget = slot.question.key, slot.question.widget
            row[key] = [*row[key], value] if widget in LISTS else widget is Widget.YES_NO or value
        return row

    def _slot_for(self, code: str, before: str, row: Row) -> Slot | None:
        free = [
            slot
            for slot in self.slots
            if slot.code == code
            and (slot.mark or not slot.within)
            and (slot.question.widget in LISTS or not row[slot.question.key])
        ]
        by_mark = (slot for slot in free if slot.mark and before.endswith(slot.mark))
        return next(by_mark, free[0] if free else None)

    def _peel(self, slot: Slot, value: str, row: Row) -> str:
        """Takes off the answers that stand within the slot's subfield."""
        for inner in reversed(list(self._within(slot))):
            rest, mark, text = value.rpartition(inner.within)
            if mark and rest and inner.pattern.fullmatch(text):
                value, row[inner.question.key] = rest, text
        return value

    def _within(self, slot: Slot) -> Iterator[Slot]:
        for following in self.slots[self.slots.index(slot) + 1 :]:
            if not following.within:
                return
            yield following

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        """The empty `field` with the subfields for the answers, punctuated."""
        pairs: Pairs = []
        marks = {}
        for slot in self.slots:
            for text in slot.texts(row.get(slot.question.key, slot.question.initial)):
                if slot.within and pairs and pairs[-1][0] == slot.code:
                    pairs[-1] = (slot.code, pairs[-1][1] + slot.within + text)
                    continue
                if slot.mark and pairs:
                    marks[len(pairs) - 1] = slot.mark
                pairs.append((slot.code, text))
        return punctuated(field.with_subfields(pairs), marks, record)


def punctuated(field: Field, marks: dict[int, str], record: Record) -> Field:
    """Punctuates a field. `marks` close the subfields after which several could stand."""
    field = punctuation.punctuate(field, record)
    for index, mark in marks.items():
        text = punctuation.split_mark(field.subfields[index].value)[0]
        field = field.with_value(index, tidying.with_stop(text) if mark == "." else text + mark)
    return field


def _slot(question: Question, entry: Declaration) -> Slot:
    code = entry.string("subfield")
    if not re.fullmatch("[a-z0-9]", code):
        raise entry.error("`subfield` must be one small letter or digit.")
    value = entry.string("value", None if question.widget is Widget.YES_NO else "")
    pattern = entry.pattern("pattern", ".+")
    return Slot(
        question,
        code,
        entry.string("mark"),
        entry.string("within"),
        pattern,
        entry.string("prefix"),
        value,
    )


def _empty(question: Question) -> Any:
    return question._replace(default=None).initial


def _with_extra(
    field: Field, extra: list[list[str]], source: Field | None, own: set[str]
) -> list[Subfield]:
    """Other subfields stay before the form's own if they stood there, and otherwise follow them."""
    codes = [code for code, _ in source.subfields] if source else []
    leading = codes[: next((index for index, code in enumerate(codes) if code in own), 0)]
    others = [Subfield(*pair) for pair in extra]
    count = 0
    while count < min(len(others), len(leading)) and others[count].code in leading:
        count += 1
    return [*others[:count], *field.subfields, *others[count:]]


def _alike(written: Field | None, found: Field) -> bool:
    """A closing full stop aside: many records lack it, and it is no reason to show bare MARC."""
    if written is None or not found.subfields:
        return False
    first, second = (
        each.with_value(len(each.subfields) - 1, re.sub(r" ?\.$", "", each.subfields[-1].value))
        for each in (written, found)
    )
    return first == second
