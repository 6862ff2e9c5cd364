# NSK's practice for 6XX. The keys are explained in docs/profiles.md.

600:
  used: all
  ind2 only: 7
  help:
    en: >-
      A person or family that the item is about, in the authority file's form. The second
      indicator is 7 and $2 is nskps.
    hr: >-
      Osoba ili obitelj o kojoj jedinica govori, u obliku iz normativne baze. Drugi je indikator
      7, a u $2 stoji nskps.
  example: 600 17 $aKrleža, Miroslav$vBiografija$2nskps
  source: table

610:
  used: all
  ind2 only: 7
  help:
    en: >-
      A body that the item is about, in the authority file's form. The second indicator is 7 and
      $2 is nskps.
    hr: >-
      Tijelo o kojem jedinica govori, u obliku iz normativne baze. Drugi je indikator 7, a u $2
      stoji nskps.
  example: 610 27 $aMatica hrvatska$xPovijest$2nskps
  source: table

611:
  used: all
  help:
    en: A conference or event that the item is about. The second indicator is 7 and $2 is nskps.
    hr: Skup ili priredba o kojoj jedinica govori. Drugi je indikator 7, a u $2 stoji nskps.
  example: 611 27 $aDubrovačke ljetne igre$xPovijest$2nskps
  source: table

630:
  used: all
  help:
    en: An anonymous work that the item is about. The second indicator is 7 and $2 is nskps.
    hr: Anonimno djelo o kojem jedinica govori. Drugi je indikator 7, a u $2 stoji nskps.
  example: 630 07 $aBiblija$xTumačenje$2nskps
  source: table

647: {used: none, source: table}
648: {used: none, source: table}

650:
  used: all
  order: a x z y v
  help:
    en: >-
      The topic, from NSK's subject system ($2 nskps). Subdivide by topic, place, time and form,
      in that order.
    hr: >-
      Tema, iz predmetnog sustava NSK ($2 nskps). Dodatne odrednice nižite redom: opći pojam,
      mjesto, vrijeme, oblik.
  example: '650 #7 $aKnjižnice$xPovijest$zHrvatska$y20. st.$2nskps'
  source: table

651:
  used: all
  help:
    en: A place that the item is about. The second indicator is 7 and $2 is nskps.
    hr: Mjesto o kojem jedinica govori. Drugi je indikator 7, a u $2 stoji nskps.
  example: '651 #7 $aZagreb$xPovijest$2nskps'
  source: table

653:
  used: all
  help:
    en: >-
      A keyword from no controlled list. The second indicator says what kind of term it is. No
      final full stop.
    hr: >-
      Ključna riječ koja nije iz nadziranog popisa. Drugi indikator kazuje vrstu pojma. Bez
      završne točke.
  example: '653 #6 $aGudački orkestar'
  source: table

654: {used: none, source: table}

655:
  used: all
  ind1=0 used: none
  ind2=4 used: music
  help:
    en: What the item is, rather than what it is about, from NSK's list of genres ($2 nskzs).
    hr: Što jedinica jest, a ne o čemu govori, iz popisa žanrova NSK ($2 nskzs).
  example: '655 #7 $aSimfonije$2nskzs'
  source: table

656: {used: none, source: table}
657: {used: none, source: table}
658: {used: none, source: table}
662: {used: none, source: table}
688: {used: none, source: table}
690: {used: none, source: table}
691: {used: none, source: table}
692: {used: none, source: table}
693: {used: none, source: table}
694: {used: none, source: table}
695: {used: none, source: table}
696: {used: none, source: table}
697: {used: none, source: table}
698: {used: none, source: table}
699: {used: none, source: table}
