import io
import re
from collections import defaultdict

import pytest
from babel.messages import pofile

from cataloging import translations

PACKAGES = translations.translated_packages()
KEYS = ("Alt", "Ctrl", "Shift", "Enter", "Tab", "Esc", "Delete")


def messages(package):
    catalogue = pofile.read_po(io.BytesIO((package / translations.CATALOGUE).read_bytes()))
    return [message for message in catalogue if message.id]


def forms(text):
    return [text] if isinstance(text, str) else list(text)


@pytest.mark.parametrize("package", PACKAGES, ids=lambda package: package.name)
def test_every_string_is_translated_and_none_is_left_over(package):
    translated = {
        (message.id, message.context)
        for message in messages(package)
        if all(forms(message.string)) and not message.fuzzy
    }

    assert translated == set(translations.source_strings(package)), "run `make messages`"


def test_translations_keep_their_placeholders():
    def placeholders(text):
        return set(re.findall(r"%\(\w+\)[sd]", text))

    mismatched = [
        message.id
        for package in PACKAGES
        for message in messages(package)
        if placeholders(forms(message.string)[-1]) != placeholders(forms(message.id)[-1])
    ]

    assert mismatched == []


def test_catalogues_agree_on_a_string_they_share():
    found = defaultdict(set)
    for message in (each for package in PACKAGES for each in messages(package)):
        found[message.id, message.context].add(message.string)

    assert {key: strings for key, strings in found.items() if len(strings) > 1} == {}


def test_templates_hold_no_words_outside_translation():
    markup = re.compile(
        r"{% block \w+_(?:class|focus|attributes) %}.*?{% endblock %}"
        r"|{% blocktranslate.*?{% endblocktranslate %}|{#.*?#}|{% comment %}.*?{% endcomment %}"
        r"|{%.*?%}|{{.*?}}",
        re.DOTALL,
    )
    same_in_both = {"Kartoteka", "Aleph", "Hrvatski", "English", *KEYS}
    found = {}
    for template in translations.TEMPLATES.rglob("*.html"):
        html = markup.sub("", template.read_text(encoding="utf-8"))
        shown = re.findall(r'\b(?:aria-label|title|placeholder|alt)="([^"]*)"', html)
        text = re.sub(r"<(code|kbd)>.*?</\1>|<[^>]*>|&\w+;", " ", html)
        if (
            words := set(re.findall(r"\b[A-Z]?[a-z]{2,}\b", " ".join([text, *shown])))
            - same_in_both
        ):
            found[template.name] = words

    assert found == {}


def test_croatian_quotation_marks_are_the_same_everywhere():
    folders = (translations.PROJECT, translations.PROJECT.parent / "profiles")
    files = [
        each for folder in folders for kind in ("*.po", "*.yaml") for each in folder.rglob(kind)
    ]
    odd = [each for each in files if re.search("„[^„“”\n]*”", each.read_text(encoding="utf-8"))]

    assert odd == [], "close „ with “"
