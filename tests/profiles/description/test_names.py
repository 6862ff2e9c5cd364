import pytest

from profiles.description.names import person_of, read_person
from profiles.description.people import read_people
from profiles.notation import parse_record


def heading(person):
    parts = [("b", person.numeration), *(("c", each) for each in person.additions)]
    parts += [("d", person.dates), *(("4", each) for each in person.roles)]
    return person.name + "".join(f"${code}{value}" for code, value in parts if value)


READ = {
    "Andrić, Ivo": [
        *("Andrić, Ivo", "Ivo Andrić", "ANDRIĆ, Ivo", "Andrić,Ivo", "ANDRIĆ Ivo", "Ivo ANDRIĆ"),
        *("Andrić Ivo", "ivo andrić", "IVO ANDRIĆ.", "Andrić , ivo,", "/ Ivo Andrić ;"),
        *("[Ivo Andrić]", "prof. dr. sc. Ivo Andrić", "dr.sc.Ivo Andrić", "Andrić, Ivo, dr. med."),
        *("Ivo Andrić, Ph.D.", "akademik Ivo Andrić", "Andrić, dr. Ivo"),
    ],
    "Andrić, Ivo$d1892-1975": [
        *("Andrić, Ivo, 1892-1975", "Ivo Andrić (1892.–1975.)", "Ivo Andrić 1892 - 1975."),
        *("Ivo Andrić (9. 10. 1892. - 13. 3. 1975.)", "Andrić, Ivo [1892-75]"),
    ],
    "Ban, Ana$d1950-": ["Ban, Ana, r. 1950.", "Ana Ban (1950- )", "Ana Ban *1950"],
    "Marulić, Marko$d-1524": ["Marko Marulić † 1524", "Marulić, Marko, umro 1524."],
    "Aristotel$d384-322 pr. Kr.": ["Aristotel, 384-322 pr. Kr."],
    "Augustin$csv.": ["Augustin, sv.", "sv. Augustin", "SVETI AUGUSTIN"],
    "Toma Akvinski$csv.": ["sv. Toma Akvinski", "Toma Akvinski, sv."],
    "Ivan Pavao$bII.$cpapa": ["Ivan Pavao II., papa", "papa Ivan Pavao II.", "ivan pavao ii. papa"],
    "Tomislav$chrvatski kralj": ["Tomislav, hrvatski kralj"],
    "Furlan Zaborac, Lada": ["Lada Furlan Zaborac", "Furlan Zaborac Lada"],
    "Mozart, Wolfgang Amadeus": ["Wolfgang Amadeus Mozart", "Mozart Wolfgang Amadeus"],
    "García Márquez, Gabriel": ["Gabriel García Márquez"],
    "Tolstoj, Lav Nikolajević": ["Lav Nikolajević Tolstoj"],
    "Brlić-Mažuranić, Ivana": ["Ivana Brlić - Mažuranić", "IVANA BRLIĆ-MAŽURANIĆ"],
    "Beethoven, Ludwig van": ["Ludwig van Beethoven", "LUDWIG VAN BEETHOVEN"],
    "De Sica, Vittorio": ["Vittorio De Sica"],
    "Zajc, Ivan pl.": ["Ivan pl. Zajc"],
    "Strauss, Johann$cml.": ["Johann Strauss ml.", "Strauss, Johann, ml."],
    "Kačić Miošić, Andrija": ["fra Andrija Kačić Miošić"],
    "Tolkien, J. R. R.": ["J.R.R. Tolkien", "Tolkien J. R. R.", "JRR Tolkien"],
    "Arambašić, obitelj": ["obitelj Arambašić", "Arambašić (obitelj)", "Arambašić, obitelj"],
    "Bartók, Béla": ["Bartók Béla"],
    "Vuković, Jelena$cmuzikologinja": ["Vuković, Jelena, muzikologinja"],
    "Ban, Ana$4trl": ["s engleskoga prevela Ana Ban", "translated from the French by Ana Ban"],
    "Ban, Ana$4edt": ["Ban, Ana (ur.)", "a cura di Ana Ban", "Ana Ban - urednica", "Hrsg. Ana Ban"],
    "Ban, Ana$4edt$4trl": ["uredila i prevela Ana Ban"],
    "Ban, Ana$4aui": ["predgovor napisala Ana Ban"],
    "Sheeran, Ed": ["Ed Sheeran"],
    "Singer, Peter": ["Singer, Peter", "PETER SINGER"],
    "DeLillo, Don": ["Don DeLillo"],
    "Stepinac, Alojzije$cbl.": ["bl. Alojzije Stepinac"],
    "Car, Ivo": ["Ivo Car, mag. educ. philol.", "Car; Ivo", "CAR IVO"],
    "Car, Ivo$4aut": ["by Ivo Car", "tekst Ivo Car"],
    "Car, Ivo$4cmp$4lyr": ["glazba i tekst Ivo Car"],
    "Držić, Marin": ["Držić. Marin"],
    "Андрић, Иво": ["Иво Андрић", "АНДРИЋ ИВО"],
    "Geyr von Schweppenburg, Max": ["GEYR VON SCHWEPPENBURG, Max", "Max GEYR VON SCHWEPPENBURG"],
    'Cole, Nat "King"': ['NAT "KING," COLE', 'Cole, Nat "King,"'],
    "Homer": ["Homer", "HOMER"],
}


@pytest.mark.parametrize(("text", "right"), [(t, right) for right in READ for t in READ[right]])
def test_a_name_is_read_with_no_question(text, right):
    [person] = read_people(text)
    assert (heading(person), person.doubt) == (right, None)
    assert read_person(person.name).name == person.name


@pytest.mark.parametrize(
    ("text", "name", "option"),
    [
        ("Halldór Laxness", "Halldór Laxness", "Laxness, Halldór"),
        ("Mao Zedong", "Mao Zedong", "Mao, Zedong"),
        ("Ivo, Andrić", "Ivo, Andrić", "Andrić, Ivo"),
        ("Chinua Achebe", "Achebe, Chinua", "Chinua, Achebe"),
        ("Juan Martín Vigil", "Vigil, Juan Martín", "Martín Vigil, Juan"),
        ("John Maynard Keynes", "Keynes, John Maynard", "Maynard Keynes, John"),
    ],
)
def test_an_order_that_cannot_be_told_is_asked_about(text, name, option):
    person = read_person(text)
    assert person.doubt
    assert (person.name, person.options[0]) == (name, option)
    assert not read_person(option).doubt


@pytest.mark.parametrize(
    "text",
    [
        "Karlo V.",
        "Ana Ban, 1975-1892",
        "grupa autora",
        "Parni valjak",
        "HAZU",
        "Chinua Achebe, Wole Soyinka",
        "Ivo Car, Sveučilište u Splitu",
        "1984",
        "Ban, Ana $4 aut",
        "...",
    ],
)
def test_what_may_be_no_name_is_asked_about(text):
    assert read_people(text)[0].doubt


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("Ivo Andrić, Miroslav Krleža", ["Andrić, Ivo", "Krleža, Miroslav"]),
        ("Andrić, Ivo; Krleža, Miroslav", ["Andrić, Ivo", "Krleža, Miroslav"]),
        ("Andrić, Ivo, Krleža, Miroslav", ["Andrić, Ivo", "Krleža, Miroslav"]),
        ("uredili Ivo Car i Ana Ban", ["Car, Ivo$4edt", "Ban, Ana$4edt"]),
        ("Horvat I., Ban A.", ["Horvat, I.", "Ban, A."]),
        ("Horvat, I., Ban, A., Car, Z.", ["Horvat, I.", "Ban, A.", "Car, Z."]),
        ("Ivo Car, Ana Ban (ur.)", ["Car, Ivo$4edt", "Ban, Ana$4edt"]),
        ("Ivo Car ; prevela Ana Ban", ["Car, Ivo", "Ban, Ana$4trl"]),
    ],
)
def test_several_people_are_parted(text, right):
    assert [heading(each) for each in read_people(text)] == right


@pytest.mark.parametrize(
    ("line", "direct"),
    [
        ("100 1# $aBeethoven, Ludwig van,$d1770-1827$4cmp", "Ludwig van Beethoven"),
        ("100 1# $aAlembert, Jean d'", "Jean d'Alembert"),
        ("100 1# $aStrauss, Johann,$cml.", "Johann Strauss ml."),
        ("100 0# $aIvan Pavao$bII.,$cpapa", "Ivan Pavao II."),
        ("100 0# $aAugustin,$csv.", "sv. Augustin"),
        ("100 3# $aArambašić, obitelj", "obitelj Arambašić"),
        ("700 1# $aKerouac, Jack.", "Jack Kerouac"),
    ],
)
def test_a_heading_gives_its_direct_order(line, direct):
    assert person_of(parse_record(line).fields[0]).direct == direct


def test_an_arabic_article_within_a_name_keeps_its_small_letter():
    assert (
        read_person("ABŪ AL-KHAYR, ʻALĪ ʻABD AL-ḤAMĪD").name == "Abū al-Khayr, ʻAlī ʻAbd al-Ḥamīd"
    )
