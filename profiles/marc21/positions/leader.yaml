# The leader.
# Codes and English labels: Library of Congress, MARC 21 Format for Bibliographic Data.
# Croatian labels: NSK, MARC21 - bibliografski format (2020); model-made where it has none or
# where plainer words serve better.
# profiles/positions.py explains the entries.

LDR: Leader | Uvodno polje
LDR/00-04:
  label: Record length | Duljina zapisa
  pattern: "[0-9 ]{5}"
  asked: no
  default: 00000
LDR/05:
  label: Record status | Status zapisa
  codes:
    a: Increase in encoding level | Povišena razina kodiranja
    c: Corrected or revised | Ispravljen ili revidiran
    d: Deleted | Izbrisan
    n: New | Nov
    p: Increase in encoding level from prepublication | Dopunjen prepublikacijski zapis
LDR/06:
  label: Type of record | Vrsta zapisa
  codes:
    a: Language material | Tekstualna građa
    c: Notated music | Notna građa
    d: Manuscript notated music | Rukopisna notna građa
    e: Cartographic material | Kartografska građa
    f: Manuscript cartographic material | Rukopisna kartografska građa
    g: Projected medium | Građa za projiciranje
    i: Nonmusical sound recording | Neglazbena zvučna snimka
    j: Musical sound recording | Glazbena zvučna snimka
    k: Two-dimensional nonprojectable graphic | Dvodimenzionalna grafika koja se ne projicira
    m: Computer file | Elektronička građa
    o: Kit | Komplet
    p: Mixed materials | Raznovrsna građa
    r: Three-dimensional artifact or naturally occurring object | Trodimenzionalni artefakti ili prirodno nastali objekti
    t: Manuscript language material | Rukopisna tekstualna građa
    b: Archival and manuscripts control | Arhivska i rukopisna građa
    h: Microform publications | Publikacije u mikroobliku
    n: Special instructional material | Posebna nastavna građa
  obsolete: {b, h, n}
LDR/07:
  label: Bibliographic level | Bibliografska razina
  codes:
    a: Monographic component part | Omeđena sastavnica
    b: Serial component part | Neomeđena sastavnica
    c: Collection | Zbirka
    d: Subunit | Podjedinica
    i: Integrating resource | Integrirajuća građa
    m: Monograph/Item | Omeđena jedinica građe
    s: Serial | Serijska publikacija
    p: Pamphlet | Brošura
  obsolete: {p}
LDR/08:
  label: Type of control | Vrsta kontrole
  codes:
    ^: No specified type | Nije određena
    a: Archival | Arhivska
LDR/09:
  label: Character coding scheme | Shema kodiranih znakova
  asked: no
  codes:
    ^: MARC-8 | MARC-8
    a: UCS/Unicode | UCS/Unicode
LDR/10:
  label: Indicator count | Broj indikatora
  asked: no
  default: 2
  codes:
    2: Two | Dva
LDR/11:
  label: Subfield code count | Duljina oznake potpolja
  asked: no
  default: 2
  codes:
    2: Two | Dva
LDR/12-16:
  label: Base address of data | Početna adresa podataka
  pattern: "[0-9 ]{5}"
  asked: no
  default: 00000
LDR/17:
  label: Encoding level | Razina kodiranja
  codes:
    ^: Full level | Potpuna razina
    1: Full level, material not examined | Potpuna razina, građa nije pregledana
    2: Less-than-full level, material not examined | Razina niža od potpune, građa nije pregledana
    3: Abbreviated level | Skraćena razina
    4: Core level | Osnovna razina
    5: Partial (preliminary) level | Djelomična (preliminarna) razina
    7: Minimal level | Minimalna razina
    8: Prepublication level | Prepublikacijska razina
    u: Unknown | Nije poznato
    z: Not applicable | Ne primjenjuje se
    0: Full level with item | Potpuna razina, građa pregledana
    6: Minimal level | Minimalna razina
  obsolete: {0: ^, 6: 7}
LDR/18:
  label: Descriptive cataloging form | Oblik kataložnog opisa
  codes:
    ^: Non-ISBD | Nije prema ISBD-u
    a: AACR 2 | AACR 2
    c: ISBD punctuation omitted | Izostavljena ISBD interpunkcija
    i: ISBD punctuation included | Uključena ISBD interpunkcija
    n: Non-ISBD punctuation omitted | Nije prema ISBD-u, interpunkcija izostavljena
    u: Unknown | Nije poznato
    p: Record is in partial ISBD form | Djelomično prema ISBD-u
    r: Record is in provisional form | Privremeni oblik zapisa
  obsolete: {p, r}
LDR/19:
  label: Multipart resource record level | Razina zapisa za višedijelnu građu
  codes:
    ^: Not specified or not applicable | Nije navedeno ili se ne primjenjuje
    a: Set | Skup
    b: Part with independent title | Dio ima izrazit naslov
    c: Part with dependent title | Dio nema izrazit naslov
    r: Linked record requirement | Potreban je povezani zapis
    2: Open entry for a collection | Otvoreni zapis za zbirku
  obsolete: {r: ^, 2}
LDR/20:
  label: Length of the length-of-field portion | Duljina dijela duljine polja
  asked: no
  default: 4
  codes:
    4: Four | Četiri
LDR/21:
  label: Length of the starting-character-position portion | Duljina dijela mjesta početnog znaka
  asked: no
  default: 5
  codes:
    5: Five | Pet
LDR/22:
  label: Length of the implementation-defined portion | Duljina dijela određenog implementacijom
  asked: no
  default: 0
  codes:
    0: None | Nula
LDR/23:
  label: Undefined | Nije određeno
  asked: no
  default: 0
  codes:
    0: Undefined | Nije određeno
