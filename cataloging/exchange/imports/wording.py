"""What an import says, kept in both languages since anyone may read its report later."""

import json
from collections.abc import Iterable

from cataloging.records.store import UNSTORABLE
from profiles.text import Message, Text, phrasebook

phrase = phrasebook(__file__)


def storable(text: str) -> str:
    """A report quotes bad records, which may hold what no database takes."""
    return UNSTORABLE.sub("\ufffd", text)


def pack(messages: Iterable[Message | Text]) -> str:
    pairs = [(each.render("en"), each.render("hr")) for each in messages]
    return (
        json.dumps([[*map(storable, pair)] for pair in pairs], ensure_ascii=False) if pairs else ""
    )


def unpack(packed: str) -> list[Text]:
    return [Text(*pair) for pair in json.loads(packed or "[]")]
