"""Reads one entry of a wizard's YAML, with errors that name the place."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pkgutil import resolve_name
from typing import Any

from profiles.tables import TableError
from profiles.text import Text, text_from
from profiles.wizard import tidying
from profiles.wizard.questions import LISTS, Question, Widget

COMPLETIONS = ("names", "bodies", "subjects", "genres", "series", "publishers", "places")


class Declaration:
    """A mapping from the YAML. It notes which keys were read, so a misspelt one is reported."""

    def __init__(self, data: Any, where: str) -> None:
        if not isinstance(data, dict):
            raise TableError(f"{where}: give `name: value` pairs here.")
        self.data, self.where = data, where
        self._read: set[str] = set()
        self._children: dict[str, Declaration] = {}

    def error(self, problem: str) -> TableError:
        return TableError(f"{self.where}: {problem}")

    def _get(self, key: str, default: Any, shape: type, advice: str) -> Any:
        self._read.add(key)
        value = self.data.get(key, default)
        if not isinstance(value, shape):
            raise self.error(f"`{key}` must be {advice}.")
        return value

    def string(self, key: str, default: str | None = "") -> str:
        """A default of None makes the key obligatory."""
        return str(self._get(key, default, str, "given, as one value"))

    def one_of(self, key: str, allowed: Iterable[str], default: str = "") -> str:
        value = self.string(key, default)
        if value != default and value not in allowed:
            raise self.error(f"`{key}` must be one of {', '.join(allowed)}.")
        return value

    def flag(self, key: str, default: bool = False) -> bool:
        return self.one_of(key, ("yes", "no"), "yes" if default else "no") == "yes"

    def number(self, key: str, default: int = 0) -> int:
        value = self.string(key, str(default))
        if not value.removeprefix("-").isdecimal():
            raise self.error(f"`{key}` must be a whole number.")
        return int(value)

    def pattern(self, key: str, default: str = "") -> re.Pattern[str]:
        try:
            return re.compile(self.string(key, default), re.DOTALL)
        except re.error as error:
            raise self.error(f"`{key}` is not a regular expression: {error}.") from error

    def strings(self, key: str) -> list[str]:
        """A list; a single value counts as a list of one."""
        if isinstance(self.data.get(key), str):
            return [value] if (value := self.string(key)) else []
        values = self._get(key, [], list, "a list, as [a, b]")
        if not all(isinstance(each, str) for each in values):
            raise self.error(f"`{key}` must be a list of plain values, as [a, b].")
        return list(values)

    def mapping(self, key: str) -> "Declaration":
        if key not in self._children:
            data = self._get(key, {}, dict, "given as `name: value` pairs")
            self._children[key] = Declaration(data, f"{self.where}.{key}")
        return self._children[key]

    def entries(self, key: str) -> dict[str, "Declaration"]:
        """The named entries under a key. `name: none` takes away one that was inherited."""
        parent = self.mapping(key)
        parent._read.update(parent.data)
        return {name: parent.mapping(name) for name in parent.data if parent.data[name] != "none"}

    def text(self, key: str) -> Text:
        self._read.add(key)
        text = text_from(self.data.get(key), f"{self.where}.{key}")
        if len(self.data[key]) > len(text):
            raise self.error(f"`{key}` takes only en and hr; put quotes round a text with a comma.")
        return text

    def optional_text(self, key: str) -> Text | None:
        self._read.add(key)
        return None if self.data.get(key, "none") == "none" else self.text(key)

    def resolve(self, name: str, module: str = "profiles.wizard") -> Any:
        """The Python object that `module.name` stands for, within `profiles`."""
        path = name if name.startswith("profiles.") else f"{module}.{name}"
        try:
            return resolve_name(path)
        except (ImportError, AttributeError, ValueError) as error:
            raise self.error(f"there is no `{path}`; check its spelling.") from error

    def optional_function(self, key: str, module: str = "profiles.wizard") -> Any:
        name = self.string(key, "none")
        return None if name == "none" else self.resolve(name, module)

    def check_all_read(self) -> None:
        for key in self.data.keys() - self._read:
            raise self.error(f"`{key}` means nothing here; check its spelling and indentation.")
        for child in self._children.values():
            child.check_all_read()


def question_from(key: str, entry: Declaration) -> Question:
    widget = Widget(entry.one_of("widget", [each.value for each in Widget], "text"))
    default: Any
    if widget is Widget.YES_NO:
        default = entry.flag("default")
    else:
        default = entry.strings("default") if widget in LISTS else blanks(entry.string("default"))
    return Question(
        key,
        entry.text("label"),
        widget,
        help=entry.optional_text("help"),
        example=entry.string("example"),
        choices=_choices(entry.mapping("choices")),
        rare=entry.flag("rare"),
        required=entry.flag("required"),
        default=default,
        complete=entry.one_of("complete", COMPLETIONS),
        feeds=tuple(entry.strings("feeds")),
        redraw=entry.flag("redraw"),
        limit=entry.number("limit"),
        tidy=_tidy(entry),
        reads=entry.optional_function("reads", "profiles.wizard.readers"),
        synonyms=entry.optional_function("synonyms"),
    )


def blanks(code: str) -> str:
    """YAML spells a blank indicator or code as `#`."""
    return code.replace("#", " ") if len(code) <= 2 else code


def _choices(entry: Declaration) -> Mapping[str, Text]:
    return {blanks(code): label for code in entry.data if (label := entry.optional_text(code))}


def _tidy(entry: Declaration) -> Callable[[str], str]:
    tidy: Callable[[str], str] = entry.resolve(entry.string("tidy", "marks"), tidying.__name__)
    if unit := entry.string("unit"):
        add_unit = partial(tidying.with_unit, unit=unit)
        return lambda text: add_unit(tidy(text))
    return tidy
