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
