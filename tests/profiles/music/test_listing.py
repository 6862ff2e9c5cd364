"""Track lists as they are pasted into a recording's wizard."""

import pytest

from profiles.notation import parse_field
from profiles.wizard import FORM, KEPT
from tests.profiles.wizard.support import Entry, new, section_of

BACH = "100 1# $aBach, Johann Sebastian$4cmp"
RUNJIC = "100 1# $aRunjić, Zdenko$4cmp"
SINGER = "100 1# $aDragojević, Oliver$4prf"


def pasted(text, *fields, **answers):
    record = new("recording").add(*map(parse_field, fields))
    return Entry("recording", record).type(music_contents={"lines": text.split("|"), **answers})


def entries(entry):
    """Each analytic entry as `surname: title > part`."""
    return [
        f"{each.get('a').partition(',')[0]}: "
        + " > ".join(text.rstrip(".") for text in each.values("tp"))
        for each in entry.record.all("700")
        if each.has("t")
    ]


def questions(entry):
    return [each.message.render("en") for each in entry.assumed if each.certainty == "doubtful"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Antonio Vivaldi: Koncert u E-duru|I. Allegro 3:20|II. Largo 2:30|Ukupno trajanje: 54:12",
         "Vivaldi: Koncert u E-duru > Allegro|Vivaldi: Koncert u E-duru > Largo"),
        ("Koncert|I. Allegro|II. Largo|III. Allegro",
         "Bach: Koncert > I. Allegro|Bach: Koncert > Largo|Bach: Koncert > III. Allegro"),
        ("Suita br. 1|Prelude|Gigue|Suita br. 2|Sarabande",
         "Bach: Suita br. 1 > Prelude|Bach: Suita br. 1 > Gigue|Bach: Suita br. 2 > Sarabande"),
        ("Modest Musorgski: Slike s izložbe|  Promenada|  Gnom|Maurice Ravel: Bolero",
         "Musorgski: Slike s izložbe > Promenada|Musorgski: Slike s izložbe > Gnom|Ravel: Bolero"),
        ("Partita No. 2, BWV 826: I. Sinfonia|Partita No. 2, BWV 826: II. Allemande",
         "Bach: Partita No. 2, BWV 826 > Sinfonia|Bach: Partita No. 2, BWV 826 > Allemande"),
        ("Edvard Grieg|Peer Gynt, op. 46|1 Jutro 4:00|2 Aseina smrt 4:30",
         "Grieg: Peer Gynt, op. 46 > Jutro|Grieg: Peer Gynt, op. 46 > Aseina smrt"),
        ("CD 1|J. S. BACH (1685-1750)|1. Air 5:40|Boris Papandopulo|2. Osam studija 12.00|TT 17:40",
         "Bach: Air|Papandopulo: Osam studija"),
        ("Johannes Brahms: Četiri klavirska komada, op. 119. Intermezzo u h-molu",
         "Brahms: Četiri klavirska komada, op. 119 > Intermezzo u h-molu"),
        ("Don Giovanni: Uvertira", "Bach: Don Giovanni > Uvertira"),
        ("Wolfgang Amadeus Mozart – Mala noćna muzika 14.52", "Mozart: Mala noćna muzika"),
        ("Ave Maria (Franz Schubert) 3'20\"", "Schubert: Ave Maria"),
        ("John Lennon/Paul McCartney: Yesterday", "Lennon: Yesterday|McCartney: Yesterday"),
        ("zdenko runjić: galeb|arsen dedić: ines", "Runjić: Galeb|Dedić: Ines"),
        ("Arioso / Ivan Zajc|Ave Maria / Franz Schubert|Ivan Zajc – Marija, op. 1",
         "Zajc: Arioso|Schubert: Ave Maria|Zajc: Marija, op. 1"),
        ("A1\tGaleb\t3:45|Written-By – Zdenko Runjić*|A2\tInes|Written-By – Arsen Dedić",
         "Runjić: Galeb|Dedić: Ines"),
        ("1|Galeb|Zdenko Runjić|3:45|2|Nocturno|Zdenko Runjić|4:00|2 songs, 8 min",
         "Runjić: Galeb|Runjić: Nocturno"),
        ("Side One|1. Air|Bonus tracks|2. Arioso (bonus track)|B strana:|Bonus: Koral",
         "Bach: Air|Bach: Arioso|Bach: Koral"),
        ("1. Air 2. Arioso 3. Koral", "Bach: Air|Bach: Arioso|Bach: Koral"),
        ("Air 3:5|Koral 3,45|Ukupno vrijeme trajanja: 6:50", "Bach: Air|Bach: Koral"),
        ("Giacomo Puccini|Tosca - Vissi d'arte", "Puccini: Tosca > Vissi d'arte"),
        ("Sadrži: Air ; Koral.", "Bach: Air|Bach: Koral"),
        ("Galeb|Eleanor Rigby|Adagio|Time 6:53|I tako dalje",
         "Bach: Galeb|Bach: Eleanor Rigby|Bach: Adagio|Bach: Time|Bach: I tako dalje"),
    ],
)  # fmt: skip
def test_a_plain_list_is_read_without_a_question(text, expected):
    entry = pasted(text, BACH)
    assert (entries(entry), questions(entry)) == (expected.split("|"), [])


@pytest.mark.parametrize(
    ("text", "main", "named"),
    [
        ("Antonio Vivaldi: Gloria|Arioso", BACH, "Arioso"),
        ("Arioso|Bolero / Maurice Ravel", BACH, "Arioso"),
        ("Galeb|Nocturno", SINGER, "Galeb"),
        ("Oliver Dragojević – Galeb", SINGER, "Oliver Dragojević – Galeb"),
        ("Mišo Kovač – Ostala si uvijek ista", RUNJIC, "Mišo Kovač – Ostala"),
        ("Parni valjak – Jesen u meni|Parni valjak – Zastave", RUNJIC, "“Parni valjak” was taken"),
        ("Lennon/McCartney: Yesterday", BACH, "Lennon/McCartney: Yesterday"),
        ("1. Sonata u h-molu 14:52|2. Adagio 3:00", BACH, "2. Adagio 3:00"),
        ("Galeb|    Nocturno|    Skalinada", RUNJIC, "Nocturno"),
        ("1. GALEB I JA|2. NOCTURNO", RUNJIC, "1. GALEB I JA"),
        ("Misa u h-molu|Kyrie|Et in terra pax", BACH, "Et in terra pax"),
        ("Koncert|Allegro|Zagrebački solisti", BACH, "Zagrebački solisti"),
        ("1. Air|2. Koral|Snimljeno u Zagrebu 1998.", BACH, "Snimljeno u Zagrebu"),
        ("Galeb feat. Arsen Dedić", RUNJIC, "Arsen Dedić"),
        ("Sonata|Vladimir Krpan, klavir", BACH, "Vladimir Krpan, klavir"),
    ],
)
def test_what_is_uncertain_is_asked_by_its_line(text, main, named):
    assert any(named in each for each in questions(pasted(text, main)))


def test_a_list_does_not_fall_unasked_to_one_of_several_composers():
    [asked] = questions(pasted("Galeb|Ines", RUNJIC, "700 1# $aDedić, Arsen$4cmp"))
    assert "several composers" in asked
    assert questions(pasted("Galeb|Ines", SINGER, composer="Zdenko Runjić")) == []


def test_a_question_lapses_when_its_entry_is_corrected():
    entry = pasted("Galeb", SINGER).type(music_contents={"name": "Zdenko Runjić", "roles": ["cmp"]})
    assert (entries(entry), questions(entry)) == (["Runjić: Galeb"], [])


def test_lyricists_and_arrangers_get_one_entry_each():
    text = (
        "1. Galeb (Z. Runjić – Tomislav Zuppa – S. Kalogjera) 3:45"
        "|2. Skalinada (Zdenko Runjić - Zdenko Runjić - S. Kalogjera) 3:10"
    )
    entry = pasted(text, SINGER, "700 1# $aKalogjera, Stipica$4cnd")
    assert entry.lines("700") == [
        "700 1# $aKalogjera, Stipica$4cnd$4arr",
        "700 1# $aZuppa, Tomislav$4lyr",
        "700 12 $aRunjić, Zdenko$4cmp$tGaleb",
        "700 12 $aRunjić, Zdenko$4cmp$4lyr$tSkalinada",
    ]
    assert questions(entry) == []


def test_the_composer_of_all_may_be_two_people_or_a_group():
    both = pasted("Galeb", composer="Zdenko Runjić i Arsen Dedić")
    assert (entries(both), questions(both)) == (["Runjić: Galeb", "Dedić: Galeb"], [])
    group = pasted("Kolo", composer="Zagrebački kvartet")
    assert group.lines("700", "710") == ["710 22 $aZagrebački kvartet$4cmp$tKolo"]
    assert "If it is a group" in questions(pasted("Zastave", composer="Modri Oblak"))[0]


def test_a_son_is_not_taken_for_his_father():
    entry = pasted("Johann Strauss ml.: Šišmiš", "100 1# $aStrauss, Johann,$cst.$4cmp")
    assert entry.lines("700") == ["700 12 $aStrauss, Johann,$cml.$4cmp$tŠišmiš"]


def test_a_note_names_a_work_once():
    text = "Antonio Vivaldi: Koncert|I. Allegro 3:20|II. Largo 2:30|Ukupno 5:50"
    assert pasted(text, record_as="timed_note").lines("505") == [
        "505 8# $aSadrži: Koncert. Allegro (3:20) – Largo (2:30) / Antonio Vivaldi."
    ]


def test_the_reading_is_shown_at_the_list():
    [pieces] = pasted("Antonio Vivaldi: Koncert|I. Allegro|II. Largo").readings.values()
    assert [texts[:3] for _, texts in pieces[1:]] == [
        ["Koncert", "Allegro", "Vivaldi, Antonio"],
        ["Koncert", "Largo", "Vivaldi, Antonio"],
    ]


def test_a_list_can_be_kept_as_typed():
    entry = pasted("Franz Schubert: Život 3:20", BACH, **{KEPT: ["lines"]})
    assert entries(entry) == ["Bach: Franz Schubert: Život 3:20"]


def test_one_row_is_read_as_a_line_is():
    row = {FORM: "person", "work": "Koncert: I. Allegro 3:20", "name": "ANTONIO VIVALDI"}
    assert entries(Entry("recording").type(music_contents=row)) == ["Vivaldi: Koncert > Allegro"]
    row = {FORM: "person", "work": "Help", "name": "John Lennon i Paul McCartney"}
    assert entries(Entry("recording").type(music_contents=row)) == [
        "Lennon: Help",
        "McCartney: Help",
    ]


def test_entries_follow_a_corrected_composer():
    entry = Entry("recording").type(recording_names={"name": "Zdenko Runjic"})
    entry.type(music_contents={"lines": ["Galeb"]}).type(recording_names={"name": "Runjić, Zdenko"})
    assert entries(entry) == ["Runjić: Galeb"]


def test_the_table_has_three_columns():
    section, record = section_of("recording", "music_contents")[1], new("recording")
    asked = section.questions(record, section.blank(record, "person"))
    assert section.is_table
    assert [each.key for each in asked if not each.rare] == ["work", "parts", "name"]
