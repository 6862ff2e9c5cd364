# Which languages a script is used for, and what tells the closest languages apart. Model-made.

# By the first word of the letters' Unicode names, the likeliest language first.
scripts:
  {GREEK: gre grc, HEBREW: heb yid, ARABIC: ara per urd ota, CJK: chi jpn kor, HIRAGANA: jpn, KATAKANA: jpn,
   HANGUL: kor, THAI: tha, DEVANAGARI: hin san mar nep, TAMIL: tam, ARMENIAN: arm, GEORGIAN: geo, BENGALI: ben,
   TIBETAN: tib, GLAGOLITIC: chu hrv, ETHIOPIC: amh}

# Small words of the languages that are written in Cyrillic.
cyrillic_words:
  srp: у је су са од из кроз према као који која
  rus: в во из к о об от как что это для его или по
  bul: в във от за към със се като през
  ukr: в у та з із від до як що для
  mac: во од со за кон како што

# The languages that share the signs of Croatian, and forms that only some of them use.
# One that ends in - is the beginning of words. Diacritics do not matter.
related: hrv srp bos cnr
forms:
  hrv: povijes- povjesn- tisuc- glazb- kazalis- znanost- znanstv- sveucilis- stoljec- kemij- gospodarst- tko
    zemljopis- opci opca opce opcin- europ- suvremen- kruh- vlak- tjed- obitelj- krscan- sustav- financij-
    demokracij- ilustrira-
  srp: pesm- pesni- pesam- recnik- deca dece deci decu decj- decij- covek- coveka vreme veka veku lepa lepo lepot- beli bela belo
    mesto mesta reka reke zvezd- cvet- sneg- vetar umetn- pripovetk- pripoved- secanj- poslednj- primen- posle uspeh-
    izvestaj- resenj- delo savest nemack- gde ovde dve vera vere leto letopis- svetsk- svetlost- bezbedn-
  srp cnr bos: istorij- hiljad- pozoris- univerzitet- hemij- opst- evrop- savremen- finansij- hriscan- uticaj-
    demokratij- ilustrova- saradni- sta
  bos: historij- bosnjac- bosnjak- kahv- lahk-
  hrv bos cnr: pjes- rjecni- rijec- djec- dijete covjek- vrijeme vijek- svijet- svjet- lijep- ljep- bijel- mjest- rijek-
    zvijezd- cvijet- snijeg- vjet- umjetn- pripovijet- sjecanj- posljednj- primjen- poslije djel- njemack- gdje dvije
    vjer- ljet- ljek- lijec- prijevod-

# How notes abbreviate the languages, and each language's word for a summary.
abbreviated:
  {hrv: hrv, eng: engl eng, ger: njem, fre: franc fr, ita: tal, spa: spanj, rus: rus, slv: sloven, slo: slovac,
   srp: srp, bos: bos, mac: maked mak, hun: mad madz, cze: ces, pol: polj, lat: lat, por: port, alb: alb}
summaries:
  {eng: summary summaries abstract abstracts, ger: zusammenfassung zusammenfassungen, fre: resume resumes,
   ita: riassunto riassunti, spa: resumen, slv: povzetek povzetki, pol: streszczenie}
