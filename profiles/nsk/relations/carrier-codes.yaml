# The carrier: form of item in 008, 006 and 007, against each other and the description.

form-against-007:
  source: table
  section: "007"
  title: {en: Form of item in 008 and in 007, hr: Oblik jedinice građe u poljima 008 i 007}
  message:
    en: "{value} in {where} goes with a 007 that opens with {right}. Correct the one that is wrong."
    hr: "Uz kôd {value} u {where} dolazi polje 007 koje počinje s {right}. Ispravite pogrešan podatak."
  except: [recording, series]
  at: 008/form
  gives_way_to: [007-category, 007-unused, code-invalid at 007, fixed-length at 007]
  variants:
    - {when: {008/form: o, "007": present}, require: {"007": '^c[ru|]|^v[rz]'}, values: {right: cr}}
    - {when: {008/form: q, "007": present}, require: {"007": '^c[^r]|^v'}, values: {right: co/cz}}
    - {when: {008/form: a, "007": present}, require: {"007": '^h[^efg]'}, values: {right: hd}}
    - {when: {008/form: b, "007": present}, require: {"007": '^h[efuz|]'}, values: {right: he}}
    - {when: {008/form: c, "007": present}, require: {"007": '^h[guz|]'}, values: {right: hg}}
    - {for: text, when: {008/form: d, "007": present}, require: {"007": '^t[bdu|]'}, values: {right: tb}}
    - {for: text, when: {008/form: f, "007": present}, require: {"007": '^t[cu|]|^f'}, values: {right: tc}}

form-not-coded:
  source: table
  section: 008/23
  title: {en: Form of item not coded, hr: Oblik jedinice građe nije kodiran}
  message:
    en: "{where} is {value}, but {shown} describes another form. Write {right}, or correct {shown}."
    hr: "U {where} piše {value}, a {shown} opisuje drugi oblik građe. Upišite {right} ili ispravite {shown}."
  except: [recording, collection, mixed]
  gives_way_to: [form-not-coded, form-against-007, 007-category]
  variants:
    - {when: {"007": ^cr}, unless: {"007": '^(?!cr)'}, require: {008/form: "[oqs]"}, values: {shown: "007", right: o}}
    - {when: {"007": '^c[^ru|]'}, unless: {"007": '^(?!c[^r])'}, require: {008/form: "[oqs]"}, values: {shown: "007", right: q}}
    - {for: computer-file, require: {008/form: "[oqs]"}, values: {shown: {en: "Leader/06", hr: "LDR/06"}, right: o/q}}
    - {when: {"007": ^c}, unless: {"007": '^[^c]'}, require: {008/form: "[oqs]"}, values: {shown: "007", right: o/q}}
    - {when: {"007": ^h}, unless: {"007": '^[^h]'}, require: {008/form: "[abc]"}, values: {shown: "007", right: a/b}}
    - {when: {"007": ^tb}, forbid: {008/form: "#"}, values: {shown: "007", right: d}}
    - {when: {"007": ^tc}, forbid: {008/form: "#"}, values: {shown: "007", right: f}}
    - {when: {300$a: '^1 (online|mrežn)'}, require: {008/form: "[os]"}, values: {shown: 300 $a, right: o}}
    - for: [text, computer-file, map, score]
      when: {300$a: '^\d+ (optičk|USB|CD-ROM|DVD-ROM)'}
      require: {008/form: "[qs]"}
      values: {shown: 300 $a, right: q}
    - {when: {300$a: '^\d+ mikrofilm'}, require: {008/form: a}, values: {shown: 300 $a, right: a}}
    - {when: {300$a: '^\d+ mikrofiš'}, require: {008/form: b}, values: {shown: 300 $a, right: b}}
    - {for: book paper, when: {546$ab: '(?i)^brajica\.?$'}, require: {008/form: f}, values: {shown: "546", right: f}}

    - {for: book paper, when: {300$ab: '(?i)\bbrajic'}, require: {008/form: f}, values: {shown: "300", right: f}}
    - {for: book paper, when: {300$ab: '(?i)(krupn|uvećan)\w{1,2} tis'}, require: {008/form: d}, values: {shown: "300", right: d}}
address-of-offline-item:
  source: table
  section: "856"
  title: {en: 856 40 for an item that is not online, hr: Polje 856 40 uz građu koja nije online}
  message:
    en: "Second indicator 0 says that the item described is online, but its codes say otherwise. Use 1 for an online version or 2 for related material, or correct 007 and 008."
    hr: "Prema drugom indikatoru 0 opisana je građa online, a prema kodovima nije. Upišite 1 za online verziju ili 2 za srodnu građu, ili ispravite polja 007 i 008."
  except: [online, recording]
  each: "856"
  when: {008/form: {not: "[os]"}}
  forbid: {ind2: "0"}
  gives_way_to: [form-not-coded, form-against-007]

text-007-for-other-carrier:
  source: table
  section: "007"
  title: {en: 007 for text on an online resource, hr: Polje 007 za tekst uz online građu}
  message:
    en: "007 t is for print and manuscripts that are read with the naked eye. Remove it from the record of an online resource."
    hr: "Polje 007 t koristi se za tiskanu i rukopisnu građu koja se čita golim okom. Uklonite ga iz zapisa za online građu."
  when: {008/form: o, "007": ^cr}
  forbid: {007t/00: t}

007-positions-disagree:
  source: marc21
  section: "007"
  title: {en: Codes of 007 that exclude each other, hr: Kodovi polja 007 koji se isključuju}
  message:
    en: "{value} in {where} does not go with the code in 007/{other}. Correct the one that is wrong."
    hr: "Kôd {value} u {where} ne slaže se s kodom u 007/{other}. Ispravite pogrešan kôd."
  each: "007"
  values: {other: "01"}
  gives_way_to: [form-against-007, 007-against-extent]
  variants:
    - {when: {field: ^cr}, require: {/04: "[nu]"}}
    - {when: {field: ^co}, require: {/04: "[eguz]"}}
    - {when: {field: ^cz}, forbid: {/04: g}}
    - {when: {field: ^vd}, require: {/04: "[ghstuvz]"}}
    - {when: {field: '^v[cfr]'}, forbid: {/04: "[ghstv]"}}
    - {when: {field: ^vd}, forbid: {/06: "[abgh]"}}
    - {when: {field: ^vd}, forbid: {/07: "[amopqr]"}}
    - {when: {field: ^vf}, forbid: {/06: i}}
    - {when: {field: '^[gmv]', /05: "#"}, forbid: {/06: "[a-i]"}, values: {other: "05"}}
    - {when: {field: '^[gmv]', /05: "[ab]"}, forbid: {/06: "#"}, values: {other: "05"}}
    - {when: {field: '^[mv]', /05: "#"}, forbid: {/08: "[kmqs]"}, values: {other: "05"}}
    - {when: {field: '^h[efg]'}, forbid: {/04: "[adfg]"}}
    - {when: {field: '^h[bcdj]'}, forbid: {/04: "[lmop]"}}

007-against-extent:
  source: table
  section: "007"
  title: {en: 007 and the physical description, hr: Polje 007 i materijalni opis}
  message:
    en: "{value} in {where} does not fit what 300 describes. Write {right}, or correct 300."
    hr: "Kôd {value} u {where} ne odgovara građi opisanoj u polju 300. Upišite {right} ili ispravite polje 300."
  except: [collection, mixed]
  gives_way_to: [form-against-007, form-not-coded, 007-against-extent]
  variants:
    - {when: {300$a: '^\d+ (optičk|CD-ROM|DVD-ROM)', "007": ^c}, require: {007c/01: "[mou]"}, values: {right: o}}
    - {when: {300$a: '^\d+ USB', "007": ^c}, require: {007c/01: "[bsuz]"}, values: {right: z}}
    - {when: {300$a: '^\d+ USB', "007": ^c}, require: {007c/04: "[uz]"}, values: {right: z}}
    - {when: {300$c: '^12 cm', "007": ^co}, require: {007c/04: "[gu]"}, values: {right: g}}
    - {when: {300$a: '^\d+ (videodisk|optičk|DVD|BD)', "007": ^v}, require: {007v/01: "[du]"}, values: {right: d}}
    - {when: {300$a: '^\d+ videokaset', "007": ^v}, require: {007v/01: "[fu]"}, values: {right: f}}
    - {when: {300$a: \bDVD, "007": ^v}, unless: {300$a: BD|Blu}, require: {007v/04: "[guv]"}, values: {right: v}}
    - {when: {300$a: \b(BD|Blu-ray), "007": ^v}, unless: {300$a: DVD}, require: {007v/04: "[stu]"}, values: {right: s}}
    - {when: {300$a: \bVHS, "007": ^v}, require: {007v/04: "[bku]"}, values: {right: b}}
    - {when: {300$a: '^\d+ plakat', "007": ^k}, require: {007k/01: "[fjkuz]"}, values: {right: k}}
    - {when: {300$a: '^\d+ razglednic', "007": ^k}, require: {007k/01: "[fhpuz]"}, values: {right: p}}
    - {when: {300$a: '^\d+ fotografij', "007": ^k}, require: {007k/01: "[fghiuvz]"}, values: {right: v}}
    - {when: {300$a: '^\d+ atlas', "007": ^a}, require: {007a/01: "[du]"}, values: {right: d}}
    - when: {300$b: &colour '\bu boj'}
      unless: {300$b: &plain '(?i)c/b|crno.?bijel|jednobojn'}
      forbid: {007a/03: a, 007c/03: "[abg]", 007k/03: "[ab]", 007v/03: "[ab]"}
      values: {right: c}
    - when: {300$b: *plain}
      unless: {300$b: 'u boj|kolor|višeboj', 300$e: present}
      forbid: {007a/03: c, 007k/03: c, 007v/03: c}
      values: {right: a/b}

    - {when: {300$b: '\bsa zvukom|\bzvučni\b|\bstereo'}, forbid: {007v/05: "#", 007c/05: "#", 007m/05: "#"}, values: {right: a}}
    - when: {300$b: '\bbez zvuka|\bnijemi\b'}
      unless: {300$b: sa zvukom}
      forbid: {007v/05: "[ab]", 007c/05: a, 007m/05: "[ab]"}
      values: {right: {en: a blank, hr: prazninu}}
    - {when: {300$b: '\bstereo'}, unless: {300$b: '\bmono'}, forbid: {007v/08: m}, values: {right: s}}
    - {when: {300$b: '\bmono\b'}, unless: {300$b: stereo}, forbid: {007v/08: "[qs]"}, values: {right: m}}
    - {when: {300$b: '\bpozitiv'}, unless: {300$b: negativ}, forbid: {007h/03: b}, values: {right: a}}
    - {when: {300$b: '\bnegativ'}, unless: {300$b: pozitiv}, forbid: {007h/03: a}, values: {right: b}}
    - {when: {300$c: '^35 mm'}, forbid: {007h/04: "[adgh]"}, values: {right: f}}
    - {when: {300$c: '^16 mm'}, forbid: {007h/04: "[afgh]"}, values: {right: d}}
    - {when: {300$a: '^1 (zemljop\.|zemljopisna|geogr\.) karta'}, forbid: {007a/01: d}, values: {right: j}}
    - {when: {300$a: '^\d+ crtež'}, forbid: {007k/01: "[eghkpv]"}, values: {right: d}}
006-repeats-leader:
  source: table
  section: "006"
  title: {en: 006 for the record's own material, hr: Polje 006 za vrstu građe samog zapisa}
  message:
    en: "006 is for what 008 cannot code, but this one is for the same material as 008. Correct 006/00, or remove the field."
    hr: "Polje 006 koristi se za obilježja koja se ne mogu kodirati u 008, a ovo je za istu vrstu građe. Ispravite 006/00 ili uklonite polje."
  unless: {300$e: present}
  gives_way_to: [006-unused, 006-computer-file-required]
  variants:
    - {for: book, when: {LDR/06: a}, forbid: {006a/00: a}}
    - {for: continuing, forbid: {006s/00: s}}
    - {for: computer-file, forbid: {006m/00: m}}
    - {for: map, when: {LDR/06: e}, forbid: {006e/00: e}}

006-computer-file-required:
  source: table
  section: "006"
  title: {en: 006 of an electronic carrier, hr: Polje 006 za elektronički medij}
  message:
    en: "An item on an electronic carrier needs a 006 that opens with m. Add it, or correct the one that is there."
    hr: "Građa na elektroničkom mediju treba polje 006 koje počinje kodom m. Dodajte ga ili ispravite postojeće."
  for: [text electronic, map electronic]
  except: [series, upper-level]
  require: {"006": ^m}
  gives_way_to: [006-electronic-text, form-against-007, form-not-coded, code-invalid at 006, code-unused at 008]

006-accompanying-required:
  source: table
  section: "006"
  title: {en: 006 of accompanying material, hr: Polje 006 za popratnu građu}
  message:
    en: "{shown} names accompanying material on another medium. Code it in a 006."
    hr: "{shown} navodi popratnu građu na drugom mediju. Kodirajte je u polju 006."
  for: paper
  except: [series, upper-level]
  require: {"006": present}
  gives_way_to: [006-accompanying-required, 007-category]
  variants:
    - {when: {300$e: '\b(CD|DVD|BD|USB)\b|optičk|disket|kaset|videodisk|gramofonsk'}, values: {shown: 300 $e}}
    - {for: text paper, when: {"007": '^(c[jo]|cz|s|v)'}, unless: {533 530: present}, values: {shown: "007"}}

006-without-carrier:
  source: table
  section: "006"
  title: {en: 006 for a computer file on print, hr: Polje 006 za elektroničku građu uz tisak}
  message:
    en: "006 codes a computer file, but nothing in the record describes one. Name the accompanying material in 300 $e, or remove the field."
    hr: "Polje 006 kodira elektroničku građu, a zapis je nigdje ne opisuje. Navedite popratnu građu u 300 $e ili uklonite polje."
  for: paper
  unless: {"007": ^c, 300$e: present, 533 538 856: present, 300 500 505$a: '(?i)\b(CD|DVD|USB)|disk|elektroni'}
  forbid: {006m/00: m}
  gives_way_to: [006-unused, form-not-coded]

006-form:
  source: table
  section: "006"
  title: {en: Form of item in 006, hr: Oblik jedinice građe u polju 006}
  message:
    en: "006/06 is {value}, but the carrier is coded otherwise. Write {right}, or correct 007 and 008."
    hr: "U 006/06 piše {value}, a medij je kodiran drukčije. Upišite {right} ili ispravite polja 007 i 008."
  gives_way_to: [form-against-007, form-not-coded]
  variants:
    - {when: {008/form: o}, unless: {006m/06: o}, forbid: {006m/06: "[q#]"}, values: {right: o}}
    - {when: {008/form: q}, unless: {006m/06: q}, forbid: {006m/06: "[o#]"}, values: {right: q}}
    - {for: paper, when: {300$e: CD|DVD|USB|optičk}, unless: {006m/06: q, "856": present}, forbid: {006m/06: o}, values: {right: q}}

006-not-for-material:
  source: table
  section: "006"
  title: {en: 006 for an electronic score or recording, hr: Polje 006 uz elektroničke note ili snimke}
  message:
    en: "Scores, sound recordings and videos take no 006 for their own electronic carrier. Remove it."
    hr: "Notna građa, zvučne snimke i videosnimke nemaju polje 006 za vlastiti elektronički medij. Uklonite ga."
  when: {LDR/06: "[cgij]"}
  unless: {300$e: '(?i)CD|DVD|BD|USB|ROM|dis[kc]|elektroni|online|datotek', 500$a: '(?i)ROM|multimedij|prilog'}
  forbid: {006m/00: m}
  gives_way_to: [006-unused, 006-without-carrier]
