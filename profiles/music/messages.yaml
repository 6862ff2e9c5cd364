count:
  en: "“{value}” is not a number from 1 to 99. Type the number alone, or leave it empty."
  hr: "„{value}“ nije broj od 1 do 99. Upišite samo broj ili ostavite prazno."
usual_carrier:
  en: A stereo CD is the usual carrier. Check it against the item.
  hr: Stereo CD uobičajen je nosač zvuka. Provjerite na jedinici.
carrier_in_number:
  en: The publisher's number names the carrier.
  hr: Nosač zvuka naveden je u nakladničkom broju.
before_cd:
  en: "There were no CDs in {year}. Choose the carrier, or give the year of this issue."
  hr: "Godine {year}. još nije bilo CD-a. Odaberite nosač zvuka ili upišite godinu ovog izdanja."
before_stereo:
  en: "Stereo discs were not yet sold in {year}. Is the sound mono?"
  hr: "Godine {year}. još nije bilo stereo ploča. Je li zvuk mono?"
usual_speed:
  en: "Does the disc play at {speed}? If not, choose the carrier or type the speed."
  hr: "Je li brzina ploče {speed}? Ako nije, odaberite nosač zvuka ili upišite brzinu."
usual_size:
  en: This is the carrier's usual diameter.
  hr: To je uobičajen promjer tog nosača zvuka.
many_carriers:
  en: "Are there really {number} carriers? A playing time needs its “min”."
  hr: "Ima li doista toliko nosača zvuka ({number})? Uz trajanje upišite „min“."
extent_unread:
  en: "“{text}” does not give a number and a known carrier, as “2 CD-a” does. Check it, and the carrier above."
  hr: "Iz „{text}“ ne vide se broj i vrsta nosača zvuka, kao u „2 CD-a“. Provjerite opseg i odabrani nosač."
speed_as_size:
  en: "Is {number} the diameter in centimetres? A speed belongs under “Speed and sound”."
  hr: "Je li {number} promjer u centimetrima? Brzina se upisuje pod „Brzina i zvuk“."
twelve_inches:
  en: Is the disc one of 12 inches, which is 30 cm?
  hr: Je li to ploča od 12 inča, dakle od 30 cm?
format_in_words:
  en: The description names the format.
  hr: Format je naveden u opisu.
which_parts:
  en: The description names parts. Are they instrumental, vocal or both?
  hr: U opisu se navode dionice. Jesu li instrumentalne, vokalne ili i jedne i druge?
pages_as_units:
  en: "{number} was taken for the number of pages. Is that right?"
  hr: "Broj {number} shvaćen je kao broj stranica. Je li to točno?"
form_in_title:
  en: The uniform title names the form.
  hr: Oblik je naveden u jedinstvenom naslovu.
isbn_elsewhere:
  en: "“{value}” is an ISBN. Enter it under ISBN, in the step “Further details”."
  hr: "„{value}“ je ISBN. Upišite ga pod ISBN, u koraku „Dodatni podaci“."
ismn_elsewhere:
  en: "“{value}” is an ISMN, which has its own box in the wizard for scores. The publisher's number is the one printed beside the publisher's name or under the music."
  hr: "„{value}“ je ISMN, koji u opisu nota ima svoje polje. Nakladnički je broj onaj otisnut uz naziv nakladnika ili ispod nota."
barcode_as_ismn:
  en: "“{value}” is a trade barcode. An ISMN opens with 979-0 or M; if the item has none, leave this empty."
  hr: "„{value}“ je trgovački crtični kôd. ISMN počinje s 979-0 ili M; ako ga jedinica nema, ostavite prazno."
barcode_as_number:
  en: "“{value}” is a barcode. Does the publisher also use it as its number? That is usually on the spine or the disc."
  hr: "„{value}“ je crtični kôd. Rabi li ga nakladnik i kao svoj broj? Nakladnički je broj obično na hrptu ili na disku."
label_in_number:
  en: "“{name}” was taken for the publisher's name. If it is part of the number, keep the text as typed."
  hr: "„{name}“ je shvaćeno kao naziv nakladnika. Ako je dio broja, zadržite tekst kako je upisan."
number_without_digits:
  en: "“{value}” has no digits. Is it the publisher's number? The name belongs in the imprint."
  hr: "U „{value}“ nema znamenki. Je li to nakladnički broj? Naziv nakladnika upisuje se u podatke o izdavanju."
work_unread:
  en: "“{value}” could not be parted in full. Leave the generic title here, in the plural, and give the instruments under “Medium of performance”."
  hr: "„{value}“ nije se moglo raščlaniti do kraja. Ovdje ostavite generički naslov u množini, a glazbala upišite pod „Medij izvedbe“."
key_unread:
  en: "Is the key “{value}”? Write it with its mode, as “Es-dur” or “c-mol”."
  hr: "Je li tonalitet „{value}“? Upišite ga s oznakom dura ili mola, npr. „Es-dur“ ili „c-mol“."
work_without_composer:
  en: "“{value}” names no one work without its composer. Add the composer among the people, or confirm that the work is anonymous."
  hr: "Naslov „{value}“ bez skladatelja ne određuje djelo. Dodajte skladatelja među osobe ili potvrdite da je djelo anonimno."
performers_unnamed:
  en: "{name} has an entry as a performer, but the description does not name them. Tick “Name those entered”, or add them to the statement of responsibility."
  hr: "{name} ima odrednicu kao izvođač, a u opisu se ne spominje. Označite „Navedi već upisane“ ili ime dodajte u podatak o odgovornosti."
both:
  en: "{first} {second}"
  hr: "{first} {second}"
in_line:
  en: "In “{line}”: {question}"
  hr: "U retku „{line}“: {question}"
is_group:
  en: "“{name}” was entered as a person. If it is a group, tick that under “more”."
  hr: "„{name}“ je upisano kao osoba. Ako je to sastav, označite to pod „više“."
names_in_title:
  en: "“{value}” seems to hold a name as well. Leave the title here and give the name its own box, or paste the line into a track list."
  hr: "Čini se da je u „{value}“ i nečije ime. Ovdje ostavite naslov, a ime upišite u njegovo polje ili redak zalijepite u popis skladbi."
scores_or_parts:
  en: "Are these {number} scores, or {number} parts? For parts without a score, choose “Other” as the format."
  hr: "Odnosi li se broj {number} na partiture ili na dionice? Za dionice bez partiture kao format odaberite „Drugo“."
number_too_long:
  en: This is too long for a publisher's number. Give each number a row of its own.
  hr: Ovo je predugo za nakladnički broj. Svaki broj upišite u svoj redak.
left_over:
  en: "“{rest}” in “{text}” was not understood. Does it belong here?"
  hr: "„{rest}“ u „{text}“ nije prepoznato. Pripada li ovamo?"
initials:
  en: "“{name}” has only initials. Give the forenames in full, unless this is the accepted name."
  hr: "Ime „{name}“ ima samo inicijale. Upišite puno ime, osim ako je to usvojeni oblik."
not_croatica:
  en: The item is not marked as Croatica. Mark it if its composer or author is Croatian.
  hr: Jedinica nije označena kao Croatica. Označite je ako je djelo hrvatskog skladatelja ili autora.
also:
  en: "{question} Likewise: {others}."
  hr: "{question} Isto vrijedi za: {others}."
taken_for_group:
  en: "“{name}” was entered as a group. If it is a person, correct the entry."
  hr: "„{name}“ je upisano kao sastav. Ako je to osoba, ispravite odrednicu."
taken_for_person:
  en: "“{name}” was entered as a person. If it is a group, enter it among the people and bodies first."
  hr: "„{name}“ je upisano kao osoba. Ako je to sastav, najprije ga upišite među osobe i tijela."
group_capitals:
  en: "Does “{name}” have its capital letters in the right places?"
  hr: "Jesu li u nazivu „{name}“ velika slova na pravim mjestima?"
noble_title:
  en: "“pl.” is a title rather than a part of the name. Is it in the accepted form of “{name}”?"
  hr: "„pl.“ je titula, a ne dio imena. Pripada li usvojenom obliku imena „{name}“?"
