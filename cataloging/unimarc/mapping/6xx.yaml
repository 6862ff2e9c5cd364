# Block 6--, subjects. The second indicator of a `subject` is 4 where UNIMARC names a
# thesaurus in $2, and 7, with $2nskps, where it names none.

606:  # topical subject
  to: 650
  procedure: subject
  subfields:
    a: a
    j: v
    x: x
    y: z
    z: y
    3: 0

607: {like: 606, to: 651}  # geographical name

608: {like: 606, to: 655}  # form or genre

600:  # personal name
  like: 606
  to: 600
  ind1: {from: 2, same: 0 1, else: 1}
  subfields:
    b: {onto: a, mark: ","}
    c: {to: c, mark: ",", after: {c: ""}, run: yes, read: qualifier}
    d: b
    f: {to: d, mark: ",", read: dates}
    g: {to: q, wrap: ()}
    t: {to: t, mark: .}

601:  # corporate body or meeting
  like: 606
  to: 610
  ind1: {from: 2, same: 0 1 2, else: 2}
  subfields:
    b: {to: b, mark: .}
    c: {onto: previous, wrap: ()}
    d: {to: n, mark: " :", bracket: yes, read: qualifier}
    e: {to: c, mark: " :", bracket: yes, read: qualifier}
    f: {to: d, mark: " :", bracket: yes, read: qualifier}
    g: {onto: previous, wrap: ()}
    h: {onto: previous}
    t: {to: t, mark: .}
  order: ndc
  cases:
    - {if: {ind1: 1}, to: 611, subfields: {b: {to: e, mark: .}}}
    - {if: {ind1: 0}}

602:  # family name
  like: 606
  to: 600
  ind1: 3
  subfields:
    f: {to: d, mark: ",", read: dates}

604:  # name and title. An embedded name is read as 600, 601 or 602 are; these serve the rest.
  like: 606
  to: 600
  procedure: name and title
  ind1: 1
  subfields:
    t: {to: t, mark: .}

604 embedded title:
  like: 606
  to: 600
  procedure: part of another
  ind1: 1
  subfields:
    a: {onto: t, mark: .}
    b: {onto: t, wrap: "[]"}
    e: {onto: t, mark: " :"}
    h: {onto: t, mark: .}
    i: {onto: t, mark: ., after: {h: ","}}
    k: {onto: t, mark: .}
    l: {onto: t, mark: .}
    m: {onto: t, wrap: "[]"}
    n: {onto: t, wrap: "[]"}
    q: {onto: t, wrap: "[]"}

605:  # title
  like: 606
  to: 630
  ind1: nonfiling
  subfields:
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

610:  # uncontrolled terms
  to: 653
  ind1: {from: 1, same: ^ 0 1 2, else: ^}
  subfields: {a: a, z: local}

620:  # place of publication
  to: 752
  subfields: {a: a, b: b, c: c, d: d, 3: 0}

675:  # UDC
  to: 080
  subfields: {a: a, v: 2, z: local}

676:  # Dewey
  to: 082
  ind1: {from: 1, else: 0}
  subfields: {a: a, v: 2}

681:  # NSK's class mark
  to: 084
  subfields: {a: a}

686:  # other class numbers
  to: 084
  subfields:
    a: a
    b: {onto: b}
    c: {onto: b}
    2: 2
