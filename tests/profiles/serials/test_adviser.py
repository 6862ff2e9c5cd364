import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from profiles.notation import parse_record
from profiles.serials.adviser import CIRCUMSTANCES, advise, circumstances


def serial(title, *lines, level="s"):
    return parse_record(
        "\n".join([f"LDR 00000na{level}^a2200000^i^4500", f"245 00 $a{title}.", *lines])
    )


def outcome(advice):
    points = advice.questions if advice.verdict == "undecided" else advice.reasons
    return " ".join([advice.verdict, *sorted(each.rule for each in points)])


def cases(text):
    return [tuple(line.split(" | ")) for line in text.strip().splitlines()]


IN_THE_MANUAL = """
Jasket magazin | Jasket motocross magazin | major leading
Jasket motocross magazin | Jasport MX magazin | major leading
Annual report of the Ontario Advisory Council on Multiculturalism | Annual report of the Ontario Advisory Council on Multiculturalism and Citizenship | undecided body
Fauna Norwegica.$nSeries B,$pNorwegian Journal of Entomology | Norwegian Journal of Entomology | major independent
Pregled | Adventistički pregled | major leading
Belupo | Glasilo Belupo | minor type_word
Godišnje izvješće | Godišnji izvještaj | minor ending type_word
Dani jabuke | Dani jabuka | minor ending
Novosti (Caritas Zagrebačke nadbiskupije) | Novosti (Caritas Nadbiskupije zagrebačke) | minor body_order
Glas Roma =$bGraju alu caganjilor | Graju alu caganjilor | undecided parallel
Glas Roma | Graju alu caganjilor = Glas Roma | minor parallel
Top of the pops magazine | Top of the pops | minor type_word
15 dana | Petnaest dana | minor spelling
Croatian medical journal | CMJ | minor acronym
Four four two | FourFourTwo | minor spelling
Glas@NSK | Glas at NSK | minor spelling
Bilogorsko-podravski potrošač | Potrošač | major leading
Mehanizacija šumarstva | Nova mehanizacija šumarstva | major leading
Računovodstvo i financije | Računovodstvo, revizija i financije | undecided list
Novi ženski list | Hrvatski ženski list | major leading
Visoko školstvo u ... | Visoko obrazovanje u ... | major leading
"""  # noqa: E501

DEVISED = """
Sunce | SUNCE | unchanged
Glas Koncila | Glas Koncila : katolički tjednik | unchanged
Bilten | Glasnik | undecided synonym
Bankarstvo danas | Bankarstvo sutra | major leading
Marketing u praksi | MUP | minor acronym
Moj dom | Moj vrt | major leading
Hrvatsko slovo | Slovo hrvatsko | major order
Školski sport | Školski život | major leading
Organic chemistry | Organic farming | major leading
Prirodne znanosti.$nSerija A | Prirodne znanosti. Serija B | major leading
Studies. Part A | Studies. Part | major leading
7 dana | 14 dana | major leading
Radio 101 | Radio 1001 | major leading
Čovjek godine | Čovjek | major leading
Zavarivanje | Zavarivanje Zavoda za metale | major leading
Sportski bilten | Sportske novine | major type
The best new short Irish plays | The best new short Irish poems | major leading
Best new short Irish stage plays | Best new short Irish stage poems | undecided meaning
Prilozi za istraživanje hrvatske filozofske baštine | Prilozi za istraživanje hrvatske filozofske misli | undecided meaning
Bilten Zavoda za lingvistiku | Bilten Instituta za lingvistiku | undecided body
Vjesnik Hrvatskoga liječničkog društva | Vjesnik Hrvatskoga ljekarničkog društva | undecided body
Glasnik Sveučilišta u Zadru, Odjela za povijest | Glasnik Odjela za povijest | undecided body
Bilten Hrvatskoga knjižničarskog društva | Bilten HKD-a | minor acronym
Bilten H.K.D. | Bilten HKD | minor spelling
Croatian medical journal | CMJ Croatian medical journal | minor acronym
Labour history | Labor history | minor spelling
Mljekarstvo danas | Mlekarstvo danas | minor spelling
Sumarski list | Šumarski list | minor spelling
Hrv. planinar | Hrvatski planinar | minor spelling
24 sata | Dvadeset i četiri sata | minor spelling
XX. stoljeće | 20. stoljeće | minor spelling
Pilates & yoga | Pilates and yoga | minor spelling
Auto klub | Autoklub | minor spelling
Mali poduzetnik | Mali poduzetnici | minor ending
Fishery report | Fisheries reports | minor ending
Pravo i porezi | Pravo, porezi | minor small_word
Journal of physics | The journal for physics | minor small_word
Auto-moto | Auto, moto! | minor punctuation
Izvješće o radu za godinu ... | Izvješće o radu ... | minor numbering
Trade statistics for the year ended ... | Trade statistics for ... | minor numbering
Kemija, fizika i biologija | Fizika, kemija i biologija | minor list_order
Kemija, fizika i biologija | Kemija i fizika | undecided list
Kuća i vrt | Vrt i kuća | undecided list
Magazin Gloria | Gloria magazin | minor word_order
Filozofska istraživanja | Filozofijska istraživanja | undecided alike
Glas Roma | Glas Roma = Romano akharipe | minor parallel_only
"""  # noqa: E501


@pytest.mark.parametrize(("old", "new", "expected"), cases(IN_THE_MANUAL) + cases(DEVISED))
def test_the_verdict_and_its_rules(old, new, expected):
    assert outcome(advise(serial(old), new)) == expected


@pytest.mark.parametrize(
    ("old", "new", "expected"), [each for each in cases(DEVISED) if not set("$=:") & set(str(each))]
)
def test_a_change_back_is_judged_alike(old, new, expected):
    assert outcome(advise(serial(new), old)) == expected


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        (old, new, expected.split()[1])
        for old, new, expected in cases(IN_THE_MANUAL) + cases(DEVISED)
        if expected.startswith("undecided")
    ],
)
def test_the_answer_decides_and_doubt_makes_no_new_record(old, new, rule):
    yes, no, unsure = (
        advise(serial(old), new, answers={rule: answer}) for answer in ("yes", "no", "unsure")
    )
    assert outcome(yes) == f"major {rule}"
    assert (no.verdict, no.reasons[-1].rule) == ("minor", rule)
    assert (unsure.verdict, unsure.reasons[-1].rule) == ("minor", "doubt")


def test_a_reason_names_the_words():
    (reason,) = advise(serial("Dani jabuke"), "Dani jabuka").reasons
    assert reason.message.render("hr") == "Promijenjen je samo nastavak riječi: jabuke → jabuka."


def test_a_body_is_known_from_the_record():
    record = serial("Bilten", "710 2# $aZavod za metale (Sisak)")
    assert outcome(advise(record, "Bilten Zavoda za metale")) == "undecided body"
    record = serial("Vijesti HEP", "710 2# $aHrvatska elektro privreda (Zagreb)")
    assert outcome(advise(record, "Vijesti Hrvatske elektro privrede")) == "minor acronym"
    record = serial("Vijesti Ericssona Nikole Tesle", "710 2# $aEricsson Nikola Tesla (Zagreb)")
    assert outcome(advise(record, "Vijesti Nikole Tesle Ericssona")) == "minor body_order"


@pytest.mark.parametrize("event", CIRCUMSTANCES)
def test_a_circumstance_is_major_even_under_the_same_title(event):
    assert outcome(advise(serial("Zbornik radova"), "Zbornik radova", [event])) == f"major {event}"


def test_the_issuing_body_matters_only_to_a_generic_title():
    assert "issuer" in circumstances(serial("Annual report ..."))
    assert "issuer" not in circumstances(serial("Jutarnji list"))


def test_an_integrating_resource_keeps_its_record():
    record = serial("Moj dom", level="i")
    assert outcome(advise(record, "Tvoj vrt")) == "minor integrating"
    assert outcome(advise(record, "Moj dom", ["medium"])) == "major medium"


_TITLE = st.text("aAI2²ßǆŽж́ .,=&+()-'", max_size=14)


@settings(max_examples=200, deadline=None)
@given(_TITLE, _TITLE)
def test_any_two_titles_get_a_reason_or_a_question(old, new):
    advice = advise(serial(old), new)
    points = [*advice.reasons, *advice.questions]
    assert bool(points) == (advice.verdict != "unchanged")
    assert all(each.message.render("hr") for each in points)
