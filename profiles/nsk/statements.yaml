# The words by which typed titles and statements are read. Model-made lists.
# In a list of words, case and diacritics do not matter.

# The general material designations that NSK uses, with what stands for each elsewhere.
media:
  Elektronička građa: [elektronička građa, elektronski vir, elektronski izvor, electronic resource,
    e-knjiga, eknjiga, e-book, ebook, elektronička knjiga, computer file, elektronische Ressource, ressource électronique, risorsa elettronica]
  Mikrooblik: [mikrooblik, microform, mikroform, microforme]
  Videosnimka: [videosnimka, videorecording, videoposnetek, Bildtonträger, enregistrement vidéo]
unused_media: [zvučna snimka, zvučni zapis, sound recording, Tonträger, tekst, text, texte imprimé,
  glazba, music, note, muzikalije, notirana glazba, kartografska građa, cartographic material,
  rukopis, manuscript, slikovna građa, graphic]

# What shops and file names put in brackets after a title.
title_extras: pdf epub mobi kindle dvd blu cd vhs uvez paperback hardcover hardback izdanje izd edition film

# What stands with the number of a part.
part_words: >-
  knj knjiga sv svezak dio deo del zv tom serija ser niz kolo razred vol volume part pt book series
  section bd band teil reihe t tome partie livre serie parte tomo libro pars liber

# Ordinal numbers from one up, as stems. Croatian ones take any of `endings`.
ordinals:
  hrv: prv drug treć četvrt pet šest sedm osm devet deset jedanaest dvanaest trinaest četrnaest petnaest šesnaest sedamnaest osamnaest devetnaest dvadeset
  eng: first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth
  ger: erst zweit dritt viert fünft sechst siebt acht neunt zehnt elft zwölft
  fre: premièr deuxièm troisièm quatrièm cinquièm sixièm septièm huitièm neuvièm dixièm
  ita: prim second terz quart quint sest settim ottav non decim
  spa: primer segund tercer cuart quint sext séptim octav noven décim
  lat: prim secund terti quart quint sext septim octav non decim
  slv: prv drug tretj četrt pet šest sedm osm devet deset
endings: {hrv: a e i o, eng: "", ger: e er es, fre: e, ita: a o, spa: a o, lat: a us, slv: a i}

# The word for an edition in each language, and its abbreviation. The first is used for a number alone.
editions:
  hrv: {izdanje: izd., издање: изд., издание: изд.}
  eng: {edition: ed., edn: ed.}
  ger: {Auflage: Aufl., Ausgabe: Ausg.}
  fre: {édition: éd.}
  ita: {edizione: ed., ediz: ed.}
  spa: {edición: ed.}
  lat: {editio: ed.}
  slv: {izdaja: izd.}
  cze: {vydání: vyd.}
  pol: {wydanie: wyd.}
  hun: {kiadás: kiad.}
# Other words that are abbreviated. The guidelines spell Croatian adjectives out.
edition_abbreviations: {revised: rev., enlarged: enl.}
# Words that describe an edition, and so are written small.
edition_adjectives: >-
  dopunjeno izmijenjeno prošireno prerađeno popravljeno ispravljeno neizmijenjeno nepromijenjeno
  ponovljeno pregledano skraćeno novo džepno hrvatsko posebno kritičko i rev enl revised enlarged
  updated expanded corrected new and erweiterte verbesserte überarbeitete durchgesehene neu
  bearbeitete und revue augmentée corrigée et riveduta ampliata e

# The word with an item's number in a series.
numbering:
  knj.: knj knjiga
  sv.: sv svezak sveska
  br.: br broj
  zv.: zv zvezek
  vol.: vol volume volumen
  no.: "no number"
  Bd.: bd band
  Nr.: nr nummer
  t.: tome tomo

# Words that open a statement of a contribution other than the author's.
contributions: >-
  preveo prevela preveli prevele prijevod prevod prevoditelj prevoditeljica prepjevao prepjevala
  prepjev uredio uredila uredili uredile urednik urednica urednici urednice uredništvo glavni glavna
  odgovorni odgovorna priredio priredila priredili priredile pripremio pripremila ilustrirao
  ilustrirala ilustrirali ilustracije ilustrator crteži slike fotografije predgovor pogovor izbor izabrao
  izabrala odabrao odabrala obradio obradila notografija redaktor mentor mentorica translated
  translation translator edited editor editors illustrated illustrations photographs introduction
  foreword preface selected revised arranged herausgegeben hrsg übersetzt bearbeitet illustriert
  traduit traduction édité illustré préface traduzione tradotto cura introduzione prefazione edidit
# Other words of a statement of responsibility that are written small.
statement_words: >-
  napisao napisala napisali napisale spjevao sastavio sastavila sastavili skupio sakupio autor
  autorica autori tekst glazba riječi izvodi izvode s sa i uz za engleskoga engleskog njemačkoga
  njemačkog francuskoga francuskog talijanskoga talijanskog ruskoga ruskog španjolskoga španjolskog
  latinskoga latinskog grčkoga grčkog by with and from the an written told compiled prepared von vom und
  mit aus dem par et avec de du di da del van der al
# Those of them that may also open a name.
particles: the an de du di da del van der al von i
body_words: >-
  društvo zavod institut muzej ministarstvo sveučilište fakultet akademija udruga savez centar
  knjižnica arhiv galerija škola ured komora zajednica matica agencija odbor vijeće sabor banka
  orkestar zbor ansambl klapa grupa kvartet society institute museum university association
  commission committee council department académie société institut centro centre istituto
  akademie gesellschaft academy federation fédération confédération mouvement banque ministère
  université club conseil comité universität verein verband università società universidad congress

# Words that show a title to be in these languages.
english: the of and for with from in on an by
german: der die das und für vom zur zum im aus über ein eine einer eines mit nach bei
# Dutch shares some of those words, but not the capitals of German nouns.
dutch: het een door voor naar uit bij
# German nouns keep their capital at the head of a subtitle.
german_nouns: >-
  roman romane kriminalroman erzählung erzählungen novelle novellen kurzgeschichten märchen gedichte
  lyrik schauspiel drama komödie tragödie trauerspiel lustspiel essays briefe briefwechsel reden
  katalog atlas journal
also_croatian: roman drama katalog atlas journal essays
# Articles that open a title in no other sense, whatever the record's language.
articles: {german: der die das ein eine, other: le la les l' il gli el los las une una het}

# Articles, prepositions and the like.
small_words: >-
  a i o u s sa iz za od do na po uz ili kako što zašto tko kad kada gdje sve prema između kroz prije
  poslije nakon tijekom pod nad pred bez oko među povodom
  the an of for from in on to with and or how why what being its their his her toward towards inside
  between beyond some at as after before about
  der die das ein eine einer eines für von vom zur zum zu aus über mit und oder im am auf nach bei ihr
  ihre sein seine le la les un une des du de pour avec sur il lo gli una uno per dal dalla con el los
  las een het van voor ter en uma um fra från sive seu
# Everyday words that open subtitles, and so are no names. Forms of literature count too.
common_words: >-
  jedan jedna dva dvije tri četiri pet šest sedam deset sto prvi prva drugi druga treći moj moja moje
  podnaslov zbornik priručnik udžbenik vodič uvod pregled prilog prilozi studija studije rasprave rasprava
  članci radovi katalog izložba monografija povijest život djelo djela izbor antologija zbirka
  rječnik leksikon enciklopedija atlas bibliografija biografija autobiografija životopis memoari
  sjećanja uspomene dnevnik zapisi razgovori putopis putopisi kronika spomenica slikovnica priča
  pripovijest novela pjesma skripta vježbe zadaci radna bilježnica osnove temelji teorija praksa
  analiza građa dokumenti izvori izvješće izvještaj knjiga časopis list glasilo glasnik bilten revija
  mjesečnik tjednik godišnjak novine magazin partitura dionice opera opereta balet skladbe kantata
  misa suita sonata koncert klavir doktorski doktorska disertacija diplomski magistarski završni
  kratki kratka mali mala veliki nove novi nova izabrane izabrani odabrane odabrani sabrane sabrana
  ilustrirani ilustrirana praktični povijesni ljubavni stručni znanstveni istinita ogled
  pogled pogledi putovanje istraživanja aspekti problemi pitanja primjeri primjena metode načela
  pristup razvoj uloga značenje stanje slika slike crteži fotografije tekstovi predavanja sažeci
  pravila upute savjeti recepti program plan strategija zakon komentar komentari propisi tumač
  gramatika pravopis čitanka početnica vježbenica materijali podaci rezultati popis prikaz portret
  svjedočanstva ispovijest legende mitovi tajne pustolovine trilogija nastavak svezak dio godina
  kultura umjetnost književnost politika društvo jezik pravo rat ljudi vrijeme svijet ljubav put
  retrospektiva skup simpozij kongres konferencija prijevod tekst glazba popijevke napjevi varijacije
  suvremeni suvremena suvremene narodne narodni kulturna kulturni društveni politička osnovni opći
  kriminalistički autobiografski dokumentarni fantastični dječji dječje najljepše potpuni cjelovita
  text texts data past current advances symposium conference workshop techniques applications concepts
  systems models design development economic cultural literary comparative international ethics
  architecture poetry fiction literature language education religion power change structure growth
  biography bibliography dictionary letters writings works papers documents sources portrait images
  aspects trends strategies lessons cases case results effects origins foundations reflections opus
  one two three four
  five six new selected collected complete original early modern social political historical critical
  practical essay study studies history theory practice guide handbook manual introduction report
  reports hearing hearings proceedings papers catalogue catalog exhibition survey life lives story
  memoirs notes lectures readings principles methods problems issues perspectives aspects analysis
  research journal review bulletin annual music songs art culture politics society women including
  containing based official final second third science law policy war race
  recherches méthodes mélanges textes contribution essai étude études actes histoire catalogue mémoires récit
  storia saggio saggi studi atti catalogo guida estudio
  estudios ensayo historia novela
# Endings of such words, where they have seven letters or more.
common_endings: >-
  ost osti anje enje anja enja izam ologija ografija ički ičke ični ična ične alni alna alne ivni ivna
  tion tions sion sions ment ments ical ness ology ities ives ional ural ating izing
  ences ances ures ique iques ologie zione zioni ción ciones

# The prescribed openings of a contents note, the usual one first, and how people type them.
contents:
  "Sadržaj:": [sadržaj, contents, table of contents, Inhalt, Inhaltsverzeichnis, vsebina, sommaire]
  "Sadrži:": [sadrži, contains]
  "Sadrži i:": [sadrži i]
  "Iz sadržaja:": [iz sadržaja, partial contents]

# The ISO 4217 code for each way of writing a currency.
currencies:
  EUR: € eur euro eura euri
  HRK: kn hrk kuna kune
  USD: $ us$ usd
  GBP: £ gbp
  BAM: km bam
  CHF: chf sfr
  DEM: dm dem
# With these words an ISBN is not the item's valid one.
wrong_number: pogrešan netočan nevažeći poništen invalid wrong cancelled
