from profiles.notation import parse_field
from profiles.wizard import FORM
from tests.profiles.wizard.support import example, fill, lines, new, post, rows_of

TAGS = ("505", "700", "710", "740")


def listed(*tracks, names=(), **answers):
    record = new("recording").add(*map(parse_field, names))
    record = fill("recording", record, music_contents={"lines": list(tracks), **answers})
    return [line for line in lines(record, *TAGS) if line not in names]


def test_the_main_entry_is_the_composer_with_all_their_roles():
    names = ["100 1# $aStipišić, Zlatan,$d1968-$4cmp$4lyr"]
    assert listed("Porin: Zorko moja", "Žeđam", names=names) == [
        "700 12 $aStipišić, Zlatan,$d1968-$4cmp$4lyr$tPorin.$pZorko moja",
        "700 12 $aStipišić, Zlatan,$d1968-$4cmp$4lyr$tŽeđam",
    ]


def test_an_article_is_dropped_but_not_a_word_that_looks_like_one():
    titles = listed("The end", "A sada adio", "I tako dalje", names=["041 0# $dhrv$deng"])
    assert titles == ["740 02 $aEnd", "740 02 $aA sada adio", "740 02 $aI tako dalje"]


def test_an_unmistakable_article_is_dropped_in_any_language():
    assert listed("La cucaracha", names=["041 0# $deng"]) == ["740 02 $aCucaracha"]


def test_a_group_is_entered_as_a_body():
    expected = ["710 22 $aU2.$brock grupa$4cmp$4prf$tLike a song"]
    assert listed("Like a song", names=["110 2# $aU2.$brock grupa$4cmp$4prf"]) == expected
    assert listed("U2: Like a song", names=["710 2# $aU2.$brock grupa$4cmp$4prf"]) == expected
    assert listed("Mršavi pas", composer="Hladno pivo", is_group=True, list_roles=["prf"]) == [
        "710 22 $aHladno pivo$4prf$tMršavi pas"
    ]


def test_a_line_may_name_its_own_composer_or_none():
    tracks = ["Galeb", "Elise / Ludwig van Beethoven", "J. S. Bach: Air", "Trad.: Mura Mura"]
    assert listed(*tracks, composer="Zdenko Runjić", names=["700 1# $aBach, Johann Sebastian"]) == [
        "700 12 $aRunjić, Zdenko$4cmp$tGaleb",
        "700 12 $aBeethoven, Ludwig van$4cmp$tElise",
        "700 12 $aBach, Johann Sebastian$4cmp$tAir",
        "740 02 $aMura Mura",
    ]


def test_a_surname_that_two_people_share_is_not_guessed():
    names = ["700 1# $aSchumann, Robert$4cmp", "700 1# $aSchumann, Clara$4cmp"]
    assert listed("Schumann: Romanca", "C. Schumann: Trio", names=names) == [
        "700 02 $aSchumann$4cmp$tRomanca",
        "700 12 $aSchumann, Clara$4cmp$tTrio",
    ]


def test_titles_alone_are_entered_without_a_composer_or_on_request():
    assert listed("Tantum ergo") == ["740 02 $aTantum ergo"]
    names = ["100 1# $aNovak, Vilko$4cmp"]
    assert listed("Tantum ergo", names=names, record_as="titles") == ["740 02 $aTantum ergo"]


def test_a_note_names_a_shared_composer_once():
    tracks = ["1. Mura Mura 2:10", "2. Raca plava"]
    assert listed(*tracks, composer="Cossetto, Emil", record_as="note") == [
        "505 8# $aSadrži: Mura Mura ; Raca plava / Emil Cossetto."
    ]
    assert listed("Ivan Zajc: U boj 3:05", "Kolo", record_as="timed_note") == [
        "505 8# $aSadrži: U boj (3:05) / Ivan Zajc ; Kolo."
    ]


def test_a_note_is_reordered_title_by_title():
    record = new("score").add(parse_field("505 8# $aSadrži: Kolo ; Mura ; Raca / Emil Cossetto."))
    [row] = rows_of("score", record, "music_contents")
    assert (row["titles"], row["author"]) == (["Kolo", "Mura", "Raca"], "Emil Cossetto")
    record = fill("score", record, music_contents={"titles": ["Raca", "Kolo"]})
    assert lines(record, "505") == ["505 8# $aSadrži: Raca ; Kolo / Emil Cossetto."]


def test_entries_are_reordered_and_a_further_list_goes_where_its_row_stands():
    record = example("000628451")
    first, second = rows_of("recording_volume", record, "music_contents")
    further = {FORM: "list", "lines": ["Danijela"], "composer": "Runjić"}
    result = post("recording_volume", record, "music_contents", [second, further, first]).record
    assert result.select("700$t") == ["Vagabundo", "Danijela", "Vjeruj u ljubav"]
    assert result.select("700$a")[2:] == ["Runjić, Zdenko"] * 3


def test_a_single_new_entry_needs_only_its_title():
    row = {FORM: "person", "work": "Porin", "parts": ["Zorko moja"]}
    record = fill("score", music_names={"name": "Lisinski, Vatroslav"}, music_contents=row)
    assert lines(record, "700") == ["700 12 $aLisinski, Vatroslav$4cmp$tPorin.$pZorko moja"]


def test_an_entry_with_no_one_to_name_keeps_its_part():
    row = {FORM: "person", "work": "Misa", "parts": ["Kyrie"]}
    assert lines(fill("score", music_contents=row), *TAGS) == ["740 02 $aMisa. Kyrie"]


def test_a_performer_as_main_entry_is_not_made_the_composer():
    names = ["100 1# $aDragojević, Oliver$4prf"]
    assert listed("Galeb", "Oliver Dragojević: Nocturno", names=names) == [
        "700 12 $aDragojević, Oliver$4prf$tGaleb",
        "700 12 $aDragojević, Oliver$4cmp$tNocturno",
    ]


def test_the_items_own_title_is_not_taken_for_a_composer():
    names = ["100 1# $aGotovac, Jakov$4cmp", "245 10 $aMila Gojsalića."]
    assert listed("Mila Gojsalića: Oda zemlji", names=names) == [
        "700 12 $aGotovac, Jakov$4cmp$tMila Gojsalića.$pOda zemlji"
    ]


def test_only_what_looks_like_a_personal_name_is_inverted():
    assert listed("Galeb", composer="Braća po notama") == ["710 22 $aBraća po notama$4cmp$tGaleb"]
