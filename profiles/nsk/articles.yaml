# Initial articles, which are skipped in filing, by MARC language code. Croatian has none.
# An article that ends in an apostrophe or a hyphen is joined to the next word.
# Under `doubtful` are those that are as often a numeral or a pronoun: a person decides.
articles:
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
  cat: un una
  dan: den det de en et
  dut: een
  fre: un une
  ger: dem den des einem einen einer eines
  glg: a un unha
  hun: az egy
  ita: un una uno
  nob: den det de en ei et
  nno: den det dei ein ei eit
  nor: den det de en ei et ein eit
  por: a um uma
  rum: un o
  spa: lo un una
  swe: den det de en ett
# Openings that only look like an article.
exceptions:
  phrases:
    - a b c
    - a cappella
    - a capella
    - a is for
    - a la
    - a posteriori
    - a priori
    - a to z
    - el greco
    - el salvador
    - el paso
    - la fontaine
    - la paz
    - la plata
    - las vegas
    - le corbusier
    - los angeles
