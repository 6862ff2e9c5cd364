import unicodedata
from typing import Any

from django import forms
from django.core.validators import RegexValidator
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from stdnum import issn

from cataloging.accounts.models import Library
from cataloging.records import store
from cataloging.records.links.desk import as_stored
from cataloging.records.links.services import InAleph
from cataloging.records.models import Record, new_key
from cataloging.web.language import say
from profiles import record as marc
from profiles.description.imprint import NAME, Imprint, read_imprint
from profiles.description.issns import read_issns
from profiles.linking.choices import choices, likeliest
from profiles.linking.new_records import SeriesDetails, new_series
from profiles.linking.titles import bare
from profiles.punctuation import strip
from profiles.serials.changes import single_year
from profiles.serials.typed_titles import title_fields
from profiles.text import UserError

CATALOGUE, SERIES, ALEPH = "catalogue", "series", "aleph"
KEY = r"\A[0-9a-f]{16}\Z"
SEEN = r"\A[0-9]{1,18}:[0-9]{1,9}\Z"


class Line(forms.CharField):
    """Text for one subfield: on one line, with composed letters."""

    def __init__(self, label: Any, *, required: bool = False, **options: Any) -> None:
        super().__init__(label=label, required=required, max_length=500, **options)
        self.widget.attrs["autocomplete"] = "off"

    def to_python(self, value: Any) -> str:
        text = unicodedata.normalize("NFC", super().to_python(value) or "")
        return " ".join("".join(" " if each < " " else each for each in text).split())


class Issn(Line):
    def clean(self, value: Any) -> str:
        text: str = super().clean(value)
        found = read_issns(text)
        text = found[0].number if len(found) == 1 else text.upper().removeprefix("ISSN").strip()
        if text and not issn.is_valid(text):
            raise forms.ValidationError(_("This is not a valid ISSN. Check its eight characters."))
        return str(issn.format(text)) if text else ""


class _Year(Line):
    def clean(self, value: Any) -> str:
        text: str = super().clean(value)
        try:
            return text and single_year(text)
        except UserError as error:
            raise forms.ValidationError(say(error)) from error


def year_field(label: Any, required: bool = False) -> Line:
    return _Year(label, required=required)


def _number_field(label: Any) -> Line:
    check = RegexValidator(r"\A(?!0+\Z)[0-9]{1,9}\Z", _("Enter up to nine digits, such as 230041."))
    return Line(label, validators=[check])


def seen_record(seen: str) -> store.Change:
    """The record that `id:version` names, if it still stands at that version."""
    pk, version = map(int, seen.split(":"))
    if not (row := Record.objects.filter(pk=pk).first()):
        raise forms.ValidationError(_("That record is no longer in the catalogue. Search again."))
    return as_stored(row, version)


class LinkForm(forms.Form):
    relation = forms.ChoiceField(label=_("Relation of this record to the other"))
    source = forms.ChoiceField(
        choices=[
            (CATALOGUE, _("In the catalogue")),
            (SERIES, _("New record")),
            (ALEPH, _("Only in Aleph")),
        ],
        initial=CATALOGUE,
    )
    part = Line(_("Numbering or location ($g)"))
    target = forms.RegexField(SEEN, required=False)
    # The key that a new series will have, so that sending the form twice makes one.
    key = forms.RegexField(KEY, widget=forms.HiddenInput, initial=new_key)
    series_title = Line(_("Title of the series"))
    series_issn = Issn("ISSN")
    series_place = Line(_("Place of publication"))
    series_publisher = Line(_("Publisher"))
    series_year = year_field(_("First year of the series"))
    aleph_title = Line(_("Title, or a serial's key title"))
    aleph_issn = Issn("ISSN")
    aleph_number = _number_field(_("Control number (001)"))
    aleph_system_number = _number_field(_("System number"))

    _NEEDED = {
        CATALOGUE: (),
        SERIES: ("series_title", "series_year"),
        ALEPH: ("aleph_title", "aleph_number", "aleph_system_number"),
    }

    def __init__(self, record: marc.Record, data: Any = None, only: str = "") -> None:
        super().__init__(
            data, initial=_suggested(record), auto_id="link-%s", use_required_attribute=False
        )
        self.record = record
        offered = [
            (key, f"{say(each.label)} ({each.relation.tag})") for key, each in choices().items()
        ]
        first = likeliest(record)
        self.fields["relation"].choices = [  # type: ignore[attr-defined]
            (_("Usual for this material"), [(key, dict(offered)[key]) for key in first]),
            (_("Other relations"), [each for each in offered if each[0] not in first]),
        ]
        if only:
            alone = [(_("Usual for this material"), [(only, dict(offered)[only])])]
            self.fields["relation"].choices = alone  # type: ignore[attr-defined]
            sources = self.fields["source"].choices  # type: ignore[attr-defined]
            self.fields["source"].choices = [x for x in sources if x[0] != SERIES]  # type: ignore[attr-defined]
        if data is not None:
            self._keep_only(data.get("source"))

    def _keep_only(self, source: str) -> None:
        """What was typed under another source is neither checked nor used."""
        for name in list(self.fields):
            if name.startswith((SERIES, ALEPH)) and name.partition("_")[0] != source:
                del self.fields[name]
        for name in self._NEEDED.get(source, ()):
            self.fields[name].required = True

    def other(self) -> store.Change | InAleph:
        given = self.cleaned_data
        if given["source"] == ALEPH:
            return InAleph(*(given[f"aleph_{name}"] for name in InAleph._fields))
        if given["source"] == CATALOGUE:
            if not given["target"]:
                raise forms.ValidationError(_("Find the other record and choose it."))
            return seen_record(given["target"])
        if given["relation"] != SERIES:
            raise forms.ValidationError(
                _(
                    "Only a series can be made here, and it needs the relation “In the series”. "
                    "Catalogue any other record first."
                )
            )
        details = SeriesDetails(*(given[f"series_{name}"] for name in SeriesDetails._fields))
        firms = [firm for each in self._imprint() for firm in each.publishers]
        places = list(dict.fromkeys(place for firm in firms for place in firm.places))
        names = [firm.name for firm in firms if firm.name]
        if places[1:] or names[1:] or any(each.date or each.printers for each in self._imprint()):
            raise forms.ValidationError(
                _("Give one place and one publisher here. Add any others in the new record.")
            )
        details = details._replace(place="".join(places), publisher="".join(names))
        series = new_series(self.record, details, Library.current().identity, timezone.localdate())
        return store.Change(series, key=given["key"])

    def _imprint(self) -> list[Imprint]:
        place, name = (self.cleaned_data[f"series_{each}"] for each in ("place", "publisher"))
        read = [read_imprint(place)] if place else []
        known = tuple(each for one in read for firm in one.publishers for each in firm.places)
        return [*read, read_imprint(name, NAME, known)] if name else read

    def doubts(self) -> list[str]:
        """What the wizard would ask about a new series' title, place and publisher."""
        if self.cleaned_data["source"] != SERIES:
            return []
        title = title_fields(self.cleaned_data["series_title"], self.record.value("008/35-37"))
        found = (*title.doubts, *(each.doubt for each in self._imprint()))
        return [say(each) for each in found if each]


def _suggested(record: marc.Record) -> dict[str, str]:
    """What the item itself says of its series, unless that is linked already."""
    statements = record.all("490")[len(record.all("760")) :]
    statement = statements[0] if statements else marc.Field("490")
    imprint = strip(record.first("260") or marc.Field("260"), record)
    return {
        "series_title": bare(statement.get("a").partition(" / ")[0]),
        "series_issn": bare(statement.get("x")),
        "series_place": imprint.get("a"),
        "series_publisher": imprint.get("b"),
    }
