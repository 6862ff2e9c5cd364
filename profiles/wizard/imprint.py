"""The imprint (260): places and publishers, the date, and the printers."""

from profiles.material import is_lower_level
from profiles.punctuation import punctuate
from profiles.record import Field, Record
from profiles.wizard.mapped import MappedForm
from profiles.wizard.parts import PARTS, PartedSection
from profiles.wizard.questions import FORM, Question, Row

PUBLISHER, PRINTER = "publisher", "printer"
# The codes of a firm's places and name, and the first row's questions for them.
_FIRMS = {PUBLISHER: ("ab", "places", "publisher"), PRINTER: ("ef", "printer_places", "printer")}
_DATES = {PUBLISHER: ("c", "date"), PRINTER: ("g", "printing_date")}


class ImprintForm(MappedForm):
    def compose(self, row: Row, field: Field, record: Record) -> Field:
        pairs: list[tuple[str, str]] = []
        for form, (codes, places, name) in _FIRMS.items():
            further = [
                (each["places"], each["name"]) for each in row.get(PARTS, ()) if each[FORM] == form
            ]
            for firm_places, firm in [(row.get(places, ()), row.get(name, "")), *further]:
                pairs += [*((codes[0], place) for place in firm_places), (codes[1], firm)]
            pairs.append((_DATES[form][0], row.get(_DATES[form][1], "")))
        return punctuate(field.with_subfields(pair for pair in pairs if pair[1]), record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row: Row = {PARTS: []}
        for form, (codes, places, name) in _FIRMS.items():
            first, *further = _firms(bare, form, codes)
            row |= {places: first["places"], name: first["name"]}
            row[_DATES[form][1]] = bare.get(_DATES[form][0])
            row[PARTS] += further
        return {key: answer for key, answer in row.items() if key in self.asked or key == PARTS}


def _firms(field: Field, form: str, codes: str) -> list[Row]:
    firms: list[Row] = [{FORM: form, "places": [], "name": ""}]
    for code, value in field.subfields:
        if code in codes and firms[-1]["name"]:
            firms.append({FORM: form, "places": [], "name": ""})
        if code == codes[0]:
            firms[-1]["places"].append(value)
        elif code == codes[1]:
            firms[-1]["name"] = value
    return firms


class Imprint(PartedSection):
    form_class = "imprint.ImprintForm"

    def questions(self, record: Record, row: Row) -> list[Question]:
        """A volume may leave its imprint to the set."""
        asked = super().questions(record, row)
        return [x._replace(required=False) for x in asked] if is_lower_level(record) else asked
