sections:
  serial_numbering:
    class: profiles.serials.numbering.Numbering
    label: {en: Numbering, hr: Brojčane oznake}
    tag: 362
    when: ^362 0
    indicators: "0#"
    questions:
      first:
        subfield: a
        reads: profiles.serials.readers.first_issue
        label: &first {en: First issue, hr: Prvi sveščić}
        help:
          en: Its volume and number as printed; words are abbreviated and Roman numerals changed for you. What you only infer goes in square brackets. Empty if issues bear only a date.
          hr: Godište i broj kako su otisnuti; riječi se krate, a rimski brojevi zamjenjuju sami. Pretpostavljeni podatak ide u uglate zagrade. Prazno ako sveščići nose samo datum.
        example: God. 1, br. 1
      first_date: &first_date
        reads: profiles.serials.readers.first_date
        feeds: 362$a
        label: {en: Date of the first issue, hr: Datum prvog sveščića}
        help:
          en: The year or date that the issue bears. The brackets and the hyphen are supplied.
          hr: Godina ili datum koji sveščić nosi. Zagrade i crtica dodaju se same.
        example: 1958
      last: &last
        reads: profiles.serials.readers.last_issue
        feeds: 362$a
        rare: yes
        label: {en: Last issue, hr: Posljednji sveščić}
        help:
          en: Only once the serial has ceased, or its numbering has started afresh.
          hr: Tek kada publikacija prestane izlaziti ili započne nov niz brojčanih oznaka.
        example: god. 2, br. 9/10
      last_date: &last_date
        reads: profiles.serials.readers.last_date
        feeds: [362$a, 008/11-14]
        rare: yes
        label: {en: Date of the last issue, hr: Datum posljednjeg sveščića}
        help: {en: The year or date that it bears., hr: Godina ili datum koji nosi.}
        example: 1959
    parts:
      sequence:
        label: {en: New sequence, hr: Novi niz}
        questions:
          first:
            reads: profiles.serials.readers.first_issue
            feeds: 362$a
            label: *first
            help:
              en: The numbering changed and the title did not. Copy any words such as “new series”, and close the sequence before.
              hr: Brojčane su se oznake promijenile, a naslov nije. Prepišite i izraz poput „nova serija“ te zaključite prethodni niz.
            example: n. s., vol. 1, no. 1
          first_date: *first_date
          last: *last
          last_date: *last_date

  serial_start:
    extends: serial_numbering
    rare: yes
    help:
      en: An integrating resource has this only where the exact date of its start is known.
      hr: Kod integrirajuće građe navodi se samo kada je poznat točan početni datum.

  serial_imprint:
    extends: online_imprint
    form: profiles.serials.forms.OpenImprintForm
    when: "^260 #"
    doubts: [readers.imprint.missing, profiles.serials.readers.missing_years]
    questions:
      places:
        help:
          en: As on the first issue, in whatever case it has there. A place found elsewhere goes in square brackets; an unknown one is [S. l.].
          hr: Kako je na prvom sveščiću, i u padežu. Mjesto utvrđeno drugdje ide u uglate zagrade, a nepoznato je [S. l.].
        example: Zagreb
      publisher:
        help:
          en: The first publisher, in full but without “d.o.o.”. It stays when another takes over; for that use More › Publisher changed.
          hr: Prvi nakladnik, punim nazivom, ali bez „d.o.o.“. Ostaje i kada ga naslijedi drugi; za to odaberite Više › Promjena nakladnika.
        example: Hrvatska akademija znanosti i umjetnosti
      date:
        tidy: profiles.serials.periods.one_end
        required: no
        label: {en: First year, hr: Početna godina}
        help:
          en: "When the first issue came out. Left empty, it is the year of that issue's date. One found elsewhere or guessed goes in square brackets: [1997?]."
          hr: "Kada je izašao prvi sveščić. Ostavite li prazno, uzima se godina iz njegova datuma. Godina utvrđena drugdje ili pretpostavljena ide u uglate zagrade: [1997?]."
        example: 1958
      printer_places:
        help: {en: Only where the place of publication is unknown., hr: Samo kada je mjesto izdavanja nepoznato.}
      printer:
        help: {en: Only where the publisher is unknown or is a person., hr: Samo kada je nakladnik nepoznat ili je osoba.}
      last_year:
        reads: imprint.last_year
        tidy: profiles.serials.periods.one_end
        feeds: 008/11-14
        rare: yes
        label: {en: Last year, hr: Završna godina}
        help:
          en: For a serial that has ceased. More › Ceased publication closes the whole record at once.
          hr: Za publikaciju koja je prestala izlaziti. Više › Prestanak izlaženja zaključuje cijeli zapis odjednom.
        example: 1959

  serial_iteration_imprint:
    extends: serial_imprint
    questions:
      places:
        help:
          en: As the resource gives it. A place found elsewhere goes in square brackets; an unknown one is [S. l.].
          hr: Kako je navedeno na građi. Mjesto utvrđeno drugdje ide u uglate zagrade, a nepoznato je [S. l.].
      date:
        required: yes
        help:
          en: "When it first became available. A year found elsewhere or guessed goes in square brackets: [2004?]."
          hr: "Kada je građa prvi put objavljena. Godina utvrđena drugdje ili pretpostavljena ide u uglate zagrade: [2004?]."
        example: 2004

  serial_later_publishers:
    label: {en: Later publishers, hr: Kasniji nakladnici}
    help:
      en: Those after the first, in order of time; recorded for Croatian titles. More › Publisher changed adds one and closes the one before.
      hr: Nakladnici nakon prvoga, vremenskim slijedom; bilježe se za hrvatske naslove. Više › Promjena nakladnika dodaje novoga i zaključuje prethodnoga.
    repeatable: yes
    blank_row: no
    when: ^260 [23]
    forms:
      publisher:
        form: profiles.serials.forms.LaterPublisherForm
        label: {en: Later publisher, hr: Kasniji nakladnik}
        tag: 260
        order: 3ab
        questions:
          places:
            subfield: a
            widget: texts
            reads: imprint.places
            complete: places
            label: {en: Place, hr: Mjesto izdavanja}
            help: {en: Give it even if it has not changed., hr: Navedite ga i kada se nije promijenilo.}
            example: Hvar
          publishers:
            subfield: b
            widget: texts
            reads: imprint.publisher
            complete: publishers
            label: {en: Publisher, hr: Nakladnik}
            help: {en: "In full, joint publishers each on their own line.", hr: "Punim nazivom, svaki sunakladnik u svojem retku."}
            example: Župa sv. Stjepana I.
          since:
            subfield: 3
            reads: profiles.serials.readers.since_year
            tidy: profiles.serials.periods.one_end
            required: yes
            label: {en: From year, hr: Od godine}
            help: {en: In square brackets if it is not certain., hr: U uglatim zagradama ako nije sigurna.}
            example: 2007
          until:
            tidy: profiles.serials.periods.one_end
            reads: profiles.serials.readers.until_year
            feeds: 260$3
            rare: yes
            label: {en: To year, hr: Do godine}
            help: {en: Empty for the current publisher., hr: Za sadašnjeg nakladnika ostavite prazno.}
            example: 2015

  serial_frequency:
    class: profiles.serials.frequency.CurrentFrequency
    label: {en: Frequency, hr: Učestalost izlaženja}
    tag: 310
    questions:
      frequency:
        required: yes
        feeds: [310$a, 008/18]
        label: {en: How often it appears, hr: Tekuća učestalost}
        help:
          en: As it really appears now, or the nearest choice. It gives both the note and the codes. For a change, use More › Frequency changed.
          hr: Kako sada stvarno izlazi ili najbliže tome. Iz odabira nastaju i napomena i kodovi. Za promjenu odaberite Više › Promjena učestalosti.
      wording:
        subfield: a
        reads: profiles.serials.readers.frequency
        rare: yes
        label: {en: In other words, hr: Drugim riječima}
        help: {en: "Where no choice says it exactly. Ordinary words, such as “4x godišnje”, also give the code.", hr: "Kada nijedan ponuđeni izraz nije točan. Iz uobičajenih izraza, npr. „4x godišnje“, nastaje i kôd."}
        example: Deset puta godišnje
      regularity:
        rare: yes
        counts: no
        feeds: 008/19
        label: {en: Regularity, hr: Redovitost}
        help:
          en: It follows from the frequency. Choose normalised irregular for a gap that can be foreseen, such as no summer issues.
          hr: Slijedi iz učestalosti. Za predvidivu stanku, npr. bez ljetnih brojeva, odaberite uobičajeno neredovito.

  serial_former_frequencies:
    label: {en: Former frequencies, hr: Prethodne učestalosti}
    repeatable: yes
    rare: yes
    forms:
      frequency:
        form: profiles.serials.forms.PeriodForm
        label: {en: Former frequency, hr: Prethodna učestalost}
        tag: 321
        questions:
          wording:
            subfield: a
            tidy: profiles.serials.readers.frequency_wording
            label: {en: Former frequency, hr: Prethodna učestalost}
            help:
              en: Up to three, the earliest first. More › Frequency changed moves the current one here.
              hr: Najviše tri, od najranije. Više › Promjena učestalosti ovamo premješta tekuću.
            example: Dvotjedno
          since:
            subfield: b
            reads: profiles.serials.readers.since_issue
            tidy: profiles.serials.periods.one_end
            counts: no
            label: {en: From issue or year, hr: Od sveščića ili godine}
            help: {en: When it began to appear so., hr: Otkad je publikacija tako izlazila.}
            example: 1994
          until:
            tidy: profiles.serials.periods.one_issue
            counts: no
            feeds: 321$b
            label: {en: To issue or year, hr: Do sveščića ili godine}
            help: {en: "For a single year, give it at both ends.", hr: Za samo jednu godinu upišite je na oba mjesta.}
            example: 1995, br. 49

  serial_extent:
    extends: printed_extent
    class: profiles.serials.forms.SerialExtent
    questions:
      extent:
        default: sv.
        counts: yes
        unit: sv.
        label: {en: Volumes or issues, hr: Svesci ili brojevi}
        help:
          en: Only “sv.” or “br.” while it is current. Once it has ceased, how many were published, counted at the highest level of the numbering.
          hr: Dok izlazi, samo „sv.“ ili „br.“. Kada prestane, koliko ih je izašlo, prema najvišoj razini brojčanih oznaka.
        example: sv.
        choices:
          sv.: {en: Volumes, hr: Svesci}
          br.: {en: Issues, hr: Brojevi}
      size:
        help:
          en: The height in whole centimetres, or a range where it varies by up to 2 cm. A bare number gets its “cm”.
          hr: Visina u cijelim centimetrima ili raspon ako varira do 2 cm. Uz sam broj dodaje se „cm“.
        example: 28-30
      accompanying:
        help:
          en: Only what comes with it throughout its life. Supplements go in a note or a link.
          hr: Samo ono što uz publikaciju izlazi cijelo vrijeme. Prilozi idu u napomenu ili vezu.
        example: optički diskovi (CD-ROM)
      illustrations:
        feeds: [300$b]
        help: {en: What its issues usually have., hr: Što sveščići obično sadrže.}

  serial_binders:
    extends: serial_extent
    questions:
      extent:
        default: sv. (slobodni listovi)
        unit: sv. (slobodni listovi)
        label: {en: Volumes, hr: Svesci}
        help: {en: Their number is given only once updating has ended., hr: Njihov se broj navodi tek kada osuvremenjivanje završi.}
        example: sv. (slobodni listovi)
        choices: {sv.: none, br.: none}

  serial_online_extent:
    extends: extent
    rare: yes
    questions:
      extent:
        help: {en: Given only once the resource is complete., hr: Navodi se tek kada je građa završena.}
        example: 1 online jedinica građe
      size: {rare: yes}

  serial_countries:
    extends: countries
    questions:
      countries:
        help: {en: "Where the publisher has its seat. If there are several, in the order of the item.", hr: "Prema sjedištu nakladnika. Ako ih je više, redom kojim su navedene na publikaciji."}

  serial_government_number:
    label: {en: Government document number, hr: Klasifikacijski broj službene publikacije}
    repeatable: yes
    rare: yes
    tag: 086
    questions:
      number:
        subfield: a
        tidy: verbatim
        label: {en: Number, hr: Klasifikacijski broj}
        help: {en: Only one printed on an official publication of the USA or Canada., hr: Samo broj otisnut na službenoj publikaciji SAD-a ili Kanade.}
        example: "HE 20.7009:"
      source:
        gives: ind1
        widget: choice
        default: 0
        required: yes
        label: {en: Scheme, hr: Sustav}
        help: {en: Whose classification it is., hr: Čija je to klasifikacija.}
      invalid:
        subfield: z
        widget: texts
        tidy: verbatim
        rare: yes
        label: {en: Wrong or cancelled number, hr: Pogrešan ili poništen broj}
        help: {en: Printed on the item but not valid., hr: "Otisnut na publikaciji, ali nije valjan."}
