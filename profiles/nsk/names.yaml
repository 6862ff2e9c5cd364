# What is known of the words in names. The lists are model-made. Case, diacritics and full stops do
# not matter in them. A library adds its own under a new key of the same group.

# In lower case, these follow the forename: `Beethoven, Ludwig van`.
particles:
  usual: >-
    van von vom zu zur zum der den ten ter te de da do dos das di del della dei degli delle des du
    la le las los af av pl plemeniti op het 't
# These open the surname, whatever their case.
prefixes: {usual: mac mc st ste saint san santa fitz ben bin ibn abu el al ap lo li dal dalla}
# Titles that are no part of a heading.
left_out:
  academic: >-
    prof profesor profesorica professor dr doktor doktorica sc sci scient mr mag dipl ing inž doc izv
    red univ spec akad akademik akademkinja phd ph.d m.d m.sc msc mba bacc emer emeritus dott habil
    dr.sc mr.sc prim
  after_another: med oec iur art phil theol rer nat h c hc ph d techn pharm dent vet arh stom struč pred
  address: gosp gospodin gospođa gđa gđica mrs ms miss herr frau mme mlle sir dame esq
  clerical: fra fr don vlč mons msgr pater rev preč dum ofm o.f.m ofmcap ofmconv sj s.j o.p osb o.s.b sdb
# A forename needs none of these to be one: Don DeLillo, Red Garland.
also_forenames: {usual: don red doc art mag dame dum prim nat}
# Those who bear these are entered under the forename, with the word in $c.
saints: {usual: sv sveti sveta svetac svetica st saint sanctus sankt bl blaženi blažena hl svatý svatá}
rulers:
  usual: >-
    papa protupapa kralj kraljica car carica knez kneginja princ princeza sultan faraon patrijarh dužd
    pope king queen emperor empress tsar papst könig königin kaiser kaiserin pape roi reine empereur
    re imperatore rex imperator
# Other words for $c.
additions:
  ranks: >-
    biskup nadbiskup kardinal opat svećenik redovnik redovnica franjevac isusovac dominikanac apostol
    evanđelist prorok mučenik arhiđakon grof grofica barun barunica vojvoda ban bishop archbishop
    cardinal abbot apostle duke earl count baron lord lady prince princess graf freiherr comte conte
    sir dame sestra majka brat otac pseud pseudonim
  callings: >-
    književnik književnica pjesnik pjesnikinja muzikolog muzikologinja povjesničar povjesničarka
    liječnik liječnica filozof novinar novinarka pravnik ekonomist teolog političar
generations: {usual: ml st mlađi stariji jr sr jun sen junior senior fils père}
families: {usual: obitelj porodica rod family familie famiglia famille}
conjunctions: {usual: i te and und et e}
# Nobody's name.
no_names:
  usual: >-
    anonim, anoniman, anonimno, anonimni autor, anon, anonymous, nepoznat, nepoznato, nepoznati autor, nema,
    nema autora, bez autora, unknown, razni, razni autori, razni izvođači, više autora, grupa autora,
    skupina autora, various, various artists, various authors, aa vv, n n, et al, i dr
# Headings that the order of their words does not give. One with no comma files under the forename.
known:
  usual: >-
    Beethoven, Ludwig van;
    Toma Akvinski; Franjo Asiški; Antun Padovanski; Terezija Avilska; Katarina Sijenska; Ivan od Križa;
    Ivan Pavao; Ivan Zlatousti; Toma Kempenac; Toma Arhiđakon; Herman Dalmatin; Juraj Dalmatinac;
    Pop Dukljanin; Majka Terezija; Marija Terezija; Franjo Josip; Marko Aurelije; Aleksandar Veliki;
    Karlo Veliki; Grgur Ninski; Isus Krist; Ivana Orleanska; Konstantin Porfirogenet; Leonardo da Vinci;
    Dante Alighieri; Michelangelo Buonarroti; Thomas Aquinas; Marcus Aurelius; Hildegard von Bingen;
    Chrétien de Troyes; Walther von der Vogelweide; Wolfram von Eschenbach; Josquin des Prez;
    Le Corbusier; El Greco; Malcolm X; Dalaj Lama; Lao Ce; Sun Tzu; Omar Hajjam; Lady Gaga; Dr. Seuss;
    Karadžić, Vuk Stefanović; Tito, Josip Broz; Doyle, Arthur Conan; Poe, Edgar Allan; King, Martin Luther;
    Vaughan Williams, Ralph; Lloyd Webber, Andrew; Mendelssohn Bartholdy, Felix; Vargas Llosa, Mario;
    Cervantes Saavedra, Miguel de; La Fontaine, Jean de; Ortega y Gasset, José; Le Guin, Ursula K.;
    Frankopan, Fran Krsto; Gjalski, Ksaver Šandor; Polić Kamov, Janko; Ritter Vitezović, Pavao;
    Balzac, Honoré de; Maupassant, Guy de; Beauvoir, Simone de; Saint-Exupéry, Antoine de;
    Montaigne, Michel de; Falla, Manuel de; Cervantes, Miguel de; Palestrina, Giovanni Pierluigi da

# Words that mark a corporate body. `*` stands for any ending.
bodies:
  hr: >-
    društv* udrug* udruženj* savez sveučilišt* veleučilišt* učilišt* univerzitet* fakultet* akademij*
    institut* zavod* ministarstv* muzej* galerij* knjižnic* bibliotek* arhiv škola gimnazij* vrtić centar
    ured uprava agencij* komor* odbor povjerenstv* komisij* vijeće sabor skupštin* poglavarstvo županija
    općina republika matica ogranak zaklada fond zajednic* stranka sindikat klub kazališt* orkestar zbor
    ansambl kvartet kvintet klapa filharmonij* solisti sastav grupa banka bolnica župa biskupij*
    nadbiskupij* samostan provincij* odjel odsjek katedra sekcija služba naklada tvornica poduzeće
    radiotelevizij* organizacij* unija konferencija d.o.o d.d kud
  other: >-
    society association universit* université college academy academia institution ministry department dept
    museum gallery library archives school center centre office agency bureau committee commission
    council parliament foundation federation union corporation company inc ltd gmbh orchestra choir
    chorus ensemble quartet quintet sextet septet octet trio band philharmoni* symphony division
    survey service administration board gesellschaft verein verband akademie hochschule ministerium
    bibliothek stiftung orchester quartett verlag société académie musée orchestre società accademia
    museo associazione istituto ministero universidad sociedad
# Words that open the name of a unit within a body.
units:
  usual: >-
    fakultet* zavod* odjel odsjek katedra ured uprava odbor povjerenstvo sekcija ogranak podružnica
    razred služba sektor ministarstvo akademija knjižnica institut centar vijeće skupština poglavarstvo
    sabor vlada sud orkestar zbor faculty department dept division committee office bureau section school
    ministry fakultät abteilung facoltà dipartimento faculté département
universities: {usual: sveučilište univerzitet university universität università université}
# Words in the names of bodies whose full stop is their own, besides those of the punctuation table.
abbreviations: {usual: im sv sveuč inst dept univ co inc ltd bros corp assn soc mt ft nat natl gen capt gov hon}
# Words that take no capital within a name.
small_words:
  hr: i u za na o od do s sa pri iz
  other: of the and for in on at to de la du des di für und der
# Organs that are entered under their state, county or town.
organs:
  usual: >-
    sabor vlada ministarstvo skupština poglavarstvo vijeće sud predsjednik ured uprava odjel parliament
    ministry
# Words that open a jurisdiction's name.
jurisdiction_words: {usual: republika grad općina}
# Other forms of a state's name, such as the genitive that ends an organ's name.
state_forms: {RH: Hrvatska, Republika Hrvatska: Hrvatska, Republike Hrvatske: Hrvatska}
meetings:
  usual: >-
    kongres* savjetovanj* simpozij* skup konferencij* kolokvij* seminar* susret* dani sastanak festival*
    smotra radionica congress conference symposium colloquium workshop meeting kongress tagung konferenz
    congrès colloque congresso convegno congreso
# Ordinals from the first on, by how they open.
ordinals:
  hr: >-
    prv drug treć četvrt pet šest sedm osm devet deset jedanaest dvanaest trinaest četrnaest petnaest
    šesnaest sedamnaest osamnaest devetnaest dvadeset
  en: >-
    first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
    fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth
months:
  usual: >-
    siječ* velja* ožuj* trav* svib* lip* srp* kolovoz* ruj* listopad* studen* prosin* januar* februar*
    march april* may june july august* septem* octob* oktob* novem* decem* dezem* märz mai juni juli
# Subdivisions that say what an item is.
form_subdivisions:
  usual: >-
    priručnici, udžbenici, zbornici, zbornik, rječnici, enciklopedije, leksikoni, bibliografije,
    biografije, katalozi, katalozi izložbi, vodiči, atlasi, zemljovidi, monografije, disertacije,
    antologije, spomenice, priručnik, udžbenik, rječnik, romani, pripovijetke, pjesme, drame, eseji,
    putopisi, memoari, autobiografije, dnevnici, slikovnice, stripovi, bajke
topic_subdivisions:
  usual: >-
    povijest, život i djelo, stvaralaštvo, interpretacije, nastava, metodika, teorija, istraživanje,
    razvoj, primjena, zaštita, zakonodavstvo, pravni aspekti, društveni aspekti, statistika,
    terminologija, liječenje, upravljanje, recepcija, analiza, kulturna povijest, politika
# Places that are no jurisdiction.
regions:
  usual: >-
    Dalmacija, Istra, Slavonija, Lika, Baranja, Srijem, Međimurje, Hrvatsko zagorje, Gorski kotar, Kvarner,
    Podravina, Posavina, Hercegovina, Bosna, Jadran, Jadransko more, Balkan, Sredozemlje, Europa, Azija,
    Afrika, Amerika, Europska unija, Jugoslavija, Austro-Ugarska
