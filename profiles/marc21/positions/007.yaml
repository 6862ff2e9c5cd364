# 007, by category of material.
# Codes and English labels: Library of Congress, MARC 21 Format for Bibliographic Data.
# Croatian labels: NSK, MARC21 - bibliografski format (2020); model-made where it has none or
# where plainer words serve better.
# profiles/positions.py explains the entries.

007 a: Map | Karta
007 a/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    d: Atlas | Atlas
    g: Diagram | Dijagram
    j: Map | Karta
    k: Profile | Profil
    q: Model | Model
    r: Remote-sensing image | Daljinski snimljena slika
    s: Section | Presjek
    u: Unspecified | Nije navedeno
    y: View | Pogled
    z: Other | Drugo
    a: Aerial chart | Zrakoplovna karta
    b: Aerial remote-sensing image | Daljinska snimka iz zraka
    c: Anamorphic map | Anamorfna karta
    e: Celestial chart | Karta neba
    f: Chart | Navigacijska karta
    h: Hydrographic chart | Hidrografska karta
    i: Imaginative map | Izmišljena karta
    m: Photo mosaic (controlled) | Fotomozaik (kontrolirani)
    n: Photo mosaic (uncontrolled) | Fotomozaik (nekontrolirani)
    o: Photomap | Fotokarta
    p: Plan | Plan
    t: Space remote-sensing image | Daljinska snimka iz svemira
    v: Terrestrial remote-sensing image | Daljinska snimka sa Zemlje
    w: Topographical drawing | Topografski crtež
    x: Topographical print | Topografski otisak
  obsolete: {a, b, c, e, f, h, i, m, n, o, p, t, v, w, x}
007 a/02: {like: former_originality}
007 a/03:
  label: Color | Boja
  codes:
    a: One color | Jedna boja
    c: Multicolored | Više boja
    b: Multicolored | Više boja
  obsolete: {b}
007 a/04:
  like: physical_medium
  codes:
    j: Glass | Staklo
    q: Flexible base photographic, positive | Fleksibilni fotografski pozitiv
    r: Flexible base photographic, negative | Fleksibilni fotografski negativ
    s: Non-flexible base photographic, positive | Nefleksibilni fotografski pozitiv
    t: Non-flexible base photographic, negative | Nefleksibilni fotografski negativ
    x: Not applicable | Ne primjenjuje se
    y: Other photographic medium | Drugi fotografski medij
007 a/05:
  like: reproduction
007 a/06:
  label: Production/reproduction details | Pojedinosti izrade/reprodukcije
  codes:
    a: Photocopy, blueline print | Fotokopija, jednobojna
    b: Photocopy | Fotokopija
    c: Photographic pre-production | Probni otisak
    d: Film | Film
    u: Unknown | Nije poznato
    z: Other | Drugo
007 a/07:
  label: Positive/negative aspect | Pozitiv/negativ
  codes:
    a: Positive | Pozitiv
    b: Negative | Negativ
    m: Mixed polarity | Mješovita polarizacija
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
  obsolete: {u}

007 c: Electronic resource | Elektronička građa
007 c/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    a: Tape cartridge | Kartridž s vrpcom
    b: Chip cartridge | Kartridž s čipom
    c: Computer optical disc cartridge | Računalni optički disk u kartridžu
    d: Computer disc, type unspecified | Računalni disk, vrsta nije navedena
    e: Computer disc cartridge, type unspecified | Računalni disk u kartridžu, vrsta nije navedena
    f: Tape cassette | Kaseta s vrpcom
    h: Tape reel | Kolut s vrpcom
    j: Magnetic disk | Magnetni disk
    k: Computer card | Računalna kartica
    m: Magneto-optical disc | Magnetno-optički disk
    o: Optical disc | Optički disk
    r: Remote | Daljinski dostupna
    s: Standalone device | Samostalni uređaj
    u: Unspecified | Nije navedeno
    z: Other | Drugo
007 c/02: {like: former_originality}
007 c/03:
  label: Color | Boja
  codes:
    a: One color | Jedna boja
    b: Black-and-white | Crno-bijelo
    c: Multicolored | Više boja
    g: Gray scale | Siva skala
    m: Mixed | Mješovito
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
    h: Hand coloured | Ručno obojeno
  obsolete: {h}
007 c/04:
  label: Dimensions | Dimenzije
  codes:
    a: 3 1/2 in. | 3 1/2 in
    e: 12 in. | 12 in
    g: 4 3/4 in. or 12 cm. | 4 3/4 in ili 12 cm
    i: 1 1/8 x 2 3/8 in. | 1 1/8 x 2 3/8 in
    j: 3 7/8 x 2 1/2 in. | 3 7/8 x 2 1/2 in
    n: Not applicable | Ne primjenjuje se
    o: 5 1/4 in. | 5 1/4 in
    u: Unknown | Nije poznato
    v: 8 in. | 8 in
    z: Other | Drugo
007 c/05:
  label: Sound | Zvuk
  codes:
    ^: No sound (silent) | Bez zvuka
    a: Sound present | Sa zvukom
    u: Unknown | Nije poznato
007 c/06-08:
  label: Image bit depth | Dubina slike u bitovima
  pattern: "(?!000)[0-9]{3}"
  codes:
    mmm: Multiple | Više vrijednosti
    nnn: Not applicable | Ne primjenjuje se
    "---": Unknown | Nije poznato
007 c/09:
  label: File formats | Formati datoteka
  codes:
    a: One file format | Jedan format
    m: Multiple file formats | Više formata
    u: Unknown | Nije poznato
007 c/10:
  label: Quality assurance targets | Mjerne karte za kontrolu kvalitete
  codes:
    a: Absent | Nema ih
    n: Not applicable | Ne primjenjuje se
    p: Present | Ima ih
    u: Unknown | Nije poznato
007 c/11:
  label: Antecedent/source | Predložak/izvor
  codes:
    a: File reproduced from original | Reproducirano s izvornika
    b: File reproduced from microform | Reproducirano s mikrooblika
    c: File reproduced from an electronic resource | Reproducirano s elektroničke građe
    d: File reproduced from an intermediate (not microform) | Reproducirano s međukopije (ne mikrooblika)
    m: Mixed | Mješovito
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
007 c/12:
  label: Level of compression | Razina sažimanja
  codes:
    a: Uncompressed | Nesažeto
    b: Lossless | Bez gubitaka
    d: Lossy | S gubicima
    m: Mixed | Mješovito
    u: Unknown | Nije poznato
007 c/13:
  label: Reformatting quality | Kvaliteta preformatiranja
  codes:
    a: Access | Za korištenje
    n: Not applicable | Ne primjenjuje se
    p: Preservation | Za zaštitu
    r: Replacement | Za zamjenu izvornika
    u: Unknown | Nije poznato

007 d: Globe | Globus
007 d/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    a: Celestial globe | Nebeski globus
    b: Planetary or lunar globe | Globus planeta ili satelita
    c: Terrestrial globe | Zemaljski globus
    e: Earth moon globe | Globus Mjeseca
    u: Unspecified | Nije navedeno
    z: Other | Drugo
    d: Satellite globe (of our solar system), excluding the earth moon | Globus satelita Sunčeva sustava, osim Mjeseca
  obsolete: {d}
007 d/02: {like: former_originality}
007 d/03:
  label: Color | Boja
  codes:
    a: One color | Jedna boja
    c: Multicolored | Više boja
    b: Multicolored | Više boja
  obsolete: {b}
007 d/04:
  like: physical_medium
007 d/05:
  like: reproduction

007 f: Tactile material | Taktilna građa
007 f/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    a: Moon | Moonovo pismo
    b: Braille | Brajica
    c: Combination | Kombinacija
    d: Tactile, with no writing system | Taktilna, bez pisma
    u: Unspecified | Nije navedeno
    z: Other | Drugo
007 f/02: {like: undefined}
007 f/03-04:
  label: Class of braille writing | Vrsta brajice
  multiple: yes
  codes:
    ^: No specified class of braille writing | Vrsta brajice nije navedena
    a: Literary braille | Književna brajica
    b: Format code braille | Brajica s oznakama oblikovanja
    c: Mathematics and scientific braille | Matematička i znanstvena brajica
    d: Computer braille | Računalna brajica
    e: Music braille | Glazbena brajica
    m: Multiple braille types | Više vrsta brajice
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 f/05:
  label: Level of contraction | Razina kraćenja
  codes:
    a: Uncontracted | Puno pismo
    b: Contracted | Kratkopis
    m: Combination | Kombinacija
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 f/06-08:
  label: Braille music format | Format nota na brajici
  multiple: yes
  codes:
    ^: No specified braille music format | Format nota nije naveden
    a: Bar over bar | Takt iznad takta
    b: Bar by bar | Takt za taktom
    c: Line over line | Redak iznad retka
    d: Paragraph | Odlomak
    e: Single line | Jedan redak
    f: Section by section | Odsjek za odsjekom
    g: Line by line | Redak za retkom
    h: Open score | Otvorena partitura
    i: Spanner short form scoring | Spannerov skraćeni zapis
    j: Short form scoring | Skraćeni zapis
    k: Outline | Skica
    l: Vertical score | Okomita partitura
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 f/09:
  label: Special physical characteristics | Posebna materijalna obilježja
  codes:
    a: Print/braille | Tisak i brajica
    b: Jumbo or enlarged braille | Uvećana brajica
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo

007 g: Projected graphic | Projicirana grafika
007 g/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    c: Filmstrip cartridge | Filmska vrpca u kartridžu
    d: Filmslip | Odsječak filmske vrpce
    f: Filmstrip, type unspecified | Filmska vrpca, vrsta nije navedena
    o: Filmstrip roll | Rola filmske vrpce
    s: Slide | Dijapozitiv
    t: Transparency | Prozirnica
    u: Unspecified | Nije navedeno
    z: Other | Drugo
    ^: Not applicable or no attempt to code | Ne primjenjuje se ili se ne kodira
    n: Not applicable | Ne primjenjuje se
  obsolete: {^, n}
007 g/02: {like: former_originality}
007 g/03:
  label: Color | Boja
  codes:
    a: One color | Jedna boja
    b: Black-and-white | Crno-bijelo
    c: Multicolored | Više boja
    h: Hand colored | Ručno obojeno
    m: Mixed | Mješovito
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 g/04:
  label: Base of emulsion | Podloga emulzije
  codes:
    d: Glass | Staklo
    e: Synthetic | Sintetika
    j: Safety film | Sigurnosni film
    k: Film base, other than safety film | Film koji nije sigurnosni
    m: Mixed collection | Mješovita zbirka
    o: Paper | Papir
    u: Unknown | Nije poznato
    z: Other | Drugo
    ^: Not applicable or no attempt to code | Ne primjenjuje se ili se ne kodira
    n: Not applicable | Ne primjenjuje se
  obsolete: {^, n}
007 g/05:
  like: sound_on_medium
007 g/06:
  like: medium_for_sound
007 g/07:
  label: Dimensions | Dimenzije
  codes:
    a: Standard 8 mm. film width | Standardnih 8 mm, širina filma
    b: Super 8 mm./single 8 mm. film width | Super 8 mm/single 8 mm, širina filma
    c: 9.5 mm. film width | 9,5 mm, širina filma
    d: 16 mm. film width | 16 mm, širina filma
    e: 28 mm. film width | 28 mm, širina filma
    f: 35 mm. film width | 35 mm, širina filma
    g: 70 mm. film width | 70 mm, širina filma
    j: 2x2 in. or 5x5 cm. slide | 2x2 in ili 5x5 cm, dijapozitiv
    k: 2 1/4 x 2 1/4 in. or 6x6 cm. slide | 2 1/4 x 2 1/4 in ili 6x6 cm, dijapozitiv
    s: 4x5 in. or 10x13 cm. transparency | 4x5 in ili 10x13 cm, prozirnica
    t: 5x7 in. or 13x18 cm. transparency | 5x7 in ili 13x18 cm, prozirnica
    v: 8x10 in. or 21x26 cm. transparency | 8x10 in ili 21x26 cm, prozirnica
    w: 9x9 in. or 23x23 cm. transparency | 9x9 in ili 23x23 cm, prozirnica
    x: 10x10 in. or 26x26 cm. transparency | 10x10 in ili 26x26 cm, prozirnica
    y: 7x7 in. or 18x18 cm. transparency | 7x7 in ili 18x18 cm, prozirnica
    u: Unknown | Nije poznato
    z: Other | Drugo
007 g/08:
  label: Secondary support material | Materijal sekundarne podloge
  codes:
    ^: No secondary support | Nema sekundarne podloge
    c: Cardboard | Ljepenka
    d: Glass | Staklo
    e: Synthetic | Sintetika
    h: Metal | Metal
    j: Metal and glass | Metal i staklo
    k: Synthetic and glass | Sintetika i staklo
    m: Mixed collection | Mješovita zbirka
    u: Unknown | Nije poznato
    z: Other | Drugo

007 h: Microform | Mikrooblik
007 h/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    a: Aperture card | Aperturna kartica
    b: Microfilm cartridge | Kartridž mikrofilma
    c: Microfilm cassette | Kaseta mikrofilma
    d: Microfilm reel | Kolut mikrofilma
    e: Microfiche | Mikrofiš
    f: Microfiche cassette | Kaseta mikrofiša
    g: Microopaque | Mikroopak
    h: Microfilm slip | Dio mikrofilma
    j: Microfilm roll | Rola mikrofilma
    u: Unspecified | Nije navedeno
    z: Other | Drugo
007 h/02: {like: former_originality}
007 h/03:
  label: Positive/negative aspect | Pozitiv/negativ
  codes:
    a: Positive | Pozitiv
    b: Negative | Negativ
    m: Mixed polarity | Mješovita polarizacija
    u: Unknown | Nije poznato
007 h/04:
  label: Dimensions | Dimenzije
  codes:
    a: 8 mm. | 8 mm
    d: 16 mm. | 16 mm
    f: 35 mm. | 35 mm
    g: 70 mm. | 70 mm
    h: 105 mm. | 105 mm
    l: 3x5 in. or 8x13 cm. | 3x5 in ili 8x13 cm
    m: 4x6 in. or 11x15 cm. | 4x6 in ili 11x15 cm
    o: 6x9 in. or 16x23 cm. | 6x9 in ili 16x23 cm
    p: 3 1/4 x 7 3/8 in. or 9x19 cm. | 3 1/4 x 7 3/8 in ili 9x19 cm
    u: Unknown | Nije poznato
    z: Other | Drugo
007 h/05:
  label: Reduction ratio range | Raspon omjera smanjenja
  codes:
    a: Low reduction ratio | Malo smanjenje
    b: Normal reduction | Uobičajeno smanjenje
    c: High reduction | Veliko smanjenje
    d: Very high reduction | Vrlo veliko smanjenje
    e: Ultra high reduction | Najveće smanjenje
    u: Unknown | Nije poznato
    v: Reduction rate varies | Različito smanjenje
007 h/06-08:
  label: Reduction ratio | Omjer smanjenja
  pattern: "[0-9-]{3}"
  codes:
    "---": Unknown | Nije poznato
007 h/09:
  label: Color | Boja
  codes:
    b: Black-and-white | Crno-bijelo
    c: Multicolored | Više boja
    m: Mixed | Mješovito
    u: Unknown | Nije poznato
    z: Other | Drugo
007 h/10:
  label: Emulsion on film | Filmska emulzija
  codes:
    a: Silver halide | Srebrni halid
    b: Diazo | Diazo
    c: Vesicular | Vezikularna
    m: Mixed emulsion | Mješovita emulzija
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 h/11:
  label: Generation | Generacija
  codes:
    a: First generation (master) | Prva generacija (master)
    b: Printing master | Radna kopija
    c: Service copy | Korisnička kopija
    m: Mixed generation | Mješovita generacija
    u: Unknown | Nije poznato
007 h/12:
  like: film_base
  codes:
    b: Not safety base | Nije sigurnosna
  obsolete: {b}

007 k: Nonprojected graphic | Neprojicirana građa
007 k/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    a: Activity card | Didaktička kartica
    c: Collage | Kolaž
    d: Drawing | Crtež
    e: Painting | Umjetnička slika
    f: Photomechanical print | Fotomehanički otisak
    g: Photonegative | Fotonegativ
    h: Photoprint | Fotootisak
    i: Picture | Slika
    j: Print | Otisak
    k: Poster | Plakat
    l: Technical drawing | Tehnički nacrt
    n: Chart | Grafički prikaz
    o: Flash card | Memo kartica
    p: Postcard | Razglednica
    q: Icon | Sličica (ikona)
    r: Radiograph | Rendgenska snimka
    s: Study print | Studijski otisak
    u: Unspecified | Nije navedeno
    v: Photograph, type unspecified | Fotografija, vrsta nije navedena
    z: Other | Drugo
007 k/02: {like: former_originality}
007 k/03:
  label: Color | Boja
  codes:
    a: One color | Jedna boja
    b: Black-and-white | Crno-bijelo
    c: Multicolored | Više boja
    h: Hand colored | Ručno obojeno
    m: Mixed | Mješovito
    u: Unknown | Nije poznato
    z: Other | Drugo
007 k/04:
  like: support
007 k/05:
  like: support
  label: Secondary support material | Materijal sekundarne podloge
  codes:
    ^: No secondary support | Nema sekundarne podloge

007 m: Motion picture | Film
007 m/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    c: Film cartridge | Filmski kartridž
    f: Film cassette | Filmska kaseta
    o: Film roll | Filmska rola
    r: Film reel | Filmski kolut
    u: Unspecified | Nije navedeno
    z: Other | Drugo
007 m/02: {like: former_originality}
007 m/03:
  label: Color | Boja
  codes:
    b: Black-and-white | Crno-bijelo
    c: Multicolored | Više boja
    h: Hand colored | Ručno obojeno
    m: Mixed | Mješovito
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 m/04:
  label: Motion picture presentation format | Format prikazivanja filma
  codes:
    a: Standard sound aperture (reduced frame) | Standardni zvučni format (smanjena sličica)
    b: Nonanamorphic (wide-screen) | Neanamorfni (široki ekran)
    c: 3D | 3D
    d: Anamorphic (wide-screen) | Anamorfni (široki ekran)
    e: Other wide-screen format | Drugi format širokog ekrana
    f: Standard silent aperture (full frame) | Standardni nijemi format (puna sličica)
    u: Unknown | Nije poznato
    z: Other | Drugo
    n: Not applicable | Ne primjenjuje se
  obsolete: {n}
007 m/05:
  like: sound_on_medium
007 m/06:
  like: medium_for_sound
007 m/07:
  label: Dimensions | Dimenzije
  codes:
    a: Standard 8 mm. | Standardnih 8 mm
    b: Super 8 mm./single 8 mm. | Super 8 mm/single 8 mm
    c: 9.5 mm. | 9,5 mm
    d: 16 mm. | 16 mm
    e: 28 mm. | 28 mm
    f: 35 mm. | 35 mm
    g: 70 mm. | 70 mm
    u: Unknown | Nije poznato
    z: Other | Drugo
007 m/08:
  like: channels
007 m/09:
  label: Production elements | Produkcijski elementi
  codes:
    a: Workprint | Radna kopija
    b: Trims | Odresci
    c: Outtakes | Neiskorišteni kadrovi
    d: Rushes | Dnevne snimke
    e: Mixing tracks | Zvučni zapisi za miksanje
    f: Title bands/inter-title rolls | Vrpce s natpisima/međunatpisima
    g: Production rolls | Produkcijske role
    n: Not applicable | Ne primjenjuje se
    z: Other | Drugo
    h: Other | Drugo
  obsolete: {h}
007 m/10:
  label: Positive/negative aspect | Pozitiv/negativ
  codes:
    a: Positive | Pozitiv
    b: Negative | Negativ
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 m/11:
  label: Generation | Generacija
  codes:
    d: Duplicate | Duplikat
    e: Master | Master
    o: Original | Izvornik
    r: Reference print/viewing copy | Referentna kopija/kopija za gledanje
    u: Unknown | Nije poznato
    z: Other | Drugo
007 m/12:
  like: film_base
007 m/13:
  label: Refined categories of color | Podrobna vrsta boje
  codes:
    a: 3 layer color | Troslojna boja
    b: 2 color, single strip | Dvije boje, jedna vrpca
    c: Undetermined 2 color | Dvije boje, postupak nije određen
    d: Undetermined 3 color | Tri boje, postupak nije određen
    e: 3 strip color | Boja na tri vrpce
    f: 2 strip color | Boja na dvije vrpce
    g: Red strip | Crvena vrpca
    h: Blue or green strip | Plava ili zelena vrpca
    i: Cyan strip | Cijan vrpca
    j: Magenta strip | Magenta vrpca
    k: Yellow strip | Žuta vrpca
    l: S E N 2 | S E N 2
    m: S E N 3 | S E N 3
    n: Not applicable | Ne primjenjuje se
    p: Sepia tone | Sepija
    q: Other tone | Drugi ton
    r: Tint | Viražirano
    s: Tinted and toned | Viražirano i tonirano
    t: Stencil color | Bojano šablonom
    u: Unknown | Nije poznato
    v: Hand colored | Ručno obojeno
    z: Other | Drugo
007 m/14:
  label: Kind of color stock or print | Vrsta filma ili kopije u boji
  codes:
    a: Imbibition dye transfer prints | Kopije s imbibicijskim prijenosom boje
    b: Three-layer stock | Troslojni film
    c: Three layer stock, low fade | Troslojni film postojanih boja
    d: Duplitized stock | Film s obostranom emulzijom
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 m/15:
  label: Deterioration stage | Stupanj propadanja
  codes:
    a: None apparent | Nije vidljivo
    b: "Nitrate: suspicious odor | Nitratni: sumnjiv miris"
    c: "Nitrate: pungent odor | Nitratni: oštar miris"
    d: "Nitrate: brownish, discoloration, fading, dusty | Nitratni: smećkast, promijenjene boje, izblijedio, prašnjav"
    e: "Nitrate: sticky | Nitratni: ljepljiv"
    f: "Nitrate: frothy, bubbles, blisters | Nitratni: pjenast, s mjehurićima"
    g: "Nitrate: congealed | Nitratni: stvrdnut"
    h: "Nitrate: powder | Nitratni: prah"
    k: "Non-nitrate: detectable deterioration | Nenitratni: primjetno propadanje"
    l: "Non-nitrate: advanced deterioration | Nenitratni: uznapredovalo propadanje"
    m: "Non-nitrate: disaster | Nenitratni: uništen"
007 m/16:
  label: Completeness | Potpunost
  codes:
    c: Complete | Potpun
    i: Incomplete | Nepotpun
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
007 m/17-22:
  label: Film inspection date | Datum pregleda filma
  pattern: "[0-9-]{6}"
  codes:
    "------": Unknown | Nije poznato

007 o: Kit | Komplet
007 o/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    u: Unspecified | Nije navedeno

007 q: Notated music | Notirana glazba
007 q/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    u: Unspecified | Nije navedeno

007 r: Remote-sensing image | Daljinski snimljena slika
007 r/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    u: Unspecified | Nije navedeno
    ^: No type specified | Vrsta nije navedena
  obsolete: {^}
007 r/02: {like: undefined}
007 r/03:
  label: Altitude of sensor | Visina senzora
  codes:
    a: Surface | Na površini
    b: Airborne | U zraku
    c: Spaceborne | U svemiru
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 r/04:
  label: Attitude of sensor | Nagib senzora
  codes:
    a: Low oblique | Blago koso
    b: High oblique | Jako koso
    c: Vertical | Okomito
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
007 r/05:
  label: Cloud cover | Naoblaka
  codes:
    0: 0-9% | 0-9 %
    1: 10-19% | 10-19 %
    2: 20-29% | 20-29 %
    3: 30-39% | 30-39 %
    4: 40-49% | 40-49 %
    5: 50-59% | 50-59 %
    6: 60-69% | 60-69 %
    7: 70-79% | 70-79 %
    8: 80-89% | 80-89 %
    9: 90-100% | 90-100 %
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
007 r/06:
  label: Platform construction type | Vrsta platforme
  codes:
    a: Balloon | Balon
    b: Aircraft, low altitude | Zrakoplov, mala visina
    c: Aircraft, medium altitude | Zrakoplov, srednja visina
    d: Aircraft, high altitude | Zrakoplov, velika visina
    e: Manned spacecraft | Svemirska letjelica s posadom
    f: Unmanned spacecraft | Svemirska letjelica bez posade
    g: Land-based remote-sensing device | Uređaj na kopnu
    h: Water surface-based remote-sensing device | Uređaj na površini vode
    i: Submersible remote-sensing device | Podvodni uređaj
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 r/07:
  label: Platform use category | Namjena platforme
  codes:
    a: Meteorological | Meteorološka
    b: Surface observing | Promatranje površine
    c: Space observing | Promatranje svemira
    m: Mixed uses | Mješovita namjena
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 r/08:
  label: Sensor type | Vrsta senzora
  codes:
    a: Active | Aktivni
    b: Passive | Pasivni
    u: Unknown | Nije poznato
    z: Other | Drugo
007 r/09-10:
  label: Data type | Vrsta podataka
  codes:
    aa: Visible light | Vidljiva svjetlost
    da: Near infrared | Blisko infracrveno
    db: Middle infrared | Srednje infracrveno
    dc: Far infrared | Daleko infracrveno
    dd: Thermal infrared | Toplinsko infracrveno
    de: Shortwave infrared (SWIR) | Kratkovalno infracrveno (SWIR)
    df: Reflective infrared | Reflektirano infracrveno
    dv: Combinations | Kombinacije infracrvenog
    dz: Other infrared data | Drugi infracrveni podaci
    ga: Sidelooking airborne radar (SLAR) | Bočni zrakoplovni radar (SLAR)
    gb: Synthetic aperture radar (SAR)-Single frequency | Radar sa sintetičkom aperturom (SAR), jedna frekvencija
    gc: SAR-multi-frequency (multichannel) | SAR, više frekvencija (višekanalni)
    gd: SAR, like polarization | SAR, istovrsna polarizacija
    ge: SAR-cross polarization | SAR, križna polarizacija
    gf: Interferometric SAR | Interferometrijski SAR
    gg: Polarimetric SAR | Polarimetrijski SAR
    gu: Passive microwave mapping | Pasivno mikrovalno kartiranje
    gz: Other microwave data | Drugi mikrovalni podaci
    ja: Far ultraviolet | Daleko ultraljubičasto
    jb: Middle ultraviolet | Srednje ultraljubičasto
    jc: Near ultraviolet | Blisko ultraljubičasto
    jv: Ultraviolet combinations | Kombinacije ultraljubičastog
    jz: Other ultraviolet data | Drugi ultraljubičasti podaci
    ma: Multi-spectral, multidata | Multispektralni, višestruki podaci
    mb: Multi-temporal | Viševremenski
    mm: Combination of various data types | Kombinacija različitih vrsta podataka
    nn: Not applicable | Ne primjenjuje se
    pa: Sonar, water depth | Sonar, dubina vode
    pb: Sonar, bottom topography images, sidescan | Sonar, slike reljefa dna, bočno snimanje
    pc: Sonar, bottom topography, near-surface | Sonar, reljef dna, blizu površine
    pd: Sonar, bottom topography, near-bottom | Sonar, reljef dna, blizu dna
    pe: Seismic surveys | Seizmička mjerenja
    pz: Other acoustical data | Drugi akustički podaci
    ra: Gravity anomalies (general) | Gravitacijske anomalije (općenito)
    rb: Free-air | Anomalija slobodnog zraka
    rc: Bouguer | Bouguerova anomalija
    rd: Isostatic | Izostatska anomalija
    sa: Magnetic field | Magnetsko polje
    ta: Radiometric surveys | Radiometrijska mjerenja
    uu: Unknown | Nije poznato
    zz: Other | Drugo

007 s: Sound recording | Zvučna snimka
007 s/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    b: Belt | Zvučni remen
    d: Sound disc | Ploča
    e: Cylinder | Cilindar
    g: Sound cartridge | Kartridž zvučne vrpce
    i: Sound-track film | Zvuk na filmu
    q: Roll | Rola
    r: Remote | Daljinski dostupna
    s: Sound cassette | Zvučna kaseta
    t: Sound-tape reel | Kolut zvučne vrpce
    u: Unspecified | Nije navedeno
    w: Wire recording | Snimka na žici
    z: Other | Drugo
    c: Cylinder | Cilindar
    f: Sound-track film | Zvuk na filmu
  obsolete: {c: e, f: i}
007 s/02: {like: former_originality}
007 s/03:
  label: Speed | Brzina
  codes:
    a: 16 rpm (discs) | 16 o/min (ploče)
    b: 33 1/3 rpm (discs) | 33 1/3 o/min (ploče)
    c: 45 rpm (discs) | 45 o/min (ploče)
    d: 78 rpm (discs) | 78 o/min (ploče)
    e: 8 rpm (discs) | 8 o/min (ploče)
    f: 1.4 m. per second (discs) | 1,4 m/s (kompaktni diskovi)
    h: 120 rpm (cylinders) | 120 o/min (cilindri)
    i: 160 rpm (cylinders) | 160 o/min (cilindri)
    k: 15/16 ips (tapes) | 15/16 in/s (vrpce)
    l: 1 7/8 ips (tapes) | 1 7/8 in/s (vrpce)
    m: 3 3/4 ips (tapes) | 3 3/4 in/s (vrpce)
    n: Not applicable | Ne primjenjuje se
    o: 7 1/2 ips (tapes) | 7 1/2 in/s (vrpce)
    p: 15 ips (tapes) | 15 in/s (vrpce)
    r: 30 ips (tapes) | 30 in/s (vrpce)
    u: Unknown | Nije poznato
    z: Other | Drugo
007 s/04:
  label: Configuration of playback channels | Konfiguracija kanala za reprodukciju
  codes:
    m: Monaural | Mono
    q: Quadraphonic, multichannel, or surround | Kvadrofonsko, višekanalno ili surround
    s: Stereophonic | Stereo
    u: Unknown | Nije poznato
    z: Other | Drugo
    a: Acoustic | Akustično
    f: Monaural (digital) | Mono (digitalno)
    g: Quadraphonic (digital) | Kvadrofonsko (digitalno)
    j: Stereophonic (digital) | Stereo (digitalno)
    k: Other (digital) | Drugo (digitalno)
    o: Other (electric) | Drugo (električno)
  obsolete: {a, f: m, g: q, j: s, k, o}
007 s/05:
  label: Groove width/groove pitch | Širina/gustoća brazde
  codes:
    m: Microgroove/fine | Mikrobrazda/fina
    n: Not applicable | Ne primjenjuje se
    s: Coarse/standard | Obična/standardna
    u: Unknown | Nije poznato
    z: Other | Drugo
007 s/06:
  label: Dimensions | Dimenzije
  codes:
    a: 3 in. diameter | Promjer 8 cm (3 in)
    b: 5 in. diameter | Promjer 13 cm (5 in)
    c: 7 in. diameter | Promjer 18 cm (7 in)
    d: 10 in. diameter | Promjer 25 cm (10 in)
    e: 12 in. diameter | Promjer 30 cm (12 in)
    f: 16 in. diameter | Promjer 40 cm (16 in)
    g: 4 3/4 in. or 12 cm. diameter | Promjer 12 cm (4 3/4 in)
    j: 3 7/8 x 2 1/2 in. | 3 7/8 x 2 1/2 in
    n: Not applicable | Ne primjenjuje se
    o: 5 1/4 x 3 7/8 in. | 5 1/4 x 3 7/8 in
    s: 2 3/4 x 4 in. | 2 3/4 x 4 in
    u: Unknown | Nije poznato
    z: Other | Drugo
007 s/07:
  label: Tape width | Širina vrpce
  codes:
    l: 1/8 in. | 1/8 in
    m: 1/4 in. | 1/4 in
    n: Not applicable | Ne primjenjuje se
    o: 1/2 in. | 1/2 in
    p: 1 in. | 1 in
    u: Unknown | Nije poznato
    z: Other | Drugo
    a: 1/4 in. | 1/4 in
    b: 1/2 in. | 1/2 in
    c: 1 in. | 1 in
  obsolete: {a: m, b: o, c: p}
007 s/08:
  label: Tape configuration | Konfiguracija vrpce
  codes:
    a: Full (1) track | Jednokanalna
    b: Half (2) track | Dvokanalna
    c: Quarter (4) track | Četverokanalna
    d: Eight track | Osmerokanalna
    e: Twelve track | Dvanaestokanalna
    f: Sixteen track | Šesnaestokanalna
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 s/09:
  label: Kind of disc, cylinder, or tape | Vrsta ploče, cilindra ili vrpce
  codes:
    a: Master tape | Master vrpca
    b: Tape duplication master | Master vrpce za umnožavanje
    d: Disc master (negative) | Master ploča (negativ)
    i: Instantaneous (recorded on the spot) | Izravna snimka (unikat)
    m: Mass-produced | Tvornički umnoženo
    n: Not applicable | Ne primjenjuje se
    r: Mother (positive) | Matrica (pozitiv)
    s: Stamper (negative) | Matrica (negativ)
    t: Test pressing | Probni otisak
    u: Unknown | Nije poznato
    z: Other | Drugo
007 s/10:
  label: Kind of material | Vrsta materijala
  codes:
    a: Lacquer coating | Lakirani premaz
    b: Cellulose nitrate | Celulozni nitrat
    c: Acetate tape with ferrous oxide | Acetatna vrpca sa željeznim oksidom
    g: Glass with lacquer | Staklo s lakiranim premazom
    i: Aluminum with lacquer | Aluminij s lakiranim premazom
    l: Metal | Metal
    m: Plastic with metal | Plastika s metalom
    n: Not applicable | Ne primjenjuje se
    p: Plastic | Plastika
    r: Paper with lacquer or ferrous oxide | Papir s lakom ili željeznim oksidom
    s: Shellac | Šelak
    w: Wax | Vosak
    u: Unknown | Nije poznato
    z: Other | Drugo
007 s/11:
  label: Kind of cutting | Način urezivanja
  codes:
    h: Hill-and-dale cutting | Vertikalno
    l: Lateral or combined cutting | Bočno ili kombinirano
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
007 s/12:
  label: Special playback characteristics | Posebna svojstva reprodukcije
  codes:
    a: NAB standard | NAB norma
    b: CCIR standard | CCIR norma
    c: Dolby-B encoded | Dolby-B kodirano
    d: dbx encoded | dbx kodirano
    e: Digital recording | Digitalna snimka
    f: Dolby-A encoded | Dolby-A kodirano
    g: Dolby-C encoded | Dolby-C kodirano
    h: CX encoded | CX kodirano
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 s/13:
  label: Original capture and storage technique | Tehnika snimanja i pohrane
  codes:
    a: Acoustical capture, analog direct storage | Akustično snimanje, neposredna pohrana
    b: Electrical capture, analog direct storage | Neposredna pohrana, neakustično
    d: Electrical capture, digital storage | Digitalna pohrana
    e: Electrical capture, analog electrical storage | Analogna električna pohrana
    u: Unknown | Nije poznato
    z: Other | Drugo

007 t: Text | Tekst
007 t/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    a: Regular print | Običan tisak
    b: Large print | Krupni tisak
    c: Braille | Brajica
    d: Loose-leaf | Uvez sa slobodnim listovima
    u: Unspecified | Nije navedeno
    z: Other | Drugo

007 v: Videorecording | Videosnimka
007 v/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    c: Videocartridge | Videokartridž
    d: Videodisc | Videodisk
    f: Videocassette | Videokaseta
    r: Videoreel | Videokolut
    u: Unspecified | Nije navedeno
    z: Other | Drugo
    ^: Not applicable or no attempt to code | Ne primjenjuje se ili se ne kodira
    n: Not applicable | Ne primjenjuje se
  obsolete: {^, n}
007 v/02: {like: former_originality}
007 v/03:
  label: Color | Boja
  codes:
    a: One color | Jedna boja
    b: Black-and-white | Crno-bijelo
    c: Multicolored | Više boja
    m: Mixed | Mješovito
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
007 v/04:
  label: Videorecording format | Format videosnimke
  codes:
    a: Beta (1/2 in., videocassette) | Beta (1/2 in, videokaseta)
    b: VHS (1/2 in., videocassette) | VHS (1/2 in, videokaseta)
    c: U-matic (3/4 in., videocassette) | U-matic (3/4 in, videokaseta)
    d: EIAJ (1/2 in., reel) | EIAJ (1/2 in, kolut)
    e: Type C (1 in., reel) | Vrsta C (1 in, kolut)
    f: Quadruplex (1 in. or 2 in., reel) | Kvadrupleks (1 in ili 2 in, kolut)
    g: Laserdisc | Laserski disk
    h: CED (Capacitance Electronic Disc) videodisc | CED videodisk
    i: Betacam (1/2 in., videocassette) | Betacam (1/2 in, videokaseta)
    j: Betacam SP (1/2 in., videocassette) | Betacam SP (1/2 in, videokaseta)
    k: Super-VHS (1/2 in., videocassette) | Super-VHS (1/2 in, videokaseta)
    m: M-II (1/2 in., videocassette) | M-II (1/2 in, videokaseta)
    o: D-2 (3/4 in., videocassette) | D-2 (3/4 in, videokaseta)
    p: 8 mm. | 8 mm
    q: Hi-8 mm. | Hi-8 mm
    s: Blu-ray disc | Blu-ray disk
    t: 4K Ultra HD Blu-ray disc | 4K Ultra HD Blu-ray disk
    u: Unknown | Nije poznato
    v: DVD | DVD
    z: Other | Drugo
    ^: Not applicable or no attempt to code | Ne primjenjuje se ili se ne kodira
    n: Not applicable | Ne primjenjuje se
  obsolete: {^, n}
007 v/05:
  like: sound_on_medium
007 v/06:
  like: medium_for_sound
007 v/07:
  label: Dimensions | Dimenzije
  codes:
    a: 8 mm. | 8 mm
    m: 1/4 in. | 1/4 in
    o: 1/2 in. | 1/2 in
    p: 1 in. | 1 in
    q: 2 in. | 2 in
    r: 3/4 in. | 3/4 in
    u: Unknown | Nije poznato
    z: Other | Drugo
    n: 1/4 in. | 1/4 in
  obsolete: {n}
007 v/08:
  like: channels

007 z: Unspecified | Nije navedeno
007 z/01:
  label: Specific material designation | Posebna oznaka građe
  codes:
    m: Multiple physical forms | Više materijalnih oblika
    u: Unspecified | Nije navedeno
    z: Other | Drugo
