serial-main-entry:
  severity: error
  source: serials
  section: "2.3.4.1.1"
  title: {en: "Main entry in a serial", hr: "Glavna kataložna jedinica u serijskoj publikaciji"}
  message:
    en: "A serial is entered under its title and has no {tag}. Move the heading to an added entry (7XX)."
    hr: "Serijska publikacija vodi se pod naslovom i nema polja {tag}. Prenesite odrednicu u sporednu kataložnu jedinicu (7XX)."

imprint-sequence:
  severity: error
  source: serials
  section: "5.3"
  title: {en: "Sequence of publishers", hr: "Slijed nakladnika"}
  message:
    en: "Only one 260 may have the first indicator {value}. Use # for the first publisher, 2 for those between and 3 for the current one."
    hr: "Samo jedno polje 260 smije imati prvi indikator {value}. Za prvog nakladnika upišite #, za sljedeće 2, a za tekućega 3."

imprint-later-date:
  severity: error
  source: serials
  section: "5.3"
  title: {en: "Year in a later imprint", hr: "Godina u kasnijem impresumu"}
  message:
    en: "Only the first 260 has $c. Give a later publisher's years in $3."
    hr: "Samo prvo polje 260 ima $c. Godine kasnijeg nakladnika navedite u $3."

imprints-too-many:
  severity: warning
  source: serials
  section: "5.3"
  title: {en: "More than four publishers", hr: "Više od četiri nakladnika"}
  message:
    en: "With more than four publishers, keep the first and the last in 260 and list them all in 500."
    hr: "Kada je nakladnika više od četiri, u polju 260 ostavite prvoga i posljednjega, a sve navedite u polju 500."

frequencies-too-many:
  severity: warning
  source: serials
  section: "7"
  title: {en: "More than three former frequencies", hr: "Više od tri prethodne učestalosti"}
  message:
    en: "Replace more than three 321 fields with one: “Učestalost izlaženja se često mijenja”."
    hr: "Više od tri polja 321 zamijenite jednim: „Učestalost izlaženja se često mijenja“."

frequency-code:
  severity: warning
  source: serials
  section: "7"
  title: {en: "Frequency in 008 and in 310", hr: "Učestalost u poljima 008 i 310"}
  message:
    en: "“{value}” in 310 is coded {right}, but 008/18 says {coded}. Correct the one that is wrong."
    hr: "Učestalosti „{value}“ iz polja 310 odgovara kôd {right}, a u 008/18 piše {coded}. Ispravite pogrešan podatak."

regularity-unknown:
  severity: warning
  source: serials
  section: "7"
  title: {en: "Regularity of an unknown frequency", hr: "Redovitost uz nepoznatu učestalost"}
  message:
    en: "When the frequency in 008/18 is unknown, so is the regularity. Write u in 008/19, or code the frequency."
    hr: "Kada učestalost u 008/18 nije poznata, nije poznata ni redovitost. Upišite u u 008/19 ili kodirajte učestalost."

entry-convention:
  severity: warning
  source: serials
  section: "1.2"
  fix: yes
  title: {en: "Entry convention", hr: "Način izrade zapisa"}
  message:
    en: "A serial gets a new record at each major change of title. Write 0 in 008/34."
    hr: "Za svaku veću promjenu naslova serijske publikacije izrađuje se novi zapis. U 008/34 upišite 0."

former-title:
  severity: warning
  source: table
  section: "247"
  title: {en: "247 outside an integrating resource", hr: "Polje 247 izvan integrirajuće građe"}
  message:
    en: "247 is only for integrating resources. Give a minor change of title in 246, and link a major one in 780."
    hr: "Polje 247 koristi se samo za integrirajuću građu. Manju promjenu naslova navedite u 246, a veću povežite poljem 780."

series-extent:
  severity: warning
  source: table
  section: "300"
  title: {en: "300 in a series", hr: "Polje 300 u nakladničkoj cjelini"}
  message:
    en: "A continuing series has no physical description. Remove 300."
    hr: "Neomeđena nakladnička cjelina nema materijalnog opisa. Uklonite polje 300."

status-ceased:
  severity: warning
  source: serials
  section: "5.4, 8"
  title: {en: "Open date in a ceased serial", hr: "Otvoren raspon u završenoj publikaciji"}
  message:
    en: "{where} is left open, but 008/06 says that publication has ceased. Add the end, or correct the status."
    hr: "Raspon u {where} je otvoren, a prema 008/06 publikacija više ne izlazi. Dodajte završetak ili ispravite status."

status-current:
  severity: warning
  source: serials
  section: "5.4, 8"
  title: {en: "Closed date in a current serial", hr: "Zatvoren raspon u tekućoj publikaciji"}
  message:
    en: "{where} is closed, but 008/06 says that publication continues. Leave it open with a hyphen, or correct the status."
    hr: "Raspon u {where} je zatvoren, a prema 008/06 publikacija još izlazi. Ostavite ga otvorenim crticom ili ispravite status."
