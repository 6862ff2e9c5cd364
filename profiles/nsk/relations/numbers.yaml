# Numbers and codes in 015-086.

number-subfield-required:
  source: table
  section: 015-086
  title: {en: Number or code without its subfield, hr: Broju ili kodu nedostaje potpolje}
  message:
    en: "{tag} is incomplete without {where}. Add the subfield, or remove the field."
    hr: "Polje {tag} nije potpuno bez potpolja {where}. Dodajte potpolje ili uklonite polje."
  gives_way_to: [subfield-invalid, subfield-unused]
  variants:
    - {each: 015 024 030 086, require: {$az: present}}
    - {each: "020", when: {$c: absent}, require: {$az: present}}
    - {each: "015", when: {040$a: ^HR-, $az: present}, require: {$2: present}}
    - {each: "026", require: {$e: present, $2: present, $5: present}}
    - {each: 034 080, require: {$a: present}}
    - {each: "080", when: {ind1: "1", $a: present}, require: {$2: present}}

number-source:
  source: table
  section: 015-026
  title: {en: Source of a number, hr: Izvor broja}
  message:
    en: "For this number {where} is {right}, not “{value}”. Correct the source or the number."
    hr: "Uz ovaj broj u {where} dolazi {right}, a ne „{value}“. Ispravite izvor ili broj."
  gives_way_to: [identifier-source-case, identifier-as-address]
  variants:
    - {each: "015", when: {040$a: ^HR-}, forbid: {$2: {not: '^hb\.?$'}}, values: {right: hb}}
    - {each: "026", forbid: {$2: {not: '^stcnf\.?$'}}, values: {right: stcnf}}
    - {each: "024", when: {$a: '^10\.\d{4,9}/'}, forbid: {$2: {not: '^(doi|hdl)\.?$'}}, values: {right: doi}}
    - {each: "024", when: {$a: '(?i)^urn:nbn:hr'}, forbid: {$2: {not: '^urn:nbn:hr\.?$'}}, values: {right: "urn:nbn:hr"}}

number-form:
  source: marc21
  section: 024-080
  title: {en: Form of a number or code, hr: Oblik broja ili koda}
  message:
    en: "“{value}” does not have the form that {where} takes. Write it like {example}."
    hr: "„{value}“ nema oblik propisan za {where}. Upišite podatak u obliku {example}."
  gives_way_to: [identifier-as-address, number-source, identifier-indicator, final-stop-needless, udc-edition]
  variants:
    - {each: "024", when: {$2: ^doi}, forbid: {$a: {not: '^10\.\d{4,9}(\.\d+)*/\S*[^\s.]$'}}, values: {example: 10.2867/013963}}
    - {each: "024", when: {$2: "^urn:nbn"}, forbid: {$a: {not: '(?i)^urn:nbn:\S+$'}}, values: {example: "urn:nbn:hr:204:698319"}}
    - {each: "024", when: {ind1: "0"}, forbid: {$a: {not: '^[A-Z]{2}[A-Z0-9]{3}\d{7}\.?$'}}, values: {example: HRA011800123}}
    - {each: "030", forbid: {$a: {not: '^([A-Z]{5}|\d\d[A-Z0-9]{3})[A-Z2-9]\.?$'}}, values: {example: CCACAA}}
    - {each: "034", forbid: {$a: {not: '^[abz]$'}}, values: {example: {en: "a, b or z", hr: "a, b ili z"}}}
    - {each: "034", forbid: {$b: &digits {not: '^\d+\.?$'}, $c: *digits}, values: {example: "300000"}}
    - each: "034"
      forbid: {$d: &east {not: '^[EW+-]?[01]\d\d[\d.,]*$'}, $e: *east, $f: &north {not: '^[NS+-]?0\d\d[\d.,]*$'}, $g: *north}
      values: {example: "E0155800, N0454800"}
    - {each: "080", forbid: {$2: '^(?!19|20)\d{4}$'}, values: {example: "2011"}}
    - {each: "035", forbid: {$a: {not: '^\([^()]+\) ?\S'}}, values: {example: (HR-ZaNSK)000340986}}

identifier-indicator:
  source: table
  section: "024"
  title: {en: First indicator of 024, hr: Prvi indikator polja 024}
  message:
    en: "A DOI, a URN or any identifier with $2 takes first indicator 7 in 024, not {value}. Correct the indicator or $2."
    hr: "DOI, URN i svaki identifikator s potpoljem $2 imaju u polju 024 prvi indikator 7, a ne {value}. Ispravite indikator ili $2."
  each: "024"
  when_any: {$2: present, $a: '(?i)^(10\.\d{4,9}/|urn:)'}
  require: {ind1: "7"}

identifier-misplaced:
  source: table
  section: 020-028, 490, 76X-78X
  title: {en: Identifier in the place of another, hr: Identifikator na mjestu drugoga}
  message:
    en: "“{value}” in {where} is {what}. Enter it in {right}."
    hr: "„{value}“ u {where} je {what}. Unesite podatak u {right}."
  gives_way_to: [identifier-indicator, identifier-misplaced, number-outside-material]
  variants:
    - each: "020"
      forbid: {$a: &issn '^(ISSN:? ?)?\d{4}-\d{3}[\dX]\.?$|^ISSN'}
      values: &to_022 {what: {en: an ISSN, hr: ISSN}, right: {en: "022, or for a series in 490 $x", hr: "polje 022, a za nakladničku cjelinu u 490 $x"}}
    - {each: "024", forbid: {$a: *issn}, unless: {$2: '^(?!issn)'}, values: *to_022}
    - {each: "028", forbid: {$a: ^ISSN}, values: *to_022}
    - {each: 76X 77X 78X, forbid: {$z: *issn}, values: {what: {en: an ISSN, hr: ISSN}, right: $x}}
    - each: 022 028
      forbid: {$a: &isbn '^ISBN|^97(8[ -]?\d|9[ -]?[1-9])([ -]?\d){9}\.?$|^953([ -]?\d){6}[ -]?[\dX]$'}
      values: &to_020 {what: {en: an ISBN, hr: ISBN}, right: "020"}
    # An ISBN is the bar code too, and may be given again as an EAN.
    - {each: "024", unless: {ind1: "3", "020": present}, forbid: {$a: *isbn}, values: *to_020}
    - {each: "490", forbid: {$x: *isbn}, values: *to_020}
    - {each: 76X 77X 78X, forbid: {$x: *isbn}, values: {what: {en: an ISBN, hr: ISBN}, right: $z}}
    - each: 020 022 028
      forbid: {$a: '(?i)^(doi:? ?|https?://(dx\.)?doi\.org/)?10\.\d{4,9}/|^urn:nbn:'}
      values: &to_024 {what: {en: a DOI or URN, hr: DOI ili URN}, right: 024 7#}
    - {each: "028", forbid: {$a: '^ISRC'}, values: {what: {en: an ISRC, hr: ISRC}, right: 024 0#}}
    - {each: "500", except: [component, ongoing], unless: {"020": present}, forbid: {$a: '^ISBN:? [\d -]{9,17}[\dX]\.?$'}, values: *to_020}
    - {each: "500", for: ongoing, unless: {"022": present}, forbid: {$a: '^ISSN:? \d{4}-\d{3}[\dX]\.?$'}, values: *to_022}
    - {each: "500", unless: {"024": present}, forbid: {$a: '(?i)^(doi:? ?10\.\d{4,9}/|urn:nbn:)\S+$'}, values: *to_024}
    - each: 500 538
      unless: {"856": present}
      forbid: {$a: '^((Dostupno( i)? na|URL|Pristup):? )?https?://\S+$'}
      gives_way_to: address-required
      values: {what: {en: an address, hr: mrežna adresa}, right: 856 $u}
number-outside-material:
  source: table
  section: 020-034
  title: {en: Number outside its material, hr: Broj izvan svoje vrste građe}
  message:
    en: "{tag} is for {what}. Remove it, or correct the record's codes."
    hr: "Polje {tag} koristi se za {what}. Uklonite ga ili ispravite kodove zapisa."
  variants:
    - for: [serial, collection, component]
      forbid: {020$a: present}
      values: {what: {en: the ISBN of the item described and not of its parts or host, hr: "ISBN opisane jedinice, a ne njezina dijela ili matične publikacije"}}
    - for: manuscript
      unless: {"502": present}
      forbid: {020$a: present}
      values: {what: {en: published items, hr: objavljenu građu}}
    - except: [music, mixed]
      each: "024"
      unless: {"006": '^[cd]', LDR/06: o}
      forbid: {ind1: "2"}
      values: {what: {en: an ISMN only in notated music, hr: ISMN samo uz notnu građu}}
    - except: [map, collection, mixed]
      unless: {"006": '^[ef]', 245 300 500$*: '(?i)kart|atlas|plan|zemljovid|\bmap'}
      forbid: {"034": present}
      values: {what: {en: cartographic material, hr: kartografsku građu}}
    - when: {008/06: "[sm]", 008/07-10: '^(19|20)'}
      forbid: {"026": present}
      values: {what: {en: early printed books, hr: stare tiskane knjige}}

isbn-qualifiers-joined:
  source: table
  section: "020"
  title: {en: Several qualifiers in one subfield, hr: Više kvalifikatora u jednom potpolju}
  message:
    en: "Each qualifier in “{value}” takes a $q and round brackets of its own. Divide them."
    hr: "Svaki kvalifikator iz „{value}“ unosi se u zasebno potpolje $q i u svoju zagradu. Razdvojite ih."
  each: "020"
  forbid: {$q: '\) ?\(|\w ?[;:] \w|(?i:, ((meki|tvrdi) uvez|online|tisak|PDF|EPUB|HTML)|(uvez|online|tisak), )'}

isbn-qualifier-order:
  source: table
  section: "020"
  title: {en: Order of qualifiers, hr: Redoslijed kvalifikatora}
  message:
    en: "Qualifiers follow their number, in this order: publisher, form, binding, medium, file format, others. Rearrange them."
    hr: "Kvalifikatori dolaze iza svojega broja, ovim redom: nakladnik, oblik, uvez, medij, format medija, ostalo. Poredajte ih."
  gives_way_to: coded-subfield-order
  variants:
    - {each: "020", at: $q, forbid: {codes: '^[^azq]*q.*[az]|cq'}, unless: {codes: 'c.*z'}}
    - each: "020"
      at: $q
      when: {codes: qq}
      forbid:
        field: "(?i)(uvez|meki|tvrdi)\\)\\$q\\((partitur|dionic)\
          |(online|tisak|CD-ROM)\\)\\$q\\((partitur|dionic|meki|tvrdi)\
          |(PDF|HTML|EPUB|MOBI)\\)\\$q\\((partitur|dionic|meki|tvrdi|online|tisak|CD-ROM)\
          |(ispravljeno?|IS[BM]N-1[03])\\)\\$q\\((partitur|dionic|meki|tvrdi|online|tisak|CD-ROM|PDF|HTML|EPUB)"

isbn-needless-qualifier:
  source: table
  section: "020"
  title: {en: Qualifier of a wrong ISBN, hr: Kvalifikator uz pogrešan ISBN}
  message:
    en: "$z already says that the ISBN is wrong or cancelled. Remove “{value}”."
    hr: "Potpolje $z već označuje da je ISBN pogrešan ili poništen. Uklonite „{value}“."
  each: "020"
  when: {$z: present}
  forbid: {$q: '(?i)^\W?(pogreš|nevaž|nevalj|neisprav|poništ|kriv)'}

isbn-other-medium:
  source: table
  section: "020"
  title: {en: ISBN of another medium, hr: ISBN drugog medija}
  message:
    en: "“{value}” marks the ISBN of another medium than the one described. Remove the field; that ISBN belongs in 776 $z."
    hr: "„{value}“ označuje ISBN medija na koji se opis ne odnosi. Uklonite polje; taj ISBN pripada potpolju 776 $z."
  each: "020"
  when: {$a: present}
  variants:
    - {for: paper, unless: {300$e: present}, forbid: {$q: '(?i)^\W?(online|PDF|EPUB|MOBI|HTML|e-knjiga|e-book)\b'}}
    - {for: online, forbid: {$q: '(?i)^\W?(tisak|tiskano|meki uvez|tvrdi uvez|CD-ROM)\b'}}

price-currency:
  source: table
  section: "020"
  title: {en: Currency of a price, hr: Valuta uz cijenu}
  message:
    en: "Write the price “{value}” with its ISO 4217 code first, as HRK 99,00, and any explanation in round brackets."
    hr: "Cijenu „{value}“ upišite s kodom valute prema ISO 4217 ispred iznosa, npr. HRK 99,00, a objašnjenje u okrugloj zagradi."
  each: "020"
  when: {$c: '^[^(]{0,12}\d'}
  require: {$c: '^(?!KUN|KNA|HKR|HRN|DIN)[A-Z]{3} \d[\d.,]{0,15}( \d{3}[\d.,]{0,4}){0,3}( ?\(.*|[,;] [A-Z]{3} .*|[ .:;]*)$'}
  gives_way_to: price-form

scale-indicator:
  source: table
  section: "034"
  title: {en: Type of scale in 034, hr: Vrsta mjerila u polju 034}
  message:
    en: "The first indicator of 034 is 0 with no scale, 1 with one $b and 3 with a range in two. Correct the indicator or the subfields."
    hr: "Prvi indikator polja 034 je 0 kada mjerila nema, 1 uz jedno potpolje $b, a 3 uz raspon u dva. Ispravite indikator ili potpolja."
  each: "034"
  at: ind1
  variants:
    - {when: {ind1: "0"}, forbid: {$b: present}}
    - {when: {ind1: "0", $b: absent, 255$a: '^\W?1 ?: ?\d'}, require: {034$b: present}}
    - {when: {ind1: "1", $a: ^a}, require: {codes: '^[^b]*b[^b]*$'}}
    - {when: {ind1: "3", $a: ^a}, require: {codes: '^[^b]*bb[^b]*$'}}

coordinates-incomplete:
  source: marc21
  section: "034"
  title: {en: Incomplete coordinates, hr: Nepotpune koordinate}
  message:
    en: "Coordinates take all of $d, $e, $f and $g. Add {where}."
    hr: "Koordinate se navode u sva četiri potpolja, $d, $e, $f i $g. Dodajte {where}."
  each: "034"
  when: {$defg: present}
  require: {$d: present, $e: present, $f: present, $g: present}

government-number-country:
  source: table
  section: "086"
  title: {en: 086 outside Canada and the United States, hr: Polje 086 izvan Kanade i SAD-a}
  message:
    en: "086 is for official publications of the United States (first indicator 0) and Canada (1). Remove it, or correct the indicator or the country."
    hr: "Polje 086 koristi se za službene publikacije SAD-a (prvi indikator 0) i Kanade (1). Uklonite ga ili ispravite indikator ili zemlju."
  each: "086"
  at: ind1
  variants:
    - {when: {ind1: "0"}, require: {008/15-17: "..u|xx#"}}
    - {when: {ind1: "1"}, require: {008/15-17: "..c|xx#"}}
