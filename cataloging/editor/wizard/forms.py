"""A row of any section as a crispy form. It only draws: the engine judges what was typed."""

import re
import secrets
from functools import lru_cache
from typing import Any, NamedTuple

from crispy_forms.helper import FormHelper
from crispy_forms.utils import render_crispy_form
from django import forms
from django.urls import reverse
from django.utils.html import escape
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from cataloging.editor.wizard.rows import PageRow
from cataloging.editor.wizard.widgets import ChoiceLists, Compound
from cataloging.web.language import say
from profiles.record import Record
from profiles.wizard import FORM, PLAIN, SOURCE, Question, Section, Widget

_FULL_WIDTH = (Widget.LONG_TEXT, Widget.SUBFIELDS)
_MANY_FORMS = 10
_COMPOUND = {
    Widget.SEARCH: "search",
    Widget.MULTIPLE: "codes",
    Widget.CODES: "codes",
    Widget.TEXTS: "texts",
    Widget.SUBFIELDS: "subfields",
}
# By the length of the longest thing that the input is expected to show.
_SIZES = ((12, "narrow"), (28, "medium"), (46, "wide"))
# An example says little about how long a title will be.
_TITLES = re.compile(r"(130|2[124].|490|7[34]0)\$[abcp]|...\$t")
# Stands for a row's id in drawn forms, so that rows can share them. No answer can guess it.
_ANY_ROW = f"row{secrets.token_hex(12)}"


class QuestionField(forms.Field):
    def __init__(self, question: Question, row: PageRow, lists: ChoiceLists) -> None:
        answer = row.answers.get(question.key, question.initial)
        widget = _widget(question, answer, lists)
        super().__init__(
            label=say(question.label), widget=widget, initial=_shown(question, answer),
            required=False,
        )  # fmt: skip
        self.question, self.size = question, _size(question)
        self.is_marked = question.required and question.widget is not Widget.CHOICE
        self.is_typed = question.key in row.typed
        self.is_kept = question.key in row.kept
        self.problem = row.problems.get(question.key)
        self.is_folded = question.is_folded(answer) and not self.problem

    @property
    def appearance(self) -> tuple[object, ...]:
        """All that drawing the field reads. A combobox's list is named by its content."""
        question, choices = self.question, getattr(self.widget, "choices", ())
        asked = question._replace(choices={}, tidy=None)
        state = self.is_typed, self.is_kept, self.is_folded
        return asked, choices, self.widget.attrs, self.initial, state


class RowForm(forms.Form):
    """Two forms are equal if they are drawn alike."""

    helper = FormHelper()
    helper.form_tag = helper.include_media = False
    helper.disable_csrf = True
    helper.template = "editor/wizard/_questions.html"

    def __init__(self, fields: list[QuestionField]) -> None:
        super().__init__(prefix=_ANY_ROW, auto_id="%s")
        for field in fields:
            field.widget.attrs["aria-describedby"] = f"{_ANY_ROW}-{field.question.key}-help"
            self.fields[field.question.key] = field
        self._appearance = repr([get_language(), *(field.appearance for field in fields)])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, RowForm) and self._appearance == other._appearance

    def __hash__(self) -> int:
        return hash(self._appearance)


# Most rows of a step are blank, and drawing them anew took half the time of opening a record.
@lru_cache(maxsize=500)
def _drawn(form: RowForm) -> str:
    return render_crispy_form(form)


class DrawnRow(NamedTuple):
    """Kept apart from the form, whose attributes a question of the same name would hide."""

    id: str
    form_key: str
    source: str
    label: str
    is_movable: bool
    is_titled: bool
    folded: list[str]
    form: SafeString


def draw(section: Section, record: Record, row: PageRow, lists: ChoiceLists) -> DrawnRow:
    asked = (each for each in section.questions(record, row.answers) if not _is_moot(each, row))
    fields = [QuestionField(each, row, lists) for each in asked]
    for field in fields if section.is_table else ():
        # A rare answer would push the others out of their columns.
        field.is_folded = field.question.rare and not field.problem
    key, is_movable = row.answers[FORM], section.is_movable(row.answers)
    # A row of a section's usual sort needs no heading; among many sorts none is usual.
    usual = next(iter(section.forms)) if len(section.forms) < _MANY_FORMS else ""
    return DrawnRow(
        row.id,
        key,
        row.answers[SOURCE],
        say(section.form_of(row.answers).label),
        is_movable,
        is_movable and key not in (usual, PLAIN),
        [str(field.label) for field in fields if field.is_folded],
        SafeString(_drawn(RowForm(fields)).replace(_ANY_ROW, escape(row.id))),
    )


def _is_moot(question: Question, row: PageRow) -> bool:
    """A plain field's indicator that can only be blank, or whose tag is not chosen yet."""
    if row.answers[FORM] != PLAIN or question.widget is not Widget.CHOICE:
        return False
    is_blank = row.answers.get(question.key) == " " and question.key not in row.problems
    return is_blank and (list(question.choices) == [" "] or not row.answers.get("tag"))


def _shown(question: Question, answer: Any) -> Any:
    """A list of texts always has an input to type in."""
    if answer or question.widget not in (Widget.TEXTS, Widget.SUBFIELDS):
        return answer
    code = "a" if "a" in question.choices else next(iter(question.choices), "a")
    return [""] if question.widget is Widget.TEXTS else [[code, ""]]


def _widget(question: Question, answer: Any, lists: ChoiceLists) -> forms.Widget:
    attrs: dict[str, Any] = {"aria-required": "true"} if question.required else {}
    if question.widget is Widget.YES_NO:
        return forms.CheckboxInput({**attrs, "class": "form-check-input"})
    if question.widget is Widget.CHOICE:
        choices = [(code, say(label)) for code, label in question.choices.items()]
        if "" not in question.choices and not (question.required and answer):
            choices.insert(0, ("", ""))
        return forms.Select({**attrs, "class": "form-select"}, choices)
    attrs |= {"class": "form-control", **_completion(question, lists)}
    if question.widget in _COMPOUND:
        return Compound(_COMPOUND[question.widget], attrs, question.choices)
    if question.widget is Widget.LONG_TEXT and "role" not in attrs:
        return forms.Textarea({**attrs, "rows": 1, "data-takes-lines": bool(question.reads)})
    return forms.TextInput(attrs)


def _completion(question: Question, lists: ChoiceLists) -> dict[str, str]:
    found = (
        {"data-choices": lists.add(question.choices, question.synonyms)} if question.choices else {}
    )
    if question.complete:
        found["data-suggests"] = f"{reverse('search:headings')}?kind={question.complete}"
    if not found and question.widget not in (Widget.SEARCH, Widget.MULTIPLE, Widget.CODES):
        return {}
    return {**found, "role": "combobox", "aria-expanded": "false", "aria-autocomplete": "list"}


def _size(question: Question) -> str:
    """By the question alone, so that a box is as wide in every record and while it is typed in."""
    if question.widget in _FULL_WIDTH or question.feeds[:1] == ("245$a",):
        return "full"
    if question.widget is Widget.YES_NO:
        return "tick"
    length = max(_expected_length(question), min(len(say(question.label)) - 4, 40))
    return next((name for limit, name in _SIZES if length <= limit), "full")


def _expected_length(question: Question) -> int:
    if question.widget is Widget.CHOICE:
        return 20 if all(len(say(each)) < 32 for each in question.choices.values()) else 40
    if question.widget not in (Widget.TEXT, Widget.TEXTS):
        return 20 if question.widget is Widget.SEARCH else 30
    longest = len(question.example) or 30
    if any(map(_TITLES.match, question.feeds)) or question.complete in ("names", "bodies"):
        return max(longest, 30)
    is_number = any(map(str.isdigit, question.example))
    # The extent's box also takes a whole physical description.
    return longest if is_number and "300$a" not in question.feeds else max(longest, 20)
