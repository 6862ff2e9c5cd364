# MARC 21 bibliographic, 1XX. Main entries. The keys are explained in docs/profiles.md.

100:
  label: Main Entry - Personal Name (NR)
  ind1: Type of personal name entry element
  ind1=0: Forename
  ind1=1: Surname
  ind1=2: Multiple surname (obsolete)
  ind1=3: Family name
  ind2=0-1: Main entry/subject relationship (obsolete)
  $a: Personal name (NR)
  $b: Numeration (NR)
  $c: Titles and other words associated with a name (R)
  $d: Dates associated with a name (NR)
  $e: Relator term (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $j: Attribution qualifier (R)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $n: Number of part/section of a work (R)
  $p: Name of part/section of a work (R)
  $q: Fuller form of name (NR)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 6 7 8

110:
  label: Main Entry - Corporate Name (NR)
  ind1: Type of corporate name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
  ind2=0-1: Main entry/subject relationship (obsolete)
  $a: Corporate name or jurisdiction name as entry element (NR)
  $b: Subordinate unit (R)
  $c: Location of meeting (R)
  $d: Date of meeting or treaty signing (R)
  $e: Relator term (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $n: Number of part/section/meeting (R)
  $p: Name of part/section of a work (R)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 6 7 8

111:
  label: Main Entry - Meeting Name (NR)
  ind1: Type of meeting name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
  ind2=0-1: Main entry/subject relationship (obsolete)
  $a: Meeting name or jurisdiction name as entry element (NR)
  $c: Location of meeting (R)
  $d: Date of meeting or treaty signing (NR)
  $e: Subordinate unit (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $j: Relator term (R)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $n: Number of part/section/meeting (R)
  $p: Name of part/section of a work (R)
  $q: Name of meeting following jurisdiction name entry element (NR)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 6 7 8

130:
  label: Main Entry - Uniform Title (NR)
  ind1: Nonfiling characters
  ind1=0-9: Number of nonfiling characters
  ind2=0-1: Main entry/subject relationship (obsolete)
  $a: Uniform title (NR)
  $d: Date of treaty signing (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $m: Medium of performance for music (R)
  $n: Number of part/section of a work (R)
  $o: Arranged statement for music (NR)
  $p: Name of part/section of a work (R)
  $r: Key for music (NR)
  $s: Version (R)
  $t: Title of a work (NR)
  $2: Source of heading or term (NR)
  common: 0 1 6 7 8
