help_validate:
  en: Lists what is wrong in each record, by MARC 21 and NSK's practice.
  hr: Ispisuje što u kojem zapisu nije u skladu s formatom MARC 21 i praksom NSK.
help_fix:
  en: Repairs every mechanical fault and writes the records in the input's format.
  hr: Ispravlja sve pogreške koje imaju jednoznačan ispravak i sprema zapise u formatu ulazne datoteke.
help_convert:
  en: Writes the records in another format, as UTF-8.
  hr: Sprema zapise u drugom formatu, u kodiranju UTF-8.
help_status:
  en: "Exit status: 0 when all is well, 1 when a record has errors or was refused, 2 when the call or the file is unusable."
  hr: "Izlazni status: 0 kad je sve u redu, 1 kad zapis ima pogrešaka ili je odbijen, 2 kad naredba nije ispravno zadana ili se datoteka ne može upotrijebiti."
help_file:
  en: records in any supported format; - is standard input
  hr: zapisi u bilo kojem podržanom formatu; - je standardni ulaz
help_json: {en: print a line of JSON for each record, hr: za svaki zapis ispiši redak JSON-a}
help_output:
  en: the file to write, which may be the input; - is standard output
  hr: izlazna datoteka, koja smije biti i ulazna; - je standardni izlaz
help_adapt:
  en: first adapt other libraries' records to NSK's practice
  hr: najprije prilagodi zapise drugih knjižnica praksi NSK
help_to: {en: the format to write, hr: izlazni format}
help_unimarc: {en: map UNIMARC to MARC 21, hr: pretvori UNIMARC u MARC 21}
help_encoding:
  en: "the encoding, where it cannot be told from the bytes: {encodings}"
  hr: "kodiranje, kad se ne može prepoznati iz bajtova: {encodings}"

record: {en: "{file}, record {number} ({where})", hr: "{file}, zapis {number} ({where})"}
record_with_id:
  en: "{file}, record {number} ({where}, 001 {id})"
  hr: "{file}, zapis {number} ({where}, 001 {id})"
at: {en: "Unreadable at {where}: {fault}", hr: "Nečitljivo ({where}): {fault}"}
in_file: {en: "{file}: {fault}", hr: "{file}: {fault}"}
choose:
  en: "{file}: {fault} Name it like this: {option}"
  hr: "{file}: {fault} Navedite ga ovako: {option}"

cannot_read: {en: "{file} cannot be read: {reason}.", hr: "Nije moguće pročitati {file}: {reason}."}
cannot_write:
  en: "{file} cannot be written: {reason}."
  hr: "Nije moguće zapisati {file}: {reason}."
system_error: {en: "The work was stopped: {reason}.", hr: "Rad je prekinut: {reason}."}
missing:
  en: there is no such file or folder. Check the name
  hr: nema takve datoteke ili mape. Provjerite naziv
is_folder: {en: it is a folder. Name a file, hr: to je mapa. Navedite datoteku}
forbidden:
  en: permission is denied. Change the permissions or choose another file
  hr: nema dopuštenja. Promijenite dopuštenja ili odaberite drugu datoteku
disk_full: {en: the disk is full. Free some space, hr: disk je pun. Oslobodite prostor}
output_is_input:
  en: Standard output leads to {file}, which is being read. Use -o to replace it.
  hr: Standardni izlaz vodi u datoteku {file}, koja se upravo čita. Za njezinu zamjenu upotrijebite -o.
kept_original:
  en: "{file} was left as it was, because replacing it would lose the records that were left out ({count}). Correct them, or write to another file."
  hr: "Datoteka {file} nije promijenjena jer bi se njezinom zamjenom izgubili izostavljeni zapisi ({count}). Ispravite ih ili odaberite drugu izlaznu datoteku."
cannot_fix_text:
  en: Printed text is only read, never written. Convert it first, for example with `kartoteka convert --to mrk`.
  hr: Tekstni se prikaz može samo čitati. Najprije ga pretvorite, na primjer naredbom `kartoteka convert --to mrk`.

file_is_unimarc:
  en: The records are UNIMARC, not MARC 21. Map them with --unimarc, which `convert` and `import` take.
  hr: Zapisi su u formatu UNIMARC, a ne MARC 21. Pretvorite ih opcijom --unimarc naredbe `convert` ili `import`.
file_is_marc21:
  en: The records are MARC 21 already, not UNIMARC. Leave out --unimarc.
  hr: Zapisi su već u formatu MARC 21, a ne UNIMARC. Izostavite --unimarc.
record_is_unimarc:
  en: This record is UNIMARC, not MARC 21. Map it with --unimarc, which `convert` and `import` take.
  hr: Ovaj je zapis u formatu UNIMARC, a ne MARC 21. Pretvorite ga opcijom --unimarc naredbe `convert` ili `import`.
record_is_marc21:
  en: This record is MARC 21 already, not UNIMARC, and was kept as it is.
  hr: Ovaj je zapis već u formatu MARC 21, a ne UNIMARC, pa je zadržan kakav jest.
still_unimarc:
  en: "{file} holds UNIMARC records ({count}), and only their file format was changed. Add --unimarc to map them to MARC 21."
  hr: "U datoteci {file} ima zapisa u formatu UNIMARC ({count}) i promijenjen im je samo format datoteke. Za pretvorbu u MARC 21 dodajte --unimarc."
not_converted_kind:
  en: Only bibliographic records are mapped ({kind}).
  hr: Pretvaraju se samo bibliografski zapisi ({kind}).
not_validated:
  en: Not checked ({kind}); the rules are for bibliographic records.
  hr: Nije provjereno ({kind}); pravila vrijede za bibliografske zapise.
not_fixed:
  en: Written unchanged ({kind}); the fixes are for MARC 21 bibliographic records.
  hr: Zapisano bez promjena ({kind}); ispravci vrijede za bibliografske zapise MARC 21.
omitted:
  en: "not converted: {place} “{value}”: {reason}"
  hr: "nije pretvoreno: {place} „{value}“: {reason}"
omitted_total:
  en: "Not converted, in total (occurrences, records, place, reason):"
  hr: "Ukupno nije pretvoreno (pojavljivanja, zapisi, mjesto, razlog):"
nothing_omitted: {en: Everything was converted., hr: Sve je pretvoreno.}

error: {en: error, hr: pogreška}
warning: {en: warning, hr: upozorenje}
finding:
  en: "  {severity:<7}  {place:<9}  {message} [{rule}]"
  hr: "  {severity:<10}  {place:<9}  {message} [{rule}]"
finding_fixable:
  en: "  {severity:<7}  {place:<9}  {message} [{rule}, fixable]"
  hr: "  {severity:<10}  {place:<9}  {message} [{rule}, ispravljivo]"
rule_unreadable: {en: The record cannot be read, hr: Zapis se ne može pročitati}
rule_unimarc: {en: A UNIMARC record among MARC 21, hr: Zapis UNIMARC među zapisima MARC 21}
rule_not-bibliographic: {en: Not a bibliographic record, hr: Zapis nije bibliografski}
found_by_rule: {en: "Findings by rule:", hr: "Nalazi po pravilima:"}
removed_total:
  en: "Removed in adapting (occurrences, records, place):"
  hr: "Uklonjeno pri prilagodbi (pojavljivanja, zapisi, mjesto):"
removed_field: {en: the whole field, hr: cijelo polje}
removed_words: {en: words dropped or replaced, hr: izostavljene ili zamijenjene riječi}
numbers_without_agency:
  en: "Records that do not say whose number 001 is, so it is kept in 035 $9 with no agency: {count}."
  hr: "Zapisi u kojima ne piše čiji je broj u polju 001, pa se čuva u 035 $9 bez oznake ustanove: {count}."
fixed_by_rule: {en: "Fixed:", hr: "Ispravljeno:"}
left_by_rule:
  en: "Left for a person (`kartoteka validate` lists them):"
  hr: "Preostalo za ručni ispravak (popis daje `kartoteka validate`):"
validated:
  en: "Records checked: {records}. With errors: {faulty}."
  hr: "Provjereno zapisa: {records}. S pogreškama: {faulty}."
changed: {en: "Records changed: {count}.", hr: "Promijenjeno zapisa: {count}."}
left_out: {en: "left out: {fault}", hr: "izostavljen: {fault}"}
written: {en: "Records written: {written}.", hr: "Spremljeno zapisa: {written}."}
written_and_refused:
  en: "Records written: {written}. Left out: {refused}."
  hr: "Spremljeno zapisa: {written}. Izostavljeno: {refused}."
