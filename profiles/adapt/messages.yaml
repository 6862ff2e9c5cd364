added: {en: "Added: {field}", hr: "Dodano: {field}"}
replaced: {en: "{old} becomes {new}", hr: "{old} postaje {new}"}
agency:
  en: "{old} becomes {new}. Put the description and the notes into Croatian."
  hr: "{old} postaje {new}. Opis i napomene prevedite na hrvatski."
number_moved:
  en: "The other catalogue's number, {old}, is kept as {new}"
  hr: "Broj iz drugog kataloga, {old}, čuva se kao {new}"
removed_local:
  en: "Removed, as it belongs to the other catalogue: {field}"
  hr: "Uklonjeno jer pripada drugom katalogu: {field}"
removed_unused:
  en: "Removed, as NSK does not use it: {field}"
  hr: "Uklonjeno jer se u NSK ne koristi: {field}"
series_entry:
  en: "Removed, as 490 already names the series: {field}"
  hr: "Uklonjeno jer je nakladnička cjelina već navedena u polju 490: {field}"
copied:
  en: "{place} changes from {old} to {new}, for a record copied from another agency."
  hr: "{place} mijenja se iz {old} u {new} jer je zapis preuzet iz drugog središta."
recoded:
  en: "{place} changes from {old} to {new}."
  hr: "{place} mijenja se iz {old} u {new}."
fixed: {en: "Fixed in {places}: {rule}", hr: "Ispravljeno u {places}: {rule}"}
removed_by_fix: {en: "Removed by a fix: {field}", hr: "Uklonjeno ispravkom: {field}"}
non_sort:
  en: "The non-sort marks are taken out, which gives {new}"
  hr: "Uklonjene su oznake za isključivanje iz redanja pa polje glasi {new}"
number_without_agency:
  en: "The record does not say whose number {old} is. It is kept, with no agency, as {new}"
  hr: "U zapisu ne piše čiji je broj {old}. Čuva se bez oznake ustanove kao {new}"
no_original_agency:
  en: The record does not say who first catalogued it. Enter that agency in 040 $a.
  hr: U zapisu ne piše tko ga je izvorno izradio. Upišite tu ustanovu u 040 $a.
