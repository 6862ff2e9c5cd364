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
  # What takes their place in an item in another language, and in a film.
  statements_in:
    eng: {trl: [translated by], ill: [illustrated by], pht: [photographs by], aui: [foreword by], com: [selected by], edt: [edited by]}
    ger: {trl: [übersetzt von], ill: [illustriert von], edt: [herausgegeben von]}
    fre: {trl: [traduit par], ill: [illustré par], edt: [édité par]}
    ita: {trl: [traduzione di], ill: [illustrazioni di], edt: [a cura di]}
    film: {cmp: [glazba], aus: [scenarij]}
  # The words for women, who are told by a forename in -a.
  feminine: {urednik: urednica, urednici: urednice, mentor: mentorica, mentori: mentorice}
  male_forenames: [Andrija, Borna, Grga, Ilija, Ivica, Jakša, Joža, Jurica, Luka, Matija, Mića, Miša,
    Mustafa, Nikica, Nikola, Nikša, Perica, Saša, Siniša, Toma, Tomica, Vanja]
  # A new note that opens with these words goes to this field.
  note_openings:
    504: [Bibliografija, Bibliografije, Bibliogr., Bibliografske, "Literatura:", Literatura uz,
      Popis literature, Bilješke uz tekst, Bilješke i bibliografija, Kazalo, Kazala, Imensko kazalo,
      Predmetno kazalo, Indeks, Index, Registar, Sadrži bibliografiju, Sadrži kazalo, S bibliografijom,
      S kazalom, "Sažetak", "Sažeci", "Sažetci", Summary, Summaries, Abstract, Abstracts,
      Zusammenfassung, Riassunto, Résumé, Resumen, Povzetek, Bibliography, Bibliographie,
      Bibliographical, Includes bibliographical, Includes bibliography, Includes bibliographies,
      Includes index, Includes indexes, Literaturverzeichnis, Diskografija, Filmografija]
    505: ["Sadržaj:", "Sadrži:", "Sadrži i:", "Iz sadržaja:", "Privezano:"]
    506: [Ograničen pristup, Pristup ograničen, Sadržaj dostupan uz, Za korištenje građe]
    521: [Namijenjeno, Za djecu od, Za uzrast, Za dob, Za učenike]
    530: [Dostupno i, Objavljeno i kao, Također dostupno]
    546: [Tekst na, Tekst usporedo, Tekst usp., Usporedo tekst, Usporedni tekst, Usp. tekst,
      Izvorni tekst i, Izv. tekst i, Dvojezično izd., Dvojezično izdanje, Tekst ćir., Text in, Usporedo,
      Usporedno, Paralelni tekst, Paralelno, Dvojezično, Dvojezični tekst, Trojezično, Ćirilica, Ćir., Parallel text,
      Titlovi, Podnaslovi na, Sinkronizirano]
    563: ["Uvez:", Kožni uvez, Uvezano u]
    586: [Nagrada, Nagrade, Nagrađeno, Nagrađen, Nagrađena, Dobitnik, Dobitnica, Knjiga je nagrađena,
      Roman je nagrađen, Winner of]
  # The form of material in 006 for each term of 300 $e. The first term found counts.
  accompanying: {CD-ROM: m, DVD-ROM: m, USB: m, DVD: g, CD: j}
  online_extent: 1 online jedinica građe
