"""The physical description (300), whose illustrations are ticked rather than typed."""

import re

from profiles.record import Field, Record
from profiles.wizard.declarations import Declaration
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import Row
from profiles.wizard.wording import wording


class ExtentForm(MappedForm):
    """$b is the ticked `illustrations`, in the order of their choices, and then the `details`."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        if not {"illustrations", "details"} <= self.asked.keys():
            raise entry.error("this form needs the questions `illustrations` and `details`.")
        for code in self.asked["illustrations"].choices.keys() - wording().illustrations.keys():
            raise entry.error(f"give the term for `{code}` under wording.illustrations.")

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        details, ticked = row["details"], [wording().illustrations[c] for c in row["illustrations"]]
        # A term that is both ticked and typed stands once, as typed, with what is said of it.
        typed = [each for each in ticked if re.search(rf"(?:^|, ){re.escape(each)}(?!\w)", details)]
        at = ticked.index(typed[0]) if typed else len(ticked)
        joint = " " if details.startswith(wording().qualifiers) else ", "
        text = joint.join(filter(None, (", ".join(ticked[:at]), details)))
        text = ", ".join([text, *(each for each in ticked[at:] if each not in typed)])
        return super().compose({**row, "details": text}, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row is None:
            return None
        for code in self.asked["illustrations"].choices:
            term, details = wording().illustrations[code], row["details"]
            rest = details.removeprefix(term)
            qualified = rest[:1] == " " and rest[1:].startswith(wording().qualifiers)
            if rest != details and (not rest or qualified or rest.startswith(", ")):
                row["illustrations"].append(code)
                row["details"] = rest.removeprefix(",").lstrip()
        return row
