# What reading a place of publication needs beside the gazetteer. The lists are model-made.
# Names are separated by commas. Case, diacritics and punctuation do not matter.

# Under each MARC country code: names that the gazetteer lacks or would take for another town's.
# They are Latin and historic names, Croatian exonyms, and small towns with well-known publishers.
towns:
  ci: Zagrabia, Spalatum, Spalato, Spljet, Ragusa, Ragusium, Rhacusa, Iadera, Jadera, Zara, Fiume,
    Flumen, Sušak, Essek, Esseg, Eszék, Essekinum, Mursa, Osiek, Osik, Varasdinum, Warasdin, Carolostadium,
    Karlstadt, Sibenicum, Sebenico, Segnia, Zengg, Pola, Parenzo, Rovigno, Traù, Tragurium, Diacovum,
    Crisium, Posega, Slavonska Požega, Podravska Slatina, Brod na Savi, Kardeljevo, Kosinj, Modruš,
    Nedelišće, Novi Zagreb, Brijuni, Plitvička Jezera, Brač, Lošinj, Pelješac, Kaštela, Belovar,
    Bistra, Bol, Dicmo, Dubravica, Ervenik, Gradac, Gradec, Jesenje, Kali, Konavle, Lokve, Mljet, Muć,
    Promina, Pušća, Ribnik, Runovići, Sali, Seget, Sibinj, Slivno, Šolta, Vinica, Župa dubrovačka, Obrovac,
    Slatina, Stari Grad, Lučko, Roč, Osor, Trsat, Okrug, Marina, Luka, Majur, Dubašnica, Vinodolska općina
  bn: Banjaluka, Serajevo, Istočno Sarajevo, Srpsko Sarajevo, Pale, Lištica, Duvno, Međugorje,
    Bosanski Brod, Bosanski Šamac, Bosanska Gradiška, Kraljeva Sutjeska, Plehan, Tolisa
  rb: Neoplanta, Neusatz, Újvidék, Biograd na Dunavu, Srijemski Karlovci, Srijemska Mitrovica,
    Svetozarevo, Titovo Užice, Petrovgrad, Veliki Bečkerek, Semlin
  xv: Labacum, Laibach, Capodistria, Kopar, Marburg an der Drau, Cilli
  mo: Cattaro, Boka kotorska
  au: Vindobona, Vienna Austriae, Wienn, Dunaj, Graecium, Gradac Štajerski, Celovac, Celovec, Clagenfurtum,
    Oenipons, Oeniponte, Salisburgum, Bečko Novo Mjesto, Trajštof
  hu: Buda, Budim, Ofen, Pest, Pesth, Pešta, Pestinum, Pesthinum, Quinque Ecclesiae, Quinque-Ecclesiis,
    Colocza, Kalača, Jaurinum, Jura, Šopron, Sopronium, Ostrogon, Strigonium, Segedin, Sambotel, Kiseg, Baja
  it: Venetia, Venetiae, Venetijs, Vinegia, Venice, Venecija, Mleci, Mletci, Mneci, Bneci, Benetke, Benetci, Rome,
    Mediolanum, Milan, Florentia, Fiorenza, Florence, Firenca, Bononia, Patavium, Neapolis, Napulj, Naples,
    Mleczi, Mleczih, Mletczi, Mletczih, Mnetczi, Mnetczih, Bneczi, Bneczih, Bnetczi, Bnetczih,
    Augusta Taurinorum, Taurinum, Tergeste, Tergestum, Jakin, Ticinum, Brixia, Genua, Panormus, Utinum,
    Lauretum, Loreto, Bassano, Verona, Parma, Spoleto, Novara, Florencia
  vc: Vatikan, Vatican, Vatican City, Civitas Vaticana, Civitate Vaticana, Vatikanstadt
  gw: Lipsia, Lajpcig, Berolinum, Berolini, Monachium, Minhen, Munich, Francofurtum, Francofurtum ad Moenum,
    Frankfurt, Frankfurt a. M., Frankfurt na Majni, Colonia Agrippina, Coloniae, Cologne,
    Augusta Vindelicorum, Norimberga, Moguntia, Tubinga, Gottinga, Hala, Halle, Jena, Ratisbona,
    Witeberga, Wittenberg, Herbipolis, Ingolstadium, Hamburgum, Stutgardia, Dresda, Freiburg, Münster,
    Friburgi Brisgoviae, Erfordia, Erphordia, Weinheim, Reinbek, Königstein, Hannover, Marburg, Weimar
  sz: Basilea, Tigurum, Turicum, Geneva, Ženeva, Berna, Fribourg
  fr: Lutetia, Lutetia Parisiorum, Parisii, Parisiis, Parisius, Lugdunum, Argentoratum, Argentorati, Straßburg,
    Rothomagus, Tolosa Tectosagum, Orléans, Montpellier
  enk: Londinium, Londinum, Londres, Londra, Oxonium, Oxonia, Cantabrigia, Basingstoke, Houndmills, Aldershot,
    Farnham, Harlow, Woodbridge, Cheltenham, Manchester, Bristol, Brighton, Milton Park, Hove, Leeds,
    Liverpool, Exeter, York, Bath, Newcastle upon Tyne, Bingley
  stk: Edinburgum, Aberdeen, St. Andrews
  ne: Amstelodamum, Amstelaedamum, Lugdunum Batavorum, Haga Comitum, Haag, Hag, 's-Gravenhage,
    La Haye, Traiectum ad Rhenum, Trajectum ad Rhenum, Leyden
  be: Antverpia, Lovanium, Louvain, Bruxellae, Brisel, Gandavum, Turnholti
  sp: Matritum, Salmantica, Valencia, Toledo, Granada, Zaragoza, Segovia
  po: Olisipo, Olisipone, Ulyssipone, Conimbrica
  xr: Praga, Prague, Olomucium, Bruna
  xo: Posonium, Požun, Pressburg, Pozsony, Tyrnavia, Tirnavia, Cassovia
  pl: Cracovia, Krakov, Varsavia, Varsovia, Varšava, Vratislavia, Breslau, Gedanum, Danzig
  rm: Bukurešt, Temišvar, Claudiopolis, Karaševo
  gr: Atena, Athens, Athenae, Athēnai, Athēnais, Αθήναι, Αθήναις, Solun
  tu: Carigrad, Constantinopolis, Constantinople
  ru: Petrograd, Leningrad, Lenjingrad, Petropolis, S.-Peterburg, S.-Petersburg, St. Petersburg, Sanktpeterburg,
    SPb, Moscow, Königsberg, Regiomontum
  bu: Sofiia
  ir: Tihrān
  pk: Islamabad
  ce: Colombo
  bcc: Vancouver
  nbu: Lincoln
  un: Kijev, Lavov, Leopolis, Odessa
  dk: Hafnia, Havnia, Kjøbenhavn
  sw: Holmia, Upsalia, Lund
  is: Jeruzalem
  cl: Santiago
  mx: México, México D.F., Ciudad de México
  dcu: Washington, City of Washington
  nju: Princeton, Hoboken, Englewood Cliffs, Upper Saddle River, New Brunswick, Totowa, Mahwah, Piscataway
  nyu: Ithaca, Garden City, Albany, Armonk, Brooklyn, Syracuse, Rochester, NYC, Njujork, Mineola
  cau: Berkeley, Stanford, Thousand Oaks, Sebastopol, Hollywood, San Francisco, Santa Barbara, Los Angeles,
    San Diego, Burbank, Santa Monica, Menlo Park, Oakland, Beverly Hills, Pasadena
  ctu: New Haven, Westport
  mdu: Lanham
  inu: Bloomington, Notre Dame
  ilu: Urbana, Evanston, Carbondale
  wiu: Madison
  wau: Redmond
  riu: Providence
  pau: Philadelphia
  cou: Boulder
  onc: Ottawa
  vra: Melbourne
  xna: Sydney

# Names that publishing towns share, whatever their sizes. The likeliest comes first.
shared:
  Cambridge: enk mau
  Durham: ncu enk
  Reading: mau enk
  Birmingham: enk alu
  Portland: oru meu
  Columbia: mou scu
  Burlington: vtu mau
  Richmond: vau enk
  Hanover: nhu gw
  Perth: wea stk
  Córdoba: sp ag
  Frankfort: kyu gw
  León: sp mx
  Salisbury: enk rh
  Bale: ci sz
  Brod: ci bn
  Biograd: ci rb
  Karlovci: rb ci
  Gorica: it xv ci

# Words in a publisher's name that tell which of several towns is meant.
publishers:
  enk: Cambridge University, CUP, Polity, Heffer, Brewer, Chadwyck, Woodhead, Royal Society, Cambridge Scholars,
    Open Book, Icon Books, Lutterworth, James Clarke, Curzon, University of Birmingham, Packt
  mau: MIT, M.I.T., Harvard, Belknap, Massachusetts, Da Capo, Perseus, Ballinger, Schenkman, Riverside Press,
    Candlewick, Rounder, Addison, Morgan Kaufmann, Jones, National Bureau of Economic Research
  ncu: Duke, Carolina
  vtu: Ashgate
  mou: Missouri
  scu: South Carolina, Camden House
  oru: Timber Press, Amadeus
  nhu: New England, Dartmouth
  vau: Virginia, John Knox

# How a state or a country is named after a town, beside its labels in the list of countries.
# A state of the USA has its postal abbreviation first.
regions:
  alu: AL, Ala
  aku: AK
  azu: AZ, Ariz
  aru: AR, Ark
  cau: CA, Calif, Cal
  cou: CO, Colo
  ctu: CT, Conn
  deu: DE, Del
  dcu: DC
  flu: FL, Fla
  gau: GA
  hiu: HI
  idu: ID
  ilu: IL, Ill
  inu: IN, Ind
  iau: IA
  ksu: KS, Kan, Kans
  kyu: KY
  lau: LA
  meu: ME
  mdu: MD
  mau: MA, Mass
  miu: MI, Mich
  mnu: MN, Minn
  msu: MS, Miss
  mou: MO
  mtu: MT, Mont
  nbu: NE, Neb, Nebr
  nvu: NV, Nev
  nhu: NH
  nju: NJ
  nmu: NM, N. Mex
  nyu: NY
  ncu: NC
  ndu: ND, N. Dak
  ohu: OH
  oku: OK, Okla
  oru: OR, Ore, Oreg
  pau: PA, Penn, Penna
  riu: RI
  scu: SC
  sdu: SD, S. Dak
  tnu: TN, Tenn
  txu: TX, Tex
  utu: UT
  vtu: VT
  vau: VA
  wau: WA, Wash
  wvu: WV, W. Va
  wiu: WI, Wis, Wisc
  wyu: WY, Wyo
  abc: AB, Alta
  bcc: BC
  mbc: MB, Man
  nkc: NB
  nfc: NL, Nfld, Newfoundland
  nsc: NS
  onc: ON, Ont
  pic: PEI
  quc: QC, Que, PQ
  snc: SK, Sask
  aca: ACT
  xna: NSW
  qea: Qld
  xra: SA, S. Aust
  tma: Tas
  vra: Vic
  wea: WA, W. Aust
  xoa: NT
  enk: Eng, Engl, Middlesex, Middx, Surrey, Kent, Essex, Sussex, East Sussex, West Sussex, Hampshire, Hants, Oxon,
    Oxfordshire, Cambridgeshire, Berkshire, Berks, Bucks, Buckinghamshire, Herts, Hertfordshire, Suffolk, Norfolk,
    Devon, Dorset, Somerset, Yorkshire, Lancashire, Cheshire, Gloucestershire, Glos, Wiltshire,
    Warwickshire
  stk: Scot
  xxu: USA, US, SAD, United States of America, États-Unis, Vereinigte Staaten, Stati Uniti, Estados Unidos
  xxk: UK, GB, Great Britain, Velika Britanija
  ci: HR, RH, Republika Hrvatska, Kroatien, Croazia, Istra, Dalmacija, Slavonija
  bn: BiH, Bosna, Hercegovina, Bosnia
  gw: Deutschland, Allemagne, Germania, West Germany, W. Germany, BRD, DDR
  au: Österreich, Autriche
  sz: Schweiz, Suisse, Svizzera
  it: Italia
  sp: España
  ne: Holland, Nederland, The Netherlands
  be: Belgique, België
  hu: Magyarország
  pl: Polska
  bl: Brasil
  ru: Russia, Rossija
  xn: Makedonija, Macedonia
  nz: NZ

no_place: s. l., sine loco, b. m., bez mjesta, bez mesta, b. m. i., n. p., o. O., ohne Ort, sans lieu, senza luogo, z. p.,
  place of publication not identified, mjesto izdavanja nije poznato, mjesto nije poznato, nepoznato, unknown, no place

# Words before a place, and words after it that stand for further places.
prepositions: u, v, vu, vo, w, we, na, in, a, à, en, em, te, zu, at, i, ἐν, apud, tiskano, štampano, printed, gedruckt,
  stampato, impressum, imprimé, grad, općina, otok
and_others: etc, itd, i dr, u. a, et al, usw, and others, ecc

# Endings of a place in the locative, with those that the name itself may have. ^ is no ending.
slavic_endings:
  {u: ^ o e, i: a ^ e, ci: ka, zi: ga, si: ha, cu: ac ec, ru: ar er, ku: ak ek, nu: an, lu: ao al,
   ima: i e a, ih: i e, ama: e, ah: e i, ami: e, om: i o ^, oj: a, oi: a, em: i o e, e: a o ^, ze: ha,
   ie: ^ a, iu: ^, ii: ija, iji: ija, ich: e, ach: e, ej: a, nom: an, rom: ar, um: i}
latin_endings:
  {ae: a, i: um us ^ o, ii: ium, iis: iae ia ii, is: ae a, o: um, e: ^, en: ^, on: ^, ban: ^, ben: ^}
