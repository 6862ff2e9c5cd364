# Country, language and source of cataloguing: 008/15-17, 35-39 and 040-044.

country-various:
  source: table
  section: 008/15-17
  title: {en: vp outside a collection, hr: Kôd vp izvan zbirnog opisa}
  message:
    en: "vp in {where} is only for a collection from several countries. Give the first country in 008/15-17, and all of them in 044."
    hr: "Kôd vp u {where} koristi se samo za zbirku građe iz više zemalja. U 008/15-17 upišite prvu zemlju, a u polju 044 sve."
  except: collection
  forbid: {008/15-17: vp#, 044$a: ^vp$}

country-unknown-with-place:
  source: table
  section: 008/15-17
  title: {en: Unknown country of a known place, hr: Nepoznata zemlja uz poznato mjesto}
  message:
    en: "xx in {where} says that the place is unknown, but 260 $a names it. Give its country."
    hr: "Prema kodu xx u {where} mjesto nije poznato, a 260 $a ga navodi. Upišite kôd njegove zemlje."
  except: collection
  when: {260$a: '^[^\W\d]{3}'}
  unless: {260$a: '(?i)\bs\. ?l\b|sine loco|bez mj|nepoznat|\?'}
  forbid: {008/15-17: xx#, 044$a: ^xx$}

countries-needless:
  source: table
  section: "044"
  title: {en: 044 for one country, hr: Polje 044 za jednu zemlju}
  message:
    en: "044 is for an item published in several countries. Add the others, or $c hr for the bibliography, or remove the field."
    hr: "Polje 044 koristi se za građu izdanu u više zemalja. Dodajte ostale zemlje ili $c hr za bibliografiju, ili uklonite polje."
  each: "044"
  forbid: {codes: ^a$}
  gives_way_to: [country-first, country-various, listed-code-unknown]

countries-incomplete:
  source: table
  section: "044"
  title: {en: 044 without a MARC code, hr: Polje 044 bez MARC koda}
  message:
    en: "044 opens with the code of 008/15-17 in $a. Add it."
    hr: "Polje 044 počinje potpoljem $a s kodom iz 008/15-17. Dodajte ga."
  each: "044"
  unless: {$c: '^[A-Z]{3}'}
  require: {$a: present}

languages-needless:
  source: table
  section: "041"
  title: {en: 041 that only repeats 008, hr: Polje 041 koje samo ponavlja 008}
  message:
    en: "041 is for a translation, several languages, or a summary in another. Add what is missing, or remove the field."
    hr: "Polje 041 koristi se za prijevod, više jezika ili sažetak na drugom jeziku. Dopunite ga ili uklonite."
  # The music guide's own records have such a field.
  except: music
  each: "041"
  when: {ind1: "[#0]", ind2: "#", $a: '^...$'}
  unless: {041/codes: '..'}
  forbid: {codes: ^a$}
  gives_way_to: [language-first, language-multiple, listed-code-unknown, translation-not-coded]

language-of-text-required:
  source: table
  section: "041"
  title: {en: 041 without the language of the text, hr: Polje 041 bez jezika teksta}
  message:
    en: "041 opens with the language of 008/35-37, in $a or, if it is sung or spoken, in $d. Put it first."
    hr: "Polje 041 počinje jezikom iz 008/35-37, u $a ili, za pjevani i govoreni tekst, u $d. Navedite ga na početku."
  except: music
  when: {"041": present}
  unless: {008/35-37: "zxx|###"}
  require: {041/codes: '^[368]*[ad]'}
  at: 041$a

translation-indicator:
  source: table
  section: "041"
  title: {en: First indicator of a translation, hr: Prvi indikator polja 041 za prijevod}
  message:
    en: "041 names a language from which the item was translated. Change its first indicator to 1."
    hr: "Polje 041 navodi jezik s kojega je građa prevedena. Promijenite prvi indikator u 1."
  each: "041"
  when: {$hk: present}
  require: {ind1: "1"}
  gives_way_to: language-original

translation-original-required:
  source: table
  section: "041"
  title: {en: Translation without its original language, hr: Prijevod bez jezika izvornika}
  message:
    en: "041 says that this is a translation. Give the original language in $h (und if it is unknown), or correct the first indicator."
    hr: "Prema polju 041 građa je prijevod. U $h upišite jezik izvornika (und ako nije poznat) ili ispravite prvi indikator."
  for: text
  each: "041"
  when: {ind1: "1", codes: '^a[bfg]*$|k'}
  require: {$h: present}

translation-same-language:
  source: table
  section: "041"
  title: {en: Translation into the original language, hr: Prijevod na jezik izvornika}
  message:
    en: "041 gives “{value}” as the language of both the text and the original. Correct the one that is wrong."
    hr: "Polje 041 navodi „{value}“ i kao jezik teksta i kao jezik izvornika. Ispravite pogrešan kôd."
  each: "041"
  when: {ind1: "1"}
  forbid: {field: '^\$a(...)\$h\1$'}
  at: $h

translation-not-coded:
  source: table
  section: "041"
  title: {en: Translation not coded in 041, hr: Prijevod nije kodiran u polju 041}
  message:
    en: "The record speaks of a translation. Give 041 with first indicator 1, the text's language in $a and the original's in $h."
    hr: "Zapis govori o prijevodu. Navedite polje 041 s prvim indikatorom 1, jezikom teksta u $a i jezikom izvornika u $h."
  for: book
  gives_way_to: [language-original, translation-indicator, translation-not-coded]
  at: "041"
  variants:
    - {when: {500$a: '^Prijevod djela'}, require: {041/ind1: "1"}}
    - {when: {700$4: ^trl}, require: {"041": present}}
    - {when: {245$c: '; \[?(s \w{4,14} )?prev(eo|el[aei])\]? [A-ZČĆĐŠŽ]'}, require: {"041": present}}

languages-not-coded:
  source: table
  section: "041"
  title: {en: Language of a note not coded, hr: Jezik iz napomene nije kodiran}
  message:
    en: "A note names {language}, which neither 008/35-37 nor 041 has. Add it to 041, or correct the note."
    hr: "Napomena navodi {language}, a toga nema ni u 008/35-37 ni u polju 041. Dopunite polje 041 ili ispravite napomenu."
  except: [series, collection, mixed]
  at: "041"
  gives_way_to: [language-first, language-multiple, languages-not-coded, serial-summaries-note]
  variants:
    - {when: {546$a: '\bhrv(\.|atsk)'}, require_any: {008/35-37: hrv, 041$*: hrv|mul}, values: {language: {en: Croatian, hr: hrvatski jezik}}}
    - {when: {546$a: '\bengl(\.|esk)'}, require_any: {008/35-37: en., 041$*: en.|mul}, values: {language: {en: English, hr: engleski jezik}}}
    - {when: {546$a: '\bnjem(\.|ačk)'}, require_any: {008/35-37: g.., 041$*: ^g|mul}, values: {language: {en: German, hr: njemački jezik}}}
    - {when: {546$a: '\bfranc(\.|usk)'}, require_any: {008/35-37: fr., 041$*: fr.|mul}, values: {language: {en: French, hr: francuski jezik}}}
    - {when: {546$a: '\btal(\.|ijansk)'}, require_any: {008/35-37: ita, 041$*: ita|mul}, values: {language: {en: Italian, hr: talijanski jezik}}}
    - {when: {546$a: '\bšpanj(\.|olsk)'}, require_any: {008/35-37: spa, 041$*: spa|mul}, values: {language: {en: Spanish, hr: španjolski jezik}}}
    - {when: {546$a: '\bmađ(\.|arsk)'}, require_any: {008/35-37: hun, 041$*: hun|mul}, values: {language: {en: Hungarian, hr: mađarski jezik}}}
    - {when: {546$a: '\brus(\.|k)'}, require_any: {008/35-37: rus, 041$*: rus|mul}, values: {language: {en: Russian, hr: ruski jezik}}}
    - {when: {546$a: '\blat(\.|insk\w+) jezik'}, require_any: {008/35-37: lat, 041$*: lat|mul}, values: {language: {en: Latin, hr: latinski jezik}}}
    - {when: {546$a: '\b(sloven(\.|sk))'}, require_any: {008/35-37: 'slv', 041$*: 'slv|mul'}, values: {language: {en: Slovene, hr: slovenski jezik}}}
    - {when: {546$a: '\b(srp(\.|sk))'}, require_any: {008/35-37: 'srp|scc', 041$*: 'srp|scc|mul'}, values: {language: {en: Serbian, hr: srpski jezik}}}
    - {when: {546$a: '\b(polj(\.|sk))'}, require_any: {008/35-37: 'pol', 041$*: 'pol|mul'}, values: {language: {en: Polish, hr: poljski jezik}}}
    - {when: {546$a: '\b(češ(\.|k))'}, require_any: {008/35-37: 'cze', 041$*: 'cze|mul'}, values: {language: {en: Czech, hr: češki jezik}}}
    - {when: {546$a: '\b(maked(\.|onsk))'}, require_any: {008/35-37: 'mac', 041$*: 'mac|mul'}, values: {language: {en: Macedonian, hr: makedonski jezik}}}
    - {when: {546$a: '\b(port(\.|ugalsk))'}, require_any: {008/35-37: 'por', 041$*: 'por|mul'}, values: {language: {en: Portuguese, hr: portugalski jezik}}}
    - {when: {546$a: '\b(grč(\.|k\w+) jezik)'}, require_any: {008/35-37: 'gr[ec]', 041$*: 'gr[ec]|mul'}, values: {language: {en: Greek, hr: grčki jezik}}}
    - when: {546$a: 'na više jezika'}
      for: [book, score, map]
      require: {"041": present}
      values: {language: {en: several languages, hr: više jezika}}
    - when: {504$a: '(^|; )(Summar(y|ies)|Zusammenfassung|Riassunto|Résumé)\b', 008/35-37: hrv}
      require: {041/codes: b|aa}
      values: {language: {en: a summary in another language, hr: sažetak na drugom jeziku}}

    - {for: book, when: {504$a: '(^|; )Summar(y|ies)\b', 041$b: present}, require: {041$ab: eng|mul}, values: {language: {en: an English summary, hr: sažetak na engleskom}}}
    - {for: book, when: {504$a: '(^|; )Zusammenfassung', 041$b: present}, require: {041$ab: ger|mul}, values: {language: {en: a German summary, hr: sažetak na njemačkom}}}
    - {for: book, when: {504$a: '(^|; )Riassunt', 041$b: present}, require: {041$ab: ita|mul}, values: {language: {en: an Italian summary, hr: sažetak na talijanskom}}}
    - {when: {504$a: '^Saže(tak|t?ci) na (više|\w+\.? (i \w+\.? )?)jezik', 008/35-37: hrv}, for: book, unless: {504$a: na hrv}, require: {041/codes: b|aa}, values: {language: {en: a summary in another language, hr: sažetak na drugom jeziku}}}
language-subfield-material:
  source: table
  section: "041"
  title: {en: Subfield of 041 outside its material, hr: Potpolje polja 041 izvan svoje građe}
  message:
    en: "{where} is for {what}. The language of a written text goes in $a, and that of accompanying material in $g."
    hr: "{where} koristi se za {what}. Jezik pisanog teksta upišite u $a, a jezik popratne građe u $g."
  for: [text paper, map paper]
  each: "041"
  unless: {"006": present, 300$e: present}
  variants:
    - {forbid: {$d: present}, values: {what: {en: sung or spoken text, hr: pjevani ili govoreni tekst}}}
    - {forbid: {$j: present, $p: present}, values: {what: {en: subtitles, hr: titlove}}}
    - {forbid: {$e: present, $n: present}, values: {what: {en: the libretto of music, hr: libreto uz glazbenu građu}}}

language-code-needless:
  source: table
  section: "041"
  title: {en: Subfield of 041 that adds nothing, hr: Suvišno potpolje polja 041}
  message:
    en: "{where} is given only {reason}. Remove it, or correct it."
    hr: "{where} navodi se samo {reason}. Uklonite ga ili ispravite."
  each: "041"
  variants:
    - for: text
      forbid: {field: '^\$a(...)(\$[b-z]...){0,9}\$f\1'}
      at: $f
      values: &differs {reason: {en: for another language than the text's, hr: za jezik različit od jezika teksta}}
    - {for: text, when: {codes: '^[^g]*g[^g]*$'}, forbid: {field: '^\$a(...)(\$[b-z]...){0,9}\$g\1'}, at: $g, values: *differs}
    - when: {codes: '^[^hk]*(hk|kh)[^hk]*$'}
      forbid: {field: '\$[hk](...)\$[hk]\1'}
      at: $k
      values: {reason: {en: for another language than the original's, hr: za jezik različit od jezika izvornika}}
    - {when: {ind2: "#"}, forbid: {$2: present}, values: {reason: {en: for codes that are not MARC's, hr: za kodove koji nisu s MARC-ova popisa}}}

language-not-coded:
  source: table
  section: 008/35-37
  title: {en: Text without a language, hr: Tekst bez jezika}
  message:
    en: "008/35-37 is {value}, but the record describes a text. Write the code of its main language."
    hr: "U 008/35-37 piše {value}, a zapis opisuje tekst. Upišite kôd njegova glavnog jezika."
  gives_way_to: language-first
  variants:
    - {for: text, forbid: {008/35-37: "###"}}
    - {for: book, when: {008/18-21: "####", 300$b: absent}, forbid: {008/35-37: zxx}}

code-repeated:
  source: marc21
  section: 040-044
  title: {en: The same code twice, hr: Dvaput isti kôd}
  message:
    en: "{tag} has the same code twice in like subfields. Remove one, or correct it."
    hr: "Polje {tag} ima isti kôd dvaput u istovrsnim potpoljima. Uklonite jedan ili ga ispravite."
  variants:
    - {each: 041 042 043 044, forbid: {field: '^.{0,200}?(\$[a-z][a-z-]{2,8})(?=\$).{0,200}?\1(\$|$)'}}
    - {each: "040", forbid: {field: '(\$d[^$]{1,20})\1(\$|$)'}}

coded-subfield-order:
  source: table
  section: 020-044
  title: {en: Order of the subfields of a number or code, hr: Redoslijed potpolja broja ili koda}
  message:
    en: "{where} stands after a subfield that should follow it. Move it forward."
    hr: "{where} stoji iza potpolja koje bi ga trebalo slijediti. Premjestite ga naprijed."
  gives_way_to: [subfield-order, subfield-unused, coded-subfield-order]
  variants:
    - {each: 015 020 024 034 040 044 080, forbid: {codes: '^[368]*[bcdeq2][^a]*a'}, at: $a}
    - {each: "040", forbid: {codes: '^[^b]*[cd][^bcd]*b'}, at: $b}

description-rules:
  source: table
  section: "040"
  title: {en: Rules of description, hr: Pravila za opis}
  message:
    en: "040 $e is “{value}”. Describe the item by PPIAK, and write ppiak."
    hr: "U 040 $e piše „{value}“. Opišite građu prema PPIAK-u i upišite ppiak."
  each: "040"
  forbid: {$e: {not: '^ppiak\W*$'}}

modifying-agency-required:
  source: table
  section: "040"
  title: {en: Copied record without 040 $d, hr: Preuzet zapis bez 040 $d}
  message:
    en: "The record was made by a foreign library. Add your library's code in 040 $d."
    hr: "Zapis je izradila strana ustanova. Dodajte kôd svoje knjižnice u 040 $d."
  each: "040"
  when: {"003": ^HR-, $a: {not: '(?i)^\W*(hr|nsk|za)'}}
  require: {$d: present}
  gives_way_to: agency-code-form

cataloguing-source:
  source: table
  section: 008/39
  title: {en: Source of cataloguing in 008 and in 040, hr: Izvor katalogizacije u poljima 008 i 040}
  message:
    en: "008/39 is {value}, but 040 $a says that the record was {origin}, or correct 040."
    hr: "U 008/39 piše {value}, a prema 040 $a zapis je {origin} ili ispravite polje 040."
  gives_way_to: [agency-code-form, modifying-agency-required]
  variants:
    - when: {040$a: ^HR-ZaNSK$, 040$d: absent}
      forbid: {008/39: "[du]"}
      values: {origin: {en: made at NSK. Leave 008/39 blank, hr: izrađen u NSK. Ostavite 008/39 prazno}}
    - when: {040$a: {not: '(?i)^\W*(hr|nsk|za)'}, 040$d: ^HR-}
      forbid: {008/39: "#"}
      values: {origin: {en: copied from abroad. Write d, hr: preuzet iz inozemstva. Upišite d}}

authentication-code:
  source: table
  section: "042"
  title: {en: Authentication code, hr: Kôd autentikacije}
  message:
    en: "042 holds only “croatica”, not “{value}”. Correct it, or remove the field if the item is not Croatica."
    hr: "U polje 042 unosi se samo „croatica“, ne „{value}“. Ispravite kôd ili uklonite polje ako građa nije Croatica."
  each: "042"
  forbid: {$a: {not: '^croatica\W*$'}}
