import pytest

from profiles import tables
from profiles.codes import code_list, iso_country
from profiles.description.gazetteer import PATH, towns_named
from profiles.description.places import country_of, is_jurisdiction, read_place
from tests.profiles.wizard.support import records_in
from tests.support import corpus

PLACES = {
    "ci": "U Slavonskom Brodu|U Zadru|U Rijeci|U Vinkovcima|U Velikoj Gorici|Zagrabiae|Djakovo"
    "|Sv. Ivan Zelina|10000 ZAGREB|Zagreb [etc.]|[Hrvatska]|Gradac|Sali|Zagreb-Sarajevo",
    "rb": "U Beogradu|У Новом Саду|Zagreb [i. e. Beograd]",
    "bn": "U Sarajevu|U Banjoj Luci|Mostar ; Zagreb",
    "xv": "v Ljubljani|U Kopru",
    "it": "U Mlecih|In Venetia|Venetiis|Romae|U Trstu|Milano (MI)",
    "gw": "Lipsiae|Muenchen|Frankfurt a/M|Berlin, New York|Augustae Vindelicorum",
    "au": "U Beču|Viennae",
    "ru": "Въ Москвѣ",
    "gr": "Ἐν Ἀθήναις",
    "mau": "Cambridge, Mass.|Cambridge (MA)|Cambridge Mass",
    "enk": "Cambridge, UK|[London?] :",
    "nju": "Hoboken|Hoboken, N.J.",
    "onc": "London, Ont.",
    "txu": "Paris, Texas",
    "wea": "Perth, WA",
    "xx": "[S. l.]|s.l.|[b. m.]|[Place of publication not identified]",
    "": "Cambridge|Donje Nigdjevo|Školska knjiga|Zagrb|[]|" + "[ ." * 2000,
}


@pytest.mark.parametrize(("code", "places"), PLACES.items(), ids=list(PLACES))
def test_the_country_of_a_place(code, places):
    assert {place: country_of(place) for place in places.split("|")} == dict.fromkeys(
        places.split("|"), code
    )


def test_the_librarys_table_wins(tmp_path):
    overlay = tmp_path / "overlay.yaml"
    overlay.write_text("places: {mau: [Cambridge]}")
    assert read_place("Cambridge").countries == ("enk", "mau")
    tables.use_overlay(overlay)
    try:
        assert country_of("Cambridge :") == "mau"
    finally:
        tables.use_overlay(None)


def test_the_gazetteer_is_sorted_and_has_current_codes():
    keys = [line.partition(b"\t")[0] for line in PATH.read_bytes().splitlines()[2:]]
    assert keys == sorted(set(keys))
    for key in (*keys[::97], keys[-1]):
        towns = towns_named(key.decode())
        assert towns
        assert not any(code_list("countries")[town.country].obsolete for town in towns)


def test_jurisdictions():
    names = ["Hrvatska", "Grad Split", "Općina Bol", "Beč", "Makarska", "Istarska županija"]
    others = ["Matica hrvatska", "Mladost", "Aurora", "Toyota", "Nokia", "Grad mladih"]
    assert list(filter(is_jurisdiction, names + others)) == names


def test_real_records_mostly_agree():
    records = records_in(corpus("marc21/uva-2000.mrc"))
    pairs = [
        (iso_country(country_of(record.value("260$a"))), coded)
        for record in records
        if record.value("260$a") and (coded := iso_country(record.value("008/15-17")))
    ]
    assert sum(read == coded for read, coded in pairs) > 0.92 * len(pairs)
