import pytest
from hypothesis import given

from profiles.adapt import adapt
from profiles.identity import Library
from profiles.notation import format_field, format_record, parse_record
from profiles.rules import validate
from tests.profiles.rules.support import damaged_records, edited, example, many, records_in
from tests.support import CLEAN, corpus

FOREIGN = parse_record("""
    LDR 00000cam^a2200000Ia^4500
    001 12345
    003 DLC
    005 20140128084328.0
    008 140128t20142013nyu^^^^^^^^^^^000^0^eng^^
    020 ## $a9781480328532 (pbk.)
    040 ## $aDLC$beng$erda$cDLC
    042 ## $apcc
    100 1# $aLarsen, Robert L.,$d1934-$eauthor.
    245 10 $aArias /$cRobert Larsen.
    264 #1 $aNew York :$bSchirmer,$c[2014]
    264 #4 $c©2013
    300 ## $a263 pages ;$c31 cm
    336 ## $atext$2rdacontent
    590 ## $aOur copy is signed.
    852 ## $bStacks
    955 ## $avl34
""")


def adapted(edits, *tags):
    record = adapt(edited(FOREIGN, edits)).record
    return [format_field(field) for field in record.all(*tags)]


def test_an_rda_record_is_left_with_only_its_words_to_translate():
    record = adapt(FOREIGN).record

    assert format_record(record).split("\n") == [
        "LDR 00000cam^a2200000^i^4500",
        "007 ta",
        "008 140128t20142013nyu^^^^^^^^^^^000^0^eng^d",
        "020 ## $a9781480328532$q(pbk.)",
        "035 ## $a(DLC)12345",
        "040 ## $aDLC$bhrv$cDLC$dHR-ZaNSK$eppiak",
        "100 1# $aLarsen, Robert L.,$d1934-$4aut",
        "245 10 $aArias /$cRobert Larsen.",
        "260 ## $aNew York :$bSchirmer,$c[2014], cop. 2013.",
        "300 ## $a263 pages ;$c31 cm.",
    ]
    assert [each.rule for each in validate(record)] == ["abbreviation"]


def test_the_changes_quote_whatever_is_removed():
    changes = adapt(FOREIGN).changes
    assert {
        "Removed, as it belongs to the other catalogue: 590 ## $aOur copy is signed.",
        "Removed, as NSK does not use it: 336 ## $atext$2rdacontent",
        "Fixed in 300$c: Final full stop missing",
    } <= {change.render("en") for change in changes}
    assert "Dodano: 007 ta" in [change.render("hr") for change in changes]


@pytest.mark.parametrize(
    ("edits", "imprints"),
    [
        (
            "264 #1 $a[Place of publication not identified] :$bAlfa,$c2014."
            " && +264 #3 $aZagreb :$bDenona,$c2015.",
            ["260 ## $a[S. l.] :$bAlfa,$c2014.$e(Zagreb :$fDenona,$g2015)"],
        ),
        (
            "264 #2 $aSplit :$bLogos && +264 #1 $aBern =$aBerne :$bLang,$c2014.",
            ["260 ## $aBern =$aBerne :$bLang ;$aSplit :$bLogos,$c2014."],
        ),
        (
            "+260 ## $aNew York :$bSchirmer,$c[2014]",
            ["260 ## $aNew York :$bSchirmer,$c[2014], cop. 2013."],
        ),
        (
            "LDR/07=s && 264 #1 $aPraha :$bIKEM,$c1999- && +264 31 $32009-$aBrno :$bTribune",
            ["260 ## $aPraha :$bIKEM,$c1999- .", "260 3# $32009-$aBrno :$bTribune"],
        ),
    ],
)
def test_264_becomes_260(edits, imprints):
    assert adapted(edits, "260", "264") == imprints


@pytest.mark.parametrize(
    ("edits", "statements"),
    [
        ("+440 #4 $aThe opera library.$pBass ;$v2.", ["490 0# $aOpera library. Bass ;$v2"]),
        ("+830 #0 $aOpera ;$vv. 2.$x0352-3861", ["490 0# $aOpera,$x0352-3861 ;$vv. 2"]),
        ("+490 1# $aOpera ;$v2 && +830 #0 $aSchirmer's opera ;$v2.", ["490 0# $aOpera ;$v2"]),
        ("+490 0# $aOpera && +830 #0 $aSongs.", ["490 0# $aOpera", "490 0# $aSongs"]),
        ("+800 1# $aVerdi, G.$tWorks ;$v3.", ["490 0# $aWorks / Verdi, G. ;$v3"]),
    ],
)
def test_series_go_into_490(edits, statements):
    assert adapted(edits, "440", "490", "800", "830") == statements


def test_a_uniform_title_becomes_an_added_entry_and_its_other_script_follows():
    edits = "-100 && +130 0# $6880-01$aBible.$lEnglish. && +880 0# $6130-01$aБиблия"
    assert adapted(edits, "130", "245", "730", "880") == [
        "245 00 $aArias /$cRobert Larsen.",
        "730 0# $6880-01$aBible$l[English]",
        "880 0# $6730-01$aБиблия",
    ]


def test_contents_notes_spell_out_their_opening():
    assert adapted("+501 ## $aWith: Songs. && +505 00 $tAria /$rVerdi.", "501", "505") == [
        "505 8# $aSadržaj: Aria / Verdi.",
        "505 8# $aWith: Songs.",
    ]


@pytest.mark.parametrize(
    ("heading", "coded"),
    [
        ("700 1# $aIvić, Ana,$eed. and tr.", "700 1# $aIvić, Ana$4edt$4trl"),
        ("700 1# $aIvić, Ana,$eprevoditelj.$4trl", "700 1# $aIvić, Ana$4trl"),
        ("700 1# $aIvić, Ana,$esnake charmer.", "700 1# $aIvić, Ana,$esnake charmer"),
        ("700 12 $aVerdi, G.,$ecomposer.$tAida.", "700 12 $aVerdi, G.$4cmp$tAida"),
        ("711 2# $aSkup.$eOdbor,$jauthor.", "711 2# $aSkup.$eOdbor$4aut"),
        ("710 2# $aMIC.$4http://id.loc.gov/vocabulary/relators/isb", "710 2# $aMIC$4isb"),
    ],
)
def test_relator_terms_become_codes(heading, coded):
    assert adapted(f"+{heading}", heading[:3]) == [coded]


def test_the_librarys_own_records_are_left_alone():
    for record in records_in(CLEAN):
        assert adapt(record) == (record, ())


def test_a_copy_that_another_library_has_changed_is_taken_over_again():
    edits = "-001 && -003 && 040 ## $aHR-ZaNSK$dHR-ZaFF"
    assert adapted(edits, "040", "955") == [
        "040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$dHR-ZaFF$dHR-ZaNSK$eppiak"
    ]


def test_another_aleph_librarys_record_loses_its_number_and_its_lkr():
    record = adapt(example("book"), Library("HR-ZaZAG", "ZAG01")).record
    assert record.all("001", "003", "998", "LKR") == []
    assert record.select("035$a") == ["(HR-ZaNSK)000667424"]
    assert record.select("040$d") == ["HR-ZaZAG"]


@pytest.mark.parametrize("name", ["rda-score.mrc", "traject-30.mrc", "serials.xml", "maps.mrc"])
def test_real_records_are_adapted_once_and_for_all(name):
    for original in records_in(corpus(f"marc21/{name}")):
        record = adapt(original).record
        assert record.all("001", "130", "264", "336", "440", "501", "830") == []
        assert record.select("040$d")[-1] == "HR-ZaNSK"
        assert adapt(record) == (record, ())


@many
@given(damaged_records())
def test_adapting_any_record_twice_changes_nothing_more(record):
    library = Library("HR-ZaZAG", "ZAG01")
    once = adapt(record, library)
    assert all(change.render("hr") for change in once.changes)
    assert adapt(once.record, library) == (once.record, ())
