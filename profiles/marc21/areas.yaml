# Library of Congress, MARC Code List for Geographic Areas.
# Croatian labels: Unicode CLDR (Unicode License v3); model-made where it has none.
# profiles/codes.py explains the entries.

codes:
  a------: Asia | Azija
  a-af---: Afghanistan | Afganistan
  a-ai---: Armenia (Republic) | Armenija
  a-aj---: Azerbaijan | Azerbajdžan
  a-ba---: Bahrain | Bahrein
  a-bg---: Bangladesh | Bangladeš
  a-bn---: Borneo | Borneo
  a-br---: Burma | Mjanmar (Burma)
  a-bt---: Bhutan | Butan
  a-bx---: Brunei | Brunej
  a-cb---: Cambodia | Kambodža
  a-cc---: China | Kina
  a-cc-an: Anhui Sheng (China) | Anhui (Kina)
  a-cc-ch: Zhejiang Sheng (China) | Zhejiang (Kina)
  a-cc-cq: Chongqing (China) | Chongqing (Kina)
  a-cc-fu: Fujian Sheng (China) | Fujian (Kina)
  a-cc-ha: Hainan Sheng (China) | Hainan (Kina)
  a-cc-he: Heilongjiang Sheng (China) | Heilongjiang (Kina)
  a-cc-hh: Hubei Sheng (China) | Hubei (Kina)
  a-cc-hk: Hong Kong (China) | Hong Kong (Kina)
  a-cc-ho: Henan Sheng (China) | Henan (Kina)
  a-cc-hp: Hebei Sheng (China) | Hebei (Kina)
  a-cc-hu: Hunan Sheng (China) | Hunan (Kina)
  a-cc-im: Inner Mongolia (China) | Unutarnja Mongolija (Kina)
  a-cc-ka: Gansu Sheng (China) | Gansu (Kina)
  a-cc-kc: Guangxi Zhuangzu Zizhiqu (China) | Guangxi (Kina)
  a-cc-ki: Jiangxi Sheng (China) | Jiangxi (Kina)
  a-cc-kn: Guangdong Sheng (China) | Guangdong (Kina)
  a-cc-kr: Jilin Sheng (China) | Jilin (Kina)
  a-cc-ku: Jiangsu Sheng (China) | Jiangsu (Kina)
  a-cc-kw: Guizhou Sheng (China) | Guizhou (Kina)
  a-cc-lp: Liaoning Sheng (China) | Liaoning (Kina)
  a-cc-mh: "Macau (China : Special Administrative Region) | Makao (Kina)"
  a-cc-nn: Ningxia Huizu Zizhiqu (China) | Ningxia (Kina)
  a-cc-pe: Beijing (China) | Peking (Kina)
  a-cc-sh: Shanxi Sheng (China) | Shanxi (Kina)
  a-cc-sm: Shanghai (China) | Šangaj (Kina)
  a-cc-sp: Shandong Sheng (China) | Shandong (Kina)
  a-cc-ss: Shaanxi Sheng (China) | Shaanxi (Kina)
  a-cc-su: Xinjiang Uygur Zizhiqu (China) | Xinjiang (Kina)
  a-cc-sz: Sichuan Sheng (China) | Sichuan (Kina)
  a-cc-ti: Tibet (China) | Tibet (Kina)
  a-cc-tn: Tianjin (China) | Tianjin (Kina)
  a-cc-ts: Qinghai Sheng (China) | Qinghai (Kina)
  a-cc-yu: Yunnan Sheng (China) | Yunnan (Kina)
  a-ccg--: Yangtze River (China) | Jangce (rijeka, Kina)
  a-cck--: Kunlun Mountains (China and India) | Kunlun (gorje)
  a-ccp--: Bo Hai (China) | Bohajsko more (Kina)
  a-ccs--: Xi River (China) | Xi (rijeka, Kina)
  a-ccy--: Yellow River (China) | Žuta rijeka (Kina)
  a-ce---: Sri Lanka | Šri Lanka
  a-ch---: Taiwan | Tajvan
  a-cy---: Cyprus | Cipar
  a-em---: Timor-Leste | Timor-Leste
  a-gs---: Georgia (Republic) | Gruzija
  a-hk---: Hong Kong | Hong Kong
  a-ii---: India | Indija
  a-io---: Indonesia | Indonezija
  a-iq---: Iraq | Irak
  a-ir---: Iran | Iran
  a-is---: Israel | Izrael
  a-ja---: Japan | Japan
  a-jo---: Jordan | Jordan
  a-kg---: Kyrgyzstan | Kirgistan
  a-kn---: Korea (North) | Sjeverna Koreja
  a-ko---: Korea (South) | Južna Koreja
  a-kr---: Korea | Koreja
  a-ku---: Kuwait | Kuvajt
  a-kz---: Kazakhstan | Kazahstan
  a-le---: Lebanon | Libanon
  a-ls---: Laos | Laos
  a-mh---: Macao | Makao
  a-mk---: Oman | Oman
  a-mp---: Mongolia | Mongolija
  a-my---: Malaysia | Malezija
  a-np---: Nepal | Nepal
  a-nw---: New Guinea | Nova Gvineja
  a-ok---: Okinawa | Okinawa
  a-ph---: Philippines | Filipini
  a-pk---: Pakistan | Pakistan
  a-pp---: Papua New Guinea | Papua Nova Gvineja
  a-pt---: Portuguese Timor | Portugalski Timor
  a-qa---: Qatar | Katar
  a-si---: Singapore | Singapur
  a-sk---: Sikkim | Sikkim
  a-su---: Saudi Arabia | Saudijska Arabija
  a-sy---: Syria | Sirija
  a-ta---: Tajikistan | Tadžikistan
  a-th---: Thailand | Tajland
  a-tk---: Turkmenistan | Turkmenistan
  a-ts---: United Arab Emirates | Ujedinjeni Arapski Emirati
  a-tu---: Turkey | Turska
  a-uz---: Uzbekistan | Uzbekistan
  a-vn---: Viet Nam, North | Sjeverni Vijetnam
  a-vs---: Viet Nam, South | Južni Vijetnam
  a-vt---: Vietnam | Vijetnam
  a-ye---: Yemen (Republic) | Jemen
  a-ys---: Yemen (People's Democratic Republic) | Jemen (Narodna Demokratska Republika)
  aa-----: Amur River (China and Russia) | Amur (rijeka)
  ab-----: Bengal, Bay of | Bengalski zaljev
  ac-----: Asia, Central | Srednja Azija
  ae-----: East Asia | Istočna Azija
  af-----: Thailand, Gulf of | Tajlandski zaljev
  ag-----: Mekong River | Mekong (rijeka)
  ah-----: Himalaya Mountains | Himalaja
  ai-----: Indochina | Indokina
  ak-----: Caspian Sea | Kaspijsko jezero
  am-----: Malaya | Malaja
  an-----: East China Sea | Istočnokinesko more
  ao-----: South China Sea | Južnokinesko more
  aopf---: Paracel Islands | Paracelski otoci
  aoxp---: Spratly Islands | Otoci Spratly
  ap-----: Persian Gulf | Perzijski zaljev
  ar-----: Arabian Peninsula | Arapski poluotok
  as-----: Southeast Asia | Jugoistočna Azija
  at-----: Tien Shan | Tian Shan
  au-----: Arabian Sea | Arapsko more
  aw-----: Middle East | Bliski istok
  awba---: West Bank | Zapadna obala
  awgz---: Gaza Strip | Pojas Gaze
  awiu---: Israel-Syria Demilitarized Zones | Izraelsko-sirijske demilitarizirane zone
  awiw---: Israel-Jordan Demilitarized Zones | Izraelsko-jordanske demilitarizirane zone
  awiy---: Iraq-Saudi Arabia Neutral Zone | Iračko-saudijska neutralna zona
  ay-----: Yellow Sea | Žuto more
  az-----: South Asia | Južna Azija
  b------: Commonwealth countries | Zemlje Commonwealtha
  c------: Intercontinental areas (Western Hemisphere) | Međukontinentalna područja (zapadna polutka)
  cc-----: Caribbean Area, Caribbean Sea | Karibi, Karipsko more
  cl-----: Latin America | Latinska Amerika
  cm-----: Middle America | Mezoamerika
  cr-----: Circumcaribbean | Karipsko priobalje
  d------: Developing countries | Zemlje u razvoju
  dd-----: Developed countries | Razvijene zemlje
  e------: Europe | Europa
  e-aa---: Albania | Albanija
  e-an---: Andorra | Andora
  e-au---: Austria | Austrija
  e-be---: Belgium | Belgija
  e-bn---: Bosnia and Herzegovina | Bosna i Hercegovina
  e-bu---: Bulgaria | Bugarska
  e-bw---: Belarus | Bjelorusija
  e-ci---: Croatia | Hrvatska
  e-cs---: Czechoslovakia | Čehoslovačka
  e-dk---: Denmark | Danska
  e-er---: Estonia | Estonija
  e-fi---: Finland | Finska
  e-fr---: France | Francuska
  e-ge---: Germany (East) | Njemačka (Istočna)
  e-gg---: Guernsey | Guernsey
  e-gi---: Gibraltar | Gibraltar
  e-gr---: Greece | Grčka
  e-gw---: Germany (West) | Njemačka (Zapadna)
  e-gx---: Germany | Njemačka
  e-hu---: Hungary | Mađarska
  e-ic---: Iceland | Island
  e-ie---: Ireland | Irska
  e-im---: Isle of Man | Otok Man
  e-it---: Italy | Italija
  e-je---: Jersey | Jersey
  e-kv---: Kosovo | Kosovo
  e-lh---: Liechtenstein | Lihtenštajn
  e-li---: Lithuania | Litva
  e-lu---: Luxembourg | Luksemburg
  e-lv---: Latvia | Latvija
  e-mc---: Monaco | Monako
  e-mm---: Malta | Malta
  e-mo---: Montenegro | Crna Gora
  e-mv---: Moldova | Moldavija
  e-ne---: Netherlands | Nizozemska
  e-no---: Norway | Norveška
  e-pl---: Poland | Poljska
  e-po---: Portugal | Portugal
  e-rb---: Serbia | Srbija
  e-rm---: Romania | Rumunjska
  e-ru---: Russia (Federation) | Rusija
  e-sm---: San Marino | San Marino
  e-sp---: Spain | Španjolska
  e-sw---: Sweden | Švedska
  e-sz---: Switzerland | Švicarska
  e-uk---: Great Britain | Velika Britanija
  e-uk-en: England | Engleska
  e-uk-ni: Northern Ireland | Sjeverna Irska
  e-uk-st: Scotland | Škotska
  e-uk-ui: Great Britain Miscellaneous Island Dependencies | Razni otočni posjedi Velike Britanije
  e-uk-wl: Wales | Wales
  e-un---: Ukraine | Ukrajina
  e-ur---: Russia. Russian Empire. Soviet Union. Former Soviet Republics | Rusko Carstvo, Sovjetski Savez, bivše sovjetske republike
  e-ur-ai: Armenia (Republic) | Armenija
  e-ur-aj: Azerbaijan | Azerbajdžan
  e-ur-bw: Belarus | Bjelorusija
  e-ur-er: Estonia | Estonija
  e-ur-gs: Georgia (Republic) | Gruzija
  e-ur-kg: Kyrgyzstan | Kirgistan
  e-ur-kz: Kazakhstan | Kazahstan
  e-ur-li: Lithuania | Litva
  e-ur-lv: Latvia | Latvija
  e-ur-mv: Moldova | Moldavija
  e-ur-ru: Russia (Federation) | Rusija
  e-ur-ta: Tajikistan | Tadžikistan
  e-ur-tk: Turkmenistan | Turkmenistan
  e-ur-un: Ukraine | Ukrajina
  e-ur-uz: Uzbekistan | Uzbekistan
  e-urc--: Central Chernozem Region (Russia) | Središnja crnozemna regija (Rusija)
  e-ure--: Siberia, Eastern (Russia) | Istočni Sibir (Rusija)
  e-urf--: Russian Far East (Russia) | Ruski Daleki istok
  e-urk--: Caucasus | Kavkaz
  e-url--: Central Region, RSFSR | Središnja regija, RSFSR
  e-urn--: Soviet Union, Northwestern | Sjeverozapadni Sovjetski Savez
  e-uro--: Soviet Central Asia | Sovjetska Srednja Azija
  e-urp--: Volga River (Russia) | Volga (rijeka)
  e-urr--: Caucasus, Northern (Russia) | Sjeverni Kavkaz (Rusija)
  e-urs--: Siberia (Russia) | Sibir (Rusija)
  e-uru--: Ural Mountains (Russia) | Ural (gorje)
  e-urv--: Volgo-Viatskii Region, RSFSR | Volgo-vjatska regija, RSFSR
  e-urw--: Siberia, Western (Russia) | Zapadni Sibir (Rusija)
  e-vc---: Vatican City | Vatikan
  e-xn---: North Macedonia | Sjeverna Makedonija
  e-xo---: Slovakia | Slovačka
  e-xr---: Czech Republic | Češka
  e-xv---: Slovenia | Slovenija
  e-yu---: Serbia and Montenegro, Yugoslavia | Srbija i Crna Gora, Jugoslavija
  ea-----: Alps | Alpe
  eb-----: Baltic States | Baltičke zemlje
  ec-----: Europe, Central | Srednja Europa
  ed-----: Balkan Peninsula | Balkanski poluotok
  ee-----: Europe, Eastern | Istočna Europa
  ei-----: Iberian Peninsula | Pirenejski poluotok
  el-----: Benelux countries | Zemlje Beneluksa
  en-----: Europe, Northern | Sjeverna Europa
  eo-----: Danube River | Dunav
  ep-----: Pyrenees | Pireneji
  er-----: Rhine River | Rajna
  es-----: Europe, Southern | Južna Europa
  et-----: Europe, East Central | Srednjoistočna Europa
  ev-----: Scandinavia | Skandinavija
  ew-----: Europe, Western | Zapadna Europa
  f------: Africa | Afrika
  f-ae---: Algeria | Alžir
  f-ao---: Angola | Angola
  f-bd---: Burundi | Burundi
  f-bs---: Botswana | Bocvana
  f-by---: Biafra | Biafra
  f-cd---: Chad | Čad
  f-cf---: Congo (Brazzaville) | Kongo - Brazzaville
  f-cg---: Congo (Democratic Republic) | Kongo - Kinshasa
  f-cm---: Cameroon | Kamerun
  f-cx---: Central African Republic | Srednjoafrička Republika
  f-dm---: Benin | Benin
  f-ea---: Eritrea | Eritreja
  f-eg---: Equatorial Guinea | Ekvatorska Gvineja
  f-et---: Ethiopia | Etiopija
  f-ft---: Djibouti | Džibuti
  f-gh---: Ghana | Gana
  f-gm---: Gambia | Gambija
  f-go---: Gabon | Gabon
  f-gv---: Guinea | Gvineja
  f-if---: Ifni | Ifni
  f-iv---: Côte d'Ivoire | Obala Bjelokosti
  f-ke---: Kenya | Kenija
  f-lb---: Liberia | Liberija
  f-lo---: Lesotho | Lesoto
  f-ly---: Libya | Libija
  f-mg---: Madagascar | Madagaskar
  f-ml---: Mali | Mali
  f-mr---: Morocco | Maroko
  f-mu---: Mauritania | Mauretanija
  f-mw---: Malawi | Malavi
  f-mz---: Mozambique | Mozambik
  f-ng---: Niger | Niger
  f-nr---: Nigeria | Nigerija
  f-pg---: Guinea-Bissau | Gvineja Bisau
  f-rh---: Zimbabwe | Zimbabve
  f-rw---: Rwanda | Ruanda
  f-sa---: South Africa | Južnoafrička Republika
  f-sd---: South Sudan | Južni Sudan
  f-sf---: Sao Tome and Principe | Sveti Toma i Princip
  f-sg---: Senegal | Senegal
  f-sh---: Spanish North Africa | Španjolska sjeverna Afrika
  f-sj---: Sudan | Sudan
  f-sl---: Sierra Leone | Sijera Leone
  f-so---: Somalia | Somalija
  f-sq---: Eswatini | Esvatini
  f-ss---: Western Sahara | Zapadna Sahara
  f-sx---: Namibia | Namibija
  f-tg---: Togo | Togo
  f-ti---: Tunisia | Tunis
  f-tz---: Tanzania | Tanzanija
  f-ua---: Egypt | Egipat
  f-ug---: Uganda | Uganda
  f-uv---: Burkina Faso | Burkina Faso
  f-za---: Zambia | Zambija
  fa-----: Atlas Mountains | Atlas (gorje)
  fb-----: Africa, Sub-Saharan | Supsaharska Afrika
  fc-----: Africa, Central | Srednja Afrika
  fd-----: Sahara | Sahara
  fe-----: Africa, Eastern | Istočna Afrika
  ff-----: Africa, North | Sjeverna Afrika
  fg-----: Congo River | Kongo (rijeka)
  fh-----: Africa, Northeast | Sjeveroistočna Afrika
  fi-----: Niger River | Niger (rijeka)
  fl-----: Nile River | Nil
  fn-----: Sudan (Region) | Sudan (regija)
  fq-----: Africa, French-speaking Equatorial | Frankofona ekvatorska Afrika
  fr-----: Great Rift Valley | Velika rasjedna dolina
  fs-----: Africa, Southern | Južna Afrika (regija)
  fu-----: Suez Canal (Egypt) | Sueski kanal
  fv-----: Volta River (Ghana) | Volta (rijeka)
  fw-----: Africa, West | Zapadna Afrika
  fz-----: Zambezi River | Zambezi (rijeka)
  h------: French Community | Francuska zajednica
  i------: Indian Ocean | Indijski ocean
  i-bi---: British Indian Ocean Territory | Britanski Indijskooceanski Teritorij
  i-cq---: Comoros | Komori
  i-fs---: Terres australes et antarctiques françaises | Francuski Južni Teritoriji
  i-hm---: Heard and McDonald Islands | Otoci Heard i McDonald
  i-mf---: Mauritius | Mauricijus
  i-my---: Mayotte | Mayotte
  i-re---: Réunion | Réunion
  i-se---: Seychelles | Sejšeli
  i-xa---: Christmas Island (Indian Ocean) | Božićni Otok
  i-xb---: Cocos (Keeling) Islands | Kokosovi (Keelingovi) Otoci
  i-xc---: Maldives | Maldivi
  i-xo---: Socotra Island | Sokotra
  l------: Atlantic Ocean | Atlantski ocean
  ln-----: North Atlantic Ocean | Sjeverni Atlantik
  lnaz---: Azores | Azori
  lnbm---: Bermuda Islands | Bermudi
  lnca---: Canary Islands | Kanarski otoci
  lncv---: Cabo Verde | Zelenortska Republika
  lnfa---: Faroe Islands | Farski Otoci
  lnjn---: Jan Mayen Island | Jan Mayen
  lnma---: Madeira Islands | Madeira
  lnsb---: Svalbard (Norway) | Svalbard (Norveška)
  ls-----: South Atlantic Ocean | Južni Atlantik
  lsai---: Ascension Island (Atlantic Ocean) | Otok Ascension
  lsbv---: Bouvet Island | Otok Bouvet
  lsfk---: Falkland Islands | Falklandski Otoci
  lstd---: Tristan da Cunha | Tristan da Cunha
  lsxj---: Saint Helena | Sveta Helena
  lsxs---: South Georgia and South Sandwich Islands | Južna Georgia i Otoci Južni Sandwich
  m------: Intercontinental areas (Eastern Hemisphere) | Međukontinentalna područja (istočna polutka)
  ma-----: Arab countries | Arapske zemlje
  mb-----: Black Sea | Crno more
  me-----: Eurasia | Euroazija
  mm-----: Mediterranean Region, Mediterranean Sea | Sredozemlje, Sredozemno more
  mr-----: Red Sea | Crveno more
  n------: North America | Sjeverna Amerika
  n-cn---: Canada | Kanada
  n-cn-ab: Alberta | Alberta
  n-cn-bc: British Columbia | Britanska Kolumbija
  n-cn-mb: Manitoba | Manitoba
  n-cn-nf: Newfoundland and Labrador | Newfoundland i Labrador
  n-cn-nk: New Brunswick | New Brunswick
  n-cn-ns: Nova Scotia | Nova Škotska
  n-cn-nt: Northwest Territories | Sjeverozapadni teritoriji
  n-cn-nu: Nunavut | Nunavut
  n-cn-on: Ontario | Ontario
  n-cn-pi: Prince Edward Island | Otok Princa Edwarda
  n-cn-qu: Québec (Province) | Québec (pokrajina)
  n-cn-sn: Saskatchewan | Saskatchewan
  n-cn-yk: Yukon Territory | Yukon
  n-cnh--: Hudson Bay | Hudsonov zaljev
  n-cnm--: Maritime Provinces | Primorske pokrajine (Kanada)
  n-cnp--: Prairie Provinces | Prerijske pokrajine (Kanada)
  n-gl---: Greenland | Grenland
  n-mx---: Mexico | Meksiko
  n-us---: United States | Sjedinjene Američke Države
  n-us-ak: Alaska | Aljaska
  n-us-al: Alabama | Alabama
  n-us-ar: Arkansas | Arkansas
  n-us-az: Arizona | Arizona
  n-us-ca: California | Kalifornija
  n-us-co: Colorado | Colorado
  n-us-ct: Connecticut | Connecticut
  n-us-dc: Washington (D.C.) | Washington (D.C.)
  n-us-de: Delaware | Delaware
  n-us-fl: Florida | Florida
  n-us-ga: Georgia (State) | Georgia (savezna država)
  n-us-hi: Hawaii | Havaji
  n-us-ia: Iowa | Iowa
  n-us-id: Idaho | Idaho
  n-us-il: Illinois | Illinois
  n-us-in: Indiana | Indiana
  n-us-ks: Kansas | Kansas
  n-us-ky: Kentucky | Kentucky
  n-us-la: Louisiana | Louisiana
  n-us-ma: Massachusetts | Massachusetts
  n-us-md: Maryland | Maryland
  n-us-me: Maine | Maine
  n-us-mi: Michigan | Michigan
  n-us-mn: Minnesota | Minnesota
  n-us-mo: Missouri | Missouri
  n-us-ms: Mississippi | Mississippi
  n-us-mt: Montana | Montana
  n-us-nb: Nebraska | Nebraska
  n-us-nc: North Carolina | Sjeverna Karolina
  n-us-nd: North Dakota | Sjeverna Dakota
  n-us-nh: New Hampshire | New Hampshire
  n-us-nj: New Jersey | New Jersey
  n-us-nm: New Mexico | Novi Meksiko
  n-us-nv: Nevada | Nevada
  n-us-ny: New York (State) | New York (savezna država)
  n-us-oh: Ohio | Ohio
  n-us-ok: Oklahoma | Oklahoma
  n-us-or: Oregon | Oregon
  n-us-pa: Pennsylvania | Pennsylvania
  n-us-ri: Rhode Island | Rhode Island
  n-us-sc: South Carolina | Južna Karolina
  n-us-sd: South Dakota | Južna Dakota
  n-us-tn: Tennessee | Tennessee
  n-us-tx: Texas | Teksas
  n-us-ut: Utah | Utah
  n-us-va: Virginia | Virginia
  n-us-vt: Vermont | Vermont
  n-us-wa: Washington (State) | Washington (savezna država)
  n-us-wi: Wisconsin | Wisconsin
  n-us-wv: West Virginia | Zapadna Virginia
  n-us-wy: Wyoming | Wyoming
  n-usa--: Appalachian Mountains | Apalačko gorje
  n-usc--: Middle West | Srednji zapad (SAD)
  n-use--: Northeastern States | Sjeveroistočne države (SAD)
  n-usl--: Middle Atlantic States | Srednjoatlantske države (SAD)
  n-usm--: Mississippi River | Mississippi (rijeka)
  n-usn--: New England | Nova Engleska
  n-uso--: Ohio River | Ohio (rijeka)
  n-usp--: West (U.S.) | Zapad (SAD)
  n-usr--: East (U.S.) | Istok (SAD)
  n-uss--: Missouri River | Missouri (rijeka)
  n-ust--: Southwest, New | Jugozapad (SAD)
  n-usu--: Southern States | Južne države (SAD)
  n-usw--: Northwest (U.S.) | Sjeverozapad (SAD)
  n-xl---: Saint Pierre and Miquelon | Sveti Petar i Mikelon
  nc-----: Central America | Srednja Amerika
  ncbh---: Belize | Belize
  nccr---: Costa Rica | Kostarika
  nccz---: Canal Zone | Zona Panamskoga kanala
  nces---: El Salvador | Salvador
  ncgt---: Guatemala | Gvatemala
  ncho---: Honduras | Honduras
  ncnq---: Nicaragua | Nikaragva
  ncpn---: Panama | Panama
  nl-----: Great Lakes (North America), Lake States | Velika jezera i države uz njih
  nm-----: Mexico, Gulf of | Meksički zaljev
  np-----: Great Plains | Velike ravnice
  nr-----: Rocky Mountains | Stjenjak
  nw-----: West Indies | Zapadnoindijski otoci
  nwaq---: Antigua and Barbuda | Antigva i Barbuda
  nwaw---: Aruba | Aruba
  nwbb---: Barbados | Barbados
  nwbc---: Barbuda | Barbuda
  nwbf---: Bahamas | Bahami
  nwbn---: Bonaire | Bonaire
  nwcj---: Cayman Islands | Kajmanski Otoci
  nwco---: Curaçao | Curaçao
  nwcu---: Cuba | Kuba
  nwdq---: Dominica | Dominika
  nwdr---: Dominican Republic | Dominikanska Republika
  nweu---: Sint Eustatius | Sint Eustatius
  nwga---: Greater Antilles | Veliki Antili
  nwgd---: Grenada | Grenada
  nwgp---: Guadeloupe | Guadalupe
  nwgs---: Grenadines | Grenadini
  nwhi---: Hispaniola | Hispaniola
  nwht---: Haiti | Haiti
  nwjm---: Jamaica | Jamajka
  nwla---: Antilles, Lesser | Mali Antili
  nwli---: Leeward Islands (West Indies) | Zavjetrinski otoci
  nwmj---: Montserrat | Montserrat
  nwmq---: Martinique | Martinik
  nwna---: Netherlands Antilles | Nizozemski Antili
  nwpr---: Puerto Rico | Portoriko
  nwsb---: Saint-Barthélemy | Saint Barthélemy
  nwsc---: Saint-Barthélemy | Saint Barthélemy
  nwsd---: Saba | Saba
  nwsn---: Sint Maarten | Sint Maarten
  nwst---: Saint-Martin | Saint Martin
  nwsv---: Swan Islands (Honduras) | Otoci Swan (Honduras)
  nwtc---: Turks and Caicos Islands | Otoci Turks i Caicos
  nwtr---: Trinidad and Tobago | Trinidad i Tobago
  nwuc---: United States Miscellaneous Caribbean Islands | Razni karipski otoci SAD-a
  nwvb---: British Virgin Islands | Britanski Djevičanski Otoci
  nwvi---: Virgin Islands of the United States | Američki Djevičanski Otoci
  nwvr---: Virgin Islands | Djevičanski otoci
  nwwi---: Windward Islands (West Indies) | Privjetrinski otoci
  nwxa---: Anguilla | Angvila
  nwxi---: Saint Kitts and Nevis | Sveti Kristofor i Nevis
  nwxk---: Saint Lucia | Sveta Lucija
  nwxm---: Saint Vincent and the Grenadines | Sveti Vincent i Grenadini
  p------: Pacific Ocean | Tihi ocean
  pn-----: North Pacific Ocean | Sjeverni Pacifik
  po-----: Oceania | Oceanija
  poas---: American Samoa | Američka Samoa
  pobp---: Solomon Islands | Salomonovi Otoci
  poci---: Caroline Islands | Karolinski otoci
  pocp---: Canton and Enderbury Islands | Otoci Canton i Enderbury
  pocw---: Cook Islands | Cookovi Otoci
  poea---: Easter Island | Uskršnji otok
  pofj---: Fiji | Fidži
  pofp---: French Polynesia | Francuska Polinezija
  pogg---: Galapagos Islands | Otočje Galápagos
  pogn---: Gilbert and Ellice Islands | Otoci Gilbert i Ellice
  pogu---: Guam | Guam
  poji---: Johnston Island | Otok Johnston
  pokb---: Kiribati | Kiribati
  poki---: Kermadec Islands | Otoci Kermadec
  poln---: Line Islands | Otoci Line
  pome---: Melanesia | Melanezija
  pomi---: Micronesia (Federated States) | Mikronezija
  ponl---: New Caledonia | Nova Kaledonija
  ponn---: Vanuatu | Vanuatu
  ponu---: Nauru | Nauru
  popc---: Pitcairn Island | Pitcairnovi Otoci
  popl---: Palau | Palau
  pops---: Polynesia | Polinezija
  pory---: Ryukyu Islands, Southern | Južni otoci Ryukyu
  posc---: Santa Cruz Islands | Otoci Santa Cruz
  posh---: Samoan Islands | Samoanski otoci
  posn---: Solomon Islands | Salomonovi Otoci
  potl---: Tokelau | Tokelau
  poto---: Tonga | Tonga
  pott---: Micronesia | Mikronezija (regija)
  potv---: Tuvalu | Tuvalu
  poup---: United States Miscellaneous Pacific Islands | Razni pacifički otoci SAD-a
  powf---: Wallis and Futuna Islands | Wallis i Futuna
  powk---: Wake Island | Otok Wake
  pows---: Samoa | Samoa
  poxd---: Mariana Islands | Marijanski otoci
  poxe---: Marshall Islands | Maršalovi Otoci
  poxf---: Midway Islands | Otoci Midway
  poxh---: Niue | Niue
  ps-----: South Pacific Ocean | Južni Pacifik
  q------: Cold regions | Hladna područja
  r------: Arctic Ocean, Arctic regions | Arktički ocean, Arktik
  s------: South America | Južna Amerika
  s-ag---: Argentina | Argentina
  s-bl---: Brazil | Brazil
  s-bo---: Bolivia | Bolivija
  s-ck---: Colombia | Kolumbija
  s-cl---: Chile | Čile
  s-ec---: Ecuador | Ekvador
  s-fg---: French Guiana | Francuska Gijana
  s-gy---: Guyana | Gvajana
  s-pe---: Peru | Peru
  s-py---: Paraguay | Paragvaj
  s-sr---: Suriname | Surinam
  s-uy---: Uruguay | Urugvaj
  s-ve---: Venezuela | Venezuela
  sa-----: Amazon River | Amazona
  sn-----: Andes | Ande
  sp-----: Rio de la Plata (Argentina and Uruguay) | Río de la Plata
  t------: Antarctic Ocean, Antarctica | Južni ocean, Antarktika
  t-ay---: Antarctica | Antarktika
  u------: Australasia | Australazija
  u-ac---: Ashmore and Cartier Islands | Otoci Ashmore i Cartier
  u-at---: Australia | Australija
  u-at-ac: Australian Capital Territory | Teritorij australskoga glavnog grada
  u-at-ne: New South Wales | Novi Južni Wales
  u-at-no: Northern Territory | Sjeverni teritorij
  u-at-qn: Queensland | Queensland
  u-at-sa: South Australia | Južna Australija
  u-at-tm: Tasmania | Tasmanija
  u-at-vi: Victoria | Victoria
  u-at-we: Western Australia | Zapadna Australija
  u-atc--: Central Australia | Središnja Australija
  u-ate--: Eastern Australia | Istočna Australija
  u-atn--: Northern Australia | Sjeverna Australija
  u-cs---: Coral Sea Islands | Otoci Koraljnoga mora
  u-nz---: New Zealand | Novi Zeland
  v------: Communist countries | Komunističke zemlje
  w------: Tropics | Tropi
  x------: Earth | Zemlja
  xa-----: Eastern Hemisphere | Istočna polutka
  xb-----: Northern Hemisphere | Sjeverna polutka
  xc-----: Southern Hemisphere | Južna polutka
  xd-----: Western Hemisphere | Zapadna polutka
  zd-----: Deep space | Duboki svemir
  zju----: Jupiter | Jupiter
  zma----: Mars | Mars
  zme----: Mercury | Merkur
  zmo----: Moon | Mjesec
  zne----: Neptune | Neptun
  zo-----: Outer space | Svemir
  zpl----: Pluto | Pluton
  zs-----: Solar system | Sunčev sustav
  zsa----: Saturn | Saturn
  zsu----: Sun | Sunce
  zur----: Uranus | Uran
  zve----: Venus | Venera

obsolete:
  a-hk---: a-cc-hk
  a-mh---: a-cc-mh
  a-ok---: a-ja---
  a-pt---: a-em---
  a-sk---: a-ii---
  a-vn---: a-vt---
  a-vs---: a-vt---
  a-ys---: a-ye---
  awiu---:
  awiw---:
  awiy---:
  cm-----:
  cr-----: cc-----
  e-uk-ui:
  e-ur-ai: a-ai---
  e-ur-aj: a-aj---
  e-ur-bw: e-bw---
  e-ur-er: e-er---
  e-ur-gs: a-gs---
  e-ur-kg: a-kg---
  e-ur-kz: a-kz---
  e-ur-li: e-li---
  e-ur-lv: e-lv---
  e-ur-mv: e-mv---
  e-ur-ru: e-ru---
  e-ur-ta: a-ta---
  e-ur-tk: a-tk---
  e-ur-un: e-un---
  e-ur-uz: a-uz---
  e-url--:
  e-uro--: ac-----
  e-urv--:
  ei-----:
  et-----:
  f-by---: f-nr---
  f-if---: f-mr---
  i-xo---: a-ye---
  n-usw--:
  nwbc---: nwaq---
  nwga---:
  nwgs---:
  nwna---:
  nwsb---: nwsc---
  nwvr---:
  pocp---:
  pogn---:
  pory---: a-ja---
  posc---: pobp---
  posn---:
  t-ay---: t------
  v------:
