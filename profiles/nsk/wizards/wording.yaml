# The words that wizards write into a record.
wording:
  translation_of: "Prijevod djela:"
  and_others: "... [et al.]"
  family: ", obitelj"
  index_stem: kazal
  # The term in 300 $b for each code of 008/18-21, and the words that follow one without a comma.
  illustrations:
    a: ilustr.
    b: zemljop. karte
    c: portreti
    d: graf. prikazi
    e: planovi
    f: table
    g: note
    h: faks.
    i: grbovi
    j: genealoške tablice
    k: obrasci
    l: uzorci
    o: fotogr.
    p: iluminacije
  qualifiers: ["u ", "(", "djelomice ", "pretežno "]
  # How the suggested statement of responsibility introduces one and several people in a role.
  # Those with no words are named as on a title page; a role that is not here is left out.
  statements:
    aut: []
    cmp: []
    ctg: []
    art: []
    dis: []
    trl: [prijevod]
    ill: [ilustracije]
    pht: [fotografije]
    aui: [predgovor]
    aft: [pogovor]
    com: [izbor]
    drt: [režija]
    edt: [urednik, urednici]
    ths: [mentor, mentori]
  # A new note that opens with these words goes to this field.
  note_openings:
    504: [Bibliografija, Bibliografske bilješke, Kazalo, Kazala, "Sažetak", "Sažeci", Summary,
      Zusammenfassung, Riassunto, Résumé]
    505: ["Sadržaj:", "Sadrži:", "Sadrži i:", "Privezano:"]
    546: [Tekst na, Tekst usporedo, Usporedo tekst, Izvorni tekst i]
  # The form of material in 006 for each term of 300 $e. The first term found counts.
  accompanying: {CD-ROM: m, DVD-ROM: m, USB: m, DVD: g, CD: j}
  online_extent: 1 online jedinica građe
