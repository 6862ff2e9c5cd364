# MARC 21 bibliographic, 4XX. Series statements. The keys are explained in docs/profiles.md.

400:
  label: Series Statement/Added Entry-Personal Name (obsolete)
  ind1: Type of personal name entry element
  ind1=0: Forename
  ind1=1: Surname
  ind1=3: Family name
  ind2: Pronoun represents main entry
  ind2=0: Main entry not represented by pronoun
  ind2=1: Main entry represented by pronoun
  $a: Personal name (NR)
  $b: Numeration (NR)
  $c: Titles and other words associated with a name (R)
  $d: Dates associated with a name (NR)
  $e: Relator term (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (NR)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $n: Number of part/section of a work (R)
  $p: Name of part/section of a work (R)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $v: Volume/sequential designation (NR)
  $x: International Standard Serial Number (NR)
  $4: Relator code (R)
  common: 6 8

410:
  label: Series Statement/Added Entry-Corporate Name (obsolete)
  ind1: Type of corporate name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
  ind2: Pronoun represents main entry
  ind2=0: Main entry not represented by pronoun
  ind2=1: Main entry represented by pronoun
  $a: Corporate name or jurisdiction name as entry element (NR)
  $b: Subordinate unit (R)
  $c: Location of meeting (NR)
  $d: Date of meeting or treaty signing (R)
  $e: Relator term (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (NR)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $n: Number of part/section/meeting (R)
  $p: Name of part/section of a work (R)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $v: Volume/sequential designation (NR)
  $x: International Standard Serial Number (NR)
  $4: Relator code (R)
  common: 6 8

411:
  label: Series Statement/Added Entry-Meeting Name (obsolete)
  ind1: Type of meeting name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
  ind2: Pronoun represents main entry
  ind2=0: Main entry not represented by pronoun
  ind2=1: Main entry represented by pronoun
  $a: Meeting name or jurisdiction name as entry element (NR)
  $c: Location of meeting (NR)
  $d: Date of meeting (NR)
  $e: Subordinate unit (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (NR)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $n: Number of part/section/meeting (R)
  $p: Name of part/section of a work (R)
  $q: Name of meeting following jurisdiction name entry element (NR)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $v: Volume/sequential designation (NR)
  $x: International Standard Serial Number (NR)
  $4: Relator code (R)
  common: 6 8

440:
  label: Series Statement/Added Entry-Title (obsolete)
  ind2: Nonfiling characters
  ind2=0: No nonfiling characters
  ind2=1-9: Number of nonfiling characters
  $a: Title (NR)
  $h: General material designation (obsolete)
  $n: Number of part/section of a work (R)
  $p: Name of part/section of a work (R)
  $v: Volume/sequential designation (NR)
  $w: Bibliographic record control number (R)
  $x: International Standard Serial Number (NR)
  $0: Authority record control number (R)
  common: 6 8

490:
  label: Series Statement (R)
  ind1: Series tracing policy
  ind1=0: Series not traced
  ind1=1: Series traced
  $a: Series statement (R)
  $l: Library of Congress call number (NR)
  $v: Volume/sequential designation (R)
  $x: International Standard Serial Number (R)
  $y: Incorrect ISSN (R)
  $z: Canceled ISSN (R)
  common: 3 6 7 8
