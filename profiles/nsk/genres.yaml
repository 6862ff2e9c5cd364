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
    pjesme pjesama pesme pesmi poezija poezije stihovi soneti poema spjev ep haiku lirika poems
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
index: kazal|inde(ks|x)|regist(ar|ri|er)\b
