"""The statement of responsibility as suggested from the names, and doubts about a typed one."""

from collections.abc import Iterator

from profiles.description.guess import Certainty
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


def follows(row: Row, earlier: Row | None, base: Record, assumed: list[Assumption]) -> bool:
    """Whether the statement is still the suggested one, and no person has settled it."""
    present = earlier["responsibility"] if earlier else []
    if row["responsibility"] != present or (earlier and present != statements(base, earlier)):
        return False
    own = [each.message for each in assumed if each.selector == SELECTOR]
    is_listed = message("suggested") in own or message("suggested_with_words") in own
    return is_listed or not (present and (message("transcribed") in own or base.first("001")))


def noted(assumed: list[Assumption], record: Record) -> list[Assumption]:
    """A hidden entry outlasts the listed one. It tells a statement that was typed or confirmed from
    that of a caller who keeps no assumptions, which goes on following the names."""
    text, reason = record.value(SELECTOR), message("transcribed")
    kept = [each for each in assumed if each.message != reason]
    return [*kept, Assumption(SELECTOR, f"{text} /", reason, Certainty.EVIDENT)] if text else kept


def listed(assumed: list[Assumption], statement: list[str]) -> list[Assumption]:
    """The new suggestion takes the place of all that was assumed about the statement."""
    kept = [each for each in assumed if each.selector != SELECTOR]
    worded = any(map(is_contribution, statement))
    reason = message("suggested_with_words" if worded else "suggested")
    own = Assumption(SELECTOR, " ; ".join(statement), reason, Certainty.ASSUMED)
    return [*kept, own] if statement else kept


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
