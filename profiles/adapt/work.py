"""A record in the course of adaptation, with the account of what was done to it."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from profiles import tables
from profiles.identity import Library
from profiles.notation import format_field
from profiles.record import Field, Record
from profiles.text import Message, texts

TEXTS = texts(__file__)

_NON_SORT = re.compile("[\x88\x89\x98\x9c]|<<|>>")


def setting(name: str) -> dict[str, str]:
    """A section of the `adaptation` table."""
    section = tables.table("adaptation")[name]
    if not isinstance(section, dict) or not all(isinstance(v, str) for v in section.values()):
        raise tables.TableError(f"adaptation: {name}: give one `name: value` pair on each line.")
    return section


def _words(texts: Iterable[str]) -> set[str]:
    text = unicodedata.normalize("NFC", " ".join(texts)).casefold()
    return set(re.findall(r"[^\W\d_]+|\d+", _NON_SORT.sub("", text)))


def lost_places(old: list[Field], new: list[Field]) -> tuple[str, ...]:
    """The subfields, as `040$e`, that have a word which the new fields lack."""
    kept = _words(text for each in new for text in (each.data, *(s.value for s in each.subfields)))
    return tuple(
        f"{each.tag}${code}"
        for each in old
        for code, value in each.subfields
        if not _words([value]) <= kept
    )


@dataclass
class Work:
    """Each change that drops something names its places in the value `removed`."""

    record: Record
    library: Library
    changes: list[Message] = field(default_factory=list)

    def data_fields(self, *tags: str) -> list[Field]:
        """The well-formed fields with these tags. The others are left for validation to report."""
        return [f for f in self.record.all(*tags) if len(f.indicators) == 2 and f.subfields]

    def remove(self, unwanted: Callable[[Field], bool], reason: str) -> None:
        for each in filter(unwanted, self.record.fields):
            self.changes.append(TEXTS[reason](field=format_field(each), removed=(each.tag,)))
        self.record = self.record.without(unwanted)

    def add(self, new: Field) -> None:
        self.record = self.record.add(new)
        self.changes.append(TEXTS["added"](field=format_field(new)))

    def replace(self, old: list[Field], new: Field, reason: str = "replaced") -> None:
        """Puts one field in the place of several: where the first stood, if the tag is the same."""
        if old == [new]:
            return
        record = self.record
        for each in old[1:]:
            record = record.replace(record.fields.index(each))
        index = record.fields.index(old[0])
        same_tag = old[0].tag == new.tag
        self.record = record.replace(index, new) if same_tag else record.replace(index).add(new)
        self.tell(old, [new], reason)

    def replace_each(self, old: list[Field], new: list[Field]) -> None:
        """Puts as many fields in the places of the old ones."""
        fields = iter(new)
        replaced = (next(fields) if each in old else each for each in self.record.fields)
        self.record = self.record._replace(fields=tuple(replaced))
        self.tell(old, new, "replaced")

    def tell(self, old: list[Field], new: list[Field], reason: str) -> None:
        before, after = ("; ".join(map(format_field, each)) for each in (old, new))
        self.changes.append(TEXTS[reason](old=before, new=after, removed=lost_places(old, new)))

    def set_position(self, selector: str, value: str, reason: str) -> None:
        old = self.record.value(selector)
        if old and old != value:
            self.record = self.record.with_position(selector, value)
            old, value = old.replace(" ", "#"), value.replace(" ", "#")
            self.changes.append(TEXTS[reason](place=selector, old=old, new=value))
