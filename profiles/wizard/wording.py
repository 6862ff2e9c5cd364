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
    statements_in: dict[str, dict[str, list[str]]]
    feminine: dict[str, str]
    male_forenames: list[str]


@derived
def wording() -> Wording:
    entry = Declaration(table("wizards")["wording"], "wizards.wording")
    terms, statements = entry.mapping("illustrations"), entry.mapping("statements")
    openings, media = entry.mapping("note_openings"), entry.mapping("accompanying")
    variants, feminine = entry.mapping("statements_in"), entry.mapping("feminine")
    result = Wording(
        entry.string("translation_of"),
        entry.string("and_others"),
        entry.string("family"),
        entry.string("index_stem"),
        {code: terms.string(code) for code in terms.data},
        tuple(entry.strings("qualifiers")),
        _lists(statements),
        _lists(openings),
        {term: media.string(term) for term in media.data},
        entry.string("online_extent"),
        {key: _lists(variants.mapping(key)) for key in variants.data},
        {word: feminine.string(word) for word in feminine.data},
        entry.strings("male_forenames"),
    )
    entry.check_all_read()
    return result


def _lists(entry: Declaration) -> dict[str, list[str]]:
    return {key: entry.strings(key) for key in entry.data}
