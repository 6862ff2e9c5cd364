# NSK's practice for 9XX. The keys are explained in docs/profiles.md.

945:
  used: all
  label: Academic Degree (R)
  local: yes
  ind1: Type of thesis
  ind1=0: Doctoral thesis
  ind1=1: Master's thesis
  ind1=2: Graduate thesis
  ind1=3: Other
  $a: Supervisor (R)
  $b: Date of defence (R)
  $c: Dissertation identifier (R)
  help:
    en: In the ZAG01 base, the kind of thesis, its supervisor and the date it was defended.
    hr: 'U bazi ZAG01: vrsta ocjenskog rada, mentor i datum obrane.'
  example: 945 0# $aPrezime, Ime$b15. 5. 2013.
  source: table

946:
  used: all
  label: Thesis Committee (R)
  local: yes
  ind1: Type of thesis
  ind1=0: Doctoral thesis
  ind1=1: Master's thesis
  ind1=2: Graduate thesis
  ind1=3: Other
  $a: Assessment committee (R)
  $b: Defence committee (R)
  help:
    en: In the ZAG01 base, who assessed a thesis and who heard its defence.
    hr: 'U bazi ZAG01: tko je rad ocijenio i pred kim je obranjen.'
  example: 946 0# $aIme Prezime, Ime Prezime, Ime Prezime
  source: table

980:
  used: all
  label: Subheading (R)
  local: yes
  $a: Subheading (R)
  $b: Croatica (R)
  $c: Special bibliography code (R)
  help:
    en: NSK's own headings and codes for its bibliographies.
    hr: Vlastiti podnaslovi i kodovi NSK za njezine bibliografije.
  example: '980 ## $bCroatica'
  source: table

981:
  used: all
  label: Selection for Bibliographies and Bulletins (R)
  local: yes
  $a: Series A. Books (R)
  $b: Series B. Articles (R)
  $c: Series C. Serials (R)
  $d: CIP (R)
  $e: Retrospective bibliography (R)
  $p: Preparation for Croatica (R)
  $q: ISSN (R)
  $r: Series HRB. Retrospective bibliography (R)
  $v: ZDR (R)
  $z: Other (R)
  help:
    en: Which issue of a bibliography or bulletin takes the record. The subfield chooses the series.
    hr: U koji broj bibliografije ili biltena zapis ulazi. Potpolje određuje niz.
  example: '981 ## $aA10/08$dCIP08/06'
  source: table

996:
  used: all
  label: Retrospective Conversion (R)
  local: yes
  $a: Conversion mark (R)
  help:
    en: Marks a record that was made from the card catalogue.
    hr: Označuje zapis izrađen prema katalogu na listićima.
  example: '996 ## $arecon'
  source: table

997:
  used: all
  label: Statistics (R)
  local: yes
  $a: Number of pages (R)
  $b: Print run (R)
  $c: Type of publisher (R)
  help:
    en: Figures for publishing statistics.
    hr: Podaci za statistiku nakladništva.
  example: '997 ## $a301$b1000'
  source: table

998:
  used: all
  label: Record Creator and Date (R)
  local: yes
  $a: Bibliography of books (R)
  $b: Bibliography of articles (R)
  $c: Subject cataloguing (R)
  $e: Database editing (R)
  $g: Print collection (R)
  $i: Retrospective bibliography (R)
  $k: Map collection (R)
  $l: CIP (R)
  $m: Cataloguing of books (R)
  $n: Acquisitions (R)
  $o: Open access (R)
  $p: Authority control (R)
  $q: ISSN (R)
  $r: Manuscripts and old books collection (R)
  $s: Cataloguing of serials (R)
  $t: Music collection (R)
  $u: Storage (R)
  $v: Information centre (R)
  $w: Web resources (R)
  $x: Ephemera (R)
  $y-z: Reserved (R)
  help:
    en: >-
      Who worked on the record and when. The subfield names the department; the value is the
      cataloguer's letters, then the year and month as four digits.
    hr: >-
      Tko je i kada radio na zapisu. Potpolje određuje odjel, a upisuju se slovna oznaka
      katalogizatora te godina i mjesec u četiri znamenke.
  example: '998 ## $tmako1901'
  source: table
