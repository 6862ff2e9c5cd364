"""What one answer implies for the rest of the record is coded, listed or asked."""

import pytest

from profiles.description.cyrillic import transliterated
from tests.profiles.wizard.support import Entry

IMPRINT = {"places": ["Zagreb"], "publisher": "Alfa", "date": "2019"}
TRANSLATED = [{"name": "Elena Ferrante"}, {"name": "prevela Ana Badurina"}]


def entered(title="Povijest hrvatskih otoka", notes=(), kind="book", **sections):
    usual = {"imprint": IMPRINT, "printed_extent": {"extent": "200", "size": "21"}}
    rows = [{"text": each} for each in notes]
    return Entry(kind).type(**usual | sections, title={"title": title}, notes=rows)


def listed(entry):
    return [each.selector for each in entry.assumed if each.is_open]


@pytest.mark.parametrize("is_new", [True, False])
@pytest.mark.parametrize(
    ("typed", "statement", "assumed"),
    [
        ("Elena Ferrante ; prevela Ana Badurina", "Elena Ferrante ; prevela Ana Badurina.", []),
        ("Elena Ferrante ; prevela A. Badurina", "Elena Ferrante ; prevela A. Badurina.", []),
        (
            "Elena Ferrante ; prevela = translated by Ana Badurina",
            "Elena Ferrante ; prevela = translated by Ana Badurina.",
            [],
        ),
        (
            "napisala Elena Ferrante",
            "napisala Elena Ferrante ; prijevod Ana Badurina.",
            ["prijevod Ana Badurina"],
        ),
    ],
)
def test_a_suggested_line_beside_typed_ones_goes_or_stays_listed(is_new, typed, statement, assumed):
    first = {"names": TRANSLATED, "title": {"title": "Prijateljica"}}
    title = {"title": "Prijateljica", "responsibility": [typed, "prijevod Ana Badurina"]}
    entry = Entry("book") if is_new else Entry("book").type(**first)
    entry.type(names=TRANSLATED if is_new else [], title=title)
    assert entry.record.value("245$c") == statement
    assert [each.value for each in entry.assumed if each.selector == "245$c"] == assumed


def test_a_suggested_line_goes_when_its_person_is_given_from_elsewhere():
    translator = "prijevod Ana Badurina"
    title = {"title": "More", "responsibility": ["Elena Ferrante", translator]}
    entry = Entry("book").type(names=TRANSLATED, title=title | {"supplied": [translator]})
    assert entry.record.value("245$c") == "Elena Ferrante ; [prijevod Ana Badurina]."


def test_an_author_who_is_named_again_for_another_share_stays():
    lines = ["Ivo Perić", "ilustrirao Ivo Perić"]
    entry = Entry("book").type(
        names={"name": "Ivo Perić"}, title={"title": "More", "responsibility": lines}
    )
    assert entry.record.value("245$c") == "Ivo Perić ; ilustrirao Ivo Perić."


@pytest.mark.parametrize(
    ("name", "title", "place", "statement"),
    [
        ("urednica Mirna Horvat", "Voda za sve", "Osijek", "urednica Mirna Horvat."),
        ("urednik Nikola Horvat", "Voda za sve", "Osijek", "urednik Nikola Horvat."),
        ("Erich Trunz (Hrsg.)", "Die Welt der Oper", "München", "herausgegeben von Erich Trunz."),
    ],
)
def test_the_suggestion_fits_the_person_and_the_language(name, title, place, statement):
    entry = entered(title, names={"name": name}, imprint=IMPRINT | {"places": [place]})
    assert entry.record.value("245$c") == statement


def test_people_with_the_usual_role_share_one_line():
    names = [{"name": each} for each in ("Horvat, Ivo", "Perić, Ana", "Marić, Josip")]
    entry = entered(names=names)
    [line] = [each for each in entry.assumed if each.is_open and each.selector == "X00$4"]
    assert "Marić, Josip" in line.message.render("en")
    assert listed(entry.type(names={"roles": ["edt"]})).count("X00$4") == 1


def test_a_film_is_entered_under_its_title():
    names = [{"name": "režija Krešo Golik"}, {"name": "glazba Živan Cvitković"}]
    entry = Entry("video").type(names=names, title={"title": "Tko pjeva zlo ne misli"})
    assert entry.lines("100", "245") == [
        "245 00 $aTko pjeva zlo ne misli$h[Videosnimka] /"
        "$crežija Krešo Golik ; glazba Živan Cvitković."
    ]


@pytest.mark.parametrize("kind", ["book+proceedings", "book+official"])
def test_proceedings_and_official_publications_are_evidently_no_literature(kind):
    assert "008/33" not in listed(entered(kind=kind))


@pytest.mark.parametrize(
    ("note", "field", "is_listed"),
    [
        ("Sažeci na engleskom i njemačkom jeziku", "041 0# $ahrv$beng$bger", False),
        ("Sažetak na engl. jeziku: The Italian question", "041 0# $ahrv$beng", False),
        ("Sažetak ; Summary ; Riassunto", "041 0# $ahrv$beng$bita", True),
        ("Sažeci na više jezika", None, True),
        ("Sažetak na hrv. jeziku", None, False),
        ("Usporedo hrv. tekst i engl. prijevod", "041 1# $ahrv$aeng$hhrv", False),
        ("Tekst na hrv., tal. i njem. jeziku", "041 0# $ahrv$aita$ager", False),
        ("Prijevod s engleskog", "041 1# $ahrv$heng", False),
        ("Tekst na lat. i ćir.", None, False),
    ],
)
def test_a_note_gives_its_languages(note, field, is_listed):
    entry = entered(notes=[note])
    assert entry.lines("041") == [field] * bool(field)
    assert entry.record.value("008/35-37") == "hrv"
    assert ("041$b" in listed(entry)) == is_listed


def test_the_languages_follow_a_corrected_note_and_a_chosen_language():
    entry = entered(notes=["Sažetak na engl. jeziku"]).type(notes={"text": "Sažetak na hrv."})
    assert entry.lines("041") == []
    assert entry.type(languages={"text": ["eng"]}).lines("041") == ["041 0# $aeng$bhrv"]


@pytest.mark.parametrize("note", ["Prijevod djela: The road", "Naslov izvornika: The road"])
def test_the_note_on_the_original_gives_the_uniform_title(note):
    entry = entered(notes=[note], names={"name": "McCarthy, Cormac"})
    entry.type(languages={"original": ["eng"]})
    assert entry.lines("240", "500") == ["240 14 $aThe road", f"500 ## $a{note}."]
    assert entry.type(notes={"text": "Prijevod djela: The way"}).record.value("240$a") == "The way"
    assert len(entry.lines("500")) == 1


def test_an_award_has_its_own_note():
    assert entered(notes=["Nagrada Kiklop 2008."]).lines("586") == ["586 ## $aNagrada Kiklop 2008."]


@pytest.mark.parametrize(
    ("title", "note", "selector", "code"),
    [
        ("Moj put : autobiografija", "", "008/34", "a"),
        ("Marko Marulić : život i djelo", "", "008/34", "b"),
        ("Matematika : udžbenik za 5. razred osnovne škole", "", "008/22", "b"),
        ("More", "Za djecu od 3 godine", "008/22", "j"),
        ("More", "Krupni tisak", "008/23", "d"),
        ("More", "Tekst na brajici", "007/01", "c"),
        ("More", "Ćirilica", "008/38", "o"),
    ],
)
def test_words_overturn_a_default_and_it_is_listed(title, note, selector, code):
    entry = entered(title, [note] * bool(note))
    assert entry.record.value(selector) == code
    assert selector in entry.selectors("assumed")


def test_other_materials_follow_their_words_too():
    film = Entry("video").type(
        title={"title": "Baltazar : animirani film"}, video_notes={"text": "Titlovi na engleskom"}
    )
    assert (film.record.value("008/34"), film.lines("041")) == ("a", ["041 0# $ahrv$jeng"])
    game = Entry("computer_file").type(title={"title": "Sraz : računalna igra"})
    assert game.record.value("008/26") == "g"


@pytest.mark.parametrize(
    ("answers", "selector"),
    [
        ({"imprint": IMPRINT | {"publisher": "Ministarstvo zdravlja"}}, "008/28"),
        ({"imprint": IMPRINT | {"places": ["Zagreb", "Split"], "publisher": "A; B"}}, "260$a"),
        ({"title": "Croatia and the war", "imprint": IMPRINT | {"places": ["London"]}}, "042$a"),
        ({"title": "Tko pjeva zlo ne misli (1970)"}, "245$a"),
        ({"title": "Zvono (meki uvez)"}, "245$a"),
        ({"notes": ["Doktorska disertacija, Sveučilište u Zadru"]}, "500$a"),
        ({"notes": ["Pretisak izd. iz 1933."]}, "500$a"),
        ({"notes": ["Sadrži ilustracije u boji"]}, "500$a"),
        ({"printed_extent": {"extent": "3 sv."}}, "LDR/19"),
        ({"title": "Povijest Zagreba. Knj. 2, Gradec"}, "LDR/19"),
        ({"printed_extent": {"extent": "210 str. + CD"}}, "300$e"),
        ({"printed_extent": {"size": "14 x 21 cm"}}, "300$c"),
        ({"printed_extent": {"size": "8°"}}, "300$c"),
        ({"online_access": {"address": "https://example.org/sadrzaj.pdf"}}, "856$u"),
        ({"kind": "book+old"}, "752$d"),
    ],
)
def test_what_speaks_against_a_default_is_not_passed_over(answers, selector):
    assert selector in listed(entered(**answers))


def test_a_tidy_book_is_asked_nothing():
    entry = entered("Povratak u stari grad : roman", ["Autorova slika na omotu"])
    assert listed(entry) == []


def test_an_online_thesis_as_its_title_page_has_it():
    entry = Entry("thesis+online").type(
        thesis_note={
            "degree": "DIPLOMSKI RAD br. 2231",
            "institution": "SVEUČILIŠTE U ZAGREBU FAKULTET ELEKTROTEHNIKE I RAČUNARSTVA",
        },
        own_address={"address": "urn:nbn:hr:168:123456"},
    )
    assert entry.lines("024", "502", "856") == [
        "024 7# $aurn:nbn:hr:168:123456$2urn:nbn:hr",
        "502 ## $aDiplomski rad--Sveučilište u Zagrebu, Fakultet elektrotehnike i računarstva.",
        "856 40 $uhttps://urn.nsk.hr/urn:nbn:hr:168:123456",
    ]


def test_an_ebook_as_a_shop_has_it():
    entry = Entry("ebook").type(
        title={"title": "Priče iz davnine [e-knjiga]"},
        ebook_extent={"extent": "PDF, 142 str."},
        own_address={"address": "example.org/price?id=3&utm_source=fb"},
    )
    assert entry.lines("245", "300", "856") == [
        "245 00 $aPriče iz davnine$h[Elektronička građa].",
        "300 ## $a1 online jedinica građe (PDF, 142 str.)",
        "856 40 $uhttps://example.org/price?id=3",
    ]
    assert "300$a" not in entry.selectors()


def test_an_old_book_has_its_place_and_its_format():
    entry = entered(
        kind="book+old",
        imprint=IMPRINT | {"places": ["U Mleczi"], "date": "1759"},
        printed_extent={"extent": "Broj stranica: 312", "size": "8°"},
    )
    assert entry.record.value("008/15-17") == "it "
    assert entry.lines("300") == ["300 ## $a312 str. ;$c8°."]
    assert not {"300$a", "300$c"} & set(entry.selectors())


def test_a_russian_book_is_known_by_all_its_letters():
    entry = entered(
        "Преступление и наказание",
        edition={"edition": "5. издание"},
        imprint=IMPRINT | {"places": ["М."], "publisher": "Эксмо"},
        printed_extent={"extent": "592 с.", "size": "20 цм"},
    )
    assert [entry.record.value(each) for each in ("008/15-17", "008/35-37")] == ["ru ", "rus"]
    assert transliterated(entry.record).value("250$a") == "5. izd."
    assert entry.record.value("300$c") == "20 cm."
    assert entry.selectors() == []


def test_a_croatian_publisher_in_mostar_and_a_form_subdivision():
    entry = entered(
        "Živjeti",
        imprint=IMPRINT | {"places": ["Mostar"], "publisher": "Matica hrvatska"},
        subjects={"term": "Kineska književnost -- Romani"},
    )
    assert [entry.record.value(x) for x in ("008/35-37", "042$a", "650$v")] == [
        "hrv",
        "croatica",
        "Romani",
    ]


def test_a_folded_maps_size_gets_its_spaces():
    entry = Entry("map").type(map_extent={"size": "68x98 cm, presavijena na 23x12cm"})
    assert entry.record.value("300$c") == "68 x 98 cm, presavijena na 23 x 12 cm."
