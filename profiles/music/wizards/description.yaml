sections:
  ismn:
    label: {en: ISMN, hr: ISMN}
    repeatable: yes
    tag: 024
    when: ^024 2
    indicators: "2#"
    questions:
      ismn:
        subfield: a
        reads: profiles.music.numbers.ismn
        tidy: standard_number
        label: {en: ISMN, hr: ISMN}
        help:
          en: The International Standard Music Number. Type or scan it; the prefix and hyphens are removed.
          hr: Međunarodni standardni broj muzikalija. Upišite ga ili očitajte; prefiks i crtice se uklanjaju.
        example: 979-0-801350-18-3
      invalid:
        subfield: z
        widget: texts
        tidy: standard_number
        rare: yes
        label: {en: Wrong or cancelled ISMN, hr: Poništen ili nevažeći ISMN}
        help: {en: "A number that is printed on the item, but is not valid.", hr: "Broj koji je otisnut na jedinici, ali nije valjan."}

  music_isbn: {extends: isbn, rare: yes}
  music_series_issn: {extends: serial_issn, rare: yes}

  issue_numbers:
    label: {en: Publisher's number, hr: Nakladnički broj}
    repeatable: yes
    tag: 028
    indicators: "02"
    questions:
      number:
        subfield: a
        reads: profiles.music.numbers.publisher_number
        label: {en: Publisher's number, hr: Nakladnički broj}
        help:
          en: As printed on the disc or its box, with any letters; not the barcode. The publisher's name is added from the imprint.
          hr: Kako je otisnut na disku ili ovitku, zajedno sa slovima; ne crtični kôd. Naziv nakladnika preuzima se iz podataka o izdavanju.
        example: CD ORF 384
      type:
        gives: ind1
        widget: choice
        default: 0
        required: yes
        rare: yes
        label: {en: Kind of number, hr: Vrsta broja}
        help:
          en: A recording has an issue number, and an old disc also a matrix number. A score may have a plate number at the foot of each page.
          hr: Snimka ima broj izdanja, a stara ploča i broj matrice. Note mogu imati broj tiskarske ploče na dnu svake stranice.
      source:
        subfield: b
        complete: publishers
        rare: yes
        counts: no
        label: {en: Whose number it is, hr: Izvor broja}
        help:
          en: The publisher or distributor. Type it only where it is not the first publisher of the imprint.
          hr: Nakladnik ili raspačavatelj. Upišite ga samo kada to nije prvi nakladnik iz podataka o izdavanju.
        example: Orfej

  volume_issue_numbers:
    extends: issue_numbers
    questions:
      number:
        help: {en: "That of this part alone, with any letters.", hr: "Broj upravo ovog dijela, zajedno sa slovima."}
      source:
        rare: no
        help: {en: The publisher of the set., hr: Nakladnik kompleta.}

  plate_numbers:
    extends: issue_numbers
    questions:
      number:
        help:
          en: As printed on the title page or at the foot of the music. The publisher's name is added from the imprint.
          hr: Kako je otisnut na naslovnoj stranici ili ispod nota. Naziv nakladnika preuzima se iz podataka o izdavanju.
        example: MIC 27.0316
      type: {default: 3, rare: no}

  volume_plate_numbers:
    extends: volume_issue_numbers
    questions:
      number: {example: MIC 27.0316}
      type: {default: 3, rare: no}

  music_names:
    extends: names
    help:
      en: The first composer is the main entry, unless there are more than three. The composers of single pieces are entered with the contents.
      hr: Prvi je skladatelj glavna odrednica, osim kada ih je više od tri. Skladatelji pojedinih skladbi upisuju se uz sadržaj.
    forms:
      person:
        role: cmp
        questions:
          name: {example: "Kempf, Davorin"}
          roles:
            help:
              en: "Composer, lyricist, arranger, performer, conductor; there may be several. Left empty, it is the composer."
              hr: "Skladatelj, autor stihova, aranžer, izvođač, dirigent; uloga može biti više. Ostavite li prazno, to je skladatelj."
          work: none
      body:
        label: {en: Ensemble or other body, hr: Sastav ili drugo tijelo}
        questions:
          name: {example: Zagrebački solisti}
          units: {rare: yes, example: Simfonijski orkestar}
          roles:
            synonyms: profiles.music.synonyms.body_roles
            help:
              en: A group that is also the composer becomes the main entry.
              hr: Sastav koji je ujedno skladatelj postaje glavna odrednica.
      meeting:
        label: {en: Festival or meeting, hr: Festival ili skup}
        questions:
          name: {example: Klape Gospi Sinjskoj}

  recording_names:
    extends: music_names
    class: profiles.music.performers.RecordingNames
    help:
      en: The first composer is the main entry; to make it a performer, choose the kind of entry under “more”. The composers of single tracks are entered with the contents.
      hr: Prvi je skladatelj glavna odrednica; da to bude izvođač, pod „više“ odaberite vrstu odrednice. Skladatelji pojedinih skladbi upisuju se uz sadržaj.
    forms:
      person:
        questions:
          instrument:
            reads: profiles.music.performers.instrument
            feeds: 511$a
            counts: no
            label: {en: Instrument or voice, hr: Glazbalo ili glas}
            help:
              en: Only for a performer. It follows the name in the note on performers.
              hr: Samo za izvođača. Navodi se iza imena u napomeni o izvođačima.
            example: klavir
      body:
        role: prf
        questions:
          roles:
            help:
              en: Left empty, it is the performer. A group that is also the composer becomes the main entry.
              hr: Ostavite li prazno, to je izvođač. Sastav koji je ujedno skladatelj postaje glavna odrednica.

  spoken_names:
    extends: names
    forms:
      person: {questions: {work: none}}

  music_series_names: {extends: names, rare: yes, main_roles: []}

  music_title:
    extends: title
    questions:
      title:
        help:
          en: Copy it from the title page or the disc's label, with its article. Put a title that you devised in square brackets.
          hr: Prepišite ga s naslovne stranice ili naljepnice diska, zajedno s članom. Naslov koji ste sami sastavili stavite u uglate zagrade.
        example: Plohe i boje
      subtitles: {example: za gudački orkestar}
      responsibility: {example: Davorin Kempf}
      supplied: {example: notografija Domagoj Kresnik}

  music_edition: {extends: edition, rare: yes}

  music_series:
    extends: series
    rare: yes
    questions:
      title: {example: Edition Schott}
      numbering: {example: 3790}

  score_format:
    class: fixed.Positions
    label: {en: Format of the music, hr: Glazbeni format}
    help:
      en: The choice also gives the statement of format and the unit in the physical description.
      hr: Iz odabira nastaju i podatak o glazbenom formatu i naziv jedinice u materijalnom opisu.
    tag: 008
    only: ["20", "21"]
    assumed: {008/20: profiles.music.scores.format_evidence}
    doubts: [profiles.music.scores.uncoded_parts]
    derivations: [profiles.music.scores.instrumental_parts]

  format_statement:
    label: {en: Statement of format, hr: Podatak o formatu}
    tag: 254
    questions:
      statement:
        subfield: a
        label: {en: As on the item, hr: Kako piše na jedinici}
        help:
          en: If the item names its format, type its words over the suggestion. Square brackets mean that it does not.
          hr: Ako jedinica navodi svoj format, upišite njezine riječi umjesto prijedloga. Uglate zagrade znače da ga ne navodi.
        example: Orchester-Partitur

  score_extent:
    label: {en: Physical description, hr: Materijalni opis}
    form: profiles.music.extent.ScoreExtentForm
    tag: 300
    order: abce
    questions:
      extent:
        subfield: a
        reads: profiles.music.scores.extent
        label: {en: Extent, hr: Opseg}
        help:
          en: The number of scores or parts. A bare number gets the name of the format chosen above. A whole physical description is parted for you.
          hr: Broj partitura ili dionica. Uz sam broj dodaje se naziv odabranog formata. Cijeli materijalni opis raščlanjuje se sam.
        example: 1 partitura
      pages:
        reads: profiles.music.scores.pages
        unit: str.
        feeds: 300$a
        label: {en: Pages, hr: Stranice}
        help:
          en: The last number of each sequence. Bare numbers get their “str.”, and the brackets are supplied.
          hr: Zadnji broj svakog niza. Uz same brojeve dodaje se „str.“, a zagrade nastaju same.
        example: VIII, 13
      size:
        subfield: c
        reads: profiles.music.scores.size
        unit: cm
        label: {en: Size, hr: Dimenzije}
        help: {en: "The height, rounded up. A bare number gets its “cm”.", hr: "Visina zaokružena naviše. Uz sam broj dodaje se „cm“."}
        example: 32
      accompanying:
        subfield: e
        label: {en: Parts and other enclosures, hr: Dionice i popratna građa}
        help: {en: What comes with the score and has no record of its own., hr: "Što je priloženo partituri, a nema svoj zapis."}
        example: 4 dionice
      details:
        subfield: b
        rare: yes
        label: {en: Other physical details, hr: Druge materijalne pojedinosti}
        help: {en: "Illustrations and the like, abbreviated.", hr: "Ilustracije i slično, kraticama."}
        example: ilustr., faks.

  score_set_extent:
    extends: set_extent
    questions:
      illustrations: {feeds: 300$b, rare: yes, help: {en: Each choice is written into the description., hr: Svaki se odabir upisuje u opis.}}

  manuscript_extent:
    extends: score_extent
    questions:
      size:
        help: {en: Height and width. Bare numbers get their “cm”., hr: Visina i širina. Uz same brojeve dodaje se „cm“.}
        example: 35 x 26

  manuscript_medium:
    label: {en: Writing material, hr: Podloga i tehnika}
    repeatable: yes
    tag: 340
    questions:
      base:
        subfield: a
        label: {en: Base, hr: Materijalna osnova}
        help: {en: What it is written on., hr: Na čemu je zapisano.}
        example: papir
      applied:
        subfield: c
        label: {en: Written with, hr: Materijal na podlozi}
        help: {en: "Ink, pencil and so on.", hr: "Tinta, olovka i slično."}
        example: crna tinta
      technique:
        subfield: d
        label: {en: Technique, hr: Tehnika bilježenja}
        help: {en: How it was put down., hr: Kako je zabilježeno.}
        example: rukopis

  manuscript_year:
    extends: coded_year
    help: {en: When it was written. A manuscript has no imprint., hr: Kada je rukopis nastao. Rukopis nema podatke o izdavanju.}
  manuscript_imprint: {extends: online_imprint, rare: yes, questions: {date: {required: no}}}
  music_volume_year:
    extends: coded_year
    help:
      en: The imprint is that of the upper level. Add one here only if it differs.
      hr: Podaci o izdavanju stoje na gornjoj razini. Ovdje ih dodajte samo ako se razlikuju.
  music_volume_imprint: {extends: manuscript_imprint}

  recording_carrier:
    class: profiles.music.carrier.Carriers
    label: {en: Carrier, hr: Nosač zvuka}
    assumed:
      007/01: profiles.music.carrier.carrier_evidence
      007/04: profiles.music.carrier.sound_evidence
    doubts: [profiles.music.carrier.uncoded_defaults]
    derivations: [profiles.music.agreement.follow_codes]
    questions:
      carrier:
        widget: choice
        required: yes
        feeds: 007/01
        label: {en: Carrier, hr: Nosač zvuka}
        help:
          en: It fills the coded characteristics and the physical description, and follows what you type there.
          hr: Popunjava kodirana obilježja i materijalni opis te prati ono što u opis upišete.
      sound:
        widget: choice
        feeds: 007/04
        label: {en: Sound, hr: Zvuk}
        help: {en: Leave it empty if the item does not say., hr: Ostavite prazno ako na jedinici nije navedeno.}
        choices:
          s: {en: Stereo, hr: Stereo}
          m: {en: Mono, hr: Mono}
          q: {en: Multichannel, hr: Višekanalno}
          u: {en: Unknown, hr: Nije poznato}
          z: {en: Other, hr: Drugo}

  recording_imprint:
    extends: online_imprint
    questions:
      places: {example: Zagreb}
      publisher: {example: Croatia Records}
      printer_places: {label: {en: Place of manufacture, hr: Mjesto proizvodnje}}
      printer: {label: {en: Manufacturer, hr: Proizvođač}, example: Sonopress}
      printing_date: {label: {en: Year of manufacture, hr: Godina proizvodnje}}
    parts:
      printer: {label: {en: Another manufacturer, hr: Sljedeći proizvođač}}

  recording_extent:
    extends: extent
    class: profiles.music.recording_extent.RecordingExtent
    questions:
      extent:
        reads: profiles.music.recording_extent.extent
        help:
          en: A bare number gets the name of the carrier. The playing time, or the whole description, may follow.
          hr: Uz sam broj dodaje se naziv nosača. Može slijediti trajanje ili cijeli materijalni opis.
        example: 2 CD-a (140 min)
      size:
        reads: profiles.music.recording_extent.size
        help: {en: "The diameter, suggested by the carrier. Inches become centimetres.", hr: "Promjer, predložen prema nosaču. Inči se preračunavaju u centimetre."}
        example: 12
      details:
        reads: profiles.music.recording_extent.details
        label: {en: Speed and sound, hr: Brzina i zvuk}
        help: {en: "They follow the carrier, and the codes follow what you type.", hr: "Prate odabrani nosač, a kodovi prate ono što upišete."}
        example: 33 1/3 o/min, stereo
      accompanying: {rare: no, reads: profiles.music.recording_extent.accompanying, example: tekst. prilog (14 str.)}

  music_series_title:
    extends: title
    suggest_responsibility: no
    questions:
      title:
        help: {en: As the items of the series give it., hr: Kako je naveden na jedinicama u cjelini.}
        example: Veliki hrvatski interpreti
      responsibility:
        help: {en: Only where the title is a generic one., hr: Samo kada je naslov općenit.}
        example: Hrvatsko društvo skladatelja
      supplied: {rare: yes}

  music_series_imprint:
    extends: online_imprint
    form: profiles.serials.forms.OpenImprintForm
    questions:
      date:
        tidy: profiles.serials.periods.one_end
        label: {en: First year, hr: Početna godina}
        help: {en: When the first item of the series came out., hr: Kada je izašla prva jedinica u cjelini.}
        example: 2008
      last_year:
        tidy: profiles.serials.periods.one_end
        feeds: 008/11-14
        rare: yes
        label: {en: Last year, hr: Završna godina}
        help: {en: Only for a series that has ended., hr: Samo za cjelinu koja je prestala izlaziti.}
        example: 2015

  unnumbered_series:
    label: {en: Numbering, hr: Obrojčivanje}
    tag: 515
    when: ^515 .. \$aNenumerirana nakladnička cjelina\.?$
    questions:
      unnumbered:
        subfield: a
        widget: yes_no
        value: Nenumerirana nakladnička cjelina
        label: {en: The series is unnumbered, hr: Nenumerirana nakladnička cjelina}
        help: {en: Its items carry no numbers. This writes the note., hr: Njezine jedinice nemaju brojeve. Time nastaje napomena.}

  music_series_croatica:
    extends: croatica
    questions:
      croatica:
        help: {en: For a series that belongs to the national collection., hr: Za cjelinu koja pripada nacionalnoj zbirci.}

  music_address: {extends: online_access, form: profiles.music.forms.AddressForm}
  music_subjects: {extends: subjects, rare: yes}

  music_genres:
    extends: genres
    form: profiles.music.forms.GenreForm
    questions:
      term: {example: Simfonije}
      source:
        help:
          en: NSK's list of genres is nskzs. Empty it for a term from no list.
          hr: Popis žanrova NSK ima kôd nskzs. Izbrišite ga za pojam koji nije ni s jednog popisa.

  music_location:
    extends: location
    questions:
      collection: {default: MZ}
      scheme:
        default: 4
        help: {en: Music is shelved by its shelfmark., hr: Glazbena se građa smješta prema signaturi.}

  music_copy:
    label: {en: Copy, hr: Primjerak}
    repeatable: yes
    rare: yes
    tag: 876
    questions:
      acquisition:
        subfield: e
        label: {en: Source of acquisition, hr: Izvor nabave}
        help: {en: The library's letter for the way it was acquired., hr: Slovo kojim knjižnica označuje način nabave.}
        example: K
      number:
        subfield: a
        tidy: verbatim
        label: {en: Item number, hr: Interni broj primjerka}
        help: {en: As in the accession register., hr: Kako je upisan u inventarnu knjigu.}
        example: CN25/1997
