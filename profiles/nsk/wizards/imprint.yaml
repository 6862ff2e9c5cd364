sections:
  imprint:
    class: imprint.Imprint
    label: {en: Publication, hr: Izdavanje}
    tag: 260
    doubts: [readers.imprint.missing, readers.imprint.unpaired]
    questions:
      places:
        subfield: a
        widget: texts
        reads: imprint.places
        complete: places
        label: &place {en: Place, hr: Mjesto izdavanja}
        help:
          en: As on the item, in whatever case it has there. A place found elsewhere goes in square brackets; an unknown one is [S. l.]. A whole imprint can be pasted here.
          hr: Kako je na jedinici, i u padežu. Mjesto utvrđeno izvan jedinice ide u uglate zagrade, a nepoznato je [S. l.]. Ovamo možete zalijepiti i cijeli impresum.
        example: Koprivnica
      publisher:
        subfield: b
        reads: imprint.publisher
        complete: publishers
        label: &publisher {en: Publisher, hr: Nakladnik}
        help: &publisher_help
          en: The shortest form that identifies the publisher; “d.o.o.” and the like are left out for you. An unknown one is [s. n.].
          hr: Najkraći oblik po kojem se nakladnik prepoznaje; „d.o.o.“ i slični dodaci izostavljaju se sami. Nepoznati je nakladnik [s. n.].
        example: Šareni dućan
      date:
        subfield: c
        reads: imprint.date
        required: yes
        feeds: [008/06-14]
        label: {en: Year, hr: Godina}
        help:
          en: "There is always one. Estimate it if need be: 1955?, oko 1850, prije 1990, između 1918. i 1920. The brackets are supplied, and the coded dates follow from it."
          hr: "Navodi se uvijek. Ako treba, procijenite je: 1955?, oko 1850, prije 1990, između 1918. i 1920. Uglate zagrade i kodirane godine nastaju same."
        example: 2008
      printer_places:
        subfield: e
        reads: imprint.printer_places
        widget: texts
        complete: places
        label: &printer_place {en: Place of printing, hr: Mjesto tiskanja}
        help: &printer_place_help {en: Usually found in the colophon., hr: Obično se nalazi u kolofonu.}
        example: Veliki Bukovec
      printer:
        subfield: f
        reads: imprint.printer
        complete: publishers
        label: &printer {en: Printer, hr: Tiskara}
        help: &printer_help {en: The printer's or manufacturer's name., hr: Naziv tiskare ili proizvođača.}
        example: KID
      printing_date:
        subfield: g
        reads: imprint.printing_date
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
            reads: imprint.places
            feeds: 260$a
            label: *place
            help: {en: Leave it empty if it is the previous publisher's., hr: Ostavite prazno ako je isto kao kod prethodnog nakladnika.}
          name: {reads: imprint.publisher, complete: publishers, feeds: 260$b, label: *publisher, help: *publisher_help}
      printer:
        label: {en: Another printer, hr: Sljedeća tiskara}
        questions:
          places: {widget: texts, reads: imprint.places, complete: places, feeds: 260$e, label: *printer_place, help: *printer_place_help}
          name: {reads: imprint.publisher, complete: publishers, feeds: 260$f, label: *printer, help: *printer_help}

  # For what is not printed.
  online_imprint:
    extends: imprint
    questions:
      printer_places: {rare: yes}
      printer: {rare: yes}
