# Elements that several positions have in common.
# Codes and English labels: Library of Congress, MARC 21 Format for Bibliographic Data.
# Croatian labels: NSK, MARC21 - bibliografski format (2020); model-made where it has none or
# where plainer words serve better.
# profiles/positions.py explains the entries.

shared/audience:
  label: Target audience | Korisnici kojima je građa namijenjena
  codes:
    ^: Unknown or not specified | Nisu poznati ili nisu navedeni
    a: Preschool | Predškolska djeca
    b: Primary | Djeca od 6 do 8 godina
    c: Pre-adolescent | Djeca od 9 do 13 godina
    d: Adolescent | Mladi od 14 do 17 godina
    e: Adult | Odrasli
    f: Specialized | Stručnjaci
    g: General | Svi korisnici
    j: Juvenile | Djeca i mladež
shared/category:
  label: Category of material | Kategorija građe
  fill: no
  asked: no
shared/channels:
  label: Configuration of playback channels | Konfiguracija kanala za reprodukciju
  codes:
    k: Mixed | Mješovito
    m: Monaural | Mono
    n: Not applicable | Ne primjenjuje se
    q: Quadraphonic, multichannel, or surround | Kvadrofonsko, višekanalno ili surround
    s: Stereophonic | Stereo
    u: Unknown | Nije poznato
    z: Other | Drugo
shared/conference:
  label: Conference publication | Publikacija sa skupa
  codes:
    0: Not a conference publication | Nije publikacija sa skupa
    1: Conference publication | Publikacija sa skupa
shared/contents:
  label: Nature of contents | Narav sadržaja
  codes:
    a: Abstracts/summaries | Kratki sadržaji/sažeci
    b: Bibliographies | Bibliografije
    c: Catalogs | Katalozi
    d: Dictionaries | Rječnici
    e: Encyclopedias | Enciklopedije
    f: Handbooks | Priručnici
    g: Legal articles | Pravni članci
    i: Indexes | Kazala
    k: Discographies | Diskografije
    l: Legislation | Zakonodavstvo
    m: Theses | Ocjenski radovi
    n: Surveys of literature in a subject area | Pregledi literature o određenom predmetu
    o: Reviews | Recenzije
    p: Programmed texts | Tekstovi za programirano učenje
    q: Filmographies | Filmografije
    r: Directories | Imenici
    s: Statistics | Statistike
    t: Technical reports | Tehnička izvješća
    u: Standards/specifications | Norme/specifikacije
    v: Legal cases and case notes | Sudski predmeti i bilješke o njima
    w: Law reports and digests | Zbirke sudskih odluka i sažeci
    y: Yearbooks | Godišnjaci
    z: Treaties | Međunarodni ugovori
    5: Calendars | Kalendari
    6: Comics/graphic novels | Stripovi/crtani romani
shared/film_base:
  label: Base of film | Podloga filma
  codes:
    a: Safety base, undetermined | Sigurnosna, nije određena
    c: Safety base, acetate undetermined | Sigurnosna, acetat nije određen
    d: Safety base, diacetate | Sigurnosna, diacetat
    i: Nitrate base | Nitratna
    m: Mixed base (nitrate and safety) | Mješovita (nitratna i sigurnosna)
    n: Not applicable | Ne primjenjuje se
    p: Safety base, polyester | Sigurnosna, poliester
    r: Safety base, mixed | Sigurnosna, mješovita
    t: Safety base, triacetate | Sigurnosna, triacetat
    u: Unknown | Nije poznato
    z: Other | Drugo
shared/form_of_item:
  label: Form of item | Oblik jedinice građe
  codes:
    ^: None of the following | Običan tisak
    a: Microfilm | Mikrofilm
    b: Microfiche | Mikrofiš
    c: Microopaque | Mikroopak
    d: Large print | Krupni tisak
    f: Braille | Brajica
    o: Online | Online
    q: Direct electronic | Elektronički, na nositelju
    r: Regular print reproduction | Reprodukcija običnim tiskom
    s: Electronic | Elektronički
shared/government:
  label: Government publication | Službena publikacija
  codes:
    ^: Not a government publication | Nije službena publikacija
    a: Autonomous or semi-autonomous component | Autonomna ili poluautonomna sastavnica
    c: Multilocal | Više lokalnih jedinica
    f: Federal/national | Državna (savezna ili nacionalna)
    i: International intergovernmental | Međunarodna (međuvladina)
    l: Local | Lokalna
    m: Multistate | Više saveznih država ili pokrajina
    o: Government publication, level undetermined | Službena publikacija, razina nije ustanovljena
    s: State, provincial, territorial, dependent, etc. | Regionalna (savezna država, pokrajina, teritorij)
    u: Unknown if item is government publication | Nije poznato je li jedinica građe službena publikacija
    z: Other | Drugo
shared/index:
  label: Index | Kazalo
  codes:
    0: No index | Nema kazala
    1: Index present | Ima kazalo
shared/medium_for_sound:
  label: Medium for sound | Medij zvuka
  codes:
    ^: No sound (silent) | Bez zvuka
    a: Optical sound track on motion picture film | Optička snimka zvuka na filmu
    b: Magnetic sound track on motion picture film | Magnetna snimka zvuka na filmu
    c: Magnetic audio tape in cartridge | Magnetofonska vrpca u kartridžu
    d: Sound disc | Ploča
    e: Magnetic audio tape on reel | Magnetofonska vrpca na kolutu
    f: Magnetic audio tape in cassette | Magnetofonska vrpca u kaseti
    g: Optical and magnetic sound track on motion picture film | Optička i magnetna snimka zvuka na filmu
    h: Videotape | Magnetoskopska vrpca
    i: Videodisc | Videodisk
    u: Unknown | Nije poznato
    z: Other | Drugo
shared/physical_medium:
  label: Physical medium | Materijal medija
  codes:
    a: Paper | Papir
    b: Wood | Drvo
    c: Stone | Kamen
    d: Metal | Metal
    e: Synthetic | Sintetika
    f: Skin | Koža (neštavljena)
    g: Textile | Tekstil
    i: Plastic | Plastika
    l: Vinyl | Vinil
    n: Vellum | Velin
    p: Plaster | Gips
    u: Unknown | Nije poznato
    v: Leather | Koža (štavljena)
    w: Parchment | Pergament
    z: Other | Drugo
shared/reproduction:
  label: Type of reproduction | Vrsta reprodukcije
  codes:
    f: Facsimile | Faksimil
    n: Not applicable | Ne primjenjuje se
    u: Unknown | Nije poznato
    z: Other | Drugo
shared/sound_on_medium:
  label: Sound on medium or separate | Zvuk na mediju ili odvojen
  codes:
    ^: No sound (silent) | Bez zvuka
    a: Sound on medium | Zvuk na mediju
    b: Sound separate from medium | Zvuk odvojen od medija
    u: Unknown | Nije poznato
shared/support:
  label: Primary support material | Materijal primarne podloge
  codes:
    a: Canvas | Platno
    b: Bristol board | Bristolski papir
    c: Cardboard/illustration board | Ljepenka/papir za ilustracije
    d: Glass | Staklo
    e: Synthetic | Sintetika
    f: Skin | Koža (neštavljena)
    g: Textile | Tekstil
    h: Metal | Metal
    i: Plastic | Plastika
    l: Vinyl | Vinil
    m: Mixed collection | Mješovita zbirka
    n: Vellum | Velin
    o: Paper | Papir
    p: Plaster | Gips
    q: Hardboard | Iverica
    r: Porcelain | Porculan
    s: Stone | Kamen
    t: Wood | Drvo
    u: Unknown | Nije poznato
    v: Leather | Koža (štavljena)
    w: Parchment | Pergament
    z: Other | Drugo

# Positions that are undefined today. Older records still carry the codes they once had.
shared/former_main_entry:
  label: Undefined | Nije određeno
  asked: no
  default: ^
  codes:
    ^: Undefined | Nije određeno
    0: Main entry not in body of entry | Glavna odrednica nije u opisu
    1: Main entry in body of entry | Glavna odrednica je u opisu
  obsolete: {0: ^, 1: ^}
shared/former_originality:
  label: Undefined | Nije određeno
  asked: no
  default: ^
  codes:
    ^: Undefined | Nije određeno
    f: Facsimile | Faksimil
    o: Original | Izvornik
    r: Reproduction | Reprodukcija
    u: Unknown | Nije poznato
  obsolete: {f: ^, o: ^, r: ^, u: ^}
