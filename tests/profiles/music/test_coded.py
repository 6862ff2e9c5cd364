import pytest

from profiles.notation import parse_field
from profiles.wizard import FORM
from tests.profiles.wizard.support import fill, lines, new, post, rows_of, section_of


def test_several_forms_are_listed_and_one_is_only_coded():
    record, seen = None, []
    for forms in (["sg"], ["sg", "df"], ["df"], []):
        record = fill("score", record, composition_forms={"forms": forms})
        seen.append((record.value("008/18-19"), *lines(record, "047")))
    assert seen == [("sg",), ("mu", "047 ## $asg$adf"), ("df",), ("uu",)]


def test_the_codes_that_follow_from_the_list_are_not_offered():
    section, record = section_of("score", "composition_forms")[1], new("score")
    [question] = section.questions(record, section.blank(record))
    assert {"mu", "uu", "zz"} & question.choices.keys() == {"zz"}


def test_soloists_and_counts():
    rows = [
        {"instrument": "va", "count": "1", "soloist": True},
        {FORM: "performer", "instrument": "cb", "count": "04"},
        {FORM: "performer", "instrument": "oc"},
    ]
    record = fill("score", scoring=rows, other_scoring={"instrument": "ka", "count": "12"})
    assert lines(record, "048") == ["048 ## $bva01$acb04$aoc", "048 ## $aka12"]
    assert [row["count"] for row in rows_of("score", record, "scoring")] == ["1", "4", ""]


@pytest.mark.parametrize("count", ["0", "100", "dva", "²"])
def test_a_count_that_cannot_be_coded_is_refused(count):
    record, problems = post(
        "score", new("score"), "scoring", [{"instrument": "ka", "count": count}]
    )
    assert lines(record, "048") == ["048 ## $aka"]
    assert [spot.question for spot in problems] == ["count"]


def test_sung_languages_have_their_own_subfield():
    record = fill("recording", recording_languages={"text": ["hrv"], "original": ["eng"]})
    assert lines(record, "041") == ["041 1# $dhrv$heng"]
    record = fill("recording", recording_languages={"text": ["eng"], "libretto": ["eng", "fre"]})
    assert (record.value("008/35-37"), *lines(record, "041")) == ("eng", "041 0# $deng$eeng$efre")


def test_an_older_record_moves_its_languages():
    record = new("recording").add(parse_field("041 0# $ahrv$aeng"))
    record = fill("recording", record, recording_languages={"text": ["hrv", "eng"], "printed": []})
    assert lines(record, "041") == ["041 0# $dhrv$deng"]
