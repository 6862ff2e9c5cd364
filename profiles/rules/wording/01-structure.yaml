tag-unknown:
  severity: error
  source: marc21
  section: "001-999"
  title: {en: "Unknown tag", hr: "Nepoznata oznaka polja"}
  message:
    en: "There is no field {tag} in MARC 21 or among the library's local fields. Correct the tag or remove the field."
    hr: "Polja {tag} nema ni u formatu MARC 21 ni među lokalnim poljima knjižnice. Ispravite oznaku ili uklonite polje."

field-form:
  severity: error
  source: marc21
  section: "001-999"
  title: {en: "Control field or data field", hr: "Kontrolno polje ili polje podataka"}
  message:
    en: "Field {tag} must have {form}. Enter it again."
    hr: "Polje {tag} mora imati {form}. Unesite ga ponovno."

field-unused:
  severity: warning
  source: table
  section: "001-999"
  title: {en: "Field not used", hr: "Polje se ne koristi"}
  message:
    en: "NSK does not use {tag} ({label}) in this kind of record. {advice}"
    hr: "NSK u ovoj vrsti zapisa ne koristi polje {tag} ({label}). {advice}"

field-repeated:
  severity: error
  source: table
  section: "001-999"
  title: {en: "Field repeated", hr: "Ponovljeno polje"}
  message:
    en: "Field {tag} may occur only once in this record. Merge the occurrences or remove this one."
    hr: "Polje {tag} u ovom zapisu nije ponovljivo. Spojite podatke u jedno polje ili uklonite ovo."

main-entry-repeated:
  severity: error
  source: marc21
  section: "1XX"
  title: {en: "More than one main entry", hr: "Više glavnih kataložnih jedinica"}
  message:
    en: "A record has only one main entry (1XX). Make this {tag} an added entry (7XX)."
    hr: "Zapis ima samo jednu glavnu kataložnu jedinicu (1XX). Prenesite ovo polje {tag} u sporednu (7XX)."

indicator-invalid:
  severity: error
  source: marc21
  section: "001-999"
  fix: yes
  title: {en: "Invalid indicator", hr: "Nevaljan indikator"}
  message:
    en: "In {tag}, the {indicator} cannot be {value}. {advice}"
    hr: "U polju {tag} {indicator} ne može biti {value}. {advice}"

indicator-unused:
  severity: warning
  source: table
  section: "001-999"
  fix: yes
  title: {en: "Indicator not used", hr: "Indikator se ne koristi"}
  message:
    en: "In {tag}, NSK does not use {value} as the {indicator} in this kind of record. {advice}"
    hr: "U polju {tag} NSK u ovakvu zapisu ne koristi {value} kao {indicator}. {advice}"

subfield-invalid:
  severity: error
  source: marc21
  section: "001-999"
  title: {en: "Invalid subfield code", hr: "Nevaljana oznaka potpolja"}
  message:
    en: "MARC 21 does not define {where}. Correct the subfield code."
    hr: "MARC 21 ne određuje potpolje {where}. Ispravite oznaku potpolja."

subfield-repeated:
  severity: error
  source: marc21
  section: "001-999"
  title: {en: "Subfield repeated", hr: "Ponovljeno potpolje"}
  message:
    en: "{where} ({label}) may occur only once in a field. Join the values, or repeat the field if it is repeatable."
    hr: "Potpolje {where} ({label}) nije ponovljivo. Spojite podatke ili ponovite polje ako je ponovljivo."

subfield-unused:
  severity: warning
  source: table
  section: "001-999"
  title: {en: "Subfield not used", hr: "Potpolje se ne koristi"}
  message:
    en: "NSK does not use {where} ({label}) in this kind of record. Remove it, or move its content to a subfield that is used."
    hr: "NSK u ovoj vrsti zapisa ne koristi potpolje {where} ({label}). Uklonite ga ili prenesite sadržaj u potpolje koje se koristi."

subfield-order:
  severity: warning
  source: table
  section: "001-999"
  fix: yes
  title: {en: "Order of subfields", hr: "Redoslijed potpolja"}
  message:
    en: "{where} is out of place. Put the subfields in the order {order}."
    hr: "Potpolje {where} nije na svojem mjestu. Poredajte potpolja ovako: {order}."
