"""What the words of a statement or an extent say of a score's format and parts."""

import re

from profiles.description.vocabulary import any_of
from profiles.tables import derived, table


@derived
def format_words() -> dict[str, re.Pattern[str]]:
    """For each code of 008/20, its names in a folded text. The plain score comes last."""
    return {code: any_of(words) for code, words in table("carrier_words")["formats"].items()}


@derived
def part_words() -> re.Pattern[str]:
    return any_of(table("carrier_words")["parts"])


def names_parts(folded: str) -> bool:
    """A conductor's part is a kind of score."""
    return bool(part_words().search(format_words()["j"].sub("", folded)))
