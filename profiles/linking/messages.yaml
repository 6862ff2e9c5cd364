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

link-numbers-differ:
  en: "{tag} $w {w} and LKR $b {b} do not name the same record. $w takes the 001, LKR $b the system number."
  hr: "{tag} $w {w} i LKR $b {b} ne upućuju na isti zapis. U $w ide kontrolni broj (001), a u LKR $b sistemski broj."
link-waiting:
  en: “{title}” now has its Aleph numbers. Complete the waiting link in {tag}.
  hr: Zapis „{title}“ dobio je brojeve iz Alepha. Dovršite vezu na čekanju u polju {tag}.
lkr-without-link:
  en: The LKR to {b} has no linking field (76X-78X). Add the field or remove the LKR.
  hr: LKR prema zapisu {b} nema polje za povezivanje (76X-78X). Dodajte polje ili uklonite LKR.
lkr-required:
  en: "{tag} to “{title}” has no LKR, so Aleph shows no link. Add the LKR."
  hr: Polje {tag} prema zapisu „{title}“ nema LKR pa Aleph ne prikazuje vezu. Dodajte LKR.
link-reciprocal-missing:
  en: “{title}” does not answer this {tag}. Add the matching {answer} to that record.
  hr: Zapis „{title}“ nema povratnu vezu na ovo polje {tag}. Dodajte mu odgovarajuće polje {answer}.
lkr-in-neither:
  en: Neither this record nor “{title}” has an LKR for the {tag} link. Add it to one of them.
  hr: Ni ovaj zapis ni „{title}“ nemaju LKR za vezu u polju {tag}. Dodajte ga u jedan od njih.
lkr-in-both:
  en: Both this record and “{title}” have an LKR for the {tag} link, so Aleph shows it twice. Remove one.
  hr: I ovaj zapis i „{title}“ imaju LKR za vezu u polju {tag} pa je Aleph prikazuje dvaput. Uklonite jedan.
link-title-stale:
  en: "{tag} $t is “{title}”, but the linked record's title is “{now}”. Update $t, or check $w."
  hr: U {tag} $t stoji „{title}“, a naslov je povezanog zapisa „{now}“. Ispravite $t ili provjerite $w.
link-repeated:
  en: The {tag} link to “{title}” is given twice. Remove one.
  hr: Veza {tag} prema zapisu „{title}“ navedena je dvaput. Uklonite jednu.
link-to-itself:
  en: The link in {tag} leads back to this record. Remove it and link the right record.
  hr: Veza u polju {tag} vodi natrag na ovaj zapis. Uklonite je i povežite pravi zapis.
link-cycle:
  en: "{tag} leads up to “{title}”, which is in turn a part of this record. Remove the wrong link of the circle."
  hr: Polje {tag} vodi prema zapisu „{title}“, koji je i sam dio ovoga zapisa. Uklonite pogrešnu vezu iz toga kruga.
link-target-deleted:
  en: "{tag} leads to “{title}”, which is deleted. Remove the link, or restore that record."
  hr: Polje {tag} vodi prema izbrisanom zapisu „{title}“. Uklonite vezu ili vratite taj zapis.
link-target-missing:
  en: "{tag} leads to {number}, which this catalogue does not hold. Import that record, confirm that it is in Aleph, or link again."
  hr: Polje {tag} vodi prema zapisu {number}, kojega nema u ovom katalogu. Uvezite ga, potvrdite da je u Alephu ili ponovite povezivanje.
link-target-elsewhere:
  en: "{tag} leads to {number} in another library's catalogue. Link your own record instead, or confirm the number."
  hr: Polje {tag} vodi prema zapisu {number} u katalogu druge knjižnice. Povežite vlastiti zapis ili potvrdite broj.
series_unlinked:
  en: "The series “{title}” is in the catalogue, but this record is not linked to it. Link them."
  hr: "Nakladnička cjelina „{title}“ postoji u katalogu, ali ovaj zapis nije s njom povezan. Povežite ih."
