"""What holds for every wizard, including those that are added later."""

import json
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from profiles.notation import parse_record
from profiles.record import Record
from profiles.wizard import FORM, PLAIN, SOURCE, Widget, kind_of, kinds
from profiles.wizard.sections import source_index
from profiles.wizard.titles import Titles
from tests.profiles.wizard.support import Entry, new, records_in
from tests.support import CLEAN, PRINTED, corpus

SAMPLE = 10
DAMAGED = [
    Record(""),
    parse_record("LDR 00000nam\n007 \n008 0806\n245 1# \n260 ## $c\n700 1# $4aut\n041 xy"),
    parse_record(
        "LDR 00000nzz^a2200000^i^450^\n245 10 $a Two{lf}lines $b$b\n008 ## $ax\nXYZ ## $$"
    ),
]


def corpus_sample():
    for folder in ("alephseq", "croatian", "marc21"):
        for path in sorted(corpus(folder).iterdir()):
            if path.suffix != ".txt":
                records = records_in(path)
                yield from random.Random(path.name).sample(records, min(SAMPLE, len(records)))


def examples():
    return [*records_in(CLEAN), *records_in(PRINTED)]


def assert_untouched(kind, record):
    shown = []
    for step in kind.steps:
        answers = json.loads(json.dumps(step.read(record)))
        for section in step.sections:
            shown += section.owned(record)
            # Answers that are sent again, beside a new empty row, are examined one by one.
            answers[section.key] = [*answers[section.key], {FORM: PLAIN}][
                : None if PLAIN in section.forms else -1
            ]
        assert step.write(record, answers) == (record, {})
    assert sorted(shown) == list(range(len(record.fields)))


def assert_edits_stay_in_their_field(record):
    """Derivations aside, retyping one text changes its own field, where it stands."""
    for step in kind_of(record).steps:
        for section in step.sections:
            rows = section.read(record)
            for number, row in enumerate(rows):
                index = source_index(row)
                texts = [
                    each.key
                    for each in section.questions(record, row)
                    if each.widget in (Widget.TEXT, Widget.LONG_TEXT)
                    and each.feeds
                    and "$" in each.feeds[0]
                    and row.get(each.key)
                ]
                if index is None or not texts:
                    continue
                edited = [
                    *rows[:number],
                    {**row, texts[0]: "Qq" + row[texts[0]]},
                    *rows[number + 1 :],
                ]
                accepted, problems = section.accept(record, edited)
                if not problems:
                    result = section.write(record, record, accepted)
                    assert result == record.replace(index, result.fields[index])
                    assert "Qq" in "".join(value for _, value in result.fields[index].subfields)


@pytest.mark.parametrize("key", kinds())
def test_any_record_passes_through_any_wizard_unchanged(key):
    for record in (new(key), *DAMAGED, *examples()):
        assert_untouched(kinds()[key], record)


def test_other_libraries_records_pass_unchanged():
    for record in corpus_sample():
        assert_untouched(kind_of(record), record)


def test_one_answer_changes_one_field_of_the_examples():
    for record in examples():
        assert_edits_stay_in_their_field(record)


def test_one_answer_changes_one_field_of_other_libraries_records():
    for record in corpus_sample():
        assert_edits_stay_in_their_field(record)


def test_clean_records_need_no_plain_subfields():
    plain = [
        record.fields[int(row[SOURCE])]
        for record in records_in(CLEAN)
        for step in kind_of(record).steps[:-1]
        for rows in step.read(record).values()
        for row in rows
        if row[FORM] == PLAIN
    ]
    assert plain == []


@pytest.mark.parametrize("key", [key for key, kind in kinds().items() if kind.offered])
def test_a_new_record_is_dated_and_recognised(key):
    record = new(key)
    assert (kind_of(record).key, record.value("008/00-05")) == (key, "080604")


@pytest.mark.parametrize("key", kinds())
def test_every_question_has_help(key):
    record = new(key)
    unexplained = [
        (section.key, question.key)
        for step in kinds()[key].steps
        for section in step.sections
        for form in section.forms.keys() - {PLAIN}
        for question in section.questions(record, section.blank(record, form))
        if not question.help and question.key not in ("ind1", "ind2")
    ]
    assert unexplained == []


_TEXT = st.text("aZ1$ .,:/=[]()\n\x1f\u030c#|^", max_size=6) | st.sampled_from(
    ["008", "245", "hrv"]
)
_ANSWER = st.recursive(
    _TEXT | st.none() | st.booleans(), lambda inner: st.lists(inner, max_size=2), max_leaves=4
)


@settings(max_examples=150, deadline=None)
@given(st.data())
def test_no_answers_raise_or_put_control_characters_in_the_record(data):
    record = data.draw(st.sampled_from([*map(new, kinds()), *records_in(CLEAN)]))
    step = data.draw(st.sampled_from(kind_of(record).steps))
    section = data.draw(st.sampled_from(step.sections))
    rows = [
        *section.shown(record),
        section.blank(record, data.draw(st.sampled_from(list(section.forms)))),
    ]
    row = data.draw(st.sampled_from(rows))
    row |= data.draw(st.dictionaries(st.sampled_from(list(row)), _ANSWER, max_size=4))

    result = step.write(record, {section.key: rows}).record

    texts = [field.data + "".join(value for _, value in field.subfields) for field in result.fields]
    assert not set("\n\x1f") & set("".join(texts))
    assert len(result.leader) == 24
    assert_untouched(kind_of(result), result)


@pytest.mark.parametrize("key", [key for key, kind in kinds().items() if kind.offered])
def test_what_a_title_alone_gives_is_still_asked_in_words(key):
    entry = Entry(key)
    [section] = [each for each in entry.kind.steps[0].sections if isinstance(each, Titles)]
    record = entry.type(**{section.key: {"title": "Sveta Cecilija"}}).record
    rows = (
        row for step in entry.kind.steps[:-1] for each in step.read(record).values() for row in each
    )
    assert [row for row in rows if row[FORM] == PLAIN] == []
