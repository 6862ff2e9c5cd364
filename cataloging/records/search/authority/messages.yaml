at:
  en: "Record {number} ({where}): {fault}"
  hr: "Zapis {number} ({where}): {fault}"
no_authorities:
  en: The file has no MARC 21 authority record (Leader/06 z) that establishes a heading. Bibliographic records come in through Import.
  hr: U datoteci nema nijednog normativnog zapisa u formatu MARC 21 (uvodno polje/06 z) s usvojenom odrednicom. Bibliografski se zapisi unose uvozom.
not_replaced:
  en: Some records could not be read, so the others were added and no earlier heading was removed. Mend the file and load it again.
  hr: Neki se zapisi nisu mogli pročitati, pa nijedna ranija odrednica nije uklonjena. Ostali su zapisi dodani. Popravite datoteku i učitajte je ponovno.
failed:
  en: Loading stopped before the end of the file. Load it again; nothing will be doubled.
  hr: Učitavanje je stalo prije kraja datoteke. Učitajte je ponovno; ništa se neće udvostručiti.
summary:
  en: "Headings loaded: {loaded}, removed: {removed}. Records passed over: {passed_over}, unreadable: {unreadable}."
  hr: "Učitano odrednica: {loaded}, uklonjeno: {removed}. Preskočeno zapisa: {passed_over}, nečitljivih: {unreadable}."
