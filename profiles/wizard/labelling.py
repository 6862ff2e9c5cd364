"""An assumption in the words of the question that it is about."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from profiles.findings import Place
from profiles.positions import layout_of
from profiles.record import Record
from profiles.text import Text
from profiles.wizard.assumptions import Assumption
from profiles.wizard.steps import Kind


class Labelled(NamedTuple):
    """`value` and the labels of the `options` are in words where they are codes."""

    assumption: Assumption
    place: Place
    label: Text
    value: Text
    options: dict[str, Text]


def labelled(kind: Kind, record: Record, assumed: Iterable[Assumption]) -> Iterator[Labelled]:
    """Those that stand in the record."""
    for each in assumed:
        if place := each.place_in(record):
            words = _words_for_codes(kind, record, place)
            value, *others = (
                words.get(code.strip(), Text(code, code)) for code in (each.value, *each.options)
            )
            options = dict(zip(each.options, others, strict=True))
            yield Labelled(each, place, kind.label_at(record, place), value, options)


def _words_for_codes(kind: Kind, record: Record, place: Place) -> dict[str, Text]:
    """A position may hold a code that its question does not offer, such as "unknown"."""
    layout = layout_of(record, place.tag, record.control(place.tag)) if place.position else None
    own = [each for each in layout.positions if each.key == place.position] if layout else []
    words = {code: each.label for position in own for code, each in position.codes.items()}
    found = kind.input_at(record, place)
    if found and found.asked:
        words |= found.asked.choices
        # A carrier's choice stands for several codes, and has a name that none of them has.
        if place.position and isinstance(found.answer, str) and found.answer in found.asked.choices:
            words[record.value(place.selector)] = found.asked.choices[found.answer]
    return {code.strip(): text for code, text in words.items()}
