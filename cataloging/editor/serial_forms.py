"""What the dialogs ask about an event in a serial's life. Each form's `change` carries it out."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from cataloging.records.links.forms import Line
from cataloging.web.language import say
from profiles.description import capitals, imprint
from profiles.description.frequency import read_frequency
from profiles.description.numbering import read_issue
from profiles.description.years import what_is_wrong
from profiles.material import is_series, scopes
from profiles.punctuation import strip
from profiles.record import Record
from profiles.serials import adviser, changes, retitling
from profiles.serials.ceasing import is_counted
from profiles.serials.changes import Changed
from profiles.serials.frequency import Frequency, frequency_choices, regularity_choices
from profiles.serials.periods import Period, one_end, one_issue
from profiles.serials.practice import TEXTS
from profiles.serials.readers import unread_issue
from profiles.serials.typed_titles import title_fields
from profiles.text import Message, Text, UserError
from profiles.wizard import tidying


class Moment(Line):
    """A year or an issue at one end of a period."""

    def to_python(self, value: Any) -> str:
        return one_issue(super().to_python(value))

    def validate(self, value: str) -> None:
        super().validate(value)
        date = read_issue(value).date
        if date and (problem := what_is_wrong(date)):
            raise forms.ValidationError(say(problem))


class Year(Moment):
    def to_python(self, value: Any) -> str:
        return one_end(Line.to_python(self, value))

    def validate(self, value: str) -> None:
        super().validate(value)
        if value and (problem := what_is_wrong(value)):
            raise forms.ValidationError(say(problem))


class Lines(Line):
    def __init__(self, label: Any, **options: Any) -> None:
        super().__init__(label, required=True, widget=forms.Textarea({"rows": 2}), **options)

    def clean(self, value: Any) -> list[str]:
        super().clean(value)
        lines = (tidying.marks(self.to_python(each)) for each in value.splitlines())
        return [each for each in lines if each]


class EventForm(forms.Form):
    title: Any

    def __init__(self, record: Record, data: QueryDict | None) -> None:
        super().__init__(data, auto_id="serial-%s")
        self.record = record
        self.prepare()
        for field in list(self.fields.values())[:1]:
            field.widget.attrs["autofocus"] = True

    def prepare(self) -> None:
        """Fits the fields to the record."""

    @staticmethod
    def applies(record: Record) -> bool:
        return "continuing" in scopes(record)

    def change(self) -> Changed:
        raise NotImplementedError

    def doubts(self) -> list[Message | Text]:
        """What the wizard would ask about the same answers. The preview shows it."""
        names = (name for name, field in self.fields.items() if isinstance(field, Moment))
        found = (unread_issue(read_issue(self.cleaned_data[name])) for name in names)
        return [each for each in found if each]


def _choices(labels: dict[str, Text]) -> list[tuple[str, str]]:
    return [(code, say(label)) for code, label in labels.items()]


class FrequencyForm(EventForm):
    title = _("Frequency changed")
    code = forms.ChoiceField(label=_("New frequency"))
    regularity = forms.ChoiceField(label=_("Regularity"), required=False)
    since = Moment(_("The old frequency held from"), help_text=_("A year or an issue."))
    until = Moment(_("It held until"), required=True, help_text=_("For example: 1995, br. 49"))
    wording = Line(
        _("The new frequency in other words"),
        help_text=_("Only where no choice says it exactly: Deset puta godišnje"),
    )

    @staticmethod
    def applies(record: Record) -> bool:
        return EventForm.applies(record) and not is_series(record) and bool(record.first("310"))

    def prepare(self) -> None:
        lists = {
            "code": [("", ""), *_choices(frequency_choices())],
            "regularity": _choices(regularity_choices()),
        }
        for name, choices in lists.items():
            self.fields[name].choices = choices  # type: ignore[attr-defined]
        if not self.record.first("321"):
            self.initial["since"] = changes.first_year(self.record)

    def change(self) -> Changed:
        said = self.cleaned_data
        code, wording = read_frequency(said["wording"])
        if code not in ("", said["code"]):
            raise UserError(TEXTS["other_frequency"](text=said["wording"]))
        new = Frequency(said["code"], wording, said["regularity"])
        return changes.change_frequency(self.record, new, Period(said["since"], said["until"]))


class PublisherForm(EventForm):
    title = _("Publisher changed")
    names = Lines(_("New publisher"), help_text=_("Joint publishers each on their own line."))
    places = Lines(_("Place of publication"))
    since = Year(_("From year"), required=True, help_text=_("In square brackets if uncertain."))
    until = Year(
        _("Last year of the previous publisher"), help_text=_("Left empty, it is the year before.")
    )

    @staticmethod
    def applies(record: Record) -> bool:
        return EventForm.applies(record) and bool(record.first("260"))

    def prepare(self) -> None:
        current = changes.current_imprint(self.record)
        self.initial["places"] = "\n".join(strip(current, self.record).values("a"))
        if current.indicators[:1] != "3":
            del self.fields["until"]

    def change(self) -> Changed:
        said = self.cleaned_data
        read = [imprint.read_imprint(each) for each in said["places"]]
        known = tuple(place for each in read for firm in each.publishers for place in firm.places)
        read += [imprint.read_imprint(each, imprint.NAME, known) for each in said["names"]]
        firms = [firm for each in read for firm in each.publishers]
        places = list(dict.fromkeys(place for firm in firms for place in firm.places))
        new = changes.Publisher(places, [firm.name for firm in firms if firm.name])
        if not all(new) or any(each.date or each.printers for each in read):
            raise UserError(TEXTS["publisher_and_place"])
        record, notes = changes.change_publisher(
            self.record, new, said["since"], said.get("until", "")
        )
        return Changed(record, [*(each.doubt for each in read if each.doubt), *notes])


class CeasedForm(EventForm):
    title = _("Ceased publication")
    year = Year(_("Last year"), required=True, help_text=_("Write u for an unknown digit: 198u"))
    last_issue = Moment(_("Last issue"), help_text=_("For example: god. 12, br. 4(2020)"))
    count = forms.IntegerField(
        label=_("Volumes or issues published"),
        required=False,
        min_value=1,
        max_value=999_999,
        help_text=_("At the highest level of the numbering, whatever the library holds."),
    )

    @staticmethod
    def applies(record: Record) -> bool:
        return EventForm.applies(record) and not changes.has_ceased(record)

    def prepare(self) -> None:
        if not is_counted(self.record):
            del self.fields["count"]
        if adviser.is_integrating(self.record) and not self.record.first("362"):
            del self.fields["last_issue"]

    def change(self) -> Changed:
        said = self.cleaned_data
        last_issue, count = said.get("last_issue", ""), said.get("count") or 0
        return changes.end_publication(self.record, said["year"], last_issue, count)


class CompletedForm(EventForm):
    title = _("Complete the prepublication record")
    status = forms.ChoiceField(
        label=_("Status of the record"),
        widget=forms.RadioSelect,
        initial="p",
        choices=[
            ("p", _("Raised from prepublication level (p)")),
            ("n", _("Stays new (n), as for the national bibliography of books")),
        ],
    )

    @staticmethod
    def applies(record: Record) -> bool:
        return changes.is_prepublication(record)

    def prepare(self) -> None:
        if EventForm.applies(self.record):
            del self.fields["status"]

    def change(self) -> Changed:
        return changes.complete_prepublication(self.record, self.cleaned_data.get("status") == "n")


class TitleForm(EventForm):
    """It grows as it is answered: the adviser's questions, and then the dates of a minor change."""

    title = _("Title changed")
    new_title = Line(_("New title proper"), required=True)
    compared = forms.CharField(widget=forms.HiddenInput, required=False)
    happened = forms.MultipleChoiceField(
        label=_("Has any of this happened too?"),
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    since = Moment(
        _("First issue with the new title"),
        help_text=_("For example: 1997, br. 10. Empty if only some issues bear it."),
    )
    until = Moment(_("The previous title was used until"), help_text=_("A year or an issue."))

    @staticmethod
    def applies(record: Record) -> bool:
        return EventForm.applies(record) and bool(adviser.described_title(record))

    def prepare(self) -> None:
        self.initial["new_title"] = self.old_title = adviser.described_title(self.record)
        self.fields["happened"].choices = _choices(adviser.circumstances(self.record))  # type: ignore[attr-defined]
        if adviser.is_integrating(self.record):
            del self.fields["since"]
        elif not retitling.open_later_title(self.record):
            del self.fields["until"]

    @property
    def answers(self) -> dict[str, str]:
        """Answers about another title do not hold for this one."""
        if self.cleaned_data["compared"] != self.cleaned_data["new_title"]:
            return {}
        posted = (key for key in self.data if key.startswith("answer-"))
        return {key.removeprefix("answer-"): self.data[key] for key in posted}

    def advice(self) -> adviser.Advice:
        said = self.cleaned_data
        return adviser.advise(self.record, said["new_title"], said["happened"], self.answers)

    def doubts(self) -> list[Message | Text]:
        read = title_fields(self.cleaned_data["new_title"], self.record.value("008/35-37"))
        return [*read.doubts, *super().doubts()]

    def change(self) -> Changed:
        title, until = self.cleaned_data["new_title"], self.cleaned_data.get("until", "")
        is_in_capitals = capitals.is_in_capitals(title)
        title = capitals.sentence_case(title) if is_in_capitals else capitals.with_capital(title)
        if adviser.is_integrating(self.record):
            return retitling.replace_title(self.record, title, until)
        return retitling.add_later_title(self.record, title, self.cleaned_data["since"], until)


EVENTS: dict[str, type[EventForm]] = {
    "title": TitleForm,
    "frequency": FrequencyForm,
    "publisher": PublisherForm,
    "ceased": CeasedForm,
    "completed": CompletedForm,
}
