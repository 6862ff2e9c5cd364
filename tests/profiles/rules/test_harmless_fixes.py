"""Correct data that looks like a fault, and faults whose repair only a person can know."""

import re
import unicodedata
from collections import Counter

import pytest

from profiles.identity import Library
from profiles.notation import format_field
from profiles.punctuation import without_stop
from profiles.rules import fix_all, validate
from tests.profiles.rules.support import example, records_in
from tests.support import corpus

ENGLISH = " && 008/35-37=eng && -041"
GREEK = " && 008/35-37=gre && -041"


@pytest.mark.parametrize(
    ("base", "edits"),
    [
        ("book", "+246 3# $aGlasnik Zem. muz."),
        ("book", "+246 3# $aGlasnik Zem. zav."),
        ("score", "240 10 $aSonate,$mviolina ;$oobr."),
        ("book", "100 1# $aKukuljević, Iv.$4aut"),
        ("book", "+653 ## $a16. stolj."),
        ("book", "+246 3# $aPriče 16. vijek."),
        ("book", "020 ## $a9531912114$q(sv. 2.)"),
        ("book", '260 ## $aMoskva :$b"Nauka,"$c2008.'),
        ("book", "245 10 $a紅樓夢。"),
        ("book", "245 10 $aΤι είναι;"),
        ("book", "245 10 $aΤι είναι;$cΠλάτων."),
        ("book", "245 10 $aTi einai;" + GREEK),
        ("book", "245 10 $aشعر /\\u200f$cدرويش."),
        ("book", "+250 ## $a[2. izd.]"),
        ("book", "245 15 $aTōn Hellēnōn." + GREEK),
        ("disc", "245 02 $aI pagliacci. && -100"),
        ("book", "245 10 $aEl Salvador. && 008/35-37=spa && -041"),
        ("book", "+024 7# $ahttps://doi.org/10.2867/013963$2uri"),
        ("book", "+500 ## $a\\ufa19"),
        ("book", "+776 0# $tCesta$w(HR-ZaFF)232766"),
        ("book", "245 10 $aNa cesti.$zNaslov s omota. && +060 #4 $6880-01$aW1"),
        ("book", "+381 ## $iOznaka:$aX$4urn:x && +341 0# $avisual$hflashing$7(dpeaa)x"),
        ("book", "+007 vd^ctaizq && +006 e^^^^^^^r^^^^^0^^^"),
    ],
)
def test_correct_data_is_left_as_it_is(base, edits):
    record = example(base, edits)
    assert fix_all(record) == record
    assert [each.rule for each in validate(record) if each.severity == "error"] == []


@pytest.mark.parametrize(
    ("base", "edits", "rule"),
    [
        ("book", "100 1# $aStearns, Winslow.$4aut", "final-stop-needless"),
        ("book", "+246 3# $aHrvatski književ.", "final-stop-needless"),
        ("book", "260 ## $aZadvarj.$bAlfa,$c2008.", "mark-missing"),
        ("book", "245 10 $aIzvješća =$pTourism.", "mark-missing"),
        ("book", "+700 12 $aRoss, Mitchell.$tPjesme", "mark-needless"),
        ("book", "245 10 $aCesta =$h[Mikrooblik]$bRoad.", "mark-needless"),
        ("book", "245 10 $aCesta$h(Mikrooblik).", "brackets-missing"),
        ("book", "020 ## $a9531912114$qkarton.", "brackets-missing"),
        ("book", "300 ## $a1 ploča :$33 1/3 o/min", "final-stop-missing"),
        ("book", "245 10 $aA sada adio =$bAnd now goodbye." + ENGLISH, "title-nonfiling"),
        ("book", "245 10 $aLa Jolla. && 008/35-37=spa && -041", "title-nonfiling"),
        ("book", "245 12 $aI promessi sposi.", "title-nonfiling"),
        ("book", "245 13 $aDie Strasse.", "title-nonfiling"),
        ("book", "008/33=^", "code-obsolete"),
        ("book", "008/15-17=sk^ && -044", "code-obsolete"),
        ("book", "041 1# $ahrv$hesp", "listed-code-obsolete"),
        ("book", "+007 co^mg-", "code-invalid"),
        ("book", "008/29=x && 008/30=x && 008/32=a", "code-invalid"),
        ("book", "020 ## $a9531912114 : besplatno", "isbn-qualifier"),
        ("book", "020 ## $a9531912114 : £12.95$cHRK 9,00", "isbn-qualifier"),
        ("book", "020 ## $a953191211 2 sv.", "isbn-qualifier"),
        ("book", "+500 ## $aH\\u001bb2\\u001bsO", "control-character"),
        ("book", "040 ## $aDLC$bhrv$cDLC$eppiak && 080 ## $a630$22011", "udc-indicator"),
        ("book", "+776 08 $iMrežno izd.:$tCesta$w(DLC)1", "link-indicators"),
        ("book", "-003 && 040 ## $aDLC$bhrv$cDLC$eppiak && +776 0# $tC$w12", "link-number-form"),
        ("book", "LKR ## $aDN$b000230041$lNSK01$r7600", "lkr-kind"),
        ("serial", "008/34=| && +247 10 $aStari naslov", "entry-convention"),
    ],
)
def test_an_uncertain_repair_is_left_to_a_person(base, edits, rule):
    record = example(base, edits)
    assert rule in [each.rule for each in validate(record, Library())]
    assert fix_all(record, Library()) == record


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("260 ## $aAthens, Ga.$bAlfa,$c2008.", "260 ## $aAthens, Ga. :$bAlfa,$c2008."),
        ("260 ## $aZagreb.$bAlfa,$c2008.", "260 ## $aZagreb :$bAlfa,$c2008."),
        ("300 ## $a9 str. :$bgraf. prik.$c24 cm.", "300 ## $a9 str. :$bgraf. prik. ;$c24 cm."),
        ("490 0# $aPosebna izdanja.", "490 0# $aPosebna izdanja"),
        ("100 0# $aKerouac.$4aut", "100 0# $aKerouac$4aut"),
        ("020 ## $a0002163527 : £12.95", "020 ## $a0002163527$c£12.95"),
        ("020 ## $a0002163527 (uvez) : 90 kn", "020 ## $a0002163527$q(uvez)$c90 kn"),
        ("020 ## $a0002163527 (karton.)", "020 ## $a0002163527$q(karton.)"),
        ("020 ## $a0002163527$qbroš.", "020 ## $a0002163527$q(broš.)"),
        ("024 7# $ahttps://doi.org/10.1002/a%3C1%3E$2doi", "024 7# $a10.1002/a<1>$2doi"),
        ("024 7# $ahttps://doi.org/10.1002/a?locatt=mode:x$2doi", "024 7# $a10.1002/a$2doi"),
        ("024 7# $adoi:10.1002/a%3C$2doi", "024 7# $a10.1002/a%3C$2doi"),
    ],
)
def test_a_fix_keeps_what_the_text_says(before, after):
    record = fix_all(example("book", f"-{before[:3]} && +{before}"))
    assert [format_field(field) for field in record.all(before[:3])] == [after]


def test_reading_still_takes_an_unlisted_word_as_whole():
    assert [without_stop(each) for each in ("Na cesti.", "Winslow.")] == ["Na cesti", "Winslow"]


def test_a_library_can_add_whole_words(overlay):
    overlay("whole_words: {words: {ours: winslow}}")
    record = fix_all(example("book", "100 1# $aStearns, Winslow.$4aut"))
    assert record.value("100$a") == "Stearns, Winslow"


@pytest.mark.parametrize(
    "edits", ["+310 ## $aMjesečno && LDR/17=4", "+006 smr^p^^^^^^^0^^^b0 && LDR/17=4", "LDR/17=^"]
)
def test_a_periodical_of_scores_is_no_series(edits):
    record = example("score", f"LDR/07=s && {edits}")
    assert {"007-unused", "006-unused", "series-extent"}.isdisjoint(
        f.rule for f in validate(record)
    )


def words(record):
    described = (field for field in record.fields if "100" <= field.tag < "760")
    text = " ".join(value for field in described for code, value in field.subfields if code > "9")
    return Counter(re.findall(r"[^\W_]+", unicodedata.normalize("NFC", text).casefold()))


@pytest.mark.parametrize("name", ["marc21/jazz-1000.mrc", "marc21/uva-2000.mrc"])
def test_no_fix_adds_or_removes_a_word_of_a_real_record(name):
    for record in records_in(corpus(name))[::3]:
        assert words(fix_all(record)) == words(record)
