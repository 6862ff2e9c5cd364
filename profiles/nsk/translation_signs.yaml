# What shows that a text is translated. The lists are model-made, and have no capitals or diacritics.
# A closing hyphen stands for any ending.

words: >-
  preveo prevela preveli prevele preveden- prijevod- prevod prevodi- prev. prepjev- pohrvati- prevedel prevedl-
  translated translation- translator- transl. ubersetz- uebersetz- ubers. ubertragen traduit- traduction- traduct-
  trad. tradott- traduzion- tradutt- traduccion traducid- traducao traduzid- vertit vertaald vertaling forditotta
  forditas przelozyl- przeklad tlumacz- prelozil- preklad perevod oversatt- oversat
  перевод- перевел- превод- превео превела превели переклад-

# What stands before the language of the original, and before that of the translation.
source: s sa so iz z ze from aus du de dal dall dallo del do uit
target: na into ins en in al

# How the names of languages open in other languages than Croatian and English.
languages:
  eng: englisch anglais ingles angles angiel anglic engels
  ger: deutsch allemand tedesc aleman nemack nemsk nemsc niemieck
  fre: franzosisch francais frances francos
  ita: italienisch italien italiano italijan
  spa: spanisch espagnol spagnol espanol spansk
  rus: russisch russe russo ruso
  hrv: kroatisch croat hrvask hrvasc chorwack
  lat: lateinisch latin
  hun: ungarisch hongrois ungheres madzarsk
