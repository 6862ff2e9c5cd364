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

# With the other record in view, these two rules can say more than their own wording does.
lkr-without-link:
  en: The LKR to {b} has no linking field (76X-78X). Add the field or remove the LKR.
  hr: LKR prema zapisu {b} nema polje za povezivanje (76X-78X). Dodajte polje ili uklonite LKR.
lkr-required:
  en: "{tag} to “{title}” has no LKR, so Aleph shows no link. Add the LKR."
  hr: Polje {tag} prema zapisu „{title}“ nema LKR pa Aleph ne prikazuje vezu. Dodajte LKR.

link_lost:
  en: "{tag} leads to “{title}” by a local key that no record here has, so Aleph can never follow it. Remove the link and make it again."
  hr: Polje {tag} vodi prema zapisu „{title}“ lokalnim ključem koji nema nijedan zapis pa tu vezu Aleph nikad neće moći slijediti. Uklonite vezu i ponovite povezivanje.
issn_withdrawn:
  en: "{tag} $x is an ISSN that the record of “{title}” gives as wrong or cancelled. Remove $x."
  hr: U {tag} $x stoji ISSN koji je u zapisu „{title}“ označen kao pogrešan ili poništen. Uklonite $x.
wrong_kind:
  en: “{title}” {reason}. Choose another record or relation, or first correct that record's leader.
  hr: Zapis „{title}“ {reason}. Odaberite drugi zapis ili vrstu veze, ili najprije ispravite uvodno polje toga zapisa.
not_a_series:
  en: describes no series (Leader/07 s)
  hr: ne opisuje nakladničku cjelinu (uvodno polje/07 s)
not_a_set:
  en: is not the upper level of a set (Leader/19 a)
  hr: nije gornja razina višedijelne građe (uvodno polje/19 a)
not_a_collection:
  en: describes no collection (Leader/07 c)
  hr: ne opisuje zbirku (uvodno polje/07 c)
not_a_host:
  en: is itself a component part (Leader/07)
  hr: i sam opisuje sastavnicu (uvodno polje/07)
