"""The statement of responsibility as suggested from the names, and doubts about a typed one."""

from collections.abc import Iterator

from profiles.description.credits import name_keys, stands_for
from profiles.description.guess import Certainty
from profiles.description.names import Person, person_of
from profiles.description.people import read_people
from profiles.description.responsibility import is_contribution
from profiles.description.title_area import PARALLEL
from profiles.description.words import message, words_of
from profiles.record import Record
from profiles.wizard.assumptions import Assumption
from profiles.wizard.names import suggested_responsibility
from profiles.wizard.parts import PARTS
from profiles.wizard.questions import FORM, Row

SELECTOR = "245$c"


def statements(record: Record, row: Row) -> list[str]:
    """For those whom the title's other statements do not name. Nothing is put in brackets, which
    would claim that the title page lacks it."""
    # A statement after the parallel title serves both titles.
    if any(part[FORM] == PARALLEL and part["responsibility"] for part in row[PARTS]):
        return []
    others = (text for part in row[PARTS] for text in part["responsibility"])
    authors, contributors = suggested_responsibility(record, " ".join([*row["supplied"], *others]))
    return [*authors, *contributors]


def is_named_by_others(line: str, lines: list[str], record: Record) -> bool:
    """Whether a suggested line only repeats the people of the typed ones. An author is named
    again for a further share, so a line without a role gives way only to the first."""
    others = [each for each in lines if each != line]
    if line in suggested_responsibility(record)[0]:
        others = [each for each in others[:1] if each == lines[0]]
    people = (person_of(each) for each in record.all("100", "700") if not each.has("t"))
    named = [each for each in people if each.direct and each.direct in line]
    return bool(named) and all(_is_named(each, others) for each in named)


def _is_named(person: Person, lines: list[str]) -> bool:
    """Each word of the name, in any case, or the surname with initials."""
    stems = [word[: max(3, len(word) - 1)] for word in name_keys(person.name)]
    return any(
        all(any(word.startswith(stem) for word in name_keys(line)) for stem in stems)
        or any(stands_for(each.name, person.name) for each in read_people(line))
        for line in lines
    )


def listed(statement: list[str]) -> list[Assumption]:
    worded = any(map(is_contribution, statement))
    reason = message("suggested_with_words" if worded else "suggested")
    own = Assumption(SELECTOR, " ; ".join(statement), reason, Certainty.ASSUMED)
    return [own] if statement else []


def doubts(record: Record) -> Iterator[Assumption]:
    """A heading typed for the statement, or a statement that passes over the author."""
    statement = record.value(SELECTOR)
    first = statement.split(" ; ")[0].removesuffix(".")
    for name in (each.get("a").rstrip(" ,") for each in record.all("100", "700")):
        surname, comma, forename = name.partition(", ")
        if comma and name.rstrip(".") in first and f"{forename} {surname}" not in statement:
            direct = first.replace(name.rstrip("."), f"{forename} {surname}")
            yield Assumption(SELECTOR, first, message("inverted")(name=name), options=(direct,))
            return
    author = record.value("100$a")
    if not (author and is_contribution(first)) or first.startswith("["):
        return
    # Titles inflect names, so only their openings are compared.
    named = {each[:4] for each in words_of(" ".join(record.select("245$abc")))}
    authors = suggested_responsibility(record)[0]
    if authors and named.isdisjoint(each[:4] for each in words_of(author.partition(",")[0])):
        reason = message("author_missing")(name=authors[0])
        yield Assumption(SELECTOR, first, reason, options=(f"{authors[0]} ; {first}",))
