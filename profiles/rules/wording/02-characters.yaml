field-empty:
  severity: error
  source: marc21
  section: "1XX-8XX"
  fix: yes
  title: {en: "Empty field", hr: "Prazno polje"}
  message:
    en: "Field {tag} is empty. Fill it in or remove it."
    hr: "Polje {tag} je prazno. Popunite ga ili uklonite."

subfield-empty:
  severity: error
  source: marc21
  section: "1XX-8XX"
  fix: yes
  title: {en: "Empty subfield", hr: "Prazno potpolje"}
  message:
    en: "{where} is empty. Fill it in or remove it."
    hr: "Potpolje {where} je prazno. Popunite ga ili uklonite."

control-character:
  severity: error
  source: marc21
  section: {en: Characters, hr: Znakovi}
  fix: yes
  title: {en: "Control character", hr: "Kontrolni znak"}
  message:
    en: "{where} holds the invisible control character {character}. Remove it, or type the letter that it stands for."
    hr: "{where} sadrži nevidljivi kontrolni znak {character}. Uklonite ga ili upišite slovo umjesto kojega stoji."

text-double-encoded:
  severity: warning
  source: marc21
  section: {en: Characters, hr: Znakovi}
  fix: yes
  title: {en: "Double-encoded text", hr: "Dvostruko kodiran tekst"}
  message:
    en: "{where} was saved in the wrong encoding. It should read “{right}”."
    hr: "Tekst u {where} spremljen je u pogrešnom kodiranju. Treba glasiti „{right}“."

text-decomposed:
  severity: warning
  source: aleph
  section: {en: Characters, hr: Znakovi}
  fix: yes
  title: {en: "Decomposed diacritics", hr: "Rastavljeni dijakritici"}
  message:
    en: "In {where}, a letter and its diacritic are separate characters, so searching may miss the word. Join them (Unicode NFC)."
    hr: "U {where} slovo i dijakritički znak zapisani su odvojeno, pa pretraživanje može promašiti riječ. Spojite ih (Unicode NFC)."

text-lost-character:
  severity: warning
  source: marc21
  section: {en: Characters, hr: Znakovi}
  title: {en: "Lost character", hr: "Izgubljen znak"}
  message:
    en: "In {where}, the sign � stands for a character that was lost in conversion. Type the right one."
    hr: "U {where} znak � stoji umjesto znaka izgubljenog pri pretvorbi. Upišite ispravan znak."

aleph-dollar:
  severity: error
  source: aleph
  section: {en: Sequential format, hr: Sekvencijalni format}
  title: {en: "Dollar sign that Aleph misreads", hr: "Znak dolara koji Aleph pogrešno čita"}
  message:
    en: "{where} holds $$ or ends in $, which Aleph reads as the start of a subfield. Reword it, for example with USD."
    hr: "{where} sadrži $$ ili završava znakom $, što Aleph čita kao početak potpolja. Preoblikujte podatak, npr. s USD."
