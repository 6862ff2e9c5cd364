sections:
  languages:
    class: coded.CodeSection
    form: coded.LanguageForm
    label: {en: Languages, hr: Jezici}
    tag: 041
    position: 008/35-37
    assumed: {008/35-37: noted.language}
    doubts: [coded.original_language]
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
          en: It follows the title and the place until you choose one. Name each language of the text, the prevailing one first.
          hr: Prati naslov i mjesto izdavanja dok ga sami ne odaberete. Navedite svaki jezik teksta, najprije prevladavajući.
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
    assumed: {008/15-17: profiles.description.origins.guess_country}
    doubts: [places.further_places]
    leading: [countries]
    questions:
      countries:
        subfield: a
        widget: codes
        codes: countries
        required: yes
        feeds: 008/15-17
        label: {en: Country of publication, hr: Zemlja izdavanja}
        help:
          en: It follows the place of publication until you choose one. Give several in the order of the item.
          hr: Prati mjesto izdavanja dok je sami ne odaberete. Ako ih je više, navedite ih redom kao na jedinici građe.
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
