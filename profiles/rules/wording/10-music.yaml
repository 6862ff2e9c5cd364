forms-required:
  severity: error
  source: music
  section: "047"
  title: {en: "Forms of composition not listed", hr: "Oblici skladbe nisu navedeni"}
  message:
    en: "008/18-19 says that there are several forms (mu). List them in 047."
    hr: "Prema 008/18-19 oblika skladbe ima više (mu). Navedite ih u polju 047."

forms-without-multiple:
  severity: warning
  source: music
  section: "047"
  fix: yes
  title: {en: "047 without mu", hr: "Polje 047 bez koda mu"}
  message:
    en: "047 is used only when 008/18-19 is mu, and here it is {form}. Write mu there, or remove 047 if one form is enough."
    hr: "Polje 047 koristi se samo kada je u 008/18-19 kôd mu, a ovdje je {form}. Upišite mu ili uklonite polje 047 ako je dovoljan jedan oblik."

form-not-listed:
  severity: error
  source: music
  section: "047"
  title: {en: "Code not allowed in 047", hr: "Kôd nije dopušten u polju 047"}
  message:
    en: "{value} belongs only in 008/18-19. In 047, list the forms themselves."
    hr: "Kôd {value} pripada samo u 008/18-19. U polju 047 navedite same oblike skladbe."

performer-code-form:
  severity: error
  source: music
  section: "048"
  title: {en: "Form of a code in 048", hr: "Oblik koda u polju 048"}
  message:
    en: "“{value}” does not fit {where}. Write two letters and, if needed, a two-digit count: ka or ka02."
    hr: "„{value}“ ne odgovara potpolju {where}. Upišite dva slova i po potrebi dvoznamenkasti broj: ka ili ka02."

performers-unused:
  severity: warning
  source: music
  section: "048"
  title: {en: "048 for a form that takes none", hr: "Polje 048 uz oblik za koji se ne koristi"}
  message:
    en: "048 is not used for operas, musicals, folk music, hymns or recordings of popular music, and the form here is {form}. Remove it."
    hr: "Polje 048 ne koristi se za opere, glazbene komedije, folklornu glazbu, himne ni snimke popularne glazbe, a ovdje je oblik skladbe {form}. Uklonite ga."

music-format-outside-scores:
  severity: warning
  source: table
  section: "254"
  also: {music: "254"}
  title: {en: "254 outside notated music", hr: "Polje 254 izvan notirane glazbe"}
  message:
    en: "254 is only for notated music (Leader/06 c or d). Remove it, or correct the type of record."
    hr: "Polje 254 koristi se samo za notiranu glazbu (LDR/06 c ili d). Uklonite ga ili ispravite vrstu zapisa."

performer-note-outside-recordings:
  severity: warning
  source: table
  section: "511"
  title: {en: "511 outside recordings", hr: "Polje 511 izvan snimaka"}
  message:
    en: "511 is only for sound and video recordings (Leader/06 g, i or j). Move the note to 500."
    hr: "Polje 511 koristi se samo za zvučne snimke i videosnimke (LDR/06 g, i ili j). Prenesite napomenu u polje 500."

recording-language:
  severity: warning
  source: music
  section: "041"
  title: {en: "Language of a recording", hr: "Jezik zvučne snimke"}
  message:
    en: "A recording's sung or spoken language goes in 041 $d, and that of its booklet in $g. Move it from $a."
    hr: "Jezik pjevanog ili govorenog teksta snimke unosi se u 041 $d, a jezik popratne građe u $g. Premjestite ga iz $a."

forms-only-one:
  severity: warning
  source: music
  section: "047"
  title: {en: "Only one form in 047", hr: "Samo jedan oblik u polju 047"}
  message:
    en: "008/18-19 says that there are several forms, but 047 has only {form}. Add the others, or write {form} in 008/18-19 and remove 047."
    hr: "Prema 008/18-19 oblika ima više, a u polju 047 samo je {form}. Dodajte ostale ili upišite {form} u 008/18-19 i uklonite polje 047."

form-repeated:
  severity: warning
  source: music
  section: "047"
  title: {en: "Form repeated in 047", hr: "Oblik ponovljen u polju 047"}
  message:
    en: "047 lists {form} more than once. Give each form once, the most important first."
    hr: "U polju 047 kôd {form} naveden je više puta. Svaki oblik navedite jednom, počevši od najvažnijega."

score-format-differs:
  severity: warning
  source: music
  section: 008/20
  title: {en: "Format differs from the description", hr: "Format ne odgovara opisu"}
  message:
    en: "The description says “{text}”, but 008/20 ({coded}) codes another format. Correct the code, or the words in 254 and 300."
    hr: "U opisu piše „{text}“, a u 008/20 ({coded}) kodiran je drugi format. Ispravite kôd ili izraz u poljima 254 i 300."

parts-not-coded:
  severity: warning
  source: music
  section: 008/21
  title: {en: "Parts not coded", hr: "Dionice nisu kodirane"}
  message:
    en: "The description says “{text}”, but 008/21 is blank. Write e for instrumental parts, f for vocal ones or d for both."
    hr: "U opisu piše „{text}“, a 008/21 je prazno. Upišite e za instrumentalne dionice, f za vokalne ili d za obje vrste."

parts-not-described:
  severity: warning
  source: music
  section: 008/21
  title: {en: "Parts not described", hr: "Dionice nisu opisane"}
  message:
    en: "By 008/21 ({coded}) the item has parts, but the description names none. Add them to 300, or leave 008/21 blank if they are not in this item."
    hr: "Prema 008/21 ({coded}) jedinica sadrži dionice, a u opisu ih nema. Navedite ih u polju 300 ili ostavite 008/21 prazno ako nisu u ovoj jedinici."

key-form:
  severity: warning
  source: music
  section: "240"
  title: {en: "Form of a key", hr: "Oblik tonaliteta"}
  message:
    en: "Write the key “{value}” as {right}: in Croatian, a major key with a capital and a minor one without."
    hr: "Tonalitet „{value}“ napišite kao {right}: na hrvatskom, dur velikim, a mol malim slovom."

work-form-differs:
  severity: warning
  source: music
  section: 008/18-19
  title: {en: "Form differs from the uniform title", hr: "Oblik skladbe ne odgovara jedinstvenom naslovu"}
  message:
    en: "The uniform title “{title}” is form {right}, but 008/18-19 is {coded}. Correct the one that is wrong."
    hr: "Jedinstvenom naslovu „{title}“ odgovara oblik {right}, a u 008/18-19 je {coded}. Ispravite pogrešan podatak."

work-medium-differs:
  severity: warning
  source: music
  section: "048"
  title: {en: "Medium differs from 048", hr: "Medij izvedbe ne odgovara polju 048"}
  message:
    en: "240 $m names “{name}”, which 048 lacks. Correct the one that is wrong, or add $o if this is an arrangement."
    hr: "U 240 $m piše „{name}“, a tog izvođača nema u polju 048. Ispravite pogrešan podatak ili dodajte $o ako je riječ o obradbi."

bequest-years-differ:
  severity: warning
  source: music
  section: "245"
  title: {en: "Years of a bequest in 245 and in 008", hr: "Godine ostavštine u poljima 245 i 008"}
  message:
    en: "The years in 245 $f differ from those in 008/07-14 ({coded}). Correct the ones that are wrong."
    hr: "Godine u 245 $f razlikuju se od onih u 008/07-14 ({coded}). Ispravite pogrešne."
