sections:
  bequest_names:
    extends: music_names
    help:
      en: The composer whose papers these are is the main entry. Add a collector or a former owner in that role.
      hr: Skladatelj čija je ostavština glavna je odrednica. Sakupljača ili prijašnjeg vlasnika dodajte s tom ulogom.
    forms:
      person: {questions: {name: {example: "Dobronić, Antun"}}}

  bequest_title:
    extends: collection_title
    questions:
      title:
        help: {en: "The name by which the collection is known, or one that you devise.", hr: Naziv pod kojim je zbirka poznata ili naslov koji sami sastavite.}
        example: Ostavština Antuna Dobronića
      subtitles: {rare: yes}
      dates:
        rare: no
        help:
          en: The span of the material, after a title that you devised. It also gives the years below.
          hr: Raspon godina građe, iza naslova koji ste sami sastavili. Iz njega nastaju i godine zbirke.

  bequest_dates:
    extends: collection_dates
    parts: {publisher: none, printer: none}

  bequest_extent:
    extends: collection_extent
    questions:
      extent: {example: 12 kutija}

  bequest_summary:
    extends: summary
    questions:
      text: {example: "Sadrži skice, koncertne programe i fotografije"}

  bequest_arrangement:
    extends: arrangement
    questions:
      organisation: {example: "Skladbe, korespondencija, koncertni programi"}
      order:
        subfield: b
        tidy: verbatim
        label: {en: Order within the groups, hr: Raspored}
        help: {en: How the items follow each other., hr: Kojim su redom jedinice složene unutar skupina.}
        example: kronološki

  bequest_medium: {extends: manuscript_medium, rare: yes}

  bequest_acquisition:
    extends: acquisition
    order: 3cad
    questions:
      source: {example: Rajka Dobronić Mazzoni}
      part:
        subfield: 3
        label: {en: Which part, hr: Dio građe}
        help: {en: Only for a part that came separately., hr: Samo za dio koji je nabavljen zasebno.}
        example: Korespondencija
      privacy:
        gives: ind1
        widget: choice
        default: 1
        required: yes
        rare: yes
        label: {en: Privacy, hr: Povjerljivost}
        help: {en: Whether the note is known not to be confidential., hr: Zna li se da napomena nije povjerljiva.}

  music_acquisition: {extends: bequest_acquisition, rare: yes}

  bequest_ownership:
    label: {en: Former owners, hr: Povijest vlasništva}
    repeatable: yes
    tag: 561
    when: ^561
    questions:
      history:
        subfield: a
        widget: long_text
        tidy: verbatim
        label: {en: Ownership and custody, hr: Vlasništvo i čuvanje}
        help: {en: Who had the material before the donor or seller., hr: Kod koga je građa bila prije darovatelja ili prodavatelja.}
        example: Iz operetnog arhiva Hrvatskog narodnog kazališta

  bequest_countries:
    extends: countries
    questions:
      countries:
        label: {en: Country of origin, hr: Zemlja nastanka}
        help:
          en: If the items were made in different countries, choose “Various places” alone.
          hr: Ako su jedinice nastale u različitim zemljama, odaberite samo „Različita mjesta“.
