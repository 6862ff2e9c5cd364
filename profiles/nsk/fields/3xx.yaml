# NSK's practice for 3XX. The keys are explained in docs/profiles.md.

300:
  used: all
  help:
    en: >-
      Extent, illustrations or sound, size and accompanying material, with PPIAK's abbreviations.
      A current serial gives the unit without a number. An open series has no 300.
    hr: >-
      Opseg, ilustracije ili zvuk, veličina i popratna građa, s kraticama iz PPIAK-a. Tekuća
      serijska publikacija ima oznaku građe bez broja. Neomeđena nakladnička cjelina nema polja
      300.
  example: '300 ## $a301 str. :$bilustr. ;$c24 cm.'
  source: table

306: {used: none, source: table}
307: {used: none, source: table}

310:
  used: all
  repeatable: no
  only: a
  help:
    en: >-
      How often the serial now appears, in words that agree with 008/18. When that changes, move
      the old wording to 321. No final full stop.
    hr: >-
      Koliko često publikacija sada izlazi, riječima koje odgovaraju kodu u 008/18. Kada se to
      promijeni, stari podatak preselite u polje 321. Bez završne točke.
  example: '310 ## $aMjesečno'
  source: serials

321:
  used: all
  help:
    en: >-
      An earlier frequency and the period it held for. In place of more than three, note that the
      frequency often changes.
    hr: >-
      Prijašnja učestalost i razdoblje u kojem je vrijedila. Umjesto više od tri polja napomenite
      da se učestalost često mijenja.
  example: '321 ## $aDvotjedno,$b1994-1995'
  source: serials

336: {used: none, source: table}
337: {used: none, source: table}
338: {used: none, source: table}

340:
  used: all
  help:
    en: What a manuscript or object is made of, what was applied to it and how.
    hr: Od čega je rukopis ili predmet načinjen, čime je pisano i kojom tehnikom.
  example: '340 ## $apapir$colovka$drukopis'
  source: table

342: {used: none, source: table}
343: {used: none, source: table}
344: {used: none, instead: 300, source: table}
345: {used: none, instead: 300, source: table}
346: {used: none, instead: 300, source: table}
347: {used: none, instead: 516, source: table}
348: {used: none, instead: 254, source: table}

351:
  used: all
  only: a
  $b used: music
  help:
    en: How the material of a collection or a bequest is divided and ordered.
    hr: Kako je građa zbirke ili ostavštine podijeljena i poredana.
  example: '351 ## $aGrađa je raspoređena u tri serije: rukopisi, pisma i fotografije.'
  source: table

352: {used: none, source: table}
355: {used: none, source: table}
357: {used: none, source: table}

362:
  used: all
  ind1=1 used: none
  help:
    en: >-
      The numbering of the first issue and, once the serial ends, of the last, in arabic numerals.
      A new sequence follows a semicolon in the same subfield.
    hr: >-
      Oznaka prvog sveščića i, kada publikacija prestane izlaziti, posljednjega, arapskim
      brojkama. Novi niz oznaka slijedi iza točke sa zarezom u istom potpolju.
  example: 362 0# $aGod. 1, br. 1(1960)- .
  source: serials

363: {used: none, source: table}
365: {used: none, instead: 020, source: table}
366: {used: none, source: table}
370: {used: none, source: table}
377: {used: none, source: table}
380: {used: none, source: table}
381: {used: none, source: table}
382: {used: none, source: table}
383: {used: none, source: table}
385: {used: none, source: table}
386: {used: none, source: table}
388: {used: none, source: table}
