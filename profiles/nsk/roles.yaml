# The words by which an item or a cataloguer names a role, under its relator code. The labels of the
# code list count too. The lists are model-made. Commas part the entries, case and diacritics do not
# matter, and `/` gives other endings: `uredi/o/la/li` is uredio, uredila and uredili.
words:
  aut: >-
    autor//i/ica/ice/a, napisa/o/la/li/le, spjeva/o/la, piše, pisac, spisateljica, koautor//i/ica,
    suautor//i/ica, aut., authors, written by, verfasser//in, verfasst, auteur//s, autore, autrice,
    scritto, auctore, scripsit, avtor//ica, napisal//a
  edt: >-
    urednik, uredni/ca/ci/ce/štvo, uredi/o/la/li/le, uređuj/e/u, ur., ured., urednički odbor,
    priredi/o/la/li/le, priređivač//i/ica/ice, priredj/ivač/ivačica, prir., prired., pripremi/o/la/li/le,
    glavn/i urednik, glavna urednica, odgovorni urednik, odgovorna urednica, gl. ur., suuredni/k/ca,
    redakcija, redigira/o/la/li, edited// by, editors, ed., eds., hrsg., hg., herausgegeben// von,
    herausgeber//in, a cura// di, cura, curatore, curatrice, édité// par, éditeur, éd., sous la direction,
    édition établie, edidit, ediderunt, curavit, recensuit, edición, editado, uredil//a, szerkesztette,
    pod redakcją, редактор, уредник, уредио, приредио, приредила
  trl: >-
    preveo, preve/la/li/le, prijevod, prevod, prevoditelj//i/ica/ice, prevodi/lac/oci, prev., prij.,
    prepjev//ao/ala/ali, pohrvati/o/la, ponaši/o/la, translated// by, translation//s, translators, trans., transl.,
    tr., übersetzt// von, übersetzung, übersetzer//in, übers., übertragen, traduit// par, traduction, traducteur,
    traductrice, trad., tradotto// da, traduzione, traduttore, traduttrice, traducción, traducido, vertit,
    prevedel, prevedla, fordította, przełożył//a, перевод, превео, превела
  ill: >-
    ilustrira/o/la/li/le, ilustrova/o/la, ilustracij/a/e, ilustrator//i/ica/ice, ilustr., crtež//i/e,
    nacrta/o/la/li, oslika/o/la/li, naslika/o/la, illustrated// by, illustration//s, illustrators, ill., illus.,
    drawings, pictures, illustriert// von, illustrationen, zeichnungen, illustré// par, illustrateur, dessins,
    illustrazioni, illustrato, disegni, ilustraciones, ilustriral//a
  pht: >-
    fotografij/a/e, fotograf//i/kinja, fotografira/o/la/li, fotogr., foto, snimi/o/la/li, photograph/s/s by/y/ed,
    photos// by, phot., fotos, fotografien, photographies, fotografie
  aui: >-
    predgovor//om, uvod//om, proslov, uvodn/i tekst, uvodna studija, uvodna riječ, predg., introduction// by,
    introduced, introd., foreword// by, preface, pref., vorwort, einleitung, eingeleitet, prefazione,
    introduzione, prólogo
  aft: pogovor//om, afterword, nachwort, postface, postfazione, epilogue
  com: >-
    sastavi/o/la/li/le, sastavljač//i/ica, izbor, izabra/o/la/li/le, odabra/o/la/li/le, sabra/o/la/li,
    prikupi/o/la/li, compiled// by, compilers, comp., selected// by, zusammengestellt, ausgewählt, auswahl, choisis, scelta
  col: sakupi/o/la/li, skupi/o/la/li, sakupljačica, collected, gesammelt, raccolti
  cwt: komentar//e/i, komentira/o/la, bilješk/e/ama, commentary, notes, annotated, kommentiert, anmerkungen
  adp: prilagodi/o/la/li, prilagodba, preradi/o/la/li, adaptira/o/la, adaptacija, prepriča/o/la, adapted// by, retold
  ctb: suradni/ca/ci/ce, u suradnji, uz suradnju, contributors, contributions, mitarbeit, collaborazione
  rev: recenzent//i/ica/ice, recenzira/o/la/li, recenzija, reviewed
  pfr: korektura, korektorica, lektor//ica, lektura, lektorira/o/la
  ths: mentor//i/ica/ice, komentor//ica, sumentor//ica, supervisor, advisor, betreuer, relatore
  dis: doktorand//ica, disertantica, pristupni/k/ca
  ctg: kartografija, kartografkinja, kartografska obrada, cartography, maps, kartographie
  dsr: dizajn, dizajnerica, oblikova/o/la/nje, grafičko oblikovanje, design, designed
  art: umjetnica, slikar//ica
  cur: kustos/ica/i/ice, curated
  ivr: razgovara/o/la, razgovor vodi/o/la, interviewed
  hnr: u čast, in honour of, in honor of
  isb: izdaje, izda/o/la/lo, izdavači, issued, herausgebendes organ
  pbl: nakladnici, published
  orm: organizira/o/la/lo, organizatori, organizacija, organi/zed/sed
  cmp: >-
    sklada/o/la/li/le, skladatelj//i/ica, uglazbi/o/la/li, glazba, glazbu, muzika, kompozitor//ica,
    komponira/o/la, composed// by, composers, music// by, komponist//in, komponiert, musik, musica, musique,
    compositore, compositeur
  lyr: >-
    stihov/i/e, autorica stihova, tekstopisac, riječi, lyrics// by, words// by, liedtext//e, paroles, parole
  lbt: libreto, libretistica, libretto, livret
  arr: >-
    aranžman//i, aranžira/o/la/li, aranžerka, obradi/o/la/li, obrada, harmonizira/o/la, arr., arranged// by,
    arrangement//s, bearbeitet, bearbeitung, bearb., arrangiamento, orkestrira/o/la, orkestracija
  cnd: >-
    dirigent//ica/i, dirigira//o/la, ravna//o/la, zborovo/đa/tkinja, conducted// by, cond., leitung,
    direttore, chef d'orchestre
  prf: >-
    izvođač//i/ica/ice, izvod/i/e, izveo, izve/la/li, svira//ju, solist//i/ica, performed// by, performers,
    interpret//i/e, klavir, glasovir, orgulje, čembalo, violina, viola, violončelo, kontrabas, gitara,
    harfa, flauta, oboa, klarinet, fagot, saksofon, truba, trombon, rog, udaraljke, bubnjevi, harmonika,
    tambura, pijanist//ica, violinist//ica, gitarist//ica, orguljaš//ica, piano, pianoforte, organ,
    harpsichord, violin//o/e, violoncello, cello, guitar, flute, oboe, clarinet, saxophone, trumpet,
    drums, percussion, klavier, orgel
  sng: >-
    pjeva//ju, pjevač//i/ica/ice, sopran//o/istica, mezzosopran//o/istica, mecosopran, alt//o, contralto,
    tenor//e, kontratenor, bariton//e/o, bas//s/so, vokal, vocals, sung// by, gesang
  nrt: čita//ju, pripovijeda, pripovjedačica, narator//ica, narrated// by, read by, gelesen, sprecher//in
  act: glum/ica/ci/e/i, actress, starring
  drt: režija, režira/o/la, redateljica, režiser//ka, reditelj, directed// by, regie, regia, réalisation
  aus: scenarij, scenaristica, screenplay, drehbuch
  pro: produkcija, producentica, producira/o/la, produced
  chr: koreografija, koreografkinja, choreography
  mcp: notografija, notografkinja
  scr: prepisa/o/la, pisar
# Words that stand between a role and the name without changing either.
fillers: >-
  i te a je su uz sa s za tisak knjigu knjige tekst teksta tekstove izdanje izdanja djelo zbornik
  zbornika glavni glavna hrvatski izvornika jezika jezik originala popratio popratila popratili izradio
  izradila by and with an the new general series text von und mit einem einer durch par et avec
  une di e con da por y
# Alone before a name, these mark its author.
bylines: by von par di tekst text
# The next word is a language: `s engleskoga preveo`, `translated from the French by`.
before_language: s, sa, iz, na, from, from the, into, aus dem, du, de l', dal, dall', del
# With a capital, these are somebody's name unless brackets or a colon set them off.
also_names: >-
  viola singer piano bas bass basso alt alto tenor tenore soprano rog truba glumac pisar pisac pjevac
  slikar kipar sudac svecar reader judge organ violin cello flute cura parole regia regie notes words
  music musik musica host lead other owner printer binder dancer painter engraver monitor medium
  patron witness foto cita ravna lektor mentor kustos dj uvod izbor tambura maps marbler caster seller
  speaker teacher sponsor creator donor collector artist producer funder lender forger scribe drugo
