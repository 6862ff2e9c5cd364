import pytest

from profiles.notation import format_field, parse_field
from profiles.punctuation import owns_stop, punctuate, split_mark, strip
from tests.profiles.rules.support import example, records_in
from tests.support import CLEAN

PAIRS = [
    ("245 10 $aNa cesti$broman$cJack Kerouac", "245 10 $aNa cesti :$broman /$cJack Kerouac."),
    ("245 10 $aPriče iz 19. st.$bzbirka", "245 10 $aPriče iz 19. st. :$bzbirka."),
    ("245 00 $aRad$nKnj. 2$pKemija$hMikrooblik", "245 00 $aRad.$nKnj. 2,$pKemija$h[Mikrooblik]."),
    ("245 00 $aIzvješće za ...", "245 00 $aIzvješće za ..."),
    ("245 00 $aC++$cI. Horvat", "245 00 $aC++ /$cI. Horvat."),
    ("245 00 $aKamo?", "245 00 $aKamo?."),
    ("250 ## $a2. izd.", "250 ## $a2. izd."),
    ("260 ## $aA$bB$aC$bD$c[2010]", "260 ## $aA :$bB ;$aC :$bD,$c[2010]"),
    ("260 ## $aA$bB$c2008$eC$fD (E)$g2009", "260 ## $aA :$bB,$c2008.$e(C :$fD (E),$g2009)"),
    ("260 ## $aA$bB$c1999-", "260 ## $aA :$bB,$c1999- ."),
    ("260 3# $31958- $aA$bB", "260 3# $31958- $aA :$bB"),
    ("300 ## $a30 str.$bilustr.$c24 cm$e1 CD", "300 ## $a30 str. :$bilustr. ;$c24 cm +$e1 CD."),
    ("020 ## $a9531912114$qSlap$qmeki uvez", "020 ## $a9531912114$q(Slap)$q(meki uvez)"),
    ("100 0# $aIvan Pavao$bII.$cpapa$d1920-$4aut", "100 0# $aIvan Pavao$bII.,$cpapa,$d1920-$4aut"),
    ("710 1# $aHrvatska$bSabor", "710 1# $aHrvatska.$bSabor"),
    ("111 2# $aKlape$n9$d2017$cSinj$4aut", "111 2# $aKlape$n(9 ;$d2017 ;$cSinj)$4aut"),
    ("700 12 $aLisinski, V.$4cmp$tPorin$pArija", "700 12 $aLisinski, V.$4cmp$tPorin.$pArija"),
    ("240 10 $aSonate$mviolina$kizbor$oobr", "240 10 $aSonate,$mviolina$k[izbor] ;$oobr"),
    ("246 1# $iNasl. na omotu$aCesta", "246 1# $iNasl. na omotu:$aCesta"),
    ("321 ## $aTjedno$b1994-1995", "321 ## $aTjedno,$b1994-1995"),
    ("362 0# $a1980-1999", "362 0# $a1980-1999."),
    ("362 0# $aSv. 1(1980)-sv. 5(1985)", "362 0# $aSv. 1(1980)-sv. 5(1985)"),
    ("490 0# $aNiz$x0352-3861$vknj. 2", "490 0# $aNiz,$x0352-3861 ;$vknj. 2"),
    ("500 ## $aVidi http://example.org/a", "500 ## $aVidi http://example.org/a"),
    ("534 ## $pIzvornik$cAgram, 1902", "534 ## $pIzvornik:$cAgram, 1902."),
    ("760 18 $tNiz$gknj. 2", "760 18 $tNiz$gknj. 2"),
    ("998 ## $aX$bY", "998 ## $aX$bY"),
]


@pytest.mark.parametrize(("bare", "punctuated"), PAIRS)
def test_punctuating_and_stripping_undo_each_other(bare, punctuated):
    record = example("score")
    assert format_field(punctuate(parse_field(bare), record)) == punctuated
    assert format_field(punctuate(parse_field(punctuated), record)) == punctuated
    assert format_field(strip(parse_field(punctuated), record)) == bare


@pytest.mark.parametrize("mark", [" =", " ;", "."])
def test_an_allowed_mark_that_is_there_stays(mark):
    field = parse_field(f"245 00 $aGlasnik{mark}$bAnnales.")
    assert punctuate(field, example("book")) == field


def test_the_marks_of_a_uniform_title_are_for_music_only():
    field = parse_field("240 10 $aPjesme$kizbor")
    assert punctuate(field, example("book")) == field


def test_punctuating_a_clean_record_changes_nothing():
    for record in records_in(CLEAN):
        assert tuple(punctuate(field, record) for field in record.fields) == record.fields


def test_a_mark_is_told_from_the_text():
    values = ["Glasnik =", "Zagreb,", "C++", "http://example.org/", "301 str."]
    assert [split_mark(value)[1] for value in values] == [" =", ",", "", "", ""]


def test_a_full_stop_belongs_only_to_what_needs_one():
    own = ["2. izd.", "Ivić, Lj.", "Luj XIV.", "1918.", "d.o.o.", "za ...", "1999- .", "Ivo, ml."]
    others = ["Zagreb.", "24 cm.", "1 CD.", "(Zagreb).", "Krk.", "vrt.", "izd"]
    assert [value for value in own + others if owns_stop(value)] == own
