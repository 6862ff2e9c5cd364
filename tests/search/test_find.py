import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from cataloging.records import content, search, store
from cataloging.records.search import results
from tests.search.books import book, titled

GLASNIK = ["Glasnik za šumske pokuse", "Glasnik za šumske pokuse. Posebno izdanje"]


def titles(text):
    return [row.title for row in search.find(text, 20)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("SUMSKE", GLASNIK),
        ("šumske pok", GLASNIK),
        ("s\u030cumske p", GLASNIK),
        ("šum pokuse", []),
        ("cesti, Kerouac!", ["Na cesti"]),
        ("9789536683802", ["Na cesti"]),
        ("ISBN 978-953-6683-80-2", ["Na cesti"]),
        ("978 953 6683 80 2", ["Na cesti"]),
        ("953-6683-80-6", ["Na cesti"]),
        ("kerouac 978-953-66", ["Na cesti"]),
        ("03523861", GLASNIK[:1]),
        ("0352-6895", GLASNIK[::-1]),
        ("0581-7498", GLASNIK[:1]),
        ("979-0-801350-18-3", ["Plohe i boje"]),
        ("M-801350-18-3", ["Plohe i boje"]),
        ("000230041", ["Biblioteka Hey Joe", "Na cesti"]),
        ("667424", ["Na cesti"]),
        ("(HR-ZaNSK)000667424", ["Na cesti"]),
        ("cd5676867", ["Vjeruj u ljubav"]),
        ("oliver", ["Oliver 1", "Vjeruj u ljubav"]),
        ("260$b šareni", ["Na cesti", "Biblioteka Hey Joe"]),
        ("245$aNa cesti", ["Na cesti"]),
        ("100$akerouac", ["Na cesti"]),
        ("100$$a=kerouac", ["Na cesti"]),
        ("260$a šareni", []),
        ("260$ bukov", ["Na cesti"]),
        ("260$ae koprivnica bukovec", ["Na cesti"]),
        ("oliver 100$a runjic 260$c 2006", ["Oliver 1"]),
        ("020$a 978-953-6683-80-2", ["Na cesti"]),
        ("024$a", ["Plohe i boje"]),
        ("", []),
        ('" * ( \\ \0', []),
        ("cesti OR oliver", []),
        ("tokens:cesti", []),
        ("_mbk", []),
    ],
)
def test_what_is_typed_finds(catalogue, text, expected):
    assert titles(text) == expected


@pytest.mark.parametrize("stored", ["Đakovo", "Djakovo", "Ðakovo"])
def test_the_spellings_of_đ_find_each_other(add, stored):
    add(titled(stored))

    assert [titles(text) for text in ("Đakovo", "Dakovo", "djak", "dj")] == [[stored]] * 4


@pytest.mark.parametrize("number", ["978-953-6683-80-2", "9536683806", "000667424", "2008"])
def test_a_number_finds_its_record_at_every_keystroke(catalogue, number):
    typed = [number[: length + 1] for length in range(len(number))]

    assert [text for text in typed if "Na cesti" not in titles(text)] == []


def test_other_scripts_are_searched(add):
    add(titled("Война и мир"))

    assert titles("ВОЙНА м") == ["Война и мир"]


RANKED = ["More", "The more", "More i kopno", "Moreška", "Sinje more", "Pjesme", "Zbornik"]


def add_seas(add):
    add(titled("Zbornik"), "500 ## $aMore.")
    add("100 1# $aMore, Thomas", titled("Pjesme"))
    for title in ("Sinje more", "Moreška", "More i kopno", "More"):
        add(titled(title))
    add("245 04 $aThe more")


def test_titles_rank_first(add):
    add_seas(add)

    assert titles("more") == RANKED


def test_the_best_are_found_beyond_the_bound(add, monkeypatch):
    monkeypatch.setattr(results, "RANKED", 6)
    for _ in range(8):
        add(titled("Zbornik"), "500 ## $aMore.")
    add_seas(add)

    assert titles("more") == RANKED[:6]


def test_the_index_follows_edits_deletion_and_erasure(add):
    row, other = add(titled("Prvi naslov")), add(titled("Treći naslov"))

    row = store.save(store.Change(book(titled("Drugi naslov")), row), None)
    assert (titles("prvi"), titles("drugi")) == ([], ["Drugi naslov"])

    store.save(store.Change(content.load(row).with_position("LDR/05", "d"), row), None)
    assert titles("naslov") == ["Treći naslov"]

    store.erase([other.pk])
    assert titles("naslov") == []


def test_a_huge_record_with_huge_words_is_saved_and_found(add):
    notes = [f"505 0# $a{' '.join(f'ж{n}x{m}' for m in range(900))}" for n in range(70)]
    add(titled("я" * 5000), f"020 ## $a{'12 ' * 3000}", f"035 ## $a{'7' * 4000}", *notes)

    assert len(search.find("я" * 5000, 5)) == len(search.find("ж69x899", 5)) == 1


@settings(max_examples=60, suppress_health_check=list(HealthCheck))
@given(st.text(st.characters() | st.sampled_from("\"'*:&|!()^$-\\%_ 245a\0\ud800")))
def test_no_text_is_syntax(catalogue, text):
    assert titles(f"nepostojeće {text}") == []


@pytest.mark.parametrize("text", ["000424242", "424242", "0004242", "sifra 42"])
def test_a_system_number_that_is_not_in_the_record_finds_it(db, text):
    store.save(store.Change(book(titled("Šifra"), year="1999"), system_number="000424242"), None)
    store.save(store.Change(book(titled("Šifra bez broja"), year="1999")), None)
    assert titles(text)[:1] == ["Šifra"]
    assert titles("000424242") == ["Šifra"]
