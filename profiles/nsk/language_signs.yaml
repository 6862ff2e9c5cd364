# What shows the language of a title. The lists are model-made. Under each MARC language code:
#   small    articles, prepositions and the like
#   words    words that are common in titles; one that ends in - is the beginning of words
#   endings  endings that few other languages have
#   letters  letters, and runs of letters, that few other languages have
# Diacritics matter only under `letters`. A sign may stand under several languages.
# `hrv` stands for Bosnian, Serbian and Montenegrin too, which language_use.yaml tells apart.
hrv:
  small: i u na za o od do iz s sa po pri kod kroz prema bez pod nad pred uz oko medu izmedu nakon poslije posle prije
    protiv ili ali a te kao kako sto sta zasto tko ko gdje kad kada koji koja koje kojoj je su sam si smo nije se ne
    da li sve svi moj moja moje tvoj nas nasa nase njegov njegova njezin njihov ja ti mi on ona to ovo jedan jedna
    dva dvije tri prvi prva drugi druga treci jos samo bio bila biti ce cu ces ako pa pre im me no ma nje van
  words: hrvat- srpsk- bosansk- povijes- povjes- istorij- histori- knjig- knjiz- pjes- pesm- poezij- prica price
    pripovi- roman romani zbornik- zbirk- rad rada radu radov- djel- sabran- izabran- odabran- izbor uvod osnov-
    prirucni- udzbeni- vodic rjecni- recnik jezik- jezic- skol- razred- godin- godisn- stoljec- vijek- svijet- svjet-
    zivot- ljubav- smrt- covjek- ljud- zena zene djec- dijete rat rata ratu mir grad grada gradu gradov- selo more mora
    moru otok- zemlj- voda vode kuca kuce kuci put puta putu putov- dan dana dani noc noci vrijeme vremen- doba
    novi nova novo nove stari stara stare staro mali mala male velik- sveti sveta sveto svetog- crkv- bog boga
    pravo prava pravn- zakon- drustv- druzb- muzej- medicin- podat- ministarstv- arhitektur- drzav- narod- kultur- umjetn- znanost- znanstv- glazb- kazalis- gospod-
    razvoj- sustav- odgoj- obrazov- primjen- utjecaj- analiza istraziv- pregled prilo- teorij- tajn- dnevnik- pisma
    bajk- slik- izlozb- katalog casopis- glasnik vjesnik list novine ljetopis glas zapis- sjecanj- uspomen-
    povratak posljednj- zlat- srce srca dusa duh sunce nebo zvijezd- ruke oci majk- otac sin sinov- kralj- crven-
    bijel- crn- zelen- plav- kuhinj- bilj- ptic- zdrav- bolest- prirod- drame eseji ogledi ime kamen- sjaj opci dio
    uredi- ured- priredi- preve- prijevod- napisa- ilustrira- predgovor- pogovor- izd izdanje dopunjen- prosiren-
    izmijenjen- suradni- zagreb- dalmatinsk- dubrovack- slavonsk- istarsk- zupanij- opcin- skladb- klavir- glasovir-
    svet- vojn- sloven- kosov- cesk- latinsk- dansk- otrov- spremn- ljubljan- umetn- cerk- mesto vek veka dela delo
    let leta leto cas red most par para pas um uma nos med sol solo fra los jak vida sive general student- super
    literatur- opera opere izdaja island turk-
  endings: ija ije iji iju ijom ski ska sko ske skog skoga skih skim skoj skom sku cki cka cko cke ckog ckih ckoj anje
    anja anju enje enja enju osti stvo stva stvu ika ike ici ica ice nik nika ovi ova ove ovo evi ama ima nih nog
    noga noj nom ni izam izma izmu ak ac nja nje lje lja aju ati iti
  letters: č ć đ š ž lj nj dž ije cj vj mj pj bj rv rk rn zv zn zb zd zg
slv:
  small: in v na za o od do iz s z po pri skozi brez pod nad ob med ter ali kot kako kaj zakaj kdo ki je so sem se ne
    da vse moj moja nas k proti tudi
  words: slovensk- slovenij- slovenc- zgodovin- zgodb- knjig- pesm- zbornik- zbran- izbran- delo dela uvod osnov-
    prirocnik ucbenik slovar- jezik- sol sole solo leto let leta letih stoletj- svet sveta zivljenj- ljubez- clovek-
    otro- vojn- mesto cas casa druzb- umetnost- glasb- razvoj- vzgoj- raziskav- prispevk- razstav- pravljic- cerk-
    mali mala nova novi stari stara velik- ime mir pravo zakon- kultur- teorij- muzej- hisa dezel- uredil- prevedl- prevedel izd izdaja spremn- besed- ljubljan- roman povest-
  endings: ega emu ija ije iji ijo ski ska sko ske skih skem anje enje osti stvo stva ika ike ica nik ih ev ec
  letters: č š ž lj nj šč
eng:
  small: the of and in a an to for on with from by at as into about between through under over after before against
    without is are was be not no or but how what why who when where which that this it its my your our his her their
    you we me i all one two three first other up out can do
  words: history life world new old great little book books guide handbook introduction study studies essays stories
    story poems letters selected collected complete works papers report journal review proceedings annual
    international american english british european croatian war love man men woman women children people time
    years year century day days night house home city land sea water art arts music songs song science law
    social political economic modern early theory practice research analysis management system systems development
    language literature culture society state church god death king last good black white blue red dark way things
    health business design data novel edited translated illustrated foreword edition revised volume county national
    public general best live piano symphony symphonies concerto dictionary learning mind power human
    croatia greatest hits blues tourism travel island islands coast heritage conference abstracts workshop
    economy education environment energy engineering medicine policy politics philosophy religion family girl boy
    queen lord lady heart dream dreams moon sun star stars fire earth river road street garden summer winter
    secret secrets lost long young big high free real true money work food wine cook- course student students
    basic basics advanced applied principles methods approach perspectives issues news bulletin quarterly yearbook
    north south east west central united states will has have had more most only some there here just like
    four five six seven eight nine eleven twelve twenty hundred thousand second third come comes go goes gone get
    got make made take give let look see know think tell say call find keep play plays sing dance walk run again
    never ever now then them they she him us am were been off down back away around across along among beyond
    inside toward towards each every many much such same own small short hard soft sweet cold hot late next open
    ancient medieval future past present age ages morning evening spring autumn fall rain wind snow sky light
    green gold golden silver stone mountain- forest field fields town village country nation nations empire kingdom
    peace friend friends father mother child baby eyes hand hands face voice voices word words name names tale tales
    verse poet poets writer writers artist artists pattern patterns portrait portraits sound sounds piece pieces
    suite suites variations string strings quartet quartets chamber choir choral orchestra band folk spirit
    soul faith christian jewish indian african french german russian chinese japanese america england europe africa
    asia global foreign local regional urban rural trade market markets labor labour industry industrial government
    affairs relations rights justice reform change growth crisis conflict security problems questions notes
    records documents sources survey catalogue catalog index bibliography encyclopedia companion reader lectures
    memoirs diary adventures journey magazine newsletter monthly library libraries university college school schools
    museum office department committee council association
  endings: ing ings tion tions ness ship ity ities ical ology ies ment ments ous ive ed ly ful less ism ght ics phy
    ry ish ence ance ure ers cy ay ey ow
  letters: th sh wh ough ee oo ea ck w y ph
ger:
  small: der die das des dem den ein eine einer eines einem einen und in im am an auf aus bei beim mit nach von vom vor
    zu zum zur fur uber unter zwischen durch gegen ohne um bis oder als wie was wer ist sind nicht ich du wir sie
    es mein meine sein seine ihre sich
  words: geschicht- deutsch- leben lebens welt buch werke werk briefe gedichte erzahl- roman studien beitrag- einfuhr-
    handbuch- worterbuch lehrbuch jahr- zeit- kunst- musik recht- sprach- literatur kultur kirche- krieg- stadt- land
    mensch- liebe tod frau frauen kinder mann neue neuen neuer alte alten gross- klein- gesammelt- samtlich- ausgew-
    untersuch- grundlag- entwickl- gesellschaft- wissenschaft- osterreich- kroatisch- kroatien herausgeg- hrsg
    ubersetz- bearb- aufl auflage ausgabe band lieder klavier- sinfonie- symphonien konzert- orchester nacht haus
    blatt blatter almanach archiv- bericht- mitteil- schrift- verzeichnis katalog fuhrer lexikon reise- bilder
    stucke gesang- stimme- streich- violine flote orgel chor partitur zwei drei vier funf sechs sieben erste zweite
    dritte teil volk- reich- staat- wirtschaft- arbeit- politik judisch- wiener berliner prager gott gottes geist
    herz tage tag weg wasser wald berg sonne mond marchen sagen erinner- tagebuch- gegenwart fragen wesen
  endings: ung ungen heit keit schaft isch ische ischen ischer isches lich liche lichen chen chte cht ien ern burg
  letters: ä ö ü ß sch tz pf ck cht w ei
fre:
  small: le la les l un une des du de d et en a au aux dans sur pour par avec sans sous entre chez vers ou que qui est
    sont ne pas ce cette ces son sa ses mon ma mes leur notre je il nous
  words: histoire- vie monde livre oeuvres lettres etude etudes essai essais roman poemes poesie memoires francais-
    france siecle- guerre amour mort homme hommes femme femmes enfant- temps jour jours nuit art arts musique droit
    langue litterature societe eglise nouveau nouvelle- petit petite grand grande politique recherches revue
    dictionnaire traite cahiers actes traduit traduction preface edition texte presente choisi- croate- croatie
    chansons annees pays ville mer
    deux trois quatre cinq sept premier premiere annuaire annales bulletin rapport cours recueil voyage- contes
    pieces melodies chant chants voix orgue violon quatuor choeur peuple etat economi- sociale sociaux europeen-
    afrique liberte esprit dieu roi terre ciel nouvelles questions travail travaux
  endings: ique iques tion tions eur eurs eux euse aire aires oire ite ites ement ements aux eau ais aise ienne isme
    ee ees elle elles ence ance ois
  letters: é è ê ë à â ç î ï ô ù û œ eau oux
ita:
  small: il lo la i gli le l un una uno di del dello della dei degli delle dell d e ed a al alla ai alle all da dal
    dalla dall in nel nella nei nelle nell con su sul sulla per tra fra che non si mio mia suo sua come
  words: storia storie storic- vita mondo libro opere opera lettere studi saggi saggio romanzo poesie racconti
    italian- italia secolo guerra amore morte uomo donna donne tempo giorno notte arte musica croazia grosso concerto diritto lingua
    letteratura societa chiesa citta nuovo nuova piccolo grande atti rivista dizionario manuale guida cura
    traduzione introduzione edizione scritti anni nome mare canti commedia convegno
    due tre quattro cinque sei primo prima secondo voci madrigali musicali canzoni pezzi pianoforte violino flauto
    orchestra annali quaderni bollettino ricerche memorie viaggio popolo stato terra cielo uomini
  endings: zione zioni ita ismo mento menti ale ali ico ici ica iche ano ana ani etto etta ello ella enza anza ento
    ggio ria ore ori ese tto tti
  letters: à è é ì ò ù zz cch gli ggi cci
spa:
  small: el la los las un una de del y e en a al con por para sin sobre entre desde hasta que es su sus mi no se como lo
  words: historia vida mundo libro obras obra cartas estudio estudios ensayo- novela poesia poemas cuentos espanol-
    espana siglo- guerra amor muerte hombre- mujer- tiempo dia dias noche arte musica derecho lengua literatura
    sociedad iglesia ciudad nuevo nueva anos revista diccionario edicion traduccion prologo politica memorias
    antologia mexic- pueblo cien
  endings: cion ciones dad dades miento ismo ico ica icos icas ales ado ados ada ano ana anos ero eros ia ias os encia
  letters: ñ á é í ó ú ü ¿ ¡
por:
  small: o a os as um uma de do da dos das e em no na nos nas ao com por para sem sobre entre que nao seu sua
  words: historia vida mundo livro obras cartas estudo estudos ensaio- romance poesia poemas contos portugu- brasil-
    seculo guerra amor morte homem mulher- tempo noite arte musica direito lingua literatura sociedade cidade novo
    nova anos revista edicao traducao politica memorias
  endings: cao coes dade dades ismo ico ica ais ado ada eiro eira os encia agem
  letters: ã õ ç á à â é í ó ú ê ô nh lh
lat:
  small: de et in ad ex cum ab pro per sive seu atque ac qui quae quod est non super contra inter apud sub
  words: liber libri libris opera omnia historia historiae acta vita vitae ars artis annales codex corpus epistol-
    monumenta studia commentari- tractatus dissertatio carmina sancti sanctae sacra ecclesi- regni rerum natura
    iuris juris missa missale lexicon dictionarium bibliotheca auctore edidit recensuit editio tomus anno duo tres
    croatica croaticum croatiae dalmatiae latin- romanum medica chemica pharmaceutica folia fontes
  endings: orum arum ibus ae um us ium ii is ensis ense atio ionis ntur que
  letters: æ
dut:
  small: de het een van en in op voor met naar uit over aan bij door tot te ter der des is niet zijn wat mijn
  words: geschiedenis leven wereld boek nederland- vlaam- eeuw oorlog jaar kunst recht nieuwe verhalen gedichten
    onderzoek inleiding vertaald druk tijdschrift
  endings: heid ingen lijk lijke isch ische schap tie
  letters: ë ij aa uu oo ee oe w
hun:
  small: a az es egy hogy nem meg vagy
  words: magyar- tortenet- elet- vilag- konyv- versek regeny tanulmany- szazad- horvat- kiadas szerk- forditotta
  endings: sag seg saga sege ban ben nak nek rol bol ok ek
  letters: ő ű á é ö ü í ó ú sz gy cs zs ny
cze:
  small: a v ve na z ze o do k ke s se pro od po za pri je jak aneb
  words: cesk- dejin- zivot- svet- knih- basne povidky sbornik stoleti valk- praha prahy praze vydani prelozil- uvod
  endings: ych eho ovy ni ost osti sky ske ska ich
  letters: ř ě ů ú ý á í é č š ž ň ť
slo:
  small: a v vo na z zo o do k ku s so pre od po za pri je ako alebo
  words: slovensk- dejin- zivot- svet- knih- basne zbornik storoc- vydanie prelozil-
  endings: ych eho ej ov nie ost osti sky ske ska
  letters: ľ ĺ ô ä ý á í é č š ž ň ť
pol:
  small: i w we na z ze o do od po za dla przez przy nie sie jak czyli oraz
  words: polsk- polsce histori- dzieje zyci- swiat- ksiazk- wiersze wiek- wojn- studia wydanie wyd przelozyl-
  endings: ych ego owy owa owe nie osc osci ski ska skie skiej cja cji ow ej
  letters: ł ą ę ś ź ż ń ó ć sz cz rz w y
swe:
  small: och i en ett av pa for till med om den det de fran att som ar
  words: svensk- sverige- historia liv bok varld- dikter upplaga
  endings: ning ningen erna arna het iska ande
  letters: å ä ö
dan:
  small: og i en et af pa for til med om den det de fra at som er
  words: dansk- danmark- historie liv bog verden digte udgave
  endings: ning erne hed else iske
  letters: å æ ø
nor:
  small: og i en et av pa for til med om den det de fra som er
  words: norsk- norge- historie liv bok verden dikt utgave
  endings: ning ene het else iske sjon
  letters: å æ ø
fin:
  small: ja on ei seka
  words: suom- historia kirja- elama- maailma-
  endings: inen ssa sta lla nen iset uus
  letters: ä ö ää yy kk uu aa ii
rum:
  small: si de in la din cu pe pentru un o al ale lui
  words: romanesc- romaniei istori- viata editi-
  endings: ului ilor ele ul escu
  letters: ă â î ș ț ş ţ
cat:
  small: el la els les l un una de del dels d i en a al amb per
  words: catal- historia estudis segle llibre
  endings: cio cions itat ment
  letters: à è é í ï ò ó ú ç ·
tur:
  small: ve bir ile icin
  words: turk- tarih- osmanli kitab-
  endings: lari leri ligi lar ler
  letters: ğ ı ş ç ö ü
alb:
  small: dhe e i te ne per nga me se nje
  words: shqip- kosov- historia
  letters: ë ç sh xh gj dh
# Transliterated.
rus:
  small: i v vo na o ob ot do iz s so po pri k dlja dlia ili kak cto chto ne za pod
  words: russk- rossi- sovetsk- istori- zizn zizni zhizn- vojn- voin- sobranie socineni- sochineni- izbrann- stihi stikh-
    rasskaz- povest- ocerk- ocherk- slovar jazyk- iazyk- vek veka kniga izd izdanie perevod sbornik mir
  endings: yj yi ye yh ykh ogo aja aia skij skii skoj skoi skie ija iia ii enie anie ov
  letters: ʹ ĭ ė šč shch kh zh y
