which_order:
  en: Which is the surname and which the forename? The name is entered as “{value}”.
  hr: Što je prezime, a što ime? Upisano je „{value}“.
which_surname:
  en: Where does the surname begin? The name is entered as “{value}”.
  hr: Kojom riječju počinje prezime? Upisano je „{value}“.
own_order:
  en: Does “{value}” file in this order, under its first word? If it has a surname to file under, put that first, with a comma.
  hr: Reda li se „{value}“ ovim redoslijedom, pod prvom riječju? Ako se reda pod prezimenom, upišite ga prvo i odvojite zarezom.
numeral_or_initial:
  en: Is “{value}” the numeral of a ruler or pope? If it is an initial, put a comma before it.
  hr: Je li „{value}“ redni broj vladara ili pape? Ako je inicijal, ispred njega stavite zarez.
is_addition:
  en: Is “{value}” an addition to this name? Another person goes in a row of their own.
  hr: Je li „{value}“ dodatak ovom imenu? Druga se osoba upisuje u zaseban redak.
unlikely_dates:
  en: Are “{value}” the right years of birth and death?
  hr: Jesu li „{value}“ točne godine rođenja i smrti?
not_a_name:
  en: Is “{value}” a person's name? Give it as surname, forename; for a group or body, add its own row (Alt+A).
  hr: Je li „{value}“ ime osobe? Upišite ga u obliku prezime, ime; za sastav ili tijelo dodajte poseban redak (Alt+A).
no_name:
  en: “{value}” is nobody's name. Where no author is named, leave this empty, and the work is entered under its title.
  hr: „{value}“ nije ime osobe. Ako autor nije naveden, ostavite prazno i djelo će se redati pod naslovom.
and_others:
  en: Are there more than three authors? Then add the others, or choose an added entry for this one.
  hr: Ima li više od tri autora? Tada dodajte ostale ili za ovoga odaberite sporednu odrednicu.
whose_organ:
  en: Whose organ is “{value}”? An organ of government is entered under its state, county or town.
  hr: Čije je tijelo „{value}“? Tijelo vlasti navodi se pod državom, županijom ili gradom.
which_capitals:
  en: Does “{value}” have its capital letters in the right places?
  hr: Jesu li u nazivu „{value}“ velika slova na pravim mjestima?
inner_capital:
  en: Is “{value}” spelt so, with no second capital inside a word?
  hr: Piše li se „{value}“ tako, bez još jednoga velikog slova unutar riječi?
romanised:
  en: Are the capitals and the comma right in “{value}”? A romanised name follows rules of its own.
  hr: Jesu li u imenu „{value}“ velika slova i zarez na pravim mjestima? Za transliterirana imena vrijede posebna pravila.
meeting_parts:
  en: Is “{value}” the meeting's number, year or place? A place is given in the nominative.
  hr: Je li „{value}“ redni broj, godina ili mjesto održavanja skupa? Mjesto se navodi u nominativu.
has_unit:
  en: Does “{value}” end in a subordinate unit? Then put a full stop before it.
  hr: Završava li naziv „{value}“ podređenim tijelom? Tada ispred njega stavite točku.
two_bodies:
  en: Is “{value}” one body? Each further one goes in a row of its own.
  hr: Je li „{value}“ jedno tijelo? Svako se tijelo upisuje u zaseban redak.
two_people:
  en: Is “{value}” one person? Part several people with semicolons.
  hr: Je li „{value}“ jedna osoba? Više osoba odvojite točkom sa zarezom.
