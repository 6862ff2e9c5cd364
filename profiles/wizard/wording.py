"""The words that wizards write into a record, in the language of the catalogue."""

from typing import Any

from profiles.tables import table


def wording(key: str) -> Any:
    return table("wizards")["wording"][key]
