# Questions about titles, statements, notes and numbers that can be read in more than one way.
later_areas:
  en: "“{text}” looks like a later part of the description. Enter it under its own questions, and take it out of here."
  hr: "„{text}“ izgleda kao neka od sljedećih skupina opisa. Upišite te podatke uz njihova pitanja, a odavde ih uklonite."
medium_unused:
  en: "{text} was left out, as this general material designation is not used. Is it part of the title after all?"
  hr: "Izostavljeno je {text} jer se ta opća oznaka građe ne koristi. Je li to ipak dio naslova?"
semicolon:
  en: "In “{text}”, does the semicolon open a subtitle or another work, or is it part of the title?"
  hr: "Počinje li u „{text}“ iza točke sa zarezom podnaslov ili drugo djelo, ili je sve to jedan naslov?"
slash:
  en: "“{text}” was taken for the statement of responsibility, but seems to name nobody. Is it one?"
  hr: "„{text}“ upisano je kao podatak o odgovornosti, ali čini se da nikoga ne imenuje. Je li to točno?"
second_slash:
  en: "What does the slash in “{text}” divide? Names take a comma, and different contributions a semicolon."
  hr: "Što odvaja kosa crta u „{text}“? Imena se odvajaju zarezom, a različiti doprinosi točkom sa zarezom."
parallel_kind:
  en: "“{text}” was taken for a parallel title. If it is a parallel subtitle, move it to that box."
  hr: "„{text}“ upisano je kao usporedni stvarni naslov. Ako je to usporedni podnaslov, premjestite ga u podnaslov."
edition_in_title:
  en: "“{text}” looks like an edition statement. Does it belong under Edition?"
  hr: "„{text}“ izgleda kao podatak o izdanju. Pripada li pod Izdanje?"
statement_in_subtitle:
  en: "“{text}” looks like a statement of responsibility. Does it belong under that question?"
  hr: "„{text}“ izgleda kao podatak o odgovornosti. Treba li ga upisati uz to pitanje?"
dash:
  en: "In “{text}”, does the dash open a subtitle, or is it part of the title?"
  hr: "Počinje li u „{text}“ iza crtice podnaslov ili je crtica dio naslova?"
stop:
  en: "In “{text}”, does the full stop open a subtitle or the name of a part, or is it all one title?"
  hr: "Počinje li u „{text}“ iza točke podnaslov ili naziv dijela, ili je sve to jedan naslov?"
glued:
  en: "Is “{text}” all one title, or does the sign in it open a subtitle or a statement of responsibility?"
  hr: "Je li „{text}“ jedan naslov ili iza znaka počinje podnaslov odnosno podatak o odgovornosti?"
last_word:
  en: "In “{text}”, is the last word a subtitle?"
  hr: "Je li u „{text}“ zadnja riječ podnaslov?"
author_in_title:
  en: "Is the name in “{text}” part of the title, or is it the statement of responsibility?"
  hr: "Je li ime u „{text}“ dio naslova ili podatak o odgovornosti?"
german_noun:
  en: "The item is in German, where nouns have a capital. Should “{text}” have one?"
  hr: "Jedinica građe je na njemačkom, u kojem se imenice pišu velikim slovom. Treba li ga i „{text}“?"
edition_in_words:
  en: "“{text}” seems to have its number in words. Write it in Arabic numerals."
  hr: "Čini se da je u „{text}“ broj napisan riječima. Napišite ga arapskim brojkama."
capitals:
  en: "“{text}” was typed in capitals and is now in small letters. Do any names or acronyms in it need their capitals back?"
  hr: "„{text}“ upisano je velikim slovima i pretvoreno u mala. Treba li kojem imenu ili kratici vratiti veliko slovo?"
no_capitals:
  en: "“{text}” has no capital letter, so the first was supplied. Do any names in it need one?"
  hr: "U „{text}“ nema velikih slova pa je dodano početno. Treba li ga i koje ime?"
every_word:
  en: "In “{text}” every word has a capital. Only the first word and names take one. Are these names?"
  hr: "U „{text}“ svaka riječ počinje velikim slovom. Njime se pišu samo prva riječ i imena. Jesu li ovo imena?"
equals:
  en: "In “{text}”, the sign was taken to open a parallel title. If it is part of the title, keep the text as typed."
  hr: "U „{text}“ znak je shvaćen kao početak usporednog naslova. Ako je dio naslova, zadržite tekst kako ste ga upisali."
subtitle_small:
  en: "“{text}” was given a small initial letter, as a subtitle has. If it opens with a name, keep it as typed."
  hr: "Podnaslov „{text}“ upisan je malim početnim slovom. Ako počinje imenom, zadržite ga kako ste ga upisali."
subtitle_capital:
  en: "Does “{text}” open with a name? Otherwise a subtitle has a small initial letter."
  hr: "Počinje li „{text}“ imenom? Inače se podnaslov piše malim početnim slovom."
capitals_guessed:
  en: "The capital letters in “{text}” were guessed. Are they right?"
  hr: "Velika i mala slova u „{text}“ pretpostavljena su. Jesu li točna?"
name_in_capitals:
  en: "Is the word in capitals in “{text}” an acronym? A name has only an initial capital."
  hr: "Je li riječ pisana velikim slovima u „{text}“ kratica? Ime ima samo veliko početno slovo."
title_and_more:
  en: "“{text}” holds more than the title. Only the title proper is entered here."
  hr: "U „{text}“ nije samo naslov. Ovdje se upisuje samo glavni stvarni naslov."
title_extra:
  en: "Is “{text}” a part of the title on the item? A year, a format or a binding has its own place."
  hr: "Je li „{text}“ dio naslova na samoj jedinici? Godina, format i uvez upisuju se drugdje."
suggested:
  en: "Made from the names. Is this how the title page words it?"
  hr: "Sastavljeno prema imenima. Piše li tako na naslovnoj stranici?"
suggested_with_words:
  en: "Made from the names, with the usual words for their roles. Copy the title page's own words; whoever is named elsewhere goes under “Responsibility found elsewhere”."
  hr: "Sastavljeno prema imenima, s uobičajenim riječima za uloge. Prepišite riječi s naslovne stranice, a koga ondje nema upišite pod „Odgovornost izvan naslovne stranice“."
inverted:
  en: "“{name}” is the form for the heading. Does the title page give the surname first?"
  hr: "„{name}“ oblik je za odrednicu. Stoji li i na naslovnoj stranici prezime ispred imena?"
author_missing:
  en: "The statement does not name the author, {name}. Is the name on the title page?"
  hr: "U podatku o odgovornosti nije naveden autor ({name}). Stoji li to ime na naslovnoj stranici?"
not_translated:
  en: "The original title gave the note “{text}”, but nothing shows a translation. Give the original's language, or delete the note."
  hr: "Iz izvornog naslova nastala je napomena „{text}“, ali ništa ne pokazuje da je riječ o prijevodu. Navedite jezik izvornika ili izbrišite napomenu."
year_as_edition:
  en: "“{text}” looks like the year of publication. Does the item call its edition so?"
  hr: "„{text}“ izgleda kao godina izdavanja. Je li izdanje tako označeno na jedinici građe?"
edition_word_missing:
  en: "“{text}” lacks the word for an edition. Is it so on the item?"
  hr: "U „{text}“ nema riječi „izdanje“. Piše li tako na jedinici građe?"
edition_language:
  en: "“{text}” is Croatian, and the item is not. Which words does the item use?"
  hr: "„{text}“ je na hrvatskom, a jedinica građe nije. Kako na njoj piše?"
series_title_missing:
  en: "“{text}” has no title of a series. What is the series called?"
  hr: "U „{text}“ nema naslova nakladničke cjeline. Kako se cjelina zove?"
series_number:
  en: "Is {text} the item's number in the series, or part of the series' title?"
  hr: "Je li {text} broj jedinice u nakladničkoj cjelini ili dio njezina naslova?"
series_numbering:
  en: "“{text}” was taken for the numbering. Does part of it belong to a subseries or a parallel title?"
  hr: "„{text}“ upisano je kao brojčana oznaka. Pripada li dio toga podnizu ili usporednom naslovu?"
summary_as_note:
  en: "This reads as the summary itself. If it is, take out the opening word and choose “Summary of the content”."
  hr: "Čini se da je ovo sam tekst sažetka. Ako jest, uklonite uvodnu riječ i odaberite „Kratak opis sadržaja“."
lines_as_notes:
  en: "Each line became a note of its own. Are they rather one note, or a list of contents?"
  hr: "Svaki je redak postao zasebna napomena. Je li to ipak jedna napomena ili sadržaj?"
lines_joined:
  en: "The lines were joined into one note. Are they rather separate notes, or a list of contents?"
  hr: "Redci su spojeni u jednu napomenu. Jesu li to ipak zasebne napomene ili sadržaj?"
lines_as_contents:
  en: "The lines were taken for a list of contents. Are they rather separate notes?"
  hr: "Redci su upisani kao sadržaj. Jesu li to ipak zasebne napomene?"
issn:
  en: "“{text}” is an ISSN, not an ISBN. Enter it with the series."
  hr: "„{text}“ je ISSN, a ne ISBN. Upišite ga uz nakladničku cjelinu."
ismn:
  en: "“{text}” is an ISMN, the number of printed music. Enter it under ISMN, in a record for a score."
  hr: "„{text}“ je ISMN, broj notnog izdanja. Upišite ga pod ISMN, u zapisu za note."
beside_isbn:
  en: "“{text}” was taken for a qualifier of the ISBN. Is it one?"
  hr: "„{text}“ upisano je kao objašnjenje uz ISBN. Je li to točno?"
currency:
  en: "In which currency is the price {text}?"
  hr: "U kojoj je valuti cijena {text}?"
not_udc:
  en: "“{text}” does not look like a UDC number. Is it typed as the tables give it?"
  hr: "„{text}“ ne izgleda kao broj UDK. Je li upisan kako stoji u tablicama?"
udc_divided:
  en: "Is “{text}” several UDC numbers, or one with spaces for its points?"
  hr: "Je li „{text}“ više brojeva UDK ili jedan, s razmacima umjesto točaka?"
not_address:
  en: "“{text}” does not look like one web address. Copy it from the browser's address bar."
  hr: "„{text}“ ne izgleda kao jedna mrežna adresa. Kopirajte je iz adresne trake preglednika."
