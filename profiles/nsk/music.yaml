# What the music wizards write into a record.
# A `unit` has three forms, for 1, 2 and 5 of it.

# coded:   the 007, with ^ for a blank; position 04 comes from the sound.
# matches: a regular expression for the start of any 007 that means this carrier.
# speed, size: the suggestions for 300 $b and $c.
# sound:   the only sound that the carrier can have. form: its code in 008/23.
carriers:
  cd:
    label: {en: CD, hr: CD}
    coded: sz^f|ng||mmn|d
    matches: s[dz].f
    unit: [CD, CD-a, CD-a]
    size: 12 cm
  lp:
    label: {en: "LP (33 1/3 rpm)", hr: "LP ploča (33 1/3 o/min)"}
    coded: sd^b|mennmpl|u
    matches: sd.b
    unit: &disc [gramofonska ploča, gramofonske ploče, gramofonskih ploča]
    speed: 33 1/3 o/min
    size: 30 cm
  single:
    label: {en: Single (45 rpm), hr: Singl ploča (45 o/min)}
    coded: sd^c|mcnnmpl|u
    matches: sd.c
    unit: *disc
    speed: 45 o/min
    size: 18 cm
  shellac:
    label: {en: Shellac disc (78 rpm), hr: Šelak ploča (78 o/min)}
    coded: sd^d|sdnnmsl|u
    matches: sd.d
    unit: *disc
    speed: 78 o/min
    size: 25 cm
    sound: m
  cassette:
    label: {en: Cassette, hr: Kaseta}
    coded: ss^l|njlcmnn|u
    matches: ss
    unit: [zvučna kaseta, zvučne kasete, zvučnih kaseta]
  reel:
    label: {en: Tape reel, hr: Vrpca na kolutu}
    coded: st^u|numuunn|u
    matches: st
    unit: [zvučna vrpca, zvučne vrpce, zvučnih vrpci]
  online:
    label: {en: Online, hr: Mrežna snimka}
    coded: sr^n|nnnnnnned
    matches: sr
    unit: [online jedinica građe, online jedinice građe, online jedinica građe]
    form: o

# The word in 300 $b for each code of 007/04.
sounds: {m: mono, s: stereo, q: višekanalno}

# For each code of 008/20, the unit in 300 $a. Its first form is also the statement in 254.
formats:
  a: &score [partitura, partiture, partitura]
  b: [studijska partitura, studijske partiture, studijskih partitura]
  c: [klavirski izvadak, klavirska izvatka, klavirskih izvadaka]
  d: [glasovna partitura, glasovne partiture, glasovnih partitura]
  e: &condensed [pojednostavljena partitura, pojednostavljene partiture, pojednostavljenih partitura]
  g: [sažeta partitura, sažete partiture, sažetih partitura]
  h: [zborska partitura, zborske partiture, zborskih partitura]
  i: *condensed
  j: [dirigentska dionica, dirigentske dionice, dirigentskih dionica]
  k: [vokalna partitura, vokalne partiture, vokalnih partitura]
  l: *score
  p: [klavirska partitura, klavirske partiture, klavirskih partitura]
with_parts: i dionice

# The roles that the note on performers names, and the word that follows the name.
performers: {prf: "", sng: "", itr: "", mus: "", voc: "", act: "", nrt: "", spk: "", cnd: dirigent}

# What a track list says in place of an unknown composer, without case, diacritics or full stop.
anonymous: [trad, traditional, tradicijska, tradicionalna, narodna, narodna pjesma, anon, anonim, anonimus, anonymous, nepoznati autor]
# The words of a composer's name that open with a small letter.
particles: [van, von, de, der, den, di, da, del, della, du, le, la, pl.]

# Suggestions for the uniform title.
generic_titles: [Balade, Etide, Fantazije, Fuge, Kantate, Koncerti, Kvarteti, Kvinteti, Mise, Moteti, Nokturna, Pjesme, Preludiji, Rapsodije, Simfonije, Sonate, Suite, Trija, Uvertire, Varijacije]
keys: [C-dur, Cis-dur, Des-dur, D-dur, Es-dur, E-dur, F-dur, Fis-dur, Ges-dur, G-dur, As-dur, A-dur, B-dur, H-dur, Ces-dur,
       c-mol, cis-mol, d-mol, dis-mol, es-mol, e-mol, f-mol, fis-mol, g-mol, gis-mol, as-mol, a-mol, ais-mol, b-mol, h-mol]
