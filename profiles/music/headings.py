"""A name as a sleeve prints it, and as a heading has it."""

from profiles.punctuation import strip
from profiles.record import Field, Record
from profiles.text import fold

PERSONS, BODIES = ("100", "700"), ("110", "710")


def direct_name(field: Field, record: Record) -> str:
    name = strip(field, record).get("a")
    return name if field.tag in BODIES else uninverted(name)


def uninverted(name: str) -> str:
    surname, _, forenames = name.partition(",")
    return f"{forenames} {surname}".strip()


def inverted(name: str) -> str:
    """`Ludwig van Beethoven` becomes `Beethoven, Ludwig van`."""
    forenames, _, surname = name.rpartition(" ")
    return f"{surname}, {forenames}" if forenames and "," not in name else name


def known_heading(name: str, record: Record) -> Field | None:
    """The one heading in the record that a full name, a surname or `W. A. Mozart` stands for."""
    found = {
        tuple(strip(field, record).values("abcd")): field
        for field in reversed(record.all(*PERSONS, *BODIES))
        if _stands_for(fold(name), field, record)
    }
    return next(iter(found.values())) if len(found) == 1 else None


def _stands_for(name: str, field: Field, record: Record) -> bool:
    heading = fold(strip(field, record).get("a"))
    if name in (heading, heading.rstrip("."), fold(direct_name(field, record))):
        return True
    surname, _, forenames = heading.partition(", ")
    if field.tag in BODIES or not f" {name}".endswith(f" {surname}"):
        return False
    initials = name.removesuffix(surname).replace(".", " ").split()
    return initials == [each[0] for each in forenames.split()][: len(initials)]
