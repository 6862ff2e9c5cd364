# What the music guide prescribes, and only a person can decide.
music:
  distinctive-part-title:
    section: LDR/19
    en: Whether a part of a set has a distinctive title (b) or not (c).
    hr: Ima li dio višedijelne građe izrazit stvarni naslov (b) ili nema (c).
  changed-status:
    section: LDR/05
    en: The status is changed from new to corrected by the cataloguer.
    hr: Status zapisa iz novoga u ispravljeni mijenja katalogizator.
  carrier-in-hand:
    section: "007"
    en: The material, groove and recording technique are those of the carrier in hand.
    hr: Materijal, brazda i tehnika snimanja određuju se prema samom nosaču zvuka.
  form-of-the-music:
    section: 008/18-19
    en: Which form the music has, unless a generic uniform title names it. The genre terms in 655 may differ from it.
    hr: Kojega je oblika skladba, osim kada ga kazuje generički jedinstveni naslov. Žanrovske odrednice u polju 655 mogu se od njega razlikovati.
  solo-is-no-score:
    section: 008/20
    en: Music for one instrument or voice is not called a score.
    hr: Djelo za jedno glazbalo ili jedan glas ne naziva se partiturom.
  main-audience:
    section: 008/22
    en: Of several audiences, the main one is coded.
    hr: Od više skupina korisnika kodira se glavna.
  accompanying-matter:
    section: 008/24-29
    en: Only what makes up a good part of the accompanying matter is coded, and at most the six most important kinds.
    hr: Kodira se samo ono što čini znatan dio popratne građe, i to najviše šest najvažnijih vrsta.
  main-language:
    section: 008/35-37
    en: Which of several languages prevails, or is closest to the catalogue's users.
    hr: Koji od više jezika prevladava ili je najbliži korisnicima kataloga.
  number-on-the-item:
    section: "028"
    en: Whether a number is that of an issue, a matrix, a plate or a distributor, and whose it is.
    hr: Je li riječ o broju izdanja, matrice, tiskarske ploče ili raspačavatelja i čiji je to broj.
  translated-words:
    section: "041"
    en: Whether a score prints a translation of the words, and whether a booklet holds a libretto, a summary or other text.
    hr: Donosi li notno izdanje prijevod teksta te sadrži li knjižica libreto, sažetak ili drugi tekst.
  forms-by-importance:
    section: "047"
    en: The forms are listed by their importance in the item.
    hr: Oblici skladbe navode se prema važnosti u jedinici građe.
  mixed-scoring:
    section: "048"
    en: Whether an anthology is too mixed in its scoring for 048, and how many players or parts there are.
    hr: Je li instrumentacija zbirke preraznolika za polje 048 te koliko ima izvođača ili dionica.
  uniform-title-needed:
    section: "240"
    en: Whether a work needs a uniform title, and which of its titles stands for it.
    hr: Treba li djelu jedinstveni naslov i koji ga od njegovih naslova predstavlja.
  format-as-printed:
    section: "254"
    en: The format is given in the item's own words, and is bracketed only if the item has none.
    hr: Glazbeni format navodi se riječima s jedinice građe, a u uglatim zagradama samo ako ga na njoj nema.
  performers-named:
    section: "511"
    en: Which performers are named, and whether they are a cast.
    hr: Koji se izvođači navode i čine li postavu.
  summary-of-a-bequest:
    section: "520"
    en: The summary tells, in the cataloguer's words, what a collection holds.
    hr: Sažetak katalogizatorovim riječima kazuje što zbirka sadrži.
  reproduction-record:
    section: "533"
    en: Whether a reproduction gets a record of its own or only a note.
    hr: Izrađuje li se za reprodukciju zaseban zapis ili samo napomena.
  donor-or-owner:
    section: "541"
    en: The immediate donor goes in 541, and earlier owners in 561.
    hr: Neposredni darovatelj navodi se u polju 541, a prijašnji vlasnici u polju 561.
  analytic-entries:
    section: 700-740
    en: Which works get analytic entries, and which of them are anonymous and go in 740.
    hr: Za koja se djela izrađuju analitičke jedinice i koja su od njih anonimna, pa se unose u polje 740.
