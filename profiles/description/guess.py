"""A value that nobody stated, and how far it can be trusted."""

from enum import StrEnum
from typing import NamedTuple

from profiles.text import Message, Text


class Certainty(StrEnum):
    # The description shows it, so nobody is asked.
    EVIDENT = "evident"
    # It is the usual value and nothing speaks against it. It is listed on submitting.
    ASSUMED = "assumed"
    # It may well be wrong, so the cataloguer is asked at once.
    DOUBTFUL = "doubtful"


class Guess(NamedTuple):
    """`value` is empty where the evidence only speaks against the usual one.

    `reason` says what the guess rests on, or asks the question. `options` are other likely values.
    """

    value: str
    certainty: Certainty
    reason: Message | Text
    options: tuple[str, ...] = ()
