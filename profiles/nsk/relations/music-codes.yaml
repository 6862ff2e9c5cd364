# 008/18-34 and 006 of music, against the type of record and the description.
# The music guide's own records leave 008/21, 30-31 and 33 blank where MARC 21 has n, and code a
# recording's format as z, so those pass.

music-form-against-type:
  source: table
  section: 008/18-19
  also: {music: 008/18-19}
  title: {en: Form of composition and type of record, hr: Oblik skladbe i vrsta zapisa}
  message:
    en: "008/18-19 is {value}. A nonmusical recording takes nn, and music a form, uu or zz. Correct the code or Leader/06."
    hr: "U 008/18-19 piše {value}. Neglazbena snimka dobiva nn, a glazba kôd oblika, uu ili zz. Ispravite kôd ili LDR/06."
  for: music
  gives_way_to: [forms-required, forms-without-multiple]
  variants:
    - {when: {LDR/06: "[cdj]"}, forbid: {008/18-19: nn}}
    - {when: {LDR/06: i}, require: {008/18-19: nn|uu}}

score-code-in-recording:
  source: marc21
  section: 008/20-33
  also: {music: 008/20-33}
  title: {en: Code for a score in a recording, hr: Kôd za notnu građu u zapisu snimke}
  message:
    en: "{value} in {where} describes notated music, and this is a sound recording. Write {right} there, or correct Leader/06."
    hr: "Kôd {value} u {where} opisuje notnu građu, a ovo je zvučna snimka. Upišite {right} ili ispravite LDR/06."
  for: recording
  values: {right: "n"}
  gives_way_to: [007-category, score-code-in-recording, form-not-coded]
  variants:
    - forbid: {008/20: "[a-mp]"}
    - forbid: {008/21: "[def]"}
    # The guide codes any arrangement, so one that the record names may stand.
    - forbid: {008/33: "[abc]"}
      unless: {240$o: present, 100 700 710$4: ^arr}
    - forbid: {008/23: "[abcdfr]"}
      values: {right: {en: "a blank (o if it is online)", hr: "prazninu (o za mrežnu snimku)"}}

recording-code-in-score:
  source: marc21
  section: 008/20-33
  also: {music: 008/20-33}
  title: {en: "“Not applicable” in a score", hr: "„Nije primjenjivo“ u zapisu notne građe"}
  message:
    en: "n in {where} is for what is not notated music. Write {right}, or correct Leader/06."
    hr: "Kôd n u {where} koristi se za građu koja nije notna. Upišite {right} ili ispravite LDR/06."
  for: score
  gives_way_to: [007-category, recording-code-in-score]
  variants:
    - forbid: {008/20: "n"}
      values: {right: {en: "the kind of score, or z", hr: "vrstu partiture ili z"}}
    - forbid: {008/21: "n"}
      values: {right: {en: "the kind of parts, or a blank", hr: "vrstu dionica ili prazninu"}}
    - forbid: {008/33: "n"}
      values: {right: {en: "a, b, c or a blank", hr: "a, b, c ili prazninu"}}

spoken-text-against-type:
  source: table
  section: 008/30-31
  also: {music: 008/30-31}
  title: {en: Literary text and type of record, hr: Tekstualni predložak i vrsta zapisa}
  message:
    en: "008/30-31 is {value}. Only a nonmusical recording has a kind of text there; a musical one has blanks, and a score n. Correct the code or Leader/06."
    hr: "U 008/30-31 piše {value}. Vrsta teksta unosi se samo za neglazbenu snimku; glazbena ima praznine, a notna građa n. Ispravite kôd ili LDR/06."
  for: music
  gives_way_to: [007-category, music-form-against-type, score-code-in-recording, recording-code-in-score, codes-not-left-justified at 008/30]
  variants:
    - {when: {LDR/06: "[cd]"}, forbid: {008/30-31: "[a-mo-z]"}}
    - {when: {LDR/06: j}, forbid: {008/30-31: "[a-z]"}}
    - {when: {LDR/06: i}, except: series, forbid: {008/30-31: "n|##"}}

arrangement-not-coded:
  source: music
  section: 008/33
  title: {en: Arrangement not coded, hr: Aranžman nije kodiran}
  message:
    en: "240 $o names an arrangement, but 008/33 says that there is none. Write b there, or a or c for a transposition."
    hr: "U 240 $o navedena je obradba, a prema 008/33 nema je. Upišite b, odnosno a ili c za transpoziciju."
  for: score
  when: {240$o: present}
  forbid: {008/33: "#"}

parts-against-performers:
  source: music
  section: 008/21
  title: {en: Parts and performers, hr: Dionice i izvođački sastav}
  message:
    en: "By {value} in 008/21 there are {parts} parts, but 048 has no such performer. Write d for both kinds, e for instrumental or f for vocal parts, or complete 048."
    hr: "Prema kodu {value} u 008/21 građa ima {parts} dionice, a u polju 048 nema takva izvođača. Upišite d za obje vrste, e za instrumentalne ili f za vokalne dionice ili dopunite polje 048."
  for: score
  when: {048$ab: present}
  gives_way_to: parts-not-described
  variants:
    - unless: {048$ab: "^[cvz]"}
      forbid: {008/21: "[df]"}
      values: {parts: {en: vocal, hr: vokalne}}
    - unless: {048$ab: "^[^cv]"}
      forbid: {008/21: "[de]"}
      values: {parts: {en: instrumental, hr: instrumentalne}}

music-carrier-surplus:
  source: music
  section: 006-007
  also: {table: 006-007}
  title: {en: Codes for a carrier that is not described, hr: Kodovi za nosač koji nije opisan}
  message:
    en: "This {tag} does not belong to {what} itself. Remove it, or name in 300 $e the accompanying material that it codes."
    hr: "Ovo se polje {tag} ne odnosi na samu {what}. Uklonite ga ili u 300 $e navedite popratnu građu na koju se odnosi."
  except: collection
  unless: {300$e: present}
  gives_way_to: [006-unused, 007-unused, 007-category, 006-not-for-material, music-carrier-surplus]
  variants:
    # A disc may carry files as well, or have a digitised copy.
    - for: recording
      unless: {"533": present, 856/ind2: "1", 300$a: '(?i)rom\b|dvd', 500$a: '(?i)rom\b|multimedij'}
      forbid: {007/00: c}
      values: &recording {what: {en: a sound recording, hr: zvučnu snimku}}
    - for: recording
      unless: {300 500: '(?i)partitur|dionic|\bnot[aen]'}
      forbid: {007/00: q, 006/00: "[cd]"}
      values: *recording
    - for: score
      unless: {300 500: '(?i)\bCD|dis[kc]|ploč|kaset|snimk'}
      forbid: {007/00: s, 006/00: "[ij]"}
      values: &score {what: {en: a score, hr: notnu građu}}
    - {for: score, when: {LDR/06: c}, forbid: {006/00: c}, values: *score}

online-recording-codes:
  source: music
  section: 007/01
  title: {en: Online recording in 007 and 008, hr: Mrežna snimka u poljima 007 i 008}
  message:
    en: "An online recording has r in 007/01 and o in 008/23, and any other has neither. Correct the one that is wrong."
    hr: "Mrežna snimka ima r u 007/01 i o u 008/23, a ostale nemaju nijedan od tih kodova. Ispravite pogrešan kôd."
  for: recording
  at: 008/23
  gives_way_to: [carrier-differs, score-code-in-recording at 008/23]
  variants:
    - {when: {007s/01: r}, unless: {007s/01: {not: r}}, require: {008/23: o}}
    - {when: {007s/00-03: "^s([degiqstw]|z.f)"}, unless: {007s/01: r}, forbid: {008/23: o}}

sound-codes-disagree:
  source: music
  section: "007"
  also: {marc21: "007"}
  title: {en: Code that does not fit the sound carrier, hr: Kôd ne odgovara nosaču zvuka}
  message:
    en: "{value} in {where} does not fit {carrier}. Correct it, or the carrier and speed in 007/01 and 03."
    hr: "Kôd {value} u {where} ne odgovara {carrier}. Ispravite ga ili ispravite nosač i brzinu u 007/01 i 03."
  for: music-guide
  each: "007"
  gives_way_to: [sound-codes-disagree, carrier-differs, carrier-speed-differs, carrier-size-differs, carrier-sound-differs, 007-unused]
  variants:
    - when: {/00-01: sd}
      forbid: {/03: "[h-r]", /06: "[jnos]", /07: "[lmop]", /08: "[a-f]", /09: "[ab]", /10: "[cr]", /12: "[cfg]"}
      values: {carrier: {en: a disc, hr: ploči}}
    - when: {field: "^s[dz].f"}
      forbid: {/05: "[ms]", /06: "[c-fjnos]", /07: "[lmop]", /08: "[a-f]", /09: "[ab]", /10: "[abcirsw]", /11: "[hl]", /12: "[a-df-h]"}
      values: {carrier: {en: a CD, hr: CD-u}}
    - when: {field: "^s[dz].[a-e]"}
      forbid: {/05: "n", /06: "[gjos]", /07: "[lmop]", /08: "[a-f]", /11: "n", /12: e}
      values: {carrier: {en: a gramophone record, hr: gramofonskoj ploči}}
    - when: {field: "^sz....g"}
      forbid: {/03: "[a-eh-r]"}
      values: {carrier: {en: a 12 cm disc, hr: disku promjera 12 cm}}
    - when: {field: "^sd.([ace]|b.m)"}
      forbid: {/05: s, /10: "[sw]"}
      values: {carrier: {en: a microgroove record, hr: ploči s mikrobrazdom}}
    - when: {/00-01: "s[gst]"}
      forbid: {/03: "[a-i]", /05: "[ms]", /07: "n", /09: "[drs]", /10: "[agilsw]", /11: "[hl]", /12: h, /13: a}
      values: {carrier: {en: a tape, hr: vrpci}}
    - when: {/00-01: ss}
      forbid: {/03: "[opr]", /06: "[a-gos]", /07: "[op]"}
      values: {carrier: {en: a cassette, hr: kaseti}}
    - when: {/00-01: st}
      forbid: {/06: "[jos]"}
      values: {carrier: {en: a tape reel, hr: vrpci na kolutu}}
    - when: {/00-01: se}
      forbid: {/03: "[a-fk-r]", /04: "[qs]", /05: "n", /06: "[a-gjo]", /07: "[lmop]", /08: "[a-f]", /09: "[ab]", /10: "[cr]", /12: "[a-h]"}
      values: {carrier: {en: a cylinder, hr: cilindru}}
    - when: {/00-01: "s[qw]"}
      forbid: {/03: "[a-i]", /05: "[ms]", /07: "[lmop]", /08: "[a-f]", /11: "[hl]"}
      values: {carrier: {en: a roll or wire, hr: roli ni žici}}
    - when: {/00-01: sr}
      forbid: {/03: "[a-mo-r]", /05: "[ms]", /06: "[a-jos]", /07: "[lmop]", /08: "[a-f]", /10: "[a-mp-sw]", /11: "[hl]"}
      values: {carrier: {en: an online recording, hr: mrežnoj snimci}}
