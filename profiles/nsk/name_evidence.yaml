# What tells a forename from a surname. The lists are model-made, and are evidence only: a name that
# they do not settle is asked about. Case and diacritics do not matter. A library adds its own under
# a new key of the same group.

# Forenames that are seldom anybody's surname.
forenames:
  south_slavic: >-
    adela adrijana agata aleksa aleksandar aleksandra alemka alen alenka alija alojz alojzije alma
    amir ana anamarija anastazija andrea andreja andrej andrija andrijana andro anđa anđela anđelka
    anđelko anica anita anja anka ankica ante anto antonela antonija antun anton arijana arsen asja
    augustin barbara bartol baltazar bela benedikt berislav bernardin biljana biserka blaga blagoje
    blanka blaž blaženka bogdan bogoslav bojan bojana bonaventura boris borna boro božena božica
    božidar božo branka brankica branko bruna bruno cvijeta cvjetko ćiril ćiro dado dafne dalibor
    damir damjan dana danica danijel danijela danilo danko daria darija darinka dario darko davor
    davorin davorka dean dejan denis desanka dijana dimitrije dina dinka dinko dino divna dobrica
    dobriša domagoj dominik dora doris dorotea draga dragan dragana dragica drago dragutin dražen
    draženka dubravka dubravko duje dunja dušan dušanka duško đuka đurđa đurđica đuro đorđe džore
    edita edo eduard elizabeta elvira ema emil emilija ena enes ennio erik ernest ervin eugen eva
    fabijan faust ferdo filip fran frane franjo frano franka gabrijel gabrijela gaja gašpar goran
    goranka gordan gordana gojko grga grgo grgur gustav hana hanibal helena hrvoje hrvojka ida
    ignjat igor ilija ines inga irena irina iris isidora iva ivan ivana ivančica ivanka ivica ivka
    ivna ivo ivona izidor jadranka jadranko jagoda jakov jakša jan jana janez janja janko jasenka
    jasmin jasmina jasminka jasna jelena jelica jelka jerko jerolim josip josipa joso joško jovan
    jovanka joza jozo joža jože julija julijana julije junije juraj jure jurica jurij juro kaja
    karla karlo karmen karolina kata katarina katica katja klara klaudija koraljka korana kornelija
    krešo kristian kristijan kristina krsto kruno ksaver ksenija lada lana lara laura lav lea leo
    leona leopold lidija lina lorena lovorka lovre lovro lucija luka luko ljerka ljiljana ljuba
    ljubica ljubo ljudevit magda magdalena maja manda mara marica marija marijan marijana marijo
    marina marinka marinko mario marjan marko marta martina maša mate matea matej mateja mateo
    matija matko mato mavro melita meri meša mia miha mihael mihaela mihajlo mihovil mijo mila milan
    milana mile milena milenko milica milivoj milka miloš milorad milovan milutin miljenka miljenko
    mira mirela mirjana mirka mirko mirna miro mišo mladen mladenka mojca momčilo monika morana nada
    natalija nataša neda nedjeljka nedjeljko nela nemanja nenad neven nevena nevenka nika niko
    nikica nikola nikolina nikša nina nino nives obrad ognjen olga oto ozren paško paula pavao
    pavica pave pavle pavo perica pero petar petra predrag primož rade radmila radojka radovan rajka
    rajko ranka ranko ratko renata renato robert roko romana rudolf ruđer ruža ružica sabina sandra
    sanda sanja sanjin sara saša senka silvana silvija silvije silvio siniša slađana slaven
    slavenka slavica slavka slavko slobodan smilja smiljana snježana sofija sonja srđan srećko
    stanka stanko stela stevan stevo stipan stipe stipica stjepan stojan sunčana sunčica suzana
    svetlana svjetlana šime šimun šiško špiro štefanija štefica tajana tamara tanja tatjana tea tena
    teo teodor terezija tihana tin tina toma tomaž tomica tomo tonči tonko toni tonka trpimir tvrtko
    ugo uroš valentina valerija vanda vanja vatroslav vedran vedrana velibor veljko vera verica
    veronika veselko vesna vice vicko vida viktor viktorija vilim vilko vinka vinko višnja vitomir
    vjeko vjekoslav vjera vjeran vladan vlado vlaho vlasta vlatka vlatko vojin vojko vuk zdenka
    zdenko zdravka zdravko zlata zlatan zlatica zlatka zlatko zora zoran zorana zorica zrinka zrinko
    zvjezdana zvonko žarko željka željko živko abdulah adnan emir esad fatima hasan husein ibrahim
    ismet mehmed mirsad muhamed mustafa nedžad safet senad
  other_slavic: >-
    aleksandr aleksej aleksei alexei alexey anatolij anatoly andrei andrey andrzej antonín bedřich
    boleslav czesław dmitri dmitrij dmitrii dmitry ekaterina evgenij evgenii fjodor fedor fyodor
    františek fryderyk grigorij henryk ilja jacek jerzy jiří josef józef karel karol katarzyna
    konstantin krzysztof leonid leoš lev ludmila maksim marek mihail mikhail milada modest natalia
    nikolai nikolaj nikolay oleg pavel paweł petr piotr pjotr pyotr sergei sergej sergey stanisław
    tadeusz tatiana tomáš tomasz václav vasilij vasilii vasily věra wisława witold wojciech yuri
    zbigniew zdeněk zofia
  english: >-
    abigail ada adrian adrienne agatha agnes al alan alec alex alfred alice alicia alison alvin
    amanda amelia amy andrew andy angela ann anna anne annette annie anthony archibald archie art
    audrey barney becky ben benny bernard bernice bert bertha bertrand bessie beth betsy betty
    beverly bill billie billy bob bobby bonnie brad brenda brett brian bruce bryan bud buddy calvin
    carl carla carmen carol carole caroline carolyn carrie catherine cathy cecil cecilia cedric
    charlie charlotte cheryl chester chet chick chris christina christine christopher chuck cindy
    claire clara clarence claudia cliff clifford clive clyde colin connie constance cynthia cyril
    daisy dan danny daphne dave david debbie deborah debra denise derek dexter diana diane dick
    dizzy don donald donna dorothy doug duke dwight earl ed eddie edgar edith edmund edna edward
    edwin eileen elaine eleanor eli elijah elinor elisabeth eliza elizabeth ella ellen elmer elsie
    elvis emily emma eric erica erroll esther ethel eugene evan evelyn ezra florence floyd frances
    fred freddie frederic frederick gail gary gene geoffrey gerald geraldine gerry gertrude gil
    gladys glen glenn gloria greg gregory gwen hal hank hannah harold harriet harry harvey hazel
    heather helen herb herbert herbie hilary hilda homer horace hubert hugh ian ira irene irving
    isaac isabel isabella jack jackie jacqueline jake jamie jane janet janice jason jay jeanne jeff
    jeffrey jennifer jenny jeremiah jeremy jerome jerry jesse jessica jessie jill jim jimmie jimmy
    jo joan joanna joanne joe joel john johnny jon jonathan josephine josh joshua josiah judith judy
    julia julian julie june justin karen kate katharine katherine kathleen kathryn kathy katie keith
    ken kenneth kenny kevin larry laurence lauren laurie lena leonard leroy lester lillian linda
    lionel lisa liz lois lou louis louisa louise lucy luke lydia lynn mabel malcolm marcia margaret
    margery marian marianne marilyn marjorie mark martha marvin mary matt matthew maud maureen max
    maxine megan mel melanie melissa melvin michael michelle mick mike mildred milt miriam molly
    muriel nancy naomi nat natalie nathan nathaniel ned neil nicholas nick nicole nigel noah noel
    nora norma norman olive olivia oscar pamela pat patricia patrick patti pauline peggy penelope
    pete peter phil philip phillip phyllis priscilla rachel ralph randy ray raymond rebecca red
    reginald rex richard rick rita rob roberta robin rod rodney roger ron ronald ronnie rosemary roy
    ruby rufus rupert ruth sally sam samuel sarah scott sean seth sharon sheila shirley sid sidney
    sonny sophia sophie stan stella stephanie stephen steve steven sue susan susanna suzanne sylvia
    ted teddy terence teresa terry theodore theresa tim timothy toby todd tom tommy tony trevor
    ursula valerie vanessa vernon vicki victoria viola virgil virginia vivian wanda wayne wendy
    wilbur wilfred will william willie winifred winston woody yvonne zachary
  german_nordic: >-
    achim adalbert adolf albrecht alois anders andreas anke annemarie arne arno astrid axel bengt
    bernd bernhard bertolt birgit björn brigitte christa christiane christoph clemens detlef dieter
    dietrich dirk eberhard edvard elfriede elke elsa else erich erika ernst erwin felix ferdinand
    franz friedrich fritz gabriele georg gerd gerhard gisela gottfried gotthold gottlieb gudrun
    gunnar günter günther hanna hanns hans harald hartmut heike heinrich heinz helga helmut hendrik
    henning henrik herta holger horst hugo ilse immanuel inge ingeborg ingrid jakob jens joachim
    jochen johan johann johanna johannes jörg jost jürgen jutta karin karl kerstin klaus knut konrad
    kurt lars lorenz lothar ludwig manfred margarete markus matthias moritz niels nils norbert olaf
    ole olof oskar otto per piet pieter rainer reinhard reinhold renate rolf rüdiger sabine
    sebastian selma siegfried sigmund sigrid søren stefan stephan susanne sven theo theodor thorsten
    tobias udo ulf ulrich ulrike uwe volker walther wilhelm willem willi willy wolfgang wolfram
    amadeus aino antti eero eino heikki ilkka jari jorma juha juhani jukka kaarlo kari lauri leena
    liisa marja markku matti mika mikko olavi paavo pekka pentti pertti risto sakari seppo tapio
    timo tove tuula veikko
  romance: >-
    adolfo adriana adriano agostino alain alberto aldo alejandro alessandra alessandro alexandre
    alfonso alfredo alphonse álvaro amedeo anatole andré andrés angelo antoine antonia antonio
    antonino armand armando arturo auguste augusto beatrice beatriz benito bernardo camille carlo
    carlos cécile césar cesare chiara claude claudio cristina daniela daniele danielle dante didier
    diego domenico dominique édouard eduardo elena elio elisa émile emilia emilio emmanuel enrico
    enrique enzo ernesto étienne ettore eugenio fabio fabrizio federico felipe fernand fernando
    filippo francesca francesco francisco franco françois françoise gabriella gaetano gaston georges
    gérard giacomo gian giancarlo gianni gilberto gilles gino gioachino gioacchino giorgio giovanna
    giovanni girolamo giulia giulio giuseppe guglielmo guido guillaume guillermo gustave gustavo guy
    hector hélène henri honoré ignacio isabelle italo jacopo jacques jaime javier jean jesús joão
    joaquín jorge josé juan juana jules julien julio laurent leonardo lorenzo luc luca lucia luciano
    lucien luigi luis luisa luiz madeleine manuel manuela marc marcel marcello marcelo marco marcos
    margherita marguerite maria marie massimo mathieu matteo maurice maurizio mauro mercedes michel
    michele miguel monica monique nathalie niccolò nicola nicolas nicolò octavio olivier orlando
    pablo paola paolo pascal paulo pedro philippe pier piero pierre pietro pilar primo rafael
    raffaele ramón raoul raúl rené renée renzo ricardo riccardo roberto rodolfo rodrigo rosa
    salvador salvatore sandro serge sergio silvia simona simone stefano stéphane sylvie thérèse
    thierry tomaso tommaso umberto valerio vicente vincenzo vittorio xavier yves battista
  other: >-
    andrás árpád attila béla endre erzsébet ferenc gábor géza györgy gyula imre istván jános józsef
    kálmán katalin lajos lászló mihály miklós sándor tamás tibor zoltán zsigmond zsuzsa gheorghe
    ioan ion mihai mircea nicolae vasile ahmad ahmed khaled mahmoud mehmet mohamed mohammad mohammed
    muhammad omar orhan salman amos avraham moshe yuval akira haruki hiroshi kazuo kenji takashi
    yoko yukio nikos georgios aulus gaius lucius marcus publius quintus titus augustus cornelius
    julius
  rarer: >-
    abbey abdul abe addison adelaide adele adolph adolphe agathe agustín aidan aimé albin alcide
    aldous alessio alexandra alexandru alexis alfons algernon alistair alix alonzo amadou amalia
    ambroise amélie amin amitav anand andrée aneta angel angelika angelina angus anil annabel
    annalisa anneli anneliese annika anselm antje antoinette antoni antony ariel aristide arlene
    arnaldo arnaud artie artur arvo ashok astor aubrey augustine aurelio aurora barnaby bart
    bartolomé bartolomeo basil beat beate belinda benedetto benedikta bennie benoît bernadette
    berndt bernt berthold beryl bettina bianca bix blaise blanca blanche bo bobbie bodo bogumil
    bohumil brendan brent bret bridget britta buck burkhard burt burton buster butch byron caleb
    camilla camillo camilo candace carina carlotta carmela carmelo carsten caspar caterina cees
    celia céline chantal christel christiaan christophe cinzia clare clemence clément cleo colette
    colleen concepción constantin constantine cordelia corinne cornelia cornelis corrado cosimo
    courtney cristian cristóbal curt dacia dagmar damian damien darrell darren daryl davide deirdre
    delia delphine desmond détlef diogo dionisio django dmytro dolores donatella donato dorothea
    dorothee dudley dustin eckart eckhard eckhart edda edmond edmondo edoardo efraín egon einar
    ekkehard eleonora eliane élie elif elin elisabetta ellery elmar eloy elton emanuele emeric
    emmanuelle emmy engelbert enid enoch ephraim erasmus erhard erin erling ermanno ernie esa
    esteban estelle eugenia eunice eustace evelyne everett ewa ewald fabien fabienne fanny fats
    fausto felice felicity fermín fernanda filippa fiona flavia flavio flora florent florian frankie
    frans freda freddy frédérique fredric fredrik frida frieda friedhelm friederike fulvio gareth
    garth gaspar gavin geert gemma geneviève gennaro geoff georgia georgina gerardo gerda gerhart
    germaine germán gernot gerrit gert gertrud ghislaine gianfranco gianluca gianna gianpaolo giles
    gillian gina giordano giuliana giuliano godfrey gonzalo göran graciela graeme grazia graziella
    gregor gregorio greta gretchen grover gunther gus gustaf gwendolyn haim håkan hannelore hannes
    hannu harlan harri hedwig heidi heiko heiner hellmut helmuth henk henrietta henriette henrique
    heribert hernán hervé hilde hildegard hiram holly horacio horatio hubertus humberto humphrey
    iain ignace ignaz ilaria ilona ingo ingmar iosif irma irmgard irwin isidore ismael ismail israel
    ivor jaakko jaap jacinto jacky jarmila jaromír jasper jeanette jed jenő jeremias jerónimo jesper
    joanie joaquim jocelyn jodi joey johnnie jonas joost jordi joris jörn josefa josefina josep joy
    juanita judit juliana juliet juliette jussi justus kai kaisa kalevi karlheinz karsten kaspar
    katharina käthe katia katrin kazimierz kees kimberly kirsten kirsti kit kjell kristin kyle
    ladislav lance lasse laure laurel leah leandro leif lennart lennie léonard leonie leonor
    leopoldo lesley letizia levi liam lila liliana liliane lily livia livio lodovico lorna lorraine
    lotte lourdes lowell lucas lucie lucille lucio ludovic ludovico luigia lukas lutz lyle lynda
    lynne maarten maciej madeline maeve magnus malin marcela marcelle marcin margarita margit margot
    margret mariano marie-claire marilena marisa marius marlene marten martti martine massimiliano
    mathias mathilde matilda mats maura mauri mauricio maximilian meg melchior meredith merle mervyn
    michaela michał michèle mickey mieczysław mikael milo minna mireille miranda mirella mitch mona monty
    mortimer myra myron nadia nadine natacha natasha nellie nelly néstor neville nicoletta nicolaas
    niklas nikolaus ninetta noam nuno octave octavian odile olli orazio osvaldo oswald ottavio otmar
    ottokar paddy paloma pasquale patrice patrizia patsy pearl penny percy petri philippa phoebe pia
    pierluigi pio pirkko polly preston quentin quincy rachael radu ragnar raimo raimund raj rajiv
    ralf ram ramiro randal raphael raquel ravi régis regina reijo reiner remo rémy reto reuben rhoda
    ricky riitta rinaldo ritva rocco roderick rodolphe rogelio romain romano romeo rosalie rosalind
    rosamond rosanna rosario roscoe rosemarie rossana roswitha rowland rubén rudi rudolph rudy
    rudyard ruggero rui sabrina sadie salvo samantha sandy santiago saul saverio sebastián sébastien
    seamus selwyn severino seymour shane shannon shaun shawn shelly sheldon sibylle silas silke
    silvano simeon simonetta sinikka sofia sonia stacy stanislas stanislaus stefania steffen sten
    stig susana susie suzy sybil sylvain sylvester tadd tania tara tarja tatsuo teemu tennessee
    terri tess tessa thaddeus thea thelma thelonious théophile thilo thor tilman tito tullius tiziana
    tiziano tobi tomás torben tore torsten tristan truman tullio tuomas ulla ulysses upton urs ute
    valéry veit véronique vesa vilhelm vilma vince violet violeta violette vito vittoria vivien
    vladimiro volkmar waldemar wally walt waltraud wendell wes wilfried willard willibald wilma wim
    winfried władysław wolf wouter wynton yann yasunari yehuda yevgeny yolanda yrjö yvan yvette
    zadie zeno zoe zygmunt
# Forenames that are common as surnames too.
either:
  usual: >-
    aaron abel abraham adam albert alexander ali allan allen ambrose anderson arnold arthur ashley
    august austin barry benedict benjamin bennett blake bradley brooks carroll charles christian
    clark clayton clement clinton cole conrad craig curtis dale daniel dennis douglas duncan dylan
    elias elliott ellis emanuel fletcher francis frank franklin gabriel george gilbert gordon grace
    graham grant hamilton harrison henry herman hermann howard jacob james jordan joseph joyce kay
    kelly kent kim kirk lawrence lee leon leslie lewis lindsay lloyd luther marion marshall martin
    maxwell may miles milton mitchell morgan morris morton moses murray neal nelson oliver owen paul
    perry philipp randall randolph roland roman rose ross russell ryan sherman simon solomon spencer
    stanley stewart stuart sydney thomas tracy tyler valentin victor vincent wallace walter warren
    werner wesley vid marin
# Surnames that no ending gives away.
surnames:
  croatian: >-
    horvat hrvat novak kovač furlan krleža šenoa matoš nazor zajc bersa gaj vraz preradović kolar
    kralj knez ban car vidmar kos golub zec medved rukavina tuđman supek šoljan parun kaštelan
    gavran brešan pavličić tomasović župan varga balog jelen lončar pintar mlinar kramar posavec
    bosnar turk tot sabo bašić brlić šimunović matković katušić fabrio tribuson pupačić šegedin
    kozarac cesarec gotovac papandopulo kelemen sorkočević lisinski vitez krklec desnica kaleb raos
    aralica dežman hitrec kušan lovrak zagorka ujević dizdar drakulić oraić poljak
  other: >-
    smith johnson williams brown jones miller davis wilson taylor moore white harris thompson
    robinson walker young king wright hill green adams baker hall campbell roberts turner phillips
    parker evans edwards collins cook rogers cooper reed bell wood watson hughes price powell
    shakespeare dickens hemingway kerouac orwell tolkien twain müller schmidt schneider fischer
    weber meyer wagner becker schulz koch bach mozart beethoven haydn brahms schubert strauss goethe
    schiller kafka mann hesse rossi russo bianchi ferrari verdi eco dupont camus proust nagy kovács
    szabó tóth horváth kiss molnár németh bartók kodály liszt tolstoj
# The first of a Spanish or Portuguese double surname, besides those in -ez.
iberian:
  usual: >-
    garcía díaz ruiz moreno muñoz romero alonso navarro torres ramos serrano molina morales ortega
    delgado castro ortiz rubio vargas flores castillo herrera medina cruz reyes mendoza aguilar
    silva rojas vega guerrero campos cabrera fuentes calderón blasco pardo
endings:
  # No forename ends so.
  south_slavic: ić ič ski ska čki čka ški ška vac vec nac nec rac rec šek ček jak čak šak njak
  surname: >-
    ov ev ova eva sky skij skii skaja skaya cki cka wicz czyk vich enko chuk escu son sson sen mann
    berg burg stein baum feld bach meier meyer mayer dorf ström qvist nen ini elli etti ucci otti
    oni ez zadeh ley ford ton wood field worth ington well wright ham land ings ards ins ers ault
    eau eaux ieri esi ucchi acchi ardt holz hoff hofer inger ner ler mans sma stra lund man ridge
    stone way dale ough ows ews poulos akis shvili yan oğlu
  forename: slav slava slaw mir mira ljub mil fried helm
# How a Russian patronymic opens, where its ending is that of a Croatian surname too.
patronymics:
  usual: >-
    aleksandr aleksej andrej anton arkadj boris dmitrij fjodor fedor grigorj il ivan jakovl jurj
    konstantin leonid lv maksim mihajl nikolaj osip pavl petr semjon sergej stepan vasilj viktor
    vladimir isaj afanasj
# Names whose order is asked about.
east_asian:
  usual: >-
    mao wang li zhang liu chen yang huang zhao wu zhou xu sun ma zhu hu guo he gao lin luo zheng
    liang xie tang deng feng cao peng zeng xiao tian dong yuan pan cai jiang yu du ye cheng wei su
    lu ding shen yao xi mo ai kim park choi jung han nguyen tran pham ho chiang
icelandic:
  usual: >-
    halldór snorri arnaldur ólafur sigurður guðmundur einar hallgrímur yrsa auður björk þór
    þorsteinn bjarni gísli jónas steinunn guðrún
