# The words of an imprint (260). The lists are model-made. Case, diacritics and full stops do not matter.

unknown:
  "[S. l.]": [s l, sl, sine loco, b m, bm, b m i, bez mjesta, bez mjesta izdanja, bez mjesta izdavanja, o o,
    mjesto nepoznato, nepoznato mjesto, place of publication not identified]
  "[s. n.]": [s n, sine nomine, b i, b n, bez nakladnika, bez izdavača, nepoznat nakladnik,
    nakladnik nepoznat, publisher not identified]
# These say it of whichever box they are typed in.
not_given: [n. p., nepoznato, nepoznat, nema, nije navedeno, nije naveden, nije poznato, unknown, n/a, "?", "-"]

# Left out of a publisher's name. Spaces do not matter here either.
legal_forms: [d.o.o., j.d.o.o., d.d., s.p.o., p.o., k.d., j.t.d., a.d., s.r.o., sp. z o.o., Kft., GmbH, GmbH & Co. KG,
  Ges.m.b.H., KG, Ltd., Pty Ltd., Pvt. Ltd., Limited, Inc., LLC, plc, S.p.A., S.r.l., S.A., B.V., N.V.]
labels: [nakladnik, izdavač, izdaje, publisher, tisak, mjesto]

streets: [ulica, ul, trg, cesta, avenija, obala, prilaz, put, bb, pp, p p, street, road, avenue, strasse, str, rue,
  via, box]

# A name with one of these words is a firm's, not a place's.
firm_words: [naklada, nakladni, knjiga, knjige, knjižara, knjižnica, tiskara, zavod, društvo, udruga, sveučilište,
  fakultet, institut, akademija, muzej, matica, ogranak, izdavaštvo, izdanja, ministarstvo, založba, verlag, press,
  books, publishing, publishers, publications, university, records, editions, editore, edizioni, editorial,
  ediciones, éd, society, association, université, universität]
# In a name with one of these, English gives every word but the small ones a capital.
english_words: [press, books, publishing, publishers, publications, university, records, house, sons, society,
  institute, library, music, company]
small_words: [u, i, na, za, pri, kod, ob, nad, pod, am, an, im, bei, der, und, sur, en, de, del, di, la, le, upon, "on",
  of, the, and, for, etc, itd]
# Abbreviated states that are written in capitals, beside those of two letters.
capitals: [USA, SAD, BiH, NSW]

# Written so, whatever capitals and diacritics they are typed with.
publishers: [Školska knjiga, Matica hrvatska, Mladost, Znanje, Naprijed, Globus, Nakladni zavod Globus,
  Nakladni zavod Matice hrvatske, Grafički zavod Hrvatske, Sveučilišna naklada Liber, Liber, Alfa, Algoritam, Profil,
  Profil knjiga, Profil Klett, Mozaik knjiga, Fraktura, Naklada Ljevak, Naklada Slap, Naklada Jesenski i Turk,
  Jesenski i Turk, V.B.Z., AGM, Durieux, Meandar, Sandorf, Disput, Hena com, Vuković & Runjić, Šareni dućan,
  Kršćanska sadašnjost, Glas Koncila, Verbum, Golden marketing, Golden marketing-Tehnička knjiga, Tehnička knjiga,
  Medicinska naklada, Narodne novine, Informator, Element, Književni krug, Logos, Otokar Keršovani, August Cesarec,
  Stvarnost, Zora, Srednja Europa, Ibis grafika, Leykam international, ArTresor naklada, Planetopija, Egmont,
  Hrvatska sveučilišna naklada, Hrvatska akademija znanosti i umjetnosti, Jugoslavenska akademija znanosti i umjetnosti,
  Leksikografski zavod Miroslav Krleža, Nacionalna i sveučilišna knjižnica, Hrvatski institut za povijest,
  Hrvatski glazbeni zavod, Muzički informativni centar, Cantus, Croatia Records, Jugoton, Dallas Records, Menart,
  Aquarius Records, Državni zavod za statistiku, Društvo hrvatskih književnika, Filozofski fakultet, Pravni fakultet,
  Ekonomski fakultet, FF press, Svjetlost, Veselin Masleša, Prosveta, Nolit, Mladinska knjiga, Cankarjeva založba,
  Springer, Elsevier, Wiley, Routledge, Penguin, Macmillan, Longman, Pearson, Blackwell, Brill, Sage, HarperCollins,
  McGraw-Hill, De Gruyter, MIT Press, Gallimard, Hachette, Flammarion, Suhrkamp, Reclam, Einaudi, Mondadori, Laterza,
  Bärenreiter, Schott, Ricordi, Breitkopf & Härtel, Deutsche Grammophon, Decca, Philips, EMI, UNESCO, UNICEF, OECD]
# Places that some languages print without their diacritics, so none are supplied.
plain_places: [Zurich, Dusseldorf, Pristina]
