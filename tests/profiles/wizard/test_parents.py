"""A part's place in its whole, and what it takes over."""

import pytest

from profiles.description.location import parse_location, read_location, read_volume
from profiles.findings import Place
from profiles.notation import parse_field
from profiles.wizard import kinds
from profiles.wizard.inheriting import child_kinds, inherit
from tests.profiles.wizard.support import Entry, book, example, lines, new, section_of

HOST = "773 0# $tGlasnik$x0352-3861$w(HR-ZaNSK)000005290"


def article(**answers):
    return Entry("article", new("article").add(parse_field(HOST))).type(host_link=answers)


@pytest.mark.parametrize(
    ("answers", "written"),
    [
        (
            {"volume": "17", "year": "2006.", "issue": "br 3", "pages": "1 – 24"},
            "17(2006), 3, str. 1-24",
        ),
        ({"volume": "god. 17 (2006), br. 3, str. 1-24"}, "17(2006), 3, str. 1-24"),
        ({"volume": "Vol. 17, No. 3 (2006), pp. 1-24."}, "17(2006), 3, str. 1-24"),
        ({"volume": "17(2006)3, 1-24"}, "17(2006), 3, str. 1-24"),
        ({"volume": "2006;17(3):1-24"}, "17(2006), 3, str. 1-24"),
        ({"volume": "Jg. 17, H. 3/4, 2006, S. 101-24"}, "17(2006), 3/4, str. 101-124"),
        ({"volume": "xvii", "year": "prosinac 2006", "issue": "3-4"}, "XVII(2006), 3/4"),
        ({"year": "2006. god.", "pages": "od 5 do 9"}, "(2006), str. 5-9"),
        ({"volume": "17.", "year": "2005/06", "pages": "7 str."}, "17(2005/06), str. 7"),
        ({"issue": "3/2006", "volume": "sv. 17", "pages": "1.-24."}, "17(2006), 3, str. 1-24"),
        ({"year": "2005.-2006."}, "(2005-2006)"),
        ({"year": "18. prosinca 2006.", "issue": "1234"}, "(18. prosinca 2006), 1234"),
        ({"pages": "17 (2006), 3, 1-24"}, "17(2006), 3, str. 1-24"),
    ],
)
def test_an_articles_place_is_typed_in_any_way(answers, written):
    entry = article(**answers)
    assert entry.lines("773") == [HOST.replace("$w", f"$g{written}$w")]
    assert entry.record.value("008/06-14") == "s2006    "
    assert entry.selectors() == []
    assert str(parse_location(written)) == written
    assert not parse_location(written).part


@pytest.mark.parametrize(
    "answers", [{"pages": "24-11"}, {"year": "2991"}, {"year": "2091"}, {"volume": "jesen 3 4 5 6"}]
)
def test_an_unclear_place_is_questioned(answers):
    assert "773$g" in article(**answers).selectors()


def test_the_year_follows_and_the_link_outlives_its_place():
    entry = article(volume="17", year="2006").type(host_link={"year": "2007"})
    assert entry.record.value("008/07-10") == "2007"
    assert entry.type(host_link={"volume": "", "year": ""}).lines("773") == [HOST]
    assert entry.record.value("008/06-14") == "nuuuuuuuu"


@pytest.mark.parametrize("text", [" " * 5000, "1" * 5000, "1-" * 99, "(" * 199, "i" * 199, ""])
def test_any_text_can_be_read(text):
    read_location(text)
    assert str(parse_location(text)) == text


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("2", "Sv. 2"),
        ("sv2", "Sv. 2"),
        ("2. svezak", "Sv. 2"),
        ("KNJIGA II.", "Knj. 2"),
        ("[4]", "[Sv. 4]"),
        ("album 2", "album 2"),
    ],
)
def test_a_volumes_number(typed, written):
    assert (read_volume(typed), read_volume(written)) == (written, written)


@pytest.mark.parametrize(
    ("key", "tag", "section"),
    [
        ("article", "773", "host_link"),
        ("score_volume", "774", "set_link"),
        ("manuscript+item", "773", "collection_link"),
    ],
)
def test_the_missing_link_leads_to_the_first_section(key, tag, section):
    assert kinds()[key].locate(new(key), Place(tag)).section == section
    assert kinds()[key].steps[0].sections[0].key == section


def child_of(parent):
    kind = child_kinds(parent)[0]
    record = new(kind.key).add(parse_field("774 0# $tDjela$w(KARTOTEKA)abc123"))
    record, assumed = inherit(kind, record, parent, kind.assumptions(new(kind.key)))
    entry = Entry(kind.key, record)
    entry.assumed = assumed
    return entry


def test_a_disc_takes_over_from_its_box():
    entry = child_of(example("000628393"))
    assert entry.lines("028", "100", "260") == [
        "028 02 $bCroatia Records",
        "100 1# $aRunjić, Zdenko$4cmp",
    ]
    assert entry.record.value("008/06-10") == "s2006"
    assert {"100$a", "008/07-10", "007/01"} <= set(entry.selectors("assumed"))
    assert "028$a" in entry.needed()
    entry.type(volume_issue_numbers={"number": "CD 5676867"})
    assert entry.lines("028") == ["028 02 $aCD 5676867$bCroatia Records"]
    assert "028$a" not in entry.needed()


def test_a_record_takes_its_carrier_and_is_asked_for_its_year():
    box = Entry("recording_set").type(
        recording_carrier={"carrier": "lp"}, recording_imprint={"date": "1975-1979"}
    )
    entry = child_of(box.record)
    assert entry.record.value("007/00-03") == "sd b"
    assert entry.record.value("300$a").startswith("1 gramofonska ploča")
    assert "008/07-10" in entry.type(music_title={"title": "Jutro"}).selectors()


def test_a_foreign_volume_takes_language_country_and_imprint():
    upper = Entry("book_set").type(
        title={"title": "Werke"},
        imprint={"places": ["Berlin"], "publisher": "Aufbau", "date": "1990"},
        languages={"text": ["ger"]},
    )
    record = child_of(upper.record).record
    assert [record.value(each) for each in ("008/06-17", "008/35-37")] == ["s1990    gw ", "ger"]
    assert lines(record, "042", "260") == ["260 ## $aBerlin :$bAufbau,$c1990."]


def test_a_volume_of_a_set_of_many_years_is_asked_for_its_own():
    imprint = {"places": ["Zagreb"], "publisher": "Alfa", "date": "1990-1995"}
    entry = child_of(Entry("book_set").type(imprint=imprint).record)
    assert "260$c" in entry.type(title={"title": "Jutro"}).needed()
    section = section_of(entry.kind.key, "imprint")[1]
    assert not any(x.required for x in section.questions(entry.record, section.blank(entry.record)))
    assert "260$c" not in entry.type(imprint={"date": "1992"}).needed()
    assert entry.record.value("008/06-10") == "s1992"


@pytest.mark.parametrize(
    ("parent", "first"),
    [
        ("book", None),
        ("journal", "article"),
        ("online_journal", "article+online"),
        ("book+proceedings", "article"),
        ("book_set+online", "book_volume+online"),
        ("score_set", "score_volume"),
        ("publishers_series", "book"),
        ("recording_series", "recording"),
        ("music_collection", "music_manuscript+item"),
        ("mixed_collection", "manuscript+item"),
    ],
)
def test_what_a_whole_can_hold(parent, first):
    assert next((each.key for each in child_kinds(new(parent))), None) == first


def translated_set():
    return Entry("book_set").type(
        title={"title": "Rat i mir"},
        imprint={"places": ["Zagreb"], "publisher": "Alfa", "date": "1975-1977"},
        set_extent={"extent": "4", "size": "20"},
        languages={"original": ["rus"]},
    )


def test_a_volume_takes_the_original_language_and_the_size_and_opens_with_no_question():
    entry = child_of(translated_set().record)
    assert entry.lines("041", "300") == ["041 1# $ahrv$hrus", "300 ## $c20 cm."]
    assert {"041$h", "300$c"} <= set(entry.selectors("assumed"))
    assert entry.selectors() == []
    assert entry.needed() == ["300$a"]


def test_a_volume_is_offered_its_number_as_its_title():
    entry = child_of(translated_set().record).type(set_link={"part": "Sv. 2"})
    assert [each.options for each in entry.assumed if each.selector == "245$a"] == [("Sv. 2",)]


@pytest.mark.parametrize(
    ("title", "code", "is_listed"),
    [
        ("Knjiga druga", "c", False),
        ("Sv. 2", "c", False),
        ("A-K", "c", False),
        ("Pjesme", "c", True),
        ("Povratak Filipa Latinovicza", "b", False),
    ],
)
def test_a_volumes_title_gives_its_level(title, code, is_listed):
    entry = child_of(translated_set().record).type(title={"title": title})
    assert entry.record.value("LDR/19") == code
    assert ("LDR/19" in entry.selectors("assumed")) == is_listed


@pytest.mark.parametrize(
    ("title", "language", "asked"),
    [
        ("Propadanje šuma u Hrvatskoj", "hrv", set()),
        ("Natural regeneration of the oak in the basin", "eng", {"008/35-37"}),
    ],
)
def test_an_article_has_its_hosts_codes_until_its_title_differs(title, language, asked):
    host = new("journal")
    entry = child_of(host).type(title={"title": title})
    assert entry.record.value("008/35-37") == language
    assert {x.selector for x in entry.assumed if x.is_open} & {"008/15-17", "008/35-37"} == asked


def test_an_articles_year_is_asked_in_one_box():
    record = new("article")
    section = section_of("article", "coded_year")[1]
    assert [each.rare for each in section.questions(record, section.read(record)[0])] == [True]


@pytest.mark.parametrize(("linked", "expected"), [("knj. 12", "knj. 13"), ("kolo 2", "kolo 2")])
def test_a_corrected_series_number_goes_into_the_link_that_had_it(linked, expected):
    record = book("490 0# $aHit ;$vknj. 12", f"760 18 $tHit$g{linked}$w(HR-ZaNSK)000005290")
    entry = Entry("book", record).type(series={"numbering": "knj. 13"})
    assert entry.record.value("760$g") == expected
