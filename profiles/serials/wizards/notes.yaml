sections:
  serial_languages:
    extends: languages
    questions:
      text:
        help:
          en: The prevailing language first. Several give the note “Tekst na …”.
          hr: Najprije prevladavajući jezik. Ako ih je više, nastaje napomena „Tekst na …“.
      original: {rare: yes}
      summaries:
        rare: no
        help:
          en: Only where it is not that of the text. It gives the note, such as “Summaries”.
          hr: Samo kada se razlikuje od jezika teksta. Iz njega nastaje napomena, npr. „Summaries“.
      contents:
        subfield: f
        widget: codes
        codes: languages
        rare: yes
        label: {en: Language of the contents page, hr: Jezik stranice sadržaja}
        help: {en: Only where it is not that of the text., hr: Samo kada se razlikuje od jezika teksta.}

  serial_described_issue:
    label: {en: Source of the description, hr: Izvor opisa}
    tag: 588
    when: ^588 .. \$aOpis prema
    questions:
      issue:
        subfield: a
        prefix: "Opis prema "
        label: {en: Issue in hand, hr: Opis prema sveščiću}
        help:
          en: Obligatory unless you are describing the first issue. The words “Opis prema” are supplied.
          hr: Obvezno ako opis ne izrađujete prema prvom sveščiću. Izreka „Opis prema“ dodaje se sama.
        example: god. 2, br. 1(2008)
      latest:
        subfield: a
        within: " ; zadnji opis prema "
        rare: yes
        label: {en: Latest issue consulted, hr: Zadnji pregledani sveščić}
        help: {en: It shows up to when the description has been checked., hr: Pokazuje dokle je opis provjeren.}
        example: god. 9, br. 4(2015)

  serial_iteration:
    form: profiles.serials.forms.PhraseForm
    label: {en: Source of the title, hr: Izvor naslova}
    tag: 500
    when: ^500
    phrase: Stv. nasl. {source} (opis građe dana {date})
    questions:
      source:
        required: yes
        feeds: 500$a
        label: {en: The title was taken, hr: Naslov je preuzet}
        help: {en: An integrating resource always has this note., hr: Integrirajuća građa uvijek ima ovu napomenu.}
        default: s nasl. str.
        choices:
          s naslovnice: {en: From the home page, hr: S početne mrežne stranice}
          s nasl. zaslona: {en: From the title screen, hr: S naslovnog zaslona}
          s nasl. str.: {en: From the title page, hr: S naslovne stranice}
      date:
        required: yes
        feeds: 500$a
        label: {en: Described on, hr: Datum opisa}
        help: {en: The day on which you saw it so., hr: Dan kada ste građu takvom zatekli.}
        example: 4. 6. 2020.

  serial_site_iteration: {extends: serial_iteration, questions: {source: {default: s naslovnice}}}

  serial_worded_notes:
    label: {en: Notes with a set wording, hr: Napomene ustaljenog oblika}
    repeatable: yes
    blank_row: no
    when: ^5
    forms:
      standard:
        form: profiles.serials.forms.StandardNoteForm
        label: {en: Ready-made note, hr: Gotova napomena}
        tag: [500, 504, 515, 525]
        questions:
          note:
            subfield: a
            widget: choice
            label: {en: Note, hr: Napomena}
            help: {en: Each goes into its own field., hr: Svaka se upisuje u svoje polje.}
            choices:
              500 Svaki sveščić ima i zasebni stvarni naslov: {en: Each issue also has its own title, hr: Svaki sveščić ima i zasebni stvarni naslov}
              500 Podnaslov se na idućim sveščićima mijenja: {en: The subtitle varies, hr: Podnaslov se na idućim sveščićima mijenja}
              500 Urednik se na sljedećim sveščićima mijenja: {en: The editor changes on later issues, hr: Urednik se na sljedećim sveščićima mijenja}
              500 Urednici se tijekom izlaženja mijenjaju: {en: The editors vary, hr: Urednici se tijekom izlaženja mijenjaju}
              500 Nakladnik se na idućim sveščićima mijenja: {en: The publisher varies, hr: Nakladnik se na idućim sveščićima mijenja}
              500 Oba su teksta tiskana u međusobno obratnim smjerovima: {en: The two texts are printed back to back, hr: Oba su teksta tiskana u međusobno obratnim smjerovima}
              504 Bibliografija u nekim sveščićima: {en: Some issues have a bibliography, hr: Bibliografija u nekim sveščićima}
              504 Kazalo u pojedinim sveščićima: {en: Some issues have an index, hr: Kazalo u pojedinim sveščićima}
              504 Kazalo uz prvi sveščić u godištu: {en: An index comes with each volume's first issue, hr: Kazalo uz prvi sveščić u godištu}
              504 Sažeci na više jezika: {en: Summaries in several languages, hr: Sažeci na više jezika}
              515 Nenumerirana nakladnička cjelina: {en: An unnumbered series, hr: Nenumerirana nakladnička cjelina}
              525 Prilozi uz pojedine brojeve: {en: Some issues have supplements, hr: Prilozi uz pojedine brojeve}
              525 Prilozi uz većinu brojeva: {en: Most issues have supplements, hr: Prilozi uz većinu brojeva}
      title_source:
        form: profiles.serials.forms.PhraseForm
        label: {en: Source of the title proper, hr: Izvor glavnoga stvarnog naslova}
        tag: 500
        phrase: Gl. stv. nasl. preuzet {source}
        questions:
          source: &source
            feeds: 500$a
            label: {en: Taken, hr: Preuzet}
            help:
              en: Where it was found, if not on the title page or on the cover that stands for one.
              hr: Gdje je podatak nađen, ako nije na naslovnoj stranici ili omotu koji je zamjenjuje.
            example: iz kolofona
            choices:
              iz kolofona: {en: From the colophon, hr: Iz kolofona}
              iz impresuma: {en: From the masthead, hr: Iz impresuma}
              s hrpta: {en: From the spine, hr: S hrpta}
              s poleđine om. lista: {en: From the back of the cover, hr: S poleđine omotnog lista}
      responsibility_source:
        form: profiles.serials.forms.PhraseForm
        label: {en: Source of the issuing body's name, hr: Izvor podatka o odgovornosti}
        tag: 500
        phrase: Podatak o odgovornosti preuzet {source}
        questions:
          source: *source
      subtitle:
        form: profiles.serials.forms.PhraseForm
        label: {en: Change of subtitle, hr: Promjena podnaslova}
        tag: 500
        phrase: "Od {since} podnasl.: {subtitle}"
        questions:
          since: &since
            required: yes
            feeds: 500$a
            label: {en: From issue or year, hr: Od sveščića ili godine}
            help: {en: The first on which the change appears., hr: Prvi na kojem se promjena javlja.}
            example: god. 2, br. 9(1958)
          subtitle:
            required: yes
            feeds: 500$a
            label: {en: New subtitle, hr: Novi podnaslov}
            help: {en: "Note it where it matters to readers, as when the scope has widened.", hr: "Zabilježite ga kada je važan korisnicima, npr. kada se proširio sadržaj."}
            example: list za kulturu i umjetnost
      editor:
        form: profiles.serials.forms.PhraseForm
        label: {en: Change of editor, hr: Promjena urednika}
        tag: 500
        phrase: "Od {since} urednik: {editor}"
        questions:
          since: *since
          editor:
            required: yes
            feeds: 500$a
            label: {en: New editor, hr: Novi urednik}
            help: {en: "Forename first, without academic titles.", hr: "Ime pa prezime, bez titula."}
            example: Matko Jović
      size:
        form: profiles.serials.forms.PhraseForm
        label: {en: Earlier size, hr: Ranije dimenzije}
        tag: 500
        phrase: "Dimenzije: {size}"
        questions:
          size:
            unit: cm
            feeds: 500$a
            label: {en: Size, hr: Dimenzije}
            help: {en: For a change of more than 2 cm. A bare number gets its “cm”., hr: Za promjenu veću od 2 cm. Uz sam broj dodaje se „cm“.}
            example: 25-28
      suspension:
        form: profiles.serials.forms.PhraseForm
        label: {en: Break in publication, hr: Prekid izlaženja}
        tag: 515
        phrase: Ne izlazi {years}
        questions:
          years:
            feeds: 515$a
            label: {en: Not published in, hr: Ne izlazi}
            help: {en: The years in which no issue came out., hr: Godine u kojima nije izašao nijedan sveščić.}
            example: 1990-1992
      partner:
        form: profiles.serials.forms.PhraseForm
        label: {en: Cooperating body, hr: Suradnja s drugim tijelom}
        tag: 550
        phrase: "Objavljeno u suradnji s: {body}"
        questions:
          body:
            complete: bodies
            feeds: 550$a
            label: {en: Published in cooperation with, hr: Objavljeno u suradnji s}
            help: {en: The body's name as the item gives it., hr: Naziv tijela kako je naveden na publikaciji.}
            example: Hrvatski institut za povijest

  serial_notes:
    extends: notes
    label: {en: Other notes, hr: Ostale napomene}
    questions:
      text:
        help:
          en: One matter a note, about the serial as a whole rather than one issue. The closing full stop is supplied.
          hr: Jedan podatak u svakoj napomeni, o cijeloj publikaciji, a ne o jednom sveščiću. Završna se točka dodaje sama.
        example: Od ožujka 2000. izlaze dva različita izdanja
      kind:
        choices:
          505: none
          561: none
          562: none
          563: none
          515: {en: Peculiarities of numbering, hr: Brojčani podaci}
          525: {en: Supplements with no record, hr: Prilozi bez vlastitog zapisa}
          550: {en: Issuing body and its changes, hr: Izdavač i njegove promjene}
          555: {en: Cumulative index, hr: Kumulativno kazalo}
          580: {en: Complex relationships, hr: Složene veze}
          588: {en: Source of the description, hr: Izvor opisa}

  serial_script:
    label: {en: Note on the script, hr: Napomena o pismu}
    rare: yes
    tag: 546
    when: ^546 .. \$b
    questions:
      script:
        subfield: b
        label: {en: Script, hr: Pismo}
        help: {en: Where the title does not show which script the text is in., hr: Kada se iz naslova ne vidi kojim je pismom pisan tekst.}
        example: Ćir. i lat.

  serial_indexing:
    label: {en: Indexed in, hr: Referiranost i citiranost}
    repeatable: yes
    rare: yes
    tag: 510
    indicators: "0#"
    order: 3ax
    questions:
      source:
        subfield: a
        label: {en: Secondary source, hr: Sekundarni izvor}
        help: {en: One that indexes or abstracts the serial., hr: Izvor koji publikaciju indeksira ili donosi njezine sažetke.}
        example: Chemical abstracts
      issn:
        subfield: x
        tidy: issn
        label: {en: Its ISSN, hr: Njegov ISSN}
        help: {en: The number alone., hr: Samo broj.}
        example: 0009-2258
      part:
        subfield: 3
        rare: yes
        label: {en: Issues covered, hr: Obuhvaćeni sveščići}
        help: {en: Where it does not cover them all., hr: Kada nisu obuhvaćeni svi.}
