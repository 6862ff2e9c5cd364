import threading

import pytest
from django.db import connection, transaction

from cataloging.records import content, store
from cataloging.records.models import Reason
from cataloging.records.search import completion
from cataloging.records.search.models import Heading, HeadingKind
from tests.search.books import book


def completed(kind, text):
    return [(each.label, each.count) for each in completion.complete(HeadingKind(kind), text)]


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("names", "ziv", [("Živanović, Ivan, muzikolog", 1)]),
        ("names", "Runjić, Z", [("Runjić, Zdenko", 2)]),
        ("names", "Zdenko Runjić", [("Runjić, Zdenko", 2)]),
        ("names", "z. run", [("Runjić, Zdenko", 2)]),
        ("names", "Lada Furlan Z", [("Furlan Zaborac, Lada", 1)]),
        ("names", "Ivan Runjić", []),
        ("subjects", "gud", [("Gudački orkestar", 1)]),
        ("genres", "p", [("Partiture", 1), ("Popularna glazba", 1)]),
        ("series", "bib", [("Biblioteka Hey Joe", 1)]),
        ("publishers", "cro", [("Croatia Records", 3)]),
        ("publishers", "ki", [("KID", 1)]),
        ("places", "v", [("Veliki Bukovec", 1)]),
        ("places", "zag", [("Zagreb", 6)]),
        ("bodies", "zag", []),
        ("names", " ,", []),
    ],
)
def test_headings_complete_with_their_counts(catalogue, kind, text, expected):
    assert completed(kind, text) == expected


@pytest.mark.parametrize(
    ("field", "kind", "text", "expected"),
    [
        ("700 1# $aEliot, T. S.,$d1888-1965,$eauthor.", "names", "e", "Eliot, T. S., 1888-1965"),
        ("700 12 $aBach, Johann.$tMise.$d1733", "names", "b", "Bach, Johann"),
        ("600 04 $aPio$bXII,$cpapa$xBiografija", "names", "p", "Pio XII, papa"),
        ("600 04 $aPio$bXII,$cpapa$xBiografija", "subjects", "b", "Biografija"),
        ("710 1# $aHrvatska.$bSabor.$4aut", "bodies", "h", "Hrvatska. Sabor"),
        ("264 #1 $a[Đakovo] :$bTiskara,", "places", "dja", "Đakovo"),
        ("260 ## $aSplit :$bLogos (Firm),", "publishers", "l", "Logos (Firm)"),
        ("260 ## $a[S. l. :$bs. n.],", "publishers", "s", None),
    ],
)
def test_punctuation_and_roles_are_no_part_of_a_heading(add, field, kind, text, expected):
    add(field)

    assert completed(kind, text) == ([(expected, 1)] if expected else [])


def test_the_exact_and_the_common_come_first_however_many_precede_them(db, monkeypatch):
    monkeypatch.setattr(completion, "_FROM_EACH_BAND", 12)
    places = ["Za", *(f"Zabok {n}" for n in range(30)), *["Zagreb"] * 25, *["Zadar"] * 4]
    store.save_all([store.Change(book(f"260 ## $a{each}")) for each in places], None, Reason.IMPORT)

    assert completed("places", "za")[:4] == [
        ("Za", 1),
        ("Zagreb", 25),
        ("Zadar", 4),
        ("Zabok 0", 1),
    ]


def test_counts_follow_edits_deletion_and_erasure(add):
    first, second, third = (add("260 ## $aSplit") for _ in range(3))

    store.save(store.Change(book("260 ## $aSisak"), first), None)
    assert completed("places", "s") == [("Split", 2), ("Sisak", 1)]

    second = store.save(
        store.Change(content.load(second).with_position("LDR/05", "d"), second), None
    )
    assert completed("places", "s") == [("Sisak", 1), ("Split", 1)]

    store.erase([first.pk, second.pk])
    assert completed("places", "s") == [("Split", 1)]

    store.erase([third.pk])
    assert not Heading.objects.exists()


def test_saves_that_cross_each_other_neither_deadlock_nor_miscount(transactional_db, add):
    for place in ("Split", "Sisak"):
        add(f"260 ## $a{place}")
    # SQLite has one writer at a time, so there the two cannot wait for each other.
    in_step = threading.Barrier(2 if connection.vendor == "postgresql" else 1, timeout=20)

    def save_both(*places):
        try:
            with transaction.atomic():
                for place in places:
                    add(f"260 ## $a{place}")
                    in_step.wait()
        finally:
            connection.close()

    other = threading.Thread(target=save_both, args=("Split", "Sisak"))
    other.start()
    save_both("Sisak", "Split")
    other.join()

    assert completed("places", "s") == [("Sisak", 3), ("Split", 3)]
    add("260 ## $aSplit")
    assert [row.count for row in Heading.objects.filter(key="split")] == [4]
