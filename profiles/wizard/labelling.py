"""An assumption in the words of the question that it is about."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from profiles.findings import Place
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
            question = kind.question_at(record, place)
            choices = (
                {code.strip(): text for code, text in question.choices.items()} if question else {}
            )
            words = {
                code: choices.get(code.strip(), Text(code, code))
                for code in (each.value, *each.options)
            }
            options = {code: words[code] for code in each.options}
            yield Labelled(each, place, kind.label_at(record, place), words[each.value], options)
