# Library of Congress, MARC Instruments and Voices Code List.
# Croatian labels: NSK, Glazbena građa (2020) and MARC21 - bibliografski format (2020), adapted.
# profiles/codes.py explains the entries.

codes:
  ba: Horn (brass) | Horn (brass)
  bb: Trumpet (brass) | Trumpet (brass)
  bc: Cornet (brass) | Cornet (brass)
  bd: Trombone (brass) | Trombone (brass)
  be: Tuba (brass) | Tuba (brass)
  bf: Baritone (brass) | Baritone (brass)
  bn: Brass, unspecified | Brass, unspecified
  bu: Brass, unknown | Brass, unknown
  by: Brass, ethnic | Brass, ethnic
  bz: Brass, other | Brass, other
  ca: Mixed (choruses) | Mixed (choruses)
  cb: Women's (choruses) | Women's (choruses)
  cc: Men's (choruses) | Men's (choruses)
  cd: Children's (choruses) | Children's (choruses)
  cn: Choruses, unspecified | Choruses, unspecified
  cu: Choruses, unknown | Choruses, unknown
  cy: Choruses, ethnic | Choruses, ethnic
  ea: Synthesizer (electronic) | Synthesizer (electronic)
  eb: Tape (electronic) | Tape (electronic)
  ec: Computer (electronic) | Computer (electronic)
  ed: Ondes Martinot (electronic) | Ondes Martinot (electronic)
  en: Electronic, unspecified | Electronic, unspecified
  eu: Electronic, unknown | Electronic, unknown
  ez: Electronic, other | Electronic, other
  ka: Piano (keyboard) | Piano (keyboard)
  kb: Organ (keyboard) | Organ (keyboard)
  kc: Harpsichord (keyboard) | Harpsichord (keyboard)
  kd: Clavichord (keyboard) | Clavichord (keyboard)
  ke: Continuo (keyboard) | Continuo (keyboard)
  kf: Celeste (keyboard) | Celeste (keyboard)
  kn: Keyboard, unspecified | Keyboard, unspecified
  ku: Keyboard, unknown | Keyboard, unknown
  ky: Keyboard, ethnic | Keyboard, ethnic
  kz: Keyboard, other | Keyboard, other
  oa: Full orchestra (larger ensemble) | Full orchestra (larger ensemble)
  ob: Chamber orchestra (larger ensemble) | Chamber orchestra (larger ensemble)
  oc: String orchestra (larger ensemble) | String orchestra (larger ensemble)
  od: Band (larger ensemble) | Band (larger ensemble)
  oe: Dance orchestra (larger ensemble) | Dance orchestra (larger ensemble)
  of: Brass band (larger ensemble) | Brass band (larger ensemble)
  on: Larger ensemble, unspecified | Larger ensemble, unspecified
  ou: Larger ensemble, unknown | Larger ensemble, unknown
  oy: Larger ensemble, ethnic | Larger ensemble, ethnic
  oz: Larger ensemble, other | Larger ensemble, other
  pa: Timpani (percussion) | Timpani (percussion)
  pb: Xylophone (percussion) | Xylophone (percussion)
  pc: Marimba (percussion) | Marimba (percussion)
  pd: Drum (percussion) | Drum (percussion)
  pn: Percussion, unspecified | Percussion, unspecified
  pu: Percussion, unknown | Percussion, unknown
  py: Percussion, ethnic | Percussion, ethnic
  pz: Percussion, other | Percussion, other
  sa: Violin (strings, bowed) | Violin (strings, bowed)
  sb: Viola (strings, bowed) | Viola (strings, bowed)
  sc: Violoncello (strings, bowed) | Violoncello (strings, bowed)
  sd: Double bass (strings, bowed) | Double bass (strings, bowed)
  se: Viol (strings, bowed) | Viol (strings, bowed)
  sf: Viola d'amore (strings, bowed) | Viola d'amore (strings, bowed)
  sg: Viola da gamba (strings, bowed) | Viola da gamba (strings, bowed)
  sn: Strings, bowed, unspecified | Strings, bowed, unspecified
  su: Strings, bowed, unknown | Strings, bowed, unknown
  sy: Strings, bowed, ethnic | Strings, bowed, ethnic
  sz: Strings, bowed, other | Strings, bowed, other
  ta: Harp (strings, plucked) | Harp (strings, plucked)
  tb: Guitar (strings, plucked) | Guitar (strings, plucked)
  tc: Lute (strings, plucked) | Lute (strings, plucked)
  td: Mandolin (strings, plucked) | Mandolin (strings, plucked)
  tn: Strings, plucked, unspecified | Strings, plucked, unspecified
  tu: Strings, plucked, unknown | Strings, plucked, unknown
  ty: Strings, plucked, ethnic | Strings, plucked, ethnic
  tz: Strings, plucked, other | Strings, plucked, other
  va: Soprano (voices) | Soprano (voices)
  vb: Mezzo Soprano (voices) | Mezzo Soprano (voices)
  vc: Alto (voices) | Alto (voices)
  vd: Tenor (voices) | Tenor (voices)
  ve: Baritone (voices) | Baritone (voices)
  vf: Bass (voices) | Bass (voices)
  vg: Counter tenor (voices) | Counter tenor (voices)
  vh: High voice (voices) | High voice (voices)
  vi: Medium voice (voices) | Medium voice (voices)
  vj: Low voice (voices) | Low voice (voices)
  vn: Voices, unspecified | Voices, unspecified
  vu: Voices, unknown | Voices, unknown
  vy: Voices, ethnic | Voices, ethnic
  wa: Flute (woodwinds) | Flute (woodwinds)
  wb: Oboe (woodwinds) | Oboe (woodwinds)
  wc: Clarinet (woodwinds) | Clarinet (woodwinds)
  wd: Bassoon (woodwinds) | Bassoon (woodwinds)
  we: Piccolo (woodwinds) | Piccolo (woodwinds)
  wf: English horn (woodwinds) | English horn (woodwinds)
  wg: Bass clarinet (woodwinds) | Bass clarinet (woodwinds)
  wh: Recorder (woodwinds) | Recorder (woodwinds)
  wi: Saxophone (woodwinds) | Saxophone (woodwinds)
  wn: Woodwinds, unspecified | Woodwinds, unspecified
  wu: Woodwinds, unknown | Woodwinds, unknown
  wy: Woodwinds, ethnic | Woodwinds, ethnic
  wz: Woodwinds, other | Woodwinds, other
  zn: Unspecified instruments | Unspecified instruments
  zu: Unknown | Unknown
