# Initial articles, which are skipped in filing, by MARC language code. Croatian has none.
# An article that ends in an apostrophe or a hyphen is joined to the next word.
# Under `doubtful` are those that are as often a numeral or a pronoun: a person decides.
articles:
  hrv: ""
  scr: ""
  bos: ""
  cze: ""
  lat: ""
  mac: ""
  pol: ""
  rus: ""
  slo: ""
  slv: ""
  srp: ""
  afr: die 'n
  alb: një
  ara: al- el-
  cat: el els l' la les un una
  dan: den det de en et
  dut: de het een 't 'n
  eng: a an the
  epo: la
  fre: l' la le les un une
  ger: das dem den der des die ein eine einem einen einer eines
  glg: a as o os un unha
  gre: ho hē hoi hai to ta ο η το οι τα ένα ένας μια
  grc: ho hē hoi hai to ta
  heb: ha- he-
  hun: a az egy
  ita: gl' gli i il l' la le lo un un' una uno
  nob: den det de en ei et
  nno: den det dei ein ei eit
  nor: den det de en ei et ein eit
  por: a as o os um uma
  rum: un o
  spa: el la las lo los un una
  swe: den det de en ett
  yid: a an der di dos
doubtful:
  alb: një
  dan: de en et
  ger: dem den des einem einen einer eines
  glg: a
  hun: egy
  ita: uno
  nob: de en ei et
  nno: ein ei eit
  nor: de en ei et ein eit
  por: a
  rum: un o
  spa: lo
  swe: de en ett
# Other languages' articles that are everyday words in these.
plain_words:
  hrv: &south-slavic a i o as os ta to um
  scr: *south-slavic
  bos: *south-slavic
  srp: *south-slavic
  slv: a o en ta to
  lat: a de et o
# Everyday words that are no articles, and show that a title is in the language.
common_words:
  hrv: &south-slavic-words >-
    ako ali bez bi bio biti bog da dalje do dok gdje ili iz ja je još kad kada kako kod koji kroz li mi
    moj moja moje na nad nakon naš ne nije od onda oni opet ovo po pod poslije pred preko pri prije
    s sa sad sada sam samo smo su sve tako ti tko u uz vi za zašto
  scr: *south-slavic-words
  bos: *south-slavic-words
  srp: *south-slavic-words
# Openings that only look like an article.
exceptions:
  # An article whatever the language of the text.
  always: [the]
  phrases:
    - a b c
    - a cappella
    - a capella
    - a is for
    - a la
    - a posteriori
    - a priori
    - a to z
    - a tempo
    - das ist
    - das sind
    - das war
    - el greco
    - el salvador
    - el paso
    - la fontaine
    - la paz
    - la plata
    - las vegas
    - le corbusier
    - los angeles
    - un de
    - un des
    - una de
    - une de
    - une des
