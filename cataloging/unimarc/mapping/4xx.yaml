# Block 4--, links. 410 holds what all links share: the subfields of the plain technique.

410:  # series
  to: 760
  procedure: link
  ind1: {from: 2, 0: 1, 1: 0, else: 0}
  subfields:
    a: {to: a, mark: " ;"}
    t: {onto: t, mark: " ;", read: linked title}
    b: {onto: t, wrap: "[]"}
    f: {onto: t, mark: " /"}
    g: {onto: t, mark: " ;"}
    h: {onto: t, mark: .}
    i: {onto: t, mark: ., after: {h: ","}}
    l: {onto: t, mark: " ="}
    o: {onto: t, mark: " :"}
    e: {onto: b, mark: ","}
    c: {onto: d, mark: " ;"}
    n: {onto: d, mark: " :"}
    d: {onto: d, mark: ","}
    p: {onto: h, mark: " ;"}
    s: k
    v: g
    x: {to: x, read: issn}
    y: {to: z, read: standard number}
    z: y
    0: {to: w, read: old number}
  order: astbdkhnzxygw

411: {like: 410, to: 762}  # subseries
421: {like: 410, to: 770}  # supplement
422: {like: 410, to: 772}  # parent of supplement
423: {like: 410, to: 777}  # issued with
430: {like: 410, to: 780, ind2: 0}  # continues
431: {like: 410, to: 780, ind2: 1}  # continues in part
432: {like: 410, to: 780, ind2: 2}  # supersedes
433: {like: 410, to: 780, ind2: 3}  # supersedes in part
434: {like: 410, to: 780, ind2: 5}  # absorbed
435: {like: 410, to: 780, ind2: 6}  # absorbed in part
436: {like: 410, to: 780, ind2: 4}  # formed by merger of
437: {like: 410, to: 780, ind2: 7}  # separated from
440: {like: 410, to: 785, ind2: 0}  # continued by
441: {like: 410, to: 785, ind2: 1}  # continued in part by
442: {like: 410, to: 785, ind2: 2}  # superseded by
443: {like: 410, to: 785, ind2: 3}  # superseded in part by
444: {like: 410, to: 785, ind2: 4}  # absorbed by
445: {like: 410, to: 785, ind2: 5}  # absorbed in part by
446: {like: 410, to: 785, ind2: 6}  # split into
447: {like: 410, to: 785, ind2: 7}  # merged with
448: {like: 410, to: 785, ind2: 0}  # changed back to
451: {like: 410, to: 775}  # other edition in the same medium
452: {like: 410, to: 776}  # edition in another medium
453: {like: 410, to: 767}  # translated as
454: {like: 410, to: 765}  # translation of
455: {like: 410, to: 776, ind2: 8}  # reproduction of
456: {like: 410, to: 776, ind2: 8}  # reproduced as
461: {like: 410, to: 774}  # set
462: {like: 410, to: 774}  # subset
463: {like: 410, to: 773}  # piece
464: {like: 410, to: 774, procedure: contained piece}  # piece-analytic; added
470: {like: 410, to: 787, ind2: 8}  # item reviewed
481: {like: 410, to: 787, ind2: 8, keep: yes}  # also bound in this volume
482: {like: 410, to: 787, ind2: 8, keep: yes}  # bound with
488: {like: 410, to: 787, ind2: 8}  # other related work
