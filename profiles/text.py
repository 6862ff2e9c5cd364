"""Text in both interface languages, for the parts of the product that run without Django."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from profiles.tables import TableError, read_yaml

LANGUAGES = ("hr", "en")

_ENDS_SENTENCE = re.compile(r"(?<!\{)\{(\w+)\}\.(?!\S)")
_MARKS = re.compile("[\u0300-\u036f\ufe20-\ufe2f]")
# Letters that Unicode does not take apart into a base and a mark.
_STROKED = str.maketrans({"đ": "d", "ð": "d", "ł": "l", "ø": "o", "ı": "i", "æ": "ae", "œ": "oe"})


class Text(NamedTuple):
    en: str
    hr: str

    def render(self, language: str) -> str:
        return self.hr if language == "hr" else self.en

    def __call__(self, **values: object) -> "Message":
        """This text with values for its `{placeholders}`."""
        return Message(self, values)


class Message(NamedTuple):
    """A text and its values, which may be texts or messages themselves."""

    text: Text
    values: Mapping[str, object]

    def render(self, language: str) -> str:
        values = {
            name: value.render(language) if isinstance(value, (Text, Message)) else value
            for name, value in self.values.items()
        }
        return filled(self.text.render(language), values)


def filled(wording: str, values: Mapping[str, object]) -> str:
    """A value that ends in a full stop ends its sentence too. The value itself is never changed."""
    if "}." in wording:
        wording = _ENDS_SENTENCE.sub(
            lambda end: end[0][:-1] if str(values.get(end[1])).endswith(".") else end[0], wording
        )
    return wording.format_map(values)


class UserError(Exception):
    """Bad input. The message names the place and the remedy, and is shown as it is."""

    def __init__(self, message: Message | Text) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        return self.message.render("en")


def text_from(data: Any, where: str) -> Text:
    """The text that a table gives as `{en: …, hr: …}`."""
    if not isinstance(data, dict) or not all(isinstance(data.get(each), str) for each in LANGUAGES):
        raise TableError(f"{where}: give the text in both languages, as {{en: …, hr: …}}.")
    return Text(data["en"], data["hr"])


@cache
def texts(module_file: str, name: str = "messages") -> dict[str, Text]:
    """The texts in a YAML file beside a module: `texts(__file__)["key"](tag="245")`."""
    path = Path(module_file).with_name(f"{name}.yaml")
    return {key: text_from(data, f"{path.name}: {key}") for key, data in read_yaml(path).items()}


def phrasebook(module_file: str) -> Callable[..., Message]:
    """Makes messages of the texts beside a module: `phrase("key", tag="245")`."""
    return lambda key, /, **values: texts(module_file)[key](**values)


def fold(text: str) -> str:
    """The form in which texts are compared when case and diacritics must not matter."""
    if text.isascii():
        return text.lower()
    return _MARKS.sub("", unicodedata.normalize("NFKD", text)).casefold().translate(_STROKED)
