nothing_ready:
  en: No record is ready to go. Another supervisor may just have made the batch.
  hr: Nijedan zapis nije spreman za slanje. Možda je paket upravo izradio drugi redaktor.
changed_meanwhile:
  en: While the batch was being made, one of its records was changed or went into another batch. Nothing was made; look at the list and try again.
  hr: Tijekom izrade paketa jedan je njegov zapis izmijenjen ili je ušao u drugi paket. Paket nije izrađen; pregledajte popis i pokušajte ponovno.
already_read_back:
  en: Records of this batch have come back from Aleph, so it was loaded and cannot be cancelled. If the loader rejected a record, withdraw that record alone.
  hr: Zapisi iz ovog paketa vratili su se iz Alepha, dakle učitan je i ne može se poništiti. Ako je Aleph odbio neki zapis, povucite samo taj zapis.
already_arrived:
  en: “{title}” has reached Aleph, so it cannot be withdrawn.
  hr: Zapis „{title}“ stigao je u Aleph pa se ne može povući.
left_out:
  en: "“{title}” is missing from this file: {reason}"
  hr: "U ovoj datoteci nema zapisa „{title}“: {reason}"

hold_conflict:
  en: It was edited in Aleph. A supervisor must settle that first.
  hr: Zapis je izmijenjen u Alephu. Redaktor najprije mora uskladiti izmjene.
hold_awaited:
  en: It has gone out as new and awaits its numbers. Bring back Aleph's export of that batch.
  hr: Zapis je već poslan kao nov i čeka svoje brojeve. Učitajte Alephov izvoz tog paketa.
hold_no_system_number:
  en: Aleph holds it, but its system number is unknown. Bring back Aleph's sequential export of it.
  hr: Zapis je u Alephu, ali mu sistemski broj nije poznat. Učitajte njegov izvoz iz Alepha u formatu Aleph sequential.
hold_no_control_number:
  en: It lacks the 001 and 003 that it has in Aleph, and loading it would erase them. Bring back Aleph's export of it.
  hr: Zapis nema polja 001 i 003 koja ima u Alephu pa bi ih učitavanje izbrisalo. Učitajte njegov izvoz iz Alepha.
hold_other_control_number:
  en: In Aleph its 001 is {number}, under the library's 003. Put those two fields back, or bring back Aleph's export of it.
  hr: U Alephu zapis ima 001 {number} i oznaku knjižnice u 003. Ponovno upišite ta dva polja ili učitajte njegov izvoz iz Alepha.
hold_other_base:
  en: Its system number was learnt for another base than the one now in the library settings. Put the setting back, or bring back this base's export of it.
  hr: Sistemski broj zapisa dobiven je za drugu bazu od one koja je sada u postavkama knjižnice. Vratite postavku ili učitajte izvoz zapisa iz ove baze.
hold_shared_number:
  en: Another record here has the same system number, so one would overwrite the other. Undo the import that brought the second.
  hr: Još jedan zapis ima isti sistemski broj pa bi jedan prebrisao drugi. Poništite uvoz kojim je došao drugi zapis.

own_file:
  en: This is Kartoteka's own file {name}. Bring back what Aleph exported after the load.
  hr: Ovo je Kartotekina datoteka {name}. Ovdje učitajte ono što je Aleph izvezao nakon učitavanja.
log_needs_batch:
  en: This is a load log, which names no records. Open the batch that it belongs to and bring it back there.
  hr: Ovo je dnevnik učitavanja, u kojem zapisi nisu imenovani. Otvorite paket kojemu pripada i učitajte ga ondje.
log_line:
  en: Line {line} of the log is not a system number with the base, such as 000000123{base}. Bring back the log unchanged, or Aleph's export.
  hr: Redak {line} dnevnika nije sistemski broj s bazom, poput 000000123{base}. Učitajte neizmijenjen dnevnik ili Alephov izvoz.
log_base:
  en: Line {line} of the log names the base {given}, but this batch is for {base}. Bring back the log of the load into {base}.
  hr: U retku {line} dnevnika piše baza {given}, a ovaj je paket za {base}. Odaberite dnevnik učitavanja u {base}.
log_count:
  en: "The log cannot be paired with this batch (lines in the log: {lines}; records in the NEW file: {records}). Bring back Aleph's export instead."
  hr: "Dnevnik se ne može upariti s ovim paketom (redaka u dnevniku: {lines}; zapisa u datoteci NEW: {records}). Umjesto njega učitajte Alephov izvoz."
log_order:
  en: The log's numbers do not rise as they do in a NEW load. Bring back Aleph's export instead.
  hr: Brojevi u dnevniku ne rastu kao pri učitavanju u načinu NEW. Umjesto njega učitajte Alephov izvoz.
log_refused:
  en: "The log does not fit this batch at record {line}: {reason}"
  hr: "Dnevnik ne odgovara ovom paketu kod {line}. zapisa: {reason}"
withdrawn:
  en: The batch was cancelled or a record was withdrawn from it, so its log cannot be paired. Bring back Aleph's export instead.
  hr: Paket je poništen ili je iz njega povučen zapis pa se dnevnik ne može upariti. Umjesto njega učitajte Alephov izvoz.

gone:
  en: The record is no longer in the catalogue.
  hr: Zapisa više nema u katalogu.
several_records:
  en: Its key or numbers name more than one record here. Remove the wrong one from 035, or the duplicate from the catalogue.
  hr: Njegov ključ ili brojevi upućuju na više zapisa u ovom katalogu. Uklonite pogrešan ključ iz 035 ili duplikat iz kataloga.
not_from_aleph:
  en: It has no 001 with {code} in 003, so it does not come from the library's Aleph. Bring back what Aleph exported after the load.
  hr: Zapis nema polje 001 uz {code} u polju 003 pa ne dolazi iz Alepha ove knjižnice. Ovdje učitajte ono što je Aleph izvezao nakon učitavanja.
other_control_number:
  en: Its 001 is {given}, but Aleph knows this record as {known}. Check whether Aleph has it twice.
  hr: U polju 001 piše {given}, a Aleph taj zapis vodi kao {known}. Provjerite je li u Alephu dvaput.
other_system_number:
  en: Its system number is given as {given}, but this record has {known}. Check that the file comes from the right base and load.
  hr: Naveden je sistemski broj {given}, a taj zapis ima {known}. Provjerite je li datoteka iz prave baze i od pravog učitavanja.
number_taken:
  en: The number {number} already belongs to “{title}”. Check that the file comes from the right base and load.
  hr: Broj {number} već pripada zapisu „{title}“. Provjerite je li datoteka iz prave baze i od pravog učitavanja.
unrecognised:
  en: Under {number} Aleph has a different record, without our key. Have the record exported by the key in its 035.
  hr: Pod brojem {number} Aleph ima drukčiji zapis, bez našega ključa. Zatražite izvoz zapisa prema ključu u njegovu polju 035.
twice_in_file:
  en: The file has this record more than once, with differences. If it was loaded twice, delete one in Aleph and export the other.
  hr: Ovaj je zapis u datoteci više puta, s razlikama. Ako je učitan dvaput, jedan izbrišite u Alephu, a drugi izvezite.
number_twice_in_file:
  en: The file gives one number to two different records. Have them exported again.
  hr: Datoteka daje isti broj dvama različitim zapisima. Zatražite novi izvoz.
no_system_number:
  en: The file gives no system number that can be trusted. Bring back the load log too, or Aleph's sequential export.
  hr: Datoteka ne daje pouzdan sistemski broj. Dodajte i dnevnik učitavanja ili izvoz u formatu Aleph sequential.
sent_again:
  en: It was also in batch {earlier}, from which it was withdrawn. If that is the batch that was loaded, cancel batch {later} before applying this file.
  hr: Zapis je bio i u paketu {earlier}, iz kojega je povučen. Ako je učitan taj paket, prije primjene ove datoteke poništite paket {later}.
older:
  en: A later export of it has been brought back already.
  hr: Već je učitan noviji izvoz ovog zapisa.
same_edit:
  en: The same edit was made here and in Aleph.
  hr: Ista je izmjena unesena ovdje i u Alephu.
deleted_there:
  en: It was deleted in Aleph.
  hr: Zapis je izbrisan u Alephu.
would_overwrite:
  en: If batch {batch} has not been loaded yet, cancel it, or its OLD file will overwrite this edit.
  hr: Ako paket {batch} još nije učitan, poništite ga jer bi njegova datoteka OLD prebrisala ovu izmjenu.
behind:
  en: Nobody has edited it in Aleph, which does not have the version of batch {batch} yet.
  hr: Zapis nitko nije mijenjao u Alephu, gdje još nema inačice iz paketa {batch}.

settled_already:
  en: This conflict has been settled already.
  hr: Te su izmjene već usklađene.
conflict_changed:
  en: The record changed while you were looking. Nothing was saved; compare the two again.
  hr: Zapis se promijenio dok ste ga pregledavali. Ništa nije spremljeno; usporedite inačice ponovno.
