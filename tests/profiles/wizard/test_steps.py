import pytest

from profiles import rules
from profiles.findings import Place
from profiles.notation import parse_record
from profiles.wizard import FORM, PLAIN, SOURCE, Spot, kind_of
from tests.profiles.wizard.support import (
    book,
    example,
    fill,
    lines,
    new,
    post,
    records_in,
    rows_of,
)
from tests.support import PRINTED

NA_CESTI = "000667424"


def test_fields_keep_their_places_in_a_record_that_is_out_of_order():
    fields = [
        "546 ## $aJezik.",
        "245 00 $aMore.",
        "500 ## $aPrva.",
        "999 ## $ax",
        "500 ## $aDruga.",
    ]
    record = parse_record("\n".join(fields))
    language, first, second = rows_of("book", record, "notes")
    rows = [language, second, {"text": "Nova"}, first]
    assert lines(post("book", record, "notes", rows).record) == [
        *fields[:2],
        "500 ## $aDruga.",
        "500 ## $aNova.",
        "999 ## $ax",
        "500 ## $aPrva.",
    ]
    assert (
        lines(post("book", record, "notes", [language, second]).record) == fields[:2] + fields[3:]
    )


def test_a_copied_row_is_a_new_field():
    record = book("500 ## $aPrva.")
    [row] = rows_of("book", record, "notes")
    assert post("book", record, "notes", [row, row]).record.select("500$a") == ["Prva.", "Prva."]


def test_rows_with_only_a_role_or_a_kind_write_nothing():
    assert fill(
        "book", names={"roles": ["trl"]}, notes={"kind": "504"}, udc={"edition": "2019"}
    ) == new("book")


def test_a_half_filled_row_keeps_its_text():
    assert lines(fill("book", title={"subtitles": ["roman"]}), "245") == ["245 00 $broman."]


def test_a_value_that_the_browser_rewrote_counts_as_untouched():
    record = book("500 ## $aDva{lf}retka.", "999 ## $a tri{lf}retka ")
    [note], other = rows_of("book", record, "notes"), rows_of("book", record, "other_fields")
    other[-1]["subfields"] = [["a", " triretka "]]
    assert post("book", record, "notes", [note | {"text": "Dva\r\nretka"}]).record == record
    assert post("book", record, "other_fields", other).record == record


def test_any_permitted_field_can_be_added():
    rows = rows_of("book", new("book"), "other_fields")
    added = {FORM: PLAIN, "tag": "340", "subfields": [["$a", "5 $"], ["b", " "]]}
    record, problems = post("book", new("book"), "other_fields", [*rows, added])
    assert (lines(record, "340"), problems) == (["340 ## $a5 {dollar}"], {})


@pytest.mark.parametrize(
    ("row", "question"),
    [
        ({"subfields": [["a", "tekst"]]}, "tag"),
        ({"tag": "24", "subfields": [["a", "tekst"]]}, "tag"),
        ({"tag": "340", "subfields": [["", "tekst"]]}, "subfields"),
        ({"tag": "005", "subfields": [["a", "tekst"]]}, "tag"),
        ({"tag": "340", "data": "tekst"}, "tag"),
    ],
)
def test_a_field_that_cannot_be_written_gets_a_message(row, question):
    rows = rows_of("book", new("book"), "other_fields")
    record, problems = post("book", new("book"), "other_fields", [*rows, row])
    assert (record, list(problems)) == (new("book"), [Spot("other", "other_fields", 2, question)])


@pytest.mark.parametrize(
    ("tag", "occurrence", "details", "expected"),
    [
        ("700", 0, {"code": "4"}, ("names", 1, "roles")),
        ("500", 1, {}, ("notes", 1, "text")),
        ("260", 0, {"code": "f"}, ("imprint", 0, "printer")),
        ("245", 0, {"position": "ind2"}, ("title", 0, "ind2")),
        ("008", 0, {"position": "33"}, ("literary_form", 0, "33")),
        ("008", 0, {"position": "07-10"}, ("imprint", 0, "date")),
        ("LDR", None, {"position": "17"}, ("leader", 0, "17")),
        ("250", None, {}, ("edition", 0, "edition")),
        ("006", None, {}, ("additional_material", 0, "")),
        ("760", 0, {"code": "w"}, ("other_fields", 5, "subfields")),
        ("580", None, {}, ("other_fields", 0, "")),
    ],
)
def test_a_place_leads_to_its_input(tag, occurrence, details, expected):
    record = example(NA_CESTI)
    indexes = [index for index, field in enumerate(record.fields) if field.tag == tag]
    place = Place(tag, None if occurrence is None else indexes[occurrence], **details)
    assert kind_of(record).locate(record, place)[1:] == expected


def test_every_finding_on_a_field_leads_to_that_fields_row():
    for record in records_in(PRINTED):
        kind = kind_of(record)
        for finding in rules.validate(record):
            if finding.place.field is not None and finding.place.tag != "008":
                spot = kind.locate(record, finding.place)
                row = kind.step(spot.step).read(record)[spot.section][spot.row]
                assert row[SOURCE].partition(".")[0] == str(finding.place.field)


def test_a_place_is_found_afresh_when_its_field_changes_or_moves():
    def spot(*fields, at):
        record = book(*fields)
        index = [each.tag for each in record.fields].index("700") + at
        return kind_of(record).locate(record, Place("700", index, code="a"))

    ana, ivo = "700 1# $aHorvat, Ana$4trl", "700 1# $aBabić, Ivo$4ill"
    first = spot(ana, ivo, at=1)
    assert spot("500 ## $aKazalo.", ana, ivo, at=1) == first
    assert spot(ivo, at=0) == first._replace(row=first.row - 1)
    assert spot(ana, "700 1# $4ill$aBabić, Ivo$aIvo", at=1).question == "subfields"
