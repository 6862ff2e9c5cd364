groups:
  others: {order: 90, label: {en: Other materials, hr: Ostala građa}}

kinds:
  # It has no `match`, so it takes the records that no other kind recognises.
  any_material:
    group: others
    offered: no
    label: {en: Other material, hr: Ostala građa}
    steps: [general_description, general_content, subjects, general_details, coded]
    derivations:
      - derivations.dates
      - derivations.uniform_title
      - derivations.indicators
      - derivations.translation_note
      - derivations.illustrations
      - derivations.index
      - derivations.conference
      - places.country
      - derivations.croatica
      - profiles.books.derivations.persistent_identifier
      - profiles.others.derivations.coded_scale
      - profiles.others.derivations.running_time
      - profiles.others.derivations.coded_carrier
    template: |
      LDR 00000nam^a2200000^i^4500
      007 ta
      008 ^^^^^^nuuuuuuuuci^^^^^^^^^^^^000^0^hrv^^

  article:
    extends: any_material
    offered: yes
    label: {en: Article, hr: Članak}
    help: {en: "A paper in a journal or in proceedings.", hr: "Rad u časopisu ili zborniku."}
    words: poglavlje prilog chapter paper
    first: [host_link]
    match: {LDR/06: "[at]", LDR/07: a}
    priority: 1
    replace:
      isbn: []
      edition: []
      series: []
      online_imprint: coded_year
      extent: article_extent
    template: |
      LDR 00000naa^a2200000^i^4500
      007 ta
      008 ^^^^^^nuuuuuuuuci^^^^^^^^^^^^000^0^hrv^^
      042 ## $acroatica
      044 ## $aci$chr

  map:
    extends: any_material
    offered: yes
    label: {en: Map or atlas, hr: Karta ili atlas}
    help: {en: Printed or manuscript cartographic material., hr: Tiskana ili rukopisna kartografska građa.}
    words: zemljovid
    match: {LDR/06: "[ef]"}
    assumed: [300$a, 007/03]
    replace:
      names: map_names
      edition: [edition, scale]
      extent: map_extent
    template: |
      LDR 00000nem^a2200000^i^4500
      007 aj^canzn
      008 ^^^^^^nuuuuuuuuci^^^^^^^^a^^^^^0^^^hrv^^
      042 ## $acroatica
      044 ## $aci$chr
      300 ## $a1 zemljop. karta.

  picture:
    extends: any_material
    offered: yes
    label: {en: Picture or object, hr: Slikovna građa ili predmet}
    help: {en: "A print, poster, postcard, photograph, kit or object.", hr: "Grafika, plakat, razglednica, fotografija, komplet ili predmet."}
    match: {LDR/06: "[kor]"}
    assumed: [007/04]
    replace: {extent: picture_extent}
    template: |
      LDR 00000nkm^a2200000^i^4500
      007 ki^|o^
      008 ^^^^^^nuuuuuuuuci^nnn^|^^^^^^^^^^inzxx^^
      042 ## $acroatica
      044 ## $aci$chr

  video:
    extends: any_material
    offered: yes
    label: {en: Videorecording, hr: Videosnimka}
    help: {en: "A film on DVD, Blu-ray or tape.", hr: "Film na DVD-u, Blu-ray disku ili vrpci."}
    match: {LDR/06: g}
    assumed: [300$a, 300$b]
    replace:
      extent: video_extent
      languages: video_languages
      notes: video_notes
    template: |
      LDR 00000ngm^a2200000^i^4500
      007 vd^cvaiz|
      008 ^^^^^^nuuuuuuuuci^---^|^^^^^^^^^^vlhrv^^
      042 ## $acroatica
      044 ## $aci$chr
      245 00 $h[Videosnimka].
      300 ## $a1 optički disk (DVD) :$bsa zvukom, u bojama ;$c12 cm.

  computer_file:
    extends: any_material
    offered: yes
    label: {en: Computer file, hr: Računalna datoteka}
    help: {en: "A program, game or data set, on a disc or online.", hr: "Program, igra ili skup podataka, na disku ili na mreži."}
    match: {LDR/06: m}
    assumed: [300$a, 500$a, 538$a, 008/26]
    replace: {notes: [notes, system_details]}
    template: |
      LDR 00000nmm^a2200000^i^4500
      007 co^cg|||||||||
      008 ^^^^^^nuuuuuuuuci^^^^^^q^^b^^^^^^^^hrv^^
      042 ## $acroatica
      044 ## $aci$chr
      245 00 $h[Elektronička građa].
      300 ## $a1 optički disk (CD-ROM) ;$c12 cm.
      500 ## $aNasl. s naljepnice diska.
      538 ## $aZahtjevi sustava: Nema dostupnih podataka.

  manuscript:
    extends: any_material
    offered: yes
    label: {en: Manuscript, hr: Rukopis}
    help: {en: A handwritten or typed text., hr: Tekst pisan rukom ili strojem.}
    words: pismo spis strojopis letter papers
    match: {LDR/06: t, LDR/07: "[md]"}
    replace:
      isbn: []
      edition: []
      series: []
      online_imprint: manuscript_dates
      extent: [papers_extent, manuscript_medium]
      notes: [notes, copy_marks]
    template: |
      LDR 00000ntm^a2200000^i^4500
      007 ta
      008 ^^^^^^nuuuuuuuuci^^^^^^^^^^^^000^0^hrv^^
      042 ## $acroatica
      044 ## $aci$chr

  mixed_collection:
    extends: any_material
    offered: yes
    label: {en: Mixed collection, hr: Zbirka raznovrsne građe}
    help: {en: "Papers, a bequest or ephemera, described as a whole.", hr: "Ostavština ili sitni tisak, opisani zbirno."}
    match: {LDR/06: p}
    replace:
      isbn: []
      edition: []
      series: []
      original_title: []
      title: collection_title
      online_imprint: collection_dates
      extent: [collection_extent, summary]
      notes: [arrangement, acquisition, notes]
    template: |
      LDR 00000npc^a2200000^i^4500
      007 ta
      008 ^^^^^^nuuuuuuuuxx^^^^^^^^^^^^^^^^^^hrv^^
      042 ## $acroatica

steps:
  general_description:
    label: {en: Description, hr: Opis}
    sections: [names, title, edition, online_imprint, extent, series, languages, countries]
  general_content:
    label: {en: Content and notes, hr: Sadržaj i napomene}
    sections: [original_title, notes, script_note]
  general_details:
    label: {en: Further details, hr: Dodatni podaci}
    sections:
      - isbn
      - croatica
      - variant_titles
      - contained_titles
      - persistent_identifiers
      - online_access
      - reproduction

sections:
  article_extent:
    extends: printed_extent
    questions:
      extent:
        rare: yes
        help:
          en: The pages within the host are given in the link to it.
          hr: Stranice u matičnoj publikaciji navode se u vezi na nju.
      size: {rare: yes}

  manuscript_dates:
    extends: online_imprint
    label: {en: When and where it was written, hr: Nastanak}
    needed:
      260$c: {en: "When was it written? Estimate the year if need be.", hr: "Kada je rukopis nastao? Ako treba, godinu procijenite."}
    questions:
      places: {label: {en: Place of writing, hr: Mjesto nastanka}}
      publisher: {rare: yes}

  papers_extent:
    extends: printed_extent
    questions:
      extent: {example: 12 listova}

  map_names:
    extends: names
    forms:
      person:
        role: ctg
        questions:
          roles:
            help:
              en: What the person did for this item. Left empty, it is the cartographer.
              hr: Što je osoba učinila za ovu jedinicu. Ostavite li prazno, to je kartograf.

  scale:
    label: {en: Scale, hr: Mjerilo}
    repeatable: yes
    tag: 255
    questions:
      scale:
        subfield: a
        reads: profiles.others.derivations.typed_scale
        feeds: 034$b
        label: {en: Scale, hr: Mjerilo}
        help:
          en: The ratio, or only its second number; it is also coded. If the map has none, say so in words.
          hr: Omjer ili samo njegov drugi broj; ujedno se kodira. Ako ga karta nema, navedite to riječima.
        example: 1:300 000

  map_extent:
    extends: extent
    questions:
      extent: {example: 1 zemljop. karta}
      size: &sheet_size
        help:
          en: Height and width in centimetres. Bare numbers get their “cm”.
          hr: Visina i širina u centimetrima. Uz same brojeve dodaje se „cm“.
        example: 50 x 70

  picture_extent:
    extends: extent
    questions:
      extent: {example: 1 plakat}
      size: *sheet_size

  video_extent:
    extends: extent
    questions:
      extent:
        help:
          en: The number and kind of carriers and the running time, as “2 DVD 180 min”; the minutes are also coded.
          hr: Broj i vrsta nositelja te trajanje, npr. „2 DVD 180 min“; minute se ujedno kodiraju.
        example: 1 optički disk (DVD) (95 min)

  video_languages:
    extends: languages
    questions:
      text: {label: {en: Language of the sound track, hr: Jezik zvučnog zapisa}}
      subtitles:
        subfield: j
        widget: codes
        codes: languages
        label: {en: Language of subtitles, hr: Jezik titlova}
        help: {en: All that the carrier offers., hr: Svi koje nositelj nudi.}

  video_notes:
    extends: notes
    indicators_by_tag: {511: "0#"}
    questions:
      kind:
        choices:
          511: {en: Performers, hr: Izvođači}

  collection_title:
    extends: title
    suggest_responsibility: no
    questions:
      responsibility: {rare: yes}
      supplied: {rare: yes}
      dates:
        subfield: f
        tidy: year
        rare: yes
        label: {en: Dates in the title, hr: Godine u naslovu}
        help: {en: "The span of the material, after a title that you devised.", hr: "Raspon godina građe, iza naslova koji ste sami sastavili."}
        example: 1890-1945

  collection_dates:
    extends: online_imprint
    label: {en: Dates, hr: Godine}
    questions:
      places: {rare: yes}
      publisher: {rare: yes}
      date:
        label: {en: Years covered, hr: Raspon godina}
        help: {en: From the earliest item to the latest., hr: Od najstarije jedinice do najnovije.}
        example: 1890-1945

  collection_extent:
    extends: extent
    questions:
      extent: {example: 4 kutije}
      size: {rare: yes}
      details: {rare: yes}
