groups:
  books: {order: 10, label: {en: Books, hr: Knjige}}

kinds:
  book:
    group: books
    label: {en: Printed book, hr: Tiskana knjiga}
    help: {en: A book in one volume., hr: Knjiga u jednom svesku.}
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
    match: {008/23: "[oqs]"}
    replace:
      printed_extent: [ebook_extent, own_address]
      imprint: online_imprint
      notes: [notes, system_details]
      online_access: []
    template: |
      LDR 00000nam^a2200000^i^4500
      006 m^^^^^o^^d^^^^^^^^
      007 cr^|n|||||||||
      008 ^^^^^^nuuuuuuuuci^^^^^^o^^^^^000^0^hrv^^
      042 ## $acroatica
      044 ## $aci$chr
      245 00 $h[Elektronička građa].
      300 ## $a1 online jedinica građe.
      500 ## $aNasl. s nasl. zaslona.
      538 ## $aPristup: World Wide Web.

  thesis:
    extends: book
    label: {en: Thesis, hr: Ocjenski rad}
    help: {en: "A doctoral, master's or other thesis.", hr: "Disertacija, magistarski ili drugi ocjenski rad."}
    match: {008/24-27: ".*m.*"}
    replace:
      imprint: [thesis_imprint, thesis_note]
      isbn: []
      edition: []
      series: []
    template: |
      LDR 00000nam^a2200000^i^4500
      007 ta
      008 ^^^^^^nuuuuuuuuci^^^^^^^m^^^^000^0^hrv^^
      042 ## $acroatica
      044 ## $aci$chr

  book_set:
    extends: book
    label: {en: "Set: upper level", hr: "Višedijelna knjiga: gornja razina"}
    help: {en: What all the volumes have in common., hr: Ono što je zajedničko svim svescima.}
    match: {LDR/07: m, LDR/19: a}
    replace: {printed_extent: set_extent}
    template: |
      LDR 00000nam^a22000004ia4500
      008 ^^^^^^nuuuuuuuuci^^^^^^^^^^^^000^0^hrv^^
      042 ## $acroatica
      044 ## $aci$chr

  book_volume:
    extends: book
    label: {en: "Set: one volume", hr: "Višedijelna knjiga: svezak"}
    help:
      en: One volume, which is then linked to the set's upper level.
      hr: Pojedini svezak, koji se zatim povezuje s gornjom razinom.
    match: {LDR/07: m, LDR/19: "[bc]"}
    replace: {title: [title, volume_level]}
    template: |
      LDR 00000nam^a2200000^ib4500
      007 ta
      008 ^^^^^^nuuuuuuuuci^^^^^^^^^^^^000^0^hrv^^
      042 ## $acroatica
      044 ## $aci$chr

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
        tidy: profiles.books.derivations.online_extent
        label: {en: Extent, hr: Opseg}
        help: {en: "If the pages are numbered, type just their number.", hr: "Ako su stranice obrojčene, upišite samo njihov broj."}
        example: 120
      size: {rare: yes}

  thesis_imprint:
    extends: online_imprint
    questions:
      publisher:
        rare: yes
        help: {en: An unpublished thesis has none., hr: Neobjavljeni ga rad nema.}

  thesis_note:
    label: {en: Thesis, hr: Ocjenski rad}
    tag: 502
    questions:
      degree:
        subfield: a
        default: Doktorska disertacija
        counts: yes
        required: yes
        label: {en: Kind of thesis, hr: Vrsta rada}
        help: {en: As the title page names it., hr: Kako je navedena na naslovnoj stranici.}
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
        label: {en: Institution, hr: Ustanova}
        help: {en: The university that awarded the degree., hr: Sveučilište koje je dodijelilo stupanj.}
        example: Sveučilište u Zadru
      year:
        subfield: a
        within: ", "
        pattern: \d{4}\.?
        tidy: year
        rare: yes
        label: {en: Year of the degree, hr: Godina obrane}
        help: {en: Only where it is not the year given above., hr: Samo kada se razlikuje od već navedene godine.}
