# The words of a physical description (300), each followed by what people type for it.
# The lists are model-made. Case, diacritics and full stops do not matter.

units:
  str.: [stranica, stranice, stranicu, strana, strane, stran, strani, st, s, ss, p, pp, pg, pgs, page, pages,
    pag, pagg, pagine, páginas, seite, seiten, blz, old, с, стр, страна, стране, страница, страниц]
  list: [lista, listova, listovi, l, ll, leaf, leaves, bl, blatt, blätter, f, ff, fol, folija, feuillets]
  sv.: [svezak, sveska, svezaka, svesci, knj, knjiga, knjige, tom, toma, tomova, v, vol, vols, volume,
    volumes, volumi, volumena, bd, bde, band, bände]
  br.: [broj, broja, brojeva, brojevi, issues]
  stupac: [stupca, stupaca, stup, col, cols, columns, sp, spalten]
  str. s tablama: [str tabli, str table, stranica s tablama, stranice s tablama, stranica tabli, str sa tablama,
    p of plates, pages of plates]
  list s tablama: [lista s tablama, listova s tablama, listova tabli, l s tablama, leaf of plates, leaves of plates]

# The forms after 2 to 4, and after 5 or more, of the units that are not abbreviated.
plurals:
  list: [lista, listova]
  stupac: [stupca, stupaca]
  list s tablama: [lista s tablama, listova s tablama]

unnumbered: [neobrojčenih, neobrojčene, neobrojčena, neobr, nenumeriranih, nenumerirane, nenumerirana,
  nenumerirano, nenum, nepaginirano, nepaginiranih, nepag, bez paginacije, unnumbered, unpaged]

measures:
  cm: [centimetar, centimetra, centimetara, centimetres, centimeters, cms, см, цм]
  mm: [milimetar, milimetra, milimetara]
  in: [inch, inches, inča, '"', "”", "″"]
height: [visina, vis, v, format, dimenzije, height]

# Height and width in centimetres.
paper_sizes:
  {A0: 119 x 85, A1: 85 x 60, A2: 60 x 42, A3: 42 x 30, A4: 30 x 21, A5: 21 x 15, A6: 15 x 11,
   B1: 100 x 71, B2: 71 x 50, B3: 50 x 36, B4: 36 x 25, B5: 25 x 18, B6: 18 x 13}

# Upright formats that printers and booksellers quote with the width first.
trade_formats: [11 x 18, 12 x 19, 12 x 20, 13 x 20, 13 x 21, 14 x 20, 14 x 21, 14 x 22, 15 x 21, 15 x 23,
  15 x 24, 16 x 23, 16 x 24, 17 x 23, 17 x 24, 21 x 30]

# By the code of 008/18-21. The term that is written is under `wording.illustrations` in the wizards.
illustrations:
  a: [ilustr, ilustracije, ilustracija, ilustrirano, ilustrirana, ilustriran, ilust, ilus, il, ill, illus,
    illustr, illustrations, illustrated, slike, sl, abb, abbildungen]
  b: [zemljop karte, zemljopisne karte, geografske karte, geogr karte, karte, maps]
  c: [portreti, portr, ports, portraits]
  d: [graf prikazi, grafički prikazi, grafikoni, grafovi, dijagrami, charts, diagrams, graphs]
  e: [planovi, plans]
  f: [table, plates]
  g: [note, notni primjeri, music]
  h: [faks, faksimili, faksimil, facsim, facsims, facsimiles]
  i: [grbovi, coats of arms]
  j: [genealoške tablice, geneal tablice, rodoslovlja, geneal tables]
  k: [obrasci, forms]
  l: [uzorci, samples]
  o: [fotogr, fotografije, fotografija, foto, fotke, photos, photographs]
  p: [iluminacije, illuminations]

colours:
  u bojama: [u boji, boja, kolor, u koloru, col, color, colour, colored, coloured, in colour, in color, farbig]
  djelomice u bojama: [djelomično u bojama, djelomično u boji, djelomice u boji, dijelom u boji,
    dijelom u bojama, some col, some color, some colour]
  pretežno u bojama: [pretežno u boji, većinom u boji, većinom u bojama, uglavnom u boji, chiefly col,
    chiefly color]

media: [CD-ROM, DVD-ROM, CD, DVD, BD, USB]
