sections:
  composition_forms:
    class: profiles.music.coded.CompositionForms
    label: {en: Form of composition, hr: Oblik skladbe}
    tag: 047
    position: 008/18-19
    leading: [forms]
    assumed: {008/18-19: profiles.music.uniform_title.form_evidence}
    questions:
      forms:
        subfield: a
        widget: codes
        codes: composition_forms
        synonyms: profiles.music.synonyms.forms
        feeds: 008/18-19
        label: {en: Form of composition, hr: Oblik skladbe}
        help:
          en: One or several, the most important first. If none fits, choose “Other” alone.
          hr: Jedan ili više njih, najvažniji prvi. Ako nijedan ne odgovara, odaberite samo „Drugo“.

  score_fixed_data:
    extends: fixed_data
    folded: ["06", 07-10, 11-14, 15-17, 18-19, 30-31, 35-37]
  recording_fixed_data:
    extends: fixed_data
    folded: ["06", 07-10, 11-14, 15-17, 18-19, "20", "21", 30-31, "33", 35-37]

  spoken_text:
    class: fixed.Positions
    label: {en: Kind of text, hr: Vrsta teksta}
    tag: 008
    only: [30-31]

  scoring:
    class: profiles.music.coded.Scoring
    form: profiles.music.coded.ScoringForm
    label: {en: Instruments and voices, hr: Izvođački sastav}
    help:
      en: A row for each, soloists first. Not for operas, musicals, hymns, folk music, songbooks, mixed anthologies or popular recordings.
      hr: Redak za svako glazbalo, glas ili sastav, najprije solisti. Ne za opere, glazbene komedije, himne, folklornu glazbu, pjesmarice, raznovrsne zbirke ni snimke zabavne glazbe.
    tag: 048
    questions: &performer
      instrument:
        widget: search
        codes: instruments
        synonyms: profiles.music.synonyms.instruments
        feeds: 048$ab
        label: {en: "Instrument, voice or ensemble", hr: "Glazbalo, glas ili sastav"}
        help:
          en: Type part of its name. Two pianos, or two choirs, take a row each.
          hr: Upišite dio naziva. Dva klavira ili dva zbora idu svaki u svoj redak.
      count:
        feeds: 048$ab
        tidy: profiles.music.coded.count
        label: {en: Parts, hr: Broj dionica}
        help:
          en: "How many parts or players: 4 for a four-part choir, 2 for a piano duet. Leave it empty if it does not apply."
          hr: "Koliko je dionica ili izvođača: 4 za četveroglasni zbor, 2 za klavir četveroručno. Ostavite prazno ako nije primjenjivo."
        example: 4
      soloist:
        feeds: 048$b
        widget: yes_no
        label: {en: Soloist, hr: Solist}
        help: {en: Only where the others accompany., hr: Samo kada su ostali pratnja.}
    parts:
      performer:
        label: {en: Another instrument or voice, hr: Sljedeće glazbalo ili glas}
        questions: *performer

  other_scoring:
    extends: scoring
    rare: yes
    label: {en: Alternative scoring, hr: Drugi izvođački sastav}
    help: {en: "For another work in the item, or another way to perform it.", hr: Za drugo djelo u jedinici ili drugi način izvedbe.}

  work_title:
    class: titles.OriginalTitle
    form: profiles.music.uniform_title.WorkTitleForm
    label: {en: Uniform title, hr: Jedinstveni naslov}
    help:
      en: The one title under which all editions of a work stand together. The marks between its parts are supplied.
      hr: Naslov pod kojim se okupljaju sva izdanja djela. Znakovi između njegovih dijelova dodaju se sami.
    tag: [240, 730]
    indicators_by_tag: {240: "10", 730: "0#"}
    order: amnprsko
    derivations: [profiles.music.uniform_title.follow_composer]
    doubts: [profiles.music.uniform_title.without_composer]
    questions:
      title:
        subfield: a
        reads: profiles.music.uniform_title.title
        label: {en: Title of the work, hr: Naslov djela}
        help:
          en: A distinctive title in its original language, or a generic one in the Croatian plural. Typed whole, with its instruments, numbers and key, it is parted for you.
          hr: Razlikovni naslov na izvornom jeziku ili generički u množini. Upišete li ga cijelog, s glazbalima, brojevima i tonalitetom, raščlanjuje se sam.
        example: Koncerti
      media:
        subfield: m
        widget: texts
        reads: profiles.music.uniform_title.medium
        label: {en: Medium of performance, hr: Medij izvedbe}
        help:
          en: With a generic title, each instrument or ensemble on its own line. Those chosen above are offered first.
          hr: Uz generički naslov, svako glazbalo ili sastav u svojem retku. Najprije se nude oni koje ste već odabrali.
        example: violina
      number:
        reads: profiles.music.uniform_title.number
        tidy: profiles.music.uniform_title.serial_number
        feeds: 240$n
        label: {en: Serial number, hr: Redni broj}
        help: {en: Among the composer's works of this kind. A bare number gets its “br.”., hr: Među skladateljevim djelima te vrste. Uz sam broj dodaje se „br.“.}
        example: 2
      opus:
        subfield: n
        reads: profiles.music.uniform_title.opus
        tidy: profiles.music.uniform_title.opus_number
        label: {en: Opus or index number, hr: Opus ili broj iz kataloga}
        help: {en: "The opus, which gets its “op.”, or the number in a thematic index.", hr: "Broj opusa, uz koji se dodaje „op.“, ili broj iz tematskog kataloga."}
        example: BWV 1016
      key:
        subfield: r
        reads: profiles.music.uniform_title.key
        label: {en: Key, hr: Tonalitet}
        help: {en: "In any language; it is written in Croatian. English B is H.", hr: "Na bilo kojem jeziku; zapisuje se hrvatski, dur velikim, a mol malim slovom."}
        example: Es-dur
      parts:
        subfield: p
        widget: texts
        rare: yes
        label: {en: Part of the work, hr: Naziv dijela djela}
        help: {en: "Where the item holds one movement, aria or song.", hr: "Kada jedinica sadrži jedan stavak, ariju ili pjesmu."}
        example: Stric Vujc
      version:
        subfield: s
        rare: yes
        label: {en: Version, hr: Verzija}
        help: {en: Where the composer left several., hr: Kada ih je skladatelj ostavio više.}
        example: 2. verzija
      form:
        subfield: k
        rare: yes
        label: {en: Form subheading, hr: Pododrednica za oblik}
        help: {en: For a selection; the brackets are supplied., hr: Za izbor iz djela; zagrade se dodaju same.}
        example: izbor
      arrangement:
        subfield: o
        rare: yes
        label: {en: Arrangement, hr: Obrada}
        help: {en: Where the music is set for other forces than the original's., hr: Kada je djelo obrađeno za drukčiji sastav od izvornoga.}
        example: obr.

  spoken_original_title:
    extends: original_title
    questions:
      title:
        help: {en: "For a translation, the title in the original language.", hr: "Za prijevod, naslov na jeziku izvornika."}

  score_languages:
    extends: languages
    questions:
      text:
        help:
          en: That of the words, or else of the title and the preface. The prevailing language first.
          hr: Jezik teksta skladbe, a ako ga nema, jezik naslova i predgovora. Najprije prevladavajući.
      original:
        help: {en: Where the sung words are printed in translation., hr: Kada je tekst vokalne skladbe otisnut u prijevodu.}
      libretto:
        subfield: e
        widget: codes
        codes: languages
        rare: yes
        label: {en: Language of the libretto, hr: Jezik libreta}
        help: {en: Of the words where they are printed apart from the music., hr: Jezik teksta otisnutog odvojeno od glazbe.}
      contents:
        subfield: f
        widget: codes
        codes: languages
        rare: yes
        label: {en: Language of the table of contents, hr: Jezik sadržaja}
        help: {en: Only where it is not that of the text., hr: Samo kada se razlikuje od jezika teksta.}
      original_accompanying:
        subfield: m
        widget: codes
        codes: languages
        rare: yes
        label: {en: Original language of accompanying material, hr: Izvorni jezik popratne građe}
        help: {en: Where a booklet or commentary is translated., hr: Kada su knjižica ili komentar prevedeni.}

  recording_languages:
    extends: score_languages
    leading: [text, printed]
    questions:
      text:
        subfield: d
        label: {en: Language sung or spoken, hr: Jezik pjevanog ili govorenog teksta}
        help:
          en: The prevailing language first. For instrumental music, that of the title.
          hr: Najprije prevladavajući jezik. Za instrumentalnu glazbu jezik naslova.
      original:
        rare: yes
        help: {en: Where the words are performed in translation., hr: Kada se tekst izvodi u prijevodu.}
      printed:
        subfield: a
        widget: codes
        codes: languages
        rare: yes
        label: {en: Language of printed text, hr: Jezik tiskanog teksta}
        help:
          en: Older records have the sung languages here. Move them to the first question.
          hr: U starijim su zapisima ovdje jezici pjevanog teksta. Premjestite ih u prvo pitanje.

  notation:
    label: {en: Notation or script, hr: Notacija ili pismo}
    repeatable: yes
    rare: yes
    tag: 546
    when: ^546 .. \$b
    questions:
      notation:
        subfield: b
        tidy: verbatim
        label: {en: Notation or script, hr: Notacija ili pismo}
        help: {en: "The system of notation, or a script other than Latin.", hr: Sustav notacije ili pismo koje nije latinica.}
        example: notacija u crtovlju

  performers:
    form: profiles.music.performers.PerformersForm
    label: {en: Note on performers, hr: Napomena o izvođačima}
    repeatable: yes
    tag: 511
    indicators: "0#"
    doubts: [profiles.music.performers.unnamed_performers]
    questions:
      from_names:
        feeds: 511$a
        widget: yes_no
        label: {en: Name those entered, hr: Navedi već upisane}
        help:
          en: Opens the note with the performers and conductors among the people and bodies, and follows changes to them.
          hr: Napomena počinje izvođačima i dirigentima upisanima među osobama i tijelima te prati njihove izmjene.
      performers:
        subfield: a
        widget: texts
        reads: profiles.music.performers.performer_lines
        label: {en: Other performers, hr: Ostali izvođači}
        help:
          en: As the item names them, one a line, with the instrument or voice after a comma. These get no added entry.
          hr: Kako su navedeni na jedinici, svaki u svojem retku, s glazbalom ili glasom iza zareza. Ne dobivaju sporednu odrednicu.
        example: Vladimir Krpan, klavir
      cast:
        gives: ind1
        widget: choice
        default: 0
        required: yes
        rare: yes
        label: {en: Shown as, hr: Prikaz}
        help: {en: The catalogue can introduce the note as a cast., hr: Katalog napomenu može prikazati kao postavu.}

  music_notes:
    extends: notes
    indicators_by_tag: {561: "##"}
    questions:
      text:
        help: {en: One matter a note; the closing full stop is supplied., hr: Jedan podatak u svakoj napomeni; završna se točka dodaje sama.}
        example: Nasl. nad tekstom
      kind:
        choices:
          505: none
          516: none
          515: {en: Peculiarities of numbering, hr: Posebnosti obrojčivanja}
