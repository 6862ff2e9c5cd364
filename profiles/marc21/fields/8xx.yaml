# MARC 21 bibliographic, 8XX. Series added entries, holdings and other fields. The keys are explained in docs/profiles.md.

800:
  label: Series Added Entry - Personal Name (R)
  ind1: Type of personal name entry element
  ind1=0: Forename
  ind1=1: Surname
  ind1=2: Multiple surname (obsolete)
  ind1=3: Family name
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
  $v: Volume/sequential designation (NR)
  $w: Bibliographic record control number (R)
  $x: International Standard Serial Number (NR)
  $y: Data provenance (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  $5: Institution to which field applies (R)
  $7: Control subfield (NR)
  common: 0 1 3 6 8

810:
  label: Series Added Entry - Corporate Name (R)
  ind1: Type of corporate name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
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
  $v: Volume/sequential designation (NR)
  $w: Bibliographic record control number (R)
  $x: International Standard Serial Number (NR)
  $y: Data provenance (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  $5: Institution to which field applies (R)
  $7: Control subfield (NR)
  common: 0 1 3 6 8

811:
  label: Series Added Entry - Meeting Name (R)
  ind1: Type of meeting name entry element
  ind1=0: Inverted name
  ind1=1: Jurisdiction name
  ind1=2: Name in direct order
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
  $v: Volume/sequential designation (NR)
  $w: Bibliographic record control number (R)
  $x: International Standard Serial Number (NR)
  $y: Data provenance (R)
  $2: Source of heading or term (NR)
  $4: Relationship (R)
  $4 code_list: relators
  $5: Institution to which field applies (R)
  $7: Control subfield (NR)
  common: 0 1 3 6 8

830:
  label: Series Added Entry - Uniform Title (R)
  ind2: Nonfiling characters
  ind2=0: No nonfiling characters
  ind2=1-9: Number of nonfiling characters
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
  $v: Volume/sequential designation (NR)
  $w: Bibliographic record control number (R)
  $x: International Standard Serial Number (NR)
  $y: Data provenance (R)
  $2: Source of heading or term (NR)
  $5: Institution to which field applies (R)
  $7: Control subfield (NR)
  common: 0 1 3 6 8

840:
  label: Series Added Entry - Title (obsolete)
  local: yes

841:
  label: Holdings Coded Data Values (NR)
  $a: Type of record (NR)
  $b: Fixed-length data elements (NR)
  $e: Encoding level (NR)

842:
  label: Textual Physical Form Designator (NR)
  $a: Textual physical form designator (NR)
  common: 6 8

843:
  label: Reproduction Note (R)
  $a: Type of reproduction (NR)
  $b: Place of reproduction (R)
  $c: Agency responsible for reproduction (R)
  $d: Date of reproduction (NR)
  $e: Physical description of reproduction (NR)
  $f: Series statement of reproduction (R)
  $m: Dates and/or sequential designation of issues reproduced (R)
  $n: Note about reproduction (R)
  $7: Fixed-length data elements of reproduction (NR)
  common: 3 5 6 8

844:
  label: Name of Unit (NR)
  $a: Name of unit (NR)
  common: 6 8

845:
  label: Terms Governing Use and Reproduction Note (R)
  $a: Terms governing use and reproduction (NR)
  $b: Jurisdiction (NR)
  $c: Authorization (NR)
  $d: Authorized users (NR)
  $f: Use and reproduction rights (R)
  $g: Availability date (R)
  $q: Supplying agency (NR)
  $u: Uniform Resource Identifier (R)
  $2: Source of term (NR)
  common: 0 1 3 5 6 8

850:
  label: Holding Institution (R)
  $a: Holding institution (R)
  $b: Holdings (obsolete)
  $d: Inclusive dates (obsolete)
  $e: Retention statement (obsolete)
  common: 8

851:
  label: Location (obsolete)
  local: yes

852:
  label: Location (R)
  ind1: Shelving scheme
  ind1=#: No information provided
  ind1=0: Library of Congress classification
  ind1=1: Dewey Decimal classification
  ind1=2: National Library of Medicine classification
  ind1=3: Superintendent of Documents classification
  ind1=4: Shelving control number
  ind1=5: Title
  ind1=6: Shelved separately
  ind1=7: Source specified in subfield $2
  ind1=8: Other scheme
  ind2: Shelving order
  ind2=#: No information provided
  ind2=0: Not enumeration
  ind2=1: Primary enumeration
  ind2=2: Alternative enumeration
  $a: Location (NR)
  $b: Sublocation or collection (R)
  $c: Shelving location (R)
  $d: Former shelving location (R)
  $e: Address (R)
  $f: Coded location qualifier (R)
  $g: Non-coded location qualifier (R)
  $h: Classification part (NR)
  $i: Item part (R)
  $j: Shelving control number (NR)
  $k: Call number prefix (R)
  $l: Shelving form of title (NR)
  $m: Call number suffix (R)
  $n: Country code (NR)
  $n code_list: countries
  $p: Piece designation (NR)
  $q: Piece physical condition (NR)
  $s: Copyright article-fee code (R)
  $t: Copy number (NR)
  $u: Uniform Resource Identifier (R)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $2: Source of classification or shelving scheme (NR)
  $8: Sequence number (R)
  common: 3 6

853:
  label: Captions and Pattern - Basic Bibliographic Unit (R)
  ind1: Compressibility and expandability
  ind1=0: Cannot compress or expand
  ind1=1: Can compress but not expand
  ind1=2: Can compress or expand
  ind1=3: Unknown
  ind2: Caption evaluation
  ind2=0: Captions verified; all levels present
  ind2=1: Captions verified; all levels may not be present
  ind2=2: Captions unverified; all levels present
  ind2=3: Captions unverified; all levels may not be present
  $a: First level of enumeration (NR)
  $b: Second level of enumeration (NR)
  $c: Third level of enumeration (NR)
  $d: Fourth level of enumeration (NR)
  $e: Fifth level of enumeration (NR)
  $f: Sixth level of enumeration (NR)
  $g: Alternative numbering scheme, first level of enumeration (NR)
  $h: Alternative numbering scheme, second level of enumeration (NR)
  $i: First level of chronology (NR)
  $j: Second level of chronology (NR)
  $k: Third level of chronology (NR)
  $l: Fourth level of chronology (NR)
  $m: Alternative numbering scheme, chronology (NR)
  $n: Pattern note (NR)
  $o: Type of unit (R)
  $p: Number of pieces per issuance (NR)
  $t: Copy number (NR)
  $u: Bibliographic units per next higher level (R)
  $v: Numbering continuity (R)
  $w: Frequency (NR)
  $x: Calendar change (NR)
  $y: Regularity pattern (R)
  $z: Numbering scheme (R)
  $2: Source of caption abbreviation (R)
  $8: Field link and sequence number (NR)
  common: 3 6

854:
  label: Captions and Pattern - Supplementary Material (R)
  ind1: Compressibility and expandability
  ind1=0: Cannot compress or expand
  ind1=1: Can compress but not expand
  ind1=2: Can compress or expand
  ind1=3: Unknown
  ind2: Caption evaluation
  ind2=0: Captions verified; all levels present
  ind2=1: Captions verified; all levels may not be present
  ind2=2: Captions unverified; all levels present
  ind2=3: Captions unverified; all levels may not be present
  $a: First level of enumeration (NR)
  $b: Second level of enumeration (NR)
  $c: Third level of enumeration (NR)
  $d: Fourth level of enumeration (NR)
  $e: Fifth level of enumeration (NR)
  $f: Sixth level of enumeration (NR)
  $g: Alternative numbering scheme, first level of enumeration (NR)
  $h: Alternative numbering scheme, second level of enumeration (NR)
  $i: First level of chronology (NR)
  $j: Second level of chronology (NR)
  $k: Third level of chronology (NR)
  $l: Fourth level of chronology (NR)
  $m: Alternative numbering scheme, chronology (NR)
  $n: Pattern note (NR)
  $o: Type of unit (R)
  $p: Number of pieces per issuance (NR)
  $t: Copy number (NR)
  $u: Bibliographic units per next higher level (R)
  $v: Numbering continuity (R)
  $w: Frequency (NR)
  $x: Calendar change (NR)
  $y: Regularity pattern (R)
  $z: Numbering scheme (R)
  $2: Source of caption abbreviation (R)
  $8: Field link and sequence number (NR)
  common: 3 6

855:
  label: Captions and Pattern - Indexes (R)
  $a: First level of enumeration (NR)
  $b: Second level of enumeration (NR)
  $c: Third level of enumeration (NR)
  $d: Fourth level of enumeration (NR)
  $e: Fifth level of enumeration (NR)
  $f: Sixth level of enumeration (NR)
  $g: Alternative numbering scheme, first level of enumeration (NR)
  $h: Alternative numbering scheme, second level of enumeration (NR)
  $i: First level of chronology (NR)
  $j: Second level of chronology (NR)
  $k: Third level of chronology (NR)
  $l: Fourth level of chronology (NR)
  $m: Alternative numbering scheme, chronology (NR)
  $n: Pattern note (NR)
  $o: Type of unit (R)
  $p: Number of pieces per issuance (NR)
  $t: Copy number (NR)
  $u: Bibliographic units per next higher level (R)
  $v: Numbering continuity (R)
  $w: Frequency (NR)
  $x: Calendar change (NR)
  $y: Regularity pattern (R)
  $z: Numbering scheme (R)
  $2: Source of caption abbreviation (R)
  $8: Field link and sequence number (NR)
  common: 3 6

856:
  label: Electronic Location and Access (R)
  ind1: Access method
  ind1=#: No information provided
  ind1=0: Email
  ind1=1: FTP
  ind1=2: Remote login (Telnet)
  ind1=3: Dial-up
  ind1=4: HTTP
  ind1=7: Method specified in subfield $2
  ind2: Relationship
  ind2=#: No information provided
  ind2=0: Resource
  ind2=1: Version of resource
  ind2=2: Related resource
  ind2=3: Component part(s) of resource
  ind2=4: Version of component part(s) of resource
  ind2=8: No display constant generated
  $a: Host name (R)
  $b: Access number (obsolete)
  $c: Compression information (R)
  $d: Path (R)
  $e: Data provenance (R)
  $f: Electronic name (R)
  $g: Persistent identifier (R)
  $h: Non-functioning Uniform Resource Identifier (R)
  $i: Instruction (obsolete)
  $j: Bits per second (obsolete)
  $k: Password (obsolete)
  $l: Standardized information governing access (R)
  $m: Contact for access assistance (R)
  $n: Terms governing access (R)
  $o: Operating system (NR)
  $p: Port (NR)
  $q: Electronic format type (R)
  $r: Standardized information governing use and reproduction (R)
  $s: File size (R)
  $t: Terms governing use and reproduction (R)
  $u: Uniform Resource Identifier (R)
  $v: Hours access method available (R)
  $w: Record control number (R)
  $x: Nonpublic note (R)
  $y: Link text (R)
  $z: Public note (R)
  $2: Access method (NR)
  $7: Access status (NR)
  common: 3 6 8

857:
  label: Electronic Archive Location and Access (R)
  ind1: Access method
  ind1=#: No information provided
  ind1=1: FTP
  ind1=4: HTTP
  ind1=7: Method specified in subfield $2
  ind2: Relationship
  ind2=#: No information provided
  ind2=0: Resource
  ind2=1: Version of resource
  ind2=2: Related resource
  ind2=3: Component part(s) of resource
  ind2=4: Version of component part(s) of resource
  ind2=8: No display constant generated
  $b: Name of archiving agency (NR)
  $c: Name of Web archive or digital archive repository (NR)
  $d: Date range of archived material (NR)
  $e: Data provenance (R)
  $f: Archive completeness (NR)
  $g: Persistent identifier (R)
  $h: Non-functioning Uniform Resource Identifier (R)
  $l: Standardized information governing access (R)
  $m: Contact for access assistance (R)
  $n: Terms governing access (R)
  $q: Electronic format type (R)
  $r: Standardized information governing use and reproduction (R)
  $s: File size (R)
  $t: Terms governing use and reproduction (R)
  $u: Uniform Resource Identifier (R)
  $x: Nonpublic note (R)
  $y: Link text (R)
  $z: Public note (R)
  $2: Access method (NR)
  $7: Access status (NR)
  common: 3 5 6 8

863:
  label: Enumeration and Chronology - Basic Bibliographic Unit (R)
  ind1: Field encoding level
  ind1=#: No information provided
  ind1=3: Holdings level 3
  ind1=4: Holdings level 4
  ind1=5: Holdings level 4 with piece designation
  ind2: Form of holdings
  ind2=#: No information provided
  ind2=0: Compressed
  ind2=1: Uncompressed
  ind2=2: Compressed, use textual display
  ind2=3: Uncompressed, use textual display
  ind2=4: Item(s) not published
  $a: First level of enumeration (NR)
  $b: Second level of enumeration (NR)
  $c: Third level of enumeration (NR)
  $d: Fourth level of enumeration (NR)
  $e: Fifth level of enumeration (NR)
  $f: Sixth level of enumeration (NR)
  $g: Alternative numbering scheme, first level of enumeration (NR)
  $h: Alternative numbering scheme, second level of enumeration (NR)
  $i: First level of chronology (NR)
  $j: Second level of chronology (NR)
  $k: Third level of chronology (NR)
  $l: Fourth level of chronology (NR)
  $m: Alternative numbering scheme, chronology (NR)
  $n: Converted Gregorian year (NR)
  $o: Type of unit (R)
  $p: Piece designation (NR)
  $q: Piece physical condition (NR)
  $s: Copyright article-fee code (R)
  $t: Copy number (NR)
  $w: Break indicator (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $8: Field link and sequence number (NR)
  common: 6

864:
  label: Enumeration and Chronology - Supplementary Material (R)
  ind1: Field encoding level
  ind1=#: No information provided
  ind1=3: Holdings level 3
  ind1=4: Holdings level 4
  ind1=5: Holdings level 4 with piece designation
  ind2: Form of holdings
  ind2=#: No information provided
  ind2=0: Compressed
  ind2=1: Uncompressed
  ind2=2: Compressed, use textual display
  ind2=3: Uncompressed, use textual display
  ind2=4: Item(s) not published
  $a: First level of enumeration (NR)
  $b: Second level of enumeration (NR)
  $c: Third level of enumeration (NR)
  $d: Fourth level of enumeration (NR)
  $e: Fifth level of enumeration (NR)
  $f: Sixth level of enumeration (NR)
  $g: Alternative numbering scheme, first level of enumeration (NR)
  $h: Alternative numbering scheme, second level of enumeration (NR)
  $i: First level of chronology (NR)
  $j: Second level of chronology (NR)
  $k: Third level of chronology (NR)
  $l: Fourth level of chronology (NR)
  $m: Alternative numbering scheme, chronology (NR)
  $n: Converted Gregorian year (NR)
  $o: Type of unit (R)
  $p: Piece designation (NR)
  $q: Piece physical condition (NR)
  $s: Copyright article-fee code (R)
  $t: Copy number (NR)
  $w: Break indicator (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $8: Field link and sequence number (NR)
  common: 6

865:
  label: Enumeration and Chronology - Indexes (R)
  ind1: Field encoding level
  ind1=#: No information provided
  ind1=4: Holdings level 4
  ind1=5: Holdings level 4 with piece designation
  ind2: Form of holdings
  ind2=#: No information provided
  ind2=1: Uncompressed
  ind2=3: Uncompressed, use textual display
  $a: First level of enumeration (NR)
  $b: Second level of enumeration (NR)
  $c: Third level of enumeration (NR)
  $d: Fourth level of enumeration (NR)
  $e: Fifth level of enumeration (NR)
  $f: Sixth level of enumeration (NR)
  $g: Alternative numbering scheme, first level of enumeration (NR)
  $h: Alternative numbering scheme, second level of enumeration (NR)
  $i: First level of chronology (NR)
  $j: Second level of chronology (NR)
  $k: Third level of chronology (NR)
  $l: Fourth level of chronology (NR)
  $m: Alternative numbering scheme, chronology (NR)
  $n: Converted Gregorian year (NR)
  $o: Type of unit (R)
  $p: Piece designation (NR)
  $q: Piece physical condition (NR)
  $s: Copyright article-fee code (R)
  $t: Copy number (NR)
  $v: Issuing date (R)
  $w: Break indicator (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $8: Field link and sequence number (NR)
  common: 6

866:
  label: Textual Holdings - Basic Bibliographic Unit (R)
  ind1: Field encoding level
  ind1=#: No information provided
  ind1=3: Holdings level 3
  ind1=4: Holdings level 4
  ind1=5: Holdings level 4 with piece designation
  ind2: Type of notation
  ind2=0: Non-standard
  ind2=1: ANSI/NISO Z39.71 or ISO 10324
  ind2=2: ANSI Z39.42
  ind2=7: Source specified in subfield $2
  $a: Textual holdings (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $2: Source of notation (NR)
  common: 6 8

867:
  label: Textual Holdings - Supplementary Material (R)
  ind1: Field encoding level
  ind1=#: No information provided
  ind1=3: Holdings level 3
  ind1=4: Holdings level 4
  ind1=5: Holdings level 4 with piece designation
  ind2: Type of notation
  ind2=0: Non-standard
  ind2=1: ANSI/NISO Z39.71 or ISO 10324
  ind2=2: ANSI Z39.42
  ind2=7: Source specified in subfield $2
  $a: Textual holdings (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $2: Source of notation (NR)
  common: 6 8

868:
  label: Textual Holdings - Indexes (R)
  ind1: Field encoding level
  ind1=#: No information provided
  ind1=3: Holdings level 3
  ind1=4: Holdings level 4
  ind1=5: Holdings level 4 with piece designation
  ind2: Type of notation
  ind2=0: Non-standard
  ind2=1: ANSI/NISO Z39.71 or ISO 10324
  ind2=2: ANSI Z39.42
  ind2=7: Source specified in subfield $2
  $a: Textual holdings (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $2: Source of notation (NR)
  common: 6 8

870:
  label: Variant Personal Name (obsolete)
  local: yes

871:
  label: Variant Corporate Name (obsolete)
  local: yes

872:
  label: Variant Conference or Meeting Name (obsolete)
  local: yes

873:
  label: Variant Uniform Title Heading (obsolete)
  local: yes

876:
  label: Item Information - Basic Bibliographic Unit (R)
  $a: Internal item number (NR)
  $b: Invalid or canceled internal item number (R)
  $c: Cost (R)
  $d: Date acquired (R)
  $e: Source of acquisition (R)
  $h: Use restrictions (R)
  $j: Item status (R)
  $l: Temporary location (R)
  $p: Piece designation (R)
  $r: Invalid or canceled piece designation (R)
  $t: Copy number (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  common: 3 6 8

877:
  label: Item Information - Supplementary Material (R)
  $a: Internal item number (NR)
  $b: Invalid or canceled internal item number (R)
  $c: Cost (R)
  $d: Date acquired (R)
  $e: Source of acquisition (R)
  $h: Use restrictions (R)
  $j: Item status (R)
  $l: Temporary location (R)
  $p: Piece designation (R)
  $r: Invalid or canceled piece designation (R)
  $t: Copy number (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  common: 3 6 8

878:
  label: Item Information - Indexes (R)
  $a: Internal item number (NR)
  $b: Invalid or canceled internal item number (R)
  $c: Cost (R)
  $d: Date acquired (R)
  $e: Source of acquisition (R)
  $h: Use restrictions (R)
  $j: Item status (R)
  $l: Temporary location (R)
  $p: Piece designation (R)
  $r: Invalid or canceled piece designation (R)
  $t: Copy number (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  common: 3 6 8

880:
  label: Alternate Graphic Representation (R)
  ind1: Same as associated field
  ind1=#: Same as associated field
  ind1=0-9: Same as associated field
  ind2: Same as associated field
  ind2=#: Same as associated field
  ind2=0-9: Same as associated field
  $a-z: Same as associated field (R)
  $0-5: Same as associated field (R)
  $7-9: Same as associated field (R)
  common: 6

881:
  label: Manifestation Statements (R)
  $a: Manifestation statement, high-level/general (R)
  $b: Manifestation identifier statement (R)
  $c: Manifestation title and responsibility statement (R)
  $d: Manifestation edition statement (R)
  $e: Manifestation production statement (R)
  $f: Manifestation publication statement (R)
  $g: Manifestation distribution statement (R)
  $h: Manifestation manufacture statement (R)
  $i: Manifestation copyright statement (R)
  $j: Manifestation frequency statement (R)
  $k: Manifestation designation of sequence statement (R)
  $l: Manifestation series statement (R)
  $m: Manifestation dissertation statement (R)
  $n: Manifestation regional encoding statement (R)
  common: 3 6 8

882:
  label: Replacement Record Information (NR)
  $a: Replacement title (R)
  $i: Explanatory text (R)
  $w: Replacement bibliographic record control number (R)
  common: 6 8

883:
  label: Metadata Provenance (R)
  ind1: Method of assignment
  ind1=#: No information provided/not applicable
  ind1=0: Fully machine-generated
  ind1=1: Partially machine-generated
  ind1=2: Not machine-generated
  $a: Creation process (NR)
  $c: Confidence value (NR)
  $d: Creation date (NR)
  $q: Assigning or generation agency (NR)
  $u: Uniform Resource Identifier (NR)
  $w: Bibliographic record control number (R)
  $x: Validity end date (NR)
  common: 0 1 8

884:
  label: Description Conversion Information (R)
  $a: Conversion process (NR)
  $g: Conversion date (NR)
  $k: Identifier of source metadata (NR)
  $q: Conversion agency (NR)
  $u: Uniform Resource Identifier (R)

885:
  label: Matching Information (R)
  $a: Matching information (NR)
  $b: Status of matching and its checking (NR)
  $c: Confidence value (NR)
  $d: Generation date (NR)
  $w: Record control number (R)
  $x: Nonpublic note (R)
  $z: Public note (R)
  common: 0 1 2 5

886:
  label: Foreign MARC Information Field (R)
  ind1: Type of field
  ind1=0: Leader
  ind1=1: Variable control fields (002-009)
  ind1=2: Variable data fields (010-999)
  $a: Tag of the foreign MARC field (R)
  $b: Content of the foreign MARC field (R)
  $c-z: Foreign MARC subfield (R)
  $0-1: Foreign MARC subfield (R)
  $2: Source of data (R)
  $3-9: Foreign MARC subfield (R)

887:
  label: Non-MARC Information Field (R)
  $a: Content of non-MARC field (NR)
  $2: Source of data (NR)
