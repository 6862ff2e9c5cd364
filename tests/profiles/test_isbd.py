from profiles.isbd import Description, describe, run_together
from profiles.notation import parse_record
from profiles.record import Record
from tests.profiles.wizard.support import example


def test_a_book():
    description = describe(example("000667424"))
    assert (description.heading, description.uniform_title) == ("Kerouac, Jack", "[On the road]")
    assert description.paragraph == (
        "Na cesti / Jack Kerouac ; [prijevod Lada Furlan Zaborac]. – Koprivnica : Šareni dućan, "
        "2008. (Veliki Bukovec : KID). – 301 str. ; 24 cm. – (Biblioteka Hey Joe ; knj. 24)"
    )
    assert (
        run_together(description.notes) == "Prijevod djela: On the road. – Autorova slika na omotu."
    )
    assert description.identifiers == ("ISBN 9789536683802 : HRK 129,00",)
    assert description.tracings == ("I. Furlan Zaborac, Lada",)


def test_a_serial():
    description = describe(example("000005290"))
    assert description.areas[1] == "[Br.] 1(1926)-[br.] 6(1938) ; knj.=vol. 7(1940)- ."
    assert description.notes[:3] == (
        "Godišnje",
        "1958-: Zagreb : Šumarski fakultet Sveučilišta",
        "Usporedni naslov: Annales pro experimentis foresticis, br. 1(1926)-knj. 29(1993)",
    )
    assert description.notes[-1].endswith(
        ": Glasnik za šumske pokuse. Posebno izd. – ISSN 0352-6895"
    )
    assert description.identifiers == ("ISSN 0352-3861 = Glasnik za šumske pokuse",)


def test_a_recording():
    description = describe(example("001016869"))
    assert description.identifiers == ("Croatia Records : 2CD 6084654",)
    assert description.tracings[:3] == (
        "1. Sonate",
        "I. Gvozdić, Pavica",
        "II. Mozart, Wolfgang Amadeus: Sonata u D-duru, K. 576",
    )
    assert description.shelfmarks == ("MZ NSB-H-CD-11587",)


def test_missing_marks_are_supplied_and_private_notes_left_out():
    description = describe(
        parse_record("""
            245 00 $6880-01$aMore$bpjesme
            490 0# $aNiz$x1332-0297
            541 0# $aTajni darovatelj
            650 #7 $aŠkole$zIstra$2nskps
        """)
    )
    assert description.paragraph == "More : pjesme. – (Niz, ISSN 1332-0297)"
    assert (description.notes, description.subjects) == ((), ("Škole – Istra",))


def test_an_empty_record_has_an_empty_description():
    assert describe(Record("")) == Description("", "", (), (), (), (), (), (), ())


def test_a_volume_is_a_part_of_its_set_and_not_the_reverse():
    assert describe(example("000628451")).notes == ("Dio višedijelne građe: Oliver 1. – [Sv. 4]",)
    collection = parse_record("774 0# $tPisma")
    assert describe(collection).notes == ("Sastavni dio: Pisma",)
