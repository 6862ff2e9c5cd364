"""The words that wizards write into a record, in the language of the catalogue."""

from typing import NamedTuple

from profiles.tables import derived, table
from profiles.wizard.declarations import Declaration


class Wording(NamedTuple):
    """profiles/nsk/wizards/wording.yaml explains the entries."""

    translation_of: str
    and_others: str
    family: str
    index_stem: str
    illustrations: dict[str, str]
    qualifiers: tuple[str, ...]
    statements: dict[str, list[str]]
    note_openings: dict[str, list[str]]
    accompanying: dict[str, str]
    online_extent: str


@derived
def wording() -> Wording:
    entry = Declaration(table("wizards")["wording"], "wizards.wording")
    terms, statements = entry.mapping("illustrations"), entry.mapping("statements")
    openings, media = entry.mapping("note_openings"), entry.mapping("accompanying")
    result = Wording(
        entry.string("translation_of"),
        entry.string("and_others"),
        entry.string("family"),
        entry.string("index_stem"),
        {code: terms.string(code) for code in terms.data},
        tuple(entry.strings("qualifiers")),
        {role: statements.strings(role) for role in statements.data},
        {tag: openings.strings(tag) for tag in openings.data},
        {term: media.string(term) for term in media.data},
        entry.string("online_extent"),
    )
    entry.check_all_read()
    return result
