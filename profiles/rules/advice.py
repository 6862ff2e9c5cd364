"""The phrases that messages are filled with."""

from collections.abc import Iterable, Sequence

from profiles.text import Message, Text, texts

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


def change_to(code: str) -> Message:
    return TEXTS["change_to"](code=shown(code))


def choose_from(codes: Sequence[str]) -> Message | Text:
    if len(codes) == 1:
        return change_to(codes[0])
    if not codes or len(codes) > _LONGEST_LIST:
        return TEXTS["choose_from_list"]
    return TEXTS["choose_from"](codes=", ".join(map(shown, codes)))


def subfield_list(codes: Iterable[str]) -> str:
    return " ".join(f"${code}" for code in codes)
