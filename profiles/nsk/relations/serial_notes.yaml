# The frequency, numbering and notes of continuing resources.

former-frequency-period:
  source: serials
  section: "7"
  title: {en: Dates of a frequency, hr: Razdoblje učestalosti}
  message:
    en: "A former frequency has its years or issues in 321 $b, as “$aDvotjedno,$b1994-1995”. The current one, in 310, has none."
    hr: "Uz prethodnu učestalost navode se godine ili sveščići u 321 $b, npr. „$aDvotjedno,$b1994-1995“. Uz tekuću, u polju 310, ne navode se."
  for: ongoing
  variants:
    - {each: "321", when: {$a: present}, require: {$b: '\d'}, unless: {$a: &varies "(?i)mijenja|varira|varies|promjenjiv|različit"}}
    - {each: "310", forbid: {$a: '\b(18|19|20)\d\d\b|^\w{5,15} ; \w{5,15}$'}}

former-frequency-alone:
  source: marc21
  section: "321"
  also: {serials: "7"}
  title: {en: Former frequency without a current one, hr: Prethodna učestalost bez tekuće}
  message:
    en: "321 needs a 310. The last frequency stays in 310 even after publication has ceased."
    hr: "Uz polje 321 potrebno je i polje 310. Zadnja učestalost ostaje u polju 310 i kada građa prestane izlaziti."
  for: ongoing
  when: {"321": present}
  require: {"310": present}
  gives_way_to: [frequency-required]

frequency-varies:
  source: serials
  section: "7"
  title: {en: Note that the frequency varies, hr: Napomena o čestim promjenama učestalosti}
  message:
    en: "The note reads “Učestalost izlaženja se često mijenja”, and takes the place of all other 321 fields."
    hr: "Napomena glasi „Učestalost izlaženja se često mijenja“ i zamjenjuje sva ostala polja 321."
  for: ongoing
  each: "321"
  when: {$a: *varies}
  at: $a
  gives_way_to: [frequencies-too-many]
  variants:
    - require: {$a: ^Učestalost (izlaženja se|se izlaženja) često mijenja}
    - {when: {$a: ^Učestalost izlaženja se često mijenja}, forbid: {321$a: {not: *varies}}}

numbering-sequences:
  source: serials
  section: "8"
  title: {en: Sequences of numbering run together, hr: Nizovi brojčanih oznaka}
  message:
    en: "A new sequence of numbering follows the earlier one in the same 362 $a. Close the earlier one with its last issue, and part the two with “ ; ”."
    hr: "Novi niz brojčanih oznaka navodi se iza prethodnoga, u istom potpolju 362 $a. Prethodni niz zatvorite posljednjim sveščićem, a nizove odvojite znakom „ ; “."
  for: ongoing
  each: "362"
  when: {ind1: "0"}
  forbid: {$a: '\S;|;\S|- ?\. ;|\) [:/] \d{4}-|(?i:\d\)[,.:]? (n\. ?s\.|nova serija|new series|neue folge|N\. ?F\.))|\)-[^()=;]{1,40}\(\d{4}\)[,.:] [^()=;]{1,40}\(\d{4}\)-'}

numbering-as-note:
  source: serials
  section: "8"
  also: {table: "362"}
  title: {en: Numbering worded as a note, hr: Brojčani podaci u obliku napomene}
  message:
    en: "362 gives only the first and the last issue, as “God. 1, br. 1(1995)-”. Explain anything else in 515."
    hr: "U polju 362 navode se samo prvi i posljednji sveščić, npr. „God. 1, br. 1(1995)-“. Ostalo objasnite u polju 515."
  for: ongoing
  each: "362"
  when: {ind1: "0"}
  forbid: {$a: '(?i)^(od|began|ceased|started)\b|\b(izlazi\w{0,2}|počinje|počel?[ao]o?|započ\w{1,4}|presta\w{1,3}|nenumerir\w{1,4})\b|[\d)]\.? (do|to) \w'}

numbering-unknown-start:
  source: table
  section: "362"
  title: {en: 362 without a known beginning, hr: Polje 362 bez poznatog početka}
  message:
    en: "A series has 362 only if its first volume is known, and an integrating resource only if its exact starting date is. Remove 362, or correct 008/07-10."
    hr: "Nakladnička cjelina ima polje 362 samo kada je poznat prvi svezak, a integrirajuća građa samo kada je poznat točan početni datum. Uklonite polje 362 ili ispravite 008/07-10."
  each: "362"
  at: $a
  gives_way_to: [date-imprint, numbering-as-note]
  variants:
    - {for: integrating, forbid: {$a: '^[^-]{0,40}\?|^\[\d{2,3}-'}}
    - {for: integrating, when: {008/07-10: u}, forbid: {$a: '^[^-\[]'}}
    # Volume 1 may be at hand, and undated.
    - {for: series, when: {008/07-10: u}, forbid: {$a: {not: '^-|^[^\[\d]{0,20}1(?!\d)(?!\(\d{4}\))|^\[\w{1,6}\.\] 1(?!\d)'}}}

unnumbered-series:
  source: table
  section: "515"
  title: {en: Note on an unnumbered series, hr: Napomena o nenumeriranoj nakladničkoj cjelini}
  message:
    en: "“Nenumerirana nakladnička cjelina.” is the note of a series (008/21 m) that has no numbering in 362. Correct the one that is wrong."
    hr: "„Nenumerirana nakladnička cjelina.“ napomena je za nakladničku cjelinu (008/21 m) koja nema brojčanih oznaka u polju 362. Ispravite pogrešan podatak."
  each: "515"
  when: {$a: '^Nenumerirana nakladnička cjelina\.?$'}
  at: $a
  variants:
    - {for: series, forbid: {362$a: '(?i)^\[?(sv|knj|br|vol|no|kolo)\.|^\[?\d{1,3}\]? ?\('}}
    - {for: serial, forbid: {008/21: "[^m]"}}

described-issue-opening:
  source: serials
  section: "10.12"
  title: {en: Wording of the note on the issue described, hr: Izričaj napomene o izvoru opisa}
  message:
    en: "588 opens with “Opis prema” and then names the issue, as in “Opis prema god. 2, br. 1(2008).”."
    hr: "Polje 588 počinje izrekom „Opis prema“, iza koje slijede brojčani podaci sveščića, npr. „Opis prema god. 2, br. 1(2008).“."
  for: ongoing
  each: "588"
  gives_way_to: [serial-note-field]
  variants:
    - require: {$a: ^(Opis|Zadnji opis) prema\b}
    - {except: [integrating, series], forbid: {$a: '^Opis prema\D{0,200}$'}}

described-issue-required:
  source: serials
  section: "10.12"
  also: {table: "588"}
  title: {en: Issue described is not named, hr: Nedostaje napomena o izvoru opisa}
  message:
    en: "The first issue was not at hand, so name the one that was described: 588 “Opis prema …”."
    hr: "Prvi sveščić nije bio dostupan, pa u polju 588 navedite prema kojem je izrađen opis: „Opis prema …“."
  for: [serial, series]
  require: {"588": present}
  unless: {LDR/17: "8", 5XX$a: (?i)opis prema|nenumerir}
  variants:
    - when: {362$a: '^-|^\[[^\]]{1,40}\([^()]{0,20}\?\)\]'}
    - when: {008/07-10: '^\d{2,3}u', "362": absent}

serial-note-field:
  source: serials
  section: "10"
  title: {en: Note of a serial in the wrong field, hr: Napomena o serijskoj publikaciji u pogrešnom polju}
  message:
    en: "“{value}” has a field of its own. Move it from {tag} to {right}."
    hr: "Za napomenu „{value}“ predviđeno je drugo polje. Premjestite je iz polja {tag} u polje {right}."
  for: ongoing
  variants:
    - {each: 500 504 515 525 550, except: integrating, forbid: {$a: '(?i)^(opis (izrađen )?prema|description based on)\b\D{0,20}\d'}, values: {right: "588"}}
    - {each: 500 504 525 550 588, forbid: {$a: '^(Ne izlazi|Nije izlazi\w{1,2}|Dvostruka numeracija|Nenumerirana nakladnička|Pogrešno (obrojč|numerir)|Numeracija )'}, values: {right: "515"}}
    - {each: 500 504 515 550 588, except: integrating, forbid: {$a: '^(Prilozi uz |Uz \w{1,12} (brojeve|sveščiće|brojeva) izlaz\w prilo|Povremeni prilozi)'}, values: {right: "525"}}
    - {each: 500 515 525 588, except: integrating, forbid: {$a: '^(Objavljeno u suradnji s|Služben[io] (organ|glasilo):? [A-ZČĆĐŠŽ]|Izdavač:)'}, values: {right: "550"}}
    - {each: 500 504 515 525, forbid: {$a: '^Kumulativn[oa] kazal'}, values: {right: "555"}}
    - {each: 500 504, forbid: {$a: '^(Indeksiran[oa]?|Referiran[oa]?|Indeksira se|Referira se) u\b'}, values: {right: "510"}}
    - {each: 500 515, forbid: {$a: '(?i)^(učestalost( izlaženja)?: |izlazi )?(\w{1,12} puta )?(dnevno|(dvo|polu)?tjedno|(dvo|tro|polu)?mjesečno|(dvo|tro|polu)?godišnje)\.?$'}, values: {right: "310"}}
    - {each: 515 525 550 588, forbid: {$a: '^(Dimenzije:|Podnaslov se |Urednic?[ik]? se |Nakladnik se |Gl\. stv\. nasl\. preuzet|Svaki sveščić ima i zasebni|Od [^:]{1,40} (urednik|urednica|podnasl\.):)'}, values: {right: "500"}}
    - {each: 515 525 550 555, forbid: {$a: '^(Bibliografija u |Kazalo (u pojedinim|uz prvi)|Sažeci na )'}, values: {right: "504"}}

supplement-note-linked:
  source: table
  section: "525"
  title: {en: Note on a supplement that has a record, hr: Napomena o prilogu koji ima svoj zapis}
  message:
    en: "A supplement with a record of its own is given in 770 alone. Keep 525 for the others, in general words such as “Prilozi uz pojedine brojeve.”."
    hr: "Prilog koji ima zaseban zapis navodi se samo u polju 770. Polje 525 ostavite za ostale, s općenitom napomenom, npr. „Prilozi uz pojedine brojeve.“."
  for: ongoing
  each: "525"
  when: {770$w: present}
  require: {$a: '(?i)prilo(zi|ge|ga|zima)\b|povremen|pojedin|\buz (br|god|sv|vol)\.'}
  gives_way_to: [serial-note-field]

index-note-indicator:
  source: table
  section: "555"
  title: {en: First indicator of 555, hr: Prvi indikator polja 555}
  message:
    en: "The first indicator of 555 is blank for a serial's index, and 0 for the finding aid of a collection."
    hr: "Prvi indikator polja 555 prazan je za kazalo serijske publikacije, a 0 za pomagalo za pretraživanje zbirke."
  each: "555"
  variants:
    - {for: ongoing, when: {$a: (?i)kazal|index}, forbid: {ind1: "0"}}
    - {for: collection, unless: {$a: (?i)kazal|index}, forbid: {ind1: "#"}}

serial-summaries-note:
  source: serials
  section: "1.6, 10.2"
  title: {en: Note on the summaries, hr: Napomena o sažecima}
  message:
    en: "Name the summaries of 041 $b in 504, each in its own language (“Summaries ; Zusammenfassung.”). For more than three languages write “Sažeci na više jezika.”."
    hr: "Sažetke iz 041 $b navedite u polju 504, izrazima na njihovim jezicima („Summaries ; Zusammenfassung.“). Za više od tri jezika upišite „Sažeci na više jezika.“."
  for: serial
  except: series
  variants:
    - {when: {041$b: ^(eng|fre|ger|ita|slv|spa|mul)$}, require: {"504": present}, unless: {5XX$a: (?i)saže|summar|abstract}, gives_way_to: [language-summary]}
    - {each: "504", forbid: {$a: '^(\w{4,20} ; ){3}\w{4}'}, when: {$a: (?i)summar|zusammenf|résumé|riassunt}}
    - {each: "504", forbid: {$a: '^Saže(ci|tak) na (engl|njem|franc|tal)\w{0,8}\.?( jeziku\.?)?$'}}
    - {when: {504$a: '^Summar(y|ies)\.?$', 041$b: present}, require: {041$b: eng|mul}, at: 504$a}
    - {when: {504$a: '^Zusammenfassung(en)?\.?$', 041$b: present}, require: {041$b: ger|mul}, at: 504$a}

serial-script-note:
  source: serials
  section: "10.8"
  title: {en: Language and script in one note, hr: Jezik i pismo u istoj napomeni}
  message:
    en: "In a serial the language ($a) and the script ($b) each have a 546 of their own."
    hr: "U serijskoj publikaciji napomena o jeziku ($a) i napomena o pismu ($b) unose se svaka u svoje polje 546."
  for: serial
  each: "546"
  when: {$a: present}
  forbid: {$b: present}

iteration-note:
  source: table
  section: "500"
  title: {en: Source and date of an integrating resource's description, hr: Izvor naslova i datum opisa integrirajuće građe}
  message:
    en: "Say in 500 where the title was taken from and when the description was made, as “Stv. nasl. s naslovnice (opis građe dana 5. 3. 2020.)”."
    hr: "U polju 500 navedite izvor glavnog stvarnog naslova i datum izrade opisa, npr. „Stv. nasl. s naslovnice (opis građe dana 5. 3. 2020.)“."
  for: continuing integrating
  when: {"500": present}
  require: {500$a: (?i)nasl, 500 588$a: '\d{4}'}
  at: 500$a
  gives_way_to: [leader-continuing-type, title-source-note, title-source-wording]
