# Block 8--, international use. 801 and 802 add to other fields: see provenance.py.

856:  # electronic location
  to: 856
  ind1: {from: 1, same: ^ 0 1 2 3 4 7, else: ^}
  subfields:
    e: v
    f: f
    g: u
    i: z
    q: q  # added
    u: u
    x: x  # added
    z: z
    2: y  # added
