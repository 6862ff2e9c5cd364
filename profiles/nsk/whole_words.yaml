# How a fix knows that a word is whole, so that a full stop after it is only punctuation.
# The lists are model-made, in lower case. A word that is also an abbreviation does not belong here.
words:
  forenames: >-
    aaron adam adolf adrian alan albert alexander alfred allan allen alois andreas andrew antun arnold
    arthur august barbara ben benjamin bernard bill bob boris branimir brian carl carlos carol charles
    christian christopher claes colin dalibor damir daniel david davor deborah dennis dick donald
    douglas dragan dragutin dražen duke edgar edith edmund edward edwin elizabeth ellen emil eric
    erich erik ernest ernst eugen filip francis frank franz frederick friedrich fryderyk
    geoffrey gerald gerhard gilbert goran gordon graham gustav hans harold heinrich heinz helen helmut
    herbert herman hermann howard hugh hugo ian igor isaac ivan ivo jack jacob jacques jakov james
    janet jean jim joan joe johann johannes john jonathan josef joseph josip juan judith julian julius
    juraj karen karl keith kenneth kevin krešimir kurt ladislav leo leonard lewis louis ludwig luis
    manuel marc marcel margaret marijan marin mark martin matthew michael michel miguel milan miles
    miroslav mislav mladen nathan neil nenad neven nicholas nicolas nikolaj norman oliver oscar otto
    patrick paul petar peter philip predrag rachel ralph raymond richard robert roger roland ronald
    rudolf russell ruth samuel sarah scott sergej simon stefan stephen steven stjepan stuart susan
    thomas tin tom tomislav vedran victor viktor vincent vjekoslav vladimir walter werner wilhelm
    william wolfgang zoran zvonimir
  places: >-
    amsterdam beč beograd berlin bern bjelovar boston budapest bucureşti bucurești čakovec dubrovnik
    dublin frankfurt graz hamburg hvar karlovac köln krk kraków leiden leipzig london lyon madrid mainz
    mostar münchen nin omiš osijek oslo oxford paris pazin poreč rab rovinj samobor senj sinj sisak
    solin split stuttgart šibenik trogir ulm varaždin vukovar wien york zadar zagreb zaprešić zürich
  hr: >-
    bilten broj časopis dan dio dom dur dvomjesečnik glasnik godišnjak grad hit izbor izvještaj jezik katalog
    klavir kolo list ljubav mikrooblik mir mjesečnik mol narod niz odbor odjel orkestar pjesmarica prijevod
    pregled priručnik put rat rječnik roman savez svezak svijet tekst tjednik udžbenik uvez uvod
    vjesnik vodič zakon zavod zbornik život
  other: >-
    album annual art arts band blues book books bulletin cello church club concert concertos council
    dances english essays french german group guitar handbook heft jahrbuch jazz journal latin letters
    major minor microform music night novels orchestra organ paper paperback papers pieces plays poems press quartet
    quartets quintet record recordings records report reports review school selections sonatas songs
    spanish suites trio verlag violin war works world yearbook zeitschrift
# Endings at which nobody cuts a word short, each with the fewest letters that the word must have.
# The word must also have two syllables.
endings:
  "4": a e i u y à á é í ú ă ā ē ī ū ã ä ą ę ý а е и у ы я ю α η ά ή
  "5": o ó ò ō о ić ič ies ics ing ung ings ism
  "6": tion tions sion sions ción ness ship nost ments ances ences ques ives ures aux ois ungen heit keit
  "7": schaft stein mann ovich evich
# Abbreviations that end like a whole word.
despite_ending:
  words: >-
    agri alta anthro archaeo archi assy atty auto avda biblio chromo demi econo educa ency encyclo
    helio ibero illu indu intro litho manu mono natle okla penna phila philo photo physio pseudo psycho
    publi secy semi socio stereo techno thermo topo typo
