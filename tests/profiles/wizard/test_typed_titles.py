import re

import pytest

from profiles.description.cleaning import clean
from profiles.wizard import FORM, KEPT
from tests.profiles.wizard.support import Entry, book, records_in
from tests.support import corpus

KEROUAC = {"name": "Kerouac, Jack"}
TRANSLATOR = {"name": "Ban, Ana", "roles": ["trl"]}


def doubts(entry, tag="245"):
    return [
        each
        for each in entry.assumed
        if each.certainty == "doubtful" and each.value and each.selector[:3] == tag
    ]


def subfields(entry, tag="245"):
    return " | ".join(line[7:] for line in entry.lines(tag))


@pytest.mark.parametrize(("kind", "section"), [("book", "title"), ("score", "music_title")])
@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Naslov : podnaslov", "$aNaslov :$bpodnaslov."),
        ("Kiklop: Roman.", "$aKiklop :$broman."),
        ("More : Hrvatske pjesme", "$aMore :$bhrvatske pjesme."),
        ("Zagreb : Hrvatska u malom", "$aZagreb :$bHrvatska u malom."),
        ("Murat: L'ultimo re", "$aMurat :$bl'ultimo re."),
        ("Der Krieg: Politische Studien", "$aDer Krieg :$bpolitische Studien."),
        ("Faust : Tragödie", "$aFaust :$bTragödie."),
        ("Rat i mir=War and peace", "$aRat i mir =$bWar and peace."),
        ("More : pjesme = poems", "$aMore :$bpjesme = poems."),
        ("More. / Ana Ban; Preveo Ivo Car.", "$aMore /$cAna Ban ; preveo Ivo Car."),
        ("More / Ana Ban, preveo Ivo Car", "$aMore /$cAna Ban ; preveo Ivo Car."),
        ("More / Ana Ban et al.", "$aMore /$cAna Ban ... [et al.]."),
        ("More / [Ana Ban; uredio Ivo Car]", "$aMore /$c[Ana Ban ; uredio Ivo Car]."),
        ("More [microform] : pjesme", "$aMore$h[Mikrooblik] :$bpjesme."),
        ("Povijest. Knj. 2, Srednji vijek", "$aPovijest.$nKnj. 2,$pSrednji vijek."),
        ("Povijest, 2. dio: Antika : ogledi", "$aPovijest.$n2. dio,$pAntika :$bogledi."),
        ("Judita ; Suzana / Marko Marulić", "$aJudita ;$bSuzana /$cMarko Marulić."),
        ("Judita / Marulić. Planine / Zoranić", "$aJudita /$cMarulić. Planine / Zoranić."),
        ("245 10 $aMore /$cAna Ban.", "$aMore /$cAna Ban."),
        ("„Na ces\u00adti“.", "$aNa cesti."),
        ("judita", "$aJudita."),
        ("Pjesme i dr. / Ana Ban", "$aPjesme i dr. /$cAna Ban."),
    ],
)
def test_a_pasted_statement_is_taken_apart(kind, section, typed, expected):
    entry = Entry(kind).type(**{section: {"title": typed}})
    assert (subfields(entry), doubts(entry)) == (expected, [])


@pytest.mark.parametrize(
    "typed",
    [
        "Ivan 3:16",
        "TCP/IP",
        "E=mc2",
        "E = mc2 i druge priče",
        "Zagreb 1 : 25 000",
        "Hrvatska 1941. - 1945.",
        "Izvješće 1999 / 2000",
        "Sonata br. 2, op. 35",
        "Dr. Jekyll i g. Hyde",
        "I tako dalje...",
        "[Filatelija]",
        "iPhone za početnike",
        "NATO",
    ],
)
def test_a_titles_own_signs_stay(typed):
    entry = Entry("book").type(title={"title": typed})
    assert (subfields(entry).rstrip("."), doubts(entry)) == (f"$a{typed}".rstrip("."), [])


@pytest.mark.parametrize(
    ("typed", "option"),
    [
        ("Na cesti - roman", "Na cesti : roman"),
        ("Na cesti. Roman", "Na cesti : Roman"),
        ("Na cesti (roman)", "Na cesti : roman"),
        ("Naslov:podnaslov", "Naslov : podnaslov"),
        ("NA CESTI : ROMAN / JACK KEROUAC", "Na cesti : roman / Jack Kerouac"),
        ("The Old Man and the Sea", "The old man and the sea"),
        ("Na cesti, 2. izd.", "Na cesti"),
        ("Andrić, Ivo: Prokleta avlija", "Prokleta avlija / Ivo Andrić"),
        ("More / Ana Ban. - Zagreb : Alfa, 2008.", "More / Ana Ban"),
    ],
)
def test_what_reads_two_ways_is_asked_and_the_option_is_not(typed, option):
    [doubt] = doubts(Entry("book").type(title={"title": typed}))
    assert doubt.options[0] == option
    assert not doubts(Entry("book").type(title={"title": option}))


def test_later_areas_are_not_lost():
    entry = Entry("book").type(title={"title": "More / Ana Ban. - Zagreb : Alfa, 2008."})
    assert entry.record.value("245$c") == "Ana Ban. - Zagreb : Alfa, 2008."


def test_a_real_colon_can_be_kept():
    entry = Entry("book").type(title={"title": "2001: odiseja", KEPT: ["title"]})
    assert subfields(entry) == "$a2001: odiseja."


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"subtitles": ["Roman / Ana Ban"]}, "$aMore :$broman /$cAna Ban."),
        ({"subtitles": ["= The sea"]}, "$aMore =$bThe sea."),
        ({"responsibility": ["More / Ana Ban."]}, "$aMore /$cAna Ban."),
        ({"responsibility": ["Ana Ban;Ivo Car"]}, "$aMore /$cAna Ban ; Ivo Car."),
        ({"part_numbers": ["knj.2: Otoci"]}, "$aMore.$nKnj. 2,$pOtoci."),
    ],
)
def test_the_other_boxes_are_read_too(answers, expected):
    assert subfields(Entry("book").type(title={"title": "More", **answers})) == expected


def test_a_parallel_title_gets_its_entry_without_the_article():
    entry = Entry("book").type(title={"title": "Rat i mir = La guerre et la paix"})
    assert entry.lines("246") == ["246 31 $aGuerre et la paix"]


@pytest.mark.parametrize(
    ("section", "typed", "tag", "expected"),
    [
        ("variant_titles", "The sea : poems.", "246", "$aSea :$bpoems"),
        ("variant_titles", "„A sada“", "246", "$aA sada"),
        ("variant_titles", "La Scala", "246", "$aLa Scala"),
        ("contained_titles", "Die Welt.", "740", "$aWelt"),
        ("original_title", "Prijevod djela: The road.", "730", "$aThe road"),
    ],
)
def test_further_titles_lose_stray_marks(section, typed, tag, expected):
    assert subfields(Entry("book").type(**{section: {"title": typed}}), tag) == expected


def test_the_suggestion_is_assumed_and_follows_the_names():
    entry = Entry("book").type(names=KEROUAC, title={"title": "More"}).type(names=[{}, TRANSLATOR])
    assert entry.record.value("245$c") == "Jack Kerouac ; prijevod Ana Ban."
    assert entry.selectors("assumed").count("245$c") == 1
    entry.type(title={"title": "More / J. Kerouac"})
    assert entry.record.value("245$c") == "J. Kerouac."
    assert "245$c" not in entry.selectors("assumed")


def test_a_confirmed_statement_no_longer_follows():
    entry = Entry("book").type(names=KEROUAC, title={"title": "More"})
    keys = [each.key for each in entry.assumed if each.is_open]
    entry.assumed = entry.kind.steps[0].answer(entry.record, {}, entry.assumed, keys).assumed
    assert entry.type(names=[{}, TRANSLATOR]).record.value("245$c") == "Jack Kerouac."


def test_a_typed_statement_does_not_follow_even_if_it_is_the_suggested_one():
    entry = Entry("book").type(names=KEROUAC, title={"title": "More / Jack Kerouac"})
    assert entry.type(names=[{}, TRANSLATOR]).record.value("245$c") == "Jack Kerouac."
    assert "245$c" not in entry.selectors("assumed")


def test_another_authors_work_keeps_the_first_author():
    entry = Entry("book").type(names={"name": "Marulić, Marko"}, title={"title": "Judita"})
    work = {FORM: "other_author", "title": "Planine", "responsibility": ["Petar Zoranić"]}
    entry.type(names=[{}, {"name": "Zoranić, Petar"}], title=[{}, work])
    assert subfields(entry) == "$aJudita /$cMarko Marulić. Planine / Petar Zoranić."


@pytest.mark.parametrize(
    ("typed", "option"),
    [("prevela Ana Ban", "Jack Kerouac ; prevela Ana Ban"), ("Kerouac, Jack", "Jack Kerouac")],
)
def test_a_statement_that_misses_the_author_is_asked_about(typed, option):
    entry = Entry("book").type(names=KEROUAC, title={"title": "More", "responsibility": [typed]})
    assert [each.options for each in doubts(entry)] == [(option,)]


def test_a_german_subtitle_gets_its_capital_back():
    entry = Entry("book").type(title={"title": "Effi Briest : Roman"}, languages={"text": ["ger"]})
    assert ("Roman",) in [each.options for each in doubts(entry)]


def test_a_note_of_translation_needs_an_original_language():
    entry = Entry("book").type(original_title={"title": "Biblija"})
    assert "041$h" in entry.needed()
    assert "500$a" in entry.selectors("assumed")
    assert "500$a" not in entry.type(languages={"original": ["heb"]}).selectors("assumed")


def test_real_statements_come_out_as_their_cataloguers_coded_them():
    fields = [
        field
        for record in records_in(corpus("marc21/uva-2000.mrc"))
        if record.leader[18] == "a" and (field := record.first("245"))
        if re.fullmatch("ab?c", "".join(code for code, _ in field.subfields))
        and all(value.endswith((" :", " /", " =")) for _, value in field.subfields[:-1])
    ][:300]
    right = 0
    for field in fields:
        values = [clean(value) for _, value in field.subfields]
        entry = Entry("book", book()).type(title={"title": " ".join(values).replace(" : ", ": ")})
        written = [value.rstrip(".") for _, value in entry.record.first("245").subfields]
        right += written == [each.rstrip(".") for each in values] and not doubts(entry)
    assert right >= 0.92 * len(fields) > 0
