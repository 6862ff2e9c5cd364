"""Carriers, extents, numbers, performers and uniform titles as people type them."""

import pytest

from profiles.description.keys import read_key
from profiles.rules import validate
from tests.profiles.wizard.support import Entry, rows_of

SONATA = "Sonata za violinu i klavir br. 2 u A-duru, op. 100"
LP = "33 1/3 o/min"


def faults(entry, *tags):
    return [each.rule for each in validate(entry.record) if each.place.tag in tags]


def carried(*steps):
    entry = Entry("recording")
    for step in steps:
        chosen = {key: step[key] for key in step.keys() & {"carrier", "sound"}}
        typed = {key: step[key] for key in step.keys() - chosen.keys()}
        entry.type(recording_carrier=chosen, recording_extent=typed)
    return entry


@pytest.mark.parametrize(
    ("steps", "coded", "described"),
    [
        ([{"carrier": "shellac", "size": "30"}],
         "sd^dmse", "1 gramofonska ploča :$b78 o/min, mono ;$c30 cm."),
        ([{"carrier": "lp"}, {"carrier": "shellac", "size": "30"}],
         "sd^dmse", "1 gramofonska ploča :$b78 o/min, mono ;$c30 cm."),
        ([{"carrier": "lp", "details": "45 o/min, mono ; 25 cm"}],
         "sd^cmmd", "1 gramofonska ploča :$b45 o/min, mono ;$c25 cm."),
        ([{"carrier": "lp"}, {"details": "45 rpm mono", "size": "10\""}, {"carrier": "cd"}],
         "sz^fmng", "1 CD :$bmono ;$c12 cm."),
        ([{"extent": "1 gramofonska ploča"}],
         "sd^bsme", f"1 gramofonska ploča :$b{LP}, stereo ;$c30 cm."),
        ([{"extent": "2xLP, 33 rpm, mono, 12 in."}],
         "sd^bmme", f"2 gramofonske ploče :$b{LP}, mono ;$c30 cm."),
        ([{"extent": "1 LP 45"}], "sd^csmc", "1 gramofonska ploča :$b45 o/min ;$c18 cm."),
        ([{"carrier": "lp"}, {"extent": "2 cd-a 140 min."}],
         "sz^fsng", "2 CD-a (140 min) :$bstereo ;$c12 cm."),
        ([{"extent": "74:12"}], "sz^fsng", "1 CD (74:12) :$bstereo ;$c12 cm."),
        ([{"extent": "1 CD + 1 DVD"}], "sz^fsng", "1 CD :$bstereo ;$c12 cm +$e1 DVD."),
        ([{"extent": "1 kaseta"}], "ss^lsnj", "1 zvučna kaseta :$bstereo."),
        ([{"details": "ADD, mono"}, {"sound": "s"}], "sz^fsng", "1 CD :$bADD, stereo ;$c12 cm."),
    ],
)  # fmt: skip
def test_the_codes_and_the_description_agree(steps, coded, described):
    entry = carried(*steps)
    codes, words = entry.lines("007", "300")
    assert (codes[4:11], words[9:], faults(entry, "007", "300")) == (coded, described, [])


def test_the_description_follows_the_coded_data():
    entry = carried({"carrier": "lp"})
    sections = (each for step in entry.kind.steps for each in step.sections)
    key = next(each.key for each in sections if "007" in getattr(each, "tags", ()))
    entry.type(**{key: {"04": "m", "06": "d"}})
    assert entry.lines("300") == [f"300 ## $a1 gramofonska ploča :$b{LP}, mono ;$c25 cm."]


def test_a_choice_and_a_text_that_contradict_each_other_are_both_kept():
    entry = carried({"carrier": "cassette", "extent": "2 LP"})
    assert (entry.record.value("300$a"), faults(entry, "007")) == ("2 LP :", ["carrier-differs"])


def test_the_usual_carrier_is_assumed_until_chosen_or_borne_out():
    def assumed(entry):
        return sorted(each for each in entry.selectors("assumed") if each.startswith("007"))

    assert assumed(carried({"extent": "2"})) == assumed(carried({"extent": "70 min"}))
    assert assumed(carried({"extent": "2"})) == ["007/01", "007/04"]
    assert assumed(carried({"extent": "2 CD"})) == ["007/04"]
    assert assumed(carried({"carrier": "cd", "sound": "s"})) == []
    assert assumed(Entry("recording").type(issue_numbers={"number": "CD 567"})) == ["007/04"]
    assert "007/01" in Entry("recording").type(recording_imprint={"date": "1975"}).selectors()


def test_a_speed_that_nobody_gave_is_asked():
    assert carried({"extent": "1 gramofonska ploča"}).selectors() == ["300$b"]
    assert carried({"extent": "1 LP"}).selectors() == []


@pytest.mark.parametrize(
    ("typed", "described", "coded"),
    [
        ({"extent": "VIII, 13 str."}, "1 partitura (VIII, 13 str.)", "a"),
        ({"extent": "1 score (xii, 45 p.) ; 30,5 cm"}, "1 partitura (XII, 45 str.) ;$c31 cm.", "a"),
        ({"pages": "2 partiture (24 str.) ; 30 cm"}, "2 partiture (24 str.) ;$c30 cm.", "a"),
        ({"extent": "klavirski izvadak, 120 str."}, "1 klavirski izvadak (120 str.)", "c"),
        ({"extent": "partitura i 4 dionice"}, "1 partitura +$e4 dionice.", "a"),
        ({"extent": "5 dionice"}, "5 dionica.", "z"),
    ],
)
def test_a_scores_extent_is_read_from_any_box(typed, described, coded):
    entry = Entry("score").type(score_extent=typed)
    assert (entry.lines("300")[0][9:], entry.record.value("008/20")) == (described, coded)


def test_parts_without_a_score_get_their_unit():
    entry = Entry("score").type(score_format={"20": "z", "21": "e"}, score_extent={"extent": "4"})
    assert entry.lines("254", "300") == ["300 ## $a4 dionice."]
    entry = Entry("score").type(score_format={"21": "e"}, score_extent={"extent": "4"})
    assert entry.selectors() == ["008/20"]


def test_a_large_number_of_scores_is_taken_for_pages_and_asked():
    entry = Entry("score").type(score_extent={"extent": "48"})
    assert (entry.record.value("300$a"), entry.selectors()) == ("1 partitura (48 str.)", ["300$a"])


@pytest.mark.parametrize(
    ("typed", "subfields"),
    [
        (SONATA, "Sonate,$mviolina, klavir,$nbr. 2, op. 100,$rA-dur"),
        (
            "Piano Sonata in C-sharp minor, Op. 27 No. 2",
            "Sonate,$mklavir,$nop. 27, br. 2,$rcis-mol",
        ),
        ("5. simfonija u c-molu op.67", "Simfonije,$nbr. 5, op. 67,$rc-mol"),
        ("Violinkonzert D-Dur KV 218", "Koncerti,$mviolina, orkestar,$nKV 218,$rD-dur"),
        ("Mala noćna muzika, K. 525", "Mala noćna muzika,$nK. 525"),
        ("Balade Petrice Kerempuha. Stric Vujc", "Balade Petrice Kerempuha.$pStric Vujc"),
        ("Kartinki s vystavki [izbor]", "Kartinki s vystavki$k[izbor]"),
        ("Pjesme za djecu", "Pjesme za djecu"),
        ("Nokturno", "Nokturno"),
        ("plohe i boje.", "Plohe i boje"),
        ("Sonata 2 A-dur", "Sonate,$nbr. 2,$rA-dur"),
        ("Varijacije na Händelovu temu, op. 24", "Varijacije na Händelovu temu,$nop. 24"),
    ],
)
def test_a_uniform_title_is_typed_whole(typed, subfields):
    entry = Entry("score").type(
        music_names={"name": "Brahms, Johannes"}, work_title={"title": typed}
    )
    assert (entry.lines("240"), entry.selectors()) == ([f"240 10 $a{subfields}"], [])


@pytest.mark.parametrize(
    ("typed", "key"),
    [("c minor", "c-mol"), ("C dur", "C-dur"), ("Es-Dur", "Es-dur"), ("B major", "H-dur"),
     ("b-moll", "b-mol"), ("B flat major", "B-dur"), ("si bémol majeur", "B-dur"),
     ("F# minor", "fis-mol"), ("u A-duru", "A-dur"), ("A-MOL", "a-mol"), ("Re maggiore", "D-dur")],
)  # fmt: skip
def test_a_key_in_any_language(typed, key):
    assert read_key(typed) == read_key(key) == (key, True)


def test_a_uniform_title_waits_for_its_composer():
    entry = Entry("score").type(work_title={"title": SONATA})
    assert entry.lines("730") == ["730 0# $aSonate, violina, klavir, br. 2, op. 100, A-dur"]
    assert (faults(entry, "730"), entry.selectors()) == ([], ["730$a"])
    assert rows_of("score", entry.record, "work_title")[0]["key"] == "A-dur"
    entry.type(music_names={"name": "Brahms, Johannes"})
    assert entry.lines("240", "730") == [
        "240 10 $aSonate,$mviolina, klavir,$nbr. 2, op. 100,$rA-dur"
    ]
    assert (entry.record.value("008/18-19"), entry.selectors()) == ("sn", [])
    assert faults(entry.type(music_names={"roles": ["edt"]}), "240", "730") == []


@pytest.mark.parametrize(
    ("typed", "field", "is_asked"),
    [
        ("Jugoton LSY-61234", "02 $aLSY-61234$bJugoton", False),
        ("CD ORF 384 (Orfej)", "02 $aCD ORF 384$bOrfej", False),
        ("CD Dallas 618", "02 $aCD Dallas 618", False),
        ("Edition Peters Nr. 4567", "02 $a4567$bEdition Peters", False),
        ("Pl. no. 1234", "22 $a1234", False),
        ("Lira 123", "02 $a123$bLira", True),
        ("4006381333931", "02 $a4006381333931", True),
    ],
)
def test_a_publishers_number(typed, field, is_asked):
    entry = Entry("recording").type(issue_numbers={"number": typed})
    assert (entry.lines("028"), "028$a" in entry.selectors()) == ([f"028 {field}"], is_asked)


def test_ismns_are_found_and_other_numbers_refused():
    entry = Entry("score").type(ismn={"ismn": "ISMN 979-0-801350-18-3 (partitura), M-801350-24-4"})
    assert entry.record.select("024$a") == ["9790801350183", "M801350244"]
    for typed, word in (("978-953-500-199-7", "ISBN"), ("4006381333931", "barcode")):
        [problem] = Entry("score").type(ismn={"ismn": typed}).problems.values()
        assert word in problem.render("en")


def test_an_instrument_goes_to_the_note_and_follows_the_name():
    names = [{"name": "Pavica Gvozdic", "instrument": "Klavir"}, {"name": "Samo Hubad, dirigent"}]
    entry = Entry("recording").type(recording_names=names)
    entry.type(recording_names=[{"name": "Gvozdić, Pavica"}, {}, {"name": "Alda Noni (sopran)"}])
    assert entry.lines("100", "511") == [
        "511 0# $aPavica Gvozdić, klavir ; Samo Hubad, dirigent ; Alda Noni, sopran."
    ]
    rows = rows_of("recording", entry.record, "recording_names")
    assert [row["instrument"] for row in rows] == ["klavir", "", "sopran"]


def test_an_instrument_replaces_an_assumed_role():
    entry = Entry("recording").type(recording_names={"name": "Pavica Gvozdić"})
    entry.type(recording_names={"instrument": "klavir"})
    assert entry.lines("100", "700") == ["700 1# $aGvozdić, Pavica$4prf"]


def test_a_typed_note_follows_a_corrected_name():
    note = {"performers": ["violina: Josip Klima; Pavica Gvozdic (klavir)"]}
    entry = Entry("recording").type(recording_names={"name": "Gvozdic, Pavica", "roles": ["prf"]})
    assert "511$a" in entry.needed()
    entry.type(performers=note).type(recording_names={"name": "Gvozdić, Pavica"})
    assert entry.lines("511") == ["511 0# $aJosip Klima, violina ; Pavica Gvozdić, klavir."]
    assert "511$a" not in entry.needed()
