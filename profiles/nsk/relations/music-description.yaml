# Titles, statements and notes of music, and what each level of its description may have.

work-title-order:
  source: music
  section: "240"
  title: {en: Order in the title of a musical work, hr: Redoslijed u naslovu glazbenog djela}
  message:
    en: "Put the elements of {tag} in this order: {order}."
    hr: "Elemente polja {tag} navedite ovim redom: {order}."
  for: music-guide
  gives_way_to: [subfield-order, work-title-order, work-part-without-title]
  variants:
    # A part has its own number and key, after those of the whole.
    - each: "240"
      forbid: {codes: "^[^m]*[npr]m|^[^p]*[rs]n[^p]*$|^[^p]*sp|sr|o[a-z]|^[kmnoprs][^a]*a"}
      values: {order: {en: "title, $m medium, $n number, $p part, $r key, $s version, and $o arrangement last", hr: "naslov, $m medij, $n broj, $p dio, $r tonalitet, $s verzija i na kraju $o obradba"}}
    - each: "700 710"
      forbid: {codes: "^[^t]*[pr][^t]*t|^[^t]*t.*4|^[^p]*rn[^p]*$"}
      unless: {codes: "^[^t]*$"}
      values: &analytic {order: {en: "name, $4 relator, $t title, $n number, $p part", hr: "ime, $4 kôd odnosa, $t naslov, $n broj, $p dio"}}
    - each: "700"
      forbid: {codes: "^[^t]*n[^t]*t"}
      values: *analytic

work-part-without-title:
  source: music
  section: "700"
  title: {en: Part of a work without its title, hr: Dio djela bez naslova djela}
  message:
    en: "{where} belongs to the title of a work. Give that title in $t before it."
    hr: "{where} dio je naslova djela. Ispred njega upišite naslov u $t."
  for: music-guide
  each: "700"
  when: {$t: absent}
  forbid: {$n: present, $p: present, $r: present}
  gives_way_to: analytical-title

work-title-undivided:
  source: music
  section: "240"
  title: {en: Uniform title of music not divided, hr: Jedinstveni naslov glazbenog djela nije raščlanjen}
  message:
    en: "“{value}” in {where} holds another element. The medium goes in $m, numbers in $n, the key in $r, [izbor] in $k and an arrangement in $o."
    hr: "„{value}“ u {where} sadrži i drugi element. Medij se unosi u $m, brojevi u $n, tonalitet u $r, [izbor] u $k, a obradba u $o."
  for: music
  each: "240"
  forbid:
    $a: '(?i)\b(br|op|no|nr|BWV|KV|HWV|RV)\.? ?\d|\b[a-h](is|es|s)?-(dur|mol)|[(\[]izbor[)\]]|; ?(obr|arr|aranž)|^\w+, (klavir|violina|violončelo|orgulje|orkestar|gitara|flauta|glas)(,|$)|^(sonat[ae]|koncerti?|kvarteti?|trio) za \w'
    $m: '(?i)\b(br|op|no|nr|BWV|KV)\.? ?\d|\b[a-h](is|es|s)?-(dur|mol)|^\d+,?$'
    $n: '(?i)\b[a-h](is|es|s)?-(dur|mol)|^(klavir|violina|violončelo|orgulje|orkestar|gitara|flauta|glas)\b'
    $r: '(?i)\b(br|op|no|nr|BWV|KV)\.? ?\d|; ?\w'

work-title-wording:
  source: music
  section: "240"
  title: {en: Wording in the title of a musical work, hr: Izrazi u naslovu glazbenog djela}
  message:
    en: "Reword “{value}” in {where}. {advice}"
    hr: "Preoblikujte „{value}“ u {where}. {advice}"
  for: music
  each: "240"
  gives_way_to: work-title-undivided
  variants:
    - each: "240 700"
      forbid: {$n: '\b([Nn][or]\.? ?\d|Br\.|Op\.|[Oo]pus \d|[Bb]roj \d|(br|op)(\.| )?\d)'}
      values: {advice: {en: "Numbers are written as br. 2 and op. 14.", hr: "Brojevi se pišu ovako: br. 2, op. 14."}}
    - forbid: {$m: '^(za|for|für|per|pour) |^[A-ZČĆŠŽ][a-zčćđšž]+(,|$)|\b(piano|violin|orchestra|organ|cello|flute|guitar|strings|voice|[Kk]lavier|[Oo]rchester)\b'}
      values: {advice: {en: "Instruments and voices are listed in Croatian, in small letters: violina, klavir.", hr: "Glazbala i glasovi nabrajaju se na hrvatskom, malim slovima: violina, klavir."}}
    - forbid: {$k: '(?i)selections?|auswahl|excerpts'}
      values: {advice: {en: "A selection is [izbor].", hr: "Za izbor iz djela piše se [izbor]."}}

music-format-form:
  source: music
  section: "254"
  also: {table: "254"}
  title: {en: Form of the musical presentation statement, hr: Oblik podatka o glazbenom formatu}
  message:
    en: "Correct “{value}”. {advice}"
    hr: "Ispravite „{value}“. {advice}"
  for: score
  each: "254"
  gives_way_to: music-format-form
  variants:
    - forbid: {$a: '(?i)\[[^\[\]=]{0,60}(\b(scores?|parts|partition|parties|parti|spartito)\b|stimmen|partitur\b|auszug)'}
      values: {advice: {en: "What the cataloguer supplies is in Croatian. Translate it: a score is partitura, and parts are dionice.", hr: "Podatak koji dodaje katalogizator piše se na hrvatskom. Prevedite ga izrazima kao što su partitura i dionice."}}
    - forbid: {$a: '^[(<{].*[)>}]\.?$'}
      values: {advice: {en: "A supplied statement stands in square brackets, and the item's own in none.", hr: "Dodani podatak stavlja se u uglate zagrade, a preuzeti s jedinice građe piše se bez zagrada."}}
    - forbid: {$a: '^\[?1 partitura|\d (str\.|cm\b)'}
      values: {advice: {en: "254 only names the format. The extent and size go in 300.", hr: "U polju 254 navodi se samo format. Opseg i dimenzije unose se u polje 300."}}
    - forbid: {$a: '^\[?[a-zčćđšž]'}
      values: {advice: {en: "The statement opens with a capital.", hr: "Podatak počinje velikim slovom."}}

music-format-as-edition:
  source: music
  section: "254"
  title: {en: Musical presentation given as an edition, hr: Glazbeni format naveden kao izdanje}
  message:
    en: "“{value}” names the format of the music, not an edition. Move it to 254."
    hr: "„{value}“ je podatak o glazbenom formatu, a ne o izdanju. Prenesite ga u polje 254."
  for: score
  each: "250"
  forbid: {$a: '(?i)^\[?(\w{1,20}[ -])?(partitura?|score|dionice|klavierauszug|klavirski izvadak)( \[?(i|and|und) \w{1,20})?\]?\.?$'}

music-extent-against-type:
  source: music
  section: LDR/06
  title: {en: Description of another kind of music, hr: Opis druge vrste glazbene građe}
  message:
    en: "“{value}” in {where} describes {what}, but Leader/06 says otherwise. Correct the one that is wrong."
    hr: "„{value}“ u {where} opisuje {what}, a LDR/06 kazuje drukčije. Ispravite pogrešan podatak."
  except: collection
  gives_way_to: [007-category, leader-type-extent, music-extent-against-type, music-format-outside-scores]
  variants:
    - for: [score, book]
      except: [collection, electronic]
      unless: {300$a: '(?i)partitur|dionic|\b(str|sv|list)'}
      forbid: {300$a: '^\d+ (gramofonsk|zvučn|CD(-a)?( :| ;| \(|\.|$))'}
      values: &a_recording {what: {en: a sound recording, hr: zvučnu snimku}}
    - for: score
      unless: {300$a: '(?i)\bCD|disk|ploč|kaset|zvučn|online'}
      forbid: {300$b: '\b(stereo|mono|o/min)\b'}
      values: *a_recording
    - for: score
      unless: {006/00: "[ij]", 007/00: s, 300$e: present}
      forbid: {080$a: '\(086\.7'}
      values: *a_recording
    - for: recording
      unless: {300$a: '(?i)\bCD|\bLP|dis[kc]|ploč|ka[sz]et|zvučn|vrpc|online'}
      forbid: {300$a: '(?i)partitur|dionic|\d\]? str\.'}
      values: &a_score {what: {en: notated music or a text, hr: notnu ili tekstualnu građu}}
    - for: recording
      unless: {300$e: '(?i)partitur|dionic|\bnot[aen]'}
      forbid: {546$b: '(?i)notacij|tabulatur'}
      values: *a_score
    - for: score
      when: {LDR/06: c}
      unless: {245 250 254 300 490 500$*: '(?i)fa[kc]s|pretis|reprod', "534": present}
      forbid: {340$d: '(?i)^(rukopis|autograf)', 500$a: '^(Autograf|Rukopis)(\.? ?$|\. -)'}
      values: {what: {en: a manuscript, hr: rukopis}}

performer-note-form:
  source: music
  section: "511"
  title: {en: Form of the note on performers, hr: Oblik napomene o izvođačima}
  message:
    en: "Correct 511. {advice}"
    hr: "Ispravite polje 511. {advice}"
  for: recording
  each: "511"
  variants:
    - forbid: {$a: '\S;|;\S|; ?$'}
      values: {advice: {en: "Performers are parted by a semicolon with a space on each side.", hr: "Izvođači se odvajaju točkom sa zarezom s razmakom ispred i iza nje."}}
    - when: {ind1: "1"}
      forbid: {$a: '(?i)^(postava|uloge|cast) ?:'}
      values: {advice: {en: "First indicator 1 displays the opening word itself, so leave it out.", hr: "Uz prvi indikator 1 uvodna se riječ prikazuje sama, pa je izostavite."}}

performers-in-general-note:
  source: music
  section: "511"
  title: {en: Performers in a general note, hr: Izvođači u općoj napomeni}
  message:
    en: "A recording's performers have a note of their own. Move this one to 511."
    hr: "Izvođači snimke navode se u posebnoj napomeni. Prenesite ovu u polje 511."
  for: recording
  each: "500"
  forbid: {$a: '^(Izvod[ei]|Izvođači?|Pjeva(ju)?|Svira(ju)?|Solisti?|Postava|Uloge) ?:|^Izvod[ei] [A-ZČĆĐŠŽ]'}

unpublished-music-numbered:
  source: music
  section: LDR/06-07
  title: {en: Signs of publication in a manuscript or bequest, hr: Podaci o izdavanju u rukopisu ili ostavštini}
  message:
    en: "{tag} describes a publication, and by the leader this is a manuscript or a collection. Remove the field, or correct Leader/06-07."
    hr: "Polje {tag} odnosi se na objavljenu građu, a prema uvodnom polju ovo je rukopis ili zbirka. Uklonite polje ili ispravite LDR/06-07."
  gives_way_to: [unpublished-music-numbered, ismn-misplaced, number-outside-material]
  variants:
    - for: score manuscript
      forbid: {024/ind1: "2", "028": present, "490": present}
    - for: music-guide collection
      forbid: {024/ind1: "2"}
    - for: mixed collection
      forbid: {"028": present}

item-data-in-music-series:
  source: music
  section: LDR/07
  title: {en: One item's number in a music series, hr: Broj pojedine jedinice u nakladničkoj cjelini}
  message:
    en: "{tag} identifies one score or recording, not a series. Move it to that item's record, or correct Leader/07."
    hr: "Polje {tag} označuje pojedino notno izdanje ili snimku, a ne nakladničku cjelinu. Prenesite ga u zapis te jedinice ili ispravite LDR/07."
  for: music series
  forbid: {024/ind1: "2", "028": present}
  gives_way_to: [007-unused, date-type-serial]

music-extent-wording:
  source: music
  section: "300"
  title: {en: Wording of the extent of music, hr: Izrazi u materijalnom opisu glazbene građe}
  message:
    en: "Give “{value}” in Croatian terms and units: partitura, dionice, gramofonska ploča, CD, o/min, cm."
    hr: "Podatak „{value}“ navedite hrvatskim izrazima i jedinicama: partitura, dionice, gramofonska ploča, CD, o/min, cm."
  for: music
  each: "300"
  when: {040$b: ^hrv}
  forbid:
    $a: '\b(scores?|parts?|Partitur|(sound|audio|compact) ?(dis[ck]|cassette|tape)s?)\b'
    $b: '\b(rpm|ips)\b'
    $c: '\d ?(in\.|")'

music-note-misplaced:
  source: music
  section: 5XX
  title: {en: Music's data in the wrong note, hr: Podatak o glazbenoj građi u pogrešnoj napomeni}
  message:
    en: "Enter “{value}” in {right}."
    hr: "Podatak „{value}“ unesite u {right}."
  for: music
  variants:
    - {each: "500", unless: {"024": present}, forbid: {$a: '^ISMN:? [M9]'}, values: {right: "024"}}
    - each: "500"
      except: manuscript
      unless: {"028": present}
      forbid: {$a: '^(Br(\.|oj) (tiskarske )?(ploče|matrice)|(Nakl\.|Nakladnički|Kat\.|Kataloški) br(\.|oj)|Pl\. (br|no)\.):? .{0,20}\d'}
      values: {right: "028"}
    - {each: "546", forbid: {$a: '(?i)^notacija u crtovlju\.?$'}, values: {right: 546 $b}}

anonymous-work-entry:
  source: music
  section: "740"
  title: {en: Entry for an anonymous work, hr: Jedinica za anonimno djelo}
  message:
    en: "In music 740 has second indicator 2 and only the title of an anonymous work in the item. A work with a composer goes in 700 or 710, with $t."
    hr: "Za glazbenu građu polje 740 ima drugi indikator 2 i sadrži samo naslov anonimnog djela u jedinici. Djelo s poznatim skladateljem unosi se u polje 700 ili 710, s potpoljem $t."
  for: music
  each: "740"
  forbid: {ind2: "#", $a: ' / [A-ZČĆĐŠŽ]\w*\.? [A-ZČĆĐŠŽ]\w+\.?$'}

stop-after-bracket:
  source: music
  section: 260, 300
  title: {en: Full stop after a closing bracket, hr: Točka iza završne zagrade}
  message:
    en: "{tag} takes no full stop when it ends with a bracket. Remove the stop."
    hr: "Kada polje {tag} završava zagradom, na kraju se ne unosi točka. Uklonite je."
  for: music
  variants:
    - {each: "260", forbid: {field: '[)\]]\.$'}}
    - {each: "300", forbid: {field: '\)\.$'}}
colon-before-work:
  source: music
  section: 700-710
  title: {en: Colon before the title of a body's work, hr: Dvotočka ispred naslova djela korporativnog tijela}
  message:
    en: "Remove the colon before $t."
    hr: "Uklonite dvotočku ispred potpolja $t."
  for: music-guide
  each: "710"
  forbid: {field: ': ?\$t'}
  at: $t
  gives_way_to: [mark-needless, listed-code-form, listed-code-unknown]
