"""Blocks 0--, 2-- and 3--. Expected fields are worked out from the text of NSK's mapping."""

import pytest

from tests.unimarc.helpers import fields, left_out

IDENTIFIERS = [
    (
        "010 ## $a953-6045-12-x$bmeki uvez$d90 kn$z953-0",
        "020 ## $a953604512X$q(meki uvez)$c90 kn$z953-0",
    ),
    ("010 ## $b(sv. 1)$aISBN 978-953-0-61234-5", "020 ## $a9789530612345$q(sv. 1)"),
    ("011 0# $aISSN 03523861$y1111-1119$z2222-2227", "022 0# $a0352-3861$z1111-1119$y2222-2227"),
    ("013 ## $aM-706701-00-4$zM-706701-00-5", "024 2# $aM706701004$zM706701005"),
    ("020 ## $aHR$bA06-123", "015 ## $aA06-123$2HR"),
    ("021 ## $aHR$b123/06", "017 ## $a123/06$bHR"),
    ("022 ## $aHR$bNN 5$zNN 4", "086 ## $aNN 5$zNN 4$2HR"),
    ("040 ## $aCCACAA$zCCACAB", "030 ## $aCCACAA$zCCACAB"),
    ("071 21 $bJugoton$aLPY-1", "028 22 $aLPY-1$bJugoton"),
    ("071 00 $a5012$bCroatia", "028 00 $a5012$bCroatia"),
    ("073 #0 $a9003643990135", "024 3# $a9003643990135"),
]
TITLES = [
    ("$aNa cesti", "$aNa cesti."),
    ("$aA$eb$ec$fD$gE$gF", "$aA :$bb : c /$cD ; E ; F."),
    ("$aPrvo$aDrugo$aTreće$fAutor", "$aPrvo ;$bDrugo ; Treće /$cAutor."),
    ("$aPrvo$fJedan$cDrugo$eroman$fDva", "$aPrvo /$cJedan. Drugo : roman / Dva."),
    ("$aPrvo$cDrugo", "$aPrvo.$bDrugo."),
    ("$aKarta$d= Map$fAutor", "$aKarta =$bMap /$cAutor."),
    ("$aKarta$dMap$d= Carte", "$aKarta =$bMap = Carte."),
    ("$aKarta$eatlas$e= atlas", "$aKarta :$batlas = atlas."),
    ("$aDjela$hKnj. 1$hSv. 2$iPjesme$fAutor", "$aDjela.$nKnj. 1.$nSv. 2,$pPjesme /$cAutor."),
    ("$aDjela$iPjesme$eizbor", "$aDjela.$pPjesme :$bizbor."),
    ("$aDjela$eizbor$hKnj. 1$iPjesme", "$aDjela :$bizbor. Knj. 1, Pjesme."),
    ("$aDjela$fAutor$iPjesme", "$aDjela /$cAutor. Pjesme."),
    ("$aMisa$bZvučna snimka$eu D-duru", "$aMisa$h[Zvučna snimka] :$bu D-duru."),
    ("$aMisa$b[Zvučna snimka]$bTekst$fAutor", "$aMisa$h[Zvučna snimka] + [Tekst] /$cAutor."),
    ("$aMisa$eu D-duru$bNote$fAutor", "$aMisa$h[Note] :$bu D-duru /$cAutor."),
    ("$aMisa$bNote$hSv. 1", "$aMisa$h[Note].$nSv. 1."),
    ("$aMisa$bNote$aTe Deum$bTekst", "$aMisa$h[Note] ;$bTe Deum [Tekst]."),
    ("$aZbornik$guredio Ivo", "$aZbornik /$curedio Ivo."),
    ("$aGlasnik.$iPrilog /$fDruštvo", "$aGlasnik.$pPrilog /$cDruštvo."),
    ("$aMisa :$bNote$eu D-duru", "$aMisa$h[Note] :$bu D-duru."),
    ("$aMisa$b[Note]/$fAutor", "$aMisa$h[Note] /$cAutor."),
    ("$aC++$fAutor", "$aC++ /$cAutor."),
]
AREAS = [
    (
        "205 ## $a2. izd.$bpretisak$fpriredio A$gdopunio B",
        "250 ## $a2. izd., pretisak /$bpriredio A ; dopunio B.",
    ),
    ("205 ## $a2. izd.$d= 2nd ed.$fA", "250 ## $a2. izd. =$b2nd ed. / A."),
    ("205 ## $d= 2nd ed.", "250 ## $b2nd ed."),
    ("206 ## $aMjerilo 1:50 000", "255 ## $aMjerilo 1:50 000"),
    (
        "207 #0 $aGod. 1 (1990)-5 (1994)$aN.s. 1 (1995)-",
        "362 0# $aGod. 1 (1990)-5 (1994); N.s. 1 (1995)- .",
    ),
    ("207 #1 $aOd 1990$zKatalog$aOd 1995$zOmot", "362 1# $aOd 1990.$zKatalog; Od 1995; Omot."),
    (
        "210 ## $aZagreb$aSplit$cMladost$cLogos$d1990",
        "260 ## $aZagreb ;$aSplit :$bMladost :$bLogos,$c1990.",
    ),
    ("210 1# $aZagreb$bIlica 1$cMladost", "260 ## $aZagreb (Ilica 1) :$bMladost"),
    ("210 ## $aPula$a= Pola$cEdit$d1990-", "260 ## $aPula =$aPola :$bEdit,$c1990- ."),
    (
        "210 ## $aZagreb$cMH$d1990$eSisak$ePetrinja$gJedinstvo$gZrinski$h1991$h1992",
        "260 ## $aZagreb :$bMH,$c1990$e(Sisak ; Petrinja :$fJedinstvo : Zrinski,$g1991)",
    ),
    ("210 ## $d1990$e(Sisak$fTrg 1$gJedinstvo)", "260 ## $c1990$e(Sisak (Trg 1) :$fJedinstvo)"),
    ("214 #0 $aParis$cSeuil$d2020", "260 ## $aParis :$bSeuil,$c2020."),
    (
        "215 ## $a200 str.$cilustr.$d24 cm$e1 CD$e1 karta",
        "300 ## $a200 str. :$bilustr. ;$c24 cm +$e1 CD + 1 karta.",
    ),
    (
        "225 1# $aHit$dHits$eproza$fZnanje$hKolo 2$iRomani$x1234-5679$v7",
        "490 0# $aHit = Hits : proza / Znanje. Kolo 2, Romani,$x1234-5679 ;$v7",
    ),
    ("225 0# $aHit$v7$aJunior$iBajke$v2", "490 0# $aHit ;$v7.$aJunior. Bajke ;$v2"),
    (
        "225 2# $a<<The >>Hit$eproza$hKolo 2$iRomani$v7",
        "440 #4 $aThe Hit : proza.$nKolo 2,$pRomani ;$v7",
    ),
    ("230 ## $aPodaci (1 datoteka)", "256 ## $aPodaci (1 datoteka)"),
    (
        "318 ## $aUvez$bU-1$c2001$lgotovo$n1 sv.$5NSK",
        "583 ## $aUvez$bU-1$c2001$lgotovo$n1 sv.$5NSK",
    ),
    ("321 1# $aBadalić, 12", "510 3# $aBadalić, 12"),
    ("325 ## $aMikrofilm", "533 ## $nMikrofilm"),
    ("327 1# $aPjesme$aDrame", "501 ## $aPjesme ; Drame"),
]
NOTES = {
    **dict.fromkeys(["300", "301", "304", "306", "307", "308", "312", "323"], ("500", "500")),
    "302": ("500", "546"),
    "305": ("500", "547"),
    "310": ("506", "506"),
    "311": ("580", "580"),
    "314": ("500", "550"),
    "315": ("515", "515"),
    "316": ("562", "500"),
    "317": ("561", "561"),
    "320": ("504", "555"),
    "322": ("508", "508"),
    "324": ("534", "534"),
    "327": ("501", "525"),
    "328": ("502", "502"),
    "330": ("520", "520"),
    "333": ("521", "521"),
    "334": ("586", "586"),
    "336": ("516", "516"),
    "337": ("538", "538"),
}


@pytest.mark.parametrize(("source", "expected"), IDENTIFIERS + AREAS)
def test_field(source, expected):
    assert fields(source) == [expected]


@pytest.mark.parametrize(("source", "expected"), TITLES)
def test_title(source, expected):
    assert fields(f"200 1# {source}") == [f"245 00 {expected}"]


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("# $a\x88The \x89road$e\x88a \x89novel", "4 $aThe road :$ba novel."),
        ("# $a\x98L'\x9cidea", "2 $aL'idea."),
        ("# $a<<Der>> Weg", "4 $aDer Weg."),
        ("# $a<<Ein kleiner >>Weg", "0 $aEin kleiner Weg."),
        ("# $aOn <<the >>road", "0 $aOn the road."),
        ("# $aThe \x89road", "0 $aThe road."),
        ("4 $aThe road", "4 $aThe road."),
        ("3 $aThe road", "0 $aThe road."),
        ("# $aÃ\x9cber Ã\x89cole", "0 $aÃ\x9cber Ã\x89cole."),
    ],
)
def test_non_sort_text_sets_the_indicator(title, expected):
    assert fields(f"200 0{title}") == [f"245 0{expected}"]


@pytest.mark.parametrize(
    ("significant", "other", "expected"),
    [
        ("1", "700 #1 $aKrleža", "1"),
        ("1", "710 02 $aHAZU", "1"),
        ("1", "720 ## $aZrinski", "1"),
        ("1", "500 11 $aBiblija", "1"),
        ("1", "701 #1 $aKrleža", "0"),
        ("1", "700 #1 $4070", "0"),
        ("0", "700 #1 $aKrleža", "0"),
    ],
)
def test_title_is_an_added_entry_only_under_a_heading(significant, other, expected):
    assert f"245 {expected}0 $aNaslov." in fields(f"200 {significant}# $aNaslov", other)


@pytest.mark.parametrize(("tag", "targets"), NOTES.items())
def test_note_of_a_book_and_of_a_serial(tag, targets):
    found = [fields(f"{tag} ## $aTekst", label=label) for label in ("nam  ", "nas  ")]
    assert found == [[f"{target} ## $aTekst"] for target in targets]


def test_copy_note_of_an_electronic_resource_is_general():
    assert fields("316 ## $aOštećeno$5NSK", label="nlm  ") == ["500 ## $aOštećeno$5NSK"]


def test_first_frequency_is_the_current_one():
    assert fields("326 ## $aMjesečno$b1999-", "326 ## $aTjedno$b1990-1998") == [
        "310 ## $aMjesečno,$b1999-",
        "321 ## $aTjedno,$b1990-1998",
    ]


def test_successive_publishers_keep_their_sequence():
    assert fields("210 ## $aA", "210 0# $aB", "210 1# $aC") == [
        "260 ## $aA",
        "260 2# $aB",
        "260 3# $aC",
    ]


def test_imprint_given_in_both_210_and_214_is_written_once():
    lines = ("210 ## $aParis$d2020", "214 #0 $aParis$d2020")
    assert (fields(*lines), left_out(*lines)) == (["260 ## $aParis,$c2020."], [])


@pytest.mark.parametrize("numbering", ["Vol. 1 (1990)-", "1990 -", "N° 1, 1990, janv.-"])
def test_an_open_numbering_has_a_space_before_its_stop(numbering):
    assert fields(f"207 #0 $a{numbering}") == [f"362 0# $a{numbering} ."]


def test_an_arrangement_follows_a_spaced_semicolon():
    made = fields("500 10 $aSonate$uD-dur$wobr.", "700 #1 $aBach")
    assert "240 10 $aSonate,$rD-dur ;$oobr." in made
