"""What the two protocols share: their limits, their answer and their failure."""

from typing import NamedTuple

from cataloging.formats import Entry
from profiles.text import Message, UserError, phrasebook

PAGE = 10
SECONDS = 20
LIMIT_MB = 10


phrase = phrasebook(__file__)


class Reply(NamedTuple):
    """`served` counts the page's places, with those for which the server sent no record."""

    total: int
    served: int
    entries: list[Entry]
    notes: tuple[Message, ...] = ()


class Failure(UserError):
    """The source gave no usable answer."""


def timed_out() -> Failure:
    return Failure(phrase("timed_out", seconds=SECONDS))


def too_large() -> Failure:
    return Failure(phrase("too_large", limit=LIMIT_MB))
