date-type:
  severity: error
  source: marc21
  section: "008/06"
  title: {en: "Type of date and the dates", hr: "Vrsta godine i godine"}
  message:
    en: "The type of date in 008/06, {type}, needs {need}. Correct the dates or the type."
    hr: "Vrsta godine u 008/06, {type}, traži {need}. Ispravite godine ili vrstu godine."

date-order:
  severity: error
  source: marc21
  section: "008/11-14"
  title: {en: "End before the start", hr: "Završetak prije početka"}
  message:
    en: "The second year in 008, {second}, is before the first, {first}. Correct them."
    hr: "Druga godina u polju 008, {second}, ranija je od prve, {first}. Ispravite ih."

date-type-collection:
  severity: warning
  source: table
  section: "008/06"
  title: {en: "Dates of a collection", hr: "Godine zbirke"}
  message:
    en: "{type} in 008/06 is only for a collection (Leader/07 c). Choose another type of date, such as m."
    hr: "Kôd {type} u 008/06 koristi se samo za zbirku (LDR/07 c). Odaberite drugu vrstu godine, npr. m."

date-type-serial:
  severity: warning
  source: serials
  section: "008/06"
  title: {en: "Publication status of a serial", hr: "Status izdavanja serijske publikacije"}
  message:
    en: "008/06 of a serial is its status, not {type}. Choose c (current), d (ceased) or u (unknown)."
    hr: "U 008/06 serijske publikacije unosi se status izdavanja, ne {type}. Odaberite c (tekuća), d (završena) ili u (nepoznato)."

date-imprint:
  severity: error
  source: table
  section: "260"
  title: {en: "Year in 008 and in 260", hr: "Godina u poljima 008 i 260"}
  message:
    en: "260 $c says “{value}”, but 008/{positions} says {coded}. Correct the one that is wrong."
    hr: "U 260 $c piše „{value}“, a u 008/{positions} {coded}. Ispravite pogrešan podatak."

date-absent:
  severity: error
  source: table
  section: "260"
  title: {en: "No year in the imprint", hr: "Impresum bez godine"}
  message:
    en: "“{value}” is not allowed in 260 $c. Estimate the year: [1955?], [između 1918. i 1920] or [prije 1990]."
    hr: "„{value}“ nije dopušteno u 260 $c. Navedite približnu godinu: [1955?], [između 1918. i 1920] ili [prije 1990]."

cataloguing-language:
  severity: warning
  source: table
  section: "040"
  title: {en: "Language of cataloguing", hr: "Jezik katalogizacije"}
  message:
    en: "040 $b is “{value}”. Put the description into Croatian and write hrv."
    hr: "U 040 $b piše „{value}“. Izradite opis na hrvatskom i upišite hrv."

language-first:
  severity: error
  source: table
  section: "041"
  title: {en: "Language in 008 and in 041", hr: "Jezik u poljima 008 i 041"}
  message:
    en: "The first {where} is “{value}”, but 008/35-37 says {coded}. Put the main language first in both."
    hr: "U prvom potpolju {where} piše „{value}“, a u 008/35-37 {coded}. Na oba mjesta najprije navedite glavni jezik."

language-original:
  severity: warning
  source: table
  section: "041"
  title: {en: "Original language of what is no translation", hr: "Jezik izvornika bez prijevoda"}
  message:
    en: "041 gives an original language in $h, but its first indicator says that this is no translation. Change it to 1, or remove $h."
    hr: "Polje 041 navodi jezik izvornika u $h, a prema prvom indikatoru građa nije prijevod. Promijenite indikator u 1 ili uklonite $h."

language-summary:
  severity: warning
  source: table
  section: "041"
  title: {en: "Summary in the language of the text", hr: "Sažetak na jeziku teksta"}
  message:
    en: "041 $b is given only for a summary in another language than the text's. Remove “{value}”."
    hr: "041 $b navodi se samo kada se jezik sažetka razlikuje od jezika teksta. Uklonite „{value}“."

language-multiple:
  severity: warning
  source: table
  section: "041"
  title: {en: "mul as the language of the text", hr: "Kôd mul za jezik teksta"}
  message:
    en: "NSK does not use mul in {where}. List the languages, the main one first."
    hr: "NSK ne koristi kôd mul u {where}. Navedite jezike, najprije glavni."

country-first:
  severity: error
  source: table
  section: "044"
  title: {en: "Country in 008 and in 044", hr: "Zemlja u poljima 008 i 044"}
  message:
    en: "The first 044 $a is “{value}”, but 008/15-17 says {coded}. Put the same country first in both."
    hr: "U prvom potpolju 044 $a piše „{value}“, a u 008/15-17 {coded}. Na oba mjesta najprije navedite istu zemlju."

scale-pair:
  severity: warning
  source: table
  section: "034"
  title: {en: "Scale in 034 and 255", hr: "Mjerilo u poljima 034 i 255"}
  message:
    en: "The scale is given both coded (034) and in words (255). Add {other}."
    hr: "Mjerilo se navodi i kodirano (034) i riječima (255). Dodajte polje {other}."

other-form-note:
  severity: warning
  source: table
  section: "530"
  title: {en: "530 beside 776", hr: "Polje 530 uz polje 776"}
  message:
    en: "When the other form has a record, 776 replaces the note. Remove 530, unless it is about a third form."
    hr: "Kada za drugi medij postoji zapis, polje 776 zamjenjuje napomenu. Uklonite polje 530, osim ako se odnosi na treći medij."

original-note-opening:
  severity: warning
  source: table
  section: "534"
  title: {en: "Opening of the note on the original", hr: "Uvodni izraz napomene o izvorniku"}
  message:
    en: "534 needs an introductory phrase. Add $p, as “Izvornik:”."
    hr: "Polje 534 treba uvodni izraz. Dodajte $p, npr. „Izvornik:“."

original-note-date-type:
  severity: warning
  source: table
  section: "534"
  title: {en: "Dates of a reproduction", hr: "Godine reprodukcije"}
  message:
    en: "534 says that this is a reproduction. Set 008/06 to r, with the original's year in 008/11-14."
    hr: "Prema polju 534 ovo je reprodukcija. U 008/06 upišite r, a u 008/11-14 godinu izvornika."

acquisition-note:
  severity: warning
  source: table
  section: "541"
  title: {en: "541 outside a collection", hr: "Polje 541 izvan zbirke"}
  message:
    en: "541 is for archival collections, not for monographs or serials. Move the note to the holdings record."
    hr: "Polje 541 koristi se za ostavštine, ne za omeđene ni serijske publikacije. Prenesite napomenu u zapis o posjedovanju."

binding-note:
  severity: warning
  source: table
  section: "563"
  title: {en: "563 in a serial", hr: "Polje 563 u serijskoj publikaciji"}
  message:
    en: "563 is not used for serials. Move the note to the holdings record."
    hr: "Polje 563 ne koristi se za serijske publikacije. Prenesite napomenu u zapis o posjedovanju."
