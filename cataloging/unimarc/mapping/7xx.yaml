# Block 7--, responsibility. Relator codes are in codes.yaml.
# A record has one heading, so a second 700, 710 or 720 becomes an added entry.

701:  # personal name, alternative responsibility
  to: 700
  ind1: {from: 2, same: 0 1, else: 1}
  subfields:
    a: a
    b: {onto: a, mark: ","}
    c: {to: c, mark: ",", after: {c: ""}, run: yes, read: qualifier}
    d: b
    f: {to: d, mark: ",", read: dates}
    g: {to: q, wrap: ()}
    p: u
    3: 0
    4: {to: 4, read: relator}

700:  # personal name, primary responsibility
  like: 701
  cases: [{if: {lacks: 100 110 111}, to: 100}]

702:  # personal name, secondary responsibility
  like: 701
  subfields: {5: 5}

711:  # corporate body or meeting, alternative responsibility
  to: 710
  ind1: {from: 2, same: 0 1 2, else: 2}
  subfields:
    a: a
    b: {to: b, mark: .}
    c: {onto: previous, wrap: ()}
    d: {to: n, mark: " :", bracket: yes, read: qualifier}
    e: {to: c, mark: " :", bracket: yes, read: qualifier}
    f: {to: d, mark: " :", bracket: yes, read: qualifier}
    g: {onto: previous, wrap: ()}
    h: {onto: previous}
    p: u
    3: 0
    4: {to: 4, read: relator}
  order: ndc
  cases:
    - {if: {ind1: 1}, to: 711, subfields: {b: {to: e, mark: .}}}
    - {if: {ind1: 0}}

710:  # corporate body or meeting, primary responsibility
  like: 711
  cases:
    - {if: {ind1: 1, lacks: 100 110 111}, to: 111, subfields: {b: {to: e, mark: .}}}
    - {if: {ind1: 1}, to: 711, subfields: {b: {to: e, mark: .}}}
    - {if: {ind1: 0, lacks: 100 110 111}, to: 110}
    - {if: {lacks: 100 110 111}, to: 110}
    - {if: {ind1: 0}}

712:  # corporate body or meeting, secondary responsibility
  like: 711
  subfields: {5: 5}

721:  # family name, alternative responsibility
  to: 700
  ind1: 3
  subfields:
    a: a
    f: {to: d, mark: ",", read: dates}
    3: 0
    4: {to: 4, read: relator}

720:  # family name, primary responsibility
  like: 721
  cases: [{if: {lacks: 100 110 111}, to: 100}]

722:  # family name, secondary responsibility
  like: 721
  subfields: {5: 5}
