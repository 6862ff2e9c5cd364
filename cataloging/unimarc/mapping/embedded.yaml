# The fields that a link embeds in $1, and the subfields of 76X-78X that they become.
# Where several compete for one subfield, the one that stands higher here gets it.

001:
  subfields:
    a: {to: w, read: old number}

010:
  subfields:
    a: {to: z, read: standard number}

011:
  subfields:
    a: {to: x, read: issn}

040: {subfields: {a: y}}

200:
  subfields:
    a: {onto: t, mark: " ;", read: linked title}
    b: {onto: t, wrap: "[]"}
    c: {onto: t, mark: .}
    d: {onto: t, mark: " ="}
    e: {onto: t, mark: " :"}
    f: {onto: t, mark: " /"}
    g: {onto: t, mark: " ;"}
    h: {onto: t, mark: .}
    i: {onto: t, mark: ., after: {h: ","}}
    5: {onto: t, mark: ":"}
    v: g

530:
  subfields:
    a: {onto: t, read: linked title}
    b: {onto: t, bracket: yes, read: qualifier}
    j: {onto: t, mark: ., bracket: yes}
    v: g

500:
  subfields:
    a: {onto: t, read: linked title}
    b: {onto: t, wrap: "[]"}
    g: {onto: t, mark: .}
    h: {onto: t, mark: .}
    i: {onto: t, mark: .}
    k: {onto: t, mark: .}
    l: {onto: t, mark: .}
    m: {onto: t, wrap: "[]"}
    n: {onto: t, wrap: "[]"}
    q: {onto: t, wrap: "[]"}
    v: g

503:
  subfields:
    a: {onto: t, read: linked title}

510: {like: 503}

205:
  subfields:
    a: {onto: b, mark: ","}
    b: {onto: b, mark: ","}
    d: {onto: b, mark: " ="}
    f: {onto: b, mark: " /"}
    g: {onto: b, mark: " ;"}

210:
  subfields:
    a: {onto: d, mark: " ;"}
    b: {onto: d, wrap: ()}
    c: {onto: d, mark: " :", after: {c: " ;"}}
    d: {onto: d, mark: ","}
    e: {onto: d, mark: " ;", bracket: yes}
    f: {onto: d, mark: ",", bracket: yes}
    g: {onto: d, mark: " :", bracket: yes}
    h: {onto: d, mark: ",", bracket: yes}

215:
  subfields:
    a: {onto: h, mark: " +"}
    c: {onto: h, mark: " :"}
    d: {onto: h, mark: " ;"}
    e: {onto: h, mark: " +"}

225:
  subfields:
    a: {onto: k, mark: ., bracket: yes}
    d: {onto: k, mark: " =", bracket: yes}
    e: {onto: k, mark: " :", bracket: yes}
    f: {onto: k, mark: " /", bracket: yes}
    h: {onto: k, mark: ., bracket: yes}
    i: {onto: k, mark: ., after: {h: ","}, bracket: yes}
    v: {onto: k, mark: " ;", bracket: yes}

300: {subfields: {a: n}}

337: {like: 300}

700:
  subfields:
    a: {onto: a}
    b: {onto: a, mark: ","}
    c: {onto: a, mark: ","}
    d: {onto: a}
    f: {onto: a}
    g: {onto: a, wrap: ()}
    3: no
    4: no

710:
  subfields:
    a: {onto: a}
    b: {onto: a, mark: ., after: {c: ""}}
    c: {onto: a, wrap: ()}
    d: {onto: a, mark: " ;", bracket: yes}
    e: {onto: a, mark: " ;", bracket: yes}
    f: {onto: a, mark: " ;", bracket: yes}
    g: {onto: a, mark: .}
    h: {onto: a, mark: .}
    3: no
    4: no

720: {like: 700}
701: {like: 700}
711: {like: 710}
721: {like: 700}
702: {like: 700}
712: {like: 710}
722: {like: 700}

856: {subfields: {u: no}}
