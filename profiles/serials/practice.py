"""The words and codes of profiles/nsk/serials.yaml, and this package's messages."""

from collections.abc import Mapping

from profiles import tables
from profiles.text import texts

TEXTS = texts(__file__)


@tables.derived
def terms(part: str, table: str = "serials") -> Mapping[str, str]:
    entries = tables.table(table)[part]
    if not isinstance(entries, dict) or not all(isinstance(e, str) for e in entries.values()):
        raise tables.TableError(f"{table}: {part}: give `name: value` pairs, one value each.")
    return {key.replace("^", " "): value for key, value in entries.items()}


def phrase(key: str) -> str:
    return terms("phrases")[key]
