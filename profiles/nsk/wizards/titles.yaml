sections:
  title:
    class: titles.Titles
    suggest_responsibility: yes
    derivations: [derivations.festschrift]
    doubts: [literary_form.occasions, suggestion.doubts, readers.titles.title_doubts, readers.titles.extras]
    label: {en: Title, hr: Naslov}
    tag: 245
    questions:
      title:
        subfield: a
        reads: titles.title
        required: yes
        label: {en: Title proper, hr: Glavni stvarni naslov}
        help:
          en: Copy it from the title page, with its article, or paste the whole statement with its ISBD marks. Put a title that you devised in square brackets.
          hr: Prepišite ga s naslovne stranice, zajedno s članom, ili zalijepite cijeli podatak sa znakovima ISBD-a. Naslov koji ste sami sastavili stavite u uglate zagrade.
        example: Na cesti
      subtitles: &subtitles
        reads: titles.subtitle
        widget: texts
        feeds: 245$b
        label: {en: Subtitle, hr: Podnaslov}
        help:
          en: Words that explain the title, each phrase on its own line, with a small initial letter.
          hr: Riječi koje pobliže određuju naslov, svaki izraz u svojem retku, malim početnim slovom.
        example: zbornik radova
      responsibility: &responsibility
        reads: titles.responsibility
        widget: texts
        feeds: 245$c
        label: {en: Statement of responsibility, hr: Podatak o odgovornosti}
        help:
          en: As the title page words it, a line for each kind of contribution. Left empty, it is suggested from the names, for you to confirm or type over.
          hr: Kako piše na naslovnoj stranici, redak za svaku vrstu doprinosa. Ostavite li prazno, predlaže se prema imenima, a vi prijedlog potvrdite ili ispravite.
        example: Jack Kerouac
      supplied:
        reads: titles.supplied
        widget: texts
        feeds: 245$c
        label: {en: Responsibility found elsewhere, hr: Odgovornost izvan naslovne stranice}
        help:
          en: Statements taken from the colophon or another place. They follow the others, in square brackets.
          hr: Podaci preuzeti iz kolofona ili s drugog mjesta. Navode se iza ostalih, u uglatim zagradama.
        example: prijevod Lada Furlan Zaborac
      part_numbers:
        subfield: n
        reads: titles.part_number
        widget: texts
        rare: yes
        label: &number_label {en: Number of the part, hr: Broj dijela}
        help: &number_help
          en: The designation of a section or volume that is described under the common title.
          hr: Oznaka dijela ili sveska koji se opisuje pod zajedničkim naslovom.
        example: Knj. 2
      part_names:
        subfield: p
        widget: texts
        rare: yes
        label: &name_label {en: Name of the part, hr: Naziv dijela}
        help: &name_help
          en: The dependent title of that section or volume.
          hr: Podređeni naslov toga dijela ili sveska.
        example: Srednji vijek
      medium:
        subfield: h
        widget: choice
        rare: yes
        label: {en: General material designation, hr: Opća oznaka građe}
        help:
          en: Only these three are used. Printed items and sound recordings have none.
          hr: Koriste se samo ove tri. Tiskana građa i zvučne snimke nemaju je.
        choices:
          Elektronička građa: {en: Electronic resource, hr: Elektronička građa}
          Mikrooblik: {en: Microform, hr: Mikrooblik}
          Videosnimka: {en: Videorecording, hr: Videosnimka}
      form:
        subfield: k
        rare: yes
        label: {en: Form, hr: Oblik}
        help:
          en: A word that you supply for the kind of material or selection.
          hr: Riječ kojom sami označujete vrstu građe ili izbor.
        example: izbor
    parts:
      parallel:
        label: {en: Parallel title, hr: Usporedni naslov}
        questions:
          title:
            feeds: 245$b
            reads: titles.title
            label: {en: Parallel title, hr: Usporedni stvarni naslov}
            help:
              en: The title in another language or script; it gets its own added entry. Leave it empty if only the subtitle or the responsibility is parallel.
              hr: Naslov na drugom jeziku ili pismu; dobiva svoju sporednu kataložnu jedinicu. Ostavite prazno ako je usporedan samo podnaslov ili podatak o odgovornosti.
            example: Planes and colours
          subtitles: *subtitles
          responsibility: &own_responsibility
            reads: titles.responsibility
            widget: texts
            feeds: 245$c
            label: {en: Its own statement of responsibility, hr: Vlastiti podatak o odgovornosti}
            help:
              en: Only where the title page gives one for this title alone.
              hr: Samo kada ga naslovna stranica navodi zasebno uz ovaj naslov.
            example: edited by Ivan Supek
          part_numbers:
            feeds: 245$n
            widget: texts
            rare: yes
            label: *number_label
            help: *number_help
          part_names:
            feeds: 245$p
            widget: texts
            rare: yes
            label: *name_label
            help: *name_help
      same_author:
        label: {en: Another work by the same author, hr: Drugo djelo istog autora}
        questions: &work
          title:
            reads: titles.title
            feeds: 245$b
            label: {en: Title of the work, hr: Stvarni naslov djela}
            help:
              en: For an item with several works and no collective title. Keep the order of the title page.
              hr: Za jedinicu s više djela bez zajedničkog naslova. Zadržite redoslijed s naslovne stranice.
            example: Suzana
          subtitles: *subtitles
          responsibility: *own_responsibility
      other_author:
        label: {en: A work by another author, hr: Djelo drugog autora}
        questions: *work

  original_title:
    class: titles.OriginalTitle
    doubts: [readers.titles.translation_doubts]
    label: {en: Original, hr: Izvornik}
    tag: [240, 730]
    indicators_by_tag: {240: "10", 730: "0#"}
    questions:
      title:
        reads: titles.original_title
        subfield: a
        label: {en: Original title, hr: Izvorni naslov}
        help:
          en: For a translation, the title in the original language. It gives the uniform title and the note “Prijevod djela”.
          hr: Za prijevod, naslov na jeziku izvornika. Iz njega nastaju jedinstveni naslov i napomena „Prijevod djela“.
        example: On the road
      form:
        subfield: k
        rare: yes
        label: {en: Form subheading, hr: Pododrednica za oblik}
        help: {en: Where the item holds only part of the work., hr: Kada jedinica sadrži samo dio djela.}
        example: izbor
      language:
        subfield: l
        rare: yes
        label: {en: Language of this version, hr: Jezik djela}
        help: {en: "In words, where translations need telling apart.", hr: "Riječima, kada prijevode treba razlikovati."}
        example: hrv. prijevod

  variant_titles:
    label: {en: Variant titles, hr: Drugi oblici naslova}
    repeatable: yes
    blank_row: no
    forms:
      variant:
        label: {en: Variant title, hr: Drugi oblik naslova}
        tag: 246
        order: iabnpf
        questions:
          title:
            reads: titles.variant_title
            subfield: a
            label: {en: Title, hr: Naslov}
            help:
              en: Another title by which the item may be sought. An initial article is left out.
              hr: Drugi naslov po kojem bi se jedinica mogla tražiti. Početni se član izostavlja.
            example: Deset preludija
          type:
            gives: ind2
            widget: choice
            default: "#"
            required: yes
            label: {en: Kind of title, hr: Vrsta naslova}
            help: {en: "Where it appears, or how it relates to the title proper.", hr: Gdje se nalazi ili u kakvu je odnosu s glavnim naslovom.}
          display:
            gives: ind1
            widget: choice
            default: 3
            required: yes
            rare: yes
            label: {en: Note, hr: Napomena}
            help: {en: Whether the catalogue also shows it as a note., hr: Prikazuje li ga katalog i kao napomenu.}
          subtitle:
            subfield: b
            rare: yes
            label: {en: Subtitle, hr: Podnaslov}
            help: {en: Only where the title alone says too little., hr: Samo kada sam naslov ne govori dovoljno.}
          part_numbers:
            subfield: n
            widget: texts
            rare: yes
            label: *number_label
            help: *number_help
          part_names:
            subfield: p
            widget: texts
            rare: yes
            label: *name_label
            help: *name_help
          introduction:
            subfield: i
            rare: yes
            label: {en: Introductory words, hr: Uvodni izraz}
            help:
              en: Where no kind fits. Leave the kind unspecified and choose to show a note.
              hr: Kada nijedna vrsta ne odgovara. Vrstu ostavite nenavedenom i odaberite prikaz napomene.
            example: Nasl. na kutiji

  contained_titles:
    label: {en: Anonymous works contained, hr: Sadržana anonimna djela}
    repeatable: yes
    rare: yes
    tag: 740
    indicators: "02"
    questions:
      title:
        reads: titles.contained_title
        subfield: a
        label: {en: Title of the work, hr: Naslov djela}
        help:
          en: A self-contained work with no author, without its article. A work that has an author is entered with the author's name.
          hr: Samostalno djelo bez autora, bez početnog člana. Djelo koje ima autora upisuje se uz njegovo ime.
        example: Tebe Boga hvalimo

  edition:
    label: {en: Edition, hr: Izdanje}
    tag: 250
    doubts: [readers.titles.edition_doubts]
    questions:
      edition:
        reads: titles.edition
        subfield: a
        label: {en: Edition statement, hr: Podatak o izdanju}
        help:
          en: As on the item, or just its number. Arabic numerals and the usual abbreviations are supplied.
          hr: Kako piše na jedinici građe ili samo broj. Arapske brojke i uobičajene kratice upisuju se same.
        example: 2. dopunjeno izd.
      responsibility:
        subfield: b
        mark: " /"
        rare: yes
        label: {en: Responsibility for the edition, hr: Odgovornost za izdanje}
        help: {en: Those who worked on this edition only., hr: Oni koji su radili samo na ovom izdanju.}
        example: priredio Josip Bratulić
      parallel:
        subfield: b
        mark: " ="
        within: " = "
        reads: titles.parallel_edition
        rare: yes
        label: {en: Parallel edition statement, hr: Usporedni podatak o izdanju}
        help: {en: The same statement in another language., hr: Isti podatak na drugom jeziku.}
        example: 2nd ed.

  series:
    label: {en: Series, hr: Nakladnička cjelina}
    repeatable: yes
    tag: 490
    indicators: "0#"
    order: axv
    questions:
      title:
        subfield: a
        complete: series
        reads: titles.series
        label: {en: Title of the series, hr: Naslov nakladničke cjeline}
        help:
          en: As on the item; its numbering and ISSN may follow. Then link it to the series' own record under Links (Alt+L).
          hr: Kako piše na jedinici građe; možete dopisati i brojčanu oznaku i ISSN. Sa zapisom nakladničke cjeline povežite je gumbom Veze (Alt+L).
        example: Biblioteka Hey Joe
      numbering:
        subfield: v
        reads: titles.series_numbering
        label: {en: Numbering, hr: Brojčana oznaka}
        help: {en: "The item's number in the series, with the word that goes with it, which is abbreviated.", hr: "Broj jedinice u cjelini, s riječju koja ga prati. Ona se krati sama."}
        example: knj. 24
      subtitle:
        subfield: a
        within: " : "
        rare: yes
        label: {en: Subtitle of the series, hr: Podnaslov cjeline}
        help: {en: Only where it identifies the series., hr: Samo kada je potreban za prepoznavanje cjeline.}
      responsibility:
        subfield: a
        within: " / "
        rare: yes
        complete: bodies
        label: {en: Responsibility for the series, hr: Odgovornost za cjelinu}
        help: {en: Needed where the title is a generic one., hr: Potrebna je kada je naslov općenit.}
        example: Državni zavod za statistiku
      parallel:
        subfield: a
        mark: " ="
        widget: texts
        rare: yes
        label: {en: Parallel title of the series, hr: Usporedni naslov cjeline}
        help: {en: The series' title in another language., hr: Naslov cjeline na drugom jeziku.}
      subseries:
        subfield: a
        mark: "."
        widget: texts
        rare: yes
        label: {en: Subseries, hr: Podniz (kolo)}
        help: {en: Its designation and title., hr: Njegova oznaka i naslov.}
        example: Kolo 2
      issn:
        subfield: x
        tidy: issn
        rare: yes
        label: {en: ISSN of the series, hr: ISSN cjeline}
        help: {en: The number alone., hr: Samo broj.}
        example: 1332-0297
