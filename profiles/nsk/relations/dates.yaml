# The type of date in 008/06, against the kind of record and the dates.

date-status-in-monograph:
  source: table
  section: 008/06
  title: {en: Publication status outside a continuing resource, hr: Status izdavanja izvan neomeđene građe}
  message:
    en: "{value} in 008/06 is only for a continuing resource. Choose another type of date, such as s or m, or correct Leader/07."
    hr: "Kôd {value} u 008/06 koristi se samo za neomeđenu građu. Odaberite drugu vrstu godine, npr. s ili m, ili ispravite LDR/07."
  # The music guide codes an open set of scores as current.
  except: [ongoing, music upper-level]
  forbid: {008/06: "[cdu]"}

date-status-required:
  source: table
  section: 008/06
  title: {en: Publication status of a continuing resource, hr: Status izdavanja neomeđene građe}
  message:
    en: "008/06 of a continuing resource is its status, not {value}. Choose c (current), d (ceased) or u (unknown)."
    hr: "U 008/06 neomeđene građe unosi se status izdavanja, ne {value}. Odaberite c (tekuća), d (završena) ili u (nepoznato)."
  for: ongoing
  except: [serial, component]
  forbid: {008/06: "[bemnpqrst]"}

date-type-years:
  source: marc21
  section: 008/06
  title: {en: Years that do not fit the type of date, hr: Godine koje ne odgovaraju vrsti godine}
  message:
    en: "{where} cannot be {value} with this type of date. Write {need}, or correct 008/06."
    hr: "Uz ovu vrstu godine {where} ne može biti {value}. Upišite {need} ili ispravite 008/06."
  gives_way_to: [date-type, date-imprint, date-type-serial, date-status-in-monograph, date-status-required]
  variants:
    - {when: {008/06: n}, require: {008/07-14: "u{8}"}, values: {need: uuuuuuuu}}
    - {when: {008/06: u}, require: {008/11-14: uuuu}, values: {need: uuuu}}
    - {when: {008/06: b}, require: {008/07-14: "#{8}"}, values: {need: {en: blanks, hr: praznine}}}
    - when: {008/06: e}
      require: {008/11-14: '(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01]|uu|##)'}
      values: {need: {en: "the month and day, as 0630", hr: "mjesec i dan, npr. 0630,"}}
    - {when: {008/06: "[pq]"}, forbid: {008/11-14: "####"}, values: &year {need: {en: a year, hr: godinu}}}
    - {when: {008/06: "[prt]"}, forbid: {008/11-14: "9999"}, values: *year}
    - {when: {008/06: "[epqu]"}, forbid: {008/07-10: "####"}, values: *year}
    - when: {008/06: "[mq]", 008/07-14: '(\d{4})\1'}
      forbid: {008/11-14: "...."}
      values: {need: {en: a later year, hr: kasniju godinu}}
    - {forbid: {008/07-10: "9999"}, values: *year}

date-type-imprint:
  source: table
  section: 008/06
  title: {en: Type of date and 260 $c, hr: Vrsta godine i 260 $c}
  message:
    en: "260 $c gives {given}, which does not fit {value} in 008/06. Choose {right}, or correct the imprint."
    hr: "260 $c navodi {given}, što ne odgovara kodu {value} u 008/06. Odaberite {right} ili ispravite impresum."
  gives_way_to: [date-type, date-order, date-imprint]
  variants:
    - for: monograph
      when: {260$c: &range '^\[?\d{4}\]?-(\[?\d{4}\]?\.?| ?\.?)$'}
      forbid: {008/06: s}
      values: {given: &years {en: a range of years, hr: raspon godina}, right: m}
    - {for: collection, when: {260$c: *range}, forbid: {008/06: "[sm]"}, values: {given: *years, right: i/k}}
    - for: monograph
      when: {260$c: '^\d{4}\.?$', 008/07-14: {not: '(....)\1'}}
      unless: {260$efg: '\d{4}'}
      forbid: {008/06: "[mq]"}
      values: {given: {en: one known year, hr: jednu poznatu godinu}, right: s}
