# Codes that a note, a title or a heading bears out or contradicts.
transliteration-not-coded:
  source: serials
  section: "1.2"
  also: {table: 008/38, music: 008/38}
  title: {en: Transliteration not coded, hr: Transliteracija nije kodirana}
  message:
    en: "By {shown} the item is in another script, and the record is in Latin letters. Write o in 008/38."
    hr: "Prema {shown} građa je na drugom pismu, a zapis je na latinici. U 008/38 upišite o."
  # An item in two scripts may have been described from its Latin title.
  unless: {245$*: '[\u0370-\u1dff\u2c00-\ud7ff]', 546$ab: '(?i)\blat(\.(?! jez)|inic)'}
  forbid: {008/38: "#"}
  gives_way_to: [transliteration-not-coded, title-script, cyrillic-text]
  variants:
    - {when: {546$b: '^[Ćć]ir(\.|ilica\.?)$'}, values: {shown: 546 $b}}
    - {for: continuing, when: {008/33: "[c-l]"}, values: {shown: 008/33}}
script-note-required:
  source: table
  section: "546"
  also: {serials: "10.8"}
  title: {en: Transliterated record without its script, hr: Transliteriran zapis bez napomene o pismu}
  message:
    en: "o in 008/38 says that the record is transliterated, but no note names the script. Add 546 $b, as “Ćir.”, or leave 008/38 blank."
    hr: "Prema kodu o u 008/38 zapis je transliteriran, a nijedna napomena ne navodi pismo. Dodajte 546 $b, npr. „Ćir.“, ili ostavite 008/38 prazno."
  # In other languages the script goes without saying.
  when: {008/35-37: hrv|srp|bos|cnr|slv|eng|ger|fre|ita|spa|hun|lat, 040$e: ppiak}
  unless: {546$b: present, 500 546$a: '(?i)ćir|glag|pism|translit|bosančic|grč|hebr|arap', 041$a: 'rus|ukr|bul|mac|bel|chu|gr[ec]|ara|heb|chi|jpn'}
  forbid: {008/38: o}
language-not-in-note:
  source: table
  section: 041, 546
  title: {en: Coded language that the note lacks, hr: Kodiran jezik kojega nema u napomeni}
  message:
    en: "041 $a has “{value}”, but 546 lists the languages of the text without it. Correct the one that is wrong."
    hr: "U 041 $a stoji „{value}“, a polje 546 nabraja jezike teksta bez njega. Ispravite pogrešan podatak."
  when: {546$a: '^(Usp\. t|T)ekst (usporedo )?na [^;:]{3,60} i [^;:]{3,20} jeziku\.?$'}
  gives_way_to: [languages-not-coded, language-first, language-not-in-note]
  variants:
    - {unless: {5XX$a: hrv}, forbid: {041$a: hrv}}
    - {unless: {5XX$a: engl}, forbid: {041$a: eng}}
    - {unless: {5XX$a: njem}, forbid: {041$a: ger}}
    - {unless: {5XX$a: '\bfr(anc|\.)'}, forbid: {041$a: fre}}
    - {unless: {5XX$a: '\btal'}, forbid: {041$a: ita}}
original-language-differs:
  source: table
  section: "041"
  title: {en: Language translated from, hr: Jezik s kojega je prevedeno}
  message:
    en: "245 $c says that this was translated from {language}, which 041 has in neither $h nor $k. Correct the one that is wrong."
    hr: "Prema 245 $c građa je prevedena s {language}, a toga jezika nema ni u 041 $h ni u $k. Ispravite pogrešan podatak."
  for: book
  when: {041$h: present, 245$c: '(?i)\bpr(ev|ijev)'}
  variants:
    - {when: {245$c: '\b[Ss]a? engl(\.|eskoga?) (jezika )?pr|pr(ev|ijev)\w{2,3} sa? engl'}, require: {041$hk: en.|mul}, values: {language: {en: English, hr: engleskoga}}}
    - {when: {245$c: '\b[Ss]a? njem(\.|ačkoga?) (jezika )?pr|pr(ev|ijev)\w{2,3} sa? njem'}, require: {041$hk: ^g|mul}, values: {language: {en: German, hr: njemačkoga}}}
    - {when: {245$c: '\b[Ss]a? franc(\.|uskoga?) (jezika )?pr|pr(ev|ijev)\w{2,3} sa? franc'}, require: {041$hk: fr.|mul}, values: {language: {en: French, hr: francuskoga}}}
    - {when: {245$c: '\b[Ss]a? tal(\.|ijanskoga?) (jezika )?pr|pr(ev|ijev)\w{2,3} sa? tal'}, require: {041$hk: ita|mul}, values: {language: {en: Italian, hr: talijanskoga}}}
    - {when: {245$c: '\b[Ss]a? rus(\.|koga?) (jezika )?pr|pr(ev|ijev)\w{2,3} sa? rus'}, require: {041$hk: rus|mul}, values: {language: {en: Russian, hr: ruskoga}}}
    - {when: {245$c: '\b[Ss]a? španj(\.|olskoga?) (jezika )?pr|pr(ev|ijev)\w{2,3} sa? španj'}, require: {041$hk: spa|mul}, values: {language: {en: Spanish, hr: španjolskoga}}}
code-against-text:
  source: table
  section: 008/06, 008/18-34
  title: {en: Code that the description contradicts, hr: Kôd kojem opis proturječi}
  message:
    en: "{where} is {value}, but {shown} shows {what}. Write {right}, or correct {shown}."
    hr: "U {where} piše {value}, a prema polju {shown} riječ je o {what}. Upišite {right} ili ispravite polje {shown}."
  gives_way_to: [code-against-text, original-note-date-type, date-imprint, date-type]
  variants:
    - for: monograph
      when: {500$a: '^(Faks\w{0,8}\.? )?([Pp]retisak|[Rr]eprint) (izd|iz |djela)[^;]{0,120}\d{4}'}
      forbid: {008/06: s}
      values: {shown: "500", what: {en: a reprint, hr: pretisku}, right: {en: "r, with the original's year in 008/11-14", hr: "r, s godinom izvornika u 008/11-14,"}}
    - for: [book, score, computer-file]
      when: {521$a: '(?i)^za (djecu|predškol|učenike)'}
      unless: {521$a: (?i)odrasl|roditelj|učitelj|nastavni|odgojitelj}
      forbid: {008/22: e}
      values: {shown: "521", what: &children {en: an item for children, hr: građi za djecu}, right: a/b/c/d/j}
    - for: [book, score, computer-file]
      when: {521$a: '(?i)^(samo )?za odrasle\.?$'}
      forbid: {008/22: "[abcj]"}
      values: {shown: "521", what: {en: an item for adults, hr: građi za odrasle}, right: e}
    - for: book
      when: {245$b: '^udžbenik .{0,80}razred\w? osnovne škole'}
      forbid: {008/22: "[ae]"}
      values: {shown: "245", what: {en: a primary school's textbook, hr: udžbeniku za osnovnu školu}, right: b/c}
    - for: book
      when: {245$a: '^\w{3,15}o-\w{3,15}i (\w{3,15} )?rječnik', 040$e: ppiak}
      require: {008/24-27: 'd|\w{4}'}
      values: {shown: "245", what: &dictionary {en: a dictionary, hr: rječniku}, right: d}
    - {for: book, when: {655$a: ^Rječni(k|ci)$}, require: {008/24-27: '[de]|\w{4}'}, values: {shown: "655", what: *dictionary, right: d}}
    - {for: book, when: {655$a: '^Enciklopedij[ae]$'}, require: {008/24-27: '[de]|\w{4}'}, values: {shown: "655", what: {en: an encyclopedia, hr: enciklopediji}, right: e}}
    - {for: book, when: {655$a: '^Strip(ovi)?$'}, require: {008/24-27: '6|\w{4}'}, values: {shown: "655", what: {en: a comic, hr: stripu}, right: "6"}}
    - {for: computer-file, when: {516$a: '^(Računalna i|I)gra\.?$'}, forbid: {008/26: "[acefhj]"}, values: {shown: "516", what: {en: a game, hr: igri}, right: g}}
    - {for: computer-file, when: {516$a: '^(Računalni p|P)rogram\.?$'}, forbid: {008/26: "[acefh]"}, values: {shown: "516", what: {en: a program, hr: programu}, right: b}}
    - {for: visual, when: {655$a: '^(Animirani|Crtani) film'}, forbid: {008/34: l}, values: {shown: "655", what: &cartoon {en: an animated film, hr: animiranom filmu}, right: a/c}}
    - {for: visual, when: {245$b: '^(animirani|crtani) film'}, forbid: {008/34: l}, values: {shown: "245", what: *cartoon, right: a/c}}
    - {for: visual, when: {245$b: '^igrani film'}, forbid: {008/34: a}, values: {shown: "245", what: {en: a live-action film, hr: igranom filmu}, right: l}}
    - for: book
      when: {340$d: '(?i)^(rukopis|autograf)'}
      unless: {245 250 300 490 500$*: '(?i)fa[kc]s|pretis|reprod', "534 020": present}
      forbid: {LDR/06: a}
      values: {shown: "340", what: {en: a manuscript, hr: rukopisu}, right: t}
occasion-not-described:
  source: table
  section: 008/29-30
  title: {en: Conference or festschrift that nothing shows, hr: Konferencija ili spomenica koja se ne vidi iz zapisa}
  message:
    en: "1 in {where} marks {what}, but this is one author's literary work and nothing names such an occasion. Write 0, or add a note on the occasion."
    hr: "Kôd 1 u {where} označuje {what}, a ovo je književno djelo jednog autora i takav se povod nigdje ne navodi. Upišite 0 ili dodajte napomenu o povodu."
  for: book
  when: {"100": present, 008/33: "[dfjp]"}
  unless: {"711 611": present, 245 490 5XX$*: '(?i)zborni|skup|kongres|konferenc|simpoz|susret|festival|spomen|čast|obljetnic|godišnjic|rođendan|povod|prigod|jubil'}
  variants:
    - {forbid: {008/29: "1"}, values: {what: {en: a conference publication, hr: publikaciju s konferencije}}}
    - {forbid: {008/30: "1"}, values: {what: {en: a festschrift, hr: spomenicu}}}
