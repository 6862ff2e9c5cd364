same_frequency:
  en: "The frequency is already “{wording}”. Choose the new one."
  hr: "Učestalost već jest „{wording}“. Odaberite novu."
frequency_varies:
  en: There would be more than three former frequencies, so one general note replaces them all.
  hr: Prethodnih bi učestalosti bilo više od tri, pa ih sve zamjenjuje općenita napomena.
frequency_varies_already:
  en: A note already says that the frequency often changes, so the old one is not listed.
  hr: Napomena već kaže da se učestalost često mijenja, pa se dosadašnja ne navodi.
no_imprint:
  en: The record has no publisher yet. Enter the first one under Publication.
  hr: U zapisu još nema nakladnika. Prvoga upišite pod Izdavanje.
same_publisher:
  en: That is the present place and publisher. Enter the new ones.
  hr: To su sadašnje mjesto i nakladnik. Upišite nove.
publisher_and_place:
  en: Give the publisher, the place and the year each in its own box.
  hr: Nakladnika, mjesto i godinu upišite svako u svoju rubriku.
publishers_listed:
  en: With more than four publishers, only the first and the last keep a field 260, and a note names them all.
  hr: Kada je nakladnika više od četiri, polje 260 imaju samo prvi i posljednji, a svi se navode u napomeni.
year:
  en: "“{year}” is not a year. Type one of four digits, or estimate it: [1985?], [198-]."
  hr: "„{year}“ nije godina. Upišite jednu godinu s četiri znamenke ili je procijenite: [1985?], [198-]."
years_backwards:
  en: "The years run backwards: {after} would follow {before}. Check them against each other and the record."
  hr: "Godine idu unatrag: {after} bi slijedila nakon {before}. Usporedite ih međusobno i sa zapisom."
extent_left_open:
  en: No number of volumes was given, so the physical description stays as it is.
  hr: Broj svezaka nije upisan, pa materijalni opis ostaje kakav jest.
not_prepublication:
  en: This is not a prepublication record, so there is nothing to complete.
  hr: Ovo nije pretpublikacijski zapis, pa ga ne treba proširivati.
compare_with_item:
  en: The record was made before publication. Compare every step with the item in hand.
  hr: Zapis je izrađen prije objavljivanja. Svaki korak usporedite s objavljenom jedinicom građe.
no_title:
  en: The record has no title yet. Enter it under Title.
  hr: U zapisu još nema naslova. Upišite ga pod Naslov.
same_title:
  en: Type the new title proper. A subtitle or parallel title is changed under Title.
  hr: Upišite novi glavni stvarni naslov. Podnaslov i usporedni naslov mijenjaju se pod Naslov.
title_too_long:
  en: "Titles of up to {limit} words can be compared. Shorten the title, as the rules allow for a very long one."
  hr: "Uspoređuju se naslovi do {limit} riječi. Skratite naslov, kako pravila dopuštaju za izuzetno dugačke."
title_recorded:
  en: "“{title}” is already among the variant titles. Change its dates there if need be."
  hr: "„{title}“ već je među sporednim stvarnim naslovima. Ako treba, ondje mu promijenite razdoblje."
title_left_open:
  en: "The period of the title “{title}” stays open. To close it, give the last issue that bore it."
  hr: "Razdoblje naslova „{title}“ ostaje otvoreno. Da ga zaključite, upišite zadnji sveščić koji ga je nosio."
key_title_stays:
  en: The key title stays until the ISSN centre changes it.
  hr: Ključni naslov ostaje dok ga ne promijeni ured za ISSN.

# The title adviser's reasons and questions, by rule.
major_leading:
  en: "A word was added, dropped or changed among the first five (six after an article): {words}."
  hr: "Dodana je, izbačena ili promijenjena riječ među prvih pet (šest uz početni član): {words}."
major_order:
  en: "The order changed among the first five words (six after an article): {words}."
  hr: "Promijenjen je redoslijed među prvih pet riječi (šest uz početni član): {words}."
major_type:
  en: "The title now names another type of publication: {words}."
  hr: "Naslov sada imenuje drugu vrstu publikacije: {words}."
major_independent:
  en: "The title of a section has become a title in its own right: {words}."
  hr: "Podređeni je naslov postao neovisan stvarni naslov: {words}."
major_issuer:
  en: The body that qualifies this generic title was replaced or renamed.
  hr: Tijelo koje kvalificira ovaj generički naslov zamijenjeno je ili preimenovano.
major_edition:
  en: The edition now has a significantly different area or scope.
  hr: Izdanje sada ima znatno drukčije područje ili opseg.
major_medium:
  en: It has moved to another medium.
  hr: Promijenjen je materijalni nositelj (medij).
major_cumulation:
  en: It is a cumulation with the same title and language but substantially different content.
  hr: Riječ je o kumulaciji istog naslova i jezika, ali bitno različitog sadržaja.
major_merger:
  en: It has merged with another serial.
  hr: Spojila se s drugom publikacijom.
major_split:
  en: It has split into several serials.
  hr: Podijelila se na više publikacija.

ask_meaning:
  en: "The change lies after the first five words: {words}. Does it alter the title's meaning or point to a different subject?"
  hr: "Promjena je iza prvih pet riječi: {words}. Mijenja li značenje naslova ili upućuje na drukčiji sadržaj?"
major_meaning:
  en: "The change alters the title's meaning or subject: {words}."
  hr: "Promjena mijenja značenje naslova ili upućuje na drukčiji sadržaj: {words}."
minor_meaning:
  en: "The change lies after the first five words and leaves the meaning as it was: {words}."
  hr: "Promjena je iza prvih pet riječi i ne mijenja značenje: {words}."
ask_body:
  en: "The change is in the name of a corporate body: {words}. Is it another body or a new name, rather than another form or level of the same name?"
  hr: "Promjena je u nazivu korporativnog tijela: {words}. Je li to drugo tijelo ili nov naziv, a ne samo drugi oblik ili hijerarhijska razina istog naziva?"
major_body:
  en: "The title names another body, or the body has a new name: {words}."
  hr: "U naslovu je drugo korporativno tijelo ili tijelo ima nov naziv: {words}."
minor_body:
  en: "The same body is named in another form or at another level: {words}."
  hr: "Isto je tijelo navedeno u drugom obliku ili na drugoj hijerarhijskoj razini: {words}."
ask_list:
  en: "The change is within a list: {words}. Does it significantly alter the subject?"
  hr: "Promjena je u nabrajanju: {words}. Mijenja li znatno sadržaj?"
major_list:
  en: "The change in the list significantly alters the subject: {words}."
  hr: "Promjena u nabrajanju znatno mijenja sadržaj: {words}."
minor_list:
  en: "A list changed without significantly altering the subject: {words}."
  hr: "Nabrajanje je promijenjeno, a sadržaj se nije znatno promijenio: {words}."
ask_alike:
  en: "These words are much alike: {words}. Is it a different word, rather than another spelling or form of the same one?"
  hr: "Ove su riječi vrlo slične: {words}. Je li to druga riječ, a ne samo drukčije napisana ili drugi oblik iste?"
major_alike:
  en: "One of the first five words was changed: {words}."
  hr: "Promijenjena je jedna od prvih pet riječi: {words}."
minor_alike:
  en: "The same word is written differently: {words}."
  hr: "Ista je riječ drukčije napisana: {words}."
ask_synonym:
  en: "One word for the type of publication gave way to another: {words}. Does the title now name a different type?"
  hr: "Jednu riječ za vrstu publikacije zamijenila je druga: {words}. Imenuje li naslov sada drugu vrstu?"
major_synonym:
  en: "The title now names another type of publication: {words}."
  hr: "Naslov sada imenuje drugu vrstu publikacije: {words}."
minor_synonym:
  en: "Another word names the same type of publication: {words}."
  hr: "Istu vrstu publikacije imenuje druga riječ: {words}."
ask_parallel:
  en: "The new title used to be a parallel title. Has “{words}” gone from the title page, even as a parallel title?"
  hr: "Novi je naslov dosad bio usporedni. Je li „{words}“ nestao s naslovne stranice, pa se ne javlja ni kao usporedni naslov?"
major_parallel:
  en: "A parallel title has taken over, and “{words}” no longer appears."
  hr: "Usporedni je naslov postao glavni, a „{words}“ više se ne javlja."
minor_parallel:
  en: "The parallel titles changed places, and “{words}” still appears as one."
  hr: "Usporedni su naslovi zamijenili mjesta, a „{words}“ i dalje se javlja kao usporedni."

minor_parallel_only:
  en: Only a parallel title changed. It belongs among the variant titles, as a parallel title with its dates.
  hr: Promijenjen je samo usporedni naslov. Bilježi se među sporednim stvarnim naslovima, kao usporedni, s razdobljem.
minor_punctuation:
  en: Only the punctuation changed.
  hr: Promijenjena je samo interpunkcija.
minor_spelling:
  en: "A word is spelt differently, or written as a numeral, abbreviation or symbol: {words}."
  hr: "Riječ je drukčije napisana, ili kao brojka, kratica ili simbol: {words}."
minor_acronym:
  en: "An acronym or initials alternate with the full form: {words}."
  hr: "Izmjenjuju se akronim ili inicijali i razriješeni oblik: {words}."
minor_ending:
  en: "Only a word's ending changed: {words}."
  hr: "Promijenjen je samo nastavak riječi: {words}."
minor_small_word:
  en: "An article, preposition or conjunction was added, dropped or changed: {words}."
  hr: "Dodan je, ispušten ili promijenjen član, prijedlog ili veznik: {words}."
minor_numbering:
  en: "The words that link the title to the numbering changed: {words}."
  hr: "Promijenjene su riječi koje povezuju naslov s brojčanim podacima: {words}."
minor_type_word:
  en: "A word for the type of publication came, went or gave way to one that means the same: {words}."
  hr: "Riječ za vrstu publikacije dodana je, ispuštena ili zamijenjena istoznačnom: {words}."
minor_word_order:
  en: Only a word for the type of publication, or a small word, changed its place.
  hr: Mjesto je promijenila samo riječ za vrstu publikacije ili član, prijedlog odnosno veznik.
minor_body_order:
  en: "The words of a body's name changed their order: {words}."
  hr: "Promijenjen je redoslijed riječi u nazivu korporativnog tijela: {words}."
minor_list_order:
  en: "The items of a list changed their order: {words}."
  hr: "Promijenjen je redoslijed riječi u nabrajanju: {words}."
minor_doubt:
  en: In case of doubt, no new record is made.
  hr: U slučaju dvojbe novi se zapis ne izrađuje.
minor_integrating:
  en: An integrating resource keeps its record whatever its title becomes. It takes the new title, and the old one is kept as a former title.
  hr: Integrirajuća građa zadržava zapis bez obzira na promjenu naslova. Opis dobiva novi naslov, a stari ostaje kao prethodni.

# The wizards' questions.
first_year_needed:
  en: In which year did the first issue come out? Give its date, or the first year; an estimate such as [199-] will do.
  hr: Koje je godine izašao prvi sveščić? Upišite njegov datum ili početnu godinu; dovoljna je i procjena, npr. [199-].
last_date_needed:
  en: What is the date of the last issue, “{issue}”? Without it the serial stays coded as current.
  hr: Koji je datum posljednjeg sveščića, „{issue}“? Bez njega publikacija ostaje kodirana kao tekuća.
double:
  en: This was read as one double issue. If the serial ran from one number to the other, give the second as the last issue.
  hr: Pročitano je kao dvobroj. Ako je publikacija izlazila od jednog broja do drugoga, drugi upišite kao posljednji sveščić.
split_year:
  en: Did the serial cease in {year}, or does its first issue bear both years?
  hr: Je li publikacija prestala izlaziti {year}. ili njezin prvi sveščić nosi obje godine?
other_frequency:
  en: "“{text}” is not the frequency that is chosen. Which of them is right?"
  hr: "„{text}“ nije učestalost koja je odabrana. Što je od toga točno?"
issue_unread:
  en: "“{word}” in “{text}” was not understood. Give only the volume, the number and the date: God. 1, br. 1(1995)."
  hr: "„{word}“ u „{text}“ nije prepoznato. Upišite samo godište, broj i datum: God. 1, br. 1(1995)."
frequency_unread:
  en: "“{text}” was coded as another frequency. Choose the nearest one, if there is one."
  hr: "„{text}“ je kodirano kao druga učestalost. Odaberite najbližu, ako postoji."
other_edition_issn:
  en: "{issn} is labelled as another edition's ISSN. Is it that of the edition which you are describing?"
  hr: "ISSN {issn} označen je kao ISSN izdanja na drugom mediju. Pripada li izdanju koje opisujete?"
issn_left_out:
  en: "{issn} was taken for this edition's ISSN. {others} was left out: another edition's belongs in the link to it (776)."
  hr: "Kao ISSN ovog izdanja uzet je {issn}. Izostavljen je {others}: ISSN izdanja na drugom mediju navodi se u vezi s njim (776)."
issue_in_title:
  en: "Does the year or number in “{text}” change from issue to issue? If so, it is left out of the title."
  hr: "Mijenja li se godina ili broj u „{text}“ od sveska do sveska? Ako se mijenja, izostavlja se iz naslova."
both:
  en: "{first} {second}"
  hr: "{first} {second}"
key_title_assumed:
  en: The key title was made from the title proper. Check it in the ISSN Register.
  hr: Ključni naslov preuzet je iz glavnoga stvarnog naslova. Provjerite ga u Upisniku ISSN-a.
report_in_title:
  en: By its title, it is a report on the past year.
  hr: Prema naslovu, to je izvještaj o protekloj godini.
