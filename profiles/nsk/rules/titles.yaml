title-added-entry:
  severity: error
  source: table
  fix: yes
  title: {en: First indicator of 245, hr: Prvi indikator polja 245}
  message:
    en: "The first indicator of 245 is 1 in a record with a main entry (1XX) and 0 in one without. Change it to {right}."
    hr: "Prvi je indikator polja 245 1 u zapisu s glavnom kataložnom jedinicom (1XX), a 0 u zapisu bez nje. Promijenite ga u {right}."
