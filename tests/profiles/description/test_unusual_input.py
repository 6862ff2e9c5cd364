"""What the readers cannot know, they doubt or list."""

import pytest

from profiles import filing
from profiles.description.guess import Certainty
from profiles.description.imprint import read_imprint
from profiles.description.languages import guess_language
from profiles.description.names import read_person
from profiles.description.numbering import read_issue
from profiles.description.origins import guess_country
from profiles.description.titles import SUBTITLE, read_title
from profiles.wizard import FORM
from tests.profiles.wizard.support import Entry


@pytest.mark.parametrize(
    ("typed", "option"),
    [
        ("JONES, LEROI", "Jones, LeRoi"),
        ("Josquin, des Prez", "Josquin des Prez"),
        ("JOSQUIN, DES PREZ", "Josquin des Prez"),
        ("ROCA, PETE LA", "La Roca, Pete"),
    ],
)
def test_a_name_that_reads_two_ways_offers_the_other(typed, option):
    person = read_person(typed)
    assert person.doubt
    assert option in person.options


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("MAZUR, I\ufe20U\ufe21. N.", "Mazur, I\ufe20U\ufe21. N."),
        ("NŪRĪ, ʻABD ALLĀH", "Nūrī, ʻAbd Allāh"),
        ("DELL'AGLI, ANNA", "Dell'Agli, Anna"),
        ("A. W. Van de Bunt", "Van de Bunt, A. W."),
        ("Max Geyr von Schweppenburg", "Geyr von Schweppenburg, Max"),
    ],
)
def test_foreign_names(typed, name):
    assert read_person(typed).name == name


@pytest.mark.parametrize(
    "typed", ["HORVAT, DENIS", "Beethoven, Ludwig van", "Parks, Van Dyke", "Eliška Nováková"]
)
def test_a_plain_name_raises_no_doubt(typed):
    assert not read_person(typed).doubt


@pytest.mark.parametrize(
    ("typed", "is_asked"),
    [
        ("Hamburg-Bergedorf", True),
        ("Abano Terme, Padova", True),
        ("Zagreb-Sarajevo", False),
        ("Zagreb, Split", False),
        ("Berlin, New York", False),
        ("Congressional Digest, Inc., Washington, D.C., 1922-", False),
    ],
)
def test_a_district_is_not_silently_a_second_place(typed, is_asked):
    assert bool(read_imprint(typed).doubt) == is_asked


def test_a_place_that_is_also_printed_plain_gets_no_diacritic():
    assert read_imprint("ZURICH").publishers[0].places == ("Zurich",)
    assert read_imprint("bucuresti").publishers[0].places == ("Bucuresti",)


def test_a_french_decade_is_no_part_of_the_publisher():
    assert read_imprint("Paris : Seuil, [199.]-").publishers[0].name == "Seuil"


@pytest.mark.parametrize("ordinal", ["1e", "1re", "1ère"])
def test_a_french_ordinal_is_its_number(ordinal):
    assert read_issue(f"{ordinal} année, no 2") == read_issue("année 1, no 2")


def test_a_letter_after_an_issue_number_stays():
    assert read_issue("br. 1e").designation == "br. 1e"


def test_the_capital_of_a_romanised_subtitle_is_doubted():
    assert read_title("Tʻeoriul-metʻoduri narkvevi", SUBTITLE).doubt


def test_a_romanised_title_has_the_language_of_its_place():
    entry = Entry("book")
    entry.type(title=[{"title": "al-Ḥarb fī al-alfīyah"}], imprint={"places": ["Cairo"]})
    assert guess_language(entry.record).value == "ara"


@pytest.mark.parametrize(
    ("title", "is_article"),
    [("I cover the waterfront", False), ("I remember April", False), ("I promessi sposi", True)],
)
def test_the_english_pronoun_is_not_surely_an_italian_article(title, is_article):
    article = filing.initial_article(title, "ita")
    assert filing.is_surely_article(title, article, "ita") == is_article


def test_a_statement_in_the_parallel_row_serves_both_titles():
    entry = Entry("book")
    entry.type(
        names=[{FORM: "person", "name": "Čehov, Anton Pavlovič", "roles": ["aut"]}],
        title=[
            {"title": "Galeb"},
            {FORM: "parallel", "title": "The seagull", "responsibility": ["A. Chekhov"]},
        ],
    )
    assert entry.record.select("245$c") == ["A. Chekhov."]


@pytest.mark.parametrize(("place", "is_listed"), [("Merida", True), ("London", False)])
def test_the_country_of_a_town_with_a_large_namesake_is_listed(place, is_listed):
    entry = Entry("book")
    entry.type(imprint={"places": [place]})
    assert (guess_country(entry.record).certainty is Certainty.ASSUMED) == is_listed


@pytest.mark.parametrize(
    ("typed", "place"), [("[Washington, D.C.]", "[Washington, D.C.]"), ("[n.p.]", "[S. l.]")]
)
def test_a_supplied_place(typed, place):
    assert read_imprint(typed).publishers[0].places == (place,)


def test_a_span_of_years_after_a_number_is_a_subtitle():
    assert read_title("Opus 1 : 1923-1933").titles[0].subtitles == ["1923-1933"]


def test_a_german_noun_before_a_comma_keeps_its_capital():
    reading = read_title("Analyse, Interpretation, Kritik", SUBTITLE, language="ger")
    assert (reading.titles[0].subtitles, reading.doubt) == (
        ["Analyse, Interpretation, Kritik"],
        None,
    )


def test_a_known_middle_name_speaks_for_the_order_of_a_title_page():
    person = read_person("Jerrold Jacob Katz")
    assert (person.name, person.certainty) == ("Katz, Jerrold Jacob", Certainty.ASSUMED)


def test_a_country_outside_the_isbn_group_is_listed():
    entry = Entry("book")
    entry.type(isbn={"isbn": "9060272129"}, imprint={"places": ["Buren"]})
    assert guess_country(entry.record).certainty is Certainty.ASSUMED


def test_an_opus_number_opens_a_subtitle_with_a_small_letter():
    assert read_title("Opus 25", SUBTITLE, language="ger").titles[0].subtitles == ["opus 25"]


def test_the_noun_after_an_elided_article_may_have_its_capital():
    assert read_title("L'Expansion").doubt is None


def test_an_unread_date_after_the_publisher_is_doubted():
    assert read_imprint("Chico : Scholars Press, c1983-<c1985>").doubt
