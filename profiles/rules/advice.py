"""The phrases that messages are filled with."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from profiles.text import Text, texts

TEXTS = texts(__file__)

_LONGEST_QUOTE = 60
_LONGEST_LIST = 16


def shown(code: str) -> str:
    """A code with its blanks made visible, as the guidelines print them."""
    return quoted(code.replace(" ", "#"))


def quoted(value: str) -> str:
    """A value cut to a length that a message can hold, with nothing unprintable in it."""
    if len(value) > _LONGEST_QUOTE:
        value = value[:_LONGEST_QUOTE] + "…"
    return value if value.isprintable() else "".join(c if c.isprintable() else "·" for c in value)


def in_quotes(*marks: str) -> Text:
    return Text(", ".join(f"“{each}”" for each in marks), ", ".join(f"„{each}“" for each in marks))


@lru_cache(512)
def phrase(key: str, **values: str) -> Text:
    """Filled in at once, so that a message's values stay hashable and its wording can be cached."""
    return Text(*(language.format_map(values) for language in TEXTS[key]))


def change_to(code: str) -> Text:
    return TEXTS["leave_blank"] if code.isspace() else phrase("change_to", code=shown(code))


def choose_from(codes: Sequence[str]) -> Text:
    if len(codes) == 1:
        return change_to(codes[0])
    if not codes or len(codes) > _LONGEST_LIST:
        return TEXTS["choose_from_list"]
    return phrase("choose_from", codes=", ".join(map(shown, codes)))


def subfield_list(codes: Iterable[str]) -> str:
    return " ".join(f"${code}" for code in codes)
