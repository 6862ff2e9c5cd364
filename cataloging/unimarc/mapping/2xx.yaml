# Block 2--, description.

200:  # title and statement of responsibility; title.py settles which of these subfields open
  to: 245
  procedure: title
  ind1: 0
  ind2: nonfiling
  cases:
    - {if: {has: 100 110 111 130}, ind1: {from: 1, same: 0 1, else: 1}}
    - {if: {ind1: 0 1}, ind1: {from: 1, 0: 0, 1: 0}}
  subfields:
    a: {to: b, mark: " ;"}  # any but the first
    b: {to: h, wrap: "[]", opening: none, after: {b: " +"}}
    c: {to: b, mark: .}
    d: {to: b, mark: " ="}
    e: {to: b, mark: " :"}
    f: {to: c, mark: " /"}
    g: {to: c, mark: " ;", opening: " /"}
    h: {to: n, mark: .}
    i: {to: p, mark: ., after: {h: ","}}
    v: no
    5: local

205:  # edition
  to: 250
  subfields:
    a: {to: a, mark: ","}
    b: {onto: previous, mark: ","}
    d: {onto: b, mark: " ="}
    f: {onto: b, mark: " /"}
    g: {onto: b, mark: " ;", opening: " /"}

206:  # cartographic mathematical data
  to: 255
  subfields: {a: a}

207:  # numbering of serials
  to: 362
  ind1: {from: 2, same: 0 1, else: 1}
  subfields:
    a: {onto: previous, mark: ;}
    z: {onto: z, mark: ;, opening: .}

208:  # printed music statement; added
  to: 254
  subfields:
    a: a
    d: {onto: a, mark: " ="}

210:  # publication
  to: 260
  ind1: {from: 1, ^: ^, 0: ^, 1: ^, else: ^}
  cases:
    - {if: {repeated: yes, ind1: 0 1}, ind1: {from: 1, 0: 2, 1: 3}}
  subfields:
    a: {to: a, mark: " ;"}
    b: {onto: previous, wrap: ()}
    c: {to: b, mark: " :"}
    d: {to: c, mark: ","}
    e: {to: e, mark: " ;", run: yes, bracket: yes}
    f: {onto: previous, wrap: (), bracket: yes}
    g: {to: f, mark: " :", run: yes, bracket: yes}
    h: {to: g, mark: ",", once: yes, bracket: yes}

214:  # publication and manufacture, which newer records give instead of 210; added
  like: 210
  cases:
    - if: {ind2: 0}
    - if: {ind2: 3}
      subfields:
        a: {to: e, mark: " ;", run: yes, bracket: yes}
        b: {onto: previous, wrap: (), bracket: yes}
        c: {to: f, mark: " :", run: yes, bracket: yes}
        d: {to: g, mark: ",", bracket: yes}

215:  # physical description
  to: 300
  subfields:
    a: {to: a, mark: " +"}
    c: {to: b, mark: " :"}
    d: {to: c, mark: " ;"}
    e: {to: e, mark: " +"}

225:  # series
  to: 490
  ind1: {from: 1, 0: 0, 1: 0, ^: 0, else: 0}
  subfields:
    a: {to: a, mark: .}
    d: {to: a, mark: " =", run: yes}
    e: {to: a, mark: " :", run: yes}
    f: {to: a, mark: " /", run: yes}
    h: {to: a, mark: ., run: yes}
    i: {to: a, mark: ., after: {h: ","}, run: yes}
    v: {to: v, mark: " ;"}
    x: {to: x, mark: ",", read: issn}
  cases:
    - if: {ind1: 2}
      to: 440
      ind1: {from: 1, 2: ^}
      ind2: nonfiling
      subfields:
        h: {to: n, mark: .}
        i: {to: p, mark: ., after: {h: ","}}

230:  # electronic resource characteristics
  to: 256
  subfields: {a: a}
