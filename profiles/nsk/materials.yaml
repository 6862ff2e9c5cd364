# Codes that follow from the words of a description. Each has a regular expression for text without
# case or diacritics, and the first that is found counts.

# 008/28, from a body's name.
official:
  i: \b(europska unija|europska komisija|vijece europe|ujedinjeni narodi|united nations|european (union|commission)|unesco)\b
  s: \bzupanij
  l: ^(grad|opcina)\b|\((grad|opcina)\)|\b(gradsk|opcinsk)[aoi] (vijece|skupstina|poglavarstvo|ured)
  f: ^(republika )?hrvatska(\.|$)|\b(ministarstvo|vlada|sabor|drzavni (zavod|ured))\b

# By the category of 007 and then by position, from 300.
carriers:
  a:
    "01": {d: \batlas, j: '\bkart[aei]\b|\bplan'}
    "03": {a: &plain 'c/b|crno.?bijel|jednobojn', c: &colour 'u boj|visebojn|kolor'}
  c:
    "01": {z: \busb, j: \bdisket, o: \b(cd|dvd|bd)\b|opticki}
    "04": {z: \busb, a: \bdisket, g: \b(cd|dvd|bd)\b|opticki}
  k:
    "01":
      k: \bplakat|\bposter
      p: \brazglednic
      g: \bnegativ
      v: \bfotogr
      d: \bcrtez
      c: \bkolaz
      l: \bnacrt
      f: \breprodukcij
      j: \bgrafi[kc]|\bbakro(rez|pis)|\blitograf|\bdrvorez
      e: \bakvarel|\bulje na
    "03": &colours {b: *plain, c: *colour}
  v:
    "01": {f: kaset|\bvhs\b, d: &disc 'disk|\b(dvd|bd|blu)'}
    "03": *colours
    "04": {b: \bvhs\b, u: kaset, s: \bbd\b|\bblu, v: \bdvd}
    "06": {h: kaset|\bvhs\b, i: *disc}

# By Leader/06, the units of 300 $a: the words for each, then its forms for 1, 2 and 5. The first
# is taken for a bare number, unless the record names another already.
units:
  g:
    - ['(optick\w+ disk\w* )?\(?dvd(-?a|-?ova|-?video)?\)?', optički disk (DVD), optička diska (DVD), optičkih diskova (DVD)]
    - ['(optick\w+ disk\w* )?\(?(bd|blu.?raya?)\)?( disk\w*)?', optički disk (BD), optička diska (BD), optičkih diskova (BD)]
    - ['(videokaset\w* )?\(?vhs\)?(-?a| kaset\w*)?', videokaseta (VHS), videokasete (VHS), videokaseta (VHS)]
  m:
    - ['(optick\w+ disk\w* )?\(?cd(.?rom)?(-?a)?\)?', optički disk (CD-ROM), optička diska (CD-ROM), optičkih diskova (CD-ROM)]
    - ['(optick\w+ disk\w* )?\(?dvd(.?rom)?(-?a)?\)?', optički disk (DVD-ROM), optička diska (DVD-ROM), optičkih diskova (DVD-ROM)]
    - ['usb(.?(memorij\w|stick\w?))?', USB-memorija, USB-memorije, USB-memorija]
  e: &maps
    - ['(zemljop\w*\.? |geogr\w*\.? )?kart[aei]|karata|zemljovida?', zemljop. karta, zemljop. karte, zemljop. karata]
    - [atlasa?, atlas, atlasa, atlasa]
  f: *maps
  k:
    - ['sli(ka|ke)', slika, slike, slika]
    - [plakata?, plakat, plakata, plakata]
    - ['razglednic[ae]', razglednica, razglednice, razglednica]
    - ['fotografij[ae]', fotografija, fotografije, fotografija]
    - ['grafik[ae]', grafika, grafike, grafika]
    - [crteza?, crtež, crteža, crteža]
