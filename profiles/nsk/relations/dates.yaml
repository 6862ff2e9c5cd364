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
