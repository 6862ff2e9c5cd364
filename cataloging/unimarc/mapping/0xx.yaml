# Block 0--, identification. docs/unimarc.md explains the notation.
# 001 and 005 are control fields: see provenance.py.

010:  # ISBN
  to: 020
  subfields:
    a: {to: a, read: standard number}
    b: {to: q, wrap: ()}
    d: c
    z: {to: z, read: standard number}
  order: aqcz

011:  # ISSN
  to: 022
  ind1: {from: 1, same: ^ 0 1, else: ^}
  subfields:
    a: {to: a, read: issn}
    b: no
    f: {to: l, read: issn}  # added
    g: {to: m, read: issn}  # added
    y: {to: z, read: issn}
    z: {to: y, read: issn}

013:  # ISMN
  to: 024
  ind1: 2
  subfields:
    a: {to: a, read: standard number}
    b: {to: q, wrap: ()}  # added
    d: c  # added
    z: {to: z, read: standard number}
  order: aqcz

020:  # national bibliography number
  to: 015
  subfields: {a: 2, b: a, z: z}

021:  # legal deposit number
  to: 017
  subfields: {a: b, b: a, z: z}
  order: azb

022:  # government publication number
  to: 086
  subfields: {a: 2, b: a, z: z}

023:  # CROLIST's former inventory number, as 991
  to: 876
  subfields: {a: e, b: a}

024:  # CROLIST's former location, as 992
  to: 852
  ind1: 4
  subfields: {a: a}

035:  # other system control numbers; added
  to: 035
  subfields: {a: a, z: z}

040:  # CODEN
  to: 030
  subfields: {a: a, z: z}

071:  # publisher's number
  to: 028
  ind1: {from: 1, same: 0 1 2 3 4 5, else: 5}
  ind2: {from: 2, 0: 0, 1: 2, else: 0}
  subfields:
    a: a
    b: b
    c: {to: q, wrap: ()}  # added
  order: abq

073:  # EAN; added
  to: 024
  ind1: 3
  ind2: {from: 2, 0: ^, 1: 0, 2: 1, ^: ^, else: ^}
  subfields:
    a: {to: a, read: standard number}
    b: {to: q, wrap: ()}
    d: c
    z: {to: z, read: standard number}
