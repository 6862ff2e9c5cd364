timed_out:
  en: The source did not answer within {seconds} seconds. Try again later, or try another source.
  hr: Izvor nije odgovorio u roku od {seconds} s. Pokušajte kasnije ili odaberite drugi izvor.
too_large:
  en: The source's answer is larger than {limit} MB. Ask a supervisor to check its address.
  hr: Odgovor izvora veći je od {limit} MB. Zamolite redaktora da provjeri njegovu adresu.
unreachable:
  en: The source cannot be reached ({reason}). Try again later, or ask a supervisor to check its address.
  hr: Izvor nije dostupan ({reason}). Pokušajte kasnije ili zamolite redaktora da provjeri njegovu adresu.
http_error:
  en: The source answered with HTTP error {status}. Try again later, or ask a supervisor to check its address.
  hr: Izvor je odgovorio pogreškom HTTP {status}. Pokušajte kasnije ili zamolite redaktora da provjeri njegovu adresu.
moved:
  en: The source has moved to {address}. Ask a supervisor to change its address.
  hr: Izvor je premješten na {address}. Zamolite redaktora da mu promijeni adresu.
not_sru:
  en: What came back is not an SRU answer. Ask a supervisor to check the source's address.
  hr: Primljeni odgovor nije u skladu s protokolom SRU. Zamolite redaktora da provjeri adresu izvora.
not_z3950:
  en: What came back is not a Z39.50 answer. Ask a supervisor to check the source's address.
  hr: Primljeni odgovor nije u skladu s protokolom Z39.50. Zamolite redaktora da provjeri adresu izvora.
diagnostic:
  en: "The source refused the search: {text}. Search by something else, or ask a supervisor to check its settings."
  hr: "Izvor je odbio pretraživanje: {text}. Pretražite prema drugom podatku ili zamolite redaktora da provjeri njegove postavke."
no_yaz:
  en: Z39.50 needs the program zoomsh, which this server lacks. Ask your administrator to install the package yaz.
  hr: Za Z39.50 potreban je program zoomsh, kojega na ovom poslužitelju nema. Zamolite administratora da instalira paket yaz.
not_in_encoding:
  en: The source's encoding, {encoding}, has no “{character}”. Search without that word.
  hr: U kodiranju izvora, {encoding}, nema znaka „{character}“. Pretražite bez te riječi.
choose_encoding:
  en: "{fault} A supervisor sets it in the source's settings."
  hr: "{fault} Postavlja ga redaktor u postavkama izvora."
withheld: {en: "The source withheld a record: {text}", hr: "Izvor nije poslao zapis: {text}"}
unusable: {en: "A record cannot be copied. {fault}", hr: "Zapis nije moguće preuzeti. {fault}"}
other_kind: {en: "It is not bibliographic: {kind}.", hr: "Nije bibliografski: {kind}."}
deleted_there: {en: Its catalogue has marked it deleted., hr: U svojem je katalogu označen kao izbrisan.}
search_again:
  en: The record did not arrive whole. Search for it again.
  hr: Zapis nije stigao cijeli. Potražite ga ponovno.
made_today:
  en: The copy is a new record (LDR/05), entered today (008/00-05).
  hr: Preuzeti zapis vodi se kao nov (LDR/05), s današnjim datumom unosa (008/00-05).
