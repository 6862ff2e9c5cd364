# Faults between records, which the catalogue finds. Of these, `validate` sees only link-repeated
# and link-to-itself.
link-numbers-differ:
  severity: error
  source: table
  section: "76X-78X"
  fix: yes
  title: {en: "$w and LKR $b name different records", hr: "$w i LKR $b upućuju na različite zapise"}
  message:
    en: "{tag} $w {w} and LKR $b {b} do not name the same record. $w takes the 001, LKR $b the system number."
    hr: "{tag} $w {w} i LKR $b {b} ne upućuju na isti zapis. U $w ide kontrolni broj (001), a u LKR $b sistemski broj."

link-waiting:
  severity: warning
  source: table
  section: "76X-78X"
  fix: yes
  title: {en: "Waiting link that can be completed", hr: "Veza na čekanju koja se može dovršiti"}
  message:
    en: "“{title}” now has its Aleph numbers. Complete the waiting link in {tag}."
    hr: "Zapis „{title}“ dobio je brojeve iz Alepha. Dovršite vezu na čekanju u polju {tag}."

link-reciprocal-missing:
  severity: error
  source: serials
  section: "12"
  also: {linking: 76X-78X}
  title: {en: "Reciprocal field missing", hr: "Nedostaje povratna veza"}
  message:
    en: "“{title}” does not answer this {tag}. Add the matching {answer} to that record."
    hr: "Zapis „{title}“ nema povratnu vezu na ovo polje {tag}. Dodajte mu odgovarajuće polje {answer}."

lkr-in-neither:
  severity: error
  source: linking
  section: "LKR"
  fix: yes
  title: {en: "Parallel link with LKR in neither record", hr: "Usporedna veza bez LKR-a u oba zapisa"}
  message:
    en: "Neither this record nor “{title}” has an LKR for the {tag} link. Add it to one of them."
    hr: "Ni ovaj zapis ni „{title}“ nemaju LKR za vezu u polju {tag}. Dodajte ga u jedan od njih."

lkr-in-both:
  severity: error
  source: linking
  section: "LKR"
  fix: yes
  title: {en: "Parallel link with LKR in both records", hr: "Usporedna veza s LKR-om u oba zapisa"}
  message:
    en: "Both this record and “{title}” have an LKR for the {tag} link, so Aleph shows it twice. Remove one."
    hr: "I ovaj zapis i „{title}“ imaju LKR za vezu u polju {tag} pa je Aleph prikazuje dvaput. Uklonite jedan."

link-title-stale:
  severity: warning
  source: serials
  section: "12"
  fix: yes
  title: {en: "Stale title in $t", hr: "Zastario naslov u $t"}
  message:
    en: "{tag} $t is “{title}”, but the linked record's title is “{now}”. Update $t, or check $w."
    hr: "U {tag} $t stoji „{title}“, a naslov je povezanog zapisa „{now}“. Ispravite $t ili provjerite $w."

link-issn-stale:
  severity: warning
  source: serials
  section: "12"
  fix: yes
  title: {en: "Stale or missing ISSN in $x", hr: "Zastario ili izostavljen ISSN u $x"}
  message:
    en: "{tag} $x should be {now}, the ISSN that the record of “{title}” gives. Update $x, or check $w."
    hr: "U {tag} $x treba stajati {now}, ISSN iz zapisa „{title}“. Ispravite $x ili provjerite $w."

link-repeated:
  severity: warning
  source: linking
  section: "76X-78X"
  title: {en: "The same link twice", hr: "Ista veza dvaput"}
  message:
    en: "The {tag} link to “{title}” is given twice. Remove one."
    hr: "Veza {tag} prema zapisu „{title}“ navedena je dvaput. Uklonite jednu."

link-to-itself:
  severity: error
  source: table
  section: "76X-78X"
  title: {en: "Record linked to itself", hr: "Zapis povezan sa samim sobom"}
  message:
    en: "The link in {tag} leads back to this record. Remove it and link the right record."
    hr: "Veza u polju {tag} vodi natrag na ovaj zapis. Uklonite je i povežite pravi zapis."

link-cycle:
  severity: error
  source: linking
  section: "LKR"
  title: {en: "Cycle of upward links", hr: "Krug veza prema gornjoj razini"}
  message:
    en: "{tag} leads up to “{title}”, which is in turn a part of this record. Remove the wrong link of the circle."
    hr: "Polje {tag} vodi prema zapisu „{title}“, koji je i sam dio ovoga zapisa. Uklonite pogrešnu vezu iz toga kruga."

link-target-kind:
  severity: error
  source: table
  section: "76X-78X"
  title: {en: "Linked record of the wrong kind", hr: "Povezani je zapis pogrešne vrste"}
  message:
    en: "{tag} leads to “{title}”, which {reason}. Remove the link and link the right record, or correct that record's leader."
    hr: "Polje {tag} vodi prema zapisu „{title}“, koji {reason}. Uklonite vezu i povežite pravi zapis ili ispravite uvodno polje toga zapisa."

link-target-deleted:
  severity: error
  source: table
  section: "76X-78X"
  title: {en: "Linked record deleted", hr: "Povezani je zapis izbrisan"}
  message:
    en: "{tag} leads to “{title}”, which is deleted. Remove the link, or restore that record."
    hr: "Polje {tag} vodi prema izbrisanom zapisu „{title}“. Uklonite vezu ili vratite taj zapis."

link-target-missing:
  severity: error
  source: table
  section: "76X-78X"
  title: {en: "Linked record not in this catalogue", hr: "Povezanog zapisa nema u ovom katalogu"}
  message:
    en: "{tag} leads to {number}, which this catalogue does not hold. Import that record, confirm that it is in Aleph, or link again."
    hr: "Polje {tag} vodi prema zapisu {number}, kojega nema u ovom katalogu. Uvezite ga, potvrdite da je u Alephu ili ponovite povezivanje."

link-target-elsewhere:
  severity: warning
  source: linking
  section: "76X-78X"
  title: {en: "Link into another library's catalogue", hr: "Veza prema katalogu druge knjižnice"}
  message:
    en: "{tag} leads to {number} in another library's catalogue. Link your own record instead, or confirm the number."
    hr: "Polje {tag} vodi prema zapisu {number} u katalogu druge knjižnice. Povežite vlastiti zapis ili potvrdite broj."

series-unlinked:
  severity: warning
  source: linking
  section: "760"
  title: {en: "Series in the catalogue, but not linked", hr: "Nakladnička cjelina postoji u katalogu, ali nije povezana"}
  message:
    en: "The series “{title}” is in the catalogue, but this record is not linked to it. Link them."
    hr: "Nakladnička cjelina „{title}“ postoji u katalogu, ali ovaj zapis nije s njom povezan. Povežite ih."
