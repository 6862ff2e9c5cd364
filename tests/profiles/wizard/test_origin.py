"""The country and the language follow the description until a person chooses."""

import pytest

from profiles.description.cyrillic import transliterated
from profiles.wizard import FORM
from tests.profiles.wizard.support import Entry, book

COUNTRY, LANGUAGE = "008/15-17", "008/35-37"


def entered(title, *places, **sections):
    return Entry("book").type(title={"title": title}, imprint={"places": list(places)}, **sections)


def assumed(entry, selector):
    found = next(each for each in entry.assumed if each.selector == selector)
    return found.value, found.certainty, *found.options


@pytest.mark.parametrize(
    ("title", "place", "expected"),
    [
        ("The history of the sea", "London", ("eng", "evident")),
        ("THE NAME OF THE ROSE", "LONDON", ("eng", "evident")),
        ("На Дрини ћуприја", "Београд", ("srp", "evident")),
        ("На Дрини ћуприја", "Сарајево", ("srp", "evident")),
        ("Война и мир", "Москва", ("rus", "evident")),
        ("ノルウェイの森", "東京", ("jpn", "evident")),
        ("Priče iz davnine", "Zagreb", ("hrv", "evident")),
        ("Povijest Hercegovine", "Mostar", ("hrv", "evident")),
        ("Zgodovina morja", "v Ljubljani", ("slv", "evident")),
        ("Sabrane pesme", "U Beogradu", ("srp", "evident")),
        ("Ivan Meštrović", "Zagreb", ("hrv", "assumed")),
        ("Ivan Meštrović", "Paris", ("fre", "assumed")),
        ("Rat i mir = War and peace", "Zagreb", ("hrv", "assumed")),
        ("The history of the sea", "Zagreb", ("eng", "doubtful", "eng", "hrv")),
        ("Dubrovnik guide", "Zagreb", ("eng", "doubtful", "eng", "hrv")),
        ("Povijest mora", "Beograd", ("hrv", "doubtful", "hrv", "srp")),
        ("Sabrane pesme", "Zagreb", ("srp", "doubtful", "srp", "hrv")),
        ("Na Drini ćuprija", "Sarajevo", ("bos", "doubtful", "bos", "hrv", "srp")),
    ],
)
def test_the_title_and_the_place_give_the_language(title, place, expected):
    assert assumed(entered(title, place), LANGUAGE) == expected


@pytest.mark.parametrize(
    ("title", "code"), [("Add insult to injury", "eng"), ("Sonate für Violoncello solo", "ger")]
)
def test_a_word_that_croatian_shares_does_not_outweigh_foreign_spelling(title, code):
    assert entered(title, "[S. l.]").record.value(LANGUAGE) == code


def test_a_foreign_book_is_not_croatica():
    assert entered("The history of the sea", "London").lines("041", "042", "044") == []


def test_a_picture_has_no_language_whatever_its_title():
    entry = Entry("picture").type(title={"title": "View of the town"})
    assert entry.record.value(LANGUAGE) == "zxx"


def test_a_recording_with_a_foreign_title_may_have_no_words():
    entry = Entry("recording").type(
        music_title={"title": "The symphonies"}, recording_imprint={"places": ["Hamburg"]}
    )
    assert assumed(entry, LANGUAGE) == ("eng", "doubtful", "eng", "ger", "zxx")
    assert entry.lines("042") == []


@pytest.mark.parametrize(
    ("place", "publisher", "expected"),
    [
        ("U Beogradu", "Prosveta", ("rb", "evident")),
        ("[S. l.]", "Prosveta", ("xx", "evident")),
        ("Cambridge", "The MIT Press", ("mau", "evident")),
        ("Cambridge", "Cambridge University Press", ("enk", "evident")),
        ("Cambridge", "Zenith", ("enk", "doubtful", "enk", "mau")),
        ("Donje Nigdjevo", "Zenith", ("ci", "doubtful")),
    ],
)
def test_the_imprint_gives_the_country(place, publisher, expected):
    entry = Entry("book").type(imprint={"places": [place], "publisher": publisher})
    assert assumed(entry, COUNTRY) == expected


def test_the_isbn_tells_towns_of_one_name_apart():
    entry = Entry("book")
    entry.record = book("020 ## $a9788437604947")
    assert assumed(entry.type(imprint={"places": ["Córdoba"]}), COUNTRY) == ("sp", "evident")


def test_what_a_person_chose_stays():
    entry = entered(
        "Pjesme", "Zagreb", countries={"countries": ["ci"]}, languages={"text": ["hrv"]}
    )
    entry.type(title={"title": "The history of the sea"}, imprint={"places": ["London"]})
    assert (entry.record.value(COUNTRY), entry.record.value(LANGUAGE)) == ("ci ", "hrv")


@pytest.mark.parametrize(("place", "code"), [("Zagreb", "rb "), ("Wien", "ci ")])
def test_a_stored_country_follows_only_the_place_that_gave_it(place, code):
    entry = Entry("book", book("001 000000001", f"260 ## $a{place}"))
    assert entry.type(imprint={"places": ["Beograd"]}).record.value(COUNTRY) == code


def test_044_follows_the_places_and_keeps_a_country_that_a_person_added():
    entry = entered("Pjesme", "Zagreb", "Wien").type(countries={"countries": ["ci", "au", "it"]})
    entry.type(imprint={"places": ["Zagreb", "Paris"]})
    assert entry.lines("044") == ["044 ## $aci$afr$ait$chr"]


def test_a_serial_gets_044_for_its_second_country():
    entry = Entry("journal").type(serial_imprint={"places": ["Zagreb", "Sarajevo"]})
    assert entry.lines("044") == ["044 ## $aci$abn"]


def test_an_unknown_further_place_is_a_question():
    assert "260$a" in entered("Pjesme", "Zagreb", "Donje Nigdjevo").selectors()


def test_041_and_042_follow_the_language():
    entry = entered("Na cesti", "Zagreb", languages={"original": ["eng"]})
    entry.type(imprint={"places": ["Beograd"]})
    assert entry.lines("041", "042", "044") == ["041 1# $asrp$heng"]


def test_an_original_title_asks_for_its_language():
    entry = entered("Na cesti", "Zagreb", original_title={"title": "On the road"})
    assert assumed(entry, "041$h") == ("", "doubtful", "eng")
    assert "041$h" not in entry.type(languages={"original": ["eng"]}).needed()


def test_a_translator_asks_for_the_original_language():
    translator = {FORM: "person", "name": "Šoljan, Antun", "roles": ["trl"]}
    assert "041$h" in entered("Na cesti", "Zagreb", names=translator).needed()


def test_an_original_in_the_language_of_the_text_is_one_question():
    entry = entered("Na cesti", "Zagreb", languages={"original": ["hrv"]})
    assert (entry.lines("041"), entry.selectors()) == (["041 1# $ahrv$hhrv"], ["041$h"])


@pytest.mark.parametrize(
    ("title", "place", "codes"),
    [
        ("Летопис Матице српске", "У Новом Саду", ["rb ", "srp", "c"]),
        ("Вопросы истории", "Москва", ["ru ", "rus", "c"]),
        ("Український історичний журнал", "Харків", ["un ", "ukr", "c"]),
    ],
)
def test_the_codes_outlast_transliteration(title, place, codes):
    entry = Entry("journal").type(serial_title={"title": title}, serial_imprint={"places": [place]})
    entry.record = transliterated(entry.record)
    entry.type(serial_imprint={"publisher": "Nauka"})
    assert [entry.record.value(each) for each in (COUNTRY, LANGUAGE, "008/33")] == codes
    assert not {COUNTRY, LANGUAGE} & set(entry.selectors())
