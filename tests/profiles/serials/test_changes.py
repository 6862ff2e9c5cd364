import pytest

from profiles import rules
from profiles.notation import parse_field
from profiles.serials import changes, retitling
from profiles.serials.changes import Publisher
from profiles.serials.frequency import Frequency
from profiles.serials.periods import Period
from profiles.text import UserError
from tests.profiles.wizard.support import example, fill, lines

GLASNIK, SUPPLEMENT, SERIES, BOOK = "000005290", "000256591", "000230041", "000667424"


def correct(changed):
    assert rules.validate(changed.record) == []
    return changed.record


def with_publishers(record, *years):
    for year in years:
        record = correct(changes.change_publisher(record, Publisher(["Split"], [f"N{year}"]), year))
    return record


def test_the_old_frequency_moves_to_321():
    old = example(GLASNIK)
    new = correct(changes.change_frequency(old, Frequency("q"), Period("1926", "2019, br. 2")))
    assert new.value("008/18-19") == "qr"
    assert set(lines(new)) - set(lines(old)) - set(lines(new, "008")) == {
        "310 ## $aTromjesečno",
        "321 ## $aGodišnje,$b1926-2019, br. 2",
    }


@pytest.mark.parametrize(
    ("frequency", "codes", "wording"),
    [
        (Frequency(" "), " x", "Neredovito"),
        (Frequency("u"), "uu", "Nepoznato"),
        (Frequency("f", "Dva do tri broja godišnje", "x"), "fx", "Dva do tri broja godišnje"),
        (Frequency(wording="Tjednik"), "wr", "Tjednik"),
        (Frequency(wording="Deset puta godišnje"), "zr", "Deset puta godišnje"),
    ],
)
def test_a_frequency_gives_its_codes(frequency, codes, wording):
    new = correct(changes.change_frequency(example(GLASNIK), frequency, Period("1926", "2019")))
    assert (new.value("008/18-19"), new.value("310$a")) == (codes, wording)


def test_a_fourth_former_frequency_gives_the_general_note():
    record, seen = example(GLASNIK), []
    for year, code in enumerate("qmweb", 2000):
        ended = Period(str(year), str(year))
        record = correct(changes.change_frequency(record, Frequency(code), ended))
        seen.append(lines(record, "321"))
    assert seen[2] == [
        "321 ## $aGodišnje,$b2000",
        "321 ## $aTromjesečno,$b2001",
        "321 ## $aMjesečno,$b2002",
    ]
    assert seen[3] == seen[4] == ["321 ## $aUčestalost izlaženja se često mijenja"]
    assert (record.value("008/18"), record.value("310$a")) == ("b", "Dvomjesečno")


def test_the_first_publisher_stays_and_the_current_one_becomes_intervening():
    old = example(SUPPLEMENT)
    assert lines(with_publishers(old, "2000", "2010", "[2010]"), "260") == [
        *lines(old, "260"),
        "260 2# $32000-2009$aSplit :$bN2000",
        "260 2# $32010-[2010]$aSplit :$bN2010",
        "260 3# $3[2010]- $aSplit :$bN[2010]",
    ]


def test_joint_publishers_and_a_stated_last_year():
    new = Publisher(["Split", "Zadar"], ["Logos", "Forum"])
    record = correct(changes.change_publisher(example(GLASNIK), new, "2010", "2010"))
    assert lines(record, "260")[1:] == [
        "260 2# $31958-2010$aZagreb :$bŠumarski fakultet Sveučilišta",
        "260 3# $32010- $aSplit ;$aZadar :$bLogos :$bForum",
    ]


def test_a_fifth_publisher_moves_the_middle_ones_to_a_note():
    old = example(SERIES)
    record = with_publishers(old, "2001", "2002", "2003", "2004", "2005")
    assert lines(record, "260", "500") == [
        *lines(old, "260"),
        "260 3# $32005- $aSplit :$bN2005",
        "500 ## $aNakladnici: od [1998] Šareni dućan (Koprivnica); "
        + "; ".join(f"od {year}. N{year} (Split)" for year in range(2001, 2006))
        + ".",
    ]


def test_a_publisher_of_a_ceased_serial_ends_with_it():
    ceased = changes.end_publication(example(GLASNIK), "2020").record
    assert with_publishers(ceased, "2010").select("260$3") == ["1958-2009", "2010-2020"]


def test_ceasing_closes_everything_that_was_open():
    record = retitling.add_later_title(example(GLASNIK), "Glasnik šumskih pokusa", "2001").record
    record = correct(changes.end_publication(record, "2020", "knj. 50(2020)", 50))
    assert record.value("008/06-14") == "d19262020"
    assert [record.select(each)[-1].strip() for each in ("260$c", "260$3", "246$f", "362$a")] == [
        "1926-2020.",
        "1958-2020",
        "2001-knj. 50(2020)",
        "[Br.] 1(1926)-[br.] 6(1938) ; knj.=vol. 7(1940)-knj. 50(2020)",
    ]
    assert lines(record, "300") == ["300 ## $a50 sv. ;$c24 cm."]


@pytest.mark.parametrize(
    ("before", "after"),
    [("$c28 cm.", "$a7 sv. ;$c28 cm."), ("$a   br. :$bilustr.", "$a7 br. :$bilustr.")],
)
def test_the_count_goes_before_the_unit(before, after):
    record = example(SUPPLEMENT).without(lambda field: field.tag == "300")
    record = record.add(parse_field(f"300 ## {before}"))
    assert lines(correct(changes.end_publication(record, "201u", count=7)), "300") == [
        f"300 ## {after}"
    ]


def test_a_ceased_series_gets_no_extent():
    assert correct(changes.end_publication(example(SERIES), "2020", "sv. 9", 9)).all("300") == []


@pytest.mark.parametrize(
    ("number", "stays_new", "status"), [(GLASNIK, True, "c"), (BOOK, False, "p"), (BOOK, True, "n")]
)
def test_a_prepublication_record_is_completed(number, stays_new, status):
    early = example(number).with_position("LDR/05", "n").with_position("LDR/17", "8")
    record = correct(changes.complete_prepublication(early, stays_new))
    assert record == example(number).with_position("LDR/05", status)


def test_a_minor_change_leaves_the_title_proper_and_closes_the_one_before():
    old = example(GLASNIK)
    record = correct(retitling.add_later_title(old, "Glasnik za šumski pokus", "1997, br. 10"))
    record = correct(retitling.add_later_title(record, "Glasnici za šumske pokuse", "2001", "2000"))
    record = correct(retitling.add_later_title(record, "Glasnik šumskih pokusa", ""))
    assert lines(record, "245", "246") == [
        *lines(old, "245", "246"),
        "246 1# $iGl. stv. nasl.:$aGlasnik za šumski pokus$f1997, br. 10-2000",
        "246 1# $iGl. stv. nasl.:$aGlasnici za šumske pokuse$f2001- .",
        "246 1# $iPojedini sveščići imaju gl. stv. nasl.:$aGlasnik šumskih pokusa",
    ]


def test_an_integrating_resource_takes_the_new_title():
    record = fill(
        "website",
        serial_title={"title": "The web archive", "subtitles": ["portal"]},
        serial_site_iteration={"source": "s naslovnice", "date": "4. 6. 2020."},
        serial_iteration_imprint={"places": ["Zagreb"], "publisher": "NSK", "date": "2004"},
        own_address={"address": "https://haw.nsk.hr"},
        summary={"text": "Arhiv"},
        serial_languages={"text": ["eng"]},
    )
    record = correct(retitling.replace_title(record, "Croatian web archive", "2010"))
    record = correct(retitling.replace_title(record, "The archive", "2015"))
    assert lines(record, "245", "247") == [
        "245 04 $aThe archive$h[Elektronička građa] :$bportal.",
        "247 10 $aWeb archive$f2004-2010",
        "247 10 $aCroatian web archive$f2010-2015",
    ]


@pytest.mark.parametrize(
    ("action", "arguments", "message"),
    [
        (changes.change_frequency, (Frequency("a"), Period()), "already “Godišnje”"),
        (changes.change_frequency, (Frequency("m"), Period("2001", "1999")), "1999 would follow"),
        (changes.change_publisher, (Publisher(["Split"], ["X"]), "1950"), "1950 would follow 1958"),
        (
            changes.change_publisher,
            (Publisher(["Zagreb"], ["Šumarski fakultet Sveučilišta"]), "2000"),
            "the present place and publisher",
        ),
        (changes.end_publication, ("20",), "“20” is not a year"),
        (changes.end_publication, ("1940",), "1940 would follow 1958"),
        (changes.complete_prepublication, (), "not a prepublication record"),
    ],
)
def test_what_cannot_be_is_refused(action, arguments, message):
    with pytest.raises(UserError, match=message):
        action(example(GLASNIK), *arguments)
