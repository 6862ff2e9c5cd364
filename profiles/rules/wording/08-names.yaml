name-comma-space:
  severity: warning
  source: table
  section: "100"
  fix: yes
  title: {en: "Space after the surname", hr: "Razmak iza prezimena"}
  message:
    en: "In “{value}” the comma has no space after it. Add one."
    hr: "U imenu „{value}“ iza zareza nema razmaka. Dodajte ga."

name-capitals:
  severity: warning
  source: table
  section: "100, 110, 111"
  title: {en: "Name in capitals", hr: "Ime ili naziv velikim slovima"}
  message:
    en: "“{value}” is in capitals. Write it with capital initials only, as spelling requires."
    hr: "Odrednica „{value}“ napisana je velikim slovima. Napišite je prema pravopisu."

name-dates-in-name:
  severity: warning
  source: table
  section: "100"
  title: {en: "Dates within a name", hr: "Godine unutar imena"}
  message:
    en: "{where} holds the dates “{value}”. Move them to $d."
    hr: "U {where} upisane su godine „{value}“. Premjestite ih u $d."

name-title-in-name:
  severity: warning
  source: table
  section: "100"
  title: {en: "Title or numeral within a name", hr: "Titula ili redni broj unutar imena"}
  message:
    en: "{where} holds “{value}”. Move a Roman numeral to $b and a title to $c; leave out an academic title."
    hr: "U {where} uz ime piše „{value}“. Rimski broj premjestite u $b, a titulu u $c; akademsku titulu izostavite."

name-not-inverted:
  severity: warning
  source: table
  section: "100"
  title: {en: "Surname not set first", hr: "Ime nije uneseno pod prezimenom"}
  message:
    en: "“{value}” has a surname. Enter it as “{right}”, with first indicator 1."
    hr: "Ime „{value}“ sadrži prezime. Unesite ga u obliku „{right}“, s prvim indikatorom 1."

name-indicator:
  severity: warning
  source: table
  section: "100"
  fix: yes
  title: {en: "Form of a personal name", hr: "Oblik osobnog imena"}
  message:
    en: "The first indicator of {tag} is 0 for a forename, 1 for a surname and 3 for a family. For “{value}” change it to {right}."
    hr: "Prvi je indikator polja {tag} 0 za ime, 1 za prezime, a 3 za obitelj. Za „{value}“ promijenite ga u {right}."

body-unit-in-name:
  severity: warning
  source: table
  section: "110"
  title: {en: "Unit within a body's name", hr: "Podređeno tijelo unutar naziva"}
  message:
    en: "{where} holds the subordinate unit “{value}”. Move it to $b."
    hr: "U {where} upisano je podređeno tijelo „{value}“. Premjestite ga u $b."

body-indicator:
  severity: warning
  source: table
  section: "110"
  fix: yes
  title: {en: "Name under a jurisdiction", hr: "Naziv pod jurisdikcijom"}
  message:
    en: "“{value}” is a jurisdiction. Change the first indicator of {tag} to 1."
    hr: "„{value}“ je jurisdikcija. Promijenite prvi indikator polja {tag} u 1."
