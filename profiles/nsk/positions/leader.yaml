# NSK's practice for the leader: defaults, unused codes and help.
# After NSK's MARC21 - bibliografski format (2020), Glazbena građa (2020) and serials manual,
# and MARC 21 where they are silent. The help is model-written, not NSK's wording.

LDR/05:
  default: n
  used: {a: none}
  help:
    en: A record starts as n. When you correct or extend one that the catalogue already holds, change it to c yourself. A completed CIP record of a book takes p or stays n.
    hr: Novi zapis ima kôd n. Kada ispravljate ili dopunjujete zapis koji je već u katalogu, sami ga promijenite u c. Dopunjeni CIP zapis knjige dobiva p ili ostaje n.
LDR/06:
  default: a
  help:
    en: "Choose by what the item contains, not by what carries it: an e-book is text and a music CD is a musical recording. Keep m for software and data, and p for a collection of several kinds of material."
    hr: "Birajte prema sadržaju, a ne prema nositelju: e-knjiga je tekstualna građa, a glazbeni CD glazbena zvučna snimka. Kôd m ostaje za programe i podatke, a p za zbirku više vrsta građe."
LDR/07:
  default: m
  used: {b: none}
  help:
    en: Use m for anything that is complete or will be, s for what continues in parts with no planned end, and i for a website or loose-leaf. An article is a; a made-up collection is c, and an item described within it is d.
    hr: Kôd m dobiva građa koja je dovršena ili će to biti, s ona koja izlazi u dijelovima bez predviđenog kraja, a i mrežno mjesto ili slobodni listovi. Članak je a, umjetno stvorena zbirka c, a jedinica opisana unutar nje d.
LDR/08:
  default: ^
  help:
    en: Leave it blank. Code a is only for material described by archival rules.
    hr: Ostavite prazno. Kôd a služi samo za građu opisanu po arhivskim pravilima.
LDR/09:
  default: a
LDR/17:
  default: ^
  help:
    en: Blank means a full record made from the item. A series, the upper level of a set and ephemera take 4. A CIP or ISSN record made before publication takes 8 until it is completed.
    hr: Praznina označava potpun zapis izrađen prema građi. Nakladnička cjelina, gornja razina višedijelne građe i sitni tisak dobivaju 4. CIP ili ISSN zapis izrađen prije izlaska nosi 8 dok se ne dopuni.
LDR/18:
  default: i
  help:
    en: Records are written with ISBD punctuation, so this is i. Other codes arrive with copied records.
    hr: Zapisi se pišu s ISBD interpunkcijom pa je ovdje i. Ostali kodovi dolaze s preuzetim zapisima.
LDR/19:
  default: ^
  help:
    en: Blank for a single volume. The record of a whole set takes a; the record of one part takes b if its title can stand alone, and c if it cannot.
    hr: Prazno za jedan svezak. Zapis cijeloga skupa dobiva a, a zapis pojedinog dijela b ako mu je naslov izrazit ili c ako nije.
