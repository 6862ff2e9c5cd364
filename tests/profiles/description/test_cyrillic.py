import pytest

from profiles.description.cyrillic import has_cyrillic, transliterate, transliterated
from tests.profiles.wizard.support import book, lines


@pytest.mark.parametrize(
    ("text", "language", "latin"),
    [
        ("Љубав и џеп Његошев", "srp", "Ljubav i džep Njegošev"),
        ("ЊЕГОШ И КРАЉ", "srp", "NJEGOŠ I KRALJ"),
        ("Љ. Симовић", "srp", "Lj. Simović"),
        ("Ѓорѓи Ќосе, ѕвезда", "mac", "Ǵorǵi Ḱose, dzvezda"),
        ("Щедрин, Юрий и я", "rus", "Ščedrin, Jurij i ja"),
        ("Война и миръ", "rus", "Vojna i mir"),
        ("България", "bul", "Bălgarija"),
        ("Григорій", "ukr", "Hryhorij"),
        ("ХХ век", "srp", "XX vek"),
        ("Mati\u0441a", "srp", "Matica"),
    ],
)
def test_letters(text, language, latin):
    assert transliterate(text, language) == latin


def test_a_record_gets_its_code_and_its_note_once():
    record = book("245 00 $aНа Дрини ћуприја.").with_position("008/35-37", "srp")
    result = transliterated(record)
    assert lines(result, "245", "546") == ["245 00 $aNa Drini ćuprija.", "546 ## $bĆir."]
    assert result.value("008/38") == "o"
    assert (has_cyrillic(record), has_cyrillic(result)) == (True, False)
    assert transliterated(result) == result


def test_an_original_title_is_spelt_by_its_own_language_and_gives_no_note():
    record = book("041 1# $ahrv$hukr", "240 10 $aГайдамаки", "245 10 $aHajdamaci.")
    assert lines(transliterated(record), "240", "546") == ["240 10 $aHajdamaky"]


def test_addresses_and_880_stay():
    record = book("856 40 $uhttps://пример.срб/", "880 00 $6245-01$aСеобе")
    assert not has_cyrillic(record)
    assert transliterated(record) == record
