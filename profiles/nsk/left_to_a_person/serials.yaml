serials:
  basis: {section: III, en: "The description rests on the first or earliest available issue, and data from outside the prescribed sources is bracketed.", hr: "Opis se temelji na prvom ili prvom dostupnom sveščiću, a podaci izvan propisanih izvora stavljaju se u uglate zagrade."}
  ceased: {section: "1.2", en: "Whether a serial has ceased, as when no Croatian issue has come for four years.", hr: "Je li publikacija prestala izlaziti, npr. kada četiri godine nije stigao nijedan sveščić hrvatske građe."}
  kind: {section: "1.2", en: "Whether it is a newspaper, a periodical or a yearbook, what it contains, and whether it is official.", hr: "Je li riječ o novinama, časopisu ili godišnjaku, što sadrži i je li službena publikacija."}
  register: {section: "1.3, 2.1, 2.2", en: "Whether the ISSN, key title and abbreviated title are those of the ISSN Register.", hr: "Odgovaraju li ISSN, ključni i skraćeni naslov podacima u Upisniku ISSN-a."}
  title-choice: {section: 2.3.1, en: "Which title is the title proper, and whether it is copied faithfully.", hr: "Koji je naslov glavni stvarni naslov i je li vjerno prenesen."}
  subtitle: {section: 2.3.3, en: Whether a subtitle and its changes matter to the reader., hr: Jesu li podnaslov i njegove promjene važni za korisnika.}
  responsibility: {section: 2.3.4, en: "Whether a body is responsible for the content or only publishes it.", hr: "Je li korporativno tijelo odgovorno za sadržaj ili je samo nakladnik."}
  variants: {section: "2.4", en: "Which other titles deserve a 246, and where on the item they stand.", hr: "Za koje se sporedne naslove izrađuje polje 246 i gdje se oni nalaze na građi."}
  changes: {section: "3", en: "Whether a change of meaning, issuing body, edition or medium calls for a new record.", hr: "Zahtijeva li promjena značenja naslova, izdavača, izdanja ili medija novi zapis."}
  publishers: {section: "5.1-5.3", en: "Whether all places and publishers, and their changes, are given as the issues have them.", hr: "Jesu li sva mjesta i nakladnici te njihove promjene navedeni kao na sveščićima."}
  printer: {section: "5.5-5.7", en: "Whether the printer is known where the place or publisher is not, or the publisher is a person.", hr: "Je li tiskara poznata kada mjesto ili nakladnik nisu, ili kada je nakladnik osoba."}
  extent: {section: "6", en: "Whether the count is of bibliographic units, and accompanying material comes throughout the run.", hr: "Odnosi li se opseg na bibliografske jedinice i izlazi li popratna građa tijekom cijelog izlaženja."}
  frequency: {section: "7", en: Whether the stated frequency is the real one., hr: Odgovara li navedena učestalost stvarnoj.}
  numbering: {section: "8", en: "Whether the first and the last issue are the right ones, and are copied as printed.", hr: "Jesu li prvi i posljednji sveščić točno utvrđeni i preneseni kako su otisnuti."}
  series: {section: "9", en: Whether every issue belongs to the series in 490., hr: Pripadaju li svi sveščići nakladničkoj cjelini iz polja 490.}
  notes: {section: "10.1", en: "Which changes need a note, and the order of the general notes.", hr: "Za koje se promjene izrađuje napomena i kojim se redom navode opće napomene."}
  supplements: {section: "10.5", en: "Whether a supplement gets a note, a 770 or a record of its own.", hr: "Navodi li se prilog u napomeni, u polju 770 ili u zasebnom zapisu."}
  described-issue: {section: "10.12", en: "Whether the first issue was at hand, when 362 comes from a reliable source.", hr: "Je li prvi sveščić bio dostupan kada je podatak u polju 362 preuzet iz pouzdanog izvora."}
  bodies: {section: "11", en: "Whether a body that the title or subtitle mentions needs a 710.", hr: "Treba li korporativno tijelo spomenuto u naslovu ili podnaslovu pristupnicu u polju 710."}
