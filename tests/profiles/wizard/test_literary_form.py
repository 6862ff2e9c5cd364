import pytest

from profiles.wizard.literary_form import evidence
from tests.profiles.wizard.support import Entry, book


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        (["245 00 $aKiklop :$broman."], "f evident"),
        (["245 00 $aMore :$bpovijesni roman u tri dijela /$cAna Ban."], "f evident"),
        (["245 00 $aMore :$bpjesme i priče."], "m evident"),
        (["245 00 $aVisits :$ba collection of short stories."], "j evident"),
        (["245 00 $aSabrane pjesme."], "p evident"),
        (["245 00 $aMore :$beseji o romanu."], "e assumed"),
        (["655 #7 $aDrame$2nskzs"], "d evident"),
        (["080 1# $a821.111(73)-31=163.42"], "f evident"),
        (["080 1# $a821.163.42-93-32"], "j evident"),
        (["080 1# $a821.163.42-3", "245 00 $aMore :$broman."], "f evident"),
        (["080 1# $a821.163.42-1", "245 00 $aMore :$broman."], "p doubtful"),
        (["080 1# $a821.163.42.09-31"], "0 evident"),
        (["080 1# $a94(497.5)", "245 00 $aMore :$beseji."], "0 evident"),
        (["080 1# $a94(497.5)", "245 00 $aMore :$broman."], "0 doubtful"),
        (["504 ## $aBibliografija: str. 5."], "0 assumed"),
        (["504 ## $aBibliografija: str. 5.", "245 00 $aMore :$bpriručnik."], "0 evident"),
        (["502 ## $aDoktorski rad."], "0 evident"),
        (["245 00 $aAntologija hrvatskoga pjesništva.", "504 ## $aBibliografija."], "p assumed"),
        (["245 00 $aMore :$brazvoj hrvatske poezije."], None),
        (["245 00 $aEmpire :$bRoman history."], None),
        (["245 00 $aMore :$brazgovori o poezije."], None),
        (["245 00 $aPad :$bhrvatski roman u 19. stoljeću."], None),
        (["080 1# $a087.5"], None),
    ],
)
def test_the_description_shows_the_literary_form(fields, expected):
    guess = evidence(book(*fields))
    assert (guess and f"{guess.value} {guess.certainty}") == expected


@pytest.mark.parametrize(
    ("subtitle", "codes", "listed"),
    [
        ("zbornik radova sa znanstvenog skupa", "10", []),
        ("proceedings of the 3rd international conference", "10", []),
        ("zbornik u čast Ane Ban", "01", []),
        ("zbornik radova", "00", ["008/29"]),
        ("pjesme u čast moru", "00", ["008/30"]),
        ("teorija skupova", "00", []),
    ],
)
def test_the_title_gives_or_asks_conference_and_festschrift(subtitle, codes, listed):
    entry = Entry("book").type(title={"title": "More", "subtitles": [subtitle]})
    assert entry.record.value("008/29-30") == codes
    assert [each for each in entry.selectors("assumed") if each in ("008/29", "008/30")] == listed
    assert entry.type(title={"subtitles": []}).record.value("008/29-30") == "00"


@pytest.mark.parametrize(("kind", "codes"), [("book", "b   "), ("thesis", "bm  ")])
def test_a_bibliography_is_coded_beside_other_codes_and_goes_with_its_note(kind, codes):
    entry = Entry(kind).type(notes={"text": "Bibliografija: str. 201-210"})
    assert entry.record.value("008/24-27") == codes
    assert entry.type(notes={"text": ""}).record.value("008/24-27") == codes[1:] + " "
