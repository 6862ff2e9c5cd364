# MARC 21 bibliographic, 7XX. Added entries and links. The keys are explained in docs/profiles.md.

700:
  label: Added Entry - Personal Name (R)
  ind1: Type of personal name entry element
  ind1=0: Forename
  ind1=1: Surname
  ind1=2: Multiple surname (obsolete)
  ind1=3: Family name
  ind2: Type of added entry
  ind2=#: No information provided
  ind2=0: Alternative entry (obsolete)
  ind2=1: Secondary entry / Printed on card (obsolete)
  ind2=2: Analytical entry
  ind2=3: Not printed on card (obsolete)
  $a: Personal name (NR)
  $b: Numeration (NR)
  $c: Titles and other words associated with a name (R)
  $d: Dates associated with a name (NR)
  $e: Relator term (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $i: Relationship information (R)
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
  $x: International Standard Serial Number (NR)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 3 5 6 7 8

705:
  label: Added Entry - Personal Name (Performer) (obsolete)
  local: yes

710:
  label: Added Entry - Corporate Name (R)
  ind1: Type of corporate name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
  ind2: Type of added entry
  ind2=#: No information provided
  ind2=0: Alternative entry (obsolete)
  ind2=1: Secondary entry / Printed on card (obsolete)
  ind2=2: Analytical entry
  ind2=3: Not printed on card (obsolete)
  $a: Corporate name or jurisdiction name as entry element (NR)
  $b: Subordinate unit (R)
  $c: Location of meeting (R)
  $d: Date of meeting or treaty signing (R)
  $e: Relator term (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $i: Relationship information (R)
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
  $x: International Standard Serial Number (NR)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 3 5 6 7 8

711:
  label: Added Entry - Meeting Name (R)
  ind1: Type of meeting name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
  ind2: Type of added entry
  ind2=#: No information provided
  ind2=0: Alternative entry (obsolete)
  ind2=1: Secondary entry / Printed on card (obsolete)
  ind2=2: Analytical entry
  ind2=3: Not printed on card (obsolete)
  $a: Meeting name or jurisdiction name as entry element (NR)
  $c: Location of meeting (R)
  $d: Date of meeting or treaty signing (NR)
  $e: Subordinate unit (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $i: Relationship information (R)
  $j: Relator term (R)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $n: Number of part/section/meeting (R)
  $p: Name of part/section of a work (R)
  $q: Name of meeting following jurisdiction name entry element (NR)
  $s: Version (R)
  $t: Title of a work (NR)
  $u: Affiliation (NR)
  $x: International Standard Serial Number (NR)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 3 5 6 7 8

715:
  label: Added Entry - Corporate Name (Performing Group) (obsolete)
  local: yes

720:
  label: Added Entry - Uncontrolled Name (R)
  ind1: Type of name
  ind1=#: Not specified
  ind1=1: Personal
  ind1=2: Other
  $a: Name (NR)
  $e: Relator term (R)
  $4: Relationship (R)
  $4 code_list: relators
  common: 0 1 5 6 7 8

730:
  label: Added Entry - Uniform Title (R)
  ind1: Nonfiling characters
  ind1=0-9: Number of nonfiling characters
  ind2: Type of added entry
  ind2=#: No information provided
  ind2=0: Alternative entry (obsolete)
  ind2=1: Secondary entry / Printed on card (obsolete)
  ind2=2: Analytical entry
  ind2=3: Not printed on card (obsolete)
  $a: Uniform title (NR)
  $d: Date of treaty signing (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $i: Relationship information (R)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $m: Medium of performance for music (R)
  $n: Number of part/section of a work (R)
  $o: Arranged statement for music (NR)
  $p: Name of part/section of a work (R)
  $r: Key for music (NR)
  $s: Version (R)
  $t: Title of a work (NR)
  $x: International Standard Serial Number (NR)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 5 6 8

740:
  label: Added Entry - Uncontrolled Related/Analytical Title (R)
  ind1: Nonfiling characters
  ind1=#: Nonfiling characters not specified (obsolete)
  ind1=0: No nonfiling characters
  ind1=1-9: Number of nonfiling characters
  ind2: Type of added entry
  ind2=#: No information provided
  ind2=0: Alternative entry (obsolete)
  ind2=1: Secondary entry / Printed on card (obsolete)
  ind2=2: Analytical entry
  ind2=3: Not printed on card (obsolete)
  $a: Uncontrolled related/analytical title (NR)
  $h: Medium (NR)
  $n: Number of part/section of a work (R)
  $p: Name of part/section of a work (R)
  common: 5 6 8

751:
  label: Added Entry - Geographic Name (R)
  $a: Geographic name (NR)
  $e: Relator term (R)
  $g: Miscellaneous information (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 7 8

752:
  label: Added Entry - Hierarchical Place Name (R)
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

753:
  label: System Details Access to Computer Files (R)
  $a: Make and model of machine (NR)
  $b: Programming language (NR)
  $c: Operating system (NR)
  $2: Source of term (NR)
  common: 0 1 6 8

754:
  label: Added Entry - Taxonomic Identification (R)
  $a: Taxonomic name (R)
  $c: Taxonomic category (R)
  $d: Common or alternative name (R)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $0: Authority record control number (R)
  $2: Source of taxonomic identification (NR)
  common: 1 6 8

755:
  label: Added Entry - Physical Characteristics (obsolete)
  local: yes

758:
  label: Resource Identifier (R)
  $a: Label (NR)
  $i: Relationship information (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  common: 0 1 3 5 6 8

760:
  label: Main Series Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Main series
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

762:
  label: Subseries Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Has subseries
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

765:
  label: Original Language Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Translation of
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

767:
  label: Translation Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Translated as
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

770:
  label: Supplement/Special Issue Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Has supplement
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

772:
  label: Supplement Parent Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Supplement to
  ind2=0: Parent
  ind2=1: Special issue (obsolete)
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

773:
  label: Host Item Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: In
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $p: Abbreviated title (NR)
  $q: Enumeration and first page (NR)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 3 5 6 8

774:
  label: Constituent Unit Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Constituent unit
  ind2=0: Includes (obsolete)
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 5 6 8

775:
  label: Other Edition Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Other edition available
  ind2=0: Entry not the same (obsolete)
  ind2=1: Entry is the same as title (obsolete)
  ind2=2: Entry is the same as main entry and title (obsolete)
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $e: Language code (NR)
  $e code_list: languages
  $f: Country code (NR)
  $f code_list: countries
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

776:
  label: Additional Physical Form Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Available in another form
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

777:
  label: Issued With Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Issued with
  ind2=0: Issued with (obsolete)
  ind2=1: With (obsolete)
  ind2=2: Bound with (obsolete)
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

780:
  label: Preceding Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Type of relationship
  ind2=0: Continues
  ind2=1: Continues in part
  ind2=2: Supersedes
  ind2=3: Supersedes in part
  ind2=4: Formed by the union of ... and ...
  ind2=5: Absorbed
  ind2=6: Absorbed in part
  ind2=7: Separated from
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

785:
  label: Succeeding Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Type of relationship
  ind2=0: Continued by
  ind2=1: Continued in part by
  ind2=2: Superseded by
  ind2=3: Superseded in part by
  ind2=4: Absorbed by
  ind2=5: Absorbed in part by
  ind2=6: Split into ... and ...
  ind2=7: Merged with ... to form ...
  ind2=8: Changed back to
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

786:
  label: Data Source Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Data source
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $j: Period of content (NR)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $p: Abbreviated title (NR)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $v: Source contribution (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 6 8

787:
  label: Other Relationship Entry (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Related item
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $c: Qualifying information (NR)
  $d: Place, publisher, and date of publication (NR)
  $g: Related parts (R)
  $h: Physical description (NR)
  $i: Relationship information (R)
  $k: Series data for related item (R)
  $l: Data provenance (R)
  $m: Material-specific details (NR)
  $n: Note (R)
  $o: Other item identifier (R)
  $r: Report number (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $u: Standard Technical Report Number (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $y: CODEN designation (NR)
  $z: International Standard Book Number (R)
  $4: Relationship (R)
  $7: Control subfield (NR)
  common: 5 6 8

788:
  label: Parallel Description in Another Language of Cataloging (R)
  ind1: Note controller
  ind1=0: Display note
  ind1=1: Do not display note
  ind2: Display constant controller
  ind2=#: Related item
  ind2=8: No display constant generated
  $a: Main entry heading (NR)
  $b: Edition (NR)
  $d: Place, publisher, and date of publication (NR)
  $e: Language of cataloging (NR)
  $e code_list: languages
  $i: Relationship information (R)
  $l: Data provenance (R)
  $n: Note (R)
  $s: Uniform title (NR)
  $t: Title (NR)
  $w: Record control number (R)
  $x: International Standard Serial Number (NR)
  $4: Relationship (R)
  common: 5 6 8
