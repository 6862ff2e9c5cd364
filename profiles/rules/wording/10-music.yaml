forms-required:
  severity: error
  source: music
  title: {en: "Forms of composition not listed", hr: "Oblici skladbe nisu navedeni"}
  message:
    en: "008/18-19 says that there are several forms (mu). List them in 047."
    hr: "Prema 008/18-19 oblika skladbe ima više (mu). Navedite ih u polju 047."

forms-without-multiple:
  severity: warning
  source: music
  fix: yes
  title: {en: "047 without mu", hr: "Polje 047 bez koda mu"}
  message:
    en: "047 is used only when 008/18-19 is mu, and here it is {form}. Write mu there, or remove 047 if one form is enough."
    hr: "Polje 047 koristi se samo kada je u 008/18-19 kôd mu, a ovdje je {form}. Upišite mu ili uklonite polje 047 ako je dovoljan jedan oblik."

form-not-listed:
  severity: error
  source: music
  title: {en: "Code not allowed in 047", hr: "Kôd nije dopušten u polju 047"}
  message:
    en: "{value} belongs only in 008/18-19. In 047, list the forms themselves."
    hr: "Kôd {value} pripada samo u 008/18-19. U polju 047 navedite same oblike skladbe."

performer-code-form:
  severity: error
  source: music
  title: {en: "Form of a code in 048", hr: "Oblik koda u polju 048"}
  message:
    en: "“{value}” does not fit {where}. Write two letters and, if needed, a two-digit count: ka or ka02."
    hr: "„{value}“ ne odgovara potpolju {where}. Upišite dva slova i po potrebi dvoznamenkasti broj: ka ili ka02."

performers-unused:
  severity: warning
  source: music
  title: {en: "048 for a form that takes none", hr: "Polje 048 uz oblik za koji se ne koristi"}
  message:
    en: "048 is not used for operas, musicals, folk music, hymns or recordings of popular music, and 008/18-19 is {form}. Remove it."
    hr: "Polje 048 ne koristi se za opere, glazbene komedije, folklornu glazbu, himne ni snimke popularne glazbe, a u 008/18-19 piše {form}. Uklonite ga."

music-format-outside-scores:
  severity: warning
  source: table
  title: {en: "254 outside notated music", hr: "Polje 254 izvan notirane glazbe"}
  message:
    en: "254 is only for notated music (Leader/06 c or d). Remove it, or correct the type of record."
    hr: "Polje 254 koristi se samo za notiranu glazbu (LDR/06 c ili d). Uklonite ga ili ispravite vrstu zapisa."

performer-note-outside-recordings:
  severity: warning
  source: table
  title: {en: "511 outside recordings", hr: "Polje 511 izvan snimaka"}
  message:
    en: "511 is only for sound and video recordings (Leader/06 g, i or j). Move the note to 500."
    hr: "Polje 511 koristi se samo za zvučne snimke i videosnimke (LDR/06 g, i ili j). Prenesite napomenu u polje 500."

recording-language:
  severity: warning
  source: music
  title: {en: "Language of a recording", hr: "Jezik zvučne snimke"}
  message:
    en: "A recording's sung or spoken language goes in 041 $d, and that of its booklet in $g. Move it from $a."
    hr: "Jezik pjevanog ili govorenog teksta snimke unosi se u 041 $d, a jezik popratne građe u $g. Premjestite ga iz $a."
