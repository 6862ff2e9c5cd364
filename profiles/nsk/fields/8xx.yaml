# NSK's practice for 8XX. The keys are explained in docs/profiles.md.

800: {used: none, instead: 490, source: table}
810: {used: none, instead: 490, source: table}
811: {used: none, instead: 490, source: table}
830: {used: none, instead: 490, source: table}
841: {used: none, source: table}
842: {used: none, source: table}
843: {used: none, source: table}
844: {used: none, source: table}
845: {used: none, source: table}
850: {used: none, source: table}

852:
  used: all
  help:
    en: The collection ($b) and shelf mark ($j), from which the holdings record is made.
    hr: Zbirka ($b) i signatura ($j), iz kojih nastaje zapis o posjedovanju.
  example: 852 4# $bMZ$jH1-4*-2916
  source: table

853: {used: none, source: table}
854: {used: none, source: table}
855: {used: none, source: table}

856:
  used: all
  ind2=# used: none
  ind2 hr: Odnos
  help:
    en: >-
      One web address a field; prefer a DOI or URN:NBN. The second indicator is 0 for the item
      itself, 1 for its online version and 2 for a part or something related.
    hr: >-
      Jedna mrežna adresa u svakom polju; prednost dajte DOI-ju ili URN:NBN-u. Drugi je indikator
      0 za samu jedinicu, 1 za njezinu mrežnu inačicu, a 2 za dio ili srodnu građu.
  example: 856 40 $uhttps://doi.org/10.11613/issn.1846-7482
  source: table
  $y help:
    en: The title or the portal's name, for an ordinary address. Leave it out with a DOI or URN.
    hr: Naslov ili naziv portala, uz običnu adresu. Uz DOI ili URN izostavite ga.

863: {used: none, source: table}
864: {used: none, source: table}
865: {used: none, source: table}
866: {used: none, source: table}
867: {used: none, source: table}
868: {used: none, source: table}

876:
  used: all
  order: e a
  help:
    en: How a copy in a special collection was acquired ($e) and its inventory number ($a).
    hr: Kako je primjerak iz posebne zbirke nabavljen ($e) i njegov inventarni broj ($a).
  example: '876 ## $eK$aCN25/1997'
  source: music

877: {used: none, source: table}
878: {used: none, source: table}
880: {used: none, source: table}
883: {used: none, source: table}
884: {used: none, source: table}
885: {used: none, source: table}

886:
  used: all
  help:
    en: Keeps what a conversion from UNIMARC had no place for. Leave it as it is.
    hr: Čuva ono čemu pri konverziji iz formata UNIMARC nije bilo mjesta. Ostavite ga kakvo jest.
  example: 886 0# $2unimarc$b00588idm0 2200193 450
  source: table

887: {used: none, source: table}
