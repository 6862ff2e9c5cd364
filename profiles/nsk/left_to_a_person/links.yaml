# What the sources prescribe for links, and only a person can decide.
linking:
  link-wanted:
    section: 76X-78X
    en: Whether the catalogue has a related record to link, and which relation it is.
    hr: Postoji li u katalogu srodan zapis koji treba povezati i o kojoj je vrsti veze riječ.
  lkr-titles:
    section: LKR
    en: LKR $m and $n are generated and never typed. A record does not show how they came to be there.
    hr: LKR $m i $n generiraju se i ne upisuju se ručno. Iz zapisa se ne vidi kako su nastali.
  lkr-system-number:
    section: LKR
    en: For a record that is only in Aleph, that LKR $b is its system number and $w its 001.
    hr: Je li za zapis koji postoji samo u Alephu u LKR $b njegov sistemski broj, a u $w njegov 001.
table:
  edition-or-form:
    section: "775"
    en: Whether another edition is in the same medium (775) or in another (776).
    hr: Je li drugo izdanje u istom mediju (775) ili u drugom (776).
  other-relation:
    section: "787"
    en: That no other linking field describes the relation.
    hr: Može li se odnos opisati kojim drugim poljem za povezivanje.
serials:
  link-years:
    section: "12"
    en: Whether a relation held only for some years, which $g then gives.
    hr: Odnosi li se veza samo na dio razdoblja izlaženja, koji se tada navodi u $g.
  supplement-record:
    section: "12.3"
    en: Whether a supplement gets a record of its own, a 770 without one, or only a note in 525.
    hr: Dobiva li prilog zaseban zapis, polje 770 bez zapisa ili samo napomenu 525.
  continues-or-supersedes:
    section: "12.8"
    en: Whether a successor carries on the numbering (continues) or starts its own (supersedes), wholly or in part.
    hr: Nastavlja li sljednik numeraciju (nastavak) ili počinje novu (nadomješta), u cijelosti ili djelomice.
music:
  set-levels:
    section: "774"
    en: Whether a set is described in one record, or with a record for each volume.
    hr: Opisuje li se višedijelna građa jednorazinskim ili višerazinskim postupkom.
