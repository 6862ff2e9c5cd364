sections:
  # For any material. `printed_extent` adds the unit of pages and the illustrations to tick.
  extent:
    label: {en: Physical description, hr: Materijalni opis}
    tag: 300
    order: abce
    doubts: [readers.extent.missing]
    questions:
      extent:
        subfield: a
        reads: extent.units
        label: {en: Extent, hr: Opseg}
        help: {en: The number of units and their kind., hr: Broj jedinica i njihova vrsta.}
        example: 1 optički disk (CD-ROM)
      size:
        subfield: c
        unit: cm
        reads: extent.size
        label: {en: Size, hr: Dimenzije}
        help:
          en: The height; add the width after it for an unusual shape, as 24 x 30. It is rounded up to a whole centimetre and gets its “cm”.
          hr: Visina, a kod neuobičajenog oblika iza nje i širina, npr. 24 x 30. Zaokružuje se na viši centimetar i dobiva „cm“.
        example: 24
      details:
        subfield: b
        reads: extent.details
        label: {en: Other physical details, hr: Druge materijalne pojedinosti}
        help: {en: "Colour, sound and the like, with the usual abbreviations.", hr: "Boja, zvuk i slično, uobičajenim kraticama."}
        example: u bojama
      accompanying:
        subfield: e
        reads: extent.accompanying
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
          en: The last number of each sequence, unnumbered ones in square brackets. Bare numbers get their “str.”. A whole physical description can be pasted here.
          hr: Zadnji broj svakog niza, neobrojčeni u uglatim zagradama. Uz same brojeve dodaje se „str.“. Ovamo možete zalijepiti i cijeli materijalni opis.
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
