"""Wizards: questions whose answers are read out of a record and written back into it.

The record is the only state. A page draws `step.read(record)`, and `step.write(record, answers)`
gives the record with the edited answers in it; all else stays as it is. See docs/wizards.md.
"""

from profiles.wizard.loading import kind_of, kinds
from profiles.wizard.plain import PLAIN
from profiles.wizard.questions import FORM, SOURCE, Question, Row, Widget
from profiles.wizard.retyping import as_kind
from profiles.wizard.sections import Section
from profiles.wizard.steps import Answers, Group, Kind, Outcome, Spot, Step

__all__ = [
    "FORM",
    "PLAIN",
    "SOURCE",
    "Answers",
    "Group",
    "Kind",
    "Outcome",
    "Question",
    "Row",
    "Section",
    "Spot",
    "Step",
    "Widget",
    "as_kind",
    "kind_of",
    "kinds",
]
