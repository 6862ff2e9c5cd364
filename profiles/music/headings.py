"""A name as a sleeve prints it, and as a heading has it."""

from functools import lru_cache

from profiles.description.credits import stands_for
from profiles.description.name_order import direct_order
from profiles.description.name_words import is_a
from profiles.description.names import Person, person_of, read_person
from profiles.punctuation import strip
from profiles.record import Field, Record
from profiles.text import fold

PERSONS, BODIES = ("100", "700"), ("110", "710")


def direct_name(field: Field, record: Record) -> str:
    return strip(field, record).get("a") if field.tag in BODIES else person_of(field).direct


def uninverted(name: str) -> str:
    return direct_order(name)


def inverted(name: str) -> str:
    """`Ludwig van Beethoven` becomes `Beethoven, Ludwig van`."""
    return read_person(name, with_roles=False).name


def known_heading(name: str, record: Record) -> Field | None:
    """The one heading in the record that a full name, a surname or `W. A. Mozart` stands for."""
    headings = _headings(record)
    folded = fold(name).rstrip(".")
    found = [field for each, field in headings if folded in _spellings(each, field)]
    if not found and any(fold(each.name).partition(",")[0] in folded for each, _ in headings):
        typed = read_person(name, with_roles=False)
        found = [f for each, f in headings if f.tag in PERSONS and is_same_person(typed, each)]
    return found[0] if len(found) == 1 else None


# Each line of a list asks about the same record.
@lru_cache(maxsize=4)
def _headings(record: Record) -> list[tuple[Person, Field]]:
    found: dict[Person, Field] = {}
    for field in record.all(*PERSONS, *BODIES):
        bare = strip(field, record)
        is_body = field.tag in BODIES
        name = (
            Person(bare.get("a"), additions=tuple(bare.values("b")))
            if is_body
            else person_of(field)
        )
        if name.name:
            found.setdefault(name, field)
    return list(found.items())


def _spellings(person: Person, field: Field) -> list[str]:
    names = [person.name] if field.tag in BODIES else [person.name, person.direct]
    return [fold(each).rstrip(".") for each in names]


def is_same_person(typed: Person, full: Person) -> bool:
    """A surname or initials stand for the full name. Other dates or `ml.` mean another person."""
    (surname, _, given), (other, _, forenames) = (
        fold(p.name).partition(", ") for p in (typed, full)
    )
    if surname.rstrip(".") != other or (
        typed.dates and full.dates and typed.dates[:4] != full.dates[:4]
    ):
        return False
    generations = [[fold(a) for a in p.additions if is_a("generations", a)] for p in (typed, full)]
    if generations[0] and generations[0] != generations[1]:
        return False
    return given[:1] in ("", forenames[:1]) and stands_for(typed.name, full.name)
