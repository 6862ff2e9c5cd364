"""The role of a name for which none was chosen, and how sure it is."""

from collections.abc import Iterable, Iterator

from profiles.description.credits import mention_of, statements_in
from profiles.description.guess import Certainty
from profiles.description.names import Person, person_of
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
    name: str, usual: str, statement: str, is_typed: bool, is_first: bool, record: Record
) -> Assumption:
    """A person's role by the statement of responsibility. A suggested one proves nothing."""
    words = texts(__file__, "names")
    assumed = usual_role(SELECTORS["00"], name, usual)
    asked = assumed._replace(certainty=Certainty.DOUBTFUL)
    stated = assumed._replace(certainty=Certainty.EVIDENT, message=words["stated_role"](name=name))
    mention = mention_of(Person(name), statement)
    if mention and mention.roles:
        own = [usual] if mention.is_plain and is_typed else []
        return stated._replace(value=" ".join(dict.fromkeys((*own, *mention.roles))))
    if mention and mention.is_plain and is_typed:
        # A sleeve names its performers as plainly as its composers.
        return assumed if record.value("LDR/06") == "j" else stated
    if mention and not mention.is_plain:
        return asked._replace(message=words["unclear_role"](name=name, statement=mention.statement))
    if is_first:
        return assumed
    if _lacks_translator(record):
        return asked._replace(message=words["may_translate"](name=name), options=("trl",))
    is_complete = is_typed and not any(each in statement for each in ("et al", "i dr", "..."))
    return asked._replace(message=words["not_stated"](name=name)) if is_complete else assumed


def _lacks_translator(record: Record) -> bool:
    is_translation = record.value("041$h") or (
        record.value("LDR/06") == "a" and record.first("240")
    )
    return bool(is_translation) and "trl" not in record.select("700$4")


def opening(statement: str) -> str:
    return "".join(statements_in(statement)[:1]).rstrip(" .")


def bodies_without_role(record: Record) -> Iterator[Assumption]:
    for field in record.all("110", "710"):
        if field.has("a") and not field.values("4et"):
            name = person_of(field).name
            message = texts(__file__, "names")["body_role"](name=name)
            yield Assumption(SELECTORS["10"], "", message, heading=name, options=("aut", "isb"))
