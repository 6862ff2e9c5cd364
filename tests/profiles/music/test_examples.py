"""The guide's records, entered with no tag and no ISBD mark, and opened again."""

import pytest

from profiles.rules import validate
from profiles.wizard import FORM, PLAIN, kind_of
from tests.profiles.wizard.support import example, fill, lines, records_in
from tests.support import PRINTED

NOT_TYPED = ("001", "005", "035", "760", "774", "998", "LKR")


def described(record):
    record = record.without(lambda field: field.tag in NOT_TYPED)
    record = record.with_position("LDR/05", "n").with_position("008/00-05", "")
    return [record.leader, *lines(record)]


def assert_is(record, number, kind):
    assert described(record) == described(example(number))
    assert (kind_of(record).key, kind_of(example(number)).key) == (kind, kind)


def test_a_printed_score():
    record = fill(
        "score",
        ismn={"ismn": "ISMN 979-0-801350-18-3"},
        music_names=[
            {"name": "Kempf, Davorin"},
            {"name": "Kresnik, Domagoj", "roles": ["cll"]},
            {"name": "Potočnik Vukelić, Petra", "roles": ["trl"]},
            {"name": "Živanović, Ivan", "additions": ["muzikolog"], "roles": ["edt"]},
        ],
        music_title=[
            {
                "title": "Plohe i boje",
                "subtitles": ["za gudački orkestar"],
                "supplied": [
                    "notografija Domagoj Kresnik",
                    "prijevod Petra Potočnik Vukelić",
                    "urednici Ivan Živanović, Jelena Vuković",
                ],
            },
            {
                FORM: "parallel",
                "title": "Planes and colours",
                "subtitles": ["for string orchestra"],
            },
        ],
        imprint={
            "places": ["Zagreb"],
            "publisher": "Koncertna dvorana Vatroslava Lisinskog, Muzički informativni centar",
            "date": "2018",
            "printer_places": ["Zagreb"],
            "printer": "Stega tisak",
        },
        score_extent={"pages": "VIII, 13", "size": "32"},
        composition_forms={"forms": ["zz"]},
        scoring={"instrument": "oc"},
        work_title={"title": "Plohe i boje"},
        score_languages={"text": ["hrv", "eng"]},
        music_notes={"kind": "546", "text": "Tekst na hrv. i na engl. jeziku"},
        udc={"number": "785.7"},
        keywords={"terms": ["Gudački orkestar"], "type": "6"},
        music_location={"shelfmark": "H1-4*-2916"},
    )
    assert_is(record, "001007023", "score")


def test_a_manuscript():
    record = fill(
        "music_manuscript",
        music_names={"name": "Bersa, Blagoje"},
        music_title={
            "title": "Dramatische Ouverture",
            "subtitles": ["op. 25"],
            "responsibility": ["Benito von Bersa-Leidenthal"],
        },
        manuscript_year={"07-10": "1898"},
        manuscript_extent={"pages": "72", "size": "35 x 26"},
        composition_forms={"forms": ["ov"]},
        scoring={"instrument": "oa"},
        work_title={"title": "Dramatische Ouverture"},
        score_languages={"text": ["ger"]},
        music_notes={"text": "Autograf"},
        udc={"number": "785.11"},
        music_genres=[{"term": "Uvertire"}, {"term": "Partiture"}],
        music_location={"shelfmark": "Bersa 92"},
        croatica={"croatica": True},
    )
    assert_is(record, "000301278", "music_manuscript")


def test_a_series_of_recordings():
    record = fill(
        "recording_series",
        music_series_title={"title": "Veliki hrvatski interpreti"},
        music_series_imprint={
            "places": ["Zagreb"],
            "publisher": "Croatia Records",
            "date": "2008-",
        },
        unnumbered_series={"unnumbered": True},
    )
    assert_is(record, "000678471", "recording_series")


def test_a_double_cd():
    tracks = [
        "1. Wolfgang Amadeus Mozart: Sonata u D-duru, K. 576 14:52",
        "2. Fryderyk Chopin: 24 preludija, op. 28 (izbor) 21:07",
        "3. Johannes Brahms: Četiri klavirska komada, op. 119 3:40",
        "4. Béla Bartók: Suita za klavir, op. 14 8:15",
    ]
    record = fill(
        "recording",
        issue_numbers={"number": "2CD 6084654"},
        recording_names={"name": "Gvozdić, Pavica", "roles": ["prf"]},
        music_title=[
            {"title": "Pavica Gvozdić", "subtitles": ["klavir"]},
            {FORM: "parallel", "subtitles": ["piano"]},
        ],
        recording_imprint={"places": ["Zagreb"], "publisher": "Croatia Records", "date": "2018"},
        recording_extent={"extent": "2", "accompanying": "tekst. prilog (14 str.)"},
        music_series={"title": "Veliki hrvatski interpreti"},
        music_contents={"lines": tracks},
        composition_forms={"forms": ["sn", "su", "pr", "vr"]},
        scoring={"instrument": "ka"},
        music_genres={"term": "Sonate"},
        music_location={"shelfmark": "NSB-H-CD-11587"},
    )
    record = fill("recording", record, music_contents=[{}, {}, {"parts": ["Intermezzo u h-molu"]}])
    assert_is(record, "001016869", "recording")


def test_the_upper_level_of_a_box():
    record = fill(
        "recording_set",
        issue_numbers={"number": "14CD 5676829"},
        recording_names={"name": "Runjić, Zdenko"},
        music_title={"title": "Oliver 1"},
        recording_imprint={"places": ["Zagreb"], "publisher": "Croatia Records", "date": "2006"},
        recording_extent={"extent": "14"},
        composition_forms={"forms": ["pp"]},
        croatica={"croatica": False},
    )
    assert_is(record, "000628393", "recording_set")


def test_one_disc_of_a_box():
    statements = ["aranžer, dirigent i producent Stipica Kalogjera", "[izvodi] Oliver"]
    record = fill(
        "recording_volume",
        volume_issue_numbers={"number": "CD 5676867", "source": "Croatia Records"},
        recording_names=[
            {"name": "Kalogjera, Stipica", "roles": ["cnd", "arr"]},
            {"name": "Dragojević, Oliver", "roles": ["prf"]},
        ],
        music_title={"title": "Vjeruj u ljubav", "responsibility": statements},
        music_volume_year={"07-10": "2006"},
        music_contents={"lines": ["Vjeruj u ljubav", "Vagabundo"], "composer": "Runjić, Zdenko"},
        composition_forms={"forms": ["pp"]},
        music_genres={"term": "Popularna glazba"},
        music_location={"shelfmark": "NSB-H-CD-3676sv4"},
        music_copy={"acquisition": "O", "number": "CCD395/2006/MZ"},
        croatica={"croatica": False},
    )
    assert_is(record, "000628451", "recording_volume")


def test_a_bequest():
    record = fill(
        "music_collection",
        bequest_names={"name": "Dobronić, Antun"},
        bequest_title={"title": "Ostavština Antuna Dobronića", "dates": "1900-1955"},
        bequest_extent={"extent": "12 kutija"},
        bequest_summary={"text": "Sadrži skice, koncertne programe i fotografije"},
        bequest_arrangement={"organisation": "Skladbe, pisma", "order": "kronološki"},
        bequest_acquisition={
            "part": "Korespondencija",
            "method": "Dar",
            "source": "Rajka Dobronić Mazzoni",
            "date": "2012",
        },
        bequest_ownership={"history": "Iz obiteljskog arhiva"},
        bequest_countries={"countries": ["vp"]},
    )
    assert (record.leader[6:8], record.value("008/06-17")) == ("pc", "i19001955vp ")
    assert lines(record)[4:] == [
        "042 ## $acroatica",
        "100 1# $aDobronić, Antun$4cmp",
        "245 10 $aOstavština Antuna Dobronića,$f1900-1955.",
        "260 ## $c1900-1955.",
        "300 ## $a12 kutija.",
        "351 ## $aSkladbe, pisma$bkronološki",
        "520 ## $aSadrži skice, koncertne programe i fotografije.",
        "541 1# $3Korespondencija$cDar$aRajka Dobronić Mazzoni$d2012.",
        "561 ## $aIz obiteljskog arhiva.",
    ]
    assert (kind_of(record).key, validate(record)) == ("music_collection", [])


def test_a_spoken_recording():
    record = fill(
        "spoken_recording",
        spoken_names={"name": "Brlić-Mažuranić, Ivana"},
        music_title={"title": "Priče iz davnine"},
        recording_imprint={"places": ["Zagreb"], "publisher": "Orfej", "date": "2004"},
        spoken_contents={"lines": ["1. Regoč 42:10"]},
        spoken_text={"30-31": ["f"]},
    )
    assert record.value("008/18-34") == "nnnn|       f  n "
    assert lines(record, "700") == ["700 12 $aBrlić-Mažuranić, Ivana$4aut$tRegoč"]
    assert validate(record) == []


@pytest.mark.parametrize(
    "record",
    [record for record in records_in(PRINTED) if record.leader[6] in "cdj"],
    ids=lambda record: record.value("001"),
)
def test_the_records_as_printed_open_as_questions(record):
    *steps, other = kind_of(record).steps
    rows = [row for step in steps for rows in step.read(record).values() for row in rows]
    assert [row for row in rows if row[FORM] == PLAIN] == []
    left = {row["tag"] for row in other.read(record)["other_fields"]}
    assert left <= {*NOT_TYPED, "003", "040", "886"}
