# The words of a thesis note, without case or diacritics.

# A kind of thesis is a noun after the openings of up to three adjectives.
levels: doktorsk magistarsk diplomsk zavrsn specijalistick znanstven strucn poslijediplomsk habilitacijsk
  umjetnick preddiplomsk prijediplomsk sveucilisn inaugural doctoral master bachelor graduate phd ph.d msc magistrsk
nouns: disertacija rad radnja teza thesis dissertation delo doktorarbeit diplomarbeit masterarbeit habilitationsschrift
# What a word stands for when it is typed alone.
alone:
  doktorat: Doktorska disertacija
  doktorska: Doktorska disertacija
  doktorski: Doktorski rad
  disertacija: Doktorska disertacija
  dokt. disertacija: Doktorska disertacija
  dr. sc: Doktorska disertacija
  dr: Doktorska disertacija
  phd: Doktorska disertacija
  magisterij: Magistarski rad
  magistarski: Magistarski rad
  mr. sc: Magistarski rad
  diplomski: Diplomski rad
  zavrsni: Završni rad
  specijalisticki: Specijalistički rad
# What may stand before the institution.
leads: obranjena obranjen obranjeno izradena izraden je na pri at
small: of the and in de di der für
# For each noun, the ending of its adjectives in the nominative, and then its inflected forms.
institutions:
  sveučilište: o sveucilistu sveucilista
  veleučilište: o veleucilistu veleucilista
  učilište: o ucilistu ucilista
  fakultet: i fakultetu fakulteta
  univerzitet: i univerzitetu univerziteta
  odjel: i odjelu odjela
  odsjek: i odsjeku odsjeka
  institut: i institutu instituta
  akademija: a akademiji akademije
  škola: a skoli skole
