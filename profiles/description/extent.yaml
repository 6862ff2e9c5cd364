pages_unlikely:
  en: "{number} is an unlikely number of pages. Is it mistyped, or does it belong in another box?"
  hr: "{number} nije vjerojatan broj stranica. Je li pogrešno upisan ili pripada drugoj rubrici?"
pages_unread:
  en: "“{text}” is not an extent that Kartoteka knows, and is recorded as it stands. Is it right?"
  hr: "„{text}“ nije prepoznato kao opseg i bilježi se kako je upisano. Je li točno?"
size_unlikely:
  en: "{text} is an unlikely size. Is it in millimetres, or is it the number of pages?"
  hr: "{text} nije vjerojatna dimenzija. Jesu li to milimetri ili broj stranica?"
size_unread:
  en: "“{text}” gives no size in centimetres. What is the height?"
  hr: "U „{text}“ nema dimenzije u centimetrima. Kolika je visina?"
width_first:
  en: The height comes first, so {text} is wider than it is tall. Is that so? An upright book needs only its height.
  hr: Prvo se navodi visina, pa je jedinica od {text} šira nego viša. Je li tako? Za uspravnu knjigu dovoljna je visina.
which_way_up:
  en: The height comes first. Is the sheet upright, {text}?
  hr: Prvo se navodi visina. Je li list uspravan, {text}?
swapped:
  en: "{pages} pages and {size} are unusual together. Were the two typed into each other's box?"
  hr: "{pages} str. i {size} neobično je zajedno. Jesu li broj stranica i visina zamijenjeni?"
other_element:
  en: "“{text}” seems to belong in another box, which is already filled. Which of them is right?"
  hr: "„{text}“ kao da pripada drugoj rubrici, koja je već ispunjena. Koji je podatak točan?"
many_volumes:
  en: This box counts volumes, not pages. Are there really {number} of them?
  hr: Ovdje se broje svesci, a ne stranice. Ima li ih doista {number}?
pages_needed: {en: "How many pages or volumes are there?", hr: "Koliko jedinica ima stranica ili svezaka?"}
extent_needed: {en: "How many units are there, and of what kind?", hr: "Koliko je jedinica i koje su vrste?"}
size_needed: {en: "What is the height, in centimetres?", hr: "Kolika je visina u centimetrima?"}
