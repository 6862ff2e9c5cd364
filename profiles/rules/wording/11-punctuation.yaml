mark-missing:
  severity: warning
  source: table
  section: "1XX-7XX"
  fix: yes
  title: {en: "Mark before a subfield", hr: "Interpunkcija ispred potpolja"}
  message:
    en: "The mark before ${following} is missing or wrong. End {where} with {mark}."
    hr: "Znak ispred ${following} nedostaje ili je pogrešan. Završite {where} ovako: {mark}."

mark-needless:
  severity: warning
  source: table
  section: "1XX-7XX"
  fix: yes
  title: {en: "Needless mark between subfields", hr: "Suvišna interpunkcija između potpolja"}
  message:
    en: "No punctuation is typed before ${following} here. Remove the mark that ends {where}."
    hr: "Ispred ${following} ovdje se ne unosi interpunkcija. Uklonite znak na kraju {where}."

brackets-missing:
  severity: warning
  source: table
  section: "111, 245, 260, 730"
  fix: yes
  title: {en: "Brackets around a subfield", hr: "Zagrade oko potpolja"}
  message:
    en: "{where} is entered in one pair of brackets. Enclose the whole in {brackets}."
    hr: "{where} unosi se u zagradama. Zatvorite podatak u {brackets}."

imprint-brackets:
  severity: warning
  source: table
  section: "260"
  fix: yes
  title: {en: "Square brackets across subfields", hr: "Uglate zagrade preko više potpolja"}
  message:
    en: "The square bracket opened in {where} closes in a later subfield. Give each subfield its own pair."
    hr: "Uglata zagrada otvorena u {where} zatvara se u kasnijem potpolju. Svako potpolje zatvorite u zasebnu zagradu."

series-brackets:
  severity: warning
  source: table
  section: "490"
  fix: yes
  title: {en: "Round brackets around a series", hr: "Okrugle zagrade oko nakladničke cjeline"}
  message:
    en: "The round brackets around a series are not typed. Remove them from 490."
    hr: "Okrugle zagrade oko nakladničke cjeline ne unose se. Uklonite ih iz polja 490."

final-stop-missing:
  severity: warning
  source: table
  section: "245, 250, 260, 300"
  fix: yes
  title: {en: "Final full stop missing", hr: "Nedostaje točka na kraju"}
  message:
    en: "Field {tag} ends with a full stop. Add it."
    hr: "Polje {tag} završava točkom. Dodajte je."

final-stop-needless:
  severity: warning
  source: table
  section: "0XX-7XX"
  fix: yes
  title: {en: "Needless final full stop", hr: "Suvišna točka na kraju"}
  message:
    en: "{where} takes no final full stop, unless it ends in an abbreviation. Remove it."
    hr: "Na kraju {where} ne unosi se točka, osim iza kratice. Uklonite je."
