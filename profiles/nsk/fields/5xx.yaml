# NSK's practice for 5XX. The keys are explained in docs/profiles.md.

500:
  used: all
  help:
    en: >-
      Whatever matters and has no note field of its own: where the title came from, a translation,
      a preface, this copy. One note a field.
    hr: >-
      Sve što je važno, a nema svoje polje napomene: izvor naslova, prijevod, predgovor, opisivani
      primjerak. Jedna napomena u svakom polju.
  example: '500 ## $aPrijevod djela: On the road.'
  source: table

501: {used: none, instead: 505, source: table}

502:
  used: all
  $b used: none
  $c used: none
  $d used: none
  help:
    en: Required for a thesis. The kind of thesis, the university and the year all go in $a.
    hr: Obvezno za ocjenski rad. Vrsta rada, sveučilište i godina idu zajedno u $a.
  example: '502 ## $aDoktorska disertacija--Sveučilište u Zadru, 2013.'
  source: table

504:
  used: all
  help:
    en: >-
      Notes a bibliography, a summary or an index, each in a field of its own. Other additions to
      the text go in 500.
    hr: >-
      Bilježi bibliografiju, sažetak ili kazalo, svako u zasebnom polju. Ostali dodaci uz tekst
      idu u polje 500.
  example: '504 ## $aBibliografija: str. 78.'
  source: table

505:
  used: all
  ind1 only: 8
  ind2=0 used: none
  $g used: none
  $r used: none
  $t used: none
  $u used: none
  help:
    en: >-
      The works that the item contains, all in $a. Type the opening words yourself: Sadržaj,
      Sadrži or Sadrži i.
    hr: >-
      Radovi koje jedinica sadrži, svi u $a. Uvodni izraz upišite sami: Sadržaj, Sadrži ili Sadrži
      i.
  example: '505 8# $aSadrži: Mura Mura ; Marica je ; Raca plava.'
  source: table

506:
  used: all
  only: a
  ind1 only: 1
  help:
    en: >-
      What limits access, such as a login or the need for permission. Add it only when there is a
      limit.
    hr: >-
      Što ograničava pristup, primjerice prijava ili potrebno dopuštenje. Dodajte ga samo kada
      ograničenje postoji.
  example: 506 1# $aPristup uz registraciju korisnika.
  source: table

507: {used: none, source: table}
508: {used: none, instead: 500, source: table}

510:
  used: all
  ind1 only: 0
  $b used: none
  $c used: none
  $u used: none
  help:
    en: A source that indexes or cites the item, with its ISSN if it has one.
    hr: Izvor koji jedinicu indeksira ili citira, s ISSN-om ako ga ima.
  example: 510 0# $aChemical abstracts,$x0009-2258.
  source: table

511:
  used: all
  help:
    en: Who performs in a sound or video recording. First indicator 1 introduces a cast.
    hr: Tko nastupa na zvučnoj snimci ili videosnimci. Prvi indikator 1 uvodi glumačku postavu.
  example: 511 0# $aZagrebačka filharmonija ; Milan Horvat, dirigent.
  source: table

513: {used: none, source: table}
514: {used: none, source: table}

515:
  used: all
  help:
    en: >-
      Gaps, double numbering and other oddities that 362 cannot show, or the fact that a series is
      unnumbered.
    hr: >-
      Prekidi, dvostruko obrojčivanje i druge osobitosti koje se ne vide iz polja 362, ili podatak
      da cjelina nije numerirana.
  example: '515 ## $aNe izlazi 1990-1992.'
  source: serials

516:
  used: all
  help:
    en: 'An optional word on what an electronic item holds: text, a program, a game.'
    hr: 'Neobvezan podatak o tome što elektronička građa sadrži: tekst, program, igru.'
  example: '516 ## $aTekst.'
  source: table

518: {used: none, source: table}

520:
  used: all
  ind1 only: blank
  $b used: none
  $c used: none
  $u used: none
  $2 used: none
  $3 used: none
  help:
    en: >-
      The content, briefly and in your own words, with no opening phrase. Required for a
      collection and for a website.
    hr: >-
      Sadržaj, ukratko i vašim riječima, bez uvodnog izraza. Obvezno za zbirku i za mrežnu
      stranicu.
  example: '520 ## $aSadrži skice, koncertne programe i fotografije.'
  source: table

521:
  used: all
  ind1 only: blank
  help:
    en: Whom the item is meant for, when it says so itself.
    hr: Komu je jedinica namijenjena, ako to na njoj piše.
  example: '521 ## $aZa 3. razred osnovne škole.'
  source: table

522: {used: none, source: table}
524: {used: none, source: table}

525:
  used: all
  help:
    en: >-
      A general word on a serial's supplements that have no record of their own. Link one that has
      with 770.
    hr: >-
      Općenit podatak o prilozima serijske publikacije koji nemaju svoj zapis. Prilog koji ga ima
      povežite poljem 770.
  example: '525 ## $aPrilozi uz pojedine brojeve.'
  source: serials

526: {used: none, source: table}

530:
  used: all
  $u used: none
  help:
    en: >-
      The same content on another carrier that has no record. If it has one, use 776; if it is
      online, 856 alone.
    hr: >-
      Isti sadržaj na drugom nositelju koji nema zapisa. Ako ga ima, uzmite polje 776; ako je na
      mreži, samo polje 856.
  example: '530 ## $aDostupno i na CD-ROM-u.'
  source: table

533:
  used: all
  help:
    en: >-
      In the original's record, describes a digital or microform copy that has no record of its
      own. Give a digital copy's address in 856 41.
    hr: >-
      U zapisu izvornika opisuje digitalnu presliku ili mikrooblik bez vlastitog zapisa. Adresu
      digitalne preslike navedite u polju 856 41.
  example: '533 ## $aDigitalna reprodukcija$bZagreb$cNacionalna i sveučilišna knjižnica$d2017.'
  source: table

534:
  used: all
  order: p c
  help:
    en: >-
      In a reproduction's record, describes an original that has no record. The opening phrase and
      the original's year are required, and 008/06 is r.
    hr: >-
      U zapisu reprodukcije opisuje izvornik koji nema zapisa. Uvodni izraz i godina izvornika
      obvezni su, a u 008/06 stoji r.
  example: '534 ## $pIzvornik:$cAgram : E. L. Blau, 1902-1919.'
  source: table

535:
  used: all
  help:
    en: Another institution that keeps the original (first indicator 1) or a duplicate (2).
    hr: Druga ustanova koja čuva izvornik (prvi indikator 1) ili duplikat (2).
  example: 535 1# $aHrvatski državni arhiv.
  source: table

536: {used: none, source: table}

538:
  used: all
  $i used: none
  $u used: none
  $3 used: none
  help:
    en: >-
      Required for electronic items other than sound and video recordings. Open with "Pristup:"
      for an online item and "Zahtjevi sustava:" for a disc or memory stick, each in its own
      field.
    hr: >-
      Obvezno za elektroničku građu, osim zvučnih snimaka i videosnimaka. Počnite s „Pristup:“ za
      mrežnu građu, a sa „Zahtjevi sustava:“ za disk ili USB, svako u svojem polju.
  example: '538 ## $aPristup: World Wide Web.'
  source: table

540: {used: none, source: table}

541:
  used: all
  ind1=0 used: none
  $b used: none
  $3 used: music
  help:
    en: >-
      From whom, how and when the library received a collection. Leave out confidential facts
      altogether. Earlier owners go in 561.
    hr: >-
      Od koga je, kako i kada knjižnica dobila zbirku. Povjerljive podatke uopće ne unosite.
      Prijašnji vlasnici idu u polje 561.
  example: 541 1# $cDar$aRajka Dobronić Mazzoni$d2012.
  source: table

542: {used: none, source: table}

544:
  used: all
  ind1=1 used: none
  $a used: none
  $b used: none
  $c used: none
  $d used: none
  $e used: none
  help:
    en: Where else papers of the same person or body are kept, as one sentence in $n.
    hr: Gdje se još čuva građa iste osobe ili tijela, jednom rečenicom u $n.
  example: 544 0# $nDio ostavštine čuva se u Hrvatskom državnom arhivu.
  source: table

545: {used: none, source: table}

546:
  used: all
  help:
    en: >-
      The languages ($a) or the script or notation ($b), when the title does not reveal them.
      Language and script each take a field, with PPIAK's abbreviations.
    hr: >-
      Jezici ($a) ili pismo odnosno notacija ($b), kada se ne vide iz naslova. Jezik i pismo idu u
      zasebna polja, s kraticama iz PPIAK-a.
  example: '546 ## $aTekst na hrv. i na engl. jeziku.'
  source: table

547:
  used: continuing
  help:
    en: >-
      Explains the former titles of an integrating resource when 247 is not enough. It has no
      other use.
    hr: >-
      Objašnjava prijašnje naslove integrirajuće građe kada polje 247 nije dovoljno. Drugdje se ne
      rabi.
  example: '547 ## $aNaslov se do 2015. više puta mijenjao.'
  source: table

550:
  used: all
  help:
    en: The body behind a serial, and how it changed. Give that body a 710 with the role isb.
    hr: >-
      Tijelo koje stoji iza serijske publikacije i njegove promjene. Za to tijelo dodajte polje
      710 s ulogom isb.
  example: '550 ## $aOd 1995. izdavač: Hrvatsko knjižničarsko društvo.'
  source: serials

552: {used: none, source: table}

555:
  used: all
  help:
    en: >-
      A serial's cumulative index (first indicator blank) or a collection's finding aid (0): what
      it covers and where it is.
    hr: >-
      Kumulativno kazalo serijske publikacije (prvi indikator praznina) ili obavijesno pomagalo
      zbirke (0): što obuhvaća i gdje se nalazi.
  example: '555 ## $aKazalo za god. 1-30 u god. 35, br. 1/2(1992).'
  source: table

556: {used: none, instead: 300, source: table}

561:
  used: all
  ind1=0 used: none
  help:
    en: Who owned or kept the material before it came to the library.
    hr: Tko je građu posjedovao ili čuvao prije nego što je došla u knjižnicu.
  example: '561 ## $aIz arhiva Hrvatskog narodnog kazališta.'
  source: table

562:
  used: all
  help:
    en: What marks out this copy of an old book or manuscript, including works bound with it.
    hr: Po čemu se prepoznaje ovaj primjerak stare knjige ili rukopisa, uključujući priveze.
  example: '562 ## $aPrivezano: Molitve za svaki dan.'
  source: table

563:
  used: all
  help:
    en: The binding of an old or special-collection item. Not for serials.
    hr: Uvez stare građe ili građe iz posebne zbirke. Nije za serijske publikacije.
  example: '563 ## $aKožni uvez sa zlatotiskom.'
  source: table

565: {used: none, source: table}
567: {used: none, source: table}

580:
  used: all
  help:
    en: >-
      Puts a merger, a split or another tangled relation into words. Required with 780 second
      indicator 4 and 785 second indicator 6 or 7; the link's first indicator is then 1.
    hr: >-
      Riječima opisuje spajanje, diobu ili drugi složen odnos. Obvezno uz 780 s drugim indikatorom
      4 te 785 s drugim indikatorom 6 ili 7; prvi indikator veze tada je 1.
  example: '580 ## $aNastaje spajanjem: Auto auto i Moto puls.'
  source: serials

581: {used: none, source: table}

583:
  used: all
  help:
    en: What was done to the material, such as conservation or digitisation, and when.
    hr: Što je s građom učinjeno, primjerice restauracija ili digitalizacija, i kada.
  example: '583 ## $aRestaurirano$c2019.'
  source: table

584: {used: none, source: table}
585: {used: none, source: table}

586:
  used: all
  help:
    en: A prize that the work won, if you judge it worth noting.
    hr: Nagrada koju je djelo dobilo, ako je smatrate vrijednom spomena.
  example: '586 ## $aNagrada Ksaver Šandor Gjalski, 2012.'
  source: table

588:
  used: all
  help:
    en: Names the issue you catalogued from. Required when that was not the first.
    hr: Navodi sveščić prema kojem ste izradili opis. Obvezno kada to nije prvi.
  example: '588 ## $aOpis prema god. 2, br. 1(2008).'
  source: serials

590: {used: none, source: table}
591: {used: none, source: table}
592: {used: none, source: table}
593: {used: none, source: table}
594: {used: none, source: table}
595: {used: none, source: table}
596: {used: none, source: table}
597: {used: none, source: table}
598: {used: none, source: table}
599: {used: none, source: table}
