import pytest

from cataloging.records import coded, store
from cataloging.records.labels import short
from profiles.fields import field_specs
from profiles.notation import parse_field
from profiles.positions import layouts
from profiles.record import Record, control_field
from profiles.text import texts

BOOK = Record("00000nam a2200000 i 4500")


def said(field):
    return "; ".join(
        (f"{each.label.hr}: " if each.label else "") + ", ".join(each.words)
        for each in coded.meanings(BOOK, field, "hr")
    )


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (
            "008 080604s2008^^^^ci^ab^^j^^^^^^001^f^hrv^^",
            "Vrsta godine: Poznata/vjerojatna godina; Prva godina: 2008; Zemlja: Hrvatska; "
            "Ilustracije: Ilustracije, Zemljopisne karte; Namjena: Djeca i mladež; Ima kazalo; "
            "Književna vrsta: Romani; Jezik: hrvatski",
        ),
        ("008 080604nuuuuuuuu" + "|" * 25, "Vrsta godine: Godine nisu poznate"),
        ("008 080604s2008^^^ci^ab^^j^^^^^^001^f^hrv^^", ""),
        (
            "006 m^^^^^o^^d^|^^^^^^",
            "Elektronička građa; Oblik: Online; Vrsta elektroničke građe: Dokument",
        ),
        ("007 ta", "Tekst; Oznaka građe: Običan tisak"),
        ("007 qu", "Notirana glazba"),
        ("007 t!", "Tekst; Oznaka građe: nepoznat kôd „!“"),
        ("007 !", ""),
        ("041 1# $ahrv$aeng$hger", "Tekst: hrvatski, engleski; Izvornik: njemački"),
        ("041 07 $aen$2iso639-1", ""),
        ("044 ## $aci$chr", "Hrvatska"),
        ("700 1# $aZajc, Ivan$4cmp$4xyz$4http://example.org/cmp", "skladatelj, nepoznat kôd „xyz“"),
        ("048 ## $bsa01$aka", "Solist: violina (1); Izvođač ili ansambl: klavir"),
        ("245 10 $aNaslov", ""),
    ],
)
def test_codes_are_given_in_words(line, words):
    assert said(parse_field(line)).lower() == words.lower()


def test_the_leader_is_given_without_its_routine_positions():
    assert said(control_field("LDR", BOOK.leader)) == (
        "Status: Nov; Vrsta: Tekstualna građa; Razina: Omeđena jedinica građe"
    )


def test_every_short_label_stands_for_a_label_that_exists():
    specs = field_specs().values()
    parts = [*specs, *(each for spec in specs for each in spec.subfields.values())]
    parts += [position for layout in layouts() for position in layout.positions]
    assert set(texts(coded.__file__, "labels")) <= {each.label.en for each in parts}
    assert short(field_specs()["650"].label).hr == "Predmet: opći pojam"


@pytest.mark.parametrize("page", ["/records/{}", "/review/{}"])
def test_the_reviewer_sees_them(client_of, supervisor, new_book, page):
    row = store.save(store.Change(new_book), supervisor)
    shown = client_of(supervisor).get(page.format(row.pk), headers={"Accept-Language": "hr"}).text
    assert "<span>Zemlja:</span> Hrvatska" in shown
