"""Music as a hurried cataloguer types it: read right, or asked about."""

import pytest

from profiles.wizard import FORM
from tests.profiles.music.test_listing import RUNJIC, entries, pasted, questions
from tests.profiles.wizard.support import Entry

HITS = (
    "CD 1|01. Oliver Dragojević - Cesarica (4:12)|02. Parni valjak - Jesen u meni (4:30)"
    "|CD 2|01. Tihi glasovi feat. Arsen Dedić - Noć (3:20)"
)


def test_a_compilation_is_entered_under_its_performers():
    entry = pasted(HITS)
    assert entry.lines("700", "710") == [
        "700 1# $aDedić, Arsen$4prf",
        "700 12 $aDragojević, Oliver$4prf$tCesarica",
        "710 22 $aParni valjak$4prf$tJesen u meni",
        "710 22 $aTihi glasovi$4prf$tNoć",
    ]
    assert questions(entry) == []


def test_a_group_in_small_letters_gets_its_capital():
    assert pasted("azra - balkan|magazin - ginem").record.select("710$a") == ["Azra", "Magazin"]


def test_pages_among_the_details_are_asked_about():
    entry = Entry("recording").type(recording_extent={"details": "stereo, 16 str. knjižica"})
    assert entry.selectors() == ["300$b"]


def test_the_performers_may_close_the_lines():
    entry = pasted("Cesarica - Oliver Dragojević|Ginem - Magazin")
    assert (entry.record.select("710$at"), questions(entry)) == (["Magazin", "Ginem"], [])


def test_a_popular_recording_names_performers():
    entry = pasted("Mišo Kovač - Ostala si|Arsen Dedić - Ines", "655 #4 $aPopularna glazba")
    assert (entry.record.select("700$4"), questions(entry)) == (["prf", "prf"], [])


def test_groups_that_compose_are_bodies_and_keep_their_titles():
    entry = pasted(HITS, layout="composer_first")
    assert entry.lines("710")[1] == "710 22 $aTihi glasovi$4cmp$tNoć"


def test_a_remark_after_a_dash_does_not_make_a_title_a_performer():
    entry = pasted("Galeb - live|Oliver - uživo", RUNJIC)
    assert [each[:5] for each in entry.record.select("700$t")] == ["Galeb", "Olive"]


def test_the_same_doubt_about_several_lines_is_one_question():
    [asked] = questions(pasted("Bolero / Maurice Ravel|Galeb|Skalinada|Nocturno", RUNJIC))
    assert all(each in asked for each in ("Galeb", "Skalinada", "Nocturno"))


def test_a_credit_to_the_main_entry_casts_no_doubt_on_other_lines():
    entry = pasted("Galeb|Skalinada (Z. Runjić - Arsen Dedić)|Nocturno", RUNJIC)
    assert questions(entry) == []


def test_a_bare_title_under_a_composer_heads_the_numbered_lines():
    entry = pasted("Maurice Ravel|Antar|[1] Ondine 7:20|[2] Scarbo 9:22|Recorded: Vienna, 1974")
    assert entries(entry) == ["Ravel: Antar > Ondine", "Ravel: Antar > Scarbo"]


@pytest.mark.parametrize(
    ("text", "described"),
    [
        ("1 CD mp3, 5 sati i 20 minuta", "1 CD mp3 (5 h 20 min) :$bstereo ;$c12 cm."),
        ("1 CD (5 sati i 20 minuta)", "1 CD (5 h 20 min) :$bstereo ;$c12 cm."),
        ("2 CD-a, 2 sata", "2 CD-a (2 h) :$bstereo ;$c12 cm."),
        ("1 CD, 1,5 h", "1 CD (1 h 30 min) :$bstereo ;$c12 cm."),
        ("1 CD + booklet 16 str", "1 CD :$bstereo ;$c12 cm +$etekst. prilog (16 str.)"),
        ("1 CD s knjižicom", "1 CD :$bstereo ;$c12 cm +$etekst. prilog."),
    ],
)
def test_a_recordings_extent_in_everyday_words(text, described):
    entry = Entry("recording").type(recording_extent={"extent": text})
    assert (entry.lines("300"), entry.selectors()) == ([f"300 ## $a{described}"], [])


@pytest.mark.parametrize("text", ["1 CD, digipak", "1 CD, 1998", "2 CD 1 DVD", "1 kaseta C60"])
def test_what_is_left_over_stays_in_the_extent_and_is_asked_about(text):
    entry = Entry("recording").type(recording_extent={"extent": text})
    assert (entry.record.value("300$a").rstrip(" :"), entry.selectors()) == (text, ["300$a"])


@pytest.mark.parametrize(
    ("section", "answers"),
    [
        ("score_extent", {"extent": "1 partitura (24 str.) bez korica"}),
        ("work_title", {"title": "Beethoven: Simfonija br. 5"}),
        ("work_title", {"title": "Porin, klavirski izvadak"}),
        ("work_title", {"title": "Koncert za gajde i orkestar"}),
        ("music_names", {"name": "W. A. MOZART"}),
        ("music_names", {"name": "Ivan pl. Zajc"}),
    ],
)
def test_a_score_is_asked_about(section, answers):
    entry = Entry("score").type(music_names={"name": "Zajc, Ivan"})
    assert len(entry.type(**{section: answers}).selectors()) == 1


def test_forms_and_instruments_are_found_by_everyday_words():
    others = [{FORM: "performer", "instrument": each} for each in ("dvije viole", "cello", "zbor")]
    entry = Entry("score").type(
        composition_forms={"forms": ["zabavna", "kvartet"]},
        scoring=[{"instrument": "2 violine"}, *others],
    )
    assert entry.lines("047", "048") == ["047 ## $app$azz", "048 ## $asa02$asb02$asc$acn"]


def test_two_counts_that_differ_are_refused():
    assert Entry("score").type(scoring={"instrument": "2 violine", "count": "3"}).problems


def test_an_orchestra_performs():
    row = {FORM: "body", "name": "Berliner Philharmoniker", "roles": ["orkestar"]}
    entry = Entry("recording").type(recording_names=row)
    assert (entry.record.select("710$4"), entry.problems) == (["prf"], {})


def test_the_parts_of_a_quartet_are_instrumental():
    entry = Entry("score").type(
        music_names={"name": "Zajc, Ivan"},
        score_extent={"extent": "4 dionice"},
        work_title={"title": "Gudački kvartet br. 2"},
    )
    assert (entry.record.value("008/21"), entry.selectors()) == ("e", [])


def test_the_later_of_two_years_of_rights_dates_the_issue():
    entry = Entry("recording").type(recording_imprint={"date": "℗ 1975, © 1995"})
    assert entry.record.value("008/06-14") == "t19951975"


def test_choosing_the_usual_sound_of_a_set_confirms_it():
    assert "300$b" in Entry("recording_set").selectors("assumed")
    entry = Entry("recording_set").type(recording_carrier={"sound": "s"})
    assert "300$b" not in entry.selectors("assumed")


def test_a_manuscript_that_loses_croatica_lists_that():
    entry = Entry("music_manuscript").type(
        music_names={"name": "Zajc, Ivan"}, score_languages={"text": ["ita"]}
    )
    assert entry.needed().count("042$a") == 1
