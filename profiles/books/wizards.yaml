groups:
  books: {order: 10, label: {en: Books, hr: Knjige}}

kinds:
  book:
    group: books
    label: {en: Printed book, hr: Tiskana knjiga}
    help: {en: A book in one volume., hr: Knjiga u jednom svesku.}
    words: monografija monograph
    match: {LDR/06: "[at]"}
    steps: [book_description, book_content, subjects, book_details, coded]
    replace: {fixed_data: book_fixed_data}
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
      - profiles.books.derivations.accompanying_medium
      - profiles.books.derivations.persistent_identifier
      - profiles.books.derivations.reprint
      - profiles.books.derivations.thesis_year
    template: |
      LDR 00000nam^a2200000^i^4500
      007 ta
      008 ^^^^^^nuuuuuuuuci^^^^^^^^^^^^000^0^hrv^^
      042 ## $acroatica
      044 ## $aci$chr

  ebook:
    extends: book
    label: {en: E-book, hr: E-knjiga}
    help: {en: A book that is available online., hr: Knjiga dostupna na mreži.}
    with: [online]
    words: ebook eknjiga

  thesis:
    extends: book
    label: {en: Thesis, hr: Ocjenski rad}
    help: {en: "A doctoral, master's or other thesis.", hr: "Disertacija, magistarski ili drugi ocjenski rad."}
    with: [thesis]

  book_set:
    extends: book
    label: {en: "Set: upper level", hr: "Višedijelna knjiga: gornja razina"}
    help: {en: What all the volumes have in common., hr: Ono što je zajedničko svim svescima.}
    with: [set]

  book_volume:
    extends: book
    label: {en: "Set: one volume", hr: "Višedijelna knjiga: svezak"}
    help: {en: "One volume, linked to the set's upper level.", hr: "Pojedini svezak, povezan s gornjom razinom."}
    with: [volume]

steps:
  book_description:
    label: {en: Description, hr: Opis}
    sections: [isbn, names, title, edition, imprint, printed_extent, series, languages, countries]
  book_content:
    label: {en: Content and notes, hr: Sadržaj i napomene}
    sections: [original_title, literary_form, notes, script_note]
  book_details:
    label: {en: Further details, hr: Dodatni podaci}
    sections:
      - croatica
      - variant_titles
      - contained_titles
      - persistent_identifiers
      - online_access
      - reproduction

sections:
  literary_form:
    class: fixed.Positions
    label: {en: Kind of text, hr: Vrsta teksta}
    tag: 008
    only: ["33"]
    assumed: {008/33: literary_form.evidence}

  book_fixed_data:
    extends: fixed_data
    folded: ["06", 07-10, 11-14, 15-17, 18-21, 35-37]

  volume_level:
    class: fixed.Positions
    label: {en: Place in the set, hr: Mjesto u cjelini}
    help:
      en: Say whether the volume's title makes sense without the title of the set.
      hr: Navedite je li naslov sveska razumljiv i bez naslova cjeline.
    tag: LDR
    only: ["19"]
    asked_as: {en: Title of the volume, hr: Naslov sveska}
    assumed: {LDR/19: parents.volume_level}

  set_extent:
    extends: printed_extent
    questions:
      extent:
        unit: sv.
        label: {en: Volumes, hr: Svesci}
        help:
          en: The number of volumes once the set is complete; until then only “sv.”.
          hr: Broj svezaka kada je cjelina dovršena; do tada samo „sv.“.
        example: 3

  ebook_extent:
    extends: printed_extent
    questions:
      extent:
        unit: ""
        tidy: verbatim
        reads: profiles.books.derivations.typed_online_extent
        label: {en: Extent, hr: Opseg}
        help: {en: "If the pages are numbered, type just their number.", hr: "Ako su stranice obrojčene, upišite samo njihov broj."}
        example: 120
      size: {rare: yes}

  online_extent:
    extends: extent
    questions:
      extent:
        tidy: verbatim
        reads: profiles.books.derivations.typed_online_extent
        help:
          en: "Type only what it holds, such as its pages or running time; “1 online jedinica građe” is supplied."
          hr: "Upišite samo što sadrži, npr. stranice ili trajanje; „1 online jedinica građe“ dodaje se samo."
        example: 24 str.
      size: {rare: yes}

  proceedings_names:
    extends: names
    class: profiles.books.bodies.NamesOfBodies
    opens_with: meeting
    label: {en: "Meeting, editors and bodies", hr: "Skup, urednici i tijela"}
    help:
      en: A named meeting is the main entry. Add the editors and the organiser after it (Alt+A).
      hr: Imenovani je skup glavna odrednica. Iza njega dodajte urednike i organizatora (Alt+A).
    forms:
      person:
        role: edt
        questions:
          roles:
            help:
              en: What the person did for this item. Left empty, it is the editor.
              hr: Što je osoba učinila za ovu jedinicu. Ostavite li prazno, to je urednik.

  official_names:
    extends: names
    class: profiles.books.bodies.NamesOfBodies
    opens_with: body
    help:
      en: A body of government is entered under its state, county or town, as Hrvatska. Ministarstvo kulture.
      hr: Tijelo vlasti upisuje se pod državom, županijom ili gradom, npr. Hrvatska. Ministarstvo kulture.
    forms:
      body:
        role: aut
        questions:
          name: {example: Hrvatska}

  official_level:
    class: fixed.Positions
    label: {en: Official publication, hr: Službena publikacija}
    tag: 008
    only: ["28"]
    asked_as: {en: Level of government, hr: Razina vlasti}
    assumed: {008/28: profiles.books.bodies.official_level}

  printing_place:
    label: {en: Entry for the place of printing, hr: Odrednica mjesta tiskanja}
    repeatable: yes
    tag: 752
    needed:
      752$d: {en: "In which town was it printed, by its name of today?", hr: "U kojem je gradu knjiga tiskana? Upišite današnji naziv."}
    questions:
      country:
        subfield: a
        label: {en: Country, hr: Današnja zemlja}
        help: {en: In the authority file's form., hr: U obliku iz normativne baze.}
        example: Italija
      town:
        subfield: d
        label: {en: Town, hr: Grad}
        help: {en: "In the authority file's form, whatever the title page calls it.", hr: "U obliku iz normativne baze, bez obzira na oblik na naslovnoj stranici."}
        example: Venecija

  copy_marks:
    label: {en: This copy, hr: Primjerak}
    repeatable: yes
    tag: 562
    when: ^562
    questions:
      text:
        subfield: a
        widget: long_text
        tidy: verbatim
        label: {en: Marks in the copy, hr: Obilježja primjerka}
        help: {en: "Inscriptions, stamps, and works bound with it.", hr: "Zapisi rukom, pečati i privezana djela."}
        example: "Privezano: Molitve za svaki dan"

  binding:
    label: {en: Binding, hr: Uvez}
    tag: 563
    when: ^563
    questions:
      text:
        subfield: a
        tidy: verbatim
        label: {en: Binding, hr: Uvez}
        help: {en: Its material and decoration., hr: Materijal i ukrasi uveza.}
        example: Kožni uvez sa zlatotiskom

  fingerprint:
    form: profiles.books.old.FingerprintForm
    label: {en: Fingerprint, hr: Identifikator jedinstvenosti}
    repeatable: yes
    tag: 026
    questions:
      fingerprint:
        subfield: e
        tidy: verbatim
        label: {en: Fingerprint, hr: Otisak (fingerprint)}
        help: {en: "Whole, by the STCN method.", hr: "Cijeli, prema metodi STCN."}
        example: "161716 - b1 A2 ctu, : b2 M5 r$us"
      source:
        subfield: 2
        default: stcnf
        rare: yes
        label: {en: Method, hr: Metoda}
        help: {en: NSK uses stcnf., hr: NSK koristi stcnf.}
      institution:
        subfield: 5
        rare: yes
        counts: no
        label: {en: Library, hr: Knjižnica}
        help: {en: "Left empty, it is this library's code.", hr: "Ostavite li prazno, to je kôd ove knjižnice."}

  thesis_imprint:
    extends: online_imprint
    questions:
      publisher:
        rare: yes
        help: {en: An unpublished thesis has none., hr: Neobjavljeni ga rad nema.}

  thesis_note:
    label: {en: Thesis, hr: Ocjenski rad}
    class: profiles.books.theses.ThesisNote
    tag: 502
    usual: Doktorska disertacija
    doubts: [profiles.books.theses.missing_institution]
    questions:
      degree:
        subfield: a
        reads: profiles.books.theses.degree
        counts: yes
        required: yes
        label: {en: Kind of thesis, hr: Vrsta rada}
        help:
          en: As the title page names it. The whole note may be typed here, with the institution and the year.
          hr: Kako je navedena na naslovnoj stranici. Ovdje možete upisati i cijelu napomenu, s ustanovom i godinom.
        example: Doktorska disertacija
        choices:
          Doktorska disertacija: {en: Doctoral thesis, hr: Doktorska disertacija}
          Magistarski rad: {en: Master's thesis, hr: Magistarski rad}
          Specijalistički rad: {en: Specialist thesis, hr: Specijalistički rad}
          Diplomski rad: {en: Graduate thesis, hr: Diplomski rad}
      institution:
        subfield: a
        within: "--"
        required: yes
        complete: bodies
        reads: profiles.books.theses.institution
        label: {en: Institution, hr: Ustanova}
        help: {en: The university that awarded the degree. It is recorded in the nominative., hr: Sveučilište koje je dodijelilo stupanj. Bilježi se u nominativu.}
        example: Sveučilište u Zadru
      year:
        subfield: a
        within: ", "
        pattern: \d{4}\.?
        tidy: year
        rare: yes
        label: {en: Year of the degree, hr: Godina obrane}
        help: {en: Only where it is not the year given above., hr: Samo kada se razlikuje od već navedene godine.}
