# Library of Congress, MARC Code List for Countries.
# Croatian labels: Unicode CLDR (Unicode License v3); model-made where it has none.
# profiles/codes.py explains the entries.

codes:
  aa: Albania | Albanija
  abc: Alberta | Alberta
  ac: Ashmore and Cartier Islands | Otoci Ashmore i Cartier
  aca: Australian Capital Territory | Teritorij australskoga glavnog grada
  ae: Algeria | Alžir
  af: Afghanistan | Afganistan
  ag: Argentina | Argentina
  ai: Armenia (Republic) | Armenija
  air: Armenian S.S.R. | Armenska SSR
  aj: Azerbaijan | Azerbajdžan
  ajr: Azerbaijan S.S.R. | Azerbajdžanska SSR
  aku: Alaska | Aljaska
  alu: Alabama | Alabama
  am: Anguilla | Angvila
  an: Andorra | Andora
  ao: Angola | Angola
  aq: Antigua and Barbuda | Antigva i Barbuda
  aru: Arkansas | Arkansas
  as: American Samoa | Američka Samoa
  at: Australia | Australija
  au: Austria | Austrija
  aw: Aruba | Aruba
  ay: Antarctica | Antarktika
  azu: Arizona | Arizona
  ba: Bahrain | Bahrein
  bb: Barbados | Barbados
  bcc: British Columbia | Britanska Kolumbija
  bd: Burundi | Burundi
  be: Belgium | Belgija
  bf: Bahamas | Bahami
  bg: Bangladesh | Bangladeš
  bh: Belize | Belize
  bi: British Indian Ocean Territory | Britanski Indijskooceanski Teritorij
  bl: Brazil | Brazil
  bm: Bermuda Islands | Bermudi
  bn: Bosnia and Herzegovina | Bosna i Hercegovina
  bo: Bolivia | Bolivija
  bp: Solomon Islands | Salomonovi Otoci
  br: Burma | Mjanmar (Burma)
  bs: Botswana | Bocvana
  bt: Bhutan | Butan
  bu: Bulgaria | Bugarska
  bv: Bouvet Island | Otok Bouvet
  bw: Belarus | Bjelorusija
  bwr: Byelorussian S.S.R. | Bjeloruska SSR
  bx: Brunei | Brunej
  ca: Caribbean Netherlands | Karipski otoci Nizozemske
  cau: California | Kalifornija
  cb: Cambodia | Kambodža
  cc: China | Kina
  cd: Chad | Čad
  ce: Sri Lanka | Šri Lanka
  cf: Congo (Brazzaville) | Kongo - Brazzaville
  cg: Congo (Democratic Republic) | Kongo - Kinshasa
  ch: Taiwan | Tajvan
  ci: Croatia | Hrvatska
  cj: Cayman Islands | Kajmanski Otoci
  ck: Colombia | Kolumbija
  cl: Chile | Čile
  cm: Cameroon | Kamerun
  cn: Canada | Kanada
  co: Curaçao | Curaçao
  cou: Colorado | Colorado
  cp: Canton and Enderbury Islands | Otoci Canton i Enderbury
  cq: Comoros | Komori
  cr: Costa Rica | Kostarika
  cs: Czechoslovakia | Čehoslovačka
  ctu: Connecticut | Connecticut
  cu: Cuba | Kuba
  cv: Cabo Verde | Zelenortska Republika
  cw: Cook Islands | Cookovi Otoci
  cx: Central African Republic | Srednjoafrička Republika
  cy: Cyprus | Cipar
  cz: Canal Zone | Zona Panamskoga kanala
  dcu: District of Columbia | Distrikt Columbia
  deu: Delaware | Delaware
  dk: Denmark | Danska
  dm: Benin | Benin
  dq: Dominica | Dominika
  dr: Dominican Republic | Dominikanska Republika
  ea: Eritrea | Eritreja
  ec: Ecuador | Ekvador
  eg: Equatorial Guinea | Ekvatorska Gvineja
  em: Timor-Leste | Timor-Leste
  enk: England | Engleska
  er: Estonia | Estonija
  err: Estonia | Estonija
  es: El Salvador | Salvador
  et: Ethiopia | Etiopija
  fa: Faroe Islands | Farski Otoci
  fg: French Guiana | Francuska Gijana
  fi: Finland | Finska
  fj: Fiji | Fidži
  fk: Falkland Islands | Falklandski Otoci
  flu: Florida | Florida
  fm: Micronesia (Federated States) | Mikronezija
  fp: French Polynesia | Francuska Polinezija
  fr: France | Francuska
  fs: Terres australes et antarctiques françaises | Francuski Južni Teritoriji
  ft: Djibouti | Džibuti
  gau: Georgia (State) | Georgia (savezna država)
  gb: Kiribati | Kiribati
  gd: Grenada | Grenada
  ge: Germany (East) | Njemačka (Istočna)
  gg: Guernsey | Guernsey
  gh: Ghana | Gana
  gi: Gibraltar | Gibraltar
  gl: Greenland | Grenland
  gm: Gambia | Gambija
  gn: Gilbert and Ellice Islands | Otoci Gilbert i Ellice
  go: Gabon | Gabon
  gp: Guadeloupe | Guadalupe
  gr: Greece | Grčka
  gs: Georgia (Republic) | Gruzija
  gsr: Georgian S.S.R. | Gruzijska SSR
  gt: Guatemala | Gvatemala
  gu: Guam | Guam
  gv: Guinea | Gvineja
  gw: Germany | Njemačka
  gy: Guyana | Gvajana
  gz: Gaza Strip | Pojas Gaze
  hiu: Hawaii | Havaji
  hk: Hong Kong | Hong Kong
  hm: Heard and McDonald Islands | Otoci Heard i McDonald
  ho: Honduras | Honduras
  ht: Haiti | Haiti
  hu: Hungary | Mađarska
  iau: Iowa | Iowa
  ic: Iceland | Island
  idu: Idaho | Idaho
  ie: Ireland | Irska
  ii: India | Indija
  ilu: Illinois | Illinois
  im: Isle of Man | Otok Man
  inu: Indiana | Indiana
  io: Indonesia | Indonezija
  iq: Iraq | Irak
  ir: Iran | Iran
  is: Israel | Izrael
  it: Italy | Italija
  iu: Israel-Syria Demilitarized Zones | Izraelsko-sirijske demilitarizirane zone
  iv: Côte d'Ivoire | Obala Bjelokosti
  iw: Israel-Jordan Demilitarized Zones | Izraelsko-jordanske demilitarizirane zone
  iy: Iraq-Saudi Arabia Neutral Zone | Iračko-saudijska neutralna zona
  ja: Japan | Japan
  je: Jersey | Jersey
  ji: Johnston Atoll | Atol Johnston
  jm: Jamaica | Jamajka
  jn: Jan Mayen | Jan Mayen
  jo: Jordan | Jordan
  ke: Kenya | Kenija
  kg: Kyrgyzstan | Kirgistan
  kgr: Kirghiz S.S.R. | Kirgiska SSR
  kn: Korea (North) | Sjeverna Koreja
  ko: Korea (South) | Južna Koreja
  ksu: Kansas | Kansas
  ku: Kuwait | Kuvajt
  kv: Kosovo | Kosovo
  kyu: Kentucky | Kentucky
  kz: Kazakhstan | Kazahstan
  kzr: Kazakh S.S.R. | Kazaška SSR
  lau: Louisiana | Louisiana
  lb: Liberia | Liberija
  le: Lebanon | Libanon
  lh: Liechtenstein | Lihtenštajn
  li: Lithuania | Litva
  lir: Lithuania | Litva
  ln: Central and Southern Line Islands | Srednji i južni otoci Line
  lo: Lesotho | Lesoto
  ls: Laos | Laos
  lu: Luxembourg | Luksemburg
  lv: Latvia | Latvija
  lvr: Latvia | Latvija
  ly: Libya | Libija
  mau: Massachusetts | Massachusetts
  mbc: Manitoba | Manitoba
  mc: Monaco | Monako
  mdu: Maryland | Maryland
  meu: Maine | Maine
  mf: Mauritius | Mauricijus
  mg: Madagascar | Madagaskar
  mh: Macao | Makao
  miu: Michigan | Michigan
  mj: Montserrat | Montserrat
  mk: Oman | Oman
  ml: Mali | Mali
  mm: Malta | Malta
  mnu: Minnesota | Minnesota
  mo: Montenegro | Crna Gora
  mou: Missouri | Missouri
  mp: Mongolia | Mongolija
  mq: Martinique | Martinik
  mr: Morocco | Maroko
  msu: Mississippi | Mississippi
  mtu: Montana | Montana
  mu: Mauritania | Mauretanija
  mv: Moldova | Moldavija
  mvr: Moldavian S.S.R. | Moldavska SSR
  mw: Malawi | Malavi
  mx: Mexico | Meksiko
  my: Malaysia | Malezija
  mz: Mozambique | Mozambik
  na: Netherlands Antilles | Nizozemski Antili
  nbu: Nebraska | Nebraska
  ncu: North Carolina | Sjeverna Karolina
  ndu: North Dakota | Sjeverna Dakota
  ne: Netherlands | Nizozemska
  nfc: Newfoundland and Labrador | Newfoundland i Labrador
  ng: Niger | Niger
  nhu: New Hampshire | New Hampshire
  nik: Northern Ireland | Sjeverna Irska
  nju: New Jersey | New Jersey
  nkc: New Brunswick | New Brunswick
  nl: New Caledonia | Nova Kaledonija
  nm: Northern Mariana Islands | Sjevernomarijanski Otoci
  nmu: New Mexico | Novi Meksiko
  nn: Vanuatu | Vanuatu
  no: Norway | Norveška
  np: Nepal | Nepal
  nq: Nicaragua | Nikaragva
  nr: Nigeria | Nigerija
  nsc: Nova Scotia | Nova Škotska
  ntc: Northwest Territories | Sjeverozapadni teritoriji
  nu: Nauru | Nauru
  nuc: Nunavut | Nunavut
  nvu: Nevada | Nevada
  nw: Northern Mariana Islands | Sjevernomarijanski Otoci
  nx: Norfolk Island | Otok Norfolk
  nyu: New York (State) | New York (savezna država)
  nz: New Zealand | Novi Zeland
  ohu: Ohio | Ohio
  oku: Oklahoma | Oklahoma
  onc: Ontario | Ontario
  oru: Oregon | Oregon
  ot: Mayotte | Mayotte
  pau: Pennsylvania | Pennsylvania
  pc: Pitcairn Island | Pitcairnovi Otoci
  pe: Peru | Peru
  pf: Paracel Islands | Paracelski otoci
  pg: Guinea-Bissau | Gvineja Bisau
  ph: Philippines | Filipini
  pic: Prince Edward Island | Otok Princa Edwarda
  pk: Pakistan | Pakistan
  pl: Poland | Poljska
  pn: Panama | Panama
  po: Portugal | Portugal
  pp: Papua New Guinea | Papua Nova Gvineja
  pr: Puerto Rico | Portoriko
  pt: Portuguese Timor | Portugalski Timor
  pw: Palau | Palau
  py: Paraguay | Paragvaj
  qa: Qatar | Katar
  qea: Queensland | Queensland
  quc: Québec (Province) | Québec (pokrajina)
  rb: Serbia | Srbija
  re: Réunion | Réunion
  rh: Zimbabwe | Zimbabve
  riu: Rhode Island | Rhode Island
  rm: Romania | Rumunjska
  ru: Russia (Federation) | Rusija
  rur: Russian S.F.S.R. | Ruska SFSR
  rw: Rwanda | Ruanda
  ry: Ryukyu Islands, Southern | Južni otoci Ryukyu
  sa: South Africa | Južnoafrička Republika
  sb: Svalbard | Svalbard
  sc: Saint-Barthélemy | Saint Barthélemy
  scu: South Carolina | Južna Karolina
  sd: South Sudan | Južni Sudan
  sdu: South Dakota | Južna Dakota
  se: Seychelles | Sejšeli
  sf: Sao Tome and Principe | Sveti Toma i Princip
  sg: Senegal | Senegal
  sh: Spanish North Africa | Španjolska sjeverna Afrika
  si: Singapore | Singapur
  sj: Sudan | Sudan
  sk: Sikkim | Sikkim
  sl: Sierra Leone | Sijera Leone
  sm: San Marino | San Marino
  sn: Sint Maarten | Sint Maarten
  snc: Saskatchewan | Saskatchewan
  so: Somalia | Somalija
  sp: Spain | Španjolska
  sq: Eswatini | Esvatini
  sr: Suriname | Surinam
  ss: Western Sahara | Zapadna Sahara
  st: Saint-Martin | Saint Martin
  stk: Scotland | Škotska
  su: Saudi Arabia | Saudijska Arabija
  sv: Swan Islands | Otoci Swan
  sw: Sweden | Švedska
  sx: Namibia | Namibija
  sy: Syria | Sirija
  sz: Switzerland | Švicarska
  ta: Tajikistan | Tadžikistan
  tar: Tajik S.S.R. | Tadžička SSR
  tc: Turks and Caicos Islands | Otoci Turks i Caicos
  tg: Togo | Togo
  th: Thailand | Tajland
  ti: Tunisia | Tunis
  tk: Turkmenistan | Turkmenistan
  tkr: Turkmen S.S.R. | Turkmenska SSR
  tl: Tokelau | Tokelau
  tma: Tasmania | Tasmanija
  tnu: Tennessee | Tennessee
  to: Tonga | Tonga
  tr: Trinidad and Tobago | Trinidad i Tobago
  ts: United Arab Emirates | Ujedinjeni Arapski Emirati
  tt: Trust Territory of the Pacific Islands | Starateljsko područje Pacifičkih otoka
  tu: Turkey | Turska
  tv: Tuvalu | Tuvalu
  txu: Texas | Teksas
  tz: Tanzania | Tanzanija
  ua: Egypt | Egipat
  uc: United States Misc. Caribbean Islands | Razni karipski otoci SAD-a
  ug: Uganda | Uganda
  ui: United Kingdom Misc. Islands | Razni otoci Ujedinjenoga Kraljevstva
  uik: United Kingdom Misc. Islands | Razni otoci Ujedinjenoga Kraljevstva
  uk: United Kingdom | Ujedinjeno Kraljevstvo
  un: Ukraine | Ukrajina
  unr: Ukraine | Ukrajina
  up: United States Misc. Pacific Islands | Razni pacifički otoci SAD-a
  ur: Soviet Union | Sovjetski Savez
  us: United States | Sjedinjene Američke Države
  utu: Utah | Utah
  uv: Burkina Faso | Burkina Faso
  uy: Uruguay | Urugvaj
  uz: Uzbekistan | Uzbekistan
  uzr: Uzbek S.S.R. | Uzbečka SSR
  vau: Virginia | Virginia
  vb: British Virgin Islands | Britanski Djevičanski Otoci
  vc: Vatican City | Vatikan
  ve: Venezuela | Venezuela
  vi: Virgin Islands of the United States | Američki Djevičanski Otoci
  vm: Vietnam | Vijetnam
  vn: Vietnam, North | Sjeverni Vijetnam
  vp: Various places | Različita mjesta
  vra: Victoria | Victoria
  vs: Vietnam, South | Južni Vijetnam
  vtu: Vermont | Vermont
  wau: Washington (State) | Washington (savezna država)
  wb: West Berlin | Zapadni Berlin
  wea: Western Australia | Zapadna Australija
  wf: Wallis and Futuna | Wallis i Futuna
  wiu: Wisconsin | Wisconsin
  wj: West Bank of the Jordan River | Zapadna obala
  wk: Wake Island | Otok Wake
  wlk: Wales | Wales
  ws: Samoa | Samoa
  wvu: West Virginia | Zapadna Virginia
  wyu: Wyoming | Wyoming
  xa: Christmas Island (Indian Ocean) | Božićni Otok
  xb: Cocos (Keeling) Islands | Kokosovi (Keelingovi) Otoci
  xc: Maldives | Maldivi
  xd: Saint Kitts-Nevis | Sveti Kristofor i Nevis
  xe: Marshall Islands | Maršalovi Otoci
  xf: Midway Islands | Otoci Midway
  xga: Coral Sea Islands Territory | Teritorij Otoka Koraljnoga mora
  xh: Niue | Niue
  xi: Saint Kitts-Nevis-Anguilla | Sveti Kristofor, Nevis i Angvila
  xj: Saint Helena | Sveta Helena
  xk: Saint Lucia | Sveta Lucija
  xl: Saint Pierre and Miquelon | Sveti Petar i Mikelon
  xm: Saint Vincent and the Grenadines | Sveti Vincent i Grenadini
  xn: North Macedonia | Sjeverna Makedonija
  xna: New South Wales | Novi Južni Wales
  xo: Slovakia | Slovačka
  xoa: Northern Territory | Sjeverni teritorij
  xp: Spratly Islands | Otoci Spratly
  xr: Czech Republic | Češka
  xra: South Australia | Južna Australija
  xs: South Georgia and the South Sandwich Islands | Južna Georgia i Otoci Južni Sandwich
  xv: Slovenia | Slovenija
  xx: No place, unknown, or undetermined | Mjesto nije poznato ili se ne može odrediti
  xxc: Canada | Kanada
  xxk: United Kingdom | Ujedinjeno Kraljevstvo
  xxr: Soviet Union | Sovjetski Savez
  xxu: United States | Sjedinjene Američke Države
  ye: Yemen | Jemen
  ykc: Yukon Territory | Yukon
  ys: Yemen (People's Democratic Republic) | Jemen (Narodna Demokratska Republika)
  yu: Serbia and Montenegro | Srbija i Crna Gora
  za: Zambia | Zambija

obsolete:
  ac: at
  air: ai
  ajr: aj
  bwr: bw
  cn: xxc
  cp: gb
  cs:
  cz: pn
  err: er
  ge: gw
  gn:
  gsr: gs
  hk: cc
  iu: is
  iw: is
  jn: no
  kgr: kg
  kzr: kz
  lir: li
  ln: gb
  lvr: lv
  mh: cc
  mvr: mv
  na:
  nm: nw
  pt: em
  rur: ru
  ry: ja
  sb: no
  sk: ii
  sv: ho
  tar: ta
  tkr: tk
  tt:
  ui:
  uik:
  uk: xxk
  unr: un
  ur:
  us: xxu
  uzr: uz
  vn: vm
  vs: vm
  wb: gw
  xi:
  xxr:
  ys: ye
  yu:

# The ISO 3166 country in which each place lies.
iso:
  aa: AL
  abc: CA
  ac: AU
  aca: AU
  ae: DZ
  af: AF
  ag: AR
  ai: AM
  air: AM
  aj: AZ
  ajr: AZ
  aku: US
  alu: US
  am: AI
  an: AD
  ao: AO
  aq: AG
  aru: US
  as: AS
  at: AU
  au: AT
  aw: AW
  ay: AQ
  azu: US
  ba: BH
  bb: BB
  bcc: CA
  bd: BI
  be: BE
  bf: BS
  bg: BD
  bh: BZ
  bi: IO
  bl: BR
  bm: BM
  bn: BA
  bo: BO
  bp: SB
  br: MM
  bs: BW
  bt: BT
  bu: BG
  bv: BV
  bw: BY
  bwr: BY
  bx: BN
  ca: BQ
  cau: US
  cb: KH
  cc: CN
  cd: TD
  ce: LK
  cf: CG
  cg: CD
  ch: TW
  ci: HR
  cj: KY
  ck: CO
  cl: CL
  cm: CM
  cn: CA
  co: CW
  cou: US
  cp: KI
  cq: KM
  cr: CR
  cs: CS
  ctu: US
  cu: CU
  cv: CV
  cw: CK
  cx: CF
  cy: CY
  cz: PA
  dcu: US
  deu: US
  dk: DK
  dm: BJ
  dq: DM
  dr: DO
  ea: ER
  ec: EC
  eg: GQ
  em: TL
  enk: GB
  er: EE
  err: EE
  es: SV
  et: ET
  fa: FO
  fg: GF
  fi: FI
  fj: FJ
  fk: FK
  flu: US
  fm: FM
  fp: PF
  fr: FR
  fs: TF
  ft: DJ
  gau: US
  gb: KI
  gd: GD
  ge: DD
  gg: GG
  gh: GH
  gi: GI
  gl: GL
  gm: GM
  go: GA
  gp: GP
  gr: GR
  gs: GE
  gsr: GE
  gt: GT
  gu: GU
  gv: GN
  gw: DE
  gy: GY
  gz: PS
  hiu: US
  hk: HK
  hm: HM
  ho: HN
  ht: HT
  hu: HU
  iau: US
  ic: IS
  idu: US
  ie: IE
  ii: IN
  ilu: US
  im: IM
  inu: US
  io: ID
  iq: IQ
  ir: IR
  is: IL
  it: IT
  iu: IL
  iv: CI
  iw: IL
  ja: JP
  je: JE
  ji: UM
  jm: JM
  jn: SJ
  jo: JO
  ke: KE
  kg: KG
  kgr: KG
  kn: KP
  ko: KR
  ksu: US
  ku: KW
  kv: XK
  kyu: US
  kz: KZ
  kzr: KZ
  lau: US
  lb: LR
  le: LB
  lh: LI
  li: LT
  lir: LT
  ln: KI
  lo: LS
  ls: LA
  lu: LU
  lv: LV
  lvr: LV
  ly: LY
  mau: US
  mbc: CA
  mc: MC
  mdu: US
  meu: US
  mf: MU
  mg: MG
  mh: MO
  miu: US
  mj: MS
  mk: OM
  ml: ML
  mm: MT
  mnu: US
  mo: ME
  mou: US
  mp: MN
  mq: MQ
  mr: MA
  msu: US
  mtu: US
  mu: MR
  mv: MD
  mvr: MD
  mw: MW
  mx: MX
  my: MY
  mz: MZ
  na: AN
  nbu: US
  ncu: US
  ndu: US
  ne: NL
  nfc: CA
  ng: NE
  nhu: US
  nik: GB
  nju: US
  nkc: CA
  nl: NC
  nm: MP
  nmu: US
  nn: VU
  no: NO
  np: NP
  nq: NI
  nr: NG
  nsc: CA
  ntc: CA
  nu: NR
  nuc: CA
  nvu: US
  nw: MP
  nx: NF
  nyu: US
  nz: NZ
  ohu: US
  oku: US
  onc: CA
  oru: US
  ot: YT
  pau: US
  pc: PN
  pe: PE
  pg: GW
  ph: PH
  pic: CA
  pk: PK
  pl: PL
  pn: PA
  po: PT
  pp: PG
  pr: PR
  pt: TL
  pw: PW
  py: PY
  qa: QA
  qea: AU
  quc: CA
  rb: RS
  re: RE
  rh: ZW
  riu: US
  rm: RO
  ru: RU
  rur: RU
  rw: RW
  ry: JP
  sa: ZA
  sb: SJ
  sc: BL
  scu: US
  sd: SS
  sdu: US
  se: SC
  sf: ST
  sg: SN
  sh: ES
  si: SG
  sj: SD
  sk: IN
  sl: SL
  sm: SM
  sn: SX
  snc: CA
  so: SO
  sp: ES
  sq: SZ
  sr: SR
  ss: EH
  st: MF
  stk: GB
  su: SA
  sv: HN
  sw: SE
  sx: NA
  sy: SY
  sz: CH
  ta: TJ
  tar: TJ
  tc: TC
  tg: TG
  th: TH
  ti: TN
  tk: TM
  tkr: TM
  tl: TK
  tma: AU
  tnu: US
  to: TO
  tr: TT
  ts: AE
  tu: TR
  tv: TV
  txu: US
  tz: TZ
  ua: EG
  uc: UM
  ug: UG
  uk: GB
  un: UA
  unr: UA
  up: UM
  ur: SU
  us: US
  utu: US
  uv: BF
  uy: UY
  uz: UZ
  uzr: UZ
  vau: US
  vb: VG
  vc: VA
  ve: VE
  vi: VI
  vm: VN
  vn: VN
  vra: AU
  vs: VN
  vtu: US
  wau: US
  wb: DE
  wea: AU
  wf: WF
  wiu: US
  wj: PS
  wk: UM
  wlk: GB
  ws: WS
  wvu: US
  wyu: US
  xa: CX
  xb: CC
  xc: MV
  xd: KN
  xe: MH
  xf: UM
  xga: AU
  xh: NU
  xj: SH
  xk: LC
  xl: PM
  xm: VC
  xn: MK
  xna: AU
  xo: SK
  xoa: AU
  xr: CZ
  xra: AU
  xs: GS
  xv: SI
  xxc: CA
  xxk: GB
  xxr: SU
  xxu: US
  ye: YE
  ykc: CA
  ys: YE
  yu: YU
  za: ZM

# The way back, where the pairs above give several current codes or none.
from_iso:
  AU: at
  AX: fi
  CA: xxc
  DD: gw
  ES: sp
  GB: xxk
  HK: cc
  MO: cc
  PS: wj
  SJ: no
  SU: xxr
  UM: up
  US: xxu
