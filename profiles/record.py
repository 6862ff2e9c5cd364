"""The one record value that readers, rules, wizards, the store and writers all pass around.

It is immutable and keeps order, blanks (as spaces), fill characters and unknown fields.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

LEADER_TAG = "LDR"
LEADER_LENGTH = 24


class Subfield(NamedTuple):
    code: str
    value: str


class Field(NamedTuple):
    """A data field has two indicators and subfields; a control field has only `data`."""

    tag: str
    indicators: str = ""
    subfields: tuple[Subfield, ...] = ()
    data: str = ""

    @property
    def is_control(self) -> bool:
        return not self.indicators

    def get(self, code: str) -> str:
        """The first value of a subfield, or an empty string."""
        for found, value in self.subfields:
            if found == code:
                return value
        return ""

    def values(self, codes: str) -> list[str]:
        """The values of all subfields that have one of the codes, in the field's order."""
        return [value for code, value in self.subfields if code in codes]

    def has(self, code: str) -> bool:
        return any(found == code for found, _ in self.subfields)

    def with_subfields(self, subfields: Iterable[tuple[str, str]]) -> "Field":
        return self._replace(subfields=tuple(Subfield(*pair) for pair in subfields))

    def with_value(self, index: int, value: str) -> "Field":
        changed = Subfield(self.subfields[index].code, value)
        return self._replace(
            subfields=(*self.subfields[:index], changed, *self.subfields[index + 1 :])
        )


def control_field(tag: str, data: str) -> Field:
    return Field(tag, data=data)


def data_field(tag: str, indicators: str, subfields: Iterable[tuple[str, str]]) -> Field:
    return Field(tag, indicators).with_subfields(subfields)


class Record(NamedTuple):
    leader: str
    fields: tuple[Field, ...] = ()

    def all(self, *tags: str) -> list[Field]:
        return [field for field in self.fields if field.tag in tags]

    def first(self, *tags: str) -> Field | None:
        for field in self.fields:
            if field.tag in tags:
                return field
        return None

    def control(self, tag: str) -> str:
        """The leader, or the data of the first control field with the tag, or an empty string."""
        if tag == LEADER_TAG:
            return self.leader
        field = self.first(tag)
        return field.data if field else ""

    def select(self, selector: str) -> list[str]:
        """The values that `245$a`, `650$ax`, `001`, `008/35-37` or `LDR/06` names."""
        tag, mark, rest = selector[:3], selector[3:4], selector[4:]
        if mark == "$":
            return [value for field in self.all(tag) for value in field.values(rest)]
        texts = [self.leader] if tag == LEADER_TAG else [field.data for field in self.all(tag)]
        return [text[span(rest)] for text in texts] if mark == "/" else texts

    def value(self, selector: str) -> str:
        """The first value that the selector names, or an empty string."""
        return next(iter(self.select(selector)), "")

    def with_position(self, selector: str, value: str) -> "Record":
        """Sets `LDR/05` or `008/35-37`, in the first such field, which must exist."""
        tag, where = selector[:3], span(selector[4:])
        if tag == LEADER_TAG:
            return self._replace(leader=overwrite(self.leader, where, value))
        index = [field.tag for field in self.fields].index(tag)
        data = overwrite(self.fields[index].data, where, value)
        return self.replace(index, control_field(tag, data))

    def with_control(self, tag: str, data: str) -> "Record":
        """Sets the first control field with the tag, adding it if there is none."""
        for index, field in enumerate(self.fields):
            if field.tag == tag:
                return self.replace(index, control_field(tag, data))
        return self.add(control_field(tag, data))

    def replace(self, index: int, *fields: Field) -> "Record":
        """Puts the given fields (none deletes) in the place of the one at `index`."""
        return self._replace(fields=(*self.fields[:index], *fields, *self.fields[index + 1 :]))

    def add(self, *fields: Field) -> "Record":
        """Inserts each field after the last that sorts no later. No other field moves."""
        result = list(self.fields)
        for field in fields:
            earlier = (
                index
                for index in reversed(range(len(result)))
                if result[index].tag <= field.tag or result[index].tag == "FMT"
            )
            result.insert(next(earlier, -1) + 1, field)
        return self._replace(fields=tuple(result))

    def without(self, unwanted: Callable[[Field], bool]) -> "Record":
        return self._replace(fields=tuple(field for field in self.fields if not unwanted(field)))


def span(positions: str) -> slice:
    """The slice that `35-37` or `06` stands for."""
    start, _, end = positions.partition("-")
    return slice(int(start), int(end or start) + 1)


def overwrite(text: str, where: slice, value: str) -> str:
    """Writes over fixed positions, padding with blanks so that nothing after them shifts."""
    width = where.stop - where.start
    if len(value) > width:
        raise ValueError(f"{value!r} does not fit in {width} positions")
    return text[: where.start].ljust(where.start) + value.ljust(width) + text[where.stop :]
