# The leader.
# Codes and English labels: Library of Congress, MARC 21 Format for Bibliographic Data.
# Croatian labels: NSK, MARC21 - bibliografski format (2020); model-made where it has none.
# profiles/positions.py explains the entries.

LDR: Leader | Leader
LDR/00-04:
  label: Record length | Record length
  pattern: "[0-9 ]{5}"
  asked: no
  default: 00000
LDR/05:
  label: Record status | Record status
  codes:
    a: Increase in encoding level | Increase in encoding level
    c: Corrected or revised | Corrected or revised
    d: Deleted | Deleted
    n: New | New
    p: Increase in encoding level from prepublication | Increase in encoding level from prepublication
LDR/06:
  label: Type of record | Type of record
  codes:
    a: Language material | Language material
    c: Notated music | Notated music
    d: Manuscript notated music | Manuscript notated music
    e: Cartographic material | Cartographic material
    f: Manuscript cartographic material | Manuscript cartographic material
    g: Projected medium | Projected medium
    i: Nonmusical sound recording | Nonmusical sound recording
    j: Musical sound recording | Musical sound recording
    k: Two-dimensional nonprojectable graphic | Two-dimensional nonprojectable graphic
    m: Computer file | Computer file
    o: Kit | Kit
    p: Mixed materials | Mixed materials
    r: Three-dimensional artifact or naturally occurring object | Three-dimensional artifact or naturally occurring object
    t: Manuscript language material | Manuscript language material
    b: Archival and manuscripts control | Archival and manuscripts control
    h: Microform publications | Microform publications
    n: Special instructional material | Special instructional material
  obsolete: {b, h, n}
LDR/07:
  label: Bibliographic level | Bibliographic level
  codes:
    a: Monographic component part | Monographic component part
    b: Serial component part | Serial component part
    c: Collection | Collection
    d: Subunit | Subunit
    i: Integrating resource | Integrating resource
    m: Monograph/Item | Monograph/Item
    s: Serial | Serial
    p: Pamphlet | Pamphlet
  obsolete: {p}
LDR/08:
  label: Type of control | Type of control
  codes:
    ^: No specified type | No specified type
    a: Archival | Archival
LDR/09:
  label: Character coding scheme | Character coding scheme
  asked: no
  codes:
    ^: MARC-8 | MARC-8
    a: UCS/Unicode | UCS/Unicode
LDR/10:
  label: Indicator count | Indicator count
  asked: no
  default: 2
  codes:
    2: Two | Two
LDR/11:
  label: Subfield code count | Subfield code count
  asked: no
  default: 2
  codes:
    2: Two | Two
LDR/12-16:
  label: Base address of data | Base address of data
  pattern: "[0-9 ]{5}"
  asked: no
  default: 00000
LDR/17:
  label: Encoding level | Encoding level
  codes:
    ^: Full level | Full level
    1: Full level, material not examined | Full level, material not examined
    2: Less-than-full level, material not examined | Less-than-full level, material not examined
    3: Abbreviated level | Abbreviated level
    4: Core level | Core level
    5: Partial (preliminary) level | Partial (preliminary) level
    7: Minimal level | Minimal level
    8: Prepublication level | Prepublication level
    u: Unknown | Unknown
    z: Not applicable | Not applicable
    0: Full level with item | Full level with item
    6: Minimal level | Minimal level
  obsolete: {0: ^, 6: 7}
LDR/18:
  label: Descriptive cataloging form | Descriptive cataloging form
  codes:
    ^: Non-ISBD | Non-ISBD
    a: AACR 2 | AACR 2
    c: ISBD punctuation omitted | ISBD punctuation omitted
    i: ISBD punctuation included | ISBD punctuation included
    n: Non-ISBD punctuation omitted | Non-ISBD punctuation omitted
    u: Unknown | Unknown
    p: Record is in partial ISBD form | Record is in partial ISBD form
    r: Record is in provisional form | Record is in provisional form
  obsolete: {p, r}
LDR/19:
  label: Multipart resource record level | Multipart resource record level
  codes:
    ^: Not specified or not applicable | Not specified or not applicable
    a: Set | Set
    b: Part with independent title | Part with independent title
    c: Part with dependent title | Part with dependent title
    r: Linked record requirement | Linked record requirement
    2: Open entry for a collection | Open entry for a collection
  obsolete: {r, 2}
LDR/20:
  label: Length of the length-of-field portion | Length of the length-of-field portion
  asked: no
  default: 4
  codes:
    4: Four | Four
LDR/21:
  label: Length of the starting-character-position portion | Length of the starting-character-position portion
  asked: no
  default: 5
  codes:
    5: Five | Five
LDR/22:
  label: Length of the implementation-defined portion | Length of the implementation-defined portion
  asked: no
  default: 0
  codes:
    0: None | None
LDR/23:
  label: Undefined | Undefined
  asked: no
  default: 0
  codes:
    0: Undefined | Undefined
