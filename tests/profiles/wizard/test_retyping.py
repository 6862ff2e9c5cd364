import pytest

from profiles import rules
from profiles.wizard import as_kind, kinds
from tests.profiles.wizard.support import example, fill, lines, new

OFFERED = [key for key, kind in kinds().items() if kind.offered]


def changed(record, old, new):
    return as_kind(record, kinds()[old], kinds()[new])


@pytest.mark.parametrize("key", OFFERED)
def test_a_book_picked_by_mistake_becomes_any_kind_and_comes_back(key):
    book = fill("book", title={"title": "Mreže", "subtitles": ["priručnik"]})
    other = changed(book, "book", key)

    assert other.leader == new(key).leader
    assert other.value("008/18-34") == new(key).value("008/18-34")
    assert lines(other, "006", "007") == lines(new(key), "006", "007")
    assert changed(other, key, "book") == book


def test_a_printed_book_becomes_an_e_book_and_keeps_what_was_entered():
    book = example("000667424")
    ebook = changed(book, "book", "ebook")

    assert [line for line in lines(book) if line[:3] not in ("007", "008", "245", "300")] == [
        line for line in lines(ebook) if line in lines(book)
    ]
    assert [line for line in lines(ebook) if line not in lines(book)] == [
        "006 m^^^^^o^^d^^^^^^^^",
        "007 cr^|n|||||||||",
        "008 080604s2008^^^^ci^^^^^^o^^^^^000^f^hrv^^",
        "245 10 $aNa cesti$h[Elektronička građa] /$cJack Kerouac ; [prijevod Lada Furlan Zaborac].",
        "300 ## $a1 online jedinica građe (301 str.)",
        "500 ## $aNasl. s nasl. zaslona.",
        "538 ## $aPristup: World Wide Web.",
    ]


@pytest.mark.parametrize("title", ["Mreže", "Cijene itd.", "Zašto?"])
def test_the_medium_follows_a_title_that_stands_alone(title):
    book = fill("book", title={"title": title})
    video = changed(book, "book", "video")

    assert lines(video, "245") == [f"245 00 $a{title}$h[Videosnimka]."]
    assert changed(video, "video", "book") == book


def test_a_new_type_of_record_starts_its_codes_anew_but_keeps_the_shared_ones():
    book = fill("book", literary_form={"33": "f"}, book_fixed_data={"23": "d", "31": "1"})
    atlas = fill("book", book, leader={"06": "e"})

    assert atlas.value("008/29") + atlas.value("008/31") == "d1"
    assert [each for each in rules.validate(atlas) if each.place.tag == "008"] == []
