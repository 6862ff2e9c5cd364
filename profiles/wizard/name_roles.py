"""The role of a name for which none was chosen, and how sure it is."""

from collections.abc import Iterable, Iterator

from profiles.description.credits import mention_of, name_keys, statements_in
from profiles.description.guess import Certainty
from profiles.description.names import Person, person_of
from profiles.description.people import read_people
from profiles.record import Field, Record
from profiles.text import texts
from profiles.wizard.assumptions import Assumption

SELECTORS = {"00": "X00$4", "10": "X10$4", "11": "X11$4"}


def usual_role(selector: str, name: str, role: str) -> Assumption:
    message = texts(__file__, "names")["usual_role"](name=name)
    return Assumption(selector, role, message, Certainty.ASSUMED, name)


def assumed_in(field: Field, selector: str, assumed: Iterable[Assumption]) -> Assumption | None:
    """The assumption about this heading's role. That of `Car, Ivan` is not that of `Car, Ivana`."""
    name = field.get("a").rstrip(" ,.")
    own = (each for each in assumed if each.value and each.heading.rstrip(" ,.") == name)
    return next(
        (
            each
            for each in own
            if each.selector == selector and each.stands_in(Record("", (field,)))
        ),
        None,
    )


def judged_role(
    name: str, usual: str, statement: str, is_first: bool, record: Record
) -> Assumption:
    """A person's role by the typed statement of responsibility."""
    words = texts(__file__, "names")
    assumed = usual_role(SELECTORS["00"], name, usual)
    asked = assumed._replace(certainty=Certainty.DOUBTFUL)
    stated = assumed._replace(certainty=Certainty.EVIDENT, message=words["stated_role"](name=name))
    mention = mention_of(Person(name), statement)
    if mention and mention.roles:
        own = [usual] if mention.is_plain else []
        return stated._replace(value=" ".join(dict.fromkeys((*own, *mention.roles))))
    if mention and mention.is_plain:
        # A sleeve names its performers as plainly as its composers.
        return assumed if record.value("LDR/06") == "j" else stated
    if mention:
        return asked._replace(
            message=words["unclear_role"](name=name, statement=mention.statement.rstrip("."))
        )
    if is_first:
        return assumed
    if _lacks_translator(record):
        return asked._replace(message=words["may_translate"](name=name), options=("trl",))
    is_complete = statement and not any(each in statement for each in ("et al", "i dr", "..."))
    return asked._replace(message=words["not_stated"](name=name)) if is_complete else assumed


def _lacks_translator(record: Record) -> bool:
    is_translation = record.value("041$h") or (
        record.value("LDR/06") == "a" and record.first("240")
    )
    return bool(is_translation) and "trl" not in record.select("700$4")


def listed_once(
    roles: dict[int, Assumption], earlier: Iterable[Assumption], record: Record
) -> dict[int, Assumption]:
    """The people who have the usual role share the first one's line, and its confirmation."""
    usual = {
        number: each
        for number, each in roles.items()
        if each.certainty is Certainty.ASSUMED and each.selector == SELECTORS["00"]
    }
    words, shared = texts(__file__, "names"), _shared(earlier, record)
    hidden = {
        number: each._replace(certainty=Certainty.EVIDENT, message=words["shared_role"])
        for number, each in usual.items()
    }
    waiting = [number for number, each in usual.items() if each.heading not in shared]
    if not waiting:
        return roles | hidden
    first, names = usual[waiting[0]], "; ".join(each.heading for each in usual.values())
    return roles | hidden | {waiting[0]: first._replace(message=words["usual_role"](name=names))}


def _shared(earlier: Iterable[Assumption], record: Record) -> list[str]:
    """Those who shared a line, unless the first person was given another role instead."""
    reason = texts(__file__, "names")["shared_role"]
    found = [each for each in earlier if each.message == reason]
    given = [field.get("4") for field in record.all("100", "700")]
    return [each.heading for each in found if given.count(each.value) > len(found)]


def bodies_without_role(record: Record) -> Iterator[Assumption]:
    for field in record.all("110", "710"):
        if field.has("a") and not field.values("4et"):
            name = person_of(field).name
            message = texts(__file__, "names")["body_role"](name=name)
            yield Assumption(SELECTORS["10"], "", message, heading=name, options=("aut", "isb"))


def people_without_entry(record: Record) -> Iterator[Assumption]:
    """Those whom the statement of responsibility names in a role, and no heading does."""
    headings = record.all("100", "110", "700", "710")
    entered = {word for field in headings for word in name_keys(" ".join(field.values("ab")))}
    for statement in statements_in(record.value("245$c")):
        for person in read_people(statement):
            surname, _, forename = person.name.partition(",")
            # The statement may have the surname in another case.
            stems = tuple(word[: max(3, len(word) - 2)] for word in name_keys(surname))
            if person.roles and forename and not any(word.startswith(stems) for word in entered):
                message = texts(__file__, "names")["no_entry"](name=person.name)
                words = max(statement.split(), key=lambda word: word.startswith(surname[:3]))
                yield Assumption("245$c", words.strip(",."), message, Certainty.ASSUMED)
