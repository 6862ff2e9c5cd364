sections:
  imprint:
    class: imprint.Imprint
    label: {en: Publication, hr: Izdavanje}
    tag: 260
    questions:
      places:
        subfield: a
        widget: texts
        tidy: imprint_name
        complete: places
        label: &place {en: Place, hr: Mjesto izdavanja}
        help:
          en: In the nominative, as on the item. A place found outside the item goes in square brackets; an unknown one is [S. l.].
          hr: U nominativu, kako je na jedinici. Mjesto utvrđeno izvan jedinice ide u uglate zagrade, a nepoznato je [S. l.].
        example: Koprivnica
      publisher:
        subfield: b
        tidy: imprint_name
        complete: publishers
        label: &publisher {en: Publisher, hr: Nakladnik}
        help: &publisher_help
          en: The shortest form that identifies the publisher, without “d.o.o.” and the like.
          hr: Najkraći oblik po kojem se nakladnik prepoznaje, bez „d.o.o.“ i sličnih dodataka.
        example: Šareni dućan
      date:
        subfield: c
        tidy: year
        required: yes
        feeds: [008/06-14]
        label: {en: Year, hr: Godina}
        help:
          en: "There is always one. Estimate it if need be: [1955?], [prije 1990], [između 1918. i 1920]. The coded dates follow from it."
          hr: "Navodi se uvijek. Ako treba, procijenite je: [1955?], [prije 1990], [između 1918. i 1920]. Iz nje nastaju kodirane godine."
        example: 2008
      printer_places:
        subfield: e
        widget: texts
        complete: places
        label: &printer_place {en: Place of printing, hr: Mjesto tiskanja}
        help: &printer_place_help {en: Usually found in the colophon., hr: Obično se nalazi u kolofonu.}
        example: Veliki Bukovec
      printer:
        subfield: f
        complete: publishers
        label: &printer {en: Printer, hr: Tiskara}
        help: &printer_help {en: The printer's or manufacturer's name., hr: Naziv tiskare ili proizvođača.}
        example: KID
      printing_date:
        subfield: g
        tidy: year
        rare: yes
        label: {en: Year of printing, hr: Godina tiskanja}
        help: {en: Only where it is not the year of publication., hr: Samo kada se razlikuje od godine izdavanja.}
    parts:
      publisher:
        label: {en: Another publisher, hr: Sljedeći nakladnik}
        questions:
          places:
            widget: texts
            complete: places
            feeds: 260$a
            label: *place
            help: {en: Leave it empty if it is the previous publisher's., hr: Ostavite prazno ako je isto kao kod prethodnog nakladnika.}
          name: {complete: publishers, feeds: 260$b, label: *publisher, help: *publisher_help}
      printer:
        label: {en: Another printer, hr: Sljedeća tiskara}
        questions:
          places: {widget: texts, complete: places, feeds: 260$e, label: *printer_place, help: *printer_place_help}
          name: {complete: publishers, feeds: 260$f, label: *printer, help: *printer_help}

  # For any material. `printed_extent` adds the unit of pages and the illustrations to tick.
  extent:
    label: {en: Physical description, hr: Materijalni opis}
    tag: 300
    order: abce
    questions:
      extent:
        subfield: a
        label: {en: Extent, hr: Opseg}
        help: {en: The number of units and their kind., hr: Broj jedinica i njihova vrsta.}
        example: 1 optički disk (CD-ROM)
      size:
        subfield: c
        unit: cm
        label: {en: Size, hr: Dimenzije}
        help:
          en: The height, rounded up to a whole centimetre; add the width for an unusual shape, as 24 x 30. A bare number gets its “cm”.
          hr: Visina zaokružena na viši centimetar; kod neuobičajenog oblika i širina, npr. 24 x 30. Uz sam broj dodaje se „cm“.
        example: 24
      details:
        subfield: b
        label: {en: Other physical details, hr: Druge materijalne pojedinosti}
        help: {en: "Colour, sound and the like, with the usual abbreviations.", hr: "Boja, zvuk i slično, uobičajenim kraticama."}
        example: u bojama
      accompanying:
        subfield: e
        rare: yes
        label: {en: Accompanying material, hr: Popratna građa}
        help:
          en: What comes with the item and has no record of its own. For another medium, also add its characteristics among the coded data.
          hr: Što je priloženo jedinici, a nema svoj zapis. Za prilog na drugom mediju dodajte i njegova obilježja među kodiranim podacima.
        example: 1 optički disk (CD-ROM)

  printed_extent:
    extends: extent
    form: extent.ExtentForm
    questions:
      extent:
        unit: str.
        label: {en: Pages, hr: Stranice}
        help:
          en: The last number of each sequence, unnumbered ones in square brackets. Bare numbers get their “str.”; type any other unit yourself.
          hr: Zadnji broj svakog niza, neobrojčeni u uglatim zagradama. Uz same brojeve dodaje se „str.“; drugu jedinicu upišite sami.
        example: XII, 301
      details: {rare: yes}
      illustrations:
        widget: multiple
        feeds: [300$b, 008/18-21]
        label: {en: Illustrations, hr: Ilustracije}
        help:
          en: Each choice is written into the description and coded. Use the first for any kind that is not listed.
          hr: Svaki se odabir upisuje u opis i kodira. Prvi upotrijebite za svaku vrstu koje nema na popisu.
        choices:
          a: {en: Illustrations, hr: Ilustracije}
          b: {en: Maps, hr: Zemljopisne karte}
          c: {en: Portraits, hr: Portreti}
          d: {en: Charts, hr: Grafički prikazi}
          e: {en: Plans, hr: Planovi}
          f: {en: Plates, hr: Table}
          g: {en: Music, hr: Note}
          h: {en: Facsimiles, hr: Faksimili}
          i: {en: Coats of arms, hr: Grbovi}
          j: {en: Genealogical tables, hr: Genealoške tablice}
          k: {en: Forms, hr: Obrasci}
          l: {en: Samples, hr: Uzorci}
          o: {en: Photographs, hr: Fotografije}
          p: {en: Illuminations, hr: Iluminacije}

  languages:
    class: coded.CodeSection
    form: coded.LanguageForm
    label: {en: Languages, hr: Jezici}
    tag: 041
    position: 008/35-37
    leading: [text]
    order: adbefgjkhmn
    questions:
      text:
        subfield: a
        widget: codes
        codes: languages
        required: yes
        feeds: 008/35-37
        label: {en: Language of the text, hr: Jezik teksta}
        help:
          en: The prevailing language first, then the others. Name them one by one rather than as “multiple”. Backspace removes the one offered.
          hr: Najprije prevladavajući jezik, zatim ostali. Navedite ih pojedinačno, a ne kao „više jezika“. Backspace uklanja ponuđeni.
      original:
        subfield: h
        widget: codes
        codes: languages
        label: {en: Translated from, hr: Jezik izvornika}
        help: {en: Only for an item that is or contains a translation., hr: Samo za jedinicu koja je prijevod ili ga sadrži.}
      summaries:
        subfield: b
        widget: codes
        codes: languages
        rare: yes
        label: {en: Language of summaries, hr: Jezik sažetka}
        help: {en: Only where it is not that of the text., hr: Samo kada se razlikuje od jezika teksta.}
      intermediate:
        subfield: k
        widget: codes
        codes: languages
        rare: yes
        label: {en: Translated by way of, hr: Jezik posrednog prijevoda}
        help: {en: Where the translator did not work from the original., hr: Kada prijevod nije rađen prema izvorniku.}
      accompanying:
        subfield: g
        widget: codes
        codes: languages
        rare: yes
        label: {en: Language of accompanying material, hr: Jezik popratne građe}
        help: {en: "Of a booklet, commentary or instructions.", hr: "Jezik knjižice, komentara ili uputa."}

  countries:
    class: coded.CodeSection
    form: coded.CountryForm
    label: {en: Country, hr: Zemlja}
    tag: 044
    position: 008/15-17
    leading: [countries]
    questions:
      countries:
        subfield: a
        widget: codes
        codes: countries
        required: yes
        feeds: 008/15-17
        label: {en: Country of publication, hr: Zemlja izdavanja}
        help: {en: "It follows a well-known place of publication; check it for any other. Backspace removes the one offered. Give several in the order of the item.", hr: "Za poznatija mjesta izdavanja upisuje se sama; inače je provjerite. Backspace uklanja ponuđenu. Ako ih je više, navedite ih redom kao na jedinici."}
      iso:
        subfield: c
        widget: yes_no
        value: hr
        counts: no
        label: {en: For the national bibliography, hr: Za nacionalnu bibliografiju}
        help:
          en: The bibliographies need Croatia's ISO code beside its MARC code. It is written only for Croatia.
          hr: Bibliografijama uz MARC kôd treba i ISO kôd Hrvatske. Upisuje se samo za Hrvatsku.

  croatica:
    label: {en: National collection, hr: Nacionalna zbirka}
    tag: 042
    questions:
      croatica:
        subfield: a
        widget: yes_no
        value: croatica
        label: {en: Croatica, hr: Croatica}
        help:
          en: Published in Croatia, in Croatian, by a Croatian author or about Croatia. It follows the country and language until you change it.
          hr: Objavljeno u Hrvatskoj, na hrvatskom, od hrvatskog autora ili o Hrvatskoj. Prati zemlju i jezik dok ga sami ne promijenite.

  # For what is not printed.
  online_imprint:
    extends: imprint
    questions:
      printer_places: {rare: yes}
      printer: {rare: yes}
