"""Puts each note that is typed in one box into a row of its own."""

from profiles.description.notes import GENERAL, read_notes
from profiles.punctuation import without_stop
from profiles.record import Record
from profiles.wizard.questions import FORM, Reading, Row
from profiles.wizard.wording import wording


def note(text: str, row: Row, record: Record) -> Reading:
    found = read_notes(text, wording().note_openings, row.get("kind") or GENERAL)
    first, *others = found.notes
    rows = [{FORM: row[FORM], "text": without_stop(each)} for each in others]
    return Reading(
        {"text": without_stop(first) if others else first}, rows, found.doubt, found.options
    )


def kinds() -> dict[str, list[str]]:
    """Further words by which a kind of note is found."""
    return {tag: [tag, *words] for tag, words in wording().note_openings.items()}
