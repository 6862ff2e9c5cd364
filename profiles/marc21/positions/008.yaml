# 008, and 006, whose positions 01-17 are those of 008/18-34.
# Codes and English labels: Library of Congress, MARC 21 Format for Bibliographic Data.
# Croatian labels: NSK, MARC21 - bibliografski format (2020); model-made where it has none or
# where plainer words serve better.
# profiles/positions.py explains the entries.

006/00:
  label: Form of material | Vrsta građe
  fill: no
  asked: no
  codes:
    a: Language material | Tekstualna građa
    c: Notated music | Notna građa
    d: Manuscript notated music | Rukopisna notna građa
    e: Cartographic material | Kartografska građa
    f: Manuscript cartographic material | Rukopisna kartografska građa
    g: Projected medium | Građa za projiciranje
    i: Nonmusical sound recording | Neglazbena zvučna snimka
    j: Musical sound recording | Glazbena zvučna snimka
    k: Two-dimensional nonprojectable graphic | Dvodimenzionalna grafika koja se ne projicira
    m: Computer file | Elektronička građa
    o: Kit | Komplet
    p: Mixed materials | Raznovrsna građa
    r: Three-dimensional artifact or naturally occurring object | Trodimenzionalni artefakti ili prirodno nastali objekti
    s: Serial/Integrating resource | Neomeđena građa
    t: Manuscript language material | Rukopisna tekstualna građa

008/00-05:
  label: Date entered on file | Datum unosa zapisa
  pattern: "[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])"
  fill: no
  asked: no
008/06:
  label: Type of date/Publication status | Vrsta godine/status izdavanja
  codes:
    b: No dates given, B.C. date involved | Godina nije navedena, godina prije nove ere
    c: Continuing resource currently published | Tekuća neomeđena građa
    d: Continuing resource ceased publication | Neomeđena građa više ne izlazi
    e: Detailed date | Točan datum
    i: Inclusive dates of collection | Raspon godina zbirke
    k: Range of years of bulk of collection | Raspon godina većeg dijela zbirke
    m: Multiple dates | Više godina (raspon)
    n: Dates unknown | Godine nisu poznate
    p: Date of distribution/release/issue and production/recording session when different | Godina raspačavanja/izdavanja/objavljivanja i produkcije/snimanja kada se razlikuju
    q: Questionable date | Nesigurna godina (procijenjeni raspon)
    r: Reprint/reissue date and original date | Godina pretiska/ponovnog objavljivanja i izvorna godina
    s: Single known date/probable date | Poznata/vjerojatna godina
    t: Publication date and copyright date | Godina izdavanja i godina autorskog prava
    u: Continuing resource status unknown | Status neomeđene građe nije poznat
008/07-10:
  label: Date 1 | Prva godina
  pattern: "[0-9u]{4}"
  codes:
    ^^^^: No date | Nema godine
008/11-14:
  label: Date 2 | Druga godina
  pattern: "[0-9u]{4}|[0-9u]{2}  "
  codes:
    ^^^^: No date | Nema godine
008/15-17:
  label: Place of publication, production, or execution | Mjesto izdavanja, proizvodnje ili izvođenja
  code_list: countries
008/35-37:
  label: Language | Jezik
  code_list: languages
  codes:
    ^^^: No information provided | Podatak nije naveden
008/38:
  label: Modified record | Izmjene pri prijepisu
  codes:
    ^: Not modified | Bez izmjena
    d: Dashed-on information omitted | Izostavljeni podaci dopisani iza crte
    o: Completely romanized/printed cards romanized | Potpuno transliteriran/tiskani listići na latinici
    r: Completely romanized/printed cards in script | Potpuno transliteriran/tiskani listići na izvornom pismu
    s: Shortened | Skraćen
    x: Missing characters | Znakovi bez ekvivalenta u strojno čitljivom obliku
    u: Unknown | Nije poznato
  obsolete: {u}
008/39:
  label: Cataloging source | Izvor katalogizacije
  codes:
    ^: National bibliographic agency | Nacionalno bibliografsko središte
    c: Cooperative cataloging program | Kooperativna katalogizacija
    d: Other | Drugo
    u: Unknown | Nije poznato
    a: National Agricultural Library | Nacionalna poljoprivredna knjižnica (SAD)
    b: National Library of Medicine | Nacionalna medicinska knjižnica (SAD)
    l: Library of Congress cataloguing | Katalogizacija Kongresne knjižnice
    o: Other institution cataloguing | Katalogizacija druge ustanove
    n: Report to New serials titles | Prijava za New Serial Titles
    r: Reporting library | Knjižnica koja dostavlja zapis
  obsolete: {a, b, l, o, n, r}

008 BK: Books | Knjige
008 BK/18-21:
  label: Illustrations | Ilustracije
  multiple: yes
  codes:
    ^: No illustrations | Nema ilustracija
    a: Illustrations | Ilustracije
    b: Maps | Zemljopisne karte
    c: Portraits | Portreti
    d: Charts | Grafički prikazi
    e: Plans | Planovi
    f: Plates | Table
    g: Music | Note
    h: Facsimiles | Faksimili
    i: Coats of arms | Grbovi
    j: Genealogical tables | Genealoške tablice
    k: Forms | Obrasci
    l: Samples | Uzorci
    m: Phonodisc, phonowire, etc. | Gramofonske ploče itd.
    o: Photographs | Fotografije
    p: Illuminations | Iluminacije
008 BK/22:
  like: audience
  codes:
    u: School material at first level | Školska građa prvog stupnja
    v: School material at second level | Školska građa drugog stupnja
  obsolete: {u, v}
008 BK/23:
  like: form_of_item
  codes:
    g: Punched paper tape | Bušena papirna vrpca
    h: Magnetic tape | Magnetna vrpca
    i: Multimedia | Multimedija
    z: Other form of reproduction | Drugi oblik reprodukcije
  obsolete: {g, h, i, z}
008 BK/24-27:
  like: contents
  multiple: yes
  codes:
    ^: No specified nature of contents | Narav sadržaja nije navedena
    j: Patent document | Patentni dokument
    2: Offprints | Posebni otisci
    h: Handbooks | Priručnici
    x: Technical reports | Tehnička izvješća
    3: Discographies | Diskografije
    4: Filmographies | Filmografije
  obsolete: {h: f, x: t, 3: k, 4: q}
008 BK/28:
  like: government
  codes:
    n: Government publication, level undetermined | Službena publikacija, razina nije ustanovljena
  obsolete: {n: o}
008 BK/29:
  like: conference
008 BK/30:
  label: Festschrift | Spomenica
  codes:
    0: Not a festschrift | Nije spomenica
    1: Festschrift | Spomenica
008 BK/31:
  like: index
008 BK/32: {like: former_main_entry}
008 BK/33:
  label: Literary form | Književna vrsta
  codes:
    0: Not fiction (not further specified) | Nije književno djelo (bez podrobnijeg određivanja)
    1: Fiction (not further specified) | Književno djelo (bez podrobnijeg određivanja)
    d: Dramas | Drame
    e: Essays | Eseji
    f: Novels | Romani
    h: Humor, satires, etc. | Humor, satira itd.
    i: Letters | Pisma
    j: Short stories | Pripovijetke
    m: Mixed forms | Različite vrste
    p: Poetry | Poezija
    s: Speeches | Govori
    u: Unknown | Nije poznato
    ^: Non-fiction | Nije književno djelo
    c: Comic strips | Stripovi
  obsolete: {^, c}
008 BK/34:
  label: Biography | Biografija
  codes:
    ^: No biographical material | Nije biografija ni autobiografija
    a: Autobiography | Autobiografija
    b: Individual biography | Biografija jedne osobe
    c: Collective biography | Biografije više osoba
    d: Contains biographical information | Sadrži biografske podatke

008 SE: Continuing resources | Neomeđena građa
008 SE/18:
  label: Frequency | Učestalost izlaženja
  codes:
    ^: No determinable frequency | Učestalost se ne može utvrditi
    a: Annual | Godišnje
    b: Bimonthly | Dvomjesečno
    c: Semiweekly | Dvaput tjedno
    d: Daily | Dnevno
    e: Biweekly | Dvotjedno
    f: Semiannual | Polugodišnje
    g: Biennial | Svake druge godine
    h: Triennial | Svake treće godine
    i: Three times a week | Tri puta tjedno
    j: Three times a month | Tri puta mjesečno
    k: Continuously updated | Stalno se osuvremenjuje
    m: Monthly | Mjesečno
    q: Quarterly | Tromjesečno
    s: Semimonthly | Dvaput mjesečno
    t: Three times a year | Tri puta godišnje
    u: Unknown | Nije poznato
    w: Weekly | Tjedno
    z: Other | Drugo
008 SE/19:
  label: Regularity | Redovitost
  codes:
    n: Normalized irregular | Predvidivo neredovito
    r: Regular | Redovito
    u: Unknown | Nije poznato
    x: Completely irregular | Potpuno neredovito
008 SE/20:  # once the ISSN centre
  label: Undefined | Nije određeno
  asked: no
  default: ^
  codes:
    ^: Undefined | Nije određeno
    0: ISSN International Centre | Međunarodni centar za ISSN
    1: ISSN centre of the United States | Ured za ISSN SAD-a
    2: ISSN centre of the United Kingdom | Ured za ISSN Ujedinjenoga Kraljevstva
    4: ISSN centre of Canada | Ured za ISSN Kanade
    z: Other ISSN centre | Drugi ured za ISSN
  obsolete: {0: ^, 1: ^, 2: ^, 4: ^, z: ^}
008 SE/21:
  label: Type of continuing resource | Vrsta neomeđene građe
  codes:
    ^: None of the following | Druga vrsta (npr. godišnjak)
    a: Activity report | Izvješće o radu
    d: Updating database | Baza podataka koja se osuvremenjuje
    g: Magazine | Magazin
    h: Blog | Blog
    i: Serial zine | Serijski fanzin
    j: Journal | Znanstveni ili stručni časopis
    l: Updating loose-leaf | Slobodni listovi koji se osuvremenjuju
    m: Monographic series | Nakladnička cjelina
    n: Newspaper | Novine
    p: Periodical | Časopis
    q: Serial podcast | Serijski podcast
    r: Repository | Repozitorij
    s: Newsletter | Bilten
    t: Directory | Imenik
    w: Updating Web site | Mrežno mjesto koje se osuvremenjuje
008 SE/22:
  label: Form of original item | Oblik izvorne jedinice građe
  codes:
    ^: None of the following | Običan tisak
    a: Microfilm | Mikrofilm
    b: Microfiche | Mikrofiš
    c: Microopaque | Mikroopak
    d: Large print | Krupni tisak
    e: Newspaper format | Novinski format
    f: Braille | Brajica
    o: Online | Online
    q: Direct electronic | Elektronički, na nositelju
    s: Electronic | Elektronički
008 SE/23:
  like: form_of_item
  codes:
    g: Punched paper tape | Bušena papirna vrpca
    h: Magnetic tape | Magnetna vrpca
    i: Multimedia | Multimedija
    z: Other | Drugo
  obsolete: {g, h, i, z}
008 SE/24:
  like: contents
  label: Nature of entire work | Narav cijelog djela
  codes:
    ^: Not specified | Nije navedena
    h: Biography | Biografija
    3: Discographies | Diskografije
    4: Filmographies | Filmografije
  obsolete: {3: k, 4: q}
008 SE/25-27:
  like: contents
  multiple: yes
  codes:
    ^: Not specified | Nije navedena
    h: Biography | Biografija
    3: Discographies | Diskografije
    4: Filmographies | Filmografije
  obsolete: {3: k, 4: q}
008 SE/28:
  like: government
  codes:
    n: Government publication, level undetermined | Službena publikacija, razina nije ustanovljena
  obsolete: {n: o}
008 SE/29:
  like: conference
008 SE/30-32: {like: undefined}
008 SE/33:
  label: Original alphabet or script of title | Izvorna abeceda ili pismo naslova
  codes:
    ^: No alphabet or script given/No key title | Abeceda ili pismo nije navedeno/nema ključnog naslova
    a: Basic Roman | Osnovna latinica
    b: Extended Roman | Proširena latinica
    c: Cyrillic | Ćirilica
    d: Japanese | Japansko
    e: Chinese | Kinesko
    f: Arabic | Arapsko
    g: Greek | Grčko
    h: Hebrew | Hebrejsko
    i: Thai | Tajlandsko
    j: Devanagari | Devanagari
    k: Korean | Korejsko
    l: Tamil | Tamilsko
    u: Unknown | Nije poznato
    z: Other | Drugo
008 SE/34:
  label: Entry convention | Način izrade zapisa
  codes:
    0: Successive entry | Novi zapis za svaki naslov
    1: Latest entry | Pod posljednjim naslovom
    2: Integrated entry | Integrirajući zapis

008 MU: Music | Glazbena građa
008 MU/18-19:
  label: Form of composition | Oblik skladbe
  code_list: composition_forms
008 MU/20:
  label: Format of music | Vrsta partiture
  codes:
    a: Full score | Potpuna partitura
    b: Miniature or study score | Minijaturna ili studijska partitura
    c: Accompaniment reduced for keyboard | Klavirski izvadak pratnje
    d: Voice score with accompaniment omitted | Glasovna partitura bez pratnje
    e: Condensed score or piano-conductor score | Pojednostavljena partitura ili klavirsko-dirigentska partitura
    g: Close score | Sažeta partitura
    h: Chorus score | Zborska partitura
    i: Condensed score | Pojednostavljena partitura
    j: Performer-conductor part | Izvođačko-dirigentska dionica
    k: Vocal score | Vokalna partitura
    l: Score | Partitura
    m: Multiple score formats | Više vrsta partitura
    n: Not applicable | Ne primjenjuje se
    p: Piano score | Klavirska partitura
    u: Unknown | Nije poznato
    z: Other | Drugo
008 MU/21:
  label: Music parts | Dionice
  codes:
    ^: No parts in hand or not specified | Nema dionica ili nisu navedene
    d: Instrumental and vocal parts | Instrumentalne i vokalne dionice
    e: Instrumental parts | Instrumentalne dionice
    f: Vocal parts | Vokalne dionice
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    a: Parts exist | Dionice postoje
  obsolete: {a}
008 MU/22:
  like: audience
  codes:
    u: School material at first level | Školska građa prvog stupnja
    v: School material at second level | Školska građa drugog stupnja
  obsolete: {u, v}
008 MU/23:
  like: form_of_item
  codes:
    ^: None of the following | Običan tisak, rukopis ili nosač zvuka
    g: Punched paper tape | Bušena papirna vrpca
    h: Magnetic tape | Magnetna vrpca
    i: Multimedia | Multimedija
    x: Other form of reproduction | Drugi oblik reprodukcije
    z: Other form of reproduction | Drugi oblik reprodukcije
  obsolete: {g, h, i, x, z}
008 MU/24-29:
  label: Accompanying matter | Popratna građa
  multiple: yes
  codes:
    ^: No accompanying matter | Nema popratne građe
    a: Discography | Diskografija
    b: Bibliography | Bibliografija
    c: Thematic index | Tematsko kazalo
    d: Libretto or text | Libreto ili tekst
    e: Biography of composer or author | Biografija skladatelja ili autora
    f: Biography of performer or history of ensemble | Biografija izvođača ili povijest ansambla
    g: Technical and/or historical information on instruments | Tehnički i/ili povijesni podaci o instrumentima
    h: Technical information on music | Tehnički podaci o glazbi
    i: Historical information | Povijesni podaci
    k: Ethnological information | Etnološki podaci
    r: Instructional materials | Građa za poduku
    s: Music | Note
    z: Other | Drugo
    n: Not applicable | Ne primjenjuje se
    j: Historical information other than music | Povijesni podaci koji nisu o glazbi
    l: Biography of arranger or transcriber | Biografija aranžera ili autora transkripcije
  obsolete: {n, j, l}
008 MU/30-31:
  label: Literary text for sound recordings | Tekstualni predložak za zvučne snimke
  multiple: yes
  codes:
    ^: Item is a music sound recording | Jedinica građe je glazbena zvučna snimka
    a: Autobiography | Autobiografija
    b: Biography | Biografija
    c: Conference proceedings | Zbornik radova sa skupa
    d: Drama | Drama
    e: Essays | Eseji
    f: Fiction | Beletristika
    g: Reporting | Reportaža
    h: History | Povijest
    i: Instruction | Poduka
    j: Language instruction | Učenje jezika
    k: Comedy | Komedija
    l: Lectures, speeches | Predavanja, govori
    m: Memoirs | Memoari
    n: Not applicable | Ne primjenjuje se
    o: Folktales | Narodne priče
    p: Poetry | Poezija
    r: Rehearsals | Neglazbene izvedbe (probe)
    s: Sounds | Zvukovi
    t: Interviews | Intervjui
    z: Other | Drugo
008 MU/32: {like: former_main_entry}
008 MU/33:
  label: Transposition and arrangement | Transpozicija i aranžman
  codes:
    ^: Not arrangement or transposition or not specified | Nema transpozicije ni aranžmana ili nisu navedeni
    a: Transposition | Transpozicija
    b: Arrangement | Aranžman
    c: Both transposed and arranged | Transpozicija i aranžman
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
008 MU/34: {like: undefined}

008 MP: Maps | Kartografska građa
008 MP/18-21:
  label: Relief | Reljef
  multiple: yes
  codes:
    ^: No relief shown | Reljef nije prikazan
    a: Contours | Izohipse
    b: Shading | Sjenčanje
    c: Gradient and bathymetric tints | Hipsometrijske i batimetrijske boje
    d: Hachures | Šrafe
    e: Bathymetry/soundings | Batimetrija/kota dubina
    f: Form lines | Crte zamišljenih oblika
    g: Spot heights | Visinske točke
    i: Pictorially | Slikovni
    j: Land forms | Geomorfografski
    k: Bathymetry/isolines | Batimetrija/izolinije
    m: Rock drawings | Ocrtavanje stijena
    z: Other | Ostale vrste reljefa
    h: Color | Boja
  obsolete: {h}
008 MP/22-23:
  label: Projection | Projekcija
  codes:
    ^^: Projection not specified | Projekcija nije navedena
    aa: Aitoff | Aitoffova
    ab: Gnomonic | Gnomonička
    ac: Lambert's azimuthal equal area | Lambertova azimutna ekvivalentna
    ad: Orthographic | Ortografska
    ae: Azimuthal equidistant | Azimutna ekvidistantna
    af: Stereographic | Stereografska
    ag: General vertical near-sided | Opća vertikalna perspektivna
    am: Modified stereographic for Alaska | Modificirana stereografska za Aljasku
    an: Chamberlin trimetric | Chamberlinova trimetrijska
    ap: Polar stereographic | Polarna stereografska
    au: Azimuthal, specific type unknown | Azimutna, posebna vrsta nije poznata
    az: Azimuthal, other | Azimutna, druge
    ba: Gall | Gallova
    bb: Goode's homolographic | Goodeova homolografska
    bc: Lambert's cylindrical equal area | Lambertova cilindrična ekvivalentna
    bd: Mercator | Mercatorova
    be: Miller | Millerova
    bf: Mollweide | Mollweideova
    bg: Sinusoidal | Sinusoidna
    bh: Transverse Mercator | Poprečna Mercatorova
    bi: Gauss-Krüger | Gauss-Krügerova
    bj: Equirectangular | Ekvirektangularna
    bk: Krovak | Krovakova
    bl: Cassini-Soldner | Cassini-Soldnerova
    bo: Oblique Mercator | Kosa Mercatorova
    br: Robinson | Robinsonova
    bs: Space oblique Mercator | Svemirska kosa Mercatorova
    bu: Cylindrical, specific type unknown | Cilindrična, posebna vrsta nije poznata
    bz: Cylindrical, other | Cilindrična, druge
    ca: Albers equal area | Albersova ekvivalentna
    cb: Bonne | Bonneova
    cc: Lambert's conformal conic | Lambertova konformna konusna
    ce: Equidistant conic | Ekvidistantna konusna
    cp: Polyconic | Polikonusna
    cu: Conic, specific type unknown | Konusna, posebna vrsta nije poznata
    cz: Conic, other | Konusna, druge
    da: Armadillo | Armadilo
    db: Butterfly | Leptir
    dc: Eckert | Eckertova
    dd: Goode's homolosine | Goodeova homolozna
    de: Miller's bipolar oblique conformal conic | Millerova bipolarna
    df: Van Der Grinten | Van der Grintenova
    dg: Dymaxion | Dymaxion
    dh: Cordiform | Kordiformna
    dl: Lambert conformal | Lambertova konformna
    zz: Other | Drugo
008 MP/24: {like: undefined}
008 MP/25:
  label: Type of cartographic material | Vrsta kartografske građe
  codes:
    a: Single map | Karta
    b: Map series | Karta u sekcijama
    c: Map serial | Karta kao serijska publikacija
    d: Globe | Globus
    e: Atlas | Atlas
    f: Separate supplement to another work | Zasebna karta kao prilog drugom djelu
    g: Bound as part of another work | Karta uvezana kao dio drugog djela
    r: Remote sensing image | Snimka dobivena daljinskim istraživanjem
    u: Unknown | Nije poznato
    z: Other | Drugo
008 MP/26-27: {like: undefined}
008 MP/28:
  like: government
008 MP/29:
  like: form_of_item
008 MP/30: {like: undefined}
008 MP/31:
  like: index
008 MP/32: {like: former_main_entry}
008 MP/33-34:
  label: Special format characteristics | Posebna obilježja formata
  multiple: yes
  codes:
    ^: No specified special format characteristics | Posebna obilježja formata nisu navedena
    e: Manuscript | Rukopis
    j: Picture card, post card | Razglednica, dopisnica
    k: Calendar | Kalendar
    l: Puzzle | Slagalica
    n: Game | Igra
    o: Wall map | Zidna karta
    p: Playing cards | Igraće karte
    r: Loose-leaf | Slobodni listovi
    z: Other | Drugo
    a: Photocopy, blue line print | Fotokopija, jednobojna
    b: Photocopy | Fotokopija
    c: Negative photocopy | Negativ fotokopije
    d: Film negative | Filmski negativ
    f: Facsimile | Faksimil
    g: Relief model | Reljefni model
    h: Rare | Rijetka građa
    m: Braille | Brajica
    q: Large print | Krupni tisak
  obsolete: {a, b, c, d, f, g, h, m, q}

008 VM: Visual materials | Vizualna građa
008 VM/18-20:
  label: Running time | Trajanje filmova i videosnimaka
  pattern: "[0-9]{3}"
  codes:
    000: Running time exceeds three characters | Trajanje premašuje tri znaka
    nnn: Not applicable | Ne primjenjuje se
    "---": Unknown | Nije poznato
008 VM/21: {like: undefined}
008 VM/22:
  like: audience
  codes:
    h: Secondary (grades 10-12) | Srednjoškolci (10.-12. razred)
    k: Preschool and Kindergarten | Predškolci i djeca u vrtiću
    m: Primary (grades 4-6) | Osnovnoškolci (4.-6. razred)
    p: Special education - general | Posebno obrazovanje, općenito
    q: Physically handicapped | Osobe s tjelesnim invaliditetom
    r: People with intellectual disabilities | Osobe s intelektualnim teškoćama
    s: Simplified works for adults | Pojednostavljena djela za odrasle
    t: Gifted | Daroviti
  obsolete: {h, k, m, p, q, r, s, t}
008 VM/23-27: {like: undefined}
008 VM/28:
  like: government
  codes:
    n: Government publication, level undetermined | Službena publikacija, razina nije ustanovljena
  obsolete: {n: o}
008 VM/29:
  like: form_of_item
  codes:
    ^: None of the following | Bez posebnog oblika
008 VM/30-32: {like: undefined}
008 VM/33:
  label: Type of visual material | Vrsta vizualne građe
  codes:
    a: Art original | Izvorno umjetničko djelo
    b: Kit | Komplet
    c: Art reproduction | Reprodukcija umjetničkog djela
    d: Diorama | Diorama
    f: Filmstrip | Dijafilm
    g: Game | Igra
    i: Picture | Slika
    k: Graphic | Grafika
    l: Technical drawing | Tehnički crtež
    m: Motion picture | Film
    n: Chart | Grafički prikaz
    o: Flash card | Kartica za učenje
    p: Microscope slide | Mikroskopski preparat
    q: Model | Model
    r: Realia | Realije
    s: Slide | Dijapozitiv
    t: Transparency | Prozirnica
    v: Videorecording | Videosnimka
    w: Toy | Igračka
    z: Other | Drugo
    e: Electronic videorecording | Elektronička videosnimka
  obsolete: {e}
008 VM/34:
  label: Technique | Tehnika
  codes:
    a: Animation | Animacija
    c: Animation and live action | Animacija i igrani film
    l: Live action | Igrani film
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
    ^: Not applicable | Ne primjenjuje se
  obsolete: {^}

008 CF: Computer files | Elektronička građa
008 CF/18-21: {like: undefined}
008 CF/22:
  like: audience
008 CF/23:
  label: Form of item | Oblik jedinice građe
  codes:
    ^: Unknown or not specified | Nije poznato ili nije navedeno
    o: Online | Online
    q: Direct electronic | Elektronički, na nositelju
008 CF/24-25: {like: undefined}
008 CF/26:
  label: Type of computer file | Vrsta elektroničke građe
  codes:
    a: Numeric data | Brojčani podaci
    b: Computer program | Računalni programi
    c: Representational | Slikovni i grafički podaci
    d: Document | Dokument
    e: Bibliographic data | Bibliografski podaci
    f: Font | Font
    g: Game | Igra
    h: Sound | Zvuk
    i: Interactive multimedia | Interaktivna multimedija
    j: Online system or service | Online sustav ili usluga
    m: Combination | Kombinacija
    u: Unknown | Nije poznato
    z: Other | Drugo
008 CF/27: {like: undefined}
008 CF/28:
  like: government
008 CF/29-34: {like: undefined}

008 MX: Mixed materials | Raznovrsna građa
008 MX/18-22: {like: undefined}
008 MX/23:
  like: form_of_item
  codes:
    ^: None of the following | Bez posebnog oblika
    g: Punched paper tape | Bušena papirna vrpca
    h: Magnetic tape | Magnetna vrpca
    i: Multimedia | Multimedija
    j: Handwritten transcript | Rukopisni prijepis
    p: Photocopy | Fotokopija
    t: Typewritten transcript | Strojopisni prijepis
    z: Other form of reproduction | Drugi oblik reprodukcije
  obsolete: {g, h, i, j, p, t, z}
008 MX/24-34: {like: undefined}
