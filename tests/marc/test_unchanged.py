"""A record that is only looked at comes out as it went in, through every view."""

import json
import os
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cataloging.editor import drafts
from cataloging.editor.marc import grid, text
from profiles.record import Record, control_field, data_field
from tests.editor.page import Page
from tests.marc.support import ODD, corpus_sample, examples

NOTE = data_field("590", "  ", [("a", "Dodano.")])


def assert_passes(record):
    """With a field added too, since that makes the text view read every line."""
    rows = json.loads(json.dumps(grid.show(record)))
    assert grid.read(rows, record)[::2] == (record, [])
    assert text.read(text.show(record), record)[::2] == (record, [])
    longer = record._replace(fields=(*record.fields, NOTE))
    assert text.read(text.show(longer), record)[::2] == (longer, [])


def test_the_examples_pass_through_grid_and_text():
    for record in [*examples(), ODD, Record("")]:
        assert_passes(record)


def test_other_libraries_records_pass_through_grid_and_text():
    for record in corpus_sample(100):
        assert_passes(record)


texts = st.text(st.sampled_from("a1 $^#{}|\\\n\r\t\x1b\u030c\u2028ž"), max_size=8)
tags = st.sampled_from(["001", "008", "245", "FMT", "x-z", "  1"])
indicators = st.text(" #1$^", min_size=2, max_size=2)
subfields = st.lists(st.tuples(st.sampled_from("a1 $Ž"), texts), max_size=3)
fields = st.builds(control_field, tags, texts) | st.builds(data_field, tags, indicators, subfields)


@given(st.builds(Record, texts, st.lists(fields, max_size=4).map(tuple)))
def test_any_record_passes_through_grid_and_text(record):
    assert_passes(record)


@pytest.mark.parametrize("view", ["grid", "text"])
def test_the_pages_change_nothing(marc_page, view):
    for record in [*examples(), ODD, *corpus_sample(1)]:
        page = marc_page(record, view)
        reply = page.send()
        assert (page.marc, reply["form"], reply["refused"]) == (record, None, False)


def held_by(question):
    """A question's answer as a browser reads it from the inputs."""
    widget = question.get("data-widget")
    inputs = question.xpath(".//input | .//select | .//textarea")
    if widget in ("multiple", "codes"):
        return question.xpath(".//button/@data-code")
    if widget == "yes_no":
        return inputs[0].checked
    if widget == "search":
        return inputs[0].get("data-code")
    values = [each.value or "" for each in inputs]
    if widget == "subfields":
        return [values[at : at + 2] for at in range(0, len(values), 2)]
    return values if widget == "texts" else values[0].removeprefix("\n")


def assert_wizard_keeps(client, user, record, most_steps):
    draft = drafts.start(user, record)
    steps = drafts.kind(draft).steps
    for step in random.Random(draft.content).sample(steps, min(most_steps, len(steps))):
        page = Page(client, f"{draft.get_absolute_url()}?step={step.key}")
        for row in (row for rows in page.sections.values() for row in rows):
            questions = page.form.xpath(f".//*[@data-row='{row['id']}']//*[@data-question]")
            row["typed"] = {each.get("data-question"): held_by(each) for each in questions}
        refused = page.catch_up()["refused"]
        draft.refresh_from_db()
        assert (step.key, refused, draft.marc) == (step.key, False, record)


def test_the_wizards_pages_keep_the_examples_when_every_input_is_posted(client, cataloguer):
    """Every step of every example takes most of a minute, so only CI goes through them all."""
    for record in examples():
        assert_wizard_keeps(client, cataloguer, record, 99 if os.environ.get("CI") else 1)


def test_the_wizards_pages_keep_other_libraries_records(client, cataloguer):
    for record in corpus_sample(1):
        assert_wizard_keeps(client, cataloguer, record, 2 if os.environ.get("CI") else 1)
