from profiles.wizard import FORM
from tests.profiles.wizard.support import fill, lines, rows_of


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
