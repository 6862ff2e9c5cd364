# Elements that several positions have in common.
# Codes and English labels: Library of Congress, MARC 21 Format for Bibliographic Data.
# Croatian labels: NSK, MARC21 - bibliografski format (2020); model-made where it has none.
# profiles/positions.py explains the entries.

shared/audience:
  label: Target audience | Target audience
  codes:
    a: Preschool | Preschool
    b: Primary | Primary
    c: Pre-adolescent | Pre-adolescent
    d: Adolescent | Adolescent
    e: Adult | Adult
    f: Specialized | Specialized
    g: General | General
    j: Juvenile | Juvenile
shared/category:
  label: Category of material | Category of material
  fill: no
  asked: no
shared/channels:
  label: Configuration of playback channels | Configuration of playback channels
  codes:
    k: Mixed | Mixed
    m: Monaural | Monaural
    n: Not applicable | Not applicable
    q: Quadraphonic, multichannel, or surround | Quadraphonic, multichannel, or surround
    s: Stereophonic | Stereophonic
    u: Unknown | Unknown
    z: Other | Other
shared/conference:
  label: Conference publication | Conference publication
  codes:
    0: Not a conference publication | Not a conference publication
    1: Conference publication | Conference publication
shared/contents:
  label: Nature of contents | Nature of contents
  codes:
    a: Abstracts/summaries | Abstracts/summaries
    b: Bibliographies | Bibliographies
    c: Catalogs | Catalogs
    d: Dictionaries | Dictionaries
    e: Encyclopedias | Encyclopedias
    f: Handbooks | Handbooks
    g: Legal articles | Legal articles
    i: Indexes | Indexes
    k: Discographies | Discographies
    l: Legislation | Legislation
    m: Theses | Theses
    n: Surveys of literature in a subject area | Surveys of literature in a subject area
    o: Reviews | Reviews
    p: Programmed texts | Programmed texts
    q: Filmographies | Filmographies
    r: Directories | Directories
    s: Statistics | Statistics
    t: Technical reports | Technical reports
    u: Standards/specifications | Standards/specifications
    v: Legal cases and case notes | Legal cases and case notes
    w: Law reports and digests | Law reports and digests
    y: Yearbooks | Yearbooks
    z: Treaties | Treaties
    5: Calendars | Calendars
    6: Comics/graphic novels | Comics/graphic novels
shared/film_base:
  label: Base of film | Base of film
  codes:
    a: Safety base, undetermined | Safety base, undetermined
    c: Safety base, acetate undetermined | Safety base, acetate undetermined
    d: Safety base, diacetate | Safety base, diacetate
    i: Nitrate base | Nitrate base
    m: Mixed base (nitrate and safety) | Mixed base (nitrate and safety)
    n: Not applicable | Not applicable
    p: Safety base, polyester | Safety base, polyester
    r: Safety base, mixed | Safety base, mixed
    t: Safety base, triacetate | Safety base, triacetate
    u: Unknown | Unknown
    z: Other | Other
shared/form_of_item:
  label: Form of item | Form of item
  codes:
    ^: None of the following | None of the following
    a: Microfilm | Microfilm
    b: Microfiche | Microfiche
    c: Microopaque | Microopaque
    d: Large print | Large print
    f: Braille | Braille
    o: Online | Online
    q: Direct electronic | Direct electronic
    r: Regular print reproduction | Regular print reproduction
    s: Electronic | Electronic
shared/government:
  label: Government publication | Government publication
  codes:
    ^: Not a government publication | Not a government publication
    a: Autonomous or semi-autonomous component | Autonomous or semi-autonomous component
    c: Multilocal | Multilocal
    f: Federal/national | Federal/national
    i: International intergovernmental | International intergovernmental
    l: Local | Local
    m: Multistate | Multistate
    o: Government publication, level undetermined | Government publication, level undetermined
    s: State, provincial, territorial, dependent, etc. | State, provincial, territorial, dependent, etc.
    u: Unknown if item is government publication | Unknown if item is government publication
    z: Other | Other
shared/index:
  label: Index | Index
  codes:
    0: No index | No index
    1: Index present | Index present
shared/medium_for_sound:
  label: Medium for sound | Medium for sound
  codes:
    ^: No sound (silent) | No sound (silent)
    a: Optical sound track on motion picture film | Optical sound track on motion picture film
    b: Magnetic sound track on motion picture film | Magnetic sound track on motion picture film
    c: Magnetic audio tape in cartridge | Magnetic audio tape in cartridge
    d: Sound disc | Sound disc
    e: Magnetic audio tape on reel | Magnetic audio tape on reel
    f: Magnetic audio tape in cassette | Magnetic audio tape in cassette
    g: Optical and magnetic sound track on motion picture film | Optical and magnetic sound track on motion picture film
    h: Videotape | Videotape
    i: Videodisc | Videodisc
    u: Unknown | Unknown
    z: Other | Other
shared/physical_medium:
  label: Physical medium | Physical medium
  codes:
    a: Paper | Paper
    b: Wood | Wood
    c: Stone | Stone
    d: Metal | Metal
    e: Synthetic | Synthetic
    f: Skin | Skin
    g: Textile | Textile
    i: Plastic | Plastic
    l: Vinyl | Vinyl
    n: Vellum | Vellum
    p: Plaster | Plaster
    u: Unknown | Unknown
    v: Leather | Leather
    w: Parchment | Parchment
    z: Other | Other
shared/reproduction:
  label: Type of reproduction | Type of reproduction
  codes:
    f: Facsimile | Facsimile
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
shared/sound_on_medium:
  label: Sound on medium or separate | Sound on medium or separate
  codes:
    ^: No sound (silent) | No sound (silent)
    a: Sound on medium | Sound on medium
    b: Sound separate from medium | Sound separate from medium
    u: Unknown | Unknown
shared/support:
  label: Primary support material | Primary support material
  codes:
    a: Canvas | Canvas
    b: Bristol board | Bristol board
    c: Cardboard/illustration board | Cardboard/illustration board
    d: Glass | Glass
    e: Synthetic | Synthetic
    f: Skin | Skin
    g: Textile | Textile
    h: Metal | Metal
    i: Plastic | Plastic
    l: Vinyl | Vinyl
    m: Mixed collection | Mixed collection
    n: Vellum | Vellum
    o: Paper | Paper
    p: Plaster | Plaster
    q: Hardboard | Hardboard
    r: Porcelain | Porcelain
    s: Stone | Stone
    t: Wood | Wood
    u: Unknown | Unknown
    v: Leather | Leather
    w: Parchment | Parchment
    z: Other | Other
