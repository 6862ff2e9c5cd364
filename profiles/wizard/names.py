"""People, bodies and meetings: who is the main entry, and the statement that names them."""

from collections import defaultdict

from profiles.record import Field, Record
from profiles.wizard.declarations import Declaration
from profiles.wizard.indicators import MAIN_ENTRIES
from profiles.wizard.mapped import MappedForm
from profiles.wizard.places import is_jurisdiction
from profiles.wizard.plain import PLAIN
from profiles.wizard.questions import FORM, SOURCE, Row
from profiles.wizard.sections import FieldSection
from profiles.wizard.wording import wording

MAIN, ADDED = "main", "added"
# A work of more authors than this is entered under its title.
MOST_AUTHORS = 3


class NameForm(MappedForm):
    """`tag: [100, 700]` names the main and the added entry; `role` is assumed in a new row."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.role = entry.string("role")

    def tag_of(self, row: Row, record: Record, source: Field | None) -> str:
        return self.tags[0] if row.get("entry") == MAIN else self.tags[-1]

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row and "entry" in self.asked:
            row["entry"] = MAIN if bare.tag in MAIN_ENTRIES else ADDED
        return row

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        usual = super().indicators_of(row, field, record)
        return usual[0] + ("2" if field.tag[0] == "7" and field.has("t") else usual[1])


class PersonForm(NameForm):
    derived_indicators = ("ind1",)

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        name = field.get("a").rstrip(" ,.")
        family = name.endswith(wording().family)
        first = "3" if family else "1" if "," in name else "0"
        return first + super().indicators_of(row, field, record)[1]


class BodyForm(NameForm):
    derived_indicators = ("ind1",)

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        first = "1" if is_jurisdiction(field.get("a")) else "2"
        return first + super().indicators_of(row, field, record)[1]


class Names(FieldSection):
    """The first name with one of `main_roles` is the main entry, unless a row says otherwise."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.main_roles = set(entry.strings("main_roles"))

    def to_rows(self, rows: list[Row], record: Record) -> list[Row]:
        mains = [row for row in rows if _is_main(row)]
        usual = self._usual_main(rows)
        shown = []
        for row in rows:
            if len(mains) == 1 and mains[0] is usual:
                chosen = False
            else:
                chosen = _is_main(row) or (row is usual and not mains)
            shown.append({**row, "entry": ""} if "entry" in row and not chosen else row)
        return shown

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        rows = [self._with_role(row) for row in rows]
        usual = None if any(map(_is_main, rows)) else self._usual_main(rows)
        return [
            {**row, "entry": MAIN if row is usual else ADDED} if row.get("entry") == "" else row
            for row in rows
        ]

    def _with_role(self, row: Row) -> Row:
        form = self.form_of(row)
        if isinstance(form, NameForm) and form.role and not (row[SOURCE] or row.get("roles")):
            return {**row, "roles": [form.role]}
        return row

    def _usual_main(self, rows: list[Row]) -> Row | None:
        authors = [
            row
            for row in rows
            if self.main_roles.intersection(row.get("roles", ())) and not row.get("work")
        ]
        return authors[0] if 0 < len(authors) <= MOST_AUTHORS else None


def _is_main(row: Row) -> bool:
    return row["tag"] in MAIN_ENTRIES if row[FORM] == PLAIN else row.get("entry") == MAIN


def suggested_responsibility(record: Record, typed: str = "") -> tuple[list[str], list[str]]:
    """The authors as a title page would name them, and the statements supplied for the others.

    Anyone whom the `typed` statements name already is left out.
    """
    statements = wording().statements
    names: dict[str, list[str]] = defaultdict(list)
    for field in record.all("100", "700"):
        role = next((each for each in field.values("4") if each in statements), "")
        if role and field.get("a") and not field.has("t"):
            surname, _, forename = field.get("a").rstrip(" ,").partition(",")
            direct = f"{forename} {surname} {field.get('b').rstrip(',')}"
            if direct.strip() not in typed:
                names[role].append(direct.strip())
    authors, others = [], []
    for role, found in names.items():
        if words := statements[role]:
            others.append(f"{words[-1 if found[1:] else 0]} {', '.join(found)}")
        else:
            many = len(found) > MOST_AUTHORS
            authors.append(f"{found[0]} {wording().and_others}" if many else ", ".join(found))
    return authors, others
