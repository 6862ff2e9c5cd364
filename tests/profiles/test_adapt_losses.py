"""Adapting loses nothing unsaid, and invents nothing."""

import re
import unicodedata

import pytest

from cataloging import formats, unimarc
from profiles.adapt import adapt
from profiles.identity import Library
from profiles.notation import format_field, format_record
from tests.profiles.rules.support import edited, records_in
from tests.profiles.test_adapt import FOREIGN, adapted
from tests.support import corpus
from tests.unimarc.helpers import GENERAL, shown
from tests.unimarc.helpers import unimarc as unimarc_record

SERIAL = "LDR/07=s && -264 && "


def converted(agency):
    lines = ("001 420101001", GENERAL, "106 ## $ar", "200 1# $aMore", f"801 #0 $aHR$b{agency}")
    record = unimarc.convert(unimarc_record(*lines)).record
    return edited(record, "+852 4# $jII-123 && +876 ## $a1234/2001 && +998 ## $manpr0102")


def test_own_records_under_a_former_code_keep_their_holdings():
    result = adapt(converted("NSK"))
    assert shown(result.record, "007", "040", "852", "876", "998") == [
        "007 ta",
        "040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$eppiak",
        "852 4# $jII-123",
        "876 ## $a1234/2001",
        "998 ## $manpr0102",
    ]
    assert adapt(result.record) == (result.record, ())


def test_a_former_code_is_one_librarys_and_an_overlay_adds_more(overlay):
    overlay("adaptation: {former_codes: {HR GISKO: HR-OsGSK}}")
    library = Library("HR-OsGSK", "OSI01")
    assert adapt(converted("GISKO"), library).record.select("852$j") == ["II-123"]
    assert {"852", "876", "998"} <= set(adapt(converted("NSK"), library).removed)


@pytest.mark.parametrize("mark", ["+DEL ## $aY", "+STA ## $aDELETED", "LDR/05=d"])
def test_a_deleted_record_stays_deleted(mark):
    assert formats.is_deleted(adapt(edited(FOREIGN, mark)).record)


@pytest.mark.parametrize("edits", ["-040", "-040 && -003", "040 ## $beng"])
def test_no_original_cataloguer_is_made_up(edits):
    record, changes = adapt(edited(FOREIGN, edits))
    assert record.select("040$a") == []
    assert any("Enter that agency in 040 $a" in each.render("en") for each in changes)


@pytest.mark.parametrize(
    ("edits", "kept"),
    [
        ("-003", "035 ## $912345"),
        ("-003 && +035 ## $912345", "035 ## $912345"),
        ("-003 && +010 ## $a  12345 ", "035 ## $a(DLC)12345"),
        ("-003 && +035 ## $a(NjP)12345", "035 ## $a(NjP)12345"),
    ],
)
def test_the_old_number_has_an_agency_or_is_said_to_have_none(edits, kept):
    assert adapted(edits, "001", "035") == [kept]
    assert adapt(edited(FOREIGN, edits)).number_lacks_agency == ("$9" in kept)


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ("+490 1# $aReport && +810 2# $aAPF.$tReport ;$vno. 11.", ["490 0# $aReport ;$vno. 11"]),
        ("+490 1# $aPapers && +810 2# $aAPF.$tReport ;$v11.", ["490 0# $aPapers ;$v11"]),
        ("+490 1# $aReport 11 && +830 #0 $aReport ;$v11.", ["490 0# $aReport 11"]),
        ("+440 #4 $aJazz masters", ["490 0# $aJazz masters"]),
        ("+440 #0 $aGlasnik Zem. zav.", ["490 0# $aGlasnik Zem. zav."]),
        ("+700 1# $aKukuljević, Iv.,$eeditor.", ["700 1# $aKukuljević, Iv.$4edt"]),
        ("LDR/06=c && +700 1# $aBach, J.,$ecomp.", ["700 1# $aBach, J.,$ecomp."]),
        ("+776 0# $tArias$w4711", ["776 0# $tArias$w(DLC)4711"]),
        ("-003 && +776 0# $tArias$w4711", ["776 0# $tArias$w4711"]),
        ("245 10 $a\\u0098Der\\u009c Weg.", ["245 14 $aDer Weg."]),
        ("245 10 $a\\u0098L'\\u009camour.", ["245 12 $aL'amour."]),
        ("245 10 $a<<Das>> Portrait.", ["245 14 $aDas Portrait."]),
        ("100 1# $aKleist, H. \\u0098von\\u009c$4aut", ["100 1# $aKleist, H. von$4aut"]),
        ("+490 0# $a\\u0098Die\\u009c Reihe", ["490 0# $aDie Reihe"]),
        ("+500 ## $aâ\\u0080\\u0098a â\\u0080\\u009cb", ["500 ## $a‘a “b"]),
        (
            "264 #1 $aSplit :$bLogos,$c2014. && +264 #3 $aZagreb :$bNarod. nov.",
            ["260 ## $aSplit :$bLogos,$c2014.$e(Zagreb :$fNarod. nov.)"],
        ),
        (
            SERIAL + "+260 ## $aLondon :$bSage,$c1996- && +260 ## $aBath :$bPitman,$c1980-1986."
            " && +260 ## $aHull :$bKey,$c1987-1995.",
            [
                "260 ## $31980-1986$aBath :$bPitman,$c1980- .",
                "260 2# $31987-1995$aHull :$bKey",
                "260 3# $31996- $aLondon :$bSage",
            ],
        ),
        (
            SERIAL + "+260 ## $aBath :$bPitman,$c1980- . && +260 ## $aHull :$bKey,$c1987- .",
            ["260 ## $aBath :$bPitman,$c1980- .", "260 ## $aHull :$bKey,$c1987- ."],
        ),
    ],
)
def test_what_a_field_says_is_kept(edits, expected):
    assert adapted(edits, expected[0][:3]) == expected


def test_a_serial_is_entered_under_its_title():
    edits = SERIAL + "-100 && +110 2# $aZavod$4isb && +240 10 $aBilten (Zavod)"
    assert adapted(edits, "110", "240", "245", "710", "730") == [
        "245 00 $aArias /$cRobert Larsen.",
        "710 2# $aZavod$4isb",
        "730 0# $aBilten (Zavod)",
    ]


def test_a_microform_is_not_coded_as_print():
    assert adapted("245 10 $aArias$h[microform].", "007") == []


def words(text):
    text = re.sub(r"\$[a-z0-9]", " ", text).replace("{dollar}", " ")
    return set(re.findall(r"[^\W\d_]{2,}|\d+", unicodedata.normalize("NFC", text).casefold()))


@pytest.mark.parametrize(
    "name", ["marc21/uva-2000.mrc", "marc21/serials.xml", "alephseq/ghent-100.seq"]
)
def test_all_that_is_dropped_is_quoted_and_counted_by_tag(name):
    for original in records_in(corpus(name))[:300]:
        result = adapt(original)
        kept = words(format_record(result.record))
        quoted = words(" ".join(each.render("en") for each in result.changes))
        for field in original.fields:
            if lost := words(format_field(field)[6:]) - kept if field.subfields else set():
                assert lost <= quoted, format_field(field)
                assert field.tag in [place[:3] for place in result.removed]
