# Library of Congress, MARC Instruments and Voices Code List.
# Croatian labels: NSK, Glazbena građa (2020) and MARC21 - bibliografski format (2020), adapted.
# profiles/codes.py explains the entries.

codes:
  ba: Horn (brass) | rog
  bb: Trumpet (brass) | truba
  bc: Cornet (brass) | kornet
  bd: Trombone (brass) | trombon
  be: Tuba (brass) | tuba
  bf: Baritone (brass) | eufonij (bariton)
  bn: Brass, unspecified | limeni puhački, neodređeni
  bu: Brass, unknown | limeni puhački, nepoznati
  by: Brass, ethnic | limeni puhački, etnički
  bz: Brass, other | limeni puhački, drugi
  ca: Mixed (choruses) | mješoviti zbor
  cb: Women's (choruses) | ženski zbor
  cc: Men's (choruses) | muški zbor
  cd: Children's (choruses) | dječji zbor
  cn: Choruses, unspecified | zborovi, neodređeni
  cu: Choruses, unknown | zborovi, nepoznati
  cy: Choruses, ethnic | zborovi, etnički
  ea: Synthesizer (electronic) | sintesajzer
  eb: Tape (electronic) | vrpca
  ec: Computer (electronic) | računalo
  ed: Ondes Martinot (electronic) | Martenotovi valovi
  en: Electronic, unspecified | elektronički, neodređeni
  eu: Electronic, unknown | elektronički, nepoznati
  ez: Electronic, other | elektronički, drugi
  ka: Piano (keyboard) | klavir
  kb: Organ (keyboard) | orgulje
  kc: Harpsichord (keyboard) | čembalo
  kd: Clavichord (keyboard) | klavikord
  ke: Continuo (keyboard) | continuo
  kf: Celeste (keyboard) | čelesta
  kn: Keyboard, unspecified | instrumenti s tipkama, neodređeni
  ku: Keyboard, unknown | instrumenti s tipkama, nepoznati
  ky: Keyboard, ethnic | instrumenti s tipkama, etnički
  kz: Keyboard, other | instrumenti s tipkama, drugi
  oa: Full orchestra (larger ensemble) | simfonijski orkestar
  ob: Chamber orchestra (larger ensemble) | komorni orkestar
  oc: String orchestra (larger ensemble) | gudački orkestar
  od: Band (larger ensemble) | sastav (band)
  oe: Dance orchestra (larger ensemble) | plesni orkestar
  of: Brass band (larger ensemble) | limeni orkestar (brass)
  on: Larger ensemble, unspecified | orkestri, neodređeni
  ou: Larger ensemble, unknown | orkestri, nepoznati
  oy: Larger ensemble, ethnic | orkestri, etnički
  oz: Larger ensemble, other | orkestri, drugi
  pa: Timpani (percussion) | timpani
  pb: Xylophone (percussion) | ksilofon
  pc: Marimba (percussion) | marimba
  pd: Drum (percussion) | bubnjevi
  pn: Percussion, unspecified | udaraljke, neodređeni
  pu: Percussion, unknown | udaraljke, nepoznati
  py: Percussion, ethnic | udaraljke, etnički
  pz: Percussion, other | udaraljke, drugi
  sa: Violin (strings, bowed) | violina
  sb: Viola (strings, bowed) | viola
  sc: Violoncello (strings, bowed) | violončelo
  sd: Double bass (strings, bowed) | kontrabas
  se: Viol (strings, bowed) | viol
  sf: Viola d'amore (strings, bowed) | viola d'amore
  sg: Viola da gamba (strings, bowed) | viola da gamba
  sn: Strings, bowed, unspecified | gudački, neodređeni
  su: Strings, bowed, unknown | gudački, nepoznati
  sy: Strings, bowed, ethnic | gudački, etnički
  sz: Strings, bowed, other | gudački, drugi
  ta: Harp (strings, plucked) | harfa
  tb: Guitar (strings, plucked) | gitara
  tc: Lute (strings, plucked) | lutnja
  td: Mandolin (strings, plucked) | mandolina
  tn: Strings, plucked, unspecified | trzalački, neodređeni
  tu: Strings, plucked, unknown | trzalački, nepoznati
  ty: Strings, plucked, ethnic | trzalački, etnički
  tz: Strings, plucked, other | trzalački, drugi
  va: Soprano (voices) | sopran
  vb: Mezzo Soprano (voices) | mezzosopran
  vc: Alto (voices) | alt
  vd: Tenor (voices) | tenor
  ve: Baritone (voices) | bariton
  vf: Bass (voices) | bas
  vg: Counter tenor (voices) | kontratenor
  vh: High voice (voices) | visoki glas
  vi: Medium voice (voices) | srednji glas
  vj: Low voice (voices) | duboki glas
  vn: Voices, unspecified | glasovi, neodređeni
  vu: Voices, unknown | glasovi, nepoznati
  vy: Voices, ethnic | glasovi, etnički
  wa: Flute (woodwinds) | flauta
  wb: Oboe (woodwinds) | oboa
  wc: Clarinet (woodwinds) | klarinet
  wd: Bassoon (woodwinds) | fagot
  we: Piccolo (woodwinds) | flauta piccolo
  wf: English horn (woodwinds) | engleski rog
  wg: Bass clarinet (woodwinds) | bas klarinet
  wh: Recorder (woodwinds) | blokflauta (recorder)
  wi: Saxophone (woodwinds) | saksofon
  wn: Woodwinds, unspecified | drveni puhački, neodređeni
  wu: Woodwinds, unknown | drveni puhački, nepoznati
  wy: Woodwinds, ethnic | drveni puhački, etnički
  wz: Woodwinds, other | drveni puhački, drugi
  zn: Unspecified instruments | neodređeni instrumenti
  zu: Unknown | nije poznato
