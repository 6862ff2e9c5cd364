# The coded data of continuing resources, and their fields in records of other kinds.

serial-field-elsewhere:
  source: table
  section: 022, 210, 222, 310, 321, 362, 515, 525, 550, 555, 588
  title: {en: Field of a continuing resource elsewhere, hr: Polje za neomeđenu građu u drugoj građi}
  message:
    en: "{tag} is for continuing resources, and Leader/07 says that this is none. {advice}"
    hr: "Polje {tag} koristi se za neomeđenu građu, a prema uvodnom polju/07 ovo to nije. {advice}"
  except: ongoing
  forbid: {field: present}
  variants:
    - each: 210 222 310 321 362
      values: {advice: {en: "Remove the field, or correct the leader.", hr: Uklonite polje ili ispravite uvodno polje.}}
    # Leader/17 `4` may mark a finite series, which has an ISSN and numbering like any other.
    - each: "022"
      unless: {LDR/17: "4"}
      values: {advice: {en: "Give the ISSN of a series in 490 $x, and that of a host in 773 $x.", hr: "ISSN nakladničke cjeline navedite u 490 $x, a ISSN matične publikacije u 773 $x."}}
    - each: 515 588
      unless: {LDR/17: "4"}
      values: &to_500 {advice: {en: Give the note in 500., hr: Napomenu navedite u polju 500.}}
    - {each: "550", values: *to_500}
    - {each: "555", except: [ongoing, collection, subunit], values: {advice: {en: Note an index in 504., hr: Kazalo navedite u polju 504.}}}
    - {each: "525", values: {advice: {en: Give accompanying material in 300 $e., hr: Popratnu građu navedite u 300 $e.}}}

continuing-type-carrier:
  source: serials
  section: "1.2"
  title: {en: Type of continuing resource and the carrier, hr: Vrsta neomeđene građe i nositelj}
  message:
    en: "{value} in 008/21 does not fit the carrier. {advice}"
    hr: "Kôd {value} u 008/21 ne slaže se s nositeljem. {advice}"
  for: continuing
  at: 008/21
  gives_way_to: [leader-continuing-type]
  values:
    advice:
      en: A loose-leaf publication is printed, and has l here, td in 007 and i in Leader/07. Correct the code that is wrong.
      hr: Publikacija sa slobodnim listovima tiskana je i ima l na ovome mjestu, td u polju 007 te i u LDR/07. Ispravite pogrešan kôd.
  variants:
    - except: online
      forbid: {008/21: w}
      values: {advice: {en: "A website is online. Choose another type, or correct 007 and 008/23.", hr: Mrežna stranica dostupna je online. Odaberite drugu vrstu ili ispravite 007 i 008/23.}}
    - except: electronic
      forbid: {008/21: d}
      values: {advice: {en: "A database is electronic. Choose another type, or correct 007 and 008/23.", hr: Baza podataka elektronička je građa. Odaberite drugu vrstu ili ispravite 007 i 008/23.}}
    - {for: continuing electronic, forbid: {008/21: l}}
    - {when: {008/21: l}, forbid: {007t/01: a}}
    - {when_any: {007t/01: d, 300$a: slobodn. list}, for: continuing integrating, require: {008/21: l}}
    - {when: {007t/01: d}, for: serial, require: {008/21: l}}

continuing-type-frequency:
  source: serials
  section: "1.2"
  title: {en: Type of serial and its frequency, hr: Vrsta serijske publikacije i učestalost}
  message:
    en: "{value} in 008/21 does not fit the frequency. A daily is a newspaper (n), a periodical (p) appears at least once a year, and the blank is for yearbooks and reports."
    hr: "Kôd {value} u 008/21 ne slaže se s učestalošću. Dnevnik su novine (n), časopis (p) izlazi barem jednom godišnje, a praznina označuje godišnjake i izvješća."
  for: serial
  at: 008/21
  gives_way_to: [frequency-code, official-gazette]
  variants:
    - {when: {008/18: "[dgh]"}, forbid: {008/21: p}}
    - {when: {008/18: "[gh]"}, forbid: {008/21: n}}
    - when: {008/18: "[dicwejsmb]"}
      forbid: {008/21: "#"}
      unless: {008/24-27: "[a-z5]", 245$abp: "(?i)izvje|report|bericht|rapport|priopćenj|statisti|pregled|blog"}

official-gazette:
  source: serials
  section: "1.2"
  title: {en: Codes of an official gazette, hr: Kodovi službenog glasila}
  message:
    en: "The official gazette of a state, county, town or municipality has n in 008/21 and the level of government in 008/28. Correct {where}."
    hr: "Službeno glasilo države, županije, grada ili općine ima n u 008/21 i razinu uprave u 008/28. Ispravite {where}."
  for: serial
  except: series
  when: {245$a: '(?i)^služben[ie] (glasnik|vjesnik|novine|list) (općine|grada|republike|[\w-]{1,40} županije)\b'}
  require: {008/21: n, 008/28: "[^#]"}

integrating-codes:
  source: table
  section: 008/34
  title: {en: Entry convention of an integrating resource, hr: Način izrade zapisa za integrirajuću građu}
  message:
    en: "An integrating resource keeps one record, which follows its latest iteration. Write 2 in 008/34."
    hr: "Integrirajuća građa ima jedan zapis, koji prati njezinu zadnju iteraciju. U 008/34 upišite 2."
  for: continuing integrating
  require: {008/34: "2"}
  gives_way_to: [leader-continuing-type]

frequency-continuous:
  source: marc21
  section: 008/18
  title: {en: Continuous updating of a serial, hr: Stalno osuvremenjivanje serijske publikacije}
  message:
    en: "Only an integrating resource is continuously updated (k). Code how often the issues appear, or correct Leader/07."
    hr: "Stalno se osuvremenjuje (k) samo integrirajuća građa. Kodirajte učestalost izlaženja sveščića ili ispravite uvodno polje/07."
  for: serial
  except: online
  forbid: {008/18: k}
  gives_way_to: [leader-continuing-type, frequency-code]

regularity-code:
  source: serials
  section: "1.2, 7"
  title: {en: Regularity and frequency, hr: Redovitost i učestalost}
  message:
    en: "{value} in 008/19 does not fit the frequency. {advice}"
    hr: "Kôd {value} u 008/19 ne slaže se s učestalošću. {advice}"
  for: continuing
  at: 008/19
  gives_way_to: [frequency-code, regularity-unknown]
  variants:
    - when: {008/18: "#"}
      require: {008/19: x}
      values: {advice: {en: A blank in 008/18 goes with x., hr: Uz prazninu u 008/18 ide kôd x.}}
    - when: {008/18: "[a-jmqstw]", 310$a: '^\w+\.?$'}
      forbid: {008/19: x}
      values: {advice: {en: "x is for what is irregular by intent. Write r, or say in 310 how the serial appears.", hr: "Kôd x označuje namjerno neredovito izlaženje. Upišite r ili u polju 310 opišite kako publikacija izlazi."}}
    - when: {008/18: "[bcdeijmqsw]", 310$a: '\b(osim|izuzev)\b'}
      forbid: {008/19: "[rx]"}
      values: {advice: {en: "310 names a predictable exception, so write n.", hr: "Polje 310 navodi predvidivu iznimku, pa upišite n."}}

series-frequency:
  source: serials
  section: "1.2"
  title: {en: Frequency coded in a series, hr: Kodirana učestalost u nakladničkoj cjelini}
  message:
    en: "The frequency of a series is not coded. Write || in 008/18-19, or correct 008/21."
    hr: "Učestalost izlaženja nakladničke cjeline ne kodira se. U 008/18-19 upišite || ili ispravite 008/21."
  for: continuing series
  forbid: {008/18: "[a-tw]"}
  gives_way_to: [series-extent, 007-unused, leader-continuing-type]

nature-twice:
  source: marc21
  section: 008/24-27
  title: {en: Nature of the whole repeated for the contents, hr: Narav cijelog djela ponovljena u naravi sadržaja}
  message:
    en: "008/24 says what the whole is, and 008/25-27 what it contains. Give a code in only one of them."
    hr: "U 008/24 kodira se što djelo jest u cijelosti, a u 008/25-27 što sadrži. Isti kôd navedite samo na jednome mjestu."
  for: continuing
  forbid: {008/24-27: '^([a-z56]).{0,2}\1'}
  at: 008/25-27

original-form-code:
  source: table
  section: 008/22
  title: {en: Form of the original in what is no reproduction, hr: Oblik izvornika u građi koja nije reprodukcija}
  message:
    en: "{value} in 008/22 gives the form of an original, but the record describes print and names no original. Write |."
    hr: "Kôd {value} u 008/22 označuje oblik izvornika, a zapis opisuje tiskanu građu i ne navodi izvornik. Upišite |."
  for: continuing paper
  forbid: {008/22: "[abcoqs]"}
  unless: {534 775 776: present, 008/23: r}

title-script:
  source: serials
  section: "1.2"
  title: {en: Script of the title, hr: Izvorno pismo naslova}
  message:
    en: "{value} in 008/33 does not fit the title. {advice}"
    hr: "Kôd {value} u 008/33 ne slaže se s naslovom. {advice}"
  for: continuing
  at: 008/33
  variants:
    - when: {222$a: &diacritic "[À-ÖØ-öø-ž]"}
      forbid: {008/33: a}
      values: {advice: {en: Latin letters with diacritics are b., hr: Latinica s dijakritičkim znakovima ima kôd b.}}
    - when: {"222": absent, 245$a: *diacritic}
      forbid: {008/33: a}
      values: {advice: {en: Latin letters with diacritics are b., hr: Latinica s dijakritičkim znakovima ima kôd b.}}
    - when: {"222": present}
      forbid: {008/33: "#"}
      values: {advice: {en: Code the script of the key title., hr: Kodirajte pismo ključnog naslova.}}
    - when: {008/35-37: hrv|eng|ger|fre|ita|slv|hun|spa|lat, 008/38: "#"}
      forbid: {008/33: "[c-l]"}
      unless: {546$ab: (?i)ćir|glag|pism|grč|hebr|arap, 222 245$a: '[\u0370-\u1dff\u2e80-\ud7ff]'}
      values: {advice: {en: "Write a or b for Latin letters; if the title is transliterated, write o in 008/38.", hr: "Za latinicu upišite a ili b, a ako je naslov transliteriran, u 008/38 upišite o."}}

    - when: {546$b: '^Ćir\.$', 008/38: o}
      unless: {546$ab: (?i)\blat}
      forbid: {008/33: "[ab]"}
      values: {advice: {en: "546 and 008/38 say that it was in Cyrillic, so write c.", hr: "Prema polju 546 i 008/38 izvorno je na ćirilici, pa upišite c."}}
status-successor:
  source: serials
  section: "1.2, 12.8"
  title: {en: Successor of a serial that has not ceased, hr: Sljednik publikacije koja nije završena}
  message:
    en: "785 says that another title has taken this one's place. Record its end (008/06 d, the last year, 260 and 362), or choose a partial relationship in 785."
    hr: "Prema polju 785 ovaj je naslov zamijenjen drugim. Zabilježite prestanak izlaženja (008/06 d, završna godina, 260 i 362) ili u polju 785 odaberite djelomičnu vezu."
  for: ongoing
  when: {785/ind2: "[024678]"}
  forbid: {008/06: "[cu]"}
  gives_way_to: [status-current, status-unknown, date-type]

serial-conference:
  source: serials
  section: "1.2"
  title: {en: Proceedings not coded as such, hr: Zbornik s konferencije nije kodiran}
  message:
    en: "The record describes the proceedings of a conference. Write 1 in 008/29."
    hr: "Zapis opisuje zbornik radova ili sažetaka s konferencije. U 008/29 upišite 1."
  for: serial
  except: series
  when: {245$abp: '(?i)\b(zbornik|proceedings|sažeci)\b', 245 711$abcp: '(?i)\b(kongres|simpozij|savjetovanj|(?<!biskupske )(?<!biskupska )konferencij|congress|symposi|conference)'}
  forbid: {008/29: "0"}
