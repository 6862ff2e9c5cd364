import pytest

from profiles.wizard import FORM, PLAIN
from tests.profiles.wizard.support import book, fill, lines, rows_of

CASES = [
    (
        "isbn",
        [{"isbn": "9531912114", "qualifiers": ["Slap", "meki uvez"], "price": "EUR 9"}],
        "020 ## $a9531912114$q(Slap)$q(meki uvez)$cEUR 9",
    ),
    (
        "edition",
        [{"edition": "2. izd.", "responsibility": "priredio Ban"}],
        "250 ## $a2. izd. /$bpriredio Ban.",
    ),
    ("edition", [{"edition": "2. izd.", "parallel": "2nd ed."}], "250 ## $a2. izd. =$b2nd ed."),
    (
        "series",
        [{"title": "Izvješća", "responsibility": "Zavod", "issn": "1332-0297", "numbering": "8"}],
        "490 0# $aIzvješća / Zavod,$x1332-0297 ;$v8",
    ),
    (
        "series",
        [{"title": "Djela", "parallel": ["Opera"], "subseries": ["Kolo 2"]}],
        "490 0# $aDjela =$aOpera.$aKolo 2",
    ),
    (
        "notes",
        [{"kind": "505", "text": "Sadržaj: Judita ; Suzana"}],
        "505 8# $aSadržaj: Judita ; Suzana.",
    ),
    (
        "subjects",
        [
            {
                "term": "Škole",
                "topics": ["Povijest"],
                "places": ["Istra"],
                "periods": ["19. st."],
                "forms": ["Izvori"],
            }
        ],
        "650 #7 $aŠkole$xPovijest$zIstra$y19. st.$vIzvori$2nskps",
    ),
    (
        "subjects",
        [{FORM: "person", "name": "Krleža, Miroslav", "work": "Zastave"}],
        "600 17 $aKrleža, Miroslav$tZastave$2nskps",
    ),
    ("keywords", [{"terms": ["Škola", "Odnosi"], "type": "0"}], "653 #0 $aŠkola$aOdnosi"),
    ("variant_titles", [{"title": "More", "type": "4", "display": "1"}], "246 14 $aMore"),
    ("location", [{"collection": "MZ", "shelfmark": "H1-4*", "scheme": "4"}], "852 4# $bMZ$jH1-4*"),
    (
        "online_access",
        [{"address": "http://example.org/", "relation": "2", "part": "Slike"}],
        "856 42 $3Slike$uhttp://example.org/",
    ),
    (
        "imprint",
        [
            {"places": ["Zagreb", "Split"], "publisher": "Alfa", "date": "[2010?]"},
            {FORM: "publisher", "name": "Beta"},
            {FORM: "publisher", "places": ["Pula"], "name": "Gama"},
        ],
        "260 ## $aZagreb ;$aSplit :$bAlfa :$bBeta ;$aPula :$bGama,$c[2010?]",
    ),
    (
        "imprint",
        [
            {
                "date": "2010",
                "printer_places": ["Pula"],
                "printer": "Tisak",
                "printing_date": "2011",
            },
            {FORM: "printer", "places": ["Rab"], "name": "Uvez"},
        ],
        "260 ## $c2010.$e(Pula :$fTisak ;$eRab :$fUvez,$g2011)",
    ),
    (
        "printed_extent",
        [
            {
                "extent": "2 sv.",
                "illustrations": ["a", "b"],
                "details": "u bojama",
                "accompanying": "1 CD",
            }
        ],
        "300 ## $a2 sv. :$bilustr., zemljop. karte u bojama +$e1 CD.",
    ),
    ("languages", [{"text": ["hrv", "eng"], "summaries": ["ger"]}], "041 0# $ahrv$aeng$bger"),
    ("countries", [{"countries": ["xv", "ci"], "iso": True}], "044 ## $axv$aci$chr"),
]


@pytest.mark.parametrize(("section", "rows", "line"), CASES)
def test_answers_give_the_field_and_are_read_back(section, rows, line):
    record = fill("book", **{section: rows})
    assert lines(record, line[:3]) == [line]
    for typed, read in zip(rows, rows_of("book", record, section), strict=True):
        assert {key: read[key] for key in typed} == typed


@pytest.mark.parametrize(
    ("section", "typed", "line"),
    [
        (
            "isbn",
            {"isbn": "ISBN 953-191-211-x", "qualifiers": ["(uvez)"]},
            "020 ## $a953191211X$q(uvez)",
        ),
        (
            "printed_extent",
            {"extent": "XII, 301, [4]", "size": "24 x 30"},
            "300 ## $aXII, 301, [4] str. ;$c24 x 30 cm.",
        ),
        (
            "printed_extent",
            {"extent": "12 listova ;", "size": "24 cm."},
            "300 ## $a12 listova ;$c24 cm.",
        ),
        (
            "imprint",
            {"places": ["Zagreb :"], "publisher": "Alfa,", "date": "2008."},
            "260 ## $aZagreb :$bAlfa,$c2008.",
        ),
        ("series", {"title": "Niz", "issn": "ISSN 13320297"}, "490 0# $aNiz,$x1332-0297"),
        (
            "persistent_identifiers",
            {"identifier": "https://doi.org/10.1/a"},
            "024 7# $a10.1/a$2doi",
        ),
        (
            "notes",
            {"text": " Cijena 5 $a\r\n  c\u030cetiri\x1f. "},
            "500 ## $aCijena 5 {dollar}a četiri.",
        ),
    ],
)
def test_typed_text_is_tidied(section, typed, line):
    assert lines(fill("book", **{section: typed}), line[:3]) == [line]


def test_subfields_and_indicators_that_are_not_asked_survive_an_edit():
    record = book("650 #0 $6880-01$aSchools$0(DLC)sh1")
    edited = fill("book", record, subjects={"term": "Colleges"})
    assert lines(edited, "650") == ["650 #0 $6880-01$aColleges$0(DLC)sh1"]
    mended = fill("book", record, subjects={"extra_subfields": [], "ind2": "", "source": "nskps"})
    assert lines(mended, "650") == ["650 #7 $aSchools$2nskps"]


def test_a_field_that_cannot_be_rebuilt_is_edited_as_subfields():
    record = book("260 ## $c2008:$aZagreb")
    [row] = rows_of("book", record, "imprint")
    assert (row[FORM], row["subfields"]) == (PLAIN, [["c", "2008:"], ["a", "Zagreb"]])
    edited = fill("book", record, imprint={"subfields": [["a", "Zagreb,"], ["c", "2008."]]})
    assert rows_of("book", edited, "imprint")[0]["places"] == ["Zagreb"]
