# What Kartoteka writes when two records are linked. The relations themselves are in links.yaml.

# The subfields of each linking field, in order, when the other record is a monograph and when it
# is a continuing resource. A subfield that the field table does not use in the record is left out.
subfields:
  other: {monograph: t g w, continuing: t x g w}
  "765": {monograph: a t b d z w}
  "767": {monograph: a t b d z w}
  "770": {monograph: a t b d z g w}
  "772": {monograph: a t b d z g w}
  "774": {continuing: t g w}
  # 775 gets $b where there is no key title, and $d only where nothing else tells the two apart.
  "775": {monograph: t b d g w, continuing: t b d x g w}
  "776": {monograph: a t z g w}
  "787": {monograph: a t g w}

titles:
  # These fields give a title without its initial article.
  no_article: 490 770 772
  # Two series that share only these words are not taken for the same.
  general_words: biblioteka knjižnica edicija zbirka niz serija series edition collection reihe

# The 580 note of each complex relation. `{earlier}` is every title but the last, `{last}` the last.
# `partners` is for a merger whose result has not been linked yet.
notes:
  merger-of:
    one: Nastala spajanjem {last}.
    several: Nastala spajanjem {earlier} i {last}.
  split-into:
    one: "Dijeli se na: {last}."
    several: "Dijeli se na: {earlier} i: {last}."
  merged-with:
    one: "Spaja se i nastaje: {last}."
    several: "Spaja se s: {earlier} i nastaje: {last}."
    partners: "Spaja se s: {all}."

# The relations offered first for each kind of record.
likeliest:
  part: host related
  volume: set series
  serial: continues continued-by other-form supplement parent series other-edition
  music: series set other-form parent supplement host
  other: series set other-form original translation other-edition supplement parent

# 008/18-34 of a series made while linking.
new_series:
  SE: "||^m||||||||^^^b0"
  MU: "uunn|^^^^^^^^^^n^"
  score: "uu|^|^^^^^^^n^^^^"

audit:
  # Besides the library's own, $w codes that stand for a record which this catalogue should hold.
  expected_codes: KARTOTEKA UNIMARC
