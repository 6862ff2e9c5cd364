country-place:
  severity: warning
  source: table
  section: "008/15-17"
  title: {en: "Country and place of publication", hr: "Zemlja i mjesto izdavanja"}
  message:
    en: "The country is coded as {coded}, but the first place of publication, {place}, points to {country} ({marc}). Correct the country, unless another place of that name is meant."
    hr: "Kao zemlja izdavanja navedena je {coded}, a prvo mjesto izdavanja, {place}, upućuje na drugu: {country} ({marc}). Ispravite zemlju, osim ako je riječ o drugom mjestu istog imena."

language-title:
  severity: warning
  source: table
  section: "008/35-37"
  title: {en: "Language and title", hr: "Jezik i naslov"}
  message:
    en: "The language is coded as {coded}, but the title looks {language}. Correct the language; if only the title is foreign, name the text's language in a note (546)."
    hr: "Kao jezik naveden je {coded}, a naslov upućuje na drugi ({language}). Ispravite jezik; ako je na stranom jeziku samo naslov, jezik teksta navedite u napomeni (546)."

cyrillic-text:
  severity: warning
  source: serials
  section: "10.8"
  title: {en: "Cyrillic text", hr: "Tekst na ćirilici"}
  message:
    en: "The record has Cyrillic letters, first in {where}. NSK records them in Latin letters: transliterate the record, which also sets 008/38 and the note on the script."
    hr: "U zapisu ima ćiriličnih slova, najprije u {where}. NSK ih bilježi latinicom: transliterirajte zapis, čime se upisuju i 008/38 i napomena o pismu."
