# NSK's practice for 008 and 006: defaults, unused codes and help.
# After NSK's MARC21 - bibliografski format (2020), Glazbena građa (2020) and serials manual,
# and MARC 21 where they are silent. The help is model-written, not NSK's wording.

008/06:
  default: s
  help:
    en: Says how to read the two dates. One year is s, a set issued over several years m, a reprint r, and a guessed range q. Continuing resources take c, d or u; only collections take i or k.
    hr: Određuje kako se čitaju dvije godine. Jedna godina je s, skup koji izlazi više godina m, pretisak r, a procijenjeni raspon q. Neomeđena građa dobiva c, d ili u, a samo zbirke i ili k.
008/07-10:
  default: ^^^^
  help:
    en: The year of publication from 260 $c, or the first year of a range. Write u for each digit you do not know, as in 198u.
    hr: Godina izdavanja iz 260 $c ili prva godina raspona. Za svaku nepoznatu znamenku upišite u, npr. 198u.
008/11-14:
  default: ^^^^
  help:
    en: Blank when there is one year. Otherwise the last year of the range, the original's year or the copyright year, as 008/06 says; 9999 while publication goes on.
    hr: Prazno kada je godina jedna. Inače završna godina raspona, godina izvornika ili godina autorskog prava, ovisno o 008/06; 9999 dok izlaženje traje.
008/15-17:
  default: ci^
  help:
    en: "The MARC code of the country, which is not the ISO code: Croatia is ci. With several countries give the first here and all of them in 044. Use xx if unknown, and vp only for a collection from various countries."
    hr: "MARC kôd zemlje, koji nije isti kao ISO kôd: Hrvatska je ci. Ako je zemalja više, ovdje upišite prvu, a sve u 044. Za nepoznato mjesto služi xx, a vp samo za zbirku iz različitih zemalja."
008/35-37:
  default: hrv
  used: {mul: none}
  help:
    en: The language of most of the item or, if none prevails, the first or the one closest to your readers. List the others in 041 instead of using mul. An item without words takes zxx.
    hr: Jezik većeg dijela građe, a ako nijedan ne prevladava, prvi ili onaj najbliži korisnicima. Ostale navedite u 041 umjesto koda mul. Građa bez riječi dobiva zxx.
008/38:
  default: ^
  help:
    en: Blank if the record gives the text as the item has it. Use o after transliterating, for instance from Cyrillic, and x if some sign could not be typed.
    hr: Prazno ako zapis prenosi tekst kakav je na građi. Kôd o upišite nakon transliteracije, npr. s ćirilice, a x ako se neki znak nije mogao unijeti.
008/39:
  default: ^
  help:
    en: Blank for a record first made at the national library, c for one from cooperative cataloguing, and d for one taken from another agency.
    hr: Prazno za zapis izvorno izrađen u nacionalnoj knjižnici, c za zapis iz kooperativne katalogizacije, a d za zapis preuzet od drugog središta.
008 BK/18-21:
  default: ^
  help:
    en: Up to four kinds of illustration, in alphabetical order, matching 300 $b. Code a covers any kind that has no code of its own.
    hr: Do četiri vrste ilustracija, abecednim redom i u skladu s 300 $b. Kôd a pokriva svaku vrstu koja nema svoj kôd.
008 BK/23:
  used: {s: none}
008 BK/24-27:
  default: ^
  help:
    en: Up to four codes, in alphabetical order, for what the book is or contains in good part. A thesis takes m and needs a 502 note.
    hr: Do četiri koda, abecednim redom, za ono što knjiga jest ili u znatnoj mjeri sadrži. Ocjenski rad dobiva m i traži napomenu 502.
008 BK/30:
  default: 0
  help:
    en: Choose 1 for a volume published in honour of a person or body, or for an anniversary.
    hr: Odaberite 1 za knjigu izdanu u čast osobe ili ustanove ili povodom obljetnice.
008 BK/33:
  default: 0
  help:
    en: Use 0 for anything that is not literature. For literature choose the form, or m if the book mixes several.
    hr: Kôd 0 dobiva sve što nije književnost. Za književno djelo odaberite vrstu, ili m ako ih knjiga ima više.
008 BK/34:
  default: ^
  help:
    en: Whether the book tells the author's own life, one other person's or several people's. Use d if lives are only a part of it.
    hr: Govori li knjiga o životu samog autora, jedne druge osobe ili više njih. Kôd d upišite ako su životopisi samo njezin dio.
008 SE/06:
  default: c
  help:
    en: Use c while the title is coming out and d once it has ceased or changed its title. A Croatian title counts as ceased after four years without an issue. Use u only if no source can tell.
    hr: Kôd c vrijedi dok naslov izlazi, a d kada prestane izlaziti ili se promijeni. Hrvatski se naslov smatra ugašenim nakon četiri godine bez sveščića. Kôd u upišite samo ako nijedan izvor ne daje odgovor.
008 SE/11-14:
  default: 9999
  help:
    en: 9999 while the title is coming out; afterwards the last year, as in 260 $c, with u for each unknown digit.
    hr: 9999 dok naslov izlazi, a poslije završna godina, kao u 260 $c, sa znakom u za svaku nepoznatu znamenku.
008 SE/18:
  default: u
  help:
    en: The present frequency, which 310 gives in words. If no code fits exactly, take the nearest. Blank means deliberately irregular. A series is not coded.
    hr: Sadašnja učestalost, koja se u 310 navodi riječima. Ako nijedan kôd ne odgovara točno, uzmite najbliži. Praznina znači namjerno neredovito izlaženje. Za nakladničku cjelinu ne kodira se.
008 SE/19:
  default: u
  help:
    en: Use r if issues keep to the frequency, n if they depart from it predictably, and x if there is no pattern. An unknown frequency takes u here too. A series is not coded.
    hr: Kôd r upišite ako sveščići prate učestalost, n ako od nje predvidivo odstupaju, a x ako pravila nema. Uz nepoznatu učestalost i ovdje ide u. Za nakladničku cjelinu ne kodira se.
008 SE/21:
  default: p
  help:
    en: A periodical is p, a newspaper or official gazette n, and a series m. Yearbooks and reports stay blank.
    hr: Časopis je p, novine ili službeno glasilo n, a nakladnička cjelina m. Za godišnjake i izvješća ostaje prazno.
008 SE/22:
  default: "|"
  help:
    en: The form in which the title first appeared. Code it only in the separate record of a digitized copy.
    hr: Oblik u kojem je naslov izvorno izlazio. Kodirajte ga samo u samostalnom zapisu digitalizirane građe.
008 SE/23:
  used: {s: none}
008 SE/24:
  default: ^
  help:
    en: One code if the whole publication is of a single kind, such as a bibliography or a yearbook. Otherwise leave it blank and use the next three positions.
    hr: Jedan kôd ako je cijela publikacija iste vrste, npr. bibliografija ili godišnjak. Inače ostavite prazno i poslužite se sljedećim trima mjestima.
008 SE/25-27:
  default: ^
  help:
    en: Up to three codes, in alphabetical order, for kinds of content that the publication carries. Indexes and abstracts of its own articles do not count.
    hr: Do tri koda, abecednim redom, za vrste sadržaja koje publikacija donosi. Kazala i sažeci vlastitih članaka ne ubrajaju se.
008 SE/33:
  default: b
  help:
    en: The script of the key title, or of the title proper if there is none. Croatian in Latin letters is b, since it has diacritics.
    hr: Pismo ključnog naslova, a ako ga nema, glavnog stvarnog naslova. Hrvatski na latinici je b jer ima dijakritičke znakove.
008 SE/34:
  default: 0
  help:
    en: A serial takes 0, since each major change of title gets a new record. An integrating resource takes 2.
    hr: Serijska publikacija dobiva 0 jer se za svaku veću promjenu naslova izrađuje novi zapis. Integrirajuća građa dobiva 2.
008 MU/18-19:
  default: uu
  help:
    en: The form of the music. If several apply, enter mu here and list them in 047, the most important first.
    hr: Oblik skladbe. Ako ih odgovara više, ovdje upišite mu, a oblike navedite u 047, počevši od najvažnijega.
008 MU/20:
  default: u
  help:
    en: The kind of score in hand. A sound recording takes n.
    hr: Vrsta partiture koju opisujete. Zvučna snimka dobiva n.
008 MU/21:
  default: ^
  help:
    en: Whether this item is, or includes, parts for performers; parts published elsewhere do not count. A sound recording takes n.
    hr: Je li ova jedinica dionica ili sadrži dionice; one objavljene drugdje ne ubrajaju se. Zvučna snimka dobiva n.
008 MU/22:
  default: "|"
  help:
    en: Usually not coded for music. If you do code it, name the main group that will play or use the item.
    hr: Za glazbenu se građu obično ne kodira. Ako kodirate, navedite glavnu skupinu koja će građu izvoditi ili rabiti.
008 MU/23:
  used: {s: none}
008 MU/24-29:
  default: ^
  help:
    en: Up to six codes, in alphabetical order, for what makes up a good part of the booklet or other accompanying text.
    hr: Do šest kodova, abecednim redom, za ono što čini znatan dio knjižice ili drugoga popratnog teksta.
008 MU/30-31:
  default: n^
  help:
    en: Up to two kinds of spoken text on a nonmusical recording. It is blank for a musical recording and n for notated music.
    hr: Do dvije vrste govorenog teksta na neglazbenoj snimci. Za glazbenu snimku ostaje prazno, a notna građa dobiva n.
008 MU/33:
  default: ^
  help:
    en: Whether all or part of the score is transposed or arranged from another work. A sound recording takes n.
    hr: Je li notna građa u cijelosti ili dijelom transpozicija ili aranžman drugog djela. Zvučna snimka dobiva n.
008 MP/18-21:
  default: ^
  help:
    en: Up to four ways in which the map shows heights and depths, the most prominent first.
    hr: Do četiri načina na koje karta prikazuje visine i dubine, počevši od najistaknutijega.
008 MP/22-23:
  default: ^^
  help:
    en: The projection that the map names, as in 255 $b. Leave it blank if none is named.
    hr: Projekcija navedena na karti, kao u 255 $b. Ostavite prazno ako nije navedena.
008 MP/25:
  default: a
  help:
    en: Whether this is one map, a map in several sheets, an atlas, a globe, or a map that belongs to another work.
    hr: Je li riječ o jednoj karti, karti u sekcijama, atlasu, globusu ili karti koja pripada drugom djelu.
008 MP/33-34:
  default: ^
  help:
    en: Up to two codes for an unusual form, such as a manuscript or a wall map. Blank for an ordinary printed map.
    hr: Do dva koda za neuobičajen oblik, npr. rukopis ili zidnu kartu. Prazno za običnu tiskanu kartu.
008 VM/18-20:
  default: nnn
  help:
    en: For a film or video, the minutes in three digits, as in 095, or three hyphens if unknown. Everything else takes nnn.
    hr: Za film ili videosnimku minute u tri znamenke, npr. 095, ili tri crtice ako trajanje nije poznato. Sva ostala građa dobiva nnn.
008 VM/22:
  default: "|"
  help:
    en: Code it only for teaching material, by the age it is meant for.
    hr: Kodirajte samo za nastavnu građu, prema dobi kojoj je namijenjena.
008 VM/33:
  help:
    en: "What kind of thing the item is. It must suit Leader/06: a DVD is v, a poster or photograph i, and a kit b."
    hr: "Vrsta jedinice građe. Mora odgovarati vrsti zapisa (LDR/06): DVD je v, plakat ili fotografija i, a komplet b."
008 VM/34:
  default: n
  help:
    en: Whether a film or video is animated, live action or both. Everything else takes n.
    hr: Je li film ili videosnimka animirana, igrana ili oboje. Sva ostala građa dobiva n.
008 CF/22:
  default: "|"
008 CF/23:
  help:
    en: Use o if the resource is online and q if it comes on a disc or another carrier.
    hr: Kôd o upišite za građu na mreži, a q za građu na disku ili drugom nositelju.
008 CF/26:
  help:
    en: What the file mainly holds. An electronic text is d; use m if no one kind prevails.
    hr: Što datoteka uglavnom sadrži. Elektronički tekst je d, a m upišite ako nijedna vrsta ne prevladava.
008 CF/28:
  default: "|"
008 MX/23:
  used: {s: none}
