"""What a record's new title or ISSN changes in the links that lead to it."""

from collections.abc import Callable, Sequence

from profiles.linking import faults, repairs
from profiles.linking.composition import right_issn
from profiles.linking.shelf import Shelf
from profiles.linking.titles import is_title_of, link_title
from profiles.record import Record, data_field


def as_linked(record: Record) -> tuple[str, ...]:
    """All that links repeat of a record and keep up to date."""
    return link_title(record), *record.select("022$a")


def looks_outdated(tag: str, title: str, issn: str, target: Record) -> bool:
    """By a link's $t and $x alone."""
    link = data_field(tag, "00", [("t", title), ("x", issn)])
    is_retitled = bool(link_title(target)) and not is_title_of(title, target)
    return is_retitled or right_issn(link, target, target) != issn


def update(shelf: Shelf, key: str, target: str, earlier: Callable[[], Sequence[Record]]) -> None:
    """A title that the target once had confirms a link's number, as an LKR or an answer does."""
    for at in [tie.first.at for tie in shelf.ties(key) if tie.link and tie.leads_to(target)]:
        # Each repair leaves the fields in their places, but the ties must be read afresh.
        tie = next(each for each in shelf.ties(key) if each.first.at == at)
        found = (
            None
            if faults.has_two_targets(tie)
            else faults.staleness(shelf, key, tie, shelf[target])
        )
        if found and found.repair:
            found.repair()
        elif found and any(is_title_of(tie.title, each) for each in earlier()):
            repairs.refresh_title(shelf, key, tie, shelf[target])
