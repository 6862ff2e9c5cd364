import pytest

from profiles.wizard import FORM, SOURCE
from tests.profiles.wizard.support import book, fill, lines, post, rows_of

PARALLEL, SAME, OTHER = ({FORM: each} for each in ("parallel", "same_author", "other_author"))
CASES = [
    ([{"title": "Tko je tko?", "subtitles": ["leksikon"]}], "$aTko je tko? :$bleksikon."),
    ([{"title": "1984"}], "$a1984."),
    ([{"title": "Oliver 1", "responsibility": ["Z. Runjić"]}], "$aOliver 1 /$cZ. Runjić."),
    (
        [
            {
                "title": "A",
                "subtitles": ["b", "c"],
                "responsibility": ["Ana", "Ivo"],
                "supplied": ["uredio Jan", "slike Eva"],
            }
        ],
        "$aA :$bb : c /$cAna ; Ivo ; [uredio Jan ; slike Eva].",
    ),
    (
        [
            {
                "title": "Povijest",
                "part_numbers": ["Knj. 2"],
                "part_names": ["Srednji vijek"],
                "medium": "Mikrooblik",
                "subtitles": ["ogledi"],
            }
        ],
        "$aPovijest.$nKnj. 2,$pSrednji vijek$h[Mikrooblik] :$bogledi.",
    ),
    (
        [{"title": "More", "responsibility": ["Ana"]}, PARALLEL | {"title": "Sea"}],
        "$aMore =$bSea /$cAna.",
    ),
    (
        [
            {"title": "More", "subtitles": ["pjesme"]},
            PARALLEL | {"title": "Sea", "subtitles": ["poems"]},
        ],
        "$aMore :$bpjesme = Sea : poems.",
    ),
    (
        [{"title": "More", "subtitles": ["pjesme"]}, PARALLEL | {"title": "Sea"}],
        "$aMore :$bpjesme = Sea.",
    ),
    (
        [{"title": "Gvozdić", "subtitles": ["klavir"]}, PARALLEL | {"subtitles": ["piano"]}],
        "$aGvozdić :$bklavir = piano.",
    ),
    (
        [
            {"title": "More", "responsibility": ["uredila Ana"]},
            PARALLEL
            | {"title": "Sea", "subtitles": ["poems"], "responsibility": ["edited by Ana"]},
        ],
        "$aMore /$curedila Ana = Sea : poems / edited by Ana.",
    ),
    (
        [
            {"title": "More", "responsibility": ["uredila Ana"]},
            PARALLEL | {"responsibility": ["edited by Ana"]},
        ],
        "$aMore /$curedila Ana = edited by Ana.",
    ),
    (
        [
            {"title": "Glasnik", "part_names": ["Prilog"]},
            PARALLEL | {"title": "Annales", "part_names": ["Supplementum"]},
        ],
        "$aGlasnik.$pPrilog =$bAnnales.$pSupplementum.",
    ),
    (
        [{"title": "Judita", "responsibility": ["Marulić"]}, SAME | {"title": "Suzana"}],
        "$aJudita ;$bSuzana /$cMarulić.",
    ),
    (
        [
            {"title": "Judita", "responsibility": ["M. Marulić"]},
            OTHER | {"title": "Planine", "responsibility": ["P. Zoranić"]},
        ],
        "$aJudita /$cM. Marulić. Planine / P. Zoranić.",
    ),
    ([{"title": "Judita"}, OTHER | {"title": "Planine"}], "$aJudita.$bPlanine."),
]


@pytest.mark.parametrize(("rows", "subfields"), CASES)
def test_answers_give_the_statement_and_are_read_back(rows, subfields):
    record = fill("book", title=rows)
    assert lines(record, "245") == [f"245 00 {subfields}"]
    read = [
        {key: answer for key, answer in row.items() if answer and key != SOURCE}
        for row in rows_of("book", record, "title")
    ]
    assert read == [{FORM: "title"} | row for row in rows]


def test_a_typed_mark_is_not_doubled():
    typed = {"title": "C++ :", "subtitles": [": uvod /"], "supplied": ["[Ana]"]}
    assert lines(fill("book", title=typed), "245") == ["245 00 $aC++ :$buvod /$c[Ana]."]


def test_a_parallel_title_keeps_its_entry_in_step():
    record = fill("book", title=[{"title": "More"}, PARALLEL | {"title": "The sea"}])
    assert lines(record, "246") == ["246 31 $aSea"]
    record = fill("book", record, title=[{}, {"title": "Ocean"}])
    assert lines(record, "246") == ["246 31 $aOcean"]
    record = post("book", record, "title", rows_of("book", record, "title")[:1]).record
    assert lines(record, "245", "246") == ["245 00 $aMore."]


def test_an_entry_that_was_reworded_stays():
    record = book("245 00 $aMore =$bSea.", "246 31 $aHigh seas")
    assert lines(fill("book", record, title=[{}, {"title": "Ocean"}]), "246") == [
        "246 31 $aHigh seas"
    ]


def test_the_suggested_responsibility_follows_the_names_until_it_is_typed():
    record = fill("book", names={"name": "Orwell, George"}, title={"title": "1984"})
    assert lines(record, "245") == ["245 10 $a1984 /$cGeorge Orwell."]
    editors = [{"name": name, "roles": ["edt"]} for name in ("Ban, Ana", "Car, Ivo")]
    record = fill("book", record, names=[{}, *editors])
    assert record.value("245$c") == "George Orwell ; urednici Ana Ban, Ivo Car."
    record = fill("book", record, title={"responsibility": ["G. Orwell"], "supplied": []})
    assert fill("book", record, names={"name": "Blair, Eric"}).value("245$c") == "G. Orwell."


def test_names_entered_before_the_title_are_suggested_with_it():
    record = fill("book", fill("book", names={"name": "Homer"}), title={"title": "Ilijada"})
    assert lines(record, "100", "245") == ["100 0# $aHomer$4aut", "245 10 $aIlijada /$cHomer."]


def test_nonfiling_characters_follow_the_language_unless_chosen():
    record = fill("book", title={"title": "A sada"})
    assert record.first("245").indicators == "00"
    assert fill("book", record, languages={"text": ["eng"]}).first("245").indicators == "02"
    chosen = fill("book", record, title={"ind2": "3"}, languages={"text": ["eng"]})
    assert chosen.first("245").indicators == "03"


def test_the_original_title_moves_with_the_main_entry():
    record = fill("book", languages={"original": ["eng"]}, original_title={"title": "The road"})
    assert lines(record, "240", "500", "730") == [
        "500 ## $aPrijevod djela: The road.",
        "730 4# $aThe road",
    ]
    record = fill("book", record, names={"name": "Ban, Ana"})
    assert lines(record, "240", "730") == ["240 14 $aThe road"]
    assert lines(fill("book", record, original_title={"title": ""}), "240", "500") == []


@pytest.mark.parametrize(
    ("typed", "statement"),
    [
        ({"responsibility": ["napisala Ana Ban"]}, "napisala Ana Ban."),
        ({"responsibility": ["Ana Ban", "preveo Ivo Car"]}, "Ana Ban ; preveo Ivo Car."),
        ({"supplied": ["preveo Ivo Car"]}, "Ana Ban ; [preveo Ivo Car]."),
        ({"responsibility": [""], "supplied": [""]}, ""),
    ],
)
def test_the_suggestion_is_typed_over_or_rubbed_out(typed, statement):
    names = [{"name": "Ban, Ana"}, {"name": "Car, Ivo", "roles": ["trl"]}]
    assert fill("book", names=names, title={"title": "More", **typed}).value("245$c") == statement


def test_a_transcribed_statement_is_not_added_to():
    record = book("100 1# $aBan, Ana$4aut", "245 10 $aMore /$cA. Ban")
    edited = fill("book", record, names=[{}, {"name": "Car, Ivo", "roles": ["trl"]}])
    assert edited.first("245") == record.first("245")


def test_a_related_work_is_not_taken_for_the_original():
    record = book("100 1# $aBan, Ana$4aut", "730 0# $aBiblija")
    edited = fill("book", record, original_title={"title": "Weg"})
    assert lines(edited, "240", "730") == ["240 10 $aWeg", "730 0# $aBiblija"]
