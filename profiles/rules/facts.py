"""What the checks ask about a record, worked out once."""

from typing import NamedTuple

from profiles import material
from profiles.identity import Library
from profiles.material import Material
from profiles.record import Field, Record

FIXED_LENGTH = 40

_FORM_POSITION = {Material.MAP: 29, Material.VISUAL: 29}


class Kind(NamedTuple):
    """All that a check of a field's shape may know about the record."""

    type: str
    level: str
    material: Material
    scopes: frozenset[str]
    series: bool
    upper_level: bool

    @property
    def serial(self) -> bool:
        return self.type == "a" and self.level == "s"


class Facts:
    """`fixed` is 008, or fill characters if its length makes the positions unreliable."""

    __slots__ = ("fixed", "indexes", "kind", "language", "library", "record")

    def __init__(self, record: Record, library: Library | None) -> None:
        self.record = record
        self.library = library
        self.indexes: dict[str, list[int]] = {}
        for index, field in enumerate(record.fields):
            if field.tag in self.indexes:
                self.indexes[field.tag].append(index)
            else:
                self.indexes[field.tag] = [index]
        fixed = self.first("008").data
        reliable = FIXED_LENGTH - 2 <= len(fixed) <= FIXED_LENGTH
        self.fixed = fixed.ljust(FIXED_LENGTH) if reliable else "|" * FIXED_LENGTH
        self.language = self.fixed[35:38]
        self.kind = Kind(
            record.leader[6:7],
            record.leader[7:8],
            material.material_of(record),
            material.scopes(record),
            material.is_series(record),
            material.is_upper_level(record),
        )

    def has(self, *tags: str) -> bool:
        return not self.indexes.keys().isdisjoint(tags)

    def index(self, tag: str) -> int | None:
        found = self.indexes.get(tag)
        return found[0] if found else None

    def first(self, tag: str) -> Field:
        """The first field with the tag, or an empty one."""
        found = self.indexes.get(tag)
        return self.record.fields[found[0]] if found else Field(tag)

    def all(self, tag: str) -> list[Field]:
        return [self.record.fields[index] for index in self.indexes.get(tag, ())]

    def numbered(self, tag: str) -> list[tuple[int, Field]]:
        return [(index, self.record.fields[index]) for index in self.indexes.get(tag, ())]

    @property
    def form(self) -> str:
        """The form of item: `o` online, `q` direct electronic, and so on."""
        return self.fixed[_FORM_POSITION.get(self.kind.material, 23)]
