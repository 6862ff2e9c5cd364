# The words in the title of a musical work. The lists are model-made.
# They are in small letters and without diacritics; `*` stands for any ending.

# Each generic title, its code in 008/18-19 if it has one, and what it is called.
generic:
  Balade: {form: bd, words: [balada, balade, ballade, ballades, balladen, ballata]}
  Divertimenta: {form: dv, words: [divertimento, divertimenta, divertimenti]}
  Dueti: {words: [duet, dueti, dueta, duets, duett, duette, duo]}
  Etide: {form: st, words: [etida, etide, etude, etudes, etuden]}
  Fantazije: {form: ft, words: [fantazija, fantazije, fantasia, fantasias, fantasie, fantaisie, fantasy]}
  Fuge: {form: fg, words: [fuga, fuge, fugue, fugues, fugen]}
  Kantate: {form: ct, words: [kantata, kantate, cantata, cantatas, cantate, kantaten]}
  Koncerti: {form: co, words: [koncert, koncerti, koncerta, concerto, concertos, concerti, konzert, konzerte]}
  Kvarteti: {words: [kvartet, kvarteti, kvarteta, quartet, quartets, quartett, quartette, quartetto, quatuor]}
  Kvinteti: {words: [kvintet, kvinteti, kvinteta, quintet, quintets, quintett, quintetto, quintette]}
  Mazurke: {form: mz, words: [mazurka, mazurke, mazurkas, mazurken]}
  Mise: {form: ms, words: [misa, mise, missa, mass, masses, messe, messa]}
  Moteti: {form: mo, words: [motet, moteti, moteta, motets, motette, motetten]}
  Nokturna: {form: nc, words: [nokturno, nokturna, nocturne, nocturnes, notturno]}
  Partite: {words: [partita, partite, partitas]}
  Pjesme: {form: sg, words: [pjesme, pjesama, songs, lieder]}
  Poloneze: {form: po, words: [poloneza, poloneze, polonaise, polonaises]}
  Preludiji: {form: pr, words: [preludij, preludiji, preludija, prelude, preludes, praludium, praludien, preludio, preludi]}
  Rapsodije: {form: rp, words: [rapsodija, rapsodije, rhapsody, rhapsodies, rhapsodie, rapsodia]}
  Ronda: {form: rd, words: [rondo, ronda, rondos]}
  Seksteti: {words: [sekstet, seksteti, sextet, sextett]}
  Serenade: {form: dv, words: [serenada, serenade, serenades, serenata]}
  Simfonije: {form: sy, words: [simfonija, simfonije, symphony, symphonies, symphonie, symphonien, sinfonie, sinfonien, sinfonia]}
  Sonate: {form: sn, words: [sonata, sonate, sonatas, sonaten, sonates]}
  Sonatine: {form: sn, words: [sonatina, sonatine, sonatinas, sonatinen]}
  Suite: {form: su, words: [suita, suite, suites, suiten, svita]}
  Tokate: {form: tc, words: [tokata, tokate, toccata, toccatas]}
  Trija: {words: [trio, trija, trios]}
  Uvertire: {form: ov, words: [uvertira, uvertire, overture, overtures, ouverture]}
  Valceri: {form: wz, words: [valcer, valceri, valcera, waltz, waltzes, walzer, valse, valses]}
  Varijacije: {form: vr, words: [varijacije, variations, variationen, variazioni]}

# Forms of which a work can have only one, so that its generic title and 008/18-19 must agree.
distinct_forms: [co, ct, fg, mo, ms, mz, op, or, ov, po, rd, sn, su, sy, tc, vr, wz]

# The start of the codes in 048 for a medium that the list of instruments does not name so, or
# that is played on any instrument of its family.
performer_codes: {orkestar: o, gudački orkestar: o, komorni orkestar: o, simfonijski orkestar: o, zbor: c, čembalo: k, continuo: "", glas: v, flauta: w}

# Each medium of performance as 240 $m has it, and its other forms.
media:
  bariton: [baritone, baritono]
  bas: [bass, basso]
  alt: [alto, contralto]
  continuo: [basso continuo, kontinuo, b.c., b. c.]
  čembalo: [cembalo, cembala, harpsichord, harpsichords, clavecin, clavicembalo]
  fagot: [fagota, bassoon, fagott, fagotto, basson]
  flauta: [flautu, flaute, flute, flutes, flote, floten, flauto]
  gitara: [gitaru, gitare, guitar, guitars, gitarre, chitarra, guitare]
  glas: [glasa, voice, singstimme, voce, voix]
  gudači: [gudaci, gudace, gudacki, gudacka, gudackih, string, strings, streich, streicher, archi, cordes]
  gudački orkestar: [gudacki orkestar, string orchestra, streichorchester, orchestra d'archi, orchestre a cordes]
  gudački kvartet: [gudacki kvartet, string quartet, streichquartett]
  harfa: [harfu, harfe, harp, arpa, harpe]
  harmonika: [harmoniku, accordion, akkordeon]
  klarinet: [klarineta, clarinet, klarinette, klarinetten, clarinetto, clarinette]
  klavir: [klavira, klavirski, klavirska, klavirske, glasovir, glasovirski, glasovirska, piano, pianos, pianoforte, klavier, klaviere]
  klavir četveroručno: [klavir cetverorucno, klavir 4-rucno, piano four hands, piano 4 hands, piano duet, klavier zu vier handen]
  komorni orkestar: [chamber orchestra, kammerorchester]
  kontrabas: [double bass, kontrabass, contrabbasso, contrebasse]
  mandolina: [mandolinu, mandoline, mandolin, mandolino]
  mezzosopran: [mezzo-soprano, mezzosoprano]
  mješoviti zbor: [mjesoviti zbor, mixed choir, mixed chorus, gemischten chor]
  muški zbor: [muski zbor, male choir, mannerchor]
  oboa: [obou, oboe, oboes, oboen, hautbois]
  orgulje: [orguljska, orguljski, organ, orgel, organo, orgue]
  orkestar: [orkestra, orchestra, orchester, orchestre]
  puhači: [puhaci, puhace, puhacki, wind, winds, blaser]
  rog: [roga, horn, horns, corno, cor]
  saksofon: [saksofona, saxophone, saxophon]
  simfonijski orkestar: [symphony orchestra]
  sopran: [soprano]
  tambura: [tamburu, tambure]
  tamburaški orkestar: [tamburaski orkestar]
  tenor: [tenore]
  trombon: [trombone, posaune]
  truba: [trubu, trube, trumpet, trumpets, trompete, trompeten, tromba, trompette]
  udaraljke: [percussion, schlagzeug]
  viola: [violu, viole, violas, bratsche]
  violina: [violinu, violine, violinski, violinska, violin, violins, violinen, violino, violini, violon]
  violončelo: [violoncelo, violoncela, celo, cello, cellos, violoncello, violoncelle]
  zbor: [choir, chorus, chor, coro, choeur]
  ženski zbor: [zenski zbor, female choir, frauenchor]

for: [za, for, fur, fuer, per, pour]
# After a generic title these make it a distinctive one: `Varijacije na Händelovu temu`.
upon: [na, o, iz, "on", uber, sur, su, sopra, nach]
and: [i, and, und, e, ed, et, "&", uz, with, mit, con]
solo: [solo, sola, seul, seule, allein]
counts: {dva: 2, dvije: 2, tri: 3, cetiri: 4, two: 2, three: 3, four: 4, zwei: 2, drei: 3, vier: 4, due: 2, tre: 3, deux: 2, trois: 3}
ordinals: {prv: 1, drug: 2, trec: 3, cetvrt: 4, pet: 5, sest: 6, sedm: 7, osm: 8, devet: 9, deset: 10}

# The thematic indexes, as they are written, and other spellings of them.
indexes:
  {BWV: [], BuxWV: [], HWV: [], TWV: [], RV: [], WoO: [], BB: [], Sz.: [], Hob.: [hoboken], K.: [], KV: [k.v.], D: [deutsch],
   Wq: [], WAB: [], WWV: [], SWV: [], FP: [], S.: [], L.: [], B.: [], Z.: [], H.: [], M.: [], Kk.: []}

# Notes by their Croatian names. English B is H.
notes: {do: c, ut: c, re: d, mi: e, fa: f, sol: g, la: a, si: h}
sharp: ["#", "♯", sharp, diesis, diese, diez, sostenido]
flat: ["♭", b, flat, bemol, bemolle]
major: [dur, duru, dura, major, maj, maggiore, magg, majeur, mayor, mazor]
minor: [mol, molu, mola, moll, minor, min, minore, mineur, menor]
english: [major, maj, minor, min]

arrangement: [obr, obrada, arr, arranged, aranzman, bearb]
selection: [izbor, selections, selection, auswahl, excerpts]

# Labels and music publishers whose name is no part of their numbers.
publishers: [Jugoton, Croatia Records, Orfej, Cantus, Aquarius Records, Dallas Records, Menart, Dancing Bear, Scardona,
  Hit Records, Suzy, Diskoton, Helidon, Jugodisk, Edison Bell Penkala, Elektroton, Deutsche Grammophon, Decca, Philips,
  Naxos, Sony, Columbia, Polydor, Supraphon, Hungaroton, Melodija, Harmonia Mundi, Hyperion, Chandos, Erato, Teldec,
  Telefunken, Odeon, Parlophone, Atlantic, Verve, Blue Note, Edition Peters, Peters, Edition Schott, Schott, Bärenreiter,
  Henle, Ricordi, Universal Edition, Breitkopf & Härtel, Eulenburg, Durand, Boosey & Hawkes, Doblinger, Hal Leonard]
