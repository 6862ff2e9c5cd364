# The words around a year. The lists are model-made. Case, diacritics and full stops do not matter.

# What a description writes before a year that the cataloguer has estimated, and what people type.
estimates:
  oko: [ca, cca, circa, cirka, approx, approximately, about, around, um, etwa, vers, environ,
    približno, otprilike, okoli, "~"]
  prije: [pre, before, vor, ante, avant, prima del]
  poslije: [posle, iza, after, nach, post, après, dopo, dopo il]
  nakon: []
  ne prije: [not before, najranije]
  ne poslije: [ne nakon, not after, najkasnije]

# The same for a year that is on the item, but is not that of publication.
kinds:
  cop.: [c, "©", (c), copyright, copyright ©, copyright (c), copyr, copr, cop ©]
  p: ["℗", (p), phonogram, (p) & (c), (p)&(c), (p) (c), (p)(c), ℗ & ©, ℗&©, ℗©, ℗ ©, ©℗, © ℗, p & c, p&c, p+c]
  D. L.: [dl, d l, d.l, dép lég, dépôt légal, dep legal, depósito legal]
  tiskano: [tisak, tisk, otisnuto, štampano, printed, printed in, printing, gedruckt, impr, stampa]

# A year with these words gets a question mark.
probably: [vjerojatno, vjerovatno, vjer, valjda, možda, probably, wohl]
between: [između, izm, between, zwischen, entre, tra, fra, tra il]
and: [i, and, und, et, e, e il, "&", do]
or: [ili, or, oder, ou, o]
from: [od, from, since, von, seit, dal]
to: [do, to, bis, al]
century: [st, stolj, stoljeće, stoljeća, stoljeću, vijek, vijeka, v, century, cent, jh, jahrhundert, sec, secolo]
# Words that say only that the number is a year.
year: [g, god, godine, godina, godini, ljeta, leta, anno, anno domini, a d, ad, year, im jahre, u, in]
no_year: [s a, sa, s d, sd, n d, nd, b g, bg, o j, sine anno, bez godine, bez god, bez datuma, nema,
  nepoznato, nepoznata, nije navedena, nije navedeno, unknown, no date]

months: [siječanj, siječnja, siječnju, sij, veljača, veljače, veljači, velj, ožujak, ožujka, ožujku, ožu,
  travanj, travnja, travnju, tra, trav, svibanj, svibnja, svibnju, svi, svib, lipanj, lipnja, lipnju, lip,
  srpanj, srpnja, srpnju, srp, kolovoz, kolovoza, kolovozu, kol, rujan, rujna, rujnu, ruj, listopad,
  listopada, listopadu, lis, studeni, studenog, studenoga, studenom, stu, stud, prosinac, prosinca,
  prosincu, pro, pros, proljeće, ljeto, jesen, zima, božić, uskrs,
  januar, januara, februar, februara, mart, marta, april, aprila, maj, maja, jun, juni, juna, jul, juli,
  jula, avgust, avgusta, august, augusta, septembar, septembra, oktobar, oktobra, novembar, novembra,
  decembar, decembra, marec, junij, julij,
  january, jan, february, feb, febr, march, mar, apr, may, june, july, aug, september, sep, sept, october,
  oct, november, nov, december, dec, spring, summer, autumn, fall, winter,
  jänner, märz, mai, oktober, okt, dezember, dez, frühling, frühjahr, sommer, herbst,
  janvier, janv, février, févr, mars, avril, avr, juin, juillet, juil, août, septembre, octobre, novembre,
  décembre, printemps, été, automne, hiver,
  gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, dicembre,
  primavera, estate, autunno, inverno, enero, febrero, abril, mayo, junio, julio, septiembre, octubre,
  noviembre, diciembre]
