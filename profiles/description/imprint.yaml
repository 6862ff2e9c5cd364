capitals:
  en: "Which words of “{name}” have a capital? Check it against the item."
  hr: "Koje se riječi u nazivu „{name}“ pišu velikim slovom? Provjerite prema jedinici."
after_comma:
  en: "“{text}” was read as the publisher. Is it rather a part of the place, or another place?"
  hr: "„{text}“ pročitano je kao nakladnik. Nije li to dio naziva mjesta ili drugo mjesto?"
before_town:
  en: "“{text}” was read as a part of the place. Is it rather the publisher?"
  hr: "„{text}“ pročitano je kao dio naziva mjesta. Nije li to nakladnik?"
two_places:
  en: "“{first}” and “{second}” were read as two places. Does one rather say where the other lies?"
  hr: "„{first}“ i „{second}“ pročitani su kao dva mjesta. Nije li to jedno mjesto s pobližom oznakom?"
street:
  en: "“{text}” was left out as an address. Is that right?"
  hr: "„{text}“ izostavljeno je kao adresa. Je li to točno?"
before_colon:
  en: "“{text}” was read as the place of publication. Is it rather another publisher?"
  hr: "„{text}“ pročitano je kao mjesto izdavanja. Nije li to još jedan nakladnik?"
year_in_name:
  en: Is {year} a part of the publisher's name, or the year of publication?
  hr: Je li {year} dio naziva nakladnika ili godina izdavanja?
digits_in_place:
  en: "“{text}” has a number in it. Only the name of the place belongs here."
  hr: "„{text}“ sadrži broj. Ovamo pripada samo naziv mjesta."
other_box:
  en: "“{text}” seems to belong in another box. Are the place, the publisher and the year each in their own?"
  hr: "„{text}“ kao da pripada drugoj rubrici. Jesu li mjesto, nakladnik i godina svaki u svojoj?"
place_needed:
  en: Where was it published? If that cannot be found out, type [S. l.].
  hr: Gdje je jedinica objavljena? Ako se to ne može utvrditi, upišite [S. l.].
publisher_needed:
  en: Who published it? If that cannot be found out, type [s. n.].
  hr: Tko je nakladnik? Ako se to ne može utvrditi, upišite [s. n.].
unpaired:
  en: "Are all the publishers in all these places? If “{place}” is only the seat of “{name}”, move it to that publisher's row."
  hr: "Jesu li svi nakladnici u svim navedenim mjestima? Ako je „{place}“ samo sjedište nakladnika „{name}“, premjestite ga u njegov redak."
