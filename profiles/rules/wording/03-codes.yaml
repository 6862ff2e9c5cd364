fixed-length:
  severity: error
  source: marc21
  section: "LDR, 006-008"
  fix: yes
  title: {en: "Length of a fixed field", hr: "Duljina polja nepromjenljive duljine"}
  message:
    en: "{tag} has {found} characters and must have {right}. Check where characters are missing or extra."
    hr: "Broj znakova u {tag} je {found}, a mora biti {right}. Provjerite gdje znakovi nedostaju ili su suvišni."

code-invalid:
  severity: error
  source: marc21
  section: "LDR, 006-008"
  fix: yes
  title: {en: "Invalid code in a position", hr: "Nevaljan kôd na mjestu znaka"}
  message:
    en: "{where} ({label}) cannot be {value}. {advice}"
    hr: "{where} ({label}) ne može biti {value}. {advice}"

code-obsolete:
  severity: warning
  source: marc21
  section: "LDR, 006-008"
  fix: yes
  title: {en: "Obsolete code in a position", hr: "Zastario kôd na mjestu znaka"}
  message:
    en: "In {where} ({label}), the code {value} is obsolete. {advice}"
    hr: "Kôd {value} u {where} ({label}) je zastario. {advice}"

code-unused:
  severity: warning
  source: table
  section: "LDR, 006-008"
  title: {en: "Code not used in a position", hr: "Kôd se na mjestu znaka ne koristi"}
  message:
    en: "NSK does not use {value} in {where} ({label}). {advice}"
    hr: "NSK ne koristi kôd {value} u {where} ({label}). {advice}"

codes-not-left-justified:
  severity: warning
  source: marc21
  section: "008/18-34"
  fix: yes
  title: {en: "Codes not left-justified", hr: "Kodovi nisu poravnati ulijevo"}
  message:
    en: "In {where} ({label}), the codes come first and the blanks after them, not {value}. {advice}"
    hr: "U {where} ({label}) najprije dolaze kodovi, a zatim praznine, ne {value}. {advice}"

listed-code-unknown:
  severity: error
  source: marc21
  section: "040-048, $4"
  fix: yes
  title: {en: "Code not in its list", hr: "Koda nema na popisu"}
  message:
    en: "“{value}” in {where} is not in the MARC list of {list}. {advice}"
    hr: "Koda „{value}“ iz {where} nema na popisu MARC kodova za {list}. {advice}"

listed-code-obsolete:
  severity: warning
  source: marc21
  section: "040-048, $4"
  fix: yes
  title: {en: "Obsolete code from a list", hr: "Zastario kôd s popisa"}
  message:
    en: "“{value}” in {where} is obsolete in the MARC list of {list}. {advice}"
    hr: "Kôd „{value}“ iz {where} zastario je na popisu MARC kodova za {list}. {advice}"

listed-code-unused:
  severity: warning
  source: table
  section: "040-048, $4"
  title: {en: "Code from a list not used", hr: "Kôd s popisa se ne koristi"}
  message:
    en: "The library does not use “{value}” from the list of {list} in {where}. {advice}"
    hr: "Knjižnica u {where} ne koristi kôd „{value}“ s popisa kodova za {list}. {advice}"

listed-code-form:
  severity: warning
  source: marc21
  section: "040-048, $4"
  fix: yes
  title: {en: "Spelling of a code", hr: "Način pisanja koda"}
  message:
    en: "The code in {where} is written “{value}”. Write it exactly as listed: {right}."
    hr: "Kôd u {where} napisan je kao „{value}“. Napišite ga točno kao na popisu: {right}."

languages-run-together:
  severity: error
  source: marc21
  section: "041"
  fix: yes
  title: {en: "Several languages in one subfield", hr: "Više jezika u jednom potpolju"}
  message:
    en: "{where} holds several language codes, “{value}”. Give each its own subfield."
    hr: "{where} sadrži više kodova za jezik, „{value}“. Svaki unesite u zasebno potpolje."

iso-country:
  severity: warning
  source: table
  section: "044"
  fix: yes
  title: {en: "ISO country code", hr: "ISO kôd za zemlju"}
  message:
    en: "“{value}” does not fit {where}. Write the ISO code in lower case, as hr, or the ISSN centre's three capitals, as HRV."
    hr: "„{value}“ ne odgovara potpolju {where}. Upišite ISO kôd malim slovima, npr. hr, ili troslovni kôd ureda za ISSN velikima, npr. HRV."
