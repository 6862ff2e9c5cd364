import pytest

from tests.profiles.wizard.support import Entry

ISBN = "9789536683802"


def typed_in(section, key, text, *tags):
    """The fields' lines, and whether anything about them is in doubt."""
    entry = Entry("book").type(**{section: {key: text}})
    assert not entry.problems
    return entry.lines(*tags), any(
        each[0] == tags[0][0] and "$" in each for each in entry.selectors()
    )


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("3. izdanje", "$a3. izd."),
        ("3.izd", "$a3. izd."),
        ("treće, dopunjeno izdanje", "$a3., dopunjeno izd."),
        ("DRUGO IZMIJENJENO IZDANJE", "$a2. izmijenjeno izd."),
        ("2", "$a2. izd."),
        ("II. izdanje", "$a2. izd."),
        ("[1. izdanje]", "$a[1. izd.]."),
        ("hrvatsko izdanje", "$aHrvatsko izd."),
        ("Second edition", "$a2nd ed."),
        ("2. Auflage", "$a2. Aufl."),
        ("Deuxième édition", "$a2e éd."),
        ("seconda edizione", "$a2. ed."),
        ("3. izdanje = third edition", "$a3. izd. =$b3rd ed."),
        ("2. izdanje, priredila Ana Ban", "$a2. izd. /$bpriredila Ana Ban."),
        ("Pretisak", "$aPretisak."),
    ],
)
def test_an_edition_is_abbreviated(typed, expected):
    assert typed_in("edition", "edition", typed, "250") == ([f"250 ## {expected}"], False)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("(Biblioteka Hey Joe ; knj. 24)", ["$aBiblioteka Hey Joe ;$vknj. 24"]),
        ("Biblioteka Hit, knjiga 5", ["$aBiblioteka Hit ;$vknj. 5"]),
        ("Biblioteka Hit (5. knjiga)", ["$aBiblioteka Hit ;$vknj. 5"]),
        ("Izvješća / Zavod, ISSN 1332-0297 ; broj 4", ["$aIzvješća / Zavod,$x1332-0297 ;$vbr. 4"]),
        ("Djela. Kolo 2 ; svezak III.", ["$aDjela.$aKolo 2 ;$vsv. 3"]),
        ("Djela = The works", ["$aDjela =$aWorks"]),
        ("Građa 1941-1945 ; 2", ["$aGrađa 1941-1945 ;$v2"]),
        ("(Hit ; 1) (Djela ; 2)", ["$aHit ;$v1", "$aDjela ;$v2"]),
    ],
)
def test_a_series_typed_whole_is_taken_apart(typed, expected):
    assert typed_in("series", "title", typed, "490") == ([f"490 0# {x}" for x in expected], False)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Sadržaj:\nProlog\nPrvi čin", "Sadržaj: Prolog ; Prvi čin."),
        (
            "SADRŽAJ\n1. Uvod ..... 5\n2. More . . . 17\nKazalo……201",
            "Sadržaj: Uvod ; More ; Kazalo.",
        ),
        ("Uvod 5\nMore 17\nKraj 30", "Sadržaj: Uvod ; More ; Kraj."),
        ("sadrzaj: Uvod; More;Kraj", "Sadržaj: Uvod ; More ; Kraj."),
        ("Sadržaj:\n1. čin\n2. čin", "Sadržaj: 1. čin ; 2. čin."),
        ("Sadrži:\nEtida op. 10\nNokturno op. 27", "Sadrži: Etida op. 10 ; Nokturno op. 27."),
        ("Sadrži:\nSonata 1\nSonata 5", "Sadrži: Sonata 1 ; Sonata 5."),
    ],
)
def test_contents_are_separated(typed, expected):
    assert typed_in("notes", "text", typed, "500", "505") == ([f"505 8# $a{expected}"], False)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Bibliografija: str. 20-21. - Kazalo.", ["504 Bibliografija: str. 20-21.", "504 Kazalo."]),
        ("bibliografija str. 20 - 21; kazalo", ["504 Bibliografija: str. 20-21.", "504 Kazalo."]),
        ("Autograf\nKazalo", ["500 Autograf.", "504 Kazalo."]),
        ("Summary ; Zusammenfassung", ["504 Summary ; Zusammenfassung."]),
        ("Pretisak iz: Rad. - Knj. 5", ["500 Pretisak iz: Rad. - Knj. 5."]),
        ("Indeksirano u bazama", ["500 Indeksirano u bazama."]),
    ],
)
def test_each_note_has_its_own_field(typed, expected):
    lines, asked = typed_in("notes", "text", typed, "500", "504")
    assert ([each.replace("## $a", "") for each in lines], asked) == (expected, False)


@pytest.mark.parametrize(
    ("key", "typed", "expected"),
    [
        ("isbn", "ISBN 978-953-6683-80-2 (meki uvez)", [f"$a{ISBN}$q(meki uvez)"]),
        ("isbn", "978 953 6683 80 2 uvez : 129,00 kn", [f"$a{ISBN}$q(uvez)$cHRK 129,00"]),
        ("isbn", f"{ISBN} (cjelina), 953-191-211-4", [f"$a{ISBN}$q(cjelina)", "$a9531912114"]),
        ("isbn", f"{ISBN} (pogrešan)", [f"$z{ISBN}"]),
        ("price", "19.90 EUR", ["$cEUR 19,90"]),
        ("price", "19,90 € (149,94 kn)", ["$cEUR 19,90 (HRK 149,94)"]),
    ],
)
def test_an_isbn_is_parted_from_what_stands_beside_it(key, typed, expected):
    assert typed_in("isbn", key, typed, "020") == ([f"020 ## {x}" for x in expected], False)


@pytest.mark.parametrize(("typed", "name"), [("1332-0297", "ISSN"), ("979-0-706701-00-4", "ISMN")])
def test_another_number_is_refused_as_an_isbn(typed, name):
    entry = Entry("book").type(isbn={"isbn": typed})
    [problem] = entry.problems.values()
    assert f"is an {name}" in problem.render("en")
    assert not entry.lines("020")


def test_each_udc_number_has_its_own_field():
    entry = Entry("book").type(udc={"number": "UDK 821.163.42 - 31; 94(497.5)“19“ 929 Krleža, M."})
    assert entry.record.select("080$a") == ["821.163.42-31", '94(497.5)"19"', "929 Krleža, M."]


def test_a_bare_doi_is_an_address():
    lines, asked = typed_in("online_access", "address", "doi:10.3325/cmj.1.", "856")
    assert (lines, asked) == (["856 41 $uhttps://doi.org/10.3325/cmj.1"], False)


@pytest.mark.parametrize(
    ("section", "key", "typed", "tag"),
    [
        ("edition", "edition", "2005", "250"),
        ("edition", "edition", "2. dopunjeno", "250"),
        ("edition", "edition", "dvadeset prvo izdanje", "250"),
        ("series", "title", "Biblioteka Hit 5", "490"),
        ("series", "title", "knj. 5", "490"),
        ("notes", "text", "Prolog\nPrvi čin\nDrugi čin", "505"),
        ("notes", "text", "Autograf\nCrna tinta", "500"),
        ("notes", "text", "Autorova slika na\nomotu", "500"),
        ("isbn", "price", "19,90", "020"),
        ("udc", "number", "821 163 42", "080"),
        ("online_access", "address", "hrčak", "856"),
    ],
)
def test_what_is_unsure_is_written_and_asked_about(section, key, typed, tag):
    lines, asked = typed_in(section, key, typed, tag)
    assert lines
    assert asked
