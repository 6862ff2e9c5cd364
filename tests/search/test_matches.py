import pytest

from cataloging.records import content, store
from cataloging.records.search.matches import find_matches
from profiles.identity import with_local_key
from profiles.record import Record
from tests.search.books import book

AUTHOR, TITLE, OTHER = "100 1# $aŠenoa, August", "245 10 $aZlatarovo zlato", "245 10 $aBranka"
ISBN, NOTE = "020 ## $a9789536683802", "500 ## $aDrugi zapis."


def matches(record):
    return [(match.ground, match.certain) for match in find_matches([record])[0]]


@pytest.mark.parametrize(
    ("stored", "given", "expected"),
    [
        (["001 7", "003 HR-ZaNSK", TITLE], ["001 7", "003 HR-ZaNSK", OTHER], ("control", True)),
        (["001 7", "003 HR-ZaNSK", TITLE], ["001 7", "003 DLC", OTHER], None),
        (["001 7", TITLE], ["001 7", OTHER], None),
        (["001 7", TITLE], ["001 7", TITLE], ("control", True)),
        (["001 7", TITLE], ["001 7", "003 DLC", TITLE], ("control", True)),
        (["001 7", "003 DLC", TITLE], ["035 ## $a(DLC)7", TITLE], ("other", True)),
        (["035 ## $a(DLC)7", TITLE], ["001 7", "003 DLC", OTHER], ("other", False)),
        (["035 ## $a(OCoLC)ocm00042", TITLE], ["035 ## $a(OCoLC)42", TITLE], ("other", True)),
        (["035 ## $z(OCoLC)42", TITLE], ["035 ## $a(OCoLC)42", OTHER], None),
        ([ISBN, TITLE], ["020 ## $a953-6683-80-6 (uvez) :", TITLE], ("isbn", True)),
        ([ISBN, TITLE], ["020 ## $a9536683806 2 sv."], ("isbn", False)),
        ([ISBN, f"{TITLE}.$n1"], [ISBN, f"{TITLE}.$n2"], ("isbn", False)),
        ([ISBN, TITLE], [ISBN, TITLE, "250 ## $a2. izd."], ("isbn", False)),
        ([ISBN, TITLE], [ISBN, "020 ## $a9780306406157", TITLE], ("isbn", False)),
        (["001 1", ISBN, TITLE], ["001 2", ISBN, TITLE], ("isbn", False)),
        (["020 ## $z9789536683802", TITLE], [ISBN, OTHER], None),
        (["020 ## $a0000000000", TITLE], ["020 ## $a0000000000", OTHER], None),
        (["022 ## $a0352-386X", TITLE], ["022 ## $a0352386x", TITLE], ("issn", True)),
        (["022 ## $a0352-3861", TITLE], ["022 ## $y0352-3861", OTHER], None),
        (["024 2# $a9790801350183", TITLE], ["024 2# $aM-801350-18-3", TITLE], ("ismn", True)),
        ([AUTHOR, TITLE], ["100 1# $aSenoa, A.", "245 10 $aZLATAROVO zlato /"], ("title", False)),
        ([AUTHOR, TITLE], ["100 1# $aKrleža, Miroslav", TITLE], None),
        ([TITLE], [AUTHOR, TITLE], ("title", False)),
        (["245 04 $aThe road"], ["245 00 $aRoad"], ("title", False)),
        ([AUTHOR], [AUTHOR], None),
    ],
)
def test_what_matches_and_how_surely(add, stored, given, expected):
    add(*stored)

    assert matches(book(*given, NOTE)) == ([expected] if expected else [])


def test_a_title_alone_matches_until_the_year_says_otherwise(add):
    add(AUTHOR, TITLE, year="1871")

    assert matches(book(TITLE, year="")) == [("title", False)]
    assert matches(book(AUTHOR, TITLE, year="")) == [("title", False)]
    assert matches(book(TITLE, "260 ## $c[1871?]", year="")) == [("title", False)]
    assert matches(book(TITLE, year="2008")) == []
    assert matches(book("245 10 $aZlatarovo", year="")) == []


def test_a_record_without_numbers_is_known_by_its_content_or_key(add):
    row = add(AUTHOR, TITLE)

    assert matches(content.load(row)) == [("content", True)]
    assert matches(with_local_key(book(OTHER), row.key)) == [("key", True)]


def test_a_deleted_record_matches_only_as_itself(add):
    row = add("001 7", "003 DLC", ISBN, TITLE)
    store.save(store.Change(content.load(row).with_position("LDR/05", "d"), row), None)

    assert matches(book(ISBN, TITLE)) == []
    assert matches(book("001 7", "003 DLC")) == [("control", True)]


def test_empty_and_unstorable_records_match_nothing(catalogue):
    odd = book("001 \0\ud800", "035 ## $9(KARTOTEKA)\0", "245 00 $a\0\ud800x")

    assert find_matches([Record(""), odd]) == [[], []]


def test_a_batch_takes_four_queries(catalogue, examples, django_assert_num_queries):
    with django_assert_num_queries(4):
        found = find_matches([*examples.values()] * 40)

    certain = [[match.row for match in each if match.certain] for each in found]
    assert certain == [[row] for row in catalogue.values()] * 40


def test_the_right_volume_is_found_in_a_large_set(add):
    def volume(number):
        return ISBN, f"020 ## $a97803064061{number:02}", f"{TITLE}.$n{number}"

    rows = [add(*volume(number)) for number in range(30)]

    found = find_matches([book(*volume(0), NOTE)])[0]

    assert [match.row for match in found if match.certain] == rows[:1]
