system-note-required:
  severity: error
  source: table
  section: "538"
  title: {en: "System details note is mandatory", hr: "Napomena o pojedinostima sustava je obvezna"}
  message:
    en: "An electronic resource needs 538. Add it, opening with “{opening}”."
    hr: "Elektronička građa mora imati polje 538. Dodajte ga s uvodnim izrazom „{opening}“."

system-note-opening:
  severity: warning
  source: table
  section: "538"
  title: {en: "Opening of the system details note", hr: "Uvodni izraz napomene o pojedinostima sustava"}
  message:
    en: "No 538 opens with “{opening}”, which this carrier requires. Reword the note or add one."
    hr: "Nijedno polje 538 ne počinje izrazom „{opening}“, koji je za ovaj medij obvezan. Preoblikujte napomenu ili dodajte novu."

address-required:
  severity: error
  source: table
  section: "856"
  title: {en: "Address of an online resource", hr: "Adresa online građe"}
  message:
    en: "The item is online. Give its address in 856 40 $u."
    hr: "Građa je online. Navedite njezinu adresu u 856 40 $u."

006-electronic-text:
  severity: warning
  source: table
  section: "006"
  title: {en: "006 of an electronic text", hr: "Polje 006 za elektronički tekst"}
  message:
    en: "A text on an electronic carrier needs a 006 for the computer file (m). Add it."
    hr: "Tekst na elektroničkom mediju treba polje 006 za elektroničku građu (m). Dodajte ga."

title-source-note:
  severity: warning
  source: table
  section: "500"
  title: {en: "Note on the source of the title", hr: "Napomena o izvoru naslova"}
  message:
    en: "An electronic or integrating resource needs a note on the source of its title. Add 500."
    hr: "Elektronička i integrirajuća građa trebaju napomenu o izvoru glavnoga stvarnog naslova. Dodajte polje 500."

address-relationship:
  severity: warning
  source: table
  section: "856"
  title: {en: "Second indicator of 856", hr: "Drugi indikator polja 856"}
  message:
    en: "Say in the second indicator of 856 what the address leads to: 0 the item itself, 1 its online version, 2 related material."
    hr: "Drugim indikatorom polja 856 označite kamo adresa vodi: 0 na samu građu, 1 na njezinu online verziju, 2 na srodnu građu."

address-link-text:
  severity: warning
  source: table
  section: "856"
  title: {en: "Link text beside a DOI or URN", hr: "Tekstualna poveznica uz DOI ili URN"}
  message:
    en: "856 takes no $y when its address is a DOI or a URN. Remove the link text."
    hr: "Kada je adresa DOI ili URN, u polju 856 ne koristi se $y. Uklonite tekstualnu poveznicu."
