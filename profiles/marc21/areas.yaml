# Library of Congress, MARC Code List for Geographic Areas.
# Croatian labels: Unicode CLDR (Unicode License v3); model-made where it has none.
# profiles/codes.py explains the entries.

codes:
  a------: Asia | Asia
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
  a-cc-hk: Hong Kong (China) | Hong Kong (China)
  a-cc-ho: Henan Sheng (China) | Henan (Kina)
  a-cc-hp: Hebei Sheng (China) | Hebei (Kina)
  a-cc-hu: Hunan Sheng (China) | Hunan (Kina)
  a-cc-im: Inner Mongolia (China) | Inner Mongolia (China)
  a-cc-ka: Gansu Sheng (China) | Gansu (Kina)
  a-cc-kc: Guangxi Zhuangzu Zizhiqu (China) | Guangxi Zhuangzu Zizhiqu (China)
  a-cc-ki: Jiangxi Sheng (China) | Jiangxi (Kina)
  a-cc-kn: Guangdong Sheng (China) | Guangdong (Kina)
  a-cc-kr: Jilin Sheng (China) | Jilin (Kina)
  a-cc-ku: Jiangsu Sheng (China) | Jiangsu (Kina)
  a-cc-kw: Guizhou Sheng (China) | Guizhou (Kina)
  a-cc-lp: Liaoning Sheng (China) | Liaoning (Kina)
  a-cc-mh: "Macau (China : Special Administrative Region) | Macau (China : Special Administrative Region)"
  a-cc-nn: Ningxia Huizu Zizhiqu (China) | Ningxia Huizu Zizhiqu (China)
  a-cc-pe: Beijing (China) | Beijing (Kina)
  a-cc-sh: Shanxi Sheng (China) | Shanxi (Kina)
  a-cc-sm: Shanghai (China) | Shanghai (Kina)
  a-cc-sp: Shandong Sheng (China) | Shandong (Kina)
  a-cc-ss: Shaanxi Sheng (China) | Shaanxi (Kina)
  a-cc-su: Xinjiang Uygur Zizhiqu (China) | Xinjiang Uygur Zizhiqu (China)
  a-cc-sz: Sichuan Sheng (China) | Sichuan (Kina)
  a-cc-ti: Tibet (China) | Tibet (Kina)
  a-cc-tn: Tianjin (China) | Tianjin (Kina)
  a-cc-ts: Qinghai Sheng (China) | Qinghai (Kina)
  a-cc-yu: Yunnan Sheng (China) | Yunnan (Kina)
  a-ccg--: Yangtze River (China) | Yangtze River (China)
  a-cck--: Kunlun Mountains (China and India) | Kunlun Mountains (China and India)
  a-ccp--: Bo Hai (China) | Bo Hai (China)
  a-ccs--: Xi River (China) | Xi River (China)
  a-ccy--: Yellow River (China) | Yellow River (China)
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
  a-kr---: Korea | Korea
  a-ku---: Kuwait | Kuvajt
  a-kz---: Kazakhstan | Kazahstan
  a-le---: Lebanon | Libanon
  a-ls---: Laos | Laos
  a-mh---: Macao | Macao
  a-mk---: Oman | Oman
  a-mp---: Mongolia | Mongolija
  a-my---: Malaysia | Malezija
  a-np---: Nepal | Nepal
  a-nw---: New Guinea | New Guinea
  a-ok---: Okinawa | Okinawa
  a-ph---: Philippines | Filipini
  a-pk---: Pakistan | Pakistan
  a-pp---: Papua New Guinea | Papua Nova Gvineja
  a-pt---: Portuguese Timor | Portuguese Timor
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
  a-vn---: Viet Nam, North | Viet Nam, North
  a-vs---: Viet Nam, South | Viet Nam, South
  a-vt---: Vietnam | Vijetnam
  a-ye---: Yemen (Republic) | Yemen (Republic)
  a-ys---: Yemen (People's Democratic Republic) | Yemen (People's Democratic Republic)
  aa-----: Amur River (China and Russia) | Amur River (China and Russia)
  ab-----: Bengal, Bay of | Bengal, Bay of
  ac-----: Asia, Central | Asia, Central
  ae-----: East Asia | East Asia
  af-----: Thailand, Gulf of | Thailand, Gulf of
  ag-----: Mekong River | Mekong River
  ah-----: Himalaya Mountains | Himalaya Mountains
  ai-----: Indochina | Indochina
  ak-----: Caspian Sea | Caspian Sea
  am-----: Malaya | Malaya
  an-----: East China Sea | East China Sea
  ao-----: South China Sea | South China Sea
  aopf---: Paracel Islands | Paracel Islands
  aoxp---: Spratly Islands | Spratly Islands
  ap-----: Persian Gulf | Persian Gulf
  ar-----: Arabian Peninsula | Arabian Peninsula
  as-----: Southeast Asia | Southeast Asia
  at-----: Tien Shan | Tien Shan
  au-----: Arabian Sea | Arabian Sea
  aw-----: Middle East | Middle East
  awba---: West Bank | West Bank
  awgz---: Gaza Strip | Gaza Strip
  awiu---: Israel-Syria Demilitarized Zones | Israel-Syria Demilitarized Zones
  awiw---: Israel-Jordan Demilitarized Zones | Israel-Jordan Demilitarized Zones
  awiy---: Iraq-Saudi Arabia Neutral Zone | Iraq-Saudi Arabia Neutral Zone
  ay-----: Yellow Sea | Yellow Sea
  az-----: South Asia | South Asia
  b------: Commonwealth countries | Commonwealth countries
  c------: Intercontinental areas (Western Hemisphere) | Intercontinental areas (Western Hemisphere)
  cc-----: Caribbean Area, Caribbean Sea | Caribbean Area, Caribbean Sea
  cl-----: Latin America | Latin America
  cm-----: Middle America | Middle America
  cr-----: Circumcaribbean | Circumcaribbean
  d------: Developing countries | Developing countries
  dd-----: Developed countries | Developed countries
  e------: Europe | Europe
  e-aa---: Albania | Albanija
  e-an---: Andorra | Andora
  e-au---: Austria | Austrija
  e-be---: Belgium | Belgija
  e-bn---: Bosnia and Herzegovina | Bosna i Hercegovina
  e-bu---: Bulgaria | Bugarska
  e-bw---: Belarus | Bjelorusija
  e-ci---: Croatia | Hrvatska
  e-cs---: Czechoslovakia | Czechoslovakia
  e-dk---: Denmark | Danska
  e-er---: Estonia | Estonija
  e-fi---: Finland | Finska
  e-fr---: France | Francuska
  e-ge---: Germany (East) | Germany (East)
  e-gg---: Guernsey | Guernsey
  e-gi---: Gibraltar | Gibraltar
  e-gr---: Greece | Grčka
  e-gw---: Germany (West) | Germany (West)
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
  e-uk---: Great Britain | Great Britain
  e-uk-en: England | England
  e-uk-ni: Northern Ireland | Northern Ireland
  e-uk-st: Scotland | Scotland
  e-uk-ui: Great Britain Miscellaneous Island Dependencies | Great Britain Miscellaneous Island Dependencies
  e-uk-wl: Wales | Wales
  e-un---: Ukraine | Ukrajina
  e-ur---: Russia. Russian Empire. Soviet Union. Former Soviet Republics | Russia. Russian Empire. Soviet Union. Former Soviet Republics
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
  e-urc--: Central Chernozem Region (Russia) | Central Chernozem Region (Russia)
  e-ure--: Siberia, Eastern (Russia) | Siberia, Eastern (Russia)
  e-urf--: Russian Far East (Russia) | Russian Far East (Russia)
  e-urk--: Caucasus | Caucasus
  e-url--: Central Region, RSFSR | Central Region, RSFSR
  e-urn--: Soviet Union, Northwestern | Soviet Union, Northwestern
  e-uro--: Soviet Central Asia | Soviet Central Asia
  e-urp--: Volga River (Russia) | Volga River (Russia)
  e-urr--: Caucasus, Northern (Russia) | Caucasus, Northern (Russia)
  e-urs--: Siberia (Russia) | Siberia (Russia)
  e-uru--: Ural Mountains (Russia) | Ural Mountains (Russia)
  e-urv--: Volgo-Viatskii Region, RSFSR | Volgo-Viatskii Region, RSFSR
  e-urw--: Siberia, Western (Russia) | Siberia, Western (Russia)
  e-vc---: Vatican City | Vatikan
  e-xn---: North Macedonia | Sjeverna Makedonija
  e-xo---: Slovakia | Slovačka
  e-xr---: Czech Republic | Češka
  e-xv---: Slovenia | Slovenija
  e-yu---: Serbia and Montenegro, Yugoslavia | Serbia and Montenegro, Yugoslavia
  ea-----: Alps | Alps
  eb-----: Baltic States | Baltic States
  ec-----: Europe, Central | Europe, Central
  ed-----: Balkan Peninsula | Balkan Peninsula
  ee-----: Europe, Eastern | Europe, Eastern
  ei-----: Iberian Peninsula | Iberian Peninsula
  el-----: Benelux countries | Benelux countries
  en-----: Europe, Northern | Europe, Northern
  eo-----: Danube River | Danube River
  ep-----: Pyrenees | Pyrenees
  er-----: Rhine River | Rhine River
  es-----: Europe, Southern | Europe, Southern
  et-----: Europe, East Central | Europe, East Central
  ev-----: Scandinavia | Scandinavia
  ew-----: Europe, Western | Europe, Western
  f------: Africa | Africa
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
  f-sh---: Spanish North Africa | Spanish North Africa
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
  fa-----: Atlas Mountains | Atlas Mountains
  fb-----: Africa, Sub-Saharan | Africa, Sub-Saharan
  fc-----: Africa, Central | Africa, Central
  fd-----: Sahara | Sahara
  fe-----: Africa, Eastern | Africa, Eastern
  ff-----: Africa, North | Africa, North
  fg-----: Congo River | Congo River
  fh-----: Africa, Northeast | Africa, Northeast
  fi-----: Niger River | Niger River
  fl-----: Nile River | Nile River
  fn-----: Sudan (Region) | Sudan (Region)
  fq-----: Africa, French-speaking Equatorial | Africa, French-speaking Equatorial
  fr-----: Great Rift Valley | Great Rift Valley
  fs-----: Africa, Southern | Africa, Southern
  fu-----: Suez Canal (Egypt) | Suez Canal (Egypt)
  fv-----: Volta River (Ghana) | Volta River (Ghana)
  fw-----: Africa, West | Africa, West
  fz-----: Zambezi River | Zambezi River
  h------: French Community | French Community
  i------: Indian Ocean | Indian Ocean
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
  i-xo---: Socotra Island | Socotra Island
  l------: Atlantic Ocean | Atlantic Ocean
  ln-----: North Atlantic Ocean | North Atlantic Ocean
  lnaz---: Azores | Azores
  lnbm---: Bermuda Islands | Bermudi
  lnca---: Canary Islands | Canary Islands
  lncv---: Cabo Verde | Zelenortska Republika
  lnfa---: Faroe Islands | Farski Otoci
  lnjn---: Jan Mayen Island | Jan Mayen Island
  lnma---: Madeira Islands | Madeira Islands
  lnsb---: Svalbard (Norway) | Svalbard (Norway)
  ls-----: South Atlantic Ocean | South Atlantic Ocean
  lsai---: Ascension Island (Atlantic Ocean) | Ascension Island (Atlantic Ocean)
  lsbv---: Bouvet Island | Otok Bouvet
  lsfk---: Falkland Islands | Falklandski Otoci
  lstd---: Tristan da Cunha | Tristan da Cunha
  lsxj---: Saint Helena | Sveta Helena
  lsxs---: South Georgia and South Sandwich Islands | South Georgia and South Sandwich Islands
  m------: Intercontinental areas (Eastern Hemisphere) | Intercontinental areas (Eastern Hemisphere)
  ma-----: Arab countries | Arab countries
  mb-----: Black Sea | Black Sea
  me-----: Eurasia | Eurasia
  mm-----: Mediterranean Region, Mediterranean Sea | Mediterranean Region, Mediterranean Sea
  mr-----: Red Sea | Red Sea
  n------: North America | North America
  n-cn---: Canada | Kanada
  n-cn-ab: Alberta | Alberta
  n-cn-bc: British Columbia | British Columbia
  n-cn-mb: Manitoba | Manitoba
  n-cn-nf: Newfoundland and Labrador | Newfoundland and Labrador
  n-cn-nk: New Brunswick | New Brunswick
  n-cn-ns: Nova Scotia | Nova Scotia
  n-cn-nt: Northwest Territories | Northwest Territories
  n-cn-nu: Nunavut | Nunavut
  n-cn-on: Ontario | Ontario
  n-cn-pi: Prince Edward Island | Prince Edward Island
  n-cn-qu: Québec (Province) | Québec (Province)
  n-cn-sn: Saskatchewan | Saskatchewan
  n-cn-yk: Yukon Territory | Yukon Territory
  n-cnh--: Hudson Bay | Hudson Bay
  n-cnm--: Maritime Provinces | Maritime Provinces
  n-cnp--: Prairie Provinces | Prairie Provinces
  n-gl---: Greenland | Grenland
  n-mx---: Mexico | Meksiko
  n-us---: United States | Sjedinjene Američke Države
  n-us-ak: Alaska | Alaska
  n-us-al: Alabama | Alabama
  n-us-ar: Arkansas | Arkansas
  n-us-az: Arizona | Arizona
  n-us-ca: California | California
  n-us-co: Colorado | Colorado
  n-us-ct: Connecticut | Connecticut
  n-us-dc: Washington (D.C.) | Washington (D.C.)
  n-us-de: Delaware | Delaware
  n-us-fl: Florida | Florida
  n-us-ga: Georgia (State) | Georgia (State)
  n-us-hi: Hawaii | Hawaii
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
  n-us-nc: North Carolina | North Carolina
  n-us-nd: North Dakota | North Dakota
  n-us-nh: New Hampshire | New Hampshire
  n-us-nj: New Jersey | New Jersey
  n-us-nm: New Mexico | New Mexico
  n-us-nv: Nevada | Nevada
  n-us-ny: New York (State) | New York (State)
  n-us-oh: Ohio | Ohio
  n-us-ok: Oklahoma | Oklahoma
  n-us-or: Oregon | Oregon
  n-us-pa: Pennsylvania | Pennsylvania
  n-us-ri: Rhode Island | Rhode Island
  n-us-sc: South Carolina | South Carolina
  n-us-sd: South Dakota | South Dakota
  n-us-tn: Tennessee | Tennessee
  n-us-tx: Texas | Texas
  n-us-ut: Utah | Utah
  n-us-va: Virginia | Virginia
  n-us-vt: Vermont | Vermont
  n-us-wa: Washington (State) | Washington (State)
  n-us-wi: Wisconsin | Wisconsin
  n-us-wv: West Virginia | West Virginia
  n-us-wy: Wyoming | Wyoming
  n-usa--: Appalachian Mountains | Appalachian Mountains
  n-usc--: Middle West | Middle West
  n-use--: Northeastern States | Northeastern States
  n-usl--: Middle Atlantic States | Middle Atlantic States
  n-usm--: Mississippi River | Mississippi River
  n-usn--: New England | New England
  n-uso--: Ohio River | Ohio River
  n-usp--: West (U.S.) | West (U.S.)
  n-usr--: East (U.S.) | East (U.S.)
  n-uss--: Missouri River | Missouri River
  n-ust--: Southwest, New | Southwest, New
  n-usu--: Southern States | Southern States
  n-usw--: Northwest (U.S.) | Northwest (U.S.)
  n-xl---: Saint Pierre and Miquelon | Sveti Petar i Mikelon
  nc-----: Central America | Central America
  ncbh---: Belize | Belize
  nccr---: Costa Rica | Kostarika
  nccz---: Canal Zone | Canal Zone
  nces---: El Salvador | Salvador
  ncgt---: Guatemala | Gvatemala
  ncho---: Honduras | Honduras
  ncnq---: Nicaragua | Nikaragva
  ncpn---: Panama | Panama
  nl-----: Great Lakes (North America), Lake States | Great Lakes (North America), Lake States
  nm-----: Mexico, Gulf of | Mexico, Gulf of
  np-----: Great Plains | Great Plains
  nr-----: Rocky Mountains | Rocky Mountains
  nw-----: West Indies | West Indies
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
  nwga---: Greater Antilles | Greater Antilles
  nwgd---: Grenada | Grenada
  nwgp---: Guadeloupe | Guadalupe
  nwgs---: Grenadines | Grenadines
  nwhi---: Hispaniola | Hispaniola
  nwht---: Haiti | Haiti
  nwjm---: Jamaica | Jamajka
  nwla---: Antilles, Lesser | Antilles, Lesser
  nwli---: Leeward Islands (West Indies) | Leeward Islands (West Indies)
  nwmj---: Montserrat | Montserrat
  nwmq---: Martinique | Martinik
  nwna---: Netherlands Antilles | Netherlands Antilles
  nwpr---: Puerto Rico | Portoriko
  nwsb---: Saint-Barthélemy | Saint Barthélemy
  nwsc---: Saint-Barthélemy | Saint Barthélemy
  nwsd---: Saba | Saba
  nwsn---: Sint Maarten | Sint Maarten
  nwst---: Saint-Martin | Saint Martin
  nwsv---: Swan Islands (Honduras) | Swan Islands (Honduras)
  nwtc---: Turks and Caicos Islands | Otoci Turks i Caicos
  nwtr---: Trinidad and Tobago | Trinidad i Tobago
  nwuc---: United States Miscellaneous Caribbean Islands | United States Miscellaneous Caribbean Islands
  nwvb---: British Virgin Islands | Britanski Djevičanski Otoci
  nwvi---: Virgin Islands of the United States | Američki Djevičanski Otoci
  nwvr---: Virgin Islands | Virgin Islands
  nwwi---: Windward Islands (West Indies) | Windward Islands (West Indies)
  nwxa---: Anguilla | Angvila
  nwxi---: Saint Kitts and Nevis | Saint Kitts and Nevis
  nwxk---: Saint Lucia | Sveta Lucija
  nwxm---: Saint Vincent and the Grenadines | Sveti Vincent i Grenadini
  p------: Pacific Ocean | Pacific Ocean
  pn-----: North Pacific Ocean | North Pacific Ocean
  po-----: Oceania | Oceania
  poas---: American Samoa | Američka Samoa
  pobp---: Solomon Islands | Salomonovi Otoci
  poci---: Caroline Islands | Caroline Islands
  pocp---: Canton and Enderbury Islands | Canton and Enderbury Islands
  pocw---: Cook Islands | Cookovi Otoci
  poea---: Easter Island | Easter Island
  pofj---: Fiji | Fidži
  pofp---: French Polynesia | Francuska Polinezija
  pogg---: Galapagos Islands | Galapagos Islands
  pogn---: Gilbert and Ellice Islands | Gilbert and Ellice Islands
  pogu---: Guam | Guam
  poji---: Johnston Island | Johnston Island
  pokb---: Kiribati | Kiribati
  poki---: Kermadec Islands | Kermadec Islands
  poln---: Line Islands | Line Islands
  pome---: Melanesia | Melanesia
  pomi---: Micronesia (Federated States) | Mikronezija
  ponl---: New Caledonia | Nova Kaledonija
  ponn---: Vanuatu | Vanuatu
  ponu---: Nauru | Nauru
  popc---: Pitcairn Island | Pitcairnovi Otoci
  popl---: Palau | Palau
  pops---: Polynesia | Polynesia
  pory---: Ryukyu Islands, Southern | Ryukyu Islands, Southern
  posc---: Santa Cruz Islands | Santa Cruz Islands
  posh---: Samoan Islands | Samoan Islands
  posn---: Solomon Islands | Salomonovi Otoci
  potl---: Tokelau | Tokelau
  poto---: Tonga | Tonga
  pott---: Micronesia | Micronesia
  potv---: Tuvalu | Tuvalu
  poup---: United States Miscellaneous Pacific Islands | United States Miscellaneous Pacific Islands
  powf---: Wallis and Futuna Islands | Wallis and Futuna Islands
  powk---: Wake Island | Wake Island
  pows---: Samoa | Samoa
  poxd---: Mariana Islands | Mariana Islands
  poxe---: Marshall Islands | Maršalovi Otoci
  poxf---: Midway Islands | Midway Islands
  poxh---: Niue | Niue
  ps-----: South Pacific Ocean | South Pacific Ocean
  q------: Cold regions | Cold regions
  r------: Arctic Ocean, Arctic regions | Arctic Ocean, Arctic regions
  s------: South America | South America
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
  sa-----: Amazon River | Amazon River
  sn-----: Andes | Andes
  sp-----: Rio de la Plata (Argentina and Uruguay) | Rio de la Plata (Argentina and Uruguay)
  t------: Antarctic Ocean, Antarctica | Antarctic Ocean, Antarctica
  t-ay---: Antarctica | Antarktika
  u------: Australasia | Australasia
  u-ac---: Ashmore and Cartier Islands | Ashmore and Cartier Islands
  u-at---: Australia | Australija
  u-at-ac: Australian Capital Territory | Australian Capital Territory
  u-at-ne: New South Wales | New South Wales
  u-at-no: Northern Territory | Northern Territory
  u-at-qn: Queensland | Queensland
  u-at-sa: South Australia | South Australia
  u-at-tm: Tasmania | Tasmania
  u-at-vi: Victoria | Victoria
  u-at-we: Western Australia | Western Australia
  u-atc--: Central Australia | Central Australia
  u-ate--: Eastern Australia | Eastern Australia
  u-atn--: Northern Australia | Northern Australia
  u-cs---: Coral Sea Islands | Coral Sea Islands
  u-nz---: New Zealand | Novi Zeland
  v------: Communist countries | Communist countries
  w------: Tropics | Tropics
  x------: Earth | Earth
  xa-----: Eastern Hemisphere | Eastern Hemisphere
  xb-----: Northern Hemisphere | Northern Hemisphere
  xc-----: Southern Hemisphere | Southern Hemisphere
  xd-----: Western Hemisphere | Western Hemisphere
  zd-----: Deep space | Deep space
  zju----: Jupiter | Jupiter
  zma----: Mars | Mars
  zme----: Mercury | Mercury
  zmo----: Moon | Moon
  zne----: Neptune | Neptune
  zo-----: Outer space | Outer space
  zpl----: Pluto | Pluto
  zs-----: Solar system | Solar system
  zsa----: Saturn | Saturn
  zsu----: Sun | Sun
  zur----: Uranus | Uranus
  zve----: Venus | Venus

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
