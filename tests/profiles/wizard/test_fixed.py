from profiles.wizard import FORM, PLAIN, Widget
from tests.profiles.wizard.support import book, fill, lines, new, post, rows_of, section_of


def question(record, key, position):
    section = section_of("book", key)[1]
    return next(
        each for each in section.questions(record, section.read(record)[0]) if each.key == position
    )


def test_a_code_that_is_not_used_is_offered_only_where_the_record_has_it():
    record = new("book")
    assert "s" not in question(record, "book_fixed_data", "23").choices
    assert "s" in question(record.with_position("008/23", "s"), "book_fixed_data", "23").choices


def test_widgets_suit_their_positions():
    widgets = [
        question(new("book"), "book_fixed_data", key).widget
        for key in ("07-10", "22", "24-27", "35-37")
    ]
    assert widgets == [Widget.TEXT, Widget.CHOICE, Widget.MULTIPLE, Widget.SEARCH]


def test_a_position_changes_without_shifting_the_others():
    record = fill("book", book_fixed_data={"24-27": ["d", "b"], "22": "j"}, leader={"17": "8"})
    assert record.control("008") == "080604nuuuuuuuuci     j bd   000 0 hrv  "
    assert record.leader == "00000nam a22000008i 4500"
    assert (
        fill("book", record, book_fixed_data={"24-27": ["|"], "22": " "}).value("008/22-27")
        == "  ||||"
    )


def test_bad_positions_are_refused_one_by_one():
    typed = {"07-10": "20081", "22": "?", "24-27": list("abcde"), "30": "1"}
    record, problems = post("book", new("book"), "book_fixed_data", [typed])
    assert record == new("book").with_position("008/30", "1")
    assert {spot.question: message.render("en")[:20] for spot, message in problems.items()} == {
        "07-10": "“20081” does not fit",
        "22": "“?” is not on the li",
        "24-27": "There is room for 4 ",
    }


def test_a_position_that_nobody_decides_is_asked_while_it_is_wrong():
    broken = new("book").with_position("LDR/23", " ")
    assert "23" not in rows_of("book", new("book"), "leader")[0]
    assert fill("book", broken, leader={"23": "0"}) == new("book")


def test_a_carrier_is_added_with_its_defaults():
    record = fill("book", carrier=[{}, {FORM: "007c", "01": "o"}])
    assert [(each[:2], len(each)) for each in record.select("007")] == [("ta", 2), ("co", 14)]


def test_a_field_of_the_wrong_length_is_retyped_as_text():
    record = book("007 t")
    assert rows_of("book", record, "carrier")[1][FORM] == PLAIN
    assert lines(fill("book", record, carrier=[{}, {"data": "tb"}]), "007") == ["007 ta", "007 tb"]
