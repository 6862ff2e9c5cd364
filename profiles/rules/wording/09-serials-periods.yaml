period-open:
  severity: warning
  source: serials
  section: "2.4, 5.3, 7"
  title: {en: "Period left open", hr: "Otvoreno razdoblje"}
  message:
    en: "“{value}” in {where} is left open, but that period is over. Add its end."
    hr: "Razdoblje „{value}“ u {where} je otvoreno, a već je završilo. Dodajte završetak."

period-backwards:
  severity: warning
  source: serials
  section: "5.3, 7, 8"
  title: {en: "Period that runs backwards", hr: "Razdoblje koje završava prije početka"}
  message:
    en: "“{value}” in {where} ends before it begins. Correct the years."
    hr: "Razdoblje „{value}“ u {where} završava prije nego što počinje. Ispravite godine."

period-outside:
  severity: warning
  source: serials
  section: "2.4, 5.3, 7, 10.12"
  title: {en: "Date outside the years of publication", hr: "Datum izvan godina izlaženja"}
  message:
    en: "“{value}” in {where} lies outside the years of publication in 008. Correct the one that is wrong."
    hr: "Podatak „{value}“ u {where} izvan je godina izlaženja iz polja 008. Ispravite pogrešan podatak."

periods-order:
  severity: warning
  source: marc21
  section: "260, 321"
  title: {en: "Periods out of order", hr: "Redoslijed razdoblja"}
  message:
    en: "This {tag} begins before the one above it has ended. Put the fields in order of time, or correct {where}."
    hr: "Razdoblje u ovom polju {tag} počinje prije završetka prethodnoga. Poredajte polja vremenskim slijedom ili ispravite {where}."

status-unknown:
  severity: warning
  source: serials
  section: "1.2, 5.4"
  title: {en: "Closed date with an unknown status", hr: "Zatvoren raspon uz nepoznat status"}
  message:
    en: "{where} gives a last year, but 008/06 says that the status is unknown. Write d and the last year in 008, or leave the date open."
    hr: "U {where} navedena je završna godina, a prema 008/06 status nije poznat. U polje 008 upišite d i završnu godinu ili raspon ostavite otvorenim."

imprint-order:
  severity: warning
  source: serials
  section: "5.3"
  title: {en: "Indicators of successive publishers", hr: "Indikatori uzastopnih nakladnika"}
  message:
    en: "The first 260 has a blank first indicator, the last has 3, and those between have 2. Correct the indicator or the order of the fields."
    hr: "Prvo polje 260 ima prazan prvi indikator, posljednje ima 3, a ona između 2. Ispravite indikator ili redoslijed polja."

imprint-unchanged:
  severity: warning
  source: serials
  section: "5.3"
  title: {en: "The same publisher twice", hr: "Isti nakladnik dvaput"}
  message:
    en: "This 260 has the same place and publisher as the one before it. The field is repeated only for a change."
    hr: "Ovo polje 260 ima isto mjesto i istog nakladnika kao prethodno. Polje se ponavlja samo kada se podatak promijeni."

imprint-period-needless:
  severity: warning
  source: serials
  section: "5.3"
  title: {en: "$3 with a single publisher", hr: "Potpolje $3 uz jedinog nakladnika"}
  message:
    en: "$3 dates a change of publisher. With a single 260, give the years in $c alone."
    hr: "Potpolje $3 datira promjenu nakladnika. Kada je polje 260 samo jedno, godine navedite samo u $c."

numbering-years:
  severity: warning
  source: serials
  section: "5.4, 8"
  title: {en: "Numbering far from the years of publication", hr: "Brojčani podaci daleko od godina izdavanja"}
  message:
    en: "The issue in 362 is dated {year}, but 008 has it published in {published}. They may differ a little; check both."
    hr: "Sveščić u polju 362 nosi godinu {year}, a prema polju 008 izdan je {published}. Godine se smiju malo razlikovati; provjerite obje."

numbering-repeated:
  severity: warning
  source: serials
  section: "8"
  title: {en: "Numbering in several fields", hr: "Brojčani podaci u više polja"}
  message:
    en: "Give all the sequences of numbering in one 362, with “ ; ” between them."
    hr: "Sve nizove brojčanih oznaka navedite u jednom polju 362, odvojene znakom „ ; “."

numbering-terms:
  severity: warning
  source: serials
  section: "8"
  title: {en: "Terms and numerals of the numbering", hr: "Izrazi i brojke u brojčanoj oznaci"}
  message:
    en: "In {tag} the terms are abbreviated and the numerals are Arabic. Write “{right}”."
    hr: "U polju {tag} popratni se izrazi krate, a brojevi pišu arapskim brojkama. Upišite „{right}“."

numbering-date:
  severity: warning
  source: serials
  section: "8"
  title: {en: "Arrangement of the numbering", hr: "Raspored brojčanih i kronoloških oznaka"}
  message:
    en: "A comma parts the volume from the issue, and the date follows both in round brackets: “God. 1, br. 1(1995)-”."
    hr: "Godište i broj odvajaju se zarezom, a kronološka oznaka slijedi iza njih u okruglim zagradama: „God. 1, br. 1(1995)-“."

numbering-stop:
  severity: warning
  source: serials
  section: "8"
  fix: yes
  title: {en: "Full stop after the numbering", hr: "Točka iza brojčanih podataka"}
  message:
    en: "A closed 362 ends with a full stop, unless it ends with a bracket."
    hr: "Zatvoreno polje 362 završava točkom, osim kada završava zagradom."

numbering-not-open:
  severity: warning
  source: serials
  section: "8"
  title: {en: "Numbering without a hyphen", hr: "Brojčani podaci bez crtice"}
  message:
    en: "362 names only one issue. Put a hyphen after it and, if publication has ceased, the last issue."
    hr: "U polju 362 naveden je samo jedan sveščić. Iza njega stavite crticu, a ako građa više ne izlazi, i posljednji sveščić."

serial-capital:
  severity: warning
  source: serials
  section: "III"
  title: {en: "Numbering or frequency in lower case", hr: "Brojčani podaci ili učestalost malim slovom"}
  message:
    en: "Open {where} with a capital letter."
    hr: "Podatak u {where} počnite velikim slovom."

frequency-language:
  severity: warning
  source: serials
  section: "III, 7"
  title: {en: "Frequency in another language", hr: "Učestalost na stranom jeziku"}
  message:
    en: "The frequency is given in Croatian. For “{value}” write “{right}”."
    hr: "Učestalost se navodi na hrvatskom jeziku. Umjesto „{value}“ upišite „{right}“."

frequency-not-coded:
  severity: warning
  source: serials
  section: "1.2, 7"
  title: {en: "Frequency not coded", hr: "Učestalost nije kodirana"}
  message:
    en: "Only a series leaves 008/18-19 uncoded. Code the frequency that 310 gives, and the regularity."
    hr: "Mjesta 008/18-19 ne kodiraju se samo u nakladničkoj cjelini. Kodirajte učestalost iz polja 310 i redovitost."

frequency-unchanged:
  severity: warning
  source: serials
  section: "7"
  title: {en: "Former frequency the same as the next", hr: "Prethodna učestalost jednaka sljedećoj"}
  message:
    en: "This frequency is the same as the one that followed it. 321 is only for a frequency that has changed."
    hr: "Ova je učestalost jednaka onoj koja ju je zamijenila. U polju 321 navodi se samo učestalost koja se promijenila."
