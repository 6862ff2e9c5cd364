# The record label and the coded fields 1--, position by position. docs/unimarc.md explains the
# notation. ^ is a blank. `for` names the kinds of 008 that have the element, by Aleph's codes.

LDR:
  05: {to: LDR/05, same: c d n p, codes: {o: c, i: n}}  # status
  06: {to: LDR/06, same: a c d e f g i j k r, codes: {b: t, l: m, m: o}}  # type
  07: {to: LDR/07, same: a c i m s}  # level
  17: {to: LDR/17, same: ^ 1, codes: {2: 8, 3: 7}}  # encoding level
  18: {to: LDR/18, codes: {^: i, i: i, n: ^}}  # form of description

100:  # general processing data. Dates, language and country are procedures: see fixed.py.
  $a/08:  # type of date
    to: 008/06
    codes: {a: c, b: d, c: u, d: s, e: r, f: q, g: m, h: t, i: p, j: e, k: s, l: i, u: n}
  $a/17-19:  # audience
    to: 008/22
    for: BK CF MU VM
    width: 1
    codes: {a: j, b: a, c: b, d: c, e: d, k: e, m: g, u: ^, x: ^}
  $a/20:  # government publication
    to: 008/28
    for: BK CF MP SE VM
    codes: {a: f, b: s, c: l, d: l, e: c, f: i, g: z, h: o, u: u, y: ^, z: z, ^: "|"}
  $a/21: {to: 008/38, codes: {0: ^, 1: o}}  # modified record
  $a/25: no  # transliteration
  $a/34-35:  # script of the title
    to: 008/33
    for: SE
    codes: {ba: b, ca: c, cb: c, cc: c, da: d, db: d, dc: d, ea: e, fa: f, ga: g, ha: h, ia: i,
            ja: j, ka: k, la: l, ma: z, mb: z, zz: z}

105:  # books
  $a/00-03:  # illustrations
    to: 008/18-21
    for: BK
    width: 1
    same: a b c d e f g h i j k l m
    codes: {n: a, o: p, y: ^}
  $a/04-07:  # form of contents
    to: 008/24-27
    for: BK
    width: 1
    codes: {a: b, b: c, c: i, d: a, e: d, f: e, g: r, h: no, i: s, j: p, k: j, l: u, m: m, n: l,
            o: no, p: t, q: no, r: n, s: l, t: 6, v: no, z: ^}
  $a/08: {to: 008/29, for: BK, same: 0 1}  # conference
  $a/09: {to: 008/30, for: BK, same: 0 1}  # festschrift
  $a/10: {to: 008/31, for: BK, same: 0 1}  # index
  $a/11:  # literary form
    to: 008/33
    for: BK
    codes: {a: f, b: d, c: e, d: h, e: i, f: j, g: p, h: s, y: 0, z: 1}
  $a/12: {to: 008/34, for: BK, same: a b c d, codes: {y: ^}}  # biography

106:  # form of item
  $a/00:
    to: 008/23
    for: BK MU SE
    same: d f s
    codes: {r: ^, t: a, g: ^, h: ^, i: ^, j: ^, z: ^}
  $a/00 newspaper: {to: 008/22, for: SE, same: e}
  $a/00 of maps and pictures:
    to: 008/29
    for: MP VM
    same: d f r s
    codes: {t: a, g: ^, h: ^, i: ^, j: ^, z: ^}

110:  # continuing resources
  $a/00: {to: 008/21, for: SE, codes: {a: p, b: m, c: n, e: l, f: d, g: w, z: ^}}  # type
  $a/00 integrating: {to: LDR/07, codes: {e: i, f: i, g: i}}
  $a/01:  # frequency
    to: 008/18
    for: SE
    codes: {a: d, b: c, c: w, d: e, e: s, f: m, g: b, h: q, i: t, j: f, k: a, l: g, m: h, n: i,
            o: j, p: k, u: u, y: ^, z: z, ^: "|"}
  $a/02: {to: 008/19, for: SE, codes: {a: r, b: n, u: u, y: x}}  # regularity
  $a/03:  # nature of the entire work
    to: 008/24
    for: SE
    codes: &nature
      {a: b, b: c, c: i, d: a, e: d, f: e, g: r, h: y, i: s, j: p, k: o, l: l, m: w, n: g, o: v,
       p: h, r: n, t: 6, z: ^, ^: "|"}
  $a/04-06: {to: 008/25-27, for: SE, width: 1, codes: *nature}  # nature of contents
  $a/07: {to: 008/29, for: SE, same: 0 1}  # conference
  $a/08: no  # title page availability
  $a/09: no  # index availability
  $a/10: no  # cumulative index

110 CD-ROM:  # CROLIST's carrier codes
  if: {$a/11-12: cd}
  007: co

110 online:
  if: {$a/11-12: co}
  007: cr

110 print:
  if: {$a/11-12: tx}
  007: ta

115:  # films, videos and slides: the appendix gives the positions; the codes go by meaning
  $a/01-03: {to: 008/18-20, for: VM, pattern: "[0-9]{3}"}  # running time
  $a/09: {to: 008/34, for: VM, codes: {a: a, b: l, c: c, u: u, x: n, z: z}}  # technique
  $a/00: {to: 008/33, for: VM, codes: {a: m, c: v}}  # type
  $a/08: {to: 008/33, for: VM, codes: {g: f, h: f, i: f, j: f, k: s, l: t}}

115 motion picture:
  if: {$a/00: a}
  007: m
  $a/08: {to: 007/01, codes: {a: r, b: c, c: f, d: z, u: u, z: z}}  # form of release
  $a/04: &film_colour {to: 007/03, codes: {a: b, b: c, c: m, u: u, z: z}}
  $a/10: {to: 007/04, same: a b c d u z, codes: {e: f, f: e}}  # presentation format
  $a/05: &film_sound {to: 007/05, same: a b u, codes: {y: ^}}
  $a/06: &sound_medium {to: 007/06, same: a b c d e f g h i u z, codes: {x: ^}}
  $a/07: {to: 007/07, same: a b c d e f g u z}  # width

115 projected graphic:
  if: {$a/00: b}
  007: g
  $a/08: {to: 007/01, codes: {g: c, h: d, i: f, j: o, k: s, l: t, u: u, z: z}}  # form of release
  $a/04: *film_colour
  $a/05: *film_sound
  $a/06: *sound_medium
  $a/07: {to: 007/07, same: a b c d e f g u z}  # width

115 videorecording:
  if: {$a/00: c}
  007: v
  $a/15: {to: 007/01, codes: {a: c, b: d, c: f, d: r, e: z, z: z}}  # form of release
  $a/04: *film_colour
  $a/16: {to: 007/04, same: a b c d e f g h u z, codes: {i: z, j: m, k: v, l: s}}  # format
  $a/05: *film_sound
  $a/06: *sound_medium
  $a/07: {to: 007/07, same: a o p q u z, codes: {m: r, n: m}}  # width

116:  # graphics
  007: k
  $a/00: {to: 007/01, codes: {a: c, b: d, c: e, d: f, e: g, f: h, h: i, i: j, k: l, z: z}}
  $a/01:  # primary support
    to: 007/04
    same: a b c d e f g h u z
    codes: {i: o, j: p, k: q, l: r, m: s, n: t, v: m}
  $a/02:  # secondary support
    to: 007/05
    same: a b c d e f g h u z
    codes: {i: o, j: p, k: q, l: r, m: s, n: t, v: m, y: ^}
  $a/03: {to: 007/03, same: a b c u z, codes: {d: h, v: m, x: "|"}}  # colour

120:  # maps, general
  007: a| |an|n
  $a/00: {to: 007/03, codes: {a: a, b: c}}  # colour
  $a/01: {to: 008/31, for: MP, codes: {a: 1, b: 1, c: 1, y: 0}}  # index
  $a/03-06:  # relief
    to: 008/18-21
    for: MP
    width: 1
    same: a b c d e f g i j k z
    codes: {h: z, x: ^}
  $a/07-08:  # projection
    to: 008/22-23
    for: MP
    same: aa ab ac ad ae af ag au az ba bb bc bd be bf bg bh bi bu bz ca cb cc cp cu cz
      da db dc dd de df dg dh zz
    codes: {bm: bo, di: dl, uu: zz, xx: "||"}
  $a/09-12: no  # prime meridian

121:  # maps, physical attributes
  007: a| |an|n
  $a/05: {to: 007/06, codes: {a: z, b: z, c: b, d: d, u: u, z: z}}  # technique of production
  $a/08: {to: 008/25, for: MP, codes: {a: a, b: b, c: e, d: f, e: g, z: z}}  # form of publication

124:  # maps, specific material
  007: a| |an|n
  $b/00: {to: 007/01, codes: {a: d, b: g, d: j, e: q, f: k, g: r, h: s, i: y, j: j, z: z}}

125:  # music
  $a/00: {to: 008/20, for: MU, same: a b c d e g m u z, codes: {x: n}}  # type of score
  $a/01: {to: 008/21, for: MU, codes: {a: d, b: e, c: f, u: u, x: n, y: ^}}  # parts
  $b/00-01:  # spoken text
    to: 008/30-31
    for: MU
    width: 1
    codes: {a: p, b: d, c: f, d: h, e: l, f: i, g: s, h: a, i: b, j: e, k: g, l: m, m: r, n: t,
            o: z, p: j, q: c, r: k, s: o, t: z, z: z}

126:  # sound recordings
  007: s
  $a/00: {to: 007/01, codes: {a: d, b: t, c: s, d: g, e: w, f: e, g: q, h: i, z: z}}  # form
  $a/01:  # speed
    to: 007/03
    same: a b c d e m u z
    codes: {g: f, k: l, l: k, n: o, o: p, p: r, x: u}
  $a/02: {to: 007/04, codes: {a: m, b: s, c: q, u: u, z: z}}  # kind of sound
  $a/03: {to: 007/05, codes: {a: s, b: m, u: u, x: n, z: z}}  # groove
  $a/04: {to: 007/06, same: a b c d e f j o s u z, codes: {g: z, h: g, x: n}}  # dimensions
  $a/05: {to: 007/07, codes: {a: m, b: o, c: p, d: l, u: u, x: n, z: z}}  # tape width
  $a/06: {to: 007/08, same: a b c d e f u z, codes: {x: n}}  # tape configuration
  $a/07-12:  # accompanying text
    to: 008/24-29
    for: MU
    width: 1
    same: a b c d e f g h i k r s z
  $a/13: {to: 007/13, codes: {a: a, b: e, c: d, u: u, z: z}}  # recording technique
  $a/14:  # special playback characteristics
    to: 007/12
    same: a b g h u z
    codes: {c: d, d: e, e: f, f: c, x: n}
  $b/00:  # kind of disc, cylinder or tape
    to: 007/09
    codes: {a: i, b: m, c: a, d: b, e: d, f: r, g: s, h: t, u: u, x: n, z: z}
  $b/01:  # material
    to: 007/10
    codes: {a: l, b: a, c: s, d: p, e: m, g: w, h: p, i: r, j: c, k: p, l: p, u: u, x: n, z: z}
  $b/02: {to: 007/11, codes: {a: l, b: h, u: u, x: n}}  # cutting

130:  # microforms
  007: h
  $a/00: {to: 007/01, same: a b c d e f g u z, codes: {h: z}}  # specific material
  $a/01: {to: 007/03, same: a b u, codes: {d: m}}  # polarity
  $a/02: {to: 007/04, same: a d f g h l m o p u z}  # dimensions
  $a/03: {to: 007/05, same: a b c d e u v}  # reduction ratio
  $a/04-06: {to: 007/06-08, pattern: "[0-9u ]{3}", unknown digit: "-"}  # specific ratio
  $a/07: {to: 007/09, codes: {a: b, b: c, v: m, u: u, z: z}}  # colour
  $a/08: {to: 007/10, same: a b c u z, codes: {v: m, x: n}}  # emulsion
  $a/09: {to: 007/11, same: a b c u, codes: {v: m}}  # generation
  $a/10: {to: 007/12, same: a u, codes: {b: i, x: n}}  # base of film

135:  # electronic resources
  007: c
  $a/00: {to: 008/26, for: CF, same: a b c d e f g h i j u z, codes: {v: m}}  # type
  $a/01: {to: 007/01, same: a b c d e f h j k m o r u z}  # specific material
  $a/02: {to: 007/03, same: a b c g m n u z}  # colour
  $a/03: {to: 007/04, same: a e g i j n o u v z}  # dimensions
  $a/04: {to: 007/05, same: ^ a u}  # sound
  $a/05-07: {to: 007/06-08, pattern: "(?!000)[0-9]{3}|mmm|nnn|---"}  # bit depth
  $a/08: {to: 007/09, same: a m u}  # file formats
  $a/09: {to: 007/10, same: a n p u}  # quality assurance targets
  $a/10: {to: 007/11, same: a b c d m n u}  # antecedent
  $a/11: {to: 007/12, same: a b d m u}  # compression
  $a/12: {to: 007/13, same: a n p r u}  # reformatting quality

140:  # antiquarian. The codes that the table leaves out are in 886, with the whole field.
  $a/00-07:  # illustrations of the book, then of its plates
    to: 008/18-21
    for: BK
    width: 1
    codes: {a: a, b: p, h: c, j: b, k: d, l: e, m: g, n: i, o: j, y: ^}
  $a/09-16:  # form of contents
    to: 008/24-27
    for: BK
    width: 2
    codes: {bb: m, da: l, fc: b, fe: i, ff: d, fg: e}
  $a/17-18:  # literary form
    to: 008/33
    for: BK
    codes: {aa: p, ab: p, ca: d, ea: 1, eb: f, ec: 1, ed: 1, ef: 1, eg: 1, eh: 1, ej: j, fa: e,
            ga: h, ha: i, ia: m, la: m, ma: s, yy: 0, zz: m}
  $a/17-18 libretto: {to: 008/24-29, for: MU, codes: {da: d}}
  $a/19: {to: 008/34, for: BK, same: a b c d, codes: {y: ^, z: d}}  # biography

# What a position holds when no UNIMARC code speaks of it. Any other gets the fill character.
defaults:
  LDR: 00000nam a2200000uu 4500
  008/06: {value: n}
  008/22: {for: BK CF MU SE VM, value: ^}
  008/23: {for: BK CF MU SE, value: ^}
  008/29: {for: MP VM, value: ^}
  008/18-21: {for: MP, value: ^^^^}
  008/31: {for: MP, value: 0}
  008/38: {value: ^}
  008/39: {value: d}
