# Library of Congress, MARC Code List for Languages.
# Croatian labels: Unicode CLDR (Unicode License v3); model-made where it has none or is wrong.
# profiles/codes.py explains the entries.

codes:
  aar: Afar | afarski
  abk: Abkhaz | abhaski
  ace: Achinese | ačinski
  ach: Acoli | ačoli
  ada: Adangme | adangme
  ady: Adygei | adigejski
  afa: Afroasiatic (Other) | afroazijski (ostali)
  afh: Afrihili (Artificial language) | afrihili
  afr: Afrikaans | afrikaans
  ain: Ainu | ainuski
  ajm: Aljamía | aljamía
  aka: Akan | akanski
  akk: Akkadian | akadski
  alb: Albanian | albanski
  ale: Aleut | aleutski
  alg: Algonquian (Other) | algonkinski (ostali)
  alt: Altai | altajski
  amh: Amharic | amharski
  ang: English, Old (ca. 450-1100) | staroengleski
  anp: Angika | angika
  apa: Apache languages | apaški jezici
  ara: Arabic | arapski
  arc: Aramaic | aramejski
  arg: Aragonese | aragonski
  arm: Armenian | armenski
  arn: Mapuche | mapuche
  arp: Arapaho | arapaho
  art: Artificial (Other) | umjetni (ostali)
  arw: Arawak | aravački
  asm: Assamese | asamski
  ast: Bable | asturijski
  ath: Athapascan (Other) | atapaskanski (ostali)
  aus: Australian languages | australski jezici
  ava: Avaric | avarski
  ave: Avestan | avestički
  awa: Awadhi | awadhi
  aym: Aymara | ajmarski
  aze: Azerbaijani | azerbajdžanski
  bad: Banda languages | jezici banda
  bai: Bamileke languages | jezici bamileke
  bak: Bashkir | baškirski
  bal: Baluchi | belučki
  bam: Bambara | bambara
  ban: Balinese | balijski
  baq: Basque | baskijski
  bas: Basa | basa
  bat: Baltic (Other) | baltički (ostali)
  bej: Beja | beja
  bel: Belarusian | bjeloruski
  bem: Bemba | bemba
  ben: Bengali | bengalski
  ber: Berber (Other) | berberski (ostali)
  bho: Bhojpuri | bhojpuri
  bih: Bihari (Other) | biharski (ostali)
  bik: Bikol | bikolski
  bin: Edo | bini
  bis: Bislama | bislama
  bla: Siksika | siksika
  bnt: Bantu (Other) | bantu (ostali)
  bos: Bosnian | bosanski
  bra: Braj | braj
  bre: Breton | bretonski
  btk: Batak | batački
  bua: Buriat | burjatski
  bug: Bugis | buginski
  bul: Bulgarian | bugarski
  bur: Burmese | burmanski
  byn: Bilin | blin
  cad: Caddo | caddo
  cai: Central American Indian (Other) | srednjoamerički indijanski (ostali)
  cam: Khmer | kmerski
  car: Carib | karipski
  cat: Catalan | katalonski
  cau: Caucasian (Other) | kavkaski (ostali)
  ceb: Cebuano | cebuano
  cel: Celtic (Other) | keltski (ostali)
  cha: Chamorro | chamorro
  chb: Chibcha | čibča
  che: Chechen | čečenski
  chg: Chagatai | čagatajski
  chi: Chinese | kineski
  chk: Chuukese | čučki
  chm: Mari | marijski
  chn: Chinook jargon | chinook žargon
  cho: Choctaw | choctaw
  chp: Chipewyan | chipewyan
  chr: Cherokee | čerokijski
  chu: Church Slavic | crkvenoslavenski (staroslavenski)
  chv: Chuvash | čuvaški
  chy: Cheyenne | čejenski
  cmc: Chamic languages | čamski jezici
  cnr: Montenegrin | crnogorski
  cop: Coptic | koptski
  cor: Cornish | kornski
  cos: Corsican | korzički
  cpe: Creoles and Pidgins, English-based (Other) | kreolski i pidžini na osnovi engleskoga (ostali)
  cpf: Creoles and Pidgins, French-based (Other) | kreolski i pidžini na osnovi francuskoga (ostali)
  cpp: Creoles and Pidgins, Portuguese-based (Other) | kreolski i pidžini na osnovi portugalskoga (ostali)
  cre: Cree | cree
  crh: Crimean Tatar | krimskotatarski
  crp: Creoles and Pidgins (Other) | kreolski i pidžini (ostali)
  csb: Kashubian | kašupski
  cus: Cushitic (Other) | kušitski (ostali)
  cze: Czech | češki
  dak: Dakota | dakota
  dan: Danish | danski
  dar: Dargwa | dargwa
  day: Dayak | dajački
  del: Delaware | delavarski
  den: Slavey | slave
  dgr: Dogrib | dogrib
  din: Dinka | dinka
  div: Divehi | divehi
  doi: Dogri | dogri
  dra: Dravidian (Other) | dravidski (ostali)
  dsb: Lower Sorbian | donjolužički
  dua: Duala | duala
  dum: Dutch, Middle (ca. 1050-1350) | srednjonizozemski
  dut: Dutch | nizozemski
  dyu: Dyula | dyula
  dzo: Dzongkha | dzongkha
  efi: Efik | efik
  egy: Egyptian | staroegipatski
  eka: Ekajuk | ekajuk
  elx: Elamite | elamitski
  eng: English | engleski
  enm: English, Middle (1100-1500) | srednjoengleski
  epo: Esperanto | esperanto
  esk: Eskimo languages | eskimski jezici
  esp: Esperanto | esperanto
  est: Estonian | estonski
  eth: Ethiopic | geez
  ewe: Ewe | ewe
  ewo: Ewondo | ewondo
  fan: Fang | fang
  fao: Faroese | ferojski
  far: Faroese | ferojski
  fat: Fanti | fanti
  fij: Fijian | fidžijski
  fil: Filipino | filipinski
  fin: Finnish | finski
  fiu: Finno-Ugrian (Other) | ugrofinski (ostali)
  fon: Fon | fon
  fre: French | francuski
  fri: Frisian | frizijski
  frm: French, Middle (ca. 1300-1600) | srednjofrancuski
  fro: French, Old (ca. 842-1300) | starofrancuski
  frr: North Frisian | sjevernofrizijski
  frs: East Frisian | istočnofrizijski
  fry: Frisian | frizijski (zapadni)
  ful: Fula | fula
  fur: Friulian | furlanski
  gaa: Gã | ga
  gae: Scottish Gaelic | škotski gaelski
  gag: Galician | galicijski
  gal: Oromo | oromski
  gay: Gayo | gayo
  gba: Gbaya | gbaya
  gem: Germanic (Other) | germanski (ostali)
  geo: Georgian | gruzijski
  ger: German | njemački
  gez: Ethiopic | geez
  gil: Gilbertese | gilbertski
  gla: Scottish Gaelic | škotski gaelski
  gle: Irish | irski
  glg: Galician | galicijski
  glv: Manx | manski
  gmh: German, Middle High (ca. 1050-1500) | srednjovisokonjemački
  goh: German, Old High (ca. 750-1050) | starovisokonjemački
  gon: Gondi | gondi
  gor: Gorontalo | gorontalo
  got: Gothic | gotski
  grb: Grebo | grebo
  grc: Greek, Ancient (to 1453) | starogrčki
  gre: Greek, Modern (1453-) | grčki (novogrčki)
  grn: Guarani | gvaranski
  gsw: Swiss German | švicarski njemački
  gua: Guarani | gvaranski
  guj: Gujarati | gudžaratski
  gwi: Gwich'in | gwich’in
  hai: Haida | haida
  hat: Haitian French Creole | haićanski kreolski
  hau: Hausa | hausa
  haw: Hawaiian | havajski
  heb: Hebrew | hebrejski
  her: Herero | herero
  hil: Hiligaynon | hiligaynonski
  him: Western Pahari languages | zapadnopaharski jezici
  hin: Hindi | hindski
  hit: Hittite | hetitski
  hmn: Hmong | hmong
  hmo: Hiri Motu | hiri motu
  hrv: Croatian | hrvatski
  hsb: Upper Sorbian | gornjolužički
  hun: Hungarian | mađarski
  hup: Hupa | hupa
  iba: Iban | iban
  ibo: Igbo | igbo
  ice: Icelandic | islandski
  ido: Ido | ido
  iii: Sichuan Yi | sichuan ji
  ijo: Ijo | ijo
  iku: Inuktitut | inuktitut
  ile: Interlingue | interlingue
  ilo: Iloko | iloko
  ina: Interlingua (International Auxiliary Language Association) | interlingua
  inc: Indic (Other) | indoarijski (ostali)
  ind: Indonesian | indonezijski
  ine: Indo-European (Other) | indoeuropski (ostali)
  inh: Ingush | ingušetski
  int: Interlingua (International Auxiliary Language Association) | interlingua
  ipk: Inupiaq | inupiaq
  ira: Iranian (Other) | iranski (ostali)
  iri: Irish | irski
  iro: Iroquoian (Other) | irokeški (ostali)
  ita: Italian | talijanski
  jav: Javanese | javanski
  jbo: Lojban (Artificial language) | lojban
  jpn: Japanese | japanski
  jpr: Judeo-Persian | judejsko-perzijski
  jrb: Judeo-Arabic | judejsko-arapski
  kaa: Kara-Kalpak | karakalpački
  kab: Kabyle | kabilski
  kac: Kachin | kačinski
  kal: Kalâtdlisut | grenlandski
  kam: Kamba | kamba
  kan: Kannada | kannada
  kar: Karen languages | karenski jezici
  kas: Kashmiri | kašmirski
  kau: Kanuri | kanuri
  kaw: Kawi | kawi
  kaz: Kazakh | kazaški
  kbd: Kabardian | kabardinski
  kha: Khasi | khasi
  khi: Khoisan (Other) | kojsanski (ostali)
  khm: Khmer | kmerski
  kho: Khotanese | hotanski
  kik: Kikuyu | kikuyu
  kin: Kinyarwanda | kinyarwanda
  kir: Kyrgyz | kirgiski
  kmb: Kimbundu | kimbundu
  kok: Konkani | konkani
  kom: Komi | komi
  kon: Kongo | kongo
  kor: Korean | korejski
  kos: Kosraean | kosrajski
  kpe: Kpelle | kpelle
  krc: Karachay-Balkar | karačajsko-balkarski
  krl: Karelian | karelijski
  kro: Kru (Other) | kru (ostali)
  kru: Kurukh | kuruški
  kua: Kuanyama | kuanyama
  kum: Kumyk | kumički
  kur: Kurdish | kurdski
  kus: Kusaie | kosrajski
  kut: Kootenai | kutenai
  lad: Ladino | ladino
  lah: Lahndā | lahnda
  lam: Lamba (Zambia and Congo) | lamba
  lan: Occitan (post 1500) | okcitanski
  lao: Lao | laoski
  lap: Sami | saamski
  lat: Latin | latinski
  lav: Latvian | latvijski
  lez: Lezgian | lezgiški
  lim: Limburgish | limburški
  lin: Lingala | lingala
  lit: Lithuanian | litavski
  lol: Mongo-Nkundu | mongo
  loz: Lozi | lozi
  ltz: Luxembourgish | luksemburški
  lua: Luba-Lulua | luba-lulua
  lub: Luba-Katanga | luba-katanga
  lug: Ganda | ganda
  lui: Luiseño | luiseno
  lun: Lunda | lunda
  luo: Luo (Kenya and Tanzania) | luo (Kenija i Tanzanija)
  lus: Lushai | lushai
  mac: Macedonian | makedonski
  mad: Madurese | madurski
  mag: Magahi | magahi
  mah: Marshallese | maršalski
  mai: Maithili | maithili
  mak: Makasar | makasar
  mal: Malayalam | malajalamski
  man: Mandingo | mandingo
  mao: Maori | maorski
  map: Austronesian (Other) | austronezijski (ostali)
  mar: Marathi | marathski
  mas: Maasai | masajski
  max: Manx | manski
  may: Malay | malajski
  mdf: Moksha | moksha
  mdr: Mandar | mandar
  men: Mende | mende
  mga: Irish, Middle (ca. 1100-1550) | srednjoirski
  mic: Micmac | micmac
  min: Minangkabau | minangkabau
  mis: Miscellaneous languages | razni jezici
  mkh: Mon-Khmer (Other) | mon-kmerski (ostali)
  mla: Malagasy | malgaški
  mlg: Malagasy | malgaški
  mlt: Maltese | malteški
  mnc: Manchu | mandžurski
  mni: Manipuri | manipurski
  mno: Manobo languages | jezici manobo
  moh: Mohawk | mohok
  mol: Moldavian | moldavski
  mon: Mongolian | mongolski
  mos: Mooré | mossi
  mul: Multiple languages | više jezika
  mun: Munda (Other) | munda (ostali)
  mus: Creek | creek
  mwl: Mirandese | mirandski
  mwr: Marwari | marwari
  myn: Mayan languages | majanski jezici
  myv: Erzya | erzjanski
  nah: Nahuatl | nahuatl
  nai: North American Indian (Other) | sjevernoamerički indijanski (ostali)
  nap: Neapolitan Italian | napolitanski
  nau: Nauru | nauru
  nav: Navajo | navajo
  nbl: Ndebele (South Africa) | južni ndebele
  nde: Ndebele (Zimbabwe) | sjeverni ndebele
  ndo: Ndonga | ndonga
  nds: Low German | donjonjemački
  nep: Nepali | nepalski
  new: Newari | newari
  nia: Nias | nias
  nic: Niger-Kordofanian (Other) | nigersko-kordofanski (ostali)
  niu: Niuean | niujski
  nno: Norwegian (Nynorsk) | norveški nynorsk
  nob: Norwegian (Bokmål) | norveški bokmål
  nog: Nogai | nogajski
  non: Old Norse | staronordijski
  nor: Norwegian | norveški
  nqo: N'Ko | n’ko
  nso: Northern Sotho | sjeverni sotski
  nub: Nubian languages | nubijski jezici
  nwc: Newari, Old | klasični newari
  nya: Nyanja | njandža
  nym: Nyamwezi | nyamwezi
  nyn: Nyankole | nyankole
  nyo: Nyoro | nyoro
  nzi: Nzima | nzima
  oci: Occitan (post-1500) | okcitanski
  oji: Ojibwa | ojibwa
  ori: Oriya | orijski
  orm: Oromo | oromski
  osa: Osage | osage
  oss: Ossetic | osetski
  ota: Turkish, Ottoman | osmanski turski
  oto: Otomian languages | otomijski jezici
  paa: Papuan (Other) | papuanski (ostali)
  pag: Pangasinan | pangasinan
  pal: Pahlavi | pahlavi
  pam: Pampanga | pampanga
  pan: Panjabi | pandžapski
  pap: Papiamento | papiamento
  pau: Palauan | palauanski
  peo: Old Persian (ca. 600-400 B.C.) | staroperzijski
  per: Persian | perzijski
  phi: Philippine (Other) | filipinski (ostali)
  phn: Phoenician | fenički
  pli: Pali | pali
  pol: Polish | poljski
  pon: Pohnpeian | ponpejski
  por: Portuguese | portugalski
  pra: Prakrit languages | prakrti
  pro: Provençal (to 1500) | staroprovansalski
  pus: Pushto | paštunski
  que: Quechua | kečuanski
  raj: Rajasthani | rajasthani
  rap: Rapanui | rapa nui
  rar: Rarotongan | rarotonški
  roa: Romance (Other) | romanski (ostali)
  roh: Raeto-Romance | retoromanski
  rom: Romani | romski
  rum: Romanian | rumunjski
  run: Rundi | rundi
  rup: Aromanian | aromunski
  rus: Russian | ruski
  sad: Sandawe | sandawe
  sag: Sango (Ubangi Creole) | sango
  sah: Yakut | jakutski
  sai: South American Indian (Other) | južnoamerički indijanski (ostali)
  sal: Salishan languages | sališki jezici
  sam: Samaritan Aramaic | samarijanski aramejski
  san: Sanskrit | sanskrtski
  sao: Samoan | samoanski
  sas: Sasak | sasak
  sat: Santali | santalski
  scc: Serbian | srpski
  scn: Sicilian Italian | sicilijski
  sco: Scots | škotski
  scr: Croatian | hrvatski
  sel: Selkup | selkupski
  sem: Semitic (Other) | semitski (ostali)
  sga: Irish, Old (to 1100) | staroirski
  sgn: Sign languages | znakovni jezici
  shn: Shan | shan
  sho: Shona | shona
  sid: Sidamo | sidamo
  sin: Sinhalese | sinhaleški
  sio: Siouan (Other) | sijuski (ostali)
  sit: Sino-Tibetan (Other) | sinotibetski (ostali)
  sla: Slavic (Other) | slavenski (ostali)
  slo: Slovak | slovački
  slv: Slovenian | slovenski
  sma: Southern Sami | južni sami
  sme: Northern Sami | sjeverni sami
  smi: Sami | saamski
  smj: Lule Sami | lule sami
  smn: Inari Sami | inari sami
  smo: Samoan | samoanski
  sms: Skolt Sami | skolt sami
  sna: Shona | shona
  snd: Sindhi | sindski
  snh: Sinhalese | sinhaleški
  snk: Soninke | soninke
  sog: Sogdian | sogdijski
  som: Somali | somalski
  son: Songhai | songajski
  sot: Sotho | sesotski
  spa: Spanish | španjolski
  srd: Sardinian | sardski
  srn: Sranan | sranan tongo
  srp: Serbian | srpski
  srr: Serer | serer
  ssa: Nilo-Saharan (Other) | nilsko-saharski (ostali)
  sso: Sotho | sesotski
  ssw: Swazi | svati
  suk: Sukuma | sukuma
  sun: Sundanese | sundanski
  sus: Susu | susu
  sux: Sumerian | sumerski
  swa: Swahili | svahili
  swe: Swedish | švedski
  swz: Swazi | svati
  syc: Syriac | klasični sirski
  syr: Syriac, Modern | novosirski
  tag: Tagalog | tagalog
  tah: Tahitian | tahićanski
  tai: Tai (Other) | tajski jezici (ostali)
  taj: Tajik | tadžički
  tam: Tamil | tamilski
  tar: Tatar | tatarski
  tat: Tatar | tatarski
  tel: Telugu | teluški
  tem: Temne | temne
  ter: Terena | tereno
  tet: Tetum | tetum
  tgk: Tajik | tadžički
  tgl: Tagalog | tagalog
  tha: Thai | tajlandski
  tib: Tibetan | tibetski
  tig: Tigré | tigriški
  tir: Tigrinya | tigrinja
  tiv: Tiv | tiv
  tkl: Tokelauan | tokelaunski
  tlh: Klingon (Artificial language) | klingonski
  tli: Tlingit | tlingit
  tmh: Tamashek | tamašečki
  tog: Tonga (Nyasa) | nyasa tonga
  ton: Tongan | tonganski
  tpi: Tok Pisin | tok pisin
  tru: Truk | čučki
  tsi: Tsimshian | tsimshian
  tsn: Tswana | cvana
  tso: Tsonga | tsonga
  tsw: Tswana | cvana
  tuk: Turkmen | turkmenski
  tum: Tumbuka | tumbuka
  tup: Tupi languages | jezici tupi
  tur: Turkish | turski
  tut: Altaic (Other) | altajski (ostali)
  tvl: Tuvaluan | tuvaluanski
  twi: Twi | twi
  tyv: Tuvinian | tuvinski
  udm: Udmurt | udmurtski
  uga: Ugaritic | ugaritski
  uig: Uighur | ujgurski
  ukr: Ukrainian | ukrajinski
  umb: Umbundu | umbundu
  und: Undetermined | neodređeni jezik
  urd: Urdu | urdski
  uzb: Uzbek | uzbečki
  vai: Vai | vai
  ven: Venda | venda
  vie: Vietnamese | vijetnamski
  vol: Volapük | volapük
  vot: Votic | votski
  wak: Wakashan languages | vakaški jezici
  wal: Wolayta | walamo
  war: Waray | waray
  was: Washoe | washo
  wel: Welsh | velški
  wen: Sorbian (Other) | lužičkosrpski (ostali)
  wln: Walloon | valonski
  wol: Wolof | volof
  xal: Oirat | ojratski (kalmički)
  xho: Xhosa | xhosa
  yao: Yao (Africa) | yao
  yap: Yapese | japski
  yid: Yiddish | jidiš
  yor: Yoruba | jorupski
  ypk: Yupik languages | jupički jezici
  zap: Zapotec | zapotečki
  zbl: Blissymbolics | Blissovi simboli
  zen: Zenaga | zenaga
  zgh: Standard Moroccan Tamazight | standardni marokanski tamazight
  zha: Zhuang | zhuang
  znd: Zande languages | jezici zande
  zul: Zulu | zulu
  zun: Zuni | zuni
  zxx: No linguistic content | bez jezičnog sadržaja
  zza: Zaza | zazaki

obsolete:
  ajm:
  cam: khm
  esk:
  esp: epo
  eth: gez
  far: fao
  fri: fry
  gae: gla
  gag: glg
  gal: orm
  gua: grn
  int: ina
  iri: gle
  kus: kos
  lan: oci
  lap: smi
  max: glv
  mla: mlg
  mol: rum
  sao: smo
  scc: srp
  scr: hrv
  sho: sna
  snh: sin
  sso: sot
  swz: ssw
  tag: tgl
  taj: tgk
  tar: tat
  tru: chk
  tsw: tsn
