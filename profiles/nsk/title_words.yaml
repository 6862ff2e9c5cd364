# The words that the title adviser knows. Case and diacritics do not matter.

# Prepositions and conjunctions, by MARC language code. The articles are in articles.yaml.
small_words:
  hrv: >-
    a ali bez do i ili iz između k ka kod kroz među na nad nakon o od oko pa po pod pred prema pri
    protiv s sa te u uz za
  eng: about and at between by for from in of on or to with
  ger: an auf aus bei für im in mit nach oder über und vom von zu zum zur
  fre: à au aux avec d dans de des du en et l ou par pour sur
  ita: a al alla con d da dei del dell della delle degli di e ed in l nel o per su sul
  spa: a con de del e en o para por sobre y
  slv: ali in iz na o od pri s ter v z za
  lat: ac ad atque cum de et ex in pro
# The languages that share those of another.
same_small_words: {bos: hrv, cnr: hrv, scc: hrv, scr: hrv, srp: hrv}

words:
  and: and et i und
  # What may differ between two forms of one word.
  endings: >-
    a ama e em eg ega eva eve evi i ih im ima ja je ji ju o og oga oj om ome ova ove ovi u
    ae en er es ies is n orum s um us x y
  # Those that lead from the title to the numbering, as in "za godinu ...".
  numbering: >-
    akademsku broj godina godine godini godinu godište mjesec poslovnu razdoblje školsku
    academic ended ending financial fiscal month no number period volume year years
    année anno jahr leto
  # The beginnings of words that name a corporate body.
  bodies: >-
    academ administration agenc akadem arhiv association associazione bank biskupij board bureau
    caritas centar center centr centre club college commission committee council department društv
    facult fakultet federation foundation gesellschaft gimnazij institu klub knjižnic komor
    library matic ministarstv ministry museum muzej nadbiskupij odbor odjel office organi savez
    school societ škol sveučilišt udrug udruženj union univer ured ustanov veleučilišt verein
    vijeć zajednic zaklad zavod žup

# The words for a type of publication. Those in one entry mean the same type.
types:
  journal: časopis journal magazin magazine revija review revue rivista zeitschrift smotra
  bulletin: bilten bulletin bollettino glasilo glasnik vjesnik newsletter mitteilungen
  newspaper: novine list newspaper gazette zeitung giornale
  report: izvješće izvještaj report rapport bericht
  yearbook: godišnjak ljetopis yearbook annuaire annuario jahrbuch
  proceedings: zbornik proceedings transactions
  series: biblioteka edicija niz serija series reihe collana
# With those, the words of which a generic title consists.
generic: >-
  annual dnevnik godišnji informacije mjesečni mjesečnik monthly news novosti obavijesti official
  papers quarterly rad radovi službeni tjedni tjednik vijesti weekly

# The beginnings of a number's words, cardinal and ordinal.
numbers:
  1: jedan jedn prv one first
  2: dva dvij drug two second
  3: tri treć three third
  4: četiri četvrt four fourth
  5: pet five fifth
  6: šest six sixth
  7: sedam sedm seven seventh
  8: osam osm eight eighth
  9: devet nine ninth
  10: deset ten tenth
  11: jedanaest eleven eleventh
  12: dvanaest twelve twelfth
  13: trinaest thirteen thirteenth
  14: četrnaest fourteen fourteenth
  15: petnaest fifteen fifteenth
  16: šesnaest sixteen sixteenth
  17: sedamnaest seventeen seventeenth
  18: osamnaest eighteen eighteenth
  19: devetnaest nineteen nineteenth
  20: dvadeset twenty twentieth
  30: trideset thirty thirtieth
  40: četrdeset forty fortieth
  50: pedeset fifty fiftieth
  60: šezdeset sixty sixtieth
  70: sedamdeset seventy seventieth
  80: osamdeset eighty eightieth
  90: devedeset ninety ninetieth
  100: sto stotinu hundred hundredth

symbols: {"+": plus, "%": posto percent, "@": at, "§": paragraf, "€": euro}

# Spellings that are evened out before two words are compared, in this order.
spellings: {ije: e, je: e, dj: d, our: or, tre: ter, ph: f, ae: a, oe: o, ue: u, iz: is, ck: k}
