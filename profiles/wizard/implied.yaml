words: {en: "From the words “{words}”.", hr: "Prema riječima „{words}“."}
official:
  en: "“{name}” looks like a body of government. If so, code this as an official publication."
  hr: "„{name}“ izgleda kao tijelo vlasti. Ako jest, označite da je riječ o službenoj publikaciji."
thesis:
  en: "If this is the thesis itself, change the kind to a thesis (Alt+V), so that it gets its note and its code."
  hr: "Ako je ovo sam ocjenski rad, promijenite vrstu građe u ocjenski rad (Alt+V) kako bi dobio napomenu i kôd."
croatica:
  en: "The item seems to be about Croatia. If so, it belongs to Croatica."
  hr: "Čini se da jedinica govori o Hrvatskoj. Ako je tako, pripada zbirci Croatica."
address:
  en: "The address is recorded as that of an online version. If it leads to a part or to a page about the item, choose that under “What is there”."
  hr: "Adresa je zabilježena kao adresa mrežne inačice. Vodi li na dio jedinice ili na stranicu o njoj, odaberite to pod „Što je na adresi“."
disc_j:
  en: "The CD is coded as music. If it holds files, write CD-ROM; if speech, change its additional characteristics among the coded data."
  hr: "CD je kodiran kao glazbena snimka. Sadrži li datoteke, upišite CD-ROM; sadrži li govor, promijenite dodatna obilježja građe u kodiranim podacima."
disc_g:
  en: "The DVD is coded as a videorecording. If it holds files, write DVD-ROM."
  hr: "DVD je kodiran kao videosnimka. Sadrži li datoteke, upišite DVD-ROM."
reprint:
  en: "The note speaks of a reprint. Its original goes under “Original and reproduction”, which also codes its year."
  hr: "Napomena govori o pretisku. Izvornik upišite pod „Izvornik i reprodukcija“, čime se kodira i njegova godina."
illustrated:
  en: "The note speaks of illustrations, but the physical description has none."
  hr: "Napomena spominje ilustracije, a u materijalnom opisu nisu navedene."
volumes:
  en: "The extent is “{text}”, but the record is coded as a book in one volume. Is it a set?"
  hr: "Opseg je „{text}“, a zapis je kodiran kao knjiga u jednom svesku. Je li riječ o višedijelnoj građi?"
numbered_part:
  en: "“{text}” in the title numbers a part of a work. Is the work described in this one record? If each volume has its own, link this one to the set."
  hr: "„{text}“ u naslovu označuje dio višedijelne građe. Opisuje li se ona jednorazinski? Ako svaki svezak ima svoj zapis, povežite ovaj s gornjom razinom."
