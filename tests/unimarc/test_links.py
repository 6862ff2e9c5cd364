"""Block 4--, and the links between the records of one file."""

import pytest

from cataloging.unimarc import LinkIndex, convert
from profiles.identity import Library, local_key
from tests.unimarc.helpers import fields, left_out, shown, unimarc

TARGETS = """
    410:760# 411:762# 421:770# 422:772# 423:777# 430:7800 431:7801 432:7802 433:7803 434:7805
    435:7806 436:7804 437:7807 440:7850 441:7851 442:7852 443:7853 444:7854 445:7855 446:7856
    447:7857 448:7850 451:775# 452:776# 453:767# 454:765# 455:7768 456:7768 461:774# 462:774#
    463:773# 470:7878 488:7878
"""
SUBFIELDS = [
    ("$1001123$12001 $aHit$v7$1011  $a1234-5679", "$tHit$x1234-5679$g7$w(UNIMARC)123"),
    ("$12001$aA$bNote$eb$dC$fD$gE$cF$hSv. 1$iG", "$tA [Note] : b = C / D ; E. F. Sv. 1, G"),
    (
        "$1010  $a953-6045-12-5$1215  $a9 str.$cilustr.$d20 cm$1300  $aNapomena"
        "$1210  $aZagreb$cMH$cAGM$d1990$1205  $a2. izd.$12001 $aZastave"
        "$1700 1$aKrleža$bMiroslav$f1893-1981",
        "$aKrleža, Miroslav 1893-1981$tZastave$b2. izd.$dZagreb : MH ; AGM, 1990"
        "$h9 str. : ilustr. ; 20 cm$nNapomena$z9536045125",
    ),
    ("$15301 $aGlas$b(Split)$j1990$v3", "$tGlas (Split. 1990)$g3"),
    ("$150010$aBiblija$iPsalmi$mhrv.", "$tBiblija. Psalmi [hrv.]"),
    ("$150010$aHamlet$12001 $aKraljević", "$sHamlet$tKraljević"),
    ("$171002$aInstitut$cZagreb$bOdjel$15101 $aRad", "$aInstitut (Zagreb) Odjel$tRad"),
    ("$171112$aSkup$d3$f1990$eSplit$15031 $aRad", "$aSkup (3 ; 1990 ; Split)$tRad"),
    (
        "$0123$aKrleža$tZastave$oroman$cZagreb$nMH$d1990$v2",
        "$aKrleža$tZastave : roman$dZagreb : MH, 1990$g2$w(UNIMARC)123",
    ),
    ("$1$aFeuillet rapide,$xISSN 0150-5467", "$tFeuillet rapide$x0150-5467"),
    ("$tSève :$e2. izd.$x(ISSN 0150-5467)", "$tSève$b2. izd.$x0150-5467"),
    ("$1050437577$tGlas", "$tGlas"),
    ("$t<<The >>Times", "$tTimes"),
]
SERIES = unimarc("001 11", "200 1# $aBiblioteka Hit$fZnanje", label="nas  ")
BOOK = unimarc("001 12", "200 1# $aNa cesti", "410 #0 $100111$12001 $aHit$v24")
OLDER = unimarc(
    "001 21", "011 ## $a1111-1119", "200 1# $aStari", "440 #1 $tNovi$x2222-2227", label="nas  "
)
NEWER = unimarc(
    "001 22", "011 ## $a2222-2227", "530 1# $aNovi$bSplit", "430 #1 $021", label="nas  "
)


def file(*records, numbers=(), **options):
    index = LinkIndex(**options)
    for place, record in enumerate(records):
        index.add(record, numbers[place] if numbers else None)
    return [convert(record, index) for record in records]


@pytest.mark.parametrize("pair", TARGETS.split())
def test_relation(pair):
    source, tag, second = pair[:3], pair[4:7], pair[7]
    assert fields(f"{source} #1 $tN", f"{source} #0 $tN") == [
        f"{tag} 0{second} $tN",
        f"{tag} 1{second} $tN",
    ]


@pytest.mark.parametrize(("source", "expected"), SUBFIELDS)
def test_subfields(source, expected):
    assert fields(f"451 #1 {source}") == [f"775 0# {expected}"]


@pytest.mark.parametrize("tag", ["481", "482"])
def test_bound_with_is_also_kept_whole(tag):
    record = convert(unimarc(f"{tag} #1 $10015$12001 $aMisal")).record
    assert shown(record, "787") == ["787 08 $tMisal$w(UNIMARC)5"]
    assert record.select("886$ab") == [tag, "#1$10015$12001 $aMisal"]


def test_what_a_link_cannot_hold_is_reported():
    source = "410 #0 $12001 $a<<The >>Hit$zeng$1010  $a123$1701 1$aA$1701 1$aB$1675  $a82"
    assert left_out(source) == [
        ("410$1200$z", "eng"),
        ("410$1010$a", "123"),
        ("410$1701$a", "B"),
        ("410$1675", "675  "),
        ("410$1675$a", "82"),
        ("410$1200$a", "The "),
    ]


def test_link_waits_on_the_key_of_a_record_later_in_the_file():
    book, series = (each.record for each in file(BOOK, SERIES))
    assert local_key(series).endswith("-11")
    assert shown(book, "760", "LKR") == [f"760 1# $tHit$g24$w(KARTOTEKA){local_key(series)}"]
    assert (local_key(book), book.control("001")) == ("", "12")


def test_records_that_aleph_holds_get_its_numbers_and_an_lkr():
    library = Library("HR-ZaZAG", "ZAG01")
    book, series = file(BOOK, SERIES, numbers=("000000501", "000000502"), library=library)
    assert shown(book.record, "760", "LKR") == [
        "760 1# $tHit$g24$w(HR-ZaZAG)000000011",
        "LKR ## $aUP$b000000502$lZAG01$mNa cesti$nBiblioteka Hit$r7600",
    ]
    assert shown(series.record, "001", "003", "LKR") == ["001 000000011", "003 HR-ZaZAG"]


def test_mutual_link_has_one_lkr_and_is_found_by_issn_too():
    older, newer = (each.record for each in file(OLDER, NEWER, numbers=("1", "2")))
    assert shown(older, "785", "LKR") == [
        "785 00 $tNovi$x2222-2227$w(HR-ZaNSK)000000022",
        "LKR ## $aPAR$b000000002$lNSK01$mStari$nNovi (Split)$r78500",
    ]
    assert shown(newer, "780", "LKR") == ["780 00 $tStari$w(HR-ZaNSK)000000021"]


def test_one_sided_link_has_its_lkr_wherever_it_stands():
    silent = OLDER.without(lambda field: field.tag == "440")
    assert file(silent, NEWER, numbers=("1", "2"))[1].record.select("LKR$br") == [
        "000000001",
        "78000",
    ]


def test_for_the_catalogue_no_old_number_passes_for_alephs():
    book, series = (each.record for each in file(BOOK, SERIES, for_catalogue=True))
    assert book.all("001", "003") == []
    assert book.select("035$9") == ["12", f"(KARTOTEKA){local_key(book)}"]
    assert book.select("760$w") == [f"(KARTOTEKA){local_key(series)}"]


def test_same_number_in_another_file_gives_another_key():
    stranger = unimarc("001 11", "200 1# $aNešto drugo")
    keys = [
        local_key(file(each, for_catalogue=True)[0].record) for each in (SERIES, SERIES, stranger)
    ]
    assert keys[0] == keys[1] != keys[2]


@pytest.mark.parametrize(
    "others",
    [
        (),
        (SERIES, unimarc("001 11", "200 1# $aDvojnik")),
        (SERIES.with_position("LDR/05", "d"),),
    ],
    ids=["absent", "ambiguous", "deleted"],
)
def test_link_without_one_target_is_reported(others):
    book = file(BOOK, *others)[0]
    assert book.record.select("760$w") == ["(UNIMARC)11"]
    assert [each[:2] for each in book.omissions] == [("410$1001", "11")]


def test_record_given_twice_is_still_one_target():
    book, series, _ = file(BOOK, SERIES, SERIES)
    assert book.record.select("760$w") == [f"(KARTOTEKA){local_key(series.record)}"]


def test_record_is_not_linked_to_itself():
    online = unimarc("001 1", "011 ## $a1111-1119", "452 #1 $tWeb$x1111-1119", label="nas  ")
    assert shown(file(online)[0].record, "776") == ["776 0# $tWeb$x1111-1119"]


def test_contained_piece_is_not_made_the_set():
    whole = file(unimarc("464 #1 $011$tPjesma"), SERIES)[0]
    assert shown(whole.record, "774") == ["774 0# $tPjesma"]
    assert [each[:2] for each in whole.omissions] == [("464$0", "11")]
