# The ISMN, the publisher's number, and the coded languages, forms and performers of music.

music-field-outside-music:
  source: table
  section: 047-048
  also: {music: 047-048}
  title: {en: 047 or 048 outside music, hr: Polje 047 ili 048 izvan glazbene građe}
  message:
    en: "{tag} is only for scores and musical recordings (Leader/06 c, d or j). Remove it, or correct the type of record."
    hr: "Polje {tag} koristi se samo za notnu građu i glazbene snimke (LDR/06 c, d ili j). Uklonite ga ili ispravite vrstu zapisa."
  unless: {006/00: "[cdj]"}
  variants:
    - {each: "047", except: music, forbid: {field: present}}
    - {each: "048", except: music-guide, forbid: {field: present}}
    - {each: "048", for: recording, when: {LDR/06: i}, forbid: {field: present}, gives_way_to: music-form-against-type}

ismn-in-recording:
  source: table
  section: "024"
  also: {music: "024"}
  title: {en: ISMN of a recording, hr: ISMN u zapisu zvučne snimke}
  message:
    en: "First indicator 2 marks an ISMN, which only notated music has. Correct the indicator or Leader/06, or remove the field."
    hr: "Prvi indikator 2 označuje ISMN, a njega ima samo notna građa. Ispravite indikator ili LDR/06 ili uklonite polje."
  for: recording
  each: "024"
  unless: {006/00: c, 300$ae: '(?i)partitur|dionic|\bnot[aen]'}
  forbid: {ind1: "2"}
  gives_way_to: [ismn-check-digit, 007-category]

ismn-misplaced:
  source: music
  section: "024"
  title: {en: ISMN in the wrong place, hr: ISMN na pogrešnome mjestu}
  message:
    en: "“{value}” is an ISMN. Enter it in 024 with first indicator 2."
    hr: "„{value}“ je ISMN. Unesite ga u polje 024 s prvim indikatorem 2."
  forbid: {$a: '^(ISMN|979[ -]?0([ -]?\d){9}(?!\d)|M-\d{3,7}-\d{1,5}-\d$)'}
  gives_way_to: [identifier-source-required, identifier-indicator]
  variants:
    - each: "020 022 028"
    - {each: "020", forbid: {$a: '^M\d{9}$'}}
    # The bar code of a score is its ISMN, and may be given again as an EAN.
    - {each: "024", unless: {024/ind1: "2"}}

publisher-number-outside-music:
  source: table
  section: "028"
  also: {music: "028"}
  title: {en: 028 outside scores and recordings, hr: Polje 028 izvan notne građe i snimaka}
  message:
    en: "A publisher's number is given for scores, sound recordings and videos. Remove 028, or correct Leader/06."
    hr: "Nakladnički broj navodi se za notnu građu, zvučne snimke i videosnimke. Uklonite polje 028 ili ispravite LDR/06."
  for: [book, continuing, map, computer-file]
  each: "028"
  unless: {006/00: "[cgij]", 007/00: "[qsv]", 300$e: '(?i)\bCD|DVD|disk|ploč|kaset|partitur|dionic'}
  variants:
    - forbid: {ind1: "[0-3]"}
    # The music guide allows for other material that has to do with music.
    - {unless: {080$a: ^78}, forbid: {ind1: "[56]"}}

publisher-number-kind:
  source: music
  section: "028"
  also: {table: "028"}
  title: {en: Kind of publisher's number, hr: Vrsta nakladničkog broja}
  message:
    en: "First indicator {value} is for another material's number. {advice}"
    hr: "Prvi indikator {value} označuje broj druge vrste građe. {advice}"
  each: "028"
  gives_way_to: 007-category
  variants:
    - for: score
      unless: {006/00: "[gij]", 007/00: "[sv]", 300$e: '(?i)\bCD|DVD|disk|ploč|kaset'}
      forbid: {ind1: "[0145]"}
      values: {advice: {en: "A score takes 2 for a plate number, 3 for any other of the publisher's, or 6 for a distributor's.", hr: "Notna građa dobiva 2 za broj tiskarske ploče, 3 za drugi nakladnički broj ili 6 za broj raspačavatelja."}}
    # A music video may be described as a recording, so 4 passes.
    - for: recording
      unless: {006/00: "[cd]", 007/00: q, 300$e: '(?i)partitur|dionic|\bnot[aen]'}
      forbid: {ind1: "[25]"}
      values: {advice: {en: "A sound recording takes 0 for an issue number, 1 for a matrix number, 3 for any other of the publisher's, or 6 for a distributor's.", hr: "Zvučna snimka dobiva 0 za broj izdanja, 1 za broj matrice, 3 za drugi nakladnički broj ili 6 za broj raspačavatelja."}}
    - for: visual
      when: {LDR/06: g}
      unless: {300$e: present}
      forbid: {ind1: "[12]"}
      values: {advice: {en: "A video has no matrix or plate. Correct the indicator.", hr: "Videosnimka nema matricu ni tiskarsku ploču. Ispravite indikator."}}

publisher-number-incomplete:
  source: music
  section: "028"
  also: {table: "028"}
  title: {en: Publisher's number incomplete, hr: Nepotpun nakladnički broj}
  message:
    en: "{where} is missing. Give the number in $a, and the name of its publisher or distributor in $b."
    hr: "Nedostaje {where}. Broj upišite u $a, a naziv nakladnika ili raspačavatelja u $b."
  each: "028"
  gives_way_to: [publisher-number-outside-music, ismn-misplaced, unpublished-music-numbered, imprint-required, imprint-incomplete, subfield-invalid, subfield-repeated]
  variants:
    - require: {$a: present}
    - when: {$a: present}
      unless: {260$b: '(?i)s\. ?n\.'}
      require: {$b: present}

publisher-number-form:
  source: music
  section: "028"
  title: {en: Form of a publisher's number, hr: Oblik nakladničkog broja}
  message:
    en: "028 has the bare number in $a and then the name in $b, with no caption before them and no mark after either. Correct {where}."
    hr: "U polje 028 unosi se sam broj u $a, a zatim naziv u $b, bez uvodnih riječi i bez interpunkcije iza njih. Ispravite {where}."
  each: "028"
  gives_way_to: final-stop-needless
  forbid:
    $a: '(?i)^((pl|kat|nakl|cat|best)\.[ -]?(br|no|nr)\b|(kataloški|nakladnički) broj|br(oj|\.) (ploče|matrice|izdanja))|[,:;]$|\d\.$'
    $b: '[,:;]$|[a-zčćđšž]{6}\.$'
    codes: ^b+a

sung-language-in-score:
  source: music
  section: "041"
  title: {en: Language of a score, hr: Jezik notne građe}
  message:
    en: "041 $d is for what is sung or spoken on a recording. Move the language of a score's text to $a."
    hr: "U 041 $d unosi se jezik pjevanog ili govorenog teksta snimke. Jezik teksta notne građe premjestite u $a."
  for: score
  each: "041"
  unless: {006/00: "[gij]", 007/00: "[sv]", 300$e: '(?i)\bCD|DVD|disk|ploč|kaset'}
  forbid: {$d: present}
  gives_way_to: 007-category

soloist-order:
  source: music
  section: "048"
  title: {en: Soloists and accompaniment in 048, hr: Solisti i pratnja u polju 048}
  message:
    en: "In 048 the soloists come first, in $b, and their accompaniment follows in $a. A choir, an orchestra or a performer who is not accompanied goes in $a."
    hr: "U polju 048 najprije se navode solisti, u $b, a zatim pratnja, u $a. Zbor, orkestar i izvođač bez pratnje unose se u $a."
  for: music-guide
  each: "048"
  at: $b
  unless: {ind2: "7"}
  forbid: {codes: "ab|^b+$", $b: "^(c[a-dnuy]|o[abc])"}
  gives_way_to: [performers-unused, performer-code-form, subfield-order]

performer-count-zero:
  source: music
  section: "048"
  title: {en: No performers in 048, hr: Broj 00 u polju 048}
  message:
    en: "“{value}” counts no performers. Give their number from 01 to 99, or the two letters alone."
    hr: "Prema „{value}“ nema nijednog izvođača. Upišite broj od 01 do 99 ili samo dva slova."
  each: "048"
  forbid: {$ab: "^[a-z]{2}00$"}
  gives_way_to: performer-code-form

performers-in-songbook:
  source: music
  section: "048"
  title: {en: 048 in a school songbook, hr: Polje 048 u školskoj pjesmarici}
  message:
    en: "048 is not used for school songbooks. Remove it."
    hr: "Polje 048 ne koristi se za školske pjesmarice. Uklonite ga."
  for: score
  each: "048"
  when: {245 655: '(?i)školsk\w pjesmaric|pjesmaric.{0,120}\bškol[aeu]\b'}
  forbid: {field: present}
  gives_way_to: performers-unused

ismn-second-indicator:
  source: music
  section: "024"
  also: {table: "024"}
  title: {en: Second indicator of an ISMN, hr: Drugi indikator uz ISMN}
  message:
    en: "Leave the second indicator of an ISMN blank."
    hr: "Drugi indikator uz ISMN ostavite prazan."
  each: "024"
  when: {ind1: "2"}
  forbid: {ind2: "[01]"}
  at: ind2
  set: "#"
  gives_way_to: indicator-unused

booklet-language-needless:
  source: music
  section: "041"
  title: {en: Booklet in the language of the item, hr: Popratna građa na jeziku jedinice}
  message:
    en: "041 is needed for accompanying material only if its language differs from the item's. Correct $g, or remove the field."
    hr: "Polje 041 za popratnu se građu koristi samo ako se njezin jezik razlikuje od jezika jedinice. Ispravite $g ili uklonite polje."
  for: music
  each: "041"
  when: {ind1: "[#0]"}
  forbid: {field: '^\$[ad]([a-z]{3})\$g\1$'}
  at: $g
