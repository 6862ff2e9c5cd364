steps:
  subjects:
    label: {en: Subjects and location, hr: Predmeti i smještaj}
    sections: [udc, subjects, genres, keywords, location]
  coded:
    label: {en: Coded data, hr: Kodirani podaci}
    sections: [fixed_data, carrier, additional_material, leader]
  # Every wizard ends with this step.
  other:
    label: {en: Other fields, hr: Ostala polja}
    sections: [other_fields]

sections:
  fixed_data:
    class: fixed.Positions
    label: {en: General coded data, hr: Opći kodirani podaci}
    help:
      en: The dates, country and language follow from the description. A value that you choose here stays.
      hr: Godine, zemlja i jezik nastaju iz opisa. Vrijednost koju ovdje sami odaberete ostaje.
    tag: 008
    folded: ["06", 07-10, 11-14, 15-17, 35-37]
  coded_year:
    class: coded_year.CodedYear
    doubts: [coded_year.undated_manuscript]
    label: {en: Year, hr: Godina}
    tag: 008
    only: [07-10]
    asked_as: {en: Year, hr: Godina}
    box_help:
      en: "A year, a range or an estimate: 1850, 1850-1853, oko 1850, [18--], između 1890. i 1900."
      hr: "Godina, raspon ili procjena: 1850, 1850-1853, oko 1850, [18--], između 1890. i 1900."
  leader:
    class: fixed.Positions
    label: {en: Type and level of the record, hr: Vrsta i razina zapisa}
    tag: LDR
    folded: ["08", "18"]
  carrier:
    class: fixed.CodedFields
    label: {en: Carrier, hr: Materijalni nositelj}
    help:
      en: Every item has one, apart from a series and the upper level of a set.
      hr: Ima ga svaka jedinica, osim nakladničke cjeline i gornje razine višedijelne građe.
    tag: 007
    repeatable: yes
    blank_row: no
  additional_material:
    class: fixed.CodedFields
    label: {en: Additional characteristics, hr: Dodatna obilježja građe}
    help:
      en: For a text in electronic form, and for accompanying material in another medium.
      hr: Za tekst u elektroničkom obliku i za popratnu građu na drugom mediju.
    tag: 006
    repeatable: yes
    blank_row: no
    rare: yes
  other_fields:
    class: sections.OtherFields
    label: {en: Other fields, hr: Ostala polja}
    help:
      en: Every field that the other steps do not show. Type these with their punctuation.
      hr: Sva polja kojih nema u drugim koracima. Ovdje se interpunkcija upisuje ručno.
    repeatable: yes
    blank_row: no
