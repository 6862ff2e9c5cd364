# Block 5--, related titles.

500:  # uniform title
  to: 730
  first only: yes
  ind1: nonfiling
  subfields:
    a: a
    b: {onto: a, wrap: "[]"}
    h: {to: n, mark: .}
    i: {to: p, mark: ., after: {h: ","}}
    k: {to: f, mark: .}
    l: {to: k, mark: .}
    m: {to: l, mark: .}
    n: g
    q: {to: s, mark: .}
    r: {to: m, mark: ","}
    s: {to: n, mark: ","}
    u: {to: r, mark: ","}
    w: {to: o, mark: " ;"}
    j: no
    v: no
    x: no
    z: no
    3: 0
  # Under a name it is a 240; as the heading, a 130; with no heading at all, a 730.
  cases:
    - if: {has: 100 110 111, ind2: 0}
      to: 240
      ind1: &significance {from: 1, same: 0 1, else: 1}
      ind2: nonfiling
    - {if: {has: 100 110 111}, to: 240, ind1: *significance, ind2: nonfiling}
    - {if: {ind2: 1}, to: 130}
    - {if: {ind2: 0}}

501:  # collective uniform title
  to: 243
  ind1: {from: 1, 0: 1, 1: 1, 2: 1, else: 1}
  ind2: nonfiling
  subfields:
    a: a
    b: {onto: a, wrap: "[]"}
    k: {to: f, mark: .}
    m: {to: l, mark: .}
    r: {to: m, mark: ","}

510:  # parallel title
  to: 246
  ind1: {from: 1, same: 0 1, else: 1}
  ind2: 1
  subfields:
    a: a
    e: {to: b, mark: " :"}
    h: {to: n, mark: .}
    i: {to: p, mark: ., after: {h: ","}}
    j: f
    n: g
    z: local

512: {like: 510, ind2: 4}  # cover title
513: {like: 510, ind2: 5}  # added title-page title
514: {like: 510, ind2: 6}  # caption title
515: {like: 510, ind2: 7}  # running title
516: {like: 510, ind2: 8}  # spine title
517: {like: 510, ind2: 3}  # other variant title
518: {like: 510, ind2: 3}  # title in modern spelling

520:  # former title
  like: 510
  to: 247
  ind2: 0
  subfields:
    x: {to: x, read: issn}

530:  # key title
  to: 222
  ind1: {from: 1, ^: ^, 0: ^, 1: ^, else: ^}
  ind2: nonfiling
  subfields:
    a: a
    b: {to: b, bracket: yes, read: qualifier}
    j: {onto: b, mark: ., bracket: yes}
    v: no

531:  # abbreviated title
  to: 210
  first only: yes
  ind1: 1
  ind2: 0
  subfields:
    a: a
    b: {to: b, wrap: ()}
  cases: [{if: {LDR/07: s}, ind2: ^}]

532:  # expanded title
  like: 510
  ind2: {from: 2, 0: 3, 1: 3, 2: 3, 3: 3, ^: 3, else: 3}

540: {like: 510, ind2: 3}  # title supplied by the cataloguer

541:  # translated title
  to: 242
  ind1: {from: 1, same: 0 1, else: 1}
  ind2: nonfiling
  subfields:
    a: a
    e: {to: b, mark: " :"}
    h: {to: n, mark: .}
    i: {to: p, mark: ., after: {h: ","}}
    z: {to: y, read: language}

545: {like: 510, ind2: 3}  # section title; added
