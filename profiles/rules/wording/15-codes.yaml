control-field-spaces:
  severity: warning
  source: table
  section: 001-005
  fix: yes
  title: {en: "Spaces in a control field", hr: "Razmaci u kontrolnom polju"}
  message:
    en: "{tag} begins or ends with a space, so links and searches may miss it. Remove the space."
    hr: "Polje {tag} počinje ili završava razmakom, pa ga veze i pretraživanje mogu promašiti. Uklonite razmak."

codes-order:
  severity: warning
  source: marc21
  section: 008/18-34
  fix: yes
  title: {en: "Order of codes", hr: "Redoslijed kodova"}
  message:
    en: "The codes in {where} stand in alphabetical order, each once. Write {right}."
    hr: "Kodovi se u {where} navode abecednim redom, svaki jedanput. Upišite {right}."

udc-form:
  severity: warning
  source: table
  section: "080"
  title: {en: "Form of a UDC number", hr: "Oblik UDK oznake"}
  message:
    en: "“{value}” is not a well-formed UDC number. Check it at “{rest}”: a point follows every third digit, brackets and quotation marks come in pairs, and each number has its own 080."
    hr: "„{value}“ nije pravilno oblikovana UDK oznaka. Provjerite je kod „{rest}“: točka dolazi iza svake treće znamenke, zagrade i navodnici u parovima, a svaka oznaka u zasebno polje 080."

number-repeated:
  severity: warning
  source: table
  section: 006-080
  title: {en: "The same number or coded field twice", hr: "Dvaput isti broj ili kodirano polje"}
  message:
    en: "“{value}” stands in {tag} twice. Remove the repetition, or correct it."
    hr: "„{value}“ se u polju {tag} javlja dvaput. Uklonite ponavljanje ili ga ispravite."

doi-differs:
  severity: warning
  source: table
  section: "024"
  title: {en: "Different DOIs in 024 and 856", hr: "Različiti DOI-ji u poljima 024 i 856"}
  message:
    en: "The DOI “{value}” is not the one in 856 40. Give that of the item described in both."
    hr: "DOI „{value}“ razlikuje se od onoga u polju 856 40. U oba polja navedite DOI opisane jedinice."

barcode-check-digit:
  severity: warning
  source: marc21
  section: "024"
  title: {en: "Invalid UPC or EAN", hr: "Nevaljan UPC ili EAN"}
  message:
    en: "“{value}” is not a valid UPC (first indicator 1) or EAN (3). Compare it with the item, and write only its digits."
    hr: "„{value}“ nije valjan UPC (prvi indikator 1) ili EAN (3). Usporedite ga s građom i upišite samo znamenke."

iso-country-differs:
  severity: warning
  source: table
  section: "044"
  title: {en: "ISO and MARC codes of the country", hr: "ISO i MARC kôd za zemlju"}
  message:
    en: "“{value}” in 044 $c is none of the countries in $a. Write {right}, or add the country in $a."
    hr: "„{value}“ u 044 $c nije nijedna od zemalja iz $a. Upišite {right} ili dodajte zemlju u $a."

scale-differs:
  severity: warning
  source: table
  section: "034"
  title: {en: "Different scales in 034 and 255", hr: "Različita mjerila u poljima 034 i 255"}
  message:
    en: "034 $b is {value}, but 255 says “{text}”. Correct the one that is wrong."
    hr: "U 034 $b piše {value}, a u polju 255 „{text}“. Ispravite pogrešan podatak."

running-time-differs:
  severity: warning
  source: table
  section: 008/18-20
  title: {en: "Running time in 008 and in 300", hr: "Trajanje u poljima 008 i 300"}
  message:
    en: "008/18-20 is {value}, but 300 gives another running time. Write {right}, or correct 300."
    hr: "U 008/18-20 piše {value}, a polje 300 navodi drugo trajanje. Upišite {right} ili ispravite polje 300."

date-second:
  severity: warning
  source: table
  section: 008/11-14
  title: {en: "Second year in 008 and in the description", hr: "Druga godina u polju 008 i u opisu"}
  message:
    en: "008/11-14 says {coded}, but {other} says “{value}”. Correct the one that is wrong."
    hr: "U 008/11-14 piše {coded}, a u {other} „{value}“. Ispravite pogrešan podatak."

date-original-later:
  severity: warning
  source: marc21
  section: 008/11-14
  title: {en: "Original later than its reissue", hr: "Izvornik mlađi od ponovnog izdanja"}
  message:
    en: "The year of the original or of the recording, {second}, is after that of publication, {first}. The year of publication comes first."
    hr: "Godina izvornika ili snimanja, {second}, kasnija je od godine izdavanja, {first}. Najprije upišite godinu izdavanja."

literary-form-differs:
  severity: warning
  source: table
  section: 008/33
  title: {en: "Literary form in 008 and in the description", hr: "Književna vrsta u polju 008 i u opisu"}
  message:
    en: "008/33 is {value}, but the subtitle names another literary form. Write {right}."
    hr: "U 008/33 piše {value}, a podnaslov navodi drugu književnu vrstu. Upišite {right}."

occasion-not-coded:
  severity: warning
  source: table
  section: 008/29-30
  title: {en: "Conference or festschrift not coded", hr: "Konferencija ili spomenica nije kodirana"}
  message:
    en: "The title shows a conference publication (008/29) or a festschrift (008/30), but {where} is 0. Write 1."
    hr: "Prema naslovu ovo je publikacija s konferencije (008/29) ili spomenica (008/30), a u {where} piše 0. Upišite 1."
code-against-record:
  severity: warning
  source: table
  section: LDR/06-07, 007, 008/23
  title: {en: "One code against the rest of the record", hr: "Jedan kôd protiv ostatka zapisa"}
  message:
    en: "{where} is {value}, but the rest of the record describes an item that takes {right} there. Correct the code; if it is right, the other codes and the description must change."
    hr: "U {where} piše {value}, a ostatak zapisa opisuje građu koja ondje ima {right}. Ispravite kôd; ako je točan, treba promijeniti ostale kodove i opis."
