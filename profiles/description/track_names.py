"""The names of one list, which has them all in the same order."""

from collections.abc import Iterable

from profiles.description.name_order import direct_order
from profiles.description.names import Person, question, read_person
from profiles.description.track_credits import without_dates
from profiles.text import fold


def read_listed_names(names: Iterable[str]) -> dict[str, Person]:
    """Where two words could each be the surname, the names that leave no doubt decide."""
    people = {name: read_person(name, with_roles=False) for name in names}
    pairs = {
        name: person
        for name, person in people.items()
        if "," in person.name and "," not in without_dates(name) and person.name.count(" ") == 1
    }
    sure = [_is_direct(name, each.name) for name, each in pairs.items() if not each.doubt]
    if sum(sure) <= 3 * (len(sure) - sum(sure)):
        return people
    for name, person in pairs.items():
        surname, _, forename = person.name.partition(", ")
        turned = f"{forename}, {surname}"
        if _is_direct(name, person.name):
            is_order = person.doubt == question("which_order", value=person.name)
            people[name] = person._replace(doubt=None, options=()) if is_order else person
        elif _is_direct(name, turned):
            doubt = question("which_order", value=person.name)
            people[name] = person._replace(doubt=doubt, options=(turned,))
    return people


def _is_direct(typed: str, heading: str) -> bool:
    return fold(typed).startswith(fold(direct_order(heading)))
