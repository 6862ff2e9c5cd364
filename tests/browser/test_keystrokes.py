"""The wizard against typing the finished record, key by key. docs/keystrokes.md has the method."""

import re
from typing import NamedTuple

import pytest

from cataloging.records import content
from cataloging.records.models import Record
from profiles import rules
from profiles.notation import format_record
from tests.browser.wizard import Wizard
from tests.support import ROOT

MOST_OF_MARC = 0.6
MOST_FOR_A_PLAIN_BOOK = 0.45
SYSTEM_MADE = ("001", "003", "005", "035", "998")
# On a Croatian keyboard these take Shift or AltGr, as capitals do.
WITH_MODIFIER = '!"#$%&/()=?*;:_>[]{}@|\\^'
OPEN, SUBMIT, CONFIRM = "<Alt+n>", "<Alt+p>", "<Enter>"


class Case(NamedTuple):
    """`pick` chooses the kind, and each of `steps` ends with the key that leaves it."""

    name: str
    pick: str
    steps: list[str]
    record: str


TRACKS = ["Vjeruj u ljubav", "Vagabundo", "Ostavljam te samu", "Ključ života", "Danijela"]
TRACKS += ["Nocturno", "Sat klavira", "Balada o ćaćinom satu", "Mors amoris", "Galeb i ja"]
CASES = [
    Case(
        "Plain book",
        "<Enter>",
        [
            "9531912114<Tab><Tab>Domović, Vlatka<Tab><Tab>Školsko ozračje i učinkovitost škole"
            "<Tab><Tab><Tab><Tab><Tab>Jastrebarsko<Tab>Slap<Tab>2003<Tab><Tab><Tab>"
            "154<Tab>21<Tab>gra<Tab><PageDown>",
            "<Tab><Tab>Bibliografija: str. 139-154<PageDown>",
            "37.014",
        ],
        """
        LDR nam^a22^i^4500
        007 ta
        008 s2003^^^^ci^d^^^^^b^^^^000^0^hrv^^
        020 ## $a9531912114
        040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$eppiak
        042 ## $acroatica
        044 ## $aci$chr
        080 1# $a37.014$22011
        100 1# $aDomović, Vlatka$4aut
        245 10 $aŠkolsko ozračje i učinkovitost škole /$cVlatka Domović.
        260 ## $aJastrebarsko :$bSlap,$c2003.
        300 ## $a154 str. :$bgraf. prikazi ;$c21 cm.
        504 ## $aBibliografija: str. 139-154.
        """,
    ),
    Case(
        "Translated novel",
        "<Enter>",
        [
            "9789536683802<Tab>HRK 129,00<Tab>Kerouac, Jack<Control+Enter>Furlan Zaborac, Lada"
            "<Tab>prev<Tab>Na cesti<Tab><Tab><Tab><Tab><Tab>Koprivnica<Tab>Šareni dućan<Tab>2008"
            "<Tab>Veliki Bukovec<Tab>KID<Tab>301<Tab>24<Tab><Tab>Biblioteka Hey Joe<Tab>knj. 24"
            "<Tab><Tab>eng<PageDown>",
            "On the road<Tab>rom<Tab>Autorova slika na omotu<PageDown>",
            "821.111(73)-31=163.42",
        ],
        """
        LDR nam^a22^i^4500
        007 ta
        008 s2008^^^^ci^^^^^^^^^^^^000^f^hrv^^
        020 ## $a9789536683802$cHRK 129,00
        040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$eppiak
        041 1# $ahrv$heng
        042 ## $acroatica
        044 ## $aci$chr
        080 1# $a821.111(73)-31=163.42$22011
        100 1# $aKerouac, Jack$4aut
        240 10 $aOn the road
        245 10 $aNa cesti /$cJack Kerouac ; prijevod Lada Furlan Zaborac.
        260 ## $aKoprivnica :$bŠareni dućan,$c2008.$e(Veliki Bukovec :$fKID)
        300 ## $a301 str. ;$c24 cm.
        490 0# $aBiblioteka Hey Joe ;$vknj. 24
        500 ## $aPrijevod djela: On the road.
        500 ## $aAutorova slika na omotu.
        700 1# $aFurlan Zaborac, Lada$4trl
        """,
    ),
    Case(
        "Serial",
        "čas<Enter>",
        [
            "13301896<Tab>Socius<Tab>list studenata socijalnog rada<Tab><Tab>"
            "glavna urednica Martina Horbec<Tab>God. 1, br. 1<Tab>2003<Tab>Zagreb<Tab>"
            "Studijski centar socijalnog rada<Tab><Tab>polug<Tab><Tab>30<Alt+4>",
            "364",
        ],
        """
        LDR nas^a22^i^4500
        007 ta
        008 c20039999ci^fr^p|^^^^^^0^^^b0hrv^^
        022 ## $a1330-1896
        040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$eppiak
        042 ## $acroatica
        080 1# $a364$22011
        222 #0 $aSocius
        245 00 $aSocius :$blist studenata socijalnog rada /$c[glavna urednica Martina Horbec].
        260 ## $aZagreb :$bStudijski centar socijalnog rada,$c2003- .
        300 ## $asv. ;$c30 cm.
        310 ## $aPolugodišnje
        362 0# $aGod. 1, br. 1(2003)- .
        """,
    ),
    Case(
        "CD",
        "glazbena zv<Enter>",
        [
            "<Tab><Tab>CD 5553212<Tab>Pejačević, Dora<Tab>sklad<Control+Enter>Gvozdić, Pavica<Tab>"
            "izvođ<Tab><Tab>Klavirske sonate<Tab><Tab>Dora Pejačević<Shift+Enter>"
            "Pavica Gvozdić, klavir<Tab><Tab>Zagreb<Tab>Croatia Records<Tab>2018<Alt+3>",
            "sonate<Tab><Tab><Tab>klavir<Tab><PageDown>",
            "780.616.432",
        ],
        """
        LDR njm^a22^i^4500
        007 sz^fsng||mmn|d
        008 s2018^^^^ci^snnn|^^^^^^^^^^n^hrv^^
        028 02 $aCD 5553212$bCroatia Records
        040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$eppiak
        042 ## $acroatica
        048 ## $aka
        080 1# $a(086.76)780.616.432$22011
        100 1# $aPejačević, Dora$4cmp
        245 10 $aKlavirske sonate /$cDora Pejačević ; Pavica Gvozdić, klavir.
        260 ## $aZagreb :$bCroatia Records,$c2018.
        300 ## $a1 CD :$bstereo ;$c12 cm.
        700 1# $aGvozdić, Pavica$4prf
        """,
    ),
    Case(
        "CD with ten tracks",
        "glazbena zv<Enter>",
        [
            "<Tab><Tab>CD 5676867<Tab>Runjić, Zdenko<Control+Enter>Dragojević, Oliver<Tab>prf"
            "<Tab><Tab>Vjeruj u ljubav<Tab><Tab><Tab><Tab>Zagreb<Tab>Croatia Records<Tab>2006"
            "<PageDown>",
            "<Shift+Enter>".join(TRACKS) + "<PageDown>",
            "pp<Tab><PageDown>",
            "<Control+Enter>78.036",
        ],
        """
        LDR njm^a22^i^4500
        007 sz^fsng||mmn|d
        008 s2006^^^^ci^ppnn|^^^^^^^^^^n^hrv^^
        028 02 $aCD 5676867$bCroatia Records
        040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$eppiak
        042 ## $acroatica
        080 1# $a(086.76)$22011
        080 1# $a78.036$22011
        100 1# $aRunjić, Zdenko$4cmp
        245 10 $aVjeruj u ljubav /$cZdenko Runjić.
        260 ## $aZagreb :$bCroatia Records,$c2006.
        300 ## $a1 CD :$bstereo ;$c12 cm.
        700 1# $aDragojević, Oliver$4prf
        """
        + "\n".join(f"700 12 $aRunjić, Zdenko$4cmp$t{title}" for title in TRACKS),
    ),
]


def presses(script):
    """The keys pressed without and with their modifiers. `<Alt+n>` is one key, or two."""
    chords = re.findall("<(.+?)>", script)
    text = re.sub("<.+?>", "", script)
    keys = len(chords) + len(text)
    held = sum(each.isupper() or each in WITH_MODIFIER for each in text)
    return keys, keys + held + sum(chord.count("+") for chord in chords)


def lines_to_type(record):
    """Without the system's fields, the leader's lengths and the date of entry."""
    leader, fixed = record.leader, record.control("008")
    record = record.without(lambda field: field.tag in SYSTEM_MADE).with_control("008", fixed[6:])
    return format_record(record._replace(leader=leader[5:12] + leader[17:])).split("\n")


def enter(page, case):
    page.keyboard.press(OPEN.strip("<>"))
    page.wait_for_url("**/edit/new")
    page.keyboard.type(case.pick.removesuffix("<Enter>"))
    page.keyboard.press("Enter")
    wizard = Wizard(page)
    for step in case.steps:
        wizard.keys(step).wait()
    assert page.locator("#editor-findings .dot-doubtful").count() == 0
    return wizard.submit()


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_the_wizard_takes_at_most_three_fifths_of_the_keystrokes(open_page, cataloguer, case):
    assumed = enter(open_page(cataloguer, "/"), case)

    record = content.load(Record.objects.get())
    lines = lines_to_type(record)
    assert lines == [line.strip() for line in case.record.strip().split("\n")]
    assert rules.validate(record) == []

    in_wizard = presses("".join([OPEN, case.pick, *case.steps, SUBMIT, CONFIRM if assumed else ""]))
    as_marc = presses("<Enter>".join(lines))
    pairs = list(zip(in_wizard, as_marc, strict=True))
    most = MOST_FOR_A_PLAIN_BOOK if case is CASES[0] else MOST_OF_MARC
    assert max(ours / marc for ours, marc in pairs) <= most
    figures = " | ".join(f"{ours} | {marc} | {ours / marc:.0%}" for ours, marc in pairs)
    assert f"| {case.name} | {figures} |" in (ROOT / "docs/keystrokes.md").read_text("utf-8")
