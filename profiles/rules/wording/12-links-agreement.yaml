link-own-number:
  severity: warning
  source: serials
  section: "12"
  also: {table: 76X-78X}
  title: {en: The record's own ISSN or ISBN in a link, hr: Vlastiti ISSN ili ISBN u polju za povezivanje}
  message:
    en: "{where} is {value}, this record's own number. Give the linked item's, or leave it out."
    hr: "U {where} stoji {value}, broj ove jedinice. Upišite broj povezane jedinice ili ga izostavite."

link-own-title:
  severity: warning
  source: serials
  section: "12"
  title: {en: The record's own key title in a link, hr: Vlastiti ključni naslov u polju za povezivanje}
  message:
    en: "{where} is this record's own key title. Give that of the linked serial, with its qualifier."
    hr: "U {where} stoji ključni naslov ove publikacije. Upišite ključni naslov povezane publikacije, s njegovim dodatkom."

link-initial-article:
  severity: warning
  source: music
  section: "770"
  title: {en: Article opening 770 or 772 $t, hr: Član na početku 770 ili 772 $t}
  message:
    en: "{where} opens with the article “{word}”. Leave it out."
    hr: "{where} počinje članom „{word}“. Izostavite ga."

link-other-library:
  severity: warning
  source: linking
  section: 76X-78X
  title: {en: Another library's number beside an LKR, hr: Broj druge knjižnice uz polje LKR}
  message:
    en: "{where} names a record of {other}, but the LKR links within the catalogue of {own}. Link the record in this catalogue."
    hr: "{where} upućuje na zapis knjižnice {other}, a LKR povezuje unutar kataloga {own}. Povežite zapis iz ovog kataloga."

link-note-needless:
  severity: warning
  source: table
  section: 76X-78X
  also: {music: "772"}
  title: {en: Note that repeats a link, hr: Napomena koja ponavlja vezu}
  message:
    en: "{tag} says what {link} displays already. Remove the note, or check that {link} is the right relation."
    hr: "U polju {tag} piše ono što već prikazuje polje {link}. Uklonite napomenu ili provjerite je li {link} prava vrsta veze."

link-note-issn:
  severity: warning
  source: serials
  section: "10.11"
  title: {en: ISSN in 580 against the links, hr: ISSN u polju 580 i u vezama}
  message:
    en: "580 gives ISSN {value}, which no linking field has. Correct the note or $x."
    hr: "U polju 580 naveden je ISSN {value}, kojega nema ni u jednom polju za povezivanje. Ispravite napomenu ili $x."

complex-link-alone:
  severity: warning
  source: serials
  section: "12.8"
  title: {en: Merger or split with one other serial, hr: Spajanje ili dioba sa samo jednom publikacijom}
  message:
    en: "A merger or a split takes a {tag} for each of at least two other serials. Link the rest, or choose another relation."
    hr: "Kod spajanja ili diobe polje {tag} navodi se za svaku od barem dviju drugih publikacija. Povežite i ostale ili odaberite drugu vrstu veze."

lkr-surplus:
  severity: warning
  source: linking
  section: LKR
  title: {en: More LKRs than links, hr: Više polja LKR nego veza}
  message:
    en: "There are more LKRs for {link} than such fields. Remove the LKR, or add its field."
    hr: "Polja LKR za {link} ima više nego tih polja. Uklonite LKR ili dodajte njegovo polje."

series-statement-required:
  severity: warning
  source: table
  section: "760"
  also: {serials: "12.1"}
  title: {en: 760 without 490, hr: Polje 760 bez polja 490}
  message:
    en: "760 is not displayed, so transcribe the series from the item in 490."
    hr: "Polje 760 ne prikazuje se pa nakladničku cjelinu prepišite s predloška u polje 490."

series-title-differs:
  severity: warning
  source: table
  section: "760"
  title: {en: 760 to a series that no 490 names, hr: Polje 760 prema cjelini koje nema u polju 490}
  message:
    en: "760 leads to “{title}”, but no 490 names that series. Check the link, or add the statement."
    hr: "Polje 760 vodi prema cjelini „{title}“, a ona nije navedena ni u jednom polju 490. Provjerite vezu ili dodajte podatak o cjelini."

series-numbering-missing:
  severity: warning
  source: table
  section: "490"
  title: {en: Series numbering missing from 760, hr: U polju 760 nema brojčane oznake}
  message:
    en: "490 gives the numbering “{value}”. Repeat it in 760 $g."
    hr: "U polju 490 navedena je brojčana oznaka „{value}“. Ponovite je u 760 $g."

series-numbering-unstated:
  severity: warning
  source: table
  section: "490"
  title: {en: Series numbering missing from 490, hr: U polju 490 nema brojčane oznake}
  message:
    en: "{where} is “{value}”, but 490 has no numbering. Add it in 490 $v, or remove $g."
    hr: "U {where} piše „{value}“, a u polju 490 nema brojčane oznake. Dodajte je u 490 $v ili uklonite $g."

series-numbering-differs:
  severity: warning
  source: table
  section: "490"
  title: {en: Series numbering in 490 and 760, hr: Brojčana oznaka u poljima 490 i 760}
  message:
    en: "{where} has another number than 490 $v, “{value}”. Correct the wrong one."
    hr: "U {where} stoji drugi broj nego u 490 $v („{value}“). Ispravite pogrešan."

series-issn-differs:
  severity: warning
  source: serials
  section: "12.1"
  title: {en: ISSN of the series in 490 and 760, hr: ISSN nakladničke cjeline u poljima 490 i 760}
  message:
    en: "490 gives the series' ISSN as {value}. Give the same in 760 $x, or correct 490."
    hr: "U polju 490 naveden je ISSN cjeline {value}. Isti upišite u 760 $x ili ispravite polje 490."

link-code-misspelt:
  severity: warning
  source: table
  section: 76X-78X
  title: {en: Library's code in $w, hr: Kôd ustanove u potpolju $w}
  message:
    en: "{where} has the code {value}. For a record of this catalogue, write {own}, as in its 003."
    hr: "U {where} stoji kôd {value}. Za zapis iz ovog kataloga upišite {own}, kao u njegovu polju 003."

link-relations-conflict:
  severity: warning
  source: table
  section: 76X-78X
  title: {en: Two relations that exclude each other, hr: Dvije veze koje se isključuju}
  message:
    en: "{other} and {tag} lead to the same record, and only one of them can be true. Remove the other."
    hr: "Polja {other} i {tag} vode prema istom zapisu, a točno može biti samo jedno. Drugo uklonite."

link-continues-several:
  severity: warning
  source: serials
  section: "12.8"
  title: {en: Several whole continuations, hr: Više potpunih nastavaka}
  message:
    en: "{tag} 00 is given for two serials. Record a merger (780 14), a split (785 16) or a partial relation, or keep only the immediate title."
    hr: "Polje {tag} 00 navedeno je za dvije publikacije. Zabilježite spajanje (780 14), diobu (785 16) ili djelomičnu vezu, ili ostavite samo neposredni naslov."

lkr-turned-round:
  severity: warning
  source: music
  section: LKR
  also: {serials: {en: Appendix II, hr: Dodatak II}}
  title: {en: LKR that names its own record, hr: LKR koji navodi vlastiti zapis}
  message:
    en: "{where} names this record. $b and $n are the linked record's number and title; only $m is this one's."
    hr: "{where} navodi ovaj zapis. U $b i $n idu broj i naslov povezanog zapisa, a samo u $m naslov ovoga."
