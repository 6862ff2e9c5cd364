isbn-check-digit:
  severity: error
  source: table
  section: "020"
  title: {en: "Invalid ISBN", hr: "Nevaljan ISBN"}
  message:
    en: "“{value}” in {where} is not a valid ISBN. Compare it with the item; a number that is misprinted there goes in 020 $z."
    hr: "„{value}“ u {where} nije valjan ISBN. Usporedite ga s građom; pogrešno otisnut broj unosi se u 020 $z."

isbn-form:
  severity: warning
  source: table
  section: "020"
  fix: yes
  title: {en: "Form of an ISBN", hr: "Način pisanja ISBN-a"}
  message:
    en: "The ISBN in {where} takes no prefix, hyphens, spaces or marks. Write {right}."
    hr: "ISBN se u {where} piše bez prefiksa, crtica, razmaka i interpunkcije. Upišite {right}."

isbn-qualifier:
  severity: warning
  source: table
  section: "020"
  fix: yes
  title: {en: "Qualifier inside an ISBN", hr: "Kvalifikator uz ISBN"}
  message:
    en: "{where} holds only the number. {advice}"
    hr: "{where} sadrži samo broj. {advice}"

price-form:
  severity: warning
  source: table
  section: "020"
  fix: yes
  title: {en: "Form of a price", hr: "Način pisanja cijene"}
  message:
    en: "In {where} the currency comes before the amount. Write {right}."
    hr: "U {where} valuta se navodi ispred cijene. Upišite {right}."

issn-check-digit:
  severity: error
  source: table
  section: "022"
  title: {en: "Invalid ISSN", hr: "Nevaljan ISSN"}
  message:
    en: "“{value}” in {where} is not a valid ISSN. Check it in the ISSN Register; a number that is misprinted goes in 022 $y."
    hr: "„{value}“ u {where} nije valjan ISSN. Provjerite ga u Upisniku ISSN-a; pogrešno otisnut broj unosi se u 022 $y."

issn-form:
  severity: warning
  source: table
  section: "022"
  fix: yes
  title: {en: "Form of an ISSN", hr: "Način pisanja ISSN-a"}
  message:
    en: "The ISSN in {where} takes its hyphen and no prefix. Write {right}."
    hr: "ISSN se u {where} piše s crticom i bez prefiksa. Upišite {right}."

ismn-check-digit:
  severity: error
  source: music
  section: "024"
  title: {en: "Invalid ISMN", hr: "Nevaljan ISMN"}
  message:
    en: "“{value}” in {where} is not a valid ISMN. Compare it with the item; a number that is misprinted there goes in $z."
    hr: "„{value}“ u {where} nije valjan ISMN. Usporedite ga s građom; pogrešno otisnut broj unosi se u $z."

ismn-form:
  severity: warning
  source: music
  section: "024"
  fix: yes
  title: {en: "Form of an ISMN", hr: "Način pisanja ISMN-a"}
  message:
    en: "The ISMN in {where} takes no prefix, hyphens or spaces. Write {right}."
    hr: "ISMN se u {where} piše bez prefiksa, crtica i razmaka. Upišite {right}."

identifier-source-required:
  severity: error
  source: table
  section: "024"
  title: {en: "Source of an identifier", hr: "Izvor identifikatora"}
  message:
    en: "024 with first indicator 7 must name the kind of identifier. Add $2, as doi or urn:nbn:hr."
    hr: "Polje 024 s prvim indikatorom 7 mora navesti vrstu identifikatora. Dodajte $2, npr. doi ili urn:nbn:hr."

identifier-source-case:
  severity: warning
  source: table
  section: "024"
  fix: yes
  title: {en: "Source of an identifier in capitals", hr: "Izvor identifikatora velikim slovima"}
  message:
    en: "{where} is written in lower case. Write {right}."
    hr: "{where} piše se malim slovima. Upišite {right}."

identifier-as-address:
  severity: warning
  source: table
  section: "024"
  fix: yes
  title: {en: "DOI or URN as an address", hr: "DOI ili URN u obliku adrese"}
  message:
    en: "{where} takes the bare identifier; its address belongs in 856. Write {right}."
    hr: "U {where} unosi se samo identifikator; njegova adresa pripada polju 856. Upišite {right}."

publisher-number-indicator:
  severity: warning
  source: table
  section: "028"
  fix: yes
  title: {en: "Second indicator of 028", hr: "Drugi indikator polja 028"}
  message:
    en: "The second indicator of 028 is always 2. Change it."
    hr: "Drugi indikator polja 028 uvijek je 2. Promijenite ga."
