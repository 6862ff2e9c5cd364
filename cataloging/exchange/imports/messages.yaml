stray_unimarc:
  en: This record is UNIMARC, among records of MARC 21. Import it from a file of its own (the command needs --unimarc).
  hr: Ovaj je zapis u formatu UNIMARC, među zapisima MARC 21. Uvezite ga iz zasebne datoteke (naredbi treba --unimarc).
other_kind:
  en: "The catalogue takes only bibliographic records, and this is not one: {kind}."
  hr: "Katalog prima samo bibliografske zapise, a ovo nije takav: {kind}."
running_number:
  en: "{number} is only the record's place in the file, so it is not taken as its system number."
  hr: "{number} samo je redni broj zapisa u datoteci, pa se ne uzima kao sistemski broj."
repeated:
  en: It is identical to record {number} of this file.
  hr: Istovjetan je zapisu {number} ove datoteke.
held: {en: It is already in the catalogue., hr: Već je u katalogu.}
number_not_taken:
  en: The catalogue does not have its system number; an import that replaces would add it.
  hr: Katalog nema njegov sistemski broj; dodao bi ga uvoz sa zamjenom.
returning:
  en: This record was made here, and Aleph has numbered it. A supervisor reads such a file back on the Aleph page, which also updates the links.
  hr: Ovaj je zapis izrađen ovdje, a Aleph mu je dodijelio broj. Takvu datoteku redaktor učitava na stranici „Izvoz u Aleph“, čime se ažuriraju i veze.
resembles:
  en: It resembles “{title}” ({ground}).
  hr: Sličan je zapisu „{title}“ ({ground}).
differs:
  en: The catalogue had it with other content, as “{title}” ({ground}).
  hr: U katalogu već postoji s drukčijim sadržajem, kao „{title}“ ({ground}).
choose_on_match:
  en: Import the file again with --on-match add, skip or replace.
  hr: Ponovite uvoz s opcijom --on-match add, skip ili replace.
unreviewed:
  en: That record holds work that has not passed review, so an import does not replace it. Have it approved first, or edit it by hand.
  hr: Taj zapis sadrži rad koji nije prošao redakciju, pa ga uvoz ne zamjenjuje. Neka se najprije odobri ili ga uredite ručno.
in_aleph:
  en: That record is in Aleph under another number, so an import does not replace it. Edit it by hand.
  hr: Taj je zapis u Alephu pod drugim brojem, pa ga uvoz ne zamjenjuje. Uredite ga ručno.
was_approved:
  en: That record was approved here. Once replaced, it counts as imported, and the approved revision remains only in its history.
  hr: Taj je zapis ovdje odobren. Nakon zamjene vodi se kao uvezen, a odobrena inačica ostaje samo u njegovoj povijesti.
replaced_already:
  en: An earlier record of this file has replaced the same record of the catalogue. Compare the two by hand.
  hr: Isti je zapis kataloga već zamijenio raniji zapis ove datoteke. Usporedite ih ručno.
key_dropped:
  en: Its local key in 035 $9 belongs to that record, and was removed from this copy.
  hr: Njegov lokalni ključ u 035 $9 pripada tom zapisu, pa je iz ove kopije uklonjen.

ground_key: {en: "same local key {value}", hr: "isti lokalni ključ {value}"}
ground_control: {en: "same control number {value}", hr: "isti kontrolni broj {value}"}
ground_system: {en: "same system number {value}", hr: "isti sistemski broj {value}"}
ground_other:
  en: same number {value} in another system
  hr: isti broj {value} u drugom sustavu
ground_content: {en: identical fields, hr: istovjetna polja}
ground_imported: {en: changed since it was imported, hr: izmijenjen nakon uvoza}
ground_isbn: {en: "same ISBN {value}", hr: "isti ISBN {value}"}
ground_issn: {en: "same ISSN {value}", hr: "isti ISSN {value}"}
ground_ismn: {en: "same ISMN {value}", hr: "isti ISMN {value}"}
ground_title: {en: same title, hr: isti naslov}

edited_since: {en: It has been worked on since the import., hr: Uređivan je nakon uvoza.}
linked_since:
  en: “{title}” links to it.
  hr: S njim je povezan zapis „{title}“.
replacing_is_for_supervisors:
  en: Only a supervisor may replace records. Choose to skip or to add them.
  hr: Zapise smije zamjenjivati samo redaktor. Odaberite preskakanje ili dodavanje.

line_added: {en: "added: {note}", hr: "dodan: {note}"}
line_replaced: {en: "replaced: {note}", hr: "zamijenjen: {note}"}
line_held: {en: "skipped: {note}", hr: "preskočen: {note}"}
line_skipped: {en: "skipped: {note}", hr: "preskočen: {note}"}
line_refused: {en: "refused: {note}", hr: "odbijen: {note}"}
line_returning: {en: "not imported: {note}", hr: "nije uvezen: {note}"}
line_matched: {en: "not imported: {note}", hr: "nije uvezen: {note}"}
line_other: {en: "not imported: {note}", hr: "nije uvezen: {note}"}
records_by_rule:
  en: "Records with findings, by rule (`kartoteka validate` lists the findings):"
  hr: "Zapisi s nalazima, po pravilima (popis nalaza daje `kartoteka validate`):"
count_read: {en: "{file}: Records read: {count}.", hr: "{file}: Pročitano zapisa: {count}."}
count_added: {en: "Added: {count}.", hr: "Dodano: {count}."}
count_replaced: {en: "Replaced: {count}.", hr: "Zamijenjeno: {count}."}
count_held: {en: "Already held: {count}.", hr: "Već u katalogu: {count}."}
count_skipped: {en: "Skipped: {count}.", hr: "Preskočeno: {count}."}
count_refused: {en: "Refused: {count}.", hr: "Odbijeno: {count}."}
count_returning: {en: "Back from Aleph: {count}.", hr: "Vraćeno iz Alepha: {count}."}
count_matched:
  en: "Held in another version, and not imported: {count}."
  hr: "U katalogu u drugoj inačici, pa nije uvezeno: {count}."
count_other: {en: "Not bibliographic: {count}.", hr: "Nebibliografskih: {count}."}
count_faulty: {en: "With errors: {count}.", hr: "S pogreškama: {count}."}
cancelled:
  en: The import of {file} was cancelled in the browser. Run it again to import the rest.
  hr: Uvoz datoteke {file} prekinut je u pregledniku. Za uvoz ostatka pokrenite ga ponovno.
not_exported:
  en: "{name} “{title}”: left out: {fault}"
  hr: "{name} „{title}“: izostavljen: {fault}"
