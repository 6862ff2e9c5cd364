"""Blocks 5-- to 9--. Expected fields are worked out from the text of NSK's mapping."""

import pytest

from cataloging.unimarc import convert
from tests.unimarc.helpers import GENERAL, fields, left_out, shown, unimarc

TITLES = [
    (
        "500 11 $a<<The >>Bible$iPsalms$mhrv.$qVulgata$3123",
        "130 4# $aThe Bible.$pPsalms.$lhrv.$sVulgata$0123",
    ),
    ("500 10 $aBiblija$bTekst$hDio 1$iPostanak", "730 0# $aBiblija [Tekst].$nDio 1,$pPostanak"),
    ("501 2# $aDjela$k1990$mengl.", "243 10 $aDjela.$f1990.$lengl."),
    (
        "510 1# $aRoad$enovel$hPart 1$iWest$j1990$nomot",
        "246 11 $aRoad :$bnovel.$nPart 1,$pWest$f1990$gomot",
    ),
    ("512 0# $aOmot", "246 04 $aOmot"),
    ("513 1# $aN", "246 15 $aN"),
    ("514 1# $aN", "246 16 $aN"),
    ("515 1# $aN", "246 17 $aN"),
    ("516 1# $aN", "246 18 $aN"),
    ("517 1# $aN", "246 13 $aN"),
    ("518 1# $aN", "246 13 $aN"),
    ("520 1# $aStari$elist$j1990-1995$x1234-5679", "247 10 $aStari :$blist$f1990-1995$x1234-5679"),
    ("530 1# $aGlas$b(Split)$j1990", "222 #0 $aGlas$b(Split. 1990)"),
    ("530 0# $a<<Die >>Zeit$bHamburg", "222 #4 $aDie Zeit$b(Hamburg)"),
    ("531 ## $aGlas.$bSplit", "210 10 $aGlas.$b(Split)"),
    ("532 11 $aSto godina", "246 13 $aSto godina"),
    ("540 1# $aDodatni$j1990", "246 13 $aDodatni$f1990"),
    ("541 1# $a<<The >>road$enovel$zeng", "242 14 $aThe road :$bnovel$yeng"),
]
SUBJECTS = [
    (
        "600 #1 $aKrleža$bMiroslav$f1893-1981$xKritika$yHrvatska$z20. st.$jZbornik$355",
        "600 17 $aKrleža, Miroslav,$d1893-1981$xKritika$zHrvatska$y20. st.$vZbornik$055$2nskps",
    ),
    ("600 #0 $aIvan Pavao$dII$cpapa$2lc", "600 04 $aIvan Pavao$bII,$cpapa"),
    ("601 01 $aHrvatska$bSabor$xPovijest", "610 17 $aHrvatska.$bSabor$xPovijest$2nskps"),
    ("601 12 $aKongres$d3$f1990$eSplit", "611 27 $aKongres$n(3 :$d1990 :$cSplit)$2nskps"),
    ("602 ## $aZrinski$f1300-1703", "600 37 $aZrinski,$d1300-1703$2nskps"),
    (
        "604 ## $1700 1$aKrleža$bMiroslav$150010$aZastave$xKritika",
        "600 17 $aKrleža, Miroslav.$tZastave$xKritika$2nskps",
    ),
    ("604 ## $171001$aHrvatska$12001 $aUstav", "610 17 $aHrvatska.$tUstav$2nskps"),
    ("604 ## $aKrleža, Miroslav$tZastave", "600 17 $aKrleža, Miroslav.$tZastave$2nskps"),
    (
        "605 ## $a<<The >>Bible$k1990$lIzbor$mhrv.$xKritika",
        "630 47 $aThe Bible.$f1990.$kIzbor.$lhrv.$xKritika$2nskps",
    ),
    ("606 ## $aŠume$yLika$2nskps", "650 #7 $aŠume$zLika$2nskps"),
    ("607 ## $aLika$z1990$2rameau", "651 #4 $aLika$y1990"),
    ("608 ## $aRomani", "655 #7 $aRomani$2nskps"),
    ("610 1# $ašume$adrvo", "653 1# $ašume$adrvo"),
    ("620 ## $aHrvatska$bIstra$dPula$39", "752 ## $aHrvatska$bIstra$dPula$09"),
    ("675 ## $a630$v1998", "080 ## $a630$21998"),
    ("676 ## $a634.9$v21", "082 0# $a634.9$221"),
    ("681 ## $a12$a13", "084 ## $a12$a13"),
    ("686 ## $aW 1$bRE$c359$2usnlm", "084 ## $aW 1$bRE 359$2usnlm"),
]
NAMES = [
    (
        "700 #1 $377$aKrleža$bMiroslav$f1893-1981$pHAZU$4070",
        "100 1# $aKrleža, Miroslav,$d1893-1981$uHAZU$077$4aut",
    ),
    ("700 #0 $aIvan Pavao$dII$cpapa$csveti", "100 0# $aIvan Pavao$bII,$cpapa sveti"),
    (
        "701 #1 $aEliot,$bT. S.$gThomas Stearns$f(1888-1965)",
        "700 1# $aEliot, T. S.$q(Thomas Stearns),$d1888-1965",
    ),
    (
        "702 #1 $aGiacché$b, V.$f <1963-    >$4730$4440$5NSK",
        "700 1# $aGiacché, V.,$d1963-$4trl$4ill$5NSK",
    ),
    ("702 #1 $aRochefort$f(1831-1913 ;$cpseud.)", "700 1# $aRochefort,$d1831-1913,$cpseud."),
    ("710 02 $aInstitut$cZagreb$bOdjel$4650", "110 2# $aInstitut (Zagreb).$bOdjel$4pbl"),
    (
        "710 12 $aKongres$bSekcija$d3$eSplit$f1990",
        "111 2# $aKongres.$eSekcija$n(3 :$d1990 :$cSplit)",
    ),
    ("711 00 $aPerić$gIvo$hi sinovi", "710 0# $aPerić (Ivo) i sinovi"),
    ("711 12 $aSkup$f1990", "711 2# $aSkup$d(1990)"),
    ("712 01 $aHrvatska$bSabor$c(1990)$5NSK", "710 1# $aHrvatska.$bSabor (1990)$5NSK"),
    ("720 ## $aZrinski$4390", "100 3# $aZrinski$4fmo"),
    ("721 ## $aFrankopani", "700 3# $aFrankopani"),
    ("722 ## $aDraškovići", "700 3# $aDraškovići"),
]
LOCAL = [
    (
        "856 4# $uhttp://nsk.hr$e200601011200$fa.pdf$gurn:nbn:1$zSlobodno",
        "856 4# $uhttp://nsk.hr$v200601011200$fa.pdf$uurn:nbn:1$zSlobodno",
    ),
    ("932 ## $aDa$bIzvorni rad", "886 2# $2unimarc$a932$b##{dollar}aDa{dollar}bIzvorni rad"),
    ("980 ## $aA$bCroatica", "980 ## $aA$bCroatica"),
    ("981 ## $aA$zHRB", "981 ## $aA$zHRB"),
    ("990 ## $aII-12.345", "852 4# $jII-12.345"),
    ("991 ## $aO$b123/06", "876 ## $eO$a123/06"),
    ("992 ## $aMZ", "852 4# $aMZ"),
    ("997 ## $a200$b500", "997 ## $a200$b500"),
    ("998 ## $mabc0607", "998 ## $mabc0607"),
    ("999 ## $a1(1990)-", "866 #0 $a1(1990)-"),
]


@pytest.mark.parametrize(("source", "expected"), TITLES + SUBJECTS + NAMES + LOCAL)
def test_field(source, expected):
    assert fields(source) == [expected]


@pytest.mark.parametrize("heading", "01")
def test_uniform_title_under_a_name(heading):
    source = f"500 1{heading} $aSonate$rklavir$sop. 2$uf-mol"
    assert fields(source, "700 #1 $aBersa")[1] == "240 10 $aSonate,$mklavir,$nop. 2,$rf-mol"


def test_only_the_first_uniform_title_is_converted():
    lines = ("500 11 $aPrvi", "500 10 $aDrugi")
    assert fields(*lines) == ["130 0# $aPrvi"]
    assert left_out(*lines) == [("500/ind1", "1"), ("500", "10 $aDrugi")]


def test_abbreviated_title_of_a_serial_is_a_key_title():
    assert fields("531 ## $aGlas.", label="nas  ") == ["210 1# $aGlas."]


def test_second_heading_becomes_an_added_entry():
    assert fields("700 #1 $aA", "700 #1 $aB", "710 12 $aC") == [
        "100 1# $aA",
        "700 1# $aB",
        "711 2# $aC",
    ]


def test_relators_of_the_table():
    codes = {"230": "cmp", "340": "edt", "212": "cmm", "727": "ths", "410": "art", "200": "chr"}
    source = "702 #1 $aA" + "".join(f"$4{code}" for code in codes)
    assert convert(unimarc(source)).record.select("700$4") == list(codes.values())


def test_agencies_and_rules_go_into_one_040():
    record = convert(
        unimarc(
            "001 920101001",
            GENERAL.replace("hrv", "scr"),
            "801 #2 $aHR$bKGZ$c20050505$gppiak",
            "801 #3 $aHR$bSK",
            "801 #0 $aHR$bNSK$c19920101$gppiak",
            "801 #1 $aHR$bNSK",
        )
    ).record
    assert shown(record, "001", "005", "035", "040") == [
        "001 920101001",
        "005 20050505000000.0",
        "035 ## $9920101001",
        "040 ## $aHR NSK$bhrv$cHR NSK$dHR KGZ$eppiak",
    ]


def test_own_005_outranks_801():
    record = convert(unimarc("005 20060707101112.0", "801 #0 $c20070101")).record
    assert record.control("005") == "20060707101112.0"


def test_issn_centre_follows_the_issn():
    assert fields("802 ## $a21", "011 ## $a0352-3861") == ["022 ## $a0352-3861$221"]
    assert left_out("802 ## $a21") == [("802", "## $a21")]
