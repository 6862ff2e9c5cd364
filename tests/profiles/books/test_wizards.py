import pytest

from profiles import rules
from profiles.identity import Library
from profiles.notation import parse_field
from profiles.wizard import FORM, kind_of
from tests.profiles.wizard.support import example, fill, lines, rows_of

MADE_ELSEWHERE = ("001", "005", "035", "760", "981", "998", "LKR")
TITLE, YEAR = {"title": "Naslov"}, {"places": ["Zadar"], "publisher": "Alfa", "date": "2013"}


def test_na_cesti_is_entered_with_no_tag_or_mark():
    record = fill(
        "book",
        isbn={"isbn": "978-953-6683-80-2", "price": "HRK 129,00"},
        names=[{"name": "Kerouac, Jack"}, {"name": "Furlan Zaborac, Lada", "roles": ["trl"]}],
        title={"title": "Na cesti", "supplied": ["prijevod Lada Furlan Zaborac"]},
        imprint={
            "places": ["Koprivnica"],
            "publisher": "Šareni dućan",
            "date": "2008",
            "printer_places": ["Veliki Bukovec"],
            "printer": "KID",
        },
        printed_extent={"extent": "301", "size": "24"},
        series={"title": "Biblioteka Hey Joe", "numbering": "knj. 24"},
        languages={"original": ["eng"]},
        original_title={"title": "On the road"},
        literary_form={"33": "f"},
        notes={"text": "Autorova slika na omotu"},
        udc={"number": "821.111(73)-31=163.42"},
    )
    expected = example("000667424").without(lambda field: field.tag in MADE_ELSEWHERE)
    assert record == expected.with_position("LDR/05", "n")


@pytest.mark.parametrize(
    ("kind", "answers", "link"),
    [
        ("book", {"imprint": YEAR, "printed_extent": {"extent": "80"}}, ""),
        (
            "ebook",
            {"online_imprint": YEAR, "own_address": {"address": "https://example.org/a"}},
            "",
        ),
        (
            "thesis",
            {
                "thesis_imprint": YEAR | {"publisher": ""},
                "thesis_note": {"institution": "Sveučilište"},
                "printed_extent": {"extent": "80"},
            },
            "",
        ),
        ("book_set", {"imprint": YEAR | {"date": "2001-"}}, ""),
        ("book_volume", {"imprint": YEAR}, "774 0# $tDjela$gSv. 1$w(KARTOTEKA)abc123"),
    ],
)
def test_minimal_answers_give_a_record_without_findings(kind, answers, link):
    record = fill(kind, title=TITLE, **answers)
    record = record.add(parse_field(link)) if link else record
    assert (kind_of(record).key, rules.validate(record, Library())) == (kind, [])


def test_an_ebook_starts_with_what_an_online_item_needs():
    record = fill(
        "ebook",
        title=TITLE | {"subtitles": ["roman"]},
        own_address={"address": "https://example.org/a/"},
    )
    assert lines(record, "006", "007", "245", "538", "856") == [
        "006 m^^^^^o^^d^^^^^^^^",
        "007 cr^|n|||||||||",
        "245 00 $aNaslov$h[Elektronička građa] :$broman.",
        "538 ## $aPristup: World Wide Web.",
        "856 40 $uhttps://example.org/a/",
    ]


def test_the_thesis_note_follows_the_year_until_it_has_its_own():
    record = fill("thesis", thesis_imprint=YEAR, thesis_note={"institution": "Sveučilište, Odjel"})
    assert lines(record, "502") == ["502 ## $aDoktorska disertacija--Sveučilište, Odjel, 2013."]
    assert rows_of("thesis", record, "thesis_note")[0]["institution"] == "Sveučilište, Odjel"

    record = fill("thesis", record, thesis_imprint={"date": "2014"})
    assert record.value("502$a").endswith("Odjel, 2014.")

    record = fill("thesis", record, thesis_note={"year": "2012"})
    record = fill("thesis", record, thesis_imprint={"date": "2015"})
    assert record.value("502$a").endswith("Odjel, 2012.")


def test_a_reprint_codes_both_years():
    original = {FORM: "original", "imprint": "Agram : Blau, 1902"}
    record = fill("book", imprint=YEAR, reproduction=original)
    assert lines(record, "534") == ["534 ## $pIzvornik:$cAgram : Blau, 1902."]
    assert record.value("008/06-14") == "r20131902"
    assert fill("book", record, imprint={"date": "2014"}).value("008/06-14") == "r20141902"
