sections:
  notes:
    class: notes.Notes
    derivations: [derivations.bibliography, noted.languages, noted.original_title, implied.codes]
    doubts: [noted.doubts, implied.doubts]
    label: {en: Notes, hr: Napomene}
    repeatable: yes
    indicators_by_tag: {505: "8#", 506: "1#", 561: "1#"}
    questions:
      text:
        subfield: a
        widget: long_text
        reads: notes.note
        tidy: verbatim
        label: {en: Note, hr: Napomena}
        help:
          en: One matter a note; the closing full stop is supplied. Contents can be pasted a line each, under “Sadržaj:”, “Sadrži:” or “Sadrži i:”.
          hr: Jedan podatak u svakoj napomeni; završna se točka dodaje sama. Sadržaj možete zalijepiti redak po redak, iza riječi „Sadržaj:“, „Sadrži:“ ili „Sadrži i:“.
        example: Autorova slika na omotu
      kind:
        gives: tag
        synonyms: readers.notes.kinds
        widget: choice
        default: 500
        required: yes
        label: {en: Kind of note, hr: Vrsta napomene}
        help: {en: "It follows the opening words (Bibliografija, Kazalo, Sadržaj:, Tekst na…) until you choose. The general note is for whatever has no kind of its own.", hr: "Prati početne riječi napomene (Bibliografija, Kazalo, Sadržaj:, Tekst na…) dok je sami ne odaberete. Opća je za sve što nema svoju vrstu."}
        choices:
          500: {en: General, hr: Opća}
          504: {en: "Bibliography, summary, index", hr: "Bibliografija, sažetak, kazalo"}
          505: {en: Contents, hr: Sadržaj}
          506: {en: Restrictions on access, hr: Ograničenja pristupa}
          516: {en: Type of computer file, hr: Vrsta računalne datoteke}
          520: {en: Summary of the content, hr: Kratak opis sadržaja}
          521: {en: Audience, hr: Namjena}
          530: {en: Also in another form, hr: Drugi materijalni oblik}
          546: {en: Language and script, hr: Jezik i pismo}
          561: {en: Ownership history, hr: Povijest vlasništva}
          562: {en: Marks in the copy, hr: Obilježja primjerka}
          563: {en: Binding, hr: Uvez}
          586: {en: Awards, hr: Nagrade}

  script_note:
    label: {en: Script, hr: Pismo}
    rare: yes
    tag: 546
    when: ^546 .. \$b[^$]*$
    questions:
      script:
        subfield: b
        tidy: verbatim
        label: {en: Note on the script, hr: Napomena o pismu}
        help: {en: Where the item is not in the Latin script alone., hr: Kada jedinica nije samo na latinici.}
        example: Lat. i grč. pismo

  summary:
    label: {en: Summary, hr: Sažetak}
    tag: 520
    when: ^520
    questions:
      text:
        subfield: a
        widget: long_text
        tidy: verbatim
        required: yes
        label: {en: What it holds, hr: Kratak opis sadržaja}
        help: {en: "A few sentences, with no introductory word.", hr: "Nekoliko rečenica, bez uvodnog izraza."}
        example: Rukopisi, pisma i fotografije iz obiteljske ostavštine

  system_details:
    label: {en: Access and system requirements, hr: Pristup i zahtjevi sustava}
    repeatable: yes
    forms:
      access:
        label: {en: Mode of access, hr: Način pristupa}
        tag: 538
        questions:
          text:
            subfield: a
            prefix: "Pristup: "
            tidy: verbatim
            label: {en: Mode of access, hr: Način pristupa}
            help: {en: Obligatory for an online item., hr: Obvezno za mrežnu građu.}
            example: World Wide Web
      requirements:
        label: {en: System requirements, hr: Zahtjevi sustava}
        tag: 538
        questions:
          text:
            subfield: a
            prefix: "Zahtjevi sustava: "
            tidy: verbatim
            label: {en: System requirements, hr: Zahtjevi sustava}
            help:
              en: Obligatory for a disc or memory stick. If the item states none, name the program needed or write “Nema dostupnih podataka”.
              hr: Obvezno za disk ili USB-memoriju. Ako ih jedinica ne navodi, upišite potreban program ili „Nema dostupnih podataka“.
            example: čitač PDF-a

  reproduction:
    label: {en: Original and reproduction, hr: Izvornik i reprodukcija}
    repeatable: yes
    blank_row: no
    rare: yes
    forms:
      original:
        label: {en: Original of this reprint, hr: Izvornik ovog pretiska}
        tag: 534
        order: pabcef
        questions:
          imprint:
            subfield: c
            tidy: verbatim
            label: {en: "Its place, publisher and year", hr: "Mjesto, nakladnik i godina izvornika"}
            help:
              en: For a reprint whose original has no record. The original's year is also coded.
              hr: Za pretisak čiji izvornik nema zapis. Godina izvornika ujedno se kodira.
            example: "Agram : E. L. Blau, 1902"
          edition:
            subfield: b
            rare: yes
            label: {en: Its edition, hr: Izdanje izvornika}
            help: &differs {en: Only where it differs from the reprint's., hr: Samo kada se razlikuje od pretiska.}
          extent:
            subfield: e
            rare: yes
            label: {en: Its physical description, hr: Materijalni opis izvornika}
            help: *differs
          introduction:
            subfield: p
            default: Izvornik
            rare: yes
            label: {en: Introductory words, hr: Uvodni izraz}
            help: {en: The note must have them., hr: Napomena ih mora imati.}
      reproduction:
        label: {en: Reproduction of this item, hr: Reprodukcija ove jedinice}
        tag: 533
        questions:
          type:
            subfield: a
            default: Digitalna reprodukcija
            label: {en: Kind of reproduction, hr: Vrsta reprodukcije}
            help: {en: For a digital copy or microform that has no record of its own., hr: Za digitalnu presliku ili mikrooblik koji nema svoj zapis.}
          places:
            subfield: b
            widget: texts
            complete: places
            label: {en: Place, hr: Mjesto}
            help: {en: Where it was made., hr: Gdje je izrađena.}
            example: Zagreb
          agencies:
            subfield: c
            widget: texts
            complete: bodies
            label: {en: Institution, hr: Ustanova}
            help: {en: Who made it., hr: Tko ju je izradio.}
            example: Nacionalna i sveučilišna knjižnica
          date:
            subfield: d
            tidy: year
            label: {en: Year, hr: Godina}
            help: {en: When it was made., hr: Kada je izrađena.}
            example: 2017

  acquisition:
    label: {en: Source of acquisition, hr: Izvor nabave}
    repeatable: yes
    tag: 541
    indicators: "1#"
    questions:
      source:
        subfield: a
        complete: names
        label: {en: From whom, hr: Od koga}
        help:
          en: The immediate donor or seller of a collection. Leave out what is confidential.
          hr: Neposredni darovatelj ili prodavatelj zbirke. Povjerljive podatke izostavite.
      method:
        subfield: c
        label: {en: How, hr: Način nabave}
        help: {en: "Gift, purchase and so on.", hr: "Dar, kupnja i slično."}
        example: Dar
      date:
        subfield: d
        tidy: year
        label: {en: When, hr: Godina nabave}
        help: {en: The year in which it reached the library., hr: Godina u kojoj je zbirka stigla u knjižnicu.}
        example: 2004

  arrangement:
    label: {en: Arrangement, hr: Organizacija građe}
    repeatable: yes
    tag: 351
    questions:
      organisation:
        subfield: a
        widget: long_text
        tidy: verbatim
        label: {en: How it is organised, hr: Kako je građa razvrstana}
        help: {en: The groups into which the collection is divided., hr: Skupine na koje je zbirka podijeljena.}
        example: Razvrstano na rukopise, pisma i osobne dokumente
