# NSK's practice for 1XX. The keys are explained in docs/profiles.md.

100:
  used: all
  $e used: none
  $f used: none
  $g used: none
  $j used: none
  $k used: none
  $l used: none
  $n used: none
  $p used: none
  $q used: none
  $t used: none
  $u used: none
  $0 used: none
  $6 used: none
  $8 used: none
  help:
    en: >-
      The person chiefly responsible for the work, in the authority file's form. The role code in
      $4 is required. A serial has no main entry.
    hr: >-
      Osoba koja je najodgovornija za djelo, u obliku iz normativne baze. Kôd uloge u $4 obvezan
      je. Serijska publikacija nema glavne odrednice.
  example: 100 1# $aKerouac, Jack$4aut
  source: table
  $b help:
    en: A roman numeral, for a name entered under the forename.
    hr: Rimski broj uz ime koje se ne unosi pod prezimenom.

110:
  used: all
  $c used: none
  $d used: none
  $e used: none
  $f used: none
  $g used: none
  $k used: none
  $l used: none
  $n used: none
  $p used: none
  $t used: none
  $u used: none
  $0 used: none
  $6 used: none
  $8 used: none
  help:
    en: >-
      The body chiefly responsible for the work. Its seat follows the name in round brackets; a
      subordinate unit goes in $b. No final full stop.
    hr: >-
      Tijelo koje je najodgovornije za djelo. Sjedište dolazi iza naziva u okruglim zagradama, a
      podređena jedinica u $b. Bez završne točke.
  example: 110 2# $aMajke$4cmp$4prf
  source: table

111:
  used: all
  $f used: none
  $g used: none
  $j used: none
  $k used: none
  $l used: none
  $p used: none
  $q used: none
  $t used: none
  $u used: none
  $0 used: none
  $6 used: none
  $8 used: none
  help:
    en: >-
      The conference or festival under which the work is entered. Its number, year and place share
      one pair of round brackets.
    hr: >-
      Skup ili festival pod kojim se djelo unosi. Redni broj, godina i mjesto stoje u zajedničkim
      okruglim zagradama.
  example: 111 2# $aKlape Gospi Sinjskoj$n(9 ;$d2017 ;$cSinj)$4aut
  source: table

130: {used: none, instead: 730, source: table}
