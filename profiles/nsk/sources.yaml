# The documents that help texts and findings cite.
marc21:
  en: Library of Congress, MARC 21 Format for Bibliographic Data
  hr: Library of Congress, Format MARC 21 za bibliografske podatke
table:
  en: NSK, MARC21 - bibliografski format (2020)
  hr: NSK, MARC21 - bibliografski format (2020.)
music:
  en: NSK, Glazbena građa (2020)
  hr: NSK, Glazbena građa (2020.)
serials:
  en: NSK serials cataloguing manual
  hr: NSK, priručnik za katalogizaciju serijskih publikacija
linking:
  en: Miočić, Polja za povezivanje (2017)
  hr: Miočić, Polja za povezivanje (2017.)
unimarc:
  en: NSK, UNIMARC to MARC 21 mapping 6.0 (2006)
  hr: NSK, tablica konverzije iz formata UNIMARC u MARC 21, inačica 6.0 (2006.)
aleph:
  en: Ex Libris, Aleph 500 documentation
  hr: Ex Libris, dokumentacija sustava Aleph 500
