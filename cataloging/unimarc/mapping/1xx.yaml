# Block 1--: the coded fields that become data fields. Fixed positions are in positions.yaml.

101:  # language
  to: 041
  ind1: {from: 1, 0: 0, 1: 1, 2: 1, ^: ^, else: ^}
  subfields:
    a: {to: a, read: language}
    b: {to: h, read: language}
    c: {to: h, read: language}
    d: {to: b, read: language}
    e: {to: f, read: language}
    f: no
    g: no
    h: {to: e, read: language}
    i: {to: g, read: language}
    j: {to: j, read: language}

102:  # country of publication
  to: 044
  subfields:
    a: {to: a, read: country}
    b: b

116: {keep: yes}  # graphics

122:  # time period of the content
  to: 045
  ind1: {from: 1, ^: 0, same: 0 1 2, else: 0}
  subfields: {a: b}

123:  # scale and coordinates
  to: 034
  ind1: {from: 1, 0: 0, 1: 1, 2: 1, 3: 3, 4: 1, else: 0}
  subfields:
    a: a
    b: b
    c: c  # added, as are the coordinates
    d: {to: d, read: coordinate}
    e: {to: e, read: coordinate}
    f: {to: f, read: coordinate}
    g: {to: g, read: coordinate}

127: {keep: yes}  # duration

128 form of composition:
  to: 047
  subfields:
    a: {to: a, read: composition form}

128 performers and soloists:
  to: 048
  subfields:
    b: {to: a, read: instrument}
    c: {to: b, read: instrument}
  order: ba

140: {keep: yes}  # antiquarian, general

141: {keep: yes}  # antiquarian, the copy
