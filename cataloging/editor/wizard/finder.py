"""The list behind "Find a question": every section, question and field of a kind."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import urlencode

from django.utils.html import format_html_join
from django.utils.safestring import SafeString

from profiles.wizard import FORM, PLAIN, Kind, Question, Section

# A longer list of codes, as of languages, would find its question for almost any word.
_MOST_CHOICES = 40


class Entry(NamedTuple):
    """`words` are not shown, but find it too."""

    query: dict[str, str]
    label: str
    words: str = ""


@lru_cache(maxsize=64)
def options(kind: Kind, language: str) -> SafeString:
    option = '<option value="{0}" data-words="{2}">{1}</option>'
    return format_html_join("", option, entries(kind, language))


def entries(kind: Kind, language: str) -> Iterator[tuple[str, str, str]]:
    """The query that leads to each, its label and its words."""
    for step in kind.steps:
        for section in step.sections:
            for query, label, words in _entries(kind, section, language):
                yield urlencode({"step": step.key, "section": section.key, **query}), label, words


def _entries(kind: Kind, section: Section, language: str) -> Iterator[Entry]:
    record, name = kind.template, section.label.render(language)
    yield Entry({}, name)
    forms = section.addable(record)
    for row in section.shown(record)[:1]:
        for each in section.questions(record, row) if row[FORM] != PLAIN else ():
            label = f"{each.label.render(language)} · {name} {' '.join(each.feeds[:1])}"
            yield Entry({"question": each.key}, label, _words(each, language))
    for key, text in forms.items():
        questions = section.questions(record, section.blank(record, key))
        tags = " ".join(section.forms[key].tags)
        chooser = next((each for each in questions if _chooses_tag(each)), None)
        if chooser:
            yield from _fields(kind, key, chooser, name, language)
        else:
            yield Entry({"add": key}, f"+ {text.render(language)} · {name}", tags)


def _chooses_tag(question: Question) -> bool:
    return (
        bool(question.choices)
        and all(len(code) == 3 for code in question.choices)
        and (question.key == "tag" or set(question.choices) <= set(question.feeds))
    )


def _fields(kind: Kind, form: str, chooser: Question, name: str, language: str) -> Iterator[Entry]:
    """Each kind of note, and each field that no question stands for."""
    asked = _tags_asked(kind) if form == PLAIN else ()
    synonyms = chooser.synonyms() if chooser.synonyms else {}
    for tag, label in chooser.choices.items():
        if tag not in asked:
            query = {"add": form, "question": chooser.key, "answer": tag}
            words = " ".join([tag, *synonyms.get(tag, ())])
            yield Entry(query, f"+ {label.render(language)} · {name}", words)


def _tags_asked(kind: Kind) -> set[str]:
    sections = (section for step in kind.steps for section in step.sections)
    return {tag for section in sections for form in section.forms.values() for tag in form.tags}


def _words(question: Question, language: str) -> str:
    is_named = len(question.choices) <= _MOST_CHOICES or question.synonyms
    choices = question.choices.values() if is_named and not _chooses_tag(question) else ()
    tags = dict.fromkeys(each[:3] for each in question.feeds) if len(question.feeds) < 4 else ()
    return " ".join([*tags, question.example, *(each.render(language) for each in choices)])
