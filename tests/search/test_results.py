import pytest

from cataloging.records import content, store
from cataloging.records.models import Reason, Record, State
from cataloging.records.search import results
from cataloging.records.search.criteria import Criteria
from cataloging.records.search.results import Order, Results
from cataloging.records.search.words import filing_title
from tests.search.books import book, titled

ALPHABET = [
    *("2 zime", "10 zima", "Ana", "Ana Karenjina", "Anatomija", "Cvijet", "Čaj", "Ćuk", "Duga"),
    *("Džep", "Đak", "Élan", "Euro", "Luka", "Ljeto", "Nula", "Njiva", "„Oblak“", "Suza", "Šah"),
    *("Zvono", "Žaba", "Война"),
]


@pytest.fixture(params=["few", "many"])
def either_plan(request, monkeypatch):
    """Many matches are read along an index, few are fetched by id. The results must agree."""
    if request.param == "many":
        monkeypatch.setattr(results, "RANKED", 0)
        monkeypatch.setattr(results, "FEW", 0)


def titles(order=Order.TITLE, **criteria):
    return [row.title for row in Results(Criteria(**criteria), order).page(50).rows]


def add_all(records):
    return store.save_all([store.Change(each) for each in records], None, Reason.IMPORT)


def test_titles_and_authors_sort_in_croatian_order(db, either_plan):
    names = [*ALPHABET[1::2], *ALPHABET[::2]]
    add_all([book(), *(book(f"100 0# $a{name}", titled(name)) for name in names)])

    assert titles(Order.TITLE) == titles(Order.AUTHOR) == [*ALPHABET, ""]


@pytest.mark.parametrize(
    ("field", "filed"),
    [
        ("245 04 $aThe road", "road"),
        ("245 02 $aL'été", "été"),
        ("245 00 $a<<Der>> Weg", " Weg"),
        ("245 04 $a<<Der>> Weg", " Weg"),
        ("245 04 $aHē polis", "polis"),
        ("245 03 $aHē polis", "polis"),
        ("245 0# $aA road.$n2", "A road. 2"),
    ],
)
def test_nonfiling_characters_are_skipped(field, filed):
    assert filing_title(book(field), "anp") == filed


def test_years_sort_newest_first_and_unknown_last(db, either_plan):
    add_all(book(titled(f"g{year}"), year=year) for year in ("1995", "uuuu", "2020", "19uu"))

    assert titles(Order.YEAR) == ["g2020", "g1995", "g19uu", "guuuu"]


def test_filters_narrow_alone_and_with_words(db, either_plan, cataloguer):
    unknown = "299 ## $aX"
    rows = add_all(
        [
            book(titled("More A"), unknown, year="1995"),
            book(titled("More B"), language="eng"),
            book(titled("More C"), leader="00000ncm^a2200000^i^4500"),
            book(titled("Kopno"), unknown, year="1999"),
            book(titled("More D"), unknown),
        ]
    )
    Record.objects.filter(pk=rows[1].pk).update(state=State.SUBMITTED, cataloguer=cataloguer)
    store.save(store.Change(content.load(rows[4]).with_position("LDR/05", "d"), rows[4]), None)

    assert titles(text="mo") == ["More A", "More B", "More C"]
    assert titles(text="245$ more b", state="submitted") == ["More B"]
    assert titles(material="MU") == ["More C"]
    assert titles(years=range(1990, 2000)) == ["Kopno", "More A"]
    assert titles(text="more", years=range(1990, 2000)) == ["More A"]
    assert titles(language="eng") == titles(state="submitted") == ["More B"]
    assert titles(text="245$a more", cataloguer=cataloguer.pk, language="eng") == ["More B"]
    assert titles(rule="tag-unknown") == ["Kopno", "More A"]
    assert titles(text="more", rule="tag-unknown") == ["More A"]
    assert titles(state="deleted") == titles(state="deleted", text="more") == ["More D"]
    assert titles(state="approved") == []


def walk(found):
    pages = [found.page(3)]
    while pages[-1].has_next:
        pages.append(found.page(3, after=pages[-1].rows[-1].pk))
    return pages


@pytest.mark.parametrize("order", Order)
@pytest.mark.parametrize("few", [2, 100])
def test_pages_cover_equal_records_once_in_both_directions(db, monkeypatch, order, few):
    monkeypatch.setattr(results, "FEW", few)
    rows = add_all([book(titled("Isti"))] * 8)
    found = Results(Criteria("isti"), order)

    pages = walk(found)

    expected = rows if order in (Order.TITLE, Order.AUTHOR) else rows[::-1]
    assert [page.rows for page in pages] == [expected[:3], expected[3:6], expected[6:]]
    assert [found.page(3, before=page.rows[0].pk) for page in pages[1:]] == pages[:2]
    assert found.page(3, after=10**9) == pages[0]


def test_the_count_is_capped_and_the_export_is_not(db, monkeypatch):
    monkeypatch.setattr(results, "RANKED", 3)
    monkeypatch.setattr(results, "_EXPORT_PAGE", 2)
    rows = add_all([*[book(titled("Isti"))] * 5, book(titled("Drugi"))])

    found = Results(Criteria("isti"))

    assert (found.count, found.has_more) == (3, True)
    assert list(found.everything()) == [rows[:2], rows[2:4], rows[4:5]]
