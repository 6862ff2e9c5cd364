# What the format table prescribes from the leader to 099, and only a person can decide.
table:
  type-by-content:
    section: LDR/06
    en: The type of record follows the content of the item, not its carrier.
    hr: Vrstu zapisa određuje sadržaj građe, a ne njezin nositelj.
  status-corrected:
    section: LDR/05
    en: A record that is corrected, or expanded from a preliminary one, changes its status to c. The editor offers this; the record alone does not show it.
    hr: Ispravljen zapis, ili proširen preliminarni, dobiva status c. Uređivač to nudi; iz samog se zapisa ne vidi.
  kit-or-collection:
    section: LDR/06
    en: Several materials issued as one whole are a kit; those gathered later are mixed material.
    hr: Više vrsta građe izdanih kao jedna cjelina čini komplet, a naknadno okupljenih raznovrsnu građu.
  bibliographic-level:
    section: LDR/07
    en: Whether the item is a monograph, a serial (blogs included), an integrating resource, a part or a collection.
    hr: Je li jedinica omeđena, serijska (uključujući blogove), integrirajuća, sastavnica ili zbirka.
  encoding-level:
    section: LDR/17
    en: How full the description is, and whether the item was seen. Series, upper levels and ephemera take the core level, though the guidelines' own records vary.
    hr: Koliko je opis potpun i je li građa pregledana. Nakladničke cjeline, gornje razine i sitni tisak imaju osnovnu razinu, iako primjeri u uputama odstupaju.
  distinctive-title:
    section: LDR/19
    en: Whether a part's title is distinctive (b) or not (c).
    hr: Je li naslov dijela izrazit (b) ili neizrazit (c).
  owner:
    section: "003"
    en: Which library the record belongs to.
    hr: Kojoj knjižnici zapis pripada.
  physical-details:
    section: "007"
    en: Details that only the item shows, such as base, emulsion, polarity and sound.
    hr: Pojedinosti koje se vide samo na građi, npr. podloga, emulzija, polaritet i zvuk.
  digitised:
    section: "007"
    en: Positions 06-13 of an electronic resource are coded only if it was digitised.
    hr: Mjesta 06-13 za elektroničku građu kodiraju se samo ako je digitalizirana.
  collection-years:
    section: 008/06
    en: Whether a collection's years cover all of it (i) or most of it (k).
    hr: Obuhvaćaju li godine zbirke sve jedinice (i) ili većinu (k).
  contents:
    section: 008/18-34
    en: Audience, nature of contents, official status, literary form, biography, relief and projection, where the description does not state them. A bibliography in 504 need not be coded.
    hr: Korisnici, narav sadržaja, službena publikacija, književna vrsta, biografija, reljef i projekcija, kada ih opis ne navodi. Bibliografija iz polja 504 ne mora se kodirati.
  main-language:
    section: 008/35-37
    en: Which of several languages is the main one.
    hr: Koji je od više jezika glavni.
  transliterated:
    section: 008/38
    en: Whether the description was transliterated, or lost characters.
    hr: Je li opis transliteriran i jesu li neki znakovi izostavljeni.
  isbn-of-item:
    section: "020"
    en: Whether an ISBN belongs to the item described, needs a qualifier, and has the price printed on the item.
    hr: Pripada li ISBN opisanoj jedinici, treba li kvalifikator i je li cijena ona otisnuta na građi.
  wrong-or-cancelled:
    section: "022"
    en: Whether an ISSN is incorrect ($y) or cancelled ($z).
    hr: Je li ISSN pogrešan ($y) ili poništen ($z).
  doi-of-item:
    section: "024"
    en: A DOI is that of the item described, not of its whole, its part or another medium.
    hr: DOI pripada opisanoj jedinici, a ne višoj ili nižoj razini ni drugom mediju.
  fingerprint:
    section: "026"
    en: Taking the fingerprint from the copy.
    hr: Preuzimanje identifikatora jedinstvenosti s primjerka.
  languages-listed:
    section: "041"
    en: How many languages to list and in what order, and whether a translation was made through a third language.
    hr: Koliko jezika navesti i kojim redom te je li prijevod posredan.
  croatica:
    section: "042"
    en: Whether the item is Croatica.
    hr: Pripada li građa zbirci Croatica.
  areas:
    section: "043"
    en: Which geographic areas the item treats.
    hr: Na koja se zemljopisna područja građa odnosi.
  countries-listed:
    section: "044"
    en: How many countries to list, in the item's order, and whether the record is for a bibliography, which needs $c hr.
    hr: Koliko zemalja navesti, redom kao na građi, i je li zapis za bibliografiju, koja traži $c hr.
  udc-meaning:
    section: "080"
    en: Whether a well-formed number is in the schedules and fits the subject.
    hr: Postoji li pravilno oblikovana oznaka u tablicama i odgovara li sadržaju.
