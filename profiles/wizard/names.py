"""People, bodies and meetings: who is the main entry, and the statement that names them."""

from collections import defaultdict
from collections.abc import Iterator

from profiles.description.bodies import is_state
from profiles.description.credits import stands_for
from profiles.description.names import Person, person_of
from profiles.description.people import read_people
from profiles.record import Field, Record
from profiles.wizard import name_roles
from profiles.wizard.assumptions import Assumption, without_suggestion
from profiles.wizard.declarations import Declaration
from profiles.wizard.indicators import MAIN_ENTRIES
from profiles.wizard.mapped import MappedForm
from profiles.wizard.places import is_jurisdiction
from profiles.wizard.plain import PLAIN
from profiles.wizard.questions import FORM, SOURCE, Row
from profiles.wizard.renaming import follow_name, name_part
from profiles.wizard.sections import FieldSection, source_index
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
        first = "3" if name.endswith(wording().family) else Person(name).indicator
        return first + super().indicators_of(row, field, record)[1]


class BodyForm(NameForm):
    derived_indicators = ("ind1",)

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        # A band may be named after a town.
        is_band = not field.has("b") and not {"prf", "cmp"}.isdisjoint(field.values("4"))
        name = field.get("a")
        first = "1" if (is_state(name) or is_jurisdiction(name)) and not is_band else "2"
        return first + super().indicators_of(row, field, record)[1]


class Names(FieldSection):
    """The first name with one of `main_roles` is the main entry, unless a row says otherwise."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.main_roles = set(entry.strings("main_roles"))

    def to_rows(self, rows: list[Row], record: Record) -> list[Row]:
        mains = [row for row in rows if _is_main(row)]
        usual = self._usual_main(rows, record)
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
        usual = None if any(map(_is_main, rows)) else self._usual_main(rows, record)
        return [
            {**row, "entry": MAIN if row is usual else ADDED} if row.get("entry") == "" else row
            for row in rows
        ]

    def assume(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        statement = without_suggestion(record, assumed).value("245$c")
        followed: list[Assumption] = []
        for old, new in list(self._corrected(record, base, rows)):
            record, found = follow_name(record, old, new)
            followed += found
        if statement and any(each.selector == "245$c" for each in followed):
            statement = record.value("245$c")
        roles = dict(self._assumed_roles(record, base, rows, assumed, statement))
        roles = name_roles.listed_once(roles, assumed, record)
        others = [
            each
            for each in assumed
            if each.selector not in name_roles.SELECTORS.values() or not each.value
        ]
        return self._with_roles(record, rows, roles), [*others, *roles.values(), *followed]

    def _corrected(
        self, record: Record, base: Record, rows: list[Row]
    ) -> Iterator[tuple[Field, Field]]:
        """The headings that were retyped, unless another row has the old name now."""
        present = [
            name_part(record.fields[at])
            for at in self.owned(record)
            if not record.fields[at].has("t")
        ]
        for row in rows:
            index = source_index(row)
            old = None if index is None or row[FORM] == PLAIN else base.fields[index]
            if old is None or old.has("t") or name_part(old) in present:
                continue
            new = self.form_of(row).write(row, base, old)
            if new and new.has("a") and new.tag[1:] == old.tag[1:]:
                yield old, new

    def _assumed_roles(
        self,
        record: Record,
        base: Record,
        rows: list[Row],
        assumed: list[Assumption],
        statement: str,
    ) -> Iterator[tuple[int, Assumption]]:
        """By the row's number, for each name whose role no person has chosen."""
        for number, row in enumerate(rows):
            form, index = self.form_of(row), source_index(row)
            if not (isinstance(form, NameForm) and form.role and row.get("name")):
                continue
            selector = name_roles.SELECTORS[form.tags[0][1:]]
            source = None if index is None else base.fields[index]
            earlier = name_roles.assumed_in(source, selector, assumed) if source else None
            if not earlier and (source or row.get("roles")):
                continue
            if not isinstance(form, PersonForm):
                yield number, name_roles.usual_role(selector, row["name"], form.role)
                continue
            yield (
                number,
                name_roles.judged_role(row["name"], form.role, statement, not number, record),
            )

    def _with_roles(self, record: Record, rows: list[Row], roles: dict[int, Assumption]) -> Record:
        """Writes the roles that the evidence has changed. The main entry follows them."""
        changed = {
            rows[number]["name"]: (self._with_role(rows[number])["roles"], found.value.split())
            for number, found in roles.items()
        }
        present = self.read(record) if any(was != now for was, now in changed.values()) else []
        revised = [
            {**row, "roles": now} if row.get("roles") == was else row
            for row in present
            for was, now in [changed.get(row.get("name"), ([], []))]
        ]
        return self.write(record, record, revised) if revised != present else record

    def _with_role(self, row: Row) -> Row:
        form = self.form_of(row)
        if isinstance(form, NameForm) and form.role and not (row[SOURCE] or row.get("roles")):
            return {**row, "roles": [form.role]}
        return row

    def _usual_main(self, rows: list[Row], record: Record) -> Row | None:
        """A film is the work of many, and is entered under its title."""
        if record.value("LDR/06") == "g":
            return None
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
    statements = _statement_words(record)
    named = [each.name for each in read_people(typed)] if typed else []
    names: dict[str, list[str]] = defaultdict(list)
    for field in record.all("100", "700"):
        role = next((each for each in field.values("4") if each in statements), "")
        if role and field.get("a") and not field.has("t"):
            person = person_of(field)
            if person.direct not in typed and not any(
                stands_for(each, person.name) for each in named
            ):
                names[role].append(person.direct)
    authors, others = [], []
    for role, found in names.items():
        if words := statements[role]:
            others.append(f"{_agreeing(words, found)} {', '.join(found)}")
        else:
            many = len(found) > MOST_AUTHORS
            authors.append(f"{found[0]} {wording().and_others}" if many else ", ".join(found))
    return authors, others


def _statement_words(record: Record) -> dict[str, list[str]]:
    """Those of the item's language where the table has it. A film names everyone's share."""
    found = wording().statements | wording().statements_in.get(record.value("008/35-37"), {})
    return found | wording().statements_in["film"] if record.value("LDR/06") == "g" else found


def _agreeing(words: list[str], names: list[str]) -> str:
    word = words[-1 if names[1:] else 0]
    forenames = (each.partition(" ")[0] for each in names)
    are_women = all(x.endswith("a") and x not in wording().male_forenames for x in forenames)
    return wording().feminine.get(word, word) if are_women else word
