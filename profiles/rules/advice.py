"""The phrases that messages are filled with."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from profiles.findings import Place
from profiles.positions import layout_of
from profiles.record import LEADER_TAG, Record
from profiles.specs import Code
from profiles.text import Text, filled, texts

TEXTS = texts(__file__)

_LONGEST_QUOTE = 60
_LONGEST_LIST = 16


def shown(code: str) -> str:
    """A code with its blanks made visible, as the guidelines print them."""
    return quoted(code.replace(" ", "#"))


def with_meaning(code: str, record: Record, tag: str, data: str, position: str) -> str | Text:
    """As `shown`, with the label that the code has in this position of a fixed field."""
    layout = layout_of(record, tag, data)
    codes = next((p.codes for p in layout.positions if p.key == position), {}) if layout else {}
    if code not in codes:
        return shown(code)
    return Text(*(f"{shown(code)} ({label})" for label in codes[code].label))


def quoted(value: str) -> str:
    """A value cut to a length that a message can hold, with nothing unprintable in it."""
    if len(value) > _LONGEST_QUOTE:
        value = value[:_LONGEST_QUOTE] + "…"
    return value if value.isprintable() else "".join(c if c.isprintable() else "·" for c in value)


def place_name(place: Place) -> str | Text:
    """As `245 $c` or `008/23`. English messages spell the leader out."""
    if place.tag == LEADER_TAG and place.position:
        return Text(f"Leader/{place.position}", place.selector)
    return f"{place.tag} ${place.code}" if place.code else place.selector


def in_quotes(*marks: str) -> Text:
    return Text(", ".join(f"“{each}”" for each in marks), ", ".join(f"„{each}“" for each in marks))


@lru_cache(512)
def phrase(key: str, **values: str) -> Text:
    """Filled in at once, so that a message's values stay hashable and its wording can be cached."""
    return Text(*(filled(language, values) for language in TEXTS[key]))


def change_to(code: str) -> Text:
    return TEXTS["leave_blank"] if code.isspace() else phrase("change_to", code=shown(code))


def choose_from(codes: Sequence[str]) -> Text:
    if len(codes) == 1:
        return change_to(codes[0])
    if not codes or len(codes) > _LONGEST_LIST:
        return TEXTS["choose_from_list"]
    return phrase("choose_from", codes=", ".join(map(shown, codes)))


def choose_labelled(codes: Sequence[Code]) -> Text:
    """Each code with its meaning, where the list is short enough to read."""
    if not 1 < len(codes) <= _LONGEST_LIST:
        return choose_from([each.code for each in codes])
    wordings = []
    for language in ("en", "hr"):
        listed = (f"{shown(each.code)} ({each.label.render(language)})" for each in codes)
        wordings.append(filled(TEXTS["choose_from"].render(language), {"codes": ", ".join(listed)}))
    return Text(*wordings)


def subfield_list(codes: Iterable[str]) -> str:
    return " ".join(f"${code}" for code in codes)
