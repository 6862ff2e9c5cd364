# The Croatian term for each label in the field tables. Most terms that NSK's guidelines have are
# theirs; the rest are model-made translations. One place can differ, with `hr` in its field.
Abbreviated key title: Skraćeni ključni naslov
Abbreviated Title: Skraćeni naslov
Abbreviated title: Skraćeni naslov
Abridged: Skraćeno
Abridged edition: Skraćeno izdanje
Abridged NST version: Skraćena inačica NST
Abscissa resolution: Razlučivost apscise
Absorbed: Preuzima
Absorbed by: Preuzima je
Absorbed in part: Djelomice preuzima
Absorbed in part by: Djelomice je preuzima
Abstract: Kratak sadržaj
Academic Degree: Vrsta akademskog stupnja
Access control: Nadzor pristupa
Access method: Način pristupa
Access number: Pristupni broj
Access status: Status pristupa
Accessibility Content: Pristupačnost sadržaja
Accessibility deficiencies: Nedostaci pristupačnosti
Accessibility features: Obilježja pristupačnosti
Accessibility Note: Napomena o pristupačnosti
Accessibility technical details: Tehničke pojedinosti pristupačnosti
Accession number: Inventarni broj
Accompanying material: Podatak o popratnoj građi
Accumulation: Prikupljanje
Accumulation and Frequency of Use Note: Napomena o prikupljanju i učestalosti korištenja
Acquisitions: Nabava
Acronym or Shortened Title: Akronim ili kraći naslov
Action: Postupak
Action agent: Izvršitelj postupka
Action identification: Oznaka postupka
Action interval: Razmak između postupaka
Action Note: Napomena o postupku
Active dates: Datumi djelovanja
Adaptive features to access primary content: Prilagodbe za pristup glavnom sadržaju
Adaptive features to access secondary content: Prilagodbe za pristup sporednom sadržaju
Added entry: Sporedna kataložna jedinica
Added Entry - Corporate Name: Sporedna kataložna jedinica - naziv korporativnog tijela
Added Entry - Corporate Name (Performing Group): Sporedna kataložna jedinica - naziv korporativnog tijela (izvođački sastav)
Added Entry - Geographic Name: Sporedna kataložna jedinica - geografsko ime
Added Entry - Hierarchical Place Name: Sporedna kataložna jedinica - hijerarhijski naziv mjesta
Added Entry - Meeting Name: Sporedna kataložna jedinica - naziv skupa
Added Entry - Personal Name: Sporedna kataložna jedinica - osobno ime
Added Entry - Personal Name (Performer): Sporedna kataložna jedinica - osobno ime (izvođač)
Added Entry - Physical Characteristics: Sporedna kataložna jedinica - materijalna obilježja
Added Entry - Taxonomic Identification: Sporedna kataložna jedinica - identifikacija taksonomije
Added Entry - Uncontrolled Name: Sporedna kataložna jedinica - slobodno oblikovano ime
Added Entry - Uncontrolled Related/Analytical Title: Sporedna kataložna jedinica - slobodno oblikovan srodni/analitički naslov
Added Entry - Uniform Title: Sporedna kataložna jedinica - jedinstveni naslov
Added title page title: Naslov na sporednoj naslovnoj stranici
Additional codes following the standard number: Dodatni kodovi iza standardnog broja
Additional codes following the standard number or code: Dodatni kodovi iza standardnog broja ili koda
Additional Dewey Decimal Classification Number: Dodatni broj Deweyjeve decimalne klasifikacije
Additional format characteristics: Dodatna obilježja formata
Additional information: Dodatni podaci
Additional Physical Form Available Note: Napomena o drugom dostupnom materijalnom obliku
Additional physical form available note: Napomena o drugom dostupnom materijalnom obliku
Additional Physical Form Entry: Dodatni materijalni oblik
Address: Adresa
Administrative history: Povijest ustanove
Affiliation: Afilijacija
Agency responsible for reproduction: Ustanova odgovorna za reprodukciju
Aleph Link: Alephovo polje za povezivanje
Aleph Record Format: Format zapisa u Alephu
Alternate G0 or G1 character set: Zamjenski skup znakova G0 ili G1
Alternate Graphic Representation: Drugo pismo
Alternative entry: Zamjenska kataložna jedinica
Alternative enumeration: Prema zamjenskom obrojčivanju
Alternative medium of performance: Zamjenski medij izvedbe
Alternative numbering scheme, chronology: Zamjensko obrojčivanje, kronologija
Alternative numbering scheme, first level of enumeration: Zamjensko obrojčivanje, prva razina
Alternative numbering scheme, second level of enumeration: Zamjensko obrojčivanje, druga razina
Altitude: Visina
Analytical entry: Analitička kataložna jedinica
Angular scale: Kutno mjerilo
ANSI Z39.42: ANSI Z39.42
ANSI/NISO Z39.71 or ISO 10324: ANSI/NISO Z39.71 ili ISO 10324
Application: Primjena
Archive completeness: Potpunost arhiva
Arranged statement for music: Podatak o glazbenom aranžmanu
Arrangement: Raspored
Aspect ratio designator: Oznaka omjera slike
Aspect ratio of representative expression: Omjer slike reprezentativnog izraza
Aspect ratio value: Vrijednost omjera slike
Assessment committee: Povjerenstvo za ocjenjivanje
Assigned by agency other than LC: Dodijelila druga ustanova, a ne LC
Assigned by agency other than NLM: Dodijelila druga ustanova, a ne NLM
Assigned by LC: Dodijelio LC
Assigned by NLM: Dodijelio NLM
Assigning agency: Ustanova koja dodjeljuje broj
Assigning or generation agency: Ustanova koja dodjeljuje ili generira podatak
Assigning source: Izvor sažetka itd.
Associated country: Povezana zemlja
Associated Language: Povezani jezik
Associated materials: Srodna građa
Associated Place: Povezano mjesto
Attention name: Ime primatelja
Attention position: Položaj primatelja
Attribute accuracy explanation: Objašnjenje točnosti atributa
Attribute accuracy report: Izvješće o točnosti atributa
Attribute accuracy value: Vrijednost točnosti atributa
Attribute definition and source: Definicija i izvor atributa
Attribute label: Naziv atributa
Attribute measurement frequency: Učestalost mjerenja atributa
Attribute units of measurement and resolution: Mjerne jedinice i razlučivost atributa
Attribute value accuracy: Točnost vrijednosti atributa
Attribute value accuracy explanation: Objašnjenje točnosti vrijednosti atributa
Attribution qualifier: Kvalifikator atribucije
Audience: Korisnici
Audience Characteristics: Obilježja korisnika
Audience code: Kôd korisnika
Audience term: Naziv korisnika
Auditory assistive features: Slušna pomagala
Augmented Title: Prošireni naslov
Authentication Code: Kôd ovjere zapisa
Authentication code: Kôd ovjere zapisa
Author: Autor
Authority control: Normativni nadzor
Authority record control number: Kontrolni broj preglednog zapisa
Authority record control number or standard number: Kontrolni broj preglednog zapisa ili standardni broj
Authorization: Autorizacija
Authorized recipients of material: Ovlašteni primatelji građe
Authorized users: Ovlašteni korisnici
Availability conditions: Uvjeti dostupnosti
Availability date: Datum dostupnosti
Availability source: Izvor dostupnosti
Availability status code: Kôd statusa dostupnosti
Available in another form: Dostupno u drugom obliku
Awards: Nagrade
Awards Note: Napomena o nagradama
Awards note: Napomena o nagradama
Azimuth measure point longitude or straight vertical longitude from pole: Geografska dužina točke mjerenja azimuta ili okomice od pola
Azimuthal angle: Azimutni kut
Base: Baza podataka
Base number: Osnovni broj
Base of the linked record: Baza podataka povezanog zapisa
Basic: Osnovna
Bearing reference direction: Referentni smjer smjernog kuta
Bearing reference meridian: Referentni meridijan smjernog kuta
Bearing resolution: Razlučivost smjernog kuta
Bearing units: Jedinice smjernog kuta
Beginning and ending date of attribute values: Početni i završni datum vrijednosti atributa
Beginning date: Početni datum
Beginning of date valid: Početak valjanosti
Beginning or single date created: Početni ili jedini datum nastanka
Bibliographic History Note: Napomena o bibliografskoj povijesti
Bibliographic record control number: Kontrolni broj bibliografskog zapisa
Bibliographic reference: Bibliografski navod
Bibliographic units per next higher level: Broj bibliografskih jedinica u višoj razini
Bibliography of articles: Bibliografija članaka
Bibliography of books: Bibliografija knjiga
Bibliography, etc. Note: Napomena o bibliografiji itd.
Bibliography, etc. note: Napomena o bibliografiji itd.
Binding: Uvez
Binding information: Podatak o uvezu
Binding Information: Napomena o uvezu
Binding note: Napomena o uvezu
Biographical or Historical Data: Biografski ili povijesni podaci
Biographical or historical data: Biografski ili povijesni podaci
Biographical sketch: Biografska crtica
Bits per second: Bitovi u sekundi
Book format: Format knjige
Bound with: Uvezano s
Break indicator: Oznaka prekida
Broadcast: Emitiranje
Broadcast standard: Norma emitiranja
Bulk dates: Skupni datumi
Calendar change: Kalendarska promjena
Call number prefix: Prefiks signature
Call number suffix: Sufiks signature
Can compress but not expand: Može se sažeti, ali ne i proširiti
Can compress or expand: Može se sažeti ili proširiti
Canadian Subject Headings: Kanadske predmetne odrednice
Canceled cluster ISSN: Poništen skupni ISSN
Canceled ISSN: Poništen ISSN
Canceled ISSN-L: Poništen ISSN-L
Canceled/invalid classification number: Poništen/nevažeći klasifikacijski broj
Canceled/invalid CODEN: Poništen/nevažeći CODEN
Canceled/invalid control number: Poništen/nevažeći kontrolni broj
Canceled/invalid copyright or legal deposit number: Poništen/nevažeći broj autorskog prava ili obveznog primjerka
Canceled/invalid GPO item number: Poništen/nevažeći GPO broj primjerka
Canceled/invalid ISBN: Poništen/nevažeći ISBN
Canceled/invalid LC control number: Poništen/nevažeći kontrolni broj LC-a
Canceled/invalid national bibliography number: Poništen/nevažeći broj nacionalne bibliografije
Canceled/invalid number: Poništen/nevažeći broj
Canceled/invalid report number: Poništen/nevažeći broj izvješća
Canceled/invalid standard number or code: Poništen/nevažeći standardni broj ili kôd
Cannot compress or expand: Ne može se sažeti ni proširiti
Caption evaluation: Provjera oznaka
Caption or heading: Naslov ili zaglavlje
Caption title: Naslov nad tekstom
Captions and Pattern - Basic Bibliographic Unit: Oznake i obrazac izlaženja - osnovna bibliografska jedinica
Captions and Pattern - Indexes: Oznake i obrazac izlaženja - kazala
Captions and Pattern - Supplementary Material: Oznake i obrazac izlaženja - prilozi
Captions unverified; all levels may not be present: Oznake neprovjerene; možda nisu navedene sve razine
Captions unverified; all levels present: Oznake neprovjerene; navedene sve razine
Captions verified; all levels may not be present: Oznake provjerene; možda nisu navedene sve razine
Captions verified; all levels present: Oznake provjerene; navedene sve razine
Capture: Snimanje
Carrier Type: Vrsta nositelja
Carrier type code: Kôd vrste nositelja
Carrier type term: Naziv vrste nositelja
Cartographic Mathematical Data: Matematički podaci za kartografsku građu
Case file characteristics: Obilježja predmeta
Case File Characteristics Note: Napomena o obilježjima predmeta
Cast: Postava
Cataloging Source: Izvor katalogizacije
Cataloguer: Katalogizator
Cataloguer's Edit Trail: Povijest izmjena
Cataloguer's level: Razina katalogizatora
Cataloguing of books: Katalogizacija knjiga
Cataloguing of serials: Katalogizacija serijskih publikacija
Categories of Films Note: Napomena o kategorijama filmova
Category of scale: Kategorija mjerila
Censorship Note: Napomena o cenzuri
Changed back to: Vraća se na
Character Sets Present: Skupovi znakova
Chronological subdivision: Dodatna odrednica za vrijeme
Chronological term: Vremenski pojam
CIP: CIP
Citation/References Note: Napomena o citiranosti/referiranosti
Cite as: Navodi se kao
City: Grad
City subsection: Dio grada
Classification number: Klasifikacijski broj
Classification number-ending number of span: Klasifikacijski broj - završni broj raspona
Classification Numbers Assigned in Canada: Klasifikacijski brojevi dodijeljeni u Kanadi
Classification part: Klasifikacijski dio signature
Classification system: Sustav stupnjevanja
Clef: Ključ
Closed: Zaključeno
Cloud cover: Pokrivenost oblacima
Cluster ISSN: Skupni ISSN
Code source: Izvor koda
Coded Cartographic Mathematical Data: Kodirani matematički podaci za kartografsku građu
Coded location qualifier: Kodirani kvalifikator lokacije
Coded validity note: Kodirana napomena o valjanosti
CODEN Designation: Oznaka CODEN
CODEN designation: Oznaka CODEN
Codeset name and source: Naziv i izvor skupa kodova
Collective Uniform Title: Skupni jedinstveni naslov
Color content: Boja
Color content of representative expression: Boja reprezentativnog izraza
Column count: Broj stupaca
Common auxiliary subdivision: Opća pomoćna oznaka i podjela
Common or alternative name: Uobičajeni ili zamjenski naziv
Complete LC class number assigned by LAC: Potpun broj LC-a koji je dodijelio LAC
Complete LC class number assigned by the contributing library: Potpun broj LC-a koji je dodijelila suradnička knjižnica
Completeness report: Izvješće o potpunosti
Component part(s) of resource: Sastavni dio građe
Compressed: Sažeto
Compressed, use textual display: Sažeto, prikazuje se tekst
Compressibility and expandability: Mogućnost sažimanja i proširivanja
Compression information: Podatak o sažimanju
Computer File Characteristics: Svojstva elektroničke građe
Computer file characteristics: Svojstva elektroničke građe
Confidence value: Vrijednost pouzdanosti
Configuration of playback channels: Konfiguracija kanala za reprodukciju
Constant ratio linear horizontal scale: Stalan odnos linearnog horizontalnog mjerila
Constant ratio linear vertical scale: Stalan odnos linearnog vertikalnog mjerila
Constituent unit: Sastavni dio
Constituent Unit Entry: Sastavni dio
Contact for access assistance: Kontakt za pomoć pri pristupu
Contact person: Osoba za kontakt
Content access mode: Način pristupa sadržaju
Content advice: Uputa o sadržaju
Content of non-MARC field: Sadržaj polja koje nije MARC
Content of the foreign MARC field: Sadržaj polja drugog MARC formata
Content Type: Vrsta sadržaja
Content type code: Kôd vrste sadržaja
Content type of representative expression: Vrsta sadržaja reprezentativnog izraza
Content type term: Naziv vrste sadržaja
Contents: Sadržaj
Contents note: Napomena o sadržaju
Contingency for action: Uvjet za postupak
Continued by: Nastavlja se kao
Continued in part by: Djelomice se nastavlja kao
Continues: Nastavak
Continues in part: Djelomice je nastavak
Continuing resource not of international interest: Neomeđena građa nije od međunarodnog značaja
Continuing resource of international interest: Neomeđena građa međunarodnog značaja
Contract number: Broj ugovora
Control Number: Kontrolni broj
Control Number Identifier: Identifikator kontrolnog broja
Control subfield: Kontrolno potpolje
Controlled element: Nadzirani element
Controlled term: Nadzirani pojam
Conversion agency: Ustanova koja provodi konverziju
Conversion date: Datum konverzije
Conversion mark: Oznaka konverzije
Conversion process: Postupak konverzije
Converted Gregorian year: Godina po gregorijanskom kalendaru
Coordinate units or distance units: Jedinice koordinata ili udaljenosti
Coordinates - easternmost longitude: Koordinate - najistočnija dužina
Coordinates - northernmost latitude: Koordinate - najsjevernija širina
Coordinates - southernmost latitude: Koordinate - najjužnija širina
Coordinates - westernmost longitude: Koordinate - najzapadnija dužina
Copy and Version Identification Note: Napomena o identifikaciji primjerka i verzije
Copy identification: Identifikacija primjerka
Copy information: Podatak o primjerku
Copy number: Redni broj primjerka
Copyright Article-Fee Code: Kôd naknade za autorsko pravo na članak
Copyright article-fee code: Kôd naknade za autorsko pravo na članak
Copyright date: Datum autorskog prava
Copyright holder: Nositelj autorskog prava
Copyright holder contact information: Kontakt nositelja autorskog prava
Copyright notice date: Datum bilješke o autorskom pravu
Copyright or Legal Deposit Number: Broj autorskog prava ili obveznog primjerka
Copyright or legal deposit number: Broj autorskog prava ili obveznog primjerka
Copyright renewal date: Datum obnove autorskog prava
Copyright statement: Izjava o autorskom pravu
Copyright status: Status autorskog prava
Corporate creator: Stvaratelj - korporativno tijelo
Corporate name: Naziv korporativnog tijela
Corporate name or jurisdiction name as entry element: Naziv korporativnog tijela ili jurisdikcije/sjedišta kao pristupni element
Correlation factor: Stupanj povezanosti
Cost: Cijena
Country: Zemlja
Country code: Kôd za zemlju
Country of origin code: Kôd za zemlju podrijetla
Country of Producing Entity: Zemlja proizvođača
Country of producing entity: Zemlja proizvođača
Country of publication or creation: Zemlja izdavanja ili nastanka
Country of Publishing/Producing Entity Code: Kôd za zemlju izdavanja/proizvodnje
Country or larger entity: Zemlja ili veći entitet
Cover title: Omotni naslov
Coverage complete: Potpun opseg
Coverage is selective: Selektivan opseg
Coverage of source: Opseg izvora
Coverage unknown: Nije poznat opseg
Coverage/location in source: Opseg/mjesto u izvoru
Creation date: Datum nastanka
Creation of aggregate work: Nastanak skupnog djela
Creation of work: Nastanak djela
Creation process: Postupak izrade
Creation/Production Credits Note: Napomena o sudionicima u stvaranju/produkciji
Creation/production credits note: Napomena o sudionicima u stvaranju/produkciji
Creator/Contributor Characteristics: Obilježja stvaratelja/suradnika
Creator/contributor code: Kôd obilježja stvaratelja/suradnika
Creator/contributor term: Naziv obilježja stvaratelja/suradnika
Croatica: Croatica
Cumulative Index/Finding Aids Note: Napomena o kumulativnom kazalu/pomagalima za pretraživanje
Cumulative index/finding aids note: Napomena o kumulativnom kazalu/pomagalima za pretraživanje
Currency code: Kôd valute
Current Publication Frequency: Tekuća učestalost izlaženja
Current publication frequency: Tekuća učestalost izlaženja
Current/Latest: Tekući/zadnji
Current/latest publisher: Tekući/zadnji nakladnik
Curriculum code: Kôd nastavnog programa
Custodial role: Uloga imatelja
Custodian: Imatelj
Data provenance: Podrijetlo podataka
Data Quality Note: Napomena o kvaliteti podataka
Data source: Izvor podataka
Data Source Entry: Izvor podataka
Database editing: Redakcija baze
Date: Datum
Date 1, B.C.E. date: Datum 1, prije nove ere
Date 1, C.E. date: Datum 1, nova era
Date 2, B.C.E. date: Datum 2, prije nove ere
Date 2, C.E. date: Datum 2, nova era
Date acquired: Datum nabave
Date and Time of Latest Transaction: Datum i vrijeme zadnje promjene
Date made out of print: Datum rasprodaje naklade
Date of a work: Datum djela
Date of acquisition: Datum nabave
Date of capture of representative expression: Datum snimanja reprezentativnog izraza
Date of current publication frequency: Datum tekuće učestalosti izlaženja
Date of defence: Datum obrane
Date of event: Datum događaja
Date of manufacture: Datum proizvodnje
Date of meeting: Datum skupa
Date of meeting or treaty signing: Datum skupa ili potpisivanja sporazuma
Date of named event: Datum imenovanog događaja
Date of production, publication, distribution, manufacture, or copyright notice: Datum produkcije, izdavanja, raspačavanja, proizvodnje ili bilješke o autorskom pravu
Date of publication, distribution, etc.: Datum izdavanja, raspačavanja itd.
Date of representative expression: Datum reprezentativnog izraza
Date of reproduction: Datum reprodukcije
Date of treaty signing: Datum potpisivanja sporazuma
Date or sequential designation: Datum ili brojčana oznaka
Date range of archived material: Raspon datuma arhivirane građe
Date resource modified: Datum izmjene građe
Date/Time and Place of an Event: Datum/vrijeme i mjesto događaja
Date/Time and Place of an Event Note: Napomena o datumu/vremenu i mjestu događaja
Date/time and place of an event note: Napomena o datumu/vremenu i mjestu događaja
Dates and/or sequential designation of issues reproduced: Datumi i/ili brojčana oznaka reproduciranih sveščića
Dates associated with a name: Datumi pridruženi imenu
Dates of former publication frequency: Datumi prethodne učestalosti izlaženja
Dates of Publication and/or Sequential Designation: Datumi izdavanja i/ili brojčana oznaka
Dates of publication and/or sequential designation: Datumi izdavanja i/ili brojčana oznaka
Declassification date: Datum ukidanja zaštite
Declination - northern limit: Deklinacija - sjeverna granica
Declination - southern limit: Deklinacija - južna granica
Defence committee: Povjerenstvo za obranu (usmeni ispit)
Degree of control: Stupanj nadzora
Degree type: Vrsta akademskog stupnja
Deleted: Izbrisano
Deletion Mark: Oznaka brisanja
Demographic group code: Kôd demografske skupine
Demographic group term: Naziv demografske skupine
Denomination: Nominalna vrijednost
Denominator of flattening ratio: Nazivnik spljoštenosti
Depth: Dubina
Description conventions: Pravila za opis
Description Conversion Information: Podaci o konverziji opisa
Designation of section: Oznaka razdjela
Designation of section/part/series: Oznaka razdjela/dijela/niza
Detailed date of publication: Točan datum izdavanja
Dewey Decimal classification: Deweyjeva decimalna klasifikacija
Dewey Decimal Classification Number: Broj Deweyjeve decimalne klasifikacije
Dial-up: Modemska veza
Difference: Postoji razlika
Difference indicator: Oznaka razlike
Digital File Characteristics: Obilježja digitalne datoteke
Digital Graphic Representation: Digitalni grafički prikaz
Digits added from classification number in schedule or external table: Znamenke dodane iz glavne ili vanjske tablice
Digits added from internal subarrangement or add table: Znamenke dodane iz tablice za unutarnji raspored ili dodavanje
Dimensions: Dimenzije
Direct reference method: Metoda izravnog referenciranja
Display constant controller: Nadzor konstante prikaza
Display note: Napomena se prikazuje
Display text: Prikazani tekst
Dissertation identifier: Identifikator disertacije
Dissertation Note: Napomena o disertaciji
Dissertation note: Napomena o disertaciji
Distance from earth: Udaljenost od Zemlje
Distance resolution: Razlučivost udaljenosti
Distinctive title: Razlikovni naslov
Distribution: Raspačavanje
Distributor number: Broj raspačavatelja
Do not display note: Napomena se ne prikazuje
Doctoral thesis: Doktorska disertacija
Document: Dokument
Documentation: Dokumentacija
Doubling instrument: Dodatni instrument istog izvođača
Downgrading date: Datum snižavanja zaštite
Downgrading or declassification event: Događaj kojim se zaštita snižava ili ukida
Duration of representative expression: Trajanje reprezentativnog izraza
Earlier or Later Volumes Separately Cataloged Note: Napomena o zasebno katalogiziranim ranijim ili kasnijim svescima
Edition: Izdanje
Edition identifier: Identifikator izdanja
Edition number: Broj izdanja
Edition Statement: Podatak o izdanju
Edition statement: Podatak o izdanju
Edition statement of original: Podatak o izdanju izvornika
Editor Note: Napomena o uredniku
Electronic Archive Location and Access: Lokacija elektroničkog arhiva i pristup
Electronic format type: Vrsta elektroničkog formata
Electronic Location and Access: Elektronička lokacija i pristup
Electronic mail address: Adresa e-pošte
Electronic name: Elektronički naziv
Ellipsoid name: Naziv elipsoida
Email: E-pošta
Encoded bitrate: Brzina prijenosa bitova
Encoding format: Format kodiranja
Encoding level: Razina kodiranja
End of date valid: Kraj valjanosti
End period: Kraj razdoblja
Ending date: Završni datum
Ending date created: Završni datum nastanka
Ending date for aggregated content: Završni datum okupljenog sadržaja
Ending information: Završni podatak
Enhanced: Proširena
Entity and attribute detail citation: Navod podrobnog opisa entiteta i atributa
Entity and Attribute Information Note: Napomena o podacima entiteta i atributa
Entity and attribute overview: Pregled entiteta i atributa
Entity type definition and source: Definicija i izvor vrste entiteta
Entity type label: Naziv vrste entiteta
Entry is the same as main entry and title: Odrednica je ista kao glavna odrednica i naslov
Entry is the same as title: Odrednica je ista kao naslov
Entry not the same: Odrednica nije ista
Enumerated domain value: Vrijednost nabrojive domene
Enumerated domain value definition and source: Definicija i izvor vrijednosti nabrojive domene
Enumeration and Chronology - Basic Bibliographic Unit: Obrojčivanje i kronologija - osnovna bibliografska jedinica
Enumeration and Chronology - Indexes: Obrojčivanje i kronologija - kazala
Enumeration and Chronology - Supplementary Material: Obrojčivanje i kronologija - prilozi
Enumeration and first page: Brojčana oznaka i prva stranica
Ephemera: Sitni tisak
Equinox: Ravnodnevica
Exclusion G-ring coordinate pairs: Koordinatni parovi unutarnjeg G-prstena
Exclusion ring: Unutarnji prsten
Exhibitions Note: Napomena o izložbama
Exhibitions note: Napomena o izložbama
Existence in LAC collection: Postojanje u zbirci LAC-a
Existence in LC collection: Postojanje u zbirci LC-a
Existence in NAL collection: Postojanje u zbirci NAL-a
Existence in NLM collection: Postojanje u zbirci NLM-a
Expansion: Proširenje
Expansion of summary note: Proširena napomena o sažetku
Expected next availability date: Očekivani datum sljedeće dostupnosti
Explanatory text: Objašnjenje
Expression: Izraz
Extension Plan: Plan proširivanja
Extension plan code: Kôd plana proširivanja
Extension plan term: Naziv plana proširivanja
Extent: Opseg
External dissemination information: Podaci o vanjskoj diseminaciji
Extraterrestrial area: Izvanzemaljsko područje
Facet designator: Oznaka fasete
Facet/hierarchy designation: Oznaka fasete/hijerarhije
Faceted: Fasetna
False easting: Pomak prema istoku
False northing: Pomak prema sjeveru
Family name: Obiteljsko ime
Fax number: Broj telefaksa
Field encoding level: Razina kodiranja polja
Field link and sequence number: Veza na polje i redni broj
Fifth level of enumeration: Peta razina obrojčivanja
File size: Veličina datoteke
File type: Vrsta datoteke
Filing scheme or code: Shema ili kôd odlaganja
Finding: Pronalazak
Finding aids: Pomagala za pretraživanje
Fingerprint Identifier: Identifikator jedinstvenosti
First and second groups of characters: Prva i druga skupina znakova
First level of chronology: Prva razina kronologije
First level of chronology, issuance: Prva razina kronologije, izdavanje
First level of enumeration: Prva razina obrojčivanja
First level textual designation: Tekstualna oznaka prve razine
First-order political jurisdiction: Najviša politička jurisdikcija
Fixed-length data elements: Elementi podataka nepromjenljive duljine
Fixed-Length Data Elements - Additional Material Characteristics: Elementi podataka nepromjenljive duljine - dodatna obilježja građe
Fixed-Length Data Elements - General Information: Elementi podataka nepromjenljive duljine - opći podaci
Fixed-length data elements of reproduction: Elementi podataka nepromjenljive duljine za reprodukciju
Focus term: Glavni pojam
Font size: Veličina slova
Foreign MARC Information Field: Polje podataka drugog MARC formata
Foreign MARC subfield: Potpolje drugog MARC formata
Forename: Ime
Form: Oblik
Form of holdings: Oblik podataka o posjedovanju
Form of issue: Oblik izdanja
Form of Musical Composition Code: Kôd za oblik skladbe
Form of musical composition code: Kôd za oblik skladbe
Form of musical notation code: Kôd oblika notacije
Form of musical notation term: Naziv oblika notacije
Form of Work: Oblik djela
Form of work: Oblik djela
Form subdivision: Dodatna odrednica za žanr/oblik
Form subheading: Pododrednica za oblik
Format of date: Oblik datuma
Format of Notated Music: Format notirane glazbe
Format of notated music code: Kôd formata notirane glazbe
Format of notated music term: Naziv formata notirane glazbe
Format of the digital image: Format digitalne slike
Formatted 9999 B.C. through C.E. time period: Oblikovano razdoblje od 9999. pr. Kr. nadalje
Formatted Contents Note: Napomena o sadržaju
Formatted contents note: Napomena o sadržaju
Formatted date: Oblikovani datum
Formatted date/time: Oblikovani datum/vrijeme
Formatted pre-9999 B.C. time period: Oblikovano razdoblje prije 9999. pr. Kr.
Formatted style: Oblikovan
Formed by the union of ... and ...: Nastaje spajanjem ... i ...
Former Publication Frequency: Prethodna učestalost izlaženja
Former publication frequency: Prethodna učestalost izlaženja
Former shelving location: Prijašnje mjesto na polici
Former Title: Prethodni naslov
Former Title Complexity Note: Napomena o složenosti prethodnog naslova
Former title complexity note: Napomena o složenosti prethodnog naslova
Fourth level of chronology: Četvrta razina kronologije
Fourth level of enumeration: Četvrta razina obrojčivanja
Frequency: Učestalost
Frequency of use: Učestalost korištenja
FTP: FTP
Full: Potpuno
Full edition: Potpuno izdanje
Fuller form of name: Potpuniji oblik imena
Fully machine-generated: U cijelosti strojno generirano
Function: Funkcija
Function of entity: Uloga entiteta
Funding Information Note: Napomena o financiranju
G-ring latitude: Geografska širina G-prstena
G-ring longitude: Geografska dužina G-prstena
General material designation: Opća oznaka građe
General note: Opća napomena
General Note: Opća napomena
General subdivision: Dodatna odrednica za opći pojam
Generation: Generacija
Generation date: Datum generiranja
Genre/form data or focus term: Podatak o žanru/obliku ili glavni pojam
Genre/form term: Pojam za žanr/oblik
Geodetic model: Geodetski model
Geographic: Geografska
Geographic Area Code: Kôd za geografsko područje
Geographic area code: Kôd za geografsko područje
Geographic Classification: Geografska klasifikacija
Geographic classification area code: Kôd područja u geografskoj klasifikaciji
Geographic classification subarea code: Kôd potpodručja u geografskoj klasifikaciji
Geographic coverage: Geografski opseg
Geographic Coverage Note: Napomena o geografskom opsegu
Geographic coverage note: Napomena o geografskom opsegu
Geographic name: Geografsko ime
Geographic name following place entry element: Geografsko ime iza mjesta kao pristupnog elementa
Geographic subdivision: Dodatna odrednica za geografsko ime
Geospatial Reference Data: Geoprostorni referentni podaci
Geospatial reference dimension: Geoprostorna referentna dimenzija
Geospatial reference method: Geoprostorna referentna metoda
Government Document Classification Number: Klasifikacijski broj službene publikacije
"Government of Canada Publications: Outline of Classification": Klasifikacija službenih publikacija Kanade
GPO Item Number: GPO broj primjerka
GPO item number: GPO broj primjerka
Graduate thesis: Diplomski rad
Grant number: Broj potpore
Grid coordinate system: Mrežni koordinatni sustav
Groove characteristic: Obilježje brazde
Handling instructions: Upute za rukovanje
Has subseries: Ima kolo
Has supplement: Ima prilog
Height of perspective point above surface: Visina točke gledišta iznad površine
Hierarchical level: Hijerarhijska razina
History: Povijest
Holder of duplicates: Imatelj duplikata
Holder of oral tapes: Imatelj vrpci s usmenim iskazima
Holder of originals: Imatelj izvornika
Holding Institution: Ustanova koja posjeduje građu
Holding institution: Ustanova koja posjeduje građu
Holdings: Podaci o posjedovanju
Holdings Coded Data Values: Kodirani podaci o posjedovanju
Holdings level 3: Razina posjedovanja 3
Holdings level 4: Razina posjedovanja 4
Holdings level 4 with piece designation: Razina posjedovanja 4 s oznakom sveska
Horizontal coordinate system: Horizontalni koordinatni sustav
Horizontal position accuracy explanation: Objašnjenje horizontalne položajne točnosti
Horizontal position accuracy report: Izvješće o horizontalnoj položajnoj točnosti
Horizontal position accuracy value: Vrijednost horizontalne položajne točnosti
Host Item Entry: Matična publikacija sastavnog dijela
Host name: Naziv poslužitelja
Hours: Radno vrijeme
Hours access method available: Vrijeme dostupnosti
Hours, etc.: Sati itd.
HTTP: HTTP
Identification of agency: Oznaka ustanove
Identification of pricing entity: Oznaka tijela koje određuje cijenu
Identification/manufacturer number: Identifikacijski/proizvođački broj
Identifier of source metadata: Identifikator izvornih metapodataka
Identifier of the copy described: Identifikator opisanog primjerka
Identifying markings: Oznake za identifikaciju
Illustrative content: Ilustrativni sadržaj
Immediate Source of Acquisition Note: Napomena o izravnom izvoru nabave
Imprint Statement for Films: Impresum za filmove
Imprint Statement for Sound Recordings: Impresum za zvučne snimke
In: U
Includes: Uključuje
Inclusive dates: Uključeni datumi
Incomplete contents: Nepotpun sadržaj
Incomplete LC class number assigned by LAC: Nepotpun broj LC-a koji je dodijelio LAC
Incomplete LC class number assigned by the contributing library: Nepotpun broj LC-a koji je dodijelila suradnička knjižnica
Incorrect cluster ISSN: Pogrešan skupni ISSN
Incorrect ISSN: Pogrešan ISSN
Index Term - Curriculum Objective: Pojam u kazalu - cilj nastavnog programa
Index Term - Function: Pojam u kazalu - funkcija
Index Term - Genre/Form: Pojam u kazalu - žanr/oblik/materijalna obilježja
Index Term - Occupation: Pojam u kazalu - zanimanje
Index Term - Uncontrolled: Pojam u kazalu - slobodno oblikovan
Indexes: Kazala
Indirect reference description: Opis neizravnog referenciranja
Information About Documentation Note: Napomena o dokumentaciji
Information about documentation note: Napomena o dokumentaciji
Information centre: Informacijski centar
Information code or alphabet: Kôd ili abeceda
Information recording technique: Tehnika bilježenja podataka
Information Relating to Copyright Status: Podaci o statusu autorskog prava
Institution to which field applies: Ustanova na koju se polje odnosi
Instruction: Naredba
Intended audience of representative expression: Korisnici kojima je reprezentativni izraz namijenjen
Intended for access: Namijenjeno pristupu
Interest age level: Dob kojoj je građa zanimljiva
Interest grade level: Razred kojemu je građa zanimljiva
Interest level: Razina zanimanja
Intermediate political jurisdiction: Srednja politička jurisdikcija
Internal item number: Interni broj primjerka
International Article Number: Međunarodni broj artikla (EAN)
International Standard Book Number: Međunarodni standardni knjižni broj (ISBN)
International Standard Music Number: Međunarodni standardni broj notne građe (ISMN)
International Standard Recording Code: Međunarodni standardni kôd snimke (ISRC)
International Standard Serial Number: Međunarodni standardni broj serijske publikacije (ISSN)
Intervening: Drugi i sljedeći
Intervening publisher: Drugi i sljedeći nakladnik
Introductory phrase: Uvodni izraz
Invalid or canceled internal item number: Poništen/nevažeći interni broj primjerka
Invalid or canceled piece designation: Poništena/nevažeća oznaka sveska
Inverted name: Premetnuti naziv
ISO code: ISO kôd
ISO country code: ISO kôd za zemlju
ISSN: ISSN
ISSN-H: ISSN-H
ISSN-L: ISSN-L
Issue number: Broj izdanja
Issued with: Izdano s
Issued With Entry: Izdano s
Issuing Body Note: Napomena o izdavaču
Issuing body note: Napomena o izdavaču
Issuing date: Datum izdavanja
Issuing jurisdiction: Jurisdikcija izdavanja
Item Information - Basic Bibliographic Unit: Podatak o primjerku - osnovna bibliografska jedinica
Item Information - Indexes: Podatak o primjerku - kazala
Item Information - Supplementary Material: Podatak o primjerku - prilozi
Item is in LC: Jedinica je u LC-u
Item is in NAL: Jedinica je u NAL-u
Item is in NLM: Jedinica je u NLM-u
Item is not in LC: Jedinica nije u LC-u
Item is not in NAL: Jedinica nije u NAL-u
Item is not in NLM: Jedinica nije u NLM-u
Item is or includes a translation: Jedinica građe je prijevod ili ga sadrži
Item not a translation/does not include a translation: Jedinica građe nije prijevod/ne sadrži prijevod
Item number: Broj primjerka
Item part: Dio signature za jedinicu
Item status: Status primjerka
Item(s) not published: Nije objavljeno
Jurisdiction: Jurisdikcija
Jurisdiction name: Naziv pod jurisdikcijom/sjedištem
Jurisdiction of copyright assessment: Jurisdikcija procjene autorskog prava
Key: Tonalitet
Key for music: Tonalitet za glazbu
Key of representative expression: Tonalitet reprezentativnog izraza
Key or mode: Tonalitet ili modus
Key signature: Predznaci
Key Title: Ključni naslov
Key title: Ključni naslov
Key title of original: Ključni naslov izvornika
Key type: Vrsta tonaliteta
Label: Naziv
Landsat number and path number: Broj Landsata i broj putanje
Language Code: Kôd za jezik
Language code: Kôd za jezik
Language code of accessible audio: Kôd za jezik pristupačnog zvuka
Language code of accessible visual language (non-textual): Kôd za pristupačni vizualni (netekstualni) jezik
Language code of accompanying material other than librettos and transcripts: Kôd za jezik popratne građe koja nije libreto ni transkript
Language code of accompanying transcripts for audiovisual materials: Kôd za jezik popratnih transkripata audiovizualne građe
Language code of captions: Kôd za jezik titlova za gluhe i nagluhe
Language code of intermediate translations: Kôd za jezik posrednih prijevoda
Language code of intertitles: Kôd za jezik međunaslova
Language code of librettos: Kôd za jezik libreta
Language code of original: Kôd za jezik izvornika
Language code of original accompanying materials other than librettos: Kôd za jezik izvorne popratne građe koja nije libreto
Language code of original libretto: Kôd za jezik izvornog libreta
Language code of subtitles: Kôd za jezik titlova
Language code of summary or abstract: Kôd za jezik sažetka ili kratkog sadržaja
Language code of sung or spoken text: Kôd za jezik pjevanog ili govorenog teksta
Language code of table of contents: Kôd za jezik sadržaja
Language code of text/sound track or separate title: Kôd za jezik teksta/zvučne snimke ili naslova
Language code of translated title: Kôd za jezik prevedenog naslova
Language Note: Napomena o jeziku
Language note: Napomena o jeziku
Language of a work: Jezik djela
Language of cataloging: Jezik katalogizacije
Language of representative expression: Jezik reprezentativnog izraza
Language term: Naziv jezika
Languages of separate titles, Languages of available translation: Jezici zasebnih naslova, jezici dostupnog prijevoda
Latest issue consulted: Zadnji pregledani sveščić
Latitude of projection center or projection origin: Geografska širina središta ili ishodišta projekcije
Latitude resolution: Razlučivost geografske širine
Layout: Raspored
LC control number: Kontrolni broj LC-a
LC-based call number assigned by LAC: Signatura prema LC-u koju je dodijelio LAC
LC-based call number assigned by the contributing library: Signatura prema LC-u koju je dodijelila suradnička knjižnica
Leader: Uvodno polje
Level: Razina
Level of Bibliographic Control and Coding Detail: Razina bibliografskog nadzora i kodiranja
Level of content designation: Razina označivanja sadržaja
Level of index term: Razina pojma
Level of international interest: Razina međunarodnog značaja
Level of subject: Razina predmeta
Library and Archives Canada: Library and Archives Canada
Library of Congress Call Number: Signatura Library of Congress
Library of Congress call number: Signatura Library of Congress
Library of Congress Children's and Young Adults' Subject Headings: Predmetne odrednice Library of Congress za djecu i mlade
Library of Congress Classification: Klasifikacija Library of Congress
Library of Congress classification: Klasifikacija Library of Congress
Library of Congress Control Number: Kontrolni broj Library of Congress
Library of Congress Copy, Issue, Offprint Statement: Podatak o primjerku, sveščiću, posebnom otisku Library of Congress
Library of Congress Subject Headings: Predmetne odrednice Library of Congress
Linear Footage: Dužina u stopama
Link text: Tekstualna poveznica
Linkage: Povezanost
Linking Entry Complexity Note: Napomena o složenim vezama
Linking entry complexity note: Napomena o složenim vezama
Linking Library of Congress Control Number: Povezni kontrolni broj Library of Congress
Local: Lokalna
Local Call Number: Lokalna signatura
Local GAC code: Lokalni kôd za geografsko područje
Local Note: Lokalna napomena
Local or former system control number: Lokalni broj ili broj iz prethodnog sustava
Local planar: Lokalna planarna
Local planar or local georeference information: Lokalni planarni ili lokalni georeferentni podaci
Local planar, local, or other projection or grid description: Opis lokalne planarne, lokalne ili druge projekcije ili mreže
Local subentity code: Lokalni kôd za dio zemlje
Local Subject Access Field: Lokalna predmetna odrednica
Location: Lokacija
Location in source given: Mjesto u izvoru je navedeno
Location in source not given: Mjesto u izvoru nije navedeno
Location of event: Mjesto događaja
Location of meeting: Mjesto skupa
Location of named event: Mjesto imenovanog događaja
Location of original: Lokacija izvornika
Location of Originals/Duplicates Note: Napomena o lokaciji izvornika/duplikata
Location of Other Archival Materials Note: Napomena o lokaciji druge arhivske građe
Location within medium: Smještaj unutar nositelja
Location within source: Mjesto u izvoru
Logical consistency report: Izvješće o logičkoj dosljednosti
Longitude of central meridian or projection center: Geografska dužina središnjeg meridijana ili središta projekcije
Longitude resolution: Razlučivost geografske dužine
Mailing: Poštanska
Main curriculum objective: Glavni cilj nastavnog programa
Main Entry - Corporate Name: Glavna kataložna jedinica - naziv korporativnog tijela
Main Entry - Meeting Name: Glavna kataložna jedinica - naziv skupa
Main Entry - Personal Name: Glavna kataložna jedinica - osobno ime
Main Entry - Uniform Title: Glavna kataložna jedinica - jedinstveni naslov
Main entry heading: Odrednica glavne kataložne jedinice
Main entry not represented by pronoun: Glavna odrednica nije zamijenjena zamjenicom
Main entry of original: Glavna kataložna jedinica izvornika
Main entry represented by pronoun: Glavna odrednica zamijenjena je zamjenicom
Main entry/subject relationship: Odnos glavne odrednice i predmeta
Main series: Nakladnička cjelina
Main Series Entry: Nakladnička cjelina
Make and model of machine: Proizvođač i model uređaja
Manifestation: Pojavni oblik
Manifestation copyright statement: Podatak o autorskom pravu pojavnog oblika
Manifestation designation of sequence statement: Podatak o brojčanoj oznaci pojavnog oblika
Manifestation dissertation statement: Podatak o disertaciji pojavnog oblika
Manifestation distribution statement: Podatak o raspačavanju pojavnog oblika
Manifestation edition statement: Podatak o izdanju pojavnog oblika
Manifestation frequency statement: Podatak o učestalosti pojavnog oblika
Manifestation identifier statement: Podatak o identifikatoru pojavnog oblika
Manifestation manufacture statement: Podatak o proizvodnji pojavnog oblika
Manifestation production statement: Podatak o produkciji pojavnog oblika
Manifestation publication statement: Podatak o izdavanju pojavnog oblika
Manifestation regional encoding statement: Podatak o regionalnom kodiranju pojavnog oblika
Manifestation series statement: Podatak o nakladničkoj cjelini pojavnog oblika
Manifestation statement, high-level/general: Opći podatak s pojavnog oblika
Manifestation Statements: Podaci preuzeti s pojavnog oblika
Manifestation title and responsibility statement: Podatak o naslovu i odgovornosti pojavnog oblika
Manufacture: Proizvodnja
Manufacturer: Proizvođač
Manuscripts and old books collection: Zbirka starih knjiga i rukopisa
Map collection: Kartografska zbirka
Map projection: Kartografska projekcija
MARC code: MARC kôd
MARC country code: MARC kôd za zemlju
MARC language code: MARC kôd za jezik
MARC musical composition code: MARC kôd za oblik skladbe
MARC tag of the link: MARC oznaka polja
Master's thesis: Magistarski rad
Matching Information: Podaci o sravnjivanju
Matching information: Podaci o sravnjivanju
Material base and configuration: Materijalna osnova i konfiguracija
Material-specific details: Podaci specifični za građu
Materials applied to surface: Materijali na podlozi
Materials specified: Specifikacija
Matrix and/or take number: Broj matrice i/ili snimke
Matrix number: Broj matrice
Media Type: Vrsta medija
Media type code: Kôd vrste medija
Media type term: Naziv vrste medija
Medical Subject Headings: Medicinske predmetne odrednice (MeSH)
Medium: Medij
Medium of Performance: Medij izvedbe
Medium of performance: Medij izvedbe
Medium of performance for music: Medij glazbene izvedbe
Medium of performance of musical content of representative expression: Medij izvedbe glazbenog sadržaja reprezentativnog izraza
Meeting name: Naziv skupa
Meeting name or jurisdiction name as entry element: Naziv skupa ili jurisdikcije/sjedišta kao pristupni element
Merged with ... to form ...: Spaja se sa ... i nastaje ...
Metadata Provenance: Podrijetlo metapodataka
Method of acquisition: Način nabave
Method of action: Metoda postupka
Method of assignment: Način dodjele
Method specified in subfield $2: Metoda navedena u potpolju $2
Methodology: Metoda
Methodology Note: Napomena o metodi
Methodology note: Napomena o metodi
Miscellaneous information: Raznovrsni podaci
Mode of Issuance: Način izdavanja
Mode of issuance code: Kôd načina izdavanja
Mode of issuance term: Naziv načina izdavanja
Modifying agency: Ustanova koja mijenja zapis
Motivation/interest level: Razina motivacije/zanimanja
Moving Image Characteristics: Obilježja pokretnih snimki
Multiple single dates: Više pojedinačnih datuma
Multiple single dates/times: Više pojedinačnih datuma/vremena
Multiple surname: Složeno prezime
Music collection: Muzička zbirka
Musical Incipits Information: Podaci o glazbenim incipitima
Musical notation: Notni zapis
Musical Presentation Statement: Podatak o glazbenom formatu
Musical presentation statement: Podatak o glazbenom formatu
NAL subject category code list: NAL-ov popis kodova predmetnih kategorija
Name: Ime ili naziv
Name in direct order: Naziv u izravnom redoslijedu
Name of archiving agency: Naziv ustanove koja arhivira
Name of extraterrestrial body: Ime izvanzemaljskog tijela
Name of granting institution: Naziv ustanove koja dodjeljuje akademski stupanj
Name of meeting following jurisdiction name entry element: Naziv skupa iza naziva jurisdikcije/sjedišta
Name of part/section: Naziv dijela/razdjela
Name of part/section of a work: Naziv dijela djela
Name of part/section/series: Naziv dijela/razdjela/niza
Name of producer, publisher, distributor, manufacturer: Naziv producenta, nakladnika, raspačavatelja, proizvođača
Name of publisher, distributor, etc.: Naziv nakladnika, raspačavatelja itd.
Name of section/part/series: Naziv razdjela/dijela/niza
Name of source: Naziv izvora
Name of Unit: Naziv jedinice
Name of unit: Naziv jedinice
Name of variable: Naziv varijable
Name of Web archive or digital archive repository: Naziv mrežnog arhiva ili digitalnog repozitorija
Name, title, or term: Ime, naslov ili pojam
Named event: Imenovani događaj
Narrator: Pripovjedač
National Agricultural Library Call Number: Signatura National Agricultural Library
National Agricultural Library Copy Statement: Podatak o primjerku National Agricultural Library
National Agricultural Library subject authority file: Predmetna normativna baza National Agricultural Library
National bibliographic agency: Nacionalna bibliografska agencija
National Bibliographic Agency Control Number: Kontrolni broj nacionalne bibliografske agencije
National Bibliography Number: Broj nacionalne bibliografije
National bibliography number: Broj nacionalne bibliografije
National Library of Medicine Call Number: Signatura National Library of Medicine
National Library of Medicine classification: Klasifikacija National Library of Medicine
National Library of Medicine Copy Statement: Podatak o primjerku National Library of Medicine
No added entry: Nema sporedne kataložne jedinice
No date information: Nema podatka o datumu
No difference: Nema razlike
No display constant generated: Konstanta prikaza se ne generira
No edition information recorded: Podatak o izdanju nije zabilježen
No information provided: Nema podataka
No information provided/not applicable: Nema podataka/ne primjenjuje se
No level specified: Razina nije navedena
No nonfiling characters: Nema znakova koji se isključuju iz redanja
No note, added entry: Nema napomene, sporedna kataložna jedinica
No note, no added entry: Nema napomene, nema sporedne kataložne jedinice
No restrictions: Nema ograničenja
No type specified: Vrsta nije navedena
Non-coded location qualifier: Nekodirani kvalifikator lokacije
Non-focus term: Sporedni pojam
Non-functioning Uniform Resource Identifier: Jedinstveni identifikator građe (URI) koji više ne radi
Non-MARC Information Field: Polje podataka koje nije MARC
Non-standard: Nenormirana
None of the above: Ništa od navedenog
Nonfiling characters: Znakovi koji se isključuju iz redanja
Nonfiling characters not specified: Znakovi koji se isključuju iz redanja nisu navedeni
Nonpublic note: Interna napomena
Normalized Date and Sequential Designation: Ujednačeni datum i ujednačena brojčana oznaka
Not applicable: Ne primjenjuje se
Not applicable/No information provided/Earliest: Ne primjenjuje se/Nema podataka/Najraniji
Not applicable/No information provided/Earliest available publisher: Ne primjenjuje se/Nema podataka/Najraniji dostupni nakladnik
Not enumeration: Nije prema obrojčivanju
Not intended for access: Nije namijenjeno pristupu
Not machine-generated: Nije strojno generirano
Not printed on card: Nije otisnuto na listiću
Not printed on card, title added entry: Nije otisnut na listiću, sporedna kataložna jedinica za naslov
Not printed on card, title added entry / Selections (extracts): Nije otisnut na listiću, sporedna kataložna jedinica za naslov / Izbor (izvadci)
Not printed or displayed: Nije otisnut ili prikazan
Not private: Nije povjerljivo
Not specified: Nije navedeno
Note: Napomena
Note about original: Napomena o izvorniku
Note about reproduction: Napomena o reprodukciji
Note controller: Nadzor napomene
Note, added entry: Napomena, sporedna kataložna jedinica
Note, no added entry: Napomena, nema sporedne kataložne jedinice
Note/added entry controller: Nadzor napomene/sporedne kataložne jedinice
NUCMC control number: Kontrolni broj NUCMC-a
Number: Broj
Number being analyzed: Broj koji se raščlanjuje
Number in internal subarrangement or add table where instructions are found: Broj uz koji su upute u tablici za unutarnji raspored ili dodavanje
Number of cases/variables: Broj slučajeva/varijabli
Number of copies: Broj primjeraka
Number of ensembles of the same type: Broj sastava iste vrste
Number of excerpt: Broj ulomka
Number of movement: Broj stavka
Number of Musical Instruments or Voices Codes: Kôd za broj glazbenih instrumenata ili glasova
Number of nonfiling characters: Broj znakova koji se isključuju iz redanja
Number of pages: Broj stranica
Number of part/section of a work: Broj dijela djela
Number of part/section/meeting: Broj dijela/skupa
Number of performers of the same medium: Broj izvođača istog medija
Number of pieces per issuance: Broj svezaka po izdanju
Number of references: Broj bibliografskih navoda
Number of volume or part: Broj sveska ili dijela
Number of work: Broj djela
Number source: Izvor broja
Number where instructions are found-single number or beginning number of span: Broj uz koji su upute - jedini ili početni broj raspona
Numbering continuity: Neprekidnost obrojčivanja
Numbering Peculiarities Note: Napomena o posebnostima obrojčivanja
Numbering peculiarities note: Napomena o posebnostima obrojčivanja
Numbering scheme: Shema obrojčivanja
Numeration: Brojčani podaci
Numeric Designation of Musical Work: Brojčana oznaka glazbenog djela
Object count: Broj objekata
Object type: Vrsta objekta
Oblique line longitude: Geografska dužina kose linije
Occupation: Zanimanje
Open: Otvoreno
Open access: Otvoreni pristup
Operating system: Operacijski sustav
Opus number: Broj opusa
Order number: Broj za narudžbu
Ordinate resolution: Razlučivost ordinate
Organization: Organizacija
Organization and Arrangement of Materials: Organizacija i raspored građe
Original capture and storage technique: Izvorna tehnika snimanja i pohrane
Original cataloging agency: Izvorno kataložno središte
Original key: Izvorni tonalitet
Original Language Entry: Izvornik
Original study number: Broj izvornog istraživanja
Original Study Number for Computer Data Files: Broj izvornog istraživanja za računalne datoteke
Original Version Note: Napomena o izvorniku
Originating agency: Ustanova stvaratelj
Originator control term: Oznaka nadzora stvaratelja
Originator Dissemination Control: Autorski/proizvođački nadzor diseminacije
Other: Drugo
Other abbreviated title: Drugi skraćeni naslov
Other associated place: Drugo povezano mjesto
Other call number assigned by LAC: Druga signatura koju je dodijelio LAC
Other call number assigned by the contributing library: Druga signatura koju je dodijelila suradnička knjižnica
Other class number assigned by LAC: Drugi klasifikacijski broj koji je dodijelio LAC
Other class number assigned by the contributing library: Drugi klasifikacijski broj koji je dodijelila suradnička knjižnica
Other Classification Number: Drugi klasifikacijski broj
Other distinguishing characteristic: Drugo razlikovno obilježje
Other Distinguishing Characteristics of Work or Expression: Druga razlikovna obilježja djela ili izraza
Other edition available: Dostupno drugo izdanje
Other Edition Entry: Drugo izdanje
Other edition specified in subfield $2: Drugo izdanje, navedeno u potpolju $2
Other event information: Drugi podaci o događaju
Other item identifier: Identifikator druge jedinice građe
Other music publisher number: Drugi glazbeni nakladnički broj
Other nonjurisdictional geographic region and feature: Drugo geografsko područje ili objekt koji nije jurisdikcija
Other physical details: Druge materijalne pojedinosti
Other publisher number: Drugi nakladnički broj
Other Relationship Entry: Druga povezana jedinica građe
Other resource identifier: Drugi identifikator građe
Other restrictions: Druga ograničenja
Other scheme: Drugi sustav
Other Standard Identifier: Drugi standardni identifikator
Other title: Drugi naslov
Outer G-ring coordinate pairs: Koordinatni parovi vanjskog G-prstena
Outer ring: Vanjski prsten
Overseas Acquisition Number: Broj inozemne nabave
Overseas acquisition number: Broj inozemne nabave
Owner: Vlasnik
Ownership and Custodial History: Povijest vlasništva i čuvanja
Ownership and custodial history evidence term: Dokaz o povijesti vlasništva i čuvanja
Page or Item Count: Broj stranica ili jedinica
Parallel Description in Another Language of Cataloging: Usporedni opis na drugom jeziku katalogizacije
Parallel title: Usporedni naslov
Parent: Matična publikacija
Partial contents: Djelomičan sadržaj
Partial medium of performance: Djelomičan medij izvedbe
Partial medium of performance of musical content of representative expression: Djelomičan medij izvedbe glazbenog sadržaja reprezentativnog izraza
Partially machine-generated: Djelomice strojno generirano
Participant or Performer Note: Napomena o sudioniku ili izvođaču
Participant or performer note: Napomena o sudioniku ili izvođaču
Party to document: Stranka u dokumentu
Password: Lozinka
Patent Control Information: Kontrolni podaci o patentu
Path: Putanja
Pattern note: Napomena o obrascu
Performer or ensemble: Izvođač ili ansambl
Period covered: Obuhvaćeno razdoblje
Period of content: Razdoblje sadržaja
Persistent identifier: Trajni identifikator
Personal: Osobno
Personal creator: Stvaratelj - osoba
Personal creator death date: Datum smrti stvaratelja
Personal name: Osobno ime
Philatelic Issue Data: Podaci o filatelističkom izdanju
Physical access provisions: Uvjeti za fizički pristup
Physical description: Materijalni opis
Physical Description: Materijalni opis
Physical Description Fixed Field: Nepromjenljivo polje materijalnog opisa
Physical Description Fixed Field for Archival Collection: Nepromjenljivo polje materijalnog opisa arhivske zbirke
Physical Description for Archival Films: Materijalni opis arhivskih filmova
Physical Description for Films: Materijalni opis filmova
Physical Description for Sound Recordings: Materijalni opis zvučnih snimki
Physical description of reproduction: Materijalni opis reprodukcije
Physical description, etc. of original: Materijalni opis itd. izvornika
Physical Medium: Materijalni nositelj
Piece designation: Oznaka sveska
Piece physical condition: Fizičko stanje sveska
Place of capture of representative expression: Mjesto snimanja reprezentativnog izraza
Place of event: Mjesto događaja
Place of manufacture: Mjesto proizvodnje
Place of origin of work or expression: Mjesto nastanka djela ili izraza
Place of production, publication, distribution, manufacture: Mjesto produkcije, izdavanja, raspačavanja, proizvodnje
Place of publication, distribution, etc.: Mjesto izdavanja, raspačavanja itd.
Place of reproduction: Mjesto reprodukcije
Place, publisher, and date of publication: Mjesto, nakladnik i datum izdavanja
Planar Coordinate Data: Podaci o planarnim koordinatama
Planar coordinate encoding method: Metoda kodiranja planarnih koordinata
Planar distance units: Jedinice planarne udaljenosti
Plate number: Broj tiskarske ploče
Plate or publisher's number for music: Broj ploče ili nakladnički broj muzikalije
Playing speed: Brzina reprodukcije
Playing Time: Vrijeme izvedbe
Playing time: Vrijeme izvedbe
Polarity: Polaritet
Populated place name: Naziv naseljenog mjesta
Port: Priključak (port)
Portion of title: Dio naslova
Postal address: Poštanska adresa
Postal code: Poštanski broj
Postal Registration Number: Poštanski registarski broj
Postal registration number: Poštanski registarski broj
Preceding Entry: Prethodna jedinica građe
Preferred Citation of Described Materials Note: Napomena o preporučenom načinu navođenja opisivane građe
Preferred citation of described materials note: Napomena o preporučenom načinu navođenja opisivane građe
Preparation for Croatica: Priprema za Croaticu
Presentation format: Format prikaza
Presenter: Voditelj
Price: Cijena
Price amount: Iznos
Price effective from: Cijena vrijedi od
Price effective until: Cijena vrijedi do
Price note: Napomena o cijeni
Price type code: Kôd vrste cijene
Primary: Primarna
Primary enumeration: Prema glavnom obrojčivanju
Primary G0 character set: Primarni skup znakova G0
Primary G1 character set: Primarni skup znakova G1
Print collection: Grafička zbirka
Print run: Naklada
Printed on card, title added entry: Otisnut na listiću, sporedna kataložna jedinica za naslov
Printed on card, title added entry / Other collective titles: Otisnut na listiću, sporedna kataložna jedinica za naslov / Drugi skupni naslovi
Printed or displayed: Otisnut ili prikazan
Privacy: Povjerljivost
Private: Povjerljivo
Production: Produkcija
Production rate/ratio: Brzina/omjer izrade
Production, Publication, Distribution, Manufacture, and Copyright Notice: Produkcija, izdavanje, raspačavanje, proizvodnja i bilješka o autorskom pravu
Program element number: Broj dijela programa
Program name: Naziv programa
Programming language: Programski jezik
Project number: Broj projekta
Projected Publication Date: Predviđeni datum izdavanja
Projected publication date: Predviđeni datum izdavanja
Projection of cartographic content of representative expression: Kartografska projekcija reprezentativnog izraza
Projection speed: Brzina projekcije
Pronoun represents main entry: Zamjenica stoji umjesto glavne odrednice
Provenance: Podrijetlo
Public note: Napomena za korisnike
Publication: Izdavanje
Publication date: Datum izdavanja
Publication status: Status objavljivanja
Publication, Distribution, etc. (Imprint): Izdavanje, raspačavanje itd. (impresum)
Publication, distribution, etc. of original: Izdavanje, raspačavanje itd. izvornika
Publications: Publikacije
Publications About Described Materials Note: Napomena o publikacijama o opisivanoj građi
Publications about described materials note: Napomena o publikacijama o opisivanoj građi
Publisher: Nakladnik
Publisher associated with opus number: Nakladnik povezan s brojem opusa
Publisher or Distributor Number: Nakladnički broj
Publisher or distributor number: Nakladnički broj
Publisher's discount category: Nakladnikova kategorija popusta
Publisher, distributor, etc. is present: Nakladnik, raspačavatelj itd. naveden je
Publisher, distributor, etc. not present: Nakladnik, raspačavatelj itd. nije naveden
Publishers' compressed title identification: Nakladnikova sažeta oznaka naslova
Purchase price: Kupovna cijena
Qualifying information: Kvalifikator
Range domain minimum and maximum: Najmanja i najveća vrijednost domene
Range of dates: Raspon datuma
Range of dates/times: Raspon datuma/vremena
Range of scales: Raspon mjerila
Reading grade level: Razina čitanja prema razredu
Reading level: Razina čitanja
Reading program: Program čitanja
Real World Object URI: URI stvarnog objekta
Record: Zapis
Record Content Licensor: Odobravatelj sadržaja zapisa
Record content licensor: Odobravatelj sadržaja zapisa
Record control number: Kontrolni broj zapisa
Record Creator and Date: Katalogizator i datum
Record Owner: Vlasnik zapisa
Record Status in Aleph: Status zapisa u Alephu
Recording medium: Medij snimanja
Reduction ratio designator: Oznaka omjera smanjenja
Reference method used: Primijenjena referentna metoda
Regional encoding: Regionalno kodiranje
Regularity pattern: Obrazac redovitosti
Related Computer Files Note: Napomena o povezanim računalnim datotekama
Related item: Povezana jedinica građe
Related materials: Povezana građa
Related parts: Povezani dijelovi
Related resource: Povezana građa
Relationship: Kôd odnosa
Relationship information: Podatak o odnosu
Relationship to original unknown: Odnos prema izvorniku nije poznat
Relator code: Kôd odnosa
Relator term: Odnos
Remainder of edition statement: Drugi podaci o izdanju
Remainder of scale note: Ostatak napomene o mjerilu
Remainder of title: Drugi podaci vezani uz naslov
Remainder of title page transcription: Ostatak prijepisa naslovne stranice
Remote login (Telnet): Udaljena prijava (Telnet)
Rental Price: Cijena najma
Replacement bibliographic record control number: Kontrolni broj zamjenskog bibliografskog zapisa
Replacement Record Information: Podaci o zamjenskom zapisu
Replacement title: Zamjenski naslov
Report Number: Broj izvješća
Report number: Broj izvješća
Repository: Repozitorij
Repository location code: Kôd lokacije repozitorija
Representative Expression Characteristics: Obilježja reprezentativnog izraza
Representative fraction of scale note: Brojčano mjerilo
Reproduction Note: Napomena o reprodukciji
Research date: Datum istraživanja
Reserved: Rezervirano
Resolution: Razlučivost
Resource: Sama građa
Resource Identifier: Identifikator građe
Restriction: Ograničenje
Restrictions apply: Ima ograničenja
Restrictions on Access Note: Napomena o ograničenjima pristupa
Retention statement: Podatak o čuvanju
Retrospective bibliography: Retrospektivna bibliografija
Retrospective Conversion: Retrospektivna konverzija
Review: Pregled
Right ascension - eastern limit: Rektascenzija - istočna granica
Right ascension - western limit: Rektascenzija - zapadna granica
Role: Uloga
Romanized Title: Latinizirani naslov
Root number: Korijenski broj
Row count: Broj redaka
Running title: Tekući naslov
Répertoire de vedettes-matière: Répertoire de vedettes-matière
Same as associated field: Kao u pridruženom polju
Scale factor: Faktor mjerila
Scale indeterminable/No scale recorded: Mjerilo se ne može odrediti/Mjerilo nije zabilježeno
Scale Note for Graphic Material: Napomena o mjerilu za grafičku građu
Scale of representative expression: Mjerilo reprezentativnog izraza
Scope and content: Opseg i sadržaj
Script of representative expression: Pismo reprezentativnog izraza
Second level of chronology: Druga razina kronologije
Second level of enumeration: Druga razina obrojčivanja
Secondary: Sekundarna
Secondary entry / Printed on card: Sekundarna kataložna jedinica / Otisnuto na listiću
Security classification: Stupanj zaštite
Security Classification Control: Nadzor stupnja zaštite
Selection for Bibliographies and Bulletins: Dodatni kriteriji za odabir bibliografija, biltena itd.
Semi-major axis: Velika poluos
Sensory hazards: Osjetilne opasnosti
Separated from: Odijeljena od
Sequence number: Redni broj
Sequence of publishing statements: Slijed podataka o izdavanju
Sequence of statements: Slijed podataka
Serial Item and Contribution Identifier: Identifikator sveščića i priloga (SICI)
Serial number: Redni broj
Series A. Books: Niz A. Knjige
Series Added Entry - Corporate Name: Sporedna kataložna jedinica za nakladničke cjeline - naziv korporativnog tijela
Series Added Entry - Meeting Name: Sporedna kataložna jedinica za nakladničke cjeline - naziv skupa
Series Added Entry - Personal Name: Sporedna kataložna jedinica za nakladničke cjeline - osobno ime
Series Added Entry - Title: Sporedna kataložna jedinica za nakladničke cjeline - naslov
Series Added Entry - Uniform Title: Sporedna kataložna jedinica za nakladničke cjeline - jedinstveni naslov
Series B. Articles: Niz B. Članci
Series C. Serials: Niz C. Serijske publikacije
Series data for related item: Podaci o nakladničkoj cjelini povezane jedinice
Series HRB. Retrospective bibliography: Niz HRB. Retrospektivna bibliografija
Series not traced: Ne upućuje na nakladničku cjelinu
Series Statement: Podatak o nakladničkoj cjelini
Series statement: Podatak o nakladničkoj cjelini
Series statement of original: Nakladnička cjelina izvornika
Series statement of reproduction: Nakladnička cjelina reprodukcije
Series Statement/Added Entry-Corporate Name: Podatak o nakladničkoj cjelini/sporedna kataložna jedinica - naziv korporativnog tijela
Series Statement/Added Entry-Meeting Name: Podatak o nakladničkoj cjelini/sporedna kataložna jedinica - naziv skupa
Series Statement/Added Entry-Personal Name: Podatak o nakladničkoj cjelini/sporedna kataložna jedinica - osobno ime
Series Statement/Added Entry-Title: Podatak o nakladničkoj cjelini/sporedna kataložna jedinica - naslov
Series traced: Upućuje na nakladničku cjelinu
Series tracing policy: Upućivanje na nakladničku cjelinu
Shelf mark of copy described: Signatura opisanog primjerka
Shelved separately: Smješteno zasebno
Shelving control number: Kontrolni broj smještaja na polici
Shelving form of title: Oblik naslova za smještaj
Shelving location: Mjesto na polici
Shelving order: Redoslijed smještaja
Shelving scheme: Sustav smještaja
Single date: Jedan datum
Single date/time: Jedan datum/vrijeme
Single or starting date for aggregated content: Jedini ili početni datum okupljenog sadržaja
Single scale: Jedno mjerilo
Site of action: Mjesto postupka
Sixth level of enumeration: Šesta razina obrojčivanja
Size of unit: Veličina jedinice
Solicitation Information Note: Napomena o prikupljanju građe
Soloist: Solist
Sound Characteristics: Obilježja zvuka
Sound content: Zvučni sadržaj
Sound content of representative expression: Zvučni sadržaj reprezentativnog izraza
Source: Izvor
Source agency assigning number: Ustanova koja dodjeljuje broj
Source contribution: Doprinos izvora
Source for Acquisition/Subscription Address: Izvor nabave/adresa za pretplatu
Source not specified: Izvor nije naveden
Source of Acquisition: Izvor podataka o nabavi
Source of acquisition: Izvor nabave
Source of acquisition sequence: Slijed izvora nabave
Source of availability status code: Izvor koda statusa dostupnosti
Source of call number: Izvor signature
Source of call/class number: Izvor signature/klasifikacijskog broja
Source of caption abbreviation: Izvor kratice oznake
Source of classification number: Izvor klasifikacijskog broja
Source of classification or shelving scheme: Izvor klasifikacije ili sustava smještaja
Source of code: Izvor koda
Source of data: Izvor podataka
Source of Data Note: Napomena o izvoru podataka
Source of date: Izvor datuma
Source of description: Izvor opisa
Source of Description Note: Napomena o izvoru opisa
Source of description note: Napomena o izvoru opisa
Source of heading or term: Izvor odrednice ili pojma
Source of information: Izvor podatka
Source of local code: Izvor lokalnog koda
Source of local subentity code: Izvor lokalnog koda za dio zemlje
Source of name, title, or term: Izvor imena, naslova ili pojma
Source of notation: Izvor notacije
Source of note information: Izvor podatka u napomeni
Source of number or code: Izvor broja ili koda
Source of price type code: Izvor koda vrste cijene
Source of schema used: Izvor primijenjene sheme
Source of stock number/acquisition: Izvor skladišnog broja/nabave
Source of taxonomic identification: Izvor taksonomske identifikacije
Source of term: Izvor pojma
Source of term or code: Izvor pojma ili koda
Source specified in subfield $2: Izvor naveden u potpolju $2
Special audience characteristics: Posebna obilježja korisnika
Special bibliography code: Poseban kôd za bibliografiju
Special Coded Dates: Posebno kodirani datumi
Special issue: Poseban broj
Special playback characteristics: Posebna svojstva reprodukcije
Specialized telephone number: Posebni telefonski broj
Spine title: Hrpteni naslov
Split into ... and ...: Dijeli se na ... i na ...
Standard number or code: Standardni broj ili kôd
Standard or optional designation: Standardna ili izborna oznaka
Standard parallel or oblique line latitude: Standardna paralela ili geografska širina kose linije
Standard Technical Report Number: Standardni broj tehničkog izvješća
Standard technical report number: Standardni broj tehničkog izvješća
Standardized information governing access: Normirani podaci o uvjetima pristupa
Standardized information governing use and reproduction: Normirani podaci o uvjetima korištenja i reprodukcije
Standardized terminology for access restriction: Normirani izrazi za ograničenje pristupa
Start period: Početak razdoblja
Start/End designator: Oznaka početka/kraja
Starting information: Početni podatak
State of issuance: Stanje izlaženja
State or province: Savezna država ili pokrajina
Statement of coordinates: Podatak o koordinatama
Statement of equinox: Podatak o ravnodnevici
Statement of projection: Podatak o projekciji
Statement of responsibility: Podatak o odgovornosti
Statement of responsibility, etc.: Podatak o odgovornosti itd.
Statement of scale: Podatak o mjerilu
Statement of zone: Podatak o zoni
Statistics: Statistika
Status: Status
Status of matching and its checking: Status sravnjivanja i njegove provjere
Stock number: Skladišni broj
Storage: Pohrana građe
Structured Ownership and Custodial History: Strukturirana povijest vlasništva i čuvanja
Study Program Information Note: Napomena o podacima o programu učenja
Sub-subseries: Potkolo
Subfield $b or $c not present: Nema potpolja $b ni $c
Subheading: Podnaslov
Subject: Predmet
Subject Added Entry - Chronological Term: Sporedna kataložna jedinica za predmet - vremenska oznaka
Subject Added Entry - Corporate Name: Sporedna kataložna jedinica za predmet - naziv korporativnog tijela
Subject Added Entry - Faceted Topical Terms: Sporedna kataložna jedinica za predmet - fasetni opći pojmovi
Subject Added Entry - Geographic Name: Sporedna kataložna jedinica za predmet - geografsko ime
Subject Added Entry - Hierarchical Place Name: Sporedna kataložna jedinica za predmet - hijerarhijski naziv mjesta
Subject Added Entry - Meeting Name: Sporedna kataložna jedinica za predmet - naziv skupa
Subject Added Entry - Named Event: Sporedna kataložna jedinica za predmet - imenovani događaj
Subject Added Entry - Personal Name: Sporedna kataložna jedinica za predmet - osobno ime
Subject Added Entry - Reversed Geographic: Sporedna kataložna jedinica za predmet - premetnuto geografsko ime
Subject Added Entry - Topical Term: Sporedna kataložna jedinica za predmet - opći pojam
Subject Added Entry - Type of Entity Unspecified: Sporedna kataložna jedinica za predmet - vrsta entiteta nije navedena
Subject Added Entry - Uniform Title: Sporedna kataložna jedinica za predmet - jedinstveni naslov
Subject cataloguing: Sadržajna obrada
Subject Category Code: Kôd predmetne kategorije
Subject category code: Kôd predmetne kategorije
Subject category code subdivision: Podjela koda predmetne kategorije
Sublocation or collection: Podlokacija ili zbirka
Subordinate curriculum objective: Podređeni cilj nastavnog programa
Subordinate unit: Podređena jedinica
Subseries: Kolo
Subseries Entry: Kolo
Succeeding Entry: Sljedeća jedinica građe
Summary: Sažetak
Summary of accessibility: Sažetak o pristupačnosti
Summary, etc.: Sažetak itd.
Superintendent of Documents classification: Klasifikacija službenih publikacija SAD-a
Superintendent of Documents Classification System: Klasifikacija službenih publikacija SAD-a
Superseded by: Nadomješta je
Superseded in part by: Djelomice je nadomješta
Supersedes: Nadomješta
Supersedes in part: Djelomice nadomješta
Supervisor: Mentor
Supplement Note: Napomena o prilogu
Supplement note: Napomena o prilogu
Supplement Parent Entry: Matična publikacija priloga
Supplement to: Prilog uz
Supplement/Special Issue Entry: Prilog/poseban broj
Supplementary class number: Dopunski klasifikacijski broj
Supplementary Content Characteristics: Obilježja dopunskog sadržaja
Supplementary content code: Kôd dopunskog sadržaja
Supplementary content term: Naziv dopunskog sadržaja
Supplying agency: Ustanova koja daje podatak
Support: Podloga
Surname: Prezime
Synthesized Classification Number Components: Sastavnice sintetiziranog klasifikacijskog broja
System code: Kôd sustava
System Control Number: Sistemski kontrolni broj
System control number: Sistemski kontrolni broj
System Details Access to Computer Files: Sistemski podaci za pristup računalnim datotekama
System Details Note: Napomena o pojedinostima sustava
System details note: Napomena o pojedinostima sustava
System number of the linked record: Sistemski broj povezanog zapisa
Table identification: Oznaka tablice
Table identification-Internal subarrangement or add table: Oznaka tablice za unutarnji raspored ili dodavanje
Table sequence number for internal subarrangement or add table: Redni broj tablice za unutarnji raspored ili dodavanje
Tactile assistive features: Taktilna pomagala
Tag of the foreign MARC field: Oznaka polja drugog MARC formata
Tape configuration: Konfiguracija vrpce
Target Audience Note: Napomena o korisnicima kojima je građa namijenjena
Target audience note: Napomena o korisnicima kojima je građa namijenjena
Task number: Broj zadatka
Tax rate 1: Porezna stopa 1
Tax rate 2: Porezna stopa 2
Taxonomic category: Taksonomska kategorija
Taxonomic name: Taksonomski naziv
TDD or TTY number: Broj tekstualnog telefona
Technical specifications of medium: Tehničke specifikacije nositelja
Telecommunications address: Telekomunikacijska adresa
Telephone number: Telefonski broj
Temporary location: Privremena lokacija
Terms governing access: Uvjeti koji određuju pristup
Terms governing use and reproduction: Uvjeti korištenja i reprodukcije
Terms Governing Use and Reproduction Note: Napomena o uvjetima korištenja i reprodukcije
Terms of availability: Uvjeti nabave
Terms preceding attention name: Izrazi ispred imena primatelja
Text incipit: Tekstovni incipit
Text of note: Tekst napomene
Textual assistive features: Tekstualna pomagala
Textual holdings: Tekstualni podaci o posjedovanju
Textual Holdings - Basic Bibliographic Unit: Tekstualni podaci o posjedovanju - osnovna bibliografska jedinica
Textual Holdings - Indexes: Tekstualni podaci o posjedovanju - kazala
Textual Holdings - Supplementary Material: Tekstualni podaci o posjedovanju - prilozi
Textual Physical Form Designator: Tekstualna oznaka materijalnog oblika
Textual physical form designator: Tekstualna oznaka materijalnog oblika
Thematic index code: Kôd tematskog kataloga
Thematic index number: Broj u tematskom katalogu
Thesaurus: Tezaurus
Thesis Committee: Povjerenstvo za ocjenjivanje disertacije
Third and fourth groups of characters: Treća i četvrta skupina znakova
Third level of chronology: Treća razina kronologije
Third level of enumeration: Treća razina obrojčivanja
Time: Vrijeme
Time of collation: Vrijeme okupljanja
Time period code: Kôd razdoblja
Time Period of Content: Razdoblje sadržaja
Time Period of Content Note: Napomena o razdoblju sadržaja
Time Period of Creation: Razdoblje nastanka
Time period of creation term: Naziv razdoblja nastanka
Time signature: Oznaka mjere
Time/date of action: Vrijeme/datum postupka
Title: Naslov
Title added entry: Sporedna kataložna jedinica za naslov
Title of a work: Naslov djela
Title of contact person: Titula osobe za kontakt
Title of the linked record: Naslov jedinice s kojom se ostvaruje veza
Title of this record: Naslov jedinice koju povezujemo
Title point value: Bodovna vrijednost naslova
Title proper/short title: Stvarni naslov/kratki naslov
Title Statement: Podatak o naslovu
Title statement context note: Napomena o kontekstu podatka o naslovu
Title statement of original: Podatak o naslovu izvornika
Titles and other words associated with a name: Titule i ostali dodaci imenu
Topical term: Opći pojam
Topical term following geographic name entry element: Opći pojam iza geografskog imena kao pristupnog elementa
Topical term or geographic name entry element: Opći pojam ili geografsko ime kao pristupni element
Total number of ensembles: Ukupan broj sastava
Total number of individuals performing alongside ensembles: Ukupan broj pojedinaca koji nastupaju uz sastave
Total number of performers: Ukupan broj izvođača
Track configuration: Konfiguracija traga
Trade Availability Information: Podaci o dostupnosti u prodaji
Trade Price: Prodajna cijena
Transcribing agency: Ustanova koja prenosi zapis u strojno čitljiv oblik
Translated as: Prevedeno kao
Translation Entry: Prijevod
Translation indication: Oznaka prijevoda
Translation of: Prijevod djela
Translation of Title by Cataloging Agency: Naslov preveden u kataložnom središtu
Transposed key: Transponirani tonalitet
Two or more scales: Dva ili više mjerila
Type: Vrsta
Type of added entry: Vrsta sporedne kataložne jedinice
Type of address: Vrsta adrese
Type of cluster ISSN: Vrsta skupnog ISSN-a
Type of Computer File or Data Note: Napomena o vrsti računalne datoteke ili podataka
Type of computer file or data note: Napomena o vrsti računalne datoteke ili podataka
Type of corporate name entry element: Oblik naziva korporativnog tijela kao pristupni element
Type of data: Vrsta podataka
Type of date code: Kôd vrste datuma
Type of date in subfield $a: Vrsta datuma u potpolju $a
Type of edition: Vrsta izdanja
Type of entity: Vrsta entiteta
Type of event: Vrsta događaja
Type of field: Vrsta polja
Type of file: Vrsta datoteke
Type of heading: Vrsta odrednice
Type of link: Vrsta veze
Type of meeting name entry element: Oblik naziva skupa kao pristupni element
Type of name: Vrsta imena
Type of notation: Vrsta notacije
Type of number: Vrsta broja
Type of ownership and custodial history information: Vrsta podatka o povijesti vlasništva i čuvanja
Type of personal name entry element: Oblik osobnog imena kao pristupni element
Type of publisher: Vrsta nakladnika
Type of record: Vrsta zapisa
Type of recording: Vrsta snimke
Type of relationship: Vrsta odnosa
Type of report: Vrsta izvješća
Type of Report and Period Covered Note: Napomena o vrsti izvješća i obuhvaćenom razdoblju
Type of reproduction: Vrsta reprodukcije
Type of ring: Vrsta prstena
Type of scale: Vrsta mjerila
Type of standard number or code: Vrsta standardnog broja ili koda
Type of term or name: Vrsta pojma ili imena
Type of thesis: Vrsta ocjenskog rada
Type of time period: Vrsta razdoblja
Type of time period in subfield $b or $c: Vrsta razdoblja u potpolju $b ili $c
Type of title: Vrsta naslova
Type of unit: Vrsta jedinice
Type specified in subfield $i: Vrsta navedena u potpolju $i
Type, completeness, source of class/call number: Vrsta, potpunost i izvor klasifikacijskog broja/signature
U.S. Dept. of Defense Classification: Klasifikacija Ministarstva obrane SAD-a
Uncompressed: Nesažeto
Uncompressed, use textual display: Nesažeto, prikazuje se tekst
Uncontrolled related/analytical title: Slobodno oblikovan srodni/analitički naslov
Uncontrolled term: Slobodno oblikovan pojam
Undefined: Nije određen
Undifferentiated number: Nerazvrstani broj
Unformatted note: Neoblikovana napomena
Uniform Resource Identifier: Jedinstveni identifikator građe (URI)
Uniform title: Jedinstveni naslov
Uniform Title: Jedinstveni naslov
Uniform title printed or displayed: Otisnut ili prikazan jedinstveni naslov
Unit Count: Broj jedinica
Unit of analysis: Jedinica analize
Unit of pricing: Jedinica na koju se cijena odnosi
Universal Decimal Classification Number: Broj Univerzalne decimalne klasifikacije
Universal Decimal Classification number: Broj Univerzalne decimalne klasifikacije
Universal Product Code: Univerzalni kôd proizvoda (UPC)
Universe of data: Obuhvat podataka
Unknown: Nije poznato
Unparsed fingerprint: Neraščlanjeni identifikator
Unrepresentable domain: Domena koja se ne može prikazati
Unspecified type of standard number or code: Vrsta standardnog broja ili koda nije navedena
Use and reproduction rights: Prava korištenja i reprodukcije
Use restrictions: Ograničenja korištenja
Validity end date: Datum prestanka valjanosti
Variable control fields (002-009): Kontrolna polja (002-009)
Variable data fields (010-999): Polja podataka (010-999)
Variant Access Title: Varijantni pristupni naslov
Variant Conference or Meeting Name: Varijantni naziv skupa
Variant Corporate Name: Varijantni naziv korporativnog tijela
Variant Personal Name: Varijantno osobno ime
Variant Uniform Title Heading: Varijantni jedinstveni naslov
Varying Form of Title: Drugi oblik naslova
Version: Verzija
Version identification: Identifikacija verzije
Version Information: Podatak o verziji
Version of component part(s) of resource: Mrežna inačica sastavnog dijela
Version of resource: Mrežna inačica
Vertical coordinate system: Vertikalni koordinatni sustav
Vertical count: Broj po vertikali
Vertical encoding method: Metoda vertikalnog kodiranja
Vertical positional accuracy explanation: Objašnjenje vertikalne položajne točnosti
Vertical positional accuracy report: Izvješće o vertikalnoj položajnoj točnosti
Vertical positional accuracy value: Vrijednost vertikalne položajne točnosti
Vertical resolution: Vertikalna razlučivost
Video Characteristics: Obilježja videa
Video format: Videoformat
Video recording publisher number: Broj videosnimke
Visual assistive features: Vizualna pomagala
Voice/instrument: Glas/instrument
Volume/sequential designation: Godište/brojčane oznake
VPF topology level: Razina topologije VPF
Web resources: Mrežna građa
With: Sa
With Note: Napomena o sadržanim radovima
With note: Napomena o sadržanim radovima
Work: Djelo
Work held by LAC: LAC posjeduje djelo
Work not held by LAC: LAC ne posjeduje djelo
Work unit number: Broj radne jedinice
Year degree granted: Godina dodjele akademskog stupnja
ZDR: ZDR
Zone identifier: Identifikator zone
