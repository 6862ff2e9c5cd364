# Words in titles, genre terms and notes that show what kind of work a book is. Model-made lists.
# Case and diacritics do not matter.

# By the code of 008/33. A subtitle is of that form if it is such a word, with words before it or
# with a linking word after it: `povijesni roman`, `pjesme o moru`.
forms:
  f: roman romani novel novels romanzo romanzi kriminalroman regeny powiesc роман
  j: >-
    pripovijetke pripovijetka pripovijesti pripovijest pripovetke pripoviesti price novele bajke
    bajka crtice basne stories tales erzahlungen erzahlung novellen kurzgeschichten marchen
    racconti fiabe nouvelles contes cuentos relatos zgodbe приповетке приче рассказы
  p: >-
    pjesme pjesama pesme pesmi poezija stihovi soneti poema spjev ep haiku lirika poems
    poetry sonnets verses gedichte lyrik poesie poesia poesies poemes poemas carmina песме стихи
  d: >-
    drama drame komedija komedije tragedija tragedije igrokaz igrokazi monodrama jednocinke
    tragikomedija play plays comedy tragedy schauspiel komodie tragodie trauerspiel lustspiel
    commedia tragedia comedie tragedie драма
  e: eseji esej ogledi essays
  h: humoreske satire aforizmi vicevi
  i: pisma korespondencija prepiska letters correspondence briefe briefwechsel lettere lettres
  s: govori propovijedi speeches sermons reden discorsi
# Scholarly books have these subtitles as often as literary ones.
also_scholarly: [e, i, s]
linking: >-
  o u iz za od s sa i na po in of about for from and aus fur und uber en et pour di e per y de
# The form may also follow one of these and a linking word: `a collection of stories`.
gatherings: collection selection book anthology izbor zbirka knjiga antologija
# In a title with one of these, a form is assumed wherever it stands, and in the genitive too.
anthologies: antologija anthology anthologie antologia zbirka izbor panorama sabrana izabrana odabrana
gathered:
  p: pjesnistva poezije lirike stihova soneta pjesnika
  j: pripovijedaka pripovijetki novela novelistike prica bajki basni
  d: komedija tragedija igrokaza dramatike
  e: eseja esejistike
  "1": proze djela
# Subtitles of books that are no literature.
factual: >-
  prirucnik udzbenik rjecnik leksikon enciklopedija monografija studija studije rasprave skripta vodic
  katalog handbook textbook dictionary manual guide study studies catalogue lehrbuch handbuch
# A title proper counts only if it has no other words than these: `Sabrane pjesme`.
collective: >-
  sabrane izabrane odabrane sabrani izabrani odabrani nove kratke i druge selected collected complete
  new short the and other gesammelte ausgewahlte samtliche scelte choisies completes
# A subtitle with one of these is about literature.
study: >-
  studija studije study studies analiza interpretacije kritika kritike povijest history teorija
  poetika stoljeca stoljecu century knjizevnost knjizevnosti literature bibliografija

# The special auxiliaries of class 82. The longest that fits counts.
udc_forms: {"1": p, "2": d, "3": "1", "31": f, "32": j, "34": j, "4": e, "5": s, "6": i, "7": h, "8": m}
# Classes outside 82 that hold literary works too.
udc_undecided: ["087.5", "398", "741.5", "(0"]

# Regular expressions, matched from a word's start in the title and subtitles. What is `evident`
# gives the code; what is `possible` is listed for the cataloguer to confirm.
conference:
  evident:
    - (zbornik|radovi|knjiga sazetaka|sazeci|referati|izlaganja|priopcenja|akti)\b.{0,120}\b(skup(a|u|ova)?|kongres\w*|simpozij\w*|savjetovanj\w|konferencij\w|kolokvij\w*|okrugl\w+ stol\w*)\b
    - (skup|kongres|simpozij|savjetovanje|konferencija|kolokvij)\b.{0,160}\b(zbornik|knjiga sazetaka)
    - (proceedings|papers|abstracts)\b.{0,120}\b(conference|symposium|colloquium|workshop|international congress)
    - (conference|symposium|colloquium|workshop|congress)\b.{0,160}\b(proceedings|book of abstracts)
    - (atti del|actes du|actas del|akten des)\b.{0,60}\b(convegno|congres|colloque|coloquio|simposio|kongress|symposi|kolloqui)
    - (tagungsband|kongressbericht)
  possible:
    - (zbornik radova|zbornik sazetaka|knjiga sazetaka|proceedings|tagung|convegno|colloque)\b
    - (znanstveni skup|strucni skup|kongres|simpozij|savjetovanje|konferencija|conference|symposium)\b
festschrift:
  evident:
    - (spomenica|festschrift|festgabe|liber amicorum|melanges offerts)\b
    - (zbornik|radovi|studije)\b.{0,80}\b(u cast|(u povodu|povodom|prigodom)\b.{0,60}\b(rodendan|zivota))
    - (essays|studies|papers)\b.{0,80}\b(in hono(u)?r of|presented to)
    - (studi|scritti|miscellanea)\b.{0,40}\bin onore
  possible:
    - (u cast|in hono(u)?r of|in honorem|in onore|spomen.?knjiga|spomen.?zbornik|zbornik posvecen)
    - zum \d+\. geburtstag

# What a 504 note speaks of.
bibliography: bibliogra|literatur|references|popis izvora|izvori\b
index: kazal(o|a|om|ima)\b|inde(ks|x)|regist(ar|ri|er)\b

# By material, the codes that an item's words overturn: the usual code, and an expression for each
# other one. They are matched in the title, the genre terms and the fields under `notes`. The first
# that is found is coded, and listed for the cataloguer to confirm.
codes:
  BOOK:
    008/22:
      usual: " "
      notes: [521]
      words:
        b: (razred\w*|udzbenik)\b.{0,60}\bosnovn\w+ skol|za osnovn\w+ skol
        d: (razred\w*|udzbenik)\b.{0,60}\b(srednj\w+ (strukovn\w+ )?skol|gimnazij)|za (srednj\w+ skol|gimnazij)
        a: za predskol|za djecu predskol
        j: slikovnic|za djecu\b|za mlade\b|for children\b
    008/23:
      usual: " "
      notes: [250, 300, 500, 546]
      words: {f: 'brajic|brailleov\w+ pism|in braille', d: '(krupn|uvecan)\w+ tis(ak|k)|large print'}
    007/01:
      usual: a
      notes: [250, 300, 500, 546]
      words: {c: brajic|brailleov\w+ pism|in braille, b: (krupn|uvecan)\w+ tis(ak|k)|large print}
    008/34:
      usual: " "
      words:
        a: autobiogra(fij[ae]|phy|phie|fia)\b|memoari\b|memoirs?\b|moj zivot\b|(^|(?<=[:;] ))(moja )?(sjecanja|uspomene)\b
        c: biografije\b|zivotopisi\b|biografski leksikon|biographies\b
        b: biogra(fija|phy|phie|fia)\b|zivotopis\b|zivot i (djelo|rad)\b|life and (works?|times)\b
    008/38:
      usual: " "
      notes: [500, 546]
      words: {o: '^((tekst|tiskano|izv\w*\.?) )?(na )?cir(\.|ilic\w+)\W*$'}
  VISUAL:
    008/34:
      usual: l
      notes: [500, 520]
      words: {a: 'animiran|crtan\w+ film|crtic|animated'}
  COMPUTER_FILE:
    008/26:
      usual: b
      notes: [516]
      words: {g: '(racunaln|video)\w* ?igr|igrica|computer game', e: bibliografij, a: statisti|skup podataka|data ?set, i: multimedij|interaktivn}

# What gives a question, because it speaks against a default.
thesis: (doktorsk|magistarsk|diplomsk|zavrsn|specijalistick)\w (disertacija|rad|radnja)\b|disertacija ?--|(doctoral|phd|master.?s) (thesis|dissertation)
about_croatia: hrvat|croat|kroat|dalma[tcz]|dubrovni|slavoni|zagreb
partial_address: sadrzaj|toc\b|contents|cover|naslovnic|proizvod|product|shop|sazetak
reprint: (pretisak|reprint|faksimiln\w+ izd)
illustrated: (ilustrira|ilustracij\w+ u|s ilustracij|sadrzi (ilustr|fotogr))
