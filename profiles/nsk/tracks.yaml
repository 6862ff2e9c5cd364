# The words by which a track list is read. The lists are model-made.
# They are in small letters and without diacritics; `*` stands for any ending.

# Lines that are no tracks.
sides: [cd, disc, disk, lp, mc, ploca, kaseta, side, strana, stran, seite, face, lato, cara, record, vinyl]
side_numbers: [one, two, three, four, five, six, prva, prvi, druga, drugi, treca, treci, cetvrta, cetvrti, first, second]
captions: [tracklist, track list, tracklisting, track listing, tracks, popis skladbi, popis pjesama, popis djela, sadrzaj, sadrzi,
  contents, inhalt, hide credits, show credits, "# title", "# naslov", title duration, naslov trajanje, play, lyrics, buy track]
totals: [ukupno*, ukupna*, sveukupno*, trajanj*, total*, tt, t.t., playing time, running time, duration, gesamt*, spieldauer, spielzeit,
  duree*, durata*, time, vrijeme, dauer, length, timing, playing, running, izvedbe, snimke, cd-a, albuma]
# How a line about the recording, rather than about a work, opens.
remarks: [snimljeno, snimano, snimka iz, recorded, mjesto snimanja, datum snimanja, aufgenommen, registrato, enregistre, remastered, recording date, aufnahme, all rights, sva prava, copyright, mastered, released]
counted: [songs, tracks, skladb*, pjesam*, pjesme, titel]
bonus: [bonus, bonus track*, bonus skladb*, bonus pjesm*, bonustrack*, bonus cd, bonus material*, hidden track, dodatne snimke, dodatne skladbe, skrivena pjesma]

# The words before a name, by relator code. Performers and the like (`prf`) get no analytic entry.
credits:
  cmp: [glazba, glazbu, muzika, skladatelj, skladao, skladala, skladbe, music, music by, composed by, composer, written by, written-by, songwriter, musik, musica, musique, m., gl.]
  lyr: [tekst, stihovi, rijeci, autor teksta, lyrics, lyrics by, words, words by, text, text by, testo, paroles, t.]
  arr: [aranzman, aranzer, obrada, obradio, obradila, obr., arr., arr, ar., arranged by, arr. by, arrangement, arranger, bearb., orchestrated by, orch.]
  prf: [izvodi, izvode, izvodac*, pjeva, pjevaju, svira, solist*, dirigent*, dir., conductor, conducted by, performer, performed by, vocals, vokal, voice, featuring, feat., feat, ft.,
    producer, produced by, producent, engineer, mixed by, remix, orchestra, choir, ensemble, backing vocals, lead vocals, drums, keyboards, cita, citaju, govori, read by]
# What follows a performer's name, besides the media of the `works` table.
performing: [dirigent*, conductor, vokal*, vocal*, pjevanje, bubnjevi, drums, klavijature, keyboards, bas-gitara, bas gitara, tambur*, recitator*, pripovjedac*, solo]
ensembles: [orkestar, orchestra, orchester, orchestre, filharmonij*, philharmoni*, zbor, choir, chor, solisti, soloists, ansambl, ensemble, klapa, band, grupa, sastav, kud, big band]

# A line of these words alone names a movement.
tempi: [allegro, allegretto, allegrissimo, adagio, adagietto, andante, andantino, largo, larghetto, lento, grave, moderato, presto, prestissimo, vivace, vivacissimo, vivo,
  maestoso, sostenuto, agitato, animato, spiritoso, affettuoso, tempo, finale, scherzo, scherzando, menuet*, minuet*, rondo, rondeau, romanza, romanze, introduzione, introduction,
  allemande, courante, corrente, sarabande, sarabanda, gigue, giga, gavotte, gavotta, bourree, passepied, siciliana, siciliano, badinerie, cadenza, tema, marcia,
  langsam, lebhaft, schnell, massig, bewegt, ruhig, feierlich, lent, vif, modere, anime,
  kyrie, gloria, credo, sanctus, benedictus, agnus]
# These may accompany them. Alone they name a movement only among others.
tempo_words: [ma, non, troppo, tanto, molto, assai, con, brio, moto, fuoco, spirito, anima, espressione, e, ed, un, poco, piu, meno, quasi, cantabile, grazioso, giocoso,
  espressivo, appassionato, energico, tranquillo, marcato, mosso, di, alla, turca, funebre, variazioni, trio, attacca, giusto, comodo, dolce, semplice, risoluto, pesante,
  sehr, nicht, zu, und, etwas, tres, assez, et, dei, christe, eleison, i, ii, prelude, preludij, preludio, praludium, fuga, fugue, air, aria, arija, intermezzo, ouverture, overture, uvertira, coda, recitativo]
movement_numbers: [prvi, drugi, treći, treci, četvrti, cetvrti, peti, first, second, third, fourth]
movement: [stavak, stav, movement, mvt, mov, satz, mouvement, movimento]
# Works of several movements, besides the generic titles of the `works` table.
cycles: [rekvijem, requiem, oratorij*, oratorio, ciklus*, opera, opere, balet*, ballet, simfonijet*, sinfonietta, concertino, koncertino, oktet, octet, stabat mater, magnificat, pasija, passion]

# Works whose parts are named by their words, with no numeral or tempo to tell them by.
sung: [misa, missa, mass, messe, rekvijem, requiem, kantata, cantata, kantate, oratorij*, oratorio, opera, ciklus*, stabat mater, magnificat, pasija, passion]

# Words that no name has.
not_names: [the, of, and, in, on, my, you, me, your, for, to, is, it, love, song, blues, live, remix, mix, edit, version, remaster*, instrumental, acoustic, demo, reprise, radio,
  part, pt, intro, outro, theme, medley, take, mono, stereo, original, single, suite, dance, act, scene, uzivo, verzija, izbor, dio, cin, uvod, ples, pjesma, kolo, ja, ti, je, se, na, za, u,
  od, iz, moja, moj, moje, prolog, epilog, nacht, und, les, das, die]

# Surnames that stand for a composer by themselves.
composers: >-
  albeniz albinoni bach balakirev barber bartok beethoven bellini berg berio berlioz bernstein bersa bizet bjelinski boccherini borodin boulez brahms britten brkanovic
  bruch bruckner buxtehude byrd caccini cage cajkovski cajkovskij cecchini charpentier cherubini chopin cimarosa cipra clementi copland corelli cossetto couperin czerny debussy
  delibes detoni devcic dobronic donizetti dowland dukas dvorak elgar falla faure franck frescobaldi gabrieli gershwin gesualdo giuliani glazunov glinka gluck gotovac gounod
  granados grgosevic grieg hacaturjan haendel handel hatze haydn hindemith holst honegger hummel ives janacek jarnovic kalman kelemen khachaturian kirigin klobucar kodaly
  kreisler kuljeric lalo lasso lehar leoncavallo lhotka ligeti lisinski liszt livadic lukacic lully lutoslawski mahler malec marcello martinu mascagni massenet matetic matz
  mendelssohn mendelssohn-bartholdy messiaen meyerbeer milhaud mokranjac monteverdi morricone mozart musorgski musorgskij mussorgsky nielsen odak offenbach orff pachelbel padovec
  paganini palestrina papandopulo parac pejacevic penderecki pergolesi piazzolla poulenc prokof'ev prokofiev prokofjev puccini purcell rachmaninoff rachmaninov rahmanjinov
  rahmaninov rameau ravel reger respighi rimski-korsakov rimsky-korsakov rodrigo rossini runjic saint-saens sakac salieri sarasate satie scarlatti schnittke schoenberg schonberg schubert
  schumann schutz scriabin shostakovich sibelius skrjabin slavenski smetana sorkocevic sostakovic stockhausen strauss stravinski stravinskij stravinsky sulek suppe szymanowski
  tallis tarrega tartini tchaikovsky telemann tijardovic tschaikowsky verdi villa-lobos vivaldi wagner weber webern weill wieniawski wolf zajc

# Works whose titles stand before a part, and may look like names.
works: [aida, anna bolena, andrea chenier, boris godunov, carmen, carmina burana, cavalleria rusticana, cosi fan tutte, don carlo, don carlos, don giovanni, don juan, don pasquale, don quijote,
  ero s onoga svijeta, eugene onegin, evgenij onjegin, faust, fidelio, figarov pir, gianni schicchi, giulio cesare, il trovatore, la boheme, la traviata, labude jezero, le nozze di figaro,
  lohengrin, lucia di lammermoor, ljubav i zloba, madama butterfly, madame butterfly, mala floramye, manon lescaut, messiah, mesija, nabucco, nikola subic zrinjski, nikola subic zrinski, norma,
  orasar, otello, peer gynt, porgy and bess, porin, rigoletto, romeo i julija, rusalka, simon boccanegra, tannhauser, tosca, trubadur, turandot, wilhelm tell, william tell, carobna frula, seviljski brijac,
  gaspard de la nuit, miroirs, estampes, kinderszenen, kreisleriana, winterreise, dichterliebe, slike s izlozbe, pictures at an exhibition, karneval zivotinja, the planets]

# Performers whose names do not show whether they are a group or a person.
groups: [abba, ac/dc, aerodrom, atomsko skloniste, azra, bajaga i instruktori, beatles, bee gees, bijelo dugme, boa, bon jovi, buldozer, coldplay, colonia, crvena jabuka, cubismo,
  daleka obala, deep purple, denis & denis, depeche mode, detour, dire straits, divlje jagode, dubrovacki trubaduri, duran duran, e.t., ekatarina velika, elektricni orgazam, elemental,
  fleetwood mac, gazde, gustafi, haustor, hladno pivo, idoli, indexi, iron maiden, itd band, jinx, kawasaki 3p, kud idijoti, lado, laibach, laufer, leb i sol, led zeppelin, let 3,
  leteci odred, magazin, majke, metallica, neki to vole vruce, nirvana, novi fosili, opca opasnost, paraf, parni valjak, pink floyd, "pips, chips & videoclips", plavi orkestar,
  pravila igre, prljavo kazaliste, psihomodo pop, queen, r.e.m., radiohead, riblja corba, rolling stones, roxette, scorpions, silente, simon & garfunkel, songkillers, srebrna krila,
  tbf, tutti frutti, u2, vatra, zabranjeno pusenje, zlatni dukati]
stage_names: [adele, beyonce, bjork, cher, eminem, enya, gibonni, giuliano, madonna, massimo, oliver, prince, rihanna, severina, shakira, sting, thompson, vanna, zucchero]
