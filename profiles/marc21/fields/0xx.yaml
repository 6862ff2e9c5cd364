# MARC 21 bibliographic, 0XX. Control fields, numbers and codes. The keys are explained in docs/profiles.md.

LDR:
  label: Leader (NR)
  control: yes

001:
  label: Control Number (NR)
  control: yes

003:
  label: Control Number Identifier (NR)
  control: yes

005:
  label: Date and Time of Latest Transaction (NR)
  control: yes

006:
  label: Fixed-Length Data Elements - Additional Material Characteristics (R)
  control: yes

007:
  label: Physical Description Fixed Field (R)
  control: yes

008:
  label: Fixed-Length Data Elements - General Information (NR)
  control: yes

009:
  label: Physical Description Fixed Field for Archival Collection (obsolete)
  control: yes
  local: yes

010:
  label: Library of Congress Control Number (NR)
  $a: LC control number (NR)
  $b: NUCMC control number (R)
  $z: Canceled/invalid LC control number (R)
  common: 8

011:
  label: Linking Library of Congress Control Number (obsolete)
  local: yes

013:
  label: Patent Control Information (R)
  $a: Number (NR)
  $b: Country (NR)
  $c: Type of number (NR)
  $d: Date (R)
  $e: Status (R)
  $f: Party to document (R)
  common: 6 8

015:
  label: National Bibliography Number (R)
  $a: National bibliography number (R)
  $q: Qualifying information (R)
  $z: Canceled/invalid national bibliography number (R)
  common: 2 6 8

016:
  label: National Bibliographic Agency Control Number (R)
  ind1: National bibliographic agency
  ind1=#: Library and Archives Canada
  ind1=7: Source specified in subfield $2
  $a: Record control number (NR)
  $z: Canceled/invalid control number (R)
  common: 2 8

017:
  label: Copyright or Legal Deposit Number (R)
  ind2: Display constant controller
  ind2=#: Copyright or legal deposit number
  ind2=8: No display constant generated
  $a: Copyright or legal deposit number (R)
  $b: Assigning agency (NR)
  $d: Date (NR)
  $i: Display text (NR)
  $z: Canceled/invalid copyright or legal deposit number (R)
  common: 2 6 8

018:
  label: Copyright Article-Fee Code (NR)
  $a: Copyright article-fee code (NR)
  common: 6 8

020:
  label: International Standard Book Number (R)
  $a: International Standard Book Number (NR)
  $b: Binding information (obsolete)
  $c: Terms of availability (NR)
  $q: Qualifying information (R)
  $z: Canceled/invalid ISBN (R)
  common: 6 8

022:
  label: International Standard Serial Number (R)
  ind1: Level of international interest
  ind1=#: No level specified
  ind1=0: Continuing resource of international interest
  ind1=1: Continuing resource not of international interest
  $a: International Standard Serial Number (NR)
  $b: Form of issue (obsolete)
  $c: Price (obsolete)
  $l: ISSN-L (obsolete)
  $m: Canceled ISSN-L (obsolete)
  $y: Incorrect ISSN (R)
  $z: Canceled ISSN (R)
  $0: Authority record control number or standard number (NR)
  common: 1 2 6 8

023:
  label: Cluster ISSN (R)
  ind1: Type of cluster ISSN
  ind1=0: ISSN-L
  ind1=1: ISSN-H
  $a: Cluster ISSN (NR)
  $y: Incorrect cluster ISSN (R)
  $z: Canceled cluster ISSN (R)
  $0: Authority record control number or standard number (NR)
  common: 1 2 6 8

024:
  label: Other Standard Identifier (R)
  ind1: Type of standard number or code
  ind1=0: International Standard Recording Code
  ind1=1: Universal Product Code
  ind1=2: International Standard Music Number
  ind1=3: International Article Number
  ind1=4: Serial Item and Contribution Identifier
  ind1=7: Source specified in subfield $2
  ind1=8: Unspecified type of standard number or code
  ind2: Difference indicator
  ind2=#: No information provided
  ind2=0: No difference
  ind2=1: Difference
  $a: Standard number or code (NR)
  $b: Additional codes following the standard number (obsolete)
  $c: Terms of availability (NR)
  $d: Additional codes following the standard number or code (NR)
  $q: Qualifying information (R)
  $z: Canceled/invalid standard number or code (R)
  $2: Source of number or code (NR)
  common: 6 8

025:
  label: Overseas Acquisition Number (R)
  $a: Overseas acquisition number (R)
  common: 8

026:
  label: Fingerprint Identifier (R)
  $a: First and second groups of characters (NR)
  $b: Third and fourth groups of characters (NR)
  $c: Date (NR)
  $d: Number of volume or part (R)
  $e: Unparsed fingerprint (NR)
  $5: Institution to which field applies (R)
  common: 2 6 8

027:
  label: Standard Technical Report Number (R)
  $a: Standard technical report number (NR)
  $q: Qualifying information (R)
  $z: Canceled/invalid number (R)
  common: 6 8

028:
  label: Publisher or Distributor Number (R)
  ind1: Type of number
  ind1=0: Issue number
  ind1=1: Matrix number
  ind1=2: Plate number
  ind1=3: Other music publisher number
  ind1=4: Video recording publisher number
  ind1=5: Other publisher number
  ind1=6: Distributor number
  ind2: Note/added entry controller
  ind2=0: No note, no added entry
  ind2=1: Note, added entry
  ind2=2: Note, no added entry
  ind2=3: No note, added entry
  $a: Publisher or distributor number (NR)
  $b: Source (NR)
  $q: Qualifying information (R)
  common: 6 8

030:
  label: CODEN Designation (R)
  $a: Publisher or distributor number (NR)
  $z: Canceled/invalid CODEN (R)
  common: 6 8

031:
  label: Musical Incipits Information (R)
  $a: Number of work (NR)
  $b: Number of movement (NR)
  $c: Number of excerpt (NR)
  $d: Caption or heading (R)
  $e: Role (NR)
  $g: Clef (NR)
  $m: Voice/instrument (NR)
  $n: Key signature (NR)
  $o: Time signature (NR)
  $p: Musical notation (NR)
  $q: General note (R)
  $r: Key or mode (NR)
  $s: Coded validity note (R)
  $t: Text incipit (R)
  $u: Uniform Resource Identifier (R)
  $y: Link text (R)
  $z: Public note (R)
  $2: System code (NR)
  common: 6 8

032:
  label: Postal Registration Number (R)
  $a: Postal registration number (NR)
  $b: Source agency assigning number (NR)
  common: 6 8

033:
  label: Date/Time and Place of an Event (R)
  ind1: Type of date in subfield $a
  ind1=#: No date information
  ind1=0: Single date
  ind1=1: Multiple single dates
  ind1=2: Range of dates
  ind2: Type of event
  ind2=#: No information provided
  ind2=0: Capture
  ind2=1: Broadcast
  ind2=2: Finding
  $a: Formatted date/time (R)
  $b: Geographic classification area code (R)
  $c: Geographic classification subarea code (R)
  $p: Place of event (R)
  $0: Authority record control number (R)
  $2: Source of term (R)
  common: 1 3 6 8

034:
  label: Coded Cartographic Mathematical Data (R)
  ind1: Type of scale
  ind1=0: Scale indeterminable/No scale recorded
  ind1=1: Single scale
  ind1=2: Two or more scales (obsolete)
  ind1=3: Range of scales
  ind2: Type of ring
  ind2=#: Not applicable
  ind2=0: Outer ring
  ind2=1: Exclusion ring
  $a: Category of scale (NR)
  $b: Constant ratio linear horizontal scale (R)
  $c: Constant ratio linear vertical scale (R)
  $d: Coordinates - westernmost longitude (NR)
  $e: Coordinates - easternmost longitude (NR)
  $f: Coordinates - northernmost latitude (NR)
  $g: Coordinates - southernmost latitude (NR)
  $h: Angular scale (R)
  $j: Declination - northern limit (NR)
  $k: Declination - southern limit (NR)
  $m: Right ascension - eastern limit (NR)
  $n: Right ascension - western limit (NR)
  $p: Equinox (NR)
  $r: Distance from earth (NR)
  $s: G-ring latitude (R)
  $t: G-ring longitude (R)
  $x: Beginning date (NR)
  $y: Ending date (NR)
  $z: Name of extraterrestrial body (NR)
  common: 0 1 2 3 6 8

035:
  label: System Control Number (R)
  $a: System control number (NR)
  $z: Canceled/invalid control number (R)
  common: 6 8

036:
  label: Original Study Number for Computer Data Files (R)
  $a: Original study number (NR)
  $b: Source agency assigning number (NR)
  common: 6 8

037:
  label: Source of Acquisition (R)
  ind1: Source of acquisition sequence
  ind1=#: Not applicable/No information provided/Earliest
  ind1=2: Intervening
  ind1=3: Current/Latest
  $a: Stock number (NR)
  $b: Source of stock number/acquisition (NR)
  $c: Terms of availability (R)
  $f: Form of issue (R)
  $g: Additional format characteristics (R)
  $n: Note (R)
  $5: Institution to which field applies (R)
  common: 3 6 8

038:
  label: Record Content Licensor (NR)
  $a: Record content licensor (NR)
  common: 6 8

039:
  label: Level of Bibliographic Control and Coding Detail (obsolete)
  local: yes

040:
  label: Cataloging Source (NR)
  $a: Original cataloging agency (NR)
  $b: Language of cataloging (NR)
  $b code_list: languages
  $c: Transcribing agency (NR)
  $d: Modifying agency (R)
  $e: Description conventions (R)
  common: 6 8

041:
  label: Language Code (R)
  ind1: Translation indication
  ind1=#: No information provided
  ind1=0: Item not a translation/does not include a translation
  ind1=1: Item is or includes a translation
  ind2: Source of code
  ind2=#: MARC language code
  ind2=7: Source specified in subfield $2
  $a: Language code of text/sound track or separate title (R)
  $a code_list: languages
  $b: Language code of summary or abstract (R)
  $b code_list: languages
  $c: Languages of separate titles, Languages of available translation (obsolete)
  $d: Language code of sung or spoken text (R)
  $d code_list: languages
  $e: Language code of librettos (R)
  $e code_list: languages
  $f: Language code of table of contents (R)
  $f code_list: languages
  $g: Language code of accompanying material other than librettos and transcripts (R)
  $g code_list: languages
  $h: Language code of original (R)
  $h code_list: languages
  $i: Language code of intertitles (R)
  $i code_list: languages
  $j: Language code of subtitles (R)
  $j code_list: languages
  $k: Language code of intermediate translations (R)
  $k code_list: languages
  $m: Language code of original accompanying materials other than librettos (R)
  $m code_list: languages
  $n: Language code of original libretto (R)
  $n code_list: languages
  $p: Language code of captions (R)
  $p code_list: languages
  $q: Language code of accessible audio (R)
  $q code_list: languages
  $r: Language code of accessible visual language (non-textual) (R)
  $r code_list: languages
  $t: Language code of accompanying transcripts for audiovisual materials (R)
  $t code_list: languages
  $2: Source of code (NR)
  common: 3 6 7 8

042:
  label: Authentication Code (NR)
  $a: Authentication code (R)

043:
  label: Geographic Area Code (R)
  $a: Geographic area code (R)
  $a code_list: areas
  $b: Local GAC code (R)
  $c: ISO code (R)
  $2: Source of local code (R)
  common: 0 1 6 8

044:
  label: Country of Publishing/Producing Entity Code (NR)
  $a: MARC country code (R)
  $a code_list: countries
  $b: Local subentity code (R)
  $c: ISO country code (R)
  $2: Source of local subentity code (R)
  common: 6 8

045:
  label: Time Period of Content (NR)
  ind1: Type of time period in subfield $b or $c
  ind1=#: Subfield $b or $c not present
  ind1=0: Single date/time
  ind1=1: Multiple single dates/times
  ind1=2: Range of dates/times
  $a: Time period code (R)
  $b: Formatted 9999 B.C. through C.E. time period (R)
  $c: Formatted pre-9999 B.C. time period (R)
  common: 6 8

046:
  label: Special Coded Dates (R)
  ind1: Type of entity
  ind1=#: No information provided
  ind1=1: Work
  ind1=2: Expression
  ind1=3: Manifestation
  $a: Type of date code (NR)
  $b: Date 1, B.C.E. date (NR)
  $c: Date 1, C.E. date (NR)
  $d: Date 2, B.C.E. date (NR)
  $e: Date 2, C.E. date (NR)
  $j: Date resource modified (NR)
  $k: Beginning or single date created (NR)
  $l: Ending date created (NR)
  $m: Beginning of date valid (NR)
  $n: End of date valid (NR)
  $o: Single or starting date for aggregated content (NR)
  $p: Ending date for aggregated content (NR)
  $x: Nonpublic note (R)
  $z: Public note (R)
  $2: Source of date (NR)
  common: 3 6 8

047:
  label: Form of Musical Composition Code (R)
  ind2: Source of code
  ind2=#: MARC musical composition code
  ind2=7: Source specified in subfield $2
  $a: Form of musical composition code (R)
  $a code_list: composition_forms
  $2: Source of code (NR)
  common: 8

048:
  label: Number of Musical Instruments or Voices Codes (R)
  ind2: Source of code
  ind2=#: MARC code
  ind2=7: Source specified in subfield $2
  $a: Performer or ensemble (R)
  $a code_list: instruments
  $b: Soloist (R)
  $b code_list: instruments
  $2: Source of code (NR)
  common: 8

050:
  label: Library of Congress Call Number (R)
  ind1: Existence in LC collection
  ind1=#: No information provided
  ind1=0: Item is in LC
  ind1=1: Item is not in LC
  ind2: Source of call number
  ind2=#: No information provided (obsolete)
  ind2=0: Assigned by LC
  ind2=1: Main series (obsolete)
  ind2=2: Subseries (obsolete)
  ind2=3: Sub-subseries (obsolete)
  ind2=4: Assigned by agency other than LC
  $a: Classification number (R)
  $b: Item number (NR)
  $d: Supplementary class number (obsolete)
  common: 0 1 3 6 8

051:
  label: Library of Congress Copy, Issue, Offprint Statement (R)
  $a: Classification number (NR)
  $b: Item number (NR)
  $c: Copy information (NR)
  common: 8

052:
  label: Geographic Classification (R)
  ind1: Code source
  ind1=#: Library of Congress Classification
  ind1=0: U.S. Dept. of Defense Classification (obsolete)
  ind1=1: U.S. Dept. of Defense Classification
  ind1=7: Source specified in subfield $2
  $a: Geographic classification area code (NR)
  $b: Geographic classification subarea code (R)
  $c: Subject (obsolete)
  $d: Populated place name (R)
  $2: Code source (NR)
  common: 0 1 6 8

055:
  label: Classification Numbers Assigned in Canada (R)
  ind1: Existence in LAC collection
  ind1=#: No information provided
  ind1=0: Work held by LAC
  ind1=1: Work not held by LAC
  ind2: Type, completeness, source of class/call number
  ind2=0: LC-based call number assigned by LAC
  ind2=1: Complete LC class number assigned by LAC
  ind2=2: Incomplete LC class number assigned by LAC
  ind2=3: LC-based call number assigned by the contributing library
  ind2=4: Complete LC class number assigned by the contributing library
  ind2=5: Incomplete LC class number assigned by the contributing library
  ind2=6: Other call number assigned by LAC
  ind2=7: Other class number assigned by LAC
  ind2=8: Other call number assigned by the contributing library
  ind2=9: Other class number assigned by the contributing library
  $a: Classification number (NR)
  $b: Item number (NR)
  $2: Source of call/class number (NR)
  common: 0 1 6 8

060:
  label: National Library of Medicine Call Number (R)
  ind1: Existence in NLM collection
  ind1=#: No information provided
  ind1=0: Item is in NLM
  ind1=1: Item is not in NLM
  ind2: Source of call number
  ind2=#: No information provided (obsolete)
  ind2=0: Assigned by NLM
  ind2=1: Main series (obsolete)
  ind2=2: Subseries (obsolete)
  ind2=3: Sub-subseries (obsolete)
  ind2=4: Assigned by agency other than NLM
  $a: Classification number (R)
  $b: Item number (NR)
  common: 0 1 6 8

061:
  label: National Library of Medicine Copy Statement (R)
  $a: Classification number (R)
  $b: Item number (NR)
  $c: Copy information (NR)
  common: 8

066:
  label: Character Sets Present (R)
  $a: Primary G0 character set (NR)
  $b: Primary G1 character set (NR)
  $c: Alternate G0 or G1 character set (R)

070:
  label: National Agricultural Library Call Number (R)
  ind1: Existence in NAL collection
  ind1=#: No information provided
  ind1=0: Item is in NAL
  ind1=1: Item is not in NAL
  $a: Classification number (R)
  $b: Item number (NR)
  common: 0 1 6 8

071:
  label: National Agricultural Library Copy Statement (R)
  $a: Classification number (R)
  $b: Item number (NR)
  $c: Copy information (R)
  common: 8

072:
  label: Subject Category Code (R)
  ind2: Code source
  ind2=#: Undefined (obsolete)
  ind2=0: NAL subject category code list
  ind2=7: Source specified in subfield $2
  $a: Subject category code (NR)
  $x: Subject category code subdivision (R)
  common: 2 6 8

074:
  label: GPO Item Number (R)
  $a: GPO item number (NR)
  $z: Canceled/invalid GPO item number (R)
  common: 8

080:
  label: Universal Decimal Classification Number (R)
  ind1: Type of edition
  ind1=#: No information provided
  ind1=0: Full
  ind1=1: Abridged
  $a: Universal Decimal Classification number (NR)
  $b: Item number (NR)
  $x: Common auxiliary subdivision (R)
  $2: Edition identifier (NR)
  common: 0 1 6 8

082:
  label: Dewey Decimal Classification Number (R)
  ind1: Type of edition
  ind1=#: No edition information recorded (obsolete)
  ind1=0: Full edition
  ind1=1: Abridged edition
  ind1=2: Abridged NST version (obsolete)
  ind1=7: Other edition specified in subfield $2
  ind2: Source of classification number
  ind2=#: No information provided
  ind2=0: Assigned by LC
  ind2=4: Assigned by agency other than LC
  $a: Classification number (R)
  $b: Item number (NR)
  $m: Standard or optional designation (NR)
  $q: Assigning agency (NR)
  $2: Edition number (NR)
  common: 0 1 6 7 8

083:
  label: Additional Dewey Decimal Classification Number (R)
  ind1: Type of edition
  ind1=0: Full edition
  ind1=1: Abridged edition
  ind1=7: Other edition specified in subfield $2
  $a: Classification number (R)
  $c: Classification number-ending number of span (R)
  $m: Standard or optional designation (NR)
  $q: Assigning agency (NR)
  $y: Table sequence number for internal subarrangement or add table (R)
  $z: Table identification (R)
  $2: Edition number (NR)
  common: 0 1 6 7 8

084:
  label: Other Classification Number (R)
  $a: Classification number (R)
  $b: Item number (NR)
  $q: Assigning agency (NR)
  $2: Number source (NR)
  common: 0 1 6 7 8

085:
  label: Synthesized Classification Number Components (R)
  $a: Number where instructions are found-single number or beginning number of span (R)
  $b: Base number (R)
  $c: Classification number-ending number of span (R)
  $f: Facet designator (R)
  $r: Root number (R)
  $s: Digits added from classification number in schedule or external table (R)
  $t: Digits added from internal subarrangement or add table (R)
  $u: Number being analyzed (R)
  $v: Number in internal subarrangement or add table where instructions are found (R)
  $w: Table identification-Internal subarrangement or add table (R)
  $y: Table sequence number for internal subarrangement or add table (R)
  $z: Table identification (R)
  common: 0 1 6 8

086:
  label: Government Document Classification Number (R)
  ind1: Number source
  ind1=#: Source specified in subfield $2
  ind1=0: Superintendent of Documents Classification System
  ind1=1: "Government of Canada Publications: Outline of Classification"
  ind1=2-9: Reserved (obsolete)
  $a: Classification number (NR)
  $z: Canceled/invalid classification number (R)
  $2: Number source (NR)
  common: 0 1 6 8

088:
  label: Report Number (R)
  $a: Report number (NR)
  $z: Canceled/invalid report number (R)
  common: 6 8

090:
  label: Local Call Number (R)
  local: yes

091:
  label: Local Call Number (R)
  local: yes

092:
  label: Local Call Number (R)
  local: yes

093:
  label: Local Call Number (R)
  local: yes

094:
  label: Local Call Number (R)
  local: yes

095:
  label: Local Call Number (R)
  local: yes

096:
  label: Local Call Number (R)
  local: yes

097:
  label: Local Call Number (R)
  local: yes

098:
  label: Local Call Number (R)
  local: yes

099:
  label: Local Call Number (R)
  local: yes
