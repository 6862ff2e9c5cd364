# NSK's practice for 0XX. The keys are explained in docs/profiles.md.

LDR:
  used: all
  help:
    en: >-
      Says what kind of material the record describes, at what level and how fully. The type of
      record follows the content, not the carrier. Lengths and addresses are computed.
    hr: >-
      Kazuje koju vrstu građe zapis opisuje, na kojoj razini i koliko potpuno. Vrsta zapisa ovisi
      o sadržaju, a ne o nositelju. Duljine i adrese računaju se same.
  example: LDR 00000nam^a2200000^i^4500
  source: table

001:
  used: all
  help:
    en: >-
      The record's nine-digit number, leading zeros included. Aleph assigns it, and links in $w
      quote it. It can differ from the system number.
    hr: >-
      Deveteroznamenkasti broj zapisa, s vodećim nulama. Dodjeljuje ga Aleph, a na njega se
      pozivaju veze u $w. Može se razlikovati od sistemskog broja.
  example: 001 000667424
  source: table

003:
  used: all
  help:
    en: The MARC code of the institution whose number stands in 001. The system fills it in.
    hr: MARC kôd ustanove kojoj pripada broj u polju 001. Upisuje ga sustav.
  example: 003 HR-ZaNSK
  source: table

005:
  used: all
  help:
    en: When the record was last changed. The system fills it in.
    hr: Trenutak posljednje izmjene zapisa. Upisuje ga sustav.
  example: 005 20190517105936.0
  source: table

006:
  used: all
  help:
    en: >-
      Codes for a second kind of material that 008 cannot hold, such as a disc issued with a book,
      or the electronic side of a text. Leave it out of a series and of the upper level of a set.
    hr: >-
      Kodovi za drugu vrstu građe kojoj nema mjesta u polju 008, primjerice za disk uz knjigu ili
      elektronička obilježja teksta. Izostavite ga kod nakladničke cjeline i gornje razine
      višedijelne građe.
  example: 006 m^^^^|q^^m^|^^^^^^
  source: table

007:
  used: all
  help:
    en: >-
      The carrier in coded form; the first character chooses the category. Every record has one,
      except a series and the upper level of a set.
    hr: >-
      Nositelj u kodiranom obliku; prvi znak određuje kategoriju. Ima ga svaki zapis, osim
      nakladničke cjeline i gornje razine višedijelne građe.
  example: 007 ta
  source: table

008:
  used: all
  help:
    en: >-
      Forty coded positions: dates, country, language and the features of the material. The dates
      must agree with 260 $c. Croatia is ci, Croatian is hrv.
    hr: >-
      Četrdeset kodiranih mjesta: godine, zemlja, jezik i obilježja građe. Godine se moraju
      slagati s 260 $c. Hrvatska je ci, hrvatski jezik hrv.
  example: 008 080611s2008^^^^ci^^^^^^^^^^^^000^f^hrv^^
  source: table

015:
  used: all
  help:
    en: >-
      The record's number in the national bibliography, added by the system. The source code in $2
      is hb.
    hr: Broj zapisa u nacionalnoj bibliografiji; dodaje ga sustav. Kôd izvora u $2 je hb.
  example: '015 ## $aA10/08$2hb'
  source: table

016: {used: none, source: table}
017: {used: none, source: table}
018: {used: none, source: table}

020:
  used: all
  help:
    en: >-
      One field for each ISBN of the item in hand, digits only, with no prefix, hyphens or final
      full stop. Leave out the ISBNs of other formats.
    hr: >-
      Za svaki ISBN jedinice koju opisujete otvorite zasebno polje i upišite samo znamenke, bez
      prefiksa, crtica i završne točke. ISBN-ove drugih formata izostavite.
  example: '020 ## $a9789536683802$q(meki uvez)$cHRK 129,00'
  source: table
  $c help:
    en: The price printed on the item, currency code first.
    hr: Cijena otisnuta na jedinici građe, s kodom valute ispred iznosa.
  $q help:
    en: >-
      Only where it tells ISBNs apart. Each qualifier has its own $q and its own round brackets:
      publisher, form, binding, medium, file format, then the rest.
    hr: >-
      Samo kada pomaže razlikovati ISBN-ove. Svako objašnjenje ima svoj $q i svoje okrugle
      zagrade: nakladnik, oblik, uvez, medij, format, zatim ostalo.
  $z help:
    en: A number that is printed on the item but is wrong or canceled. It needs no explanation.
    hr: Broj koji je otisnut na jedinici, ali je pogrešan ili poništen. Objašnjenje nije potrebno.

022:
  used: all
  # NSK keeps ISSN-L here, where MARC 21 had it until 2023.
  $l: ISSN-L (NR)
  $m: Canceled ISSN-L (R)
  help:
    en: >-
      The ISSN with its hyphen, without the prefix or a final full stop. A wrong number goes in $y
      and a canceled one in $z, each in a subfield of its own.
    hr: >-
      ISSN s crticom, bez prefiksa i završne točke. Pogrešan broj ide u $y, a poništen u $z, svaki
      u svoje potpolje.
  example: 022 0# $a0352-3861$z0581-7498
  source: table

024:
  used: all
  help:
    en: >-
      An ISMN (first indicator 2, digits only), or a DOI or URN:NBN of this very item (first
      indicator 7, with $2). Give the bare identifier here and its web address in 856.
    hr: >-
      ISMN (prvi indikator 2, samo znamenke) ili DOI odnosno URN:NBN upravo ove jedinice (prvi
      indikator 7, uz $2). Ovdje ide sam identifikator, a njegova mrežna adresa u polje 856.
  example: 024 2# $a9790801350183
  source: table
  $2 help:
    en: 'In lower case: doi or urn:nbn:hr.'
    hr: 'Malim slovima: doi ili urn:nbn:hr.'

026:
  used: all
  $a used: none
  $b used: none
  $c used: none
  $d used: none
  $6 used: none
  $8 used: none
  help:
    en: >-
      The fingerprint of an early printed book, whole in $e, by the STCN method ($2 stcnf), with
      the library's code in $5.
    hr: >-
      Otisak stare tiskane knjige, cijeli u $e, prema metodi STCN ($2 stcnf), s kodom knjižnice u
      $5.
  example: '026 ## $e161716 - b1 A2 ctu, : b2 M5 r$2stcnf$5HR-ZaNSK'
  source: table

027: {used: none, source: table}

028:
  used: all
  ind1=4 used: music
  ind2 only: 2
  help:
    en: >-
      The number a publisher gave to a score or recording, with the publisher's name in $b. The
      first indicator says what kind of number it is; the second is always 2.
    hr: >-
      Broj koji je nakladnik dao notnom izdanju ili snimci, s nazivom nakladnika u $b. Prvi
      indikator kazuje vrstu broja, a drugi je uvijek 2.
  example: 028 32 $aMIC 27.0316$bMuzički informativni centar
  source: music

030:
  used: all
  help:
    en: The six-character CODEN of a periodical.
    hr: CODEN časopisa, oznaka od šest znakova.
  example: '030 ## $aCCACAA'
  source: table

031: {used: none, source: table}
032: {used: none, source: table}
033: {used: none, source: table}

034:
  used: all
  help:
    en: >-
      The scale of a map in coded form: the category in $a (a linear, b angular, z other) and the
      denominator in $b. Give the same scale in words in 255.
    hr: >-
      Mjerilo karte u kodiranom obliku: kategorija u $a (a linearno, b kutno, z drugo) i nazivnik
      u $b. Isto mjerilo ispišite u polju 255.
  example: 034 1# $aa$b300000
  source: table

035:
  used: all
  $9: Local or former system control number (R)
  help:
    en: >-
      Numbers under which systems know the record. Aleph writes $a. $9 keeps a number from an
      earlier system, or the key that Kartoteka gave a new record; do not remove it.
    hr: >-
      Brojevi pod kojima sustavi vode zapis. $a upisuje Aleph. U $9 ostaje broj iz prijašnjeg
      sustava ili ključ koji je Kartoteka dala novom zapisu; nemojte ga brisati.
  example: '035 ## $a(HR-ZaNSK)000667424'
  source: table

036: {used: none, source: table}
037: {used: none, source: table}
038: {used: none, source: table}

040:
  used: all
  help:
    en: >-
      Who made the record, in what language (hrv) and by what rules (ppiak). When you take over
      another library's record, add your library's code in $d.
    hr: >-
      Tko je izradio zapis, na kojem jeziku (hrv) i po kojim pravilima (ppiak). Kada preuzimate
      zapis druge knjižnice, dodajte kôd svoje u $d.
  example: '040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$eppiak'
  source: table

041:
  used: all
  ind2=7 used: none
  help:
    en: >-
      Add it when one code in 008 is not enough: a translation, several languages, a summary in
      another language. The first $a ($d for a recording) repeats 008/35-37. Neither takes mul.
    hr: >-
      Dodajte ga kada jedan kôd u polju 008 nije dovoljan: prijevod, više jezika, sažetak na
      drugom jeziku. Prvi $a (kod snimke $d) ponavlja 008/35-37. Ni u jednom se ne rabi mul.
  example: 041 1# $ahrv$heng
  source: table
  $b help:
    en: Only a language that differs from that of the text.
    hr: Samo jezik koji se razlikuje od jezika teksta.
  $k help:
    en: The language translated from, when that was not the original's.
    hr: Jezik s kojega se prevodilo, ako to nije jezik izvornika.

042:
  used: all
  help:
    en: >-
      Marks an item of the national collection with the word croatica, in lower case and with no
      full stop.
    hr: Riječju croatica, malim slovima i bez točke, označuje jedinicu nacionalne zbirke.
  example: '042 ## $acroatica'
  source: table

043:
  used: all
  repeatable: no
  help:
    en: The area that the item is about, as a seven-character MARC code.
    hr: Područje o kojem jedinica govori, kao MARC kôd od sedam znakova.
  example: '043 ## $ae-ci---'
  source: table

044:
  used: all
  help:
    en: >-
      For an item published in several countries; the first $a repeats 008/15-17. Records for the
      national bibliography always have it, with hr in $c.
    hr: >-
      Za jedinicu objavljenu u više zemalja; prvi $a ponavlja 008/15-17. Zapisi za nacionalnu
      bibliografiju imaju ga uvijek, uz hr u $c.
  example: '044 ## $aci$chr'
  source: table

045: {used: none, source: table}
046: {used: none, source: table}

047:
  used: all
  help:
    en: >-
      When 008/18-19 is mu, list the forms here, the most important first. The codes mu, nn, uu
      and zz do not belong here.
    hr: >-
      Kada je u 008/18-19 kôd mu, ovdje nabrojite oblike, počevši od najvažnijega. Kodovi mu, nn,
      uu i zz ovamo ne pripadaju.
  example: '047 ## $asg$adf'
  source: music

048:
  used: all
  ind2=7 used: none
  $2 used: none
  help:
    en: >-
      The performing forces: two letters and, if useful, a two-digit count. Soloists go in $b.
      Leave it out for operas, folk music, hymns, musicals, school songbooks, mixed collections
      and popular recordings.
    hr: >-
      Izvođački sastav: dva slova i, po potrebi, dvoznamenkasti broj. Solisti idu u $b. Izostavite
      ga kod opera, folklorne glazbe, crkvenih himni, glazbenih komedija, školskih pjesmarica,
      mješovitih zbirki i snimaka popularne glazbe.
  example: '048 ## $aka01'
  source: music

050: {used: none, source: table}
051: {used: none, source: table}
052: {used: none, source: table}
055: {used: none, source: table}
060: {used: none, source: table}
061: {used: none, source: table}
066: {used: none, source: table}
070: {used: none, source: table}
071: {used: none, source: table}
072: {used: none, source: table}
074: {used: none, source: table}

080:
  used: all
  # A blank first indicator stays allowed, for old records that have no $2.
  ind1=0 used: none
  $b used: none
  $x used: none
  $0 used: none
  $6 used: none
  $8 used: none
  help:
    en: >-
      One UDC number a field, with first indicator 1 and only the year of the edition in $2. Leave
      an old field that has no $2 as it is.
    hr: >-
      Jedan UDK broj u svakom polju, s prvim indikatorom 1 i samo godinom izdanja u $2. Staro
      polje bez $2 ostavite kakvo jest.
  example: 080 1# $a821.111(73)-31=163.42$22011
  source: table

084: {used: none, source: table}
085: {used: none, source: table}

086:
  used: all
  ind1=# used: none
  $0 used: none
  help:
    en: >-
      The number printed on an official publication of the United States (first indicator 0) or
      Canada (1).
    hr: Broj otisnut na službenoj publikaciji SAD-a (prvi indikator 0) ili Kanade (1).
  example: 086 1# $aCS11-202E
  source: table

088: {used: none, source: table}
