import pytest

from profiles.music.practice import practice
from profiles.rules import validate
from tests.profiles.wizard.support import fill, lines, new, rows_of


def carried(record=None, kind="recording", extent=None, **answers):
    return fill(kind, record, recording_carrier=answers, recording_extent=extent or {})


@pytest.mark.parametrize(
    ("carrier", "coded", "described"),
    [
        ("cd", "sz^fsng||mmn|d", "$a2 CD-a :$bstereo ;$c12 cm."),
        ("lp", "sd^bsmennmpl|u", "$a2 gramofonske ploče :$b33 1/3 o/min, stereo ;$c30 cm."),
        ("single", "sd^csmcnnmpl|u", "$a2 gramofonske ploče :$b45 o/min, stereo ;$c18 cm."),
        ("shellac", "sd^dmsdnnmsl|u", "$a2 gramofonske ploče :$b78 o/min, mono ;$c25 cm."),
        ("cassette", "ss^lsnjlcmnn|u", "$a2 zvučne kasete :$bstereo."),
        ("reel", "st^usnumuunn|u", "$a2 zvučne vrpce :$bstereo."),
        ("online", "sr^nsnnnnnnned", "$a2 online jedinice građe :$bstereo."),
    ],
)
def test_the_carrier_fills_007_and_suggests_300(carrier, coded, described):
    record = carried(carrier=carrier, extent={"extent": "2"})
    assert lines(record, "007", "300") == [f"007 {coded}", f"300 ## {described}"]
    assert [each for each in validate(record) if each.place.tag in ("007", "300")] == []
    upper = carried(kind="recording_set", carrier=carrier)
    assert lines(upper, "007", "300") == [f"300 ## {described}"]
    assert rows_of("recording_set", upper, "recording_carrier")[0]["carrier"] == carrier
    assert carried(record, carrier="cd", sound="s") == carried(extent={"extent": "2"})


@pytest.mark.parametrize(
    "text",
    ["1 zvučna kaseta", "4 zvučne kasete", "5 zvučnih kaseta", "11 zvučnih kaseta",
     "14 zvučnih kaseta", "21 zvučna kaseta", "22 zvučne kasete", "112 zvučnih kaseta"],
)  # fmt: skip
def test_the_unit_agrees_with_its_number(text):
    assert practice().carriers["cassette"].unit.counted(int(text.split()[0])) == text


def test_the_sound_changes_its_position_and_word_only():
    record = carried(new("recording").with_control("007", "sd fsngnnmmned"), sound="m")
    assert lines(record, "007", "300") == ["007 sd^fmngnnmmned", "300 ## $a1 CD :$bmono ;$c12 cm."]
    assert lines(carried(sound=""), "007", "300") == [
        "007 sz^f|ng||mmn|d",
        "300 ## $a1 CD ;$c12 cm.",
    ]


def test_what_was_typed_outlasts_a_change_of_carrier():
    typed = {"extent": "3 (140 min)", "size": "25", "accompanying": "1 knjižica"}
    assert lines(carried(carried(extent=typed), carrier="lp"), "300") == [
        "300 ## $a3 gramofonske ploče (140 min) :$b33 1/3 o/min, stereo ;$c25 cm +$e1 knjižica."
    ]
    assert carried(extent={"extent": "1 SACD"}, carrier="lp").value("300$a") == "1 SACD :"


def test_an_online_recording_is_coded_as_one():
    address = {"address": "https://example.org/1"}
    record = fill("recording", carried(carrier="online"), music_address=address)
    assert (record.value("008/23"), *lines(record, "856")) == (
        "o",
        "856 40 $uhttps://example.org/1",
    )
    assert lines(fill("recording", music_address=address), "856")[0].startswith("856 41")
