# NSK's practice for 007: defaults, unused codes and help.
# After NSK's MARC21 - bibliografski format (2020), Glazbena građa (2020) and serials manual,
# and MARC 21 where they are silent. The help is model-written, not NSK's wording.

007 a/01:
  help:
    en: "The kind of cartographic item: j for a map, d for an atlas. A globe has a category of its own."
    hr: "Vrsta kartografske jedinice: j za kartu, d za atlas. Globus ima zasebnu kategoriju."
007 a/03:
  help:
    en: Black on white counts as one colour.
    hr: Crno na bijelom smatra se jednom bojom.
007 a/06:
  help:
    en: The photographic process that made the copy. An ordinary printed map takes z.
    hr: Fotografski postupak kojim je kopija izrađena. Obična tiskana karta dobiva z.
007 a/07:
  help:
    en: Only for a photocopy or film; anything else takes n.
    hr: Samo za fotokopiju ili film; sve ostalo dobiva n.
007 c/01:
  used: {d: none}
  help:
    en: Use r for an online resource, o for a CD-ROM, DVD or Blu-ray disc, and z for a USB stick. Do not use d.
    hr: Kôd r dobiva građa na mreži, o CD-ROM, DVD ili Blu-ray disk, a z USB. Kôd d nemojte rabiti.
007 c/03:
  help:
    en: The colour of the content on screen, not of the carrier.
    hr: Boja sadržaja na zaslonu, a ne boja nositelja.
007 c/04:
  help:
    en: Use g for an ordinary 12 cm disc, z for a USB stick and n for an online resource.
    hr: Kôd g dobiva uobičajeni disk od 12 cm, z USB, a n građa na mreži.
007 c/05:
  help:
    en: Use a if the resource includes sound, and blank if it does not.
    hr: Upišite a ako građa sadrži zvuk, a prazninu ako ga nema.
007 c/06-08:
  help:
    en: Bits per pixel of the scans in three digits, as in 024. This and the following positions are coded only for digitized material.
    hr: Broj bitova po pikselu u tri znamenke, npr. 024. Ovo i sljedeća mjesta kodiraju se samo za digitaliziranu građu.
007 c/09:
  help:
    en: Whether all files of the digitized copy have the same format.
    hr: Jesu li sve datoteke digitalizirane građe u istom formatu.
007 c/10:
  help:
    en: Whether colour or resolution charts were scanned with the item.
    hr: Jesu li uz građu snimljene mjerne karte za boju ili razlučivost.
007 c/11:
  help:
    en: "What was scanned: the original, a microform or another copy."
    hr: "Što je snimljeno: izvornik, mikrooblik ili neka druga kopija."
007 c/12:
  help:
    en: Whether the files are compressed, and whether detail was lost by it, as with JPEG.
    hr: Jesu li datoteke sažete i gube li se pritom pojedinosti, kao u JPEG-u.
007 c/13:
  help:
    en: Whether the scans are good enough for reading, for preservation, or to replace the original.
    hr: Jesu li snimke dovoljno dobre za čitanje, za zaštitu ili kao zamjena izvornika.
007 d/01:
  help:
    en: "What the globe shows: the Earth, the sky, the Moon or another body."
    hr: "Što globus prikazuje: Zemlju, nebo, Mjesec ili drugo tijelo."
007 d/03:
  help:
    en: Black on white counts as one colour.
    hr: Crno na bijelom smatra se jednom bojom.
007 f/01:
  help:
    en: The writing that is read by touch. A raised picture or map without writing takes d.
    hr: Pismo koje se čita opipom. Reljefna slika ili karta bez pisma dobiva d.
007 f/03-04:
  help:
    en: Up to two kinds of braille, the prevailing one first. Ordinary text is a.
    hr: Do dvije vrste brajice, počevši od one koja prevladava. Običan tekst je a.
007 f/05:
  help:
    en: Whether words are spelled in full or shortened.
    hr: Jesu li riječi ispisane u cijelosti ili skraćene.
007 f/06-08:
  help:
    en: Up to three layouts of braille music, the prevailing one first. Anything but music takes n.
    hr: Do tri načina sloga nota na brajici, počevši od onoga koji prevladava. Sve osim nota dobiva n.
007 f/09:
  help:
    en: Use a if print stands beside the braille, b if the cells are enlarged, and otherwise n.
    hr: Upišite a ako uz brajicu stoji i tisak, b ako su znakovi uvećani, a inače n.
007 g/01:
  help:
    en: "The kind of still picture made for projection: slide, transparency or filmstrip."
    hr: "Vrsta nepomične slike za projiciranje: dijapozitiv, prozirnica ili filmska vrpca."
007 g/03:
  help:
    en: The colour of the pictures. Use m if the set has several kinds.
    hr: Boja slika. Upišite m ako ih skup ima više vrsta.
007 g/04:
  help:
    en: The material that bears the picture, not its frame.
    hr: Materijal koji nosi sliku, a ne njezin okvir.
007 g/07:
  help:
    en: The width of a filmstrip, or the size of a slide or transparency with its mount.
    hr: Širina filmske vrpce ili veličina dijapozitiva ili prozirnice s okvirom.
007 g/08:
  help:
    en: What the mount is made of. Blank means that there is none.
    hr: Od čega je okvir. Praznina znači da ga nema.
007 h/01:
  help:
    en: "The form of the microform: d for film on a reel, e for fiche."
    hr: "Vrsta mikrooblika: d za film na kolutu, e za mikrofiš."
007 h/03:
  help:
    en: Dark letters on a light ground are positive; light on dark are negative.
    hr: Tamna slova na svijetloj podlozi su pozitiv, a svijetla na tamnoj negativ.
007 h/04:
  help:
    en: The width of the film or the size of the fiche, not of one frame.
    hr: Širina filma ili veličina mikrofiša, a ne pojedine snimke.
007 h/05:
  help:
    en: Low is under 16 times, normal 16 to 30, high 31 to 60, very high 61 to 90, and ultra high above that.
    hr: Malo smanjenje je ispod 16 puta, uobičajeno od 16 do 30, veliko od 31 do 60, vrlo veliko od 61 do 90, a najveće iznad toga.
007 h/06-08:
  help:
    en: The exact ratio in three digits, as in 024, with a hyphen for each unknown digit.
    hr: Točan omjer u tri znamenke, npr. 024, s crticom za svaku nepoznatu znamenku.
007 h/09:
  help:
    en: The colour of the images. Any single-colour film counts as black-and-white.
    hr: Boja snimaka. Svaki jednobojni film smatra se crno-bijelim.
007 h/10:
  help:
    en: The light-sensitive layer, as the maker or the box states it.
    hr: Sloj osjetljiv na svjetlo, prema podatku proizvođača ili s kutije.
007 h/11:
  help:
    en: Whether this is the camera master, a copy for making copies, or the copy that readers use.
    hr: Je li to master iz kamere, kopija za umnožavanje ili kopija kojom se služe korisnici.
007 k/01:
  help:
    en: The kind of picture. Choose the most exact code, and i only if none fits.
    hr: Vrsta slike. Odaberite najtočniji kôd, a i samo ako nijedan ne odgovara.
007 k/03:
  help:
    en: The colour of the picture. Use h if colour was added to a print by hand.
    hr: Boja slike. Upišite h ako je otisak naknadno obojen rukom.
007 k/04:
  help:
    en: The material on which the picture itself is made.
    hr: Materijal na kojem je izrađena sama slika.
007 k/05:
  help:
    en: The material on which the picture is mounted. Blank means that it is not mounted.
    hr: Materijal na koji je slika pričvršćena. Praznina znači da takve podloge nema.
007 m/01:
  help:
    en: How the film is wound or housed. A DVD or videocassette belongs under videorecordings.
    hr: Kako je film namotan ili uložen. DVD i videokaseta pripadaju videosnimkama.
007 m/03:
  help:
    en: The colour of the picture. Use m if black-and-white and colour alternate.
    hr: Boja slike. Upišite m ako se izmjenjuju crno-bijeli dijelovi i dijelovi u boji.
007 m/04:
  help:
    en: Whether the frame is standard or wide, and whether it needs an anamorphic lens.
    hr: Je li sličica standardna ili široka i traži li anamorfni objektiv.
007 m/07:
  help:
    en: The width of the film, as in 300 $c.
    hr: Širina filma, kao u 300 $c.
007 m/09:
  help:
    en: For working material left from making a film. A finished film takes n.
    hr: Za radni materijal preostao od izrade filma. Dovršen film dobiva n.
007 m/10:
  help:
    en: A print for projection is a positive.
    hr: Kopija za projekciju je pozitiv.
007 m/11:
  help:
    en: How far the copy is from the film that ran through the camera. A copy for viewing takes r.
    hr: Koliko je kopija udaljena od filma iz kamere. Kopija za gledanje dobiva r.
007 m/13:
  help:
    en: The colour process, if known. A black-and-white film without tint or tone takes n.
    hr: Postupak dobivanja boje, ako je poznat. Crno-bijeli film koji nije viražiran ni toniran dobiva n.
007 m/14:
  help:
    en: The kind of colour stock. A black-and-white film takes n.
    hr: Vrsta filma u boji. Crno-bijeli film dobiva n.
007 m/15:
  help:
    en: The worst decay found at the last inspection.
    hr: Najteže oštećenje nađeno pri posljednjem pregledu.
007 m/16:
  help:
    en: Whether the copy holds the whole work.
    hr: Sadrži li kopija cijelo djelo.
007 m/17-22:
  help:
    en: Year and month of the last inspection, as in 202403, with a hyphen for each unknown digit.
    hr: Godina i mjesec posljednjeg pregleda, npr. 202403, s crticom za svaku nepoznatu znamenku.
007 o/01:
  default: u
  help:
    en: Kits are not subdivided, so this is u.
    hr: Kompleti se dalje ne dijele pa je ovdje u.
007 q/01:
  default: u
  help:
    en: Notated music, whether printed, manuscript or digital, takes u.
    hr: Notirana glazba, bila tiskana, rukopisna ili digitalna, dobiva u.
007 r/01:
  default: u
  help:
    en: Remote-sensing images are not subdivided, so this is u.
    hr: Daljinski snimljene slike dalje se ne dijele pa je ovdje u.
007 r/03:
  help:
    en: Whether the image was taken from the ground, from the air or from space.
    hr: Je li slika snimljena s tla, iz zraka ili iz svemira.
007 r/04:
  help:
    en: The angle of view. A high oblique image shows the horizon; a low oblique one does not.
    hr: Kut snimanja. Na jako kosoj snimci vidi se obzor, a na blago kosoj ne.
007 r/05:
  help:
    en: How much of the image is hidden by cloud.
    hr: Koliki dio slike zakrivaju oblaci.
007 r/06:
  help:
    en: The craft or device that carried the sensor.
    hr: Letjelica ili uređaj koji je nosio senzor.
007 r/07:
  help:
    en: What that craft or device mainly observes.
    hr: Što ta letjelica ili uređaj uglavnom promatra.
007 r/08:
  help:
    en: An active sensor, such as radar, sends its own signal; a passive one only receives.
    hr: Aktivni senzor, poput radara, odašilje vlastiti signal, a pasivni samo prima.
007 r/09-10:
  help:
    en: The part of the spectrum, or the other quantity, that was measured.
    hr: Dio spektra ili druga veličina koja je mjerena.
007 s/01:
  default: z
  help:
    en: NSK codes a compact disc z and keeps d for a gramophone record. A cassette is s and an online recording r.
    hr: NSK kompaktni disk kodira sa z, a d ostavlja za gramofonsku ploču. Kaseta je s, a snimka na mreži r.
007 s/03:
  default: f
  help:
    en: "The playing speed: f for a compact disc, b for an LP, c for a single, d for a shellac disc and l for a cassette."
    hr: "Brzina reprodukcije: f za kompaktni disk, b za LP, c za singl, d za šelak-ploču, a l za kasetu."
007 s/04:
  default: s
  help:
    en: Mono or stereo, as the item states it. Use u if it does not say.
    hr: Mono ili stereo, kako piše na građi. Upišite u ako podatka nema.
007 s/05:
  default: n
  help:
    en: Vinyl records take m and shellac discs s. A compact disc or tape has no groove, so n.
    hr: Vinilne ploče dobivaju m, a šelak-ploče s. Kompaktni disk i vrpca nemaju brazdu pa dobivaju n.
007 s/06:
  default: g
  help:
    en: "The size of the carrier: g for a compact disc, e for a 30 cm record, c for a single and j for a cassette."
    hr: "Veličina nositelja: g za kompaktni disk, e za ploču od 30 cm, c za singl, a j za kasetu."
007 s/07:
  default: "|"
  help:
    en: Only for tapes; an ordinary cassette is l. It is not coded for a compact disc.
    hr: Samo za vrpce; obična kaseta je l. Za kompaktni disk ne kodira se.
007 s/08:
  default: "|"
  help:
    en: The number of tracks across a tape; an ordinary stereo cassette has four. It is not coded for a compact disc.
    hr: Broj tragova po širini vrpce; obična stereokaseta ima četiri. Za kompaktni disk ne kodira se.
007 s/09:
  default: m
  help:
    en: Anything published in a run takes m. The other codes are for masters and one-off recordings.
    hr: Sve što je objavljeno u nakladi dobiva m. Ostali kodovi služe za matrice i unikatne snimke.
007 s/10:
  default: m
  help:
    en: "What the carrier is made of: m for a compact disc, p for vinyl and s for shellac."
    hr: "Od čega je nositelj: m za kompaktni disk, p za vinil, a s za šelak."
007 s/11:
  default: n
  help:
    en: How the groove is cut; nearly all records take l. A compact disc or tape takes n.
    hr: Kako je brazda urezana; gotovo sve ploče dobivaju l. Kompaktni disk i vrpca dobivaju n.
007 s/12:
  default: "|"
  help:
    en: Equipment or decoding that playback needs, such as Dolby, if the item states it.
    hr: Oprema ili dekodiranje potrebno za reprodukciju, npr. Dolby, ako je navedeno na građi.
007 s/13:
  default: d
  help:
    en: How the sound was first captured and stored, whatever carries it now.
    hr: Kako je zvuk izvorno snimljen i pohranjen, bez obzira na današnji nositelj.
007 t/01:
  default: a
  help:
    en: Ordinary print is a. Large print and braille should agree with 008/23.
    hr: Običan tisak je a. Krupni tisak i brajica trebaju se slagati s 008/23.
007 v/01:
  help:
    en: Use d for a DVD or Blu-ray disc and f for a videocassette.
    hr: Kôd d dobiva DVD ili Blu-ray disk, a f videokaseta.
007 v/03:
  help:
    en: The colour of the picture. Use m if black-and-white and colour alternate.
    hr: Boja slike. Upišite m ako se izmjenjuju crno-bijeli dijelovi i dijelovi u boji.
007 v/04:
  help:
    en: "The recording system: v for DVD, s for Blu-ray and b for VHS."
    hr: "Sustav zapisa: v za DVD, s za Blu-ray, a b za VHS."
007 v/07:
  help:
    en: The width of the tape; VHS is o. A disc takes z.
    hr: Širina vrpce; VHS je o. Disk dobiva z.
007 z/01:
  help:
    en: Use m if the item has several physical forms that are not given a 007 each.
    hr: Upišite m ako građa ima više materijalnih oblika za koje se ne unose zasebna polja 007.
