# NSK's practice for 4XX. The keys are explained in docs/profiles.md.

400: {used: none, instead: 490, source: table}
410: {used: none, instead: 490, source: table}
411: {used: none, instead: 490, source: table}
440: {used: none, instead: 490, source: table}

490:
  used: all
  ind1 only: 0
  help:
    en: >-
      The series as the item names it, without round brackets, an opening article or a final full
      stop. Link to the series' record with 760.
    hr: >-
      Nakladnička cjelina kako je navedena na jedinici, bez okruglih zagrada, početnog člana i
      završne točke. Sa zapisom cjeline povežite je poljem 760.
  example: 490 0# $aBiblioteka Hey Joe ;$vknj. 24
  source: table
