"""The documents that help texts and findings cite."""

from collections.abc import Mapping

from profiles.tables import derived, table
from profiles.text import Text, text_from


@derived
def citations() -> Mapping[str, Text]:
    return {key: text_from(data, f"sources: {key}") for key, data in table("sources").items()}


def source(key: str) -> Text:
    return citations()[key]
