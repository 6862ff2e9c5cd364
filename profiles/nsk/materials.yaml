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
