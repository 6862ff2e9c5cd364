import pytest

from profiles.wizard import FORM, KEPT
from tests.profiles.wizard.support import Entry, book

NAMES = ("100", "110", "111", "700", "710", "711")
SUBJECTS = ("600", "610", "611", "630", "650", "651")


def asked(entry):
    found = (*entry.selectors(), *entry.needed())
    return [each for each in found if each[0] in "X167" or each in ("245$c", "505$a")]


def body(name, **others):
    return {FORM: "body", "name": name, "roles": ["aut"], **others}


def meeting(name, **others):
    return {FORM: "meeting", "name": name, **others}


CONGRESS = "111 2# $aHrvatski slavistički kongres$n(6 ;$d2014 ;$cVukovar)$4aut"
FACULTY = "110 2# $aSveučilište u Zagrebu.$bFilozofski fakultet$4aut"


@pytest.mark.parametrize(
    ("row", "right"),
    [
        ({"name": "Ivo Andrić (1892.-1975.)"}, "100 1# $aAndrić, Ivo,$d1892-1975$4aut"),
        (
            {"name": "Ivo Andrić", "dates": "(1892 – 1975.)"},
            "100 1# $aAndrić, Ivo,$d1892-1975$4aut",
        ),
        ({"name": "Ivan Pavao II., papa"}, "100 0# $aIvan Pavao$bII.,$cpapa$4aut"),
        ({"name": "prevela Ana Ban"}, "700 1# $aBan, Ana$4trl"),
        ({"name": "Ana Ban", "roles": ["priređivač"]}, "700 1# $aBan, Ana$4edt"),
        ({"name": "Ana Ban i Ivo Car"}, "100 1# $aBan, Ana$4aut|700 1# $aCar, Ivo$4aut"),
        (
            {"name": "Ana Ban; Ivo Car", "roles": ["edt"]},
            "700 1# $aBan, Ana$4edt|700 1# $aCar, Ivo$4edt",
        ),
        ({"name": "Halldór Laxness", KEPT: ["name"]}, "100 0# $aHalldór Laxness$4aut"),
        ({"name": "Matica hrvatska", "roles": ["isb"]}, "710 2# $aMatica hrvatska$4isb"),
        (body("Hrvatska. Sabor"), "110 1# $aHrvatska.$bSabor$4aut"),
        (body("HRVATSKA.SABOR"), "110 1# $aHrvatska.$bSabor$4aut"),
        (body("Republika Hrvatska", units=["Sabor."]), "110 1# $aHrvatska.$bSabor$4aut"),
        (body("Vlada Republike Hrvatske"), "110 1# $aHrvatska.$bVlada$4aut"),
        (
            body("Republika Hrvatska Ministarstvo kulture"),
            "110 1# $aHrvatska.$bMinistarstvo kulture$4aut",
        ),
        (body("Grad Split", units=["Gradsko vijeće"]), "110 1# $aGrad Split.$bGradsko vijeće$4aut"),
        (body("Sveučilište u Zagrebu, Filozofski fakultet"), FACULTY),
        (body("Filozofski fakultet, Sveučilište u Zagrebu"), FACULTY),
        (body("SVEUČILIŠTE U ZAGREBU - FILOZOFSKI FAKULTET"), FACULTY),
        (body("Matica hrvatska, Zagreb"), "110 2# $aMatica hrvatska (Zagreb)$4aut"),
        (body("Župa sv. Marka"), "110 2# $aŽupa sv. Marka$4aut"),
        (body("Škola A. G. Matoša"), "110 2# $aŠkola A. G. Matoša$4aut"),
        (body("Foto klub Split"), "110 2# $aFoto klub Split$4aut"),
        (body("Podravka d.d."), "110 2# $aPodravka d.d.$4aut"),
        (body("United States. Dept. of State"), "110 1# $aUnited States.$bDept. of State$4aut"),
        (meeting("6. hrvatski slavistički kongres 2014 Vukovar"), CONGRESS),
        (body("HAZU"), "110 2# $aHAZU$4aut"),
        (meeting("6. hrvatski slavistički kongres, Vukovar, 2014."), CONGRESS),
        (meeting("Šesti hrvatski slavistički kongres, Vukovar, 10.-13. rujna 2014."), CONGRESS),
        (meeting("Hrvatski slavistički kongres (6 ; 2014 ; Vukovar)"), CONGRESS),
        (meeting("Hrvatski slavistički kongres, Vukovar 2014", number="VI."), CONGRESS),
        ({"name": "VI. hrvatski slavistički kongres (Vukovar, 2014)"}, CONGRESS),
    ],
)
def test_a_name_is_read_with_no_question(row, right):
    entry = Entry("book").type(names=row)
    assert (entry.lines(*NAMES), asked(entry), entry.problems) == (right.split("|"), [], {})


@pytest.mark.parametrize(
    ("row", "selector"),
    [
        ({"name": "Mao Zedong"}, "X00$a"),
        ({"name": "Andrić"}, "X00$a"),
        ({"name": "Matica hrvatska", "dates": "1842-"}, "X00$a"),
        ({"name": "Ana Ban", "dates": "1975-1892"}, "X00$d"),
        ({"name": "Matica hrvatska"}, "X10$4"),
        (body("Ivo Andrić"), "X10$a"),
        (body("Sveučilište u Zagrebu Filozofski fakultet"), "X10$a"),
        (body("Matica hrvatska i Hrvatski institut za povijest"), "X10$a"),
        (meeting("Kongres slavista u Vukovaru"), "X11$a"),
        (body("Ministarstvo kulture"), "X10$a"),
        (body("INSTITUT RUĐER BOŠKOVIĆ"), "X10$a"),
        (meeting("Kongres slavista, održan u Vukovaru 2014."), "X11$a"),
    ],
)
def test_what_cannot_be_told_is_asked(row, selector):
    assert asked(Entry("book").type(names=row)) == [selector]


def test_an_option_keeps_all_that_was_typed():
    entry = Entry("book").type(names={"name": "preveo Halldór Laxness (1902-1998)"})
    [option] = next(each.options for each in entry.assumed if each.selector == "X00$a")
    entry = Entry("book").type(names={"name": option})
    assert (entry.lines("700"), asked(entry)) == (
        ["700 1# $aLaxness, Halldór,$d1902-1998$4trl"],
        [],
    )


@pytest.mark.parametrize(
    ("row", "right"),
    [
        (
            {"term": "Školstvo -- Hrvatska -- 19. st."},
            "650 #7 $aŠkolstvo$zHrvatska$y19. st.$2nskps",
        ),
        (
            {"term": "školstvo - povijest - priručnici"},
            "650 #7 $aŠkolstvo$xPovijest$vPriručnici$2nskps",
        ),
        (
            {"term": "Rat", "topics": ["Povijest--1914-1918"]},
            "650 #7 $aRat$xPovijest$y1914-1918$2nskps",
        ),
        ({FORM: "person", "name": "Achebe"}, "600 17 $aAchebe, Chinua,$d1930-2013$2nskps"),
        ({FORM: "person", "name": "chinua achebe"}, "600 17 $aAchebe, Chinua,$d1930-2013$2nskps"),
        (
            {FORM: "person", "name": "Ivo Car -- Život i djelo"},
            "600 17 $aCar, Ivo$xŽivot i djelo$2nskps",
        ),
        ({FORM: "person", "name": "Car, Ivo, skladatelj"}, "600 17 $aCar, Ivo,$cskladatelj$2nskps"),
        (
            {FORM: "body", "name": "Hrvatska. Sabor--Povijest"},
            "610 17 $aHrvatska.$bSabor$xPovijest$2nskps",
        ),
    ],
)
def test_a_subject_is_read_with_its_subdivisions(row, right):
    entry = Entry("book", book("100 1# $aAchebe, Chinua,$d1930-2013$4aut")).type(subjects=row)
    assert (entry.lines(*SUBJECTS), asked(entry)) == ([right], [])


def test_an_unknown_subdivision_is_asked_about():
    assert asked(Entry("book").type(subjects={"term": "Vina -- Pelješke padine"})) == ["650$a"]


def titled(*statements):
    return {"title": "Pjesme", "responsibility": list(statements)}


def test_the_usual_role_is_assumed_until_another_is_chosen():
    entry = Entry("book").type(names={"name": "Ivo Andric"}, title={"title": "Pjesme"})
    assert "X00$4" in entry.type(names={"name": "Ivo Andrić"}).selectors("assumed")
    entry.type(names={"roles": ["edt"]})
    assert entry.lines(*NAMES) == ["700 1# $aAndrić, Ivo$4edt"]
    assert "X00$4" not in entry.selectors("assumed")


def test_a_suggested_statement_is_no_evidence():
    entry = Entry("book").type(names={"name": "Johan Bach"}, title={"title": "Pjesme"})
    assert "X00$4" in entry.type(names={"name": "Johann Bach"}).selectors("assumed")


def test_a_typed_statement_confirms_the_author():
    entry = Entry("book").type(names={"name": "Ivo Andrić"}, title=titled("Ivo Andrić"))
    assert "X00$4" in entry.selectors("evident")
    assert "X00$4" in entry.type(title={"title": "Priče"}).selectors("evident")


def test_the_assumed_role_and_the_main_entry_follow_the_statement():
    entry = Entry("book").type(names={"name": "Ivo Andrić"}).type(title=titled("uredio Ivo Andrić"))
    assert entry.lines("245", *NAMES) == [
        "245 00 $aPjesme /$curedio Ivo Andrić.",
        "700 1# $aAndrić, Ivo$4edt",
    ]
    entry.type(title=titled("napisao i ilustrirao I. Andrić"))
    assert entry.lines(*NAMES) == ["100 1# $aAndrić, Ivo$4aut$4ill"]


def test_a_chosen_role_does_not_follow_the_statement():
    row = {"name": "Ivo Andrić", "roles": ["aut"]}
    entry = Entry("book").type(names=row).type(title=titled("uredio Ivo Andrić"))
    assert entry.lines(*NAMES) == ["100 1# $aAndrić, Ivo$4aut"]


@pytest.mark.parametrize(
    ("statements", "role", "is_asked"),
    [
        ([], "aut", False),
        (["Ivo Car i Ana Ban"], "aut", False),
        (["Ivo Car", "s engleskoga prevela Ana Ban"], "trl", False),
        (["Ivo Car"], "aut", True),
        (["Ivo Car", "s predgovorom Ane Ban"], "aut", True),
        (["Ivo Car", "kazalo složila Ana Ban"], "aut", True),
    ],
)
def test_a_further_person_is_asked_about_only_for_a_reason(statements, role, is_asked):
    rows = [{"name": "Ivo Car"}, {"name": "Ana Ban"}]
    entry = Entry("book").type(names=rows, title=titled(*statements))
    assert (entry.record.select("700$4"), asked(entry)) == ([role], ["X00$4"] * is_asked)


def with_works():
    return book(
        "100 1# $aMarulic, Marko$4aut",
        "245 10 $aDjela /$cspjevao Marko Marulic.",
        "505 8# $aSadrži: Judita / Marko Marulic.",
        "600 17 $aMarulic, Marko$xInterpretacije$2nskps",
        "700 12 $aMarulic, Marko$4aut$tJudita",
        "700 12 $aMarulic, Marko,$cml.$4aut$tPisma",
    )


def test_a_corrected_name_is_corrected_everywhere():
    entry = Entry("book", with_works()).type(names={"name": "Marko Marulić, 1450-1524"})
    assert entry.lines("245", "505", "600", "700") == [
        "245 10 $aDjela /$cspjevao Marko Marulić.",
        "505 8# $aSadrži: Judita / Marko Marulić.",
        "600 17 $aMarulić, Marko,$d1450-1524$xInterpretacije$2nskps",
        "700 12 $aMarulić, Marko,$d1450-1524$4aut$tJudita",
        "700 12 $aMarulic, Marko,$cml.$4aut$tPisma",
    ]
    assert not asked(entry)


def test_another_person_rewrites_no_transcribed_text():
    entry = Entry("book", with_works()).type(names={"name": "Hanibal Lucić"})
    assert entry.record.all("245", "505", "600") == with_works().all("245", "505", "600")
    assert sorted(asked(entry)) == ["245$c", "505$a", "600$a", "700$a"]


def test_a_fuller_heading_leaves_the_title_page_its_initial():
    record = book("100 1# $aCar, I.$4aut", "245 10 $aPjesme /$cspjevao I. Car.")
    assert Entry("book", record).type(names={"name": "Car, Ivo"}).record.first(
        "245"
    ) == record.first("245")


def test_a_corrected_body_is_corrected_among_the_subjects():
    record = book(
        "110 2# $aMatica hrvatsk$4aut", "610 27 $aMatica hrvatsk.$bOgranak$xPovijest$2nskps"
    )
    entry = Entry("book", record).type(names={"name": "Matica hrvatska"})
    assert entry.lines("610") == ["610 27 $aMatica hrvatska.$bOgranak$xPovijest$2nskps"]
