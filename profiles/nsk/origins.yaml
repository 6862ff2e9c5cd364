# What a country and an ISBN say about an item. Countries have their ISO codes. Model-made.

# The languages in which each country's books usually are, the commonest first.
languages:
  {HR: hrv, BA: bos hrv srp, RS: srp, ME: cnr srp, SI: slv, MK: mac, XK: alb srp, AL: alb, BG: bul, RO: rum,
   MD: rum rus, GR: gre, CY: gre, TR: tur, HU: hun, AT: ger, DE: ger, LI: ger, CH: ger fre ita, IT: ita, SM: ita,
   VA: ita lat, FR: fre, MC: fre, LU: fre ger eng, BE: dut fre, NL: dut, ES: spa, AD: cat, PT: por, GB: eng,
   IE: eng, MT: eng, DK: dan, NO: nor, SE: swe, FI: fin swe, IS: ice, EE: est, LV: lav, LT: lit, PL: pol, CZ: cze,
   SK: slo, RU: rus, UA: ukr rus, BY: bel rus, KZ: kaz rus, AM: arm rus, GE: geo rus, US: eng, CA: eng fre,
   AU: eng, NZ: eng, ZA: eng afr, IN: eng hin, PK: urd eng, SG: eng, HK: chi eng, PH: eng, NG: eng, KE: eng, GH: eng,
   ZW: eng, JM: eng, TT: eng, LK: eng, TZ: eng swa, UZ: uzb rus, MX: spa, AR: spa, CL: spa, CO: spa, PE: spa, VE: spa, EC: spa, BO: spa,
   UY: spa, PY: spa, CU: spa, CR: spa, GT: spa, HN: spa, NI: spa, PA: spa, SV: spa, DO: spa, PR: spa eng, BR: por,
   AO: por, MZ: por, SN: fre, CI: fre, CM: fre eng, HT: fre, IL: heb, IR: per, EG: ara, LB: ara fre, SY: ara,
   IQ: ara, JO: ara, SA: ara, KW: ara, AE: ara, MA: ara fre, DZ: ara fre, TN: ara fre, CN: chi, TW: chi, JP: jpn,
   KR: kor, TH: tha, VN: vie, ID: ind}

# The countries of an ISBN's group. Group 86 was all Yugoslavia's.
isbn_groups:
  {9780: US GB CA AU NZ IE ZA, 9781: US GB CA AU NZ IE ZA, 9798: US, 9782: FR BE CH CA LU, 97910: FR,
   9783: DE AT CH, 9784: JP, 9785: RU, 9787: CN, 97880: CZ SK, 97881: IN, 97893: IN, 97882: NO, 97883: PL,
   97884: ES, 97913: ES, 97885: BR, 97865: BR, 97886: RS ME HR BA SI MK, 97887: DK, 97888: IT, 97912: IT,
   97889: KR, 97911: KR, 97890: NL BE, 97894: NL BE, 97891: SE, 978950: AR, 978987: AR, 978951: FI, 978952: FI,
   978953: HR, 978954: BG, 978619: BG, 978956: CL, 978958: CO, 978960: GR, 978618: GR, 978961: SI, 978963: HU,
   978615: HU, 978965: IL, 978966: UA, 978617: UA, 978968: MX, 978970: MX, 978607: MX, 978972: PT, 978989: PT,
   978973: RO, 978606: RO, 978975: TR, 978605: TR, 978980: VE, 978985: BY, 978608: MK, 9789989: MK, 9789958: BA,
   9789926: BA, 97899938: BA, 97899955: BA, 97899976: BA, 9789940: ME, 9789911: ME, 9789951: XK, 9789968: CR}
