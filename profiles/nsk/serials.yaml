# What the serials wizards and actions write into a record, in the language of the catalogue.

# The wording of 310 for each code of 008/18, in the order offered; ^ is a blank.
frequencies:
  d: Dnevno
  i: Tri puta tjedno
  c: Polutjedno
  w: Tjedno
  j: Tri puta mjesečno
  e: Dvotjedno
  s: Polumjesečno
  m: Mjesečno
  b: Dvomjesečno
  q: Tromjesečno
  t: Tri puta godišnje
  f: Polugodišnje
  a: Godišnje
  g: Dvogodišnje
  h: Trogodišnje
  k: Stalno se osuvremenjuje
  ^: Neredovito
  u: Nepoznato

phrases:
  frequency_varies: Učestalost izlaženja se često mijenja
  publishers: "Nakladnici:"
  since: od
  later_title: Gl. stv. nasl.
  occasional_title: Pojedini sveščići imaju gl. stv. nasl.
  volumes: sv.
  text_in_two: Tekst na {} i na {} jeziku
  text_in_three: Tekst na {}, {} i {} jeziku
  text_in_many: Tekst na više jezika
  summaries_in_many: Sažeci na više jezika

# How the note on the text's languages names each one.
languages:
  {alb: alb., bos: bos., bul: bug., cze: češ., dut: nizoz., eng: engl., fre: franc., ger: njem.,
   gre: grč., heb: hebrej., hrv: hrv., hun: mađ., ita: tal., lat: lat., mac: mak., pol: polj.,
   por: port., rum: rum., rus: rus., slo: slovač., slv: slov., spa: španj., srp: srp., ukr: ukr.}

# Summaries are noted in their own language.
summaries:
  {eng: Summaries, fre: Résumés, ger: Zusammenfassung, hrv: Sažeci, ita: Riassunti,
   slv: Povzetki, spa: Resúmenes}

# 008/33, by the first word of a letter's Unicode name.
scripts:
  {ARABIC: f, CJK: e, CYRILLIC: c, DEVANAGARI: j, GREEK: g, HANGUL: k, HEBREW: h, HIRAGANA: d,
   KATAKANA: d, TAMIL: l, THAI: i}

# 008/33 of a title in plain Latin letters, which may be a transliteration. Any other language has b.
scripts_of_languages:
  {eng: a, lat: a, ara: f, bel: c, bul: c, chi: e, gre: g, heb: h, jpn: d, kor: k, mac: c, rus: c, ukr: c}
