unmapped_field:
  en: The mapping has no MARC 21 field for it.
  hr: U tablici konverzije nema odgovarajućeg polja formata MARC 21.
unmapped_subfield:
  en: The mapping has no MARC 21 subfield for it.
  hr: U tablici konverzije nema odgovarajućeg potpolja formata MARC 21.
unmapped_position:
  en: The mapping has no MARC 21 position for it.
  hr: U tablici konverzije nema odgovarajućeg mjesta znaka formata MARC 21.
unmapped_indicator:
  en: The mapping does not carry this indicator over.
  hr: Tablica konverzije ne prenosi ovaj indikator.
excluded:
  en: NSK's mapping says not to convert it.
  hr: Prema tablici konverzije NSK ne prenosi se.
no_subfield:
  en: The MARC 21 field has no such subfield.
  hr: Polje formata MARC 21 nema takvo potpolje.
empty:
  en: It is empty.
  hr: Nema sadržaja.
no_content:
  en: The field holds only control subfields, with no text for them to describe.
  hr: Polje ima samo kontrolna potpolja, bez teksta na koji bi se odnosila.
repeated:
  en: There is room for only one, and the first was converted.
  hr: Podatak u formatu MARC 21 nije ponovljiv, pa je prenesen samo prvi.
no_room:
  en: The MARC 21 position is already filled by other codes.
  hr: Mjesto znaka u formatu MARC 21 već je popunjeno drugim kodovima.
unknown_code:
  en: The code is unknown or has no MARC 21 equivalent. Check the original and enter it by hand.
  hr: Kôd je nepoznat ili nema odgovarajućega u formatu MARC 21. Provjerite izvornik i unesite ga ručno.
other_material:
  en: Field 008 for this type of material has no position for it.
  hr: Polje 008 za ovu vrstu građe nema mjesta znaka za taj podatak.
indicator:
  en: The value gives no valid MARC 21 indicator, so the nearest valid one was used.
  hr: Vrijednost ne daje valjan indikator formata MARC 21, pa je upotrijebljen najbliži valjani.
bad_date:
  en: It is not a valid date. Check the original and enter it by hand.
  hr: Datum nije valjan. Provjerite izvornik i unesite ga ručno.
single_date:
  en: A single date of publication has no second date in MARC 21.
  hr: Uz jednu godinu izdavanja format MARC 21 nema druge godine.
transaction_date:
  en: MARC 21 keeps only the date of the latest transaction, in 005.
  hr: Format MARC 21 čuva samo datum posljednje promjene, u polju 005.
thesaurus:
  en: The heading gets second indicator 4, which names no thesaurus.
  hr: Odrednica dobiva drugi indikator 4, uz koji se predmetni sustav ne navodi.
non_sort:
  en: Linking fields leave out the words that are skipped in filing.
  hr: U poljima za povezivanje izostavljaju se riječi izuzete iz redanja.
no_issn:
  en: The ISSN centre goes into 022, and the record has no ISSN.
  hr: Ured za ISSN upisuje se u polje 022, a zapis nema ISSN.
downward_link:
  en: $w in 774 would make the contained piece this record's set. Link from the piece instead.
  hr: Potpolje $w u polju 774 proglasilo bi sastavnicu skupom ovoga zapisa. Povežite iz zapisa sastavnice.
unresolved:
  en: No single other record of the file has this number, so $w keeps it, marked (UNIMARC). Link it by hand.
  hr: Taj broj ne upućuje na točno jedan drugi zapis u datoteci, pa je ostao u $w s oznakom (UNIMARC). Povežite ručno.
