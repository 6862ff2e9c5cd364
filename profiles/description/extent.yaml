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
