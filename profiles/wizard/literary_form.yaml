words: {en: "From the words “{words}”.", hr: "Prema riječima „{words}“."}
udc: {en: "From the UDC number {number}.", hr: "Prema broju UDK {number}."}
scholarly:
  en: "A thesis, proceedings or an official publication is no literary work."
  hr: "Ocjenski rad, zbornik sa skupa ili službena publikacija nije književno djelo."
bibliography:
  en: "A book with a bibliography is seldom a literary work, unless it is an anthology or a classic."
  hr: "Knjiga s bibliografijom rijetko je književno djelo, osim ako je antologija ili izdanje klasika."
disagree:
  en: "The words “{words}” and the UDC number {number} point to different kinds of text. Which is it?"
  hr: "Riječi „{words}“ i broj UDK {number} upućuju na različite vrste teksta. Koja je točna?"
conference:
  en: "The title suggests a conference. If these are its papers, code the book as a conference publication."
  hr: "Naslov upućuje na skup. Ako su to radovi sa skupa, označite da je riječ o publikaciji s konferencije."
festschrift:
  en: "The title suggests a Festschrift. If the book honours a person or a body, code it as one."
  hr: "Naslov upućuje na spomenicu. Ako je knjiga izdana u čast osobe ili ustanove, označite je kao spomenicu."
