# NSK's practice for 7XX. The keys are explained in docs/profiles.md.

700:
  used: all
  order: a b c d 4 t n p
  $e used: none
  $f used: none
  $g used: none
  $h used: none
  $i used: none
  $j used: none
  $k used: none
  $l used: none
  $m used: none
  $o used: none
  $q used: none
  $s used: none
  $u used: none
  $x used: none
  $0 used: none
  $3 used: none
  $5 used: none
  $6 used: none
  $8 used: none
  $n used: music
  $p used: music
  $r used: music
  help:
    en: >-
      Another person with a share in the item, and the role in $4. For a work contained in the
      item, set the second indicator to 2 and add its title in $t.
    hr: >-
      Još jedna osoba zaslužna za jedinicu, s ulogom u $4. Za djelo sadržano u jedinici postavite
      drugi indikator na 2 i dodajte naslov u $t.
  example: 700 1# $aFurlan Zaborac, Lada$4trl
  source: table
  $t help:
    en: >-
      Drop an opening article, and put no mark before the subfield: the catalogue adds the colon.
    hr: 'Izostavite početni član i ne stavljajte znak ispred potpolja: dvotočku dodaje katalog.'

710:
  used: all
  only: a b 4
  order: a b 4 t
  $t used: music
  help:
    en: >-
      A body with a share in the item, such as an ensemble or a serial's issuing body. A
      subordinate unit goes in $b and the role in $4.
    hr: >-
      Tijelo zaslužno za jedinicu, primjerice ansambl ili izdavač serijske publikacije. Podređeno
      tijelo ide u $b, a uloga u $4.
  example: 710 2# $aZagrebački solisti$4prf
  source: table

711:
  used: all
  order: a e n d c 4
  $t used: none
  help:
    en: >-
      A conference or festival connected with the item but not its main entry. Give its number,
      year and place in that order.
    hr: >-
      Skup ili festival povezan s jedinicom koji nije njezina glavna odrednica. Navedite redom
      broj, godinu i mjesto.
  example: 711 2# $aMuzički biennale Zagreb$n(29 ;$d2017 ;$cZagreb)$4orm
  source: table

720: {used: none, source: table}

730:
  used: all
  ind2=2 used: none
  $d used: none
  $f used: none
  $g used: none
  $h used: none
  $i used: none
  $m used: none
  $n used: none
  $o used: none
  $p used: none
  $r used: none
  $s used: none
  $t used: none
  $x used: none
  $0 used: none
  $4 used: none
  help:
    en: >-
      The standard title of a work with no author in 1XX; with an author, use 240. Form ($k) and
      language ($l) stand in square brackets.
    hr: >-
      Ujednačeni naslov djela koje nema autora u polju 1XX; uz autora uzmite polje 240. Oblik ($k)
      i jezik ($l) stoje u uglatim zagradama.
  example: 730 0# $aBiblija$l[hrv. prijevod]
  source: table

740:
  used: all
  help:
    en: >-
      The title of an anonymous work contained in the item. For a work with an author, use 700
      with $t.
    hr: Naslov anonimnog djela sadržanog u jedinici. Za djelo koje ima autora uzmite polje 700 s $t.
  example: 740 02 $aTantum ergo
  source: table

751: {used: none, source: table}

752:
  used: all
  $e used: none
  $f used: none
  $h used: none
  $0 used: none
  $2 used: none
  $4 used: none
  help:
    en: >-
      Where an old book was printed, country then city, in the authority file's forms. Not for
      other material.
    hr: >-
      Gdje je stara knjiga tiskana, zemlja pa grad, u oblicima iz normativne baze. Nije za drugu
      građu.
  example: '752 ## $aItalija$dVenecija'
  source: table

753: {used: none, source: table}
754: {used: none, source: table}
758: {used: none, source: table}

760:
  used: all
  order: t x g w
  help:
    en: >-
      Links the item up to the record of its series, which 490 transcribes; $g is its number
      there. Put no marks between the subfields. It needs an LKR of type UP.
    hr: >-
      Povezuje jedinicu sa zapisom nakladničke cjeline navedene u polju 490; $g je njezin broj u
      cjelini. Između potpolja nema interpunkcije. Traži LKR vrste UP.
  example: 760 18 $tBiblioteka Hey Joe$gknj. 24$w(HR-ZaNSK)000230041
  source: linking

762: {used: none, source: table}

765:
  used: all
  order: a t b d z x w
  $g used: continuing
  help:
    en: >-
      Links a translation to the record of its original, which answers with 767. Name the original
      in a 500 note too.
    hr: >-
      Povezuje prijevod sa zapisom izvornika, koji uzvraća poljem 767. Izvornik navedite i u
      napomeni 500.
  example: 765 1# $aKerouac, Jack$tOn the road$w(HR-ZaNSK)000412345
  source: table

767:
  used: all
  order: a t b d z x w
  $g used: continuing
  help:
    en: Links an original to the record of a translation, which answers with 765. No note is needed.
    hr: Povezuje izvornik sa zapisom prijevoda, koji uzvraća poljem 765. Napomena nije potrebna.
  example: 767 0# $aKerouac, Jack$tNa cesti$z9789536683802$w(HR-ZaNSK)000667424
  source: table

770:
  used: all
  order: a t b d h n z x w
  $g used: continuing
  help:
    en: >-
      Links the main item to a supplement, whose record answers with 772. A notable supplement
      with no record is described here without $w.
    hr: >-
      Povezuje matičnu jedinicu s prilogom, čiji zapis uzvraća poljem 772. Važan prilog bez zapisa
      opisuje se ovdje bez $w.
  example: 770 0# $tGlasnik za šumske pokuse. Posebno izd.$x0352-6895$w(HR-ZaNSK)000256591
  source: table

772:
  used: all
  only: a t x z w
  order: a t b d x z w
  $g used: continuing
  $b used: music
  $d used: music
  help:
    en: >-
      Links a supplement to the item it belongs with, whose record answers with 770. No note is
      needed.
    hr: >-
      Povezuje prilog s jedinicom uz koju pripada, čiji zapis uzvraća poljem 770. Napomena nije
      potrebna.
  example: 772 0# $tGlasnik za šumske pokuse$x0352-3861$w(HR-ZaNSK)000005290
  source: table

773:
  used: all
  order: t x g w
  help:
    en: >-
      Links an article to its journal or volume, or a single item to its collection; $g says where
      in the host it is. It needs an LKR of type ANA.
    hr: >-
      Povezuje članak s časopisom ili zbornikom, odnosno pojedinu jedinicu sa zbirkom; $g kazuje
      gdje se u njima nalazi. Traži LKR vrste ANA.
  example: 773 0# $tGlasnik za šumske pokuse$x0352-3861$g39(2002), str. 1-24$w(HR-ZaNSK)000005290
  source: table

774:
  used: all
  order: t g w
  $a used: none
  $b used: none
  $d used: none
  $h used: none
  $i used: none
  $k used: none
  $m used: none
  $n used: none
  $o used: none
  $r used: none
  $s used: none
  $u used: none
  $x used: none
  $y used: none
  $z used: none
  $4 used: none
  help:
    en: >-
      Links a volume up to the record of its set, with an LKR of type UP. Without $w it lists a
      part that has no record of its own.
    hr: >-
      Povezuje svezak sa zapisom gornje razine, uz LKR vrste UP. Bez $w navodi dio koji nema svoj
      zapis.
  example: 774 0# $tOliver 1$g[Sv. 4]$w(HR-ZaNSK)000628393
  source: table

775:
  used: all
  order: t b d x w
  $g used: continuing
  help:
    en: >-
      Links editions on the same carrier, such as language or regional ones. Both records have the
      field.
    hr: Povezuje izdanja na istom mediju, primjerice jezična ili regionalna. Polje imaju oba zapisa.
  example: 775 0# $tBanka (International ed.)$x1330-9781$w(HR-ZaNSK)000212345
  source: table

776:
  used: all
  order: a t b d z x w
  $g used: continuing
  help:
    en: >-
      Links the same content on another carrier, and takes the place of a 530 note. Both records
      have the field.
    hr: Povezuje isti sadržaj na drugom mediju i zamjenjuje napomenu 530. Polje imaju oba zapisa.
  example: 776 0# $tSigna vitae (Online)$x1845-206X$w(HR-ZaNSK)000612345
  source: table

777:
  used: all
  order: t x w
  $g used: continuing
  help:
    en: Links serials that are issued together but catalogued apart. Both records have the field.
    hr: >-
      Povezuje serijske publikacije koje izlaze zajedno, a opisuju se zasebno. Polje imaju oba
      zapisa.
  example: 777 0# $tKroatisch-slavonische Holz-Zeitung (Agram)$x1846-8144$w(HR-ZaNSK)000512345
  source: table

780:
  used: all
  $g used: continuing
  help:
    en: >-
      Links a serial to the title just before it, which answers with 785. It "continues" that
      title if the numbering runs on, and "supersedes" it if the numbering starts afresh.
    hr: >-
      Povezuje serijsku publikaciju s neposrednim prethodnikom, koji uzvraća poljem 785.
      „Nastavak“ je ako numeracija teče dalje, a „nadomješta“ ga ako počinje iznova.
  example: 780 00 $tBilogorsko-podravski potrošač$x1845-0695$w(HR-ZaNSK)000312345
  source: serials

785:
  used: all
  $g used: continuing
  help:
    en: >-
      Links a serial to the title just after it, which answers with 780. A split or a merger takes
      first indicator 1 and a 580 note.
    hr: >-
      Povezuje serijsku publikaciju s neposrednim sljednikom, koji uzvraća poljem 780. Dioba i
      spajanje traže prvi indikator 1 i napomenu 580.
  example: 785 00 $tPotrošač$x1845-0687$w(HR-ZaNSK)000312346
  source: serials

786: {used: none, source: table}

787:
  used: all
  $g used: continuing
  help:
    en: >-
      A relation that no other link names, such as a review and the work reviewed. Both records
      have the field; in a serial, explain it in 580.
    hr: >-
      Odnos za koji nema drugog polja, primjerice recenzija i recenzirano djelo. Polje imaju oba
      zapisa; kod serijske publikacije objasnite ga u polju 580.
  example: 787 1# $tNouvelle revue française d'hématologie$x0029-4810$w(HR-ZaNSK)000112345
  source: table
