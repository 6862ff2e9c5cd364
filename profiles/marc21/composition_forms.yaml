# Library of Congress, MARC Form of Musical Composition Code List.
# Croatian labels: NSK, Glazbena građa (2020) and MARC21 - bibliografski format (2020), adapted.
# profiles/codes.py explains the entries.

codes:
  an: Anthems | Anthems
  bd: Ballads | Ballads
  bg: Bluegrass music | Bluegrass music
  bl: Blues | Blues
  bt: Ballets | Ballets
  ca: Chaconnes | Chaconnes
  cb: Chants, Other religions | Chants, Other religions
  cc: Chant, Christian | Chant, Christian
  cg: Concerti grossi | Concerti grossi
  ch: Chorales | Chorales
  cl: Chorale preludes | Chorale preludes
  cn: Canons and rounds | Canons and rounds
  co: Concertos | Concertos
  cp: Chansons, polyphonic | Chansons, polyphonic
  cr: Carols | Carols
  cs: Chance compositions | Chance compositions
  ct: Cantatas | Cantatas
  cy: Country music | Country music
  cz: Canzonas | Canzonas
  df: Dance forms | Dance forms
  dv: Divertimentos, serenades, cassations, divertissements, and notturni | Divertimentos, serenades, cassations, divertissements, and notturni
  fg: Fugues | Fugues
  fl: Flamenco | Flamenco
  fm: Folk music | Folk music
  ft: Fantasias | Fantasias
  gm: Gospel music | Gospel music
  hy: Hymns | Hymns
  jz: Jazz | Jazz
  mc: Musical revues and comedies | Musical revues and comedies
  md: Madrigals | Madrigals
  mi: Minuets | Minuets
  mo: Motets | Motets
  mp: Motion picture music | Motion picture music
  mr: Marches | Marches
  ms: Masses | Masses
  mu: Multiple forms | Multiple forms
  mz: Mazurkas | Mazurkas
  nc: Nocturnes | Nocturnes
  nn: Not applicable | Not applicable
  op: Operas | Operas
  or: Oratorios | Oratorios
  ov: Overtures | Overtures
  pg: Program music | Program music
  pm: Passion music | Passion music
  po: Polonaises | Polonaises
  pp: Popular music | Popular music
  pr: Preludes | Preludes
  ps: Passacaglias | Passacaglias
  pt: Part-songs | Part-songs
  pv: Pavans | Pavans
  rc: Rock music | Rock music
  rd: Rondos | Rondos
  rg: Ragtime music | Ragtime music
  ri: Ricercars | Ricercars
  rp: Rhapsodies | Rhapsodies
  rq: Requiems | Requiems
  sd: Square dance music | Square dance music
  sg: Songs | Songs
  sn: Sonatas | Sonatas
  sp: Symphonic poems | Symphonic poems
  st: Studies and exercises | Studies and exercises
  su: Suites | Suites
  sy: Symphonies | Symphonies
  tc: Toccatas | Toccatas
  tl: Teatro lirico | Teatro lirico
  ts: Trio-sonatas | Trio-sonatas
  uu: Unknown | Unknown
  vi: Villancicos | Villancicos
  vr: Variations | Variations
  wz: Waltzes | Waltzes
  za: Zarzuelas | Zarzuelas
  zz: Other | Other
