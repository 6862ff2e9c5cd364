country_by_place:
  en: "By the place of publication, “{place}”."
  hr: "Prema mjestu izdavanja „{place}“."
country_by_small_place:
  en: "There is a small town called “{place}” in this country. Check that it is the one on the item."
  hr: "U toj zemlji postoji manje mjesto „{place}“. Provjerite je li na jedinici građe riječ o njemu."
country_by_isbn:
  en: "By the ISBN alone. Check it against the item."
  hr: "Samo prema ISBN-u. Provjerite na jedinici građe."
place_unknown:
  en: "“{place}” is not among the known places. Which country is it in?"
  hr: "Mjesta „{place}“ nema među poznatima. U kojoj je zemlji?"
place_shared:
  en: "Several places are called “{place}”. Which country or state is this one in?"
  hr: "Više se mjesta zove „{place}“. U kojoj je zemlji ili saveznoj državi ovo?"
place_against_isbn:
  en: "The ISBN points to another country ({country}) than “{place}” does. Which is the country of publication?"
  hr: "ISBN upućuje na drugu zemlju ({country}) nego mjesto „{place}“. Koja je zemlja izdavanja?"
further_place:
  en: "It is not clear which country “{place}” is in. If it is not among the countries of publication, add it there."
  hr: "Nije jasno u kojoj je zemlji mjesto „{place}“. Ako te zemlje nema među zemljama izdavanja, dodajte je."
language_by_script:
  en: "By the script of the title."
  hr: "Prema pismu naslova."
language_by_words:
  en: "By the words of the title, and the place of publication."
  hr: "Prema riječima naslova i mjestu izdavanja."
language_by_title:
  en: "By the title alone. Check that the item itself is in this language."
  hr: "Samo prema naslovu. Provjerite je li i sama jedinica građe na tom jeziku."
language_by_place:
  en: "By the country of publication, as the title does not show the language. Check it against the item."
  hr: "Prema zemlji izdavanja, jer se iz naslova jezik ne vidi. Provjerite na jedinici građe."
language_usual:
  en: "This is only the usual language. Check it against the item."
  hr: "To je samo uobičajeni jezik. Provjerite na jedinici građe."
language_of_script:
  en: "Several languages are written in the letters of this title. Which is the item in?"
  hr: "Pismom ovoga naslova piše se više jezika. Na kojem je jeziku jedinica građe?"
language_looks_foreign:
  en: "The title looks {language}, but the place of publication does not bear that out. Which language is the item in?"
  hr: "Naslov upućuje na jezik „{language}“, ali mjesto izdavanja to ne potvrđuje. Na kojem je jeziku jedinica građe?"
language_unknown:
  en: "The title has letters that the language of this country does not. Which language is the item in?"
  hr: "U naslovu su slova kojih u jeziku te zemlje nema. Na kojem je jeziku jedinica građe?"
language_related:
  en: "The title and the place do not show whether this is Croatian, Bosnian, Serbian or Montenegrin. Which is it?"
  hr: "Iz naslova i mjesta izdavanja ne vidi se je li jezik hrvatski, bosanski, srpski ili crnogorski. Koji je?"
language_parallel:
  en: "There is a parallel title in {language}. If the text or a summary is in that language too, add it."
  hr: "Usporedni naslov upućuje na još jedan jezik ({language}). Ako je na tom jeziku i tekst ili sažetak, dodajte ga."
original_of_title:
  en: "An original title is given. Which language is the work translated from?"
  hr: "Naveden je izvorni naslov. S kojeg je jezika djelo prevedeno?"
original_of_translator:
  en: "A translator is named. Which language is the work translated from?"
  hr: "Naveden je prevoditelj. S kojeg je jezika djelo prevedeno?"
original_is_the_same:
  en: "The text and its original have the same language, {language}. Is one of them wrong, or is this no translation?"
  hr: "Za tekst i za izvornik naveden je isti jezik ({language}). Je li jedan od njih pogrešan ili djelo nije prijevod?"
original_of_words:
  en: "The description says “{text}”. Which language is the work translated from?"
  hr: "U opisu piše „{text}“. S kojeg je jezika djelo prevedeno?"
