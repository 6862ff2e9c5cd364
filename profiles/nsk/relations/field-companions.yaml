# Fields and subfields from 100 on that call for one another, or rule one another out.

subfield-needed:
  source: table
  section: 1XX-75X
  title: {en: Field without its main subfield, hr: Polje bez osnovnog potpolja}
  message:
    en: "{where} is missing: {what}. Add it, or correct a mistyped subfield code."
    hr: "Nedostaje {where}: {what}. Dodajte potpolje ili ispravite pogrešnu oznaku potpolja."
  gives_way_to: [subfield-invalid, subfield-unused, subfield-code-typed]
  variants:
    - each: 100 110 111 242 246 247 250 254 255 490 500 502 504 505 506 510 511 516 520 521 530 533 535 538 561 563 586 600 610 611 630 650 651 653 655 700 710 711 730 740 240
      require: {$a: present}
      values: &main
        what: {en: the field's main content, hr: osnovni sadržaj polja}
    - {each: "300", except: ongoing, require: {$a: present}, values: {what: {en: the extent, hr: opseg}}}
    - {each: "242", require: {$y: present}, values: {what: {en: the code of the translation's language, hr: kôd jezika prijevoda}}}
    - each: "260"
      for: manuscript
      require: {$c: present}
      values: {what: {en: "the year, estimated if need be", hr: "godina, makar približna"}}
    - each: "534"
      when: {$c: absent}
      require_any: {$c: '\d\d|\d[-.]', $nf: '\d{4}'}
      values: {what: {en: the original's year of publication, hr: godina izdavanja izvornika}}

original-year-required:
  source: table
  section: "534"
  title: {en: Original without its year, hr: Izvornik bez godine}
  message:
    en: "534 $c does not give the original's year of publication. Add it after the publisher, estimated if need be."
    hr: "U 534 $c nema godine izdavanja izvornika. Dodajte je iza nakladnika, makar približnu."
  each: "534"
  when: {$c: present}
  require_any: {$c: '\d\d|\d[-.]', $nf: '\d{4}'}
analytical-title-indicator:
  source: table
  section: "740"
  title: {en: Second indicator of 740, hr: Drugi indikator polja 740}
  message:
    en: "740 is for an anonymous work within the item, and takes second indicator 2. Change it, or give another title of the item itself in 246."
    hr: "Polje 740 koristi se za anoniman rad unutar jedinice građe i ima drugi indikator 2. Promijenite ga ili drugi naslov same jedinice navedite u polju 246."
  except: music
  each: "740"
  forbid: {ind2: "#"}
uniform-title-not-translation:
  source: table
  section: "240"
  title: {en: 240 without a translation, hr: Polje 240 uz djelo koje nije prijevod}
  message:
    en: "Outside music, 240 is for translations, and nothing says that this is one. Add 041 with first indicator 1 and $h, or remove 240."
    hr: "Izvan glazbene građe polje 240 koristi se za prijevode, a zapis ne kaže da je riječ o prijevodu. Dodajte 041 s prvim indikatorom 1 i potpoljem $h ili uklonite 240."
  except: music-guide
  each: "240"
  at: field
  unless: {500$a: ^Prijevod djela, 700$4: ^trl}
  require_any: {041/ind1: "1", 041$h: present, $k: present}
  gives_way_to: uniform-title-without-author

translation-note-required:
  source: table
  section: 240, 500
  title: {en: Translation without its note, hr: Prijevod bez napomene}
  message:
    en: "240 gives the original title of a translation. Add it in 500 too, after “Prijevod djela:”."
    hr: "Polje 240 donosi izvorni naslov prijevoda. Navedite ga i u polju 500, iza izraza „Prijevod djela:“."
  for: book
  when: {"240": present, 041$h: present}
  # A selection has no one original, and a parallel title has already given it.
  unless: {240$k: present, 246/ind2: "1", "765": present}
  require: {500$a: '(?i)prijevod|\bprev|\bizv(?:\.|orn)|\borig|prerad|prepjev'}
  gives_way_to: [uniform-title-without-author, note-in-wrong-field]

uniform-title-required:
  source: table
  section: 240, 730
  title: {en: Translation without a uniform title, hr: Prijevod bez jedinstvenog naslova}
  message:
    en: "A note gives the title of the work translated. Enter it in {tag} as the uniform title too."
    hr: "Napomena donosi naslov prevedenog djela. Unesite ga i u polje {tag} kao jedinstveni naslov."
  for: book
  when: {500$a: '^Prijevod djela ?: [^;]*$'}
  unless: {"130 740": present, 700$t: present, "240 730": present}
  variants:
    - {when: {"100 110 111": present}, require: {"240": present}}
    - {when: {"100 110 111": absent}, require: {"730": present}}

parallel-entry-without-title:
  source: table
  section: "246"
  title: {en: Parallel title that 245 lacks, hr: Usporedni naslov kojega nema u polju 245}
  message:
    en: "246 31 is for a parallel title, and 245 has none. Add it to 245 after “ =”, or change the indicators."
    hr: "Polje 246 31 služi za usporedni naslov, a u polju 245 nema ga. Dodajte ga u 245 iza znaka „ =“ ili promijenite indikatore."
  each: "246"
  except: ongoing
  when: {ind1: "3", "245": present}
  unless: {245$*: "=", 500$a: '(?i)\busp'}
  forbid: {ind2: "1"}
  gives_way_to: mark-missing at 245

reproduction-address-required:
  source: table
  section: "533"
  title: {en: Digital reproduction without its address, hr: Digitalna reprodukcija bez adrese}
  message:
    en: "533 describes a digital reproduction. It needs an 856 with indicators 41: add one, or correct the second indicator."
    hr: "Polje 533 opisuje digitalnu reprodukciju. Uz njega treba polje 856 s indikatorima 41: dodajte ga ili ispravite drugi indikator."
  except: electronic
  when: {533$a: "(?i)^(digital|elektroni)"}
  require: {856/ind2: "[10#]"}

reproduction-note-misplaced:
  source: table
  section: 533, 534
  title: {en: Note on a reproduction or original that does not apply, hr: Suvišna napomena o reprodukciji ili izvorniku}
  message:
    en: "{tag} does not belong here: {why}."
    hr: "Polju {tag} ovdje nije mjesto: {why}."
  forbid: {field: present}
  variants:
    - each: "533"
      for: electronic
      when: {$a: "(?i)^(digital|elektroni)"}
      values:
        why:
          en: the record describes the digital copy itself. Describe its original in 534
          hr: zapis opisuje samu digitalnu presliku. Izvornik opišite u polju 534
    - each: "533"
      except: electronic
      when: {"776": present}
      values: &has_record
        why:
          en: the other form has a record, and the link replaces the note. Remove it, unless it is about a third form
          hr: drugi oblik ima svoj zapis, pa veza zamjenjuje napomenu. Uklonite je, osim ako se odnosi na treći oblik
    - {each: "534", when: {"775 776": present}, values: *has_record}

online-form-in-note:
  source: table
  section: "530"
  title: {en: Online version in 530, hr: Online inačica u polju 530}
  message:
    en: "An online version takes no note. Remove 530, and give the address in 856 with indicators 41."
    hr: "Za online inačicu ne piše se napomena. Uklonite 530, a adresu navedite u polju 856 s indikatorima 41."
  each: "530"
  forbid: {$a: '(?i)internet|on-?line|\bmrež|\bweb|https?:'}
  gives_way_to: [other-form-note, subfield-unused at 530]
  variants:
    - {except: [ongoing, online]}
    # The serials manual has such a note, but never beside 856.
    - {for: ongoing, except: online, when: {"856": present}}

subject-source-indicator:
  source: marc21
  section: 6XX
  also: {table: 6XX}
  title: {en: Source of a heading without indicator 7, hr: Izvor odrednice bez indikatora 7}
  message:
    en: "{tag} names its source in $2, so its second indicator is 7. Change it."
    hr: "Polje {tag} navodi izvor u $2, pa mu je drugi indikator 7. Promijenite ga."
  each: 600 610 611 630 650 651 655
  when: {$2: present}
  require: {ind2: "7"}
  gives_way_to: indicator-unused

address-method:
  source: table
  section: "856"
  title: {en: Access method against the address, hr: Način pristupa ne odgovara adresi}
  message:
    en: "The first indicator of 856 does not fit the address. Change it to {right}."
    hr: "Prvi indikator polja 856 ne odgovara adresi. Promijenite ga u {right}."
  each: "856"
  at: ind1
  variants:
    - {when: {$u: "^https?://"}, require: {ind1: "4"}, set: "4", values: {right: "4"}}
    - {when: {$u: "^ftp://"}, unless: {$u: ^http}, require: {ind1: "1"}, set: "1", values: {right: "1"}}

own-address-required:
  source: table
  section: "856"
  title: {en: Online item without 856 40, hr: Online građa bez polja 856 40}
  message:
    en: "The item itself is online, so its address takes the second indicator 0. Indicators 1 and 2 are for another version and for related material."
    hr: "Sama je građa online, pa njezina adresa ima drugi indikator 0. Indikatori 1 i 2 služe za drugu inačicu i srodnu građu."
  for: online
  when: {"856": present}
  gives_way_to: [system-note-required, own-address-required]
  variants:
    - require: {856/ind2: "[0#]"}
    - {when: {008/form: o}, unless: {"533 534 776": present}, forbid: {856/ind2: "1"}}

address-subfields:
  source: table
  section: "856"
  title: {en: Subfield that this address does not take, hr: Potpolje koje ne ide uz ovu adresu}
  message: {en: "{where}: {advice}.", hr: "{where}: {advice}."}
  each: "856"
  variants:
    - when: {ind2: "[01]"}
      forbid: {$3: present}
      values:
        advice:
          en: a part is specified only with the second indicator 2. Change the indicator, or remove $3
          hr: specifikacija se navodi samo uz drugi indikator 2. Promijenite indikator ili uklonite $3
    - when: {ind2: "2"}
      forbid: {$3: '(?:[:;,]| [-–/=])\s?$|[^\W\d]{7}\.$'}
      values:
        advice:
          en: no mark stands between $3 and $u. Remove it
          hr: između $3 i $u nema interpunkcije. Uklonite znak
    - when: {$u: '(?i)doi\.org/|urn:nbn:'}
      forbid: {$z: present}
      values:
        advice:
          en: a DOI or URN stands alone in its field. Remove the other subfields
          hr: DOI ili URN stoji sam u polju. Uklonite ostala potpolja
    - forbid: {codes: "u[^u]*u"}
      at: $u
      values:
        advice:
          en: each address takes an 856 of its own. Repeat the field
          hr: svaka adresa ide u zasebno polje 856. Ponovite polje

persistent-address-preferred:
  source: table
  section: "856"
  title: {en: Changeable address where a persistent one exists, hr: Promjenjiva adresa umjesto trajne}
  message:
    en: "The item has a persistent address (a DOI, a URN:NBN or Hrčak's short one). Give that in 856 $u."
    hr: "Građa ima trajnu adresu (DOI, URN:NBN ili kratku adresu na Hrčku). Navedite nju u 856 $u."
  gives_way_to: address-form
  variants:
    - {each: "856", forbid: {$u: 'hrcak\.srce\.hr/index\.php\?show=clanak|//dr\.nsk\.hr/islandora/object/'}}
    - for: online
      except: ongoing
      when: {024$2: "^(doi|urn)", 856$u: present}
      require: {856$u: '(?i)doi\.org/|urn:|hrcak\.srce\.hr/(\d|index)|//dr\.nsk|handle\.net/'}

location-indicators:
  source: table
  section: "852"
  title: {en: Indicators of 852, hr: Indikatori polja 852}
  message:
    en: "In a bibliographic record 852 has blank indicators, or 4# as in music. Correct them."
    hr: "U bibliografskom zapisu polje 852 ima prazne indikatore ili 4#, kao kod glazbene građe. Ispravite ih."
  each: "852"
  require: {ind1: "[#4]", ind2: "#"}
