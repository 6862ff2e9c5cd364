# The titles, edition, imprint and extent of continuing resources.

key-title-without-issn:
  source: table
  section: "222"
  also: {serials: "2.2"}
  title: {en: Key title without an ISSN, hr: Ključni naslov bez ISSN-a}
  message:
    en: "A key title is assigned with the ISSN. Add 022, or give the distinguishing title in 246 3#."
    hr: "Ključni naslov dodjeljuje se zajedno s ISSN-om. Dodajte polje 022 ili naslov za razlikovanje navedite u 246 3#."
  for: ongoing
  when: {"222": present}
  require: {"022": present}
  at: "222"

abbreviated-title-alone:
  source: serials
  section: "2.1"
  title: {en: Abbreviated title without a key title, hr: Skraćeni naslov bez ključnog naslova}
  message:
    en: "210 abbreviates the key title. Add 222 from the ISSN Register, or remove 210."
    hr: "Polje 210 sadrži skraćeni ključni naslov. Dodajte polje 222 prema Upisniku ISSN-a ili uklonite polje 210."
  for: ongoing
  when: {210/ind2: "#"}
  require: {"222": present}
  at: "210"

key-title-qualifier:
  source: serials
  section: "2.1, 2.2"
  title: {en: Qualifier of the key title, hr: Kvalifikator ključnog naslova}
  message:
    en: "The qualifier stands in $b, with no mark before it, in 222 and in 210 alike. Check {tag} against the ISSN Register."
    hr: "Kvalifikator se navodi u potpolju $b, bez interpunkcije ispred, i u polju 222 i u polju 210. Provjerite polje {tag} prema Upisniku ISSN-a."
  for: ongoing
  gives_way_to: [key-title-differs, abbreviated-title-differs, serial-subfields]
  variants:
    - {each: 210 222, when: {$b: absent}, forbid: {$a: ' \([^()]{2,100}\)$'}, unless: {245$anp: '\('}}
    - {each: 210 222, forbid: {field: '[:;,/=] ?\$b'}, at: $b}
    # The reverse is allowed: two key titles may have one abbreviation, which then needs a qualifier.
    - {when: {222$b: present, 210/ind2: "#"}, require: {210$b: present}, unless: {210$a: '\('}}

issn-field-incomplete:
  source: serials
  section: "1.3"
  title: {en: 022 without an ISSN, hr: Polje 022 bez ISSN-a}
  message:
    en: "022 has no ISSN of this resource. Give the valid one in $a, a wrong one in $y or a cancelled one in $z."
    hr: "U polju 022 nema ISSN-a ove građe. Ispravan navedite u $a, pogrešan u $y, a poništen u $z."
  each: "022"
  require: {$ayz: present}

title-with-date:
  source: serials
  section: 2.3.1
  title: {en: Year or number in the title proper, hr: Godina ili broj u glavnom stvarnom naslovu}
  message:
    en: "A year or number that changes with each issue belongs in 362. In the title put “...” in its place, or nothing if it opens the title."
    hr: "Godina ili broj koji se mijenja sa svakim sveščićem navodi se u polju 362. U naslovu ga zamijenite s „...“, a na početku naslova samo izostavite."
  for: serial
  except: series
  each: "245"
  gives_way_to: [title-with-date]
  variants:
    - forbid: {$a: '(?i)\b(za|for|für)( \w{1,12}){0,2} (18|19|20)\d\d\b|\bu( godini)? (18|19|20)\d\d(\.|[ :/=]{0,3}$)'}
      unless: {$a: '\.\.\.|…'}
    - forbid: {$a: '(?i)^(\d{1,3}\.|[IVX]{1,6}\.|\d{1,3}(st|nd|rd|th)) (\w{1,20} ){0,3}(simpozij|kongres|konferencij|savjetovanj|skup|susret|seminar|symposium|congress|conference|meeting|annual report)'}
    - forbid: {$a: '(?i)^(godišnje izvješće|godišnji izvještaj|godišnjak|statistički ljetopis|annual report) (19|20)\d\d\b|^(19|20)\d\d (annual report|yearbook)'}
    - forbid: {$a: '(?i)\b(kalendar|izvješće|izvještaj|godišnjak|ljetopis) (19|20)\d\d[ .:/=]{0,3}$'}
    - forbid: {$a: '(?i)[,.] (god|br|vol)\. ?\d'}
    - forbid: {$b: '\bza (\w{1,12} )?(godinu (18|19|20)\d\d|(18|19|20)\d\d(/\d{2,4})?\. godinu)'}
title-opening-omission:
  source: serials
  section: 2.3.1
  title: {en: Mark of omission opens the title, hr: Znak ispuštanja na početku naslova}
  message:
    en: "A year or number that opens the title is left out with no mark. Remove the opening “...”."
    hr: "Godina ili broj na početku naslova izostavlja se bez oznake. Uklonite početno „...“."
  for: serial
  except: series
  each: "245"
  forbid: {$a: '^(\.\.\.|…)'}

title-number-entry:
  source: serials
  section: 2.3.1
  title: {en: Numeral in a title not spelt out, hr: Broj u naslovu bez ispisanog oblika}
  message:
    en: "The title opens with a numeral. Add 246 3# with the number in words."
    hr: "Naslov počinje brojem. Dodajte polje 246 3# s brojem ispisanim riječima."
  for: serial
  when: {245$a: '^\d{1,4} \w'}
  require: {246/ind2: "[#3]"}
  at: 245$a
  gives_way_to: [title-with-date]

title-symbol-entry:
  source: serials
  section: 2.3.1.2
  title: {en: Symbol in a title not spelt out, hr: Znak u naslovu bez ispisanog oblika}
  message:
    en: "The title has a symbol that readers may search for in other ways. Add 246 33 with the symbol in words, or without it."
    hr: "Naslov sadrži poseban znak. Dodajte polje 246 33 u kojem je znak zamijenjen riječju ili izostavljen."
  for: serial
  when: {245$a: "[@§€♥]"}
  require: {246/ind2: "[#03]"}
  at: 245$a

former-title-indicators:
  source: table
  section: "247"
  title: {en: Indicators of 247, hr: Indikatori polja 247}
  message:
    en: "A former title has an added entry and a note. Give 247 the indicators 1 and 0."
    hr: "Za prethodni naslov izrađuju se pristupnica i napomena. Polje 247 ima indikatore 1 i 0."
  for: integrating
  each: "247"
  require: {ind1: "1", ind2: "0"}
  unless: {"547": present}

serial-issn-shape:
  source: serials
  section: "1.3"
  title: {en: Cancelled ISSN of the wrong length, hr: Poništen ISSN pogrešne duljine}
  message:
    en: "“{value}” was never an ISSN, which has eight characters, as 0352-3861. Give a misprinted number in $y."
    hr: "„{value}“ nije ISSN, koji ima osam znakova, npr. 0352-3861. Pogrešno otisnut broj navedite u $y."
  each: "022"
  forbid: {$mz: {not: '\d{4}\D?\d{3}[\dXx]'}}
  gives_way_to: [issn-form]

parallel-title-capital:
  source: serials
  section: 2.3.2
  title: {en: Parallel title in lower case, hr: Usporedni stvarni naslov malim slovom}
  message:
    en: "A parallel title opens with a capital. If this is a subtitle, put a colon before it."
    hr: "Usporedni stvarni naslov piše se velikim početnim slovom. Ako je riječ o podnaslovu, ispred njega stavite dvotočku."
  for: continuing
  each: "245"
  forbid: {field: '^\$a[^$]{1,300}= ?\$b[a-zčćđšž]{2,30}([ ,]|\.?$|\.?\$)'}
  unless: {$a: " : "}
  at: $b

editor-titles:
  source: serials
  section: 2.3.4.1.2
  title: {en: Editors in the statement of responsibility, hr: Urednici u podatku o odgovornosti}
  message: {en: "In 245 $c: {advice}", hr: "U 245 $c: {advice}"}
  for: continuing
  each: "245"
  variants:
    - forbid: {$c: '(?i)(uredni\w{1,5}|editors?|in-chief|uređuje|uredi\w{1,2}):? (prof\.|dr\.|mr\.|doc\.|fra\.? |(?-i:don) |akademik )'}
      values: {advice: {en: "give the editor's name without titles such as prof., dr. or fra.", hr: "ime urednika navedite bez titula kao što su prof., dr. ili fra."}}
    - forbid: {$c: '(urednici|urednice|urednik|urednica|editors|uredništvo|uredili|editorial board):? (([A-ZČĆĐŠŽ][\w.-]{1,25} ?){2,4}(, | i | and )){3}[A-ZČĆĐŠŽ]'}
      values: {advice: {en: "of more than three editors, name the first and add “... et al.”.", hr: "kada je urednika više od tri, navedite prvoga i dodajte „... et al.“."}}
    - forbid: {$c: '(?i)\bglavn[ia] uredni\w{1,2} [^;,=]{3,60}[;,] \[?(odgovorn|tehničk|izvršn)[ia] uredni'}
      values: {advice: {en: name only the editor with the highest responsibility., hr: navedite samo urednika s najvišim stupnjem odgovornosti.}}

    - forbid: {$c: '[^\W\d] \[?et al\.'}
      values: {advice: {en: "mark the names left out with “...” before “et al.”.", hr: "izostavljena imena označite s „...“ ispred „et al.“."}}
subtitle-capital:
  source: serials
  section: 2.3.3.1
  title: {en: Subtitle with a capital, hr: Podnaslov velikim slovom}
  message:
    en: "The subtitle “{value}” opens with a capital. Begin 245 $b in lower case."
    hr: "Podnaslov „{value}“ počinje velikim slovom. Potpolje 245 $b počnite malim slovom."
  for: serial
  each: "245"
  forbid: {field: ' : ?\$b(Časopis|Glasilo|List|Bilten|Revija|Mjesečnik|Tjednik|Znanstveni|Stručni|Znanstveno-stručni) '}
  at: $b

later-title-opening:
  source: serials
  section: "3.2"
  title: {en: Opening words of a later title, hr: Uvodni izraz kasnijeg naslova}
  message:
    en: "A later title has set opening words. Write “Gl. stv. nasl.:” in 246 $i."
    hr: "Kasnijem naslovu prethodi propisani uvodni izraz. U potpolje 246 $i upišite „Gl. stv. nasl.:“."
  for: serial
  each: "246"
  forbid: {$i: '^(Gl\. ?stv\. ?nasl\.? ?$|(?i:glavni (stvarni )?naslov|gl\. naslov|kasniji naslov|novi naslov|later title):? ?$)'}

later-title-date:
  source: serials
  section: "3.2"
  title: {en: Later title without its issues, hr: Kasniji naslov bez razdoblja}
  message:
    en: "Give in $f the issues that carry the later title. If titles alternate, open with “Pojedini sveščići imaju gl. stv. nasl.:”."
    hr: "U potpolju $f navedite sveščiće na kojima je kasniji naslov. Ako se naslovi izmjenjuju, počnite s „Pojedini sveščići imaju gl. stv. nasl.:“."
  for: serial
  each: "246"
  when: {$i: '^Gl\. ?stv\. ?nasl\.: ?$'}
  require: {$f: present}

variant-title-issues:
  source: serials
  section: "2.4"
  title: {en: Issues of a variant title, hr: Sveščići sa sporednim naslovom}
  message:
    en: "The date or numbering of the issues goes in $f, with no mark before it."
    hr: "Datum ili brojčana oznaka sveščića navodi se u potpolju $f, ispred kojega nema interpunkcije."
  for: ongoing
  each: "246"
  variants:
    - {forbid: {field: '[,:;/] ?\$f'}, at: $f}
    - {forbid: {$f: {not: '\d'}}}
    - {when: {$f: absent}, forbid: {$a: '(?i)[ ,](god|br|vol|knj)\. ?\d{1,4}\(\d{4}\)'}}

edition-as-numbering:
  source: serials
  section: "4, 8"
  title: {en: Numbering given as an edition, hr: Brojčana oznaka navedena kao izdanje}
  message:
    en: "In a serial, “{value}” numbers the issues. Give it in 362, as “Ed. 1(1990)-”."
    hr: "U serijskoj publikaciji „{value}“ brojčana je oznaka. Navedite je u polju 362, npr. „Ed. 1(1990)-“."
  for: serial
  each: "250"
  forbid: {$a: '(?i)^(\d{1,3}(\.|st|nd|rd|th|e) ?(izd|ed|éd|aufl|ausg)\w{0,6}|ed\. \d{1,3})\.?$'}
  # The editions of a newspaper appear side by side.
  unless: {008/21: n, 008/18: d, "534": present}

serial-publisher-form:
  source: serials
  section: "5.2"
  title: {en: Legal form of a serial's publisher, hr: Pravni oblik nakladnika serijske publikacije}
  message:
    en: "Leave the legal form, such as d.o.o., out of the publisher's name."
    hr: "Iz naziva nakladnika izostavite pravni oblik, npr. d.o.o."
  for: continuing
  each: "260"
  forbid: {$b: ' (j\. ?)?d\. ?(o\. ?o|d)\b| (GmbH|Ltd|Inc)\b'}

serial-subfields:
  source: serials
  section: "1.3, 2.1, 2.2, 7, 8"
  title: {en: Opening subfield in a serial's field, hr: Prvo potpolje u polju za neomeđenu građu}
  message:
    en: "{tag} opens with $a. Add it, or move it to the front."
    hr: "Polje {tag} počinje potpoljem $a. Dodajte ga ili ga premjestite na početak."
  for: ongoing
  at: $a
  gives_way_to: [subfield-invalid, subfield-unused, subfield-order]
  variants:
    - {each: 210 222 310 321 362 515 525 550 555 588, require: {codes: "^[368]*a"}}
    - {each: "022", forbid: {codes: "^[lmyz2]+a"}}

later-imprint-period:
  source: serials
  section: "5.3"
  title: {en: Years of a later publisher, hr: Godine kasnijeg nakladnika}
  message:
    en: "A later publisher's 260 opens with its years in $3, as “2007- ” or “1980-1993”. Put estimated years in square brackets."
    hr: "Polje 260 za kasnijeg nakladnika počinje godinama u potpolju $3, npr. „2007- “ ili „1980-1993“. Procijenjene godine stavite u uglate zagrade."
  for: ongoing
  except: integrating
  each: "260"
  when: {ind1: "[23]"}
  require: {$3: '^(?![Oo]d ).{0,30}\d\d'}
  gives_way_to: [imprint-later-date, imprint-order, imprint-sequence]

later-imprint-incomplete:
  source: serials
  section: "5.3"
  title: {en: Later imprint without its place or publisher, hr: Kasniji impresum bez mjesta ili nakladnika}
  message:
    en: "A later 260 gives both the place and the publisher, even if only one has changed. Add {where}."
    hr: "U kasnijem polju 260 navode se i mjesto i nakladnik, čak i kada se promijenilo samo jedno. Dodajte {where}."
  for: ongoing
  each: "260"
  when: {ind1: "[23]"}
  require: {$a: present, $b: present}
  gives_way_to: [imprint-incomplete, imprint-order]

serial-extent:
  source: serials
  section: "6.1"
  also: {table: "300"}
  title: {en: Extent of a continuing resource, hr: Opseg neomeđene građe}
  message:
    en: "“{value}” in 300 $a: {advice}"
    hr: "„{value}“ u 300 $a: {advice}"
  for: continuing
  except: [series, online, component]
  each: "300"
  variants:
    - for: serial
      forbid: {$a: '\b(str|pp?)\.'}
      unless: {$a: '\b(sv|br)\.'}
      values: {advice: {en: "a serial is measured in volumes (sv.) or issues (br.), not in pages.", hr: "opseg serijske publikacije izražava se u svescima (sv.) ili brojevima (br.), a ne u stranicama."}}
    - forbid: {$a: '(?i)^[\d ]{0,8}(svez\w{1,4}|svesk\w|svesci|sveščić\w?|broj\w{0,3}|v\.|vols?\.|volumes?|nos?\.|Bde?\.|god\.|sv|br)[ :;+]{0,4}$'}
      gives_way_to: [abbreviation at 300]
      values: {advice: {en: write the unit as “sv.” or “br.”., hr: posebnu oznaku građe navedite kao „sv.“ ili „br.“.}}
    - when: {008/06: "[cu]"}
      forbid: {$a: '^ {0,9}\[?\d{1,5}\]? (sv\.|br\.|optičk|mikro)'}
      unless: {$a: '^1 sv\. \(slobodni'}
      gives_way_to: [status-current, status-unknown, status-successor, date-type, leader-continuing-type]
      values: {advice: {en: "the number is given only once publication has ceased. Remove the number and keep the unit, as “sv.”.", hr: "opseg se navodi tek kada građa prestane izlaziti. Uklonite broj i ostavite samo oznaku, npr. „sv.“."}}
    - when: {008/06-14: 'd\d{8}', 362$a: '^[^-][^?]{0,400}[\d)]\.?$'}
      forbid: {$a: '^ {0,9}(sv|br)\.'}
      gives_way_to: [status-ceased, date-type, date-order, date-imprint]
      values: {advice: {en: "publication has ceased, so give the number of volumes or issues, as “5 sv.”.", hr: "građa više ne izlazi, pa navedite broj svezaka ili brojeva, npr. „5 sv.“."}}
