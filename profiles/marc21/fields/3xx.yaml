# MARC 21 bibliographic, 3XX. Physical description. The keys are explained in docs/profiles.md.

300:
  label: Physical Description (R)
  $a: Extent (R)
  $b: Other physical details (NR)
  $c: Dimensions (R)
  $d: Accompanying material (obsolete)
  $e: Accompanying material (NR)
  $f: Type of unit (R)
  $g: Size of unit (R)
  $m: Identification/manufacturer number (obsolete)
  $n: Matrix and/or take number (obsolete)
  common: 3 6 7 8

301:
  label: Physical Description for Films (obsolete)
  local: yes

302:
  label: Page or Item Count (obsolete)
  local: yes

303:
  label: Unit Count (obsolete)
  local: yes

304:
  label: Linear Footage (obsolete)
  local: yes

305:
  label: Physical Description for Sound Recordings (obsolete)
  local: yes

306:
  label: Playing Time (NR)
  $a: Playing time (R)
  common: 6 8

307:
  label: Hours, etc. (R)
  ind1: Display constant controller
  ind1=#: Hours
  ind1=8: No display constant generated
  $a: Hours (NR)
  $b: Additional information (NR)
  common: 6 8

308:
  label: Physical Description for Archival Films (obsolete)
  local: yes

310:
  label: Current Publication Frequency (R)
  $a: Current publication frequency (NR)
  $b: Date of current publication frequency (NR)
  $0: Authority record control number or standard number (NR)
  common: 1 2 6 8

315:
  label: Frequency (obsolete)
  local: yes

321:
  label: Former Publication Frequency (R)
  $a: Former publication frequency (NR)
  $b: Dates of former publication frequency (NR)
  $0: Authority record control number or standard number (NR)
  common: 1 2 6 8

334:
  label: Mode of Issuance (R)
  $a: Mode of issuance term (NR)
  $b: Mode of issuance code (NR)
  common: 0 1 2 6 8

335:
  label: Extension Plan (R)
  $a: Extension plan term (NR)
  $b: Extension plan code (NR)
  common: 0 1 2 3 6 7 8

336:
  label: Content Type (R)
  $a: Content type term (R)
  $b: Content type code (R)
  common: 0 1 2 3 6 7 8

337:
  label: Media Type (R)
  $a: Media type term (R)
  $b: Media type code (R)
  common: 0 1 2 3 6 8

338:
  label: Carrier Type (R)
  $a: Carrier type term (R)
  $b: Carrier type code (R)
  common: 0 1 2 3 6 8

340:
  label: Physical Medium (R)
  $a: Material base and configuration (R)
  $b: Dimensions (R)
  $c: Materials applied to surface (R)
  $d: Information recording technique (R)
  $e: Support (R)
  $f: Production rate/ratio (R)
  $g: Color content (R)
  $h: Location within medium (R)
  $i: Technical specifications of medium (R)
  $j: Generation (R)
  $k: Layout (R)
  $l: Binding (R)
  $m: Book format (R)
  $n: Font size (R)
  $o: Polarity (R)
  $p: Illustrative content (R)
  $q: Reduction ratio designator (R)
  common: 0 1 2 3 6 8

341:
  label: Accessibility Content (R)
  ind1: Application
  ind1=#: No information provided
  ind1=0: Adaptive features to access primary content
  ind1=1: Adaptive features to access secondary content
  $a: Content access mode (NR)
  $b: Textual assistive features (R)
  $c: Visual assistive features (R)
  $d: Auditory assistive features (R)
  $e: Tactile assistive features (R)
  $h: Sensory hazards (R)
  common: 0 1 2 3 6 7 8

342:
  label: Geospatial Reference Data (R)
  ind1: Geospatial reference dimension
  ind1=0: Horizontal coordinate system
  ind1=1: Vertical coordinate system
  ind2: Geospatial reference method
  ind2=0: Geographic
  ind2=1: Map projection
  ind2=2: Grid coordinate system
  ind2=3: Local planar
  ind2=4: Local
  ind2=5: Geodetic model
  ind2=6: Altitude
  ind2=7: Method specified in subfield $2
  ind2=8: Depth
  $a: Name (NR)
  $b: Coordinate units or distance units (NR)
  $c: Latitude resolution (NR)
  $d: Longitude resolution (NR)
  $e: Standard parallel or oblique line latitude (R)
  $f: Oblique line longitude (R)
  $g: Longitude of central meridian or projection center (NR)
  $h: Latitude of projection center or projection origin (NR)
  $i: False easting (NR)
  $j: False northing (NR)
  $k: Scale factor (NR)
  $l: Height of perspective point above surface (NR)
  $m: Azimuthal angle (NR)
  $n: Azimuth measure point longitude or straight vertical longitude from pole (NR)
  $o: Landsat number and path number (NR)
  $p: Zone identifier (NR)
  $q: Ellipsoid name (NR)
  $r: Semi-major axis (NR)
  $s: Denominator of flattening ratio (NR)
  $t: Vertical resolution (NR)
  $u: Vertical encoding method (NR)
  $v: Local planar, local, or other projection or grid description (NR)
  $w: Local planar or local georeference information (NR)
  $2: Reference method used (NR)
  common: 6 8

343:
  label: Planar Coordinate Data (R)
  $a: Planar coordinate encoding method (NR)
  $b: Planar distance units (NR)
  $c: Abscissa resolution (NR)
  $d: Ordinate resolution (NR)
  $e: Distance resolution (NR)
  $f: Bearing resolution (NR)
  $g: Bearing units (NR)
  $h: Bearing reference direction (NR)
  $i: Bearing reference meridian (NR)
  common: 6 8

344:
  label: Sound Characteristics (R)
  $a: Type of recording (R)
  $b: Recording medium (R)
  $c: Playing speed (R)
  $d: Groove characteristic (R)
  $e: Track configuration (R)
  $f: Tape configuration (R)
  $g: Configuration of playback channels (R)
  $h: Special playback characteristics (R)
  $i: Sound content (R)
  $j: Original capture and storage technique (R)
  common: 0 1 2 3 6 8

345:
  label: Moving Image Characteristics (R)
  $a: Presentation format (R)
  $b: Projection speed (R)
  $c: Aspect ratio value (R)
  $d: Aspect ratio designator (R)
  common: 0 1 2 3 6 8

346:
  label: Video Characteristics (R)
  $a: Video format (R)
  $b: Broadcast standard (R)
  common: 0 1 2 3 6 8

347:
  label: Digital File Characteristics (R)
  $a: File type (R)
  $b: Encoding format (R)
  $c: File size (R)
  $d: Resolution (R)
  $e: Regional encoding (R)
  $f: Encoded bitrate (R)
  common: 0 1 2 3 6 8

348:
  label: Format of Notated Music (R)
  $a: Format of notated music term (R)
  $b: Format of notated music code (R)
  $c: Form of musical notation term (R)
  $d: Form of musical notation code (R)
  common: 0 1 2 3 6 7 8

350:
  label: Price (obsolete)
  local: yes

351:
  label: Organization and Arrangement of Materials (R)
  $a: Organization (R)
  $b: Arrangement (R)
  $c: Hierarchical level (NR)
  common: 3 6 8

352:
  label: Digital Graphic Representation (R)
  $a: Direct reference method (NR)
  $b: Object type (R)
  $c: Object count (R)
  $d: Row count (NR)
  $e: Column count (NR)
  $f: Vertical count (NR)
  $g: VPF topology level (NR)
  $i: Indirect reference description (NR)
  $q: Format of the digital image (NR)
  common: 6 8

353:
  label: Supplementary Content Characteristics (R)
  $a: Supplementary content term (R)
  $b: Supplementary content code (R)
  common: 0 1 2 3 6 8

355:
  label: Security Classification Control (R)
  ind1: Controlled element
  ind1=0: Document
  ind1=1: Title
  ind1=2: Abstract
  ind1=3: Contents note
  ind1=4: Author
  ind1=5: Record
  ind1=8: None of the above
  $a: Security classification (NR)
  $b: Handling instructions (R)
  $c: External dissemination information (R)
  $d: Downgrading or declassification event (NR)
  $e: Classification system (NR)
  $f: Country of origin code (NR)
  $g: Downgrading date (NR)
  $h: Declassification date (NR)
  $j: Authorization (R)
  common: 6 8

357:
  label: Originator Dissemination Control (NR)
  $a: Originator control term (NR)
  $b: Originating agency (R)
  $c: Authorized recipients of material (R)
  $g: Other restrictions (R)
  common: 6 8

359:
  label: Rental Price (obsolete)
  local: yes

361:
  label: Structured Ownership and Custodial History (R)
  ind1: Privacy
  ind1=#: No information provided
  ind1=0: Private
  ind1=1: Not private
  $a: Name (NR)
  $f: Ownership and custodial history evidence term (R)
  $k: Formatted date (NR)
  $l: Date (NR)
  $o: Type of ownership and custodial history information (R)
  $s: Shelf mark of copy described (NR)
  $u: Uniform Resource Identifier (R)
  $x: Nonpublic note (R)
  $y: Identifier of the copy described (NR)
  $z: Public note (R)
  common: 0 1 3 5 6 7 8

362:
  label: Dates of Publication and/or Sequential Designation (R)
  ind1: Format of date
  ind1=0: Formatted style
  ind1=1: Unformatted note
  $a: Dates of publication and/or sequential designation (NR)
  $z: Source of information (NR)
  common: 6 8

363:
  label: Normalized Date and Sequential Designation (R)
  ind1: Start/End designator
  ind1=#: No information provided
  ind1=0: Starting information
  ind1=1: Ending information
  ind2: State of issuance
  ind2=#: Not specified
  ind2=0: Closed
  ind2=1: Open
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
  $u: First level textual designation (NR)
  $v: First level of chronology, issuance (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  common: 6 8

365:
  label: Trade Price (R)
  $a: Price type code (NR)
  $b: Price amount (NR)
  $c: Currency code (NR)
  $d: Unit of pricing (NR)
  $e: Price note (NR)
  $f: Price effective from (NR)
  $g: Price effective until (NR)
  $h: Tax rate 1 (NR)
  $i: Tax rate 2 (NR)
  $j: ISO country code (NR)
  $k: MARC country code (NR)
  $m: Identification of pricing entity (NR)
  $2: Source of price type code (NR)
  common: 6 8

366:
  label: Trade Availability Information (R)
  $a: Publishers' compressed title identification (NR)
  $b: Detailed date of publication (NR)
  $c: Availability status code (NR)
  $d: Expected next availability date (NR)
  $e: Note (NR)
  $f: Publisher's discount category (NR)
  $g: Date made out of print (NR)
  $j: ISO country code (NR)
  $k: MARC country code (NR)
  $m: Identification of agency (NR)
  $2: Source of availability status code (NR)
  common: 6 8

370:
  label: Associated Place (R)
  $c: Associated country (R)
  $f: Other associated place (R)
  $g: Place of origin of work or expression (R)
  $i: Relationship information (R)
  $s: Start period (NR)
  $t: End period (NR)
  $u: Uniform Resource Identifier (R)
  $v: Source of information (R)
  $2: Source of term (NR)
  $4: Relationship (R)
  common: 0 1 3 6 7 8

377:
  label: Associated Language (R)
  ind2: Source of code
  ind2=#: MARC language code
  ind2=7: Source specified in subfield $2
  $a: Language code (R)
  $a code_list: languages
  $l: Language term (R)
  common: 0 1 2 3 6 7 8

380:
  label: Form of Work (R)
  $a: Form of work (R)
  $0: Record control number (R)
  $2: Source of term (NR)
  common: 1 3 6 7 8

381:
  label: Other Distinguishing Characteristics of Work or Expression (R)
  $a: Other distinguishing characteristic (R)
  $i: Relationship information (R)
  $u: Uniform Resource Identifier (R)
  $v: Source of information (R)
  $0: Record control number (R)
  $2: Source of term (NR)
  $4: Relationship (R)
  common: 1 3 6 7 8

382:
  label: Medium of Performance (R)
  ind1: Display constant controller
  ind1=#: No information provided
  ind1=0: Medium of performance
  ind1=1: Partial medium of performance
  ind1=2: Medium of performance of musical content of representative expression
  ind1=3: Partial medium of performance of musical content of representative expression
  ind2: Access control
  ind2=#: No information provided
  ind2=0: Not intended for access
  ind2=1: Intended for access
  $a: Medium of performance (R)
  $b: Soloist (R)
  $d: Doubling instrument (R)
  $e: Number of ensembles of the same type (R)
  $n: Number of performers of the same medium (R)
  $p: Alternative medium of performance (R)
  $r: Total number of individuals performing alongside ensembles (NR)
  $s: Total number of performers (NR)
  $t: Total number of ensembles (NR)
  $v: Note (R)
  $2: Source of term (NR)
  common: 0 1 3 6 7 8

383:
  label: Numeric Designation of Musical Work (R)
  ind1: Type of entity
  ind1=#: No information provided
  ind1=0: Work
  ind1=1: Expression
  $a: Serial number (R)
  $b: Opus number (R)
  $c: Thematic index number (R)
  $d: Thematic index code (NR)
  $e: Publisher associated with opus number (NR)
  common: 2 3 6 7 8

384:
  label: Key (R)
  ind1: Key type
  ind1=#: Relationship to original unknown
  ind1=0: Original key
  ind1=1: Transposed key
  ind1=2: Key of representative expression
  $a: Key (NR)
  common: 0 1 3 6 7 8

385:
  label: Audience Characteristics (R)
  $a: Audience term (R)
  $b: Audience code (R)
  $m: Demographic group term (NR)
  $n: Demographic group code (NR)
  common: 0 1 2 3 6 7 8

386:
  label: Creator/Contributor Characteristics (R)
  $a: Creator/contributor term (R)
  $b: Creator/contributor code (R)
  $i: Relationship information (R)
  $m: Demographic group term (NR)
  $n: Demographic group code (NR)
  $4: Relationship (R)
  common: 0 1 2 3 6 7 8

387:
  label: Representative Expression Characteristics (R)
  $a: Aspect ratio of representative expression (R)
  $b: Color content of representative expression (R)
  $c: Content type of representative expression (R)
  $d: Date of capture of representative expression (R)
  $e: Date of representative expression (R)
  $f: Duration of representative expression (R)
  $g: Intended audience of representative expression (R)
  $h: Language of representative expression (R)
  $i: Place of capture of representative expression (R)
  $j: Projection of cartographic content of representative expression (R)
  $k: Scale of representative expression (R)
  $l: Script of representative expression (R)
  $m: Sound content of representative expression (R)
  common: 0 1 2 3 6 7 8

388:
  label: Time Period of Creation (R)
  ind1: Type of time period
  ind1=#: No information provided
  ind1=1: Creation of work
  ind1=2: Creation of aggregate work
  $a: Time period of creation term (R)
  common: 0 1 2 3 6 7 8
