"""The record label and block 1--. Expected codes are worked out from the text of NSK's mapping."""

import pytest

from cataloging.unimarc import convert
from profiles.record import Record
from tests.unimarc.helpers import GENERAL, fields, left_out, shown, unimarc


def converted(*lines, label="nam  "):
    return convert(unimarc(GENERAL, *lines, label=label)).record


@pytest.mark.parametrize(
    ("label", "expected"),
    [
        ("01234nam  2200123   450 ", "00000nam a2200000 i 4500"),
        ("00000obc  22000001i 450 ", "00000ctc a22000001i 4500"),
        ("00000ila  22000002n 450 ", "00000nma a22000008  4500"),
        ("00000pms  22000003  450 ", "00000pos a22000007i 4500"),
        ("", "00000nam a2200000uu 4500"),
    ],
)
def test_leader(label, expected):
    assert convert(Record(label)).record.leader == expected


def test_hierarchical_level_is_kept_in_886():
    assert fields(label="nam2 ") == ["886 0# $2unimarc$b00000nam2 2200000   450 "]


def test_book():
    record = converted(
        "101 1# $ascr$aeng$bger$crus$dfre$eita$hlat$islv$jscc",
        "102 ## $aHR$bzg$aus",
        "105 ## $aanobatm 101ab",
        "106 ## $ad",
    )
    assert record.control("008") == "060707s2005    ci apb gdb6m  101 fbhrv d"
    assert shown(record, "007", "041", "044") == [
        "041 1# $ahrv$aeng$hger$hrus$bfre$fita$elat$gslv$jsrp",
        "044 ## $aci$bzg$axxu",
    ]


@pytest.mark.parametrize(
    ("dates", "expected"),
    [
        ("a19909999", "c19909999"),
        ("a199     ", "c199u9999"),
        ("b19901995", "d19901995"),
        ("b19??    ", "d19uuuuuu"),
        ("c1990    ", "u1990uuuu"),
        ("d1990----", "s1990    "),
        ("e19901850", "r19901850"),
        ("f19901995", "q19901995"),
        ("g19909999", "m19909999"),
        ("h19901989", "t19901989"),
        ("i19901989", "p19901989"),
        ("j19900412", "e19900412"),
        ("j199004  ", "e199004  "),
        ("u        ", "nuuuuuuuu"),
    ],
)
def test_dates(dates, expected):
    assert convert(unimarc(f"100 ## $a20060707{dates}")).record.value("008/06-14") == expected


@pytest.mark.parametrize(
    ("start", "selector", "sources", "expected"),
    [
        (17, "008/22", "abcdekmu", "jabcdeg "),
        (20, "008/28", "abcdefghuyz", "fsllcizou z"),
        (21, "008/38", "01", " o"),
    ],
)
def test_general_codes(start, selector, sources, expected):
    lines = (f"100 ## $a{'20060707d2005'.ljust(start)}{code}" for code in sources)
    assert "".join(convert(unimarc(line)).record.value(selector) for line in lines) == expected


def test_impossible_date_of_entry_gives_way_to_the_last_transaction():
    lines = ("005 20160930124451.0", "100 ## $a19199711d1993")
    assert convert(unimarc(*lines)).record.value("008/00-05") == "160930"
    assert left_out(*lines) == [("100$a/00-07", "19199711")]


def test_serial():
    general = "100 ## $a20060707a19909999k  a0hrv 50      ca"
    record = convert(unimarc(general, "106 ## $ae", "110 ## $acaahhak1", label="nas  ")).record
    assert record.select("007") == ["ta"]
    assert record.value("008/18-34") == "dr ne yybof1   c0"


@pytest.mark.parametrize(
    ("codes", "level", "kind", "carrier"),
    [("afa        cd", "s", "p", "co"), ("gpy        co", "i", "w", "cr"), ("e", "i", "l", "")],
)
def test_kind_and_carrier_of_a_continuing_resource(codes, level, kind, carrier):
    record = converted(f"110 ## $a{codes}", label="nas  ")
    found = (record.leader[7], record.value("008/21"), record.value("007/00-01"))
    assert found == (level, kind, carrier)


def test_electronic_serial_has_its_serial_codes_in_006():
    record = converted("110 ## $aafa        co", "135 ## $avrcna008apabp", label="nls  ")
    assert record.value("008/26") == "m"
    assert record.value("006/00-04") == "smr p"
    assert record.select("007") == ["cr cna008apabp"]


def test_graphic():
    record = converted("116 ## $aiiydxx    bh    ad", label="nkm  ")
    assert record.select("007") == ["kj ho "]
    assert shown(record, "886") == ["886 2# $2unimarc$a116$biiydxx    bh    ad"]


def test_map():
    record = converted(
        "120 ## $abyaad  bmaa  ",
        "121 ## $aaa aab  a",
        "122 2# $ad1900$ad1950",
        "123 4# $aa$b50000$de0150000",
        "124 ## $bd$ba",
        label="nem  ",
    )
    assert record.select("007") == ["aj canzn"]
    assert record.value("008/18-25") == "ad  bo a"
    assert shown(record, "034", "045") == ["034 1# $aa$b50000$dE0150000", "045 2# $bd1900$bd1950"]


def test_sound_recording():
    record = converted(
        "125 ## $axx$bar",
        "126 ## $aagbxhxxde    cd$bbex",
        "127 ## $a003100",
        "128 ## $asn$aco$bka01$cva",
        label="njm  ",
    )
    assert record.select("007") == ["sd fsngnnmmned"]
    assert record.value("008/18-31") == "snnng de    pk"
    assert shown(record, "047", "048", "886") == [
        "047 ## $asn$aco",
        "048 ## $bva$aka01",
        "886 2# $2unimarc$a127$b003100",
    ]


def test_form_that_047_cannot_hold_stays_in_008():
    record = converted("125 ## $aaa", "128 ## $auu ", label="ncm  ")
    assert (record.value("008/18-21"), record.all("047")) == ("uuad", [])


def test_each_microform_gets_a_007():
    record = converted("130 ## $aebmb02uazca", "130 ## $ahdfu   vuvb")
    assert record.select("007") == ["he bmb02-bzca", "hz mfu---mumi"]


def test_videorecording():
    record = converted("115 ## $ac095bahmxbx    cb", label="ngm  ")
    assert record.select("007") == ["vf cbahr|"]
    assert (record.value("008/18-20"), record.value("008/33-34")) == ("095", "vl")


def test_antiquarian():
    codes = "bch jo  afcaaff  eba"
    record = converted(f"140 ## $a{codes}", "141 ## $ab  a0ab $5NSK")
    assert [record.value(f"008/{each}") for each in ("18-21", "24-27", "33-34")] == [
        "pcbj",
        "bd  ",
        "fa",
    ]
    assert record.select("886$b") == [codes, "##$ab  a0ab $5NSK"]


@pytest.mark.parametrize(
    ("label", "lines", "form"),
    [
        ("nam  ", ["106 ## $ar"], " "),
        ("nam  ", ["106 ## $ar", "135 ## $adr"], " "),
        ("nam  ", ["106 ## $as", "135 ## $adr"], "o"),
        ("nam  ", ["106 ## $as", "135 ## $ado"], "q"),
        ("nls  ", ["106 ## $ar", "135 ## $adr"], "o"),
    ],
)
def test_form_of_item(label, lines, form):
    assert convert(unimarc(*lines, label=label)).record.value("008/23") == form
