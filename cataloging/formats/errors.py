"""What can go wrong with a file, with one record of it, and with writing a record."""

from collections.abc import Mapping

from profiles.text import Message, Text, UserError, phrasebook

phrase = phrasebook(__file__)


class Unreadable(UserError):
    """The file as a whole cannot be used, or cannot be read any further."""


class AmbiguousEncoding(Unreadable):
    """`samples` holds the same words as each candidate reads them, keyed by its `encoding=`."""

    def __init__(self, samples: Mapping[str, str]) -> None:
        listed = "; ".join(f"{name}: “{sample}”" for name, sample in samples.items())
        super().__init__(phrase("ambiguous_encoding", samples=listed))
        self.samples = dict(samples)


class BadRecord(UserError):
    """One record cannot be read. It becomes an entry's fault, and reading goes on."""

    message: Message


class Unwritable(UserError):
    """The format cannot hold this record. `tag` is the field at fault, if it is one field."""

    def __init__(self, message: Message | Text, tag: str = "") -> None:
        super().__init__(message)
        self.tag = tag
