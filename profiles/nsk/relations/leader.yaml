# The leader and the control numbers.

leader-character-set:
  source: table
  section: LDR/09
  title: {en: Character set in the leader, hr: Shema kodiranih znakova u uvodnom polju}
  message:
    en: "The catalogue's records are in Unicode. Write a in Leader/09."
    hr: "Zapisi u katalogu su u Unicodeu. U LDR/09 upišite a."
  when: {040$e: ppiak}
  require: {LDR/09: a}
  at: LDR/09
  set: a

leader-description-form:
  source: table
  section: LDR/18
  title: {en: Form of description in the leader, hr: Oblik kataložnog opisa u uvodnom polju}
  message:
    en: "A description made by PPIAK has ISBD punctuation. Write i in Leader/18, not {value}."
    hr: "Opis izrađen prema PPIAK-u ima interpunkciju ISBD-a. U LDR/18 upišite i, a ne {value}."
  when: {040$e: ppiak}
  require: {LDR/18: i}

leader-archival-control:
  source: table
  section: LDR/08
  title: {en: Archival control of a publication, hr: Arhivska kontrola uz objavljenu građu}
  message:
    en: "a in Leader/08 marks an archival description. Leave the position blank."
    hr: "Kôd a u LDR/08 označuje arhivski opis. Ostavite mjesto prazno."
  except: [collection, subunit, manuscript]
  forbid: {LDR/08: a}

leader-mixed-material:
  source: table
  section: LDR/06
  title: {en: Mixed material outside a collection, hr: Raznovrsna građa izvan zbirnog opisa}
  message:
    en: "Mixed material (Leader/06 p) is described as a collection. Write c in Leader/07; a kit published as one whole is Leader/06 o."
    hr: "Raznovrsna građa (LDR/06 p) opisuje se zbirno. U LDR/07 upišite c; komplet objavljen kao jedna cjelina ima u LDR/06 kôd o."
  for: mixed
  require: {LDR/07: "[cd]"}

leader-part-level:
  source: table
  section: LDR/19
  title: {en: Level of a set outside a monograph, hr: Razina višedijelne građe izvan omeđene građe}
  message:
    en: "{value} in Leader/19 is for a monograph in several parts. Leave it blank, or write m in Leader/07."
    hr: "Kôd {value} u LDR/19 koristi se za višedijelnu omeđenu građu. Ostavite mjesto prazno ili u LDR/07 upišite m."
  for: [ongoing, component]
  forbid: {LDR/19: "[abc]"}

leader-set-not-coded:
  source: table
  section: LDR/19
  title: {en: Several volumes without a level, hr: Više svezaka bez razine zapisa}
  message:
    en: "{shown} describes a work in several parts, but a blank in Leader/19 is for one volume. Write a for a set, or b or c for a volume that is linked to its set in 774."
    hr: "{shown} opisuje višedijelnu građu, a praznina u LDR/19 označuje publikaciju u jednom svesku. Upišite a za cjelinu, odnosno b ili c za svezak povezan s gornjom razinom u polju 774."
  for: monograph
  # An ISSN, numbering or such a title marks a finite series.
  unless: {022 362 515 774: present, 245$a: &series '(?i)\b(biblioteka|knjižnica|edicija|niz|serija|series|reihe|collana|collection)\b'}
  forbid: {LDR/19: "#"}
  gives_way_to: [leader-set-not-coded, date-status-in-monograph]
  variants:
    - {for: book monograph, when: {300$a: &volumes '^(([2-9]|\d{2,3}) )?sv\.(?! \(slobodn| u 1)'}, values: {shown: 300 $a}}
    - {when: {300$a: *volumes, LDR/17: "4"}, values: {shown: 300 $a}}
    - {for: book monograph, when: {245$n: present}, values: {shown: 245 $n}}
leader-set-of-one:
  source: table
  section: LDR/19
  title: {en: Set of one volume, hr: Skup od jednog sveska}
  message:
    en: "a in Leader/19 is for a set, but 300 $a gives the pages of one volume. Leave Leader/19 blank, or give the number of volumes."
    hr: "Kôd a u LDR/19 označuje višedijelnu građu, a 300 $a navodi stranice jednog sveska. Ostavite LDR/19 prazno ili navedite broj svezaka."
  for: book monograph
  when: {300$a: '^([IVXL]{1,7}, )?\d{1,4} str\.[ :;+]{0,3}$'}
  unless: {245$np: present, 505 774: present}
  forbid: {LDR/19: a}
  gives_way_to: [007-unused, 006-unused]
leader-basic-level:
  source: music
  section: LDR/17
  also: {table: LDR/17}
  title: {en: Basic level of a single item, hr: Osnovna razina za pojedinačnu jedinicu}
  message:
    en: "4 in Leader/17 is for a series, the upper level of a set and ephemera. Leave it blank for a full record, or correct Leader/07 and 19."
    hr: "Kôd 4 u LDR/17 koristi se za nakladničku cjelinu, gornju razinu višedijelne građe i sitni tisak. Za potpun zapis ostavite mjesto prazno ili ispravite LDR/07 i 19."
  except: upper-level
  when: {040$e: ppiak}
  unless: {022 362 515: present, 245$a: *series}
  forbid: {LDR/17: "4"}
  gives_way_to: [leader-set-not-coded, leader-basic-level, 007-required]
  variants:
    - {for: music monograph}
    - {for: lower-level, when: {"007": present}}
    - {for: book monograph paper, when: {"020": present, 300$a: '\b\d{3,4} str\.'}}
control-agency-required:
  source: table
  section: "003"
  also: {music: "003"}
  title: {en: Control number without its agency, hr: Kontrolni broj bez koda ustanove}
  message:
    en: "Nothing says whose number 001 is, and links to the record need that. Add 003 with the library's code, as HR-ZaNSK."
    hr: "Ne vidi se čiji je broj u polju 001, a to je potrebno za veze prema zapisu. Dodajte polje 003 s kodom knjižnice, npr. HR-ZaNSK."
  when: {"001": present, 040$a: ^HR-, 040$e: ppiak}
  require: {"003": present}
leader-prepublication:
  source: table
  section: LDR/05
  title: {en: Completed record at the prepublication level, hr: Dovršen zapis na prepublikacijskoj razini}
  message:
    en: "p in Leader/05 says that a CIP record has been completed, but Leader/17 is still 8. Leave Leader/17 blank, or correct the status."
    hr: "Prema kodu p u LDR/05 CIP zapis je dovršen, a u LDR/17 još je 8. Ostavite LDR/17 prazno ili ispravite status zapisa."
  when: {LDR/05: p}
  forbid: {LDR/17: "8"}

leader-continuing-type:
  source: table
  section: LDR/07
  title: {en: Bibliographic level and type of continuing resource, hr: Bibliografska razina i vrsta neomeđene građe}
  message:
    en: "{value} in 008/21 goes with {level} in Leader/07. Correct the one that is wrong."
    hr: "Uz kôd {value} u 008/21 u LDR/07 dolazi {level}. Ispravite pogrešan kôd."
  variants:
    - {for: serial, forbid: {008/21: "[dlw]"}, values: {level: i}}
    - {for: continuing integrating, forbid: {008/21: "[gjmnps]"}, values: {level: s}}

leader-type-extent:
  source: table
  section: LDR/06
  title: {en: Type of record and extent, hr: Vrsta zapisa i opseg}
  message:
    en: "300 $a describes another kind of material than {value} in Leader/06. Choose {right}, or correct the extent."
    hr: "300 $a opisuje drugu vrstu građe nego kôd {value} u LDR/06. Odaberite {right} ili ispravite opseg."
  except: [collection, mixed]
  variants:
    - {when: {300$a: '^\d+ partitur'}, require: {LDR/06: "[cdo]"}, values: {right: c/d}}
    - when: {300$a: '^\d+ (zemljop\. kart|zemljopisn\w kart|geogr\. kart|globus)'}
      require: {LDR/06: "[efo]"}
      values: {right: e/f}
    - {when: {300$a: '^\d+ video(disk|kaset)'}, require: {LDR/06: "[gmo]"}, values: {right: g}}
    - {when: {300$a: '^\d+ (gramofonsk|zvučn\w+ (kaset|ploč))'}, require: {LDR/06: "[ijo]"}, values: {right: i/j}}

    - {when: {300$a: '^\d+ (razglednic|fotografij|crtež)'}, require: {LDR/06: "[efgkmo]"}, values: {right: k}}
control-number-form:
  source: table
  section: "001"
  title: {en: Form of the control number, hr: Oblik kontrolnog broja}
  message:
    en: "A control number in NSK's and ZAG's catalogues has nine digits, zeros included. Correct “{value}”."
    hr: "Kontrolni broj u katalozima NSK i ZAG-a ima devet znamenki, uključujući nule. Ispravite „{value}“."
  when: {"003": '^HR-Za(NSK|ZAG)$'}
  forbid: {"001": {not: '^[0-9]{9}$'}}
  gives_way_to: [control-field-spaces at 001, control-character at 001]

agency-code-form:
  source: table
  section: "040"
  title: {en: Form of a library's code, hr: Oblik koda ustanove}
  message:
    en: "“{value}” in {where} is not written as a MARC code of an organization. Write it like HR-ZaNSK."
    hr: "„{value}“ u {where} nije napisano kao MARC kôd ustanove. Upišite ga u obliku HR-ZaNSK."
  gives_way_to: [control-field-spaces at 003]
  variants:
    - forbid: {"003": &misspelt '^(?!HR-ZaNSK\W*$)(?i:(hr\W?)?(za?\W?|zg)?(nsk|nks|snk))\W*$|^(?!HR-)(?i:hr)-|\w \w+ \w'}
    - forbid: {"003": '[.,;]$'}
    - {each: "040", forbid: {$a: *misspelt, $c: *misspelt, $d: *misspelt}}

transaction-time-form:
  source: marc21
  section: "005"
  title: {en: Date and time of the latest change, hr: Datum i vrijeme zadnje promjene}
  message:
    en: "005 holds a date and time like 20200131093000.0, not “{value}”. Remove the field; the system writes it."
    hr: "Polje 005 sadrži datum i vrijeme u obliku 20200131093000.0, a ne „{value}“. Uklonite polje; upisuje ga sustav."
  forbid: {"005": {not: '^[12]\d{3}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])[0-5]\d[0-5]\d\.\d$'}}
  gives_way_to: [control-field-spaces at 005]
