# NSK's practice for elements that several positions have in common: defaults, unused codes and help.
# After NSK's MARC21 - bibliografski format (2020), Glazbena građa (2020) and serials manual,
# and MARC 21 where they are silent. The help is model-written, not NSK's wording.

shared/audience:
  default: ^
  help:
    en: Whom the item is chiefly meant for. Leave it blank unless the item makes that plain.
    hr: Kome je građa ponajprije namijenjena. Ostavite prazno ako to iz građe nije jasno.
shared/form_of_item:
  default: ^
  help:
    en: Blank for ordinary print. An electronic item is o if it is online and q if it is on a carrier; do not use the general s.
    hr: Prazno za običan tisak. Elektronička građa dobiva o ako je na mreži, a q ako je na nositelju; opći kôd s nemojte rabiti.
shared/government:
  default: ^
  help:
    en: "Blank unless a public authority issued the item or had it issued. Otherwise choose that authority's level: f for the state, l for a town or municipality."
    hr: "Prazno osim ako je građu izdalo ili dalo izdati tijelo vlasti. Tada odaberite njegovu razinu: f za državnu, l za gradsku ili općinsku."
shared/conference:
  default: 0
  help:
    en: Choose 1 for the papers, abstracts or report of a meeting.
    hr: Odaberite 1 za radove, sažetke ili izvješće sa skupa.
shared/index:
  default: 0
  help:
    en: Choose 1 if the item has an index to its own contents. A table of contents does not count.
    hr: Odaberite 1 ako građa ima kazalo vlastitoga sadržaja. Popis poglavlja nije kazalo.
shared/sound_on_medium:
  help:
    en: Whether the sound is on the same carrier as the picture. Blank means that there is no sound.
    hr: Nalazi li se zvuk na istom nositelju kao slika. Praznina znači da zvuka nema.
shared/medium_for_sound:
  help:
    en: "What carries the sound: i for a DVD or Blu-ray disc, h for a videocassette. Blank means that there is no sound."
    hr: "Što nosi zvuk: i za DVD ili Blu-ray disk, h za videokasetu. Praznina znači da zvuka nema."
shared/channels:
  help:
    en: Mono, stereo or surround, as the item states it. Use u if it does not say and n if it is silent.
    hr: Mono, stereo ili surround, kako piše na građi. Kôd u upišite ako podatka nema, a n ako nema zvuka.
shared/film_base:
  help:
    en: What the film stock is made of. Use u unless the edge marking or the maker tells you.
    hr: Od čega je načinjena filmska podloga. Upišite u ako to ne otkriva oznaka na rubu ili proizvođač.
shared/physical_medium:
  help:
    en: The material on which the map or globe is made.
    hr: Materijal na kojem je karta ili globus izrađen.
shared/reproduction:
  help:
    en: Use f for a facsimile and n for an item that is not a reproduction.
    hr: Kôd f upišite za faksimil, a n za građu koja nije reprodukcija.
