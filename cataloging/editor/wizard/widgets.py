"""The inputs that Django does not have. static/editor/answers.js reads and fills them."""

import hashlib
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from django import forms
from django.template.loader import render_to_string
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from cataloging.web.language import say
from profiles.text import Text
from profiles.wizard.questions import Synonyms


class ChoiceLists:
    """A page's searchable lists. Each is sent once, however many inputs offer it."""

    def __init__(self) -> None:
        self._drawn: dict[str, SafeString] = {}

    def add(self, choices: Mapping[str, Text], synonyms: Synonyms | None = None) -> str:
        """The id for a combobox's `data-choices`."""
        name, drawn = _datalist(tuple(choices.items()), get_language(), synonyms)
        self._drawn[name] = drawn
        return name

    def html(self) -> SafeString:
        return format_html_join("", "{}", ((each,) for each in self._drawn.values()))


@lru_cache(maxsize=256)
def _datalist(
    choices: tuple[tuple[str, Text], ...], language: str, synonyms: Synonyms | None
) -> tuple[str, SafeString]:
    words = synonyms() if synonyms else {}
    labelled = (
        (code, _synonyms(words.get(code, ())), label.render(language)) for code, label in choices
    )
    options = format_html_join("", '<option value="{}"{}>{}</option>', labelled)
    name = "choices-" + hashlib.blake2s(options.encode(), digest_size=6).hexdigest()
    return name, format_html('<datalist id="{}">{}</datalist>', name, options)


def _synonyms(words: Sequence[str]) -> str:
    return format_html(' data-synonyms="{}"', "|".join(words)) if words else ""


class Compound(forms.Widget):
    """A widget drawn by `editor/widgets/<name>.html`, which gets `labels` for its codes."""

    def __init__(self, name: str, attrs: dict[str, Any], labels: Mapping[str, Text]) -> None:
        super().__init__(attrs)
        self.name, self.labels = name, labels

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        merged = self.build_attrs(self.attrs, attrs)
        context = {
            "id": merged.pop("id"),
            "attrs": format_html_join("", ' {}="{}"', merged.items()),
            "items": [self._item(each) for each in (value if isinstance(value, list) else [value])],
        }
        return render_to_string(f"editor/widgets/{self.name}.html", context)

    def _item(self, value: Any) -> dict[str, str]:
        """A subfield is a code and a text; any other value is both."""
        code, text = value if isinstance(value, list) and len(value) == 2 else (value, value)
        code, text = str(code or ""), str(text or "")
        return {"code": code, "text": text, "label": say(self.labels.get(code))}
