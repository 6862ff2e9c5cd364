sections:
  serial_issn:
    label: {en: ISSN, hr: ISSN}
    repeatable: yes
    tag: 022
    order: almyz2
    questions:
      issn:
        subfield: a
        reads: profiles.serials.readers.issn
        tidy: issn
        label: {en: ISSN, hr: ISSN}
        help:
          en: That of this title on this medium, from the item or the ISSN Register. The hyphen is supplied.
          hr: ISSN ovog naslova na ovom mediju, s publikacije ili iz Upisnika ISSN-a. Crtica se dodaje sama.
        example: 0352-3861
      linking:
        subfield: l
        tidy: issn
        rare: yes
        label: {en: Linking ISSN (ISSN-L), hr: Povezujući ISSN (ISSN-L)}
        help: {en: The number that the Register gives to all the media together., hr: Broj koji Upisnik daje svim medijima zajedno.}
        example: 0352-3861
      wrong:
        subfield: y
        widget: texts
        tidy: issn
        rare: yes
        label: {en: Wrong ISSN, hr: Pogrešan ISSN}
        help:
          en: Printed on the item but not its own, such as that of its former title.
          hr: Otisnut na publikaciji, ali nije njezin, npr. ISSN prethodnog naslova.
      cancelled:
        subfield: z
        widget: texts
        tidy: issn
        rare: yes
        label: {en: Cancelled ISSN, hr: Poništen ISSN}
        help: {en: One that the ISSN centre has withdrawn., hr: Broj koji je ured za ISSN povukao.}
        example: 0581-7498
      cancelled_linking:
        subfield: m
        widget: texts
        tidy: issn
        rare: yes
        label: {en: Cancelled ISSN-L, hr: Poništen ISSN-L}
        help: {en: A linking number that has been withdrawn., hr: Povezujući broj koji je povučen.}
      interest:
        gives: ind1
        widget: choice
        default: "#"
        required: yes
        rare: yes
        label: {en: Level of interest, hr: Razina važnosti}
        help: {en: As the ISSN centre has judged it., hr: Kako ju je ocijenio ured za ISSN.}
      centre:
        subfield: 2
        rare: yes
        counts: no
        label: {en: ISSN centre, hr: Ured za ISSN}
        example: 30
        help: {en: The code of the centre that assigned it. Croatia's is 30., hr: Kôd ureda koji ga je dodijelio. Hrvatski ima kôd 30.}
        choices:
          30: {en: ISSN Centre for Croatia, hr: ISSN ured za Hrvatsku}

  serial_title:
    extends: title
    class: profiles.serials.forms.SerialTitles
    suggest_responsibility: no
    questions:
      title:
        reads: profiles.serials.typed_titles.title
        help:
          en: From the first issue, spelt out rather than as an acronym. Put three dots for a year or number within it. With sections, this is the common title.
          hr: S prvog sveščića, u ispisanom obliku, a ne kao akronim. Godinu ili broj u naslovu zamijenite trima točkama. Kod razdjela ovdje ide zajednički stvarni naslov.
        example: Glasnik za šumske pokuse
      subtitles:
        help:
          en: Only from the title page, with a small initial letter. An acronym of the title goes here too. If in doubt, leave it out.
          hr: Samo s naslovne stranice, malim početnim slovom. Ovdje ide i akronim naslova. U dvojbi ga izostavite.
        example: list studenata socijalnog rada
      responsibility:
        complete: bodies
        help:
          en: The issuing body and then the editor, a line each, as the title page words them. A commercial publisher is not one.
          hr: Izdavač, zatim urednik, svaki u svojem retku, kako piše na naslovnoj stranici. Komercijalni nakladnik ovamo ne ide.
        example: Hrvatsko knjižničarsko društvo
      supplied:
        help:
          en: The highest-ranking editor from the masthead or colophon, without academic titles. The square brackets are supplied.
          hr: Urednik najvišeg stupnja iz impresuma ili kolofona, bez titula. Uglate se zagrade dodaju same.
        example: glavni urednik Joso Vukelić
      part_numbers: &section_number
        label: {en: Designation of the section, hr: Oznaka kola ili razdjela}
        help: {en: The number or letter that follows the common title., hr: Broj ili slovo iza zajedničkoga stvarnog naslova.}
        example: Serija B
      part_names: &section_name
        label: {en: Title of the section, hr: Podređeni stvarni naslov}
        help:
          en: The title of a section, subseries or supplement that needs the common title before it.
          hr: Naslov kola, razdjela ili priloga koji bez zajedničkoga stvarnog naslova nije dovoljan.
        example: Posebno izdanje
    parts:
      parallel:
        questions:
          title: {example: Bulletin of the Institute of Linguistics}
          subtitles: {example: journal of the Forestry Society of Croatia}
          responsibility: {example: Croatian Society of Medical Biochemists}
          part_numbers: *section_number
          part_names: *section_name

  serial_key_title:
    label: {en: Key title, hr: Ključni naslov}
    repeatable: yes
    tag: 222
    doubts: [profiles.serials.typed_titles.derived_key_title]
    indicators: "#0"
    questions:
      title:
        reads: titles.key_title
        subfield: a
        label: {en: Key title, hr: Ključni naslov}
        help:
          en: Suggested from the title proper once there is an ISSN. The ISSN centre decides it, so compare it with the ISSN Register.
          hr: Predlaže se prema glavnom stvarnom naslovu čim je upisan ISSN. Određuje ga ured za ISSN, pa ga usporedite s Upisnikom ISSN-a.
        example: Sunce
      qualifier:
        subfield: b
        label: {en: Qualifier, hr: Kvalifikator}
        help:
          en: The place, body or medium that tells it from serials of the same title. The brackets are supplied.
          hr: Mjesto, tijelo ili medij po kojem se razlikuje od istoimenih publikacija. Zagrade se dodaju same.
        example: Varaždin

  serial_abbreviated_title:
    form: profiles.serials.forms.AbbreviatedTitleForm
    label: {en: Abbreviated key title, hr: Skraćeni ključni naslov}
    repeatable: yes
    tag: 210
    indicators: "1#"
    questions:
      title:
        subfield: a
        label: {en: Abbreviated title, hr: Skraćeni naslov}
        help: {en: Exactly as the ISSN Register has it., hr: Točno kako stoji u Upisniku ISSN-a.}
        example: Glas. šumske pokuse
      qualifier:
        subfield: b
        label: {en: Qualifier, hr: Kvalifikator}
        help: {en: "That of the key title, abbreviated. The brackets are supplied.", hr: "Kvalifikator ključnog naslova, skraćen. Zagrade se dodaju same."}
        example: Varažd.

  serial_variant_titles:
    extends: variant_titles
    label: {en: Variant titles, hr: Sporedni stvarni naslovi}
    forms:
      variant:
        form: profiles.serials.forms.VariantTitleForm
        label: {en: Variant title, hr: Sporedni stvarni naslov}
        questions:
          title:
            help:
              en: A title by which readers may look for it, without an initial article. For a changed title proper, use More › Title changed.
              hr: Naslov po kojem bi je korisnici mogli tražiti, bez početnog člana. Za promjenu glavnoga stvarnog naslova odaberite Više › Promjena naslova.
            example: Petnaest dana
          display: none
          part_numbers: *section_number
          part_names: *section_name
          introduction:
            help: {en: Where no kind fits; leave the kind unspecified., hr: Kada nijedna vrsta ne odgovara; vrstu ostavite nenavedenom.}
            example: Gl. stv. nasl.
            choices:
              Gl. stv. nasl.: {en: Later title proper, hr: Kasniji glavni stvarni naslov}
              Pojedini sveščići imaju gl. stv. nasl.: {en: Title proper of some issues, hr: Glavni stvarni naslov pojedinih sveščića}
          since:
            subfield: f
            tidy: profiles.serials.periods.one_end
            counts: no
            label: {en: From issue or year, hr: Od sveščića ili godine}
            help:
              en: Only if the title is not on every issue. A distinctive title always names its issue.
              hr: Samo ako naslov nije na svim sveščićima. Uz razlikovni naslov sveščić se navodi uvijek.
            example: br. 1(1926)
          until:
            tidy: profiles.serials.periods.one_end
            counts: no
            feeds: 246$f
            label: {en: To issue or year, hr: Do sveščića ili godine}
            help:
              en: Empty while the title still appears. For a single issue, give it at both ends.
              hr: Prazno dok se naslov još javlja. Za samo jedan sveščić upišite ga na oba mjesta.
            example: knj. 29(1993)

  serial_former_titles:
    form: profiles.serials.forms.PeriodForm
    label: {en: Former titles, hr: Prethodni naslovi}
    repeatable: yes
    blank_row: no
    tag: 247
    indicators: "10"
    questions:
      title:
        subfield: a
        label: {en: Former title, hr: Prethodni naslov}
        help:
          en: An integrating resource is described as it is now, and keeps its earlier titles here. More › Title changed does both at once.
          hr: Integrirajuća se građa opisuje prema zadnjoj iteraciji, a raniji naslovi ostaju ovdje. Više › Promjena naslova radi oboje odjednom.
        example: Digitalni arhiv mrežnih publikacija
      subtitle:
        subfield: b
        rare: yes
        label: {en: Subtitle, hr: Podnaslov}
        help: {en: Only where the title alone says too little., hr: Samo kada sam naslov ne govori dovoljno.}
      since:
        subfield: f
        tidy: profiles.serials.periods.one_end
        counts: no
        label: {en: From, hr: Od}
        help: {en: When it first bore this title., hr: Otkad je građa nosila ovaj naslov.}
        example: 2004
      until:
        tidy: profiles.serials.periods.one_end
        counts: no
        feeds: 247$f
        label: {en: Until, hr: Do}
        help: {en: When it last bore this title., hr: Dokad je građa nosila ovaj naslov.}
        example: 2010

  serial_edition:
    extends: edition
    rare: yes
    questions:
      edition:
        help:
          en: A regional, language or similar edition. An edition that merely counts the issues belongs in the numbering.
          hr: Područno, jezično ili slično izdanje. Izdanje kojim se samo broje sveščići pripada brojčanim oznakama.
        example: Hrvatsko izd.

  serial_series:
    extends: series
    rare: yes
    questions:
      title:
        help:
          en: Only if every issue belongs to it. The link to the series' own record is made under Links.
          hr: Samo ako joj pripadaju svi sveščići. Veza na zapis nakladničke cjeline izrađuje se među vezama.
        example: Prinosi za povijest književnosti u Hrvata
      numbering: {rare: yes}
      issn: {rare: no}

  serial_bodies:
    extends: names
    label: {en: Issuing bodies, hr: Izdavači}
    help:
      en: A serial is entered under its title. Name up to three bodies, and always one that the title mentions or that a generic title needs.
      hr: Serijska publikacija nema glavne odrednice. Navedite do tri tijela, a obvezno ono koje se spominje u naslovu ili uz neizrazit naslov.
    main_roles: []
    forms:
      person: none
      body:
        tag: 710
        role: isb
        questions:
          name: {example: Hrvatsko knjižničarsko društvo (Zagreb)}
          roles:
            rare: yes
            help: {en: "Left empty in a new row, it is the issuing body.", hr: "Ostavite li u novom retku prazno, tijelo je izdavač."}
          entry: none
      meeting:
        tag: 711
        role: ""
        questions:
          number: {rare: yes}
          date: {rare: yes}
          roles:
            rare: yes
            help: {en: Usually left unstated., hr: Obično se ne navodi.}
          entry: none
      founder:
        form: names.PersonForm
        label: {en: Founder, hr: Osnivač}
        tag: 700
        questions:
          name:
            subfield: a
            reads: names.person
            complete: names
            label: {en: "Surname, forename", hr: "Prezime, ime"}
            help:
              en: Only a founder whose name opens the title. Editors get no entry.
              hr: Samo osnivač čijim imenom počinje naslov. Za urednike se pristupnica ne izrađuje.
            example: Walford, Albert John
          dates:
            subfield: d
            reads: names.dates
            rare: yes
            label: {en: Dates, hr: Godine}
            help: {en: Where they are part of the accepted name., hr: Kada su dio usvojenog oblika imena.}
          roles:
            subfield: 4
            widget: codes
            codes: relators
            counts: no
            rare: yes
            label: {en: Role, hr: Uloga}
            help: {en: Usually left unstated., hr: Obično se ne navodi.}
