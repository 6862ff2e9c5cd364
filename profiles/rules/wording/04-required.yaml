field-required:
  severity: error
  source: table
  section: "008, 040, 245"
  title: {en: "Mandatory field", hr: "Obvezno polje"}
  message:
    en: "Every record needs {tag} ({label}). Add it."
    hr: "Svaki zapis mora imati polje {tag} ({label}). Dodajte ga."

subfield-required:
  severity: error
  source: table
  section: "040, 245, 856"
  title: {en: "Mandatory subfield", hr: "Obvezno potpolje"}
  message:
    en: "{where} ({label}) is mandatory. Add it."
    hr: "Potpolje {where} ({label}) je obvezno. Dodajte ga."

relator-required:
  severity: error
  source: table
  section: "100"
  title: {en: "Relator code of the main entry", hr: "Kôd odnosa glavne kataložne jedinice"}
  message:
    en: "100 needs a relator code in $4, such as aut or cmp. Add it."
    hr: "Polje 100 mora imati kôd odnosa u $4, npr. aut ili cmp. Dodajte ga."

007-required:
  severity: error
  source: table
  section: "007"
  title: {en: "007 is mandatory", hr: "Polje 007 je obvezno"}
  message:
    en: "007 is mandatory, except in a series or the upper level of a set (Leader/19 a). Add it: ta for ordinary print, qu for a score."
    hr: "Polje 007 je obvezno, osim za nakladničku cjelinu i gornju razinu višedijelne građe (LDR/19 a). Dodajte ga: ta za običan tisak, qu za note."

007-category:
  severity: warning
  source: table
  section: "007"
  title: {en: "007 and the type of record", hr: "Polje 007 i vrsta zapisa"}
  message:
    en: "No 007 fits the type of record in Leader/06, {type}. Add one of category {fitting}, or correct the leader."
    hr: "Nijedno polje 007 ne odgovara vrsti zapisa u LDR/06, {type}. Dodajte polje kategorije {fitting} ili ispravite uvodno polje."

007-unused:
  severity: warning
  source: table
  section: "007"
  fix: yes
  title: {en: "007 in a series or upper level", hr: "Polje 007 u nakladničkoj cjelini ili gornjoj razini"}
  message:
    en: "007 is not entered for a series or the upper level of a set. Remove it."
    hr: "Polje 007 ne unosi se za nakladničku cjelinu ni za gornju razinu višedijelne građe. Uklonite ga."

006-unused:
  severity: warning
  source: table
  section: "006"
  title: {en: "006 in a series or upper level", hr: "Polje 006 u nakladničkoj cjelini ili gornjoj razini"}
  message:
    en: "006 is not entered for a series or the upper level of a set. Move it to the records of the parts."
    hr: "Polje 006 ne unosi se za nakladničku cjelinu ni za gornju razinu višedijelne građe. Prenesite ga u zapise dijelova."

imprint-required:
  severity: error
  source: table
  section: "260"
  title: {en: "Imprint is mandatory", hr: "Impresum je obvezan"}
  message:
    en: "A published item needs 260, with its place, publisher and year; a collection needs only the years. Add it."
    hr: "Objavljena građa mora imati polje 260 s mjestom, nakladnikom i godinom; za zbirku su dovoljne godine. Dodajte ga."

imprint-date-required:
  severity: error
  source: table
  section: "260"
  title: {en: "Year of publication is mandatory", hr: "Godina izdavanja je obvezna"}
  message:
    en: "260 has no year. Add $c, with an estimate if need be: [1955?]."
    hr: "U polju 260 nema godine. Dodajte $c, po potrebi s približnom godinom: [1955?]."

imprint-incomplete:
  severity: warning
  source: table
  section: "260"
  title: {en: "Place or publisher missing", hr: "Nedostaje mjesto ili nakladnik"}
  message:
    en: "{where} is missing. Add it, as {unknown} if it cannot be established."
    hr: "Nedostaje potpolje {where}. Dodajte ga, u obliku {unknown} ako se podatak ne može utvrditi."

frequency-required:
  severity: error
  source: serials
  section: "7"
  title: {en: "Frequency is mandatory", hr: "Učestalost izlaženja je obvezna"}
  message:
    en: "A serial needs its current frequency in 310. Add it, as “Nepoznato” if it is unknown."
    hr: "Serijska publikacija mora imati tekuću učestalost izlaženja u polju 310. Dodajte je, kao „Nepoznato“ ako nije poznata."

thesis-note-required:
  severity: error
  source: table
  section: "502"
  title: {en: "Dissertation note is mandatory", hr: "Napomena o disertaciji je obvezna"}
  message:
    en: "008/24-27 says that this is a thesis (m). Add 502, as “Doktorska disertacija--Sveučilište u Zadru, 2013.”"
    hr: "Prema 008/24-27 ovo je ocjenski rad (m). Dodajte polje 502, npr. „Doktorska disertacija--Sveučilište u Zadru, 2013.“"

summary-required:
  severity: error
  source: table
  section: "520"
  title: {en: "Summary is mandatory", hr: "Sažetak je obvezan"}
  message:
    en: "A collection or an online integrating resource needs a summary. Add 520."
    hr: "Zbirni opis i online integrirajuća građa moraju imati sažetak. Dodajte polje 520."

host-link-required:
  severity: error
  source: table
  section: "773"
  title: {en: "Link to the host is mandatory", hr: "Veza s matičnom publikacijom je obvezna"}
  message:
    en: "Leader/07 says that this is a component part or a subunit. Link it to its host in 773."
    hr: "Prema LDR/07 ovo je sastavnica ili podjedinica. Povežite je s matičnom jedinicom u polju 773."

set-link-required:
  severity: error
  source: table
  section: "774"
  title: {en: "Link to the set is mandatory", hr: "Veza s gornjom razinom je obvezna"}
  message:
    en: "Leader/19 says that this is part of a set. Link it to the upper level in 774, or leave Leader/19 blank."
    hr: "Prema LDR/19 ovo je dio višedijelne građe. Povežite ga s gornjom razinom u polju 774 ili ostavite LDR/19 praznim."
