# MARC 21 bibliographic, 5XX. Notes. The keys are explained in docs/profiles.md.

500:
  label: General Note (R)
  $a: General note (NR)
  $l: Library of Congress call number (obsolete)
  $x: International Standard Serial Number (obsolete)
  $z: Source of note information (obsolete)
  common: 3 5 6 7 8

501:
  label: With Note (R)
  $a: With note (NR)
  common: 5 6 7 8

502:
  label: Dissertation Note (R)
  $a: Dissertation note (NR)
  $b: Degree type (NR)
  $c: Name of granting institution (NR)
  $d: Year degree granted (NR)
  $g: Miscellaneous information (R)
  $o: Dissertation identifier (R)
  common: 6 7 8

503:
  label: Bibliographic History Note (obsolete)
  local: yes

504:
  label: Bibliography, etc. Note (R)
  $a: Bibliography, etc. note (NR)
  $b: Number of references (NR)
  common: 6 8

505:
  label: Formatted Contents Note (R)
  ind1: Display constant controller
  ind1=0: Contents
  ind1=1: Incomplete contents
  ind1=2: Partial contents
  ind1=8: No display constant generated
  ind2: Level of content designation
  ind2=#: Basic
  ind2=0: Enhanced
  $a: Formatted contents note (NR)
  $g: Miscellaneous information (R)
  $r: Statement of responsibility (R)
  $t: Title (R)
  $u: Uniform Resource Identifier (R)
  common: 6 7 8

506:
  label: Restrictions on Access Note (R)
  ind1: Restriction
  ind1=#: No information provided
  ind1=0: No restrictions
  ind1=1: Restrictions apply
  $a: Terms governing access (NR)
  $b: Jurisdiction (R)
  $c: Physical access provisions (R)
  $d: Authorized users (R)
  $e: Authorization (R)
  $f: Standardized terminology for access restriction (R)
  $g: Availability date (R)
  $q: Supplying agency (NR)
  $u: Uniform Resource Identifier (R)
  $2: Source of term (NR)
  common: 0 1 3 5 6 8

507:
  label: Scale Note for Graphic Material (R)
  $a: Representative fraction of scale note (NR)
  $b: Remainder of scale note (NR)
  common: 6 8

508:
  label: Creation/Production Credits Note (R)
  $a: Creation/production credits note (NR)
  common: 6 7 8

510:
  label: Citation/References Note (R)
  ind1: Coverage/location in source
  ind1=0: Coverage unknown
  ind1=1: Coverage complete
  ind1=2: Coverage is selective
  ind1=3: Location in source not given
  ind1=4: Location in source given
  $a: Name of source (NR)
  $b: Coverage of source (NR)
  $c: Location within source (NR)
  $u: Uniform Resource Identifier (R)
  $x: International Standard Serial Number (NR)
  common: 3 6 7 8

511:
  label: Participant or Performer Note (R)
  ind1: Display constant controller
  ind1=#: No information provided (obsolete)
  ind1=0: No display constant generated
  ind1=1: Cast
  ind1=2: Presenter (obsolete)
  ind1=3: Narrator (obsolete)
  $a: Participant or performer note (NR)
  common: 6 8

512:
  label: Earlier or Later Volumes Separately Cataloged Note (obsolete)
  local: yes

513:
  label: Type of Report and Period Covered Note (R)
  $a: Type of report (NR)
  $b: Period covered (NR)
  common: 6 8

514:
  label: Data Quality Note (R)
  $a: Attribute accuracy report (NR)
  $b: Attribute accuracy value (R)
  $c: Attribute accuracy explanation (R)
  $d: Logical consistency report (NR)
  $e: Completeness report (NR)
  $f: Horizontal position accuracy report (NR)
  $g: Horizontal position accuracy value (R)
  $h: Horizontal position accuracy explanation (R)
  $i: Vertical positional accuracy report (NR)
  $j: Vertical positional accuracy value (R)
  $k: Vertical positional accuracy explanation (R)
  $m: Cloud cover (NR)
  $u: Uniform Resource Identifier (R)
  $z: Display note (R)
  common: 6 8

515:
  label: Numbering Peculiarities Note (R)
  $a: Numbering peculiarities note (NR)
  $z: Source of note information (obsolete)
  common: 6 7 8

516:
  label: Type of Computer File or Data Note (R)
  ind1: Display constant controller
  ind1=#: Type of file
  ind1=8: No display constant generated
  $a: Type of computer file or data note (NR)
  common: 6 8

517:
  label: Categories of Films Note (obsolete)
  local: yes

518:
  label: Date/Time and Place of an Event Note (R)
  $a: Date/time and place of an event note (NR)
  $d: Date of event (R)
  $o: Other event information (R)
  $p: Place of event (R)
  $0: Record control number (R)
  $2: Source of term (R)
  common: 1 3 6 7 8

520:
  label: Summary, etc. (R)
  ind1: Display constant controller
  ind1=#: Summary
  ind1=0: Subject
  ind1=1: Review
  ind1=2: Scope and content
  ind1=3: Abstract
  ind1=4: Content advice
  ind1=8: No display constant generated
  $a: Summary, etc. (NR)
  $b: Expansion of summary note (NR)
  $c: Assigning source (NR)
  $u: Uniform Resource Identifier (R)
  $z: Source of note information (obsolete)
  common: 2 3 6 7 8

521:
  label: Target Audience Note (R)
  ind1: Display constant controller
  ind1=#: Audience
  ind1=0: Reading grade level
  ind1=1: Interest age level
  ind1=2: Interest grade level
  ind1=3: Special audience characteristics
  ind1=4: Motivation/interest level
  ind1=8: No display constant generated
  $a: Target audience note (R)
  $b: Source (NR)
  common: 3 6 8

522:
  label: Geographic Coverage Note (R)
  ind1: Display constant controller
  ind1=#: Geographic coverage
  ind1=8: No display constant generated
  $a: Geographic coverage note (NR)
  common: 6 8

523:
  label: Time Period of Content Note (obsolete)
  local: yes

524:
  label: Preferred Citation of Described Materials Note (R)
  ind1: Display constant controller
  ind1=#: Cite as
  ind1=8: No display constant generated
  $a: Preferred citation of described materials note (NR)
  $2: Source of schema used (NR)
  common: 3 6 8

525:
  label: Supplement Note (R)
  $a: Supplement note (NR)
  $z: Source of note information (obsolete)
  common: 6 8

526:
  label: Study Program Information Note (R)
  ind1: Display constant controller
  ind1=0: Reading program
  ind1=8: No display constant generated
  $a: Program name (NR)
  $b: Interest level (NR)
  $c: Reading level (NR)
  $d: Title point value (NR)
  $i: Display text (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  common: 5 6 8

527:
  label: Censorship Note (obsolete)
  local: yes

530:
  label: Additional Physical Form Available Note (R)
  $a: Additional physical form available note (NR)
  $b: Availability source (NR)
  $c: Availability conditions (NR)
  $d: Order number (NR)
  $u: Uniform Resource Identifier (R)
  $z: Source of note information (obsolete)
  common: 3 6 8

532:
  label: Accessibility Note (R)
  ind1: Display constant controller
  ind1=0: Accessibility technical details
  ind1=1: Accessibility features
  ind1=2: Accessibility deficiencies
  ind1=8: No display constant generated
  $a: Summary of accessibility (NR)
  common: 3 6 8

533:
  label: Reproduction Note (R)
  $a: Type of reproduction (NR)
  $b: Place of reproduction (R)
  $c: Agency responsible for reproduction (R)
  $d: Date of reproduction (NR)
  $e: Physical description of reproduction (NR)
  $f: Series statement of reproduction (R)
  $m: Dates and/or sequential designation of issues reproduced (R)
  $n: Note about reproduction (R)
  $y: Data provenance (R)
  $7: Fixed-length data elements of reproduction (NR)
  common: 3 5 6 8

534:
  label: Original Version Note (R)
  $a: Main entry of original (NR)
  $b: Edition statement of original (NR)
  $c: Publication, distribution, etc. of original (NR)
  $e: Physical description, etc. of original (NR)
  $f: Series statement of original (R)
  $k: Key title of original (R)
  $l: Location of original (NR)
  $m: Material-specific details (NR)
  $n: Note about original (R)
  $o: Other resource identifier (R)
  $p: Introductory phrase (NR)
  $t: Title statement of original (NR)
  $x: International Standard Serial Number (R)
  $z: International Standard Book Number (R)
  common: 3 6 8

535:
  label: Location of Originals/Duplicates Note (R)
  ind1: Custodial role
  ind1=0: Repository (obsolete)
  ind1=1: Holder of originals
  ind1=2: Holder of duplicates
  ind1=3: Holder of oral tapes (obsolete)
  $a: Custodian (NR)
  $b: Postal address (R)
  $c: Country (R)
  $d: Telecommunications address (R)
  $g: Repository location code (NR)
  $g code_list: countries
  common: 3 6 8

536:
  label: Funding Information Note (R)
  $a: Text of note (NR)
  $b: Contract number (R)
  $c: Grant number (R)
  $d: Undifferentiated number (R)
  $e: Program element number (R)
  $f: Project number (R)
  $g: Task number (R)
  $h: Work unit number (R)
  common: 6 8

537:
  label: Source of Data Note (obsolete)
  local: yes

538:
  label: System Details Note (R)
  $a: System details note (NR)
  $i: Display text (NR)
  $u: Uniform Resource Identifier (R)
  $5: Institution to which field applies (R)
  common: 3 6 8

540:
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

541:
  label: Immediate Source of Acquisition Note (R)
  ind1: Privacy
  ind1=#: No information provided
  ind1=0: Private
  ind1=1: Not private
  $a: Source of acquisition (NR)
  $b: Address (NR)
  $c: Method of acquisition (NR)
  $d: Date of acquisition (NR)
  $e: Accession number (NR)
  $f: Owner (NR)
  $h: Purchase price (NR)
  $n: Extent (R)
  $o: Type of unit (R)
  common: 3 5 6 8

542:
  label: Information Relating to Copyright Status (R)
  ind1: Privacy
  ind1=#: No information provided
  ind1=0: Private
  ind1=1: Not private
  $a: Personal creator (NR)
  $b: Personal creator death date (NR)
  $c: Corporate creator (NR)
  $d: Copyright holder (R)
  $e: Copyright holder contact information (R)
  $f: Copyright statement (R)
  $g: Copyright date (NR)
  $h: Copyright renewal date (R)
  $i: Publication date (NR)
  $j: Creation date (NR)
  $k: Publisher (R)
  $l: Copyright status (NR)
  $m: Publication status (NR)
  $n: Note (R)
  $o: Research date (NR)
  $p: Country of publication or creation (R)
  $q: Supplying agency (NR)
  $r: Jurisdiction of copyright assessment (NR)
  $s: Source of information (NR)
  $u: Uniform Resource Identifier (R)
  common: 3 6 8

543:
  label: Solicitation Information Note (obsolete)
  local: yes

544:
  label: Location of Other Archival Materials Note (R)
  ind1: Relationship
  ind1=#: No information provided
  ind1=0: Associated materials
  ind1=1: Related materials
  $a: Custodian (R)
  $b: Address (R)
  $c: Country (R)
  $d: Title (R)
  $e: Provenance (R)
  $n: Note (R)
  common: 3 6 8

545:
  label: Biographical or Historical Data (R)
  ind1: Type of data
  ind1=#: No information provided
  ind1=0: Biographical sketch
  ind1=1: Administrative history
  $a: Biographical or historical data (NR)
  $b: Expansion (NR)
  $u: Uniform Resource Identifier (R)
  common: 6 8

546:
  label: Language Note (R)
  $a: Language note (NR)
  $b: Information code or alphabet (R)
  $z: Source of note information (obsolete)
  common: 3 6 7 8

547:
  label: Former Title Complexity Note (R)
  $a: Former title complexity note (NR)
  $z: Source of note information (obsolete)
  common: 6 8

550:
  label: Issuing Body Note (R)
  $a: Issuing body note (NR)
  $z: Source of note information (obsolete)
  common: 6 7 8

552:
  label: Entity and Attribute Information Note (R)
  $a: Entity type label (NR)
  $b: Entity type definition and source (NR)
  $c: Attribute label (NR)
  $d: Attribute definition and source (NR)
  $e: Enumerated domain value (R)
  $f: Enumerated domain value definition and source (R)
  $g: Range domain minimum and maximum (NR)
  $h: Codeset name and source (NR)
  $i: Unrepresentable domain (NR)
  $j: Attribute units of measurement and resolution (NR)
  $k: Beginning and ending date of attribute values (NR)
  $l: Attribute value accuracy (NR)
  $m: Attribute value accuracy explanation (NR)
  $n: Attribute measurement frequency (NR)
  $o: Entity and attribute overview (R)
  $p: Entity and attribute detail citation (R)
  $u: Uniform Resource Identifier (R)
  $z: Display note (R)
  common: 6 8

555:
  label: Cumulative Index/Finding Aids Note (R)
  ind1: Display constant controller
  ind1=#: Indexes
  ind1=0: Finding aids
  ind1=8: No display constant generated
  $a: Cumulative index/finding aids note (NR)
  $b: Availability source (R)
  $c: Degree of control (NR)
  $d: Bibliographic reference (NR)
  $u: Uniform Resource Identifier (R)
  common: 3 6 7 8

556:
  label: Information About Documentation Note (R)
  ind1: Display constant controller
  ind1=#: Documentation
  ind1=8: No display constant generated
  $a: Information about documentation note (NR)
  $z: International Standard Book Number (R)
  common: 6 8

561:
  label: Ownership and Custodial History (R)
  ind1: Privacy
  ind1=#: No information provided
  ind1=0: Private
  ind1=1: Not private
  $a: History (NR)
  $b: Time of collation (obsolete)
  $u: Uniform Resource Identifier (R)
  common: 3 5 6 8

562:
  label: Copy and Version Identification Note (R)
  $a: Identifying markings (R)
  $b: Copy identification (R)
  $c: Version identification (R)
  $d: Presentation format (R)
  $e: Number of copies (R)
  common: 3 5 6 8

563:
  label: Binding Information (R)
  $a: Binding note (NR)
  $u: Uniform Resource Identifier (R)
  common: 3 5 6 8

565:
  label: Case File Characteristics Note (R)
  ind1: Display constant controller
  ind1=#: File size
  ind1=0: Case file characteristics
  ind1=8: No display constant generated
  $a: Number of cases/variables (NR)
  $b: Name of variable (R)
  $c: Unit of analysis (R)
  $d: Universe of data (R)
  $e: Filing scheme or code (R)
  common: 3 6 8

567:
  label: Methodology Note (R)
  ind1: Display constant controller
  ind1=#: Methodology
  ind1=8: No display constant generated
  $a: Methodology note (NR)
  $b: Controlled term (R)
  $2: Source of term (NR)
  common: 0 1 6 8

570:
  label: Editor Note (obsolete)
  local: yes

580:
  label: Linking Entry Complexity Note (R)
  $a: Linking entry complexity note (NR)
  $z: Source of note information (obsolete)
  common: 5 6 8

581:
  label: Publications About Described Materials Note (R)
  ind1: Display constant controller
  ind1=#: Publications
  ind1=8: No display constant generated
  $a: Publications about described materials note (NR)
  $z: International Standard Book Number (R)
  common: 3 6 8

582:
  label: Related Computer Files Note (obsolete)
  local: yes

583:
  label: Action Note (R)
  ind1: Privacy
  ind1=#: No information provided
  ind1=0: Private
  ind1=1: Not private
  $a: Action (NR)
  $b: Action identification (R)
  $c: Time/date of action (R)
  $d: Action interval (R)
  $e: Contingency for action (R)
  $f: Authorization (R)
  $h: Jurisdiction (R)
  $i: Method of action (R)
  $j: Site of action (R)
  $k: Action agent (R)
  $l: Status (R)
  $n: Extent (R)
  $o: Type of unit (R)
  $u: Uniform Resource Identifier (R)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $2: Source of term (NR)
  common: 3 5 6 7 8

584:
  label: Accumulation and Frequency of Use Note (R)
  $a: Accumulation (R)
  $b: Frequency of use (R)
  common: 3 5 6 8

585:
  label: Exhibitions Note (R)
  $a: Exhibitions note (NR)
  common: 3 5 6 8

586:
  label: Awards Note (R)
  ind1: Display constant controller
  ind1=#: Awards
  ind1=8: No display constant generated
  $a: Awards note (NR)
  common: 3 6 8

588:
  label: Source of Description Note (R)
  ind1: Display constant controller
  ind1=#: No information provided
  ind1=0: Source of description
  ind1=1: Latest issue consulted
  $a: Source of description note (NR)
  common: 5 6 8

590:
  label: Local Note (R)
  local: yes

591:
  label: Local Note (R)
  local: yes

592:
  label: Local Note (R)
  local: yes

593:
  label: Local Note (R)
  local: yes

594:
  label: Local Note (R)
  local: yes

595:
  label: Local Note (R)
  local: yes

596:
  label: Local Note (R)
  local: yes

597:
  label: Local Note (R)
  local: yes

598:
  label: Local Note (R)
  local: yes

599:
  label: Local Note (R)
  local: yes
