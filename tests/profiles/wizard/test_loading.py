import re

import pytest

from profiles import tables
from profiles.wizard import kinds
from tests.profiles.wizard.support import fill, lines
from tests.support import ROOT


@pytest.fixture
def overlay(tmp_path):
    def use(text):
        (tmp_path / "overlay.yaml").write_text(text, encoding="utf-8")
        tables.use_overlay(tmp_path / "overlay.yaml")

    yield use
    tables.use_overlay(None)


def test_the_manuals_example_adds_a_step(overlay):
    manual = (ROOT / "docs" / "wizards.md").read_text(encoding="utf-8")
    overlay(re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1])
    assert [step.key for step in kinds()["ebook"].steps][-3:] == ["statistics", "coded", "other"]
    assert lines(fill("book", print_run={"copies": "500"}), "997") == ["997 ## $b500"]


def test_an_overlay_changes_one_default(overlay):
    overlay("wizards: {sections: {udc: {questions: {edition: {default: 2019}}}}}")
    assert lines(fill("book", udc={"number": "37"}), "080") == ["080 1# $a37$22019"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sections: {udc: {repeatible: yes}}", "wizards.sections.udc: `repeatible` means nothing"),
        (
            "sections: {udc: {questions: {number: {widget: dial}}}}",
            "questions.number: `widget` must be one of",
        ),
        ("sections: {udc: {label: {en: A, B, hr: C}}}", "put quotes round a text with a comma"),
        (
            "sections: {udc: {class: sections.Nothing}}",
            "there is no `profiles.wizard.sections.Nothing`",
        ),
        ("sections: {udc: {extends: udc}}", "`udc` must be one of these sections"),
        ("sections: {udc: {when: '('}}", "`when` is not a regular expression"),
        ("steps: {subjects: {sections: [udk]}}", "`udk` must be one of these sections"),
        ("steps: {subjects: {sections: [udc, udc]}}", "`udc` is in its steps twice"),
        ("kinds: {book: {template: LDR 0}}", "wizards.kinds.book: `template` needs an LDR"),
        ("wording: {statements: none}", "wizards.wording: `statements` must"),
        ("stages: {}", "`stages` must be one of"),
    ],
)
def test_a_mistake_is_reported_with_its_place(overlay, text, message):
    overlay(f"wizards: {{{text}}}")
    with pytest.raises(tables.TableError, match=re.escape(message)):
        kinds()
