"""A row of any section as a crispy form. It only draws: the engine judges what was typed."""

from typing import Any

from crispy_forms.helper import FormHelper
from django import forms
from django.urls import NoReverseMatch, reverse

from cataloging.editor.wizard.rows import PageRow
from cataloging.editor.wizard.widgets import ChoiceLists, Compound
from cataloging.web.language import say
from profiles.record import Record
from profiles.wizard import FORM, PLAIN, SOURCE, Question, Section, Widget

_FULL_WIDTH = (Widget.LONG_TEXT, Widget.SUBFIELDS)
_COMPOUND = {
    Widget.SEARCH: "search",
    Widget.MULTIPLE: "codes",
    Widget.CODES: "codes",
    Widget.TEXTS: "texts",
    Widget.SUBFIELDS: "subfields",
}
# By the length of the longest thing that the input is expected to show.
_SIZES = ((12, "narrow"), (26, "medium"), (48, "wide"))


class QuestionField(forms.Field):
    def __init__(self, question: Question, row: PageRow, lists: ChoiceLists) -> None:
        answer = row.answers.get(question.key, question.initial)
        widget = _widget(question, answer, lists)
        super().__init__(
            label=say(question.label), widget=widget, initial=_shown(question, answer),
            required=False,
        )  # fmt: skip
        self.question, self.size = question, _size(question, answer)
        self.is_typed = question.key in row.typed
        self.problem = row.problems.get(question.key)
        self.is_folded = question.is_folded(answer) and not self.problem


class RowForm(forms.Form):
    helper = FormHelper()
    helper.form_tag = helper.include_media = False
    helper.disable_csrf = True
    helper.template = "editor/wizard/_questions.html"

    def __init__(self, section: Section, record: Record, row: PageRow, lists: ChoiceLists) -> None:
        super().__init__(prefix=row.id, auto_id="%s")
        self.id, self.key, self.source = row.id, row.answers[FORM], row.answers[SOURCE]
        self.is_movable = section.is_movable(row.answers)
        self.label = say(section.form_of(row.answers).label)
        fields = [
            QuestionField(each, row, lists) for each in section.questions(record, row.answers)
        ]
        for field in fields:
            field.widget.attrs["aria-describedby"] = f"{row.id}-{field.question.key}-help"
            self.fields[field.question.key] = field
        self.folded = [field.label for field in fields if field.is_folded]
        several = len(section.forms.keys() - {PLAIN}) > 1
        self.is_titled = several and self.key != PLAIN and self.label != fields[0].label


def _shown(question: Question, answer: Any) -> Any:
    """A list of texts always has an input to type in."""
    if question.widget in (Widget.TEXTS, Widget.SUBFIELDS) and not answer:
        first = next(iter(question.choices), "a")
        return (
            [""]
            if question.widget is Widget.TEXTS
            else [["a" if "a" in question.choices else first, ""]]
        )
    return answer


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
        return forms.Textarea({**attrs, "rows": 1})
    return forms.TextInput(attrs)


def _completion(question: Question, lists: ChoiceLists) -> dict[str, str]:
    found = {"data-choices": lists.add(question.choices)} if question.choices else {}
    if question.complete:
        try:
            found["data-suggests"] = f"{reverse('search:headings')}?kind={question.complete}"
        except NoReverseMatch:
            pass
    if not found and question.widget not in (Widget.SEARCH, Widget.MULTIPLE, Widget.CODES):
        return {}
    return {**found, "role": "combobox", "aria-expanded": "false", "aria-autocomplete": "list"}


def _size(question: Question, answer: Any) -> str:
    if question.widget in _FULL_WIDTH:
        return "full"
    if question.widget is Widget.YES_NO:
        return "tick"
    if question.widget is Widget.CHOICE:
        length = min(max((len(say(each)) for each in question.choices.values()), default=0), 40) + 3
    elif question.widget in (Widget.TEXT, Widget.TEXTS):
        length = len(question.example) or 30
    else:
        length = 26 if question.widget is Widget.SEARCH else 30
    length = max(length, min(len(say(question.label)) - 6, 40))
    return next((name for limit, name in _SIZES if length <= limit), "full")
