import pytest

from profiles import table_shapes, tables
from profiles.description import place_names
from profiles.description.names import read_person
from profiles.description.works import read_work


@pytest.mark.parametrize("name", sorted(table_shapes.CHECKED))
def test_each_table_is_a_sound_overlay_of_itself(name):
    assert list(table_shapes.faults(name, tables.table(name), tables.table(name))) == []


@pytest.mark.parametrize("name", sorted(table_shapes.CHECKED))
def test_a_part_of_the_wrong_shape_is_named(name):
    below = tables.table(name)
    for part, entry in below.items():
        for wrong in ("x", ["x"], {"x": "y"}, [["x"]], {"x": {"y": {"z": [[]]}}}):
            if type(wrong) is not type(entry) or wrong not in ("x", ["x"], {"x": "y"}):
                fault = next(table_shapes.faults(name, {part: wrong}, below))
                assert fault.startswith(f"{name}: {part}: ")


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("statements: {small_word: a}", "statements: small_word: use one of"),
        ("language_signs: {est: {small: [ja]}}", "language_signs: est: small: give plain text"),
        ("carrier_words: {media: {wire: {words: [wire]}}}", "media: wire: add `coded`"),
        ("carrier_words: {first_years: {cd: soon}}", "first_years: cd: give a year"),
        ("extent: {plurals: {list: [lista]}}", "plurals: list: give a list of 2"),
        ("genres: {index: 'kazal('}", "genres: index: mend the regular expression"),
        ("genres: {codes: {BOOK: {008/29: {usual: '0'}}}}", "BOOK: 008/29: add `words`"),
        ("genres: {codes: {BOOK: {008/22: {words: {j: '('}}}}}", "words: j: mend the regular"),
        ("cyrillic: {letters: {дж: dž}}", "letters: дж: the name must be one small letter"),
    ],
)
def test_the_start_names_the_place_of_a_mistake(overlay, text, place):
    overlay(text)
    with pytest.raises(tables.TableError, match=place):
        tables.check_overlay()


def test_a_place_is_listed_under_a_country_code(overlay):
    overlay("place_names: {towns: {croatia: Bol}}")
    with pytest.raises(tables.TableError, match="towns: `croatia` must be a MARC country code"):
        place_names.check_overlay()


def test_a_reader_reports_a_malformed_table(overlay):
    overlay("name_evidence: {forenames: {ours: [Zvjezdan]}}")
    with pytest.raises(tables.TableError, match="name_evidence: forenames: ours: give plain text"):
        read_person("Zvjezdan Qwert")


def test_an_emptied_list_matches_nothing(overlay):
    overlay("works: {major: []}")
    assert read_work("Sonata u C-duru").key == ""


def test_a_sound_overlay_extends_a_table(overlay):
    overlay("name_evidence: {forenames: {ours: Qwertan}}")
    tables.check_overlay()
    assert read_person("Qwertan Zxcv").doubt is None
