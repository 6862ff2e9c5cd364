# MARC 21 bibliographic, 6XX. Subject access. The keys are explained in docs/profiles.md.

600:
  label: Subject Added Entry - Personal Name (R)
  ind1: Type of personal name entry element
  ind1=0: Forename
  ind1=1: Surname
  ind1=2: Multiple surname (obsolete)
  ind1=3: Family name
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Personal name (NR)
  $b: Numeration (NR)
  $c: Titles and other words associated with a name (R)
  $d: Dates associated with a name (NR)
  $e: Relator term (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $j: Attribution qualifier (R)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $m: Medium of performance for music (R)
  $n: Number of part/section of a work (R)
  $o: Arranged statement for music (NR)
  $p: Name of part/section of a work (R)
  $q: Fuller form of name (NR)
  $r: Key for music (NR)
  $s: Version (R)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 3 6 7 8

610:
  label: Subject Added Entry - Corporate Name (R)
  ind1: Type of corporate name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Corporate name or jurisdiction name as entry element (NR)
  $b: Subordinate unit (R)
  $c: Location of meeting (R)
  $d: Date of meeting or treaty signing (R)
  $e: Relator term (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $m: Medium of performance for music (R)
  $n: Number of part/section/meeting (R)
  $o: Arranged statement for music (NR)
  $p: Name of part/section of a work (R)
  $r: Key for music (NR)
  $s: Version (R)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 3 6 7 8

611:
  label: Subject Added Entry - Meeting Name (R)
  ind1: Type of meeting name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Meeting name or jurisdiction name as entry element (NR)
  $c: Location of meeting (R)
  $d: Date of meeting or treaty signing (NR)
  $e: Subordinate unit (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $j: Relator term (R)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $n: Number of part/section/meeting (R)
  $p: Name of part/section of a work (R)
  $q: Name of meeting following jurisdiction name entry element (NR)
  $s: Version (R)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 3 6 7 8

630:
  label: Subject Added Entry - Uniform Title (R)
  ind1: Nonfiling characters
  ind1=0-9: Number of nonfiling characters
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Uniform title (NR)
  $d: Date of treaty signing (R)
  $e: Relator term (R)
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
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 7 8

647:
  label: Subject Added Entry - Named Event (R)
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Named event (NR)
  $c: Location of named event (R)
  $d: Date of named event (NR)
  $e: Relator term (R)
  $g: Miscellaneous information (R)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 8

648:
  label: Subject Added Entry - Chronological Term (R)
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Chronological term (NR)
  $e: Relator term (R)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 7 8

650:
  label: Subject Added Entry - Topical Term (R)
  ind1: Level of subject
  ind1=#: No information provided
  ind1=0: No level specified
  ind1=1: Primary
  ind1=2: Secondary
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Topical term or geographic name entry element (NR)
  $b: Topical term following geographic name entry element (NR)
  $c: Location of event (NR)
  $d: Active dates (NR)
  $e: Relator term (R)
  $g: Miscellaneous information (R)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 7 8

651:
  label: Subject Added Entry - Geographic Name (R)
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Geographic name (NR)
  $b: Geographic name following place entry element (obsolete)
  $e: Relator term (R)
  $g: Miscellaneous information (R)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 7 8

652:
  label: Subject Added Entry - Reversed Geographic (obsolete)
  local: yes

653:
  label: Index Term - Uncontrolled (R)
  ind1: Level of index term
  ind1=#: No information provided
  ind1=0: No level specified
  ind1=1: Primary
  ind1=2: Secondary
  ind2: Type of term or name
  ind2=#: No information provided
  ind2=0: Topical term
  ind2=1: Personal name
  ind2=2: Corporate name
  ind2=3: Meeting name
  ind2=4: Chronological term
  ind2=5: Geographic name
  ind2=6: Genre/form term
  $a: Uncontrolled term (R)
  common: 0 1 5 6 7 8

654:
  label: Subject Added Entry - Faceted Topical Terms (R)
  ind1: Level of subject
  ind1=#: No information provided
  ind1=0: No level specified
  ind1=1: Primary
  ind1=2: Secondary
  $a: Focus term (R)
  $b: Non-focus term (R)
  $c: Facet/hierarchy designation (R)
  $e: Relator term (R)
  $v: Form subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 8

655:
  label: Index Term - Genre/Form (R)
  ind1: Type of heading
  ind1=#: Basic
  ind1=0: Faceted
  ind2: Thesaurus
  ind2=0: Library of Congress Subject Headings
  ind2=1: Library of Congress Children's and Young Adults' Subject Headings
  ind2=2: Medical Subject Headings
  ind2=3: National Agricultural Library subject authority file
  ind2=4: Source not specified
  ind2=5: Canadian Subject Headings
  ind2=6: Répertoire de vedettes-matière
  ind2=7: Source specified in subfield $2
  $a: Genre/form data or focus term (NR)
  $b: Non-focus term (R)
  $c: Facet/hierarchy designation (R)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $0: Authority record control number (R)
  $2: Source of term (NR)
  common: 1 3 5 6 7 8

656:
  label: Index Term - Occupation (R)
  ind2: Source of term
  ind2=7: Source specified in subfield $2
  $a: Occupation (NR)
  $k: Form (NR)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $0: Authority record control number (R)
  $2: Source of term (NR)
  common: 1 3 6 8

657:
  label: Index Term - Function (R)
  ind2: Source of term
  ind2=7: Source specified in subfield $2
  $a: Function (NR)
  $v: Form subdivision (R)
  $x: General subdivision (R)
  $y: Chronological subdivision (R)
  $z: Geographic subdivision (R)
  $0: Authority record control number (R)
  $2: Source of term (NR)
  common: 1 3 6 8

658:
  label: Index Term - Curriculum Objective (R)
  $a: Main curriculum objective (NR)
  $b: Subordinate curriculum objective (R)
  $c: Curriculum code (NR)
  $d: Correlation factor (NR)
  $2: Source of term or code (NR)
  common: 0 1 6 8

662:
  label: Subject Added Entry - Hierarchical Place Name (R)
  $a: Country or larger entity (R)
  $b: First-order political jurisdiction (NR)
  $c: Intermediate political jurisdiction (R)
  $d: City (NR)
  $e: Relator term (R)
  $f: City subsection (R)
  $g: Other nonjurisdictional geographic region and feature (R)
  $h: Extraterrestrial area (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 6 8

688:
  label: Subject Added Entry - Type of Entity Unspecified (R)
  ind2: Source of name, title, or term
  ind2=#: No information provided
  ind2=7: Source specified in subfield $2
  $a: Name, title, or term (NR)
  $e: Relator term (R)
  $g: Miscellaneous information (R)
  $2: Source of name, title, or term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 8

690:
  label: Local Subject Access Field (R)
  local: yes

691:
  label: Local Subject Access Field (R)
  local: yes

692:
  label: Local Subject Access Field (R)
  local: yes

693:
  label: Local Subject Access Field (R)
  local: yes

694:
  label: Local Subject Access Field (R)
  local: yes

695:
  label: Local Subject Access Field (R)
  local: yes

696:
  label: Local Subject Access Field (R)
  local: yes

697:
  label: Local Subject Access Field (R)
  local: yes

698:
  label: Local Subject Access Field (R)
  local: yes

699:
  label: Local Subject Access Field (R)
  local: yes
