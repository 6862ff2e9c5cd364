# NSK's practice for 2XX. The keys are explained in docs/profiles.md.

210:
  used: all
  ind1=0 used: none
  ind2=0 used: none
  $2 used: none
  help:
    en: >-
      The short form of the key title, exactly as the ISSN Register gives it. The qualifier stands
      in round brackets.
    hr: >-
      Kratki oblik ključnog naslova, točno kako ga donosi Upisnik ISSN-a. Kvalifikator stoji u
      okruglim zagradama.
  example: 210 1# $aSunce$b(Varažd.)
  source: serials

222:
  used: all
  help:
    en: >-
      The unique title that an ISSN centre assigned together with the ISSN. Copy it from the ISSN
      Register; links from other serials quote it.
    hr: >-
      Jedinstveni naziv koji je ured za ISSN dodijelio zajedno s ISSN-om. Prepišite ga iz Upisnika
      ISSN-a; navode ga i veze iz drugih serijskih publikacija.
  example: '222 #0 $aSunce$b(Varaždin)'
  source: serials

240:
  used: all
  ind1=0 used: music
  order: a m n p r s o
  $d used: none
  $f used: none
  $g used: none
  $h used: none
  $m used: music
  $n used: music
  $o used: music
  $p used: music
  $r used: music
  $s used: music
  help:
    en: >-
      The original title of a translation, or the standard title of a musical work. It needs an
      author in 1XX; for an anonymous work use 730. No final full stop.
    hr: >-
      Izvorni naslov prevedenog djela ili ujednačeni naslov skladbe. Traži autora u polju 1XX; za
      anonimno djelo uzmite polje 730. Bez završne točke.
  example: 240 10 $aOn the road
  source: table

242:
  used: all
  ind1=0 used: none
  help:
    en: >-
      A translation of the title that you supply yourself. One printed on the item is a parallel
      title, for 245 and 246.
    hr: >-
      Prijevod naslova koji dajete sami. Prijevod otisnut na jedinici usporedni je naslov i ide u
      polja 245 i 246.
  example: 242 10 $aCroatian folk tales.$yeng
  source: table

243: {used: none, source: table}

245:
  used: all
  order: a h b
  $g used: none
  $s used: none
  help:
    en: >-
      The title and responsibility as the item gives them. The first indicator is 1 when there is
      a 1XX. The second counts an opening article with its space. The field ends in a full stop.
    hr: >-
      Naslov i odgovornost kako stoje na jedinici. Prvi je indikator 1 kada zapis ima polje 1XX.
      Drugi broji znakove početnog člana zajedno s razmakom. Polje završava točkom.
  example: 245 10 $aNa cesti /$cJack Kerouac ; [prijevod Lada Furlan Zaborac].
  source: table
  $b help:
    en: >-
      The mark before it says what follows: a colon for a subtitle, = for a parallel title, a
      semicolon for the same author's next work, a full stop for another author's.
    hr: >-
      Znak ispred potpolja kazuje što slijedi: dvotočka podnaslov, = usporedni naslov, točka sa
      zarezom iduće djelo istog autora, a točka djelo drugog autora.
  $f help:
    en: The years that a collection covers, after a comma, in a title you supply.
    hr: Godine koje zbirka obuhvaća, iza zareza, u naslovu koji sami oblikujete.
  $h help:
    en: >-
      [Elektronička građa], [Mikrooblik] or [Videosnimka], straight after the title proper and its
      $n and $p.
    hr: >-
      [Elektronička građa], [Mikrooblik] ili [Videosnimka], odmah iza glavnog stvarnog naslova i
      njegovih $n i $p.

246:
  used: all
  order: i a b f
  $h used: none
  $f used: continuing
  help:
    en: >-
      Another title that a reader might search for: a parallel, cover or spelled-out one. Drop an
      opening article. First indicator 1 also shows it as a note, 3 does not.
    hr: >-
      Drugi naslov po kojem bi korisnik mogao tražiti: usporedni, omotni ili ispisani. Početni
      član izostavite. Uz prvi indikator 1 prikazuje se i kao napomena, a uz 3 ne.
  example: 246 31 $aPlanes and colours
  source: table
  $f help:
    en: The issues that carry this title, unless all do.
    hr: Sveščići koji nose taj naslov, ako ga ne nose svi.
  $i help:
    en: Your own opening words, when no second indicator fits. The indicators are then 1 and blank.
    hr: >-
      Vlastiti uvodni izraz, kada ne odgovara nijedan drugi indikator. Indikatori su tada 1 i
      praznina.

247:
  used: all
  help:
    en: >-
      An earlier title of a website or loose-leaf publication, whose record always follows the
      current one. A serial that changes title gets a new record instead.
    hr: >-
      Prijašnji naslov mrežne stranice ili publikacije sa slobodnim listovima, čiji zapis uvijek
      prati sadašnji naslov. Serijska publikacija koja promijeni naslov dobiva novi zapis.
  example: 247 10 $aHrvatski arhiv weba$f2010-2015
  source: table

250:
  used: all
  repeatable: no
  $3 used: none
  help:
    en: >-
      All edition statements go in one field. A parallel statement, or responsibility for this
      edition, goes in $b. The field ends in a full stop.
    hr: >-
      Svi podaci o izdanju idu u jedno polje. Usporedni podatak ili odgovornost za to izdanje ide
      u $b. Polje završava točkom.
  example: '250 ## $a2. izmijenjeno izd.'
  source: table

254:
  used: all
  help:
    en: >-
      How printed or manuscript music is laid out, in the item's own words. If it has none, supply
      Croatian ones in square brackets.
    hr: >-
      Oblik u kojem su tiskane ili rukopisne note predočene, riječima s jedinice. Ako ih nema,
      dodajte hrvatski izraz u uglatim zagradama.
  example: '254 ## $a[Partitura i dionice]'
  source: music

255:
  used: all
  $b used: none
  $c used: none
  $d used: none
  $e used: none
  $f used: none
  $g used: none
  help:
    en: The scale of a map as readers see it. Code the same scale in 034.
    hr: Mjerilo karte kako ga vidi korisnik. Isto mjerilo kodirajte u polju 034.
  example: '255 ## $a1:300 000'
  source: table

256: {used: none, instead: 516, source: table}
257: {used: none, source: table}
258: {used: none, source: table}

260:
  used: all
  ind1=2 used: continuing
  ind1=3 used: continuing
  order: 3 a c e
  $3 used: continuing
  help:
    en: >-
      Place, publisher and year, then the printer in round brackets. Each element you supply has
      its own square brackets. Only a continuing resource repeats the field, for later publishers.
    hr: >-
      Mjesto, nakladnik i godina, a zatim tiskara u okruglim zagradama. Svaki podatak koji sami
      dodajete ima svoje uglate zagrade. Polje se ponavlja samo kod neomeđene građe, za kasnije
      nakladnike.
  example: '260 ## $aKoprivnica :$bŠareni dućan,$c2008.'
  source: table
  $c help:
    en: >-
      Always give a year, if only an estimate such as [1955?] or [prije 1990], never [s. a.]. It
      must agree with 008.
    hr: >-
      Godinu navedite uvijek, makar procijenjenu, poput [1955?] ili [prije 1990], nikada [s. a.].
      Mora se slagati s poljem 008.
  $3 help:
    en: The years in which this later publisher issued the serial.
    hr: Godine u kojima je taj kasniji nakladnik izdavao publikaciju.

263: {used: none, source: table}
264: {used: none, instead: 260, source: table}
270: {used: none, source: table}
