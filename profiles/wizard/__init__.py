"""Wizards: questions whose answers are read out of a record and written back into it.

The record is the only state, apart from the list of what is merely assumed in it. A page draws
`step.read(record)`, and `step.answer(record, answers, assumed)` gives the record with the edited
answers in it; all else stays as it is. See docs/wizards.md.
"""

from profiles.wizard.assumptions import Assumption
from profiles.wizard.loading import kind_of, kinds
from profiles.wizard.plain import PLAIN
from profiles.wizard.questions import (
    FORM,
    KEPT,
    REVISED,
    SOURCE,
    TYPED,
    Question,
    Reading,
    Row,
    Widget,
)
from profiles.wizard.retyping import as_kind
from profiles.wizard.sections import Section
from profiles.wizard.steps import Answered, Answers, Group, Kind, Outcome, Spot, Step

__all__ = [
    "FORM",
    "KEPT",
    "PLAIN",
    "REVISED",
    "SOURCE",
    "TYPED",
    "Answered",
    "Answers",
    "Assumption",
    "Group",
    "Kind",
    "Outcome",
    "Question",
    "Reading",
    "Row",
    "Section",
    "Spot",
    "Step",
    "Widget",
    "as_kind",
    "kind_of",
    "kinds",
]
