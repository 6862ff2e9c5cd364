sections:
  set_link:
    class: parents.Parent
    form: parents.VolumeForm
    label: {en: Set, hr: Gornja razina}
    help:
      en: The set's own record must be here or in Aleph. What the volume shares with it is filled in.
      hr: Zapis gornje razine mora postojati ovdje ili u Alephu. Podaci koje svezak s njom dijeli popunjavaju se sami.
    tag: 774
    doubts: [parents.missing_year, parents.missing_title]
    questions:
      part:
        tidy: verbatim
        reads: parts.volume
        feeds: [774$g, "774"]
        label: {en: Number of the volume, hr: Oznaka sveska}
        help:
          en: As on the item, in square brackets if it is not there. A bare number gets its “Sv.”.
          hr: Kako je na jedinici građe, a u uglatim zagradama ako je ondje nema. Uz sam broj dodaje se „Sv.“.
        example: Sv. 2

  host_link:
    class: parents.Parent
    form: parents.ArticleForm
    label: {en: Journal or book, hr: Matična publikacija}
    help:
      en: The journal or book in which it was published. Its record must be here or in Aleph.
      hr: Časopis ili zbornik u kojem je rad objavljen. Njegov zapis mora postojati ovdje ili u Alephu.
    tag: 773
    doubts: [parents.missing_year]
    derivations: [parents.year]
    questions:
      volume:
        tidy: verbatim
        reads: parts.host_volume
        feeds: [773$g, "773"]
        label: {en: Volume, hr: Godište}
        help:
          en: "The journal's volume. A whole citation may be typed here too: god. 17 (2006), br. 3, str. 1-24."
          hr: "Godište ili svezak časopisa. Ovdje možete upisati i cijeli navod: god. 17 (2006), br. 3, str. 1-24."
        example: 17
      year:
        tidy: verbatim
        reads: parts.host_year
        feeds: 773$g
        label: {en: Year of the issue, hr: Godina sveščića}
        help: {en: It is also coded. A paper in a book needs only its pages., hr: Ujedno se kodira. Za rad u zborniku dovoljne su stranice.}
        example: 2006
      issue:
        tidy: verbatim
        reads: parts.host_issue
        feeds: 773$g
        label: {en: Issue, hr: Broj}
        help: {en: A double issue is 3/4., hr: Dvobroj je 3/4.}
        example: 3
      pages:
        tidy: verbatim
        reads: parts.host_pages
        feeds: 773$g
        label: {en: Pages, hr: Stranice od-do}
        help: {en: The first and the last. They get their “str.”., hr: Prva i zadnja. Uz njih se dodaje „str.“.}
        example: 1-24
      part:
        rare: yes
        feeds: 773$g
        label: {en: Location in other words, hr: Drukčiji navod mjesta}
        help: {en: It is recorded as typed after the answers above., hr: "Bilježi se kako je upisan, iza prethodnih odgovora."}
        example: prilog

  collection_link:
    class: parents.Parent
    form: parents.VolumeForm
    label: {en: Collection or bequest, hr: Zbirka ili ostavština}
    help:
      en: The record that describes the collection as a whole. It must be here or in Aleph.
      hr: Zapis u kojem je zbirka opisana zbirno. Mora postojati ovdje ili u Alephu.
    tag: 773
    doubts: [parents.missing_year]
    questions:
      part:
        rare: yes
        feeds: [773$g, "773"]
        label: {en: Place in the collection, hr: Mjesto u zbirci}
        help: {en: Normally left out., hr: Obično se ne navodi.}

  # The prompt to link a series leads to its statement.
  series:
    derivations: [parents.series_number]
    questions:
      title: {feeds: "760"}
  # A volume starts with its set's publisher, before its own number is typed.
  volume_issue_numbers:
    questions:
      source: {counts: yes}
