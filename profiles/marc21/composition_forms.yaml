# Library of Congress, MARC Form of Musical Composition Code List.
# Croatian labels: NSK, Glazbena građa (2020) and MARC21 - bibliografski format (2020), adapted.
# profiles/codes.py explains the entries.

codes:
  an: Anthems | Himne
  bd: Ballads | Balade
  bg: Bluegrass music | Bluegrass
  bl: Blues | Blues
  bt: Ballets | Baleti
  ca: Chaconnes | Chaconne
  cb: Chants, Other religions | Napjevi, ostale religije
  cc: Chant, Christian | Napjevi, kršćanski
  cg: Concerti grossi | Concerti grossi
  ch: Chorales | Korali
  cl: Chorale preludes | Koralni preludiji
  cn: Canons and rounds | Kanoni i skladbe sa strogom imitacijom
  co: Concertos | Koncerti
  cp: Chansons, polyphonic | Šansone, polifone
  cr: Carols | Božićni napjevi
  cs: Chance compositions | Slučajne skladbe (aleatorika)
  ct: Cantatas | Kantate
  cy: Country music | Country glazba
  cz: Canzonas | Kancone
  df: Dance forms | Plesni oblici
  dv: Divertimentos, serenades, cassations, divertissements, and notturni | Divertimenti, serenade, kasacije, divertisementi, nokturna
  fg: Fugues | Fuge
  fl: Flamenco | Flamenko
  fm: Folk music | Folklorna glazba
  ft: Fantasias | Fantazije
  gm: Gospel music | Gospel glazba
  hy: Hymns | Himni
  jz: Jazz | Jazz
  mc: Musical revues and comedies | Glazbene revije i komedije
  md: Madrigals | Madrigali
  mi: Minuets | Menueti
  mo: Motets | Moteti
  mp: Motion picture music | Filmska glazba
  mr: Marches | Marševi
  ms: Masses | Mise
  mu: Multiple forms | Višestruki oblici
  mz: Mazurkas | Mazurke
  nc: Nocturnes | Nokturna
  nn: Not applicable | Ne primjenjuje se
  op: Operas | Opere
  or: Oratorios | Oratoriji
  ov: Overtures | Uvertire
  pg: Program music | Programna glazba
  pm: Passion music | Korizmena glazba (pasije)
  po: Polonaises | Poloneze
  pp: Popular music | Popularna glazba
  pr: Preludes | Preludiji
  ps: Passacaglias | Passacaglie
  pt: Part-songs | Višeglasni napjevi
  pv: Pavans | Pavane
  rc: Rock music | Rock glazba
  rd: Rondos | Ronda
  rg: Ragtime music | Ragtime glazba
  ri: Ricercars | Ricercari
  rp: Rhapsodies | Rapsodije
  rq: Requiems | Rekvijemi
  sd: Square dance music | Tradicijski plesovi (kadrile i slično)
  sg: Songs | Pjesme
  sn: Sonatas | Sonate
  sp: Symphonic poems | Simfonijske pjesme
  st: Studies and exercises | Studije i vježbe
  su: Suites | Suite
  sy: Symphonies | Simfonije
  tc: Toccatas | Tokate
  tl: Teatro lirico | Teatro lirico
  ts: Trio-sonatas | Trio sonate
  uu: Unknown | Nije poznato
  vi: Villancicos | Villancicos
  vr: Variations | Varijacije
  wz: Waltzes | Valceri
  za: Zarzuelas | Zarzuele
  zz: Other | Drugo
