surname_alone:
  en: Is “{value}” the whole name? Add the forename after a comma, if it is known.
  hr: Je li „{value}“ cijelo ime? Ako je osobno ime poznato, dodajte ga iza zareza.
left_over:
  en: “{value}” was given with the earlier name. Does it belong to “{name}” too?
  hr: Podatak „{value}“ upisan je uz prijašnje ime. Vrijedi li i za „{name}“?
is_body:
  en: Is “{value}” a corporate body? Then remove this row and add the name as a body.
  hr: Je li „{value}“ korporativno tijelo? Tada uklonite ovaj redak i dodajte ga kao tijelo.
is_meeting:
  en: Is “{value}” a meeting? Then remove this row and add the name as a meeting.
  hr: Je li „{value}“ skup? Tada uklonite ovaj redak i dodajte ga kao skup.
is_person:
  en: Is “{value}” a person? Then remove this row and add the name as a person.
  hr: Je li „{value}“ osoba? Tada uklonite ovaj redak i dodajte je kao osobu.
is_place:
  en: Is “{value}” a place? Then remove this row and add it as a geographic name.
  hr: Je li „{value}“ mjesto? Tada uklonite ovaj redak i dodajte ga kao geografsko ime.
no_number:
  en: Is “{value}” the meeting's number? Give it in Arabic numerals.
  hr: Je li „{value}“ redni broj skupa? Upišite ga arapskim brojkama.
no_numeral:
  en: Is “{value}” a ruler's or a pope's numeral? Give it in Roman numerals.
  hr: Je li „{value}“ redni broj vladara ili pape? Upišite ga rimskim brojkama.
which_subdivision:
  en: Is “{value}” a topical subdivision? If it is a place, a time or a form, move it to that question.
  hr: Je li „{value}“ dodatna odrednica za opći pojam? Ako je mjesto, vrijeme ili oblik, premjestite je u odgovarajuće polje.
