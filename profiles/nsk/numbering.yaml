# The words of a serial's numbering and frequency, each followed by what people type for it.
# The lists are model-made. Case, diacritics and full stops do not matter.

# A term with a capital keeps it wherever it stands.
designations:
  god.: [godište, godina, godišta, g]
  br.: [broj, broja]
  sv.: [svezak, sveska, sveščić]
  knj.: [knjiga]
  vol.: [volume, volumen]
  v.: []
  "no.": [number, numéro, número, n°, nº, "№"]
  n.: []
  t.: [tom, tome, tomo, tomus]
  fasc.: [fascicolo, fascicule, fasciculus]
  ed.: [edition]
  izd.: [izdanje]
  letn.: [letnik]
  št.: [številka]
  Jg.: [Jahrgang]
  Jahrg.: []
  Bd.: [Band]
  Nr.: [Nummer]
  Heft: []
  anno: []
  année: []
  issue: []
  year: []
  tečaj: []
  ročník: []
  číslo: []
  zv.: [zvezek]
  évf.: [évfolyam]
  sz.: [szám]
  año: []
  annata: []

# A letter after these is no Roman numeral.
series: [serija, ser, series, serie, reihe, niz, dio, part]
# What else a numbering may say. Any other word is asked about.
other_words: [serija, ser, series, serie, série, reihe, niz, dio, part, teil, nova, novi, new, neue, nuova, nouvelle,
  jaargang, deel, aflevering, årgang, hefte, rok, rocznik, zeszyt, numer, ano, tomus, pars, livraison, cahier, lieferung,
  folge, probni, ogledni, pokusni, nulti, posebni, izvanredni, dvobroj, prilog, suppl, supplement, školska, šk, akad]

weekdays:
  ponedjeljak: [ponedjeljka, ponedjeljkom, ponedeljak, monday, mondays, montag, montags]
  utorak: [utorka, utorkom, tuesday, tuesdays, dienstag, dienstags]
  srijeda: [srijede, srijedu, srijedom, sreda, wednesday, wednesdays, mittwoch, mittwochs]
  četvrtak: [četvrtka, četvrtkom, thursday, thursdays, donnerstag, donnerstags]
  petak: [petka, petkom, friday, fridays, freitag, freitags]
  subota: [subote, subotu, subotom, saturday, saturdays, samstag, samstags]
  nedjelja: [nedjelje, nedjelju, nedjeljom, nedelja, sunday, sundays, sonntag, sonntags]
# What may stand beside the days on which a serial appears, without changing its frequency.
with_weekdays: [svaki, svakog, svakoga, svake, svaku, u, i, te, tjedno, tjednik, ujutro, every, "on", and, jeden, und]

# In a title, these announce a report on the past year (008/24 `y`).
reports: [izvješće, izvješća, izvještaj, izvještaji, izviešće, poročilo, report, jahresbericht, tätigkeitsbericht, rapport]

ordinals:
  "1": [prvi, prva, prvo, first]
  "2": [drugi, druga, drugo, second]
  "3": [treći, treća, treće, third]

# By the code of 008/18; ^ is a blank. The wordings that stay as typed are in the table `frequencies`.
frequencies:
  d: [svaki dan, svakodnevno, svakog dana, dnevne novine, svaki radni dan, radnim danom, svakog radnog dana, daily, täglich]
  w: [svaki tjedan, svakog tjedna, sedmično, nedjeljno, weekly, wöchentlich]
  e: [svaka dva tjedna, svaka 2 tjedna, svaki drugi tjedan, svakih 14 dana, fortnightly, biweekly]
  s: [svakih 15 dana, petnaestodnevno, semimonthly]
  m: [svaki mjesec, svakog mjeseca, monthly, monatlich, mensile, mensuel]
  b: [jednom u dva mjeseca, svaka dva mjeseca, svaka 2 mjeseca, svaki drugi mjesec, bimonthly, bimestrale]
  q: [kvartalno, kvartalnik, svaka tri mjeseca, svaka 3 mjeseca, quarterly, vierteljährlich, trimestrale]
  t: [četveromjesečno, svaka četiri mjeseca, svaka 4 mjeseca]
  f: [svakih šest mjeseci, svakih 6 mjeseci, semestralno, semiannual, halbjährlich, semestrale]
  a: [svake godine, annual, annually, yearly, jährlich, annuale]
  g: [svake dvije godine, svake 2 godine, svake druge godine, bijenalno, biennial]
  h: [svake tri godine, svake 3 godine, svake treće godine, trijenalno, triennial]
  k: [stalno, kontinuirano, continuously updated]
  ^: [povremeno, neredovno, po potrebi, prema potrebi, irregular, unregelmäßig]
  u: [nije poznato, unknown]

# `4x godišnje` is written as `Četiri puta godišnje`.
counts:
  jednom: ["1", jedanput, jedan]
  dva: ["2", dvaput]
  tri: ["3", triput]
  četiri: ["4"]
  pet: ["5"]
  šest: ["6"]
  sedam: ["7"]
  osam: ["8"]
  devet: ["9"]
  deset: ["10"]
  jedanaest: ["11"]
  dvanaest: ["12"]
times: [puta, put, x, "×", broja, brojeva, broj, br, sveska, svezaka]
periods:
  tjedno: [na tjedan, u tjednu]
  mjesečno: [na mjesec, u mjesecu]
  godišnje: [na godinu, u godini, god]
# The codes of counted frequencies that the table `frequencies` lacks.
counted:
  w: [jednom tjedno]
  m: [jednom mjesečno, dvanaest puta godišnje]
  b: [šest puta godišnje]
  a: [jednom godišnje]

# 310 and 321 are in the language of the catalogue. These come with copied records.
foreign_frequencies:
  Dnevno: [daily, täglich, quotidien, quotidiano]
  Tjedno: [weekly, wöchentlich, hebdomadaire, settimanale]
  Dvotjedno: [biweekly, fortnightly]
  Polumjesečno: [semimonthly]
  Mjesečno: [monthly, monatlich, mensuel, mensile]
  Dvomjesečno: [bimonthly, bimestriel, bimestrale]
  Tromjesečno: [quarterly, vierteljährlich, trimestriel, trimestrale]
  Polugodišnje: [semiannual, halbjährlich, semestriel, semestrale]
  Godišnje: [annual, annually, yearly, jährlich, annuel, annuale]
  Dvogodišnje: [biennial]
  Neredovito: [irregular, unregelmäßig, irrégulier, irregolare]
  Nepoznato: [unknown]
