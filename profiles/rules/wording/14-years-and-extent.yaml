year-unreadable:
  severity: warning
  source: table
  section: "260"
  title: {en: "A date with no year", hr: "Datum bez godine"}
  message:
    en: "“{value}” names no year. Is it mistyped? Give all four digits, or estimate it: [1955?], [195-]."
    hr: "U „{value}“ nema godine. Je li pogrešno upisana? Navedite sve četiri znamenke ili je procijenite: [1955?], [195-]."

year-future:
  severity: warning
  source: table
  section: "260"
  title: {en: "A year still to come", hr: "Godina koja još nije došla"}
  message:
    en: "The year {year} is still to come. Is it mistyped? If the item is misprinted, add the right year: 2091 [i. e. 2019]."
    hr: "Godina {year}. još nije došla. Je li pogrešno upisana? Ako je pogrešno otisnuta, dodajte ispravnu: 2091 [i. e. 2019]."

year-early:
  severity: warning
  source: table
  section: "260"
  title: {en: "A year too early for the material", hr: "Godina prerana za vrstu građe"}
  message:
    en: "Nothing of this kind was published as early as {year}. Correct the year, or the type of record. A year of another calendar is followed by ours: 1390 [1970]."
    hr: "Ovakva se građa {year}. još nije objavljivala. Ispravite godinu ili vrstu zapisa. Iza godine drugog kalendara navodi se naša: 1390 [1970]."

extent-unit:
  severity: warning
  source: table
  section: "300"
  title: {en: "A number without its unit", hr: "Broj bez jedinice"}
  message:
    en: "“{value}” does not say what is counted or measured. Add the unit, as in 301 str., 2 sv. or 24 cm."
    hr: "Iz „{value}“ se ne vidi što se broji ili mjeri. Dodajte jedinicu, npr. 301 str., 2 sv. ili 24 cm."

size-fraction:
  severity: warning
  source: table
  section: "300"
  title: {en: "A size that is not rounded", hr: "Nezaokružena dimenzija"}
  message:
    en: "“{value}” is not in whole centimetres. Round it up."
    hr: "„{value}“ nije u cijelim centimetrima. Zaokružite na viši centimetar."
