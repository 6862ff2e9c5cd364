"""What the checks ask about a record, worked out once."""

from typing import NamedTuple

from profiles import material
from profiles.identity import Library
from profiles.material import Material
from profiles.record import Field, Record

FIXED_LENGTH = 40

_FORM_POSITION = {Material.MAP: "29", Material.VISUAL: "29"}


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
    """`fixed` is 008, or fill characters if it is not `coded`: missing, or shifted out of place.

    `values` are those of all subfields; `carriers` are the 007/01 of each electronic 007.
    """

    def __init__(self, record: Record, library: Library | None) -> None:
        self.record = record
        self.library = library
        self.values = [subfield[1] for field in record.fields for subfield in field[2]]
        self.indexes = indexes = dict[str, list[int]]()
        for index, field in enumerate(record.fields):
            if field[0] in indexes:
                indexes[field[0]].append(index)
            else:
                indexes[field[0]] = [index]
        fixed = self.first("008").data
        self.coded = len(fixed) == FIXED_LENGTH or (
            len(fixed) in (38, 39) and fixed[35:38].isalpha()
        )
        self.fixed = fixed.ljust(FIXED_LENGTH) if self.coded else "|" * FIXED_LENGTH
        self.language = self.fixed[35:38]
        self.kind = kind = Kind(
            record.leader[6:7],
            record.leader[7:8],
            material.material_of(record),
            material.scopes(record),
            material.is_series(record),
            material.is_upper_level(record),
        )
        self.form_position = _FORM_POSITION.get(kind.material, "23")
        self.form = self.fixed[int(self.form_position)]
        physical = self.all("007")
        self.carriers = [field.data[1:2] for field in physical if field.data[:1] == "c"]
        # An electronic 007 beside another describes accompanying material or a digitised copy.
        self.electronic = (
            self.form in "oqs" or kind.type == "m" or 0 < len(self.carriers) == len(physical)
        )
        self.online = self.form == "o" or (
            self.electronic and self.form != "q" and self.carriers[:1] == ["r"]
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
        found = self.indexes.get(tag)
        return [self.record.fields[index] for index in found] if found else []

    def numbered(self, tag: str) -> list[tuple[int, Field]]:
        found = self.indexes.get(tag)
        return [(index, self.record.fields[index]) for index in found] if found else []
