self:
  en: A record cannot be linked to itself. Choose another record.
  hr: Zapis se ne može povezati sa samim sobom. Odaberite drugi zapis.
deleted:
  en: A deleted record cannot be linked. Restore it first, or choose another.
  hr: Izbrisani zapis ne može se povezati. Najprije ga vratite ili odaberite drugi.
untitled:
  en: A link names a record by its title. Enter the title (245 $a) first.
  hr: Veza imenuje zapis naslovom. Najprije unesite naslov (245 $a).
already:
  en: This record is already linked to “{title}” in that way ({tag}).
  hr: Ovaj je zapis već tako povezan sa zapisom „{title}“ ({tag}).
cycle:
  en: “{title}” is itself a part of this record, so this record cannot be a part of it. Remove that link first.
  hr: Zapis „{title}“ i sam je dio ovoga zapisa pa ovaj ne može biti njegov dio. Najprije uklonite tu vezu.
no_part:
  en: In this record field {tag} takes no numbering ($g). Leave it empty.
  hr: U ovom zapisu polje {tag} nema brojčanu oznaku ($g). Ostavite je praznom.
not_serial:
  en: “{title}” is not a continuing resource with a field 008. Choose a serial.
  hr: Zapis „{title}“ nije neomeđena građa s poljem 008. Odaberite serijsku publikaciju.
ends_before_start:
  en: “{title}” began in {first}, so it cannot end in {year}. Correct the year.
  hr: Publikacija „{title}“ počela je izlaziti {first}. pa ne može prestati {year}. Ispravite godinu.
has_successor:
  en: “{title}” already has a successor (785). Remove that link first, or start from the successor.
  hr: Publikacija „{title}“ već ima sljednika (785). Najprije uklonite tu vezu ili počnite od sljednika.
needs_partner:
  en: A merger needs at least two serials. Add the one that this serial merges with.
  hr: Za spajanje su potrebne barem dvije publikacije. Dodajte onu s kojom se ova spaja.
needs_titles:
  en: A split needs at least two new titles, one on each line.
  hr: Za diobu su potrebna barem dva nova naslova, svaki u svom retku.
needs_one_title:
  en: Enter exactly one new title.
  hr: Unesite točno jedan novi naslov.
merged_with:
  en: Merged with the partner
  hr: Spaja se s publikacijom
merged_into:
  en: Merged to form
  hr: Spajanjem nastaje
gone:
  en: That link is no longer in the record. Look at the record again.
  hr: Te veze više nema u zapisu. Ponovno pogledajte zapis.
held:
  en: This catalogue holds “{title}” under that number. Find it by search instead.
  hr: Pod tim brojem ovaj katalog ima zapis „{title}“. Pronađite ga pretraživanjem.
