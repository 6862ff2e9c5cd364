"""One step of a draft as a page shows it: its forms, and what follows the typing."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from django.utils.translation import get_language

from cataloging.editor.frame import Frame
from cataloging.editor.places import query_of
from cataloging.editor.wizard import finder, rows
from cataloging.editor.wizard.forms import DrawnRow, draw
from cataloging.editor.wizard.rows import Page, PageRow
from cataloging.editor.wizard.widgets import ChoiceLists
from cataloging.web.language import say
from profiles.description.dates import UNKNOWN
from profiles.findings import Place
from profiles.record import Record
from profiles.text import Text
from profiles.wizard import FORM, SOURCE, Kind, Row, Section, Spot, Step
from profiles.wizard.labelling import Labelled
from profiles.wizard.sections import source_index

# The id in a blank row's template, for which the page puts one of its own.
NEW_ROW = "new-row"


class Mark(NamedTuple):
    """`level` is error, warning, comment, needed, or the certainty of the `assumption`."""

    spot: Spot
    place: Place
    level: str
    text: str
    assumption: Labelled | None = None


class DrawnSection(NamedTuple):
    section: Section
    rows: list[DrawnRow]
    blanks: list[DrawnRow]
    menu: str
    is_folded: bool


class StepPage:
    def __init__(self, frame: Frame, kind: Kind, step: Step, page: Page) -> None:
        self.frame, self.kind, self.step, self.page = frame, kind, step, page

    def form(self, base: Record) -> dict[str, Any]:
        """The context of `editor/wizard/_form.html`."""
        lists, steps = ChoiceLists(), self.kind.steps
        sections = [self._drawn(section, base, lists) for section in self.step.sections]
        number = steps.index(self.step)
        return {
            "kind": self.kind,
            "step": self.step,
            "sections": sections,
            "folded": [each.section for each in sections if each.is_folded],
            "lists": lists.html(),
            "previous": steps[number - 1] if number else None,
            "next": next(iter(steps[number + 1 :]), None),
        }

    def _drawn(self, section: Section, base: Record, lists: ChoiceLists) -> DrawnSection:
        shown, addable = self.page[section.key], section.addable(base)
        blanks = [
            draw(section, base, PageRow(NEW_ROW, section.blank(base, key)), lists)
            for key in addable
        ]
        return DrawnSection(
            section,
            [draw(section, base, row, lists) for row in shown],
            blanks,
            lists.add(addable) if len(addable) > 1 else "",
            section.is_folded([row.answers for row in shown])
            and not any(row.problems for row in shown),
        )

    @cached_property
    def marks(self) -> list[Mark]:
        found = [(f.place, f.severity.value, say(f.message)) for f in self.frame.findings]
        said = [
            (each.place, "comment", f"{each.comment.author}: {each.comment.text}")
            for each in self.frame.comments
            if each.place
        ]
        checklist = self.frame.checklist
        needs = [(each.place, "needed", say(each.message)) for each in checklist.needs]
        marks = [self._mark(*each) for each in said + found + needs]
        return marks + [
            self._mark(
                each.place, each.assumption.certainty.value, say(each.assumption.message), each
            )
            for each in (*checklist.doubts, *checklist.assumed, *checklist.evident)
        ]

    def _mark(self, place: Place, level: str, text: str, found: Labelled | None = None) -> Mark:
        return Mark(self.kind.locate(self.frame.marc, place), place, level, text, found)

    def steps(self) -> list[dict[str, Any]]:
        counts = Counter((mark.spot.step, mark.level) for mark in self.marks)
        return [
            {
                "step": step,
                "is_current": step is self.step,
                "comment": counts[step.key, "comment"],
                "error": counts[step.key, "error"],
                "findings": sum(
                    counts[step.key, each] for each in ("error", "warning", "doubtful")
                ),
            }
            for step in self.kind.steps
        ]

    def index(self) -> Iterator[tuple[str, str]]:
        """Where each section and question of the kind is, and what to find it by."""
        return (
            (query, label) for query, label, _ in finder.entries(self.kind, get_language() or "en")
        )

    @cached_property
    def _found(self) -> dict[str, dict[int, tuple[PageRow, Row]]]:
        """By section and the record's row number: the page's row, and the record's."""
        found = {}
        for section in self.step.sections:
            shown, now = self.page[section.key], rows.found_in(section, self.frame.marc)
            pairs = rows.pair(section, shown, now)
            found[section.key] = {at: (shown[number], now[at]) for number, at in pairs.items()}
        return found

    def target(self, spot: Spot) -> dict[str, str]:
        """A spot of this step, as the page knows it."""
        paired = self._found.get(spot.section, {}).get(spot.row)
        row = paired[0].id if paired and spot.question else ""
        return {"section": spot.section, "row": row, "question": spot.question}

    def live(self) -> dict[str, Any]:
        """What the page updates in place, without drawing any input again."""
        marks = [
            self.target(mark.spot)
            | {"level": mark.level, "text": mark.text, "query": query_of(mark.place)}
            | (_about(mark.assumption) if mark.assumption else {})
            for mark in self.marks
            if mark.spot.step == self.step.key
        ]
        problems = [
            {"row": row.id, "question": key, "text": say(problem)}
            for shown in self.page.values()
            for row in shown
            for key, problem in row.problems.items()
        ]
        readings = [
            {
                "row": row.id,
                "question": key,
                "pieces": [_piece(*each) for each in pieces if each[1]],
            }
            for shown in self.page.values()
            for row in shown
            for key, pieces in row.readings.items()
        ]
        return {
            "marks": marks,
            "problems": problems,
            "readings": readings,
            "rows": dict(self._rows()),
        }

    def _rows(self) -> Iterator[tuple[str, dict[str, Any]]]:
        """Each row as the record now has it, and the field that it stands for."""
        for found in self._found.values():
            for row, now in found.values():
                if row.answers[FORM] == now[FORM]:
                    answers = {key: now[key] for key in now.keys() - {FORM, SOURCE}}
                    yield row.id, {"answers": answers, "field": source_index(now)}


def _about(found: Labelled) -> dict[str, Any]:
    options = [{"value": value, "label": say(label)} for value, label in found.options.items()]
    key, value = found.assumption.key, found.assumption.value
    is_code = bool(found.place.position)
    is_empty = value == UNKNOWN if is_code else not value
    return {"key": key, "value": value, "isCode": is_code, "isEmpty": is_empty, "options": options}


def _piece(label: Text | None, texts: list[str | Text]) -> dict[str, str]:
    words = (say(each) if isinstance(each, Text) else str(each) for each in texts)
    return {"label": say(label), "text": " ; ".join(words)}
