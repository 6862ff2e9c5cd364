issn-contradicted:
  severity: warning
  source: serials
  section: "1.3"
  title: {en: "ISSN both valid and not", hr: "ISSN istodobno ispravan i neispravan"}
  message:
    en: "{value} is given as valid, and in {where} as wrong or cancelled. Check it in the ISSN Register."
    hr: "ISSN {value} naveden je kao ispravan, a u {where} kao pogrešan ili poništen. Provjerite ga u Upisniku ISSN-a."

issn-several:
  severity: warning
  source: serials
  section: "1.3, 12.6"
  title: {en: "More than one valid ISSN", hr: "Više ispravnih ISSN-ova"}
  message:
    en: "A resource has one valid ISSN. Give that of another medium in 776 $x, and a wrong one in 022 $y."
    hr: "Građa ima jedan ispravan ISSN. ISSN izdanja na drugom mediju navedite u 776 $x, a pogrešan u 022 $y."

key-title-differs:
  severity: warning
  source: serials
  section: "2.2"
  title: {en: "Key title unlike the title proper", hr: "Ključni naslov različit od glavnog stvarnog naslova"}
  message:
    en: "The key title is made from the title proper, but 222 and 245 name different titles. Check 222 in the ISSN Register."
    hr: "Ključni naslov izvodi se iz glavnog stvarnog naslova, a polja 222 i 245 sadrže različite naslove. Provjerite polje 222 u Upisniku ISSN-a."

key-title-generic:
  severity: warning
  source: serials
  section: "2.2, 2.3.1"
  title: {en: "Generic key title without a qualifier", hr: "Generički ključni naslov bez kvalifikatora"}
  message:
    en: "A generic title alone identifies nothing. Add the qualifier from the ISSN Register in 222 $b."
    hr: "Generički naslov sam ne identificira građu. U 222 $b dodajte kvalifikator prema Upisniku ISSN-a."

abbreviated-title-differs:
  severity: warning
  source: serials
  section: "2.1"
  title: {en: "Abbreviated title unlike the key title", hr: "Skraćeni naslov različit od ključnoga"}
  message:
    en: "210 is no abbreviation of the key title in 222. Check both in the ISSN Register."
    hr: "Naslov u polju 210 nije skraćeni oblik ključnog naslova iz polja 222. Provjerite oba u Upisniku ISSN-a."

variant-title-same:
  severity: warning
  source: serials
  section: "2"
  title: {en: "Variant title the same as the title proper", hr: "Sporedni naslov jednak glavnome"}
  message:
    en: "{tag} repeats the title proper. Keep it only for a title that differs."
    hr: "Polje {tag} ponavlja glavni stvarni naslov. Navedite ga samo za naslov koji se od njega razlikuje."

title-portion:
  severity: warning
  source: serials
  section: "2.4"
  title: {en: "Portion of a title that is not in the title", hr: "Dio naslova kojega nema u naslovu"}
  message:
    en: "The second indicator 0 marks a portion of the title, but 245 does not have these words. Choose the indicator for this kind of title."
    hr: "Drugi indikator 0 označuje dio naslova, a tih riječi nema u polju 245. Odaberite indikator za tu vrstu naslova."

later-title-major:
  severity: warning
  source: serials
  section: "3.1"
  title: {en: "Major change of title in 246", hr: "Značajna promjena naslova u polju 246"}
  message:
    en: "The later title differs from 245 in its opening words or its meaning, so it needs a record of its own. Make one, and link the two with 780 and 785."
    hr: "Kasniji se naslov od naslova u polju 245 razlikuje početnim riječima ili značenjem pa zahtijeva novi zapis. Izradite ga i povežite zapise poljima 780 i 785."

title-acronym:
  severity: warning
  source: serials
  section: "2.3.1"
  title: {en: "Acronym as the title proper", hr: "Akronim kao glavni stvarni naslov"}
  message:
    en: "The full form is the title proper. Give the acronym as the subtitle and in 246 30."
    hr: "Glavni stvarni naslov je ispisani oblik. Akronim navedite kao podnaslov i u polju 246 30."

acronym-entry:
  severity: warning
  source: serials
  section: "2.3.1"
  title: {en: "Acronym without 246", hr: "Akronim bez polja 246"}
  message:
    en: "Add 246 30 for the acronym “{value}”."
    hr: "Za akronim „{value}“ dodajte polje 246 30."

issuing-body-entry:
  severity: warning
  source: serials
  section: "2.3.4.1.1, 11"
  title: {en: "Issuing body without an entry", hr: "Izdavač bez pristupnice"}
  message:
    en: "The statement of responsibility names a corporate body. Add its heading in 710."
    hr: "U podatku o odgovornosti navedeno je korporativno tijelo. Dodajte njegovu pristupnicu u polju 710."

issuing-bodies-too-many:
  severity: warning
  source: serials
  section: "11"
  title: {en: "More than three issuing bodies", hr: "Više od tri korporativna autora"}
  message:
    en: "Only the first three bodies have a 710. If they followed one another, say so in 550."
    hr: "Pristupnica u polju 710 izrađuje se za prva tri korporativna autora. Ako su se izmjenjivali, navedite to u polju 550."

serial-editor-entry:
  severity: warning
  source: serials
  section: "2.3.4.1.2"
  title: {en: "Added entry for a serial's editor", hr: "Pristupnica za urednika serijske publikacije"}
  message:
    en: "The editor of a serial has no added entry. Remove 700, unless it is for a founder whose name opens the title."
    hr: "Za urednika serijske publikacije ne izrađuje se pristupnica. Uklonite polje 700, osim ako je riječ o osnivaču čijim imenom počinje naslov."

generic-title-entry:
  severity: warning
  source: serials
  section: "2.3.1, 11"
  title: {en: "Generic title without an entry", hr: "Generički naslov bez pristupnice"}
  message:
    en: "A generic title needs its issuing body in 710, and a key title or a 246 3# that tells it from others."
    hr: "Uz generički naslov navedite izdavača u polju 710 te ključni naslov ili polje 246 3# koje ga razlikuje od drugih."

later-title-integrating:
  severity: warning
  source: table
  section: "247"
  title: {en: "Later title of an integrating resource", hr: "Kasniji naslov integrirajuće građe"}
  message:
    en: "An integrating resource is described by its latest iteration. Put the new title in 245, and the former one in 247."
    hr: "Integrirajuća građa opisuje se prema zadnjoj iteraciji. Novi naslov navedite u polju 245, a prethodni u polju 247."
