too_many:
  en: "There is room for {limit} at most. Keep the most important ones."
  hr: "Mjesta ima za najviše {limit}. Zadržite najvažnije."
not_a_choice:
  en: "“{value}” is not on the list. Choose one of the values offered."
  hr: "„{value}“ nije na popisu. Odaberite jednu od ponuđenih vrijednosti."
one_value:
  en: "Give one value here."
  hr: "Ovdje upišite jednu vrijednost."
subfield_code:
  en: "Give each subfield a code: one small letter or digit."
  hr: "Svakom potpolju dodijelite oznaku: jedno malo slovo ili znamenku."
position_pattern:
  en: "“{value}” does not fit here. Type {width} digits; in a year, u stands for an unknown one."
  hr: "„{value}“ ovdje ne odgovara. Upišite znamenke (broj mjesta: {width}); u godini nepoznatu znamenku zamijenite slovom „u“."
tag_missing:
  en: "Choose the field that this text belongs in."
  hr: "Odaberite polje kojemu ovaj tekst pripada."
unknown_code: {en: "{code} (unknown code)", hr: "{code} (nepoznat kôd)"}
plain: {en: MARC field, hr: Polje MARC}
tag: {en: Field, hr: Polje}
tag_help:
  en: "Type a field's tag or part of its name. The list has the fields that NSK uses."
  hr: "Upišite oznaku polja ili dio naziva. Na popisu su polja koja NSK koristi."
data: {en: Content, hr: Sadržaj}
data_help:
  en: "Every character has its position. Write ^ for a blank."
  hr: "Svaki znak ima svoje mjesto. Prazninu upišite kao ^."
ind1: {en: First indicator, hr: Prvi indikator}
ind2: {en: Second indicator, hr: Drugi indikator}
blank: {en: Blank, hr: Praznina}
derived: {en: Automatic, hr: Automatski}
subfields: {en: Subfields, hr: Potpolja}
extra_subfields: {en: Other subfields, hr: Ostala potpolja}
system_position:
  en: "This is normally set for you. It is shown because the record holds a value that is not valid."
  hr: "Ovo se inače postavlja automatski. Prikazano je jer je u zapisu vrijednost koja nije valjana."
tag_misfit:
  en: "Fields 001 to 009 have no subfields, and all others do. Add a new field instead of changing this one."
  hr: "Polja od 001 do 009 nemaju potpolja, a sva ih ostala imaju. Umjesto da mijenjate ovo polje, dodajte novo."
usual:
  en: "Nobody has chosen this. Check it against the item."
  hr: "Podatak nije odabran, nego zadan. Provjerite ga na jedinici građe."
too_long_to_read:
  en: "This text is too long to be read apart, so it is recorded as typed. Is it in the right place?"
  hr: "Tekst je predug za raščlambu pa je zabilježen kako je upisan. Je li na pravome mjestu?"
more_than_asked:
  en: "“{value}” seems to hold more than is asked here, and is recorded as typed. Does part of it belong elsewhere?"
  hr: "Čini se da „{value}“ sadrži više nego što se ovdje traži; zabilježeno je kako je upisano. Pripada li dio drugamo?"
answered_twice:
  en: "“{value}” is also given here, but “{question}” has another answer, which is the one recorded. Which is right?"
  hr: "Ovdje je upisano i „{value}“, a pod „{question}“ stoji drugi odgovor, koji je i zabilježen. Koji je točan?"
as_the_whole:
  en: As in the record of the whole that this is a part of.
  hr: Kao u zapisu cjeline kojoj ovaj dio pripada.
