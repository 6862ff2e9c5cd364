import pytest

from profiles import rules
from profiles.notation import format_field, parse_field
from profiles.wizard import FORM, PLAIN, SOURCE, kind_of
from tests.profiles.serials.support import described
from tests.profiles.wizard.support import example, fill, lines, new, post, records_in, rows_of
from tests.support import PRINTED

EDITOR = "glavni urednik, editor-in-chief Joso Vukelić"
IMPRINT = {"places": ["Varaždin"], "publisher": "Udruga Sunce", "date": "1999"}


def test_the_series():
    record = fill(
        "publishers_series",
        serial_title={"title": "Biblioteka Hey Joe"},
        serial_numbering={"first": "Sv. 1", "first_date": "1998"},
        serial_imprint={"places": ["Koprivnica"], "publisher": "Šareni dućan", "date": "[1998]"},
        serial_variant_titles={"title": "Hey Joe", "type": "3"},
    )
    assert described(record) == described(example("000230041"))


def test_the_journal():
    record = fill(
        "journal",
        serial_issn={"issn": "03523861", "cancelled": ["05817498"], "centre": "30"},
        serial_title=[
            {"title": "Glasnik za šumske pokuse", "supplied": [EDITOR]},
            {FORM: "parallel", "title": "Annales experimentis silvarum culturae provehendis"},
        ],
        serial_numbering=[
            {"first": "[Br.] 1", "first_date": "1926", "last": "[br.] 6", "last_date": "1938"},
            {FORM: "sequence", "first": "knj.=vol. 7", "first_date": "1940"},
        ],
        serial_imprint={
            "places": ["Zagreb"],
            "publisher": "Kr. sveučilište SHS u Zagrebu, Zavod za šumske pokuse",
        },
        serial_frequency={"frequency": "a"},
        serial_extent={"size": "24"},
        serial_described_issue={"issue": "knj. 39(2002)"},
        serial_abbreviated_title={"title": "Glas. šumske pokuse"},
        serial_later_publishers={
            "places": ["Zagreb"],
            "publishers": ["Šumarski fakultet Sveučilišta"],
            "since": "1958",
        },
        serial_languages={"text": ["hrv", "eng"]},
        serial_worded_notes=[
            {FORM: "standard", "note": "504 Sažeci na više jezika"},
            {FORM: "suspension", "years": "2004"},
        ],
        udc={"number": "630"},
    )
    earlier = {"title": "Annales pro experimentis foresticis", "type": "1"}
    earlier |= {FORM: "variant", "since": "br. 1(1926)", "until": "knj. 29(1993)"}
    rows = [earlier, *rows_of("journal", record, "serial_variant_titles")]
    record = post("journal", record, "serial_variant_titles", rows).record
    assert described(record) == described(example("000005290"))


def test_the_supplement():
    record = fill(
        "journal",
        serial_issn={"issn": "0352-6895", "centre": "30"},
        serial_title={
            "title": "Glasnik za šumske pokuse",
            "part_names": ["Posebno izdanje"],
            "supplied": [EDITOR],
        },
        serial_numbering=[
            {"first": "Br.=n. 1", "first_date": "1984", "last": "br.=n. 4", "last_date": "1993"},
            {FORM: "sequence", "first": "[br.] 5", "first_date": "2006"},
        ],
        serial_imprint={
            "places": ["Zagreb"],
            "publisher": "Šumarski fakultet, Sveučilište u Zagrebu",
        },
        serial_frequency={"frequency": " "},
        serial_extent={"extent": "br.", "size": "24"},
        serial_described_issue={"issue": "br. 5(2006)"},
        serial_key_title={"title": "Glasnik za šumske pokuse. Posebno izd."},
        serial_abbreviated_title={"title": "Glas. šumske pokuse, Poseb. izd."},
        serial_worded_notes={FORM: "suspension", "years": "1985, 1988-1992 i 1994-2005"},
        udc={"number": "630"},
    )
    assert described(record) == described(example("000256591"))


ONLINE = {"own_address": {"address": "https://example.org"}}
SEEN = {"date": "4. 6. 2020."}
MONTHLY = {"serial_frequency": {"frequency": "m"}}


@pytest.mark.parametrize(
    ("kind", "answers"),
    [
        ("journal", MONTHLY),
        ("newspaper", MONTHLY),
        ("yearbook", {}),
        ("online_journal", MONTHLY | ONLINE),
        ("publishers_series", {}),
        ("loose_leaf", {"serial_iteration": SEEN, "serial_binders": {"size": "30"}}),
        ("website", ONLINE | {"serial_site_iteration": SEEN, "summary": {"text": "Portal udruge"}}),
    ],
)
def test_the_required_answers_give_a_correct_record(kind, answers):
    imprint = "serial_iteration_imprint" if SEEN in answers.values() else "serial_imprint"
    record = fill(kind, serial_title={"title": "Sunce"}, **{imprint: IMPRINT}, **answers)
    assert (rules.validate(record), kind_of(record).key) == ([], kind)


def test_only_malformed_fields_of_the_printed_serials_are_shown_as_marc():
    plain = [
        format_field(record.fields[int(row[SOURCE])])[:40]
        for record in records_in(PRINTED)
        if record.leader[6:8] == "as"
        for step in kind_of(record).steps[:-1]
        for rows in step.read(record).values()
        for row in rows
        if row[FORM] == PLAIN
    ]
    # The titles lack the mark before $c or $p, and 362 repeats $a.
    assert sorted(plain) == [
        "245 00 $aGlasnik za šumske pokuse =$bAnn",
        "246 11 $aAnnales experimentis silvarum c",
        "246 11 $aAnnales experimentis silvicultr",
        "246 11 $aAnnales pro experimentis forest",
        "362 0# $aBr.=n.1 (1984)-br.=n.4 (1993)$a",
    ]


@pytest.mark.parametrize(
    ("line", "section", "answers"),
    [
        ("362 0# $a1972- .", "serial_numbering", {"first_date": "1972"}),
        ("362 0# $a1980-1999.", "serial_numbering", {"first_date": "1980", "last_date": "1999"}),
        (
            "362 0# $a[Jg. 1, Nr. 1(19--?)]- .",
            "serial_numbering",
            {"first": "[Jg. 1, Nr. 1(19--?)]"},
        ),
        ("362 0# $aVol. 21 [i. e. 12]- .", "serial_numbering", {"first": "Vol. 21 [i. e. 12]"}),
        (
            "362 0# $aBr. 1-2(1980)-br. 9-10(Winter 1985)",
            "serial_numbering",
            {
                "first": "Br. 1-2",
                "first_date": "1980",
                "last": "br. 9-10",
                "last_date": "Winter 1985",
            },
        ),
        (
            "260 ## $a[S. l.] :$bPromo,$c1987- .$e(Varaždin)",
            "serial_imprint",
            {
                "places": ["[S. l.]"],
                "publisher": "Promo",
                "date": "1987",
                "printer_places": ["Varaždin"],
            },
        ),
        (
            "260 ## $aZagreb :$bSavez,$c[199-]-[1997?]",
            "serial_imprint",
            {"places": ["Zagreb"], "publisher": "Savez", "date": "[199-]", "last_year": "[1997?]"},
        ),
        (
            "260 2# $31980-May 1993$aLondon :$bVogue",
            "serial_later_publishers",
            {"places": ["London"], "publishers": ["Vogue"], "since": "1980", "until": "May 1993"},
        ),
        (
            "321 ## $aDvotjedno,$b1994-1995, br. 49",
            "serial_former_frequencies",
            {"wording": "Dvotjedno", "since": "1994", "until": "1995, br. 49"},
        ),
        (
            "246 1# $iGl. stv. nasl.:$aGlasilo Belupo$f1997, br. 10- .",
            "serial_variant_titles",
            {"introduction": "Gl. stv. nasl.", "title": "Glasilo Belupo", "since": "1997, br. 10"},
        ),
        ("246 30 $aCMJ", "serial_variant_titles", {"title": "CMJ", "type": "0"}),
        (
            "222 #0 $aSunce$b(Varaždin)",
            "serial_key_title",
            {"title": "Sunce", "qualifier": "Varaždin"},
        ),
        (
            "210 1# $aSunce$b(Varažd.)",
            "serial_abbreviated_title",
            {"title": "Sunce", "qualifier": "Varažd."},
        ),
        (
            "710 1# $aHrvatska.$bDržavni zavod za statistiku$4isb",
            "serial_bodies",
            {"name": "Hrvatska", "units": ["Državni zavod za statistiku"]},
        ),
        (
            "588 ## $aOpis prema 2005, no. 5 ; zadnji opis prema 2009, no. 8.",
            "serial_described_issue",
            {"issue": "2005, no. 5", "latest": "2009, no. 8"},
        ),
        (
            "500 ## $aOd 1998. urednik: Matko Jović.",
            "serial_worded_notes",
            {FORM: "editor", "since": "1998.", "editor": "Matko Jović"},
        ),
        (
            "500 ## $aPodatak o odgovornosti preuzet s poleđine om. lista.",
            "serial_worded_notes",
            {FORM: "responsibility_source", "source": "s poleđine om. lista"},
        ),
        (
            "525 ## $aPrilozi uz pojedine brojeve.",
            "serial_worded_notes",
            {FORM: "standard", "note": "525 Prilozi uz pojedine brojeve"},
        ),
        (
            "510 0# $aChemical abstracts,$x0009-2258.",
            "serial_indexing",
            {"source": "Chemical abstracts", "issn": "0009-2258"},
        ),
        ("546 ## $bĆir. i lat.", "serial_script", {"script": "Ćir. i lat."}),
    ],
)
def test_the_manuals_fields_are_written_and_read_as_answers(line, section, answers):
    assert lines(fill("journal", **{section: answers}), line[:3]) == [line]
    (row,) = rows_of("journal", new("journal").add(parse_field(line)), section)
    assert {key: row[key] for key in answers} == answers


def test_a_distinctive_title_names_one_issue():
    answers = {"title": "Kongresno glasilo", "type": "2", "since": "vol. 10, br. 1(2006)"}
    assert lines(fill("journal", serial_variant_titles=answers), "246") == [
        "246 12 $aKongresno glasilo$fvol. 10, br. 1(2006)"
    ]


def test_the_key_title_follows_the_title_until_it_is_reworded():
    title = {"title": "The fauna", "part_numbers": ["Series B"], "part_names": ["Insects"]}
    record = fill("journal", serial_title=title, serial_languages={"text": ["eng"]})
    assert lines(record, "222") == []
    record = fill("journal", record, serial_issn={"issn": "03523861"})
    assert lines(record, "222") == ["222 #4 $aThe fauna. Series B, Insects"]
    record = fill("journal", record, serial_key_title={"qualifier": "Oslo"})
    record = fill("journal", record, serial_title={"title": "The flora"})
    assert lines(record, "222") == ["222 #4 $aThe fauna. Series B, Insects$b(Oslo)"]


def test_a_key_title_that_was_typed_first_gets_no_twin():
    record = fill(
        "journal", serial_title={"title": "Bilten"}, serial_key_title={"title": "Bilten X"}
    )
    assert fill("journal", record, serial_issn={"issn": "03523861"}).select("222$a") == ["Bilten X"]


@pytest.mark.parametrize(
    ("title", "language", "code"),
    [
        ("Sunce", "hrv", "b"),
        ("Annual report", "eng", "a"),
        ("Café review", "eng", "b"),
        ("Просвјета", "srp", "c"),
        ("Voprosy istorii", "rus", "c"),
        ("Ελληνικά", "gre", "g"),
        ("日本研究", "jpn", "d"),
        ("საქართველო", "geo", "z"),
    ],
)
def test_the_script_of_the_title_is_coded(title, language, code):
    record = fill("journal", serial_title={"title": title}, serial_languages={"text": [language]})
    assert record.value("008/33") == code


def test_the_frequency_is_asked_once():
    record = fill("journal", serial_frequency={"frequency": "w"})
    assert (record.value("008/18-19"), lines(record, "310")) == ("wr", ["310 ## $aTjedno"])
    answers = {"frequency": "m", "wording": "Deset puta godišnje", "regularity": "n"}
    record = fill("journal", record, serial_frequency=answers)
    assert (record.value("008/18-19"), record.value("310$a")) == ("mn", "Deset puta godišnje")
    assert rows_of("journal", record, "serial_frequency")[0].items() >= answers.items()
    record = post("journal", record, "serial_frequency", []).record
    assert (record.value("008/18-19"), lines(record, "310")) == ("uu", [])


def test_the_years_come_from_the_numbering_unless_given():
    answers = {
        "serial_numbering": {"first": "god. 1", "first_date": "1958.", "last_date": "1959"},
        "serial_imprint": {"places": ["Zagreb"], "publisher": "Društvo"},
    }
    record = fill("journal", **answers)
    assert (record.value("008/06-14"), record.value("260$c")) == ("d19581959", "1958-1959.")
    assert record.value("362$a") == "God. 1(1958)-1959."
    sequels = [{}, {FORM: "sequence", "first": "br. 2000", "first_date": "1960"}]
    assert fill("journal", record, serial_numbering=sequels).value("008/06-14") == "c19589999"
    answers["serial_imprint"]["date"] = "1957- ."
    assert fill("journal", **answers).value("260$c") == "1957- ."


@pytest.mark.parametrize(
    ("languages", "notes"),
    [
        ({"text": ["hrv", "eng", "ger"]}, ["Tekst na hrv., engl. i njem. jeziku."]),
        ({"text": ["hrv", "eng", "ger", "fre"]}, ["Tekst na više jezika."]),
        ({"text": ["hrv"], "summaries": ["eng", "ger"]}, ["Summaries ; Zusammenfassung."]),
        ({"text": ["hrv"], "summaries": ["eng", "ger", "fre", "ita"]}, ["Sažeci na više jezika."]),
    ],
)
def test_the_languages_give_their_notes(languages, notes):
    record = fill("journal", serial_languages=languages)
    assert [each.get("a") for each in record.all("504", "546")] == notes


@pytest.mark.parametrize(("place", "country"), [("Ljubljana", "xv "), ("Split", "ci ")])
def test_the_place_gives_the_country(place, country):
    record = fill("journal", serial_imprint={**IMPRINT, "places": [place]})
    assert (record.value("008/15-17"), lines(record, "044")) == (country, [])


def test_a_date_alone_makes_a_whole_note_on_the_source_of_a_website():
    assert lines(fill("website"), "500") == []
    record = fill("website", serial_site_iteration={"date": "4. 6. 2020."})
    assert record.value("500$a") == "Stv. nasl. s naslovnice (opis građe dana 4. 6. 2020.)."


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("www.nsk.hr/vijesti?a=1", "https://www.nsk.hr/vijesti?a=1"),
        ("haw.nsk.hr", "https://haw.nsk.hr"),
        ("http://www.nsk.hr/", "http://www.nsk.hr/"),
        ("urn:nbn:hr:204:698319", "https://urn.nsk.hr/urn:nbn:hr:204:698319"),
    ],
)
def test_an_address_gets_its_scheme(typed, stored):
    assert fill("website", own_address={"address": typed}).value("856$u") == stored
