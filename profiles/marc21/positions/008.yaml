# 008, and 006, whose positions 01-17 are those of 008/18-34.
# Codes and English labels: Library of Congress, MARC 21 Format for Bibliographic Data.
# Croatian labels: NSK, MARC21 - bibliografski format (2020); model-made where it has none.
# profiles/positions.py explains the entries.

006/00:
  label: Form of material | Form of material
  fill: no
  asked: no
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
    s: Serial/Integrating resource | Serial/Integrating resource
    t: Manuscript language material | Manuscript language material

008/00-05:
  label: Date entered on file | Date entered on file
  pattern: "[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])"
  fill: no
  asked: no
008/06:
  label: Type of date/Publication status | Type of date/Publication status
  codes:
    b: No dates given, B.C. date involved | No dates given, B.C. date involved
    c: Continuing resource currently published | Continuing resource currently published
    d: Continuing resource ceased publication | Continuing resource ceased publication
    e: Detailed date | Detailed date
    i: Inclusive dates of collection | Inclusive dates of collection
    k: Range of years of bulk of collection | Range of years of bulk of collection
    m: Multiple dates | Multiple dates
    n: Dates unknown | Dates unknown
    p: Date of distribution/release/issue and production/recording session when different | Date of distribution/release/issue and production/recording session when different
    q: Questionable date | Questionable date
    r: Reprint/reissue date and original date | Reprint/reissue date and original date
    s: Single known date/probable date | Single known date/probable date
    t: Publication date and copyright date | Publication date and copyright date
    u: Continuing resource status unknown | Continuing resource status unknown
008/07-10:
  label: Date 1 | Date 1
  pattern: "[0-9u]{4}"
  codes:
    ^^^^: No date | No date
008/11-14:
  label: Date 2 | Date 2
  pattern: "[0-9u]{4}|[0-9u]{2}  "
  codes:
    ^^^^: No date | No date
008/15-17:
  label: Place of publication, production, or execution | Place of publication, production, or execution
  code_list: countries
008/35-37:
  label: Language | Language
  code_list: languages
  codes:
    ^^^: No information provided | No information provided
008/38:
  label: Modified record | Modified record
  codes:
    ^: Not modified | Not modified
    d: Dashed-on information omitted | Dashed-on information omitted
    o: Completely romanized/printed cards romanized | Completely romanized/printed cards romanized
    r: Completely romanized/printed cards in script | Completely romanized/printed cards in script
    s: Shortened | Shortened
    x: Missing characters | Missing characters
    u: Unknown | Unknown
  obsolete: {u}
008/39:
  label: Cataloging source | Cataloging source
  codes:
    ^: National bibliographic agency | National bibliographic agency
    c: Cooperative cataloging program | Cooperative cataloging program
    d: Other | Other
    u: Unknown | Unknown
    a: National Agricultural Library | National Agricultural Library
    b: National Library of Medicine | National Library of Medicine
    l: Library of Congress cataloguing | Library of Congress cataloguing
    o: Other institution cataloguing | Other institution cataloguing
    n: Report to New serials titles | Report to New serials titles
    r: Reporting library | Reporting library
  obsolete: {a, b, l, o, n, r}

008 BK: Books | Books
008 BK/18-21:
  label: Illustrations | Illustrations
  multiple: yes
  codes:
    ^: No illustrations | No illustrations
    a: Illustrations | Illustrations
    b: Maps | Maps
    c: Portraits | Portraits
    d: Charts | Charts
    e: Plans | Plans
    f: Plates | Plates
    g: Music | Music
    h: Facsimiles | Facsimiles
    i: Coats of arms | Coats of arms
    j: Genealogical tables | Genealogical tables
    k: Forms | Forms
    l: Samples | Samples
    m: Phonodisc, phonowire, etc. | Phonodisc, phonowire, etc.
    o: Photographs | Photographs
    p: Illuminations | Illuminations
008 BK/22:
  like: audience
  codes:
    ^: Unknown or not specified | Unknown or not specified
    u: School material at first level | School material at first level
    v: School material at second level | School material at second level
  obsolete: {u, v}
008 BK/23:
  like: form_of_item
  codes:
    g: Punched paper tape | Punched paper tape
    h: Magnetic tape | Magnetic tape
    i: Multimedia | Multimedia
    z: Other form of reproduction | Other form of reproduction
  obsolete: {g, h, i, z}
008 BK/24-27:
  like: contents
  multiple: yes
  codes:
    ^: No specified nature of contents | No specified nature of contents
    j: Patent document | Patent document
    2: Offprints | Offprints
    h: Handbooks | Handbooks
    x: Technical reports | Technical reports
    3: Discographies | Discographies
    4: Filmographies | Filmographies
  obsolete: {h: f, x: t, 3: k, 4: q}
008 BK/28:
  like: government
  codes:
    n: Government publication, level undetermined | Government publication, level undetermined
  obsolete: {n: o}
008 BK/29:
  like: conference
008 BK/30:
  label: Festschrift | Festschrift
  codes:
    0: Not a festschrift | Not a festschrift
    1: Festschrift | Festschrift
008 BK/31:
  like: index
008 BK/32: {like: undefined}
008 BK/33:
  label: Literary form | Literary form
  codes:
    0: Not fiction (not further specified) | Not fiction (not further specified)
    1: Fiction (not further specified) | Fiction (not further specified)
    d: Dramas | Dramas
    e: Essays | Essays
    f: Novels | Novels
    h: Humor, satires, etc. | Humor, satires, etc.
    i: Letters | Letters
    j: Short stories | Short stories
    m: Mixed forms | Mixed forms
    p: Poetry | Poetry
    s: Speeches | Speeches
    u: Unknown | Unknown
    ^: Non-fiction | Non-fiction
    c: Comic strips | Comic strips
  obsolete: {^: 0, c}
008 BK/34:
  label: Biography | Biography
  codes:
    ^: No biographical material | No biographical material
    a: Autobiography | Autobiography
    b: Individual biography | Individual biography
    c: Collective biography | Collective biography
    d: Contains biographical information | Contains biographical information

008 SE: Continuing resources | Continuing resources
008 SE/18:
  label: Frequency | Frequency
  codes:
    ^: No determinable frequency | No determinable frequency
    a: Annual | Annual
    b: Bimonthly | Bimonthly
    c: Semiweekly | Semiweekly
    d: Daily | Daily
    e: Biweekly | Biweekly
    f: Semiannual | Semiannual
    g: Biennial | Biennial
    h: Triennial | Triennial
    i: Three times a week | Three times a week
    j: Three times a month | Three times a month
    k: Continuously updated | Continuously updated
    m: Monthly | Monthly
    q: Quarterly | Quarterly
    s: Semimonthly | Semimonthly
    t: Three times a year | Three times a year
    u: Unknown | Unknown
    w: Weekly | Weekly
    z: Other | Other
008 SE/19:
  label: Regularity | Regularity
  codes:
    n: Normalized irregular | Normalized irregular
    r: Regular | Regular
    u: Unknown | Unknown
    x: Completely irregular | Completely irregular
008 SE/20: {like: undefined}
008 SE/21:
  label: Type of continuing resource | Type of continuing resource
  codes:
    ^: None of the following | None of the following
    d: Updating database | Updating database
    g: Magazine | Magazine
    h: Blog | Blog
    j: Journal | Journal
    l: Updating loose-leaf | Updating loose-leaf
    m: Monographic series | Monographic series
    n: Newspaper | Newspaper
    p: Periodical | Periodical
    r: Repository | Repository
    s: Newsletter | Newsletter
    t: Directory | Directory
    w: Updating Web site | Updating Web site
008 SE/22:
  label: Form of original item | Form of original item
  codes:
    ^: None of the following | None of the following
    a: Microfilm | Microfilm
    b: Microfiche | Microfiche
    c: Microopaque | Microopaque
    d: Large print | Large print
    e: Newspaper format | Newspaper format
    f: Braille | Braille
    o: Online | Online
    q: Direct electronic | Direct electronic
    s: Electronic | Electronic
008 SE/23:
  like: form_of_item
  codes:
    g: Punched paper tape | Punched paper tape
    h: Magnetic tape | Magnetic tape
    i: Multimedia | Multimedia
    z: Other | Other
  obsolete: {g, h, i, z}
008 SE/24:
  like: contents
  label: Nature of entire work | Nature of entire work
  codes:
    ^: Not specified | Not specified
    h: Biography | Biography
    3: Discographies | Discographies
    4: Filmographies | Filmographies
  obsolete: {3: k, 4: q}
008 SE/25-27:
  like: contents
  multiple: yes
  codes:
    ^: Not specified | Not specified
    h: Biography | Biography
    3: Discographies | Discographies
    4: Filmographies | Filmographies
  obsolete: {3: k, 4: q}
008 SE/28:
  like: government
  codes:
    n: Government publication, level undetermined | Government publication, level undetermined
  obsolete: {n: o}
008 SE/29:
  like: conference
008 SE/30-32: {like: undefined}
008 SE/33:
  label: Original alphabet or script of title | Original alphabet or script of title
  codes:
    ^: No alphabet or script given/No key title | No alphabet or script given/No key title
    a: Basic Roman | Basic Roman
    b: Extended Roman | Extended Roman
    c: Cyrillic | Cyrillic
    d: Japanese | Japanese
    e: Chinese | Chinese
    f: Arabic | Arabic
    g: Greek | Greek
    h: Hebrew | Hebrew
    i: Thai | Thai
    j: Devanagari | Devanagari
    k: Korean | Korean
    l: Tamil | Tamil
    u: Unknown | Unknown
    z: Other | Other
008 SE/34:
  label: Entry convention | Entry convention
  codes:
    0: Successive entry | Successive entry
    1: Latest entry | Latest entry
    2: Integrated entry | Integrated entry

008 MU: Music | Music
008 MU/18-19:
  label: Form of composition | Form of composition
  code_list: composition_forms
008 MU/20:
  label: Format of music | Format of music
  codes:
    a: Full score | Full score
    b: Miniature or study score | Miniature or study score
    c: Accompaniment reduced for keyboard | Accompaniment reduced for keyboard
    d: Voice score with accompaniment omitted | Voice score with accompaniment omitted
    e: Condensed score or piano-conductor score | Condensed score or piano-conductor score
    g: Close score | Close score
    h: Chorus score | Chorus score
    i: Condensed score | Condensed score
    j: Performer-conductor part | Performer-conductor part
    k: Vocal score | Vocal score
    l: Score | Score
    m: Multiple score formats | Multiple score formats
    n: Not applicable | Not applicable
    p: Piano score | Piano score
    u: Unknown | Unknown
    z: Other | Other
008 MU/21:
  label: Music parts | Music parts
  codes:
    ^: No parts in hand or not specified | No parts in hand or not specified
    d: Instrumental and vocal parts | Instrumental and vocal parts
    e: Instrumental parts | Instrumental parts
    f: Vocal parts | Vocal parts
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    a: Parts exist | Parts exist
  obsolete: {a}
008 MU/22:
  like: audience
  codes:
    ^: Unknown or unspecified | Unknown or unspecified
    u: School material at first level | School material at first level
    v: School material at second level | School material at second level
  obsolete: {u, v}
008 MU/23:
  like: form_of_item
  codes:
    g: Punched paper tape | Punched paper tape
    h: Magnetic tape | Magnetic tape
    i: Multimedia | Multimedia
    x: Other form of reproduction | Other form of reproduction
    z: Other form of reproduction | Other form of reproduction
  obsolete: {g, h, i, x, z}
008 MU/24-29:
  label: Accompanying matter | Accompanying matter
  multiple: yes
  codes:
    ^: No accompanying matter | No accompanying matter
    a: Discography | Discography
    b: Bibliography | Bibliography
    c: Thematic index | Thematic index
    d: Libretto or text | Libretto or text
    e: Biography of composer or author | Biography of composer or author
    f: Biography of performer or history of ensemble | Biography of performer or history of ensemble
    g: Technical and/or historical information on instruments | Technical and/or historical information on instruments
    h: Technical information on music | Technical information on music
    i: Historical information | Historical information
    k: Ethnological information | Ethnological information
    r: Instructional materials | Instructional materials
    s: Music | Music
    z: Other | Other
    n: Not applicable | Not applicable
    j: Historical information other than music | Historical information other than music
    l: Biography of arranger or transcriber | Biography of arranger or transcriber
  obsolete: {n, j, l}
008 MU/30-31:
  label: Literary text for sound recordings | Literary text for sound recordings
  multiple: yes
  codes:
    ^: Item is a music sound recording | Item is a music sound recording
    a: Autobiography | Autobiography
    b: Biography | Biography
    c: Conference proceedings | Conference proceedings
    d: Drama | Drama
    e: Essays | Essays
    f: Fiction | Fiction
    g: Reporting | Reporting
    h: History | History
    i: Instruction | Instruction
    j: Language instruction | Language instruction
    k: Comedy | Comedy
    l: Lectures, speeches | Lectures, speeches
    m: Memoirs | Memoirs
    n: Not applicable | Not applicable
    o: Folktales | Folktales
    p: Poetry | Poetry
    r: Rehearsals | Rehearsals
    s: Sounds | Sounds
    t: Interviews | Interviews
    z: Other | Other
008 MU/32: {like: undefined}
008 MU/33:
  label: Transposition and arrangement | Transposition and arrangement
  codes:
    ^: Not arrangement or transposition or not specified | Not arrangement or transposition or not specified
    a: Transposition | Transposition
    b: Arrangement | Arrangement
    c: Both transposed and arranged | Both transposed and arranged
    n: Not applicable | Not applicable
    u: Unknown | Unknown
008 MU/34: {like: undefined}

008 MP: Maps | Maps
008 MP/18-21:
  label: Relief | Relief
  multiple: yes
  codes:
    ^: No relief shown | No relief shown
    a: Contours | Contours
    b: Shading | Shading
    c: Gradient and bathymetric tints | Gradient and bathymetric tints
    d: Hachures | Hachures
    e: Bathymetry/soundings | Bathymetry/soundings
    f: Form lines | Form lines
    g: Spot heights | Spot heights
    i: Pictorially | Pictorially
    j: Land forms | Land forms
    k: Bathymetry/isolines | Bathymetry/isolines
    m: Rock drawings | Rock drawings
    z: Other | Other
    h: Color | Color
  obsolete: {h}
008 MP/22-23:
  label: Projection | Projection
  codes:
    ^^: Projection not specified | Projection not specified
    aa: Aitoff | Aitoff
    ab: Gnomonic | Gnomonic
    ac: Lambert's azimuthal equal area | Lambert's azimuthal equal area
    ad: Orthographic | Orthographic
    ae: Azimuthal equidistant | Azimuthal equidistant
    af: Stereographic | Stereographic
    ag: General vertical near-sided | General vertical near-sided
    am: Modified stereographic for Alaska | Modified stereographic for Alaska
    an: Chamberlin trimetric | Chamberlin trimetric
    ap: Polar stereographic | Polar stereographic
    au: Azimuthal, specific type unknown | Azimuthal, specific type unknown
    az: Azimuthal, other | Azimuthal, other
    ba: Gall | Gall
    bb: Goode's homolographic | Goode's homolographic
    bc: Lambert's cylindrical equal area | Lambert's cylindrical equal area
    bd: Mercator | Mercator
    be: Miller | Miller
    bf: Mollweide | Mollweide
    bg: Sinusoidal | Sinusoidal
    bh: Transverse Mercator | Transverse Mercator
    bi: Gauss-Krüger | Gauss-Krüger
    bj: Equirectangular | Equirectangular
    bk: Krovak | Krovak
    bl: Cassini-Soldner | Cassini-Soldner
    bo: Oblique Mercator | Oblique Mercator
    br: Robinson | Robinson
    bs: Space oblique Mercator | Space oblique Mercator
    bu: Cylindrical, specific type unknown | Cylindrical, specific type unknown
    bz: Cylindrical, other | Cylindrical, other
    ca: Albers equal area | Albers equal area
    cb: Bonne | Bonne
    cc: Lambert's conformal conic | Lambert's conformal conic
    ce: Equidistant conic | Equidistant conic
    cp: Polyconic | Polyconic
    cu: Conic, specific type unknown | Conic, specific type unknown
    cz: Conic, other | Conic, other
    da: Armadillo | Armadillo
    db: Butterfly | Butterfly
    dc: Eckert | Eckert
    dd: Goode's homolosine | Goode's homolosine
    de: Miller's bipolar oblique conformal conic | Miller's bipolar oblique conformal conic
    df: Van Der Grinten | Van Der Grinten
    dg: Dymaxion | Dymaxion
    dh: Cordiform | Cordiform
    dl: Lambert conformal | Lambert conformal
    zz: Other | Other
008 MP/24: {like: undefined}
008 MP/25:
  label: Type of cartographic material | Type of cartographic material
  codes:
    a: Single map | Single map
    b: Map series | Map series
    c: Map serial | Map serial
    d: Globe | Globe
    e: Atlas | Atlas
    f: Separate supplement to another work | Separate supplement to another work
    g: Bound as part of another work | Bound as part of another work
    u: Unknown | Unknown
    z: Other | Other
008 MP/26-27: {like: undefined}
008 MP/28:
  like: government
008 MP/29:
  like: form_of_item
008 MP/30: {like: undefined}
008 MP/31:
  like: index
008 MP/32: {like: undefined}
008 MP/33-34:
  label: Special format characteristics | Special format characteristics
  multiple: yes
  codes:
    ^: No specified special format characteristics | No specified special format characteristics
    e: Manuscript | Manuscript
    j: Picture card, post card | Picture card, post card
    k: Calendar | Calendar
    l: Puzzle | Puzzle
    n: Game | Game
    o: Wall map | Wall map
    p: Playing cards | Playing cards
    r: Loose-leaf | Loose-leaf
    z: Other | Other
    a: Photocopy, blue line print | Photocopy, blue line print
    b: Photocopy | Photocopy
    c: Negative photocopy | Negative photocopy
    d: Film negative | Film negative
    f: Facsimile | Facsimile
    g: Relief model | Relief model
    h: Rare | Rare
    m: Braille | Braille
    q: Large print | Large print
  obsolete: {a, b, c, d, f, g, h, m, q}

008 VM: Visual materials | Visual materials
008 VM/18-20:
  label: Running time | Running time
  pattern: "[0-9]{3}"
  codes:
    000: Running time exceeds three characters | Running time exceeds three characters
    nnn: Not applicable | Not applicable
    "---": Unknown | Unknown
008 VM/21: {like: undefined}
008 VM/22:
  like: audience
  codes:
    ^: Unknown or not specified | Unknown or not specified
    h: Secondary (grades 10-12) | Secondary (grades 10-12)
    k: Preschool and Kindergarten | Preschool and Kindergarten
    m: Primary (grades 4-6) | Primary (grades 4-6)
    p: Special education - general | Special education - general
    q: Physically handicapped | Physically handicapped
    r: Mentally retarded | Mentally retarded
    s: Simplified works for adults | Simplified works for adults
    t: Gifted | Gifted
  obsolete: {h, k, m, p, q, r, s, t}
008 VM/23-27: {like: undefined}
008 VM/28:
  like: government
  codes:
    n: Government publication, level undetermined | Government publication, level undetermined
  obsolete: {n: o}
008 VM/29:
  like: form_of_item
008 VM/30-32: {like: undefined}
008 VM/33:
  label: Type of visual material | Type of visual material
  codes:
    a: Art original | Art original
    b: Kit | Kit
    c: Art reproduction | Art reproduction
    d: Diorama | Diorama
    f: Filmstrip | Filmstrip
    g: Game | Game
    i: Picture | Picture
    k: Graphic | Graphic
    l: Technical drawing | Technical drawing
    m: Motion picture | Motion picture
    n: Chart | Chart
    o: Flash card | Flash card
    p: Microscope slide | Microscope slide
    q: Model | Model
    r: Realia | Realia
    s: Slide | Slide
    t: Transparency | Transparency
    v: Videorecording | Videorecording
    w: Toy | Toy
    z: Other | Other
    e: Electronic videorecording | Electronic videorecording
  obsolete: {e}
008 VM/34:
  label: Technique | Technique
  codes:
    a: Animation | Animation
    c: Animation and live action | Animation and live action
    l: Live action | Live action
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
    ^: Not applicable | Not applicable
  obsolete: {^}

008 CF: Computer files | Computer files
008 CF/18-21: {like: undefined}
008 CF/22:
  like: audience
  codes:
    ^: Unknown or not specified | Unknown or not specified
008 CF/23:
  label: Form of item | Form of item
  codes:
    ^: Unknown or not specified | Unknown or not specified
    o: Online | Online
    q: Direct electronic | Direct electronic
008 CF/24-25: {like: undefined}
008 CF/26:
  label: Type of computer file | Type of computer file
  codes:
    a: Numeric data | Numeric data
    b: Computer program | Computer program
    c: Representational | Representational
    d: Document | Document
    e: Bibliographic data | Bibliographic data
    f: Font | Font
    g: Game | Game
    h: Sound | Sound
    i: Interactive multimedia | Interactive multimedia
    j: Online system or service | Online system or service
    m: Combination | Combination
    u: Unknown | Unknown
    z: Other | Other
008 CF/27: {like: undefined}
008 CF/28:
  like: government
008 CF/29-34: {like: undefined}

008 MX: Mixed materials | Mixed materials
008 MX/18-22: {like: undefined}
008 MX/23:
  like: form_of_item
  codes:
    g: Punched paper tape | Punched paper tape
    h: Magnetic tape | Magnetic tape
    i: Multimedia | Multimedia
    j: Handwritten transcript | Handwritten transcript
    p: Photocopy | Photocopy
    t: Typewritten transcript | Typewritten transcript
    z: Other form of reproduction | Other form of reproduction
  obsolete: {g, h, i, j, p, t, z}
008 MX/24-34: {like: undefined}
