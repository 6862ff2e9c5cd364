# 007, by category of material.
# Codes and English labels: Library of Congress, MARC 21 Format for Bibliographic Data.
# Croatian labels: NSK, MARC21 - bibliografski format (2020); model-made where it has none.
# profiles/positions.py explains the entries.

007 a: Map | Map
007 a/01:
  label: Specific material designation | Specific material designation
  codes:
    d: Atlas | Atlas
    g: Diagram | Diagram
    j: Map | Map
    k: Profile | Profile
    q: Model | Model
    r: Remote-sensing image | Remote-sensing image
    s: Section | Section
    u: Unspecified | Unspecified
    y: View | View
    z: Other | Other
    a: Aerial chart | Aerial chart
    b: Aerial remote-sensing image | Aerial remote-sensing image
    c: Anamorphic map | Anamorphic map
    e: Celestial chart | Celestial chart
    f: Chart | Chart
    h: Hydrographic chart | Hydrographic chart
    i: Imaginative map | Imaginative map
    m: Photo mosaic (controlled) | Photo mosaic (controlled)
    n: Photo mosaic (uncontrolled) | Photo mosaic (uncontrolled)
    o: Photomap | Photomap
    p: Plan | Plan
    t: Space remote-sensing image | Space remote-sensing image
    v: Terrestrial remote-sensing image | Terrestrial remote-sensing image
    w: Topographical drawing | Topographical drawing
    x: Topographical print | Topographical print
  obsolete: {a, b, c, e, f, h, i, m, n, o, p, t, v, w, x}
007 a/02: {like: undefined}
007 a/03:
  label: Color | Color
  codes:
    a: One color | One color
    c: Multicolored | Multicolored
    b: Multicolored | Multicolored
  obsolete: {b}
007 a/04:
  like: physical_medium
  codes:
    j: Glass | Glass
    q: Flexible base photographic, positive | Flexible base photographic, positive
    r: Flexible base photographic, negative | Flexible base photographic, negative
    s: Non-flexible base photographic, positive | Non-flexible base photographic, positive
    t: Non-flexible base photographic, negative | Non-flexible base photographic, negative
    x: Not applicable | Not applicable
    y: Other photographic medium | Other photographic medium
007 a/05:
  like: reproduction
007 a/06:
  label: Production/reproduction details | Production/reproduction details
  codes:
    a: Photocopy, blueline print | Photocopy, blueline print
    b: Photocopy | Photocopy
    c: Photographic pre-production | Photographic pre-production
    d: Film | Film
    u: Unknown | Unknown
    z: Other | Other
007 a/07:
  label: Positive/negative aspect | Positive/negative aspect
  codes:
    a: Positive | Positive
    b: Negative | Negative
    m: Mixed polarity | Mixed polarity
    n: Not applicable | Not applicable
    u: Unknown | Unknown
  obsolete: {u}

007 c: Electronic resource | Electronic resource
007 c/01:
  label: Specific material designation | Specific material designation
  codes:
    a: Tape cartridge | Tape cartridge
    b: Chip cartridge | Chip cartridge
    c: Computer optical disc cartridge | Computer optical disc cartridge
    d: Computer disc, type unspecified | Computer disc, type unspecified
    e: Computer disc cartridge, type unspecified | Computer disc cartridge, type unspecified
    f: Tape cassette | Tape cassette
    h: Tape reel | Tape reel
    j: Magnetic disk | Magnetic disk
    k: Computer card | Computer card
    m: Magneto-optical disc | Magneto-optical disc
    o: Optical disc | Optical disc
    r: Remote | Remote
    s: Standalone device | Standalone device
    u: Unspecified | Unspecified
    z: Other | Other
007 c/02: {like: undefined}
007 c/03:
  label: Color | Color
  codes:
    a: One color | One color
    b: Black-and-white | Black-and-white
    c: Multicolored | Multicolored
    g: Gray scale | Gray scale
    m: Mixed | Mixed
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
    h: Hand coloured | Hand coloured
  obsolete: {h}
007 c/04:
  label: Dimensions | Dimensions
  codes:
    a: 3 1/2 in. | 3 1/2 in
    e: 12 in. | 12 in
    g: 4 3/4 in. or 12 cm. | 4 3/4 in ili 12 cm
    i: 1 1/8 x 2 3/8 in. | 1 1/8 x 2 3/8 in
    j: 3 7/8 x 2 1/2 in. | 3 7/8 x 2 1/2 in
    n: Not applicable | Not applicable
    o: 5 1/4 in. | 5 1/4 in
    u: Unknown | Unknown
    v: 8 in. | 8 in
    z: Other | Other
007 c/05:
  label: Sound | Sound
  codes:
    ^: No sound (silent) | No sound (silent)
    a: Sound | Sound
    u: Unknown | Unknown
007 c/06-08:
  label: Image bit depth | Image bit depth
  pattern: "(?!000)[0-9]{3}"
  codes:
    mmm: Multiple | Multiple
    nnn: Not applicable | Not applicable
    "---": Unknown | Unknown
007 c/09:
  label: File formats | File formats
  codes:
    a: One file format | One file format
    m: Multiple file formats | Multiple file formats
    u: Unknown | Unknown
007 c/10:
  label: Quality assurance targets | Quality assurance targets
  codes:
    a: Absent | Absent
    n: Not applicable | Not applicable
    p: Present | Present
    u: Unknown | Unknown
007 c/11:
  label: Antecedent/source | Antecedent/source
  codes:
    a: File reproduced from original | File reproduced from original
    b: File reproduced from microform | File reproduced from microform
    c: File reproduced from an electronic resource | File reproduced from an electronic resource
    d: File reproduced from an intermediate (not microform) | File reproduced from an intermediate (not microform)
    m: Mixed | Mixed
    n: Not applicable | Not applicable
    u: Unknown | Unknown
007 c/12:
  label: Level of compression | Level of compression
  codes:
    a: Uncompressed | Uncompressed
    b: Lossless | Lossless
    d: Lossy | Lossy
    m: Mixed | Mixed
    u: Unknown | Unknown
007 c/13:
  label: Reformatting quality | Reformatting quality
  codes:
    a: Access | Access
    n: Not applicable | Not applicable
    p: Preservation | Preservation
    r: Replacement | Replacement
    u: Unknown | Unknown

007 d: Globe | Globe
007 d/01:
  label: Specific material designation | Specific material designation
  codes:
    a: Celestial globe | Celestial globe
    b: Planetary or lunar globe | Planetary or lunar globe
    c: Terrestrial globe | Terrestrial globe
    e: Earth moon globe | Earth moon globe
    u: Unspecified | Unspecified
    z: Other | Other
    d: Satellite globe (of our solar system), excluding the earth moon | Satellite globe (of our solar system), excluding the earth moon
  obsolete: {d}
007 d/02: {like: undefined}
007 d/03:
  label: Color | Color
  codes:
    a: One color | One color
    c: Multicolored | Multicolored
    b: Multicolored | Multicolored
  obsolete: {b}
007 d/04:
  like: physical_medium
007 d/05:
  like: reproduction

007 f: Tactile material | Tactile material
007 f/01:
  label: Specific material designation | Specific material designation
  codes:
    a: Moon | Moon
    b: Braille | Braille
    c: Combination | Combination
    d: Tactile, with no writing system | Tactile, with no writing system
    u: Unspecified | Unspecified
    z: Other | Other
007 f/02: {like: undefined}
007 f/03-04:
  label: Class of braille writing | Class of braille writing
  multiple: yes
  codes:
    ^: No specified class of braille writing | No specified class of braille writing
    a: Literary braille | Literary braille
    b: Format code braille | Format code braille
    c: Mathematics and scientific braille | Mathematics and scientific braille
    d: Computer braille | Computer braille
    e: Music braille | Music braille
    m: Multiple braille types | Multiple braille types
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 f/05:
  label: Level of contraction | Level of contraction
  codes:
    a: Uncontracted | Uncontracted
    b: Contracted | Contracted
    m: Combination | Combination
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 f/06-08:
  label: Braille music format | Braille music format
  multiple: yes
  codes:
    ^: No specified braille music format | No specified braille music format
    a: Bar over bar | Bar over bar
    b: Bar by bar | Bar by bar
    c: Line over line | Line over line
    d: Paragraph | Paragraph
    e: Single line | Single line
    f: Section by section | Section by section
    g: Line by line | Line by line
    h: Open score | Open score
    i: Spanner short form scoring | Spanner short form scoring
    j: Short form scoring | Short form scoring
    k: Outline | Outline
    l: Vertical score | Vertical score
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 f/09:
  label: Special physical characteristics | Special physical characteristics
  codes:
    a: Print/braille | Print/braille
    b: Jumbo or enlarged braille | Jumbo or enlarged braille
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other

007 g: Projected graphic | Projected graphic
007 g/01:
  label: Specific material designation | Specific material designation
  codes:
    c: Filmstrip cartridge | Filmstrip cartridge
    d: Filmslip | Filmslip
    f: Filmstrip, type unspecified | Filmstrip, type unspecified
    o: Filmstrip roll | Filmstrip roll
    s: Slide | Slide
    t: Transparency | Transparency
    u: Unspecified | Unspecified
    z: Other | Other
    ^: Not applicable or no attempt to code | Not applicable or no attempt to code
    n: Not applicable | Not applicable
  obsolete: {^, n}
007 g/02: {like: undefined}
007 g/03:
  label: Color | Color
  codes:
    a: One color | One color
    b: Black-and-white | Black-and-white
    c: Multicolored | Multicolored
    h: Hand colored | Hand colored
    m: Mixed | Mixed
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 g/04:
  label: Base of emulsion | Base of emulsion
  codes:
    d: Glass | Glass
    e: Synthetic | Synthetic
    j: Safety film | Safety film
    k: Film base, other than safety film | Film base, other than safety film
    m: Mixed collection | Mixed collection
    o: Paper | Paper
    u: Unknown | Unknown
    z: Other | Other
    ^: Not applicable or no attempt to code | Not applicable or no attempt to code
    n: Not applicable | Not applicable
  obsolete: {^, n}
007 g/05:
  like: sound_on_medium
007 g/06:
  like: medium_for_sound
007 g/07:
  label: Dimensions | Dimensions
  codes:
    a: Standard 8 mm. film width | Standard 8 mm. film width
    b: Super 8 mm./single 8 mm. film width | Super 8 mm./single 8 mm. film width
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
    u: Unknown | Unknown
    z: Other | Other
007 g/08:
  label: Secondary support material | Secondary support material
  codes:
    ^: No secondary support | No secondary support
    c: Cardboard | Cardboard
    d: Glass | Glass
    e: Synthetic | Synthetic
    h: Metal | Metal
    j: Metal and glass | Metal and glass
    k: Synthetic and glass | Synthetic and glass
    m: Mixed collection | Mixed collection
    u: Unknown | Unknown
    z: Other | Other

007 h: Microform | Microform
007 h/01:
  label: Specific material designation | Specific material designation
  codes:
    a: Aperture card | Aperture card
    b: Microfilm cartridge | Microfilm cartridge
    c: Microfilm cassette | Microfilm cassette
    d: Microfilm reel | Microfilm reel
    e: Microfiche | Microfiche
    f: Microfiche cassette | Microfiche cassette
    g: Microopaque | Microopaque
    h: Microfilm slip | Microfilm slip
    j: Microfilm roll | Microfilm roll
    u: Unspecified | Unspecified
    z: Other | Other
007 h/02: {like: undefined}
007 h/03:
  label: Positive/negative aspect | Positive/negative aspect
  codes:
    a: Positive | Positive
    b: Negative | Negative
    m: Mixed polarity | Mixed polarity
    u: Unknown | Unknown
007 h/04:
  label: Dimensions | Dimensions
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
    u: Unknown | Unknown
    z: Other | Other
007 h/05:
  label: Reduction ratio range | Reduction ratio range
  codes:
    a: Low reduction ratio | Low reduction ratio
    b: Normal reduction | Normal reduction
    c: High reduction | High reduction
    d: Very high reduction | Very high reduction
    e: Ultra high reduction | Ultra high reduction
    u: Unknown | Unknown
    v: Reduction rate varies | Reduction rate varies
007 h/06-08:
  label: Reduction ratio | Reduction ratio
  pattern: "[0-9-]{3}"
  codes:
    "---": Unknown | Unknown
007 h/09:
  label: Color | Color
  codes:
    b: Black-and-white | Black-and-white
    c: Multicolored | Multicolored
    m: Mixed | Mixed
    u: Unknown | Unknown
    z: Other | Other
007 h/10:
  label: Emulsion on film | Emulsion on film
  codes:
    a: Silver halide | Silver halide
    b: Diazo | Diazo
    c: Vesicular | Vesicular
    m: Mixed emulsion | Mixed emulsion
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 h/11:
  label: Generation | Generation
  codes:
    a: First generation (master) | First generation (master)
    b: Printing master | Printing master
    c: Service copy | Service copy
    m: Mixed generation | Mixed generation
    u: Unknown | Unknown
007 h/12:
  like: film_base
  codes:
    b: Not safety base | Not safety base
  obsolete: {b}

007 k: Nonprojected graphic | Nonprojected graphic
007 k/01:
  label: Specific material designation | Specific material designation
  codes:
    a: Activity card | Activity card
    c: Collage | Collage
    d: Drawing | Drawing
    e: Painting | Painting
    f: Photomechanical print | Photomechanical print
    g: Photonegative | Photonegative
    h: Photoprint | Photoprint
    i: Picture | Picture
    j: Print | Print
    k: Poster | Poster
    l: Technical drawing | Technical drawing
    n: Chart | Chart
    o: Flash card | Flash card
    p: Postcard | Postcard
    q: Icon | Icon
    r: Radiograph | Radiograph
    s: Study print | Study print
    u: Unspecified | Unspecified
    v: Photograph, type unspecified | Photograph, type unspecified
    z: Other | Other
007 k/02: {like: undefined}
007 k/03:
  label: Color | Color
  codes:
    a: One color | One color
    b: Black-and-white | Black-and-white
    c: Multicolored | Multicolored
    h: Hand colored | Hand colored
    m: Mixed | Mixed
    u: Unknown | Unknown
    z: Other | Other
007 k/04:
  like: support
007 k/05:
  like: support
  label: Secondary support material | Secondary support material
  codes:
    ^: No secondary support | No secondary support

007 m: Motion picture | Motion picture
007 m/01:
  label: Specific material designation | Specific material designation
  codes:
    c: Film cartridge | Film cartridge
    f: Film cassette | Film cassette
    o: Film roll | Film roll
    r: Film reel | Film reel
    u: Unspecified | Unspecified
    z: Other | Other
007 m/02: {like: undefined}
007 m/03:
  label: Color | Color
  codes:
    b: Black-and-white | Black-and-white
    c: Multicolored | Multicolored
    h: Hand colored | Hand colored
    m: Mixed | Mixed
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 m/04:
  label: Motion picture presentation format | Motion picture presentation format
  codes:
    a: Standard sound aperture (reduced frame) | Standard sound aperture (reduced frame)
    b: Nonanamorphic (wide-screen) | Nonanamorphic (wide-screen)
    c: 3D | 3D
    d: Anamorphic (wide-screen) | Anamorphic (wide-screen)
    e: Other wide-screen format | Other wide-screen format
    f: Standard silent aperture (full frame) | Standard silent aperture (full frame)
    u: Unknown | Unknown
    z: Other | Other
    n: Not applicable | Not applicable
  obsolete: {n}
007 m/05:
  like: sound_on_medium
007 m/06:
  like: medium_for_sound
007 m/07:
  label: Dimensions | Dimensions
  codes:
    a: Standard 8 mm. | Standard 8 mm.
    b: Super 8 mm./single 8 mm. | Super 8 mm./single 8 mm.
    c: 9.5 mm. | 9,5 mm
    d: 16 mm. | 16 mm
    e: 28 mm. | 28 mm
    f: 35 mm. | 35 mm
    g: 70 mm. | 70 mm
    u: Unknown | Unknown
    z: Other | Other
007 m/08:
  like: channels
007 m/09:
  label: Production elements | Production elements
  codes:
    a: Workprint | Workprint
    b: Trims | Trims
    c: Outtakes | Outtakes
    d: Rushes | Rushes
    e: Mixing tracks | Mixing tracks
    f: Title bands/inter-title rolls | Title bands/inter-title rolls
    g: Production rolls | Production rolls
    n: Not applicable | Not applicable
    z: Other | Other
    h: Other | Other
  obsolete: {h}
007 m/10:
  label: Positive/negative aspect | Positive/negative aspect
  codes:
    a: Positive | Positive
    b: Negative | Negative
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 m/11:
  label: Generation | Generation
  codes:
    d: Duplicate | Duplicate
    e: Master | Master
    o: Original | Original
    r: Reference print/viewing copy | Reference print/viewing copy
    u: Unknown | Unknown
    z: Other | Other
007 m/12:
  like: film_base
007 m/13:
  label: Refined categories of color | Refined categories of color
  codes:
    a: 3 layer color | 3 layer color
    b: 2 color, single strip | 2 color, single strip
    c: Undetermined 2 color | Undetermined 2 color
    d: Undetermined 3 color | Undetermined 3 color
    e: 3 strip color | 3 strip color
    f: 2 strip color | 2 strip color
    g: Red strip | Red strip
    h: Blue or green strip | Blue or green strip
    i: Cyan strip | Cyan strip
    j: Magenta strip | Magenta strip
    k: Yellow strip | Yellow strip
    l: S E N 2 | S E N 2
    m: S E N 3 | S E N 3
    n: Not applicable | Not applicable
    p: Sepia tone | Sepia tone
    q: Other tone | Other tone
    r: Tint | Tint
    s: Tinted and toned | Tinted and toned
    t: Stencil color | Stencil color
    u: Unknown | Unknown
    v: Hand colored | Hand colored
    z: Other | Other
007 m/14:
  label: Kind of color stock or print | Kind of color stock or print
  codes:
    a: Imbibition dye transfer prints | Imbibition dye transfer prints
    b: Three-layer stock | Three-layer stock
    c: Three layer stock, low fade | Three layer stock, low fade
    d: Duplitized stock | Duplitized stock
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 m/15:
  label: Deterioration stage | Deterioration stage
  codes:
    a: None apparent | None apparent
    b: "Nitrate: suspicious odor | Nitrate: suspicious odor"
    c: "Nitrate: pungent odor | Nitrate: pungent odor"
    d: "Nitrate: brownish, discoloration, fading, dusty | Nitrate: brownish, discoloration, fading, dusty"
    e: "Nitrate: sticky | Nitrate: sticky"
    f: "Nitrate: frothy, bubbles, blisters | Nitrate: frothy, bubbles, blisters"
    g: "Nitrate: congealed | Nitrate: congealed"
    h: "Nitrate: powder | Nitrate: powder"
    k: "Non-nitrate: detectable deterioration | Non-nitrate: detectable deterioration"
    l: "Non-nitrate: advanced deterioration | Non-nitrate: advanced deterioration"
    m: "Non-nitrate: disaster | Non-nitrate: disaster"
007 m/16:
  label: Completeness | Completeness
  codes:
    c: Complete | Complete
    i: Incomplete | Incomplete
    n: Not applicable | Not applicable
    u: Unknown | Unknown
007 m/17-22:
  label: Film inspection date | Film inspection date
  pattern: "[0-9-]{6}"
  codes:
    "------": Unknown | Unknown

007 o: Kit | Kit
007 o/01:
  label: Specific material designation | Specific material designation
  codes:
    u: Unspecified | Unspecified

007 q: Notated music | Notated music
007 q/01:
  label: Specific material designation | Specific material designation
  codes:
    u: Unspecified | Unspecified

007 r: Remote-sensing image | Remote-sensing image
007 r/01:
  label: Specific material designation | Specific material designation
  codes:
    u: Unspecified | Unspecified
    ^: No type specified | No type specified
  obsolete: {^}
007 r/02: {like: undefined}
007 r/03:
  label: Altitude of sensor | Altitude of sensor
  codes:
    a: Surface | Surface
    b: Airborne | Airborne
    c: Spaceborne | Spaceborne
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 r/04:
  label: Attitude of sensor | Attitude of sensor
  codes:
    a: Low oblique | Low oblique
    b: High oblique | High oblique
    c: Vertical | Vertical
    n: Not applicable | Not applicable
    u: Unknown | Unknown
007 r/05:
  label: Cloud cover | Cloud cover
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
    n: Not applicable | Not applicable
    u: Unknown | Unknown
007 r/06:
  label: Platform construction type | Platform construction type
  codes:
    a: Balloon | Balloon
    b: Aircraft, low altitude | Aircraft, low altitude
    c: Aircraft, medium altitude | Aircraft, medium altitude
    d: Aircraft, high altitude | Aircraft, high altitude
    e: Manned spacecraft | Manned spacecraft
    f: Unmanned spacecraft | Unmanned spacecraft
    g: Land-based remote-sensing device | Land-based remote-sensing device
    h: Water surface-based remote-sensing device | Water surface-based remote-sensing device
    i: Submersible remote-sensing device | Submersible remote-sensing device
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 r/07:
  label: Platform use category | Platform use category
  codes:
    a: Meteorological | Meteorological
    b: Surface observing | Surface observing
    c: Space observing | Space observing
    m: Mixed uses | Mixed uses
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 r/08:
  label: Sensor type | Sensor type
  codes:
    a: Active | Active
    b: Passive | Passive
    u: Unknown | Unknown
    z: Other | Other
007 r/09-10:
  label: Data type | Data type
  codes:
    aa: Visible light | Visible light
    da: Near infrared | Near infrared
    db: Middle infrared | Middle infrared
    dc: Far infrared | Far infrared
    dd: Thermal infrared | Thermal infrared
    de: Shortwave infrared (SWIR) | Shortwave infrared (SWIR)
    df: Reflective infrared | Reflective infrared
    dv: Combinations | Combinations
    dz: Other infrared data | Other infrared data
    ga: Sidelooking airborne radar (SLAR) | Sidelooking airborne radar (SLAR)
    gb: Synthetic aperture radar (SAR)-Single frequency | Synthetic aperture radar (SAR)-Single frequency
    gc: SAR-multi-frequency (multichannel) | SAR-multi-frequency (multichannel)
    gd: SAR, like polarization | SAR, like polarization
    ge: SAR-cross polarization | SAR-cross polarization
    gf: Interferometric SAR | Interferometric SAR
    gg: Polarimetric SAR | Polarimetric SAR
    gu: Passive microwave mapping | Passive microwave mapping
    gz: Other microwave data | Other microwave data
    ja: Far ultraviolet | Far ultraviolet
    jb: Middle ultraviolet | Middle ultraviolet
    jc: Near ultraviolet | Near ultraviolet
    jv: Ultraviolet combinations | Ultraviolet combinations
    jz: Other ultraviolet data | Other ultraviolet data
    ma: Multi-spectral, multidata | Multi-spectral, multidata
    mb: Multi-temporal | Multi-temporal
    mm: Combination of various data types | Combination of various data types
    nn: Not applicable | Not applicable
    pa: Sonar, water depth | Sonar, water depth
    pb: Sonar, bottom topography images, sidescan | Sonar, bottom topography images, sidescan
    pc: Sonar, bottom topography, near-surface | Sonar, bottom topography, near-surface
    pd: Sonar, bottom topography, near-bottom | Sonar, bottom topography, near-bottom
    pe: Seismic surveys | Seismic surveys
    pz: Other acoustical data | Other acoustical data
    ra: Gravity anomalies (general) | Gravity anomalies (general)
    rb: Free-air | Free-air
    rc: Bouguer | Bouguer
    rd: Isostatic | Isostatic
    sa: Magnetic field | Magnetic field
    ta: Radiometric surveys | Radiometric surveys
    uu: Unknown | Unknown
    zz: Other | Other

007 s: Sound recording | Sound recording
007 s/01:
  label: Specific material designation | Specific material designation
  codes:
    b: Belt | Belt
    d: Sound disc | Sound disc
    e: Cylinder | Cylinder
    g: Sound cartridge | Sound cartridge
    i: Sound-track film | Sound-track film
    q: Roll | Roll
    r: Remote | Remote
    s: Sound cassette | Sound cassette
    t: Sound-tape reel | Sound-tape reel
    u: Unspecified | Unspecified
    w: Wire recording | Wire recording
    z: Other | Other
    c: Cylinder | Cylinder
    f: Sound-track film | Sound-track film
  obsolete: {c: e, f: i}
007 s/02: {like: undefined}
007 s/03:
  label: Speed | Speed
  codes:
    a: 16 rpm (discs) | 16 o/min (ploče)
    b: 33 1/3 rpm (discs) | 33 1/3 o/min (ploče)
    c: 45 rpm (discs) | 45 o/min (ploče)
    d: 78 rpm (discs) | 78 o/min (ploče)
    e: 8 rpm (discs) | 8 o/min (ploče)
    f: 1.4 m. per second (discs) | 1.4 m. per second (discs)
    h: 120 rpm (cylinders) | 120 o/min (cilindri)
    i: 160 rpm (cylinders) | 160 o/min (cilindri)
    k: 15/16 ips (tapes) | 15/16 in/sek (vrpce)
    l: 1 7/8 ips (tapes) | 1 7/8 in/sek (vrpce)
    m: 3 3/4 ips (tapes) | 3 3/4 in/sek (vrpce)
    n: Not applicable | Not applicable
    o: 7 1/2 ips (tapes) | 7 1/2 in/sek (vrpce)
    p: 15 ips (tapes) | 15 in/sek (vrpce)
    r: 30 ips (tapes) | 30 in/sek (vrpce)
    u: Unknown | Unknown
    z: Other | Other
007 s/04:
  label: Configuration of playback channels | Configuration of playback channels
  codes:
    m: Monaural | Monaural
    q: Quadraphonic, multichannel, or surround | Quadraphonic, multichannel, or surround
    s: Stereophonic | Stereophonic
    u: Unknown | Unknown
    z: Other | Other
    a: Acoustic | Acoustic
    f: Monaural (digital) | Monaural (digital)
    g: Quadraphonic (digital) | Quadraphonic (digital)
    j: Stereophonic (digital) | Stereophonic (digital)
    k: Other (digital) | Other (digital)
    o: Other (electric) | Other (electric)
  obsolete: {a, f: m, g: q, j: s, k, o}
007 s/05:
  label: Groove width/groove pitch | Groove width/groove pitch
  codes:
    m: Microgroove/fine | Microgroove/fine
    n: Not applicable | Not applicable
    s: Coarse/standard | Coarse/standard
    u: Unknown | Unknown
    z: Other | Other
007 s/06:
  label: Dimensions | Dimensions
  codes:
    a: 3 in. diameter | 3 in promjer
    b: 5 in. diameter | 5 in promjer
    c: 7 in. diameter | 7 in promjer
    d: 10 in. diameter | 10 in promjer
    e: 12 in. diameter | 12 in promjer
    f: 16 in. diameter | 16 in promjer
    g: 4 3/4 in. or 12 cm. diameter | 4 3/4 in ili 12 cm promjer
    j: 3 7/8 x 2 1/2 in. | 3 7/8 x 2 1/2 in
    n: Not applicable | Not applicable
    o: 5 1/4 x 3 7/8 in. | 5 1/4 x 3 7/8 in
    s: 2 3/4 x 4 in. | 2 3/4 x 4 in
    u: Unknown | Unknown
    z: Other | Other
007 s/07:
  label: Tape width | Tape width
  codes:
    l: 1/8 in. | 1/8 in
    m: 1/4 in. | 1/4 in
    n: Not applicable | Not applicable
    o: 1/2 in. | 1/2 in
    p: 1 in. | 1 in
    u: Unknown | Unknown
    z: Other | Other
    a: 1/4 in. | 1/4 in
    b: 1/2 in. | 1/2 in
    c: 1 in. | 1 in
  obsolete: {a: m, b: o, c: p}
007 s/08:
  label: Tape configuration | Tape configuration
  codes:
    a: Full (1) track | Full (1) track
    b: Half (2) track | Half (2) track
    c: Quarter (4) track | Quarter (4) track
    d: Eight track | Eight track
    e: Twelve track | Twelve track
    f: Sixteen track | Sixteen track
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 s/09:
  label: Kind of disc, cylinder, or tape | Kind of disc, cylinder, or tape
  codes:
    a: Master tape | Master tape
    b: Tape duplication master | Tape duplication master
    d: Disc master (negative) | Disc master (negative)
    i: Instantaneous (recorded on the spot) | Instantaneous (recorded on the spot)
    m: Mass-produced | Mass-produced
    n: Not applicable | Not applicable
    r: Mother (positive) | Mother (positive)
    s: Stamper (negative) | Stamper (negative)
    t: Test pressing | Test pressing
    u: Unknown | Unknown
    z: Other | Other
007 s/10:
  label: Kind of material | Kind of material
  codes:
    a: Lacquer coating | Lacquer coating
    b: Cellulose nitrate | Cellulose nitrate
    c: Acetate tape with ferrous oxide | Acetate tape with ferrous oxide
    g: Glass with lacquer | Glass with lacquer
    i: Aluminum with lacquer | Aluminum with lacquer
    l: Metal | Metal
    m: Plastic with metal | Plastic with metal
    n: Not applicable | Not applicable
    p: Plastic | Plastic
    r: Paper with lacquer or ferrous oxide | Paper with lacquer or ferrous oxide
    s: Shellac | Shellac
    w: Wax | Wax
    u: Unknown | Unknown
    z: Other | Other
007 s/11:
  label: Kind of cutting | Kind of cutting
  codes:
    h: Hill-and-dale cutting | Hill-and-dale cutting
    l: Lateral or combined cutting | Lateral or combined cutting
    n: Not applicable | Not applicable
    u: Unknown | Unknown
007 s/12:
  label: Special playback characteristics | Special playback characteristics
  codes:
    a: NAB standard | NAB standard
    b: CCIR standard | CCIR standard
    c: Dolby-B encoded | Dolby-B encoded
    d: dbx encoded | dbx encoded
    e: Digital recording | Digital recording
    f: Dolby-A encoded | Dolby-A encoded
    g: Dolby-C encoded | Dolby-C encoded
    h: CX encoded | CX encoded
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 s/13:
  label: Original capture and storage technique | Original capture and storage technique
  codes:
    a: Acoustical capture, analog direct storage | Acoustical capture, analog direct storage
    b: Electrical capture, analog direct storage | Electrical capture, analog direct storage
    d: Electrical capture, digital storage | Electrical capture, digital storage
    e: Electrical capture, analog electrical storage | Electrical capture, analog electrical storage
    u: Unknown | Unknown
    z: Other | Other

007 t: Text | Text
007 t/01:
  label: Specific material designation | Specific material designation
  codes:
    a: Regular print | Regular print
    b: Large print | Large print
    c: Braille | Braille
    d: Loose-leaf | Loose-leaf
    u: Unspecified | Unspecified
    z: Other | Other

007 v: Videorecording | Videorecording
007 v/01:
  label: Specific material designation | Specific material designation
  codes:
    c: Videocartridge | Videocartridge
    d: Videodisc | Videodisc
    f: Videocassette | Videocassette
    r: Videoreel | Videoreel
    u: Unspecified | Unspecified
    z: Other | Other
    ^: Not applicable or no attempt to code | Not applicable or no attempt to code
    n: Not applicable | Not applicable
  obsolete: {^, n}
007 v/02: {like: undefined}
007 v/03:
  label: Color | Color
  codes:
    a: One color | One color
    b: Black-and-white | Black-and-white
    c: Multicolored | Multicolored
    m: Mixed | Mixed
    n: Not applicable | Not applicable
    u: Unknown | Unknown
    z: Other | Other
007 v/04:
  label: Videorecording format | Videorecording format
  codes:
    a: Beta (1/2 in., videocassette) | Beta (1/2 in., videocassette)
    b: VHS (1/2 in., videocassette) | VHS (1/2 in., videocassette)
    c: U-matic (3/4 in., videocassette) | U-matic (3/4 in., videocassette)
    d: EIAJ (1/2 in., reel) | EIAJ (1/2 in., reel)
    e: Type C (1 in., reel) | Type C (1 in., reel)
    f: Quadruplex (1 in. or 2 in., reel) | Quadruplex (1 in. or 2 in., reel)
    g: Laserdisc | Laserdisc
    h: CED (Capacitance Electronic Disc) videodisc | CED (Capacitance Electronic Disc) videodisc
    i: Betacam (1/2 in., videocassette) | Betacam (1/2 in., videocassette)
    j: Betacam SP (1/2 in., videocassette) | Betacam SP (1/2 in., videocassette)
    k: Super-VHS (1/2 in., videocassette) | Super-VHS (1/2 in., videocassette)
    m: M-II (1/2 in., videocassette) | M-II (1/2 in., videocassette)
    o: D-2 (3/4 in., videocassette) | D-2 (3/4 in., videocassette)
    p: 8 mm. | 8 mm
    q: Hi-8 mm. | Hi-8 mm.
    s: Blu-ray disc | Blu-ray disc
    u: Unknown | Unknown
    v: DVD | DVD
    z: Other | Other
    ^: Not applicable or no attempt to code | Not applicable or no attempt to code
    n: Not applicable | Not applicable
  obsolete: {^, n}
007 v/05:
  like: sound_on_medium
007 v/06:
  like: medium_for_sound
007 v/07:
  label: Dimensions | Dimensions
  codes:
    a: 8 mm. | 8 mm
    m: 1/4 in. | 1/4 in
    o: 1/2 in. | 1/2 in
    p: 1 in. | 1 in
    q: 2 in. | 2 in
    r: 3/4 in. | 3/4 in
    u: Unknown | Unknown
    z: Other | Other
    n: 1/4 in. | 1/4 in
  obsolete: {n}
007 v/08:
  like: channels

007 z: Unspecified | Unspecified
007 z/01:
  label: Specific material designation | Specific material designation
  codes:
    m: Multiple physical forms | Multiple physical forms
    u: Unspecified | Unspecified
    z: Other | Other
