# Block 3--, notes.

300:  # general
  to: 500
  subfields:
    a: {to: a, mark: " ;"}

301: {like: 300}  # identification numbers

302:  # coded information, such as language
  like: 300
  cases: [{if: {LDR/07: s}, to: 546}]

303: {like: 300}  # description; added

304: {like: 300}  # title and responsibility

305:  # edition and bibliographic history
  like: 300
  cases: [{if: {LDR/07: s}, to: 547}]

306: {like: 300}  # publication

307: {like: 300}  # physical description

308: {like: 300}  # series

310: {like: 300, to: 506}  # availability

311: {like: 300, to: 580}  # linking fields

312: {like: 300}  # related titles

313: {like: 300}  # subject access; added

314:  # responsibility
  like: 300
  cases: [{if: {LDR/07: s}, to: 550}]

315: {like: 300, to: 515}  # material-specific information

316:  # the copy in hand
  like: 300
  to: 562
  subfields: {5: 5}
  cases:
    - {if: {LDR/06: l}, to: 500}
    - {if: {LDR/07: s}, to: 500}

317:  # provenance
  like: 300
  to: 561
  subfields: {5: 5}

318:  # preservation action
  to: 583
  subfields: {a: a, b: b, c: c, l: l, n: n, 5: 5}

320:  # bibliographies and indexes
  like: 300
  to: 504
  cases: [{if: {LDR/07: s}, to: 555}]

321:  # external indexes, abstracts and references
  like: 300
  to: 510
  ind1: {from: 1, 0: 0, 1: 3, else: 0}
  subfields:
    b: {to: b, mark: ","}  # added
    x: {to: x, mark: ",", read: issn}  # added

322: {like: 300, to: 508}  # credits

323: {like: 300}  # cast

324: {like: 300, to: 534}  # original version

325:  # reproduction
  to: 533
  subfields: {a: n}

326:  # frequency: the first is the current one
  to: 310
  subfields:
    a: a
    b: {to: b, mark: ","}
  cases: [{if: {has: 310}, to: 321}]

327:  # contents
  like: 300
  to: 501
  cases: [{if: {LDR/07: s}, to: 525}]

328: {like: 300, to: 502}  # dissertation

330:  # summary
  like: 300
  to: 520
  subfields: {z: local}

333: {like: 300, to: 521}  # audience

334: {like: 300, to: 586}  # awards

336: {like: 300, to: 516}  # type of electronic resource

337: {like: 300, to: 538}  # system requirements
