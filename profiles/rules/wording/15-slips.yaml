text-edge-space:
  severity: warning
  source: aleph
  section: {en: Sequential format, hr: Sekvencijalni format}
  fix: yes
  title: {en: "Space at the start or end", hr: "Razmak na početku ili na kraju"}
  message:
    en: "{where} opens or ends with a space, which upsets sorting and matching. Remove it."
    hr: "{where} počinje ili završava razmakom, što smeta redanju i uspoređivanju. Uklonite ga."

subfield-code-typed:
  severity: warning
  source: marc21
  section: 1XX-8XX
  title: {en: "Subfield code typed as text", hr: "Oznaka potpolja upisana kao tekst"}
  message:
    en: "{where} holds “{value}” as text. Open a subfield there, and remove the typed code."
    hr: "{where} sadrži „{value}“ kao tekst. Na tome mjestu otvorite potpolje, a upisanu oznaku uklonite."

bracket-unpaired:
  severity: warning
  source: table
  section: 1XX-8XX
  title: {en: "Unpaired bracket or quotation mark", hr: "Zagrada ili navodnik bez para"}
  message:
    en: "In {where}, the sign {value} lacks its other half. Add that, or remove the sign."
    hr: "U {where} znak {value} nema para. Dopišite par ili uklonite znak."

mark-doubled:
  severity: warning
  source: table
  section: 1XX-75X
  title: {en: "Two marks in a row", hr: "Dva znaka zaredom"}
  message:
    en: "{where} has two marks in a row, “{value}”. Keep the one that belongs there."
    hr: "{where} sadrži dva znaka zaredom, „{value}“. Ostavite onaj koji tu pripada."

mark-spacing:
  severity: warning
  source: table
  section: 1XX-75X
  fix: yes
  title: {en: "Space beside a mark", hr: "Razmak uz interpunkcijski znak"}
  message:
    en: "In {where}, a space beside a mark is missing or needless. Write “{right}”."
    hr: "U {where} razmak uz znak nedostaje ili je suvišan. Napišite „{right}“."

mark-opens-subfield:
  severity: warning
  source: table
  section: 1XX-75X
  title: {en: "Subfield that opens with a mark", hr: "Potpolje počinje znakom"}
  message:
    en: "{where} opens with “{value}”. A mark is typed once, at the end of the subfield before. Remove it here."
    hr: "{where} počinje znakom „{value}“. Znak se piše jednom, na kraju prethodnog potpolja. Ovdje ga uklonite."

mark-ends-field:
  severity: warning
  source: table
  section: 1XX-75X
  title: {en: "Mark with nothing after it", hr: "Znak iza kojega ništa ne slijedi"}
  message:
    en: "{where} ends with “{value}”, but no text follows. Add what is missing, or remove the mark."
    hr: "{where} završava znakom „{value}“, a iza njega nema teksta. Dopišite što nedostaje ili uklonite znak."

medium-term:
  severity: warning
  source: table
  section: "245"
  fix: yes
  title: {en: "Term for the medium", hr: "Izraz za medij"}
  message:
    en: "NSK does not write “{value}” in 245 $h. Use {right}; other materials take no $h."
    hr: "NSK u 245 $h ne piše „{value}“. Upotrijebite {right}; ostala građa nema potpolje $h."

address-form:
  severity: warning
  source: table
  section: "856"
  fix: yes
  title: {en: "Not a full address", hr: "Nepotpuna adresa"}
  message:
    en: "“{value}” in {where} is not a full address. Write it with no spaces and with its scheme; a DOI follows https://doi.org/."
    hr: "„{value}“ u {where} nije potpuna adresa. Napišite je bez razmaka i s protokolom; DOI se piše iza https://doi.org/."

body-seat:
  severity: warning
  source: table
  section: "110"
  title: {en: "Seat of a corporate body", hr: "Sjedište korporativnog tijela"}
  message:
    en: "The seat of a body stands at the end in round brackets. In {where} write ({value})."
    hr: "Sjedište tijela navodi se na kraju, u okrugloj zagradi. U {where} napišite ({value})."

entry-nonfiling:
  severity: warning
  source: table
  section: 242, 630, 730, 740
  title: {en: "Nonfiling characters of an added title", hr: "Znakovi isključeni iz redanja u sporednom naslovu"}
  message:
    en: "The indicator {value} of {tag} does not fit “{title}”. Count the characters of an initial article with its space, or write 0 if there is none."
    hr: "Indikator {value} polja {tag} ne odgovara naslovu „{title}“. Izbrojite znakove početnog člana s razmakom ili upišite 0 ako člana nema."

translated-title-on-item:
  severity: warning
  source: table
  section: "242"
  title: {en: "Parallel title in 242", hr: "Usporedni naslov u polju 242"}
  message:
    en: "242 is for a title that the cataloguer translated, and this one is the item's parallel title. Remove 242."
    hr: "Polje 242 služi za naslov koji je preveo katalogizator, a ovo je usporedni naslov s građe. Uklonite 242."

title-portion-absent:
  severity: warning
  source: table
  section: "246"
  title: {en: "Portion that is not in the title", hr: "Dio naslova kojega nema u naslovu"}
  message:
    en: "The second indicator 0 marks a portion of the title, but “{value}” is not in 245. Choose the indicator for this kind of title."
    hr: "Drugi indikator 0 označuje dio naslova, a „{value}“ nije u polju 245. Odaberite indikator za tu vrstu naslova."

aleph-field-size:
  severity: warning
  source: aleph
  section: {en: Limits, hr: Ograničenja}
  title: {en: "Field too long for Aleph", hr: "Polje predugo za Aleph"}
  message:
    en: "Field {tag} runs for about {limit} bytes or more with no space at which Aleph could continue it. Shorten it or add a space."
    hr: "U polju {tag} niz od približno {limit} ili više bajtova nema razmaka na kojemu bi ga Aleph mogao nastaviti. Skratite ga ili dodajte razmak."

aleph-record-size:
  severity: warning
  source: aleph
  section: {en: Limits, hr: Ograničenja}
  title: {en: "Record too long for Aleph", hr: "Zapis predug za Aleph"}
  message:
    en: "The record is {size} bytes long, and Aleph loads at most {limit}. Shorten it; {tag} is its longest field."
    hr: "Duljina zapisa u bajtovima je {size}, a Aleph učitava najviše {limit}. Skratite ga; najdulje je polje {tag}."

aleph-subfield-count:
  severity: warning
  source: aleph
  section: {en: Limits, hr: Ograničenja}
  title: {en: "Too many subfields for Aleph", hr: "Previše potpolja za Aleph"}
  message:
    en: "The record has {size} subfields, and Aleph loads at most {limit}. Shorten it; {tag} has the most."
    hr: "Broj potpolja u zapisu je {size}, a Aleph učitava najviše {limit}. Skratite ga; najviše ih ima polje {tag}."
