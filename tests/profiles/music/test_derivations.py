from profiles.wizard import FORM
from tests.profiles.wizard.support import fill, lines, new, rows_of, section_of


def test_a_number_follows_the_publisher_unless_it_has_another_source():
    numbers = [{"number": "A 1"}, {"number": "B 2", "source": "EMI"}, {"number": "C", "type": "6"}]
    record = fill("recording", issue_numbers=numbers)
    for name in ("Jugoton", "Orfej"):
        record = fill("recording", record, recording_imprint={"publisher": name, "date": "1990"})
        assert lines(record, "028") == [
            f"028 02 $aA 1$b{name}",
            "028 02 $aB 2$bEMI",
            "028 62 $aC",
        ]


def test_an_unknown_publisher_is_no_source():
    record = fill("score", plate_numbers={"number": "12"}, imprint={"publisher": "[s. n.]"})
    assert lines(record, "028") == ["028 32 $a12"]


def test_the_format_gives_its_statement_and_the_unit():
    extent = {"extent": "2", "pages": "114", "size": "31"}
    record = fill("score", score_format={"20": "h", "21": "f"}, score_extent=extent)
    assert lines(record, "254", "300") == [
        "254 ## $a[Zborska partitura i dionice]",
        "300 ## $a2 zborske partiture (114 str.) ;$c31 cm.",
    ]
    assert lines(fill("score", record, score_format={"20": "z"}), "254") == []


def test_the_items_own_words_for_its_format_stay():
    record = fill("score", score_format={"20": "z"})
    record = fill("score", record, format_statement={"statement": "Miniature score"})
    record = fill("score", record, score_format={"20": "b"})
    assert lines(record, "254", "300") == [
        "254 ## $aMiniature score",
        "300 ## $a1 studijska partitura.",
    ]


def test_the_note_on_performers_follows_the_names():
    names = [
        {"name": "Hubad, Samo", "roles": ["cnd"]},
        {FORM: "body", "name": "Zagrebački solisti"},
    ]
    note = {"from_names": True, "performers": ["Alda Noni, sopran"]}
    record = fill("recording", recording_names=names, performers=note)
    record = fill("recording", record, recording_names={"name": "Bašić, Mladen"})
    assert lines(record, "511", "710") == [
        "511 0# $aMladen Bašić, dirigent ; Zagrebački solisti ; Alda Noni, sopran.",
        "710 2# $aZagrebački solisti$4prf",
    ]
    assert note.items() <= rows_of("recording", record, "performers")[0].items()


def test_a_genre_from_no_list():
    record = fill("score", music_genres={"term": "Budnice", "source": ""})
    assert lines(record, "655") == ["655 #4 $aBudnice"]


def test_a_series_stays_open_until_it_is_given_a_last_year():
    imprint = {"places": ["Zagreb"], "publisher": "Orfej", "date": "2008"}
    record = fill("recording_series", music_series_imprint=imprint)
    assert (record.value("008/06-14"), record.value("260$c")) == ("c20089999", "2008- .")
    record = fill("recording_series", record, music_series_imprint={"last_year": "2015"})
    assert (record.value("008/06-14"), record.value("260$c")) == ("d20082015", "2008-2015.")


def test_the_place_gives_the_country():
    for kind, section in [
        ("score", "imprint"),
        ("recording", "recording_imprint"),
        ("score_series", "music_series_imprint"),
    ]:
        record = fill(kind, **{section: {"places": ["Wien"], "date": "1990"}})
        assert (record.value("008/15-17"), lines(record, "044")) == ("au ", [])


def test_a_score_in_two_languages_gets_the_note():
    record = fill("score", score_languages={"text": ["hrv", "eng"]})
    assert lines(record, "546") == ["546 ## $aTekst na hrv. i na engl. jeziku."]


def test_a_volume_is_plainly_asked_for_its_year_and_the_source_of_its_number():
    def shown(key):
        record, section = new("score_volume"), section_of("score_volume", key)[1]
        row = (section.read(record) or [section.blank(record, "")])[0]
        return {each.key: each.label.hr for each in section.questions(record, row) if not each.rare}

    assert shown("music_volume_year") == {"07-10": "Godina"}
    assert list(shown("volume_plate_numbers")) == ["number", "type", "source"]
