# 008/18-34 of books, maps, visual materials and computer files, against the rest of the record.

illustrations-not-coded:
  source: table
  section: 008/18-21
  title: {en: Illustrations not coded, hr: Ilustracije nisu kodirane}
  message:
    en: "300 $b names illustrations that 008/18-21 lacks. Add {right} there."
    hr: "300 $b navodi ilustracije kojih nema u 008/18-21. Dodajte ondje kôd {right}."
  for: book
  gives_way_to: illustrations-not-coded
  # Four codes leave no room for another.
  variants:
    - {when: {300$b: '\bilustr'}, require: {008/18-21: "[a-p]"}, values: {right: a}}
    - {when: {300$b: '\bgraf(\.|ičk\w+) prik|\bdijagram'}, require: {008/18-21: '[ad]|\w{4}'}, values: {right: a/d}}
    - {when: {300$b: '\b(zemljop|geogr)\S* kart'}, require: {008/18-21: 'b|\w{4}'}, values: {right: b}}
    - {when: {300$b: '\bportr'}, require: {008/18-21: 'c|\w{4}'}, values: {right: c}}
    - {when: {300$b: '\bplanovi'}, require: {008/18-21: 'e|\w{4}'}, values: {right: e}}
    - {when: {300$b: '\bnot(e|ni primjeri)\b'}, require: {008/18-21: 'g|\w{4}'}, values: {right: g}}
    - {when: {300$b: '\bfaks'}, require: {008/18-21: 'h|\w{4}'}, values: {right: h}}
    - {when: {300$b: '\bgrbovi'}, require: {008/18-21: 'i|\w{4}'}, values: {right: i}}
    - {when: {300$b: '\bgeneal'}, require: {008/18-21: 'j|\w{4}'}, values: {right: j}}
    - {when: {300$b: '\bfotogr'}, require: {008/18-21: '[ao]|\w{4}'}, values: {right: o}}

illustrations-not-described:
  source: table
  section: 008/18-21
  title: {en: Illustrations coded but not described, hr: Ilustracije su kodirane ali nisu opisane}
  message:
    en: "008/18-21 is {value}, but 300 names no illustrations. Add them in 300 $b, or leave the positions blank."
    hr: "U 008/18-21 piše {value}, a polje 300 ne navodi ilustracije. Navedite ih u 300 $b ili ostavite mjesta prazna."
  for: book
  when: {300$a: '\d\]? (str|list)', 300$b: absent, 300$e: absent}
  unless: {300$ac: '(?i)tabl|tabel|kart|il+ustr|slik|faks|fotogr|presav|prilo'}
  forbid: {008/18-21: "[a-p]"}

index-not-coded:
  source: table
  section: 008/31
  title: {en: Index in 008 and in the notes, hr: Kazalo u polju 008 i u napomenama}
  message:
    en: "008/31 is {value}, but {notes}. Correct the code or the notes."
    hr: "U 008/31 piše {value}, a {notes}. Ispravite kôd ili napomene."
  variants:
    - for: [book, map]
      when: {500 504$a: '(^|[;.-] )(Kazal[oa]|Indeks|Registar)\b(?! (u zasebn|objavlj|izd))(?![^.;]{0,80}\b(nije|nisu|nema|nedostaj|izostavlj))|^\w+ kazal[oa]\b(?<!Bez kazala)(?<!Nema kazala)(?<!Nedostaje kazalo)(?![^.;]{0,80}\b(nije|nisu|nedostaj))'}
      forbid: {008/31: "0"}
      values: {notes: {en: a note names an index, hr: napomena navodi kazalo}}
    - for: book
      when: {504$a: ^Bibliografij, 040$e: ppiak}
      unless: {245 5XX$*: '(?i)kazal|inde[kx]|regist'}
      forbid: {008/31: "1"}
      values: {notes: {en: no 504 names an index, hr: nijedno polje 504 ne navodi kazalo}}

thesis-not-coded:
  source: table
  section: 008/24-27
  title: {en: Thesis not coded, hr: Ocjenski rad nije kodiran}
  message:
    en: "502 says that this is a thesis. Add m to 008/24-27; a note on a book that is only based on a thesis goes in 500."
    hr: "Prema polju 502 ovo je ocjenski rad. Dodajte m u 008/24-27; napomena o knjizi koja se samo temelji na ocjenskom radu unosi se u polje 500."
  for: book
  when: {"502": present}
  require: {008/24-27: 'm|\w{4}'}

contents-codes-overlap:
  source: marc21
  section: 008/24-27
  title: {en: Bibliography beside a survey of literature, hr: Bibliografija uz pregled literature}
  message:
    en: "n in 008/24-27 includes bibliographies. Remove b."
    hr: "Kôd n u 008/24-27 obuhvaća i bibliografije. Uklonite b."
  for: book
  forbid: {008/24-27: b.*n}

content-not-coded:
  source: table
  section: 008/28-34
  title: {en: Kind of content not coded, hr: Vrsta sadržaja nije kodirana}
  message:
    en: "{where} is {value}, but {shown} shows {what}. Write {right}, or correct {shown}."
    hr: "U {where} piše {value}, a prema polju {shown} riječ je o {what}. Upišite {right} ili ispravite polje {shown}."
  for: book
  variants:
    - when: {"111": present}
      unless: {111$a: '(?i)izložb|festival|salon|[bt]r?ij?enn?ale|sajam|smotr|igre|prvenstv|natjecanj|exhib|expo'}
      forbid: {008/29: "0"}
      gives_way_to: occasion-not-coded at 008/29
      values: {shown: "111", what: {en: a conference publication, hr: publikaciji s konferencije}, right: "1"}
    - when: {"086": present}
      forbid: {008/28: "#"}
      values: {shown: "086", what: &official {en: an official publication, hr: službenoj publikaciji}, right: f}
    - when: {110$a: '^Hrvatska\.$', 110$b: '^(Ministarstvo|Vlada|Hrvatski sabor|Sabor|Državni)\b'}
      forbid: {008/28: "#"}
      values: {shown: "110", what: *official, right: f}
    - when: {245$b: '^autobiografija\b'}
      unless: {008/33: "[1fj]"}
      require: {008/34: a}
      values: {shown: "245", what: {en: an autobiography, hr: autobiografiji}, right: a}

    - when: {245$b: '^(biografija|životopis)\b'}
      unless: {008/33: "[1fj]"}
      forbid: {008/34: "#"}
      values: {shown: "245", what: &life {en: a biography, hr: biografiji}, right: b/c}
    - {when: {655$a: ^Biografij}, forbid: {008/34: "#"}, values: {shown: "655", what: *life, right: b/c}}
    - {when: {655$a: ^Autobiografij}, forbid: {008/34: "#"}, values: {shown: "655", what: {en: an autobiography, hr: autobiografiji}, right: a}}
    - when: {110/ind1: "1", 110$b: '^(Gradsk[aio]|Općinsk[aio]|Županijsk[aio]) (skupština|vijeće|ured|poglavarstvo)'}
      forbid: {008/28: "#"}
      values: {shown: "110", what: *official, right: l/s}
    - when: {655$a: '^Romani?$'}
      unless: {655$a: {not: '^Romani?$'}}
      forbid: {008/33: "[0dp]"}
      gives_way_to: literary-form-differs
      values: {shown: "655", what: {en: a novel, hr: romanu}, right: f}
    - when: {655$a: '^Poezija$'}
      unless: {655$a: {not: '^Poezija$'}}
      forbid: {008/33: "[0df]"}
      gives_way_to: literary-form-differs
      values: {shown: "655", what: {en: poetry, hr: poeziji}, right: p}
    - when: {655$a: '^Drame$'}
      unless: {655$a: {not: '^Drame$'}}
      forbid: {008/33: "[0fp]"}
      gives_way_to: literary-form-differs
      values: {shown: "655", what: {en: drama, hr: drami}, right: d}
map-type:
  source: table
  section: 008/25
  title: {en: Type of cartographic material, hr: Vrsta kartografske građe}
  message:
    en: "{value} in {where} does not go with {other}. Write {right}, or correct the other."
    hr: "Kôd {value} u {where} ne slaže se s podatkom {other}. Upišite {right} ili ispravite taj podatak."
  for: map
  gives_way_to: [map-type, 007-against-extent, 007-category]
  variants:
    - {when: {"007": ^a}, unless: {"007": ^d}, forbid: {008/25: d}, values: {other: {en: "007/00 a, a map or atlas", hr: "007/00 a (karta ili atlas)"}, right: {en: "a for a map or e for an atlas", hr: "a za kartu ili e za atlas"}}}
    - {when: {"007": ^d}, unless: {"007": ^a}, require: {008/25: "[duz]"}, values: {other: {en: "007/00 d, a globe", hr: "007/00 d (globus)"}, right: d}}
    - {when: {"007": ^ad}, unless: {"007": '^a[^d]'}, forbid: {008/25: a}, values: {other: {en: "007/01 d, an atlas", hr: "007/01 d (atlas)"}, right: e}}
    - {when: {"007": ^aj}, unless: {"007": ^ad}, forbid: {008/25: e}, values: {other: {en: "007/01 j, a map", hr: "007/01 j (karta)"}, right: a}}
    - {when: {LDR/07: m}, forbid: {008/25: c}, values: {other: {en: "Leader/07 m, as c is for a serial", hr: "LDR/07 m (c označuje serijsku publikaciju)"}, right: {en: "a for a map or b for a map in sheets", hr: "a za kartu ili b za kartu u sekcijama"}}}
    - {when: {LDR/06: e}, forbid: {008/33-34: e}, values: {other: {en: "Leader/06 e, a printed map, as e here is for a manuscript", hr: "LDR/06 e (tiskana karta; e ovdje označuje rukopis)"}, right: {en: "blanks", hr: "praznine"}}}
    - {when: {300$a: '^1 atlas'}, forbid: {008/25: "[ad]"}, values: {other: {en: "300 $a, an atlas", hr: "300 $a (atlas)"}, right: e}}
    - {when: {300$a: '^1 globus'}, forbid: {008/25: "[abe]"}, values: {other: {en: "300 $a, a globe", hr: "300 $a (globus)"}, right: d}}

visual-type:
  source: table
  section: 008/33
  title: {en: Type of visual material, hr: Vrsta vizualne građe}
  message:
    en: "{value} in 008/33 does not go with {other}. Choose {right}, or correct {other}."
    hr: "Kôd {value} u 008/33 ne slaže se s podatkom u {other}. Odaberite {right} ili ispravite {other}."
  for: visual
  values: {other: {en: "Leader/06", hr: "LDR/06"}}
  gives_way_to: [visual-type, 007-category]
  variants:
    - {when: {LDR/06: k}, require: {008/33: "[acgiklnoz]"}, values: {right: "a, c, i, k, l, n, o"}}
    - {when: {LDR/06: o}, require: {008/33: "[bgz]"}, values: {right: b}}
    - {when: {LDR/06: r}, require: {008/33: "[acdgpqrwz]"}, values: {right: "a, c, d, g, p, q, r, w"}}
    - {when: {LDR/06: g, "007": ^v}, unless: {"007": '^[gm]'}, require: {008/33: v}, values: {other: "007", right: v}}
    - {when: {LDR/06: g, "007": ^m}, unless: {"007": '^[gv]'}, require: {008/33: m}, values: {other: "007", right: m}}
    - {when: {LDR/06: g}, require: {008/33: "[fmstvz]"}, values: {right: "f, m, s, t, v"}}

visual-moving-image-codes:
  source: table
  section: 008/18-20
  title: {en: Running time and technique, hr: Trajanje i tehnika}
  message:
    en: "{where} cannot be {value} for this material: films and videos have a running time and a technique, and nothing else has. Write {right}."
    hr: "Za ovu građu {where} ne može biti {value}: filmovi i videosnimke imaju trajanje i tehniku, a ostala građa nema. Upišite {right}."
  for: visual
  gives_way_to: visual-type
  variants:
    - {when: {LDR/06: "[kor]"}, require: {008/18-20: nnn}, values: {right: nnn}}
    - {when: {LDR/06: "[kor]"}, require: {008/34: n}, values: {right: n}}
    - {when: {008/33: "[mv]"}, forbid: {008/18-20: nnn}, values: {right: {en: "the minutes, or ---", hr: "broj minuta ili ---"}}}
    - {when: {008/33: "[mv]"}, forbid: {008/34: n}, values: {right: a/c/l/u/z}}

visual-audience:
  source: table
  section: 008/22
  title: {en: Audience of a picture, hr: Korisnici kojima je namijenjena slikovna građa}
  message:
    en: "The audience is coded only for educational films, kits and objects. Write | in 008/22."
    hr: "Korisnici se kodiraju samo za edukacijske filmove, komplete i predmete. U 008/22 upišite |."
  when: {LDR/06: k}
  forbid: {008/22: "[a-j]"}

computer-file-document:
  source: table
  section: LDR/06
  title: {en: Text coded as a computer file, hr: Tekst kodiran kao elektronička građa}
  message:
    en: "Leader/06 m is for programs and data, but 008/26 says that this is a document. Code the record by its content, with a 006 for the carrier."
    hr: "Kôd m u LDR/06 koristi se za programe i skupove podataka, a prema 008/26 ovo je dokument. Kodirajte zapis prema sadržaju, a medij u polju 006."
  for: computer-file
  forbid: {008/26: d}
